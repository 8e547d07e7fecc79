"""The stored values of an xlsx workbook, streamed with openpyxl.

calamine is faster, but it holds a whole sheet in memory, and gives both an error such as #DIV/0!
and a formula with no stored result as a blank, which would withdraw a value without a word.
"""

import re
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import chain, dropwhile, islice, repeat
from typing import IO, Any

from openpyxl.reader.excel import ExcelReader
from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser
from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS
from openpyxl.xml.functions import iterparse

from loaders.errors import UserError
from loaders.files import limits
from loaders.files.sheet import DOWNLOAD_AGAIN
from loaders.files.workbook import UNCALCULATED, Grid

_STRING, _RUN, _TEXT = (f"{{{SHEET_MAIN_NS}}}{tag}" for tag in ("si", "r", "t"))
_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_ROW_NUMBER = re.compile(rb'<(?:\w+:)?row r="(\d+)')
_PLAIN_NUMBER = re.compile(rb'<c(?: r="\w+")?(?: s="\d+")?(?: t="n")?><v>\d')
_CELL_OF_DIGITS = re.compile(rb"<c\b([^>]*)>(?:<f[^>]*>(?:[^<]*</f>)?)?<(?:v|is><t)>(\d+)")
_IS_SHARED = re.compile(rb"t\s*=\s*.s\b")
_LONG_FROM_ROW = 2_000


def grids(file: IO[bytes]) -> dict[str, Grid]:
    with _reading():
        book = _Book(file, read_only=True, data_only=True, keep_links=False)
        book.read()
    return {
        title: Grid(partial(_rows, book, part), partial(_surely_exceeds, book, part))
        for title, part in book.parts.items()
    }


class _Book(ExcelReader):
    def read_worksheets(self) -> None:
        """openpyxl's own would parse the whole of a sheet that states no size, to look for one."""
        self.parts = {
            sheet.name: link.target
            for sheet, link in self.parser.find_sheets()
            if link.target in self.valid_files and "chartsheet" not in link.Type
        }
        settings = self.archive.read("xl/workbook.xml")
        self.awaits_calculation = re.search(rb"fullCalcOnLoad=.(1|true)", settings) is not None

    def read_strings(self) -> None:
        """The same texts as openpyxl's own, without the slow reading of their fonts."""
        if (part := self.package.find(SHARED_STRINGS)) is None:  # type: ignore[no-untyped-call]
            return
        with self.archive.open(part.PartName[1:]) as source:
            for _, node in iterparse(source):
                if node.tag == _STRING:
                    text = "".join([run.findtext(_TEXT, "") for run in (node, *node.findall(_RUN))])
                    self.shared_strings.append(text.replace("x005F_", ""))
                    node.clear()


class _Parser(WorkSheetParser):
    """openpyxl's public readers give a cell's formula or its result, and never both."""

    awaits_calculation = False
    """The program that wrote the workbook cannot calculate, and may store 0 as every result."""

    def parse_cell(self, element: Any) -> Any:
        cell = super().parse_cell(element)
        if element.find(FORMULA_TAG) is not None:
            stored = element.findtext(VALUE_TAG)
            is_empty_text = stored == "" and element.get("t") == "str"
            is_absent = cell["value"] is None and not is_empty_text
            if is_absent or (self.awaits_calculation and stored in ("0", "0.0")):
                cell["value"] = UNCALCULATED
        return cell


def _rows(book: _Book, part: str) -> Iterator[Iterable[object]]:
    rows, size = _parsed(book, part), 1  # The first row may be all that is wanted.
    while True:
        with _reading():
            batch = list(islice(rows, size))
        if not batch:
            return
        yield from batch
        size = min(2 * size, 200)


def _parsed(book: _Book, part: str) -> Iterator[Iterable[object]]:
    last = 0
    with book.archive.open(part) as source:
        parser = _Parser(
            source,
            book.shared_strings,
            data_only=True,
            epoch=book.wb.epoch,
            date_formats=book.wb._date_formats,  # type: ignore[attr-defined]
            timedelta_formats=book.wb._timedelta_formats,  # type: ignore[attr-defined]
        )
        parser.awaits_calculation = book.awaits_calculation
        for number, cells in parser.parse():
            proves_long = last < _LONG_FROM_ROW <= number
            reached = max(number, _last_row(book, part)) if proves_long else number
            if reached > limits.WORKSHEET_ROWS:
                raise ValueError(f"row {reached:,} is past the limit of {limits.WORKSHEET_ROWS:,}")
            if number <= last:
                raise ValueError(f"row {number} follows row {last}")
            yield from repeat((), number - last - 1)
            last = number
            values = {cell["column"]: cell["value"] for cell in cells if cell["value"] is not None}
            yield [values.get(column) for column in range(1, max(values, default=0) + 1)]


def _unparsed(book: _Book, part: str) -> Iterator[list[bytes]]:
    """Batches of rows as XML, which is many times quicker to count than to parse."""
    rest = b""
    with book.archive.open(part) as source:
        while chunk := source.read(1 << 20):
            rest = rest[-limits.LINE_BYTES :] + chunk
            if end := _ROW_END.search(rest):
                *rows, rest = rest.split(end[0])
                yield rows


def _stated_number(row: bytes) -> int | None:
    return int(found[1]) if (found := _ROW_NUMBER.search(row)) else None


def _last_row(book: _Book, part: str) -> int:
    """At the least. The count stops once it is past the limit."""
    last = 0
    for rows in _unparsed(book, part):
        last = _stated_number(rows[-1]) or last + len(rows)
        if last > limits.WORKSHEET_ROWS:
            break
    return last


def _surely_exceeds(book: _Book, part: str, line: int, most: int) -> bool:
    """A row counts if a cell starts with a digit, since any other may be blank or a note."""

    def has_number(row: bytes) -> bool:
        return bool(_PLAIN_NUMBER.search(row)) or any(
            not _IS_SHARED.search(kind) or book.shared_strings[int(digits)][:1].isdigit()
            for kind, digits in reversed(_CELL_OF_DIGITS.findall(row))
        )

    with _reading():
        if _last_row(book, part) <= line + most:
            return False
        rows = enumerate(chain.from_iterable(_unparsed(book, part)), 1)
        below = dropwhile(lambda placed: (_stated_number(placed[1]) or placed[0]) <= line, rows)
        return any(islice((row for _, row in below if has_number(row)), most, None))


@contextmanager
def _reading() -> Iterator[None]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # They concern styles and extensions, never values.
        try:
            yield
        except Exception as error:  # openpyxl has no error type of its own for a damaged file.
            raise UserError(f"the workbook is damaged ({error}).", DOWNLOAD_AGAIN) from None
