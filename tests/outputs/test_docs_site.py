"""The dbt docs site in a real browser."""

import json
import re

import pytest

from tests.support.running import findep

GRAPH = "#graph-viz-wrapper .__________cytoscape_container"
CLOSE = "[ng-click='closeGraph()'].field-input:visible"


@pytest.fixture(scope="module")
def site(made_once, sample_db):
    def make(path):
        findep("docs", "--output", "site.html", "--db", sample_db, cwd=path)

    return made_once("site", make) / "site.html"


@pytest.fixture
def page(browser, site):
    page = browser.new_page(offline=True)
    page.goto(site.as_uri())
    yield page
    page.close()


def drawn_tables(page):
    page.wait_for_selector(CLOSE)
    page.wait_for_function(f"document.querySelector('{GRAPH}')?._cyreg?.cy.nodes().length")
    return page.eval_on_selector(GRAPH, "box => box._cyreg.cy.nodes().map(node => node.id())")


def test_a_subjects_graph_opens_every_time(page):
    for _ in range(2):
        page.click("td a:text-is('networks')")
        assert "model.findep.key_borrowers" in drawn_tables(page)
        page.click(CLOSE)
        page.wait_for_selector(CLOSE, state="detached")


def test_the_score_has_its_lineage_from_raw_and_its_formula(page, site):
    page.click('a:text-is("The score\'s lineage")')
    drawn = drawn_tables(page)
    ends = {"source.findep.raw.bis_lbs", "source.findep.raw.imf_pip", "model.findep.isi_v01_scores"}
    assert ends <= set(drawn)
    assert "model.findep.key_borrowers" not in drawn
    page.goto(f"{site.as_uri()}#!/model/model.findep.isi_v01_scores")
    page.wait_for_selector("code:has-text('F = (C_A·W_A + C_B·W_B) / (W_A + W_B)')")


def test_every_test_says_what_it_guards_and_every_link_leads_to_a_table(page, site):
    text = site.read_text("utf-8")
    start = re.search(r'\{"metadata": \{"dbt_schema_version": "[^"]*/manifest/', text).start()
    manifest, _ = json.JSONDecoder().raw_decode(text, start)
    tests = [node for node in manifest["nodes"].values() if node["resource_type"] == "test"]
    assert [test["name"] for test in tests if not re.match(r"\w", test["description"])] == []
    overview = manifest["docs"]["doc.findep.__overview__"]["block_contents"]
    assert set(re.findall(r"#!/model/([\w.]+)", overview)) <= manifest["nodes"].keys()
    (key,) = [test for test in tests if test["name"] == "unique_key_dependency_scores"]
    page.goto(f"{site.as_uri()}#!/test/{key['unique_id']}")
    page.wait_for_selector('p:has-text("Guards the table\'s grain")')
    page.wait_for_selector("li code:text-is('year, country_code')")
