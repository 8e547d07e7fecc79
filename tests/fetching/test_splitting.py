"""An answer that is too large is asked for in parts, at a pace that the IMF allows."""

import itertools
from datetime import date

import pytest

from loaders.errors import UserError
from tests.fetching.server import ok, status
from tests.support import layouts

HEADER = ["DATAFLOW", "COUNTRY", "INDICATOR", "COUNTERPART_COUNTRY", "FREQUENCY", "TIME_PERIOD"]
PERIOD_AND_VALUE = ["TIME_PERIOD", "OBS_VALUE"]
FLOW = "IMF.STA:IMTS(1.0.0)"
PAIRS = itertools.permutations(["AUT", "BEL", "DEU", "ESP", "FRA", "ITA"], 2)
TRADE = [
    [FLOW, one, indicator, other, "A", str(year), (1000 + number) * 10**6]
    for number, ((one, other), indicator, year) in enumerate(
        itertools.product(PAIRS, ["XG_FOB_USD", "MG_CIF_USD"], range(2020, 2025))
    )
]


def in_periods(seen, period):
    return seen.params["startPeriod"] <= period <= seen.params.get("endPeriod", "9999")


def trade_up_to(limit):
    def answer(seen):
        indicators = seen.path.split(".")[-3].split("+")
        rows = [row for row in TRADE if row[2] in indicators and in_periods(seen, row[5])]
        if len(rows) > limit:
            return status(413)
        return ok(layouts.plain([[*HEADER, "OBS_VALUE"], *(rows or [[FLOW] + [""] * 6])]))

    return answer


def rows_of(path):
    return sorted(path.read_text().splitlines()[1:])


def test_every_part_is_loaded_as_one_file(server, fetch):
    server.answers = [trade_up_to(160)]
    outcome = fetch("imf-imts")
    assert (outcome.error, outcome.saved, outcome.loaded) == ("", ["imf_imts"], {"imf_imts": 300})


@pytest.mark.parametrize(("limit", "end"), [(160, 2024), (60, None), (30, None), (30, 2030)])
def test_the_parts_hold_each_row_once(limit, end, server, get):
    server.answers = [trade_up_to(limit)]
    assert rows_of(get("imf-imts", 2015, end)) == sorted(layouts.as_text(TRADE).splitlines())


def test_the_imf_gets_no_more_than_ten_requests_in_five_seconds(server, get):
    server.answers = [trade_up_to(30)]
    get("imf-imts", 2020, 2024)
    times = [seen.time for seen in server.seen]
    assert len(times) > 15
    assert all(later - time >= 5 for time, later in zip(times, times[10:], strict=False))
    assert times[-1] <= len(times)


def test_forecasts_beyond_this_year_are_not_lost(server, get):
    years = [str(year) for year in range(date.today().year - 1, date.today().year + 6)]

    def answer(seen):
        rows = [["DEU", year, 1] for year in years if in_periods(seen, year)]
        return (
            status(413) if rows[1:] else ok(layouts.plain([["COUNTRY", *PERIOD_AND_VALUE], *rows]))
        )

    server.answers = [answer]
    assert rows_of(get("imf-weo", int(years[0]), None)) == [f"DEU,{year},1" for year in years]


def test_the_bis_is_asked_by_quarter_and_its_parts_may_differ_in_columns(server, get):
    parts = {
        "2024-Q1": [["FREQ", *PERIOD_AND_VALUE], ["Q", "2024-Q1", 1]],
        "2024-Q3": [[*PERIOD_AND_VALUE, "NOTE", "FREQ"], ["2024-Q3", 3, "a,b", "Q"]],
    }

    def answer(seen):
        start, end = seen.params["startPeriod"], seen.params["endPeriod"]
        if start != end:
            return status(413)
        return ok(layouts.plain(parts[start])) if start in parts else status(404)

    server.answers = [answer]
    assert get("bis-cbs").read_text().splitlines() == [
        "FREQ,TIME_PERIOD,OBS_VALUE,NOTE",
        "Q,2024-Q1,1,",
        'Q,2024-Q3,3,"a,b"',
    ]


def test_if_the_narrowest_part_is_refused_the_answer_is_too_large(server, get, folder):
    server.answers = [trade_up_to(29)]
    with pytest.raises(UserError, match="too large"):
        get("imf-imts", 2020, None)
    assert len(server.seen) < 10
    assert list(folder.iterdir()) == []


@pytest.mark.parametrize("failure", [status(500), ok(b"<html><body>Sign in</body></html>")])
def test_a_part_that_fails_leaves_no_file_with_a_hole(failure, server, get, folder):
    server.answers = [status(413), trade_up_to(300), failure]
    with pytest.raises(UserError, match=r"500|HTML"):
        get("imf-imts", 2020, 2024)
    assert [path.name for path in folder.iterdir()] == [".unfinished"]
