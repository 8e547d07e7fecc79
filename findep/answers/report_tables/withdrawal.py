"""The creditor's side: what `findep withdrawal` says of each country and group, in each year."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache

from duckdb import DuckDBPyConnection

from findep.answers import places, withdrawal_words
from findep.answers.phrases import country_names
from findep.answers.withdrawal import IS_LEADING, ORDER, totals
from loaders.sql import NamedRow, named_rows

DEBTORS = 20
"""Beside the debtors that the command shows, this many by amount and as many by share of GDP."""

DEBTORS_IN_OLD_YEARS = 10

_PAIR = "creditor_code year country_code held_usd_mn due_usd_mn channels rank_in_class"


def words(con: DuckDBPyConnection, years: Sequence[int]) -> dict[str, object]:
    return {
        "keptDebtors": {"full": DEBTORS, "old": DEBTORS_IN_OLD_YEARS},
        "debtorClasses": withdrawal_words.CLASSES,
        "heldChannels": withdrawal_words.CHANNELS,
        "countedTwice": withdrawal_words.COUNTED_TWICE,
        "apart": withdrawal_words.APART,
    }


def tables(con: DuckDBPyConnection, full_years: Sequence[int]) -> dict[str, list[NamedRow]]:
    """A debtor's reserves and GDP are kept once, and not beside each creditor: the page divides."""
    debtors = {
        (row["country_code"], row["year"]): row
        for row in named_rows(
            con,
            """
            from intermediate.int_debtor_means
            semi join marts.withdrawal_exposure using (year, country_code)
            order by country_code, year
            """,
        )
    }
    channels = ", ".join(
        f"if({name}_usd_mn > 0, '{name}', null)" for name in withdrawal_words.CHANNELS
    )
    pairs = named_rows(
        con,
        f"""
        with marked as (
            select *, coalesce({IS_LEADING}, false) as is_leading, least(
                row_number() over (own order by held_usd_mn desc, country_code),
                row_number() over (own order by share_of_gdp desc, held_usd_mn desc, country_code)
            ) as place
            from marts.withdrawal_exposure window own as (partition by year, creditor_code)
        )
        select creditor_code, year, country_code, held_usd_mn, due_usd_mn,
            concat_ws(', ', {channels}) as channels, held_to_reserves, due_to_reserves,
            if(is_leading, rank_in_class, null) as rank_in_class
        from marked
        where is_leading or place <= if(
            list_contains({list(full_years)}, year), {DEBTORS}, {DEBTORS_IN_OLD_YEARS})
        order by creditor_code, year, {ORDER.replace("rank_in", "marked.rank_in")}
        """,
    )
    means = ["country_code", "year", "debtor_class", "gdp_usd_mn", "reserves_usd_mn"]
    return {
        "lending": _answers(con, [row for row in pairs if row["rank_in_class"]], debtors),
        "debtors": [_kept(row, row["year"] in full_years) for row in pairs],
        "debtor_means": [
            {name: row[name] for name in [*means, "reserves_source"]}
            | {"marks": ", ".join(withdrawal_words.marks(row))}
            for row in debtors.values()
        ],
    }


def _kept(pair: NamedRow, is_in_full: bool) -> NamedRow:
    """An old year's amounts keep five digits, or whole millions, which halves their room."""
    kept = {name: pair[name] for name in _PAIR.split()}
    for name in ("held_usd_mn", "due_usd_mn"):
        if (amount := pair[name]) and not is_in_full:
            kept[name] = float(f"{amount:.5g}") if amount < 1e4 else float(round(amount))
    return kept


def _by_creditor(rows: Iterable[NamedRow]) -> dict[tuple[str, int], list[NamedRow]]:
    found = defaultdict(list)
    for row in rows:
        found[row["creditor_code"], row["year"]].append(row)
    return found


def _answers(
    con: DuckDBPyConnection, leading: list[NamedRow], debtors: dict[tuple[str, int], NamedRow]
) -> list[NamedRow]:
    own = places.own_groups(con)
    place_of = cache(lambda code: places.place_of(code, own))
    shown = _by_creditor(
        row
        | debtors[row["country_code"], row["year"]]
        | {"name": country_names()[row["country_code"]]}
        for row in leading
    )
    coverage = _by_creditor(
        named_rows(
            con,
            """
            from marts.creditor_coverage
            semi join marts.withdrawal_exposure using (year, creditor_code) order by channel
            """,
        )
    )
    answers = []
    for sums in totals(con, "marts.withdrawal_exposure"):
        key = sums["creditor_code"], sums["year"]
        creditor = place_of(sums["creditor_code"])
        counts = ("debtor_count", "debtors_held", "debtors_with_gdp")
        answers.append(
            {name: sums[name] for name in ("creditor_code", "year", *counts)}
            | {
                "due_title": withdrawal_words.due_title(sums),
                "paragraphs": tuple(withdrawal_words.summary(creditor, sums, shown[key])),
                "notes": tuple(withdrawal_words.notes(sums, shown[key])),
                "cautions": tuple(withdrawal_words.unseen(creditor, coverage[key])),
            }
        )
    return answers
