"""Small helpers for talking to DuckDB.

Values are written as literals because binding even one parameter makes DuckDB import pandas,
which takes longer than most commands do.
"""

from collections.abc import Iterable, Sequence
from itertools import repeat
from pathlib import Path
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

NamedRow = dict[str, Any]

SETTINGS: dict[str, Any] = {"autoinstall_known_extensions": False}


def connect(path: Path | str = ":memory:", **settings: Any) -> DuckDBPyConnection:
    con = duckdb.connect(path, config=SETTINGS | settings)
    # It would go to standard output. In Jupyter without ipywidgets it is off, and cannot be set.
    if scalar(con, "select current_setting('enable_progress_bar')"):
        con.execute("set enable_progress_bar = false")
    return con


def literal(value: object) -> str:
    if value is None:
        return "null"
    if isinstance(value, bool | int):
        return str(value)
    if isinstance(value, float):
        return f"'{value!r}'::double"
    text = str(value).encode(errors="backslashreplace").decode().replace("\0", "\\0")
    return "'" + text.replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def values(rows: Iterable[Sequence[object]]) -> str:
    return "values " + ", ".join(f"({', '.join(map(literal, row))})" for row in rows)


def read_csv(path: Path, options: str) -> str:
    """SQL that reads a file. DuckDB would take a folder such as `year=2024` for a column."""
    return f"read_csv({literal(str(path))}, hive_partitioning = false, {options})"


def named_rows(con: DuckDBPyConnection, query: str) -> list[NamedRow]:
    result = con.execute(query)
    names = [column[0] for column in result.description]
    return list(map(dict, map(zip, repeat(names), result.fetchall())))


def first_row(con: DuckDBPyConnection, query: str) -> tuple[Any, ...]:
    """The query's first row, or an empty tuple."""
    rows = con.execute(query).fetchall()
    return rows[0] if rows else ()


def scalar(con: DuckDBPyConnection, query: str) -> Any:
    return next(iter(first_row(con, query)), None)
