"""Countries and groups as people name them."""

import pytest

from findep.answers.places import resolve, resolve_all
from loaders.errors import UserError
from loaders.values.groups import place_code
from tests.support.running import Scratch

OWN = {"baltics": "Baltics", "asean_plus_3": "ASEAN+3"}


@pytest.mark.parametrize(
    ("code", "texts"),
    [
        ("EL", ["Greece", "gr", "GRC", "EL+Greece"]),
        ("eu", ["EU", "the European Union"]),
        ("eu27", ["EU-27", "eu27", "EU 27", "eu_27"]),
        ("euro_area", ["euro area", "Euro-Area", "eurozone", "euro zone"]),
        ("g7", ["G-7", " g7 "]),
        ("emerging", ["Emerging markets", "emerging"]),
        ("advanced", ["advanced economies"]),
        ("CN+HK+MO", ["cn+hk+mo", "China + HKG + Macao + CN"]),
        ("RS+ME", ["Serbia+Montenegro"]),
        ("g7+AU+baltics", ["G7+Australia+BALTICS"]),
        ("asean_plus_3", ["ASEAN+3", "asean + 3", "asean_plus_3"]),
    ],
)
def test_each_spelling_gives_one_code(code, texts):
    assert {place_code(text, OWN) for text in texts} == {code}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("brix", r"Did you mean BRICS \(brics\)"),
        ("baltic", r"Did you mean Baltics \(baltics\)"),
        ("CN+Hong Kog", r"(?s)'Hong Kog' is not a country or a group.*Hong Kong.* \(HK\)"),
        ("opec", "Groups: advanced, brics, .*, baltics"),
        ("CN+", "lacks a name"),
        ("", "is not a country or a group"),
    ],
)
def test_an_unknown_place_gets_a_suggestion(text, message):
    with pytest.raises(UserError, match=message):
        place_code(text, OWN)


def test_members_are_those_of_the_year():
    scratch = Scratch()
    scratch.model("group_members", "false")
    con = scratch.con
    con.execute("create schema marts; create table marts.group_members as from group_members")
    joined = resolve(con, "BRICS+Turkey+China")
    assert (joined.name, joined.is_group) == ("BRICS + Türkiye + China", True)
    assert joined.members(con, 2008) == ["CN", "TR"]
    assert joined.members(con, 2015) == ["BR", "CN", "IN", "RU", "TR", "ZA"]
    assert resolve(con, "usa").in_sentence == "the United States"
    assert resolve(con, "EU+usa").in_sentence == "the EU + the United States"
    assert resolve_all(con, ["brics", "LV", "China"], 2009) == ["BR", "CN", "IN", "LV", "RU"]
    with pytest.raises(UserError, match="Euro area has no members in 1998"):
        resolve(con, "eurozone").members(con, 1998)
