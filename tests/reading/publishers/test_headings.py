"""Headings are known by their roles, and a column that findep does not know cannot mislead it."""

import tempfile

import pytest

from loaders.values.periods import parse_heading
from tests.files.workbooks import xls, xlsx
from tests.reading.trials import load

BILATERAL, TOTAL, GDP = "DT.DOD.BLAT.CD", "DT.DOD.DECT.CD", "NY.GDP.MKTP.CD"
LOANS = [["GHA", "730", BILATERAL, 2023, 37e7], ["SEN", "004", BILATERAL, 2023, 95e7]]
OWED = {("GH", "CN"): 37e7, ("SN", "FR"): 95e7}
TOTALS = [["GHA", TOTAL, 2022, 21e9], ["GHA", TOTAL, 2023, 33e9], ["KEN", TOTAL, 2023, 42e9]]
WHOLE = {("GH", "2022"): 21e9, ("GH", "2023"): 33e9, ("KE", "2023"): 42e9}
PLAIN = ["Country Code", "Series Code", "Year", "Value"]


def by_creditor(outcome):
    assert not outcome.refusal
    return {key[2:4]: value for key, value in outcome.numbers.items()}


def by_year(outcome):
    assert not outcome.refusal
    return {(key[2], key[4]): value for key, value in outcome.numbers.items()}


def totals_beside(heading, cells, first=False):
    rows = zip([PLAIN, *TOTALS], [heading, *cells], strict=True)
    return [[cell, *row] if first else [*row, cell] for row, cell in rows]


@pytest.mark.parametrize(
    "headings",
    [
        "entity_id,counterpart_id,series_id,year,value",
        "geography_id,counterpart_code,indicator_code,time,OBS_VALUE",
        "economy,counterpart_area,series,period,amount",
        "debtor,creditor,indicator,year,data",
        "CountryCode,CounterpartAreaCode,SeriesCode,Year,Value",
        "debtor.country.iso3,Creditor Country Code,Indicator.ID,date,value",
        "Country Code,Counterpart Country Code,Indicator Code,Time Period,Value",
        "borrower,lender,series,year,amount",
    ],
)
@pytest.mark.parametrize("step", [1, -1])
def test_debt_by_creditor_loads_under_any_words_for_its_roles(headings, step, save):
    rows = [row[::step] for row in [headings.split(","), *LOANS]]
    assert by_creditor(load(save(rows))) == OWED


def test_the_cells_say_which_of_a_roles_columns_has_the_codes(save):
    text = (
        "Counterpart-Area;Country;Series;country_id;economy;counterpart_area;series;time;Time;value"
        "\n"
        f"China;Gold Coast;Some label;156;GHA;730;{BILATERAL};YR2023;2023;370000000\n"
        f"France;Senegal;Some label;124;SEN;4;{BILATERAL};YR2023;2023;950000000\n"
    )
    assert by_creditor(load(save(text))) == OWED


def test_creditors_may_head_the_columns(save):
    rows = [["Country Code", "Series Code", "Time", "China [730]", "France [004]"]]
    rows += [["GHA", BILATERAL, 2023, 37e7, ".."], ["SEN", BILATERAL, 2023, "..", 95e7]]
    assert by_creditor(load(save(rows))) == OWED


@pytest.mark.parametrize(
    "heading",
    [
        "DTDODDECTCD",
        "dt_dod_dect_cd",
        "externaldebtstockstotaldodcurrentusdtdoddectcd",
        f"World [WLD] - External debt [{TOTAL}]",
    ],
)
def test_a_series_may_head_a_column_without_its_dots(heading, save):
    rows = [["countrycode", "year", heading], *([c, year, usd] for c, _, year, usd in TOTALS)]
    assert by_year(load(save(rows))) == WHOLE


@pytest.mark.parametrize("heading", ["log_DTDODDECTCD", f"China [730] - Debt [{TOTAL}]"])
def test_but_not_with_words_that_make_it_another(heading, save):
    assert load(save([["economy", "year", heading], ["GHA", 2023, 33e9]])).refusal


@pytest.mark.parametrize("heading", ["YR2024", "X2024..YR2024.", "x2024_yr2024", "2024YR2024"])
def test_a_year_may_head_a_column_as_programs_write_it(heading):
    assert parse_heading(heading).label("years") == "2024"


@pytest.mark.parametrize(
    "heading", ["counterpart", "counterpart_id", "creditor", "CounterpartAreaCode", "Lender name"]
)
@pytest.mark.parametrize(("one", "world"), [("730", "WLD"), ("China", "World"), ("CHN", "WLD")])
def test_only_the_worlds_rows_are_a_whole_debt(heading, one, world, save):
    assert by_year(load(save(totals_beside(heading, [one, world, one])))) == {("GH", "2023"): 33e9}
    refusal = load(save(totals_beside(heading, [one] * 3))).refusal
    assert f"single creditors: its column {heading!r} has {one!r}" in refusal


@pytest.mark.parametrize("first", [False, True])
@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("owed_to", ["China"] * 3),
        ("Gläubiger", ["CHN", "CHN", "FRA"]),
        ("source", ["World", "World", "China"]),
        ("cp", ["730"] * 3),
        ("cp", [4, 730, 905]),
        ("cp", ["004", "730", "905"]),
        ("holder", ["World Bank-IDA"] * 3),
        ("holder", ["Bondholders"] * 3),
        ("to", ["Asian Dev. Bank", "Chine", "Chine"]),
        ("source_code", ["730"] * 3),
        ("creditor_type", ["official"] * 3),
        ("country", ["China"] * 3),
        ("in", ["USD millions"] * 3),
        ("currency", ["EUR"] * 3),
        ("quarter", [2, 2, 4]),
        ("date", ["2022Q4", "2023Q1", "2023Q4"]),
    ],
)
def test_a_column_that_could_change_the_meaning_is_named(heading, cells, first, save):
    assert f"its column {heading!r}" in load(save(totals_beside(heading, cells, first))).refusal


def test_so_are_creditors_in_place_of_row_numbers_and_in_a_title(save):
    assert "its column 1," in load(save(totals_beside("", [730] * 3, first=True))).refusal
    assert "'Creditor: China'" in load(save([["Creditor:", "China"], PLAIN, *TOTALS])).refusal
    assert by_year(load(save([["Counterpart-Area: World"], PLAIN, *TOTALS]))) == WHOLE


def test_so_is_a_further_dimension(save):
    rows = [[*PLAIN, "sector"], [*TOTALS[0], "public"], [*TOTALS[0][:3], 5e9, "private"]]
    assert "its column 'sector'" in load(save(rows)).refusal


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Unnamed: 0", [1, 2, 3]),
        ("", [3, 1, 2]),
        ("region", ["Sub-Saharan Africa"] * 3),
        ("lending", ["IDA", "IDA", "Blend"]),
        ("capital", ["Accra", "Accra", "Nairobi"]),
        ("nation", ["Ghana", "Ghana", "Kenya"]),
        ("iso3n", [288, 288, 404]),
        ("ifs", [652, 652, 664]),
        ("source", ["World Bank"] * 3),
        ("decimal", [1] * 3),
        ("Time", ["YR2022", "YR2023", "YR2023"]),
        ("ok", ["Yes"] * 3),
        ("OBS_CONF", ["PU"] * 3),
        ("currency", ["USD"] * 3),
        ("quarter", [4] * 3),
        ("lastupdated", ["2025-06-30"] * 3),
        ("footnote", ["Estimate", "", "Includes arrears to China"]),
    ],
)
def test_a_column_that_changes_nothing_is_passed_over(heading, cells, save):
    assert by_year(load(save(totals_beside(heading, cells, first=True)))) == WHOLE


@pytest.mark.parametrize(
    ("text", "lacking"),
    [
        (f"pays,series,year,value\nGHA,{TOTAL},2023,33e9", "COUNTRY_CODE"),
        (f"country_id,series,year,value\n156,{TOTAL},2023,33e9", "COUNTRY_CODE"),
        (f"iso3,var,year,value\nGHA,{GDP},2023,33e9", "INDICATOR_CODE"),
        (f"iso3,series,annee,value\nGHA,{TOTAL},2023,33e9", "YEAR"),
        (f"iso3,series,year,usd\nGHA,{TOTAL},2023,33e9", "VALUE"),
        (f"pays,year,{TOTAL}\nGHA,2023,33e9", "COUNTRY_CODE"),
        (f"iso3,series,year,value\nGHA,{BILATERAL},2023,33e9", "COUNTERPART_AREA_CODE"),
        (f"iso3,cp,series,2023\nGHA,730,{BILATERAL},33e9", "COUNTERPART_AREA_CODE"),
        (f"iso3,creditor_iso,series,2023\nGHA,156,{BILATERAL},33e9", "COUNTERPART_AREA_CODE"),
        ("state,year,tier1_usd_mn\nAT,2023,5", "country"),
        ("lender,to,period,local_claims_usd_mn\nAT,IT,2023-Q4,5", "borrower"),
        ("club,member state,from_year\nnordics,SE,2001", "group"),
        ("Country,Year,Debt liabilities\nGhana,2023,33000", "IFS_CODE"),
        ("IFS_Code,Year,Debt liabilities (flow)\n652,2023,33000", "DEBT_LIABILITIES"),
    ],
)
def test_a_table_that_nearly_fits_is_told_what_it_lacks(text, lacking, save):
    assert f"lacks the column {lacking}" in load(save(text + "\n")).refusal


@pytest.mark.parametrize("write", [xls, xlsx])
@pytest.mark.parametrize(
    "headings",
    [("IFS id", "Debt liabilities (stock)"), ("ifscode", "Debt liabilities ")],
)
def test_older_editions_of_the_wealth_of_nations_load(headings, write, save):
    rows = [["Year", *headings, "Portfolio debt liabilities"], [2021, 379, 150_250.5, 7]]
    outcome = load(save(write({"Readme": [["About", "the data"]], "Data": rows})))
    assert by_year(outcome) == {("VG", "2021"): 150_250.5e6}


@pytest.mark.parametrize("in_bulk", [False, True])
def test_a_folder_named_like_a_partition_is_no_column(in_bulk, save, tmp_path, monkeypatch):
    (folder := tmp_path / "year=2024" / "period=x").mkdir(parents=True)
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    rows = [["Country Code", "Counterpart-Area Code", "Series Code", "Year", "Value"], *LOANS]
    assert by_creditor(load(save(rows), in_bulk=in_bulk)) == OWED
