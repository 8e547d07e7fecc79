"""From a file to lines of names and a number, whichever table it holds."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from loaders.errors import NotWanted, Unrecognised, UserError, quoted
from loaders.files.containers import open_sheets
from loaders.files.encodings import NAME_ENCODING, looks_western
from loaders.files.sheet import Header, Sheet
from loaders.files.workbook import RECALCULATE, UNCALCULATED
from loaders.options import ReadOptions
from loaders.reading.non_data_rows import left_out, unit_remarked, units_of_row
from loaders.reading.soundness import check_not_split
from loaders.values.numbers import exact_numbers, usual_mark
from loaders.values.unit_words import Unit, unit_within

MAX_ROWS = 1_000_000


class Line(NamedTuple):
    number: int
    names: tuple[str, ...]
    heading: str
    text: str
    """The number as it is written."""
    cells: Sequence[str] = ()


@dataclass
class Listing:
    """A table as it stands in its file."""

    header: Header
    lines: list[Line]
    notes: list[str] = field(default_factory=list)
    other_columns: Sequence[int] = ()
    """Those that hold neither the names nor the number."""
    unit: Unit | None = None
    is_matrix: bool = False
    strangers: list[str] = field(default_factory=list)
    """The few names that stand on only one edge of a matrix."""

    def heading(self, column: int) -> str:
        return self.header.cells[column].strip()

    def numbers(self, options: ReadOptions, *, is_rate: bool = False) -> dict[str, Decimal | None]:
        """The value of each line's text. None is a blank, or a word for one."""
        cells = ((line.number, line.heading, line.text) for line in self.lines)
        return exact_numbers(cells, options.decimal, usual_mark(self.header.delimiter), is_rate)


@lru_cache(maxsize=65536)
def tidy_name(cell: str) -> str:
    return unicodedata.normalize("NFC", " ".join(cell.split()))


@lru_cache(maxsize=65536)
def identity(name: str) -> str:
    """What two spellings of one member share. Programs write the bank 7 as 7.0 or 7.00."""
    return re.sub(r"^(\d+)[.,]00?$", r"\1", name.casefold())


def check_size(loans: int) -> None:
    if loans > MAX_ROWS:
        raise UserError(
            f"it has more than the limit of {MAX_ROWS:,} rows or loans.",
            "Add up pairs, or leave out the smallest members.",
        )


def read_list(
    sheet: Sheet,
    header: Header,
    names: Sequence[int],
    value: int,
    on_line: Callable[[Line], None] | None = None,
) -> Listing:
    """Read a table with one number to a row."""
    heading = header.cells[value].strip()
    others = [column for column in range(header.width) if column not in (*names, value)]
    unit = unit_within(heading) if len(heading) > 1 else None  # K alone is capital, not thousands.
    listing = Listing(header, [], [], others, unit)
    unit_rows = []
    for count, (number, row) in enumerate(sheet.rows(header, pad_short_rows=True), 1):
        check_size(count)
        named = tuple([tidy_name(row[column]) for column in names])
        if not row[value][:1].isdigit() and (unit := _unit_in(row, named, row[value])):
            listing.unit = agreed_unit(listing.unit, unit, number)
            unit_rows.append(number)
        else:
            listing.lines.append(Line(number, named, heading, row[value], tuple(row)))
            if on_line:
                on_line(listing.lines[-1])
    if not listing.lines:
        raise NotWanted("it has a header but no rows.", "Fill it in first.")
    listing.notes += left_out("units", unit_rows)
    return listing


def _unit_in(row: Sequence[str], names: Sequence[str], text: str) -> Unit | None:
    units = units_of_row(names, [text])
    return units[0] if units else unit_remarked(row)


def agreed_unit(earlier: Unit | None, unit: Unit | None, number: int) -> Unit | None:
    if not (earlier and unit):
        return earlier or unit
    if unit.contradicts(earlier):
        raise UserError(
            f"row {number} gives the unit {quoted(unit.text)}, against {quoted(earlier.text)} "
            "before it.",
            "Write every number in one unit, and state that one.",
        )
    return unit if unit.power else earlier


@contextmanager
def about(path: Path) -> Iterator[None]:
    try:
        yield
    except UserError as error:
        error.name_file(str(path))
        raise


def one_table(
    path: Path, options: ReadOptions, what: str, read: Callable[[Sheet], Listing]
) -> Listing:
    """The file's only table of `what`. `read` raises `NotWanted` for a sheet without one."""
    listings, refusals = [], []
    with open_sheets(path, encoding=options.encoding) as sheets:
        for sheet in sheets:
            try:
                listing = read(sheet)
            except NotWanted as refusal:
                refusals.append(refusal)
                continue
            check_not_split({name: x.number for x in listing.lines for name in x.names})
            listing.notes += sheet.notes
            if sheet.is_code_page_assumed:
                listing.notes += _check_code_page(path, listing.lines)
            listings.append(listing)
    # A matrix beside a list is the list's pivot table.
    listings = [listing for listing in listings if not listing.is_matrix] or listings
    if len(listings) > 1:
        raise UserError(f"it holds {len(listings)} tables of {what}.", "Save one on its own.")
    if not listings:
        empty = NotWanted(f"it holds no table of {what}.", "Check the path.")
        raise min(refusals or [empty], key=lambda refusal: isinstance(refusal, Unrecognised))
    return listings[0]


def _check_code_page(path: Path, lines: list[Line]) -> list[str]:
    """In the wrong code page, different names can seem to differ only in case, and be merged."""
    first_rows: dict[str, int] = {}
    for line in lines:
        for name in line.names:
            if not name.isascii():
                first_rows.setdefault(name, line.number)
    for name, number in first_rows.items():
        if not looks_western(name):
            raise UserError(
                f"its encoding is ambiguous: it is not UTF-8, and in the Western code page "
                f"cp1252 row {number} has the name {quoted(name)}.",
                NAME_ENCODING,
            )
    return [
        f"{path} was read as cp1252, not UTF-8. If {quoted(name)} is misspelt, use --encoding."
        for name in islice(first_rows, 1)
    ]


def check_calculated(number: int, cells: Sequence[str]) -> None:
    if UNCALCULATED in cells:
        raise UserError(f"row {number} holds a formula with no stored result.", RECALCULATE)


def empty_name(line: Line) -> UserError:
    return UserError(f"row {line.number} has an empty name.", "Fill it in, or remove the row.")


def no_number(line: Line, what: str) -> UserError:
    return UserError(
        f"row {line.number} has no {what}.",
        "Fill it in, or remove the row: a missing number is not taken as 0.",
    )


def some(texts: Iterable[str], limit: int = 5) -> str:
    """The first few, quoted, and how many more there are."""
    every = list(texts)
    more = f" and {len(every) - limit:,} more" if every[limit:] else ""
    return ", ".join(map(quoted, every[:limit])) + more
