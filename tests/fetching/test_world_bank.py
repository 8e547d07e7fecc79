"""The World Bank's API: its pages, its errors with the status 200, and its gaps."""

import io
import json
from datetime import date

import openpyxl
import pytest

from loaders.errors import UserError
from loaders.fetching.api import WORLD_BANK_URL, choose_requests
from tests.fetching.publishers import STRAY
from tests.fetching.server import NO_LENGTH, ok, status
from tests.support.contagion import ratings
from tests.support.running import query
from tests.support.shared import shared

GDP, DEPOSITS, CREDIT = "NY.GDP.MKTP.CD", "GFDD.SI.04", "FS.AST.PRVT.GD.ZS"
ROWS = {
    GDP: [
        ("XD", "High income", "", 2024, 7.1e13),
        ("1W", "World", "WLD", 2024, 1.1e14),
        ("DE", "Germany", "DEU", 2024, 4659929336890.62),
        ("DE", "Germany", "DEU", 2023, 4500000000000),
        ("KR", "Korea, Rep.", "KOR", 2024, None),
        ("NA", "Namibia", "NAM", 2024, 13250000000),
        ("", "Global Partnership for Education", "", 2024, None),
    ],
    DEPOSITS: [("DEU", "Germany", "", 2021, 81.125), ("CIV", "Côte d'Ivoire", "", 2021, 77.5)],
    CREDIT: [("NA", "Namibia", "", 2022, 59.25)],
}
GDP_FILE = """Country Name,Country Code,Indicator Code,Year,Value
High income,HIC,NY.GDP.MKTP.CD,2024,71000000000000.0
World,WLD,NY.GDP.MKTP.CD,2024,110000000000000.0
Germany,DEU,NY.GDP.MKTP.CD,2024,4659929336890.62
Germany,DEU,NY.GDP.MKTP.CD,2023,4500000000000
"Korea, Rep.",KOR,NY.GDP.MKTP.CD,2024,
Namibia,NAM,NY.GDP.MKTP.CD,2024,13250000000
"""


def page(indicator, rows, number=1, **changes):
    """Three rows to a page, whatever was asked for."""
    about = {"page": number, "pages": -(-len(rows) // 3), "per_page": "3", "total": len(rows)}
    observations = [
        {
            "indicator": {"id": indicator, "value": "A name"},
            "country": {"id": short_code, "value": name},
            "countryiso3code": code,
            "date": str(year),
            "value": value,
        }
        for short_code, name, code, year, value in rows[3 * number - 3 : 3 * number]
    ]
    about |= {"lastupdated": "2026-07-01"} | changes
    return ok(json.dumps([about, observations or None]).encode(), NO_LENGTH)


def api(seen):
    indicator = seen.path.removeprefix("/world-bank/country/all/indicator/")
    return page(indicator, ROWS[indicator], int(seen.params["page"]))


def error(number, key, value):
    return ok(json.dumps([{"message": [{"id": number, "key": key, "value": value}]}]).encode())


def test_every_indicator_is_fetched_and_loaded(server, fetch, tmp_path):
    server.answers = [api]
    outcome = fetch("gdp", "credit-to-deposits", "private-credit", "--start", 2023)
    assert outcome.error == ""
    assert "Unknown codes" not in outcome.output

    def values(source):
        sql = f"from raw.world_bank_{source} where value is not null"
        rows = query(tmp_path / "warehouse.duckdb", sql)
        return {(row["reporter"], row["period"]): row["value"] for row in rows}

    assert values("gdp")["DEU", "2024"] == 4659929336890.62
    assert values("credit_to_deposits") == {("DEU", "2021"): 81.125, ("CIV", "2021"): 77.5}
    assert values("private_credit") == {("NA", "2022"): 59.25}
    asked = {
        s.path.rpartition("/")[2]: (s.params["date"], s.params.get("source")) for s in server.seen
    }
    now = date.today().year
    assert asked == {
        GDP: (f"2023:{now}", None),
        DEPOSITS: (f"2020:{now}", "32"),
        CREDIT: (f"2020:{now}", None),
    }


def test_the_pages_become_one_file(server, get):
    server.answers = [api]
    assert get("world-bank-gdp", 2023, 2024).read_text("utf-8") == GDP_FILE
    assert [seen.params["page"] for seen in server.seen] == ["1", "2", "3"]
    assert {(s.params["format"], s.params["date"]) for s in server.seen} == {("json", "2023:2024")}


def test_a_value_with_no_code_is_reported_and_not_dropped(server, fetch):
    server.answers = [page(GDP, [ROWS[GDP][2], ("", "Atlantis", "", 2024, 7e9)])]
    assert "ATLANTIS (USD 7,000.0 mn)" in fetch("world-bank-gdp").output


SECOND_PAGES = {
    "another total": page(GDP, ROWS[GDP][1:], 2),
    "a later update": page(GDP, [(*row[:4], 1) for row in ROWS[GDP]], 2, lastupdated="2026-07-02"),
    "the first again": page(GDP, ROWS[GDP], 1),
    "no rows": page(GDP, ROWS[GDP], 9),
    "cut": ok(page(GDP, ROWS[GDP], 2)[2][:-30], NO_LENGTH),
    "404": status(404),
    "502": status(502),
    "unavailable": error("105", "Service currently unavailable", "Try later"),
}


@pytest.mark.parametrize("fault", SECOND_PAGES)
def test_a_faulty_page_is_never_part_of_the_file(fault, server, get, folder):
    server.answers = [lambda seen: SECOND_PAGES[fault] if seen.params["page"] == "2" else api(seen)]
    with pytest.raises(UserError, match="5 attempts"):
        get("world-bank-gdp")
    assert list(folder.iterdir()) == []

    server.answers = [api, SECOND_PAGES[fault], api]
    assert get("world-bank-gdp").read_text("utf-8") == GDP_FILE


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        (error("175", "Invalid format", "It was archived."), f"rejected.*{GDP}.*175.*was archived"),
        (ok(b'\xef\xbb\xbf<wb:error><wb:message id="120">Not valid</wb:message>'), "“Not valid”"),
        (ok(b'[{"page":0,"pages":0,"per_page":0,"total":0},null]'), "no observations for 2024"),
        (page(GDP, [ROWS[GDP][4]]), "no observations for 2024"),
        (page("NY.GDP.PCAP.CD", ROWS[GDP][:3]), "holds 'NY.GDP.PCAP.CD'"),
        (ok(b'{"status": "fine"}'), "no data.*fine"),
        (ok(b"<html><title>Sign in</title></html>"), "no data.*Sign in"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_answer_without_the_data_is_explained(answer, message, server, get, folder):
    server.answers = [answer]
    with pytest.raises(UserError, match=message):
        get("world-bank-gdp")
    # An empty answer leads to one more request, for earlier years.
    assert (len(server.seen), list(folder.iterdir())) == (2 if "no obs" in message else 5, [])


@pytest.mark.parametrize("way", STRAY)
@pytest.mark.parametrize("before", [0, 1])
def test_a_stray_answer_costs_one_more_request(way, before, server, get):
    server.answers = [*[api] * before, STRAY[way], api]
    assert get("world-bank-gdp").read_text("utf-8") == GDP_FILE
    assert len(server.seen) == 4


def in_years(indicator, rows):
    def answer(seen):
        first, last = seen.params["date"].split(":")
        return page(indicator, [row for row in rows if first <= str(row[3]) <= last])

    return answer


def test_a_series_that_has_ended_gives_its_last_year_and_is_no_failure(server, fetch):
    rows = [*ROWS[DEPOSITS], ("DEU", "Germany", "", 2020, 79.5)]
    server.answers = [in_years(DEPOSITS, rows)]
    outcome = fetch("credit-to-deposits", "--start", 2025)
    assert (outcome.error, outcome.loaded) == ("", {"world_bank_credit_to_deposits": 2})
    assert "the series ended in 2021" in outcome.output


def test_nor_is_it_one_if_the_series_is_gone(server, fetch):
    server.answers = [status(404)]
    outcome = fetch("credit-to-deposits", "--start", 2025)
    assert (outcome.error, "ended in 2021" in outcome.output) == ("", True)
    assert "no such data" in fetch("credit-to-deposits", "--start", 2024).error


def test_doing_business_is_dated_by_edition_and_its_iso_codes_are_countries(server, get, scratch):
    code = "RESLV.ISV.RCOV.RT"
    rows = [("DE", "Germany", "DEU", 2019, 79.8), ("JP", "Japan", "JPN", 2019, 92.1)]
    server.answers = [in_years(code, [*rows, ("JPN_Osak", "Japan Osaka", "", 2019, 91.8)])]
    scratch.load(get("doing-business", 2025, None))
    assert server.seen[0].params["source"] == "1"
    assert scratch.cells("doing_business") == {
        ("recovery_rate", "DE", None, "2020"): 79.8,
        ("recovery_rate", "JP", None, "2020"): 92.1,
    }


def by_concepts(seen, period, updated="2025-12-03"):
    series = seen.path.partition("/series/")[2].partition("/")[0]
    ids = {"Series": series, "Time": f"YR{period}", "Country": "LKA"}
    ids |= {"Counterpart-Area": "730"} if "counterpart" in seen.path else {}
    variables = [{"concept": name, "id": code, "value": "A name"} for name, code in ids.items()]
    source = {"data": [{"variable": variables, "value": int(updated[:4]) * 10**6}]}
    return ok(
        json.dumps({"pages": 1, "total": 1, "lastupdated": updated, "source": source}).encode()
    )


def test_quarterly_debt_is_asked_for_in_the_other_form_after_a_500(server, get, scratch):
    server.answers = [lambda s: by_concepts(s, "2024Q4") if "sources/22" in s.path else status(500)]
    scratch.load(get("qeds"))
    assert server.seen[0].params["date"] == "2021Q1:2024Q4"
    assert scratch.cells("world_bank_qeds") == {("external_debt", "LK", None, "2024"): 2025}


def test_debt_by_creditor_never_joins_two_editions(server, get, scratch):
    server.answers = [lambda s: status(400) if "PROP" in s.path else by_concepts(s, 2024)]
    with pytest.raises(UserError, match="400"):
        get("ids")
    server.answers = [lambda seen: by_concepts(seen, 2024, "2026-11-05")]
    scratch.load(get("ids"))
    assert list(scratch.cells("world_bank_ids").values()) == [2026] * 5


def test_debt_by_creditor_reads_the_shared_pages_and_names_the_series_it_lacks(
    server, get, scratch
):
    def answer(seen):
        if "BLAT" not in seen.path:
            return status(404)
        return ok(shared(f"debt/ids_api_page_{seen.params['page']}.json").read_bytes())

    shared()
    server.answers = [answer]
    scratch.load(get("ids"))
    cells = scratch.cells("world_bank_ids")
    assert (len(cells), cells["bilateral", "BT", "IN", "2024"]) == (6, 2234.2379576)
    assert len(get.notes) == 4
    assert "nothing of DT.DOD.MLAT.CD for 2024" in get.notes[0]


def workbook():
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in ratings({("AUT", 2023): 20}):
        book.active.append(row)
    book.save(content)
    return content.getvalue()


def test_the_ratings_workbook_is_fetched_whole_from_the_address_given(server, fetch):
    server.answers = [ok(workbook()[:-40], NO_LENGTH), ok(workbook())]
    outcome = fetch("ratings", "--fiscal-space-url", f"{server.url}/new.xlsx")
    assert (outcome.error, outcome.loaded) == ("", {"world_bank_ratings": 1})
    assert [seen.path for seen in server.seen] == ["/new.xlsx"] * 2


def test_the_workbook_is_sought_at_the_world_bank_only_if_its_api_is():
    def address(base):
        return choose_requests(["ratings"], None, None, {"world-bank": base})[0].base_url

    assert address(WORLD_BANK_URL).startswith("https://thedocs.worldbank.org/en/doc/")
    assert address("http://127.0.0.1:1/").startswith("http://127.0.0.1:1/en/doc/")


@pytest.mark.parametrize("answer", [status(404), status(403), ok(b"<html>Page not found</html>")])
def test_a_moved_workbook_fails_only_a_run_that_gets_nothing_else(answer, server, fetch):
    server.answers = [lambda seen: answer if seen.path.endswith(".xlsx") else api(seen)]
    where = "worldbank.org/en/research/brief/fiscal-space"
    assert where in fetch("ratings").error
    outcome = fetch("ratings", "gdp")
    assert (outcome.error, outcome.saved, where in outcome.output) == ("", ["world_bank_gdp"], True)
