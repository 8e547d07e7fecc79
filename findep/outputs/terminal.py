"""What commands print: tables for people, and CSV or JSON at full precision for programs."""

import csv
import json
import re
import shutil
import sys
import textwrap
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from enum import StrEnum
from typing import Any, Literal, NamedTuple, Self, TextIO

from findep.answers.caveats import Caveat, by_weight, weightiest
from findep.answers.phrases import counted
from loaders.sql import NamedRow


class Format(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


class Column(NamedTuple):
    """A column of a table for people. `style` is a format string, or a function of the row."""

    title: str
    field: str
    style: str | Callable[[NamedRow], str] = "{}"
    is_text: bool = False

    def text(self, row: NamedRow) -> str:
        if row[self.field] is None:
            return "–"
        return self.style(row) if callable(self.style) else self.style.format(row[self.field])


def words(title: str, field: str) -> Column:
    return Column(title, field, is_text=True)


AMOUNT, SCORE, PERCENT = "{:z,.0f}", "{:.3f}", "{:z.1%}"

_GAP = 2
_ONE_FIGURE = re.compile(r"(?<=USD) | (?=(?:m|b|tr)illion)")


class Printer:
    """With CSV or JSON, standard output holds the data and all else goes to standard error."""

    def __init__(self, format: Format = Format.table) -> None:
        self.format = format

    def say(self, *lines: str) -> None:
        for line in lines:
            write_text(line, sys.stdout if self.format is Format.table else sys.stderr)

    def warn(
        self,
        caveats: Sequence[Caveat],
        always: Sequence[str],
        *,
        is_all: bool,
        how: str = "Add --all-warnings",
    ) -> None:
        """People get the weightiest caveats and `how` to see the rest. Programs get every one."""
        if self.format is not Format.table:
            self.say(*(f"Warning: {note}" for note in [*caveats, *always]))
            return
        shown = by_weight(caveats) if is_all else weightiest(caveats)
        self.say(*(f"Warning: {note}" for note in shown))
        if rest := len(caveats) - len(shown):
            self.say(f"{how} to see {counted(rest, 'lesser warning')}.")
        self.say(*(f"Warning: {note}" for note in always))

    def show(
        self,
        rows: Sequence[NamedRow],
        columns: Sequence[Column],
        title: str = "",
        limit: int = 0,
        whole: str = "csv",
    ) -> None:
        """Print rows. `columns` and `limit` shape the table only: CSV and JSON hold everything.

        `whole` is the format to suggest for the rows that `limit` cuts off.
        """
        if self.format is Format.json:
            print_json(rows)
        elif self.format is Format.csv:
            names = list(rows[0]) if rows else [column.field for column in columns]
            write_csv(sys.stdout, names, (row.values() for row in rows))
        else:
            self.say(*filter(None, [title]))
            _print_table(rows[: limit or None], columns)
            if limit and len(rows) > limit:
                self.say(f"{len(rows) - limit} more rows: --format {whole} prints them all.")
            print()


def _print_table(rows: Sequence[NamedRow], columns: Sequence[Column]) -> None:
    """Words may wrap, but no figure. Columns that cannot fit follow in a table of their own."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    room = shutil.get_terminal_size().columns if sys.stdout.isatty() else 400
    for block in _blocks([_Cells.of(column, rows) for column in columns], room):
        table = Table(box=box.SIMPLE_HEAD, padding=(0, 1, 0, 0), pad_edge=False, show_edge=False)
        for cells, width in zip(block, _widths(block, room), strict=True):
            side: Literal["left", "right"] = "left" if cells.column.is_text else "right"
            table.add_column(Text(cells.column.title), justify=side, width=width, overflow="fold")
        for texts in zip(*(cells.texts for cells in block), strict=True):
            table.add_row(*map(Text, texts))
        print()
        Console(width=max(room, _least(block))).print(table)


class _Cells(NamedTuple):
    """A column's texts, and its widths: the least, with only its title wrapped, and unwrapped."""

    column: Column
    texts: list[str]
    widths: tuple[int, int, int]

    @classmethod
    def of(cls, column: Column, rows: Sequence[NamedRow]) -> Self:
        from rich.cells import cell_len

        texts = [printable(column.text(row)) for row in rows]
        title, pieces = column.title.split(), " ".join(texts).split() if column.is_text else texts
        stages = ([*title, *pieces], [*title, *texts], [column.title, *texts])
        least, middle, most = (max(map(cell_len, stage), default=1) for stage in stages)
        return cls(column, texts, (least, middle, most))


def _least(block: Sequence[_Cells]) -> int:
    return sum(cells.widths[0] + _GAP for cells in block) - _GAP


def _blocks(table: list[_Cells], room: int) -> list[list[_Cells]]:
    """Each repeats the columns that name a row: the first, and a name that follows a rank."""
    names = table[: 2 if [cells.column.is_text for cells in table[:2]] == [False, True] else 1]
    blocks = [list(names)]
    for cells in table[len(names) :]:
        if len(blocks[-1]) > len(names) and _least([*blocks[-1], cells]) > room:
            blocks.append(list(names))
        blocks[-1].append(cells)
    return blocks


def _widths(block: Sequence[_Cells], room: int) -> list[int]:
    """Spare room goes first to the cells, and then to the titles."""
    widths, spare = [cells.widths[0] for cells in block], max(room - _least(block), 0)
    for stage in (1, 2):
        for place, cells in enumerate(block):
            more = min(cells.widths[stage] - widths[place], spare)
            widths[place] += more
            spare -= more
    return widths


def print_json(data: object) -> None:
    print(json.dumps(data, indent=2, default=str, allow_nan=False))


def write_csv(file: TextIO, names: Sequence[str], rows: Iterable[Iterable[Any]]) -> None:
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow(names)
    writer.writerows([_csv_cell(value) for value in row] for row in rows)


def _csv_cell(value: Any) -> Any:
    if isinstance(value, bool):
        return str(value).lower()
    # A spreadsheet would run such text as a formula. The apostrophe makes it show as text.
    if isinstance(value, str) and value.startswith(("=", "+", "-", "@", "\t", "\r")):
        return "'" + value
    return value


def write_text(text: str, stream: TextIO) -> None:
    """Print prose. On a terminal, break its lines between words, but not inside an amount."""
    width = shutil.get_terminal_size().columns if stream.isatty() else 0
    for line in printable(text).split("\n"):
        if width:
            line = textwrap.fill(
                _ONE_FIGURE.sub("\0", line),
                width,
                subsequent_indent="  ",
                break_long_words=False,
                break_on_hyphens=False,
            ).replace("\0", " ")
        print(line, file=stream)


def printable(text: str) -> str:
    """Keep control characters in a user's text from acting on the terminal."""
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", lambda match: repr(match[0])[1:-1], text)


@contextmanager
def progress() -> Iterator[Callable[[str, float, float | None], None]]:
    """A bar on standard error, if that is a terminal. Call it with a label, done and total."""
    if not sys.stderr.isatty():
        yield lambda label, done, total: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

    label = TextColumn("{task.description}", markup=False)
    columns = (label, BarColumn(), TaskProgressColumn(), TimeElapsedColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("", total=None)
        yield lambda label, done, total: bar.update(
            task, description=printable(label), completed=done, total=total
        )
