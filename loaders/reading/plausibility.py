"""Hold a sheet's amounts against what is plausible, supposing that they are in a given unit."""

from collections.abc import Iterable

from duckdb import DuckDBPyConnection

from loaders.reading.ranges import out_of_range
from loaders.reading.spool import Reading
from loaders.sources.declaration import Published
from loaders.sources.ranges import LARGEST_DOLLARS, MOST_PER_DOLLAR, Plausible
from loaders.sql import first_row, literal, scalar
from loaders.values.areas import area_of

_STRAYS_NAMED = 10


def is_one_of(items: Iterable[str]) -> str:
    """SQL on `item`."""
    return f"(item in [{', '.join(map(literal, items))}])"


def is_national(source: Published) -> str:
    """SQL that is true of an amount in national currency."""
    items = [item for item, allowed in source.items.items() if allowed.is_national]
    return is_one_of(items) if items else "false"


def _least_dollars(multiplier: str, national: str) -> str:
    return f"abs(value) * 10 ** ({multiplier})::integer / if({national}, {MOST_PER_DOLLAR}, 1)"


def doubt(
    con: DuckDBPyConnection,
    cells: str,
    multiplier: str,
    plausible: Plausible,
    national: str = "false",
    *,
    allows_strays: bool = False,
) -> str | None:
    """What speaks against the unit, if anything. `cells`, `multiplier` and `national` are SQL."""
    amounts = f"""(
        select *, abs(value) * 10 ** {multiplier} as units,
            {_least_dollars(multiplier, national)} as dollars
        from {cells} where value != 0
    )"""
    count, small, large = first_row(
        con,
        f"select count(*), count(*) filter (units < {plausible.small}), "
        f"count(*) filter (dollars > {plausible.largest}) from {amounts}",
    )
    if count >= plausible.telling and 2 * small > count:
        return f"most of its amounts would be under USD {plausible.small:,.0f}"
    if not large or (allows_strays and 2 * large <= count):
        return None
    rows = con.execute(f"""
        select reporter, coalesce(counterpart, reporter), max(dollars), arg_max(line, dollars)
        from {amounts} where dollars > {plausible.largest} group by all order by 3 desc, 4
    """).fetchall()
    for one, other, dollars, line in rows:
        # The total of a group, or of all of a country's partners, may be far larger.
        if dollars > LARGEST_DOLLARS or area_of(one).kind == area_of(other).kind == "country":
            beyond = ", several times world GDP" if dollars > LARGEST_DOLLARS else ""
            return f"row {line} would hold USD {dollars / 1e12:,.1f} trillion{beyond}"
    return None


def leave_out_strays(
    con: DuckDBPyConnection, source: Published, reading: Reading, multiplier: str
) -> None:
    """Drop and name the cells that cannot be right. If most are such, the file is at fault."""
    if not (source.plausible and source.plausible.has_strays):
        return
    too_large = f"{_least_dollars(multiplier, is_national(source))} > {source.plausible.largest}"
    is_stray = f"({too_large} or {out_of_range(source, multiplier)})"
    strays = con.execute(
        f"select line, reporter, series, period, value from cells where {is_stray} order by all"
    ).fetchall()
    if not strays or 2 * len(strays) > scalar(con, "select count(value) from cells"):
        return
    reading.outcomes["implausible"] += scalar(con, f"delete from cells where {is_stray}")
    named = [
        f"row {line} ({reporter}, {series}, {period}: {value:,.15g})"
        for line, reporter, series, period, value in strays[:_STRAYS_NAMED]
    ]
    more = f" and {len(strays) - len(named):,} more" if len(strays) > len(named) else ""
    reading.notes.append(f"Left out as implausible: {', '.join(named)}{more}.")
