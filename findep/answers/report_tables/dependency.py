"""Scores, creditors and their gaps, for every country and year."""

from collections.abc import Sequence
from itertools import groupby
from operator import itemgetter

from duckdb import DuckDBPyConnection

from findep.answers import ranking, summaries
from findep.answers.ranking_cautions import THIN
from findep.answers.summaries import EFFECTS
from loaders.sql import NamedRow, named_rows

CREDITORS = 10
"""How many creditors a country keeps, for the file's size. In full years, EU members keep all."""

CREDITORS_IN_OLD_YEARS = 5
"""The same outside the EU, in the other years."""

VISIBLE_SHARE = 0.005
"""In every year, members also keep the creditors with this much of a channel, for the matrix."""

MISSING_IN_OLD_YEARS = 4


def words(con: DuckDBPyConnection, years: Sequence[int]) -> dict[str, object]:
    return {
        "variants": summaries.VARIANTS,
        "effects": EFFECTS,
        "thin": THIN,
        "unscored": {year: summaries.unscored("{name}", year) for year in years},
    }


def tables(con: DuckDBPyConnection, full_years: Sequence[int]) -> dict[str, list[NamedRow]]:
    is_full = f"list_contains({list(full_years)}, year)"
    return {
        "scores": named_rows(
            con,
            """
            select year, country_code, world_rank as rank, s.score, score_low, score_high,
                is_partial, rank_best, rank_worst, basis, creditor_count, is_thin, lacks_a_channel,
                s.channel_missing_in_year, comparable_rank, eu_rank
            from marts.dependency_scores as s join marts.score_bounds using (year, country_code)
            order by year, rank, country_code
            """,
        ),
        "rankings": [
            {"year": year, "scope": scope, "ranked_among": len(rows), "cautions": _findings(rows)}
            for scope in ("eu", "world")
            for year, own in groupby(
                ranking.ranking(con, None, all_countries=scope == "world"), itemgetter("year")
            )
            if (rows := list(own))
        ],
        "creditors": named_rows(
            con,
            f"""
            select year, country_code, creditor_code, position_usd_mn, banking_share,
                portfolio_share, combined_share, share_of_score
            from marts.creditor_contributions join marts.countries using (country_code)
            qualify is_eu27
                and ({is_full} or greatest(banking_share, portfolio_share) >= {VISIBLE_SHARE})
                or if(is_eu27 or {is_full}, {CREDITORS}, {CREDITORS_IN_OLD_YEARS})
                >= row_number() over (
                    partition by year, country_code order by combined_share desc, creditor_code)
            order by year, country_code, combined_share desc, creditor_code
            """,
        ),
        "channels": named_rows(
            con,
            """
            select year, country_code, channel, hhi, coverage.creditor_count, identified_usd_mn,
                unattributed_usd_mn, coverage_ratio,
                nullif(least_coverage_ratio, coverage_ratio) as least_coverage_ratio
            from marts.coverage_audit as coverage
            join marts.channel_gaps using (year, channel, country_code)
            left join marts.channel_concentration using (year, channel, country_code)
            semi join marts.dependency_scores using (year, country_code)
            order by year, country_code, channel
            """,
        ),
        "non_eu": named_rows(
            con,
            """
            select year, country_code, non_eu_score, non_eu_share
            from marts.non_eu_scores join marts.countries using (country_code)
            where is_eu27 order by all
            """,
        ),
        "missing": named_rows(
            con,
            f"""
            select year, country_code, dataset, creditor_code, nearest_usd_mn, nearest_period,
                count(*) over own as missing_count
            from marts.missing_pairs where dataset != 'consolidated'
            window own as (partition by year, country_code)
            qualify {is_full} or {MISSING_IN_OLD_YEARS} >= row_number() over (
                own order by {summaries.LARGEST_MISSING})
            order by year, country_code, {summaries.LARGEST_MISSING}
            """,
        ),
        "sensitivity": named_rows(
            con,
            f"""
            select year, country_code, variant, score, rank, ranked_among, basis, is_thin,
                filled_share, claims_period
            from marts.score_sensitivity join marts.countries using (country_code)
            where is_eu27 or {is_full} order by year, country_code, variant
            """,
        ),
        "changes": [
            {name: row[name] for name in ("year", "country_code", "score_change", *EFFECTS)}
            | {"coverage_break": row["break_causes"] and summaries.why_broken(row)}
            for row in named_rows(con, "from marts.score_changes order by year, country_code")
        ],
    }


def _findings(rows: list[NamedRow]) -> tuple[str, ...]:
    return tuple(caution.finding for caution in ranking.cautions(rows))
