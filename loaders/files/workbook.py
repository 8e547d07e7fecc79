"""The worksheets of a workbook, whichever format stores them."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from itertools import islice
from typing import Any

from loaders.errors import UserError
from loaders.files import limits
from loaders.files.sheet import PREVIEW_ROWS, Header, Row, Screen, Sheet

UNCALCULATED = "#FORMULA-WITH-NO-STORED-RESULT"
"""The text of such a cell. It is neither blank nor a number, so it cannot pass for either."""
RECALCULATE = "Open the workbook in a spreadsheet, let it recalculate, and save it."

_TOP_ROWS = limits.TITLE_ROWS + PREVIEW_ROWS


Grid = Callable[[], Iterator[Iterable[object]]]
"""Yields a worksheet's stored values, row by row from A1, anew at each call."""


class Worksheet(Sheet):
    """It can be read any number of times."""

    def __init__(self, book: Mapping[str, Grid], title: str, file_name: str) -> None:
        super().__init__(f"{file_name}/{title}".lstrip("/") if len(book) > 1 else file_name)
        self.title = title
        self._book = book
        self._file_name = file_name

    @property
    def siblings(self) -> Mapping[str, Sheet]:
        others = (title for title in self._book if title != self.title)
        return {title: Worksheet(self._book, title, self._file_name) for title in others}

    def headers(self) -> Iterator[Header]:
        for line, cells in enumerate(self._top[: limits.TITLE_ROWS], 1):
            yield Header(line, cells, self._top[line:])

    def body_rows(self, header: Header, screen: Screen) -> Iterator[Row]:
        rows = self._texts() if _is_full(self._top) else map(list, self._top)
        return islice(enumerate(rows, 1), header.line, None)

    def rows(
        self, header: Header, screen: Screen | None = None, *, pad_short_rows: bool = False
    ) -> Iterator[Row]:
        if UNCALCULATED in header.cells:  # Without its heading, a column may be a wanted one.
            raise _uncalculated(header.line, header.cells.index(UNCALCULATED), "")
        for line, cells in super().rows(header, screen, pad_short_rows=pad_short_rows):
            yield line, _PartlyCalculated(cells, line, header) if UNCALCULATED in cells else cells

    @cached_property
    def _top(self) -> list[list[str]]:
        top = []
        for cells in self._texts():
            top.append(cells)
            if _is_full(top):
                break
        return top

    def _top_widths(self) -> list[int]:
        return [sum(map(bool, cells)) for cells in self._top]

    def _texts(self) -> Iterator[list[str]]:
        return (_trimmed([_text(value) for value in row]) for row in self._book[self.title]())


def _is_full(top: list[list[str]]) -> bool:
    """Whether the preview ends here. A row past the limit on columns will be refused."""
    return len(top) >= _TOP_ROWS or any(top[-1][limits.COLUMNS :])


class _PartlyCalculated(list[str]):
    """A row whose formulas with no stored result are refused only if a reader takes them."""

    def __init__(self, cells: list[str], line: int, header: Header) -> None:
        super().__init__(cells)
        self._line = line
        self._headings = header.cells

    def __getitem__(self, index: Any) -> Any:
        cell = super().__getitem__(index)
        if cell == UNCALCULATED:
            column = index % len(self)
            raise _uncalculated(self._line, column, self._headings[column].strip())
        return cell


def _uncalculated(line: int, column: int, heading: str) -> UserError:
    from openpyxl.utils import get_column_letter

    letter = get_column_letter(column + 1)
    return UserError(
        f"cell {letter}{line} (row {line}, column {heading or letter}) holds a formula with no "
        "stored result.",
        RECALCULATE,
    )


def worksheets(book: Mapping[str, Grid], file_name: str) -> Iterator[Sheet]:
    return (Worksheet(book, title, file_name) for title in book)


def _trimmed(cells: list[str]) -> list[str]:
    """A table that was stretched to the sheet's edge has headings that Excel made up."""
    if len(cells) > limits.COLUMNS:
        while cells and re.fullmatch(r"Column\d+", cells[-1]):
            cells.pop()
    return cells


def _text(value: object) -> str:
    if value is None:
        return ""
    text = str(value)
    if isinstance(value, float):
        # A stored number is never ambiguous: a further zero keeps 1.234 from looking like 1,234.
        return text + "0" if re.fullmatch(r"-?\d{1,3}\.\d{3}", text) else text.removesuffix(".0")
    return text
