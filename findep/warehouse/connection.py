"""Connect to a warehouse's file."""

import re
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from loaders.errors import UserError
from loaders.sql import connect, literal


def attach(
    path: Path, *, read_only: bool = True, remedy: str = "Choose another file with --db."
) -> DuckDBPyConnection:
    """Connect under a fixed name, so that a file called `marts.duckdb` cannot shadow a schema."""
    con = connect(threads=1)
    try:
        mode = "type duckdb, read_only" if read_only else "type duckdb"
        con.execute(f"attach {literal(path)} as warehouse ({mode}); use warehouse")
    except duckdb.Error as error:
        con.close()
        # Windows translates its part of the message, and DuckDB does not translate its own.
        if re.search("Could not set lock|being used by|already open in", str(error)):
            raise busy(path) from None
        raise UserError(
            f"{path} cannot be opened as a warehouse: {str(error).splitlines()[0]}",
            remedy,
        ) from None
    return con


def busy(path: Path) -> UserError:
    return UserError(
        f"Another process is writing to {path}.",
        "Wait for it, or close it. Open SQL clients read-only, as in `duckdb -readonly`.",
    )


def log_of(path: Path) -> Path:
    return path.with_name(path.name + ".wal")
