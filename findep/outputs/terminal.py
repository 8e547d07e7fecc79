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
from typing import Any, NamedTuple, TextIO

from findep.answers.caveats import Caveat, by_weight, weightiest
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


AMOUNT, SCORE, PERCENT = "{:,.0f}", "{:.4f}", "{:.1%}"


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
            self.say(f"{how} to see {rest} lesser warning{'s' * (rest > 1)}.")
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
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True, show_edge=False)
    for column in columns:
        table.add_column(
            Text(column.title), justify="left" if column.is_text else "right", overflow="fold"
        )
    for row in rows:
        table.add_row(*(Text(printable(column.text(row))) for column in columns))
    print()
    Console(width=None if sys.stdout.isatty() else 400).print(table)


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
    """Print prose. On a terminal, break its lines between words."""
    width = shutil.get_terminal_size().columns if stream.isatty() else 0
    for line in printable(text).split("\n"):
        if width:
            line = textwrap.fill(
                line, width, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False
            )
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
