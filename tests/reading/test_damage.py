"""A cut, damaged or reordered file gives the clean file's numbers or a refusal, never others.

FINDEP_DAMAGE_ROUNDS=3 tries every kind of damage on every layout, three times over.
"""

import copy
import os
import random
import re

import pytest

from loaders.errors import UserError
from loaders.reading.loans import read_loans
from tests.reading import damage
from tests.reading.trials import load
from tests.support.tables import MESSAGES, TABLES

ROUNDS = int(os.environ.get("FINDEP_DAMAGE_ROUNDS", "0"))
FIRST_ROUND = int(os.environ.get("FINDEP_DAMAGE_SEED", "0"))


def numbers(path, table=None):
    """None for a refusal. A long table must fare the same inside DuckDB as in the row loop."""
    if table and table.has_loans:
        try:
            return _unquoted(read_loans(path).loans)
        except UserError:
            return None
    outcome = load(path)
    if table and any(heading.upper().startswith("OBS_VALUE") for heading in table.header):
        assert load(path, in_bulk=True) == outcome
    return None if outcome.refusal else _unquoted(outcome.numbers.items())


def _unquoted(results):
    """A quote that becomes part of a user's own name or title changes no number."""
    return sorted(re.sub(r'[" ]', "", str(result)) for result in results)


def trials(name):
    if ROUNDS:
        return [(harm, FIRST_ROUND + n) for harm in damage.DAMAGE for n in range(ROUNDS)]
    start = 3 * list(TABLES).index(name)
    return [(damage.DAMAGE[(start + n) % len(damage.DAMAGE)], 0) for n in range(3)]


@pytest.mark.parametrize("name", TABLES)
def test_a_damaged_table_gives_the_clean_numbers_or_a_refusal(name, save):
    clean = numbers(save(damage.text(TABLES[name])), TABLES[name])
    assert clean
    faults = []
    for harm, seed in trials(name):
        rng, table = random.Random(f"{name} {harm.__name__} {seed}"), copy.deepcopy(TABLES[name])
        if rng.random() < 0.5:
            damage.reorder(rng, table)
        path = save(harm(rng, table))
        if numbers(path, table) not in ([clean] if harm is damage.reordered else [clean, None]):
            faults.append(f"{harm.__name__} {seed}: {path}")
    assert not faults


@pytest.mark.parametrize("name", MESSAGES)
def test_a_damaged_message_gives_the_clean_numbers_or_a_refusal(name, save):
    clean, rng = numbers(save(MESSAGES[name])), random.Random(FIRST_ROUND)
    assert clean
    for _ in range(20 * ROUNDS or 6):
        path = save(damage.damaged_message(rng, MESSAGES[name]))
        assert numbers(path) in (clean, None), path


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("weo_legacy", "\t2022\t2023", "\t\t2023", "column 6 has no heading, but holds '471.500'"),
        ("databank", "Scale (Precision)", "", "column 4 has no heading"),
        ("trade_panel", "Exports (TXG_FOB_USD)", "", "column 4 has no heading"),
        ("country_inputs", "year", "", "column 2 has no heading, but holds '2023'"),
        ("scenarios", "sector", "", "column 4 has no heading, but holds 'all'"),
        ("trade_panel", "Exports (TXG_FOB_USD),Status", "Status,E (TXG_FOB_USD)", "for a status"),
        ("trade_panel", "(TXG_FOB_USD)", '(TXG_FOB_USD)"', "row 1 has a stray quote"),
        ("bis_api", "N,USD,6,2024-Q4,2500.5", 'N",USD,6,2024-Q4,2500.5', "row 6 has a stray quote"),
        ("loans", "Elm,Oak", 'Elm",Oak', "row 5 has a stray quote"),
        ("loans", "Ash,Elm", 'Ash,"Elm', "a quote in row 2 runs into another cell"),
        ("legacy_trade", '"TMG_CIF_USD",', "", "row 5 has 7 cells where the other rows have 8"),
        ("trade_panel", ",3500000,,", ",3500000,,7,", "row 4 has 10 cells where"),
        ("bank_positions", "130.5,", "", "row 3 has 5 cells where"),
        ("loans_of_numbered_banks", "3,21,", "3,", "row 3 has 5 cells where"),
        ("loans_of_numbered_banks", "year\n", "year", "header has more cells than any row"),
        ("loans_of_numbered_banks", "target,", "target,,", "header has more cells than any row"),
        ("country_inputs", "30000,170000\n", "30", "row 5 has 5 cells where"),
        (
            "datamapper",
            '1799.5,no data\nEuro area,14200.5,15700.5\n,,\n"©IMF, 2025",,\n',
            "",
            "row 3",
        ),
        ("loan_matrix", "r,35,13,0\n", "", "row 4 has 1 cells"),
        ("trade_of_one_reporter", ",Austria,,\n", "", "headed 'Direction of Trade"),
    ],
)
def test_the_refusal_names_the_damage(name, old, new, message, scratch, save):
    text = damage.text(TABLES[name]).decode()
    assert text.count(old) == 1
    with pytest.raises(UserError, match=message):
        (read_loans if TABLES[name].has_loans else scratch.load)(save(text.replace(old, new)))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (",country,tier1_usd_mn\n540000,AT,95000\n170000,GR,30000\n", "column 1 has no heading"),
        ('lender,borrower,period,local_claims,g"uarantees\nAT,CZ,2024-Q3,6,1\n', "stray quote"),
        ("Country Code,Series Code,Scale,2021\nAUT,GFDD.SI.04,,85\n,,", "row 3 has 3 of the"),
        ('lender,borrower,amount\nAsh,Elm,7\nAsh"Fir, Ltd",21\n', "row 3 runs into another"),
        (
            "COUNTRY,DATAFLOW,INDICATOR,FREQUENCY,TIME_PERIOD,OBS_VALUE\n"
            "IMF.RES:WEO(9.0.0),AUT,NGDPD,A,2022,471000000000\n",
            "none of its countries",
        ),
        (
            "DATAFLOW,COUNTRY,INDICATOR,COUNTERPART_COUNTRY,FREQUENCY,TIME_PERIOD,OBS_VALUE\n"
            "IMF.STA:IMTS,AUT,XG_FOB_USD,AUT.XG.FOB.USD.ITA.A,A,2022,13500000\n",
            r"none of its countries.*AUT\.XG",
        ),
        ("Country Code,Series Code,x,2020,2021,\nAUT,GFDD.SI.04,85,86,\n", "leaves '2021' empty"),
        (",country,spread_bp\n12,AT,95\n,IT,150\n3,GR,30\n", "column 1 has no heading"),
        ("scenario,target,loss_rate,title0.15,n\ns,GR,0.6,One\n", "more cells than any row"),
        (",id,source,target,weight,year\n101,1,2,70.5,2023\n", "more cells than any row"),
    ],
)
def test_damage_that_looks_like_a_habit_is_refused(text, message, scratch, save):
    has_loans = "amount" in text or "weight" in text
    with pytest.raises(UserError, match=message):
        (read_loans if has_loans else scratch.load)(save(text))


def test_a_column_of_countries_with_none_that_is_known_is_refused(scratch, save):
    text = "Country code,DB Year,Recovery rate (cents on the dollar)\n1.1,2019,80\n1.8,2019,65\n"
    with pytest.raises(UserError, match=r"none of its countries.*1\.1 \(1 figure\)"):
        scratch.load(save(text))


def test_an_observation_that_lacks_a_dimension_is_refused(scratch, save):
    with pytest.raises(UserError, match="observation 1 lacks SECTOR"):
        scratch.load(save(MESSAGES["imf_xml"].replace(b' SECTOR="S1"', b"", 1)))


def test_an_element_that_has_become_text_is_refused(scratch, save):
    with pytest.raises(UserError, match="lost its opening <"):
        scratch.load(save(MESSAGES["bis_generic_xml"].replace(b"<g:ObsV", b"g:ObsV", 1)))


def test_short_rows_and_remarks_that_people_type_load_with_a_note(save):
    outcome = load(save("country,,spread_bp,rating\nAT,ask Eva,30,AA\nIT,,150\nES,,90\nFR,,60,A\n"))
    assert sorted(outcome.numbers.values()) == [16, 19, 30, 60, 90, 150]
    assert "Column 2 has no heading" in outcome.notes
    assert "2 rows, from row 3, have fewer cells" in outcome.notes
