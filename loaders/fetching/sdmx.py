"""Fetch a key from the BIS or the IMF, in parts that are small enough for the server."""

import csv
import re
import shutil
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from pathlib import Path

from loaders.errors import NotWanted, UserError
from loaders.fetching.answer import Answer, holes
from loaders.fetching.api import ApiRequest
from loaders.fetching.client import HALVINGS_ON_A_GUESS, Client
from loaders.fetching.parts import Parts
from loaders.fetching.statuses import (
    MayBeTooLarge,
    NoData,
    TooLarge,
    Transient,
    host_of,
    plain_text,
    stray_page,
)
from loaders.files.containers import open_sheets
from loaders.files.sheet import Header, Sheet
from loaders.reading.columns import Columns
from loaders.reading.publishers.headers import match_publisher

_IMF_CSV = "application/vnd.sdmx.data+csv;version=1.0.0"
_YEARS_OF_FORECASTS = 6
_DATA_MESSAGE = re.compile(rb"<([\w.-]+:)?(StructureSpecific|Generic|Compact)\w*Data\b")


@dataclass(frozen=True)
class _Query:
    """A key over periods, which are counted from the year 0. No last one means all later ones."""

    key: str
    periods_a_year: int
    first: int
    last: int | None

    @property
    def period_params(self) -> dict[str, str]:
        ends = {"startPeriod": self.first, "endPeriod": self.last}
        return {name: self._label(period) for name, period in ends.items() if period is not None}

    def halves(self) -> list["_Query"]:
        """Two queries that cover this one, by time and then by code; none if it is narrowest."""
        now = date.today().year * self.periods_a_year
        horizon = now if self.first < now else now + _YEARS_OF_FORECASTS * self.periods_a_year
        last = horizon if self.last is None else self.last
        if self.first < last:
            middle = (self.first + last) // 2
            return [replace(self, last=middle), replace(self, first=middle + 1)]
        positions = self.key.split(".")
        for index, position in enumerate(positions):
            codes = position.split("+")
            if half := len(codes) // 2:
                before, after = positions[:index], positions[index + 1 :]
                return [
                    replace(self, key=".".join([*before, "+".join(some), *after]))
                    for some in (codes[:half], codes[half:])
                ]
        return []

    def _label(self, period: int) -> str:
        year, quarter = divmod(period, self.periods_a_year)
        return str(year) if self.periods_a_year == 1 else f"{year}-Q{quarter + 1}"


def fetch(client: Client, request: ApiRequest, parts: Parts) -> Answer:
    """The whole answer, as one file."""
    waiting = [(query, 0) for query in _first_queries(request)]
    files: list[Path] = []
    empty: list[NoData] = []
    while waiting:
        client.share_done = len(files) / (len(files) + len(waiting))
        query, depth = waiting.pop(0)
        name, halves = (request.base_url, request.flow, query), query.halves()
        if not (halves and parts.was_split(name)):
            can_split = bool(halves) and depth < HALVINGS_ON_A_GUESS
            try:
                files.append(parts.get(name, partial(_get, client, request, query, can_split)))
                continue
            except NoData as error:
                empty.append(error)
                continue
            except (TooLarge, MayBeTooLarge):
                if not halves:
                    raise
                parts.mark_split(name)
        waiting[:0] = [(half, depth + 1) for half in halves]
    if not files:
        raise empty[0]
    whole = parts.draft("whole")
    came = {period for file in files for period in _observed(file)}
    if files[1:]:
        _join(files, whole)
    else:
        shutil.copyfile(files[0], whole)
    amounts = request.api.amounts
    lacks_amounts = bool(amounts) and _observed(whole, "INDICATOR").isdisjoint(amounts)
    return Answer(whole, holes(request, came), lacks_amounts=lacks_amounts)


def _first_queries(request: ApiRequest) -> list[_Query]:
    """The IMF is asked for all years at once, and the BIS for one at a time."""
    if request.is_imf:
        return [_Query(request.key, 1, request.first_year, request.end)]
    early_key = request.api.early_key or request.key
    first_quarter = 3 if request.calendar == "year ends" else 0
    return [
        _Query(
            request.key if year >= request.start else early_key,
            4,
            4 * year + first_quarter,
            4 * year + 3,
        )
        for year in range(request.first_year, request.last_year + 1)
    ]


def _get(client: Client, request: ApiRequest, query: _Query, can_split: bool, file: Path) -> Path:
    if request.is_imf:
        path, accept = f"/data/{request.flow}/{query.key}", _IMF_CSV
        params = query.period_params | {"detail": "dataonly"}
    else:
        path, accept = f"/data/dataflow/BIS/{request.flow}/1.0/{query.key}", "*/*"
        params = {"format": "csv"} | query.period_params
    return client.get(request, path, params, accept, file, partial(_checked, request), can_split)


def _checked(request: ApiRequest, file: Path) -> Path:
    """The IMF answers a wrong code with 200 and no data, and a proxy may answer with a page.

    Only a table with no observations counts as empty: a part that is passed over for any other
    reason would leave a hole in the data.
    """
    host = host_of(request.base_url)
    no_data = f"{host} answered 200 but sent no data"
    with file.open("rb") as opened:
        start = opened.read(4096)
    try:
        if start.strip() and _observed(file):
            return file
    except NotWanted as error:
        cause = error.cause
        if "no observations" in cause and not _DATA_MESSAGE.search(start):
            cause = "it is XML, but no message of data."
        if "no observations" not in cause:
            said = plain_text(start) if start.isascii() and b"\0" not in start else ""
            begins = f" It begins “{said[:200]}”." if said else ""
            raise stray_page(f"{no_data}: {cause}{begins}") from None
    except UserError as error:
        raise Transient(f"{host} sent a broken answer: {error.cause.rstrip('.')}") from None
    raise NoData(f"{no_data}: it has no observations for {request.years}.")


def _observed(file: Path, dimension: str = "TIME_PERIOD") -> set[str]:
    """Its codes that have observations. Only reading to the end shows that the file is whole."""
    found: set[str] = set()
    for header, rows in _tables(file):
        columns = Columns(header)
        code, value = columns.find(dimension), columns.find("OBS_VALUE")
        if code is None or value is None:  # A column for each period.
            found.update(cell for _ in rows for cell in header.cells)
            continue
        status = columns.find("OBS_STATUS", "STATUS")
        facts = [value] if status is None else [value, status]
        found.update(row[code] for row in rows if row[code] and any(row[at] for at in facts))
    return found


def _tables(file: Path) -> Iterator[tuple[Header, Iterator[list[str]]]]:
    with open_sheets(file) as sheets:
        for sheet in sheets:
            header = _header(sheet)
            yield header, (cells for _, cells in sheet.rows(header))


def _header(sheet: Sheet) -> Header:
    def recognise(header: Header) -> Header | None:
        is_sdmx = Columns(header).has("OBS_VALUE", "DATAFLOW", "STRUCTURE_ID")
        return header if is_sdmx or match_publisher(header) else None

    if header := sheet.find_header(recognise):
        return header
    raise NotWanted("it is no table of observations.")


def _join(parts: list[Path], target: Path) -> None:
    """One CSV file of all parts. A server may leave out the columns that a part has no use for."""
    names = [_names(header) for part in parts for header, _ in _tables(part)]
    columns = list(dict.fromkeys(name for some in names for name in some))
    with target.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, columns, lineterminator="\n")
        writer.writeheader()
        for part in parts:
            for header, rows in _tables(part):
                its_names = _names(header)
                writer.writerows(dict(zip(its_names, row, strict=True)) for row in rows)


def _names(header: Header) -> list[str]:
    return header.cells[: header.width]
