"""Write queries as the sheets of an xlsx workbook, in which text always stays text."""

from collections.abc import Collection, Mapping
from itertools import count
from pathlib import Path
from tempfile import gettempdir

from duckdb import DuckDBPyConnection, DuckDBPyRelation
from rustpy_xlsxwriter import write_worksheets

from loaders.errors import UserError
from loaders.sql import identifier, scalar

ROWS_PER_SHEET = 1_000_000
"""Excel holds 1,048,576. A longer table goes on in further sheets."""

_LONGEST_TEXT = 32_767
_NOT_IN_XML = r"[\x00-\x08\x0b\x0c\x0e-\x1f\x{fffe}\x{ffff}]"


def write_workbook(con: DuckDBPyConnection, path: Path, queries: Mapping[str, str]) -> None:
    """One sheet for each title. Rows stream from DuckDB to the writer without passing Python."""
    sheets: dict[str, DuckDBPyRelation] = {}
    for title, query in queries.items():
        table = con.sql(query)
        cells = ", ".join(map(_cell, table.columns, (kind.id for kind in table.types)))
        length = scalar(con, f"select count(*) from ({query})")
        for start in range(0, length or 1, ROWS_PER_SHEET):
            part = f"from ({query}) limit {ROWS_PER_SHEET} offset {start}"
            sheets[_free_title(title, sheets)] = con.sql(f"select {cells} from ({part})")
    try:
        write_worksheets(
            list(sheets.items()),
            path,
            bold_headers=True,
            freeze_panes={"general": {"row": 1}},
            column_widths={
                title: [max(len(name) + 3.0, 12.0) for name in sheet.columns]
                for title, sheet in sheets.items()
            },
        )
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # On a full disk the writer panics, which is no Exception.
        raise UserError(
            f"The workbook could not be written: {error}",
            f"Check the free space there and in {gettempdir()}, where its sheets are drafted.",
        ) from None


def _free_title(title: str, taken: Collection[str]) -> str:
    titles = (title[:31] if part == 1 else f"{title[:27]} {part}" for part in count(1))
    return next(each for each in titles if each not in taken)


def _cell(column: str, kind: str) -> str:
    """The writer leaves a type that it does not know blank, so each becomes one that it knows."""
    name = identifier(column)
    if kind in ("boolean", "date", "timestamp"):
        return name
    if kind.endswith(("int", "integer", "float", "double", "decimal")):
        return f"{name}::double as {name}"
    text = f"regexp_replace({name}::varchar, '{_NOT_IN_XML}', '\ufffd', 'g')"
    return f"left({text}, {_LONGEST_TEXT}) as {name}"
