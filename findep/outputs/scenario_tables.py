"""How scenarios, triggers and breaking points look in a terminal."""

from findep.answers.scenario_story import Story
from findep.outputs.terminal import AMOUNT, PERCENT, Column, Format, Printer, words
from loaders.sql import NamedRow

_ROWS = 25
_UNSEEN = (
    "Unseen is what claims that are not published would add, at their amounts in the nearest "
    "quarter that has them. --fill-missing-pairs counts them in."
)


def _outcome(row: NamedRow) -> str:
    if not row["can_react"]:
        return "cannot react"
    if row["has_failed"]:
        return f"fails in round {row['failure_round']}" if row["failure_round"] else "made to fail"
    reasons = {"capital": "short of capital", "funding": "loses funding"}
    holds = "holds, on published claims" if row["has_large_unseen_loss"] else "holds"
    return reasons.get(row["cut_reason"], holds)


def _band(row: NamedRow) -> str:
    band = "none" if row["no_band_reason"] else f"{row['cut_low']:z.0%} to {row['cut_high']:z.0%}"
    return f"{band} *" if row["is_beyond_record"] else band


_COUNTRY = Column("Country", "name", lambda row: f"{row['country_code']} {row['name']}", True)
_CUT = Column("Credit cut", "credit_cut_usd_mn", AMOUNT)
_UNSEEN_CUT = Column("Unseen", "unseen_cut_usd_mn", AMOUNT)
_UNSEEN_LOSS = Column("Unseen", "unseen_loss_usd_mn", AMOUNT)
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
        _UNSEEN_CUT,
    ],
    "lender": [
        _COUNTRY,
        Column("Loss", "known_loss_usd_mn", AMOUNT),
        *(_UNSEEN_LOSS, _SOLD, _CAPITAL, _SHED, _CUT, _SHORTFALL),
        Column("Outcome", "can_react", _outcome, is_text=True),
    ],
    "round": [
        *(Column("Round", "round"), words("Lender", "country_code"), _SOLD, _CAPITAL, _SHED),
        Column(
            "Failed", "has_failed", lambda row: "yes" if row["has_failed"] else "", is_text=True
        ),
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
    if not (rows := _largest_first(rows, by)):
        return
    limit = _ROWS if by == "borrower" else 0
    columns = _with_use(_VIEWS[by], rows)
    printer.show(rows, columns, f"By {by}, in USD millions", limit=limit)
    if _UNSEEN_CUT in columns or _UNSEEN_LOSS in columns:
        printer.say(_UNSEEN)
    if by == "lender" and any(row["loss_usd_mn"] is None for row in rows):
        printer.say("For a lender without capital figures, Loss is only the part that is known.")
    if by == "borrower":
        is_marked = any(row["is_beyond_record"] for row in rows[:_ROWS])
        printer.say(
            "Can react is the share of the claims on it whose lenders have capital figures."
            + (" * marks a cut beyond the record." if is_marked else "")
        )


def _largest_first(rows: list[NamedRow], by: str) -> list[NamedRow]:
    """What is unseen counts towards a row's place. Borrowers that lose nothing are left out."""
    if by == "borrower":
        return sorted(filter(_whole_cut, rows), key=_whole_cut, reverse=True)
    if by == "lender":
        return sorted(rows, key=_whole_loss, reverse=True)
    return rows


def _whole_cut(row: NamedRow) -> float:
    return float(row["credit_cut_usd_mn"] + row["unseen_cut_usd_mn"])


def _whole_loss(row: NamedRow) -> float:
    return float(row["known_loss_usd_mn"] + row["unseen_loss_usd_mn"])


def _with_use(columns: list[Column], rows: list[NamedRow]) -> list[Column]:
    """Without a column of unseen amounts that has none."""
    empty = [c for c in (_UNSEEN_CUT, _UNSEEN_LOSS) if not any(row.get(c.field) for row in rows)]
    return [column for column in columns if column not in empty]


def print_named(printer: Printer, rows: list[NamedRow]) -> None:
    columns = [words("Name", "scenario"), words("Title", "title"), words("Period", "period")]
    printer.show(rows, [*columns, _CUT, _FAILED], "Named scenarios, in USD millions")


def print_triggers(printer: Printer, rows: list[NamedRow]) -> None:
    columns = [
        _COUNTRY,
        Column("Contagion", "contagion_index", PERCENT),
        Column("Vulnerability", "vulnerability_index", PERCENT),
        Column("Failures", "failures_caused"),
        *(_CUT, _UNSEEN_CUT, _SHORTFALL._replace(title="Shortfall")),
    ]
    columns = _with_use(columns, rows)
    title = f"Each banking system fails in turn, on the claims of {rows[0]['period']}"
    printer.show(rows, columns, f"{title}, in USD millions")
    if printer.format is Format.table:
        printer.say(
            "Contagion is the share of the others' capital that its failure destroys. "
            "Vulnerability is the share of its own that another's failure destroys, on average. "
            "Failures counts the other systems that it brings down, and Shortfall is the capital "
            "that would restore them all to the minimum. `--fail COUNTRY` follows one failure.",
            *([_UNSEEN] if _UNSEEN_CUT in columns else []),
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
