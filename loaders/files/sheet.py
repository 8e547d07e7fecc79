"""What every kind of file looks like to the reader: a sheet with a header near the top."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import TypeVar

from loaders.errors import NotWanted, UserError, quoted
from loaders.files import limits
from loaders.files.cell_counts import CellCounts

Row = tuple[int, list[str]]
"""A row's number, counted from 1 as an editor does, and its cells."""

T = TypeVar("T")

PREVIEW_ROWS = 300
DOWNLOAD_AGAIN = "Download or save the file again."

_NOTES = (
    "#",
    "```",
    "source:",
    "sources:",
    "note:",
    "notes:",
    "data from database:",
    "last updated:",
)


@dataclass
class Header:
    """A row that may be the header, with a look at what follows it."""

    line: int
    cells: list[str]
    below: Iterable[list[str]]
    delimiter: str | None = None

    @cached_property
    def width(self) -> int:
        return max((i + 1 for i, cell in enumerate(self.cells) if cell.strip()), default=0)

    @cached_property
    def top_rows(self) -> list[list[str]]:
        return [row for row in islice(self.below, PREVIEW_ROWS) if not is_blank(row)]

    @cached_property
    def preview(self) -> list[list[str]]:
        """The top rows, none narrower than the header."""
        return [row + [""] * (self.width - len(row)) for row in self.top_rows]


Screen = dict[int, str]
"""For some columns, a regular expression that the start of every wanted row's cell matches."""


class Sheet(ABC):
    """One table of text: a delimited file, a worksheet or an XML message."""

    def __init__(self, name: str) -> None:
        self.name = name
        """Where the sheet lies inside its file; empty if it is the whole file."""
        self.title = ""
        """A worksheet's own name, even if its workbook has no other; otherwise empty."""
        self.screened_out = 0
        """How many rows were passed over because they failed the screen."""
        self.unfinished_line: int | None = None
        """The last line's number, if no line break ends it."""
        self.may_be_cut = False
        self.is_code_page_assumed = False
        """Whether some text was not UTF-8, and was read as cp1252."""
        self._top_lines: list[list[str]] = []
        self._footnotes: list[Row] = []
        """The first few, so that memory does not grow with the file."""
        self._footnote_count = 0
        self._first_short_row = 0
        self._short_row_count = 0

    @property
    def siblings(self) -> Mapping[str, "Sheet"]:
        """The workbook's other sheets, by title. Reading one does not spoil its own turn."""
        return {}

    @property
    def remarks(self) -> list[str]:
        """Where a publisher may date a sheet: its name, titles, first row and footnotes."""
        rows = [[self.title], *self._top_lines, *(cells for _, cells in self._footnotes)]
        return [" ".join(cells[:4]) for cells in rows]

    @property
    def notes(self) -> list[str]:
        """What a user should know of the rows that were read."""
        notes = []
        if self._footnotes:
            line, cells = self._footnotes[0]
            more = f" and {self._footnote_count - 1:,} more" if self._footnotes[1:] else ""
            notes.append(f"Not data: the note in row {line} ({quoted(cells[0])}){more}.")
        if count := self._short_row_count:
            first = self._first_short_row
            rows = f"{count:,} rows, from row {first}, have" if count > 1 else f"Row {first} has"
            notes.append(
                f"{rows} fewer cells than the header. "
                "The missing ones are taken to be the last, and empty."
            )
        if self.may_be_cut:
            notes.append(
                "The file does not end with a line break. If it was cut off, its last row is wrong."
            )
        return notes

    @abstractmethod
    def headers(self) -> Iterator[Header]:
        """Each way to read each of the first rows as a header."""

    @abstractmethod
    def body_rows(self, header: Header, screen: Screen) -> Iterator[Row]:
        """The rows below the header, as they stand. Those that fail the screen may be left out."""

    def rows_above(self, header: Header) -> list[list[str]]:
        return [other.cells for other in self.headers() if other.line < header.line]

    def find_header(self, recognise: Callable[[Header], T | None]) -> T | None:
        self._top_lines = []
        for header in self.headers():
            self._top_lines.append(header.cells)
            if header.width > limits.COLUMNS:
                raise (UserError if _starts_as_known(header, recognise) else NotWanted)(
                    f"row {header.line} has {header.width:,} columns; "
                    f"the limit is {limits.COLUMNS:,}.",
                    "Keep fewer columns, or save it in the long layout, with one value to a row.",
                )
            if header.width >= 2 and (found := recognise(header)) is not None:
                self._top_lines += header.top_rows[:1]
                return found
        return None

    def limit_in_the_way(self) -> str:
        """For a sheet in which no header was found, a line on the limit that may hide one."""
        widths = self._top_widths()
        searched, below = widths[: limits.TITLE_ROWS], widths[limits.TITLE_ROWS :]
        if below and (max(searched) < 2 or max(below) > max(searched)):
            return (
                f"\nThe limit is {limits.TITLE_ROWS} rows for the titles and the header. "
                "If the table starts further down, remove rows above it."
            )
        return ""

    def _top_widths(self) -> list[int]:
        return []

    def rows(
        self, header: Header, screen: Screen | None = None, *, pad_short_rows: bool = False
    ) -> Iterator[Row]:
        """The data rows, each as wide as the header. Blank rows and footnotes are not data."""
        width = header.width
        # A worksheet's cells keep their columns, however many a row has.
        top = [row for row in header.top_rows if header.delimiter and not _is_footnote(row)]
        counts = CellCounts(header.cells, top, is_typed=pad_short_rows)
        margin = first_filled(header.cells)
        for line, cells in self.body_rows(header, screen or {}):
            if len(cells) == width and cells[0].strip() and cells[1].strip():
                counts.check(line, width)
                yield line, cells
            elif is_blank(cells) and (pad_short_rows or not self._is_cut_early(line, cells, width)):
                continue
            elif _is_footnote(cells) and not self._is_cut_early(line, cells, width):
                self._note_footnote(line, cells[:1])
            elif not header.delimiter and is_blank(cells[:margin]) and _is_footnote(cells[margin:]):
                self._note_footnote(line, cells[margin:])
            elif not is_blank(cells[width:]):
                raise UserError(
                    f"row {line} has more cells than the header's {width}, "
                    f"such as {quoted(next(c for c in cells[width:] if c.strip()))}.",
                    "Name every column, and put quotes around a cell that holds the delimiter.",
                )
            elif len(cells) < width and header.delimiter and not pad_short_rows:
                raise UserError(
                    f"row {line} has {len(cells)} of the header's {width} cells: "
                    "the file is truncated or damaged.",
                    DOWNLOAD_AGAIN,
                )
            else:
                counts.check(line, len(cells))
                if len(cells) < width and header.delimiter:
                    self._note_short_row(line, len(cells), width)
                yield line, cells[:width] + [""] * (width - len(cells))

    def _is_cut_early(self, line: int, cells: list[str], width: int) -> bool:
        return line == self.unfinished_line and 1 < len(cells) < width and is_blank(cells[1:])

    def _note_footnote(self, line: int, cells: list[str]) -> None:
        self._footnote_count += 1
        if self._footnote_count <= PREVIEW_ROWS:
            self._footnotes.append((line, cells))

    def _note_short_row(self, line: int, count: int, width: int) -> None:
        if line == self.unfinished_line:
            if not self._short_row_count:
                raise UserError(
                    f"row {line} has {count} of the header's {width} cells, and no line break: "
                    "the file seems to be truncated.",
                    "Get it again. If it is whole, give the row its empty cells too.",
                )
            self.may_be_cut = True
        self._first_short_row = self._first_short_row or line
        self._short_row_count += 1


def _starts_as_known(header: Header, recognise: Callable[[Header], object]) -> bool:
    """A few columns tell data that is too wide from an unrelated file, which a folder may skip."""
    try:
        return bool(recognise(Header(header.line, header.cells[:100], [], header.delimiter)))
    except UserError as error:
        return not isinstance(error, NotWanted)


def is_blank(cells: list[str]) -> bool:
    return not "".join(cells).strip()


def first_filled(cells: list[str]) -> int:
    return next((at for at, cell in enumerate(cells) if cell.strip()), 0)


def _is_footnote(cells: list[str]) -> bool:
    first = cells[0].strip().casefold()
    if first.startswith(_NOTES):
        return not any(cell.strip()[:1].isdigit() for cell in cells[1:])
    return first.count(" ") >= 2 and is_blank(cells[1:])
