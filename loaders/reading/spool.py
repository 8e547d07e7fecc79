"""Carry the wanted rows of a sheet into DuckDB and make them long.

Rows go through a temporary file, so that memory does not grow with the size of the input.
"""

import csv
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from loaders.sql import literal, read_csv, scalar

JOINER = "\x1f"
RANK = 10**15
"""More than any number of rows, so that adding it to a row id puts the row last."""


class Slot(NamedTuple):
    """A column of values, with what its heading says about them."""

    heading: str
    period: str | None = None
    frequency: str | None = None
    item: str | None = None
    is_rate: bool = False


class Entry(NamedTuple):
    """A wanted row: what its cells share, and a text for each slot."""

    line: int
    pair: int
    """Equal for rows about the same item and areas, however their codes are written."""
    series: str
    item: str
    reporter: str
    counterpart: str
    period: str
    texts: Sequence[str]
    is_stand_in: bool = False
    frequency: str = ""
    multiplier: int | None = None
    status: str = ""
    texts_are_statuses: bool = False
    deletions_above: int = 0
    """Keeps equal rows apart when a row between them deletes."""


@dataclass
class Reading:
    """What became of a sheet. Its cells wait in the temporary table `cells`."""

    source: str
    layout: str
    outcomes: Counter[str] = field(default_factory=Counter)
    """Rows left out, by reason. A row of a wide file counts once for each column of values."""
    rows_read: int = 0
    multiplier: str = "null"
    """An SQL expression over `cells` for each amount's unit, as a power of ten of dollars."""
    notes: list[str] = field(default_factory=list)


_TYPES = dict.fromkeys(Entry._fields, "varchar") | {
    "line": "bigint",
    "pair": "integer",
    "is_stand_in": "boolean",
    "multiplier": "tinyint",
    "texts_are_statuses": "boolean",
    "deletions_above": "integer",
}


class Spool:
    """Fills the temporary table `entries`, in the order in which they come."""

    def __init__(self, con: DuckDBPyConnection, folder: Path, slots: Sequence[Slot]) -> None:
        self._con = con
        self._slots = slots
        self.folder = folder
        self.count = 0
        self._waiting = _EntryFile(folder / "entries.csv", {}, len(slots))
        columns = ", ".join(f"{name} {kind}" for name, kind in _TYPES.items())
        con.execute(f"create or replace temp table entries ({columns})")

    def add(self, entries: Iterable[Entry]) -> None:
        for entry in entries:
            self._waiting.write(entry)

    def insert(self, query: str) -> int:
        """Add entries that are in DuckDB already."""
        self.flush()
        return self._insert(query)

    def tabulate(
        self, table: str, columns: dict[str, str], rows: Iterable[tuple[Sequence[object], Entry]]
    ) -> None:
        """Make another table of entries, with further columns."""
        with closing(_EntryFile(self.folder / f"{table}.csv", columns, len(self._slots))) as file:
            for cells, entry in rows:
                file.write(entry, cells)
        self._con.execute(f"create or replace temp table {table} as from {file.source}")

    def flush(self) -> None:
        if self._waiting.rows:
            self._waiting.close()
            self._insert(f"from {self._waiting.source}")
            self._waiting = _EntryFile(self.folder / "entries.csv", {}, len(self._slots))

    def close(self) -> None:
        self._waiting.close()

    def _insert(self, query: str) -> int:
        added: int = scalar(self._con, f"insert into entries {query}")
        self.count += added
        return added


class _EntryFile:
    def __init__(self, path: Path, further: dict[str, str], texts: int) -> None:
        self._file = path.open("w", encoding="utf-8", newline="")
        self._writer = csv.writer(self._file)
        self._texts = texts
        self.source = reading_csv(path, _TYPES | further, ",", "\\r\\n")
        self.rows = 0

    def write(self, entry: Entry, further: Sequence[object] = ()) -> None:
        texts = JOINER.join(entry.texts)
        if texts.count(JOINER) >= self._texts:
            texts = JOINER.join(text.replace(JOINER, "?") for text in entry.texts)
        self._writer.writerow((*entry[:7], texts, *entry[8:], *further))
        self.rows += 1

    def close(self) -> None:
        self._file.close()


def reading_csv(path: Path, types: dict[str, str], delimiter: str, line_end: str = "\\n") -> str:
    """SQL for a file of our own making, about which DuckDB must guess nothing."""
    return read_csv(
        path,
        f"""columns = {types}, auto_detect = false, header = false,
        delim = {literal(delimiter)}, quote = '"', escape = '"', new_line = '{line_end}',
        max_line_size = 4194304, buffer_size = 16777216""",
    )


@contextmanager
def spooling(con: DuckDBPyConnection, slots: Sequence[Slot]) -> Iterator[Spool]:
    """Collect entries, then define the view `observations`: one row per entry and slot."""
    with (
        tempfile.TemporaryDirectory(prefix="findep-") as folder,
        closing(Spool(con, Path(folder), slots)) as collected,
    ):
        yield collected
        collected.flush()
    if slots:
        _unpivot(con, slots)


def spool(con: DuckDBPyConnection, entries: Iterable[Entry], slots: Sequence[Slot]) -> int:
    """Define the view `observations`, and count the entries."""
    with spooling(con, slots) as collected:
        collected.add(entries)
    return collected.count


def _unpivot(con: DuckDBPyConnection, slots: Sequence[Slot]) -> None:
    """The view has no join, so that its rows come in the file's order on any number of threads."""
    parts = {name: list(map(literal, (getattr(s, name) for s in slots))) for name in Slot._fields}
    if len(slots) == 1:
        text = "1 as copies, coalesce(texts, '')"
        beside = [f"{only} as slot_{name}" for name, (only,) in parts.items()]
    else:
        # Wide rows that repeat, as the BIS's two bank types do, are cheapest to drop now.
        con.execute(f"""
            create or replace temp table entries as
            with numbered as (select *, rowid as id from entries),
            merged as (
                select * exclude (id, line, series, is_stand_in), count(*) as copies, min(id) as id,
                    min(line) as line, min(is_stand_in) as is_stand_in,
                    arg_min(series, id + {RANK} * is_stand_in::int) as series
                from numbered group by all
            )
            from merged order by id
        """)
        text = f"unnest(string_split(coalesce(texts, ''), {literal(JOINER)}))"
        beside = [f"unnest([{', '.join(each)}]) as slot_{name}" for name, each in parts.items()]
    con.execute(f"""
        create or replace temp view observations as
        with long as (select * exclude (texts), {text} as text, {", ".join(beside)} from entries)
        select line, copies, pair, is_stand_in, reporter, counterpart, multiplier,
            slot_heading as heading, slot_is_rate as is_rate,
            if(series is null, slot_heading, coalesce(slot_item::varchar, series)) as series,
            coalesce(slot_item::varchar, item) as item,
            coalesce(slot_period::varchar, period) as period,
            if(texts_are_statuses, '', text) as text,
            if(texts_are_statuses, nullif(nullif(upper(trim(text)), ''), 'NA'), status) as status
        from long
        -- An annual row has nothing to say under a half-year's heading, nor the reverse.
        where coalesce(slot_frequency::varchar = frequency, true) or text != ''
    """)
