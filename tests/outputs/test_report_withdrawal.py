"""The creditor's view and a group's briefing, against the terminal's answers and the marts."""

import duckdb
import pytest

from findep.answers import places
from findep.answers.group_explanation import explain_group
from findep.answers.withdrawal import withdrawal
from findep.warehouse import opening
from tests.outputs.browser import assert_same, cells, download, opened, visit, write_report
from tests.support.running import query

FIGURES = ["country_code", "held_usd_mn", "due_usd_mn", "share_of_gdp", "debtor_class"]


@pytest.mark.parametrize(("link", "creditor"), [("CHN", "China"), ("G7", "g7"), ("US", "US")])
def test_the_view_gives_the_commands_answer(browser, history_db, history_report, link, creditor):
    with opening.reading(history_db) as con:
        told = withdrawal(con, creditor)
    ratios = ["held_to_reserves", "due_to_reserves"]
    wanted = [
        {name: row[name] for name in FIGURES}
        | {name: row[name] if row["debtor_class"] == "reserves known" else None for name in ratios}
        for row in told.shown
    ]
    with opened(browser, history_report, f"creditor/{link}") as page:
        assert page.inner_text("h1") == f"If {told.creditor.in_sentence} withdrew, 2024"
        assert page.locator("#summary p").all_text_contents() == told.sentences
        shown = page.locator(".cautions li").all_text_contents()
        assert shown == told.warnings[: len(shown)] != []
        assert_same(download(page, "debtors")[1], wanted)


def test_a_creditors_debtors_also_rank_by_gdp_or_by_amount(browser, own_db, tmp_path):
    with duckdb.connect(own_db) as con:
        con.execute("""
            update marts.withdrawal_exposure set share_of_gdp = null where country_code = 'FR';
            update intermediate.int_debtor_means set gdp_usd_mn = null where country_code = 'FR'
        """)
    debtors = """select country_code, held_usd_mn, share_of_gdp from marts.withdrawal_exposure
        where creditor_code = 'DE' and year = 2024 order by {} desc nulls last limit 20"""
    with opened(browser, write_report(own_db, tmp_path), "creditor/DEU?order=gdp") as page:
        assert_same(download(page, "debtors")[1], query(own_db, debtors.format("share_of_gdp")))
        assert "No GDP of 2024 is loaded for 1 of" in page.inner_text("#view")
        page.select_option("#order-picker", "amount")
        assert_same(download(page, "debtors")[1], query(own_db, debtors.format("held_usd_mn")))
        assert "France" in [line[0] for line in cells(page, "debtors")]
        visit(page, "creditor/TV")
        assert "does not mean that it lent nothing" in page.inner_text("#view")
        visit(page, "creditor/sample_club")
        assert page.inner_text("h1") == "If Sample club withdrew, 2024"


def test_a_groups_briefing_is_what_explain_says(browser, history_db, history_report):
    with opening.reading(history_db) as con:
        told = explain_group(con, places.resolve(con, "EU"))
    columns = ["creditor_code", "total_usd_mn", "share", "share_of_gdp"]
    with opened(browser, history_report, "country/eu") as page:
        assert page.locator("#summary p").all_text_contents() == told.sentences
        wanted = [{name: row[name] for name in columns} for row in told.rows[:10]]
        assert_same(download(page, "group-creditors")[1], wanted)
        breaks = {row["year"]: row["coverage_break"] for row in download(page, "group-score")[1]}
        assert "the United Kingdom appeared among its outside creditors" in breaks["2020"]
        assert breaks["2024"] == "other channels are loaded for its members"
        assert breaks["2022"] == ""
        page.select_option("#year-picker", "2019")
        assert "United Kingdom" in page.inner_text("#group-members")
        visit(page, "country/brics?year=2005")
        assert "It has no members in 2005" in page.inner_text("#view")


def test_a_ranking_by_amount_says_whose_securities_are_loaded(browser, history_report):
    with opened(browser, history_report, "creditor/CN?order=amount") as page:
        assert [line[0] for line in cells(page, "debtors")[:2]] == ["Pakistan", "France"]
        said = page.inner_text(".cautions")
        assert "The debt securities of 2024 are loaded for EU debtors only" in said


def test_an_old_year_keeps_the_creditor_and_a_useful_list(browser, history_db, history_report):
    with opening.reading(history_db) as con:
        told = withdrawal(con, "China", 2010)
    with opened(browser, history_report, "creditor") as page:
        page.select_option("#year-picker", "2010")
        assert page.inner_text("h1") == "If China withdrew, 2010"
        assert page.locator("#summary p").all_text_contents() == told.sentences
        listed = download(page, "debtors")[1]
        assert [row["country_code"] for row in listed] == [r["country_code"] for r in told.shown]
        assert len(listed) > 10
        held = [float(row["held_usd_mn"]) for row in listed]
        assert held == pytest.approx([row["held_usd_mn"] for row in told.shown], rel=1e-4)
        page.select_option("#order-picker", "amount")
        assert len(cells(page, "debtors")) == 10
