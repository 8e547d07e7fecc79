"""From parsed observations to one row per cell."""

from duckdb import DuckDBPyConnection

from loaders.errors import UserError
from loaders.reading.spool import RANK, Reading
from loaders.sql import first_row, scalar

SAME_WITHIN = 1e-9
"""Two amounts closer than this, relatively, are one amount written in two units."""

_SUPPRESSED = "('Q', 'C')"
_SAME_CELL = """
    cells.pair = repeats.pair and cells.item = repeats.item
    and cells.period is not distinct from repeats.period
"""


def collect_cells(con: DuckDBPyConnection, reading: Reading, *, blanks_are_filler: bool) -> None:
    parse_cells(con, reading)
    merge_repeats(con, reading, blanks_are_filler=blanks_are_filler)


def parse_cells(con: DuckDBPyConnection, reading: Reading) -> None:
    """Fill the temporary table `cells` from the view `numbers`."""
    con.execute(f"""
        create or replace temp table cells as
        select line, copies, pair, series, item, reporter, counterpart, period,
            is_stand_in, multiplier, coalesce(status, if(clean = 'C', 'C', mark)) as status,
            if(status in {_SUPPRESSED}, null, value) as value
        from numbers
    """)
    landed, read = first_row(con, "select count(*), coalesce(sum(copies), 0) from cells")
    reading.outcomes["repeated"] += read - landed


def merge_repeats(con: DuckDBPyConnection, reading: Reading, *, blanks_are_filler: bool) -> None:
    """Keep one row of each cell. With `blanks_are_filler`, a blank never contradicts a value."""
    if scalar(con, "select count(distinct hash(pair, item, period)) = count(*) from cells"):
        return
    con.execute(f"""
        create or replace temp table repeats as
        select pair, item, period, max(status) as status, count(status) < count(*) as lacks_status,
            -- A value comes before a blank, then a wanted series before its stand-in.
            arg_min(rowid, rowid + {RANK} * (2 * (value is null)::int + is_stand_in::int)) as kept,
            min(value) < max(value) or min(coalesce(multiplier, -1)) < max(multiplier)
                or count(value) between 1 and count(*) - 1 as may_conflict
        from cells group by pair, item, period having count(*) > 1
    """)
    con.execute(f"""
        create or replace temp table twins as
        select cells.rowid as id, kept, line, is_stand_in, multiplier, cells.status, value
        from cells join repeats on {_SAME_CELL} where may_conflict
    """)
    _refuse_conflicts(con, blanks_are_filler)
    con.execute("""
        update cells set status = repeats.status from repeats
        where cells.rowid = repeats.kept and lacks_status
            and cells.status is null and repeats.status is not null
    """)
    reading.outcomes["repeated"] += scalar(
        con, f"delete from cells using repeats where {_SAME_CELL} and cells.rowid != kept"
    )


def _refuse_conflicts(con: DuckDBPyConnection, blanks_are_filler: bool) -> None:
    conflict = first_row(
        con,
        f"""
        with amounts as (
            select *, value * 10 ** coalesce(multiplier, (select max(multiplier) from twins), 0)
                as amount
            from twins
            where value is not null or status is not null
        )
        select a.line, a.value, b.line, b.value, a.id
        from amounts as a join amounts as b on a.id = b.kept and a.is_stand_in = b.is_stand_in
        where abs(a.amount - b.amount) > {SAME_WITHIN} * abs(a.amount)
            or (not {blanks_are_filler} and a.value is not null and b.status in {_SUPPRESSED})
        order by b.id limit 1
        """,
    )
    if conflict:
        line, value, other_line, other, kept = conflict
        name = "concat_ws(', ', item, concat_ws(' and ', reporter, counterpart), period)"
        cell = scalar(con, f"select {name} from cells where rowid = {kept}")
        other = "suppressed" if other is None else f"{other:.15g}"
        raise UserError(
            f"it has two different values for one cell ({cell}): "
            f"{value:.15g} in row {line} and {other} in row {other_line}.",
            "Keep one of the rows. To revise a value, load the newer one in a later file.",
        )
