"""What the readers of typed tables say about a column or a cell that they cannot use."""

import difflib
from collections.abc import Callable, Iterable

from loaders.errors import UserError, quoted
from loaders.files.sheet import Header
from loaders.reading.columns import Columns
from loaders.reading.soundness import check_quotes, headless_columns, no_heading

_TIMES = ("PERIOD", "DATE", "TIME", "YEAR", "QUARTER")


def closest(column: str, names: Iterable[str], cutoff: float) -> list[str]:
    return difflib.get_close_matches(column.lower(), names, n=1, cutoff=cutoff)


def in_cell(error: UserError, line: int, heading: str) -> UserError:
    return UserError(f"row {line}, column {heading.strip()}: {error.cause}", error.remedy)


def check_not_percent(heading: str, item: str) -> None:
    if "%" in heading:
        raise UserError(
            f"the column {quoted(heading)} is in per cent.",
            f"Name it {item}, and write each value as a fraction or with its own % sign.",
        )


def note_headless(header: Header, matters: Callable[[str], bool]) -> list[str]:
    """Say which filled columns have no heading, or refuse one that holds what `matters`."""
    notes = []
    for at in headless_columns(header, is_typed=True):
        cells = [row[at] for row in header.preview if row[at].strip() and "".join(row[1:]).strip()]
        if cell := next(filter(matters, cells), None):
            raise no_heading(at, cell)
        if cells:
            notes.append(f"Column {at + 1} has no heading, and is not used.")
    return notes


def note_unused(columns: Columns, index: int, title: str, template: Iterable[str]) -> str:
    """Say that a column is not used, or refuse it if it seems to be one that the table lacks."""
    name, heading = columns.names[index], columns.header.cells[index].strip()
    known = list(template)
    if (unquoted := heading.replace('"', "")) != heading and closest(unquoted, known, 0.6):
        check_quotes(columns.header.line, heading)
    # Ignoring a misnamed period would make every row hold for all periods, or the wrong one.
    times = [column for column in known if column.upper() in _TIMES]
    close = times if name in _TIMES else closest(name, known, 0.8)
    if close and not columns.has(close[0].upper()):
        unit = " Amounts are in USD millions." if close[0].endswith("_usd_mn") else ""
        raise UserError(
            f"the column {quoted(heading)} is not one of {title}.",
            f"Did you mean {close[0]}?{unit}",
        )
    return f"The column {quoted(heading)} is not used."
