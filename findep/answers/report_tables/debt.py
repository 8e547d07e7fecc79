"""The whole debt: how much of it the score sees, who holds it, and who owes most to a creditor."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from findep.answers.summaries import summaries
from findep.answers.whole_debt import on_missing_series
from loaders.sql import NamedRow, named_rows

HOLDERS = 5
"""Of a debtor with public debt, this many creditor countries are kept."""

DEBTORS = 20
"""Of a creditor, this many debtors are kept by share of GDP, and as many by amount."""

DEBTORS_IN_OLD_YEARS = 3


def years(con: DuckDBPyConnection) -> list[int]:
    """Those with a score or with public debt."""
    return [row["year"] for row in named_rows(con, "select distinct year from marts.debt_coverage")]


def words(con: DuckDBPyConnection, years: Sequence[int]) -> dict[str, object]:
    return {"kept": {"debtors": DEBTORS, "debtorsInOldYears": DEBTORS_IN_OLD_YEARS}}


def tables(con: DuckDBPyConnection, full_years: Sequence[int]) -> dict[str, list[NamedRow]]:
    return {
        "debt": named_rows(
            con,
            """
            select country_code, year, external_debt_usd_mn, external_debt_source,
                external_debt_year, in_score_usd_mn, debt.public_loans_usd_mn, multilateral_usd_mn,
                unnamed_usd_mn, overlap_usd_mn, share_in_score,
                net_share_in_score, debt.is_narrow, score_exceeds_debt, named_exceeds_debt,
                channels, creditor_count, break_causes
            from marts.debt_coverage as debt left join marts.broad_scores using (year, country_code)
            order by country_code, year
            """,
        ),
        "summaries": [
            {"country_code": code, "year": year, "paragraphs": tuple(paragraphs)}
            for (code, year), paragraphs in sorted(summaries(con).items())
        ],
        "debt_cautions": [
            {"year": row["year"], "text": str(caution)}
            for row in named_rows(
                con, "select distinct year, ids_series_missing from marts.debt_coverage order by 1"
            )
            for caution in on_missing_series(row)
        ],
        # Without public loans, the largest creditors are those of the score.
        "holders": named_rows(
            con,
            f"""
            select country_code, year, creditor_code, total_usd_mn
            from marts.broad_creditors
            semi join (from marts.broad_scores where public_loans_usd_mn is not null)
                using (year, country_code)
            where rank <= {HOLDERS} order by country_code, year, rank, creditor_code
            """,
        ),
        "lending": named_rows(
            con,
            """
            select creditor_code, year, count(*) as debtor_count,
                count(*) - count(share_of_gdp) as debtors_without_gdp,
                count(banking_usd_mn) > 0 as has_banking,
                count(portfolio_usd_mn) > 0 as has_portfolio,
                count(public_loans_usd_mn) > 0 as has_public_loans
            from marts.broad_creditors group by all order by creditor_code, year
            """,
        ),
        "debtors": named_rows(
            con,
            f"""
            select creditor_code, year, country_code, total_usd_mn, share_of_gdp, share,
                concat_ws(', ', if(banking_usd_mn > 0, 'banking', null),
                    if(portfolio_usd_mn > 0, 'portfolio', null),
                    if(public_loans_usd_mn > 0, 'public_loans', null)) as channels
            from marts.broad_creditors
            window own as (partition by year, creditor_code)
            qualify if(list_contains({list(full_years)}, year), {DEBTORS}, {DEBTORS_IN_OLD_YEARS})
                >= least(
                    row_number() over (own order by total_usd_mn desc, country_code),
                    row_number() over (
                        own order by share_of_gdp desc nulls last, total_usd_mn desc, country_code))
            order by creditor_code, year, total_usd_mn desc, country_code
            """,
        ),
    }
