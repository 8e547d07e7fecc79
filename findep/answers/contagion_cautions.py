"""The sentences that must go with contagion indicators wherever they are shown.

Each is weighed by the share of its own indicator that it puts in doubt.
"""

from collections.abc import Collection, Iterator, Sequence

from findep.answers.caveats import MISSING_PART, Caveat, share_of
from findep.answers.phrases import amount, listed, percent
from loaders.sql import NamedRow

_NOTABLE = 0.05
"""What is left out of an exposure gets a warning from this share of it."""

_NAMED = 3
_SOURCES = {
    "country_inputs": "the loaded country inputs",
    "user_spread": "the loaded spreads",
    "user_rating": "the loaded letter ratings",
    "world_bank_ratings": "the World Bank's sovereign ratings",
}
_SUBJECTS = {
    "exports": "exports",
    "imports": "imports",
    "upstream": "funding from foreign banks",
    "downstream": "its banks' exposure abroad",
    "emerging_markets": "its banks' claims on emerging markets",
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


def on_channel(channel: NamedRow, year: int | None) -> list[Caveat]:
    """What limits one indicator, given its figures and all of its partners."""
    return list(_on_channel(channel, year))


def _on_channel(channel: NamedRow, year: int | None) -> Iterator[Caveat]:
    subject, period = _SUBJECTS[channel["channel"]], channel["period"]
    if year is not None and int(period[:4]) != year:
        yield Caveat(f"The figures on {subject} are of {period}, as {year} has none.")
    yield from _on_risk_coverage(channel, subject)
    if channel["risk_coverage"] and channel["indicator"] is None:
        yield Caveat(f"No GDP is loaded for {period[:4]}, so there is no indicator against GDP.")
    if channel["basis"] == "mirrored_imports":
        yield Caveat(
            "No imports that it reports are loaded, so its partners' exports to it stand in."
        )
    if channel.get("exceeds_gdp"):
        yield Caveat(
            f"Its {subject} exceed its GDP. For a hub or a ship registry, that overstates what "
            "is at risk.",
            MISSING_PART,
        )
    if channel.get("exceeds_domestic_credit"):
        yield Caveat(
            f"Its {subject} exceeds its domestic credit. That is usual for a financial centre, or "
            "where banks are foreign-owned; otherwise check the figure for credit."
        )
    if filled := channel.get("filled_share"):
        text = f"Stand-ins from other quarters make up {percent(filled)} of {subject}."
        yield Caveat(text, filled)
    if left_out := channel.get("pairs_without_claims"):
        yield Caveat(
            f"Left out of {subject}: {_partners(left_out)} with other items but no claims."
        )
    if channel.get("lacks_own_items"):
        yield Caveat(f"Blanks in the loaded bank positions count as 0 in {subject}.")


def _on_risk_coverage(channel: NamedRow, subject: str) -> Iterator[Caveat]:
    covered = channel["risk_coverage"]
    if covered is None or 1 - covered < _NOTABLE:
        return
    lacking = [pair for pair in channel["partners"] if pair["at_risk_usd_mn"] is None]
    lacking.sort(key=lambda pair: -pair["exposure_usd_mn"])
    causes = []
    if any(pair["crisis_probability"] is None for pair in lacking):
        causes.append("a crisis probability")
    if any(pair.get("loss_given_default", 0) is None for pair in lacking):
        causes.append("a loss given default")
    cause = " or ".join(causes)
    if covered:
        largest = [f"{pair['name']} ({_amount(pair['exposure_usd_mn'])})" for pair in lacking]
        yield Caveat(
            f"The indicator covers {percent(covered)} of {subject}. For want of {cause} it leaves "
            f"out {listed(largest, _NAMED)}.",
            1 - covered,
        )
    # An indicator that is not shown misleads no one, so its absence weighs little.
    elif all(pair.get("loss_given_default", 0) is None for pair in lacking):
        yield Caveat(
            f"There is no indicator for {subject}, as no borrower has a loss given default. Load "
            "the Doing Business workbook, or set the variable default_loss_given_default."
        )
    else:
        yield Caveat(f"There is no indicator for {subject}, as every partner lacks {cause}.")


def on_funding(upstream: NamedRow, missing: Sequence[NamedRow]) -> Iterator[Caveat]:
    """The lenders that a borrower's exposure lacks, given their rows of `missing_pairs`."""
    absent, present = sum(row["nearest_usd_mn"] for row in missing), upstream["exposure_usd_mn"]
    if absent <= _NOTABLE * present:
        return
    named = [
        f"{row['name']} ({_amount(row['nearest_usd_mn'])} in {row['nearest_period']})"
        for row in missing
    ]
    yield Caveat(
        f"Funding in {upstream['period']} has no figure for banks from {listed(named, _NAMED)}.",
        share_of([absent], [absent, present]),
    )


def on_lending(downstream: NamedRow, coverage: NamedRow) -> Iterator[Caveat]:
    """What limits a lender's exposures, given its row of `lender_coverage` for the quarter."""
    period, history = downstream["period"], downstream["history"]
    yield from _on_named_coverage(period, history)
    missing = coverage.get("stand_in_usd_mn")
    if (
        missing
        and not downstream["filled_share"]
        and missing >= _NOTABLE * coverage["named_usd_mn"]
    ):
        yield Caveat(
            f"Its banks' published claims of {period} lack "
            f"{_partners(coverage['missing_pair_count'])} with {_amount(missing)} in the nearest "
            "other quarters. The variable fill_missing_pairs counts them.",
            share_of([missing], [missing, coverage["named_usd_mn"]]),
        )
    if len({row["off_balance_usd_mn"] is None for row in history}) > 1:
        yield Caveat(
            "Only some quarters have its banks' off-balance-sheet items: compare quarters on the "
            "on-balance-sheet exposure."
        )
    if downstream["lacks_off_balance_items"]:
        yield Caveat(
            f"Derivatives, guarantees or commitments that are not loaded for {period} count as 0."
        )
    if assumed := downstream["default_lgd_share"]:
        text = f"An assumed loss given default is behind {percent(assumed)} of the expected loss."
        yield Caveat(text, assumed)
    if downstream["capital_source"] == "bis_equity":
        yield Caveat(
            f"Its banks' capital is their equity of {downstream['capital_period']}, which is "
            "wider than Tier 1 capital."
        )
    if downstream["capital_source"] == "imf_fsi":
        yield Caveat(
            f"Its banks' capital is the IMF's figure for {downstream['capital_period']}, which may "
            "cover other banks than the BIS's claims do."
        )


def _on_named_coverage(period: str, history: Sequence[NamedRow]) -> Iterator[Caveat]:
    known = [row for row in history if row["named_coverage"] is not None]
    if not known:
        yield Caveat(
            "No total of its banks' foreign claims is loaded, so the unnamed part is unknown."
        )
        return
    nearest = min(known, key=lambda row: abs(_quarter(row["period"]) - _quarter(period)))
    if not nearest["has_low_named_coverage"]:
        return
    when = period
    if nearest["period"] != period:
        when = f"{nearest['period']}, the nearest quarter with a total"
    yield Caveat(
        f"Only {percent(nearest['named_coverage'])} of its banks' foreign claims have a named "
        f"borrower in {when}. Their exposures leave out the rest.",
        1 - nearest["named_coverage"],
    )


def on_equity(sheet: NamedRow | None) -> Iterator[Caveat]:
    if sheet:
        ratio = sheet["equity_to_assets"]
        size = _amount(sheet["equity_usd_mn"]) if ratio is None else f"{ratio:.1%} of assets"
        yield Caveat(
            f"Its banks' equity of {sheet['period']}, {size}, is not credible and is not used."
        )


def _quarter(period: str) -> int:
    return 4 * int(period[:4]) + int(period[-1])


def _amount(usd_mn: float) -> str:
    return f"USD {'-' if usd_mn < 0 else ''}{amount(abs(usd_mn))} mn"


def _partners(count: int) -> str:
    return f"{count} partner{'' if count == 1 else 's'}"
