"""Refuse a value that its source says is impossible."""

from duckdb import DuckDBPyConnection

from loaders.errors import UserError, quoted
from loaders.sources.declaration import Source
from loaders.sql import first_row, literal


def out_of_range(source: Source, multiplier: str, is_percentage: str = "true") -> str:
    """SQL on `item` and `value` that is true of an impossible value."""
    value = f"value * 10 ** (coalesce({multiplier}, 6) - 6)"
    rules = " ".join(
        f"when {literal(item)} then {allowed.holds(value, is_percentage)}"
        for item, allowed in source.items.items()
    )
    return f"not case item {rules} end" if rules else "false"


def check_ranges(con: DuckDBPyConnection, source: Source, multiplier: str) -> None:
    """Check the view `numbers`, which still knows each value's heading and text."""
    if bad := first_row(
        con,
        "select line, heading, text, item from numbers "
        f"where {out_of_range(source, multiplier, 'is_percentage')} order by line limit 1",
    ):
        line, heading, text, item = bad
        raise UserError(
            f"row {line}, column {heading}: {quoted(text)} is out of range.",
            source.items[item].remedy,
        )
