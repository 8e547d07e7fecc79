"""The source that docs/extending.md adds works with those three files and that line alone."""

import re
import shutil
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

from tests.support.running import BIN, ENV, findep, query, run
from tests.support.shared import ROOT

ANSWER = b"""FREQ,BORROWERS_CTY,TC_BORROWERS,TC_LENDERS,CG_DTYPE,TIME_PERIOD,OBS_VALUE
Q,GR,P,A,C,2024-Q1,-31.5
Q,JP,P,A,C,2024-Q1,8.25
Q,XM,P,A,C,2024-Q1,-17
Q,JP,P,A,A,2024-Q1,180
"""


class Bis(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200 if "/WS_CREDIT_GAP/1.0/Q..P.A.C?" in self.path else 404)
        self.end_headers()
        self.wfile.write(ANSWER)


def test_the_worked_example_is_fetched_loaded_and_audited(bare_build, tmp_path):
    shutil.copytree(bare_build, tmp_path, dirs_exist_ok=True)
    page = (ROOT / "docs/extending.md").read_text("utf-8")
    files = re.findall(r"^`([\w/.]+)`\n\n```\w+\n(.*?)```", page, re.M | re.S)
    assert len(files) == 3
    for name, content in files:
        (tmp_path / name).write_text(content, "utf-8")
    listed = tmp_path / "macros/audited_models.sql"
    listed.write_text(listed.read_text("utf-8").replace("[\n", '["stg_bis__credit_gaps",\n', 1))

    with HTTPServer(("127.0.0.1", 0), Bis) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}"
        there = {"cwd": tmp_path, "env": ENV | {"PYTHONPATH": str(tmp_path)}}
        findep("fetch", "bis-credit-gap", "--start=2024", "--end=2024", "--bis-url", url, **there)
        server.shutdown()
    audits = ["+load_audit", "+source_status", "--exclude-resource-type", "unit_test"]
    run(BIN / "dbt", "build", "--select", *audits, **there)

    def pairs(sql):
        return dict(row.values() for row in query(tmp_path / "warehouse.duckdb", sql))

    kept = "select country_code, gap_pct from staging.stg_bis__credit_gaps where outcome = 'kept'"
    assert pairs(kept) == {"EL": -31.5, "JP": 8.25}
    audit = pairs("select outcome, rows from marts.load_audit")
    assert audit == {"kept": 2, "aggregate": 1, "other series": 1}
    assert pairs("select source, is_loaded from marts.source_status")["bis_credit_gap"]
