"""Read a user's table of groups.

`models/staging/stg_user__group_members.yml` says how a member lies in the common cell columns.
"""

import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple, TypeVar

from duckdb import DuckDBPyConnection

from loaders.errors import NotWanted, UserError, quoted
from loaders.files.encodings import looks_western
from loaders.files.sheet import Sheet
from loaders.reading.columns import Columns
from loaders.reading.spool import Reading
from loaders.reading.users.unusable_columns import in_cell, note_headless, note_unused
from loaders.sources.user_groups import SOURCE
from loaders.sql import values
from loaders.values.areas import country_code, find_country
from loaders.values.groups import find_place, group_code
from loaders.values.periods import parse_period, period_label

_NO_YEAR = ("", "-", "–", "—", "..", "na", "n/a", "#n/a", "nan", "null", "none")
_STILL_A_MEMBER = ("present", "now", "today", "current", "ongoing")
_NUMBER = re.compile(r"\W*\d[\W\d]*(e[+-]?\d+)?", re.I)

_Value = TypeVar("_Value")


class _Member(NamedTuple):
    group_code: str
    country_code: str
    years: str


def is_group_table(columns: Columns) -> bool:
    """Anyone's statistics may have a group and a country. A list of members has no figures."""
    if not all(columns.has(*_names(column)) for column in ("group", "country")):
        return False
    known = {name for column in SOURCE.template for name in _names(column)}
    others = [index for index, name in enumerate(columns.names) if name and name not in known]
    cells = [row[index].strip() for row in columns.header.preview for index in others]
    has_figures = any(_NUMBER.fullmatch(cell) and not parse_period(cell) for cell in cells)
    return columns.has("FROM_YEAR", "TO_YEAR") or not has_figures


def loaded_groups(con: DuckDBPyConnection) -> dict[str, str]:
    """The names of the user's groups in `raw`, by code."""
    query = f"select period, arg_max(status, load_id) from raw.{SOURCE.name} group by all"
    return dict(sorted(con.execute(query).fetchall()))


def read_groups(con: DuckDBPyConnection, sheet: Sheet, columns: Columns) -> Reading:
    reading = Reading(SOURCE.name, "own table")
    positions = _positions(columns, reading)
    names: dict[str, str] = {}
    lines: dict[_Member, int] = {}
    for line, row in sheet.rows(columns.header, pad_short_rows=True):
        name, member = _TypedRow(line, row, columns, positions).member()
        if sheet.is_code_page_assumed and not name.isascii() and not looks_western(name):
            raise UserError(
                "its encoding is ambiguous: it is not UTF-8, and in the Western code page "
                f"cp1252 row {line} has {quoted(name)}.",
                "Save it as CSV UTF-8, or as xlsx.",
            )
        names.setdefault(member.group_code, name)
        lines.setdefault(member, line)
        reading.rows_read += 1
    if not lines:
        raise NotWanted("it has the header of groups, but no rows.", "Fill it in first.")
    reading.outcomes["repeated"] = reading.rows_read - len(lines)

    sizes = (
        f"{quoted(name)} ({len({m.country_code for m in lines if m.group_code == code})})"
        for code, name in names.items()
    )
    reading.notes.append(
        "Groups and their numbers of members, each in place of any earlier group of its name: "
        f"{', '.join(sizes)}."
    )
    cells = ((line, *member, names[member.group_code]) for member, line in lines.items())
    con.execute(f"""
        create or replace temp table cells as
        select *, 'member' as series, null::varchar as counterpart, null::double as value
        from ({values(cells)}) as _(line, period, reporter, item, status)
    """)
    return reading


def _names(column: str) -> list[str]:
    return [name.upper() for name in (column, *SOURCE.headings[column])]


def _positions(columns: Columns, reading: Reading) -> dict[str, int]:
    found = {column: columns.find(*_names(column)) for column in SOURCE.template}
    positions = {column: index for column, index in found.items() if index is not None}
    absent = [column for column in SOURCE.template if column not in positions]
    for index, name in enumerate(columns.names):
        if not name or index in positions.values():
            continue
        reading.notes.append(note_unused(columns, index, SOURCE.title, absent))
        # Ignoring it would make each country a member in every year.
        if absent and any(parse_period(row[index]) for row in columns.header.preview):
            raise UserError(
                f"the column {quoted(columns.header.cells[index].strip())} holds years or dates, "
                "but is not one of groups.",
                f"Name it {' or '.join(absent)}, or remove it.",
            )
    reading.notes += note_headless(columns.header, lambda text: bool(_NUMBER.fullmatch(text)))
    return positions


class _TypedRow(NamedTuple):
    line: int
    texts: list[str]
    columns: Columns
    positions: dict[str, int]

    def member(self) -> tuple[str, _Member]:
        name, country = self._parsed("group", _name), self._parsed("country", _country)
        first = self._parsed("from_year", _year)
        last = self._parsed("to_year", lambda text: _last_year(text, first))
        return name, _Member(group_code(name), country, f"member {first}-{last}")

    def _parsed(self, column: str, parse: Callable[[str], _Value]) -> _Value:
        if (index := self.positions.get(column)) is None:
            return parse("")
        try:
            return parse(self.texts[index].strip())
        except UserError as error:
            raise in_cell(error, self.line, self.columns.header.cells[index]) from None


def _name(text: str) -> str:
    name = unicodedata.normalize("NFC", " ".join(text.split()))
    if not group_code(name):
        raise UserError("the group has no name.", "Name the group in each of its rows.")
    if place := find_place(name) or find_place(group_code(name)):
        what = "a country" if find_country(place) == place else "a group that findep knows"
        raise UserError(
            f"{quoted(name)} already names {what} ({place}).", "Give your group another name."
        )
    return name


def _country(text: str) -> str:
    if not text:
        raise UserError("the country is empty.", "Name one member in each row.")
    if (place := find_place(text)) and find_country(place) != place:
        raise UserError(f"{quoted(text)} is a group.", "Give each member a row of its own.")
    return country_code(text)


def _year(text: str) -> str:
    if text.lower() in _NO_YEAR:
        return ""
    if year := period_label(text, "years"):
        return year
    raise UserError(f"{quoted(text)} is not a year.", "Write it as 2004, or leave the cell empty.")


def _last_year(text: str, first: str) -> str:
    last = "" if text.lower() in _STILL_A_MEMBER else _year(text)
    if last and last < first:
        raise UserError(
            f"the years run backwards, from {first} to {last}.",
            "Give the first and the last year at whose end the country was a member.",
        )
    return last
