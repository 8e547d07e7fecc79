"""A scenario that lacks its data is named and left out, and the others are built."""

import duckdb
import pytest

from findep.warehouse.model_runner import ModelRunner
from loaders.landing.sample import load_sample_if_empty
from loaders.sql import SETTINGS
from tests.support.running import Scratch, findep

HEADER = "scenario,period,target,sector,loss_rate\n"


def problems(scratch):
    return [tuple(row.values()) for row in scratch.model("int_scenario_problems")]


@pytest.fixture
def sample(scratch):
    load_sample_if_empty(scratch.con)
    scratch.con.execute("update raw.loads set is_sample = false")
    return scratch


def test_only_the_scenario_of_a_missing_quarter_is_left_out(sample, save):
    sample.load(save(HEADER + "old,1999-Q1,IT,,0.3\nnew,latest,IT,,0.3\n"))
    assert problems(sample) == [("old", "No guarantor-basis claims are loaded for 1999-Q1.", True)]
    built = {row["scenario"] for row in sample.model("scenario_summary")}
    assert {"new", "italy_30"} <= built
    assert "old" not in built


def test_with_no_claims_at_all_the_users_scenarios_are_named(scratch, save):
    scratch.load(save(HEADER + "own,latest,IT,,0.3\n"))
    assert problems(scratch) == [("own", "No guarantor-basis claims are loaded.", True)]


def test_a_wrong_variable_still_stops_the_build():
    scratch = Scratch(scenario_period="1999-Q1")
    load_sample_if_empty(scratch.con)
    assert ("italy_30", "No guarantor-basis claims are loaded for 1999-Q1.", False) in problems(
        scratch
    )


def test_the_build_and_the_commands_name_it(own_db):
    told = "The scenario 'Old' is left out. No claims."
    with duckdb.connect(own_db, config=SETTINGS) as con:
        con.execute(
            "insert into intermediate.int_scenario_problems values ('Old', 'No claims.', 1)"
        )
        notes = con.execute(ModelRunner(con).render("{{ build_notes() }}")).fetchall()
    assert any(told in note for note in notes)
    listed = findep("scenario", "--list", "--db", own_db)
    assert told in listed.stdout + listed.stderr
    assert told in findep("scenario", "--name", "old", "--db", own_db, ok=False).stderr


def test_a_scenario_that_fails_no_lender_is_left_out_with_the_reason(sample, save):
    sample.load(save("scenario,failed_countries\nchina,China\nitaly,Italy\n"))
    reason = "China cannot be made to fail: its banks are not among the lenders of 2024-Q4."
    assert problems(sample) == [("china", reason, True)]
    assert {row["scenario"] for row in sample.model("scenario_rounds")} & {"china", "italy"} == {
        "italy"
    }
