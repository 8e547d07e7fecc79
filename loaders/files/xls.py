"""The stored values of a binary xls workbook, read with xlrd."""

import io
from collections.abc import Iterator
from functools import partial
from typing import Literal

import xlrd
from xlrd.compdoc import CompDoc
from xlrd.sheet import Cell, Sheet

from loaders.errors import NotWanted, UserError
from loaders.files import kinds
from loaders.files.workbook import Grid

_SHORT_BYTES = 4096


def grids(content: bytes) -> dict[str, Grid]:
    log = io.StringIO()  # xlrd would print its warnings.
    try:
        _check_holds_workbook(CompDoc(content, logfile=log))
        book = xlrd.open_workbook(file_contents=content, logfile=log, ragged_rows=True)
    except NotWanted:
        raise
    except Exception as error:  # Damage raises errors of every type.
        if str(error) == "Workbook is encrypted":
            raise NotWanted("it is an encrypted workbook.", kinds.REMOVE_PASSWORD) from None
        raise UserError(
            "it is a binary Office file that is truncated or damaged.",
            "Download it again, or open it in a spreadsheet. " + kinds.SAVE_AS,
        ) from None
    return {sheet.name: partial(_rows, sheet, book.datemode) for sheet in book.sheets()}


def _check_holds_workbook(file: CompDoc) -> None:
    books = [stream for stream in file.dirlist if stream.name.casefold() in ("workbook", "book")]
    if not books:
        raise kinds.by_streams({stream.name for stream in file.dirlist})
    # xlrd would follow a short stream's sectors for ever, if damage has made a ring of them.
    for book in books:
        sector, seen = book.first_SID, set()
        while book.tot_size < _SHORT_BYTES and sector >= 0:
            if sector in seen:
                raise ValueError("its sectors form a ring")
            seen.add(sector)
            sector = file.SSAT[sector]


def _rows(sheet: Sheet, datemode: Literal[0, 1]) -> Iterator[list[object]]:
    return ([_value(cell, datemode) for cell in row] for row in sheet.get_rows())


def _value(cell: Cell, datemode: Literal[0, 1]) -> object:
    """xlrd gives errors, dates and Booleans as numbers, which would pass for amounts."""
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(int(cell.value), "#VALUE!")
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            return xlrd.xldate_as_datetime(float(cell.value), datemode)
        except (OverflowError, ValueError):
            return "#VALUE!"
    return cell.value
