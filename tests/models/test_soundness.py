"""The IMF's soundness indicators as risk inputs, and inputs that expire."""

import pytest

from findep.answers.contagion import reaches
from findep.answers.scenario_story import story
from loaders.errors import UserError
from loaders.options import AmountUnit
from tests.support.contagion import consolidated, indicator, make_marts, ratings
from tests.support.running import Scratch
from tests.support.shared import case

CODES = ["FSI626_T1K_USD", "FSI626_RWA_USD", "T1KTA_TA_USD", "FSI55_AFSI_PT"]
LABELS = [
    "Tier 1 capital to risk-weighted assets, Tier 1 capital, US dollar",
    "Tier 1 capital to risk-weighted assets, Risk-weighted assets, US dollar",
    "Tier 1 capital to assets, Total assets, US dollar",
    "Customer deposits to total (noninterbank) loans, (Additional FSI), Percent",
]
ITEMS = ["tier1", "rwa", "total_assets", "deposits_to_loans"]
JAPAN = (700_000, 5_000_000, 15_000_000, 125)
KEY = ["COUNTRY", "SECTOR", "INDICATOR", "FREQUENCY"]


def api(values=JAPAN, period="2025-Q3", frequency="Q", dollars=10**6):
    rows = [["DATAFLOW", *KEY, "TIME_PERIOD", "OBS_VALUE", "SCALE", "UNIT"]]
    for code, value in zip(CODES, values, strict=True):
        cells = [value, 0, "PT"] if code.endswith("PT") else [round(value * dollars), 6, "USD"]
        rows.append(["IMF.STA:FSIC(13.0.1)", "JPN", "S12CFSI", code, frequency, period, *cells])
    return rows


def wide():
    yield ["DATASET", "SERIES_CODE", *KEY, "SCALE", "2025", "2025-Q3", "2025-M09"]
    for code, value, scale in zip(CODES, JAPAN, ["Millions"] * 3 + [""], strict=True):
        labels = ["Japan", "Deposit takers", "A label", "Quarterly", scale]
        yield ["IMF.STA:FSIC(13.0.1)", f"JPN.S12CFSI.{code}.Q", *labels, "", value, ""]
        yield ["IMF.STA:FSIC(13.0.1)", f"JPN.S12CFSI.{code}.M", *labels, "", "", value + 1]
        yield ["IMF.STA:FSIC(13.0.1)", f"JPN.S12CFSI.{code[:-3]}EUR.Q", *labels, "", 9, ""]


def long_labels():
    yield [*KEY, "TIME_PERIOD", "OBS_VALUE", "SCALE"]
    for label, value in zip(LABELS, JAPAN, strict=True):
        cells = [value, "Units"] if "Percent" in label else [value * 10**6, "Millions"]
        yield ["Japan", "Deposit takers", label, "Quarterly", "2025-Q3", *cells]


def landed(scratch):
    rows = scratch.model("stg_imf__soundness", "outcome = 'kept'")
    return {(row["country_code"], row["period"], row["item"]): row["value"] for row in rows}


@pytest.mark.parametrize(
    ("rows", "period"),
    [
        (api(), "2025-Q3"),
        (list(wide()), "2025-Q3"),
        (list(long_labels()), "2025-Q3"),
        (api(period="2025", frequency="A"), "2025-Q4"),
    ],
    ids=["API", "wide", "long with labels", "annual"],
)
def test_each_layout_gives_millions_and_a_percentage(rows, period, scratch, save):
    scratch.load(save(rows))
    assert landed(scratch) == {("JP", period, i): v for i, v in zip(ITEMS, JAPAN, strict=True)}


def test_a_stated_unit_leaves_the_ratio_alone(scratch, save):
    scratch.load(save(api(dollars=1)), unit=AmountUnit.millions)
    assert sorted(landed(scratch).values()) == sorted(JAPAN)


def test_amounts_beyond_world_gdp_are_refused(scratch, save):
    with pytest.raises(UserError, match="several times world GDP"):
        scratch.load(save(api(dollars=10**9)))


def test_the_shared_answer_gives_its_values_and_a_year_takes_the_later_quarter(scratch):
    scratch.load(case("services/fsic_api.csv"))
    expected = {
        ("AT", "2025-Q3"): [88_000, 490_000, 1_180_000, 0.935],
        ("AT", "2025-Q4"): [90_000, 500_000, 1_200_000, 0.95],
        ("EL", "2025-Q3"): [33_000, 185_000, 410_000, 1.4825],
        ("EL", "2025-Q4"): [34_500.5, 192_000, 425_000, 1.515],
        ("JP", "2025-Q3"): [780_000, 5_200_000, 16_500_000, 1.37],
    }
    columns = ["tier1_usd_mn", "rwa_usd_mn", "total_assets_usd_mn", "deposits_to_loans"]
    make_marts(scratch)
    assert {
        (row["country_code"], row["period"]): [row[column] for column in columns]
        for row in scratch.rows("from bank_soundness where doubt is null")
    } == expected
    assert {
        (row["country_code"], row["capital_period"]): [row[column] for column in columns]
        for row in scratch.rows("from country_risk_inputs where year = 2025")
    } == {key: expected[key] for key in [("AT", "2025-Q4"), ("EL", "2025-Q4"), ("JP", "2025-Q3")]}


def lending(save, *files):
    """Japan's banks lose a quarter of the 2,000,000 that they have lent to the US."""
    scratch = Scratch()
    claims = [("claims", "JP", "US", "2025-Q4", 2_000_000), ("claims", "JP", "DE", "2025-Q4", 800)]
    scratch.load(*map(save, [consolidated(claims), *files]))
    scratch.con.execute("""
        delete from seeds.scenarios;
        delete from seeds.scenario_shocks;
        insert into seeds.scenarios (scenario) values ('us');
        insert into seeds.scenario_shocks values ('us', 'US', 'all', 0.25);
    """)
    (japan,) = make_marts(
        scratch, "scenario_lenders", "scenario_summary", "scenario_borrowers"
    ).rows("from scenario_lenders")
    japan["cautions"] = " ".join(story(scratch.con, "us", built=False).cautions)
    return japan, " ".join(reaches(scratch.con, "JP", None)["warnings"])


def test_japans_banks_react_on_the_imfs_figures(save):
    """700,000 − 500,000 is half of the 8% of 5,000,000 that they defend."""
    japan, said = lending(save, api())
    assert (japan["can_react"], japan["capital_source"]) == (True, "imf_fsi")
    assert (japan["capital_rule"], japan["deleveraging"]) == ("risk_weighted", 0.5)
    assert "may cover other banks" in said
    assert "capital of Japan is from the IMF's soundness indicators" in japan["cautions"]


@pytest.mark.parametrize(
    ("files", "reason"),
    [
        ([api(dollars=1000)], "below the claims abroad"),
        ([api(), "country,gdp_usd_mn\nJP,4200\n"], "30 times GDP"),
        ([api((70_000, *JAPAN[1:]))], "outside 1% to 30%"),
    ],
)
def test_amounts_of_the_wrong_size_are_named_and_not_used(files, reason, save):
    japan, said = lending(save, *files)
    assert not japan["can_react"]
    assert "figures for its banks in 2025-Q3 are not used" in said
    assert reason in said


def test_expired_capital_is_named_with_what_stands_in(save):
    sheet = [("equity", "JP", "5J", "2025-Q1", 900_000), ("assets", "JP", "5J", "2025-Q1", 2e7)]
    japan, said = lending(save, api(period="2021-Q4"), consolidated(sheet))
    assert (japan["tier1_usd_mn"], japan["capital_rule"]) == (900_000, "leverage")
    assert "capital, last given for 2021-Q4, has expired, so equity stands in" in said
    assert "equity of 2025-Q1 stands in for the Tier 1 capital of Japan" in japan["cautions"]


def test_an_exposure_that_jumps_when_the_ratio_expires_says_why(scratch, save):
    parts = {"claims": 1000, "international": 200, "local": 800}
    cells = [(i, "AT", "CZ", q, v) for i, v in parts.items() for q in ("2024-Q4", "2025-Q1")]
    files = [consolidated(cells), indicator("GFDD.SI.04", {("CZE", 2021): 80})]
    scratch.load(*map(save, [*files, ratings({("AUT", 2021): 20})]))
    make_marts(scratch)
    for table in ("upstream_exposure", "downstream_exposure"):
        rows = scratch.rows(f"from {table} order by period")
        shown = [(row["exposure_usd_mn"], row["has_expired_ratio"]) for row in rows]
        assert shown == [(200, False), (1000, True)]

    def said(country, year):
        return [w for w in reaches(scratch.con, country, year)["warnings"] if "expired" in w]

    assert said("CZ", 2024) == said("AT", 2024) == []
    assert said("CZ", 2025) == [
        "Its ratio of deposits to loans, last given for 2021, has expired, so local claims count "
        "in full, as if no local deposits funded them.",
        "The rating has expired for Austria (last given for 2021), so no probability is known.",
    ]
    (lender,) = said("AT", 2025)
    assert "deposits to loans has expired for Czechia (last given for 2021)" in lender
