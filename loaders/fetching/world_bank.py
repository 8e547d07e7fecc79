"""Fetch a World Bank source, and save the answers to all its queries as one CSV file."""

import csv
import json
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from loaders.fetching.answer import Answer, holes
from loaders.fetching.api import ApiRequest
from loaders.fetching.client import Client
from loaders.fetching.parts import Parts
from loaders.fetching.statuses import NoData, Transient, Unanswered, host_of
from loaders.fetching.world_bank_pages import Query, Rejected, all_pages
from loaders.files.world_bank_json import Observation

HEADER = ("Country Name", "Country Code", "Indicator Code", "Year", "Value")

_FIRST_YEAR = 1960
_LOOK_BACK = 3
"""Debt by creditor takes many requests a year, so its last year is sought no further back."""


def fetch(client: Client, request: ApiRequest, parts: Parts) -> Answer:
    is_by_creditor = request.api.form == "by creditor"
    ask = partial(_by_creditor if is_by_creditor else _series, client, parts)
    if _has_values(observations := ask(request)):
        notes = [
            note
            for indicator in request.flow.split(";")
            for note in _holes_in(request, indicator, observations)
        ]
    else:
        # Earlier years tell a series that has ended, or lags, from one that does not exist.
        first = request.first_year - _LOOK_BACK if is_by_creditor else _FIRST_YEAR
        earlier = replace(request, start=first, early_start=None, end=request.first_year - 1)
        observations = ask(earlier) if first < request.first_year else []
        if not _has_values(observations):
            raise NoData(
                f"{host_of(request.base_url)} has no data on {request.flow}: it sent no "
                f"observations for {request.years}."
            )
        last = max(row.period[:4] for row in observations if row.value)
        observations = [row for row in observations if row.period.startswith(last)]
        stops = "ended in" if request.final_year else "so far goes up to"
        notes = [f"the series {stops} {last}. That year is saved, for want of {request.years}."]

    path, header = parts.draft("whole"), [*HEADER, *["Counterpart-Area Code"] * is_by_creditor]
    with path.open("w", encoding="utf-8", newline="") as file:
        rows = (row[: len(header)] for row in observations if row.code)
        csv.writer(file, lineterminator="\n").writerows([header, *rows])
    return Answer(path, notes)


def _has_values(observations: Iterable[Observation]) -> bool:
    return any(row.value for row in observations)


def _holes_in(request: ApiRequest, indicator: str, rows: Sequence[Observation]) -> list[str]:
    """The periods of one indicator, set against the latest of all that were asked for."""
    came = {row.period for row in rows if row.value and row.indicator == indicator}
    if ";" not in request.flow:
        return holes(request, came)
    last = max(row.period for row in rows if row.value)
    return holes(request, came, indicator) + [
        f"the answer has nothing of {indicator} for {last}, though it has the other series."
    ] * (last not in came)


def _series(client: Client, parts: Parts, request: ApiRequest) -> list[Observation]:
    first, last, database = request.first_year, request.last_year, request.api.database
    is_quarterly = request.calendar != "years"
    params = {"date": f"{first}Q1:{last}Q4" if is_quarterly else f"{first}:{last}"}
    params |= {"source": database} if database else {}
    query = Query(request.flow, f"/country/all/indicator/{request.flow}", params)
    try:
        return _part(client, parts, request, query)[1]
    except Unanswered:
        if not is_quarterly:
            raise
    # The quarterly database is reported to answer the usual form with the status 500 at times.
    path = f"/sources/{database}/country/all/series/{request.flow}/time/all"
    _, observations = _part(client, parts, request, Query(request.flow, path, {}))
    return [row for row in observations if str(first) <= row.period[:4] <= str(last)]


def _by_creditor(client: Client, parts: Parts, request: ApiRequest) -> list[Observation]:
    """One series and year at a time, which is some 40,000 cells. Nearly all are empty."""
    path = "/sources/{}/country/all/series/{}/counterpart-area/all/time/YR{}"
    queries = [
        Query(indicator, path.format(request.api.database, indicator, year), {})
        for year in range(request.first_year, request.last_year + 1)
        for indicator in request.flow.split(";")
    ]

    def attempt() -> list[Observation]:
        editions, observations = set(), []
        for query in queries:
            try:
                updated, more = _part(client, parts, request, query)
            except (NoData, Rejected):  # As for a year that is not published yet.
                continue
            editions |= {updated} if more else set()
            observations += more
        # Editions move debt between creditors and series, so parts of two must never be joined.
        if len(editions) > 1:
            for query in queries:
                parts.discard((request.base_url, query))
            raise Transient("the database was updated between two parts of the download")
        return observations

    return client.retrying(request, attempt)


def _part(
    client: Client, parts: Parts, request: ApiRequest, query: Query
) -> tuple[str | None, list[Observation]]:
    def download(file: Path) -> None:
        updated, observations = all_pages(client, request, query, file)
        kept = [row for row in observations if row.value or not row.creditor]
        file.write_text(json.dumps([updated, kept]), "utf-8")

    name = request.base_url, query
    updated, rows = json.loads(parts.get(name, download).read_text("utf-8"))
    observations = [Observation(*row) for row in rows]
    if not _has_values(observations):  # It may be published by the next run.
        parts.discard(name)
    return updated, observations
