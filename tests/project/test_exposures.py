"""The exposures on the docs site list the tables that findep's outputs really read."""

import re
from contextlib import closing

import pytest
import yaml
from typer.testing import CliRunner

from findep.cli import app
from findep.warehouse import opening, steps
from findep.warehouse.connection import attach
from tests.support.shared import ROOT

EXPOSURES = yaml.safe_load((ROOT / "models/_exposures.yml").read_text("utf-8"))["exposures"]
USES = {
    "report": ["report {out}.html"],
    "exports": ["export {out}"],
    "commands": [
        *("scores --channels", "scores --broad", "scores --group g7", "loads"),
        *("explain CZ", "explain TR --all", "explain g7", "explain DE+FR", "compare {db}"),
        *("withdrawal CN", "withdrawal CN+JP", "scenario --shock IT=0.9 --fail US"),
        *("scenario --triggers", "scenario --breaking-points", "scenario --list"),
        "scenario --name italy_30",
    ],
}


class Overheard:
    """A connection that keeps the text of its queries."""

    def __init__(self, con, queries):
        self.con, self.queries = con, queries

    def execute(self, query):
        self.queries.append(query)
        return self.con.execute(query)

    def __getattr__(self, name):
        return getattr(self.con, name)


def tables_read(use, db, out, patch):
    queries = []
    patch.setattr(opening, "attach", lambda path: Overheard(attach(path), queries))
    for command in USES[use]:
        words = [word.format(out=out, db=db) for word in command.split()]
        result = CliRunner().invoke(app, [*words, "--db", str(db)], catch_exceptions=False)
        assert result.exit_code == 0, result.output
    named = set(re.findall(r"\w+\.\w+", " ".join(queries).replace('"', "")))
    with closing(attach(db)) as con:
        tables = steps.relations(con)
    return {name for name, table in tables.items() if table.replace('"', "") in named}


@pytest.mark.parametrize("use", USES)
def test_an_exposure_lists_what_is_read_and_no_more(use, sample_db, tmp_path, monkeypatch):
    (exposure,) = [each for each in EXPOSURES if each["name"] == use]
    listed = {ref.split("'")[1] for ref in exposure["depends_on"]}
    assert listed == tables_read(use, sample_db, tmp_path / "out", monkeypatch)
