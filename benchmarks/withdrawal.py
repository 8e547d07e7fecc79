"""Three facts that say how to weigh `findep withdrawal`, from the files named below.

    python -m benchmarks.withdrawal WAREHOUSE CRISES.csv

The warehouse is only read. It needs the BIS's locational claims on Russia for 2021 to 2024, the
World Bank's reserves and short-term debt, and its debt service in the editions of December 2023 and
December 2025. The list of crises is Laeven and Valencia's of 2020, with the columns `country`
(alpha-3), `type` and `year`.
"""

import sys
from pathlib import Path

from duckdb import DuckDBPyConnection

from findep.warehouse import opening
from findep.warehouse.model_runner import ModelRunner
from loaders.errors import UserError
from loaders.sql import NamedRow, named_rows, read_csv, scalar


def fall_in_claims(con: DuckDBPyConnection, debtor: str, first: int, last: int) -> float | None:
    """Among the banking systems that report a claim on the debtor in both years."""
    fall: float | None = scalar(
        con,
        f"""
        with claims as (
            from {ModelRunner(con).ref("creditor_shares")}
            where channel = 'banking' and country_code = '{debtor}'
        )
        select 1 - sum(later.position_usd_mn) / sum(earlier.position_usd_mn)
        from claims as earlier join claims as later using (creditor_code)
        where earlier.year = {first} and later.year = {last}
        """,
    )
    return fall


def scheduled_and_paid(con: DuckDBPyConnection, year: int) -> list[NamedRow]:
    """The pairs with at least USD 50 million scheduled in an edition that a later one replaced.

    A creditor that the later one lacks was paid nothing, if the debtor names others there.
    """
    return named_rows(
        con,
        f"""
        with pairs as (
            select debtor_code, creditor_code,
                sum(service_usd_mn) filter (outcome = 'superseded') as scheduled,
                sum(service_usd_mn) filter (outcome = 'kept') as paid
            from {ModelRunner(con).ref("stg_world_bank__debt_service")}
            where year = {year} and debtor_kind = 'country' and creditor_kind = 'country'
            group by all
        )
        select * replace (coalesce(paid, 0) as paid) from pairs
        qualify scheduled >= 50 and count(pairs.paid) over (partition by debtor_code) > 0
        """,
    )


def crises_by_cover(con: DuckDBPyConnection, crises: Path, first: int, last: int) -> list[NamedRow]:
    """How often a currency crisis or a default began in the next year, in the countries listed."""
    table = ModelRunner(con).ref
    return named_rows(
        con,
        f"""
        with crises as (
            select area_code as country_code, type, year::integer - 1 as year
            from {read_csv(crises, "header = true, all_varchar = true")}
            join {table("area_codes")} on country = code
        )
        select short_term_debt_usd_mn > reserves_usd_mn as is_above_reserves, count(*) as years,
            avg(((year, country_code) in (
                select (year, country_code) from crises
                where type in ('currency', 'sovereign_default')
            ))::integer) as crisis_share
        from (from {table("stg_world_bank__reserves")} where outcome = 'kept')
        join (from {table("stg_world_bank__short_term_debt")} where outcome = 'kept')
            using (year, country_code)
        where year between {first} and {last} and country_code in (select country_code from crises)
        group by all order by all
        """,
    )


def facts(con: DuckDBPyConnection, crises: Path) -> list[str]:
    soon, later = (fall_in_claims(con, "RU", 2021, year) for year in (2022, 2024))
    pairs = {(r["debtor_code"], r["creditor_code"]): r for r in scheduled_and_paid(con, 2023)}
    cover = crises_by_cover(con, crises, 1990, 2016)
    if soon is None or later is None or ("LA", "CN") not in pairs or len(cover) < 2:
        raise UserError("The warehouse lacks some of the files.", __doc__)
    deferred = sum(pair["paid"] < pair["scheduled"] / 2 for pair in pairs.values()) / len(pairs)
    below, above = cover
    return [
        f"Bank claims on Russia fell by {soon:.0%} in 2022, and by {later:.0%} up to 2024.",
        f"Of {len(pairs)} pairs with 50 million due in 2023, {deferred:.0%} paid under half.",
        "Laos paid China {paid:.0f} million of {scheduled:.0f}.".format(**pairs["LA", "CN"]),
        f"In {below['years'] + above['years']:,} country-years, a crisis followed in "
        f"{above['crisis_share']:.1%} of those with short-term debt above reserves, and in "
        f"{below['crisis_share']:.1%} of the others.",
    ]


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    try:
        with opening.reading(Path(sys.argv[1])) as warehouse:
            print(*facts(warehouse, Path(sys.argv[2])), sep="\n")
    except UserError as error:
        sys.exit(str(error))
