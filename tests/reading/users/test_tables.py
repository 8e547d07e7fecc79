"""Country inputs and bank positions as people type them: totals, units, spreads and ratings."""

import pytest

from loaders.errors import UserError
from loaders.sources.country_inputs import SOURCE
from loaders.values.ratings import parse_rating
from tests.support.shared import case

HEADER = "country,year,tier1_usd_mn,lgd,spread_bp,rating\n"
ROWS = "Italy,2023,220,45%,150,Baa3\nID,2023,30,60%,85.5,B\n"
CELLS = {
    (item, country, None, "2023"): value
    for country, values in {"IT": (220, 0.45, 150, 12), "ID": (30, 0.6, 85.5, 7)}.items()
    for item, value in zip(
        ("tier1_usd_mn", "loss_given_default", "spread_bp", "rating"), values, strict=True
    )
}


@pytest.mark.parametrize("kind", ["total", "units"])
def test_real_layouts_load_without_their_extra_row(kind, scratch):
    (landed,) = scratch.load(case(f"files/inputs_{kind}_row.csv")).landed
    assert f"The {kind} row is left out" in landed.reading.notes[0]
    given = {"DE": (600, 3500), "FR": (550, 3200), "EL": (30, 170), "IT": (220, 1300)}
    assert scratch.cells("country_inputs") == {
        (item, country, None, "2023"): 1000 * billions
        for country, values in given.items()
        for item, billions in zip(("tier1_usd_mn", "rwa_usd_mn"), values, strict=True)
    }


def test_the_real_layout_in_billions_is_refused(scratch):
    with pytest.raises(UserError, match=r"row 2, column tier1_usd_mn.*'USD bn'.*USD millions"):
        scratch.load(case("files/inputs_units_row_billions.csv"))


def test_totals_and_units_are_left_out_and_audited(scratch, save):
    units = "ISO code,YYYY,(US$ millions),%,bps,S&P\n"
    totals = "Grand total,,250,,,\nItaly,Total,220,,,\nAverage,,125,52.5%,118,\n"
    (landed,) = scratch.load(save(HEADER + units + ROWS + totals)).landed
    assert scratch.cells("country_inputs") == CELLS
    assert landed.reading.notes == [
        "The units row is left out: row 2.",
        "3 total rows are left out: rows 5, 6, 7.",
    ]
    audit = {row["outcome"]: (row["rows"], row["rows_read"]) for row in scratch.model("load_audit")}
    assert audit == {"kept": (8, 24), "total row": (12, 24), "units row": (4, 24)}


def test_subtotals_of_bank_positions_are_left_out(scratch, save):
    rows = "AT,CZ,2024-Q4,5\nAT,HU,2024-Q4,7\nAT,All countries,2024-Q4,12\nAustria Total,,,12\n"
    scratch.load(save(f"lender,borrower,period,local_claims\n,,,USDm\nUSD mn,,,\n{rows}"))
    assert sorted(scratch.cells("bank_positions").values()) == [5, 7]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f"{HEADER},,EUR mn,,,\n{ROWS}", "row 2, column tier1_usd_mn.*'EUR mn'"),
        (f"{HEADER},,NOK mn,,,\n{ROWS}", "row 2, column tier1_usd_mn.*'NOK mn'"),
        (f"{HEADER},,USD,,,\n{ROWS}", "row 2, column tier1_usd_mn.*'USD'"),
        (f"{HEADER},,% of GDP,,,\n{ROWS}", "row 2"),
        (f"{HEADER}{ROWS}Units,,$ '000,,,\n", "row 4, column tier1_usd_mn.*USD millions"),
        (f"{HEADER},,,,%,\n{ROWS}", "row 2, column spread_bp.*'%'.*basis points"),
        (f"{HEADER},,,per cent,,\n{ROWS}FR,,,0.5,,\n", "row 5, column lgd: '0.5' has no % sign"),
        (f"{HEADER}All amounts in USD billions,,,,,\n{ROWS}", "says 'All amounts in USD billions"),
        (f"{HEADER}{ROWS}Note: EUR mn\n", "says 'Note: EUR mn'"),
        ("country,gdp_usd_mn,unit\nDE,4500,USD bn\n", "row 2, column gdp_usd_mn.*'USD bn'"),
        ("country,gdp_usd_mn: billions\nDE,4500\n", "row 1.*'billions'"),
        (f"{HEADER}{ROWS},,250,,,\n", "row 4, column country: the country is empty"),
        (f"{HEADER}{ROWS}FR,,,,-5,\n", "row 4, column spread_bp: '-5' is out of range"),
        (f"{HEADER}{ROWS}FR,,,,1.5%,\n", "row 4, column spread_bp: '1.5%' is not a usable"),
        (f"{HEADER}{ROWS}FR,,,,wide,\n", "row 4, column spread_bp: 'wide' is not a usable"),
        (f"{HEADER}{ROWS}FR,,,,,AAA+\n", r"row 4, column rating: 'AAA\+' is not a rating"),
        (f"{HEADER}{ROWS}FR,,,,,12\n", "row 4, column rating: '12'.*run both ways"),
        ("country,lgd,spread\nDE,0.4,1.5\n", "Did you mean spread_bp"),
    ],
)
def test_a_wrong_unit_or_value_is_refused_and_changes_nothing(content, message, scratch, save):
    scratch.load(save(HEADER + ROWS))
    with pytest.raises(UserError, match=f"(?s){message}"):
        scratch.load(save(content))
    assert scratch.cells("country_inputs") == CELLS


@pytest.mark.parametrize(
    ("notch", "texts"),
    [
        (21, ["AAA", "Aaa", "aaa"]),
        (20, ["AA+", "Aa1", "AA+u"]),
        (17, ["A+", "A1", "A +"]),
        (15, ["A-", "A3"]),
        (12, ["BBB-", "Baa3", "BBB−", "BBB–", " BBB - ", "(P)Baa3"]),
        (12, ["BBB- (stable)", "Baa3 negative outlook", "BBB-/Stable/A-3", "BBB- *-"]),
        (13, ["BBB", "Baa2", "BBB negative", "BBB *-"]),
        (11, ["BB+", "Ba1"]),
        (6, ["B-", "B3"]),
        (3, ["CCC-", "Caa3"]),
        (2, ["CC", "Ca"]),
        (1, ["C", "D", "SD", "RD"]),
        (None, ["", "NR", "WR", "n/a", "Not rated"]),
    ],
)
def test_ratings_take_their_notch(notch, texts):
    assert [parse_rating(text).notch for text in texts] == [notch] * len(texts)


@pytest.mark.parametrize(
    "text", ["Baa", "Baa4", "BBB3", "A-1", "BBB - stable", "BBB-stable", "BBB (-)", "AA/A1", "E"]
)
def test_a_doubtful_rating_is_refused(text):
    with pytest.raises(UserError, match="is not a rating"):
        parse_rating(text)


def test_the_grade_c_is_a_rating_and_nr_withdraws_one(scratch, save):
    (landed,) = scratch.load(save("country,rating\nLB,C\nRU,BB (negative)\n")).landed
    assert landed.reading.notes == ["Outlooks beside ratings are not used: 1."]
    scratch.load(save("country,rating\nRU,NR\n"))
    kept = scratch.model("stg_user__country_inputs", "outcome = 'kept'")
    assert [(row["country_code"], row["value"]) for row in kept] == [("LB", 1)]


def test_new_columns_follow_the_first_releases_in_the_template():
    assert SOURCE.template[:3] == ["country", "year", "crisis_probability"]
    assert SOURCE.template[9:12] == ["domestic_credit_usd_mn", "spread_bp", "rating"]
