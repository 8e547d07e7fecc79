"""Getting about the report: its choices, the browser's history, and links that ask too much."""

import pytest

from tests.outputs.browser import VIEWS, opened, visit


@pytest.fixture
def page(browser, sample_report):
    with opened(browser, sample_report) as page:
        yield page


@pytest.mark.parametrize("view", ["country", "creditor"])
def test_another_year_keeps_the_subject_that_the_view_chose(page, view):
    visit(page, view)
    subject = page.input_value(f"#{view}-picker")
    page.select_option("#year-picker", "2022")
    assert page.url.endswith(f"#{view}/{subject}?year=2022")
    assert page.input_value(f"#{view}-picker") == subject


def test_a_link_can_start_at_a_part_of_its_view(page):
    visit(page, "country/DE?at=upstream-partners")
    assert 0 <= page.locator("#upstream-partners:focus").bounding_box()["y"] < 50
    page.select_option("#year-picker", "2023")
    assert page.url.endswith("#country/DE?year=2023")


def test_going_back_undoes_one_choice(page):
    for year in ("2023", "2022"):
        page.select_option("#year-picker", year)
    for step, year in [(page.go_back, 2023), (page.go_back, 2024), (page.go_forward, 2023)]:
        step()
        page.wait_for_selector(f"h1:text-is('Who depends on whom, {year}')")
        assert page.input_value("#year-picker") == str(year)


def test_going_back_or_reloading_returns_to_the_same_place(page):
    link = page.locator("#matrix a").last
    link.scroll_into_view_if_needed()
    in_list = page.evaluate("scrollY")
    link.click()
    page.wait_for_selector("#country-picker")
    assert page.evaluate("scrollY") == 0 < in_list
    page.evaluate("scrollTo(0, 321)")
    page.go_back()
    page.wait_for_selector("#matrix")
    assert page.evaluate("scrollY") == in_list
    page.go_forward()
    page.wait_for_selector("#country-picker")
    assert page.evaluate("scrollY") == 321
    page.reload()
    assert page.evaluate("scrollY") == 321


def test_a_link_that_cannot_be_followed_says_which_part(page):
    for address, said in {
        "country/EL?year=1980": "no figures for “1980”, so it shows 2024",
        "overview?year=soon": "no figures for “soon”",
        "ranking": "no view called “ranking”",
        "overview/EL": "nothing for “EL”",
        "overview?scope=mars&colour=red": "nothing for “scope=mars” and “colour=red”",
        "stress?scenario=<b>x": "nothing for “scenario=<b>x”",
        "stress?fail=CN": "nothing for “fail=CN”",
        "network?period=1999-Q1": "nothing for “period=1999-Q1”",
        "country/DE?at=nowhere": "nothing for “at=nowhere”",
        "network?pick=QQ": "nothing for “pick=QQ”",
    }.items():
        visit(page, address)
        assert said in page.inner_text("#link-notice"), address
    visit(page, "country/EL?year=1980")
    page.select_option("#year-picker", "2023")
    assert page.is_hidden("#link-notice")


def test_the_reports_own_links_and_choices_get_no_notice(page):
    one_link_of_each_kind = """all => Object.values(Object.fromEntries(all.map(({hash}) =>
        [hash.replace(/[/=][^?&]*/g, ""), hash.slice(1)])))"""
    for view in VIEWS:
        visit(page, view)
        links = page.eval_on_selector_all("a[href^='#']", one_link_of_each_kind)
        for picker in page.eval_on_selector_all("select", "all => all.map(each => each.id)"):
            visit(page, view)
            page.select_option(f"#{picker}", index=page.locator(f"#{picker} option").count() - 1)
            assert page.text_content("#link-notice") == "", picker
        for link in links:
            visit(page, link)
            assert page.text_content("#link-notice") == "", link
