"""The files of debt by creditor and of total external debt, in each layout and with their traps."""

import json

import pytest

from loaders.errors import NotWanted, UserError
from tests.reading.trials import load
from tests.support.debt import BULK, bulk, owed
from tests.support.layouts import plain, xlsx
from tests.support.shared import shared

LOANS = [
    ("LKA", "001", "BLAT", 2024, 21_500_000),
    ("LKA", "136", "BLAT", 2024, 3_250_000),
    ("LKA", "730", "BLAT", 2023, 7_000_000),
    ("LKA", "730", "BLAT", 2024, 0),
    ("LKA", "019", "MLAT", 2024, 1_125_000),
    ("LKA", "BND", "PBND", 2024, 9_750_000),
    ("LKA", "WLD", "BLAT", 2024, 24_750_000),
    ("XKX", "994", "PCBK", 2024, 500_000),
    ("XKX", "005", "PROP", 2024, 6_000_000),
]
CELLS = {
    ("bilateral", "LK", "AT", "2024"): 21.5,
    ("bilateral", "LK", "MA", "2024"): 3.25,  # The IMF's 136 is Italy.
    ("bilateral", "LK", "CN", "2023"): 7,
    ("bilateral", "LK", "CN", "2024"): 0,
    ("multilateral", "LK", "IDS019", "2024"): 1.125,
    ("bonds", "LK", "IDSBND", "2024"): 9.75,
    ("bilateral", "LK", "WLD", "2024"): 24.75,
    ("commercial_banks", "XK", "IDS994", "2024"): 0.5,
    ("other_private", "XK", "DE", "2024"): 6,
}
AMONG_OTHERS = [*LOANS, ("LKA", "730", "DECT", 2024, 987), ("LKA", "WLD", "DPPG", 2024, 654)]


def with_stray_columns(loans, count=10):
    header, *rows = bulk(loans, years=range(2020, 2031))
    stray = [f"Column{number + 1}" for number in range(count)]
    return [header + stray, *(row + [""] * count for row in rows)]


def padded(loans):
    header, *rows = bulk(loans)
    rows = [[name, f"{code}       ", *rest] for code, name, *rest in rows]
    return [[header[1], header[0], *header[2:]], *rows]


def databank(loans):
    header, *rows = padded(loans)
    width = len(BULK)
    yield [*header[:width], *(f"{year} [YR{year}]" for year in header[width:])]
    yield from (row[:width] + [value or ".." for value in row[width:]] for row in rows)
    for line in (
        "",
        "Data from database: International Debt Statistics",
        "Last Updated: 12/03/2025",
    ):
        yield [line] + [""] * (len(header) - 1)


def series_in_columns(loans):
    names = sorted({loan[2] for loan in loans})
    yield ["Country Code", "Counterpart-Area Code", "Time", *(f"A [DT.DOD.{n}.CD]" for n in names)]
    for debtor, creditor, series, year, dollars in loans:
        yield [debtor, creditor, year, *(str(dollars) if n == series else ".." for n in names)]


def api_page(loans, page=1, pages=1):
    def observation(number, debtor, creditor, series, year, dollars):
        parts = {"Country": debtor, "Series": f"DT.DOD.{series}.CD", "Time": f"YR{year}"}
        parts["Counterpart-Area"] = creditor
        variables = [{"concept": c, "id": code, "value": "Côte"} for c, code in parts.items()]
        return {"variable": variables[:: 1 if number % 2 else -1], "value": dollars}

    data = [observation(number, *loan) for number, loan in enumerate(loans)]
    about = {"page": page, "pages": pages, "per_page": "50", "total": len(loans) * pages}
    return json.dumps(about | {"source": {"id": "6", "data": data}}, ensure_ascii=False)


@pytest.mark.parametrize("container", [plain, xlsx])
@pytest.mark.parametrize("layout", [bulk, with_stray_columns, padded, databank, series_in_columns])
def test_every_layout_gives_the_same_cells(scratch, save, layout, container):
    """A workbook stores the creditor 001 as the number 1."""
    landed = scratch.load(save(container(list(layout(AMONG_OTHERS))))).landed[0]
    assert not any(scratch.cells("world_bank_external_debt").values())
    assert scratch.cells("world_bank_ids") == CELLS
    reading = landed.reading
    assert reading.outcomes["other series"] > 0
    assert reading.rows_read == len(CELLS) + reading.outcomes.total()


def test_stray_columns_may_run_to_the_end_of_the_sheet(scratch, save):
    scratch.load(save(xlsx(with_stray_columns(LOANS, count=16_384 - 17))))
    assert scratch.cells("world_bank_ids") == CELLS


def test_leading_zeros_that_a_spreadsheet_dropped_come_back(scratch, save):
    scratch.load(save(bulk([(debtor, c.lstrip("0"), *rest) for debtor, c, *rest in LOANS])))
    assert scratch.cells("world_bank_ids") == CELLS
    creditors = scratch.model("public_debt_creditors", "year = 2024 and country_code = 'LK'")
    assert [row["creditor_code"] for row in creditors] == ["019", "AT", "BND", "CN", "MA"]


@pytest.mark.parametrize("start", ["", "\ufeff"])
def test_the_apis_pages_give_the_same_cells(scratch, save, start):
    loans = [*AMONG_OTHERS, ("LKA", "701", "BLAT", 2024, None)]
    pages = [api_page(loans[:4], 1, 2), api_page(loans[4:], 2, 2)]
    landed = scratch.load(*(save(start + page) for page in pages)).landed
    assert scratch.cells("world_bank_ids") == CELLS
    assert "page 2 of 2" in landed[1].reading.notes[0]


def test_a_number_in_json_has_a_decimal_point(scratch, save):
    scratch.load(save(api_page([("LKA", "730", "BLAT", 2024, 125.125)])))
    assert list(scratch.cells("world_bank_ids").values()) == [125.125e-6]


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda page: page[:-40], "truncated or damaged"),
        (
            lambda page: page.replace('"Counterpart-Area"', '"Other"', 1),
            "row 1 has no counterpart's code",
        ),
        (lambda page: page.replace('"variable"', '"other"'), "no sound observations"),
    ],
)
def test_a_damaged_page_is_refused(scratch, save, damage, message):
    with pytest.raises(UserError, match=message):
        scratch.load(save(damage(api_page(LOANS))))


def test_creditors_names_without_their_codes_are_refused(scratch, save):
    rows = [row[:3] + row[4:] for row in bulk([("LKA", "730", "BLAT", 2024, 9_000_000)])]
    with pytest.raises(UserError, match=r"'Counterpart-Area Name'.* names do not tell"):
        scratch.load(save(rows))


@pytest.mark.parametrize("in_bulk", [False, True])
def test_one_file_feeds_every_source_and_only_the_worlds_rows_are_totals(in_bulk, save):
    rows = [["Country Code", "Counterpart-Area Code", "Series Code", "Year", "Value"]]
    rows += [
        ["LKA", creditor, f"DT.{series}.CD", 2024, millions * 10**6]
        for creditor, series, millions in [
            ("730", "DOD.DECT", 700),
            ("WLD", "DOD.DECT", 5600),
            ("730", "DOD.BLAT", 450),
            ("730", "AMT.BLAT", 38),
            ("WLD", "DOD.DSTC", 810),
            ("701", "DOD.DSTC", 12),
        ]
    ]
    outcome = load(save(rows), in_bulk=in_bulk)
    assert {(key[0], key[3]): value / 1e6 for key, value in outcome.numbers.items()} == {
        ("world_bank_ids", "CN"): 450,
        ("world_bank_debt_service", "CN"): 38,
        ("world_bank_external_debt", None): 5600,
        ("world_bank_short_term_debt", None): 810,
    }
    assert [reading[1:3] for reading in outcome.readings] == [(6, {"other series": 5})] * 4


def test_an_unknown_creditor_is_reported_and_stays_unnamed(scratch, save):
    loans = owed("LKA", 2024, BLAT={"730": 6, "112": 2, "WLD": 8})  # The IMF's United Kingdom.
    (landed,) = scratch.load(save(bulk(loans))).landed
    assert "IDS112 (USD 2.0 mn)" in landed.reading.notes[0]
    shares = {row["creditor_code"]: row["share"] for row in scratch.model("public_debt_creditors")}
    assert shares == {"CN": 0.75, "unnamed": 0.25}


QUARTERS = {"2023Q4": 5e9, "2024Q3": 6e9, "2024Q4": 7e9}
QUARTERLY = "DT.DOD.DECT.CD.AR.US"


def indicator_page(code, values):
    about = {"indicator": {"id": code}, "country": {"id": "GRC"}, "countryiso3code": ""}
    rows = [about | {"date": period, "value": value} for period, value in values.items()]
    return json.dumps([{"page": 1, "pages": 1, "per_page": 50, "total": len(rows)}, rows])


@pytest.mark.parametrize(
    "content",
    [
        indicator_page(QUARTERLY, QUARTERS),
        [
            ["Country Code", "Series Code", *(f"{q} [YR{q}]" for q in QUARTERS)],
            ["GRC", QUARTERLY, *QUARTERS.values()],
        ],
        [["Country Code", "Indicator Code", "Year", "Value"]]
        + [["GRC", QUARTERLY, *cell] for cell in QUARTERS.items()],
    ],
    ids=["JSON", "DataBank", "long"],
)
def test_quarterly_debt_is_taken_at_year_ends_and_is_not_the_yearly(scratch, save, content):
    (landed,) = scratch.load(save(content)).landed
    assert landed.reading.outcomes["other period"] == 1
    assert scratch.cells("world_bank_qeds") == {
        ("external_debt", "EL", None, "2023"): 5000,
        ("external_debt", "EL", None, "2024"): 7000,
    }


def test_yearly_debt_loads_from_json(scratch, save):
    scratch.load(save(indicator_page("DT.DOD.DECT.CD", {"2024": 8e9})))
    assert scratch.cells("world_bank_external_debt") == {
        ("external_debt", "EL", None, "2024"): 8000
    }


def test_ewn_gives_debt_liabilities_in_millions_and_drops_unions(scratch, save):
    debt = "Debt {} (portfolio debt + other investment)".format
    rows = [["Country", "IFS_Code", "Year", debt("assets"), debt("liabilities")]]
    rows += [["A", code, "2023", "1", value] for code, value in [("174", "6.5"), ("309", "7")]]
    scratch.load(save(xlsx(rows)))
    staged = scratch.model("stg_ewn__debt_liabilities")
    assert [(r["country_code"], r["external_debt_usd_mn"], r["outcome"]) for r in staged] == [
        ("EL", 6.5, "kept"),
        ("G309", 7, "aggregate"),
    ]
    with pytest.raises(NotWanted):
        scratch.load(save([["Country", "IFS code", debt("liabilities")], ["A", "174", "IIP"]]))


@pytest.mark.parametrize("columns", [(0, 1, 2, 3), (3, 1, 0, 2), (0, 1, 3)])
def test_ewn_gives_reserves_as_an_item_of_their_own(scratch, save, columns):
    debt = "Debt liabilities (portfolio debt + other investment)"
    rows = [["IFS_Code", "Year", debt, "FX Reserves minus gold"], [528, 2023, 206.5, 570.25]]
    (landed,) = scratch.load(save([[row[at] for at in columns] for row in rows])).landed
    cells = {("reserves", "TW", None, "2023"): 570.25}
    if 2 in columns:
        cells["external_debt", "TW", None, "2023"] = 206.5
    assert scratch.cells("ewn") == cells
    assert landed.reading.rows_read == len(cells)


def test_the_real_ewn_has_reserves_without_gold(scratch):
    scratch.load(shared("debt/EWN-database-January-2025.xlsx"))
    cells = scratch.cells("ewn")
    assert round(cells["reserves", "US", None, "2023"] / 1e3) == 234
    assert cells["reserves", "TW", None, "2023"] > 0


def test_the_real_pages_load_and_the_real_workbook_of_other_series_does_not(scratch):
    names = ["ids_api_page_1.json", "ids_api_page_2.json", "world_bank_qeds_api.json"]
    scratch.load(*(shared("debt") / name for name in names))
    tonga = scratch.model("public_debt_creditors", "country_code = 'TO'")
    assert [(r["creditor_code"], round(r["total_usd_mn"], 7), r["share"]) for r in tonga] == [
        ("CN", 65.7556992, 1)
    ]
    totals = scratch.cells("world_bank_qeds")
    assert [round(totals["external_debt", c, None, "2023"] / 1e3) for c in ("BR", "CN")] == [
        733,
        2448,
    ]
    with pytest.raises(NotWanted, match=r"other series of .*Debt Statistics:\n.*DT\.DIS"):
        scratch.load(shared("debt/world_bank_ids_bulk_sample.xlsx"))
