"""The stored values of a binary xls workbook.

calamine reads them, but gives an error such as #DIV/0! as a blank, which would withdraw a value
without a word. So the errors are looked up in the file's records ([MS-XLS]) and put back.
"""

import io
import struct
from collections.abc import Iterable, Iterator
from functools import partial

import olefile
from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum

from loaders.errors import NotWanted, UserError
from loaders.files import kinds
from loaders.files.workbook import Grid

_BEGIN, _END, _PASSWORD, _SHEET = 0x809, 0x0A, 0x2F, 0x85
_FORMULA, _BOOLEAN_OR_ERROR = 0x06, 0x205
_CELLS = {_FORMULA, _BOOLEAN_OR_ERROR, 0x203, 0x204, 0x27E, 0xBD, 0xFD}
_COLUMNS = 256
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 42: "#N/A"}

_Errors = dict[tuple[int, int], str]


def grids(file: io.BytesIO) -> dict[str, Grid]:
    try:
        errors = _errors_by_sheet(_workbook_stream(file))
        file.seek(0)
        book = CalamineWorkbook.from_filelike(file)
        return {
            sheet.name: Grid(partial(_rows, book.get_sheet_by_name(sheet.name), its_errors))
            for sheet, its_errors in zip(book.sheets_metadata, errors, strict=True)
            if sheet.typ == SheetTypeEnum.WorkSheet
        }
    except (CalamineError, OSError, ValueError, LookupError, struct.error):
        raise UserError(
            "it is a binary Office file that is truncated or damaged.",
            "Download it again, or open it in a spreadsheet. " + kinds.SAVE_AS,
        ) from None


def _rows(sheet: CalamineSheet, errors: _Errors) -> Iterator[Iterable[object]]:
    for number, row in enumerate(sheet.to_python(skip_empty_area=False)):
        yield [errors.get((number, column), value) for column, value in enumerate(row)]


def _workbook_stream(file: io.BytesIO) -> bytes:
    with olefile.OleFileIO(file, raise_defects=olefile.DEFECT_INCORRECT) as streams:
        names = {path[0] for path in streams.listdir()}
        name = next((name for name in names if name.casefold() in ("workbook", "book")), None)
        if name is None:
            raise kinds.by_streams(names)
        return streams.openstream(name).read()


def _errors_by_sheet(stream: bytes) -> list[_Errors]:
    starts = []
    for kind, record in _records(stream, 0):
        if kind == _PASSWORD:
            raise NotWanted("it is an encrypted workbook.", kinds.REMOVE_PASSWORD)
        if kind == _SHEET:
            starts.append(int.from_bytes(record[:4], "little"))
    return [_errors(stream, start) for start in starts]


def _errors(stream: bytes, start: int) -> _Errors:
    errors = {}
    for kind, record in _records(stream, start):
        if kind not in _CELLS:
            continue
        row, column = struct.unpack_from("<HH", record)
        if column >= _COLUMNS:  # calamine would take memory for every cell up to it.
            raise ValueError("a cell lies outside the sheet")
        if kind == _BOOLEAN_OR_ERROR and record[7]:
            errors[row, column] = _ERRORS.get(record[6], "#NUM!")
        elif kind == _FORMULA and record[6] == 2 and record[12:14] == b"\xff\xff":
            errors[row, column] = _ERRORS.get(record[8], "#NUM!")
    return errors


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    """The records of the part that begins here, without those of the charts nested in it."""
    depth = 0
    while True:
        kind, size = struct.unpack_from("<HH", stream, position)
        depth += (kind == _BEGIN) - (kind == _END)
        if depth == 0:
            if kind != _END:
                raise ValueError("a part has no beginning")
            return
        if depth == 1:
            yield kind, stream[position + 4 : position + 4 + size]
        position += 4 + size
