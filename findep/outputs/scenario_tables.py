"""How scenarios, triggers and breaking points look in a terminal."""

from collections.abc import Iterator
from string import ascii_uppercase

from findep.answers.scenario_answer import Answer, Run
from findep.answers.scenario_story import INDEXES, UNSEEN
from findep.outputs.terminal import AMOUNT, PERCENT, Column, Format, Printer, words
from loaders.sql import NamedRow

_ROWS = 25
_KNOWN_LOSS = "For a lender without capital figures, the loss is only the part that is known."
_UNSEEN = f"{UNSEEN} --fill-missing-pairs counts them in."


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


def _published_cut(row: NamedRow) -> str:
    """The column is never null, but where no claim is published its 0 says nothing."""
    is_unknown = "claims_usd_mn" in row and row["claims_usd_mn"] is None
    return "–" if is_unknown else Column("", "credit_cut_usd_mn", AMOUNT).text(row)


_CUT = Column("Credit cut", "credit_cut_usd_mn", _published_cut)
_UNSEEN_CUT = Column("Unseen", "unseen_cut_usd_mn", AMOUNT)
_UNSEEN_LOSS = Column("Unseen", "unseen_total_loss_usd_mn", AMOUNT)
_SHED = Column("Sheds", "deleveraging", PERCENT)
_CAPITAL = Column("Capital left", "capital_usd_mn", AMOUNT)
_SOLD = Column("Assets sold", "assets_sold_usd_mn", AMOUNT)
_SHORTFALL = Column("Capital shortfall", "capital_shortfall_usd_mn", AMOUNT)
_FAILED = words("Failed", "failed_lenders")
_TOTALS = [
    Column("Loss on foreign claims", "direct_loss_usd_mn", AMOUNT),
    Column("Loss on home assets", "home_loss_usd_mn", AMOUNT),
    Column("Loss on failed banks", "failed_bank_loss_usd_mn", AMOUNT),
    Column("Loss in fire sales", "fire_sale_loss_usd_mn", AMOUNT),
    *(_UNSEEN_LOSS._replace(title="Unseen loss"), _SHORTFALL),
    *(_CUT, _UNSEEN_CUT._replace(title="Unseen cut")),
]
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


def print_answer(printer: Printer, answer: Answer, *, all_warnings: bool) -> None:
    if len(answer.runs) > 1:
        _print_side_by_side(printer, answer)
    elif answer.runs:
        _print_scenario(printer, answer.runs[0], answer.by)
        printer.say(*answer.runs[0].band_notes)
    else:
        overviews = {"list": _print_named, "triggers": _print_triggers}
        overviews.get(answer.kind, _print_breaking_points)(printer, answer.rows)
    printer.warn(answer.cautions, answer.notices, is_all=all_warnings)


def _print_scenario(printer: Printer, run: Run, by: str) -> None:
    """People are told what happens first, and their table has only the borrowers that are hit."""
    if printer.format is not Format.table:
        printer.show(run.rows, _VIEWS[by])
        printer.say(*run.story.events)
        return
    printer.say(run.title, "", *run.story.events, "")
    if not (rows := _largest_first(run.rows, by)):
        return
    limit = _ROWS if by == "borrower" else 0
    columns = _with_use(_VIEWS[by], rows)
    printer.show(rows, columns, f"By {by}, in USD millions", limit=limit)
    if _UNSEEN_CUT in columns or _UNSEEN_LOSS in columns:
        printer.say(_UNSEEN)
    if by == "lender" and any(row["loss_usd_mn"] is None for row in rows):
        printer.say(_KNOWN_LOSS)
    if by == "borrower":
        is_marked = any(row["is_beyond_record"] for row in rows[:_ROWS])
        printer.say(
            "Can react is the share of the claims on it whose lenders have capital figures."
            + (" * marks a cut beyond the record." if is_marked else "")
        )


def _print_side_by_side(printer: Printer, answer: Answer) -> None:
    runs, long = answer.runs, [words("Scenario", "scenario"), *_VIEWS[answer.by]]
    if printer.format is not Format.table:
        printer.show(answer.rows, long)
        printer.say(*(f"{run.name}: {event}" for run in runs for event in run.story.events))
        return
    letters = [ascii_uppercase[i] if i < len(ascii_uppercase) else str(i) for i in range(len(runs))]
    named = dict(zip(letters, runs, strict=True))
    printer.say(*(f"{letter} is {run.name}. {run.title}." for letter, run in named.items()), "")
    columns = [words("", "measure"), *(Column(letter, letter) for letter in named)]
    printer.show(list(_totals(named, answer.settings)), columns, "In all, in USD millions")
    if answer.by == "round":
        printer.show(answer.rows, long, "By round, in USD millions")
    else:
        _print_countries(printer, named, answer.by)


def _totals(runs: dict[str, Run], settings: dict[str, NamedRow]) -> Iterator[NamedRow]:
    """A row for each assumption in which the scenarios differ, and for each result."""
    used = {letter: settings[run.name] for letter, run in runs.items()}
    for key in next(iter(used.values())):
        cells = {letter: _as_given(each[key]) for letter, each in used.items()}
        if len(set(cells.values())) > 1:
            yield {"measure": f"Assumed: {key.replace('_', ' ')}", **cells}
    for column in _TOTALS:
        yield {"measure": column.title} | {k: column.text(run.totals) for k, run in runs.items()}
    yield {"measure": "Systems that fail"} | {
        letter: run.totals["failed_lenders"] or ("none known" if run.totals["rounds"] else None)
        for letter, run in runs.items()
    }


def _as_given(value: object) -> str:
    return f"{value:g}" if isinstance(value, float) else str("none" if value is None else value)


def _print_countries(printer: Printer, runs: dict[str, Run], by: str) -> None:
    what, measure, unseen, whole = {
        "borrower": ("Credit cut", "credit_cut_usd_mn", "unseen_cut_usd_mn", _whole_cut),
        "lender": ("Loss", "known_loss_usd_mn", "unseen_total_loss_usd_mn", _whole_loss),
    }[by]
    columns = [_COUNTRY, *(Column(letter, letter, AMOUNT) for letter in runs)]
    if len(runs) == 2:
        columns.append(Column("B less A", "difference", "{:+z,.0f}"))
    hidden = [k for k, run in runs.items() if any(row[unseen] for row in run.rows)]
    columns += [Column(f"Unseen in {letter}", f"unseen {letter}", AMOUNT) for letter in hidden]
    if by == "lender":
        columns += [words(f"Outcome in {letter}", f"outcome {letter}") for letter in runs]

    countries: dict[str, NamedRow] = {}
    for letter, run in runs.items():
        is_known = by == "lender" or run.totals["credit_cut_usd_mn"] is not None
        for row in run.rows:
            blank = dict.fromkeys(column.field for column in columns) | {"size": 0}
            wide = countries.setdefault(row["country_code"], blank | row)
            wide[letter] = row[measure] if is_known else None
            wide |= {f"unseen {letter}": row[unseen], "size": max(wide["size"], whole(row))}
            wide[f"outcome {letter}"] = _outcome(row) if by == "lender" else None
    rows = [row for row in countries.values() if row["size"] or by == "lender"]
    for row in rows:
        row["difference"] = None if None in (row["A"], row["B"]) else row["B"] - row["A"]
    if rows:
        rows.sort(key=lambda row: -row["size"])
        limit = _ROWS if by == "borrower" else 0
        printer.show(rows, columns, f"{what} by {by}, in USD millions", limit=limit)
        printer.say(*([_UNSEEN] if hidden else []))
    if by == "lender" and any(row["loss_usd_mn"] is None for row in rows):
        printer.say(_KNOWN_LOSS)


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
    return float(row["known_loss_usd_mn"] + row["unseen_total_loss_usd_mn"])


def _with_use(columns: list[Column], rows: list[NamedRow]) -> list[Column]:
    """Without a column of unseen amounts that has none."""
    empty = [c for c in (_UNSEEN_CUT, _UNSEEN_LOSS) if not any(row.get(c.field) for row in rows)]
    return [column for column in columns if column not in empty]


def _print_named(printer: Printer, rows: list[NamedRow]) -> None:
    columns = [words("Name", "scenario"), words("Title", "title"), words("Period", "period")]
    printer.show(rows, [*columns, _CUT, _FAILED], "Named scenarios, in USD millions")


def _print_triggers(printer: Printer, rows: list[NamedRow]) -> None:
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
            f"{INDEXES} "
            "Failures counts the other systems that it brings down, and Shortfall is the capital "
            "that would restore them all to the minimum. `--fail COUNTRY` follows one failure.",
            *([_UNSEEN] if _UNSEEN_CUT in columns else []),
        )


def _print_breaking_points(printer: Printer, rows: list[NamedRow]) -> None:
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
