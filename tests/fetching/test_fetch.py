"""What `findep fetch` asks for, and what becomes of a run in which a source fails."""

import os
import re
import socket
from dataclasses import replace
from datetime import date

import pytest
from filelock import FileLock

from loaders.errors import UserError
from loaders.fetching.api import choose_requests, fetchable
from loaders.fetching.download import download_all
from loaders.landing.sample import write_sample
from loaders.sources import all_sources
from tests.fetching.server import BANK, GDP, WEO, ok, status
from tests.support import layouts
from tests.support.running import findep, query
from tests.support.shared import case

PIP_HEADER = ",".join(["DATAFLOW", *layouts.PIP, "TIME_PERIOD", "OBS_VALUE", "UNIT"]).encode()
NOWHERE = {"bis": "", "imf": "", "world-bank": ""}


def by_flow(**answers):
    return lambda seen: next(answer for flow, answer in answers.items() if flow in seen.path)


def test_every_sdmx_source_is_fetched_to_a_dated_file_and_loaded(server, fetch, folder, tmp_path):
    samples = {p.stem.removeprefix("synthetic_sample_"): p for p in write_sample(tmp_path)}
    sources = ["bis_lbs", "imf_pip", "bis_cbs", "imf_imts", "imf_weo", "imf_fsi", "imf_er"]
    flows = ["LBS", "PIP", "CBS", "IMTS", "WEO", "FSIC", ",ER"]
    answers = [ok(samples[source].read_bytes()) for source in sources]
    server.answers = [by_flow(**dict(zip(flows, answers, strict=True)))]
    began = date.today()
    outcome = fetch(*sources, "--start", 2024, "--end", 2024)

    assert "copyright-and-terms" in outcome.output
    assert (list(outcome.loaded), outcome.error) == (sources, "")
    (saved,) = folder.glob("bis_lbs_*.csv")
    assert saved.name in (f"bis_lbs_{day}.csv" for day in (began, date.today()))
    assert saved.read_bytes() == samples["bis_lbs"].read_bytes()
    first = {flow: next(seen for seen in server.seen if flow in seen.path) for flow in flows}
    assert first["LBS"][:2] == (
        "/bis/data/dataflow/BIS/WS_LBS_D_PUB/1.0/Q.S.C.A.TO1.A.5J.A..A..N",
        {"format": "csv", "startPeriod": "2024-Q4", "endPeriod": "2024-Q4"},
    )
    assert first["PIP"][:3] == (
        "/imf/data/IMF.STA,PIP/.A.P_F3_P_USD.S1.S1..A",
        {"startPeriod": "2024", "endPeriod": "2024", "detail": "dataonly"},
        "application/vnd.sdmx.data+csv;version=1.0.0",
    )


def test_only_the_bis_is_called_unless_another_is_named(server, fetch):
    server.answers = [status(404)]
    fetch()
    assert {seen.path.split("/")[5] for seen in server.seen} == {"WS_LBS_D_PUB", "WS_CBS_PUB"}


def test_sources_are_named_singly_or_by_publisher():
    def chosen(*names):
        return [request.source for request in choose_requests(names, 2024, None, NOWHERE)]

    assert chosen("WEO", "imf_weo", "cbs") == ["imf-weo", "bis-cbs"]
    assert chosen("world-bank") == [n for n in fetchable() if not n.startswith(("bis", "imf"))]
    with pytest.raises(UserError, match=r"(?s)'bank' is not a source.*bis-lbs.*world-bank"):
        chosen("bank")


def test_the_keys_ask_for_the_series_that_the_reader_wants():
    for source in all_sources():
        if not getattr(source, "api", None) or not source.api.keys:
            continue
        layout = source.layouts[0]
        keys = [dict(zip(layout.dimensions, k.split("."), strict=True)) for k in source.api.keys]
        covered = {
            item
            for series, item in layout.series.items()
            for asked in keys
            if all(
                not asked[d] or code in asked[d].split("+")
                for d, code in zip(layout.series_dimensions, series, strict=True)
            )
        }
        assert covered == set(layout.series.values()) - {"derived_liabilities"}


def test_an_answer_is_kept_once_and_its_file_is_then_the_newest(server, get, folder):
    folder.mkdir()
    for day, answer in [(1, BANK), (2, BANK.replace(b"2500.5", b"1"))]:
        (path := folder / f"bis_lbs_2025-01-0{day}.csv").write_bytes(answer)
        os.utime(path, (day, day))
    server.answers = [ok(BANK)]
    assert get("bis-lbs").name == "bis_lbs_2025-01-01.csv"
    by_age = sorted(folder.iterdir(), key=lambda path: path.stat().st_mtime)
    assert [path.stem[-2:] for path in by_age] == ["02", "01"]


def test_a_different_download_never_overwrites_an_earlier_one(server, get):
    server.answers = [ok(BANK), ok(BANK), ok(BANK.replace(b"2500.5", b"1"))]
    first, again, revised = (get("bis-lbs") for _ in range(3))
    assert first == again != revised
    assert first.read_bytes() == BANK


EMPTY = {
    "attributes only": ok(PIP_HEADER + b"\nIMF.STA:PIP(5.0.0),,,P_F3_P_USD,,,,,,,USD\n"),
    "keys only": ok(PIP_HEADER + b"\nIMF.STA:PIP(5.0.0),DEU,A,P_F3_P_USD,S1,S1,AUT,A,,,\n"),
    "204": status(204),
}


@pytest.mark.parametrize(
    ("kind", "sources"),
    [("attributes only", "pip weo"), ("keys only", "weo pip"), ("204", "pip weo")],
)
def test_an_empty_answer_is_not_kept_and_costs_no_other_source(kind, sources, server, fetch):
    server.answers = [by_flow(PIP=EMPTY[kind], WEO=ok(WEO))]
    outcome = fetch(*sources.split())
    assert (outcome.saved, outcome.loaded) == (["imf_weo"], {"imf_weo": len(GDP)})
    assert outcome.error.startswith("imf-pip: ")
    assert outcome.output.splitlines()[-2:] == [
        "Fetched 1 of 2: imf-weo.",
        "imf-pip did not come. Unless it was loaded before, the results lack the portfolio "
        "channel (B) of the scores.",
    ]
    assert "no observations" in outcome.error
    assert "2020 or later" in outcome.error
    assert ("answered 200" in outcome.error) == (kind != "204")


@pytest.mark.parametrize("name", ["pip_api_attributes_only.csv", "pip_api_keys_only.csv"])
def test_the_shared_empty_answers(name, server, get, folder):
    server.answers = [ok(case(f"protocols/{name}").read_bytes())]
    with pytest.raises(UserError, match="no observations"):
        get("imf-pip")
    assert (len(server.seen), list(folder.iterdir())) == (1, [])


def test_an_answer_of_confidential_cells_is_not_empty(server, get):
    answer = layouts.plain(layouts.imf_api_21([("DEU", "AUT", 2024, "")]))
    header, *rows = answer.splitlines(keepends=True)
    server.answers = [ok(header + next(row for row in rows if row.strip().endswith(b",C")))]
    assert get("imf-pip").exists()


def test_a_whole_file_that_the_load_refuses_is_kept_and_costs_no_other(server, fetch):
    server.answers = [by_flow(LBS=ok(BANK.replace(b"2500.5", b"25OO")), WEO=ok(WEO))]
    outcome = fetch("bis-lbs", "imf-weo")
    assert (outcome.saved, outcome.loaded) == (["bis_lbs", "imf_weo"], {"imf_weo": len(GDP)})
    assert "'25OO'" in outcome.error
    assert "bis-lbs came, but could not be loaded." in outcome.output
    assert "Failed: bis-lbs." in outcome.error


@pytest.mark.parametrize(("code", "failures"), [(404, 0), (400, 1)])
def test_one_key_of_a_source_does_not_cost_another(code, failures, server, folder):
    request, _ = choose_requests(["bis-lbs"], 2024, 2024, server.urls)
    server.answers = [by_flow(ABSENT=status(code), LBS=ok(BANK))]
    done = download_all([replace(request, key="ABSENT"), request], folder, 5)
    assert [path.read_bytes() for path in done.files] == [BANK]
    assert len(done.failures) == failures
    message, *_ = [*(error.cause for _, error in done.failures), *done.notes]
    assert message.startswith("bis-lbs (key ABSENT): ")


def test_a_warehouse_at_fault_hides_no_failure_and_loses_no_file(server, fetch, tmp_path):
    (tmp_path / ".findep").mkdir()
    server.answers = [by_flow(PIP=status(204), WEO=ok(WEO))]
    with FileLock(tmp_path / ".findep" / "warehouse.duckdb.lock"):
        outcome = fetch("imf-pip", "imf-weo")
    assert outcome.saved == ["imf_weo"]
    assert re.search(r"(?s)imf-pip: .*warehouse.duckdb.*findep load", outcome.error)


def test_the_command_exits_with_1_and_loads_what_it_could_reach(server, tmp_path):
    server.answers = [ok(WEO)]
    with socket.socket() as bound_but_deaf:
        bound_but_deaf.bind(("127.0.0.1", 0))
        deaf = f"http://127.0.0.1:{bound_but_deaf.getsockname()[1]}"
        urls = ["--bis-url", deaf, "--imf-url", server.url]
        result = findep("fetch", "bis", "imf-weo", *urls, cwd=tmp_path, ok=False)
    assert result.returncode == 1
    assert result.stderr.count("cannot reach 127.0.0.1") >= 2
    assert "Failed: bis-cbs, bis-lbs." in result.stderr
    assert len(query(tmp_path / "warehouse.duckdb", "from raw.imf_weo")) == len(GDP)


def test_if_all_fail_no_warehouse_is_made(server, fetch, tmp_path):
    server.answers = [status(404)]
    assert fetch("imf").error.count("no such data") == 5
    assert not [path for path in tmp_path.rglob("*") if path.is_file()]
