"""Rows that stay inside DuckDB give what the row loop gives, to the row number and the message."""

import random
from collections import Counter
from itertools import product

import pytest

from loaders.files import containers, runs
from loaders.reading.publishers.bulk import BulkRows
from loaders.values.areas import read_seed
from tests.reading.trials import load
from tests.support import layouts
from tests.support.shared import shared

ODD_CELLS = [
    *("", " ", " 5", "\t", "NaN", "1,5", "1e3", "(2)", "x", "9e99", "D", "Q", "C", "3", "EUR"),
    *("2024", "2023-Q4", "2024-12-31", "q", "de", "GR ", "ZZ", "5A", "Euro area", "#", "Source: a"),
    *('"', 'a""b', "a\nb", "a\rb", "a\x1fb", "\0", "\ufeffQ", "é", "\udce9", "\xa0", "\\", "NULL"),
]


def consolidated(cells):
    amounts = {
        f"Q.S.{lender}.{banks}.U.C.A.A.TO1.A.{borrower}": value
        for lender, borrower, _, value in cells
        for banks in ("4B", "4R")
    }
    return layouts.consolidated(amounts)


LONG = [layouts.bis_api, layouts.bis_flat, layouts.bis_portal, consolidated]
LONG += [layouts.imf_api_21, layouts.imf_api_30, layouts.imf_long_dollars]


def odd_file(rng):
    countries = ["DE", "FR", "GR", "NA", "5A", "ZZ"]
    cells = [
        (one, other, year, rng.choice(["", *[f"{rng.uniform(-9, 9e3):.4f}"] * 9]))
        for one in countries
        for other in rng.sample(countries, 2)
        for year in (2023, 2024)
    ]
    layout = rng.choice(LONG)
    header, *rows = layout(cells[::2] if layout is consolidated else cells)
    if rng.random() < 0.3:
        rng.shuffle(rows)
    for _ in range(rng.choice([0, 1, 1, 2, 4])):
        row = rng.choice(rows)
        if rng.random() < 0.3:
            rows.insert(rng.randrange(len(rows)), row := list(row))
        row[rng.choice([rng.randrange(len(row)), rng.randrange(-4, 3)])] = rng.choice(ODD_CELLS)
    if rng.random() < 0.1:
        rng.choice(rows)[[h[:11] for h in header].index("TIME_PERIOD")] = rng.choice(["", "\xa0"])
    if rng.random() < 0.2:
        note = ["Source: a note", *[""] * (len(header) - 1)]
        extra = rng.choice([header, header[::-1], [""] * len(header), note])
        rows.insert(rng.randrange(len(rows)), extra)
    order = sorted(range(len(header)), key=rng.choice([int, lambda _: rng.random()]))
    text = layouts.as_text(
        ([row[at] for at in order] for row in [header, *rows]),
        delimiter=rng.choice(",,;\t|"),
        quoting=rng.choice([0, 1]),
        lineterminator=rng.choice(["\n", "\r\n"]),
    )
    return text[: rng.choice([None, None, None, -2])].encode(errors="surrogateescape")


@pytest.fixture
def offers(monkeypatch):
    """How many runs were taken, and how many handed back."""
    answers, take = Counter(), BulkRows.take

    def counted(*arguments):
        answers[taken := take(*arguments)] += 1
        return taken

    monkeypatch.setattr(BulkRows, "take", counted)
    return answers


def test_both_paths_land_the_same_rows_audits_and_refusals(save, monkeypatch, offers, seeds=24):
    refused = 0
    for seed in range(seeds):
        rng = random.Random(seed)
        path = save(odd_file(rng))
        monkeypatch.setattr(containers, "CHUNK_BYTES", rng.choice([1500, 3000, 1 << 20]))
        monkeypatch.setattr(runs, "MOST_BYTES", rng.choice([4000, 1 << 20]))
        outcome = load(path)
        assert load(path, in_bulk=True) == outcome, seed
        refused += bool(outcome.refusal)
    assert 0 < refused < seeds / 2
    assert offers[True] > offers[False] > 0


def test_a_real_answer_stays_in_duckdb(offers):
    path = shared("real/bis_cbs.csv")
    assert load(path, in_bulk=True) == load(path)
    assert offers == {True: 1}


def test_a_fault_in_a_waiting_run_comes_before_the_cut_that_follows_it(save, monkeypatch):
    monkeypatch.setattr(containers, "CHUNK_BYTES", 600)
    rows = list(layouts.bis_api(layouts.BANK_CELLS))
    rows[5][-3] = "soon"
    refusal = load(save(layouts.gzipped(rows)[:-9]), in_bulk=True).refusal
    assert "row 6, column TIME_PERIOD: 'soon' is not a period" in refusal


@pytest.mark.parametrize("layout", [layouts.bis_api, layouts.bis_columns])
def test_cells_land_in_the_files_order_on_several_threads(layout, scratch, save):
    """DuckDB shares work out in groups of 122,880 rows."""
    scratch.con.execute("set threads = 4")
    countries = [row["iso2"] for row in read_seed("country_list") if row["is_former"] == "false"]
    pairs = list(product(countries[:36], repeat=2))
    years = range(1925, 2025)
    header, first, *_ = layout([("@", "#", 2024, "7")])
    if layout is layouts.bis_api:
        lines = [",".join(first).replace("2024", str(year)) for year in years]
    else:
        header, lines = header[:-2], [layouts.as_text([first[:-2] + ["7"] * len(years)]).strip()]
        header += [f"{year}-Q4" for year in years]
    block = "\n".join([*lines, ""])
    body = "".join(block.replace("@", one).replace("#", other) for one, other in pairs)
    scratch.load(save(",".join(header) + "\n" + body))
    landed = scratch.con.execute("select reporter, counterpart, period from raw.bis_lbs").fetchall()
    assert landed == [(*pair, str(year)) for pair in pairs for year in years]
