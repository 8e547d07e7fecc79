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
from typing import IO, Any, TypeVar
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser

from openpyxl.reader.excel import ExcelReader
from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser
from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS

from loaders.errors import UserError
from loaders.files import limits
from loaders.files.sheet import DOWNLOAD_AGAIN
from loaders.files.workbook import UNCALCULATED, Grid
from loaders.files.xlsx_skim import Skim

T = TypeVar("T")

_STRING, _RUN, _TEXT = (f"{{{SHEET_MAIN_NS}}}{tag}" for tag in ("si", "r", "t"))
_LONG_FROM_ROW = 2_000


def grids(file: IO[bytes]) -> dict[str, Grid]:
    with _reading():
        book = _Book(file, read_only=True, data_only=True, keep_links=False)
        book.read()
    return {title: _grid(book, part) for title, part in book.parts.items()}


def _grid(book: "_Book", part: str) -> Grid:
    date_styles = book.wb._date_formats  # type: ignore[attr-defined]
    skim = Skim(partial(book.archive.open, part), book.shared_strings, date_styles, book.wb.epoch)
    return Grid(
        lambda: _guarded(_parsed(book, part, skim), most_at_once=200),
        lambda line, columns: _guarded(skim.columns(line, columns)),
        lambda line: _guarded(skim.numbers_above_zero(line)),
    )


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
            for node in _children(source):
                if node.tag == _STRING:
                    text = node.findtext(_TEXT, "")
                    for run in node.findall(_RUN):
                        text += run.findtext(_TEXT, "")
                    self.shared_strings.append(text.replace("x005F_", ""))


def _children(source: IO[bytes]) -> Iterator[Element]:
    """Those of a document's root, as they are read. `iterparse` takes three times as long."""
    builder = TreeBuilder()
    document = builder.start("document", {})
    parser = XMLParser(target=builder)
    while block := source.read(1 << 14):
        parser.feed(block)
        for root in document:
            yield from root[:-1]  # The last may be unfinished.
            del root[:-1]
    parser.close()
    yield from document[0]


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


def _guarded(items: Iterator[T], most_at_once: int = 1) -> Iterator[T]:
    size = 1  # The first may be all that is wanted.
    while True:
        with _reading():
            batch = list(islice(items, size))
        if not batch:
            return
        yield from batch
        size = min(2 * size, most_at_once)


def _parsed(book: _Book, part: str, skim: Skim) -> Iterator[Iterable[object]]:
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
            reached = max(number, skim.last_row()) if proves_long else number
            if reached > limits.WORKSHEET_ROWS:
                raise ValueError(f"row {reached:,} is past the limit of {limits.WORKSHEET_ROWS:,}")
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
