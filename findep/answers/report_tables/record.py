"""Each borrower's bank funding at each year's end: why it moved, and how much of it could go."""

import re
from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from findep.answers import record
from loaders.sql import NamedRow

_SHOWN = (
    *("country_code", "period", "growth", "common_part", "lender_part", "borrower_part"),
    *("has_reporting_jump", "funding"),
)


def tables(con: DuckDBPyConnection, full_years: Sequence[int]) -> dict[str, list[NamedRow]]:
    rows = [
        {key: row[key] for key in _SHOWN} | {"split": _clauses(row["split"])}
        for row in record.year_ends(con)
    ]
    return {"claims_record": rows}


def _clauses(text: str | None) -> tuple[str, ...]:
    """They have far fewer wordings than whole paragraphs, and so pack smaller."""
    return tuple(re.split(r"(?<=\.) |(?<=dollars,) ", text)) if text else ()


def words(con: DuckDBPyConnection, years: Sequence[int]) -> dict[str, object]:
    return {"foresight": record.foresight(con)}
