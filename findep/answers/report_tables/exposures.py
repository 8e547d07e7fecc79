"""What `contagion.reaches` says of one country and year, for all of them in a few queries."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from findep.answers import contagion, ranking
from findep.answers.channels import CHANNELS, Channel
from findep.answers.unusable_inputs import UnusableInputs
from loaders.sql import NamedRow, named_rows, scalar

PARTNERS = 7
"""Of each exposure, this many partners that weigh most are kept, and the largest by amount."""

PARTNERS_IN_OLD_YEARS = 3
"""The same for a country outside the EU, in the years that are not kept in full."""

_PARTNER_COLUMNS = ("partner_code", "exposure_usd_mn", "crisis_probability", "at_risk_usd_mn")
_ONLY_FOR_SENTENCES = ("gdp_usd_mn", "missing_usd_mn", "like_for_like_growth")


def years(con: DuckDBPyConnection) -> list[int]:
    periods = " union ".join(f"select period from ({contagion.figures(c)})" for c in CHANNELS)
    return sorted({int(row["period"][:4]) for row in named_rows(con, periods)})


def words(con: DuckDBPyConnection, all_years: Sequence[int]) -> dict[str, object]:
    return {
        "probabilities": contagion.probability_note(con),
        "undatedInputs": contagion.undated_inputs_note(con) if len(years(con)) > 1 else None,
        "channels": {channel.name: channel.title for channel in CHANNELS},
        "byHeadOffice": contagion.BY_HEAD_OFFICE,
        "presentYear": ranking.default_year(con),
    }


def tables(con: DuckDBPyConnection, full_years: Sequence[int]) -> dict[str, list[NamedRow]]:
    """For each channel, a table of all periods and one of partners.

    Only the periods that `reaches` can choose have `warnings` and partners. Trade, which has by far
    the most rows, keeps its partners only in `full_years` and in a country's last year.
    """
    found = {"low_coverage": named_rows(con, _LOW_COVERAGE)}
    members = scalar(con, "select list(country_code) from marts.countries where is_eu27")
    unusable, present = UnusableInputs(con), ranking.default_year(con) or "null"
    for channel in CHANNELS:
        shown = f"""
            select country_code, period from ({contagion.figures(channel)})
            qualify period = max(period) over (partition by country_code, period[:4])
                or (period = min(period) over (partition by country_code)
                    and period[:4]::integer > {present})
        """
        partners = _partners(con, channel, shown, full_years)
        missing, leaders = contagion.missing_in(con, channel, shown), _leaders(con, channel, shown)
        found[channel.name] = contagion.histories(con, channel)
        for row in found[channel.name]:
            key, row["warnings"] = (row["country_code"], row["period"]), ()
            if key in leaders:
                pairs = partners.get(key, [])
                row["warnings"] = (*contagion.caveats(channel, row, pairs, missing[key], unusable),)
            row["top_partner_code"], row["top_partner_percent"] = leaders.get(key, (None, None))
            for name in _ONLY_FOR_SENTENCES:
                row.pop(name, None)
        found[f"{channel.name}_partners"] = [
            {"country_code": code, "period": period} | {c: pair[c] for c in _PARTNER_COLUMNS}
            for (code, period), pairs in partners.items()
            for pair in _kept(pairs, code in members or int(period[:4]) in full_years)
        ]
    return found


_LOW_COVERAGE = """
    select period, country_code, nearest_named_coverage as named_coverage,
        nearest_total_period as total_period
    from marts.downstream_exposure where has_low_nearest_coverage
    order by period, nearest_named_coverage, country_code
"""


def _kept(pairs: list[NamedRow], is_in_full: bool) -> list[NamedRow]:
    count = PARTNERS if is_in_full else PARTNERS_IN_OLD_YEARS
    largest = max(pairs, key=lambda pair: pair["exposure_usd_mn"])
    return pairs[:count] + [pair for pair in pairs[count:] if pair is largest]


def _partners(
    con: DuckDBPyConnection, channel: Channel, shown: str, full_years: Sequence[int]
) -> contagion.Groups:
    if channel.table != "trade_exposure":
        return contagion.partners_in(con, channel, shown)
    periods = f"""
        from ({shown}) qualify period = max(period) over (partition by country_code)
            or list_contains({list(full_years)}, period::integer)
    """
    # Those that may be kept, and those without a probability, whom the warnings name.
    needed = f"""
        window own as (partition by country_code, period)
        qualify at_risk_usd_mn is null or exposure_usd_mn = max(exposure_usd_mn) over own
            or rank() over (own order by at_risk_usd_mn desc nulls last) <= {PARTNERS}
    """
    return contagion.partners_in(con, channel, periods, needed)


def _leaders(
    con: DuckDBPyConnection, channel: Channel, shown: str
) -> dict[tuple[str, str], tuple[str, int | None]]:
    """The first partner, and its percent of the indicator, or else of the amount."""
    query = f"""
        select country_code, period,
            min((-at_risk_usd_mn, -exposure_usd_mn, partner_code))[3],
            round(100 * coalesce(max(at_risk_usd_mn) / nullif(sum(at_risk_usd_mn), 0),
                max(exposure_usd_mn) / nullif(sum(exposure_usd_mn), 0)))::integer
        from ({contagion.pairs_of(channel)}) semi join ({shown}) using (country_code, period)
        group by country_code, period
    """
    return {row[:2]: row[2:] for row in con.execute(query).fetchall()}
