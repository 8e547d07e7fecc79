"""The seeds against their sources, and the slips in them that a build must refuse."""

import csv
import gzip
from collections import defaultdict

import pycountry
import pytest

from loaders.values.areas import area_named, area_of, read_seed
from tests.support.running import Scratch
from tests.support.shared import shared, shared_rows

COUNTRIES = {row["country_code"]: row for row in read_seed("country_list")}


def members(column, value="true"):
    return {code for code, row in COUNTRIES.items() if row[column] == value}


def test_alpha_codes_are_isos():
    for country in pycountry.countries:
        ours = COUNTRIES[area_of(country.alpha_2).code]
        assert (ours["iso2"], ours["iso3"]) == (country.alpha_2, country.alpha_3)
        assert area_of(country.alpha_3) == area_of(country.alpha_2)
        assert ours["is_former"] == "false"
    withdrawn = {(state.alpha_2, state.alpha_3) for state in pycountry.historic_countries}
    assert {(COUNTRIES[c]["iso2"], COUNTRIES[c]["iso3"]) for c in members("is_former")} <= withdrawn


def assert_names_agree(named_codes, at_least):
    """Wherever findep knows a publisher's name for a country, it is that of the code beside it."""
    known = [(name, code) for name, code in named_codes if area_named(name) in COUNTRIES]
    assert [(name, code) for name, code in known if area_named(name) != area_of(code).code] == []
    assert len(set(known)) >= at_least


def test_names_are_isos():
    assert_names_agree([(country.name, country.alpha_3) for country in pycountry.countries], 235)


def test_names_are_those_of_the_bis_and_the_world_bank():
    rows = shared_rows("codes/bis_areas_2026.csv")
    assert_names_agree([(row["name"], row["code"]) for row in rows], 200)
    with gzip.open(shared("history/world_bank_wdi_2026_databank.csv.gz"), "rt") as file:
        assert_names_agree([row[:2] for row in csv.reader(file) if len(row) > 1], 210)


def test_creditor_codes_are_the_world_banks():
    rows = [row for row in shared_rows("debt/ids_counterparts.csv") if row["code"] != "WLD"]
    for row in rows:
        area = area_of(f"IDS{row['code']}")
        if row["iso3"]:
            assert area == area_of(row["iso3"]), row
        else:
            assert area.kind == ("multilateral" if row["kind"] == "multilateral" else "residual"), (
                row
            )
    assert len(rows) > 290


def test_the_euro_area_is_the_eu_less_six_members():
    assert members("is_euro_area") == members("is_eu27") - {"CZ", "DK", "HU", "PL", "RO", "SE"}


def test_groups_have_their_known_sizes_and_end_as_the_country_list_has_them(scratch):
    found = defaultdict(set)
    for row in scratch.model("group_members"):
        found[row["group_code"], row["year"]].add(row["country_code"])
    sizes = {
        "eu": {1972: 6, 1973: 9, 1981: 10, 1986: 12, 1995: 15, 2004: 25, 2012: 27, 2013: 28},
        "euro_area": {1998: 0, 1999: 11, 2001: 12, 2008: 15, 2011: 17, 2015: 19, 2025: 20},
        "nato": {1981: 15, 1998: 16, 1999: 19, 2004: 26, 2009: 28, 2020: 30, 2023: 31, 2024: 32},
        "brics": {2009: 4, 2023: 5, 2024: 9, 2025: 10},
        "g7": {1975: 6, 2026: 7},
    }
    assert {g: {year: len(found[g, year]) for year in sizes[g]} for g in sizes} == sizes
    assert found["eu", 2019] - found["eu", 2020] == {"GB"}
    assert found["eu", 2020] == found["eu27", 1970] == members("is_eu27")
    assert found["euro_area", 2026] == members("is_euro_area")
    assert found["eu", 2024] - found["nato", 2024] == {"AT", "CY", "IE", "MT"}
    assert found["emerging", 1990] == members("economy_group", "emerging")
    assert found["g7", 2024] < found["advanced", 2024] == members("economy_group", "advanced")
    assert found["world", 2024] == set(COUNTRIES)


def swap(table, column, one, other):
    return (
        f"update seeds.{table} set {column} = if({column} = '{one}', '{other}', '{one}') "
        f"where {column} in ('{one}', '{other}')"
    )


def change(setting, code):
    return f"update seeds.country_list set {setting} where country_code = '{code}'"


@pytest.fixture(scope="module")
def problems_after():
    scratch = Scratch()

    def problems(*statements):
        scratch.con.begin()
        for statement in statements:
            scratch.con.execute(statement)
        found = " ".join(row["problem"] for row in scratch.model("int_seed_problems"))
        scratch.con.rollback()
        return found

    return problems


@pytest.mark.parametrize(
    ("slip", "problem"),
    [
        (swap("area_codes", "code", "SVK", "SVN"), "SVK is SK in country_list, but SI in area_c"),
        (swap("area_codes", "code", "936", "961"), "SK has the code 936 in checked_areas, but"),
        (swap("area_codes", "code", "IDS001", "IDS002"), "AT has the code IDS001"),
        (swap("area_codes", "note", "UNESCO", "UNICEF"), "is called UNESCO"),
        (swap("country_list", "iso3", "SVK", "SVN"), "SVN is SK in country_list, but SI"),
        (swap("country_list", "name", "Slovakia", "Slovenia"), "SK is called Slovakia"),
        (change("other_names = null", "SK"), "SK is called Slovak Republic"),
        (change("other_names = 'UAE'", "AT"), "UAE is the name of two countries"),
        (change("economy_group = 'advanced'", "PL"), "PL is in emerging in checked_areas"),
        (change("economy_group = 'emerging'", "KY"), "KY is in emerging in country_list"),
        (change("is_eu27 = true", "NO"), "NO is in eu27 in country_list"),
        (change("is_euro_area = false", "HR"), "HR is in euro_area in checked_areas"),
        ("delete from seeds.financial_centres where country_code = 'KY'", "KY is in offshore_c"),
        ("delete from seeds.area_codes where code = 'TX983'", "TX983 has the code TX983"),
        ("update seeds.area_codes set kind = 'residual' where code = '5A'", "kind aggregate"),
        ("insert into seeds.area_codes values ('QQ', 'SK', 'residual', '')", "SK is of two kinds"),
        (swap("group_memberships", "from_year", "2014", "2015"), "euro_area has LV in 2014- in"),
        (swap("group_memberships", "country_code", "SK", "SI"), "euro_area has SK in 2009-"),
        ("update seeds.group_memberships set to_year = null", "eu has GB in 1973-2019"),
        ("delete from seeds.group_memberships where country_code = 'JP'", "g7 has JP"),
        (swap("group_list", "name", "G7", "BRICS"), "g7 is called G7"),
        ("update seeds.group_list set other_names = 'Eurozone'", "one group is called Eurozone"),
        ("insert into seeds.group_list (group_code) values ('chad')", "Chad is the name of both"),
        ("insert into seeds.group_list (group_code) values ('ca')", "CA is the name of both"),
    ],
)
def test_a_slip_in_a_seed_is_named(problems_after, slip, problem):
    assert problem in problems_after(slip)


def test_a_row_adds_a_code_a_name_a_country_a_centre_or_a_member(problems_after):
    assert not problems_after(
        "insert into seeds.area_codes values ('SLK', 'SK', 'country', 'ours')",
        "insert into seeds.area_codes values ('G7X', 'G7X', 'aggregate', 'ours')",
        change("other_names = other_names || '|Slovensko'", "SK"),
        "insert into seeds.country_list (country_code, name, economy_group) "
        "values ('QQ', 'Ruritania', 'emerging')",
        "insert into seeds.financial_centres values ('NL', 'fund')",
        "insert into seeds.group_memberships values ('eu', 'ME', 2028, null)",
    )
