"""What reaches a country through trade and banks, and where the probabilities are from."""

from duckdb import DuckDBPyConnection

from findep.answers import contagion_cautions as cautions
from findep.answers.channels import CHANNELS, Channel
from findep.answers.unusable_inputs import UnusableInputs
from loaders.sql import NamedRow, literal, named_rows, scalar


def probability_note(con: DuckDBPyConnection) -> str:
    """One line on where the warehouse's probabilities are from, and what they cannot foresee."""
    query = "select list(distinct crisis_probability_source) from marts.country_risk_inputs"
    return cautions.on_probabilities(scalar(con, query) or [])


def undated_inputs_note(con: DuckDBPyConnection) -> str | None:
    """Without it, a reader would take the probabilities beside an old quarter for those of then."""
    query = """
        select count(*) from marts.country_risk_inputs
        where crisis_probability is not null and crisis_probability_year is null
    """
    return "Inputs given without a year are the same in every year." if scalar(con, query) else None


def reaches(
    con: DuckDBPyConnection, country_code: str, year: int | None, partners: int | None = 10
) -> NamedRow:
    """A country's exposures through trade and banks, ready for JSON.

    `channels` has an entry for each of exports, imports, upstream, downstream and emerging_markets
    that the country has. Its figures are of the last `period` up to the end of `year`, or else of
    the first after; with no year, of the latest. `indicator` is a share of GDP. `partners` lists
    those with most at risk, all if the limit is None, and `history` every period. `warnings` are
    sentences, and `probability_note` is about the probabilities that these periods use.
    """
    code = literal(country_code)
    channels, warnings, unusable = [], [], UnusableInputs(con)
    sources: set[str | None] = set()
    for channel in CHANNELS:
        if not (history := _history(con, channel, code)):
            continue
        known = [row for row in history if year is None or int(row["period"][:4]) <= year]
        figures = known[-1] if known else history[0]
        pairs = _partners(con, channel, code, figures["period"])
        at_risk = [pair for pair in pairs if pair["at_risk_usd_mn"] is not None]
        sources.update(pair["crisis_probability_source"] for pair in at_risk)
        entry = {"channel": channel.name, "title": channel.title, **figures}
        entry |= {"partners": pairs, "history": history}
        warnings += cautions.on_channel(entry, year) + unusable.on_channel(country_code, entry)
        if channel.name == "upstream":
            warnings += cautions.on_funding(entry, _missing_lenders(con, code, entry))
        elif channel.name == "downstream":
            warnings += cautions.on_lending(entry, _coverage(con, code, entry["period"]))
            warnings += cautions.on_equity(_doubted_equity(con, code, entry))
        channels.append(entry | {"partners": pairs[:partners]})
    years = {row["period"][:4] for channel in channels for row in channel["history"]}
    notes = [
        cautions.on_probabilities(sources),
        undated_inputs_note(con) if len(years) > 1 else None,
    ]
    return {
        "channels": channels,
        "probability_note": " ".join(filter(None, notes)) if any(sources) else None,
        "warnings": list(dict.fromkeys(warnings)),
    }


def _history(con: DuckDBPyConnection, channel: Channel, code: str) -> list[NamedRow]:
    return named_rows(
        con,
        f"""
        from (
            select {channel.period} as period, {channel.figures}, probability_sources
            from marts.{channel.table} where country_code = {code}
        )
        where exposure_usd_mn is not null order by period
        """,
    )


def _partners(con: DuckDBPyConnection, channel: Channel, code: str, period: str) -> list[NamedRow]:
    return named_rows(
        con,
        f"""
        select
            pairs.{channel.partner} as partner_code, names.name,
            {channel.amount} as exposure_usd_mn, crisis_probability, crisis_probability_source,
            {channel.at_risk} as at_risk_usd_mn, {channel.pair_details}
        from marts.{channel.table}_bilateral as pairs
        join marts.countries as names on pairs.{channel.partner} = names.country_code
        where pairs.country_code = {code} and {channel.period} = '{period}' and {channel.pairs}
            and {channel.amount} is not null
        order by at_risk_usd_mn desc nulls last, exposure_usd_mn desc, partner_code
        """,
    )


def _missing_lenders(con: DuckDBPyConnection, code: str, upstream: NamedRow) -> list[NamedRow]:
    """The lenders whose claims on the country are missing in the quarter, and not counted."""
    counted = {pair["partner_code"] for pair in upstream["partners"]}
    missing = named_rows(
        con,
        f"""
        select creditor_code, names.name, nearest_period, nearest_usd_mn
        from marts.missing_pairs as pairs
        join marts.countries as names on creditor_code = names.country_code
        where dataset = 'consolidated' and period = '{upstream["period"]}'
            and pairs.country_code = {code}
        order by nearest_usd_mn desc, creditor_code
        """,
    )
    return [row for row in missing if row["creditor_code"] not in counted]


def _coverage(con: DuckDBPyConnection, code: str, period: str) -> NamedRow:
    """A lender's missing pairs in the quarter, if it is in the published data."""
    query = f"from marts.lender_coverage where country_code = {code} and period = '{period}'"
    return next(iter(named_rows(con, query)), {})


def _doubted_equity(con: DuckDBPyConnection, code: str, downstream: NamedRow) -> NamedRow | None:
    """The latest equity that would have served in the quarter, had it been credible."""
    if downstream["capital_source"] in ("country_inputs", "imf_fsi"):
        return None
    rows = named_rows(
        con,
        f"""
        from marts.bank_balance_sheets
        where country_code = {code} and not is_equity_credible
            and period between '{downstream["capital_period"] or ""}' and '{downstream["period"]}'
        order by period desc limit 1
        """,
    )
    return next(iter(rows), None)
