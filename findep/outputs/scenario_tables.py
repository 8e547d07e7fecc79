"""How scenarios, triggers and breaking points look in a terminal."""

from findep.answers.scenario_story import Story
from findep.outputs.terminal import AMOUNT, PERCENT, Column, Format, Printer, words
from loaders.sql import NamedRow

_ROWS = 25


def _outcome(row: NamedRow) -> str:
    if not row["can_react"]:
        return "cannot react"
    if row["has_failed"]:
        return f"fails in round {row['failure_round']}" if row["failure_round"] else "made to fail"
    reasons = {"capital": "short of capital", "funding": "loses funding"}
    return reasons.get(row["cut_reason"], "holds")


def _band(row: NamedRow) -> str:
    band = "none" if row["no_band_reason"] else f"{row['cut_low']:z.0%} to {row['cut_high']:z.0%}"
    return band + " *" * bool(row["is_beyond_record"])


_COUNTRY = Column("Country", "name", lambda row: f"{row['country_code']} {row['name']}", True)
_CUT = Column("Credit cut", "credit_cut_usd_mn", AMOUNT)
_SHED = Column("Sheds", "deleveraging", PERCENT)
_CAPITAL = Column("Capital left", "capital_usd_mn", AMOUNT)
_SOLD = Column("Assets sold", "assets_sold_usd_mn", AMOUNT)
_SHORTFALL = Column("Capital shortfall", "capital_shortfall_usd_mn", AMOUNT)
_FAILED = words("Failed", "failed_lenders")
_VIEWS = {
    "borrower": [
        *(_COUNTRY, _CUT),
        Column("Of GDP", "credit_cut_to_gdp", PERCENT),
        Column("Of claims", "credit_cut_to_claims", PERCENT),
        Column("Band", "credit_cut_to_claims", _band, is_text=True),
        Column("Can react", "reacting_share", "{:.0%}"),
    ],
    "lender": [
        _COUNTRY,
        Column("Direct loss", "direct_loss_usd_mn", AMOUNT),
        *(_SOLD, _CAPITAL, _SHED, _CUT, _SHORTFALL),
        Column("Outcome", "can_react", _outcome, is_text=True),
    ],
    "round": [
        *(Column("Round", "round"), words("Lender", "country_code"), _SOLD, _CAPITAL, _SHED),
        Column("Failed", "has_failed", lambda row: "yes" * row["has_failed"], is_text=True),
    ],
}


def print_scenario(
    printer: Printer, title: str, by: str, rows: list[NamedRow], story: Story
) -> None:
    """People are told what happens first, and their table has only the borrowers that are hit."""
    if printer.format is not Format.table:
        printer.show(rows, _VIEWS[by])
        printer.say(*story.events)
        return
    printer.say(f"{title} on the claims of {story.period}", "", *story.events, "")
    if by == "borrower":
        rows = [row for row in rows if row["credit_cut_usd_mn"]]
    if rows:
        limit = _ROWS if by == "borrower" else 0
        printer.show(rows, _VIEWS[by], f"By {by}, in USD millions", limit=limit)
    if rows and by == "borrower":
        printer.say(
            "Can react is the share of the claims on it whose lenders have capital figures."
            + " * marks a cut beyond the record." * any(r["is_beyond_record"] for r in rows[:_ROWS])
        )


def print_named(printer: Printer, rows: list[NamedRow]) -> None:
    columns = [words("Name", "scenario"), words("Title", "title"), words("Period", "period")]
    printer.show(rows, [*columns, _CUT, _FAILED], "Named scenarios, in USD millions")


def print_triggers(printer: Printer, rows: list[NamedRow]) -> None:
    columns = [
        _COUNTRY,
        Column("Contagion", "contagion_index", PERCENT),
        Column("Vulnerability", "vulnerability_index", PERCENT),
        Column("Failures", "failures_caused"),
        *(_CUT, _SHORTFALL._replace(title="Shortfall")),
    ]
    title = f"Each banking system fails in turn, on the claims of {rows[0]['period']}"
    printer.show(rows, columns, f"{title}, in USD millions")
    if printer.format is Format.table:
        printer.say(
            "Contagion is the share of the others' capital that its failure destroys. "
            "Vulnerability is the share of its own that another's failure destroys, on average. "
            "Failures counts the other systems that it brings down, and Shortfall is the capital "
            "that would restore them all to the minimum. `--fail COUNTRY` follows one failure."
        )


def print_breaking_points(printer: Printer, rows: list[NamedRow]) -> None:
    """A table for people leaves out the pairs too small to make the lender deleverage."""
    columns = [
        _COUNTRY._replace(title="Lender"),
        words("Borrower", "borrower_name"),
        Column("Exposure", "exposure_usd_mn", AMOUNT),
        Column("Deleverages above", "loss_rate_to_minimum", PERCENT),
        Column("Fails at", "loss_rate_to_failure", PERCENT),
    ]
    when = f" in {rows[0]['period']}" if rows else ""
    if printer.format is Format.table:
        rows = [row for row in rows if row["loss_rate_to_minimum"] is not None]
    title = f"The loss on one borrower that a lender can bear{when}, before any second round"
    printer.show(rows, columns, f"{title}. Exposures are in USD millions", limit=_ROWS)
