"""The report says where its figures come from, and asks nothing of a reader that has only it."""

import re

from tests.outputs.browser import VIEWS, opened, visit
from tests.support.running import query


def test_each_source_says_what_it_feeds_and_of_when_it_is(browser, history_db, history_report):
    with opened(browser, history_report, "sources") as page:
        titles, texts = (page.locator(f"#sources {tag}").all_inner_texts() for tag in ("dt", "dd"))
    told = dict(zip(titles, texts, strict=True))
    assert len(told) == len(query(history_db, "from marts.source_status where is_loaded"))
    assert all(text.startswith("It feeds ") for text in texts)
    assert all(re.search(r"(\d{4}(-Q\d)?|undated)$", title) for title in titles)
    own = told["Country inputs, undated"]
    funded = query(
        history_db,
        """select distinct country_code from marts.country_risk_inputs
        where capital_source = 'country_inputs'""",
    )
    assert f"bank capital for {len(funded)} countries" in own
    assert "Its figures have no date, and so stand unchanged for every year" in own
    projected = "World Bank debt service by creditor, from 2015, with projections to 2030"
    assert projected in titles
    assert sum("no date" in text for text in texts) == 1


def test_no_view_asks_its_reader_for_a_command_or_a_query(browser, history_report):
    for_the_maker = re.compile(
        r".*(\bfindep [a-z-]+ (--|[A-Z]{2}\b)|--[a-z]|\bmarts\.|\bSQL\b|`).*"
    )
    others = ["country/PK", "country/LR", "country/LB", "country/US", "creditor/CN"]
    others += ["overview?scope=world", "stress?fail=IT", "contagion?channel=downstream"]
    found = set()
    with opened(browser, history_report) as page:
        for address in [*VIEWS, *others]:
            for year in (2010, 2024):
                visit(page, f"{address}{'&' if '?' in address else '?'}year={year}")
                # What to load for a part without data is said to be for the report's maker.
                page.eval_on_selector_all(".empty ul", "all => all.map(each => each.remove())")
                found |= {line[0] for line in for_the_maker.finditer(page.inner_text("body"))}
                found |= set(page.locator("code:visible").all_inner_texts())
    assert found == set()


def test_the_report_names_its_version_and_gives_the_citation(browser, history_db, history_report):
    (cited,) = query(history_db, "from marts.citation")
    with opened(browser, history_report) as page:
        assert f"findep {cited['findep_version']}." in page.inner_text("footer")
        page.click("text=How to cite this report")
        assert page.inner_text("#citation:focus p") == cited["citation"]
