"""Everything that there is to say about one country."""

from typing import Any, NamedTuple

from duckdb import DuckDBPyConnection

from findep.answers import contagion, places, ranking, ranking_cautions, record
from findep.answers.caveats import Caveat, scaled, share_of
from findep.answers.group_explanation import GroupExplanation, explain_group
from findep.answers.phrases import country_names
from findep.answers.summaries import CREDITOR_NAMES, LARGEST_MISSING, Summary, in_parts, unscored
from findep.warehouse import opening
from loaders.errors import UserError
from loaders.sql import NamedRow, named_rows, scalar


class Explanation(NamedTuple):
    story: dict[str, Any]
    """Every section, ready for JSON."""
    summary: Summary
    caveats: list[Caveat]
    """What the summary's paragraphs on the debt and the score leave unsaid."""
    always: list[str]
    """The warnings about the whole warehouse."""

    @property
    def rows(self) -> list[NamedRow]:
        """The creditors behind the score or, without one, the lenders to the government."""
        return list(self.story["creditors"] or self.story["broad_creditors"])

    @property
    def warnings(self) -> list[str]:
        return list(map(str, self.story["warnings"]))

    @property
    def settings(self) -> dict[str, Any]:
        return {"country": self.story["country_code"], "year": self.story["year"]}


def explain(
    con: DuckDBPyConnection, country: str, year: int | None = None
) -> Explanation | GroupExplanation:
    """The answer of `findep explain`, for the code or name of a country or a group."""
    place = places.resolve(con, country)
    if place.is_group:
        return explain_group(con, place, year)
    return explain_country(con, place.code, year)


def explain_country(con: DuckDBPyConnection, code: str, year: int | None) -> Explanation:
    year = _choose_year(con, code, year)
    score = _score(con, code, year)
    tables = _tables(con, code, year)
    reaches = contagion.reaches(con, code, year)
    summary = in_parts(con, year, code).get((code, year)) or Summary(
        concentration=[unscored(country_names()[code], year)]
    )
    said = []
    caveats = [*summary.cautions, *_beside_debt(reaches["channels"], tables["debt"] or {})]
    if score:
        said = [*ranking_cautions.on_share_seen([score]), *ranking_cautions.on_footing([score])]
        # A doubt about the score matters only as far as the score is what the answer rests on.
        doubts = [*(c for c in summary.variants if c.weight), *ranking_cautions.on_sources([score])]
        caveats += scaled(doubts, score["in_score_usd_mn"] / tables["debt"]["named_usd_mn"])
    always = opening.warnings(con)
    whole = {
        "country_code": code,
        "year": year,
        "score": score,
        **tables,
        "summary": summary.whole(),
        "contagion": reaches,
        "record": record.of_country(con, code, year),
        "foresight": record.foresight(con),
        "warnings": [*said, *caveats, *always],
    }
    return Explanation(whole, summary, caveats, always)


def _beside_debt(channels: list[NamedRow], debt: NamedRow) -> list[Caveat]:
    """The exposures' caveats, weighed for an answer that is about them all and the debt too."""
    owed = debt.get("external_debt_usd_mn") or debt.get("all_named_usd_mn")
    whole = [owed, *(channel["exposure_usd_mn"] for channel in channels)]
    parts = (scaled(c["warnings"], share_of([c["exposure_usd_mn"]], whole)) for c in channels)
    return list(dict.fromkeys(caveat for part in parts for caveat in part))


def _tables(con: DuckDBPyConnection, code: str, year: int) -> dict[str, Any]:
    this = f"year = {year} and country_code = '{code}'"

    def rows(table: str, order: str, where: str = "true", join: str = "") -> list[NamedRow]:
        query = f"from marts.{table} {join} where {this} and {where} order by {order}"
        return named_rows(con, query)

    def named(table: str, order: str, where: str = "true") -> list[NamedRow]:
        return rows(table, order, where, CREDITOR_NAMES)

    def only(table: str) -> NamedRow | None:
        return next(iter(rows(table, "year")), None)

    debt, largest = only("debt_coverage"), "total_usd_mn desc, creditor_code"
    seen = {name: debt[name] for name in _SEEN} if debt else {}
    return {
        "creditors": [
            row | seen for row in named("creditor_contributions", "score_part desc, creditor_code")
        ],
        "channels": named_rows(
            con,
            f"""
            select coverage.*, hhi, effective_creditors, channel_weight, least_coverage_ratio
            from marts.coverage_audit as coverage
            join marts.channel_gaps using (year, channel, country_code)
            left join marts.channel_concentration using (year, channel, country_code)
            where {this} order by channel
            """,
        ),
        "non_eu": only("non_eu_scores"),
        "history": named_rows(
            con,
            f"""
            select year, s.score, s.basis, s.channel_missing_in_year, score_change, shift_effect,
                creditor_set_effect, channel_mix_effect, is_comparable, score_low, score_high,
                is_partial, is_thin, previous_basis, entered_creditors, entered_share,
                left_creditors, left_share, break_causes, {", ".join(_SEEN)}
            from marts.dependency_scores as s join marts.score_bounds using (year, country_code)
            join marts.debt_coverage using (year, country_code)
            left join marts.score_changes using (year, country_code)
            where country_code = '{code}' order by year
            """,
        ),
        "missing": named("missing_pairs", LARGEST_MISSING, "dataset != 'consolidated'"),
        "sensitivity": rows("score_sensitivity", "variant"),
        "debt": debt,
        "holders": rows("debt_holders", "place"),
        "growth": named("creditor_growth", "place"),
        "broad_score": only("broad_scores"),
        "broad_creditors": named("broad_creditors", "rank, name"),
        "public_creditors": rows("public_debt_creditors", largest, "total_usd_mn > 0"),
    }


_SEEN = ("share_in_score", "net_share_in_score", "is_narrow", "score_exceeds_debt")


def _choose_year(con: DuckDBPyConnection, code: str, asked: int | None) -> int:
    """The year asked for, if anything is known of it. By default, a year with a score."""
    rows = named_rows(con, f"from marts.debt_coverage where country_code = '{code}' order by year")
    indebted: list[int] = [row["year"] for row in rows]
    scored: list[int] = [row["year"] for row in rows if row["in_score_usd_mn"]]
    if asked in indebted:
        return asked
    known = (scored or indebted) if asked is None else []
    if not known:
        channels = contagion.reaches(con, code, None)["channels"]
        exposed = {int(row["period"][:4]) for channel in channels for row in channel["history"]}
        known = sorted({*indebted, *exposed})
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


def _score(con: DuckDBPyConnection, code: str, year: int) -> NamedRow | None:
    """Its row in the EU's ranking, or else in the world's."""
    is_eu27 = scalar(con, f"select is_eu27 from marts.countries where country_code = '{code}'")
    peers = ranking.ranking(con, year, all_countries=not is_eu27)
    more = {"ranked_among": len(peers), "is_eu27": is_eu27}
    return next((row | more for row in peers if row["country_code"] == code), None)
