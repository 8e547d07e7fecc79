"""For setting countries side by side: their debt by year, and why its lines break."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from findep.answers.summaries import why_broken
from loaders.sql import NamedRow, named_rows


def tables(con: DuckDBPyConnection, full_years: Sequence[int]) -> dict[str, list[NamedRow]]:
    return {"named_lines": _named(con), "total_lines": _totals(con)}


def _named(con: DuckDBPyConnection) -> list[NamedRow]:
    rows = named_rows(
        con,
        """
        select country_code, year, broad_score, named_usd_mn, channels, is_thin, lacks_a_channel,
            is_narrow, struct_pack(*columns('break_causes|entered_|left_')) as change
        from marts.broad_scores order by country_code, year
        """,
    )
    for row in rows:
        change = row.pop("change")
        row["coverage_break"] = why_broken(change) if change["break_causes"] else None
    return rows


def _totals(con: DuckDBPyConnection) -> list[NamedRow]:
    """Only totals of their own year: one that is carried forward would be drawn as no change."""
    return named_rows(
        con,
        """
        select country_code, year, external_debt_usd_mn, external_debt_to_gdp, external_debt_source,
            if(has_source_break, 'the total has another source', null) as coverage_break
        from marts.debt_coverage
        where external_debt_year = year order by country_code, year
        """,
    )
