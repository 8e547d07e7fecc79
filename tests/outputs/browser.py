"""Open a report in Chromium, off the network, and read it as a person would."""

import csv
import io
import shutil
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

from findep.outputs.report import render_report
from findep.warehouse import opening

# The first draws the same pages with no window around them, in far less time.
BROWSERS = ["chromium-headless-shell", "chromium", "google-chrome"]
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
VIEWS = ["overview", "country", "creditor", "compare", "contagion", "network", "stress", "sources"]


@contextmanager
def chromium():
    path = next(filter(None, map(shutil.which, BROWSERS)), None)
    if not path:
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


def write_report(db, folder, year=None):
    with opening.reading(Path(db)) as con:
        (folder / "report.html").write_text(render_report(con, year), encoding="utf-8")
    return folder / "report.html"


@contextmanager
def opened(browser, file, address="", width=1200, **options):
    """The report's page. On leaving, it must have logged no error and requested nothing."""
    page = browser.new_page(viewport={"width": width, "height": 800}, offline=True, **options)
    page.set_default_timeout(20_000)
    problems, requests = [], []
    page.on("console", lambda line: line.type == "error" and problems.append(line.text))
    page.on("pageerror", problems.append)
    page.on("dialog", problems.append)
    page.on("request", lambda request: requests.append(request.url))
    page.goto(f"{file.as_uri()}#{address}")
    try:
        yield page
    finally:
        page.close()
    assert problems == []
    assert {url for url in requests if not url.startswith("data:")} == {file.as_uri()}


def visit(page, address):
    page.evaluate(
        """address => location.hash === `#${address}` || new Promise(done => {
            addEventListener("hashchange", done, {once: true});
            location.hash = address;
        }).then(() => true)""",
        address,
    )


def cells(page, figure):
    """The text of a figure's table, by row."""
    return page.eval_on_selector_all(
        f"#{figure} tbody tr", "rows => rows.map(row => [...row.cells].map(c => c.textContent))"
    )


def download(page, figure):
    """The file's name and its rows."""
    page.wait_for_timeout(110)  # Chromium drops a page's downloads beyond ten a second.
    with page.expect_download() as started:
        page.click(f"#{figure} .download")
    text = Path(started.value.path()).read_bytes().decode("utf-8-sig")
    return started.value.suggested_filename, list(csv.DictReader(io.StringIO(text, newline="")))


def assert_same(downloaded, wanted):
    """Each of the mart's columns is in the download, to the last digit and in the same order."""
    assert len(downloaded) == len(wanted) > 0
    for got, want in zip(downloaded, wanted, strict=True):
        assert {name: _typed(got[name], value) for name, value in want.items()} == want


def _typed(text, like):
    if text == "":
        return None
    if isinstance(like, bool):
        return {"true": True, "false": False}[text]
    return float(text) if isinstance(like, int | float) else text
