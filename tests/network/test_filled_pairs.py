"""The networks with stand-ins for missing pairs."""

import pytest

from findep.network import tables
from tests.support.running import Scratch
from tests.support.shared import shared


def test_filled_pairs_bring_belgium_to_the_papers_index():
    scratch = Scratch(fill_missing_pairs=True, network_periods=["2013-Q1"])
    scratch.load(shared("history/bis_cbs_2005_2024.csv.gz"))
    edges = scratch.model("network_edges", "network = 'eu28'")
    scratch.model("int_lender_quotas")
    given = [
        scratch.con.sql(f"from {table} where network = 'eu28'")
        for table in ("network_edges", "int_lender_quotas")
    ]
    tables.pivot_intensities(scratch.con, *given).create("solved")
    scratch.con.execute("create temp table int_pivot_intensities as from solved")
    rows = {row["country_code"]: row for row in scratch.model("key_borrowers")}
    assert rows["BE"]["key_borrower_index"] == pytest.approx(0.056027, abs=5e-7)
    assert rows["GB"]["key_borrower_index"] == pytest.approx(0.250302, abs=5e-7)

    belgian = {edge["lender_code"]: edge for edge in edges if edge["borrower_code"] == "BE"}
    assert belgian["NL"]["is_filled"]
    filled = sum(edge["amount_usd_mn"] for edge in belgian.values() if edge["is_filled"])
    total = sum(edge["amount_usd_mn"] for edge in belgian.values())
    assert rows["BE"]["filled_share"] == pytest.approx(filled / total)
