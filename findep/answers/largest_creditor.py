"""One sentence for a country: what its largest creditor holds and is due, against its reserves."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from findep.answers.phrases import country_names, percent, the, usd
from loaders.sql import NamedRow, literal, named_rows


def sentences(
    con: DuckDBPyConnection, country: str | None = None, year: int | Sequence[int] | None = None
) -> dict[tuple[str, int], str]:
    """By country and year, except where reserves are unknown or no measure."""
    wanted = "true" if country is None else f"country_code = {literal(country)}"
    if year is not None:
        wanted += f" and list_contains({[year] if isinstance(year, int) else list(year)}, year)"
    rows = named_rows(
        con,
        f"""
        with largest as (
            select year, country_code, min(creditor_code) as creditor_code
            from marts.broad_creditors where rank = 1 and {wanted} group by all
        )
        select year, country_code, creditor_code, held_usd_mn, held_to_reserves, due_usd_mn,
            due_to_reserves, is_scheduled, reserves_year, pools_reserves, is_advanced
        from marts.withdrawal_exposure semi join largest using (year, country_code, creditor_code)
        where debtor_class = 'reserves known' and {wanted}
        """,
    )
    return {(row["country_code"], row["year"]): _sentence(row) for row in rows}


def _sentence(row: NamedRow) -> str:
    creditor, debtor = (the(country_names()[row[f"{who}_code"]]) for who in ("creditor", "country"))
    reserves = f"the reserves of {debtor}"
    if row["pools_reserves"]:
        reserves = f"the part that {debtor} has in its currency union's reserves"
    if row["reserves_year"] not in (None, row["year"]):
        reserves += f" in {row['reserves_year']}"
    text = (
        f"The named claims of {creditor}, {usd(row['held_usd_mn'])}, are "
        f"{percent(row['held_to_reserves'])} of {reserves}"
    )
    if row["is_advanced"] and not row["due_usd_mn"]:
        return f"{text}, though reserves say less about the means of an advanced economy."
    if not row["due_usd_mn"] or row["due_usd_mn"] < 0:
        return f"{text}."
    verb = "paid" if row["is_scheduled"] is False else "is due to pay"
    return (
        f"{text}, and in {row['year'] + 1} its government {verb} {creditor} "
        f"{usd(row['due_usd_mn'])}, or {percent(row['due_to_reserves'])} of them."
    )
