"""A column that findep does not read is judged far below the top rows too."""

import pytest

from loaders.errors import UserError
from loaders.files import runs
from loaders.reading.publishers.bulk import BulkRows

DEBTORS = ["KEN", "NPL", "LKA", "PAK", "AGO", "ZMB", "LAO", "MNG", "TUN", "BOL"]


def totals_around(heading, usual, late):
    """400 totals, a row for Ghana with the `late` cell, and ten more totals."""
    rows = [
        f"{debtor},{usual},DT.DOD.DECT.CD,{year},{4e9 + 1e6 * year + place:.0f}"
        for year in range(1980, 2021)
        for place, debtor in enumerate(DEBTORS)
    ]
    rows.insert(400, f"GHA,{late},DT.DOD.DECT.CD,2020,2765414000")
    return "\n".join([f"iso3,{heading},series_code,year,value", *rows, ""])


@pytest.fixture(params=["row by row", "in bulk"], autouse=True)
def taken(request, monkeypatch):
    """Whether each run that was offered stayed inside DuckDB."""
    outcomes, take = [], BulkRows.take
    monkeypatch.setattr(BulkRows, "take", lambda *a: outcomes.append(take(*a)) or outcomes[-1])
    if request.param == "in bulk":
        monkeypatch.setattr(runs, "FEWEST_BYTES", 0)
    yield outcomes
    assert bool(outcomes) == (request.param == "in bulk")


@pytest.mark.parametrize(
    ("heading", "usual", "late", "cause"),
    [
        ("to", "", "China", "'China' there may be a creditor"),
        ("to", "Total", "730", "'730' there may be a creditor"),
        ("in", "US dollars", "EUR millions", "'EUR millions' there may be their unit"),
        ("quarter", "Q4", "Q2", "'Q2' there is not the year's end"),
    ],
)
def test_a_late_cell_that_changes_a_figures_meaning_is_named(
    heading, usual, late, cause, scratch, save
):
    with pytest.raises(UserError, match=f"column '{heading}'.*{cause}"):
        scratch.load(save(totals_around(heading, usual, late)))
    assert scratch.rows("from raw.world_bank_external_debt") == []


@pytest.mark.parametrize(
    ("heading", "usual", "late"),
    [
        ("note", "", "Revised"),
        ("region", "South Asia", "Sub-Saharan Africa"),
        ("in", "US dollars", "US dollars"),
    ],
)
def test_a_late_cell_that_changes_nothing_loads(heading, usual, late, scratch, save, taken):
    scratch.load(save(totals_around(heading, usual, late)))
    cells = scratch.cells("world_bank_external_debt")
    assert len(cells) == 411
    assert [value for (_, debtor, *_), value in cells.items() if debtor == "GH"] == [2765.414]
    assert all(was_taken == (usual == late) for was_taken in taken)
