"""Refuse a table in which a column that findep does not read may change what the figures mean.

People add regions, notes and sources, and those change nothing. But beside a column of creditors,
what looks like a country's whole debt is only a part of it. Columns are judged by the top rows.
"""

import re
from collections import defaultdict
from functools import cache

from loaders.errors import UserError, quoted
from loaders.reading.columns import code_of, joined
from loaders.reading.publishers import roles, units
from loaders.reading.publishers.match import Match
from loaders.values.areas import area_named, area_of, comparable, read_seed
from loaders.values.periods import parse_period
from loaders.values.unit_words import parse_unit

_ATTRIBUTE = re.compile(
    "UNIT|SCALE|STATUS|CONF|DECIMAL|SOURCE|DATA|FREQ|PAGE|QUARTER|MONTH|DAY|REGION|INCOME|LENDING"
)
"""Under such a heading, short codes and small numbers are not those of countries or creditors."""
_TELLING_SHARE = 0.25
_BLANK = ("", "NA")
_IF_CREDITORS = (
    "If it holds the creditors, rename it Counterpart-Area Code, and give their codes, with WLD "
    "for all of them. If it changes nothing, remove it."
)


def check_unknown_columns(match: Match, *, is_unit_given: bool) -> None:
    layout, columns = match.layout, match.columns
    if not layout.is_free_form and layout.series_dimensions:
        return  # The BIS and the IMF state every dimension, and add attributes of every kind.
    read = {*match.positions.values(), *match.value_columns, *match.periods}
    read |= {match.find(layout.period_column), columns.find(*units.CURRENCY_COLUMNS)}
    rows = [row for row in columns.header.preview if _is_data(match, row)]
    has_unit = is_unit_given or units.scale_column(match) is not None
    for at, name in enumerate(columns.names):
        if not name or at in read or not (own := [r for r in rows if code_of(r[at]) not in _BLANK]):
            continue
        if cell := _other_party(match, at, own):
            raise _refusal(match, at, f"{quoted(cell)} there may be a creditor", _IF_CREDITORS)
        if not has_unit and (cell := _other_unit(match, at, own)):
            remedy = "If the amounts are US dollars, give their scale with --unit."
            raise _refusal(match, at, f"{quoted(cell)} there may be their unit", remedy)
        if cell := _part_of_year(match, at, own):
            remedy = "Write the whole period in one column, as 2024-Q2, and remove the other."
            raise _refusal(match, at, f"{quoted(cell)} there is not the year's end", remedy)
        if _splits_figures(match, at, own):
            remedy = "Keep only the rows that hold the whole figure, and remove the column."
            raise _refusal(match, at, "rows that differ in it give different values", remedy)


def _refusal(match: Match, at: int, why: str, remedy: str) -> UserError:
    heading = quoted(match.columns.header.cells[at].strip())
    return UserError(
        f"findep does not read its column {heading}, which may change what the figures mean: "
        f"{why}.",
        remedy,
    )


def _is_data(match: Match, row: list[str]) -> bool:
    return bool(row[match.positions[match.layout.reporter]].strip() and "".join(row[1:]).strip())


def _other_party(match: Match, at: int, rows: list[list[str]]) -> str | None:
    """A cell that names someone other than its row's country, if the column is of such cells."""
    heading = joined(match.columns.names[at])
    role = roles.role_of(heading)
    if roles.CREDITOR in match.positions and role != roles.COUNTRY:
        return None
    if re.search(roles.CREDITOR_WORDS, heading) and match.layout.unit != "none":
        return rows[0][at]
    has_codes = not _ATTRIBUTE.search(heading)
    if has_codes and role is None and _has_creditors_numbers(match, at, rows):
        return rows[0][at]
    place = match.layout.dimensions.index(match.layout.reporter)
    others = []
    for row in rows:
        own, party = area_of(match.read_codes(row)[place]), _party(row[at], has_codes)
        if own.kind == "country" and party not in (None, own.code):
            others.append(row[at])
    return others[0] if len(others) >= _TELLING_SHARE * len(rows) else None


def _party(cell: str, may_be_code: bool) -> str | None:
    """The country, the lending institution or the world that a cell names."""
    code = code_of(cell)
    if not re.match("[A-Z]", code):
        return None
    if len(code) > 3:
        code = area_named(cell) or _institutions().get(comparable(cell), "")
    elif not may_be_code:
        return None
    area = area_of(code)
    is_party = area.kind in ("country", "multilateral") or code in ("WLD", "G001", "IDSBND")
    return area.code if is_party else None


@cache
def _institutions() -> dict[str, str]:
    listed = (row for row in read_seed("area_codes") if row["kind"] == "multilateral")
    return {comparable(row["note"]): row["code"] for row in listed} | {"bondholders": "IDSBND"}


def _has_creditors_numbers(match: Match, at: int, rows: list[list[str]]) -> bool:
    """Only debt has creditors. Row numbers stand first, and count up."""
    codes = [code_of(row[at]) for row in rows]
    is_debt = any(code.startswith("DT.") for row in rows for code in match.read_codes(row))
    if not is_debt or not all(map(roles.CREDITOR_CODE.fullmatch, codes)):
        return False
    numbers = [int(code) for code in codes if code.isdecimal() and not re.match(r"0\d", code)]
    if at == 0 and len(numbers) == len(codes) and numbers == sorted(set(numbers)):
        return False
    place = match.layout.dimensions.index(match.layout.reporter)
    own = [area_of(match.read_codes(row)[place]) for row in rows]
    return own != list(map(area_of, codes)) and all(
        code == "WLD" or area_of(f"IDS{code.zfill(3)}").kind != "unknown" for code in codes
    )


def _other_unit(match: Match, at: int, rows: list[list[str]]) -> str | None:
    """A scale or a currency beside a wanted amount, other than the one that will be supposed."""
    if match.layout.unit == "none":
        return None
    usual = 6 if match.layout.unit == "millions" else 0
    for row in rows:
        unit = parse_unit(row[at]) if len(row[at].strip()) > 1 else None
        is_other = unit and (unit.currency not in (None, "USD") or unit.power not in (None, usual))
        is_code = area_of(code_of(row[at])).kind != "unknown" and not (unit and unit.currency)
        if is_other and not is_code and match.layout.key_of(match.read_codes(row)):
            return row[at]
    return None


def _part_of_year(match: Match, at: int, rows: list[list[str]]) -> str | None:
    """A quarter or a month beside a year, which alone would stand for its end."""
    heading, year = joined(match.columns.names[at]), match.find(match.layout.period_column)
    letter = {"QUARTER": "Q", "QTR": "Q", "MONTH": "M"}.get(heading, "")
    for row in rows if year is not None else []:
        code, own = code_of(row[at]), parse_period(row[year or 0])
        if own and own.frequency == "A":
            whole = parse_period(code) if roles.role_of(heading) == roles.PERIOD else None
            part = f"{letter}{code}" if code.isdecimal() else code
            period = whole or (parse_period(f"{own.year}{part}") if part[0] in "QM" else None)
            if period and period.end_month != 12:
                return row[at]
    return None


def _splits_figures(match: Match, at: int, rows: list[list[str]]) -> bool:
    """Whether the column is a further dimension. Numbers that never recur are no such thing."""
    cells = [row[at].strip() for row in rows]
    if len(set(cells)) == len(cells) and all(re.fullmatch(r"[-\d.,eE+]+", c) for c in cells):
        return False
    period = None if match.periods else match.find(match.layout.period_column)
    seen: dict[tuple[str, ...], dict[str, list[str]]] = defaultdict(dict)
    for row, cell in zip(rows, cells, strict=True):
        if match.layout.key_of(codes := match.read_codes(row)):
            values = [row[column].strip() for column in match.periods or match.value_columns]
            twins = seen[*codes, "" if period is None else row[period]]
            if any(other != cell and theirs != values for other, theirs in twins.items()):
                return True
            twins[cell] = values
    return False
