"""Get all pages of one query to version 2 of the World Bank's API.

An error is `[{"message": [{"id", "key", "value"}]}]` or XML, and may come with the status 200.
"""

import json
import re
from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import NamedTuple

from loaders.errors import UserError, quoted
from loaders.fetching.api import ApiRequest
from loaders.fetching.client import Client
from loaders.fetching.parts import Parts
from loaders.fetching.statuses import (
    BY_HAND,
    NoData,
    Refused,
    Transient,
    host_of,
    plain_text,
    stray_page,
)
from loaders.files.world_bank_json import Observation, observations_of, parse

_PER_PAGE = 15_000
_PASSING_ERRORS = {"105", "199"}
"""The service is unavailable, or met an unexpected error."""
_UNKNOWN_VALUE = {"120", "160"}
"""A part of the query, such as its year, is not in the database."""


class Query(NamedTuple):
    indicator: str
    path: str
    params: Mapping[str, str]


class Rejected(UserError):
    """The database does not know something that the query names."""


class _Edition(NamedTuple):
    """What all the pages of one answer agree on."""

    pages: int
    total: int
    updated: str | None


def has_values(observations: Iterable[Observation]) -> bool:
    return any(row.value for row in observations)


def part(
    client: Client, parts: Parts, request: ApiRequest, query: Query, can_split: bool = False
) -> tuple[str | None, list[Observation]]:
    """As `all_pages`, but kept for a later run, and without the empty cells of creditors."""

    def download(file: Path) -> None:
        updated, observations = all_pages(client, request, query, file, can_split)
        kept = [row for row in observations if row.value or not row.creditor]
        file.write_text(json.dumps([updated, kept]), "utf-8")

    name = request.base_url, query
    updated, rows = json.loads(parts.get(name, download).read_text("utf-8"))
    observations = [Observation(*row) for row in rows]
    if not has_values(observations):  # It may be published by the next run.
        parts.discard(name)
    return updated, observations


def all_pages(
    client: Client, request: ApiRequest, query: Query, file: Path, can_split: bool = False
) -> tuple[str | None, list[Observation]]:
    """The database's date of update, and the observations. `file` holds each page in turn."""

    def page(number: int) -> tuple[_Edition, list[Observation]]:
        params = {"format": "json", **query.params, "per_page": str(_PER_PAGE), "page": str(number)}
        read = partial(_read_page, request, query.indicator)
        return client.get(request, query.path, params, "application/json", file, read, can_split)

    # An update between two pages shifts the rows, so that some come twice and others never.
    def attempt() -> tuple[str | None, list[Observation]]:
        edition, observations = page(1)
        for number in range(2, edition.pages + 1):
            try:
                its_edition, more = page(number)
            except (NoData, Rejected):
                raise Transient(f"page {number} of {edition.pages} is missing") from None
            if its_edition != edition or not more:
                raise Transient("the data changed between two pages of the answer")
            observations += more
        distinct = len({observation._replace(value="") for observation in observations})
        if distinct != edition.total:
            raise Transient(f"the pages hold {distinct:,} rows, and announce {edition.total:,}")
        return edition.updated, observations

    return client.retrying(request, attempt)


def _read_page(
    request: ApiRequest, indicator: str, file: Path
) -> tuple[_Edition, list[Observation]]:
    host, body = host_of(request.base_url), file.read_bytes()
    if number := re.search(rb'<wb:message id="(\d+)"', body[:1000]):
        raise _error(request, indicator, {number[1].decode(): plain_text(body)})
    try:
        answer = parse(body)
        about, *_ = answer if isinstance(answer, list) else [answer]
        if "message" in about:
            said = {m.get("id"): f"{m.get('key')}: {m.get('value')}" for m in about["message"]}
            raise _error(request, indicator, said)
        edition = _Edition(int(about["pages"]), int(about["total"]), about.get("lastupdated"))
        observations = observations_of(answer, indicator)
    except (ValueError, LookupError, TypeError, AttributeError) as error:
        is_json = body.removeprefix(b"\xef\xbb\xbf").lstrip()[:1] in (b"[", b"{", b"")
        if is_json and isinstance(error, json.JSONDecodeError | UnicodeError):
            raise Transient(f"the answer from {host} broke off") from None
        raise stray_page(
            f"{host} answered 200 but sent no data. Its answer begins “{plain_text(body)}”."
        ) from None
    if others := {row.indicator for row in observations} - {indicator}:
        raise stray_page(f"the answer holds {quoted(min(others))}, and not {indicator}.")
    return edition, observations


def _error(request: ApiRequest, indicator: str, messages: Mapping[str, str]) -> Exception:
    host = host_of(request.base_url)
    said = "; ".join(f"error {number}, “{text}”" for number, text in messages.items())
    if _PASSING_ERRORS.intersection(messages):
        return Transient(f"{host} answered with {said}")
    error = (Rejected if _UNKNOWN_VALUE.issuperset(messages) else UserError)(
        f"{host} rejected the query for {indicator} in {request.years} with {said}.",
        f"Check the years (--start, --end) and that the indicator still exists, {BY_HAND}",
    )
    return Refused(error)
