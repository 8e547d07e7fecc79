"""`findep load`, `findep loads` and `findep undo`."""

from collections.abc import Mapping
from datetime import UTC, date, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from findep.answers.history import currency, currency_remark, warehouse_loads
from findep.commands.options import DEFAULT_DB, Db, Decimal, OutputFormat, Unit
from findep.outputs.terminal import AMOUNT, Column, Format, Printer, progress, words
from findep.warehouse import opening
from loaders.errors import Unrecognised, UserError
from loaders.landing import loads as landing
from loaders.landing.answers import Query
from loaders.options import NO_OPTIONS, ReadOptions
from loaders.reading.publishers.headers import what_findep_reads

if TYPE_CHECKING:
    from findep.warehouse.publish import Draft
    from loaders.landing.files import LoadReport

_NEXT = "Run `findep build` to update the results."
_CURRENCY = [
    words("Source", "source"),
    words("Up to", "last_period"),
    words("Last loaded", "last_loaded_on"),
    Column("Note", "source", currency_remark, True),
]


def load(
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="Files or folders.")],
    db: Db = DEFAULT_DB,
    decimal: Decimal = None,
    unit: Unit = None,
) -> None:
    """Load files without building.

    Each file's source and layout are recognised from its content. In a folder, files that findep
    has no use for are listed and skipped. If any file is refused, nothing is loaded.
    """
    from findep.warehouse.publish import drafting

    with drafting(db) as draft:
        report = load_into(draft, paths, ReadOptions(decimal, unit))
        draft.should_publish = bool(report.landed)
    Printer().say(*describe(report), *[_NEXT] * draft.should_publish)


def load_each(
    files: Mapping[Path, Query | None], db: Path, *, will_build: bool
) -> dict[Path, UserError]:
    """Load the fetched files that can be loaded, and return why each of the others is refused.

    Each file comes with the query to which it is the whole answer, if it is one.
    """
    from findep.warehouse.publish import drafting

    lines, refused, has_landed = [], {}, False
    with drafting(db) as draft:
        for file, query in files.items():
            try:
                report = load_into(draft, [file], NO_OPTIONS, datetime.now(UTC).date(), query)
            except UserError as error:
                refused[file] = error
            else:
                lines += describe(report)
                has_landed |= bool(report.landed)
                draft.should_publish |= has_landed or report.has_noted_query
    if has_landed and not will_build:
        lines.append(_NEXT)
    Printer().say(*lines)
    return refused


def load_into(
    draft: "Draft",
    paths: list[Path],
    options: ReadOptions,
    fetched_on: date | None = None,
    query: Query | None = None,
) -> "LoadReport":
    from loaders.landing.files import load_paths

    with draft.connect() as con, progress() as show:
        return load_paths(
            con,
            paths,
            options,
            on_progress=lambda path, done: show(f"Reading {path.name}", done, path.stat().st_size),
            fetched_on=fetched_on,
            query=query,
        )


def describe(report: "LoadReport") -> list[str]:
    lines = []
    for landed in report.landed:
        reading = landed.reading
        blanked = f", {landed.now_missing:,} of them to missing" if landed.now_missing else ""
        withdrawn = f", {landed.withdrawn:,} withdrawn by the publisher" if landed.withdrawn else ""
        lines.append(
            f"Load {landed.load_id}: {landed.name} as {reading.source} ({reading.layout}). "
            f"{landed.cells:,} cells from {reading.rows_read:,} rows: {landed.new:,} new, "
            f"{landed.changed:,} changed{blanked}{withdrawn}."
        )
        lines += [f"  {note}" for note in reading.notes]
        undoing = f"`findep undo {landed.load_id}`"
        if (landed.changed or landed.withdrawn) and undoing not in " ".join(reading.notes):
            lines.append(f"  {undoing} brings back the earlier figures.")
    lines += report.unchanged
    for error in report.skipped:
        is_general = isinstance(error, Unrecognised) or error.remedy == what_findep_reads()
        first, *details = (error.cause if is_general else str(error)).split("\n")
        lines += [f"Skipped {first}", *(f"  {detail}" for detail in details)]
    return lines


def loads(db: Db = DEFAULT_DB, format: OutputFormat = Format.table) -> None:
    """List what has been loaded, and how current each source is."""
    with opening.reading(db, built=False) as con:
        rows = warehouse_loads(con)
        sources = currency(con, rows)
    columns = [
        Column("Load", "load_id"),
        words("Source", "source"),
        Column("File", "file", lambda row: landing.sheet_name(row["file"], row["member"]), True),
        words("Loaded (UTC)", "loaded_at"),
        words("Up to", "last_period"),
        Column("New", "cells_new", AMOUNT),
        Column("Changed", "cells_changed", AMOUNT),
        words("Undone", "undone_at"),
    ]
    printer = Printer(format)
    printer.show(rows, columns)
    if sources and format is Format.table:
        printer.show(sources, _CURRENCY, "How current each source is")
    printer.say(*[opening.SAMPLE_WARNING] * any(row["is_sample"] for row in rows))


def undo(
    load_id: Annotated[
        int | None,
        typer.Argument(
            metavar="[LOAD]", help="Its number in `findep loads`; by default the latest."
        ),
    ] = None,
    db: Db = DEFAULT_DB,
) -> None:
    """Take a load out again, so that the values before it count."""
    from findep.warehouse.publish import drafting

    with drafting(db) as draft, draft.connect() as con:
        undone = landing.undo(con, load_id)
        draft.should_publish = True
    Printer().say(f"Undid load {undone['load_id']} ({undone['file']}).", _NEXT)
