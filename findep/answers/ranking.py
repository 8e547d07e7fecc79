"""The ranking of a year, and the cautions that must go wherever it is shown."""

from collections.abc import Iterator, Sequence

from duckdb import DuckDBPyConnection

from findep.answers.phrases import OWED, listed, movers, percent
from loaders.errors import UserError
from loaders.sql import Record, records, scalar

LOW_COVERAGE = 0.8
"""A channel with less than this share named gets a warning."""

FEW_CREDITORS = 5

THIN = "fewer than three named creditors or under USD 100 million"


def default_year(con: DuckDBPyConnection) -> int | None:
    year: int | None = scalar(
        con,
        "select coalesce((select max(year) from marts.isi_v01_scores), max(year)) "
        "from marts.dependency_scores",
    )
    return year


def years(con: DuckDBPyConnection) -> list[int]:
    query = "select distinct year from marts.dependency_scores order by year"
    return [year for (year,) in con.execute(query).fetchall()]


def choose_year(con: DuckDBPyConnection, asked: int | None) -> int:
    year = default_year(con) if asked is None else asked
    if year is None or not (loaded := years(con)):
        raise UserError(
            "There are no dependency scores.",
            "Build with BIS locational banking statistics or IMF portfolio positions.",
        )
    if year not in loaded:
        raise UserError(
            f"There are no scores for {year}.", f"Choose from {', '.join(map(str, loaded))}."
        )
    return year


def ranking(con: DuckDBPyConnection, year: int, all_countries: bool) -> list[Record]:
    rank = "world_rank" if all_countries else "eu_rank"
    return records(
        con,
        f"""
        select
            {rank} as rank, country_code, c.name, year, s.score,
            s.banking_hhi, s.banking_usd_mn, s.portfolio_hhi, s.portfolio_usd_mn, s.basis,
            b.score_low, b.score_high, b.rank_best, b.rank_worst, banking_coverage,
            portfolio_coverage, most_creditors, changes.is_comparable, s.channel_missing_in_year,
            s.creditor_count, s.is_thin, s.lacks_a_channel, b.is_partial, previous_basis,
            entered_creditors, entered_share, left_creditors, left_share, break_causes,
            s.data_origin
        from marts.dependency_scores as s
        join marts.countries as c using (country_code)
        join marts.score_bounds as b using (year, country_code)
        join (
            select year, country_code,
                max(coverage_ratio) filter (channel = 'banking') as banking_coverage,
                max(coverage_ratio) filter (channel = 'portfolio') as portfolio_coverage,
                max(creditor_count) as most_creditors
            from marts.coverage_audit group by all
        ) using (year, country_code)
        left join marts.score_changes as changes using (year, country_code)
        where year = {year} and {rank} is not null
        order by rank, country_code
        """,
    )


def cautions(rows: Sequence[Record]) -> list[str]:
    """Coverage and comparability warnings for these rows of a ranking."""
    return [*_on_footing(rows), *_on_breaks(rows), *_on_coverage(rows)]


def _which(chosen: Sequence[Record], rows: Sequence[Record]) -> str:
    if len(chosen) == len(rows) > 1:
        return "every country shown"
    return listed([row["name"] for row in chosen])


def _on_footing(rows: Sequence[Record]) -> Iterator[str]:
    if missing := rows[0]["channel_missing_in_year"]:
        yield (
            f"The {missing} channel is missing for all of {rows[0]['year']}. These scores rest on "
            "one channel and are not comparable with years that have both."
        )
    if lacking := [row for row in rows if row["lacks_a_channel"]]:
        yield f"One channel only, so not comparable with the rest: {_which(lacking, rows)}."
    if thin := [row for row in rows if row["is_thin"]]:
        yield f"The score is thin for {_which(thin, rows)}: it rests on {THIN}."
    if few := [row for row in rows if row["most_creditors"] < FEW_CREDITORS]:
        yield (
            f"Fewer than {FEW_CREDITORS} creditors are named for {_which(few, rows)}. That alone "
            "makes a score high: check that every reporting country is loaded."
        )


def _on_breaks(rows: Sequence[Record]) -> Iterator[str]:
    opening = f"Not comparable with {rows[0]['year'] - 1}"
    broken = [row for row in rows if row["is_comparable"] is False]
    if changed := [row for row in broken if row["basis"] != row["previous_basis"]]:
        yield f"{opening}: the channels differ for {_which(changed, rows)}."
    broken.sort(key=lambda row: -max(row["entered_share"], row["left_share"]))
    if moved := [f"{r['name']} ({'; '.join(who)})" for r in broken if (who := movers(r, limit=2))]:
        yield f"{opening}, as the creditors in the data differ: {listed(moved, 3)}."


def _on_coverage(rows: Sequence[Record]) -> Iterator[str]:
    for channel, owed in OWED.items():
        field = f"{channel}_coverage"
        known = sorted((row for row in rows if row[field] is not None), key=lambda row: row[field])
        if low := [f"{r['name']} ({percent(r[field])})" for r in known if r[field] < LOW_COVERAGE]:
            yield f"Low coverage: only part of {owed} {listed(low)} has a named creditor."
        unknown = [row for row in rows if row[field] is None and row[f"{channel}_hhi"]]
        for is_partial, so in [(False, "there are no bounds"), (True, "the bounds are partial")]:
            if these := [row for row in unknown if row["is_partial"] == is_partial]:
                yield (
                    f"Coverage of {owed} {_which(these, rows)} is unknown, as no row for unnamed "
                    f"creditors is loaded, so {so}{' and may be too narrow' * is_partial}."
                )
