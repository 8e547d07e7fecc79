"""Networks reused from the last build are those, and only those, that would come out the same."""

import json
from argparse import Namespace

import duckdb
import pytest

from findep.network import graph, kernel, reuse, tables
from loaders.sql import SETTINGS

EVERYTHING = {"A", "B", "C"}


class Warehouse:
    """Three networks, each known by its first lender."""

    def __init__(self, monkeypatch):
        self.con = duckdb.connect(config=SETTINGS | {"threads": 1})
        self.con.execute("""
            create table edges as
            select network, period, lender_code, borrower_code,
                amount::double as amount_usd_mn, amount::double as weight
            from (values ('eu', 'p', 'A'), ('eu', 'q', 'B'), ('world', 'p', 'C'))
                as networks (network, period, first),
                lateral (values (first, 'X', 3), (first, 'Y', 5), (first, 'Z', 11), ('X', 'Y', 2))
                as loans (lender_code, borrower_code, amount);
            create table quotas as
            select distinct network, period, lender_code,
                0.25::double as quota_share, null::double as quota_amount
            from edges
        """)
        self.computed = {"pivots": set(), "measures": set()}
        self._watch(monkeypatch, kernel, "pivot_intensities", self.computed["pivots"])
        self._watch(monkeypatch, graph, "measures", self.computed["measures"])

    def _watch(self, monkeypatch, module, name, seen):
        original = getattr(module, name)

        def watched(loans, *rest):
            seen.add(min(loans)[0])
            return original(loans, *rest)

        monkeypatch.setattr(module, name, watched)

    def build(self):
        """Build both tables, check them against a build from nothing, and say what was computed."""
        edges, quotas = self.con.table("edges"), self.con.table("quotas")
        models = {
            "pivots": lambda last: tables.pivot_intensities(self.con, edges, quotas, last),
            "measures": lambda last: tables.graph_measures(self.con, edges, last),
        }
        for name, model in models.items():
            from_nothing = model(None).fetchall()
            self.computed[name].clear()
            model(reuse.previous_table(self.con, Namespace(this=name))).create("draft")
            self.con.execute(f"drop table if exists {name}; alter table draft rename to {name}")
            assert self.con.table(name).fetchall() == from_nothing
        return self.computed["pivots"], self.computed["measures"]


@pytest.fixture
def warehouse(monkeypatch):
    monkeypatch.delenv("FINDEP_FULL", raising=False)
    built = Warehouse(monkeypatch)
    assert built.build() == (EVERYTHING, EVERYTHING)
    return built


@pytest.mark.parametrize(
    ("change", "pivots", "measures"),
    [
        ("create or replace table edges as from edges order by weight desc", "", ""),
        ("update edges set weight = nextafter(weight, 99) where lender_code = 'B'", "B", ""),
        ("update edges set amount_usd_mn = 4 where lender_code = 'C' and weight = 3", "", "C"),
        ("update edges set borrower_code = 'W' where lender_code = 'A' and weight = 3", "A", "A"),
        ("update quotas set quota_share = 0.5 where network = 'world'", "C", ""),
        ("update quotas set quota_share = null, quota_amount = 0.25 where period = 'q'", "B", ""),
        ("delete from edges where period = 'q'; delete from quotas where period = 'q'", "", ""),
        (
            "insert into edges values ('eu', 'r', 'D', 'X', 1, 1); "
            "insert into quotas values ('eu', 'r', 'D', 0.25, null)",
            "D",
            "D",
        ),
        ("delete from edges; delete from quotas", "", ""),
        ("update pivots set intensity = 9 where lender_code = 'A'", "A", ""),
        ("update pivots set fingerprint = '' where lender_code = 'A'", "A", ""),
        ("delete from measures where node = 'B'", "", "B"),
        ("alter table pivots drop fingerprint", "ABC", ""),
    ],
)
def test_only_what_changed_is_computed(warehouse, change, pivots, measures):
    warehouse.con.execute(change)
    assert warehouse.build() == (set(pivots), set(measures))


def test_a_change_to_the_kernels_source_computes_everything(warehouse, monkeypatch, tmp_path):
    monkeypatch.setattr(reuse, "__file__", str(tmp_path / "reuse.py"))
    monkeypatch.setattr(reuse, "_code", reuse._code.__wrapped__)
    for source in ("one", "other"):
        (tmp_path / "exact.py").write_text(source)
        assert warehouse.build() == (EVERYTHING, EVERYTHING)


def test_a_full_build_computes_everything(warehouse, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setenv("FINDEP_FULL", "1")
        assert warehouse.build() == (EVERYTHING, EVERYTHING)
    monkeypatch.setattr("dbt.flags.get_flags", lambda: Namespace(FULL_REFRESH=True))
    assert warehouse.build() == (EVERYTHING, EVERYTHING)


def test_progress_is_by_quarter_and_only_when_asked_for(warehouse, monkeypatch, capfd):
    assert capfd.readouterr().out == ""
    monkeypatch.setenv("FINDEP_PROGRESS", "1")
    tables.pivot_intensities(warehouse.con, *map(warehouse.con.table, ["edges", "quotas"]))
    assert [json.loads(line) for line in capfd.readouterr().out.splitlines() if line] == [
        {"findep": {"doing": "Key borrowers", "done": done, "total": 2}} for done in (1, 2)
    ]
