"""A quick look at a worksheet's XML, to find out early that it is past a limit.

Searching the text is many times quicker than parsing it, but misses cells that are stored in an
unusual way. So what is found here may refuse a file, and is never taken as data.
"""

import re
from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from html import unescape
from operator import call, methodcaller
from typing import IO

from openpyxl.utils import get_column_letter
from openpyxl.utils.datetime import from_excel

from loaders.files import limits
from loaders.files.sheet import Cells

_BLOCK_BYTES = 1 << 17
_PREFIX = r"(?:\w++:)?+"
_ROW_END = re.compile(rf"</{_PREFIX}row>".encode())
_ROW_NUMBER = re.compile(rf'<{_PREFIX}row r="(\d+)'.encode())
_FORMULA = rf"(?:<{_PREFIX}f[^>]*+>(?:[^<]*+</{_PREFIX}f>)?+)?+"
_START_OF_VALUE = rf"(?:<v>|{_FORMULA}<{_PREFIX}(?:v|is><{_PREFIX}t[^>/]*+)>)"
_ABOVE_ZERO = re.compile(
    rf'c r="\w++"(?: s="\d++")?+(?: t="n")?+>{_START_OF_VALUE}[0.]*+[1-9]'.encode()
)


@dataclass
class Skim:
    open: Callable[[], IO[bytes]]
    strings: Sequence[str]
    date_styles: Container[int]
    epoch: datetime

    def last_row(self) -> int:
        """At the least. The count stops once it is past the limit."""
        last = 0
        for rows in self._rows():
            last = _stated_number(rows[-1]) or last + len(rows)
            if last > limits.WORKSHEET_ROWS:
                break
        return last

    def numbers_above_zero(self, line: int) -> Iterator[int]:
        """How many each row below a line has."""
        for rows in self._rows():
            for row in rows:
                if (_stated_number(row) or 0) > line:
                    yield len(_ABOVE_ZERO.findall(row))

    def columns(self, line: int, wanted: Sequence[int]) -> Iterator[Cells]:
        """Their cells below a line, in batches."""
        in_order = sorted(wanted)
        pattern = re.compile(r'row r="(\d++)' + "".join(map(_cell_pattern, in_order)))
        reader = cache(self._reader)
        for rows in self._rows():
            block = b"\0".join(rows).decode(errors="replace")
            if found := [row for row in pattern.findall(block) if int(row[0]) > line]:
                _, *parts = zip(*found, strict=True)
                texts = {
                    column: list(map(call, map(reader, attributes), values))
                    for column, attributes, values in zip(
                        in_order, parts[::2], parts[1::2], strict=True
                    )
                }
                yield [texts[column] for column in wanted]

    def _reader(self, attributes: str) -> Callable[[str], str]:
        """What turns the stored value of a cell with these attributes into its text."""
        stated = dict(re.findall(r'(\w+)="(\w*)"', attributes))
        if stated.get("t") == "s":
            return lambda index: self.strings[int(index)]
        if stated.get("t", "n") != "n":
            return unescape
        if int(stated.get("s") or 0) in self.date_styles:
            return cache(self._date)
        return methodcaller("removesuffix", ".0")

    def _date(self, days: str) -> str:
        try:
            return str(from_excel(float(days), self.epoch))
        except (OverflowError, ValueError):
            return ""

    def _rows(self) -> Iterator[list[bytes]]:
        rest = b""
        with self.open() as source:
            while block := source.read(_BLOCK_BYTES):
                rest = rest[-limits.LINE_BYTES :] + block
                if end := _ROW_END.search(rest):
                    *rows, rest = rest.split(end[0])
                    yield rows


def _stated_number(row: bytes) -> int | None:
    return int(found[1]) if (found := _ROW_NUMBER.search(row)) else None


def _cell_pattern(column: int) -> str:
    """Passes on to the row's cell in a column, if it has one, and takes attributes and value."""
    letters = get_column_letter(column + 1)
    passing = rf'(?:[^{letters[-1]}\0]*+{letters[-1]})+?(?<=c r="{letters})'
    return rf'(?:{passing}\d++"([^>/]*+)>{_START_OF_VALUE}([^<]++))?'
