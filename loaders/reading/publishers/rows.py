"""One pass over a sheet, which gives the plain rows that some source may want."""

import pickle
from collections.abc import Iterator, Sequence
from typing import IO

from loaders.errors import UserError
from loaders.files.delimited import DelimitedSheet
from loaders.files.runs import Taker
from loaders.files.sheet import Row, Screen, Sheet
from loaders.reading.columns import code_of, column_name
from loaders.reading.publishers.late_values import LateValues
from loaders.reading.publishers.match import Match, pattern_of
from loaders.reading.publishers.shapes import Reshaped
from loaders.reading.soundness import RowCheck


class PlainRows:
    def __init__(self, sheet: Sheet, matches: Sequence[Match], spare: IO[bytes]) -> None:
        self._sheet = sheet
        self._matches = matches
        header = matches[0].columns.header
        self._reshaped = header if isinstance(header, Reshaped) else None
        self.header = self._reshaped.original if self._reshaped else header
        at = self._title_at = min(matches[0].positions.values(), default=matches[0].key_column or 0)
        self._title = code_of(self.header.cells[at]) if at < self.header.width else ""
        keys = [] if matches[0].key_column is None else [matches[0].key_column]
        self.check = RowCheck(self.header, [*keys, *matches[0].positions.values()])
        self.late = LateValues(matches)
        self.passed_over = 0
        """How many rows were left out as other series. It is known once they have been given."""
        self.given = 0
        self._spare = spare
        self._spared = 0
        self._wanting: set[int] = set()

    def each_source(self) -> Iterator[tuple[Match, Iterator[Row]]]:
        """The first match with all rows, and then each other that has rows, with those.

        A sheet can be read only once, so the others' rows wait in a file.
        """
        yield self._matches[0], self._all_rows()
        self.passed_over += self.given - self._spared
        for place in sorted(self._wanting):
            self._spare.seek(0)
            yield self._matches[place], (pickle.load(self._spare) for _ in range(self._spared))

    def others_wanting(self, row: list[str]) -> set[int]:
        others = enumerate(self._matches[1:], 1)
        return {place for place, match in others if match.layout.key_of(match.read_codes(row))}

    def _all_rows(self) -> Iterator[Row]:
        for line, row in self._stream():
            self.given += 1
            if self.late.columns:
                self.late.note(row)
            if self._matches[1:] and (wanting := self.others_wanting(row)):
                self._wanting |= wanting
                self._spared += 1
                pickle.dump((line, list(row)), self._spare)
            yield line, row

    def _stream(self) -> Iterator[Row]:
        rows = self._without_repeated_headers()
        if (shape := self._reshaped) is None:
            yield from rows
            self.passed_over += self._sheet.screened_out
            return
        for line, row in rows:
            plain = shape.rewrite(row)
            self.passed_over += shape.rows_per_row - len(plain)
            yield from ((line, cells) for cells in plain)
        self.passed_over += self._sheet.screened_out * shape.rows_per_row

    def offer_runs(self, taker: Taker) -> None:
        """Let runs of plain lines go to `taker` instead, where a line is one plain row."""
        if isinstance(self._sheet, DelimitedSheet) and not self._reshaped:
            self._sheet.taker = taker

    def is_header(self, row: list[str]) -> bool:
        return bool(self._title) and code_of(row[self._title_at]) == self._title

    def _without_repeated_headers(self) -> Iterator[Row]:
        header = self.header
        for line, row in self._sheet.rows(header, self._screen()):
            if not self.is_header(row):
                self.check(line, row)
                yield line, row
            elif list(map(column_name, row)) != list(map(column_name, header.cells[: len(row)])):
                raise UserError(
                    f"row {line} is a second header with other columns.",
                    "Load the two files separately instead of pasting them together.",
                )

    def _screen(self) -> Screen:
        """A repeated header passes too, to be checked."""
        is_short = isinstance(self._sheet, DelimitedSheet) and self._sheet.is_short
        if is_short and self._matches[0].has_labels:  # Then every misspelt label is seen.
            return {}
        screens, titles = [match.screen() for match in self._matches], self.header.cells
        return {
            at: "|".join([*(s[at] for s in screens), rf"{pattern_of(code_of(titles[at]))}(?!\w)"])
            for at in screens[0]
            if at < self.header.width and all(at in screen for screen in screens)
        }
