"""Work out the unit of a file's amounts, as a power of ten of US dollars.

A unit that the user or the file states is believed. Any other is held against what is plausible
for the source, and is taken only if it is the one that raises no doubt.
"""

import re
from functools import lru_cache

from duckdb import DuckDBPyConnection

from loaders.errors import UserError, quoted
from loaders.options import AmountUnit
from loaders.reading.columns import code_of
from loaders.reading.plausibility import doubt, is_national, is_one_of
from loaders.reading.publishers.match import Match
from loaders.sources.ranges import LARGEST_DOLLARS
from loaders.sql import first_row, literal
from loaders.values.unit_words import unit_within

SCALE_COLUMNS = ("UNIT_MULT", "UNIT_MULTIPLIER", "SCALE_ID", "SCALE_PRECISION", "SCALE")
CURRENCY_COLUMNS = ("UNIT_MEASURE", "UNIT_ID", "UNIT")

_USUAL = {"dollars": 0, "millions": 6}
_WORDS = {"UNITS": 0, "THOUSANDS": 3, "MILLIONS": 6, "BILLIONS": 9, "TRILLIONS": 12}
_SCALE_WORD = re.compile(r"(?i)(?<!\d )(?<!\d)\b(thousands?|(m|b|tr)illions?|mn|bn)\b")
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


def scale_column(match: Match) -> int | None:
    """The column that gives each row's unit. The IMF's API gives dollars whatever SCALE says."""
    if match.layout.unit == "none" or (match.layout.unit == "imf" and match.is_api):
        return None
    return match.columns.find(*SCALE_COLUMNS)


def settle_unit(
    con: DuckDBPyConnection, match: Match, stated: AmountUnit | None
) -> tuple[str, str | None]:
    """An SQL expression for each cell's multiplier, and a note if it had to be inferred."""
    if not (ratios := match.source.ratios_among_amounts):
        return _unit_of(con, "cells", match, stated)
    is_money = f"({is_one_of(ratios)} is false or {is_national(match.source)})"
    multiplier, note = _unit_of(con, f"(from cells where {is_money})", match, stated)
    return f"if({is_money}, {multiplier}, null)", note


def _unit_of(
    con: DuckDBPyConnection, cells: str, match: Match, stated: AmountUnit | None
) -> tuple[str, str | None]:
    unit = match.layout.unit
    if unit == "none":
        return "null", None
    if stated:
        return str(stated.multiplier), None
    if unit == "imf" and match.is_api:
        is_known = match.source.is_api_unit_known
        return ("0", None) if is_known else _only_plausible(con, cells, match, {"in dollars": "0"})

    low, high, unstated = first_row(
        con,
        f"""
        select min(multiplier), max(multiplier), min(line) filter (multiplier is null)
        from {cells} where value is not null
        """,
    )
    usual = match.source.portal_multiplier if unit == "imf" else _USUAL.get(unit)
    if unstated is not None and (unit == "scale" or {low, high} - {None, usual}):
        raise UserError(f"the unit is ambiguous: row {unstated} states no scale.", _SETTLE)
    own = f"coalesce(multiplier, {literal(usual)})"
    if unstated is None and (unit != "imf" or not high):
        return own, None

    units = {f"in {_name(power)}": own} if (power := high or usual) else {}
    if not units or (unit == "imf" and not _is_portals_wide_table(match)):
        units = {"in dollars": "0"} | units
    # With no scale at all, dollars are proved only by amounts too large to have been divided.
    is_bare = unit == "imf" and high is None
    return _only_plausible(con, cells, match, units, "3" if is_bare else None)


def _is_portals_wide_table(match: Match) -> bool:
    """It is scaled. The API's dollars, pivoted, have no series key and a number for a scale."""
    columns = match.columns
    has_marks = columns.has("SERIES_CODE", "DATASET", "COUNTRY_ID")
    has_marks |= columns.first_value("SCALE")[:1].isalpha()
    return bool(match.periods) and has_marks


def _only_plausible(
    con: DuckDBPyConnection,
    cells: str,
    match: Match,
    units: dict[str, str],
    rival_of_dollars: str | None = None,
) -> tuple[str, str | None]:
    """Choose among the units in which the publisher gives this layout: names, with their SQL."""
    plausible, national = match.source.plausible_in(match.layout), is_national(match.source)
    if not first_row(con, f"from {cells} where value != 0 limit 1"):
        return list(units.values())[-1], None
    doubts = {name: doubt(con, cells, sql, plausible, national) for name, sql in units.items()}
    if plausible.has_strays and all(doubts.values()):
        doubts = {
            name: doubt(con, cells, sql, plausible, national, allows_strays=True)
            for name, sql in units.items()
        }
    reasons = "; ".join(f"{name}, {why}" for name, why in doubts.items() if why)
    left = [name for name, why in doubts.items() if not why]
    if not left:
        raise UserError(f"the unit is in doubt: {reasons}.", _SETTLE)
    if left == ["in dollars"] and rival_of_dollars:
        left += [] if doubt(con, cells, rival_of_dollars, plausible, national) else ["in thousands"]
    if left[1:]:
        raise UserError(
            f"the unit is ambiguous: its amounts could be {' or '.join(left)}. The IMF gives "
            "dollars or scaled values under the same headings, and nothing here says which.",
            _SETTLE,
        )
    if reasons or (rival_of_dollars and left == ["in dollars"]):
        return units[left[0]], f"Read {left[0]}: {reasons or 'it states no scale'}."
    return units[left[0]], None


def _name(power: int) -> str:
    return next((w.lower() for w in _WORDS if _WORDS[w] == power), f"units of 10^{power} dollars")


def check_remarks(
    con: DuckDBPyConnection, match: Match, multiplier: str, titles: list[str]
) -> None:
    """A scale that a title or a column of units mentions casts doubt on one that was supposed."""
    if match.layout.unit == "none" or scale_column(match) is not None:
        return
    for remark in [*titles, match.columns.first_value(*CURRENCY_COLUMNS)]:
        unit = unit_within(word[0]) if (word := _SCALE_WORD.search(remark)) else None
        other = f"value is not null and {multiplier} != {literal(unit and unit.power)}"
        if unit and (
            found := first_row(con, f"select {multiplier} from cells where {other} limit 1")
        ):
            raise UserError(
                f"the unit is in doubt: it says {quoted(remark)}, but such a file is in "
                f"{_name(found[0]) if found[0] else 'dollars'}.",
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
