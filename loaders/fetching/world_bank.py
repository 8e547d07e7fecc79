"""Fetch a World Bank source, and save the answers to all its queries as one CSV file."""

import csv
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from loaders.fetching.answer import Answer, holes
from loaders.fetching.api import ApiRequest
from loaders.fetching.by_creditor import ByCreditor
from loaders.fetching.client import Client
from loaders.fetching.parts import Parts
from loaders.fetching.statuses import NoData, Unanswered, host_of
from loaders.fetching.world_bank_pages import Query, has_values, part
from loaders.files.world_bank_json import Observation

HEADER = ("Country Name", "Country Code", "Indicator Code", "Year", "Value")

_FIRST_YEAR = 1960


def fetch(client: Client, request: ApiRequest, parts: Parts) -> Answer:
    debts = ByCreditor(client, parts, request) if request.api.form == "by creditor" else None
    ask = debts.in_years if debts else partial(_series, client, parts)
    if has_values(observations := ask(request)):
        wanted = replace(request, start=request.start + 1) if request.api.follows else request
        notes = [
            note
            for indicator in request.flow.split(";")
            for note in _holes_in(wanted, indicator, observations)
        ]
    else:
        # Earlier years tell a series that has ended, or lags, from one that does not exist.
        first = debts.last_year_before(request.first_year) if debts else _FIRST_YEAR
        earlier = replace(request, start=first, early_start=None, end=request.first_year - 1)
        observations = ask(earlier) if first < request.first_year else []
        if not has_values(observations):
            raise NoData(
                f"{host_of(request.base_url)} has no data on {request.flow}: it sent no "
                f"observations for {request.years}."
            )
        last = max(row.period[:4] for row in observations if row.value)
        observations = [row for row in observations if row.period.startswith(last)]
        stops = "ended in" if request.final_year else "so far goes up to"
        notes = [f"the series {stops} {last}. That year is saved, for want of {request.years}."]

    path, header = parts.draft("whole"), [*HEADER, "Counterpart-Area Code"] if debts else HEADER
    with path.open("w", encoding="utf-8", newline="") as file:
        rows = (row[: len(header)] for row in observations if row.code)
        csv.writer(file, lineterminator="\n").writerows([header, *rows])
    return Answer(path, [*notes, *debts.notes], debts.is_whole) if debts else Answer(path, notes)


def _holes_in(request: ApiRequest, indicator: str, rows: Sequence[Observation]) -> list[str]:
    """The periods of one indicator, set against the latest of all that were asked for."""
    came = {row.period for row in rows if row.value and row.indicator == indicator}
    if ";" not in request.flow:
        return holes(request, came)
    notes = holes(request, came, indicator)
    if (last := max(row.period for row in rows if row.value)) not in came:
        notes.append(
            f"the answer has nothing of {indicator} for {last}, though it has the other series."
        )
    return notes


def _series(client: Client, parts: Parts, request: ApiRequest) -> list[Observation]:
    first, last, database = request.first_year, request.last_year, request.api.database
    is_quarterly = request.calendar != "years"
    params = {"date": f"{first}Q1:{last}Q4" if is_quarterly else f"{first}:{last}"}
    params |= {"source": database} if database else {}
    query = Query(request.flow, f"/country/all/indicator/{request.flow}", params)
    try:
        return part(client, parts, request, query)[1]
    except Unanswered:
        if not is_quarterly:
            raise
    # The quarterly database is reported to answer the usual form with the status 500 at times.
    path = f"/sources/{database}/country/all/series/{request.flow}/time/all"
    _, observations = part(client, parts, request, Query(request.flow, path, {}))
    return [row for row in observations if str(first) <= row.period[:4] <= str(last)]
