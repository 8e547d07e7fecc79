"""Figures are written as the terminal writes them, and a download holds those of its chart."""

import random
import re
from contextlib import suppress

from findep.answers import phrases
from tests.outputs.browser import VIEWS, download, opened, visit

NUMBER = re.compile(r"(?<![\w.<>-])\d[\d,]*(?:\.(\d+))?(?![\w-])")

TABLE_LINES = """figure => [...figure.querySelectorAll("tbody tr:not(.group)")].map(row => [
    row.querySelector("th a, th")?.firstChild?.textContent,
    [...row.querySelectorAll("td")].map(cell => cell.innerText).join(" | "),
])"""


def written(page, function, values):
    script = "async ([name, values]) => values.map((await import('report/format.js'))[name])"
    return page.evaluate(script, [function, values])


def test_the_page_writes_amounts_and_scores_as_the_terminal_does(browser, sample_report):
    chance = random.Random(28)
    amounts = [10 ** chance.uniform(-4, 8) for _ in range(500)]
    amounts += [
        0,
        10.5,
        0.9996,
        9.96,
        999.4,
        999.6,
        1000,
        1125,
        1245,
        22_384.9,
        999_600,
        22_498_933,
    ]
    scores = [chance.uniform(0.001, 1) for _ in range(100)]
    with opened(browser, sample_report) as page:
        assert written(page, "asUsd", amounts) == list(map(phrases.usd, amounts))
        assert written(page, "asAmount", amounts) == list(map(phrases.amount, amounts))
        assert written(page, "asScore", scores) == list(map(phrases.as_score, scores))
        assert written(page, "asUsd", [22_498_933, None]) == ["USD 22.5 trillion", "–"]
        assert written(page, "asPercent", [-0.001, -0.0, -0.02]) == ["0%", "0%", "−2%"]
        assert written(page, "asShare", [-0.0001]) == ["0.0%"]
        assert written(page, "asChange", [-0.0001, -0.25]) == ["0.000", "−0.250"]


def is_among(shown, rows):
    """Whether a cell of these rows gives the number, in some unit and with some rounding."""
    number, step = float(shown[0].replace(",", "")), 10 ** -len(shown[1] or "")
    for cell in (cell for row in rows for cell in row.values()):
        with suppress(ValueError):
            sizes = (abs(float(cell)) * unit for unit in (1, 100, 1e-3, 1e-6))
            if any(abs(size - number) <= 0.5001 * step for size in sizes):
                return True
        if shown[0] in re.findall(r"\d+", cell) and not re.fullmatch(r"[-\d.e]+", cell):
            return True
    return False


def test_each_number_in_a_figures_table_is_in_its_download(browser, history_report):
    others = ["contagion?channel=downstream&year=2010", "contagion?channel=exports&scope=world"]
    others += ["country/FI?year=2010", "country/LK", "stress?fail=IT", "creditor/US?order=amount"]
    absent, checked = {}, 0
    with opened(browser, history_report) as page:
        for address in [*VIEWS, *others]:
            visit(page, address)
            for figure in page.locator("figure:has(table)").all():
                rows = download(page, figure.get_attribute("id"))[1]
                for name, line in figure.evaluate(TABLE_LINES):
                    own = [row for row in rows if name in row.values()] or rows
                    for shown in NUMBER.finditer(re.sub(r"(over|under) \d+%", "", line)):
                        checked += 1
                        if not is_among(shown, own):
                            absent[address, figure.get_attribute("id")] = (name, line, shown[0])
    assert absent == {}
    assert checked > 1000


def test_no_table_runs_into_its_neighbour_on_a_small_laptop(browser, history_report):
    too_wide = "all => all.filter(each => each.scrollWidth > each.clientWidth + 2).map(e => e.id)"
    with opened(browser, history_report, width=1000) as page:
        for view in VIEWS:
            visit(page, view)
            assert page.eval_on_selector_all("figure:has(> table)", too_wide) == [], view
