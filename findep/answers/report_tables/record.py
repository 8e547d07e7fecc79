"""Each borrower's bank funding at each year's end: why it moved, and how much of it could go."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from findep.answers import record
from loaders.sql import NamedRow

_SHOWN = (
    *("country_code", "period", "growth", "common_part", "lender_part", "borrower_part"),
    *("has_reporting_jump", "funding", "split"),
)


def tables(con: DuckDBPyConnection, full_years: Sequence[int]) -> dict[str, list[NamedRow]]:
    return {"claims_record": [{key: row[key] for key in _SHOWN} for row in record.year_ends(con)]}


def words(con: DuckDBPyConnection, years: Sequence[int]) -> dict[str, object]:
    return {"foresight": record.foresight(con)}
