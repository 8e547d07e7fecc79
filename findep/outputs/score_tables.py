"""How the rankings look in a terminal."""

from collections.abc import Callable, Sequence

from findep.answers.phrases import about, percent
from findep.answers.ranking import THIN
from findep.outputs.terminal import SCORE, Column, Printer
from loaders.sql import NamedRow


def seen_legend(rows: Sequence[NamedRow], field: str = "share_in_score") -> str:
    text = "Debt seen is the share of the country's external debt that the score rests on."
    if any(row["is_narrow"] for row in rows):
        text += " A narrow score sees under a third."
    if any((row[field] or 0) > 1 for row in rows):
        text += " Over marks one that sees more than the recorded debt."
    if any(row[f"net_{field}"] is not None for row in rows):
        text += " Bonds held by banks are in two sources, and the net share counts them once."
    return text


def share_seen(field: str = "share_in_score") -> Column:
    def text(row: NamedRow) -> str:
        if (share := row[field]) is None:
            return "unknown"
        net = row[f"net_{field}"]
        mark = ", narrow" if row["is_narrow"] else ", over" * (share > 1)
        return about(share) + (f" (net {net:,.0%})" if net is not None else "") + mark

    return Column("Debt seen", "year", text, is_text=True)


def _range(template: str) -> Callable[[NamedRow], str]:
    return lambda row: "*" * row["is_partial"] + template.format_map(row)


_RANK = Column("Rank", "rank")
_COUNTRY = Column("Country", "name", lambda row: f"{row['country_code']} {row['name']}", True)
_RANKS = Column("Ranks", "rank_best", _range("{rank_best}–{rank_worst}"))
COLUMNS = [
    *(_RANK, _COUNTRY),
    Column("Score", "score", SCORE),
    Column("Bounds", "score_low", _range("{score_low:.3f}–{score_high:.3f}")),
    _RANKS,
    share_seen(),
]
_BY_CHANNEL = [
    *(_RANK, _COUNTRY),
    Column("Banks", "banking_hhi", SCORE),
    Column("named", "banking_coverage", "{:.0%}"),
    Column("Securities", "portfolio_hhi", SCORE),
    Column("named", "portfolio_coverage", "{:.0%}"),
]
_LETTERS = {"banking": "B", "portfolio": "S", "public_loans": "L"}
BROAD_COLUMNS = [
    *(_RANK, _COUNTRY),
    Column("Broad", "broad_score", SCORE),
    Column(
        "Largest",
        "top_creditor_code",
        lambda row: f"{row['top_creditor_code']} {percent(row['top_creditor_share'])}",
        is_text=True,
    ),
    Column(
        "From",
        "channels",
        lambda row: "".join(_LETTERS[name] for name in row["channels"].split(", ")),
        is_text=True,
    ),
    share_seen("share_in_broad_score"),
]


def print_scores(printer: Printer, rows: Sequence[NamedRow], all_countries: bool) -> None:
    # The range of ranks is among EU members, so it would mislead beside a world rank.
    columns = [column for column in COLUMNS if not (all_countries and column is _RANKS)]
    _print_groups(printer, rows, columns, "One channel only, in a year that has two")
    printer.say(
        "A score runs from 0, for many small creditor countries, to 1, for a single one. The "
        "bounds allow for bank claims and securities whose holder is unnamed.",
        seen_legend(rows),
    )
    if any(row["is_partial"] for row in rows):
        printer.say("* Partial: the unnamed amount is known in one channel only.")
    if {row["rank_best"] is None for row in rows} == {True, False} and _RANKS in columns:
        printer.say("In others' ranges of ranks, a country without bounds stays at its score.")


def print_channels(printer: Printer, rows: Sequence[NamedRow]) -> None:
    title = "Each channel's own concentration, and the share of it that has a named holder"
    printer.say("")
    printer.show(rows, _BY_CHANNEL, title)


def print_broad_scores(printer: Printer, rows: Sequence[NamedRow]) -> None:
    # Few countries have all three channels, so a column tells them apart, and not a second table.
    _print_groups(printer, rows, BROAD_COLUMNS, lacking="")
    printer.say(
        "The broad score is from bank claims (B), debt securities (S) and other countries' loans "
        "to the government (L). It runs from 0, for many small creditor countries, to 1, for a "
        "single one. Multilateral lenders are not countries, and stay out. Largest is the main "
        "creditor country, with its share of what the broad score sees.",
        seen_legend(rows, "share_in_broad_score"),
    )


def _print_groups(
    printer: Printer, rows: Sequence[NamedRow], columns: Sequence[Column], lacking: str
) -> None:
    """The ranking, with the scores that should not be set beside the rest in their own tables."""
    solid = [row for row in rows if not row["is_thin"]]
    groups = {
        "": [row for row in solid if not (lacking and row["lacks_a_channel"])],
        **({lacking: [row for row in solid if row["lacks_a_channel"]]} if lacking else {}),
        f"Thin scores: {THIN}": [row for row in rows if row["is_thin"]],
    }
    shown = {title: group for title, group in groups.items() if group}
    for title, group in shown.items():
        printer.show(group, columns, title)
    if len(shown) > 1:
        printer.say(f"Ranks count all {len(rows)} countries, whichever table they are in.")
