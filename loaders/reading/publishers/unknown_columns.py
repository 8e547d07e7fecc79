"""Refuse a table in which a column that findep does not read may change what the figures mean.

People add regions, notes and sources, and those change nothing. But beside a column of creditors,
what looks like a country's whole debt is only a part of it.
"""

import re
from collections import defaultdict
from collections.abc import Mapping
from functools import cache

from loaders.errors import UserError, quoted
from loaders.reading.columns import code_of, joined
from loaders.reading.publishers import roles, units
from loaders.reading.publishers.match import Match
from loaders.values.areas import Area, area_named, area_of, comparable, read_seed
from loaders.values.periods import parse_period
from loaders.values.unit_words import parse_unit

_DESCRIPTIVE = re.compile(
    "UNIT|SCALE|CURRENCY|STATUS|CONF|DECIMAL|FREQ|QUARTER|MONTH|DAY|PAGE|SOURCE|DATA|TOPIC|VERSION|"
    "NOTE|COMMENT|REMARK|DESCR|FLAG|CHECK|REGION|CONTINENT|CAPITAL|INCOME|LENDING|CLASS"
)
"""Under such a heading, a short code or a name that findep does not know is no creditor's."""
_NAME = re.compile(r"(?!(?i:total|all|yes|no|true|false|none)\b)[A-Z]\D{2,}")
_ALL_CREDITORS = re.compile(r"(?i)\b(world(?! bank)|wld|all)\b")
_TELLING_SHARE = 0.25
_FEW_ROWS = 100
_BLANK = ("", "NA")
_IF_CREDITORS = (
    "If it holds the creditors, rename it Counterpart-Area Code, and give their codes, with WLD "
    "for all of them. If it changes nothing, remove it."
)


def unread_columns(match: Match) -> list[int]:
    if not _may_have_unknown_columns(match):
        return []
    period = match.find(match.layout.period_column)
    currency = match.columns.find(*units.CURRENCY_COLUMNS)
    read = {*match.positions.values(), *match.value_columns, *match.periods, period, currency}
    # Reshaping blanks the headings that it has read.
    return [
        at for at, name in enumerate(match.columns.names) if at not in read and (name or not at)
    ]


def check_unknown_columns(
    match: Match, titles: list[str], late: Mapping[int, list[list[str]]], *, is_unit_given: bool
) -> None:
    """Judge each column by the top rows, and again by its `late` rows, which have other values."""
    if not _may_have_unknown_columns(match):
        return
    top = [row for row in match.columns.header.preview if _is_data(match, row)]
    if roles.CREDITOR not in match.positions and _is_debt(match, top):
        _check_titles(titles)
    for at in unread_columns(match):
        for rows in (top, [row for row in late.get(at, []) if _is_data(match, row)]):
            _check_column(match, at, rows, is_unit_given)


def _may_have_unknown_columns(match: Match) -> bool:
    """The BIS and the IMF state every dimension, and add attributes of every kind."""
    return match.layout.is_free_form or not match.layout.series_dimensions


def _check_column(match: Match, at: int, rows: list[list[str]], is_unit_given: bool) -> None:
    if not (own := [row for row in rows if code_of(row[at]) not in _BLANK]):
        return
    if cell := _other_party(match, at, own) or _unknown_name(match, at, rows):
        raise _refusal(match, at, f"{quoted(cell)} there may be a creditor", _IF_CREDITORS)
    if not is_unit_given and (cell := _other_unit(match, at, own)):
        remedy = "If the amounts are US dollars, give their scale with --unit."
        raise _refusal(match, at, f"{quoted(cell)} there may be their unit", remedy)
    if cell := _part_of_year(match, at, own):
        remedy = "Write the whole period in one column, as 2024-Q2, and remove the other."
        raise _refusal(match, at, f"{quoted(cell)} there is not the year's end", remedy)
    if _splits_figures(match, at, own):
        remedy = "Keep only the rows that hold the whole figure, and remove the column."
        raise _refusal(match, at, "rows that differ in it give different values", remedy)


def _refusal(match: Match, at: int, why: str, remedy: str) -> UserError:
    heading = match.columns.header.cells[at].strip()
    return UserError(
        f"findep does not read its column {quoted(heading) if heading else at + 1}, which may "
        f"change what the figures mean: {why}.",
        remedy,
    )


def _is_data(match: Match, row: list[str]) -> bool:
    return bool(row[match.positions[match.layout.reporter]].strip() and "".join(row[1:]).strip())


def _is_debt(match: Match, rows: list[list[str]]) -> bool:
    return any(code.startswith("DT.") for row in rows for code in match.read_codes(row))


def _check_titles(titles: list[str]) -> None:
    for title in titles:
        if re.search(roles.CREDITOR_WORDS, title.upper()) and not _ALL_CREDITORS.search(title):
            raise UserError(
                f"its title {quoted(title)} may mean that the debt is owed to one creditor.",
                "Give the creditors' codes in a column Counterpart-Area Code, with WLD for all of "
                "them. If the title changes nothing, remove it.",
            )


def _own_area(match: Match, row: list[str]) -> Area:
    return area_of(match.read_codes(row)[match.layout.dimensions.index(match.layout.reporter)])


def _other_party(match: Match, at: int, rows: list[list[str]]) -> str | None:
    """A cell that names someone other than its row's country, if the column is of such cells."""
    heading = joined(match.columns.names[at])
    role = roles.role_of(heading)
    if roles.CREDITOR in match.positions and role != roles.COUNTRY:
        return None
    if re.search(roles.CREDITOR_WORDS, heading) and match.layout.unit != "none":
        return rows[0][at]
    has_codes = not _DESCRIPTIVE.search(heading)
    may_be_numbered = has_codes or any(len(row[at].strip()) == 3 for row in rows)
    if may_be_numbered and role is None and _has_creditors_numbers(match, at, rows):
        return rows[0][at]
    others = []
    for row in rows:
        own, party = _own_area(match, row), _party(row[at], has_codes)
        are_groups = party and own.kind == party.kind == "aggregate"
        if party not in (None, own) and own.kind != "unknown" and not are_groups:
            others.append(row[at])
    return others[0] if len(others) >= _TELLING_SHARE * len(rows) else None


def _unknown_name(match: Match, at: int, rows: list[list[str]]) -> str | None:
    """Lenders go by too many names to list. So beside a debt, any name in every row may be one."""
    heading, cells = joined(match.columns.names[at]), [row[at].strip() for row in rows]
    is_explained = roles.role_of(heading) or _DESCRIPTIVE.search(heading)
    if is_explained or roles.CREDITOR in match.positions or match.columns.is_sdmx_csv:
        return None
    unknown = [
        cell
        for cell in cells
        if _NAME.fullmatch(cell)
        and not (area_named(cell) or area_of(cell).kind == "country" or parse_unit(cell))
    ]
    is_telling = all(cells) and len(unknown) >= _TELLING_SHARE * len(cells)
    return unknown[0] if is_telling and _is_debt(match, rows) else None


def _party(cell: str, may_be_code: bool) -> Area | None:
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
    return area if is_party else None


@cache
def _institutions() -> dict[str, str]:
    listed = (row for row in read_seed("area_codes") if row["kind"] == "multilateral")
    return {comparable(row["note"]): row["code"] for row in listed} | {"bondholders": "IDSBND"}


def _has_creditors_numbers(match: Match, at: int, rows: list[list[str]]) -> bool:
    codes = [code_of(row[at]) for row in rows]
    if not all(map(roles.CREDITOR_CODE.fullmatch, codes)) or not _is_debt(match, rows):
        return False
    if (at == 0 and _number_the_rows(codes)) or all(
        area_of(code) == _own_area(match, row) for code, row in zip(codes, rows, strict=True)
    ):
        return False
    return all(code == "WLD" or area_of(f"IDS{code:0>3}").kind != "unknown" for code in codes)


def _number_the_rows(cells: list[str]) -> bool:
    """Whether they are different numbers with no zero in front, and small or in a run."""
    numbers = {int(cell) for cell in cells if re.fullmatch(r"0|[1-9]\d*", cell)}
    if len(numbers) < len(cells):
        return False
    return max(numbers) < _FEW_ROWS or 0 < max(numbers) - min(numbers) < len(cells)


def _other_unit(match: Match, at: int, rows: list[list[str]]) -> str | None:
    """A scale or a currency beside a wanted amount, other than the one that will be supposed."""
    if match.layout.unit == "none" or roles.role_of(match.columns.names[at]):
        return None
    usual = 6 if match.layout.unit == "millions" else 0
    is_scale_read = units.scale_column(match) is not None
    for row in rows:
        # A short cell such as `M` or `TH` is more often a code than a scale.
        if len(row[at].strip()) < 3 or not (unit := parse_unit(row[at])):
            continue
        is_other_scale = unit.power not in (None, usual) and not is_scale_read
        is_other = is_other_scale or unit.currency not in (None, "USD")
        if is_other and match.layout.key_of(match.read_codes(row)):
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
