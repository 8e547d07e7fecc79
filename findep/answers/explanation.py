"""Everything that there is to say about one country."""

from typing import Any

from duckdb import DuckDBPyConnection

from findep.answers import contagion, ranking
from findep.answers.phrases import country_names
from findep.answers.summaries import summaries, unscored
from findep.warehouse import opening
from loaders.errors import UserError
from loaders.sql import Record, records, scalar


def story(con: DuckDBPyConnection, code: str, year: int | None) -> dict[str, Any]:
    history = records(
        con,
        f"""
        select year, s.score, s.basis, s.channel_missing_in_year, score_change, shift_effect,
            creditor_set_effect, channel_mix_effect, is_comparable, score_low, score_high,
            is_partial, is_thin, previous_basis, entered_creditors, entered_share, left_creditors,
            left_share, break_causes
        from marts.dependency_scores as s join marts.score_bounds using (year, country_code)
        left join marts.score_changes using (year, country_code)
        where country_code = '{code}' order by year
        """,
    )
    scored = [row["year"] for row in history]
    year = _choose_year(con, code, year, scored)
    score = _score(con, code, year) if year in scored else None
    reaches = contagion.reaches(con, code, year)
    this = f"year = {year} and country_code = '{code}'"
    return {
        "score": score,
        "creditors": records(
            con,
            f"""
            select parts.*, names.name
            from (from marts.creditor_contributions where {this}) as parts
            join marts.countries as names on creditor_code = names.country_code
            order by score_part desc, creditor_code
            """,
        ),
        "channels": records(
            con,
            f"""
            select coverage.*, hhi, effective_creditors, channel_weight
            from marts.coverage_audit as coverage
            left join marts.channel_concentration using (year, channel, country_code)
            where {this} order by channel
            """,
        ),
        "non_eu": next(iter(records(con, f"from marts.non_eu_scores where {this}")), None),
        "history": history,
        "summary": summaries(con, year, code).get((code, year))
        or [unscored(country_names()[code], year)],
        "missing": records(
            con,
            f"""
            select pairs.*, names.name
            from (from marts.missing_pairs where {this} and dataset != 'consolidated') as pairs
            join marts.countries as names on creditor_code = names.country_code
            order by nearest_usd_mn desc, creditor_code, dataset
            """,
        ),
        "sensitivity": records(con, f"from marts.score_sensitivity where {this} order by variant"),
        "contagion": reaches,
        "warnings": [
            *(ranking.cautions([score]) if score else []),
            *reaches["warnings"],
            *opening.warnings(con),
        ],
    }


def _choose_year(con: DuckDBPyConnection, code: str, asked: int | None, scored: list[int]) -> int:
    """The year asked for, if it has a score or an exposure. By default, a year with a score."""
    if asked in scored:
        return asked
    known = scored
    if asked is not None or not scored:
        channels = contagion.reaches(con, code, None)["channels"]
        exposed = {int(row["period"][:4]) for channel in channels for row in channel["history"]}
        known = sorted({*scored, *exposed})
    if not known:
        raise UserError(
            f"{code} has no score and no exposure: no creditor or partner of it is loaded.",
            "`findep scores --all-countries` lists those that have a score.",
        )
    if asked is None:
        return usual if (usual := ranking.default_year(con)) in known else known[-1]
    if asked not in known:
        raise UserError(
            f"{code} has no score for {asked}, and no exposure.",
            f"Choose from {', '.join(map(str, known))}.",
        )
    return asked


def _score(con: DuckDBPyConnection, code: str, year: int) -> Record:
    """Its row in the EU's ranking, or else in the world's."""
    is_eu27 = scalar(con, f"select is_eu27 from marts.countries where country_code = '{code}'")
    peers = ranking.ranking(con, year, all_countries=not is_eu27)
    (own,) = (row for row in peers if row["country_code"] == code)
    return own | {"ranked_among": len(peers), "is_eu27": is_eu27}
