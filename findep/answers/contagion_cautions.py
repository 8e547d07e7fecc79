"""The sentences that must go with contagion indicators wherever they are shown.

Each is weighed by the share of its own indicator that it puts in doubt, or 0 if no amount is.
"""

from collections.abc import Collection, Iterator, Sequence

from findep.answers.caveats import Caveat, share_of
from findep.answers.phrases import counted, listed, percent, the, usd
from loaders.sql import NamedRow

NAMED = 2
"""A sentence names this many partners, and counts the rest."""

_LGD = "a loss given default"
_SOURCES = {
    "country_inputs": "the loaded country inputs",
    "user_spread": "the loaded spreads",
    "user_rating": "the loaded letter ratings",
    "world_bank_ratings": "the World Bank's sovereign ratings",
}
_CAPITAL = {
    "bis_equity": "their equity of {}, which is wider than Tier 1 capital",
    "imf_fsi": "the IMF's figure for {}, which may cover other banks than the BIS's claims do",
}


def on_probabilities(sources: Collection[str | None]) -> str:
    used = [words for source, words in _SOURCES.items() if source in sources]
    if not used:
        return "No crisis probabilities are loaded, so there are no contagion indicators."
    limits = []
    if "user_rating" in sources or "world_bank_ratings" in sources:
        limits.append(
            "ratings give the chance of a currency or sovereign debt crisis in the next year, "
            "and do not foresee banking crises"
        )
    if "user_spread" in sources:
        limits.append("spreads price a sovereign default with a risk premium, not a banking crisis")
    if not limits:
        limits.append("the indicators foresee only the kinds of crisis that those cover")
    note = f"Crisis probabilities are from {listed(used)}: {'; '.join(limits)}."
    if len(used) > 1:
        note += " The sources are mixed, so the probabilities may not be on one scale."
    return note


def on_amount(subject: str, now: NamedRow, missing: Sequence[NamedRow]) -> Iterator[Caveat]:
    """What an exposure lacks or overstates, given its figures and the partners that are missing."""
    period, exposure = now["period"], now["exposure_usd_mn"]
    if now.get("has_missing_partners"):
        named = [
            f"{the(row['name'])} ({usd(row['nearest_usd_mn'])} in {row['nearest_period']})"
            for row in missing
        ]
        yield Caveat(
            f"The figure for {subject} in {period} may be too low, as amounts are not published "
            f"for {listed(named, NAMED)}.",
            share_of([now["missing_usd_mn"]], [now["missing_usd_mn"], exposure]),
        )
    if now.get("has_low_nearest_coverage"):
        share, when = now["nearest_named_coverage"], now["nearest_total_period"]
        nearest = "" if when == period else ", the nearest quarter with a total"
        yield Caveat(
            f"Only {percent(share)} of its banks' foreign claims have a named borrower in "
            f"{when}{nearest}. Their exposures leave out the rest.",
            1 - share,
        )
    if now.get("exceeds_gdp"):
        yield Caveat(
            f"Its {subject} of {period} exceed its GDP. For a hub or a ship registry, that "
            "overstates what it has at stake.",
            1 - now["gdp_usd_mn"] / exposure,
        )
    if filled := now.get("filled_share"):
        text = f"Stand-ins from other quarters make up {percent(filled)} of {subject}."
        yield Caveat(text, filled)
    yield from (Caveat(text, 0) for text in _remarks(subject, now))


def _remarks(subject: str, now: NamedRow) -> Iterator[str]:
    if now["basis"] == "mirrored_imports":
        yield f"Its imports of {now['period']} are taken from its partners' exports to it."
    if now.get("exceeds_domestic_credit"):
        yield (
            f"Its {subject} exceeds its domestic credit. That is usual for a financial centre, or "
            "where banks are foreign-owned; otherwise check the figure for credit."
        )
    if left_out := now.get("pairs_without_claims"):
        partners = counted(left_out, "partner")
        yield f"Left out of {subject}: {partners} with other items but no claims."
    if now.get("lacks_own_items"):
        yield f"Blanks in the loaded bank positions count as 0 in {subject}."
    if now.get("nearest_total_period", "") is None:
        yield "No total of its banks' foreign claims is loaded, so the unnamed part is unknown."
    if off := now.get("off_balance_usd_mn"):
        yield (
            f"Of {subject} in {now['period']}, {usd(off)} is off the balance sheet. The figures "
            "over time leave that out."
        )
    if now.get("lacks_off_balance_items"):
        yield f"Derivatives, guarantees or commitments not loaded for {now['period']} count as 0."
    if now.get("capital_source") in _CAPITAL:
        capital = _CAPITAL[now["capital_source"]].format(now["capital_period"])
        yield f"Its banks' capital is {capital}."


def unassessed(pairs: Sequence[NamedRow]) -> list[NamedRow]:
    """The partners that an indicator leaves out, the largest first."""
    return [pair for pair in pairs if pair["at_risk_usd_mn"] is None]


def on_indicator(subject: str, now: NamedRow, pairs: Sequence[NamedRow]) -> Iterator[Caveat]:
    """What limits the weighting by risk. Without `pairs`, no partner is named."""
    covered, period, lacking = now["risk_coverage"], now["period"], unassessed(pairs)
    inputs = {"crisis_probability": "a crisis probability", "loss_given_default": _LGD}
    cause = " or ".join(
        words for name, words in inputs.items() if any(p.get(name, 0) is None for p in lacking)
    )
    if covered and now["has_low_risk_coverage"]:
        text = f"The indicator covers {percent(covered)} of {subject} in {period}."
        if named := [f"{the(pair['name'])} ({usd(pair['exposure_usd_mn'])})" for pair in lacking]:
            text += f" For want of {cause} it leaves out {listed(named, NAMED)}."
        yield Caveat(text, 1 - covered)
    # An indicator that is not shown misleads no one, so its absence weighs nothing.
    elif covered == 0 and lacking:
        if all(pair.get("loss_given_default", 0) is None for pair in lacking):
            cause = f"{_LGD}, which the Doing Business workbook gives"
        yield Caveat(f"There is no indicator for {subject}, as every partner lacks {cause}.", 0)
    if covered and now["indicator"] is None:
        yield Caveat(f"No GDP is loaded for {period[:4]}, so there is no indicator against GDP.", 0)
    if assumed := now.get("default_lgd_share"):
        text = f"An assumed loss given default is behind {percent(assumed)} of the expected loss."
        yield Caveat(text, assumed)
