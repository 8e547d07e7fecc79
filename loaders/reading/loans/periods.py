"""Keep the rows of one period. Positions of several dates, added up, are no one's network."""

import re
from collections.abc import Hashable
from functools import lru_cache
from typing import NamedTuple

from loaders.errors import UserError, quoted
from loaders.files.workbook import UNCALCULATED
from loaders.reading.loans.headings import named_column
from loaders.reading.loans.lines import Line, Listing, check_calculated, identity, some, tidy_name
from loaders.reading.non_data_rows import totalled
from loaders.values.periods import parse_period
from loaders.values.unit_words import words_of

EVERY_PERIOD = "all"

_YEAR = {"year", "yr", "fy", "jahr", "année", "annee", "año", "anno"}
_QUARTER = {"quarter", "qtr", "quartal", "trimestre"}
_TIME = re.compile(
    rf"(ref|report(ing)?|obs)?({'|'.join(sorted(_YEAR | _QUARTER))}|period|periode|période|date|"
    "datum|fecha|month|week|day|time|timestamp|asof|snapshot|stichtag)(end|quarter|month)?"
)
_DAY = re.compile(r"\s*(\d{4}[-/]\d\d[-/]\d\d|\d\d?[-./]\d\d?[-./]\d{4})(?!\d)")
_YEAR_WITHIN = re.compile(r"(?<![\d.,])(19|20)\d\d(?!\d)|^(FY|Q|H) ?\d")
# A loan's own dates tell loans apart, not states of the network.
_OF_THE_LOAN = {"maturity", "due", "expiry", "start", "origination", "issue", "term", "tenor"}
_OF_THE_LOAN |= {"grace", "settlement", "repayment", "founded"}


class Chosen(NamedTuple):
    lines: list[Line]
    period: str | None
    notes: list[str]


def choose_period(
    listing: Listing, wanted: str | None, column: str | None, *, must_match: bool = True
) -> Chosen:
    """Unless `must_match`, a table with nothing to choose from serves for any period."""
    columns = _period_columns(listing, column, must_match)
    labels = _labels(listing, columns)
    periods: dict[Hashable, str] = {}
    for label in dict.fromkeys(labels):
        if label and totalled(label) is None:
            periods.setdefault(_key(label), label)
    where = some(listing.heading(index) for index in columns)

    if wanted and wanted.casefold() == EVERY_PERIOD and must_match:
        note = f"The {len(periods):,} periods of the column {where} are added up."
        return Chosen(listing.lines, None, [note] if len(periods) > 1 else [])
    if not periods and wanted and must_match:
        raise UserError(
            f"it has no column of periods in which to find {quoted(wanted)}.",
            "Name it with --period-column, or leave out --period.",
        )
    if not must_match and (len(periods) < 2 or _names_stand_once(listing.lines)):
        others = periods.keys() - (_matching(periods, wanted) if wanted else list(periods)[:1])
        loans = f", and the loans are of {wanted}" if wanted else ""
        note = f"Its figures are of {some(periods.values())}{loans}."
        return Chosen(listing.lines, None, [note] if others else [])
    if len(periods) < 2 and not wanted:
        return Chosen(listing.lines, next(iter(periods.values()), None), [])

    listed = [periods[key] for key in sorted(periods, key=lambda key: _order(periods[key]))]
    has = f"the column {where} has {len(listed):,} {'periods' if listed[1:] else 'period'}"
    found = _matching(periods, wanted) if wanted else []
    if len(found) != 1:
        lacking = f", and none is plainly {quoted(wanted)}" if wanted else ""
        adding = f" If the rows are separate loans, --period {EVERY_PERIOD} adds them up."
        example = listed[-1] if " " not in listed[-1] else f'"{listed[-1]}"'
        raise UserError(
            f"{has} ({some(listed, 12)}){lacking}.",
            f"Choose one, as in --period {example}.{adding if must_match else ''}",
        )
    lines = _of_period(listing, labels, found[0], where) if listed[1:] else listing.lines
    note = (
        f"The period is {periods[found[0]]}. "
        f"Rows of other periods are left out: {len(listing.lines) - len(lines):,}."
    )
    return Chosen(lines, periods[found[0]], [note] if listed[1:] else [])


def _names_stand_once(lines: list[Line]) -> bool:
    return len({tuple(map(identity, line.names)) for line in lines}) == len(lines)


def _of_period(listing: Listing, labels: list[str], key: Hashable, where: str) -> list[Line]:
    for line, label in zip(listing.lines, labels, strict=True):
        if not label and all(name and totalled(name) != "" for name in line.names):
            raise UserError(
                f"row {line.number} has no period in the column {where}.", "Fill in every row's."
            )
    return [line for line, label in zip(listing.lines, labels, strict=True) if _key(label) == key]


def _period_columns(listing: Listing, named: str | None, must_exist: bool) -> list[int]:
    if named is not None:
        column = named_column(listing.header, named)
        if column is not None and column in listing.other_columns:
            return [column]
        if must_exist:
            others = some((listing.heading(index) for index in listing.other_columns), 20)
            raise UserError(
                f"it has no column {quoted(named)} for --period-column.",
                f"Besides names and amounts it has {others or 'none'}.",
            )
    words = {index: words_of(listing.heading(index)) for index in listing.other_columns}
    possible = [index for index in words if not _OF_THE_LOAN.intersection(words[index])]
    headed = []
    for index in possible:
        texts = {line.cells[index].strip() for line in listing.lines if all(line.names)} - {""}
        # The word alone proves little: `interest per year` has it too.
        has_word = any(map(_TIME.fullmatch, words[index])) and _mostly_times(texts - {UNCALCULATED})
        if texts and (has_word or _TIME.fullmatch("".join(words[index]))):
            headed.append(index)
    return headed or [index for index in possible if _holds_periods(listing.lines, index)]


def _mostly_times(texts: set[str]) -> bool:
    sample = sorted(texts)[:: len(texts) // 50 + 1]
    return 2 * sum(_is_time(text) or bool(_YEAR_WITHIN.search(text)) for text in sample) >= len(
        sample
    )


def _holds_periods(lines: list[Line], column: int) -> bool:
    """Whatever its heading: every cell is a period, and they recur as no id or amount would."""
    named = [line for line in lines if all(line.names) and line.cells[column].strip()]
    texts = {line.cells[column] for line in named}
    if not texts or not all(map(_is_time, texts)):
        return False
    dated_pairs = {(line.names, line.cells[column]) for line in named}
    return len(dated_pairs) > len({line.names for line in named}) or len(texts) <= len(named) / 2


def _is_time(text: str) -> bool:
    return bool(_DAY.match(text) or parse_period(text))


def _labels(listing: Listing, columns: list[int]) -> list[str]:
    """Each line's period: that of the finest column, or of several where none says it all."""
    cells = {i: [_tidy(line.cells[i]) for line in listing.lines] for i in columns}
    if not cells:
        return [""] * len(listing.lines)
    rows = list(zip(*cells.values(), strict=True))
    for line, row in zip(listing.lines, rows, strict=True):
        check_calculated(line.number, row)
    finest = max(cells.values(), key=lambda texts: len(set(texts)))
    is_whole = len(columns) == 1 or any(parse_period(text) for text in set(finest))
    if is_whole and len(set(finest)) == len(set(rows)):
        return finest
    headings = [set(words_of(listing.heading(index))) for index in columns]
    joined = {row: _joined(row, headings) for row in set(rows)}
    return [joined[row] for row in rows]


def _joined(row: tuple[str, ...], headings: list[set[str]]) -> str:
    """A year beside the quarter 4 is 2023-Q4."""
    parts = []
    for text, words in sorted(zip(row, headings, strict=True), key=lambda p: not p[1] & _YEAR):
        letter = "Q" if words & _QUARTER else "M" if "month" in words else ""
        parts.append(letter + text if text.isdigit() and len(text) <= 2 else text)
    return "-".join(filter(None, parts))


@lru_cache(maxsize=8192)
def _tidy(text: str) -> str:
    return re.sub(r"[ T]00:00(:00)?$", "", tidy_name(text))


@lru_cache(maxsize=8192)
def _key(label: str) -> Hashable:
    return parse_period(label) or label.casefold()


def _order(label: str) -> tuple[int, int, int, str]:
    period = parse_period(label)
    return (*period[:2], 0, "") if period else (0, 0, len(label), label)


def _matching(periods: dict[Hashable, str], wanted: str) -> list[Hashable]:
    """The period itself, or else those that end when it does: 2023-12-31 for 2023-Q4."""
    wanted = _tidy(wanted)
    if _key(wanted) in periods:
        return [_key(wanted)]
    is_period = parse_period(wanted) is not None
    return [key for key, label in periods.items() if is_period and _order(label) == _order(wanted)]
