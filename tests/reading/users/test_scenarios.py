"""Users' own named scenarios, from the table to the models that the scenarios read."""

import pytest

from loaders.errors import UserError
from loaders.landing import loads
from loaders.sources.user_scenarios import SOURCE
from loaders.values.shocks import place_codes

HEADER = "scenario,target,sector,loss_rate"


def shocks(scratch):
    return [tuple(row.values()) for row in scratch.model("int_user_scenario_shocks")]


def test_every_column_of_the_template_reaches_its_model(scratch, save):
    title = "=1+1 <b>it's {{ x }}</b>"
    rates = [0.1, "4%", 0.3, 0.45, 0.25, 0.6, 0.05]
    rows = [
        ["mine", title, "2024Q3", "Greece", "", "30%", "", *rates, "", ""],
        [
            "Mine",
            "",
            "30/09/2024",
            "Euro area",
            "Bank",
            0.2,
            "us;GBR",
            *[""] * 7,
            "Downstream",
            "yes",
        ],
        ["alone", "", "", "", "", "", "NA", *[""] * 9],
    ]
    (landed,) = scratch.load(save([SOURCE.template, *rows])).landed
    alone, mine = scratch.model("int_user_scenarios")
    assert list(mine) == [c for c in SOURCE.template if c not in ("target", "sector", "loss_rate")]
    assert list(mine.values()) == [
        *("mine", title, "2024-Q3", "GB US", 0.1, 0.04, 0.3, 0.45, 0.25, 0.6, 0.05),
        *("downstream", True),
    ]
    assert list(alone.values()) == ["alone", None, None, "NA", *[None] * 9]
    assert shocks(scratch) == [("mine", "EL", "all", 0.3), ("mine", "euro_area", "banks", 0.2)]
    assert len(landed.reading.notes) == 1
    audit = {row["outcome"]: (row["rows"], row["rows_read"]) for row in scratch.model("load_audit")}
    assert audit == {"kept": (15, 16), "repeated": (1, 16)}


def test_a_later_load_replaces_a_scenario_whole_until_it_is_undone(scratch, save):
    first = f"{HEADER},description\na,IT,all,0.3,Old\na,FR,all,0.1,\nb,ES,all,0.2,\n"
    scratch.load(save(first), save(f"{HEADER}\na,PT,all,0.4\n"))
    assert shocks(scratch) == [("a", "PT", "all", 0.4), ("b", "ES", "all", 0.2)]
    assert [row["title"] for row in scratch.model("int_user_scenarios")] == [None, None]
    loads.undo(scratch.con)
    assert [shock[1] for shock in shocks(scratch)] == ["FR", "IT", "ES"]
    assert [row["title"] for row in scratch.model("int_user_scenarios")] == ["Old", None]


@pytest.mark.parametrize(
    ("column", "text", "message"),
    [
        ("scenario", "", "the name is empty"),
        ("scenario", "trigger: US", "its own runs"),
        ("target", "Itly", "Did you mean Italy.*Groups"),
        ("target", "", "has no target"),
        ("loss_rate", "", "has no loss_rate"),
        ("loss_rate", "30", "out of range"),
        ("sector", "firms", "not a sector"),
        ("period", "2024-05", "not a quarter"),
        ("failed_countries", "DE and FR", "not a country"),
        ("failed_countries", ";", "not a country"),
        ("target", "CN+Honk Kong", "Did you mean Hong Kong"),
        ("minimum_capital_ratio", "0", "out of range"),
        ("minimum_leverage_ratio", "3", "out of range"),
        ("fire_sale_discount", "100%", "out of range"),
        ("home_loss_share", "-0.1", "out of range"),
        ("interbank_share", "half", "not a usable number"),
        ("scenario_exposure", "upstream", "not an exposure"),
        ("fill_missing_pairs", "maybe", "neither true nor false"),
    ],
)
def test_an_impossible_cell_is_refused_by_row_and_column(column, text, message, scratch, save):
    row = {"scenario": "a", "target": "IT", "loss_rate": "0.3"} | {column: text}
    with pytest.raises(UserError, match=f"(?s)row 2, column {column}: .*{message}"):
        scratch.load(save([list(row), list(row.values())]))
    assert scratch.rows("from raw.loads") == []


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f"{HEADER}\na,IT,,0.3\na,Italy,all,0.4\n", "row 3, column loss_rate.*'0.3' in row 2"),
        (f"{HEADER},period\na,IT,,0.3,2023-Q4\na,FR,,0.4,latest\n", "row 3, column period"),
        (f"{HEADER},title\na,IT,,0.3,\nb,,,,Calm\n", "row 3.*nothing happens in 'b'"),
        (f"{HEADER},home_los_share\na,IT,,0.3,0.1\n", "Did you mean home_loss_share"),
        (f"{HEADER},year\na,IT,,0.3,2019\n", "Did you mean period"),
        ("scenario,target,loss_rate (%)\na,IT,0.5\n", "is in per cent"),
        (",".join(SOURCE.template) + "\n", "no rows"),
        (f"{HEADER},title\na,IT,,0.3,Кризис\n".encode("cp1251"), "encoding is ambiguous.*row 2"),
    ],
)
def test_a_table_at_odds_with_itself_is_refused(content, message, scratch, save):
    with pytest.raises(UserError, match=f"(?s){message}"):
        scratch.load(save(content))


@pytest.mark.parametrize(
    "text", ["US KR", "kor, usa", "Korea, Republic of; United States", "South Korea, US, US"]
)
def test_countries_are_listed_in_several_ways(text):
    assert place_codes(text) == ["KR", "US"]


def test_groups_stand_where_countries_do_once_they_are_loaded(scratch, save):
    table = save(f"{HEADER},failed_countries\na,My Club + China,,0.3,G7; my club\n")
    with pytest.raises(UserError, match="'my club' is not a country or a group"):
        scratch.load(table)
    scratch.load(save("group,country\nMy club,IT\nMy club,PL\n"), table)
    assert shocks(scratch) == [("a", "my_club+CN", "all", 0.3)]
    assert scratch.model("int_user_scenarios")[0]["failed_countries"] == "g7 my_club"
