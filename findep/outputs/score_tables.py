"""How the rankings look in a terminal."""

from collections.abc import Callable, Sequence

from findep.answers.phrases import KINDS, about_seen, percent
from findep.answers.ranking import Ranking
from findep.answers.ranking_cautions import THIN
from findep.outputs.terminal import SCORE, Column, Format, Printer
from findep.warehouse.opening import SAMPLE
from loaders.sql import NamedRow


def seen_legend(rows: Sequence[NamedRow], score: str = "score") -> str:
    text = "Debt seen is the share of the country's external debt that the score rests on."
    if any(row["is_narrow"] for row in rows):
        text += " A narrow score sees under a third."
    if any(row[f"{score}_exceeds_debt"] for row in rows):
        text += " Over marks one that sees more than the recorded debt."
    if any(row[f"net_share_in_{score}"] is not None for row in rows):
        text += " Bonds held by banks are in two sources, and the net share counts them once."
    return text


def share_seen(score: str = "score") -> Column:
    def text(row: NamedRow) -> str:
        if row[f"share_in_{score}"] is None:
            return "unknown"
        net = row[f"net_share_in_{score}"]
        mark = ", narrow" if row["is_narrow"] else ", over" if row[f"{score}_exceeds_debt"] else ""
        return about_seen(row, score) + (f" (net {net:,.0%})" if net is not None else "") + mark

    return Column("Debt seen", "year", text, is_text=True)


def _range(template: str) -> Callable[[NamedRow], str]:
    return lambda row: ("*" if row["is_partial"] else "") + template.format_map(row)


_RANK, _PEER_RANK = Column("Rank", "rank"), Column("Rank", "comparable_rank")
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
    _COUNTRY,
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
    share_seen("broad_score"),
]
_PEERS = {
    "states with public loans": "States whose government's lenders are known",
    "states without public loans": "Other states, whose broad score equals the score",
    "territories": "Territories, which often owe their parent state",
}


def print_answer(
    printer: Printer, told: Ranking, *, channels: bool = False, all_warnings: bool = False
) -> None:
    rows, broad, is_world = told.rows, told.settings["broad"], told.settings["all_countries"]
    if printer.format is Format.table:
        measure = "by the broad score" if broad else "(ISI v0.1)"
        scope = told.settings.get("group_name", "all countries" if is_world else "EU-27")
        origin = f" ({SAMPLE})" if rows[0]["data_origin"] == SAMPLE else ""
        printer.say(f"Financial dependency {measure}, {scope}, {told.settings['year']}{origin}")
        if broad:
            _print_broad_scores(printer, rows, is_world)
        else:
            _print_scores(
                printer, rows, is_world, is_eu=not is_world and "group" not in told.settings
            )
        if channels:
            _print_channels(printer, rows)
    else:
        printer.show(rows, [])
    # `findep build` prints this too, and has no such option.
    how = f"Give `findep scores{' --broad' if broad else ''}` the option --all-warnings"
    printer.warn(told.caveats, told.always, is_all=all_warnings, how=how)


def _print_scores(printer: Printer, rows: Sequence[NamedRow], is_world: bool, is_eu: bool) -> None:
    # The range of ranks is among EU members, so it would mislead beside any other rank.
    columns = [column for column in COLUMNS if is_eu or column is not _RANKS]
    groups = {"": [row for row in rows if not row["lacks_a_channel"]]} | {
        f"One channel only, in a year that has two: {KINDS[channel]}": [
            row for row in rows if row["lacks_a_channel"] and row["basis"].startswith(channel)
        ]
        for channel in ("banking", "portfolio")
    }
    _print_groups(printer, rows, groups, columns, among_peers=is_world)
    printer.say(
        "A score runs from 0, for many small creditor countries, to 1, for a single one. The "
        "bounds allow for bank claims and securities whose holder is unnamed.",
        seen_legend(rows),
    )
    if any(row["is_partial"] for row in rows):
        printer.say("* Partial: the unnamed amount is known in one channel only.")
    if {row["rank_best"] is None for row in rows} == {True, False} and _RANKS in columns:
        printer.say("In others' ranges of ranks, a country without bounds stays at its score.")


def _print_channels(printer: Printer, rows: Sequence[NamedRow]) -> None:
    title = "Each channel's own concentration, and the share of it that has a named holder"
    printer.say("")
    printer.show(rows, _BY_CHANNEL, title)


def _print_broad_scores(printer: Printer, rows: Sequence[NamedRow], is_world: bool) -> None:
    groups = {
        title: [row for row in rows if row["peer_group"] == peers]
        for peers, title in _PEERS.items()
    }
    _print_groups(printer, rows, groups, BROAD_COLUMNS, among_peers=is_world)
    printer.say(
        "The broad score is from bank claims (B), debt securities (S) and other countries' loans "
        "to the government (L). It runs from 0, for many small creditor countries, to 1, for a "
        "single one. Multilateral lenders are not countries, and stay out. Largest is the main "
        "creditor country, with its share of what the broad score sees.",
        seen_legend(rows, "broad_score"),
    )


def _print_groups(
    printer: Printer,
    rows: Sequence[NamedRow],
    groups: dict[str, list[NamedRow]],
    columns: Sequence[Column],
    *,
    among_peers: bool,
) -> None:
    """A table for each group of scores that can be compared, and a last one for the thin."""
    tables = {title: [r for r in group if not r["is_thin"]] for title, group in groups.items()}
    tables[f"Thin scores: {THIN}"] = [row for row in rows if row["is_thin"]]
    shown = {title: group for title, group in tables.items() if group}
    for title, group in shown.items():
        printer.show(group, [_PEER_RANK, *columns[1:]] if among_peers else columns, title)
    if len(shown) > 1 and among_peers:
        printer.say("Each table is ranked by itself, as its scores do not compare with another's.")
    elif len(shown) > 1:
        printer.say(f"Ranks count all {len(rows)} countries, whichever table they are in.")
