"""What reaches a country through trade and banks, and where the probabilities are from."""

from collections import defaultdict
from math import inf

from duckdb import DuckDBPyConnection

from findep.answers import contagion_cautions as cautions
from findep.answers import ranking
from findep.answers.caveats import Caveat
from findep.answers.channels import CHANNELS, Channel
from findep.answers.phrases import moves, percent
from findep.answers.unusable_inputs import UnusableInputs
from loaders.sql import NamedRow, literal, named_rows, scalar

BY_HEAD_OFFICE = (
    "Foreign banks count here by head office, with their local subsidiaries. The dependency score "
    "counts only cross-border claims, by where a bank resides, so its amounts differ."
)

Groups = dict[tuple[str, str], list[NamedRow]]
"""Rows by country and period."""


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
    that the country has. Its figures are of the last `period` up to the end of `year`; with no
    year, of the latest. Only from the ranking's default year on may a later period stand in.
    `indicator` is a share of GDP. `partners` lists those that weigh most in it, all if the limit is
    None, and `history` every period. `warnings` gathers each channel's own, and `probability_note`
    is about the probabilities that these periods use.
    """
    code, unusable = literal(country_code), UnusableInputs(con)
    channels = []
    sources: set[str | None] = set()
    for channel in CHANNELS:
        if not (history := histories(con, channel, f"country_code = {code}")):
            continue
        known = [row for row in history if year is None or int(row["period"][:4]) <= year]
        if year and not known and year < (ranking.default_year(con) or inf):
            continue
        now = known[-1] if known else history[0]
        shown = f"select {code} as country_code, '{now['period']}' as period"
        key = (country_code, now["period"])
        pairs = partners_in(con, channel, shown)[key]
        used = [pair for pair in pairs if pair["at_risk_usd_mn"] is not None]
        sources.update(pair["crisis_probability_source"] for pair in used)
        said = caveats(channel, now, pairs, missing_in(con, channel, shown)[key], unusable)
        entry = {"channel": channel.name, "title": channel.title, **now}
        channels.append(
            entry | {"partners": pairs[:partners], "history": history, "warnings": said}
        )
    years = {row["period"][:4] for channel in channels for row in channel["history"]}
    notes = [
        cautions.on_probabilities(sources),
        undated_inputs_note(con) if len(years) > 1 else None,
    ]
    return {
        "channels": channels,
        "probability_note": " ".join(filter(None, notes)) if any(sources) else None,
        "warnings": list(dict.fromkeys(text for each in channels for text in each["warnings"])),
    }


def caveats(
    channel: Channel,
    now: NamedRow,
    pairs: list[NamedRow],
    missing: list[NamedRow],
    unusable: UnusableInputs,
) -> list[Caveat]:
    """All that limits one period's figures, given its partners and those that are missing."""
    return [
        *cautions.on_amount(channel.subject, now, missing),
        *cautions.on_indicator(channel.subject, now, pairs),
        *unusable.on_channel(channel.name, now, pairs),
    ]


def figures(channel: Channel) -> str:
    """A query of the channel's figures for each country and period."""
    return f"""
        from (
            select country_code, {channel.period} as period, {channel.figures}, probability_sources,
                {channel.prefix}has_low_risk_coverage as has_low_risk_coverage
            from marts.{channel.table}
        )
        where exposure_usd_mn is not null
    """


def histories(con: DuckDBPyConnection, channel: Channel, where: str = "true") -> list[NamedRow]:
    """`coverage_break` cuts every time line, and `probability_break` only the indicator's."""
    prefix = channel.prefix
    breaks = _grouped(
        con,
        f"""
        select country_code, {channel.period} as period,
            columns('^{prefix}(break_causes|has_probability_break|entered_.*|left_.*)$')
        from marts.{channel.table}
        where {where} and ({prefix}break_causes is not null or {prefix}has_probability_break)
        """,
    )
    rows = named_rows(con, f"{figures(channel)} and {where} order by country_code, period")
    for place, row in enumerate(rows):
        row["coverage_break"] = row["probability_break"] = None
        for found in breaks.get((row["country_code"], row["period"]), []):
            causes = found[f"{prefix}break_causes"] or ""
            reasons = ["the basis differs"] if "basis" in causes else []
            row["coverage_break"] = "; ".join([*reasons, *moves(found, prefix=prefix)]) or None
            if found[f"{prefix}has_probability_break"]:
                was, now = (percent(each["risk_coverage"] or 0) for each in (rows[place - 1], row))
                row["probability_break"] = f"the indicator covers {now}, after {was}"
    return rows


def pairs_of(channel: Channel) -> str:
    """A query of the channel's partners, under names that all channels share."""
    return f"""
        select country_code, {channel.period} as period, {channel.partner} as partner_code,
            {channel.amount} as exposure_usd_mn, crisis_probability, crisis_probability_source,
            {channel.at_risk} as at_risk_usd_mn, {channel.pair_details}
        from marts.{channel.table}_bilateral
        where {channel.pairs} and {channel.amount} is not null
    """


def partners_in(
    con: DuckDBPyConnection, channel: Channel, periods: str, qualify: str = ""
) -> Groups:
    """`periods` is a query of country_code and period. Those that weigh most come first."""
    return _grouped(
        con,
        f"""
        from ({pairs_of(channel)}) semi join ({periods}) using (country_code, period)
        join (select country_code as partner_code, name from marts.countries) using (partner_code)
        {qualify}
        order by country_code, period, at_risk_usd_mn desc nulls last, exposure_usd_mn desc,
            partner_code
        """,
    )


def missing_in(con: DuckDBPyConnection, channel: Channel, periods: str) -> Groups:
    """The pairs behind `missing_usd_mn`, the largest first."""
    if not channel.gaps:
        return defaultdict(list)
    return _grouped(
        con,
        f"""
        from (select period, nearest_period, nearest_usd_mn, {channel.gaps})
        semi join ({periods}) using (country_code, period)
        anti join ({pairs_of(channel)}) using (country_code, period, partner_code)
        join (select country_code as partner_code, name from marts.countries) using (partner_code)
        order by nearest_usd_mn desc, partner_code
        """,
    )


def _grouped(con: DuckDBPyConnection, query: str) -> Groups:
    groups = defaultdict(list)
    for row in named_rows(con, query):
        groups[row["country_code"], row["period"]].append(row)
    return groups
