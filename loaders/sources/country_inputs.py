"""The user's own probabilities, ratings, loss rates, ratios, bank capital, debt and reserves."""

from collections.abc import Iterator

from loaders.sources import ranges
from loaders.sources.declaration import Catalogue
from loaders.sources.made_up import LENDERS, Line, SampleFile, World
from loaders.sources.user_table import UserTable

_SPREAD = ranges.Range(0, 100_000, "Write basis points from 0 to 100,000: 150 for 1.5%.")
_NOTCH = ranges.Range(1, 21, "Write a rating such as BBB- or Baa3.")

_SAMPLE_SPREADS = ("BR", "PL", "TR")
_SAMPLE_RATINGS = {"HU": "BB+", "IN": "A3", "ZA": "BBB-"}
# What the sample leaves blank, for the public sources to fill.
_NO_PROBABILITY = ("BG", "CN", "MX", "RO", *_SAMPLE_SPREADS, *_SAMPLE_RATINGS)
_NO_CAPITAL = ("CH", "JP", "SE")
_NO_RATIOS = ("BR", "IN", "PL", "PT")
_OWN_DEBT = "LU"


def _sample(world: World) -> Iterator[SampleFile]:
    uniform = world.random.uniform
    lines: list[Line] = []
    for country, gdp in world.gdp.items():
        row: dict[str, object] = {"country": country, "rating": _SAMPLE_RATINGS.get(country)}
        if country in _SAMPLE_SPREADS:
            row["spread_bp"] = round(uniform(80, 400))
        if country not in _NO_PROBABILITY:
            row["crisis_probability"] = uniform(0.002, 0.06)
        if country in LENDERS and country not in _NO_CAPITAL:
            row["total_assets_usd_mn"] = assets = gdp * uniform(1, 2)
            row["rwa_usd_mn"] = risk_weighted = assets * uniform(0.3, 0.5)
            row["tier1_usd_mn"] = risk_weighted * uniform(0.085, 0.12)
        if country not in _NO_RATIOS:
            row["deposits_to_loans"] = uniform(0.6, 1.3)
            row["domestic_credit_usd_mn"] = gdp * uniform(0.6, 1.4)
        if country == _OWN_DEBT:
            row["external_debt_usd_mn"] = world.external_debt(country)
            row["short_term_debt_usd_mn"] = 0.4 * world.external_debt(country)
            row["reserves_usd_mn"] = 0.03 * gdp
        lines.append([row.get(column) for column in SOURCE.template])
    yield SampleFile(SOURCE.template, lines)


SOURCE: UserTable = UserTable(
    name="country_inputs",
    title="country inputs",
    catalogue=Catalogue(
        title="Country inputs",
        credit="Supplied by the user",
        fills="crisis probabilities and bank capital",
        remedy="Fill in `findep template country-inputs` and load it.",
        is_optional=True,
        supplies=("crisis_probability", "tier1_usd_mn"),
    ),
    sample=_sample,
    countries=(("COUNTRY", "COUNTRY_CODE"),),
    period="YEAR",
    calendar="years",
    period_is_optional=True,
    items={
        "crisis_probability": ranges.SHARE,
        "loss_given_default": ranges.SHARE,
        "deposits_to_loans": ranges.RATIO,
        "tier1_usd_mn": ranges.SIZE,
        "rwa_usd_mn": ranges.SIZE,
        "total_assets_usd_mn": ranges.SIZE,
        "gdp_usd_mn": ranges.SIZE,
        "domestic_credit_usd_mn": ranges.SIZE,
        "spread_bp": _SPREAD,
        "rating": _NOTCH,
        "external_debt_usd_mn": ranges.SIZE,
        "reserves_usd_mn": ranges.SIZE,
        "short_term_debt_usd_mn": ranges.AMOUNT,
    },
    ratings=("rating",),
    synonyms={
        "lgd": "loss_given_default",
        "tier_1_usd_mn": "tier1_usd_mn",
        **dict.fromkeys(("spread_bps", "cds_spread_bp", "cds_spread_bps"), "spread_bp"),
        **dict.fromkeys(("credit_rating", "sovereign_rating"), "rating"),
    },
)
