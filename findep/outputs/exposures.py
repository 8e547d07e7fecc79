"""Print what reaches a country through trade and banks."""

from findep.answers.phrases import amount, listed, percent, the
from findep.outputs.terminal import Column, Printer, words
from loaders.sql import NamedRow

PARTNERS = 3
YEARS = 5

_NAMES = {
    "exports": "Exports",
    "imports": "Imports",
    "upstream": "Funding from foreign banks",
    "downstream": "Its banks' exposure abroad",
    "emerging_markets": "Its banks in emerging markets",
}
_ROUTES = {
    "exports": "exports to",
    "upstream": "funding from the banks of",
    "downstream": "its banks' claims on",
}


def _amount(title: str, field: str) -> Column:
    return Column(title, field, lambda row: amount(row[field]))


_TOTALS = [
    words("Through", "through"),
    Column("Period", "period"),
    _amount("USD mn", "exposure_usd_mn"),
    Column("At risk, of GDP", "indicator", "{:.3%}"),
    Column("Assessed", "risk_coverage", lambda row: percent(row["risk_coverage"])),
]
_PARTNERS = [
    words("Through", "through"),
    words("Partner", "name"),
    _amount("USD mn", "exposure_usd_mn"),
    Column("Chance", "crisis_probability", "{:.1%}"),
    _amount("At risk", "at_risk_usd_mn"),
]


def main_routes(reaches: NamedRow, year: int) -> str | None:
    """A sentence on the partner with most at risk in each main channel, in or next to `year`."""
    routes = [
        f"{_ROUTES[channel['channel']]} {the(channel['partners'][0]['name'])}"
        for channel in reaches["channels"]
        if channel["channel"] in _ROUTES
        and abs(int(channel["period"][:4]) - year) <= 1
        and channel["partners"]
        and channel["partners"][0]["at_risk_usd_mn"]
    ]
    if not routes:
        return None
    return (
        "Weighing each partner by its chance of a crisis, it has most at risk in "
        f"{listed(routes)}. This shows exposure, and is no forecast."
    )


def print_exposures(printer: Printer, reaches: NamedRow) -> None:
    """Print the answer of `findep.answers.contagion.reaches`, but for its warnings."""
    if not (channels := reaches["channels"]):
        printer.say("No trade or consolidated bank claims are loaded for it.", "")
        return
    totals = [channel | {"through": _NAMES[channel["channel"]]} for channel in channels]
    printer.show(totals, _TOTALS, "What reaches it through trade and banks")
    partners = [
        partner | {"through": "" if place else channel["through"]}
        for channel in totals
        for place, partner in enumerate(channel["partners"][:PARTNERS])
    ]
    printer.show(partners, _PARTNERS, "The partners that matter most")
    printer.say(
        "At risk is the amount times the partner's chance of a crisis and, for its banks'\n"
        "exposure abroad, the loss given default. Assessed is the share that has those.",
        *filter(None, [reaches["probability_note"]]),
        "",
    )
    _print_over_time(printer, {channel["channel"]: channel for channel in channels})


def _print_over_time(printer: Printer, channels: dict[str, NamedRow]) -> None:
    """Bank claims in the last quarter of recent years, with the partners that they cover."""
    # Off-balance-sheet items are published for some quarters only, and would break the series.
    series = {"upstream": "exposure_usd_mn", "downstream": "on_balance_usd_mn"}
    quarters: dict[str, NamedRow] = {}
    for name, field in series.items():
        for row in channels[name]["history"] if name in channels else []:
            if row["period"] <= channels[name]["period"]:
                figures = {name: row[field], f"{name}_partners": row["partner_count"]}
                quarters.setdefault(row["period"], {}).update(figures)
    columns = [Column("Period", "period")]
    if "upstream" in channels:
        columns += [_amount("Funding, mn", "upstream"), Column("Lenders", "upstream_partners")]
    if "downstream" in channels:
        columns += [
            _amount("Claims abroad, mn", "downstream"),
            Column("Borrowers", "downstream_partners"),
        ]
    blank = dict.fromkeys(column.field for column in columns)
    years = {
        period[:4]: blank | quarters[period] | {"period": period} for period in sorted(quarters)
    }
    if len(years) > 1:
        printer.show(list(years.values())[-YEARS:], columns, "Through banks, over time")
