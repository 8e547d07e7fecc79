"""The report can be read with a keyboard, on a phone, on paper and without scripts."""

import re

from tests.outputs.browser import VIEWS, cells, download, opened, visit
from tests.support.running import query

NONSENSE = re.compile(r"\b(NaN|undefined|Infinity|null|false)\b|\[object")
PAGES = [*VIEWS, "country/EL", "country/LV", "country/FI", "overview?scope=world&year=2012"]
PAGES += [
    "network?network=world&pick=US",
    "stress?fail=JP",
    "contagion?channel=imports&scope=world",
    "country/eu",
    "compare/g7?measure=funding",
    "compare/PK,LK,LA,AO,KE,ZM?measure=named",
    "creditor/DE",
    "creditor/US?year=2012&order=amount",
]


def test_every_view_fits_a_phone_and_each_chart_has_its_source(browser, history_report):
    with opened(browser, history_report, width=340) as page:
        for address in PAGES:
            visit(page, address)
            assert page.evaluate("document.documentElement.scrollWidth") == 340, address
            assert not NONSENSE.search(page.inner_text("body")), address
            assert "synthetic" not in page.inner_text("body")
            lines = page.locator("figure .source").all_inner_texts()
            assert len(lines) == page.locator("figure").count()
            assert all(
                re.match(r"Source: (BIS|IMF|World Bank) .*Period: \d{4}", line) for line in lines
            )


def test_every_list_draws_its_choices_and_the_sample_says_what_it_is(browser, sample_report):
    each_option = """id => [...document.getElementById(id).options]
        .filter(({value}) => value).slice(0, 8).map(({value}) => {
        const picker = document.getElementById(id);
        picker.value = value;
        picker.dispatchEvent(new Event("change"));
        const html = document.getElementById("view").innerHTML;
        return [document.getElementById(id).value === value, html];
    })"""
    with opened(browser, sample_report) as page:
        for view in VIEWS:
            visit(page, view)
            assert "synthetic sample" in page.title()
            assert "synthetic sample" in page.inner_text("header")
            for line in page.locator("figure .source").all_inner_texts():
                assert line.startswith("Source: synthetic sample")
            for picker in page.eval_on_selector_all("select", "all => all.map(each => each.id)"):
                for is_kept, html in page.evaluate(each_option, picker):
                    assert is_kept, picker
                    assert not NONSENSE.search(html.replace('aria-pressed="false"', "")), picker
                visit(page, view)
        visit(page, "overview")
        file, rows = download(page, "map")
        assert file == "findep-map-2024-synthetic-sample.csv"
        assert {row["data_origin"] for row in rows} == {"synthetic sample"}


def test_the_keyboard_reaches_a_country_a_year_and_a_download(browser, sample_report):
    def tab_to(selector):
        for _ in range(60):
            page.keyboard.press("Tab")
            if page.evaluate("selector => document.activeElement.matches(selector)", selector):
                return
        raise AssertionError(f"Tab never reaches {selector}")

    with opened(browser, sample_report) as page:
        first = cells(page, "ranking")[0][1]
        tab_to("#ranking a")
        page.keyboard.press("Enter")
        page.wait_for_selector(f"h1:focus:text-is('{first}, 2024')")
        tab_to("#country-picker")
        page.keyboard.type("Lat")
        assert page.inner_text("#view h1") == "Latvia, 2024"
        tab_to("#year-picker")
        page.keyboard.press("ArrowDown")
        assert page.inner_text("#view h1") == page.text_content("#announcement") == "Latvia, 2023"
        assert page.evaluate("document.activeElement.id") == "year-picker"
        tab_to("#creditors .download")
        with page.expect_download() as started:
            page.keyboard.press("Enter")
        assert "-2023-" in started.value.suggested_filename
        page.go_back()
        page.wait_for_selector("h1:text-is('Latvia, 2024')")
        visit(page, "network")
        tab_to(".lenders button")
        page.keyboard.press("Space")
        assert page.get_attribute(":focus", "aria-pressed") == "true"


def test_a_briefing_prints_on_two_pages(browser, history_report):
    with opened(browser, history_report) as page:
        for code in ("EL", "LK", "LR", "LV", "FI"):
            visit(page, f"country/{code}")
            assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format="A4"))) == 2, code
        page.emulate_media(media="print")
        assert page.is_visible("#claims-growth")
        assert "Sweden" in page.inner_text("#upstream-partners")  # Finland's largest, and safest.


def test_a_mistyped_link_says_so(browser, sample_report):
    with opened(browser, sample_report, "country/QQ?year=1066") as page:
        assert "names no country" in page.inner_text("#view")
        page.select_option("#country-picker", "EL")
        assert page.inner_text("#view h1") == "Greece, 2024"


def test_without_scripts_the_ranking_and_the_sources_remain(browser, sample_db, sample_report):
    (top,) = query(sample_db, "from marts.isi_v01_scores where rank = 1")
    with opened(browser, sample_report, java_script_enabled=False) as page:
        assert f"{top['score']:.3f}" in page.inner_text("table")
        assert "SHA-256" in page.inner_text("#sources")
