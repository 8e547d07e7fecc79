"""Run findep as a user does, and its loaders and models without the cost of dbt."""

import atexit
import csv
import io
import os
import re
import shutil
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

import duckdb
import yaml

from findep.warehouse.model_runner import ModelRunner
from loaders.landing import raw
from loaders.landing.files import load_paths
from loaders.options import ReadOptions
from loaders.sql import SETTINGS, literal, named_rows, values
from tests.support.shared import ROOT

BIN = Path(sys.executable).parent
# The last would have each of several hundred commands compile findep anew.
_NOT_PASSED_ON = ("FINDEP_", "DBT_", "PYTHONDONTWRITEBYTECODE")
ENV = {k: v for k, v in os.environ.items() if not k.startswith(_NOT_PASSED_ON)} | {
    "DO_NOT_TRACK": "1",
    "XDG_CACHE_HOME": str(ROOT / ".pytest_cache" / "user"),
    "NO_PROXY": "127.0.0.1",
    # Should a test forget its mock, it meets an unusable address and not the publisher.
    "FINDEP_BIS_URL": "unset",
    "FINDEP_BIS_BULK_URL": "unset",
    "FINDEP_WORLD_BANK_BULK_URL": "unset",
    "FINDEP_IMF_URL": "unset",
    "FINDEP_WORLD_BANK_URL": "unset",
    "FINDEP_FISCAL_SPACE_URL": "unset",
}


def run(*command, ok=True, **options):
    result = subprocess.run(
        list(map(str, command)), capture_output=True, encoding="utf-8", **{"env": ENV} | options
    )
    assert "Traceback" not in result.stderr, result.stderr
    assert (result.returncode == 0) == ok, result.stdout + result.stderr
    return result


def findep(*arguments, **options):
    return run(BIN / "findep", *arguments, **options)


def printed_rows(*arguments):
    return list(csv.DictReader(io.StringIO(findep(*arguments, "--format", "csv").stdout)))


def query(db, sql):
    with duckdb.connect(db, read_only=True, config=SETTINGS) as con:
        return named_rows(con, sql)


@cache
def _declared(pattern, kind):
    documents = (yaml.safe_load(path.read_text("utf-8")) for path in sorted(ROOT.glob(pattern)))
    return [entry for document in documents for entry in document.get(kind, [])]


class _FromRaw(ModelRunner):
    def context(self):
        nodes = {
            f"model.findep.{m['name']}": m for m in _declared("models/staging/*.yml", "models")
        }
        return super().context() | {
            "graph": {"nodes": nodes},
            "audited_models": lambda: [
                model["name"] for model in nodes.values() if "audit" in str(model.get("config"))
            ],
            "source": lambda schema, table: f"{schema}.{'loads' if table == 'origin' else table}",
        }

    def __init__(self, con, variables):
        super().__init__(con, variables)
        self._tables = {name: table for name, table in self._tables.items() if name not in _refs()}


@cache
def _refs():
    """Each model's parents, as far as its own file names them."""
    return {
        path.stem: re.findall(r"ref\([\"'](\w+)", path.read_text("utf-8"))
        for path in (ROOT / "models").rglob("*.sql")
    }


def _start_warehouse(con):
    raw.prepare(con)
    con.execute("create schema seeds; create schema intermediate")
    steps = [(name, "table", None, " ".join(parents)) for name, parents in _refs().items()]
    for seed in _declared("seeds/*.yml", "seeds"):
        path = literal(ROOT / "seeds" / f"{seed['name']}.csv")
        con.execute(
            f"create table seeds.{seed['name']} as from read_csv({path}, header = true, "
            f"auto_detect = false, columns = {seed['config']['column_types']})"
        )
        steps.append((seed["name"], "seed", f"seeds.{seed['name']}", ""))
    # In place of the list that dbt leaves, by which `ModelRunner` finds its way.
    con.execute(f"""
        create table intermediate.build_steps as
        select name as step, name, kind, null as schema_name, relation,
            split(parents, ' ') as parents, false as is_pending
        from ({values(steps)}) as _(name, kind, relation, parents)
    """)


@cache
def _empty_warehouse():
    """To copy it takes less than half as long as to make it, and hundreds of tests need one."""
    folder = tempfile.mkdtemp(prefix="findep-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    with duckdb.connect(path := Path(folder, "empty.duckdb"), config=SETTINGS) as con:
        _start_warehouse(con)
    return path


class Scratch:
    """An in-memory warehouse that makes a model, and all it depends on, when asked for it."""

    def __init__(self, **variables):
        self.con = duckdb.connect(config=SETTINGS | {"threads": 1})
        self.variables = variables
        self.con.execute(f"""
            attach {literal(_empty_warehouse())} as empty (read_only);
            copy from database empty to memory;
            detach empty;
            set search_path = 'main,seeds'
        """)

    def load(self, *paths, **options):
        return load_paths(self.con, paths, ReadOptions(**options))

    def rows(self, sql):
        return named_rows(self.con, sql)

    def model(self, name, where="true"):
        _FromRaw(self.con, self.variables).ref(name)
        return self.rows(f"from {name} where {where}")

    def cells(self, source):
        """What is landed, as {(item, reporter, counterpart, period): USD millions or rate}."""
        rows = self.con.execute(f"""
            select item, one.area_code, other.area_code, period,
                value * 10 ** (coalesce(unit_multiplier, 6) - 6)
            from raw.{source}
            left join seeds.area_codes as one on one.code = reporter
            left join seeds.area_codes as other on other.code = counterpart
            order by load_id
        """).fetchall()
        return {tuple(row[:4]): row[4] and float(f"{row[4]:.13g}") for row in rows}
