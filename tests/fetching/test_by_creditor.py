"""International Debt Statistics: only the years that it has, in lots that it will answer."""

import itertools

import pytest

from loaders.errors import UserError
from loaders.sources import world_bank_ids, world_bank_ids_service
from tests.fetching.publishers import STRAY, by_creditor
from tests.fetching.server import SILENCE, status

DEBTORS = ["AGO", "BTN", "KEN", "LAO", "LKA"]
_AMOUNTS = itertools.count(10**7, 1000)
TABLE = [
    {"Country Code": debtor, "Counterpart-Area Code": creditor, "Series Code": series}
    | {str(year): next(_AMOUNTS) for year in range(2019, last + 1)}
    for source, last in [(world_bank_ids, 2022), (world_bank_ids_service, 2030)]
    for series, debtor, creditor in itertools.product(source.SERIES, DEBTORS, ["730", "WLD"])
]
for row in TABLE[:2]:  # Angola owes nothing in the series that shows which debtors there are.
    row.update(dict.fromkeys(map(str, range(2019, 2023))))


def ids(seen):
    return by_creditor(TABLE, seen)


def saved(path):
    rows = [line.split(",") for line in path.read_text().splitlines()[1:]]
    return sorted((row[1], row[5], row[2], row[3], float(row[4])) for row in rows)


def published(source, years):
    return sorted(
        (*list(row.values())[:3], str(year), row[str(year)])
        for row in TABLE
        for year in years
        if row["Series Code"] in source.SERIES and row[str(year)]
    )


def years_asked(server):
    return [int(seen.path[-4:]) for seen in server.seen if "/YR" in seen.path]


def test_stocks_are_asked_for_only_in_the_years_that_have_some(server, get):
    server.answers = [ids]
    assert saved(get("ids", 2021, None)) == published(world_bank_ids, [2021, 2022])
    assert (years_asked(server), get.notes) == ([2021] * 5 + [2022] * 5, [])


def test_debt_service_is_asked_for_only_in_the_year_after_each_stock(server, get):
    server.answers = [ids]
    assert saved(get("debt-service", 2021, None)) == published(world_bank_ids_service, [2022, 2023])
    assert (years_asked(server), get.notes) == ([2022] * 6 + [2023] * 6, [])


def test_payments_that_would_pass_for_a_schedule_are_named(server, get):
    server.answers = [ids]
    get("debt-service", 2020, 2020)
    assert "2021 are what was paid" in get.notes[0]


def test_years_beyond_the_last_give_the_last(server, get):
    server.answers = [ids]
    assert saved(get("ids", 2026, None)) == published(world_bank_ids, [2022])
    assert years_asked(server) == [2022] * 5


def test_without_the_totals_one_series_shows_that_a_year_is_lacking(server, get):
    server.answers = [lambda seen: status(400) if "/WLD/" in seen.path else ids(seen)]
    assert saved(get("ids", 2022, 2024)) == published(world_bank_ids, [2022])
    assert years_asked(server) == [2022] * 5 + [2023, 2024]


@pytest.mark.parametrize("way", STRAY)
def test_a_stray_answer_loses_no_series(way, server, get):
    server.answers = [ids, ids, STRAY[way], ids]
    assert saved(get("ids", 2022, 2022)) == published(world_bank_ids, [2022])


def up_to(limit, fault):
    def answer(seen):
        debtors = seen.path.partition("/country/")[2].partition("/")[0]
        count = len(DEBTORS if debtors == "all" else debtors.split(";"))
        return fault if count > limit and "/WLD/" not in seen.path else ids(seen)

    return answer


@pytest.mark.parametrize("fault", [status(413), status(504), status(400), SILENCE], ids=str)
def test_too_large_a_request_is_split_by_debtor_once_for_all_series(fault, server, get):
    server.answers = [up_to(2, fault)]
    path = get("ids", 2021, 2022, timeout=1 if fault == SILENCE else 5)
    assert saved(path) == published(world_bank_ids, [2021, 2022])
    assert sum("/country/all/" in seen.path and "MLAT" in seen.path for seen in server.seen) == 0


def test_a_lot_that_is_not_found_is_not_taken_for_debtors_without_debt(server, get):
    server.answers = [lambda s: status(404) if "LKA/" in s.path else up_to(3, status(413))(s)]
    with pytest.raises(UserError, match="lacks some debtors"):
        get("ids", 2022, 2022)


def test_if_one_debtor_is_too_much_the_answer_is_too_large(server, get):
    server.answers = [up_to(0, status(413))]
    with pytest.raises(UserError, match="too large"):
        get("ids", 2022, 2022)
