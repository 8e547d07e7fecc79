"""How a country looks in a terminal: on one screen, or section by section."""

from collections.abc import Callable, Sequence
from enum import StrEnum

from findep.answers.caveats import Caveat
from findep.answers.explanation import Explanation
from findep.answers.phrases import amount, movers, percent
from findep.outputs.exposures import main_routes, print_contagion
from findep.outputs.score_tables import seen_legend, share_seen
from findep.outputs.terminal import AMOUNT, PERCENT, SCORE, Column, Printer, words
from loaders.sql import NamedRow


class Section(StrEnum):
    creditors = "creditors"
    score = "score"
    history = "history"
    contagion = "contagion"


def _holding(title: str, field: str) -> Column:
    """Lenders to governments are all listed. Elsewhere a creditor may only not report."""
    blank = "none" if field == "public_loans_usd_mn" else "no data"
    return Column(title, "name", lambda row: blank if row[field] is None else amount(row[field]))


def _usd(title: str, field: str) -> Column:
    return Column(title, field, lambda row: amount(row[field]))


_CREDITOR = Column("Creditor", "name", lambda row: f"{row['creditor_code']} {row['name']}", True)
_HOLDINGS = {
    "banking_usd_mn": "Bank claims",
    "portfolio_usd_mn": "Securities",
    "public_loans_usd_mn": "Loans to govt",
}
_GROWTH_STATUS = {"compared": "", "left": "left the data", "entered": "entered the data"}
_PUBLIC = [
    words("Lender", "creditor_name"),
    words("Kind", "creditor_kind"),
    _usd("USD mn", "total_usd_mn"),
    Column("Share", "share", lambda row: percent(row["share"])),
]
PARTS_OF_SCORE = [
    _CREDITOR,
    Column("USD mn", "position_usd_mn", AMOUNT),
    Column("Banking", "banking_share", PERCENT),
    Column("Portfolio", "portfolio_share", PERCENT),
    Column("Part of score", "score_part", SCORE),
    Column("Share of score", "share_of_score", PERCENT),
]
_CHANNELS = [
    words("Channel", "channel"),
    Column("HHI", "hhi", SCORE),
    Column("Creditors", "creditor_count"),
    Column("Effective", "effective_creditors", "{:.1f}"),
    Column("Named, mn", "identified_usd_mn", AMOUNT),
    Column("Unnamed, mn", "unattributed_usd_mn", AMOUNT),
    Column("Named", "coverage_ratio", lambda row: _coverage(row)),
    Column("Blank", "missing_cells"),
]
_MISSING = [
    _CREDITOR,
    words("Channel", "dataset"),
    _usd("Nearest figure, mn", "nearest_usd_mn"),
    Column("From", "nearest_period"),
]
_BASIS = Column("Channels", "basis", lambda row: row["basis"].removesuffix("_only"), is_text=True)
_VARIANTS = [
    words("Variant", "variant"),
    Column("Score", "score", SCORE),
    Column("EU rank", "rank", lambda row: f"{row['rank']} of {row['ranked_among']}"),
    _BASIS,
    Column("Note", "variant", lambda row: _variant_note(row), is_text=True),
]
_SIGNED = "{:+z.3f}"
_HISTORY = [
    Column("Year", "year"),
    Column("Score", "score", SCORE),
    share_seen(),
    _BASIS,
    Column("Comparable", "is_comparable", lambda row: "yes" if row["is_comparable"] else "no"),
]
_CHANGES = [
    Column("Year", "year"),
    Column("Change", "score_change", _SIGNED),
    Column("Same creditors", "shift_effect", _SIGNED),
    Column("Entries and exits", "creditor_set_effect", _SIGNED),
    Column("Mix of channels", "channel_mix_effect", _SIGNED),
]


def print_one_screen(printer: Printer, told: Explanation) -> None:
    summary, story = told.summary, told.story
    _print_holders(printer, told)
    routes = main_routes(story["contagion"], story["year"])
    for paragraph in filter(
        None, [*summary.growth, *summary.reserves, *summary.concentration, routes]
    ):
        printer.say(paragraph, "")


def print_sections(printer: Printer, told: Explanation, chosen: Sequence[Section]) -> None:
    for section in chosen:
        _SECTIONS[section](printer, told)


def caveats_of(told: Explanation, chosen: Sequence[Section]) -> list[Caveat]:
    """Those about these sections. The others would only distract."""
    on_contagion = told.story["contagion"]["warnings"]
    return [
        caveat
        for caveat in told.caveats
        if any((caveat in on_contagion) == (each is Section.contagion) for each in chosen)
    ]


def _print_holders(printer: Printer, told: Explanation) -> None:
    printer.say(*told.summary.holders)
    if holders := told.story["holders"]:
        title = "Share of the debt" if holders[0]["is_share_of_debt"] else "Share of named claims"
        share = Column(title, "share", lambda row: percent(row["share"]))
        printer.show(holders, [words("Holder", "holder"), _usd("USD mn", "held_usd_mn"), share])
    for paragraph in told.summary.total:
        printer.say(paragraph, "")


def _holdings(creditors: Sequence[NamedRow]) -> list[Column]:
    """A column for each channel that the country has."""
    return [
        words("USD millions", "name"),
        *(
            _holding(title, field)
            for field, title in _HOLDINGS.items()
            if any(row[field] is not None for row in creditors)
        ),
        _usd("Total", "total_usd_mn"),
    ]


def _growth(first: NamedRow) -> list[Column]:
    return [
        words("USD millions", "name"),
        _usd(str(first["base_year"]), "before_usd_mn"),
        _usd(str(first["year"]), "now_usd_mn"),
        Column("Change", "change_usd_mn", "{:+z,.0f}"),
        Column("Note", "status", lambda row: _GROWTH_STATUS[row["status"]], is_text=True),
    ]


def _coverage(row: NamedRow) -> str:
    """A range, where missing holders may lower it."""
    ends = [percent(row[field]) for field in ("least_coverage_ratio", "coverage_ratio")]
    return " to ".join(dict.fromkeys(ends))


def _print_creditors(printer: Printer, told: Explanation) -> None:
    story = told.story
    _print_holders(printer, told)
    if not told.summary.holders:
        printer.say(*told.summary.concentration, "")
    if growth := story["growth"]:
        printer.say(*told.summary.growth)
        printer.show(growth, _growth(growth[0]), limit=5, whole="json")
    for paragraph in told.summary.reserves:
        printer.say(paragraph, "")
    if creditors := story["broad_creditors"]:
        title = "Each creditor country, by where its lenders reside"
        printer.show(creditors, _holdings(creditors), title, limit=15, whole="json")
    if story["public_creditors"]:
        title = "Who lends to its government, apart from the IMF"
        printer.show(story["public_creditors"], _PUBLIC, title, limit=10, whole="json")


def _print_score(printer: Printer, told: Explanation) -> None:
    story, summary = told.story, told.summary
    printer.say(*summary.concentration, *summary.score, *summary.bounds, "")
    if story["creditors"]:
        printer.show(story["creditors"], PARTS_OF_SCORE, "Who makes up the score", limit=10)
    if non_eu := story["non_eu"]:
        printer.say(
            f"Creditors outside today's EU-27 hold {percent(non_eu['non_eu_share'])} of what the "
            f"score sees. Among them alone the score is {non_eu['non_eu_score']:.3f}.",
            "",
        )
    if story["channels"]:
        printer.show(story["channels"], _CHANNELS, "What is known, and what is missing")
        printer.say(
            "HHI, the Herfindahl-Hirschman index, is the sum of the creditors' squared shares. "
            "Effective is the number of equal creditors that would give the same. Blank counts "
            "the figures that were published without a value. The lower end of a range of Named "
            "allows for holders that are missing.",
            "",
        )
    if story["missing"]:
        title = "Who is missing: they report on others this year, and on it in another"
        printer.show(story["missing"], _MISSING, title, limit=5, whole="json")
    if (score := story["score"]) and story["sensitivity"]:
        baseline = score | {"variant": "v0.1", "filled_share": 0, "claims_period": None}
        columns = [column for column in _VARIANTS if score["is_eu27"] or column.field != "rank"]
        printer.show([baseline, *story["sensitivity"]], columns, "How it holds under other methods")


def _variant_note(row: NamedRow) -> str:
    notes = [
        row["filled_share"] and f"{percent(row['filled_share'])} filled in",
        row["claims_period"] and f"claims of {row['claims_period']}",
        row["is_thin"] and "thin",
    ]
    return ", ".join(filter(None, notes))


def _print_history(printer: Printer, told: Explanation) -> None:
    if not (history := told.story["history"]):
        printer.say("It has no dependency score in any year.", "")
        return
    for paragraph in told.summary.change:
        printer.say(paragraph, "")
    printer.show(history, _HISTORY, "The score over time")
    printer.say(seen_legend(history), "")
    if changes := [row for row in history if row["score_change"] is not None]:
        printer.show(changes, _CHANGES, "What changed: each year's change, and its three causes")
    notes = [f"{row['year']}: {'; '.join(who)}." for row in history if (who := movers(row))]
    if thin := [str(row["year"]) for row in history if row["is_thin"]]:
        notes.append(f"The score is thin in {', '.join(thin)}.")
    if notes:
        printer.say(*notes, "")


_SECTIONS: dict[Section, Callable[[Printer, Explanation], None]] = {
    Section.creditors: _print_creditors,
    Section.score: _print_score,
    Section.history: _print_history,
    Section.contagion: lambda printer, told: print_contagion(printer, told.story),
}
