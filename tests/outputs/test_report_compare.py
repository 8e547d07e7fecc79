"""Countries side by side: the marts' figures, and no line across a change of coverage."""

import duckdb
import pytest

from tests.outputs.browser import assert_same, download, opened, visit, write_report
from tests.support.running import query

BALTICS = "country_code in ('EE', 'LT', 'LV')"

JOINED_PERIODS = """line => {
    const dots = [...line.querySelectorAll("circle.point, svg:has(> .shape)")];
    const periodAt = Object.fromEntries(dots
        .map(dot => [dot.getAttribute("cx") ?? dot.getAttribute("x"), dot.textContent]));
    return [...line.querySelectorAll(".series")].map(segment =>
        Number(periodAt[segment.getAttribute("x2")].match(/(\\d{4}):/)[1]));
}"""


def panel_names(page):
    return page.locator("#one-by-one h4 a").all_inner_texts()


def test_latvias_line_breaks_where_sweden_leaves_the_data(browser, history_report):
    with opened(browser, history_report, "compare/LV,EE?from=2020") as page:
        latvia = page.locator("#one-by-one .panels > div").first
        assert "in 2024: 0.174 for Estonia and 0.131 for Latvia" in page.inner_text(".lead")
        told = latvia.locator("circle.point").all_text_contents()
        assert told[-3:] == ["2023: 0.370", "2024: 0.131", "2025: 0.285"]
        for line in (latvia, page.locator("#together g.line").first):
            assert line.evaluate(JOINED_PERIODS) == [2021, 2022, 2023]
        assert "2024 (the channels differ; Sweden" in latvia.inner_text()


@pytest.mark.parametrize(
    ("measure", "figures", "joined"),
    [
        ("score", "score from marts.dependency_scores", "marts.score_changes where is_comparable"),
        ("broad", "broad_score from marts.broad_scores", "marts.broad_scores where is_comparable"),
        ("named", "named_usd_mn from marts.broad_scores", "marts.broad_scores where is_comparable"),
    ],
)
def test_a_line_joins_just_the_years_that_the_marts_call_comparable(
    browser, history_db, history_report, measure, figures, joined
):
    with opened(browser, history_report, f"compare/EE,LT,LV?measure={measure}") as page:
        wanted = f"select country_code, year, {figures} where {BALTICS} order by 1, 2"
        assert_same(download(page, "together")[1], query(history_db, wanted))
        for code, line in zip(["EE", "LT", "LV"], page.locator("g.line").all(), strict=True):
            years = f"select year from {joined} and country_code = '{code}' order by year"
            assert line.evaluate(JOINED_PERIODS) == [
                row["year"] for row in query(history_db, years)
            ]


def test_a_total_is_neither_carried_forward_nor_joined_to_another_sources(
    browser, own_db, tmp_path
):
    with duckdb.connect(own_db) as con:
        (last,) = con.execute("select max(year) from marts.debt_coverage").fetchone()
        con.execute(
            f"""update marts.debt_coverage set external_debt_to_gdp = year / 4000,
                external_debt_year = if(country_code = 'DE', least(year, {last} - 1), year),
                has_source_break = year = {last}"""
        )
    with opened(
        browser, write_report(own_db, tmp_path), "compare/FR,DE?measure=debt_to_gdp"
    ) as page:
        rows = {(r["country_code"], int(r["year"])): r for r in download(page, "together")[1]}
        assert float(rows["FR", last]["external_debt_to_gdp"]) == last / 4000
        assert rows["FR", last]["coverage_break"] == "the total has another source"
        assert ("DE", last) not in rows
        for line in page.locator("g.line").all():
            assert line.evaluate(JOINED_PERIODS)[-1] == last - 1


def test_the_lists_choose_up_to_six_countries_or_a_groups_members(browser, history_report):
    with opened(browser, history_report, "compare/est") as page:
        for place, code in enumerate(["LV", "LT", "PL", "FI", "SE"], 2):
            page.select_option(f"#country-{place}-picker", code)
        assert page.locator("#chosen-countries select[id^=country]").count() == 6
        page.select_option("#country-2-picker", "")
        assert "#compare/EE,LT,PL,FI,SE?" in page.url
        assert panel_names(page) == ["Estonia", "Lithuania", "Poland", "Finland", "Sweden"]
        page.select_option("#group-picker", "eu")
        assert len(panel_names(page)) == 27
        page.select_option("#year-picker", "2012")
        assert "United Kingdom" in panel_names(page)
        assert "Croatia" not in panel_names(page)
        visit(page, "compare/EE+QQ%2CAQ")
        assert panel_names(page) == ["Estonia"]
        assert "“QQ”" in page.inner_text(".cautions")
