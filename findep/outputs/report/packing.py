"""Lay tables out so that twenty years fit in one small page, with no digit lost.

A table is its length and its columns. `scripts/data.js` reads a column's forms:

    [...]                the values themselves; all text stays legible
    {doubles}            numbers in IEEE 754, as two words each, half as long as their digits
    {values, at, count}  each distinct value once, and each row's place among them, in words
    {known, values}      whether each row has a value, and those values
    {runs, lengths}      a value for each stretch of equal rows, as in a sorted key
    {items, lengths}     a list in each row, such as its sentences
    {wordings, blanks}   sentences with a 0 for each figure and name, as most differ in these alone

A word is 32 bits, written as five of the 85 `DIGITS`.
"""

import json
import math
import re
import string
from collections.abc import Sequence
from itertools import groupby
from operator import itemgetter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from loaders.sql import NamedRow

DIGITS = string.digits + string.ascii_letters + "!#$%&')*+,-./;?@[]^_{|}"
"""None needs an escape, and no run of them can spell a tag, an attribute or an address."""

_DIGITS_PER_WORD = 5
_BLANK = re.compile(
    r"([0-9](?:[0-9,.]*[0-9])?(?: [mbt]r?illion)?"
    r"|(?<=[a-z,:] )(?:the )?[A-Z][a-zà-ÿ]+(?: [A-Z][a-zà-ÿ]+)*|under 1|rose|fell)"
)
"""A figure with its unit, a name inside a sentence, or the way that a figure moved."""


def pack_table(rows: Sequence[NamedRow]) -> dict[str, Any]:
    names = rows[0] if rows else ()
    return {
        "length": len(rows),
        "columns": {name: _column(list(map(itemgetter(name), rows))) for name in names},
    }


def script_json(data: Any) -> str:
    """JSON that no text in it can turn into markup, inside a script element."""
    text = json.dumps(data, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    return text.replace("<", "\\u003c")


def _column(values: list[Any]) -> Any:
    starts = [value for value, _ in groupby(values)]
    if len(starts) < 0.3 * len(values):
        lengths = [len(list(run)) for _, run in groupby(values)]
        return {"runs": _column(starts), "lengths": _column(lengths)}
    places = {value: place for place, value in enumerate(dict.fromkeys(values))}
    if len(places) < 2 or len(places) >= 0.7 * len(values):
        return _values(values)
    if None in places and len(places) >= 0.7 * (len(values) - values.count(None)):
        known = [value for value in values if value is not None]
        return {"known": _column([value is not None for value in values]), "values": _column(known)}
    at = _several_to_a_word([places[value] for value in values], len(places))
    return {"values": _values(list(places)), "at": _text(at), "count": len(values)}


def _values(values: list[Any]) -> Any:
    first = next((value for value in values if value is not None), None)
    if isinstance(first, tuple):
        items = [item for value in values for item in value]
        return {"items": _column(items), "lengths": _column([len(value) for value in values])}
    if isinstance(first, float) and not _are_short(values):
        return {"doubles": _text(np.array(values, "<f8").view("<u4"))}  # None becomes NaN.
    if isinstance(first, str) and " " in first:
        pieces = [_BLANK.split(text or "") for text in values]
        wordings = [text and "0".join(each[::2]) for text, each in zip(values, pieces, strict=True)]
        # A text that is all blank, such as "2 billion", would be split into itself for ever.
        if len(set(wordings)) < 0.7 * len(set(values)) and "0" not in wordings:
            blanks = [blank for each in pieces for blank in each[1::2]]
            return {"wordings": _column(wordings), "blanks": _column(blanks)}
    return values


def _are_short(numbers: list[float | None]) -> bool:
    """Whether JSON can hold them, and in less room. Published amounts have few digits."""
    some = numbers[:: len(numbers) // 200 + 1]
    room = 2 * _DIGITS_PER_WORD * len(some)
    return len(json.dumps(some, separators=(",", ":"))) < room and all(
        number is None or math.isfinite(number) for number in numbers
    )


def _several_to_a_word(places: list[int], base: int) -> NDArray[np.uint32]:
    """As the digits of numbers in this base, the lowest first."""
    each = max(count for count in range(1, 33) if base**count <= 2**32)
    padded = np.pad(np.array(places, np.int64), (0, -len(places) % each))
    return (padded.reshape(-1, each) @ base ** np.arange(each)).astype(np.uint32)


def _text(words: NDArray[np.uint32]) -> str:
    powers = len(DIGITS) ** np.arange(_DIGITS_PER_WORD, dtype=np.uint32)
    digits = words[:, None] // powers % len(DIGITS)
    return bytes(np.frombuffer(DIGITS.encode(), np.uint8)[digits]).decode()
