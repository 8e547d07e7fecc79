"""Read a user's table of named scenarios.

`models/staging/stg_user__scenario_cells.yml` says how a scenario lies in the common cell columns.
"""

import unicodedata
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from loaders.errors import NotWanted, UserError, quoted
from loaders.files.encodings import looks_western
from loaders.files.sheet import Row, Sheet
from loaders.options import ReadOptions
from loaders.reading.columns import Columns
from loaders.reading.ranges import check_ranges
from loaders.reading.soundness import check_not_split
from loaders.reading.spool import Entry, Reading, Slot, spool
from loaders.reading.users.groups import loaded_groups
from loaders.reading.users.unusable_columns import (
    check_not_percent,
    in_cell,
    note_headless,
    note_unused,
)
from loaders.sources.user_scenarios import SOURCE
from loaders.sql import values
from loaders.values.groups import place_code
from loaders.values.numbers import MISSING, read_numbers, usual_mark
from loaders.values.periods import period_label
from loaders.values.shocks import place_codes, shock_sector

_ALL_COUNTRIES = "5J"
_SHOCK_COLUMNS = ("target", "sector", "loss_rate")


class _Cell(NamedTuple):
    line: int
    heading: str
    scenario: str
    item: str
    value: float | str


def is_scenario_table(columns: Columns) -> bool:
    named = {SOURCE.synonyms.get(name.lower(), name.lower()) for name in columns.names}
    return "scenario" in named and bool(named & {*SOURCE.items, "failed_countries"})


def read_scenarios(
    con: DuckDBPyConnection, sheet: Sheet, columns: Columns, options: ReadOptions
) -> Reading:
    reading = Reading(SOURCE.name, "own table")
    positions = _positions(columns, reading)
    rows = list(sheet.rows(columns.header, pad_short_rows=True))
    if not rows:
        raise NotWanted("it has the header of scenarios, but no rows.", "Fill it in first.")
    numbers = _numbers(con, rows, columns, positions, options)

    groups = loaded_groups(con)
    first_rows: dict[str, tuple[int, str]] = {}
    cells: dict[tuple[str, str], _Cell] = {}
    for line, row in rows:
        typed = _TypedRow(line, row, columns, positions, numbers.get(line, {}), groups)
        name = typed.parsed("scenario", _name)
        _, name = first_rows.setdefault(name.lower(), (line, name))
        for cell in typed.cells(name):
            reading.rows_read += 1
            _check_agreement(cells.setdefault((name, cell.item), cell), cell)
    check_not_split({name: line for line, name in first_rows.values()})
    if sheet.is_code_page_assumed:
        _check_code_page(cells.values())
    reading.outcomes["repeated"] = reading.rows_read - len(cells)

    struck = {name for name, item in cells if item.startswith(("loss_rate", "failed_countries"))}
    for line, name in first_rows.values():
        if name not in struck:
            raise UserError(
                f"row {line}, column scenario: nothing happens in {quoted(name)}.",
                "Give it a row with a target and a loss_rate, or failed_countries.",
            )
    names = ", ".join(quoted(name) for _, name in first_rows.values())
    reading.notes.append(f"Scenarios, each in place of any earlier one of its name: {names}.")
    _collect(con, list(cells.values()))
    return reading


def _positions(columns: Columns, reading: Reading) -> dict[str, int]:
    positions = {}
    for column in SOURCE.template:
        others = (other for other, meant in SOURCE.synonyms.items() if meant == column)
        if (index := columns.find(*map(str.upper, (column, *others)))) is not None:
            positions[column] = index
            check_not_percent(columns.header.cells[index], column)
    absent = [column for column in SOURCE.template if column not in positions]
    reading.notes += [
        note_unused(columns, index, SOURCE.title, absent)
        for index, name in enumerate(columns.names)
        if name and index not in positions.values()
    ]
    note_headless(columns.header, matters=bool)  # Here words count as much as numbers.
    return positions


def _numbers(
    con: DuckDBPyConnection,
    rows: list[Row],
    columns: Columns,
    positions: dict[str, int],
    options: ReadOptions,
) -> dict[int, dict[str, float]]:
    """Each row's rates, by column."""
    held = {item: positions[item] for item in SOURCE.items if item in positions}
    if not held:
        return {}
    slots = [Slot(columns.header.cells[i].strip(), item=c, is_rate=True) for c, i in held.items()]
    entries = (
        Entry(line, line, "", "", "", "", "", [row[index] for index in held.values()])
        for line, row in rows
    )
    spool(con, entries, slots)
    read_numbers(con, options.decimal, usual_mark(columns.header.delimiter), MISSING)
    check_ranges(con, SOURCE, "null")
    numbers: dict[int, dict[str, float]] = {}
    given = con.execute("select line, item, value from numbers where value is not null")
    for line, item, value in given.fetchall():
        numbers.setdefault(line, {})[item] = value
    return numbers


class _TypedRow(NamedTuple):
    line: int
    texts: list[str]
    columns: Columns
    positions: dict[str, int]
    numbers: dict[str, float]
    groups: dict[str, str]
    """The user's own, which must be loaded first."""

    def text(self, column: str) -> str:
        return self.texts[self.positions[column]].strip() if column in self.positions else ""

    def heading(self, column: str) -> str:
        index = self.positions.get(column)
        return column if index is None else self.columns.header.cells[index].strip()

    def parsed(self, column: str, parse: Callable[[str], str]) -> str:
        try:
            return parse(self.text(column))
        except UserError as error:
            raise in_cell(error, self.line, self.heading(column)) from None

    def cells(self, scenario: str) -> Iterator[_Cell]:
        texts = _TEXTS | {"failed_countries": partial(_failed, groups=self.groups)}
        for column in self.positions:
            heading = self.heading(column)
            if column in self.numbers and column not in _SHOCK_COLUMNS:
                yield _Cell(self.line, heading, scenario, column, self.numbers[column])
            elif column in texts and self.text(column):
                yield _Cell(
                    self.line, heading, scenario, column, self.parsed(column, texts[column])
                )
        if "loss_rate" in self.numbers or self.text("target") or self.text("sector"):
            item, rate = self._shock()
            yield _Cell(self.line, self.heading("loss_rate"), scenario, item, rate)

    def _shock(self) -> tuple[str, float]:
        if not self.text("target") or "loss_rate" not in self.numbers:
            lacking = "loss_rate" if self.text("target") else "target"
            error = UserError(f"the shock has no {lacking}.", "Give a target and its loss_rate.")
            raise in_cell(error, self.line, self.heading(lacking))
        target = self.parsed("target", partial(place_code, own=self.groups))
        sector = self.parsed("sector", shock_sector)
        return f"loss_rate {target} {sector}", self.numbers["loss_rate"]


def _check_agreement(first: _Cell, cell: _Cell) -> None:
    if first.value != cell.value:
        error = UserError(
            f"{quoted(cell.scenario)} has {quoted(str(cell.value))} here, "
            f"but {quoted(str(first.value))} in row {first.line}.",
            "A scenario has one value for each setting, and one loss rate for each target and "
            "sector. Keep one.",
        )
        raise in_cell(error, cell.line, cell.heading)


def _check_code_page(cells: Iterable[_Cell]) -> None:
    for cell in cells:
        for text in (cell.scenario, str(cell.value)):
            if not text.isascii() and not looks_western(text):
                raise UserError(
                    "its encoding is ambiguous: it is not UTF-8, and in the Western code page "
                    f"cp1252 row {cell.line} has {quoted(text)}.",
                    "Save it as CSV UTF-8, or as xlsx.",
                )


def _collect(con: DuckDBPyConnection, cells: list[_Cell]) -> None:
    rows = (
        (*cell[:4], *((None, cell.value) if isinstance(cell.value, str) else (cell.value, None)))
        for cell in cells
    )
    con.execute(f"""
        create or replace temp table cells as
        select line, series, item, '{_ALL_COUNTRIES}' as reporter, null::varchar as counterpart,
            period, value::double as value, status::varchar as status
        from ({values(rows)}) as _(line, series, period, item, value, status)
    """)


def _one_line(text: str) -> str:
    return unicodedata.normalize("NFC", " ".join(text.split()))


def _name(text: str) -> str:
    if not text:
        raise UserError("the name is empty.", "Name the scenario in each of its rows.")
    if _one_line(text).startswith("trigger: "):
        raise UserError(
            f"{quoted(text)} is named as findep names its own runs.", "Choose another name."
        )
    return _one_line(text)


def _quarter(text: str) -> str:
    if quarter := "latest" if text.lower() == "latest" else period_label(text, "quarters"):
        return quarter
    raise UserError(f"{quoted(text)} is not a quarter.", "Write it as 2024-Q3, or latest.")


def _failed(text: str, groups: dict[str, str]) -> str:
    try:
        return " ".join(place_codes(text, groups))
    except UserError as error:
        raise UserError(error.cause, f"{error.remedy} Put ; between several.") from None


def _exposure(text: str) -> str:
    if text.lower() not in ("claims", "downstream"):
        raise UserError(f"{quoted(text)} is not an exposure.", "Write claims or downstream.")
    return text.lower()


def _yes_or_no(text: str) -> str:
    for answer, words in (("true", "true yes y 1 1.0"), ("false", "false no n 0 0.0")):
        if text.lower() in words.split():
            return answer
    raise UserError(f"{quoted(text)} is neither true nor false.", "Write true or false.")


_TEXTS: dict[str, Callable[[str], str]] = {
    "title": _one_line,
    "period": _quarter,
    "scenario_exposure": _exposure,
    "fill_missing_pairs": _yes_or_no,
}
