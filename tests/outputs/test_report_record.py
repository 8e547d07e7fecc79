"""The record of bank claims in a briefing, and the stress page's bands and unknowns."""

import shutil

import duckdb
import pytest

from findep.answers import record
from findep.answers.phrases import usd
from findep.answers.scenarios import run_triggers
from findep.outputs.report import render_report
from findep.warehouse import opening
from loaders.sql import named_rows
from tests.outputs.browser import assert_same, cells, download, opened, visit
from tests.support.running import query


@pytest.mark.parametrize(
    ("data", "year", "told"),
    [("history", 2018, "is a reporting jump"), ("sample", 2020, "distorted by a reporting jump")],
)
def test_a_briefing_says_what_explain_says_and_marks_the_jump(data, year, told, browser, request):
    db, report = (request.getfixturevalue(f"{data}_{what}") for what in ("db", "report"))
    with opening.reading(db) as con, opened(browser, report, "country/DK") as page:
        for code, when in [("NL", 2024), ("DK", year)]:
            visit(page, f"country/{code}?year={when}")
            said = record.of_country(con, code, when)
            sentences = [said["split"], said["funding"]]
            assert page.locator("#funding-record p").all_text_contents() == sentences
        assert page.inner_text("#foresight") == record.foresight(con)
        assert told in said["split"]
        assert page.locator("#claims-growth .break title").all_text_contents() == [
            f"{year}: distorted by a reporting jump"
        ]
        parts = "end_period, growth, common_part, lender_part, borrower_part, has_reporting_jump"
        wanted = f"""
            select {parts} from marts.claims_growth where country_code = 'DK'
            qualify end_period = max(end_period) over (partition by left(end_period, 4)) order by 1
        """
        assert_same(download(page, "claims-growth")[1], named_rows(con, wanted))


def test_the_stress_page_draws_each_cut_inside_its_band(browser, sample_db, sample_report):
    wanted = query(
        sample_db,
        """
        select country_code, cut_low, credit_cut_to_claims, cut_high, is_beyond_record
        from marts.failure_borrowers where trigger_code = 'US' and credit_cut_usd_mn > 0
        order by credit_cut_usd_mn desc
        """,
    )
    with opened(browser, sample_report, "stress?fail=US") as page:
        assert_same(download(page, "bands")[1], wanted)
        assert page.locator("#no-capital").count() == 0
        band, dot = (
            page.locator(f"#bands tbody .{mark}").first.bounding_box() for mark in ("bounds", "dot")
        )
    low, cut, high = (wanted[0][name] for name in ("cut_low", "credit_cut_to_claims", "cut_high"))
    drawn = (dot["x"] + dot["width"] / 2 - band["x"]) / band["width"]
    assert drawn == pytest.approx((cut - low) / (high - low), abs=0.01)


def test_without_capital_the_page_says_so_first_and_shows_losses(browser, sample_db, tmp_path):
    with duckdb.connect(shutil.copy(sample_db, tmp_path)) as con:
        con.execute("delete from intermediate.int_bank_capital where period > '2023-Q4'")
        run_triggers(con)
        for model in ("outcomes", "totals", "borrowers"):
            table = f"int_scenario_{model}"
            con.execute(f"""
                delete from intermediate.{table} where scenario like 'trigger%';
                insert into intermediate.{table} from temp.{table}
            """)
        con.execute("create or replace table marts.failure_impacts as from temp.failure_impacts")
        lost = "select failed_bank_loss_usd_mn from marts.failure_impacts where trigger_code = 'US'"
        losses = sorted((loss for (loss,) in con.execute(lost).fetchall() if loss), reverse=True)
        (tmp_path / "report.html").write_text(render_report(con), encoding="utf-8")
    with opened(browser, tmp_path / "report.html", "stress?fail=US") as page:
        notice = page.locator("#no-capital")
        assert "The latest in which some do is 2023-Q4." in notice.inner_text()
        assert notice.bounding_box()["y"] < page.locator("#stress-title").bounding_box()["y"]
        assert f"lose {usd(sum(losses))} on failed banks" in page.inner_text("#stress-story")
        shown = [row[1] for row in cells(page, "losses")[1:]]
        assert shown == [f"≥\N{NO-BREAK SPACE}{loss:,.0f}" for loss in losses]
