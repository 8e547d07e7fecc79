"""Scenarios on the BIS's own balance sheets, named scenarios, and the sentences that tell them."""

import pytest

from findep.answers.scenario_story import story, trigger_cautions
from findep.answers.scenarios import NAME, Shock, run_scenario, run_triggers
from findep.warehouse.model_runner import ModelRunner
from loaders.errors import UserError
from loaders.landing.sample import load_sample_if_empty
from tests.support.running import Scratch
from tests.support.shared import shared


@pytest.fixture(scope="module")
def history():
    scratch = Scratch()
    scratch.load(
        *(shared("history") / f"bis_cbs_{n}" for n in ("2005_2024.csv.gz", "totals_2019q3.csv"))
    )
    scratch.model("int_scenario_totals")
    scratch.model("funding_at_risk", "false")
    return scratch


def told(scratch, shocks, period="2019-Q3", **settings):
    shocks = [Shock(target, "all", rate) for target, rate in shocks.items()]
    run_scenario(scratch.con, shocks, period, settings)
    (summary,) = scratch.rows("from scenario_summary")
    _, _, events, cautions = story(scratch.con, NAME, built=False)
    return summary, "\n".join(events), "\n".join(cautions)


def test_losses_in_britain_and_france_bring_down_four_systems(history):
    summary, events, cautions = told(
        history, {"GB": 0.5, "FR": 0.2}, loss_on_failed_banks=0.8, home_loss_share=0.3
    )
    assert summary["failed_lenders"] == "BE, FR, GB, IE"
    assert round(summary["credit_cut_usd_mn"]) == 9_231_792
    assert "Round 1: the banks of the United Kingdom fail" in events
    assert "Lenders cut USD 9.23 trillion" in events
    assert "not passed on" not in cautions
    assert "spared" not in cautions


def test_the_united_states_fails_alike_by_name_and_as_a_trigger(history):
    summary, events, _ = told(history, {}, failed_countries=["US"])
    assert round(summary["credit_cut_usd_mn"]) == 5_511_213
    assert "None of the 17 other systems with capital figures fails." in events
    run_triggers(history.con, "2019-Q3")
    (top, *_) = history.rows("from systemic_importance order by contagion_index desc")
    assert (top["country_code"], round(top["credit_cut_usd_mn"])) == ("US", 5_511_213)
    assert "\n".join(story(history.con, top["scenario"], built=False).events) == events
    first, *_ = trigger_cautions(history.con, built=False)
    assert "Japan, Austria, Portugal, India and Chile could not react" in first


def test_lenders_react_by_leverage_and_indias_equity_is_not_used(history):
    summary, _, cautions = told(history, {"US": 0.2})
    assert round(summary["credit_cut_usd_mn"]) == 1_536_296
    (india,) = history.rows("from scenario_lenders where country_code = 'IN'")
    assert (india["can_react"], india["tier1_usd_mn"], india["has_failed"]) == (False, None, None)
    assert "The banks of the United States were spared at home" in cautions
    assert "Finland 13%, the Netherlands 81%" in cautions
    assert "For want of risk-weighted assets" in cautions


def test_a_gap_in_a_lenders_figures_is_told_only_where_it_has_a_stake(history):
    said = "The published equity of India, 0.4% of assets, is not credible."
    assert said not in told(history, {"US": 0.2})[2]
    assert said in told(history, {"LK": 0.5})[2]


def test_a_country_that_is_no_lender_cannot_fail(history):
    with pytest.raises(UserError, match="China cannot be made to fail"):
        told(history, {"US": 0.2}, failed_countries=["US", "CN"])


def test_the_unseen_amounts_are_what_stand_ins_would_add_at_the_same_deleveraging(history):
    shocks = {"US": 0.2, "BE": 0.5}
    summary, _, _ = told(history, shocks)
    sheds = {r["country_code"]: r["deleveraging"] for r in history.rows("from scenario_lenders")}
    loss = cut = 0
    for pair in history.rows("from missing_pairs where period = '2019-Q3'"):
        if pair["country_code"] not in ("AN", "CS"):  # Both were dissolved long before.
            rate = shocks.get(pair["country_code"], 0)
            loss += rate * pair["nearest_usd_mn"]
            cut += (1 - rate) * (sheds[pair["creditor_code"]] or 0) * pair["nearest_usd_mn"]
    assert min(loss, cut) > 0
    assert (summary["unseen_loss_usd_mn"], summary["unseen_cut_usd_mn"]) == pytest.approx(
        (loss, cut)
    )
    filled, _, cautions = told(history, shocks, fill_missing_pairs=True)
    assert (filled["unseen_loss_usd_mn"], filled["unseen_cut_usd_mn"]) == (0, 0)
    assert "not published" not in cautions


def test_a_failure_that_is_not_passed_on_is_pointed_out(history):
    _, _, cautions = told(history, {"US": 0.25})
    assert "The failure of the banks of Canada was not passed on" in cautions


@pytest.mark.parametrize("period", ["2019-Q2", "2024-Q3"])
def test_a_balance_sheet_serves_neither_earlier_nor_when_too_old(period, history):
    summary, events, cautions = told(history, {"US": 0.2}, period)
    assert summary["credit_cut_usd_mn"] is None
    assert "No lender has both capital and total assets" in events
    assert "The latest in which some do is 2022-Q4." in events
    assert "findep build --vars '{scenario_period: 2022-Q4}'" in events
    assert "not credible" not in cautions
    assert ("have expired" in cautions) == (period == "2024-Q3")


def test_filled_pairs_add_their_stand_ins_to_the_loss(history):
    plain, _, _ = told(history, {"BE": 0.5}, "2013-Q1")
    filled, _, cautions = told(history, {"BE": 0.5}, "2013-Q1", fill_missing_pairs=True)
    missing = history.rows("from missing_pairs where period = '2013-Q1' and country_code = 'BE'")
    assert "NL" in [row["creditor_code"] for row in missing]
    added = filled["direct_loss_usd_mn"] - plain["direct_loss_usd_mn"]
    assert added == pytest.approx(sum(row["nearest_usd_mn"] for row in missing) / 2)
    assert plain["filled_share"] == 0
    assert f"Stand-ins for missing pairs make up {filled['filled_share']:.1%}" in cautions


@pytest.fixture(scope="module")
def sample():
    scratch = Scratch()
    load_sample_if_empty(scratch.con)
    scratch.model("int_scenario_totals")
    scratch.model("funding_at_risk", "false")
    return scratch


@pytest.fixture
def rebuild(sample):
    """Run a statement on the sample, make the scenarios again, and give them by name."""

    def run(statement="", **variables):
        sample.con.execute(statement)
        models = ModelRunner(sample.con, variables)
        models.run("int_scenario_list", "int_scenario_shocks")
        for model in ("int_scenario_totals", "int_scenario_borrowers"):
            models.ref(model)
        assert sample.rows("from int_scenario_problems where not is_left_out") == []
        return {row["scenario"]: row for row in sample.rows("from int_scenario_totals")}

    sample.con.begin()
    yield run
    sample.con.rollback()


def test_a_seed_with_only_the_first_seven_columns_still_runs(rebuild):
    before = rebuild()["italy_uk_severe"]
    after = rebuild("""
        create or replace table seeds.scenarios as select #1, #2, #3, #4, #5, #6, #7
        from seeds.scenarios where scenario = 'italy_uk_severe'
    """)
    assert after["italy_uk_severe"] == before | {"title": "italy uk severe"}


@pytest.mark.parametrize(
    "countries", [["Italy", "usa"], "ITA, United States", "it us", "United States;IT"]
)
def test_the_variable_fails_countries_in_scenarios_that_name_none(countries, rebuild):
    rows = rebuild(failed_countries=countries)
    assert (rows["italy_30"]["failed_countries"], rows["italy_30"]["loss_on_failed_banks"]) == (
        "IT, US",
        1,
    )
    assert rows["uk_banks_fail"]["failed_countries"] == "GB"
    assert rows["trigger: FR"]["failed_countries"] == "FR"


def test_the_shipped_scenarios_run_on_data_without_their_countries(rebuild, sample):
    rows = rebuild(
        "".join(
            f"delete from {table} where lender_code != 'AT' or borrower_code != 'CZ';"
            for table in ("int_bank_claims", "int_bank_claims_filled", "int_downstream_pairs")
        )
    )
    assert "uk_banks_fail" not in rows
    for (name,) in sample.con.execute("select scenario from seeds.scenario_shocks").fetchall():
        events = story(sample.con, name, built=False).events
        assert rows[name]["credit_cut_usd_mn"] == 0
        assert "Lenders lose nothing." in events
        assert events[0].startswith("No lender reports claims on")


def test_a_model_put_between_two_others_is_run_in_its_turn(copy_project, tmp_path, monkeypatch):
    """It doubles the claims that are left, so a stored table read in its place would show."""
    scratch = Scratch()
    load_sample_if_empty(scratch.con)
    scratch.model("scenario_borrowers")
    before, _, _ = told(scratch, {"US": 0.5}, "latest")

    copy_project(tmp_path)
    cuts = tmp_path / "models/intermediate/scenarios/int_scenario_cuts.sql"
    cuts.write_text(cuts.read_text("utf-8").replace("int_scenario_claims", "int_between"), "utf-8")
    cuts.with_stem("int_between").write_text(
        "select * replace (2 * claims_left_usd_mn as claims_left_usd_mn) "
        "from {{ ref('int_scenario_claims') }}"
    )
    scratch.con.execute("""
        create table stored_between as from int_scenario_claims limit 0;
        insert into intermediate.build_steps (step, name, kind, relation, parents) values
            ('int_between', 'int_between', 'table', 'stored_between', ['int_scenario_claims']);
        update intermediate.build_steps set parents = ['int_between', 'int_scenario_rounds']
        where name = 'int_scenario_cuts'
    """)
    monkeypatch.setattr("findep.warehouse.model_runner.PROJECT_DIR", tmp_path)
    after, _, _ = told(scratch, {"US": 0.5}, "latest")
    assert after["credit_cut_usd_mn"] == pytest.approx(2 * before["credit_cut_usd_mn"])
    assert before["credit_cut_usd_mn"] > 0


def shocked(scratch, target, period):
    told(scratch, {target: 0.1}, period)
    return {row["country_code"] for row in scratch.rows("from int_scenario_loss_rates")}


def test_a_shock_to_a_group_reaches_the_members_of_its_year(history):
    assert shocked(history, "eu", "2019-Q3") - shocked(history, "eu27", "2019-Q3") == {"GB"}
    assert shocked(history, "eu", "2024-Q3") == shocked(history, "eu27", "2024-Q3")
    assert shocked(history, "CN+HK+MO", "2019-Q3") == {"CN", "HK", "MO"}


def test_of_a_group_the_lenders_fail_and_the_others_are_named(history):
    summary, events, _ = told(history, {}, failed_countries=["brics"])
    assert summary["failed_countries"] == "IN"
    assert "The banks of China, Brazil, Russia and South Africa are not among the lenders" in events
    with pytest.raises(UserError, match="China cannot be made to fail"):
        told(history, {}, failed_countries=["IT+CN"])
