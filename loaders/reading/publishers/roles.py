"""Find a column by what it is for, in tables whose headings every program writes its own way.

One rule serves them all. Without its case, spaces and punctuation, a heading is a word for a role,
with any words for a form: `entity_id`, `CounterpartAreaCode` and `Series Name` all are. Where
several columns have one role, their cells say which holds the codes.
"""

import re
from collections import Counter
from enum import IntEnum
from functools import lru_cache

from loaders.reading.columns import Columns, code_of, filled, heading_twice, joined
from loaders.sources.declaration import Layout
from loaders.values.periods import parse_period

COUNTRY, SERIES, CREDITOR = "COUNTRY_CODE", "INDICATOR_CODE", "COUNTERPART_AREA_CODE"
PERIOD, VALUE = "YEAR", "VALUE"

CREDITOR_WORDS = "COUNTERPARTY?|CREDITOR|LENDER|PARTNER"
CREDITOR_CODE = re.compile(r"\d{1,3}|WLD|BND")

_FORMS = "CODE|ID|NAME|LABEL|VALUE|WB"
_COUNTRY_WORDS = (
    "DEBTOR|BORROWER|REPORTER|COUNTRY|ECONOMY|ENTITY|GEOGRAPHY|REFAREA|ISOA?[23]?[ACN]?"
)
_WORDS = {
    COUNTRY: (_COUNTRY_WORDS, f"{_FORMS}|ALPHA[23]"),
    SERIES: ("INDICATOR|SERIES", _FORMS),
    CREDITOR: (CREDITOR_WORDS, f"{_FORMS}|AREA|{_COUNTRY_WORDS}"),
    PERIOD: ("YEAR|TIME|PERIOD|DATE", _FORMS),
    VALUE: ("VALUE|AMOUNT|DATA", "OBS"),
}
"""For each role: its own words, from the best to the worst, and those that may stand with them."""
_LONGEST_HEADING = 40


class Cells(IntEnum):
    """What a column holds, from the best to the worst."""

    codes = 0
    names = 1
    two_letters = 2
    """The Bank gives its groups such codes, which mean other areas in other lists."""
    numbers = 3
    """Every list numbers its countries in its own way."""
    nothing = 4


def find_column(layout: Layout, columns: Columns, name: str) -> int | None:
    """The column that a layout calls so."""
    if not layout.is_free_form:
        return columns.find(*layout.headings(name))
    found = columns_for(name, columns)
    if found[1:] and _rank(name, columns, found[0]) == _rank(name, columns, found[1]):
        periods = [[parse_period(row[at]) for row in columns.header.preview] for at in found[:2]]
        if name != PERIOD or periods[0] != periods[1]:  # A period's code and label may agree.
            raise heading_twice(columns.names[found[0]])
    return next(iter(found), None)


def has_column(layout: Layout, columns: Columns, name: str) -> bool:
    if layout.is_free_form:
        return bool(columns_for(name, columns))
    return columns.has(*layout.headings(name))


@lru_cache(maxsize=8192)
def role_of(heading: str) -> str | None:
    if len(letters := joined(heading)) <= _LONGEST_HEADING:
        for role, (own, others) in _WORDS.items():
            if re.fullmatch(rf"({others})*({own})({own}|{others})*", letters):
                return role
    return None


def columns_for(role: str, columns: Columns) -> list[int]:
    """The columns that have a role, the best first."""
    found = [at for at, name in enumerate(columns.names) if role_of(name) == role]
    if role == COUNTRY:  # Numbers are the IMF's codes, but only under the IMF's own heading.
        found = [
            at
            for at in found
            if joined(columns.names[at]) == joined(COUNTRY)
            or cells_in(role, columns, at) is not Cells.numbers
        ]
    return sorted(found, key=lambda at: _rank(role, columns, at)) if found[1:] else found


def _rank(role: str, columns: Columns, at: int) -> tuple[Cells, int, bool, str]:
    heading, words = joined(columns.names[at]), _WORDS[role][0].split("|")
    word = next(place for place, word in enumerate(words) if re.search(word, heading))
    if role in (PERIOD, VALUE):  # `Time Code` and `DATE_ID` are not the plain thing.
        return Cells.codes, word, heading.endswith(("CODE", "ID")), heading
    says_codes = heading.endswith(("CODE", "ID"))
    return cells_in(role, columns, at), word, not says_codes, heading


def cells_in(role: str, columns: Columns, at: int) -> Cells:
    """What most of a column's top cells are."""
    cells = filled([row[at] for row in columns.header.preview if filled(row[:9])[1:]])
    kinds = Counter(_kind(role, cell) for cell in cells if cell != "NA" or role == COUNTRY)
    return max(sorted(kinds), key=kinds.__getitem__, default=Cells.nothing)


@lru_cache(maxsize=4096)
def _kind(role: str, cell: str) -> Cells:
    code = code_of(cell)
    if role == CREDITOR:
        return Cells.codes if CREDITOR_CODE.fullmatch(code) else Cells.names
    if code.isdecimal():
        return Cells.numbers
    if role == SERIES:
        return Cells.names if " " in code else Cells.codes
    return {2: Cells.two_letters, 3: Cells.codes}.get(len(code), Cells.names)
