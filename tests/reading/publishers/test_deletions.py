"""SDMX's deletes act in order, with wildcards, on this file's rows and on earlier loads."""

import random

import pytest

from loaders.errors import UserError
from loaders.landing.loads import undo
from tests.support import layouts

HEADER = "STRUCTURE,STRUCTURE_ID,ACTION,COUNTRY,INDICATOR,COUNTERPART_COUNTRY,FREQUENCY,"
HEADER += "TIME_PERIOD,OBS_VALUE,STATUS\n"
ITEMS = {"XG_FOB_USD": "exports", "MG_CIF_USD": "imports_cif"}
CELL = "AT,XG_FOB_USD,BE,A,2021"


def message(*rows):
    return HEADER + "".join(f"dataflow,IMF.STA:IMTS(1.0.0),{row}\n" for row in rows)


@pytest.mark.parametrize("seed", range(4))
def test_random_messages_agree_with_replaying_them(seed, scratch, save):
    rng = random.Random(seed)
    choices = [["AT", "IT"], list(ITEMS), ["BE", "FR"], ["A"], ["2021", "2022"]]
    state = {}
    for _ in range(3):
        rows, fresh = [], set()
        for _ in range(25):
            key = tuple(map(rng.choice, choices))
            if rng.random() < 0.2:
                pattern = [code if rng.random() < 0.7 else "" for code in key]
                rows.append(f"D,{','.join(pattern)},,")
                hit = {
                    k for k in state if all(p in ("", c) for p, c in zip(pattern, k, strict=True))
                }
                state = {k: v for k, v in state.items() if k not in hit}
                fresh -= hit
            elif key not in fresh:
                fresh.add(key)
                state[key] = rng.randint(1, 3)
                rows.append(f"R,{','.join(key)},{state[key]}000000,")
        (landed,) = scratch.load(save(message(*rows))).landed
        assert landed.reading.rows_read == landed.cells + landed.reading.outcomes.total()
        assert {k: v for k, v in scratch.cells("imf_imts").items() if v} == {
            (ITEMS[series], one, other, year): v
            for (one, series, other, _, year), v in state.items()
        }


def test_a_value_may_come_back_after_a_delete_but_not_change_without_one(scratch, save):
    with pytest.raises(UserError, match="two different values"):
        scratch.load(save(message(f"R,{CELL},1e6,", "D,IT,,,,,,", f"R,{CELL},2e6,")))
    scratch.load(save(message(f"R,{CELL},1e6,", f"D,{CELL},,", f"R,{CELL},1e6,")))
    assert list(scratch.cells("imf_imts").values()) == [1]


def test_deleting_a_status_keeps_the_value_in_its_own_unit(scratch, save):
    scratch.load(
        save(
            "COUNTRY,INDICATOR,COUNTERPART_COUNTRY,STATUS,SCALE,2021\n"
            "AUT,XG_FOB_USD,BEL,E,Millions,7.5\n"
        )
    )
    scratch.load(save(message(f"D,{CELL},,-")))
    latest = scratch.rows(
        "select value, unit_multiplier, status from raw.imf_imts where load_id = 2"
    )
    assert latest == [{"value": 7.5, "unit_multiplier": 6, "status": None}]


def test_deleting_one_frequency_spares_the_other_and_can_be_undone(scratch, save):
    header = next(layouts.imf_api_30([]))
    scratch.load(save(layouts.imf_api_30(layouts.DEBT_CELLS[:1])))
    before = scratch.cells("imf_pip")
    for frequency, expected in [("S", before), ("A", dict.fromkeys(before))]:
        row = ["dataflow", "IMF.STA:PIP(5.0.0)", "D", "DEU", *[""] * 5, frequency, *[""] * 4]
        scratch.load(save([header, row]))
        assert scratch.cells("imf_pip") == expected
    undo(scratch.con)
    assert scratch.cells("imf_pip") == before


def test_an_xml_data_set_can_delete_a_series(scratch, save):
    scratch.load(save(message(f"R,{CELL},1e6,", f"R,{CELL.replace('BE', 'FR')},2e6,")))
    scratch.load(
        save(
            '<m:StructureSpecificData xmlns:m="urn:m" xmlns:s="urn:s">'
            '<Ref agencyID="IMF.STA" id="IMTS"/><m:DataSet s:action="Delete">'
            '<Series COUNTRY="AUT" INDICATOR="XG_FOB_USD" COUNTERPART_COUNTRY="BEL" FREQUENCY="A"/>'
            "</m:DataSet></m:StructureSpecificData>"
        )
    )
    assert {key[2]: v for key, v in scratch.cells("imf_imts").items()} == {"BE": None, "FR": 2}
