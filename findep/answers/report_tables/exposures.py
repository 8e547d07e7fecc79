"""What `contagion.reaches` says of one country and year, for all of them in a few queries."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from duckdb import DuckDBPyConnection

from findep.answers import contagion
from findep.answers import contagion_cautions as cautions
from findep.answers.channels import CHANNELS, Channel
from findep.answers.phrases import moves, percent
from findep.answers.unusable_inputs import UnusableInputs
from loaders.sql import NamedRow, named_rows, scalar

PARTNERS = 7
"""Of each exposure, this many partners with most at risk are kept, and the largest by amount."""

PARTNERS_IN_OLD_YEARS = 3
"""The same for a country outside the EU, in the years that are not kept in full."""

TITLES = {channel.name: channel.title for channel in CHANNELS}

_PARTNER_COLUMNS = ("partner_code", "exposure_usd_mn", "crisis_probability", "at_risk_usd_mn")

_Groups = dict[tuple[str, str], list[NamedRow]]
"""Rows by country and period."""


def years(con: DuckDBPyConnection) -> list[int]:
    periods = " union ".join(f"select period from ({_figures(channel)})" for channel in CHANNELS)
    return sorted({int(row["period"][:4]) for row in named_rows(con, periods)})


def words(con: DuckDBPyConnection, all_years: Sequence[int]) -> dict[str, object]:
    return {
        "probabilities": contagion.probability_note(con),
        "undatedInputs": contagion.undated_inputs_note(con) if len(years(con)) > 1 else None,
        "channels": TITLES,
    }


def tables(con: DuckDBPyConnection, full_years: Sequence[int]) -> dict[str, list[NamedRow]]:
    """For each channel, a table of all periods and one of partners.

    A year shows its last period, and the years before a country's data show its first. Only those
    periods have `warnings` and partners. Trade, which has by far the most rows, keeps its partners
    only in `full_years` and in a country's last year.
    """
    found = {"low_coverage": _low_named_coverage(con)}
    members = scalar(con, "select list(country_code) from marts.countries where is_eu27")
    for channel in CHANNELS:
        histories = _histories(con, channel)
        partners = _partners(con, channel, full_years)
        _add_warnings(con, channel, histories, partners)
        _add_breaks(con, channel, histories)
        found[channel.name] = [row for history in histories.values() for row in history]
        found[f"{channel.name}_partners"] = [
            {"country_code": code, "period": period} | {c: pair[c] for c in _PARTNER_COLUMNS}
            for (code, period), pairs in partners.items()
            for pair in _kept(pairs, code in members or int(period[:4]) in full_years)
        ]
    return found


def _kept(pairs: list[NamedRow], is_in_full: bool) -> list[NamedRow]:
    count = PARTNERS if is_in_full else PARTNERS_IN_OLD_YEARS
    largest = max(pairs, key=lambda pair: pair["exposure_usd_mn"])
    return pairs[:count] + [pair for pair in pairs[count:] if pair is largest]


def _figures(channel: Channel) -> str:
    return f"""
        from (
            select country_code, {channel.period} as period, {channel.figures}, probability_sources
            from marts.{channel.table}
        )
        where exposure_usd_mn is not null
    """


def _shown_periods(channel: Channel) -> str:
    return f"""
        select country_code, period from ({_figures(channel)})
        qualify period = max(period) over (partition by country_code, period[:4])
            or period = min(period) over (partition by country_code)
    """


def _histories(con: DuckDBPyConnection, channel: Channel) -> dict[str, list[NamedRow]]:
    histories = defaultdict(list)
    for row in named_rows(con, f"{_figures(channel)} order by country_code, period"):
        histories[row["country_code"]].append(row)
    return histories


def _grouped(con: DuckDBPyConnection, query: str) -> _Groups:
    groups = defaultdict(list)
    for row in named_rows(con, query):
        groups[row["country_code"], row["period"]].append(row)
    return groups


def _partners(con: DuckDBPyConnection, channel: Channel, full_years: Sequence[int]) -> _Groups:
    periods, pairs, needed = _shown_periods(channel), channel.pairs, ""
    if channel.table == "trade_exposure":
        periods = f"""
            from ({periods}) qualify period = max(period) over (partition by country_code)
                or list_contains({list(full_years)}, period::integer)
        """
        pairs += f" and year in (select period::integer from ({periods}))"
        # Those that may be kept, and those without a probability, whom the warnings name.
        needed = f"""
            window own as (partition by country_code, period)
            qualify at_risk_usd_mn is null or exposure_usd_mn = max(exposure_usd_mn) over own
                or rank() over (own order by at_risk_usd_mn desc nulls last) <= {PARTNERS}
        """
    return _grouped(
        con,
        f"""
        from (
            select country_code, {channel.period} as period, {channel.partner} as partner_code,
                {channel.amount} as exposure_usd_mn, crisis_probability,
                {channel.at_risk} as at_risk_usd_mn, {channel.pair_details}
            from marts.{channel.table}_bilateral
            where {pairs} and {channel.amount} is not null
        )
        semi join ({periods}) using (country_code, period)
        join (select country_code as partner_code, name from marts.countries) using (partner_code)
        {needed}
        order by country_code, period, at_risk_usd_mn desc nulls last, exposure_usd_mn desc,
            partner_code
        """,
    )


def _add_warnings(
    con: DuckDBPyConnection,
    channel: Channel,
    histories: dict[str, list[NamedRow]],
    partners: _Groups,
) -> None:
    missing = _missing_lenders(con, channel) if channel.name == "upstream" else {}
    coverage = _grouped(con, "from marts.lender_coverage") if channel.name == "downstream" else {}
    unusable = UnusableInputs(con)
    doubted = named_rows(
        con, "from marts.bank_balance_sheets where not is_equity_credible order by period desc"
    )
    for code, history in histories.items():
        for row in history:
            notes = []
            if pairs := partners.get(key := (code, row["period"])):
                entry = row | {"channel": channel.name, "partners": pairs, "history": history}
                notes += cautions.on_channel(entry, None) + unusable.on_channel(code, entry)
                if channel.name == "upstream":
                    notes += cautions.on_funding(entry, missing.get(key, []))
                elif channel.name == "downstream":
                    notes += cautions.on_lending(entry, coverage.get(key, [{}])[0])
                    notes += cautions.on_equity(_doubted_equity(doubted, row))
            elif channel.table == "trade_exposure":
                # The warning on coverage names partners. The page gives the share without them.
                entry = row | {"channel": channel.name, "risk_coverage": None}
                notes += cautions.on_channel(entry, None)
            row["warnings"] = tuple(notes)


def _missing_lenders(con: DuckDBPyConnection, upstream: Channel) -> _Groups:
    return _grouped(
        con,
        f"""
        select country_code, period, name, nearest_period, nearest_usd_mn
        from marts.missing_pairs
        semi join ({_shown_periods(upstream)}) using (country_code, period)
        anti join (
            select period, country_code, lender_code as creditor_code
            from marts.upstream_exposure_bilateral where exposure_usd_mn is not null
        ) using (period, country_code, creditor_code)
        join (select country_code as creditor_code, name from marts.countries) using (creditor_code)
        where dataset = 'consolidated' order by nearest_usd_mn desc, creditor_code
        """,
    )


def _doubted_equity(sheets: list[NamedRow], downstream: NamedRow) -> NamedRow | None:
    if downstream["capital_source"] in ("country_inputs", "imf_fsi"):
        return None
    code, since = downstream["country_code"], downstream["capital_period"] or ""
    own = (sheet for sheet in sheets if sheet["country_code"] == code)
    return next((sheet for sheet in own if since <= sheet["period"] <= downstream["period"]), None)


def _add_breaks(
    con: DuckDBPyConnection, channel: Channel, histories: dict[str, list[NamedRow]]
) -> None:
    """`coverage_break` cuts every time line, and `probability_break` only the indicator's."""
    prefix = channel.prefix
    breaks = _grouped(
        con,
        f"""
        select country_code, {channel.period} as period,
            columns('^{prefix}(break_causes|has_probability_break|entered_.*|left_.*)$')
        from marts.{channel.table}
        where {prefix}break_causes is not null or {prefix}has_probability_break
        """,
    )
    for code, history in histories.items():
        for row in history:
            row["coverage_break"] = row["probability_break"] = None
        for before, row in pairwise(history):
            if (code, row["period"]) not in breaks:
                continue
            (found,) = breaks[code, row["period"]]
            causes = found[f"{prefix}break_causes"] or ""
            reasons = ["the basis differs"] if "basis" in causes else []
            row["coverage_break"] = "; ".join([*reasons, *moves(found, prefix=prefix)]) or None
            was, now = before["risk_coverage"] or 0, row["risk_coverage"] or 0
            row["probability_break"] = (
                f"the indicator covers {percent(now)}, after {percent(was)}"
                if found[f"{prefix}has_probability_break"]
                else None
            )


def _low_named_coverage(con: DuckDBPyConnection) -> list[NamedRow]:
    """By quarter, the lenders that name too few borrowers in the nearest quarter with a total."""
    return named_rows(
        con,
        """
        with quarters as (
            select *, 4 * period[:4]::integer + period[-1]::integer as quarter
            from marts.downstream_exposure
        )
        select shown.period, country_code, known.named_coverage, known.period as total_period
        from quarters as shown join quarters as known using (country_code)
        where known.named_coverage is not null
        qualify known.has_low_named_coverage and 1 = row_number() over (
            partition by shown.period, country_code
            order by abs(shown.quarter - known.quarter), known.quarter)
        order by shown.period, known.named_coverage, country_code
        """,
    )
