"""Where an API keeps failing, the publisher's bulk files serve."""

import io
import zipfile

import openpyxl
import pytest

from loaders.fetching.api import BIS_URL, WORLD_BANK_URL, choose_requests
from tests.fetching.server import BANK, ok, status
from tests.support.layouts import BANK_CELLS

LBS = "WS_LBS_D_PUB_csv_col.zip"
DEBTORS = {"A_D": "AGO", "E_K": "KEN", "L_M": "LAO", "N_Q": "PAK", "R_U": "TON", "V_Z": "ZMB"}


def zipped(table):
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.writestr("table.csv", table)
    return ok(content.getvalue())


def workbook(debtor):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Country Code", "Counterpart-Area Code", "Series Code", 2024, 2025])
    book.active.append([debtor, "730", "DT.DOD.BLAT.CD", 9e8, None])
    book.active.append([debtor, "730", "DT.AMT.BLAT.CD", None, 7e7])
    book.save(content)
    return ok(content.getvalue())


@pytest.mark.parametrize("fault", [status(503), status(400), status(403)], ids=str)
def test_one_bulk_file_serves_for_both_keys_and_the_run_says_so(fault, server, fetch):
    server.answers, server.bulk = [fault], {LBS: zipped(BANK)}
    outcome = fetch("bis-lbs")
    assert (outcome.error, outcome.loaded) == ("", {"bis_lbs": len(BANK_CELLS)})
    assert server.bulk_seen == [f"/bis/static/bulk/{LBS}"]
    assert str(fault[0]) in outcome.output
    assert outcome.output.endswith("Fetched 1 of 1: bis-lbs (in bulk).\n")


@pytest.mark.parametrize("answers", [[status(404)], [status(503), ok(BANK)]])
def test_neither_unpublished_years_nor_a_passing_fault_call_for_it(answers, server, fetch):
    server.answers = answers
    fetch("bis-lbs", "--start", 2024, "--end", 2024)
    assert server.bulk_seen == []


def test_the_debt_workbooks_come_all_or_none_and_once_for_both_sources(server, fetch):
    server.answers = [status(500)]
    server.bulk = {f"{name}.xlsx": workbook(debtor) for name, debtor in DEBTORS.items()}
    last = server.bulk.pop("V_Z.xlsx")
    outcome = fetch("ids")
    assert (outcome.saved, "500" in outcome.error) == ([], True)
    assert "The bulk download failed too" in outcome.error

    server.bulk["V_Z.xlsx"], server.bulk_seen = last, []
    outcome = fetch("ids", "debt-service")
    assert outcome.error == ""
    assert outcome.loaded == {"world_bank_ids": 6, "world_bank_debt_service": 6}
    assert len(server.bulk_seen) == 1


def test_the_address_can_be_given(server, fetch):
    server.answers, server.bulk = [status(503)], {LBS: zipped(BANK)}
    assert fetch("bis-lbs", "--bis-bulk-url", f"{server.url}/mirror/").error == ""
    assert server.bulk_seen == [f"/mirror/static/bulk/{LBS}"]


def test_they_are_sought_at_the_publisher_only_if_its_api_is():
    def address(source, bis, world_bank):
        urls = {"bis": bis, "world-bank": world_bank}
        return choose_requests([source], None, None, urls)[0].bulk_urls[0]

    assert address("lbs", BIS_URL, "") == f"https://data.bis.org/static/bulk/{LBS}"
    assert address("ids", "", WORLD_BANK_URL).startswith("https://datacatalogfiles.worldbank.org/")
    assert address("ids", "", "http://127.0.0.1:1").startswith("http://127.0.0.1:1/ddh-published/")
