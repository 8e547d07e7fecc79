"""The five contagion indicators, and where the marts hold each."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Channel:
    """Where the marts hold one indicator, as the names of tables and columns."""

    name: str
    title: str
    table: str
    partner: str
    figures: str
    """What the mart gives for each period, under names that all channels share."""
    period: str = "period"
    pairs: str = "true"
    amount: str = "exposure_usd_mn"
    at_risk: str = "risk_weighted_usd_mn"
    pair_details: str = "is_filled"
    prefix: str = ""
    """What its columns on breaks begin with."""


def _trade(flow: str, title: str) -> Channel:
    return Channel(
        f"{flow}s",
        title,
        "trade_exposure",
        "partner_code",
        f"""{flow}s_usd_mn as exposure_usd_mn, {flow}_indicator as indicator,
        {flow}_risk_coverage as risk_coverage, {flow}_sample_median as median,
        {flow}_to_median as to_median, {flow}_to_mean as to_mean, {flow}s_exceed_gdp as exceeds_gdp,
        {"basis" if flow == "import" else "'reported'"} as basis""",
        period="year::varchar",
        pairs=f"flow = '{flow}s'",
        amount="amount_usd_mn",
        pair_details="is_mirrored",
        prefix=f"{flow}_",
    )


CHANNELS = (
    _trade("export", "Exports at risk"),
    _trade("import", "Imports at risk"),
    Channel(
        "upstream",
        "Funding from foreign banks at risk",
        "upstream_exposure",
        "lender_code",
        """exposure_usd_mn, indicator, risk_coverage, indicator_domestic_credit, basis,
        lender_count as partner_count, filled_share, pairs_without_claims, lacks_own_items,
        exceeds_domestic_credit, has_expired_ratio""",
    ),
    Channel(
        "downstream",
        "Expected loss of its banks abroad",
        "downstream_exposure",
        "borrower_code",
        """exposure_usd_mn, indicator_gdp as indicator, risk_coverage, on_balance_usd_mn,
        off_balance_usd_mn, indicator_gdp_on_balance, indicator_tier1, indicator_assets,
        capital_source, capital_period, basis, borrower_count as partner_count, filled_share,
        default_lgd_share, named_coverage, has_low_named_coverage, pairs_without_claims,
        lacks_off_balance_items, lacks_own_items, has_expired_ratio""",
        at_risk="expected_loss_usd_mn",
        pair_details="is_filled, loss_given_default, loss_given_default_source",
    ),
    Channel(
        "emerging_markets",
        "Its banks' claims on emerging markets at risk",
        "emerging_market_exposure",
        "borrower_code",
        """exposure_usd_mn, indicator, risk_coverage, on_banks_usd_mn, indicator_banks, basis,
        borrower_count as partner_count, filled_share, named_coverage, has_low_named_coverage""",
    ),
)
