"""Work out the unit of a file's amounts, as a power of ten of US dollars."""

import re
from functools import lru_cache

from duckdb import DuckDBPyConnection

from loaders.errors import UserError, quoted
from loaders.options import AmountUnit
from loaders.reading.columns import code_of
from loaders.reading.publishers.match import Match
from loaders.sources.ranges import LARGEST_DOLLARS
from loaders.sql import first_row, literal

SCALE_COLUMNS = ("UNIT_MULT", "UNIT_MULTIPLIER", "SCALE_ID", "SCALE_PRECISION", "SCALE")
CURRENCY_COLUMNS = ("UNIT_MEASURE", "UNIT_ID", "UNIT")

_TELLING_CELLS = 20
_SMALLEST_TYPICAL_DOLLARS = 1_000
_WORDS = {"UNITS": 0, "THOUSANDS": 3, "MILLIONS": 6, "BILLIONS": 9, "TRILLIONS": 12}
_SETTLE = "Say which unit it is in with --unit dollars, thousands, millions or billions."


@lru_cache(maxsize=64)
def parse_scale(cell: str) -> int | None:
    """The power of ten in `6`, `6: Millions`, `Millions` or `Millions (0.00)`; None if empty."""
    code = code_of(cell.partition("(")[0])
    if not code:
        return None
    if code.isdecimal() and int(code) <= 15:
        return int(code)
    for word in (code, code + "S"):
        if word in _WORDS:
            return _WORDS[word]
    raise UserError(f"the scale {quoted(cell)} is not one that findep knows.", _SETTLE)


@lru_cache(maxsize=64)
def check_currency(cell: str) -> None:
    code = code_of(cell).replace(".", "")
    if code and not code.startswith(("USD", "US DOLLAR")):
        raise UserError(f"its unit is {quoted(cell)}.", "Download the series in US dollars.")


def stated_in(caption: str) -> dict[str, str]:
    """The cells SCALE and UNIT that a line such as `US Dollars, Millions` stands for."""
    scale = re.search(rf"(?i)\b({'|'.join(_WORDS)})\b", caption)
    if re.search(r"(?i)\b(U\.?S\.? dollars?|USD)\b", caption):
        return {"UNIT": "USD"} | ({"SCALE": scale[1]} if scale else {})
    return {"UNIT": caption, "SCALE": scale[1]} if scale else {}


def _is_in_dollars(match: Match) -> bool:
    """The IMF's API gives dollars whatever SCALE says. DataBank can be asked to scale them."""
    if match.layout.unit == "dollars":
        return not match.columns.has("SCALE_PRECISION")
    return match.layout.unit == "imf" and match.is_api


def scale_column(match: Match) -> int | None:
    """The column that gives each row's unit."""
    if match.layout.unit == "none" or _is_in_dollars(match):
        return None
    return match.columns.find(*SCALE_COLUMNS)


def settle_unit(
    con: DuckDBPyConnection, match: Match, stated: AmountUnit | None
) -> tuple[str, str | None]:
    """An SQL expression for each cell's multiplier, and a note if it had to be inferred."""
    if not (ratios := match.source.ratios_among_amounts):
        return _unit_of(con, "cells", match, stated)
    is_amount = f"item not in ({', '.join(map(literal, ratios))})"
    multiplier, note = _unit_of(con, f"(from cells where {is_amount})", match, stated)
    return f"if({is_amount}, {multiplier}, null)", note


def _unit_of(
    con: DuckDBPyConnection, cells: str, match: Match, stated: AmountUnit | None
) -> tuple[str, str | None]:
    unit = match.layout.unit
    if unit == "none":
        return "null", None
    if stated:
        return str(stated.multiplier), None
    if _is_in_dollars(match):
        return "0", None

    low, high, unstated = first_row(
        con,
        f"""
        select min(multiplier), max(multiplier), min(line) filter (multiplier is null)
        from {cells} where value is not null
        """,
    )
    usual = {"bis": 6, "millions": 6, "imf": match.source.portal_multiplier}.get(unit)
    if unstated is not None and (usual is None or {low, high} - {None, usual}):
        raise UserError(f"the unit is ambiguous: row {unstated} states no scale.", _SETTLE)
    multiplier = "multiplier" if usual is None else f"coalesce(multiplier, {usual})"
    if unit == "imf" and not match.periods and (high or unstated is not None):
        return _long_portal_unit(con, cells, multiplier)
    return multiplier, None


def _long_portal_unit(
    con: DuckDBPyConnection, cells: str, multiplier: str
) -> tuple[str, str | None]:
    """The portal's long files hold dollars or scaled values, and look the same either way."""
    count, median, largest_if_scaled = first_row(
        con,
        f"select count(*), median(value), max(value * 10 ** {multiplier}) "
        f"from {cells} where value > 0",
    )
    if not count:
        return multiplier, None
    if largest_if_scaled > LARGEST_DOLLARS:
        return "0", "Read as dollars: scaled as SCALE says, its amounts would be impossibly large."
    if count >= _TELLING_CELLS and median < _SMALLEST_TYPICAL_DOLLARS:
        return multiplier, "Read as scaled: in dollars, half of its amounts would be under 1,000."
    raise UserError(
        "the unit is ambiguous: the IMF portal's long layout holds either dollars or values "
        "scaled as SCALE says, and these amounts could be either.",
        _SETTLE,
    )


def check_magnitude(con: DuckDBPyConnection, multiplier: str) -> None:
    too_large = f"abs(value) * 10 ** ({multiplier})::integer > {LARGEST_DOLLARS}"
    if found := first_row(
        con, f"select line, value from cells where {too_large} order by line limit 1"
    ):
        raise UserError(
            f"row {found[0]} holds {found[1]:,.0f}, which in the file's unit is several times "
            "world GDP: the unit must be wrong.",
            _SETTLE,
        )
