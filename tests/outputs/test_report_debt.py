"""No score in the report passes for the whole debt, and the debt's figures are the marts' own."""

import re

import duckdb
import pytest

from findep.answers.phrases import usd
from findep.outputs.report import contents
from tests.outputs.browser import assert_same, cells, download, opened, visit, write_report
from tests.support.running import query

PARTS = {
    "solid": "in_score_usd_mn",
    "loans": "public_loans_usd_mn",
    "institutions": "multilateral_usd_mn",
    "unnamed": "unnamed_usd_mn",
}


def coverage(db, where):
    return query(
        db,
        f"""from marts.debt_coverage join marts.countries using (country_code)
        where {where} order by country_code, year""",
    )


def test_each_score_stands_beside_its_share_of_the_debt(browser, sample_db, sample_report):
    everyone = coverage(sample_db, "year = 2024 and is_eu27")
    members = {(row["is_narrow"], row["score_exceeds_debt"]): row for row in everyone}.values()
    assert len(members) == 4  # Narrow, wide, over the total, and without one.
    with (
        opened(browser, sample_report) as page,
        opened(browser, sample_report, java_script_enabled=False) as plain,
    ):
        drawn = {line[1]: line[3] for line in cells(page, "ranking") if len(line) > 1}
        written = [line.split("\t") for line in plain.locator("table tr").all_inner_texts()]
        written = {line[1]: line[3] for line in written}
        tiles = page.eval_on_selector_all(".tile", "all => all.map(tile => tile.title)")
        for row in members:
            name, share = row["name"], row["share_in_score"]
            (tile,) = (title for title in tiles if title.startswith(f"{name}:"))
            visit(page, f"country/{row['country_code']}")
            boxed = page.inner_text("#country-seen")
            for text in (drawn[name], written[name], tile, boxed):
                assert ("narrow" in text) == bool(row["is_narrow"]), text
                assert re.search("–|unknown" if share is None else rf"\b{share:.0%}", text), text
            assert ("over total" in drawn[name]) == bool(row["score_exceeds_debt"])
            if share is None:
                assert "No total of its external debt" in page.inner_text("#summary")
                assert page.locator("#debt-history").count() == 0
            history = coverage(sample_db, f"country_code = '{row['country_code']}'")
            narrow = sum(bool(each["is_narrow"]) for each in history)
            assert page.locator("#score-history svg .narrow").count() == narrow
            assert not re.search(r"\bowes\b", page.inner_text("#view"))


@pytest.mark.parametrize("code", ["BR", "CY"])
def test_the_picture_and_the_holders_add_up_to_the_marts(code, browser, sample_db, sample_report):
    history = coverage(sample_db, f"country_code = '{code}'")
    (now,) = (row for row in history if row["year"] == 2024)
    own = f"country_code = '{code}' and year = 2024"
    with opened(browser, sample_report, f"country/{code}?year=2024") as page:
        columns = ["year", "external_debt_usd_mn", "share_in_score", *PARTS.values()]
        wanted = [{column: row[column] for column in columns} for row in history]
        assert_same(download(page, "debt-history")[1], wanted)
        drawn = page.locator("#debt-history .year").nth(history.index(now))
        base = page.locator("#debt-history .zero").bounding_box()
        rule = drawn.locator(".whole").bounding_box()
        height = base["y"] + base["height"] / 2 - rule["y"] - rule["height"] / 2
        assert {
            block.get_attribute("class"): block.bounding_box()["height"] / height
            for block in drawn.locator("rect").all()
        } == {
            kind: pytest.approx(now[column] / now["external_debt_usd_mn"], abs=0.01)
            for kind, column in PARTS.items()
            if now[column]
        }

        holders = download(page, "holders")[1]
        largest = f"""select name as holder, total_usd_mn as held_usd_mn
            from marts.broad_creditors as b
            join marts.countries as c on creditor_code = c.country_code
            where b.country_code = '{code}' and year = 2024 order by rank limit 5"""
        assert_same(holders[:5], query(sample_db, largest))
        assert sum(float(row["held_usd_mn"]) for row in holders) == pytest.approx(
            max(now["external_debt_usd_mn"], now["all_named_usd_mn"])
        )
        shares = f"select share from marts.debt_holders where {own} order by place"
        assert [float(row["share"]) for row in holders] == pytest.approx(
            [row["share"] for row in query(sample_db, shares)]
        )
        growth = f"""select creditor_code, before_usd_mn, now_usd_mn from marts.creditor_growth
            where {own} order by place limit 4"""
        assert_same(download(page, "creditor-growth")[1], query(sample_db, growth))
        assert ("exceed it" in page.inner_text("#holders")) == now["named_exceeds_debt"]


def test_old_years_say_what_they_leave_to_the_marts(browser, own_db, tmp_path, monkeypatch):
    monkeypatch.setattr(contents, "RECENT_YEARS", 1)
    with duckdb.connect(own_db) as con:
        for table in ("trade_exposure", "trade_exposure_bilateral"):
            con.execute(f"""insert into marts.{table} select t.* replace (range as year)
                from marts.{table} as t, range(2022, 2024) where year = 2024""")
    (trade,) = query(own_db, "from marts.trade_exposure where country_code = 'FR' and year = 2023")
    with opened(browser, write_report(own_db, tmp_path, 2022), "country/FR?year=2023") as page:
        said = page.inner_text("#exports-partners")
        assert "Whoever made this report has the rest" in said
        assert usd(trade["exports_usd_mn"]) in said
        visit(page, "country/FR?year=2022")
        assert len(cells(page, "exports-partners")) >= 7
        assert "Outside 2022, 2024, it keeps fewer" in page.text_content("#sources")


def test_real_briefings_and_creditors_tell_the_whole_story(browser, history_report):
    with opened(browser, history_report, "country/EL") as page:
        assert "about 10% of the external debt narrow" in page.inner_text("#country-seen")
        assert cells(page, "holders")[-1] == ["No named holder", "538,687", "90%"]
        assert "for debt securities in 2024" in page.inner_text("#debt-history")
        visit(page, "country/LR")
        assert "about 831% of the external debt over total" in page.inner_text("#country-seen")
        assert "rest of the debt" not in page.inner_text("#sensitivity")
        visit(page, "country/PK")
        assert page.inner_text("#country-score") == "0.425"
        assert cells(page, "creditor-growth")[0] == ["China", "5,882", "22,385"]
        assert "Its dependency score is 0.167" in page.inner_text("#on-score")
        visit(page, "country/US")
        assert "just under a third of the external debt narrow" in page.inner_text("#country-seen")
        visit(page, "country/EL?year=2012")
        assert "outside today's EU-27" in page.inner_text("#creditors")
        visit(page, "country/IE")
        assert "financial centre" in page.inner_text("#summary")
        visit(page, "country/LK?year=1995")  # Public loans, and no score.
        assert cells(page, "holders")[0][0] == "Japan"
        visit(page, "country/LK")
        assert cells(page, "holders")[0] == ["China", "8,687", "15%"]
        page.click("#holders a")
        page.wait_for_selector("h1:text-is('If China withdrew, 2024')")
