"""Tell a matrix's members from the figures that people set beside it, such as capital.

A name on both edges is a member, whatever it says. Only a name on one edge is in question.
"""

import re
from collections import defaultdict
from decimal import Decimal

from loaders.errors import UserError, quoted
from loaders.reading.loans.lines import Line
from loaders.reading.loans.totals import Amounts
from loaders.reading.non_data_rows import is_total
from loaders.values.areas import comparable
from loaders.values.unit_words import unit_within, without_unit

_MEASURE = (
    r"(eigen)?[ck]apitale?|equity|(tier|t|cet) (1|2|i|one)|cet|own funds|net worth|buffers?|"
    r"assets|liabilities|rwas?|deposits|cash|reserves|size|leverage|threshold|pd|probability"
)
_QUALIFIER = (
    r"total|banks?|lenders?|common|core|regulatory|book|shareholders|initial|net|external|other|"
    r"interbank|liquid|risk|weighted|default|ratio|and|at|end|(19|20)\d\d|q [1-4]"
)
_IS_MEASURE = re.compile(rf"(({_MEASURE}|{_QUALIFIER}) )+")
_HAS_MEASURE = re.compile(rf"\b({_MEASURE})\b")
_DESCRIBES = re.compile(r"((bank|lender) )?(id|lei|code|name|country|type|rating|year|date|period)")
_INSTITUTION = re.compile(
    r"\w(bank|banca|banco)\b|\b(banks?|banca|banco|banque|trust|savings|credit|group|holdings?|"
    r"fund|partners|financial|corp|inc|ltd|llc|plc|ag|sa|nv|spa)$|^(bank of|banca|banco|banque) "
)
_FEWEST_TELLING = 3


def is_measure(name: str) -> bool:
    """Whether it has no word of its own: `Tier 1 (EUR m)` has none, and `Capital Bank` has."""
    if is_total(name) or _INSTITUTION.search(comparable(name)):
        return False
    words = " ".join(without_unit(name))
    is_figure = _IS_MEASURE.fullmatch(f"{words} ") and _HAS_MEASURE.search(words)
    return bool(is_figure or _DESCRIBES.fullmatch(comparable(name)))


def check_strangers(strangers: list[str], lines: list[Line], amounts: Amounts) -> None:
    """Refuse a name on one edge of an otherwise square matrix, if it behaves like no member."""
    for name in strangers:
        if name.isdecimal() or _INSTITUTION.search(comparable(name)):
            continue
        unit = unit_within(name)
        has_unit = unit and (unit.kind == "per cent" or (unit.currency and unit.power))
        if has_unit or _outweighs_all(name, set(strangers), lines, amounts):
            raise UserError(
                f"{quoted(name)} stands on only one edge of the matrix, and looks like a figure "
                "about each member, such as its capital, rather than a member.",
                "Remove it; capital goes in a table of its own, for --capital. If it is a member, "
                "give it both a row and a column.",
            )


def _outweighs_all(name: str, strangers: set[str], lines: list[Line], amounts: Amounts) -> bool:
    """Whether nearly every member's amount with it exceeds those with all the others together."""
    side = next((line.names.index(name) for line in lines if name in line.names), 0)
    own: dict[str, Decimal] = {}
    others: dict[str, Decimal] = defaultdict(Decimal)
    for line in lines:
        member, amount = line.names[1 - side], amounts[line.text] or Decimal(0)
        if line.names[side] == name:
            own[member] = amount
        elif line.names[side] not in strangers:
            others[member] += amount
    larger = sum(amount > others[member] for member, amount in own.items())
    return larger >= max(_FEWEST_TELLING, 0.8 * len(own.keys() | others.keys()))
