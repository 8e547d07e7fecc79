"""Lay tables out so that twenty years fit in one small page, with no digit lost.

A table is its length and its columns. `scripts/data.js` reads a column's forms:

    [...]                the values themselves; all text stays legible
    {doubles}            numbers as little-endian IEEE 754 in base64, half as long as their digits
    {values, at}         each distinct value once, and each row's place among them, in `width` bytes
    {runs, lengths}      a value for each stretch of equal rows, as in a sorted key
    {items, lengths}     a list in each row, such as its sentences
    {wordings, blanks}   sentences with a 0 for each figure and name, as most differ in these alone
"""

import json
import math
import re
import struct
from base64 import b64encode
from collections.abc import Sequence
from itertools import groupby
from typing import Any

from loaders.sql import NamedRow

_BASE64_PER_DOUBLE = 32 / 3
_BLANK = re.compile(r"([0-9A-Z](?:(?<=[0-9])(?:[0-9,.]*[0-9])?|(?<=[a-z,] .)[a-zà-ÿ]+))")
"""A figure, or a capitalised word inside a sentence."""


def pack_table(rows: Sequence[NamedRow]) -> dict[str, Any]:
    names = rows[0] if rows else ()
    return {
        "length": len(rows),
        "columns": {name: _column([row[name] for row in rows]) for name in names},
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
    if len(places) >= 0.7 * len(values):
        return _values(values)
    width, code = (
        (1, "B") if len(places) <= 2**8 else (2, "H") if len(places) <= 2**16 else (4, "I")
    )
    at = [places[value] for value in values]
    return {"values": _values(list(places)), "at": _base64(code, at), "width": width}


def _values(values: list[Any]) -> Any:
    first = next((value for value in values if value is not None), None)
    if isinstance(first, tuple):
        items = [item for value in values for item in value]
        return {"items": _column(items), "lengths": _column([len(value) for value in values])}
    if isinstance(first, float) and not _are_short(values):
        return {"doubles": _base64("d", [math.nan if v is None else v for v in values])}
    if isinstance(first, str) and " " in first:
        pieces = [_BLANK.split(text or "") for text in values]
        wordings = [text and "0".join(each[::2]) for text, each in zip(values, pieces, strict=True)]
        if len(set(wordings)) < 0.7 * len(set(values)):
            blanks = [blank for each in pieces for blank in each[1::2]]
            return {"wordings": _column(wordings), "blanks": _column(blanks)}
    return values


def _are_short(numbers: list[float | None]) -> bool:
    """Whether JSON can hold them, and in less room. Published amounts have few digits."""
    some = numbers[:: len(numbers) // 200 + 1]
    return len(json.dumps(some, separators=(",", ":"))) < _BASE64_PER_DOUBLE * len(some) and all(
        number is None or math.isfinite(number) for number in numbers
    )


def _base64(code: str, numbers: Sequence[float]) -> str:
    return b64encode(struct.pack(f"<{len(numbers)}{code}", *numbers)).decode()
