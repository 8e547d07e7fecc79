"""Hold a sheet's amounts against what is plausible, supposing that they are in a given unit."""

from duckdb import DuckDBPyConnection

from loaders.sources.ranges import LARGEST_DOLLARS, Plausible
from loaders.sql import first_row
from loaders.values.areas import area_of


def doubt(con: DuckDBPyConnection, cells: str, multiplier: str, plausible: Plausible) -> str | None:
    """What speaks against the unit, if anything. `cells` and `multiplier` are SQL."""
    amounts = (
        f"(select *, abs(value) * 10 ** {multiplier} as dollars from {cells} where value != 0)"
    )
    count, small, largest = first_row(
        con,
        f"select count(*), count(*) filter (dollars < {plausible.small}), max(dollars) "
        f"from {amounts}",
    )
    if count >= plausible.telling and 2 * small > count:
        return f"most of its amounts would be under USD {plausible.small:,.0f}"
    if not count or largest <= plausible.largest:
        return None
    large = con.execute(f"""
        select reporter, coalesce(counterpart, reporter), max(dollars), arg_max(line, dollars)
        from {amounts} where dollars > {plausible.largest} group by all order by 3 desc, 4
    """).fetchall()
    for one, other, dollars, line in large:
        # The total of a group, or of all of a country's partners, may be far larger.
        if dollars > LARGEST_DOLLARS or area_of(one).kind == area_of(other).kind == "country":
            beyond = ", several times world GDP" if dollars > LARGEST_DOLLARS else ""
            return f"row {line} would hold USD {dollars / 1e12:,.1f} trillion{beyond}"
    return None
