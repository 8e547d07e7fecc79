"""The stored values of an xlsx workbook, streamed with openpyxl.

calamine is faster, but it holds a whole sheet in memory, and gives both an error such as #DIV/0!
and a formula with no stored result as a blank, which would withdraw a value without a word.
"""

import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import islice, repeat
from typing import IO, Any

import openpyxl
from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser

from loaders.errors import UserError
from loaders.files import limits
from loaders.files.sheet import DOWNLOAD_AGAIN
from loaders.files.workbook import UNCALCULATED, Grid


def grids(file: IO[bytes]) -> dict[str, Grid]:
    with _reading():
        book = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
        settings = zipfile.ZipFile(file).read("xl/workbook.xml")
    awaits_calculation = re.search(rb"fullCalcOnLoad=.(1|true)", settings) is not None
    return {sheet.title: partial(_rows, sheet, awaits_calculation) for sheet in book.worksheets}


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


def _rows(sheet: Any, awaits_calculation: bool) -> Iterator[Iterable[object]]:
    rows, size = _parsed(sheet, awaits_calculation), 1  # The first row may be all that is wanted.
    while True:
        with _reading():
            batch = list(islice(rows, size))
        if not batch:
            return
        yield from batch
        size = min(2 * size, 200)


def _parsed(sheet: Any, awaits_calculation: bool) -> Iterator[Iterable[object]]:
    book, last = sheet.parent, 0
    with sheet._get_source() as source:
        parser = _Parser(
            source,
            sheet._shared_strings,
            data_only=True,
            epoch=book.epoch,
            date_formats=book._date_formats,
            timedelta_formats=book._timedelta_formats,
        )
        parser.awaits_calculation = awaits_calculation
        for number, cells in parser.parse():
            if number > limits.WORKSHEET_ROWS:
                raise ValueError(f"row {number:,} is past the limit of {limits.WORKSHEET_ROWS:,}")
            if number <= last:
                raise ValueError(f"row {number} follows row {last}")
            yield from repeat((), number - last - 1)
            last = number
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
