"""What a creditor's withdrawal would put at stake for each of its debtors."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from typing import Any

from duckdb import DuckDBPyConnection

from findep.answers import places, ranking, withdrawal_words
from findep.answers.phrases import country_names, listed, the
from findep.answers.places import Place
from findep.answers.withdrawal_words import CLASSES, NAMED
from findep.warehouse import opening
from loaders.errors import UserError
from loaders.sql import NamedRow, literal, named_rows

_SOURCES = {"due_usd_mn": "world_bank_debt_service", "reserves_usd_mn": "world_bank_reserves"}

ORDER = f"list_position({list(CLASSES)}, debtor_class), rank_in_class"

IS_LEADING = f"""(
    rank_in_class <= {NAMED}
    or row_number() over (partition by year, creditor_code order by {ORDER}) <= 10
    or debtor_class = 'reserves known' and due_to_reserves > 0 and row_number() over (
        partition by year, creditor_code, debtor_class order by due_to_reserves desc, rank_in_class
    ) <= {NAMED}
)"""
"""SQL for the rows of `withdrawal_exposure` that an answer shows unasked: the first ten, the first
of each class, and those with most due."""


@dataclass(frozen=True)
class Withdrawal:
    creditor: Place
    year: int
    columns: list[str]
    rows: list[NamedRow]
    """Every debtor, from those who could least bear it to the centres and registries."""
    shown: list[NamedRow]
    totals: NamedRow
    sentences: list[str]
    notes: list[str]
    """How to read the rows that are shown."""
    warnings: list[str]
    settings: dict[str, Any]


def withdrawal(
    con: DuckDBPyConnection, creditor: str, year: int | None = None, debtors: Sequence[str] = ()
) -> Withdrawal:
    """The creditor, and each of the debtors to list, may be a country or a group."""
    place = places.resolve(con, creditor)
    year = choose_year(con, year)
    members = place.members(con, year)
    chosen = places.resolve_all(con, [debtors] if isinstance(debtors, str) else debtors, year)
    own = f"year = {year} and creditor_code = {literal(place.code)}"
    among = f"{own} and country_code in {chosen}" if chosen else own
    with _tables(con, place, year, members) as table:
        exposure = f"(from {table('withdrawal_exposure')} where {among})"
        query = f"""
            select country_code, name, held_usd_mn, due_usd_mn,
                exposure.* exclude (country_code, held_usd_mn, due_usd_mn)
            from {exposure} as exposure join marts.countries using (country_code)
        """
        rows = named_rows(con, f"{query} order by {ORDER}")
        columns = [column[0] for column in con.description]
        leading = named_rows(con, f"{query} qualify {IS_LEADING} order by {ORDER}")
        (sums,) = totals(con, exposure) or [{}]
        coverage = named_rows(
            con, f"from {table('creditor_coverage')} where {own} order by channel"
        )
    shown = rows if chosen else leading
    if rows:
        sentences = withdrawal_words.summary(place, sums, shown, is_part=bool(chosen))
    else:
        sentences = [withdrawal_words.nothing_named(place, year, is_part=bool(chosen))]
    unnamed = sorted({*chosen} - {row["country_code"] for row in rows} - {place.code})
    warnings = [
        *withdrawal_words.unseen(place, coverage, chosen),
        *(_no_row(unnamed) if rows else []),
        *_not_loaded(con, rows),
        *opening.warnings(con),
    ]
    settings = {"creditor": place.code, "members": members, "year": year, "debtors": chosen}
    notes = withdrawal_words.notes(sums, shown) if rows else []
    return Withdrawal(place, year, columns, rows, shown, sums, sentences, notes, warnings, settings)


def choose_year(con: DuckDBPyConnection, asked: int | None) -> int:
    query = "select distinct year from marts.debt_coverage order by year"
    if not (years := [year for (year,) in con.execute(query).fetchall()]):
        raise UserError(
            "No claims between countries are loaded.",
            "Build with BIS locational banking statistics, IMF portfolio positions or the World "
            "Bank's International Debt Statistics.",
        )
    if asked is None:
        return int(ranking.default_year(con) or years[-1])
    if asked not in years:
        raise UserError(
            f"No claims are loaded for {asked}.", f"Choose from {', '.join(map(str, years))}."
        )
    return int(asked)


def totals(con: DuckDBPyConnection, exposure: str) -> list[NamedRow]:
    """Each creditor's and year's sums over some rows of `withdrawal_exposure`."""
    amounts = ("held", "banking", "portfolio", "public_loans", "due")
    return named_rows(
        con,
        f"""
        select creditor_code, year, count(*) as debtor_count, count(held_usd_mn) as debtors_held,
            {", ".join(f"sum({name}_usd_mn) as {name}_usd_mn" for name in amounts)},
            sum(held_usd_mn) filter (is_member) as on_members_usd_mn,
            bool_and(is_scheduled) filter (due_usd_mn != 0) as is_all_scheduled,
            bool_or(is_scheduled) filter (due_usd_mn != 0) as is_any_scheduled,
            count(*) filter (debtor_class = 'reserves known' and held_to_reserves > 1)
                as above_reserves,
            count(share_of_gdp) as debtors_with_gdp,
            bool_or(banking_usd_mn > 0 and portfolio_usd_mn > 0) as has_overlap
        from {exposure} group by all order by all
        """,
    )


def _tables(
    con: DuckDBPyConnection, place: Place, year: int, members: list[str]
) -> AbstractContextManager[Callable[[str], str]]:
    if not place.is_written_out:
        return nullcontext("marts.{}".format)
    query = f"""
        select {year} as year, {literal(place.code)} as creditor_code,
            unnest({members}) as member_code
    """
    return places.models_with(con, "int_creditor_members", query)


def _no_row(codes: list[str]) -> list[str]:
    names = [the(country_names()[code]) for code in codes]
    return (
        [f"No claim on {listed(names)} is named. There may be some all the same."] if names else []
    )


def _not_loaded(con: DuckDBPyConnection, rows: list[NamedRow]) -> list[str]:
    """What to load for a column that is empty throughout."""
    lacking = [name for key, name in _SOURCES.items() if all(row[key] is None for row in rows)]
    return [
        "{title}: not loaded. {remedy}".format(**source)
        for source in named_rows(
            con, "from marts.source_status where not is_loaded order by source"
        )
        if rows and source["source"] in lacking
    ]
