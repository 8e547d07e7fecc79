"""The stored values of an xlsx workbook, streamed with openpyxl.

calamine is faster, but it holds a whole sheet in memory, and gives both an error such as #DIV/0!
and a formula with no stored result as a blank, which would withdraw a value without a word.
"""

import re
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import islice, repeat
from typing import IO, Any

from openpyxl.reader.excel import ExcelReader
from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser

from loaders.errors import UserError
from loaders.files import limits
from loaders.files.sheet import DOWNLOAD_AGAIN
from loaders.files.workbook import UNCALCULATED, Grid


def grids(file: IO[bytes]) -> dict[str, Grid]:
    with _reading():
        book = _Book(file, read_only=True, data_only=True, keep_links=False)
        book.read()
    return {title: partial(_rows, book, part) for title, part in book.parts.items()}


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
            if number > limits.WORKSHEET_ROWS:
                raise ValueError(f"row {number:,} is past the limit of {limits.WORKSHEET_ROWS:,}")
            if number <= last:
                raise ValueError(f"row {number} follows row {last}")
            yield from repeat((), number - last - 1)
            last = number
            parser.row_dimensions.clear()  # It would keep the height of every row.
            values = {cell["column"]: cell["value"] for cell in cells if cell["value"] is not None}
            yield [values.get(column) for column in range(1, max(values, default=0) + 1)]


@contextmanager
def _reading() -> Iterator[None]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # They concern styles and extensions, never values.
        try:
            yield
        except Exception as error:  # openpyxl has no error type of its own for a damaged file.
            raise UserError(f"the workbook is damaged ({error}).", DOWNLOAD_AGAIN) from None
