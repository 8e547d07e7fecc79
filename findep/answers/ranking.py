"""The ranking of a year, by the score or by the broad score."""

from typing import Any, NamedTuple

from duckdb import DuckDBPyConnection

from findep.answers import places
from findep.answers.caveats import Caveat
from findep.answers.phrases import OWED, country_names, listed, the
from findep.answers.ranking_cautions import broad_cautions
from findep.answers.ranking_cautions import cautions as cautions
from findep.warehouse import opening
from loaders.errors import UserError
from loaders.sql import NamedRow, named_rows, scalar

_GAPS = {
    "coverage_ratio": "{}_coverage",
    "has_low_coverage": "has_low_{}_coverage",
    "unattributed_usd_mn": "{}_unnamed_usd_mn",
    "stand_in_usd_mn": "{}_stand_in_usd_mn",
}


class Ranking(NamedTuple):
    rows: list[NamedRow]
    caveats: list[Caveat]
    always: list[str]
    """The warnings about the whole warehouse."""
    settings: dict[str, Any]

    @property
    def warnings(self) -> list[str]:
        return [*map(str, self.caveats), *self.always]


def scores(
    con: DuckDBPyConnection,
    year: int | None = None,
    *,
    all_countries: bool = False,
    broad: bool = False,
    channels: bool = False,
    group: str | None = None,
) -> Ranking:
    """The answer of `findep scores`. The rows always hold what `channels` asks to see."""
    if broad and channels:
        raise UserError(
            "--channels is for the score, not the broad score.",
            "`--broad --format csv` has the broad score's three channels.",
        )
    if group is not None and all_countries:
        raise UserError("--group and --all-countries each say whom to rank.", "Give only one.")
    year = choose_year(con, year, broad=broad)
    place = None if group is None else places.resolve(con, group)
    members = place.members(con, year) if place else []
    # Hardly any EU member has the third channel.
    is_world = not place and (all_countries or broad)
    settings: dict[str, Any] = {"year": year, "all_countries": is_world, "broad": broad}
    rows = broad_ranking(con, year) if broad else ranking(con, year, is_world or bool(place))
    if place:
        settings |= {"group": place.code, "group_name": place.name, "members": members}
        rows = _ranked_among(rows, members)
    if not rows:
        who = f"member of {place.in_sentence}" if place else "EU member"
        remedy = "Leave out --group, and add" if place else "Add"
        raise UserError(f"No {who} has a score for {year}.", f"{remedy} --all-countries.")
    caveats = broad_cautions(rows) if broad else cautions(rows)
    if unscored := sorted(set(members) - {row["country_code"] for row in rows}):
        names = listed([the(country_names()[code]) for code in unscored])
        caveats.append(Caveat(f"Without a score in {year}: {names}.", len(unscored) / len(members)))
    return Ranking(rows, caveats, opening.warnings(con), settings)


def _ranked_among(world: list[NamedRow], members: list[str]) -> list[NamedRow]:
    """In the world's order, with its ties. The range of ranks is the EU's, so it goes."""
    rows = [row for row in world if row["country_code"] in members]
    ranks = [row["rank"] for row in rows]
    blank = {name: None for name in ("rank_best", "rank_worst") if name in world[0]}
    return [row | blank | {"rank": ranks.index(row["rank"]) + 1} for row in rows]


def default_year(con: DuckDBPyConnection) -> int | None:
    year: int | None = scalar(
        con,
        "select coalesce((select max(year) from marts.isi_v01_scores), max(year)) "
        "from marts.dependency_scores",
    )
    return year


def years(con: DuckDBPyConnection, *, broad: bool = False) -> list[int]:
    table = "broad_scores" if broad else "dependency_scores"
    query = f"select distinct year from marts.{table} order by year"
    return [year for (year,) in con.execute(query).fetchall()]


def choose_year(con: DuckDBPyConnection, asked: int | None, *, broad: bool = False) -> int:
    if not (loaded := years(con, broad=broad)):
        raise UserError(
            "There are no dependency scores.",
            "Add --broad, which ranks by the loans to governments that are loaded."
            if years(con, broad=True)
            else "Build with BIS locational banking statistics or IMF portfolio positions.",
        )
    year = (default_year(con) or loaded[-1]) if asked is None else asked
    if year not in loaded:
        raise UserError(
            f"There are no scores for {year}.",
            f"Choose from {', '.join(map(str, loaded))}"
            + (", or add --broad." if year in years(con, broad=True) else "."),
        )
    return year


def ranking(con: DuckDBPyConnection, year: int | None, all_countries: bool) -> list[NamedRow]:
    """With no `year`, every year's in turn."""
    rank = "world_rank" if all_countries else "eu_rank"
    gaps = ", ".join(
        f"max({column}) filter (channel = '{channel}') as {name.format(channel)}"
        for column, name in _GAPS.items()
        for channel in OWED
    )
    return named_rows(
        con,
        f"""
        select
            {rank} as rank, country_code, c.name, year, s.score,
            s.banking_hhi, s.banking_usd_mn, s.portfolio_hhi, s.portfolio_usd_mn, s.basis,
            b.score_low, b.score_high, b.rank_best, b.rank_worst, banking_coverage,
            portfolio_coverage, most_creditors, changes.is_comparable, s.channel_missing_in_year,
            s.creditor_count, s.is_thin, s.lacks_a_channel, b.is_partial, previous_basis,
            entered_creditors, entered_share, left_creditors, left_share, s.data_origin,
            break_causes, share_in_score, net_share_in_score, is_narrow, score_exceeds_debt,
            external_debt_usd_mn, external_debt_source, external_debt_year,
            comparable_rank, comparable_among, pooled_hhi, effective_creditors, previous_score,
            in_score_usd_mn, net_named_exceeds_debt, gaps.* exclude (
                year, country_code, banking_coverage, portfolio_coverage, most_creditors)
        from marts.dependency_scores as s
        join marts.countries as c using (country_code)
        join marts.score_bounds as b using (year, country_code)
        join marts.debt_coverage using (year, country_code)
        join (
            select year, country_code, {gaps}, max(creditor_count) as most_creditors,
                bool_and(has_few_creditors) as has_few_creditors
            from marts.coverage_audit join marts.channel_gaps using (year, channel, country_code)
            group by all
        ) as gaps using (year, country_code)
        left join marts.score_changes as changes using (year, country_code)
        where {"true" if year is None else f"year = {year}"} and {rank} is not null
        order by year, rank, country_code
        """,
    )


def broad_ranking(con: DuckDBPyConnection, year: int) -> list[NamedRow]:
    added = "pooled_hhi, effective_creditors, peer_group, comparable_rank, comparable_among"
    return named_rows(
        con,
        f"""
        select
            world_rank as rank, country_code, c.name,
            s.* exclude (country_code, world_rank, world_ranked_among, broad_score_exceeds_debt,
                {added}),
            share_in_score, broad_score_exceeds_debt, creditor.name as top_creditor_name,
            net_share_in_broad_score, multilateral_usd_mn, external_debt_usd_mn,
            external_debt_source, external_debt_year, ids_series_missing, net_named_exceeds_debt,
            {added}
        from marts.broad_scores as s
        join marts.countries as c using (country_code)
        join marts.debt_coverage using (year, country_code)
        join (select country_code as top_creditor_code, name from marts.countries) as creditor
            using (top_creditor_code)
        where year = {year}
        order by rank, country_code
        """,
    )
