"""Load files and folders into `raw`. A file is loaded whole or not at all."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from loaders.errors import NotWanted, Unrecognised, UserError
from loaders.files.containers import open_sheets
from loaders.files.sheet import Sheet
from loaders.landing import loads, precedence
from loaders.landing.answers import Query, WholeAnswer
from loaders.landing.checksum import checksum_in_background
from loaders.landing.editions import DEBT_SERVICE, DEBT_STOCKS, doubt_of_schedule, stated_date
from loaders.landing.reloads import EarlierLoads
from loaders.landing.set_aside import note_what_is_set_aside
from loaders.landing.unknown_codes import note_unknown_codes
from loaders.options import NO_OPTIONS, ReadOptions
from loaders.reading.publishers.headers import what_findep_reads
from loaders.reading.recognition import read_sheet, recognise
from loaders.reading.spool import Reading
from loaders.reading.users.tables import looks_typed
from loaders.sources import user_tables
from loaders.sql import NamedRow

Progress = Callable[[Path, int], None]
"""Told how many bytes of a file have been read."""


@dataclass
class LoadReport:
    landed: list[loads.Landed] = field(default_factory=list)
    unchanged: list[str] = field(default_factory=list)
    skipped: list[UserError] = field(default_factory=list)
    has_noted_query: bool = False
    """The warehouse has learned what a file answers, which is worth saving even if none landed."""


def load_paths(
    con: DuckDBPyConnection,
    paths: Iterable[Path],
    options: ReadOptions = NO_OPTIONS,
    *,
    on_progress: Progress = lambda path, done: None,
    is_sample: bool = False,
    fetched_on: date | None = None,
    query: Query | None = None,
) -> LoadReport:
    """Load the files in the order given, and each folder's files from oldest to newest.

    Editions of one source then take their own order, the newest last. A file only adds and
    changes figures, unless it is the whole answer to a `query`.
    """
    report = LoadReport()
    for path in paths:
        found = False
        for file in _files_in(path) if path.is_dir() else [path]:
            try:
                load = _FileLoad(con, file, options, is_sample, fetched_on, query)
                load.run(report, on_progress)
                found = True
            except NotWanted as error:
                if not path.is_dir():
                    raise
                report.skipped.append(error)
        if not found:
            reasons = "".join(f"\n  {error.cause}" for error in report.skipped)
            raise UserError(
                f"{path}: the folder has no file that findep can use.{reasons}", what_findep_reads()
            )
    if not is_sample:
        _order_editions(con, report)
        note_what_is_set_aside(con, report.landed)
        debts = [one for one in report.landed if one.reading.source in (DEBT_STOCKS, DEBT_SERVICE)]
        if debts and (doubt := doubt_of_schedule(con)):
            loads.add_note(con, debts[-1], doubt)
    return report


def _order_editions(con: DuckDBPyConnection, report: LoadReport) -> None:
    settled = precedence.settle(con, report.landed)
    report.landed = sorted(settled.values(), key=lambda load: load.load_id)

    def renumbered(found: re.Match[str]) -> str:
        return str(settled[int(found[0])].load_id) if int(found[0]) in settled else found[0]

    # A copy of a file in the same command was told the file's first number.
    report.unchanged = [
        re.sub(r"(?<=loaded as load )\d+", renumbered, line) for line in report.unchanged
    ]


def _files_in(folder: Path) -> list[Path]:
    files = [
        path
        for path in folder.rglob("*")
        if path.is_file()
        and not any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts)
        # Opening a warehouse as a plain file would release this process's lock on it.
        and path.suffix not in (".duckdb", ".wal")
    ]
    return sorted(files, key=lambda path: (int(path.stat().st_mtime), path))


class _Unwanted(NamedTuple):
    member: str
    error: NotWanted
    spare_title: str = ""
    """A worksheet's title, unless the sheet looks like a user's attempt at a table."""


def _shortened(unwanted: list[_Unwanted]) -> list[_Unwanted]:
    """A workbook's spare sheets get one line for them all."""
    titles = [sheet.spare_title for sheet in unwanted if sheet.spare_title]
    if len(titles) < 2:
        return unwanted
    cause = f"{len(titles)} sheets hold nothing that findep uses: {', '.join(titles)}."
    return [*(s for s in unwanted if not s.spare_title), _Unwanted("", Unrecognised(cause))]


class _FileLoad:
    def __init__(
        self,
        con: DuckDBPyConnection,
        path: Path,
        options: ReadOptions,
        is_sample: bool,
        fetched_on: date | None,
        query: Query | None,
    ) -> None:
        self._con = con
        self._path = path
        self._options = options
        self._is_sample = is_sample
        self._fetched_on = str(fetched_on) if fetched_on else None
        self._query = query
        self._done = LoadReport()
        self._member = ""

    def run(self, report: LoadReport, on_progress: Progress) -> None:
        self._con.begin()
        try:
            with open_sheets(self._path, lambda done: on_progress(self._path, done)) as sheets:
                self._load_sheets(sheets)
        except BaseException as error:
            self._con.rollback()
            if isinstance(error, UserError):
                error.name_file(loads.sheet_name(str(self._path), self._member))
            raise
        self._con.commit()
        report.landed += self._done.landed
        report.unchanged += self._done.unchanged
        report.skipped += self._done.skipped
        report.has_noted_query |= self._done.has_noted_query

    def _load_sheets(self, sheets: Iterator[Sheet]) -> None:
        size = self._path.stat().st_size
        same_size = [load for load in loads.trusted_loads(self._con) if load["bytes"] == size]
        unwanted: list[_Unwanted] = []
        with checksum_in_background(self._path) as checksum:
            same = [load for load in same_size if load["checksum"] == checksum()]
            # A publisher that goes back to an earlier answer means it to count again.
            if not all(answer.still_counts() for answer in self._answers(same).values()):
                same = []
            for sheet in sheets:
                self._member = sheet.name
                earlier = [load for load in same if (load["member"] or "") == sheet.name]
                try:
                    for reading in (
                        self._read_again(sheet, earlier) if earlier else self._read(sheet)
                    ):
                        reading.notes += sheet.notes
                        origin = loads.Origin(
                            self._path.name,
                            sheet.name,
                            checksum(),
                            size,
                            self._is_sample,
                            stated_date(sheet.remarks) or self._fetched_on,
                        )
                        self._land(reading, origin)
                except NotWanted as error:
                    is_spare = sheet.title and not looks_typed(sheet)
                    unwanted.append(_Unwanted(sheet.name, error, sheet.title if is_spare else ""))

        if not self._done.landed and not self._done.unchanged:
            empty = _Unwanted("", NotWanted("the archive is empty.", what_findep_reads()))
            self._member, refusal, _ = min(
                unwanted or [empty], key=lambda sheet: isinstance(sheet.error, Unrecognised)
            )
            raise refusal
        self._finish_answers(same)
        for member, skipped, _ in _shortened(unwanted):
            skipped.name_file(loads.sheet_name(str(self._path), member))
            self._done.skipped.append(skipped)

    def _answers(self, same: list[NamedRow]) -> dict[str, WholeAnswer]:
        """By source, what this file has loaded now and before, if it answers a query."""
        if not self._query:
            return {}
        ids = defaultdict(list)
        for earlier in same:
            ids[earlier["source"]].append(earlier["load_id"])
        for load in self._done.landed:
            ids[load.reading.source].append(load.load_id)
        return {
            source: WholeAnswer(self._con, self._query, source, load_ids, self._path.name)
            for source, load_ids in ids.items()
        }

    def _finish_answers(self, same: list[NamedRow]) -> None:
        landed = self._done.landed
        last_of = {load.reading.source: place for place, load in enumerate(landed)}
        for source, answer in self._answers(same).items():
            self._done.has_noted_query |= answer.remember()
            if (place := last_of.get(source)) is not None:
                landed[place] = replace(landed[place], withdrawn=answer.withdraw_the_rest())

    def _read(self, sheet: Sheet) -> Iterator[Reading]:
        return read_sheet(self._con, sheet, recognise(sheet), self._options)

    def _read_again(self, sheet: Sheet, same: list[NamedRow]) -> Iterator[Reading]:
        earlier, landed, doubt = EarlierLoads(self._con, same), len(self._done.landed), ""
        try:
            if earlier.may_lack(found := recognise(sheet)):
                readings = read_sheet(self._con, sheet, found, self._options)
                yield from filter(earlier.keep_what_is_new, readings)
        except UserError as error:
            if len(self._done.landed) > landed:
                raise
            doubt = f" It could not be searched for further series: {error}"
        if len(self._done.landed) == landed:
            self._done.unchanged.append(self._already_loaded(earlier.first) + doubt)

    def _land(self, reading: Reading, origin: loads.Origin) -> None:
        note_unknown_codes(self._con, reading)
        landed = loads.land(self._con, reading, origin)
        if reading.source in (table.name for table in user_tables()):
            reading.notes += [
                f"{count:,} values of load {earlier}, a file of the same name, are not in this "
                f"one and still count. `findep undo {earlier}` removes them."
                for earlier, count in loads.leftovers(self._con, reading.source, landed.load_id)
            ]
        self._done.landed.append(landed)

    def _already_loaded(self, load: NamedRow) -> str:
        name = loads.sheet_name(self._path.name, self._member)
        message = f"{name}: already loaded as load {load['load_id']}; nothing changed."
        if revised := loads.compare(self._con, load["source"], load["load_id"], ">")[1]:
            message += f" Later loads revised {revised:,} of its cells; undo them to go back."
        if self._options != NO_OPTIONS:
            message += f" To read it with other options, run `findep undo {load['load_id']}` first."
        return message
