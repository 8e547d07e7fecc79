"""The whole debt: how much of it the score sees, and who holds it."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from findep.answers.caveats import weightiest
from findep.answers.summaries import in_parts
from loaders.sql import NamedRow, named_rows


def years(con: DuckDBPyConnection) -> list[int]:
    """Those with a score or with public debt."""
    return [row["year"] for row in named_rows(con, "select distinct year from marts.debt_coverage")]


def tables(con: DuckDBPyConnection, full_years: Sequence[int]) -> dict[str, list[NamedRow]]:
    return {
        "debt": named_rows(
            con,
            """
            select country_code, year, external_debt_usd_mn, external_debt_source,
                external_debt_year, in_score_usd_mn, debt.public_loans_usd_mn, multilateral_usd_mn,
                unnamed_usd_mn, overlap_usd_mn, share_in_score,
                net_share_in_score, debt.is_narrow, score_exceeds_debt, named_exceeds_debt,
                is_total_exceeded,
                channels, break_causes
            from marts.debt_coverage as debt left join marts.broad_scores using (year, country_code)
            order by country_code, year
            """,
        ),
        "summaries": [
            {
                "country_code": code,
                "year": year,
                "paragraphs": (
                    *told.holders,
                    *told.total,
                    *told.growth,
                    *told.reserves,
                    *told.concentration,
                ),
                "cautions": tuple(caution.finding for caution in weightiest(told.cautions)),
                # In other years the figures stand alone, for the file's size.
                "on_score": (*told.score, *told.change) if year in full_years else (),
            }
            for (code, year), told in in_parts(con).items()
        ],
        "broad_scores": named_rows(
            con,
            """
            select country_code, year, broad_score, is_thin, share_in_broad_score, b.is_narrow,
                broad_score_exceeds_debt
            from marts.broad_scores as b semi join (
                from marts.debt_coverage where widest_measure = 'broad_score'
            ) using (year, country_code) order by all
            """,
        ),
        "holders": named_rows(
            con,
            """
            select country_code, year, coalesce(creditor_code, holder) as holder, held_usd_mn
            from marts.debt_holders order by country_code, year, place
            """,
        ),
        "growth": named_rows(
            con,
            f"""
            select country_code, year, base_year, channels, creditor_code, before_usd_mn,
                now_usd_mn
            from marts.creditor_growth where place <= 4 and list_contains({list(full_years)}, year)
            order by country_code, year, place
            """,
        ),
    }
