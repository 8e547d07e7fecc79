"""Delimited text of any size, read once from start to end."""

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache, cached_property
from itertools import chain, islice

from loaders.errors import UserError
from loaders.files import limits, runs
from loaders.files.encodings import decode_as_western
from loaders.files.screening import LineScreen, Offsets
from loaders.files.sheet import DOWNLOAD_AGAIN, PREVIEW_ROWS, Header, Row, Screen, Sheet

DELIMITERS = ",;\t|"
SHORT_BYTES = 1 << 18

csv.field_size_limit(max(csv.field_size_limit(), limits.LINE_BYTES))


class DelimitedSheet(Sheet):
    def __init__(self, first: bytes, rest: Iterator[bytes], name: str) -> None:
        super().__init__(name)
        self._first = first
        self._blocks = self._whole_lines(chain([first], rest))
        self.is_short = len(first) < SHORT_BYTES
        """Whether it is so short that screening it saves no time that anyone would notice."""
        self._line = 0
        self._end = b""
        self._run = runs.Run()
        self.taker: runs.Taker | None = None
        """Who is offered runs of lines that are mostly wanted, before they are parsed here."""

    def headers(self) -> Iterator[Header]:
        lines = self._top
        if not any(delimiter in line for line in lines for delimiter in DELIMITERS):
            # One column is no table, but a refusal can quote it.
            yield from (Header(n, [line.strip()], [], ",") for n, line in enumerate(lines[:2], 1))
        for start, line in enumerate(lines[: limits.TITLE_ROWS]):
            for delimiter in sorted(DELIMITERS, key=line.count, reverse=True):
                if delimiter in line:
                    reader = csv.reader(lines[start:], delimiter=delimiter, skipinitialspace=True)
                    rows = _until_error(reader)
                    cells = next(rows, [])
                    yield Header(start + reader.line_num, cells, rows, delimiter)

    @cached_property
    def _top(self) -> list[str]:
        top = self._first.splitlines(keepends=True)[: limits.TITLE_ROWS + PREVIEW_ROWS]
        return [self._decode(line) for line in top]

    @property
    def remarks(self) -> list[str]:
        """The last lines too, as the screen may have passed over a footnote."""
        last = self._end.splitlines()[-3:]
        return super().remarks + [line[:100].decode(errors="replace") for line in last]

    def rows_above(self, header: Header) -> list[list[str]]:
        lines, delimiter = self._top[: header.line - 1], header.delimiter or ","
        return list(_until_error(csv.reader(lines, delimiter=delimiter, skipinitialspace=True)))

    def _top_widths(self) -> list[int]:
        return [1 + max(map(line.count, DELIMITERS)) for line in self._top]

    def limit_in_the_way(self) -> str:
        if len(self._top) <= limits.TITLE_ROWS:
            try:
                for block in islice(self._blocks, 2):
                    self._line += block.count(b"\n")
            except UserError as error:
                return f"\nIts {error.cause}"
        return super().limit_in_the_way()

    def body_rows(self, header: Header, screen: Screen) -> Iterator[Row]:
        delimiter = header.delimiter or ","
        fast = LineScreen(screen, delimiter, len(header.cells)) if screen else None
        can_offer = self.taker is not None and header.width == len(header.cells)
        blank = f" \r\n{delimiter}".encode()
        try:
            for block in self._after(header.line):
                if block.endswith(b"\n") and not block.lstrip(blank):
                    yield from self._offer_run(fast, delimiter)
                    self._line += block.count(b"\n")
                elif fast is None or (ends := fast.line_ends(block)) is None:
                    yield from self._offer_run(fast, delimiter)
                    yield from self._parse_all(block, delimiter)
                elif can_offer and fast.is_mostly_wanted(block, ends) and fast.is_plain(block):
                    self._run.blocks.append((block, ends))
                    self._line += len(ends)
                    if self._run.size >= runs.MOST_BYTES:
                        yield from self._offer_run(fast, delimiter)
                else:
                    yield from self._offer_run(fast, delimiter)
                    yield from self._parse_wanted(block, ends, fast, delimiter)
        except Exception:
            yield from self._offer_run(fast, delimiter)  # A fault in an earlier row comes first.
            raise
        yield from self._offer_run(fast, delimiter)

    def _offer_run(self, fast: LineScreen | None, delimiter: str) -> Iterator[Row]:
        """The rows of the run that has just ended, unless the taker deals with them."""
        if not (self._run.blocks and fast and self.taker):
            return
        run, self._run = self._run, runs.Run()
        run.first_line = self._line - run.lines + 1
        if run.size < runs.FEWEST_BYTES or not self.taker(run):
            self._line -= run.lines
            for block, ends in run.blocks:
                yield from self._parse_wanted(block, ends, fast, delimiter)

    def _parse_wanted(
        self, block: bytes, ends: Offsets, fast: LineScreen, delimiter: str
    ) -> Iterator[Row]:
        found = list(fast.matches(block, ends))
        rows = _parse_sound([self._decode(text) for _, text in found], delimiter)
        if len(rows) != len(found):
            yield from self._parse_all(block, delimiter)
            return
        for (index, _), cells in zip(found, rows, strict=True):
            yield self._line + index + 1, cells
        self._line += len(ends)
        self.screened_out += len(ends) - len(found)

    def _decode(self, line: bytes) -> str:
        try:
            return line.decode()
        except UnicodeDecodeError:
            self.is_code_page_assumed = True
            return decode_as_western(line)

    def _after(self, line: int) -> Iterator[bytes]:
        for block in self._blocks:
            if self._line < line:
                above = block.splitlines(keepends=True)[: line - self._line]
                self._line += len(above)
                block = block[sum(map(len, above)) :]
            if block:
                self._end = self._end[-1000:] + block[-1000:]
                yield block

    def _parse_all(self, block: bytes, delimiter: str) -> Iterator[Row]:
        """Parse a block, and as many more as a quoted cell with line breaks runs into."""
        waiting = deque(block.splitlines(keepends=True))
        record: list[str] = []

        def lines() -> Iterator[str]:
            while waiting or _refill(waiting, self._blocks):
                self._line += 1
                record.append(self._decode(waiting.popleft()))
                yield record[-1]
            raise csv.Error

        reader = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True)
        while waiting:
            start = self._line + 1
            record.clear()
            try:
                cells = next(reader)
            except csv.Error:
                raise UserError(
                    f"a quote opens in row {start} and never closes, or not within the limit of "
                    f"{limits.LINE_BYTES:,} bytes: the file is truncated or damaged.",
                    DOWNLOAD_AGAIN,
                ) from None
            text = "".join(record)
            if _is_misquoted(text, delimiter) or _has_split_cell(text, cells):
                raise UserError(
                    f"a quote in row {start} runs into another cell: the file is damaged.",
                    DOWNLOAD_AGAIN,
                )
            yield start, cells

    def _whole_lines(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        """Regroup chunks, none longer than the line limit, so that each ends with a line."""
        unfinished = b""
        for chunk in chunks:
            first_end = chunk.find(b"\n")
            if len(unfinished) + (first_end if first_end >= 0 else len(chunk)) > limits.LINE_BYTES:
                raise UserError(
                    f"row {self._line + 1} is longer than the limit of "
                    f"{limits.LINE_BYTES:,} bytes.",
                    DOWNLOAD_AGAIN,
                )
            if cut := chunk.rfind(b"\n") + 1:
                yield b"".join([unfinished, memoryview(chunk)[:cut]])
                unfinished = b""
            unfinished += chunk[cut:]
        if unfinished := unfinished.rstrip(b"\x1a"):
            self.unfinished_line = self._line + 1
            yield unfinished


def _parse_sound(lines: list[str], delimiter: str) -> list[list[str]]:
    """The lines' rows, or none if one is damaged. A strict parse is the quickest proof."""
    with suppress(csv.Error):
        return list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True))
    with suppress(csv.Error):
        if not any(_is_misquoted(line, delimiter) for line in lines):
            return list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True))
    return []


def _is_misquoted(record: str, delimiter: str) -> bool:
    """Whether a quote takes in a delimiter or a line break, and then ends inside a cell."""
    return '"' in record and not _sound_record(delimiter).fullmatch(record)


def _has_split_cell(record: str, cells: list[str]) -> bool:
    """Whether a quoted cell lost the delimiter before it, and so fell apart at its own."""
    if '"' not in record or '""' in record:
        return False
    halves = [cell for cell in cells if cell.count('"') == 1]
    return len(halves) == 2 and halves[1].endswith('"') and not halves[0].endswith('"')


@cache
def _sound_record(delimiter: str) -> re.Pattern[str]:
    mark = re.escape(delimiter)
    whole = rf'(?:"[^"]*+")++[^\S{mark}]*+(?={mark}|\Z)'
    cell = rf' *+(?>{whole}|(?:"[^"{mark}\n]*+")*+(?!")[^{mark}]*+)'
    return re.compile(rf"{cell}(?:{mark}{cell})*+")


def _refill(waiting: deque[bytes], blocks: Iterator[bytes]) -> bool:
    waiting.extend(next(blocks, b"").splitlines(keepends=True))
    return bool(waiting)


def _until_error(rows: Iterable[list[str]]) -> Iterator[list[str]]:
    with suppress(csv.Error):
        yield from rows
