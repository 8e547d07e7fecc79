"""The publishers' files among the shared cases, each with the result that its README gives."""

import re

import pytest

from loaders.errors import NotWanted
from tests.support.shared import case


def by_year(item, first_year, amounts):
    """From {"DE" or "DE FR": amounts in successive years}."""
    return {
        (item, *[*areas.split(), None][:2], str(year)): amount
        for areas, series in amounts.items()
        for year, amount in enumerate(series, first_year)
        if amount is not None
    }


BOTH = {"DE": (4_100_000, 4_500_000), "EL": (220_000, 240_000)}
KOREA = {"KR": (1_650_500, 1_700_750)}
GDP = "world_bank_gdp", by_year("gdp", 2022, BOTH | {"FR": (2_800_000, 3_000_000)})
TRADE = (
    "imf_imts",
    by_year("exports", 2022, {"DE FR": (120_000, 125_000), "DE EL": (8_500, 9_000)})
    | by_year("imports_cif", 2022, {"DE FR": (73_000, 75_000), "DE EL": (3_000,)}),
)
HOLDINGS = "imf_pip", by_year("assets", 2022, {"DE FR": (310_000, 330_000), "DE EL": (None, 7_500)})
CLAIMS = (
    "bis_lbs",
    by_year("claims", 2022, {"DE FR": (210_000.5, 220_000.75), "DE EL": (None, 4_250.5)}),
)
VINTAGE = {"AT": 510_000, "BE": 620_000, "EL": 240_000, "MT": 21_500, "PT": 300_250}


def in_2024(item, amounts):
    return by_year(item, 2024, {areas: [amount] for areas, amount in amounts.items()})


def rising(item, amounts):
    return by_year(item, 2021, {k: [v + 10 * n for n in range(4)] for k, v in amounts.items()})


LOADS = {
    "files/databank_gdp_names_only.csv": GDP,
    "files/databank_gdp_one_series.xlsx": GDP,
    "files/databank_gdp.csv": GDP,
    "files/databank_several_series.csv": GDP,
    "files/databank_series_in_columns.csv": GDP,
    "files/world_bank_gdp_binary.xls": GDP,
    "files/weo_by_countries.xls": (
        "imf_weo",
        by_year("gdp", 2022, BOTH | KOREA | {"CI": (70_250, 79_500), "TW": (760_125, 755_250)}),
    ),
    "files/imf_datamapper_gdp.csv": (
        "imf_weo",
        by_year("gdp", 2022, BOTH | KOREA | {"CN": (17_800_500, 17_700_250)}),
    ),
    "files/dots_legacy_time_series.csv": TRADE,
    "files/dots_legacy_panel.csv": TRADE,
    "files/dots_one_country.xlsx": TRADE,
    "files/cpis_legacy_saved_by_r.csv": HOLDINGS,
    "files/cpis_legacy_panel.csv": HOLDINGS,
    "files/bis_lbs_generic.xml": CLAIMS,
    "files/bis_lbs_old_bulk.csv": CLAIMS,
    "protocols/imts_long_no_frequency.csv": (
        "imf_imts",
        rising("exports", {"EE FI": 110.5, "MT IT": 310.5, "NA EL": 10.5})
        | rising("imports_cif", {"EE FI": 210.5, "MT IT": 410.5}),
    ),
    "protocols/weo_long_labels.csv": (
        "imf_weo",
        by_year("gdp", 2023, {"DE": (4_100_000, 4_200_000)})
        | in_2024("gdp", {"PL": 810_000, "EL": 230_500, "NA": 12_250, "CN": 17_000_000}),
    ),
    "protocols/pip_long_labels.csv": (
        "imf_pip",
        in_2024("assets", {"DE FR": 52_000, "HR FR": 750.5, "BS PL": 12.25, "JP PL": 3_100})
        | in_2024("derived_liabilities", {"FR EE": 640}),
    ),
    "protocols/imts_long_labels.csv": (
        "imf_imts",
        in_2024("exports", {"SK CZ": 14_000, "SI CN": 420.5})
        | in_2024("imports_cif", {"SK CZ": 16_500})
        | in_2024("imports_fob", {"AU SI": 95.25}),
    ),
    "protocols/weo_vintage.csv": ("imf_weo", in_2024("gdp", VINTAGE)),
    "protocols/weo_codes_beside_names.csv": ("imf_weo", in_2024("gdp", VINTAGE)),
    "protocols/lbs_api_answer.xml": (
        "bis_lbs",
        in_2024("claims", {"AT MT": 100, "DE MT": 200, "FR MT": 300, "GB MT": 400, "IT MT": 500}),
    ),
}

REFUSALS = {
    "files/databank_inflation_names_only.csv": "Inflation, consumer prices",
    "files/databank_per_head_one_series.xlsx": r"NY\.GDP\.PCAP\.CD \(GDP per capita",
    "files/country_code_and_years.csv": "does not say which series or indicator",
    "files/databank_inflation.csv": r"series:\n  SERIES_CODE is FP\.CPI\.TOTL\.ZG [^\n]*\nDownload",
    "files/world_bank_api_inflation.csv": r"FP\.CPI\.TOTL\.ZG",
    "files/dbnomics_dots.csv": "DBnomics.*no scale",
    "files/cpis_table_15.xlsx": "CPIS Table 15.*totals, with no issuer countries",
    "files/bis_cbs_webstats.xlsx": "old export of the BIS consolidated.*not today's.*WS_CBS_PUB",
    "files/cbs_columns_trimmed.csv": "consolidated.*CBS_BANK_TYPE, L_POSITION",
    "protocols/other_dataset_long_labels.csv": "another IMF.*balance of payments.*Other investment",
}

WITHDRAWN = {
    "observation": {"DE FR 2024", "DE IT 2024"},
    "attribute": set(),
    "series": {"DE FR 2023", "DE FR 2024"},
    "any_partner": {"ES FR 2024", "ES IT 2024"},
    "reporter": {"ES FR 2023", "ES IT 2023", "ES FR 2024", "ES IT 2024"},
    "in_order": {"DE IT 2024"},
}


@pytest.mark.parametrize("name", LOADS)
def test_files_that_load(name, scratch):
    source, expected = LOADS[name]
    for landed in scratch.load(case(name)).landed:
        reading = landed.reading
        assert reading.source == source
        assert reading.rows_read == landed.cells + reading.outcomes.total()
        assert not any("Unknown" in note for note in reading.notes)
    countries = {None, *(row["country_code"] for row in scratch.rows("from seeds.country_list"))}
    cells = scratch.cells(source).items()
    assert {k: v for k, v in cells if v is not None and {*k[1:3]} <= countries} == expected


@pytest.mark.parametrize("name", REFUSALS)
def test_files_that_are_named_and_refused(name, scratch):
    with pytest.raises(NotWanted, match=f"(?s){REFUSALS[name]}") as refusal:
        scratch.load(case(name))
    assert not re.search("WEO|World Economic Outlook|no header", str(refusal.value))
    assert scratch.rows("from raw.loads") == []


@pytest.mark.parametrize("kind", WITHDRAWN)
def test_deletes(kind, scratch):
    scratch.load(case("protocols/delete_before.csv"))
    expected = scratch.cells("imf_pip")
    expected |= in_2024("assets", {"AT BE": 1, "AT FI": 2, "AT IE": 3, "AT PT": 4})
    expected |= in_2024("assets", {"DE FR": 115} if kind == "in_order" else {})
    expected |= {("assets", *cell.split()): None for cell in WITHDRAWN[kind]}
    scratch.load(case(f"protocols/delete_{kind}.csv"))
    assert scratch.cells("imf_pip") == expected
