"""The report's stress view, in a real browser."""

import re

import pytest

from findep.answers import scenario_story
from findep.warehouse import opening
from tests.outputs.browser import assert_same, cells, download, opened, visit
from tests.support.running import query


@pytest.fixture(params=["history", "sample"])
def warehouse(request):
    return [request.getfixturevalue(f"{request.param}_{part}") for part in ("db", "report")]


def test_a_trigger_and_a_scenario_show_the_marts_numbers(browser, warehouse):
    db, report = warehouse
    (worst,) = query(db, "from marts.systemic_importance order by failures_caused desc, 2 limit 1")
    code = worst["country_code"]
    with opened(browser, report, "stress") as page, opening.reading(db) as con:
        page.select_option("#stress-picker", f"fail:{code}")
        story = scenario_story.story(con, worst["scenario"])
        told = page.locator("#stress-story li").all_inner_texts()
        assert told == story.events
        failed = query(
            db,
            f"""select country_code, name, failure_round, loss_usd_mn, loss_to_capital
            from marts.failure_impacts join marts.countries using (country_code)
            where trigger_code = '{code}' and has_failed
            order by failure_round, loss_usd_mn desc""",
        )
        assert len(failed) == 1 + worst["failures_caused"]
        assert_same(download(page, "failures")[1], failed)
        assert_drawn_in_their_rounds(page, failed)
        cuts = """select country_code, credit_cut_usd_mn, credit_cut_to_gdp, unseen_cut_usd_mn
            from marts.{}
            and credit_cut_usd_mn + unseen_cut_usd_mn > 0
            order by credit_cut_usd_mn + unseen_cut_usd_mn desc,
                credit_cut_usd_mn desc, country_code"""
        wanted = query(db, cuts.format(f"failure_borrowers where trigger_code = '{code}'"))
        assert_same(download(page, "cuts")[1], wanted)
        assert cells(page, "cuts")[0][1] == f"{wanted[0]['credit_cut_usd_mn']:,.0f}"
        points = f"""from marts.breaking_points
            where borrower_code = '{code}' and loss_rate_to_minimum is not null
            order by loss_rate_to_failure, loss_rate_to_minimum, country_code"""
        assert_same(download(page, "breaking-points")[1], query(db, points))

        (largest,) = query(
            db, "from marts.scenario_summary order by credit_cut_usd_mn desc limit 1"
        )
        page.select_option("#stress-picker", f"scenario:{largest['scenario']}")
        assert page.inner_text("#stress-title") == largest["title"]
        where = f"scenario_borrowers where scenario = '{largest['scenario']}'"
        assert_same(download(page, "cuts")[1], query(db, cuts.format(where)))
        failed = query(
            db,
            """from marts.scenario_lenders join marts.countries using (country_code)
            where has_failed qualify scenario = arg_max(scenario, failure_round) over ()""",
        )
        assert any(row["failure_round"] for row in failed)
        page.select_option("#stress-picker", f"scenario:{failed[0]['scenario']}")
        assert_drawn_in_their_rounds(page, failed)


def assert_drawn_in_their_rounds(page, failed):
    assert page.locator(".failed").count() == len(failed)
    for row in failed:
        step = page.locator("#failures li", has_text=row["name"]).inner_text()
        if row["failure_round"]:
            assert step.startswith(f"Round {row['failure_round']}")
            assert f"{row['name']} loses {row['loss_usd_mn']:,.0f} against" in step
        else:
            assert step.startswith("At the start")


def test_a_large_unseen_amount_is_on_the_first_screen(browser, history_report):
    with opened(browser, history_report, "stress?fail=IT") as page:
        shown = [(name, cut, unseen) for name, cut, *_, unseen in cells(page, "cuts")]
        assert ("Slovakia", "580", "29,570") in shown
        assert "Slovakia (USD 29.6 billion" in page.inner_text("#stress-story")
        assert "Unseen is what" in page.inner_text("#cuts")


def test_no_cut_is_given_where_no_claim_is_published(browser, history_report):
    with opened(browser, history_report, "country/GL") as page:
        lines = {name: (cut, unseen) for name, cut, *_, unseen in cells(page, "failure-cuts")}
    assert lines["Austria"] == ("–", "100")


def test_only_systems_with_capital_figures_are_said_to_stand(browser, history_report):
    with opened(browser, history_report, "stress?scenario=italy_30") as page:
        told = page.inner_text("#stress-story")
        assert "None of the 19 systems with capital figures fails." in told
        assert "19 systems with capital figures still stand" in page.inner_text("#failures")
        assert not re.search(r"\blimit\b|expired", page.inner_text("#view"))


def test_a_chosen_system_below_the_highest_is_not_counted_among_them(browser, history_report):
    with opened(browser, history_report, "stress?fail=EL") as page:
        *highest, last = cells(page, "importance")
        said = page.inner_text("#importance")
        assert last[0] == "Greece"
        assert f"The {len(highest)} highest of 23." in said
        assert "Greece, in the last row, ranks 23 of 23." in said
        visit(page, "stress?fail=US")
        assert len(cells(page, "importance")) == len(highest)
        assert "in the last row" not in page.inner_text("#importance")
