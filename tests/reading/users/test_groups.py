"""The user's own table of groups."""

import pytest

from loaders.errors import Unrecognised, UserError
from loaders.landing.loads import undo
from loaders.reading.users.groups import loaded_groups
from loaders.sources.user_groups import SOURCE

HEADER = ",".join(SOURCE.template)
NORTH = f"{HEADER}\nNorth,Estonia,,\nnorth,LVA,2004,\nNorth,LT,,2010\nASEAN+3,JP,1997,2020\n"


def members(scratch, group, year):
    rows = scratch.model("group_members", f"group_code = '{group}' and year = {year}")
    return [row["country_code"] for row in rows]


def test_members_count_in_their_own_years(scratch, save):
    scratch.load(save(NORTH + "North,EE,,\nNorth,LT,2020,present\n"))
    assert [members(scratch, "north", year) for year in (2003, 2010, 2011, 2020)] == [
        ["EE", "LT"],
        ["EE", "LT", "LV"],
        ["EE", "LV"],
        ["EE", "LT", "LV"],
    ]
    assert loaded_groups(scratch.con) == {"asean_plus_3": "ASEAN+3", "north": "North"}
    audit = {row["outcome"]: row["rows"] for row in scratch.model("load_audit")}
    assert audit == {"kept": 5, "repeated": 1}


def test_a_corrected_table_removes_a_member_and_leaves_other_groups(scratch, save):
    scratch.load(save(NORTH), save("Group;Country;Note\nNORTH;EE;ours\nNORTH;FI;\n"))
    assert members(scratch, "north", 2005) == ["EE", "FI"]
    assert members(scratch, "asean_plus_3", 2005) == ["JP"]
    undo(scratch.con)
    assert members(scratch, "north", 2005) == ["EE", "LT", "LV"]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("Georgia,AM,,", r"row 6, column group: 'Georgia' already names a country \(GE\)"),
        ("usa,CA,,", "already names a country"),
        ("Euro zone,DE,,", r"already names a group that findep knows \(euro_area\)"),
        ("CN+HK,MO,,", "already names a group"),
        (",DE,,", "the group has no name"),
        ("North,Finnland,,", r"(?s)row 6, column country: .*Did you mean Finland"),
        ("North,G7,,", "'G7' is a group"),
        ("North,,2004,", "the country is empty"),
        ("North,FI,2010,2009", "row 6, column to_year: the years run backwards, from 2010 to 2009"),
        ("North,FI,95,", "column from_year: '95' is not a year"),
    ],
)
def test_a_bad_row_is_named_and_nothing_is_loaded(scratch, save, row, message):
    with pytest.raises(UserError, match=message):
        scratch.load(save(NORTH + row))
    assert scratch.rows("from raw.loads") == scratch.rows("from raw.user_groups") == []


@pytest.mark.parametrize(
    ("heading", "message"),
    [("year", "Name it from_year or to_year"), ("form_year", "Did you mean from_year")],
)
def test_years_under_another_heading_are_not_ignored(scratch, save, heading, message):
    with pytest.raises(UserError, match=message):
        scratch.load(save(f"group,country,{heading}\nNorth,EE,2004\n"))


def test_other_tables_with_a_group_and_a_country_are_not_taken_for_groups(scratch, save):
    with pytest.raises(Unrecognised):
        scratch.load(save("group,country,population\nNorth,EE,1.37\n"))
    report = scratch.load(save("group,country,year,crisis_probability\nNorth,EE,2024,0.02\n"))
    assert [load.reading.source for load in report.landed] == ["country_inputs"]
