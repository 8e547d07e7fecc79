"""The BIS by year: smaller parts on a fault, a second run after a failure, and holes."""

import os
import time

import pytest

from loaders.errors import UserError
from tests.fetching.server import SILENCE, ok, status
from tests.support.contagion import consolidated
from tests.support.layouts import plain

QUARTERS = [f"{year}-Q{quarter}" for year in range(2005, 2025) for quarter in "1234"]


def span(seen):
    return seen.params["startPeriod"], seen.params["endPeriod"]


def bis(quarters=QUARTERS, fault=lambda quarters: None, amount=7):
    def answer(seen):
        first, last = span(seen)
        asked = [quarter for quarter in QUARTERS if first <= quarter <= last]
        cells = [("claims", "AT", "DE", q, amount) for q in asked if q in quarters]
        return fault(asked) or (ok(plain(consolidated(cells))) if cells else status(404))

    return answer


def saved(path):
    return [tuple(line.split(",")[-2:]) for line in path.read_text().splitlines()[1:]]


def test_the_early_years_are_asked_for_only_in_total_claims(server, get):
    server.answers = [bis()]
    assert [quarter for quarter, _ in saved(get("bis-cbs", None, 2021))] == QUARTERS[:68]
    assert [span(s) for s in server.seen] == [(f"{y}-Q1", f"{y}-Q4") for y in range(2005, 2022)]
    keys = [seen.path.rpartition("/")[2] for seen in server.seen]
    assert set(keys[:15]) == {"Q.S..4R+4B.U.C.A.A.TO1.A."}
    assert all("C+W+X" in key for key in keys[15:])
    assert get.notes == []


@pytest.mark.parametrize("fault", [SILENCE, status(500), status(503), status(504)], ids=str)
def test_a_timeout_or_a_server_error_splits_the_year(fault, server, get):
    server.answers = [bis(fault=lambda asked: fault if len(asked) > 1 else None)]
    path = get("bis-cbs", timeout=0.5 if fault == SILENCE else 5)
    assert saved(path) == [(quarter, "7") for quarter in QUARTERS[-4:]]


def test_a_server_that_asks_for_patience_is_not_sent_more_requests(server, get):
    server.answers = [status(429), status(503, Retry_After=3), status(429), bis()]
    get("bis-cbs")
    assert {span(seen) for seen in server.seen} == {("2024-Q1", "2024-Q4")}


def test_a_server_that_is_down_is_soon_left_alone(server, get, folder):
    server.answers = [status(500)]
    with pytest.raises(UserError, match="500"):
        get("bis-cbs", 2020, None)
    assert (len(server.seen), list(folder.iterdir())) == (4 * 2 + 5, [])


@pytest.fixture
def failed(server, get):
    """A run that got 2022, and the first half of 2023 after splitting it."""
    server.answers = [bis(fault=lambda asked: status(500) if "2023-Q3" in asked else None)]
    with pytest.raises(UserError):
        get("bis-cbs", 2022, 2024)
    server.seen.clear()
    server.answers = [bis(amount=9)]


def test_a_second_run_asks_only_for_what_is_missing_and_a_third_for_all(
    failed, server, get, folder
):
    rows = saved(get("bis-cbs", 2022, 2024))
    assert dict(rows) == dict(zip(QUARTERS[-12:], "777777999999", strict=True))
    assert min(span(seen) for seen in server.seen) == ("2023-Q3", "2023-Q3")
    assert "used 2 of its parts" in get.notes[0]
    assert len(list(folder.iterdir())) == 1

    assert {amount for _, amount in saved(get("bis-cbs", 2022, 2024))} == {"9"}


def test_parts_of_yesterday_are_downloaded_again(failed, get, folder):
    then = time.time() - 25 * 3600
    for part in folder.glob(".unfinished/*"):
        os.utime(part, (then, then))
    assert {amount for _, amount in saved(get("bis-cbs", 2022, 2024))} == {"9"}


def test_parts_from_another_server_are_not_used(failed, server, get):
    server.urls["bis"] += "mirror"
    assert {amount for _, amount in saved(get("bis-cbs", 2022, 2024))} == {"9"}


def test_restart_uses_no_part(failed, server, fetch):
    assert fetch("bis-cbs", "--start", 2022, "--end", 2024, "--restart").error == ""
    assert len(server.seen) == 3


def test_a_source_that_finished_is_not_downloaded_again_for_anothers_failure(server, fetch):
    server.answers = [lambda seen: bis()(seen) if "CBS" in seen.path else status(400)]
    assert "the same command goes on" in fetch("bis-cbs", "imf-weo", "--end", 2020).output
    server.seen.clear()
    assert fetch("bis-cbs", "imf-weo", "--end", 2020).saved == ["bis_cbs"]
    assert ["WEO" in seen.path for seen in server.seen] == [True] * 5


def test_periods_that_are_missing_before_later_ones_are_named(server, fetch):
    came = [
        q for q in QUARTERS if q[:4] not in ("2020", "2022") and q not in ("2023-Q2", "2024-Q4")
    ]
    server.answers = [bis(came)]
    outcome = fetch("bis-cbs", "--start", 2020)
    assert (outcome.error, outcome.loaded) == ("", {"bis_cbs": 10})
    assert "lacks 2020-Q1 to 2020-Q4, 2022-Q1 to 2022-Q4, 2023-Q2, though" in outcome.output


def test_with_nothing_fetched_there_is_no_build_of_the_sample(server, fetch, tmp_path):
    server.answers = [status(404)]
    assert "no such data" in fetch("bis-cbs", "--build").error
    assert not (tmp_path / "warehouse.duckdb").exists()
