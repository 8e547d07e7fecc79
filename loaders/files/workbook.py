"""The worksheets of an xlsx workbook."""

import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import IO, Any

import openpyxl

from loaders.errors import UserError
from loaders.files import limits
from loaders.files.sheet import DOWNLOAD_AGAIN, PREVIEW_ROWS, Header, Row, Screen, Sheet


class Worksheet(Sheet):
    def __init__(self, worksheet: Any, name: str) -> None:
        super().__init__(name)
        worksheet.reset_dimensions()  # Some programs record a wrong size, which would cut rows off.
        self._rows = _text_rows(worksheet)
        self._top = list(islice(self._rows, limits.TITLE_ROWS + PREVIEW_ROWS))

    def headers(self) -> Iterator[Header]:
        for line, cells in enumerate(self._top[: limits.TITLE_ROWS], 1):
            yield Header(line, cells, self._top[line:])

    def records(self, header: Header, screen: Screen) -> Iterator[Row]:
        yield from enumerate(self._top[header.line :], header.line + 1)
        yield from enumerate(self._rows, len(self._top) + 1)


def worksheets(file: IO[bytes], name: str) -> Iterator[Sheet]:
    with _reading():
        book = openpyxl.load_workbook(file, read_only=True, data_only=True)
    for worksheet in book.worksheets:
        title = f"/{worksheet.title}" if len(book.worksheets) > 1 else ""
        yield Worksheet(worksheet, (name + title).lstrip("/"))


def _text_rows(worksheet: Any) -> Iterator[list[str]]:
    rows = worksheet.iter_rows(values_only=True)
    while True:
        with _reading():
            batch = list(islice(rows, 200))
        if not batch:
            return
        yield from ([_text(value) for value in row] for row in batch)


def _text(value: object) -> str:
    if value is None:
        return ""
    text = str(value)
    # A stored number is never ambiguous: a further zero keeps 1.234 from looking like 1,234.
    if isinstance(value, float) and re.fullmatch(r"-?\d{1,3}\.\d{3}", text):
        return text + "0"
    return text


@contextmanager
def _reading() -> Iterator[None]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # They concern styles and extensions, never values.
        try:
            yield
        except Exception as error:  # openpyxl has no error type of its own for a damaged file.
            raise UserError(f"the workbook is damaged ({error}).", DOWNLOAD_AGAIN) from None
