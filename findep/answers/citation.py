"""What a published number is traced by."""

from duckdb import DuckDBPyConnection

from loaders.landing.raw import has_table
from loaders.sql import scalar

_UNSTAMPED = "0.1.0"
"""What every release called itself before warehouses carried a version."""


def built_by(con: DuckDBPyConnection) -> str:
    """The version of findep that built the tables."""
    if not has_table(con, "marts", "citation"):
        return _UNSTAMPED
    return str(scalar(con, "select findep_version from marts.citation"))


def citation(con: DuckDBPyConnection) -> str:
    return str(scalar(con, "select citation from marts.citation"))
