"""The rows that people add to a table and that are not data: totals and units."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from loaders.errors import UserError, quoted
from loaders.values.areas import comparable
from loaders.values.unit_words import Unit, parse_unit, unit_within, without_unit

_TOTAL = (
    r"(?:(?:grand|sub|row|column|overall) ?)?"
    r"(?:totals?(?: general)?|totale|totaal|gesamt(?:ergebnis|summe)?|summe|итого|合计|合計)"
)
_MEMBERS = r"(?:banks|lenders|borrowers|creditors|debtors|countries|counterparties)"
_AMOUNTS = r"(?:loans|lending|borrowing|exposures?|claims|assets|liabilities|debts?|amounts?)"
_IS_TOTAL = re.compile(
    rf"{_TOTAL}|all {_MEMBERS}"
    rf"|(?:{_TOTAL}|sum) (?:of |for )?(?:all )?(?:interbank )?(?:all|{_MEMBERS}|{_AMOUNTS})"
)
_TOTAL_WORD = re.compile(rf"\b(?:{_TOTAL}|sum)\b(?: (?:of|for)\b)?|^(?:all|overall|σ)$")
_BESIDE_UNITS = re.compile(r"((units?|currency|scale|name|code|iso ?[23]?|text|bank|country) ?)*")
_IN_REMARKS = {"all", "amounts", "are", "data", "figures", "note", "unit", "units", "values"}


@lru_cache(maxsize=4096)
def is_total(label: str) -> bool:
    """Whether the label says "total" and nothing of its own: `Subtotal`, `Total loans`."""
    return bool(_IS_TOTAL.fullmatch(comparable(label)))


@lru_cache(maxsize=4096)
def totalled(label: str) -> str | None:
    """What a label might be the total of: `alder` for `Alder Total`, and nothing for `Sum`.

    None if it has no such word. `Total Bank` has one, so this alone never proves a total.
    """
    if is_total(label):
        return ""
    rest, found = _TOTAL_WORD.subn("", comparable(label))
    return " ".join(rest.split()) if found else None


def units_of_row(keys: Iterable[str], texts: Sequence[str]) -> list[Unit | None] | None:
    """The unit under each column of values, if the row gives units and names no member."""
    if not all(_is_beside_units(key) for key in keys):
        return None
    units = [parse_unit(text) for text in texts]
    unread = (text for text, unit in zip(texts, units, strict=True) if not unit)
    return units if any(units) and not any(text.strip(" -–") for text in unread) else None


def unit_remarked(row: Sequence[str]) -> Unit | None:
    """The unit of money in a row that has only a remark such as `All amounts in USD bn`."""
    remark, *rest = row
    if "".join(rest).strip() or not _IN_REMARKS.issuperset(without_unit(remark)):
        return None
    unit = unit_within(remark)
    return unit if unit and unit.power and len(remark.strip()) > 2 else None


@lru_cache(maxsize=16384)
def _is_beside_units(key: str) -> bool:
    return bool(_BESIDE_UNITS.fullmatch(comparable(key)))


def bare_percentage(unit: Unit, line: int, heading: str, text: str) -> UserError:
    """A spreadsheet stores a cell shown as 5% as 0.05, so the heading cannot settle the scale."""
    return UserError(
        f"row {line}, column {heading}: {quoted(text)} has no % sign, but the column is in per "
        f"cent ({quoted(unit.text)}), so it could be a fraction or a percentage.",
        "Give each value its own % sign, or write fractions and remove the unit.",
    )


def left_out(kind: str, lines: Sequence[int]) -> list[str]:
    """A note such as "3 total rows are left out: rows 5, 8, 11.", if there are any."""
    if len(lines) < 2:
        return [f"The {kind} row is left out: row {line}." for line in lines]
    listed = ", ".join(map(str, lines[:5])) + (" and others" if lines[5:] else "")
    return [f"{len(lines):,} {kind} rows are left out: rows {listed}."]
