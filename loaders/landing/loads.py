"""Add a sheet's cells to `raw` as a load, and take loads out again.

A load never overwrites: earlier values stay in `raw`, and staging picks the latest.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import UTC, datetime

from duckdb import DuckDBPyConnection

from loaders.errors import UserError
from loaders.landing.raw import CELL_TABLES
from loaders.reading.cells import SAME_WITHIN
from loaders.reading.spool import Reading
from loaders.sources import user_scenarios
from loaders.sql import NamedRow, first_row, literal, named_rows, scalar, values
from loaders.values.areas import with_areas

CELL = "item, one, other, period"
"""A cell's identity, whichever code list named its areas."""
AMOUNT = "value * 10 ** coalesce(unit_multiplier, 0)"
WITHDRAWN = "withdrawn"
"""The status of a cell that a load adds because its file lacks it. `cell_outcome` knows it too."""
IS_WITHDRAWAL = f"(status is not distinct from '{WITHDRAWN}' and line = 0)"
_ABOUT_LOADS = ("rows_left_out", "editions", "answers", "loads")


@dataclass(frozen=True)
class Origin:
    file: str
    member: str
    checksum: str
    size: int
    is_sample: bool
    edition: str | None = None
    """The date of its figures, if the file states one or was fetched just now."""


@dataclass(frozen=True)
class Landed:
    load_id: int
    name: str
    reading: Reading
    cells: int
    new: int
    changed: int
    now_missing: int
    withdrawn: int = 0


def land(con: DuckDBPyConnection, reading: Reading, origin: Origin) -> Landed:
    """Move the temporary table `cells` into `raw`."""
    if not origin.is_sample:
        remove_sample(con)
    load_id = scalar(con, "select coalesce(max(load_id), 0) + 1 from raw.loads")
    cells = scalar(
        con,
        f"""
        insert into raw.{reading.source}
        select {load_id}, line, series, item, reporter, counterpart, period, value,
            {reading.multiplier}, status
        from cells
        """,
    )
    known, changed, now_missing = compare(con, reading.source, load_id, "<")
    load = (
        *(load_id, reading.source, reading.layout, origin.file, origin.member or None),
        *(origin.checksum, origin.size, _now(), origin.is_sample, reading.rows_read),
        *(cells - known, changed, " ".join(reading.notes) or None, None),
    )
    con.execute(f"insert into raw.loads {values([load])}")
    if left_out := [(load_id, outcome, rows) for outcome, rows in reading.outcomes.items() if rows]:
        con.execute(f"insert into raw.rows_left_out {values(left_out)}")
    if origin.edition:
        con.execute(f"insert into raw.editions {values([(load_id, origin.edition)])}")
    name = sheet_name(origin.file, origin.member)
    return Landed(load_id, name, reading, cells, cells - known, changed, now_missing)


def renumber(con: DuckDBPyConnection, source: str, numbers: Mapping[int, int]) -> None:
    """Let some of a source's loads swap their numbers, and with them their precedence."""
    if moved := [(old, new) for old, new in numbers.items() if old != new]:
        for table in (source, *_ABOUT_LOADS):
            con.execute(
                f"update raw.{table} set load_id = new_id "
                f"from ({values(moved)}) as _(old_id, new_id) where load_id = old_id"
            )


def recount(con: DuckDBPyConnection, load: Landed) -> Landed:
    """What a load adds and changes, after `renumber` has put other loads before it."""
    known, changed, now_missing = compare(con, load.reading.source, load.load_id, "<")
    con.execute(
        f"update raw.loads set cells_new = {load.cells - known}, "
        f"cells_changed = {changed + load.withdrawn} where load_id = {load.load_id}"
    )
    return replace(load, new=load.cells - known, changed=changed, now_missing=now_missing)


def add_note(con: DuckDBPyConnection, load: Landed, note: str) -> None:
    load.reading.notes.append(note)
    con.execute(
        f"update raw.loads set notes = concat_ws(' ', notes, {literal(note)}) "
        f"where load_id = {load.load_id}"
    )


def sheet_name(file: str, member: str) -> str:
    return f"{file} ({member})" if member else file


def compare(con: DuckDBPyConnection, source: str, load_id: int, side: str) -> tuple[int, int, int]:
    """Set a load against the earlier (`<`) or later (`>`) ones.

    Counts the cells that both have, those that differ, and those that only the others give a value.
    """
    others = f"(from raw.{source} where load_id {side} {load_id})"
    if not scalar(con, f"select count(*) from {others}"):
        return 0, 0, 0
    this = f"(from raw.{source} where load_id = {load_id} and not {IS_WITHDRAWAL})"
    # A scenario's settings that are text lie in `status`.
    text = "status" if source == user_scenarios.SOURCE.name else "null::boolean"
    known, changed, now_missing = first_row(
        con,
        f"""
        with this as (
            select {CELL}, {AMOUNT} as amount, {text} as text from ({with_areas(this)})
        ),
        others as (
            select {CELL}, arg_max_null({AMOUNT}, load_id) as amount,
                arg_max_null({text}, load_id) as text
            from ({with_areas(others)}) group by all
        )
        select count(*),
            count(*) filter (this.text is distinct from others.text or coalesce(
                abs(this.amount - others.amount) > {SAME_WITHIN} * abs(others.amount),
                this.amount is distinct from others.amount)),
            count(*) filter (this.amount is null and others.amount is not null)
        from this join others on this.item = others.item and this.one = others.one
            and this.other is not distinct from others.other
            and this.period is not distinct from others.period
        """,
    )
    return known, changed, now_missing


def leftovers(con: DuckDBPyConnection, source: str, load_id: int) -> list[tuple[int, int]]:
    """Earlier loads of another file of this name, and how many of their values still count."""
    return con.execute(f"""
        with latest as (
            select max(load_id) as load_id, arg_max_null(value, load_id) as amount
            from ({with_areas(f"raw.{source}")}) group by {CELL}
        )
        select earlier.load_id, count(amount)
        from latest join raw.loads as earlier using (load_id)
        join raw.loads as this on this.load_id = {load_id} and this.file = earlier.file
        where earlier.load_id < {load_id} and earlier.checksum != this.checksum
        group by all having count(amount) > 0 order by all
    """).fetchall()


def active_loads(con: DuckDBPyConnection) -> list[NamedRow]:
    return named_rows(con, "from raw.loads where undone_at is null order by load_id")


def trusted_loads(con: DuckDBPyConnection) -> list[NamedRow]:
    return named_rows(
        con,
        "from raw.loads anti join raw.doubted_loads using (load_id) "
        "where undone_at is null order by load_id",
    )


def undo(con: DuckDBPyConnection, load_id: int | None = None) -> NamedRow:
    """Remove a load's cells, by default the latest load's. Its entry in `raw.loads` stays."""
    loads = [load for load in active_loads(con) if not load["is_sample"]]
    chosen = [load for load in loads if load_id in (None, load["load_id"])]
    if not chosen:
        which = "no load" if load_id is None else f"no load {load_id}"
        raise UserError(f"There is {which} to undo.", "`findep loads` lists them.")
    load = chosen[-1]
    con.execute(f"""
        delete from raw.{load["source"]} where load_id = {load["load_id"]};
        delete from raw.doubted_loads where load_id = {load["load_id"]};
        update raw.loads set undone_at = {literal(_now())} where load_id = {load["load_id"]}
    """)
    return load


def has_sample(con: DuckDBPyConnection) -> bool:
    return bool(scalar(con, "select count(*) from raw.loads where is_sample"))


def remove_sample(con: DuckDBPyConnection) -> None:
    if has_sample(con):
        sample = "load_id in (select load_id from raw.loads where is_sample)"
        for table in (*CELL_TABLES, *_ABOUT_LOADS):
            con.execute(f"delete from raw.{table} where {sample}")


def _now() -> str:
    return datetime.now(UTC).strftime("%Y-%m-%d %H:%M:%S")
