"""The report in a real browser: a reader's way through it ends at the marts' own numbers."""

import duckdb
import pytest

from findep.answers import explanation
from findep.warehouse import opening
from tests.outputs.browser import VIEWS, assert_same, cells, download, opened, visit, write_report
from tests.support.running import findep, query
from tests.support.shared import expected

CLAIMS = {
    "2022-Q4": {"DE": {"GR": 510, "FR": 1320, "IT": 870}, "FR": {"GR": 240, "DE": 1150}},
    "2023-Q4": {"DE": {"GR": 430, "FR": 1410, "IT": 790}, "FR": {"GR": 265, "DE": 990, "IT": 615}},
}


@pytest.fixture(scope="session")
def one_source(made_once):
    """A folder with a warehouse of consolidated claims alone, and its report."""

    def build(path):
        lines = [
            "FREQ,L_MEASURE,L_REP_CTY,CBS_BANK_TYPE,CBS_BASIS,L_POSITION,L_INSTR,REM_MATURITY,"
            "CURR_TYPE_BOOK,L_CP_SECTOR,L_CP_COUNTRY,UNIT_MEASURE,UNIT_MULT,TIME_PERIOD,OBS_VALUE"
        ]
        for period, lenders in CLAIMS.items():
            for lender, claims in lenders.items():
                key = f"Q,S,{lender},4R,U,C,A,A,TO1,A"
                lines += [f"{key},{on},USD,6,{period},{usd}" for on, usd in claims.items()]
        (path / "claims.csv").write_text("\n".join(lines) + "\n")
        findep("build", "claims.csv", cwd=path)
        findep("report", "report.html", "--year", 2022, cwd=path)

    return made_once("one-source", build)


@pytest.fixture(params=["history", "sample"])
def warehouse(request):
    """A full warehouse and its report."""
    return [request.getfixturevalue(f"{request.param}_{part}") for part in ("db", "report")]


def test_a_countrys_link_and_another_year_show_the_marts_numbers(browser, warehouse):
    db, report = warehouse
    with opened(browser, report, "country/LV") as page:
        for year in (2024, 2023):
            page.select_option("#year-picker", str(year))
            own = f"where year = {year} and country_code = 'LV'"
            (bounds,) = query(db, f"from marts.score_bounds {own}")
            assert page.inner_text("#view h1") == f"Latvia, {year}"
            assert page.inner_text("#country-score") == f"{bounds['score']:.3f}"
            low, high = bounds["score_low"], bounds["score_high"]
            said = "unknown" if low is None else f"{low:.3f} to {high:.3f}"
            assert said in page.inner_text("#country-bounds")
            with opening.reading(db) as con:
                told = explanation.explain(con, "LV", year).summary
            first_screen = [
                *told.holders,
                *told.total,
                *told.growth,
                *told.reserves,
                *told.concentration,
            ]
            assert page.locator("#summary p").all_inner_texts() == first_screen
            creditors = query(
                db,
                f"""select * exclude (score_part, channel_missing_in_year)
                from marts.creditor_contributions {own}
                order by combined_share desc, creditor_code""",
            )
            assert_same(download(page, "creditors")[1], creditors)
            assert cells(page, "creditors")[0][1:3] == [
                f"{creditors[0]['combined_share']:.1%}",
                f"{creditors[0]['position_usd_mn']:,.0f}",
            ]
        variants = f"select variant, score, rank from marts.score_sensitivity {own} order by 1"
        assert_same(download(page, "sensitivity")[1][1:], query(db, variants))
        history = "from marts.{} where country_code = 'LV' order by 1"
        for figure, mart, columns in [
            ("score-history", "score_bounds", "year, score, score_low, score_high, is_partial"),
            ("score-causes", "score_changes", "year, shift_effect, creditor_set_effect"),
            ("upstream-history", "upstream_exposure", "period, exposure_usd_mn, indicator"),
        ]:
            wanted = query(db, f"select {columns} {history.format(mart)}")
            assert_same(download(page, figure)[1], wanted)
        page.reload()
        assert page.inner_text("#view h1") == "Latvia, 2023"


def test_the_overview_and_the_network_show_the_marts_numbers(browser, warehouse):
    db, report = warehouse
    with opened(browser, report) as page:
        frozen = "select country_code, rank, score from marts.isi_v01_scores order by rank, 1"
        assert_same(download(page, "ranking")[1], query(db, frozen))
        page.select_option("#channel-picker", "portfolio")
        shares = """select country_code, creditor_code, share from marts.creditor_shares
            join marts.countries using (country_code)
            where year = 2024 and channel = 'portfolio' and is_eu27 order by 1, 2"""
        matrix = download(page, "matrix")[1]
        matrix.sort(key=lambda row: (row["country_code"], row["creditor_code"]))
        assert_same(matrix, query(db, shares))
        page.click("#map a:has-text('MT')")
        page.wait_for_selector("h1:text-is('Malta, 2024')")

        visit(page, "network?network=eu")
        this = f"where network = 'eu' and period = '{page.input_value('#period-picker')}'"
        index = query(
            db,
            f"""select country_code, name, key_borrower_index, method from marts.key_borrowers
            join marts.countries using (country_code) {this} order by rank, country_code""",
        )
        assert_same(download(page, "key-borrowers")[1], index)
        marked = page.locator(".borrowers button:has([aria-label='Key borrower']) .who")
        assert marked.all_inner_texts() == [row["name"] for row in index[:5]]
        loans = f"""select lender_code, borrower_code, amount_usd_mn from marts.network_edges {this}
            and {{}} order by amount_usd_mn desc, 1, 2"""
        assert_same(download(page, "flows")[1], query(db, loans.format("true")))
        page.click("#borrower-IT")
        italy = query(db, loans.format("'IT' in (lender_code, borrower_code)"))
        assert_same(download(page, "loans")[1], italy)
        assert page.locator("#flows path.strong").count() == len(italy)


def test_real_figures_agree_with_outside_answers(browser, history_report):
    with opened(browser, history_report, "country/GRC?year=2010") as page:
        assert page.inner_text("#country-score") == "0.211"
        visit(page, "overview?year=2024")
        shown = {row["country_code"]: row for row in download(page, "ranking")[1]}
        for code, want in expected("dependency_2024").items():
            for column in ("score", "score_low", "score_high"):
                assert float(shown[code][column]) == pytest.approx(want[column], abs=1e-6)
        visit(page, "country/LV?year=2024")
        assert cells(page, "missing")[0] == ["Sweden", "Bank claims", "3,993", "2023"]
        assert cells(page, "coverage")[0][1:4] == ["32%", "2,043", "4,396"]
        visit(page, "network?network=eu28&period=2013-Q1")
        index = {row["country_code"]: row for row in download(page, "key-borrowers")[1]}
        for code, want in expected("key_borrowers_exact_2013q1").items():
            got = float(index[code]["key_borrower_index"])
            assert got == pytest.approx(want["key_borrower_index"], abs=1e-5)
        assert page.locator("#index-history .timeline").first.locator(".point").count() == 3


def test_one_source_shows_what_it_gives_and_names_what_to_load(browser, one_source):
    db = one_source / "warehouse.duckdb"
    with opened(browser, one_source / "report.html", "country/EL") as page:
        assert "Greece has no dependency score for 2022" in page.inner_text("#summary")
        assert cells(page, "upstream-partners") == [["Germany", "510"], ["France", "240"]]
        page.select_option("#year-picker", "2023")
        assert cells(page, "upstream-partners") == [["Germany", "430"], ["France", "265"]]
        assert "No crisis probabilities are loaded" in page.inner_text("#reaches")
        funding = "select period, exposure_usd_mn, indicator from marts.upstream_exposure"
        wanted = query(db, f"{funding} where country_code = 'EL' order by period")
        assert_same(download(page, "upstream-history")[1], wanted)

        visit(page, "stress")
        assert "Unknown, as no lender has the capital figures" in page.inner_text("#cuts")
        page.select_option("#stress-picker", "fail:FR")
        cuts = download(page, "cuts")[1]
        assert {row["name"]: row["credit_cut_usd_mn"] for row in cuts} == {
            "Germany": "990",
            "Italy": "615",
            "Greece": "265",
        }
        assert "For 1 system without capital figures, failure is unknown" in page.inner_text("main")
        for view in VIEWS:
            visit(page, view)
        visit(page, "overview")
        assert "findep fetch bis-lbs" in page.inner_text("#view")
    refused = findep("report", "other.html", "--year", 2019, cwd=one_source, ok=False)
    assert "Choose from 2022, 2023" in refused.stderr


def test_views_without_data_say_what_to_load(browser, own_db, tmp_path):
    with duckdb.connect(own_db) as con:
        tables = "select table_name from duckdb_tables() where schema_name = 'marts'"
        for (table,) in con.execute(tables).fetchall():
            if table not in ("countries", "source_status", "load_audit"):
                con.execute(f"delete from marts.{table}")
        con.execute("update marts.source_status set is_loaded = false")
    with opened(browser, write_report(own_db, tmp_path)) as page:
        sources = ["bis-lbs", "imf-pip", "world-bank", "bis-lbs", "imf-imts", "bis-cbs", "bis-cbs"]
        for view, source in zip(VIEWS[:-1], sources, strict=True):
            visit(page, view)
            assert f"findep fetch {source}" in page.inner_text("#view")


def test_markup_stays_text_and_so_does_a_formula(browser, own_db, tmp_path):
    title = '=1+1, "x" </script><!--<img src=x onerror=alert(1)><b>b</b> {{ 7 }} &amp; `c`'
    name = "-a&b=#c/%<i>"
    with duckdb.connect(own_db) as con:
        con.execute("update marts.load_audit set file = $1, member = $1", [title])
        query_largest = "select arg_max(scenario, credit_cut_usd_mn) from marts.scenario_summary"
        (old,) = con.execute(query_largest).fetchone()
        for table in ("marts.scenario_summary", "intermediate.int_scenario_totals"):
            con.execute(f"update {table} set title = $1, description = $1 || '.'", [title])
        named = """select schema_name || '.' || table_name from duckdb_columns()
            where column_name = 'scenario' and schema_name in ('marts', 'intermediate')"""
        for (table,) in con.execute(named).fetchall():
            con.execute(f"update {table} set scenario = $1 where scenario = $2", [name, old])
    with opened(browser, write_report(own_db, tmp_path), "sources") as page:
        assert f"{title} ({title})" in page.inner_text("#sources")
        visit(page, "stress")
        page.select_option("#stress-picker", f"scenario:{name}")
        assert page.inner_text("#stress-title") == title
        assert f"{title}." in page.inner_text(".lead")
        assert page.locator("img").count() == 0
        file, rows = download(page, "cuts")
        assert {(row["title"], row["scenario"]) for row in rows} == {(f"'{title}", f"'{name}")}
        assert file.startswith("findep-cuts-a-b-c-i-")
        visit(page, "country/DE")
        changes = [row["score_change"] for row in download(page, "score-causes")[1]]
        visit(page, "country/FR")
        changes += [row["score_change"] for row in download(page, "score-causes")[1]]
        assert min(map(float, changes)) < 0  # A number's minus sign needs no apostrophe.
