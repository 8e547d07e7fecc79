"""What limits a result stands beside it in the report."""

import re

import duckdb

from findep.answers import contagion
from findep.warehouse import opening
from tests.outputs.browser import cells, opened, visit, write_report
from tests.support.running import query


def test_bounds_scores_apart_and_breaks_are_marked_and_named(browser, history_db, history_report):
    scores = query(
        history_db,
        """select name, is_thin or lacks_a_channel as is_apart, is_partial, score_low
        from marts.dependency_scores join marts.score_bounds using (year, country_code)
        join marts.countries using (country_code) where year = 2024""",
    )
    with opened(browser, history_report, "overview?scope=world&year=2024") as page:
        lines = cells(page, "ranking")
        first_apart = next(i for i, line in enumerate(lines) if len(line) == 1)
        comparable = {row["name"] for row in scores if not row["is_apart"]}
        assert {line[1] for line in lines[:first_apart]} == comparable
        for kind, count in {
            "partial": sum(row["is_partial"] for row in scores),
            "unknown": sum(row["score_low"] is None for row in scores),
        }.items():
            assert page.locator(f"#ranking td .bounds.{kind}").count() == count > 0
            assert sum(kind in line[-1] for line in lines) == count

        visit(page, "country/LV?year=2024")
        broken = "from marts.score_changes where country_code = 'LV' and not is_comparable"
        years = [f"Break in {row['year']}" for row in query(history_db, f"{broken} order by year")]
        for figure in ("score-history", "score-causes"):
            marks = page.locator(f"#{figure} svg .break > title").all_text_contents()
            assert [mark.partition(":")[0] for mark in marks] == years
        points = page.locator("#score-history .point").count()
        assert page.locator("#score-history .series").count() == points - 1 - len(years)
        # Sweden's banks first report in 2005-Q2.
        page.click("#upstream-history summary")
        page.wait_for_selector("#upstream-history table")
        assert cells(page, "upstream-history")[1][-1].startswith("Sweden")
        assert "Break in 2005-Q2: Sweden" in page.text_content("#upstream-history svg")


def test_every_indicator_has_its_line_and_a_lender_its_low_coverage(
    browser, history_db, history_report
):
    with opening.reading(history_db) as con:
        line = contagion.probability_note(con)
    assert "do not foresee banking crises" in line
    with opened(browser, history_report, "country/FI?year=2024") as page:
        assert line in page.inner_text("#reaches")
        assert "Only 13% of its banks' foreign claims" in page.inner_text("#reaches")
        visit(page, "contagion?channel=downstream")
        assert line in page.inner_text("#view")
        assert "13% named" in page.locator("#exposures tr", has_text="Finland").inner_text()
        for view in ("network", "stress"):
            visit(page, view)
            assert "13% for Finland" in page.inner_text("#view")


def test_stand_ins_are_shown_beside_the_results(browser, own_db, tmp_path):
    with duckdb.connect(own_db) as con:
        for table in ("upstream_exposure", "failure_borrowers", "failure_impacts", "key_borrowers"):
            con.execute(f"update marts.{table} set filled_share = 0.37")
        con.execute("update marts.key_borrowers set network_filled_share = 0.412")
    with opened(browser, write_report(own_db, tmp_path)) as page:
        for address, figures in {
            "country/IT": ["reaches", "failure-cuts"],
            "contagion": ["exposures"],
            "stress?fail=DE": ["losses", "cuts"],
            "network": ["key-borrowers"],
        }.items():
            visit(page, address)
            for figure in figures:
                assert "37%" in page.inner_text(f"#{figure}")
        assert "make up 41.2% of the network's loans" in page.inner_text("#view")


def test_one_channel_years_and_undated_inputs_are_named(browser, history_report):
    with opened(browser, history_report, "country/EL?year=2012") as page:
        assert "Bank claims only in 2005 to 2023 and 2025." in page.inner_text("#score-history")
        assert "without a year are the same in every year" in page.inner_text("#reaches")
        page.select_option("#over-picker", "indicator")
        assert "No figure for 20 periods" in page.inner_text(
            "#upstream-history"
        )  # GDP starts in 2010.
        visit(page, "overview?year=2012")
        assert "In 2012 it covers bank claims only." in page.inner_text(".lead")


def test_stress_names_countries_once_and_in_full(browser, history_report):
    with opened(browser, history_report, "stress?fail=US") as page:
        assert "Round 1: the banks of Canada fail." in page.inner_text("#stress-story")
        assert "India and Chile" in page.inner_text("#view")
        visit(page, "stress?scenario=italy_30")
        assert not re.search(r"\b[A-Z]{2}\b|\([A-Z]", page.inner_text("#stress-story"))


def test_a_setting_and_an_unfinished_build_head_every_view(browser, own_db, tmp_path):
    with duckdb.connect(own_db) as con:
        con.execute("""update marts.build_settings set value = '<i>on</i>', is_default = false
            where name = 'fill_missing_pairs'""")
        con.execute("update intermediate.build_steps set is_pending = name = 'dependency_scores'")
    with opened(browser, write_report(own_db, tmp_path), "sources") as page:
        assert "fill_missing_pairs = <i>on</i> (default false)" in page.inner_text("header")
        assert "did not complete a build" in page.inner_text("header")
        assert "may come from other files" in page.inner_text("#sources")


def test_the_worlds_highest_is_the_first_of_its_table(browser, history_report):
    with opened(browser, history_report, "overview?scope=world&year=2024") as page:
        lines = cells(page, "ranking")
        assert lines[0][:2] == ["1", "Greece"]
        assert "27 that can be compared, it is highest for Greece" in page.inner_text(".lead")
        assert lines[28][0] == "1" and lines[27][0].startswith("Bank claims only")


def test_missing_holders_lower_the_share_named_and_are_credited(browser, own_db, tmp_path):
    own = "country_code = 'FR' and year = 2024"
    with duckdb.connect(own_db) as con:
        con.execute(f"update marts.coverage_audit set coverage_ratio = 1 where {own}")
        con.execute(f"update marts.channel_gaps set least_coverage_ratio = 0.93 where {own}")
        con.execute(f"delete from marts.missing_pairs where {own}")
        con.execute("""insert into marts.missing_pairs by name select 'portfolio' as dataset,
            2024 as year, 'FR' as country_code, 'JP' creditor_code, 5 nearest_usd_mn""")
        con.execute("update marts.source_status set data_origin = 'loaded files'")
    with opened(browser, write_report(own_db, tmp_path), "country/FR?year=2024") as page:
        assert cells(page, "coverage")[1][:2] == ["Debt securities", "93% to 100%"]
        credit = page.inner_text("#missing .source")
        assert "IMF" in credit and "BIS" not in credit
