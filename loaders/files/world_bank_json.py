"""A page of JSON from the World Bank's API, presented as the rows of a long table.

An indicator's page is `[{"page", "pages", ...}, [observations]]`. A database's page, the only kind
that has creditors, is `{"page", "pages", ..., "source": {"data": [observations]}}`.
"""

import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from loaders.errors import NotWanted, UserError
from loaders.files.sheet import DOWNLOAD_AGAIN, Header, Row, Screen, Sheet

START = re.compile(rb'\[?\s*\{[^{}]*"per_page"')

_LARGEST_BYTES = 128 << 20
"""The API's largest pages are about a tenth of this."""
_GROUPS = {"XD": "HIC", "XM": "LIC", "XN": "LMC", "XT": "UMC", "XY": "INX"}
"""The income groups come without the three-letter codes that they have in downloads."""
_HEADINGS = ["Country Name", "Country Code", "Series Code", "Time", "Value"]


class Observation(NamedTuple):
    name: str
    code: str
    indicator: str
    period: str
    value: str
    creditor: str = ""


class JsonSheet(Sheet):
    def __init__(self, chunks: Iterator[bytes], name: str) -> None:
        super().__init__(name)
        try:
            page = parse(_text(chunks))
        except (ValueError, RecursionError) as error:
            raise UserError(
                f"its JSON is truncated or damaged ({error}).", DOWNLOAD_AGAIN
            ) from None
        self._about = page[0] if isinstance(page, list) else page
        try:
            self._observations = [row for row in observations_of(page) if row.code]
        except (LookupError, TypeError, AttributeError):
            self._observations = []

    @property
    def notes(self) -> list[str]:
        page, pages = self._about.get("page"), self._about.get("pages", "1")
        return [] if pages == "1" else [f"It is page {page} of {pages}: load them all."]

    @property
    def remarks(self) -> list[str]:
        return [f"Last updated {self._about.get('lastupdated')}"]

    def headers(self) -> Iterator[Header]:
        if not self._observations:
            raise NotWanted(
                "it looks like a page from the World Bank's API, but has no sound observations.",
                "Run `findep fetch world-bank`, or download the series as CSV.",
            )
        has_creditors = any(row.creditor for row in self._observations)
        headings = [*_HEADINGS, "Counterpart-Area Code"] if has_creditors else _HEADINGS
        yield Header(0, headings, map(_cells, self._observations))

    def body_rows(self, header: Header, screen: Screen) -> Iterator[Row]:
        return enumerate(map(_cells, self._observations), 1)


def _cells(row: Observation) -> list[str]:
    # A number in JSON is never ambiguous: a further zero keeps 1.234 from looking like 1,234.
    value = re.sub(r"\.\d{3}$", r"\g<0>0", row.value)
    return [str(cell or "") for cell in row._replace(value=value)]


def _text(chunks: Iterator[bytes]) -> str:
    content = bytearray()
    for chunk in chunks:
        content += chunk
        if len(content) > _LARGEST_BYTES:
            raise UserError(
                f"it is JSON beyond the limit of {_LARGEST_BYTES >> 20} MB.",
                "Ask for smaller pages, or download the series as CSV.",
            )
    return content.decode(errors="replace")  # Only names are not ASCII, and codes are used.


def parse(content: str | bytes) -> Any:
    """Numbers stay text, which keeps every digit as it was sent."""
    return json.loads(content, parse_float=str, parse_int=str)


def observations_of(page: Any, asked: str = "") -> list[Observation]:
    """`asked` is the indicator of rows that name none."""
    about, *rest = page if isinstance(page, list) else [page]
    if source := about.get("source"):
        rows = (source[0] if isinstance(source, list) else source)["data"]
        return [_by_concepts(row) for row in rows or []]
    return [_by_fields(row, asked) for row in (rest[0] if rest else []) or []]


def _by_fields(row: dict[str, Any], asked: str) -> Observation:
    country, value = row.get("country", {}), _value(row)
    name, short_code = country.get("value") or "", country.get("id") or ""
    # A value with no code at all goes under its name, so that the load reports it as unknown.
    code = row.get("countryiso3code") or _GROUPS.get(short_code, short_code)
    indicator = row.get("indicator", {}).get("id", asked).upper()
    return Observation(name, code or (value and (name or "?")), indicator, row["date"], value)


def _by_concepts(row: dict[str, Any]) -> Observation:
    concepts = {variable["concept"].casefold(): variable for variable in row["variable"]}
    country, creditor = concepts["country"], concepts.get("counterpart-area", {}).get("id", "")
    indicator, period = concepts["series"]["id"].upper(), concepts["time"]["id"].removeprefix("YR")
    return Observation(country["value"], country["id"], indicator, period, _value(row), creditor)


def _value(row: dict[str, Any]) -> str:
    return "" if row["value"] is None else str(row["value"]).strip()
