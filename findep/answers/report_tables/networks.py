"""Key borrowers and who lends to them, for every network and quarter that is built."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from findep.answers.phrases import moves
from loaders.sql import NamedRow, named_rows

WORLD_BORROWERS = 20
"""The world's picture has the borrowers up to this rank. The EU's have every member."""

_DRAWN = f"""
    select network, period, country_code from marts.key_borrowers
    qualify network != 'world' or {WORLD_BORROWERS} >= row_number() over (
        partition by network, period order by rank, country_code)
"""


def tables(con: DuckDBPyConnection, full_years: Sequence[int]) -> dict[str, list[NamedRow]]:
    return {
        "borrowers": _borrowers(con),
        "lenders": named_rows(
            con,
            """
            select network, period, country_code, outcome, valued_out_degree,
                quota_share, quota_basis, is_probability_weighted as is_weighted
            from marts.network_lenders join intermediate.int_network_settings using (period)
            left join marts.network_centrality using (network, period, country_code)
            order by network, period, valued_out_degree desc, country_code
            """,
        ),
        # A loan is the same in every network that has both of its ends, so it is kept once.
        "loans": named_rows(
            con,
            f"""
            select distinct period, lender_code, borrower_code, amount_usd_mn, is_filled
            from marts.network_edges
            semi join (select network, period, country_code as borrower_code from ({_DRAWN}))
                using (network, period, borrower_code)
            order by period, amount_usd_mn desc, lender_code, borrower_code
            """,
        ),
        "missing_loans": named_rows(
            con,
            """
            with gaps as (
                select period, creditor_code as lender_code, country_code as borrower_code,
                    nearest_usd_mn, nearest_period
                from marts.missing_pairs where dataset = 'consolidated'
            )
            select network, gaps.*
            from gaps
            join (select network, period, country_code as lender_code from marts.network_lenders)
                using (period, lender_code)
            semi join (
                select network, period, country_code as borrower_code from marts.key_borrowers
            ) using (network, period, borrower_code)
            anti join marts.network_edges using (network, period, lender_code, borrower_code)
            qualify 3 >= row_number() over (partition by network, period
                order by nearest_usd_mn desc, lender_code, borrower_code)
            order by network, period, nearest_usd_mn desc, lender_code, borrower_code
            """,
        ),
    }


def _borrowers(con: DuckDBPyConnection) -> list[NamedRow]:
    """All quarters of each borrower that is drawn in any, so that its time line is whole."""
    rows = named_rows(
        con,
        f"""
        select network, period, country_code, key_borrower_index, rank, valued_in_degree, method,
            error_estimate, borrowers.filled_share, borrowers.network_filled_share,
            (network, period, country_code) in ({_DRAWN}) as is_drawn,
            struct_pack(*columns('break_causes|entered_|left_')) as breaks
        from marts.key_borrowers as borrowers
        left join marts.network_centrality using (network, period, country_code)
        semi join ({_DRAWN}) using (network, country_code)
        order by network, period, rank, country_code
        """,
    )
    for row in rows:
        breaks = row.pop("breaks")
        reasons = [f"{move} of its borrowing" for move in moves(breaks)]
        reasons = reasons or [f"{move} of all loans" for move in moves(breaks, prefix="network_")]
        row["coverage_break"] = "; ".join(reasons) or None
    return rows
