"""Each borrower's bank funding at each year's end: why it moved, and how much of it could go."""

from duckdb import DuckDBPyConnection

from findep.answers import record
from loaders.sql import Record

_FIGURES = (
    *("country_code", "period", "growth", "common_part", "lender_part", "borrower_part"),
    "has_reporting_jump",
)


def tables(con: DuckDBPyConnection) -> dict[str, list[Record]]:
    years = record.year_ends(con)
    blanks = [record.blanks(row) for row in years]
    names = sorted({name for words in blanks for name in words})
    return {
        "claims_growth": [{name: row[name] for name in _FIGURES} for row in years],
        "claims_words": [
            {"country_code": row["country_code"]} | {name: words.get(name) for name in names}
            for row, words in zip(years, blanks, strict=True)
        ],
        "claims_sentences": [record.SENTENCES | {"foresight": record.foresight(con)}],
    }
