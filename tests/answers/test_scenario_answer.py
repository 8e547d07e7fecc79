"""Questions about scenarios: comparisons, named ones run again, and no option that is ignored."""

import csv
import io
import json

import duckdb
import pytest

from findep.answers.scenario_answer import answer
from findep.cli import app
from findep.warehouse import opening
from loaders.errors import UserError
from loaders.sql import SETTINGS

CRISIS, SEVERE = "italy_banking_crisis", "italy_uk_severe"
CHANGES = {
    "period": "2023-Q4",
    "by": "round",
    "minimum_capital_ratio": 0.13,
    "minimum_leverage_ratio": 0.5,
    "funding_not_replaced": 0.1,
    "fire_sale_discount": 0.2,
    "interbank_share": 0.6,
    "loss_on_failed_banks": 0.3,
    "home_loss_share": 0.9,
    "exposure": "downstream",
    "fill_missing_pairs": True,
    "max_rounds": 1,
}
BREAKING = {"minimum_capital_ratio", "minimum_leverage_ratio", "fill_missing_pairs", "period"}
SPREADING = {"funding_not_replaced", "fire_sale_discount", "interbank_share", "max_rounds"}


@pytest.fixture(scope="module")
def con(sample_db):
    with opening.reading(sample_db) as connection:
        yield connection


@pytest.fixture
def command(sample_db, capsys):
    def run(options, db=sample_db):
        app(["scenario", *options.split(), "--db", str(db)], standalone_mode=False)
        return capsys.readouterr().out

    return run


@pytest.mark.parametrize(
    ("question", "honoured"),
    [
        ({"name": CRISIS, "by": "lender"}, set(CHANGES)),
        ({"triggers": True}, BREAKING | SPREADING),
        ({"breaking_points": True}, BREAKING | {"exposure"}),
        ({"list_named": True}, set()),
    ],
    ids=["name", "triggers", "breaking points", "list"],
)
def test_each_option_changes_the_rows_or_is_refused(question, honoured, con):
    plain = answer(con, **question).rows
    for option, value in CHANGES.items():
        asked = question | {option: value}
        if option not in honoured:
            with pytest.raises(UserError, match=r"has no use for|lost in full"):
                answer(con, **asked)
        elif option == "max_rounds":
            with pytest.raises(UserError, match="has not converged after 1 round"):
                answer(con, **asked)
        else:
            assert answer(con, **asked).rows != plain, option


def test_a_setting_that_needs_a_shock_is_pointed_out_without_one(con):
    said = "Without a shock, --home-loss-share changes nothing."
    assert said in answer(con, fail="US", home_loss_share=0.2).warnings


def test_a_named_scenario_run_again_keeps_all_that_is_not_changed(con):
    built = answer(con, name=CRISIS)
    again = answer(con, name=CRISIS, home_loss_share=0.2, period="2023Q4")
    own = answer(
        con, shocks={"Italy": 0.3}, loss_on_failed_banks=1, home_loss_share=0.2, period="2023-Q4"
    )
    assert (again.rows, again.warnings, again.settings) == (own.rows, own.warnings, own.settings)
    assert again.settings == built.settings | {"home_loss_share": 0.2, "period": "2023-Q4"}
    assert (
        "with home_loss_share 0.2 in place of 0.5, on the claims of 2023-Q4" in again.runs[0].title
    )
    assert answer(con, name=CRISIS) == built


def test_latest_is_a_change_for_a_scenario_of_a_quarter_that_is_not_loaded(own_db, command):
    with duckdb.connect(own_db, config=SETTINGS) as con:
        con.execute(f"""
            update intermediate.int_scenario_settings set period = '1999-Q1'
            where scenario = '{CRISIS}';
            insert into intermediate.int_scenario_problems values ('{CRISIS}', 'No claims.', true)
        """)
    with pytest.raises(UserError, match="is left out"):
        command(f"--name {CRISIS}", own_db)
    assert command(f"--name {CRISIS} --period latest", own_db) == command(f"--name {CRISIS}")


@pytest.mark.parametrize("by", ["borrower", "lender", "round"])
def test_two_scenarios_have_the_rows_of_each_alone(by, con, command):
    both = answer(con, name=[SEVERE, CRISIS], by=by)
    for name in (SEVERE, CRISIS):
        alone = answer(con, name=name, by=by)
        rows = [row for row in both.rows if row["scenario"] == name]
        assert len(rows) == len(alone.rows) > 0
        assert all({"scenario": name} | row in rows for row in alone.rows)
        assert both.settings[name] == alone.settings
        assert all(any(said in each for each in both.warnings) for said in alone.warnings)
    assert [row["scenario"] for row in both.rows[:2]] == [SEVERE, CRISIS]
    assert both.rows[0]["country_code"] == both.rows[1]["country_code"]

    options = f"--name {SEVERE} --name {CRISIS} --by {by}"
    assert json.loads(command(f"{options} --format json")) == both.rows
    printed = list(csv.DictReader(io.StringIO(command(f"{options} --format csv"))))
    assert (len(printed), list(printed[0])) == (len(both.rows), list(both.rows[0]))
    assert f"B is {CRISIS}." in command(options)


def test_people_get_a_column_for_each_scenario_and_the_difference(con, command):
    first, second = answer(con, name=[SEVERE, CRISIS]).rows[:2]
    a, b = first["credit_cut_usd_mn"], second["credit_cut_usd_mn"]
    shown = " ".join(command(f"--name {SEVERE} --name {CRISIS}").split())
    assert f"{first['name']} {a:,.0f} {b:,.0f} {b - a:+,.0f}" in shown
    assert "Assumed: home loss share 0 0.5" in shown
    assert "fire sale discount" not in shown
    assert f"Warning: {SEVERE}: The banks of the United Kingdom and Italy were spared" in shown


@pytest.mark.parametrize(
    ("question", "message"),
    [
        ({"shocks": ["IT=0.3"]}, "no loss rates"),
        ({"shocks": {"IT": "a lot"}}, "not a number"),
        ({"shocks": {"IT": float("nan")}}, "not a number"),
        ({"shocks": {"IT": 0.1, "Italy": 0.2}}, "two different"),
        ({"fail": 380}, "Give a name"),
        ({"fail": "US", "home_loss": 0.1}, "no setting 'home_loss'"),
        ({"fail": "US", "interbank_share": True}, "not a number"),
        ({"fail": "US", "fill_missing_pairs": "no"}, "True or False"),
        ({"fail": "US", "max_rounds": 2.5}, "whole number"),
        ({"fail": "US", "exposure": "upstream"}, "claims or downstream"),
        ({"fail": "US", "by": "country"}, "no rows by 'country'"),
        ({"fail": "US", "period": "soon"}, "not a quarter"),
    ],
)
def test_a_wrong_value_from_python_is_a_user_error(question, message, con):
    with pytest.raises(UserError, match=message):
        answer(con, **question)


def test_a_group_of_ones_own_or_written_out_is_its_members(con):
    members = answer(con, shocks=dict.fromkeys(["EE", "LV", "LT"], 0.9), by="lender").rows
    assert any(row["direct_loss_usd_mn"] for row in members)
    for group in ("Baltics", "Estonia + LV+LTU"):
        assert answer(con, shocks={group: 0.9}, by="lender").rows == members
    assert answer(con, shocks={"EU-27": 0.1}).settings["shocks"] == "eu27=0.1"
