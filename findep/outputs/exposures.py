"""Print what reaches a country through trade and banks."""

from itertools import groupby

from findep.answers.channels import CHANNELS
from findep.answers.contagion import BY_HEAD_OFFICE
from findep.answers.phrases import amount, listed, percent, the
from findep.answers.record import MORE_HISTORY
from findep.outputs.terminal import Column, Printer, words
from loaders.sql import NamedRow

PARTNERS = 3
YEARS = 5

_NAMES = {channel.name: channel.subject.capitalize() for channel in CHANNELS}
_ROUTES = {
    "exports": "exports to",
    "upstream": "funding from the banks of",
    "downstream": "its banks' claims on",
}
# Off-balance-sheet items are published for some quarters only, and would break the series.
_OVER_TIME = {
    "upstream": ("exposure_usd_mn", "Lenders"),
    "downstream": ("on_balance_usd_mn", "Borrowers"),
}


def _amount(title: str, field: str) -> Column:
    return Column(title, field, lambda row: amount(row[field]))


_TOTALS = [
    words("Through", "through"),
    Column("Period", "period"),
    _amount("USD mn", "exposure_usd_mn"),
    Column("Weighted, of GDP", "indicator", "{:.3%}"),
    Column("Covered", "risk_coverage", lambda row: percent(row["risk_coverage"])),
]
_PARTNERS = [
    words("Through", "through"),
    words("Partner", "name"),
    _amount("USD mn", "exposure_usd_mn"),
    Column("Probability", "crisis_probability", "{:.1%}"),
    _amount("Weighted", "at_risk_usd_mn"),
]


def main_routes(reaches: NamedRow, year: int) -> str | None:
    """A sentence on the partner that weighs most in each main channel, unless that is of old."""
    routes, is_partial = [], False
    for channel in reaches["channels"]:
        route, own_year = _ROUTES.get(channel["channel"]), int(channel["period"][:4])
        partners = channel["partners"]
        if route and own_year >= year - 1 and partners and partners[0]["at_risk_usd_mn"]:
            when = "" if own_year == year else f" (in {own_year})"
            routes.append(f"{route} {the(partners[0]['name'])}{when}")
            is_partial |= bool(
                channel["has_low_risk_coverage"] or channel.get("has_missing_partners")
            )
    if not routes:
        return None
    limit = ", though some partners lack data" if is_partial else ""
    return (
        "Weighing each partner by its chance of a crisis, it is most exposed through "
        f"{listed(routes)}{limit}. This shows exposure, and is no forecast."
    )


def print_contagion(printer: Printer, story: NamedRow) -> None:
    """Print the section of `findep explain`, but for its warnings."""
    if past := story["record"]:
        printer.say(*filter(None, [past["split"], past["funding"]]))
        if past["no_range_reason"] == "too little history":
            printer.say(f"That takes {MORE_HISTORY}: `findep fetch bis-cbs` gets them.")
        printer.say(BY_HEAD_OFFICE, "")
    print_exposures(printer, story["contagion"])
    if story["contagion"]["channels"]:
        printer.say(story["foresight"], "")


def print_exposures(printer: Printer, reaches: NamedRow) -> None:
    """Print the answer of `findep.answers.contagion.reaches`, but for its warnings."""
    if not (channels := reaches["channels"]):
        printer.say("No trade or consolidated bank claims are loaded for it up to this year.", "")
        return
    totals = [channel | {"through": _NAMES[channel["channel"]]} for channel in channels]
    printer.show(totals, _TOTALS, "What reaches it through trade and banks")
    for row in totals:
        if (share := row.get("indicator_tier1")) is not None:
            printer.say(f"Its banks' expected loss abroad is {share:.2%} of their capital.", "")
    partners = [
        partner | {"through": "" if place else channel["through"]}
        for channel in totals
        for place, partner in enumerate(channel["partners"][:PARTNERS])
    ]
    printer.show(partners, _PARTNERS, "The partners that matter most")
    printer.say(
        "Weighted is the amount times the partner's crisis probability and, for its banks' "
        "exposure abroad, the loss given default. Covered is the share that has those.",
        *filter(None, [reaches["probability_note"]]),
        "",
    )
    series = [(each, year_ends(each)) for each in totals if each["channel"] in _OVER_TIME]
    if series := [(channel, rows) for channel, rows in series if len(rows) > 1]:
        for channel, rows in series:
            _print_over_time(printer, channel, rows)
        printer.say(
            "Like for like is the growth over four quarters, among partners with data at both "
            "ends. A partner that enters or leaves the data need not have lent or withdrawn.",
            "",
        )


def year_ends(channel: NamedRow) -> list[NamedRow]:
    """The last quarter of recent years. `breaks` tells those since the row before."""
    past = (row for row in channel["history"] if row["period"] <= channel["period"])
    years = [list(rows) for _, rows in groupby(past, lambda row: row["period"][:4])][-YEARS:]
    told = [
        [f"{row['period']}: {row['coverage_break']}" for row in rows if row["coverage_break"]]
        for rows in years
    ]
    return [rows[-1] | {"breaks": each} for rows, each in zip(years, told, strict=True)]


def _print_over_time(printer: Printer, channel: NamedRow, rows: list[NamedRow]) -> None:
    field, partners = _OVER_TIME[channel["channel"]]
    columns = [
        Column("Period", "period"),
        _amount("USD mn", field),
        Column(partners, "partner_count"),
        Column("Like for like", "like_for_like_growth", "{:+z.1%}"),
        Column("Break", "breaks", lambda row: "yes" if row["breaks"] else "", is_text=True),
    ]
    printer.show(rows, columns, f"{channel['through']}, over time")
    if breaks := [f"Break in {text}." for row in rows for text in row["breaks"]]:
        printer.say(*breaks, "")
