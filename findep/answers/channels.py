"""The five contagion indicators, and where the marts hold each."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Channel:
    """Where the marts hold one indicator, as the names of tables and columns."""

    name: str
    subject: str
    """What is exposed, as it stands in a sentence."""
    table: str
    partner: str
    figures: str
    """What the mart gives for each period, under names that all channels share."""
    period: str = "period"
    pairs: str = "true"
    amount: str = "exposure_usd_mn"
    at_risk: str = "risk_weighted_usd_mn"
    pair_details: str = "is_filled"
    gaps: str = ""
    """Its missing pairs: the rest of a query that gives country_code and partner_code."""
    prefix: str = ""
    """What its columns on breaks and coverage begin with."""

    @property
    def title(self) -> str:
        if self.name == "downstream":
            return "Expected loss of its banks abroad"
        return f"{self.subject.capitalize()}, weighted by risk"


def _trade(flow: str) -> Channel:
    return Channel(
        f"{flow}s",
        f"{flow}s",
        "trade_exposure",
        "partner_code",
        f"""{flow}s_usd_mn as exposure_usd_mn, {flow}_indicator as indicator,
        {flow}_risk_coverage as risk_coverage, {flow}_sample_median as median,
        {flow}_to_median as to_median, {flow}_to_mean as to_mean, {flow}s_exceed_gdp as exceeds_gdp,
        {"basis" if flow == "import" else "'reported'"} as basis, gdp_usd_mn""",
        period="year::varchar",
        pairs=f"flow = '{flow}s'",
        amount="amount_usd_mn",
        pair_details="is_mirrored",
        prefix=f"{flow}_",
    )


_OF_BANKS = """exposure_usd_mn, risk_coverage, basis, filled_share, lacks_own_items,
    pairs_without_claims, has_expired_ratio, missing_usd_mn, has_missing_partners,
    like_for_like_growth"""
_OF_LENDERS = """borrower_count as partner_count, named_coverage, has_low_named_coverage,
    nearest_named_coverage, nearest_total_period, has_low_nearest_coverage"""
_MISSING = "from marts.missing_pairs where dataset = 'consolidated'"
_LENDERS_GAPS = f"creditor_code as country_code, country_code as partner_code {_MISSING}"

CHANNELS = (
    _trade("export"),
    _trade("import"),
    Channel(
        "upstream",
        "funding from foreign banks",
        "upstream_exposure",
        "lender_code",
        f"""{_OF_BANKS}, indicator, indicator_domestic_credit, lender_count as partner_count,
        exceeds_domestic_credit""",
        pair_details="is_filled, has_expired_ratio",
        gaps=f"country_code, creditor_code as partner_code {_MISSING}",
    ),
    Channel(
        "downstream",
        "its banks' exposure abroad",
        "downstream_exposure",
        "borrower_code",
        f"""{_OF_BANKS}, {_OF_LENDERS}, indicator_gdp as indicator, on_balance_usd_mn,
        off_balance_usd_mn, indicator_gdp_on_balance, indicator_tier1, indicator_assets,
        capital_source, capital_period, default_lgd_share, lacks_off_balance_items""",
        at_risk="expected_loss_usd_mn",
        pair_details="is_filled, has_expired_ratio, loss_given_default, loss_given_default_source",
        gaps=_LENDERS_GAPS,
    ),
    Channel(
        "emerging_markets",
        "its banks' claims on emerging markets",
        "emerging_market_exposure",
        "borrower_code",
        f"""exposure_usd_mn, indicator, risk_coverage, on_banks_usd_mn, indicator_banks, basis,
        filled_share, missing_usd_mn, has_missing_partners, {_OF_LENDERS}""",
        gaps=f"""{_LENDERS_GAPS} and missing_pairs.country_code in (
            select country_code from marts.countries where economy_group = 'emerging')""",
    ),
)
