"""Warn of a label that is nearly a wanted one. Its rows are left out all the same."""

import difflib
import re
from collections.abc import Iterable, Mapping

from loaders.errors import quoted

_SHOWN = 3
_LONGEST_COMMON_CODE = 4
_SHORTEST_TELLING = 12
"""A shorter label, such as `Annual`, is a part of many others or one letter from them."""


def intended(cell: str, labels: Iterable[str]) -> str | None:
    """The label that the cell would be but for its punctuation, one slip or text around it."""
    written = _letters(cell)
    for label in labels:
        wanted = _letters(label)
        is_near = len(wanted) >= _SHORTEST_TELLING and (
            wanted in written or _is_one_slip(written, wanted)
        )
        if is_near or written == wanted:
            return label
    return None


def code_within(cell: str, codes: Iterable[str]) -> str | None:
    """The code that stands whole in the cell, and not as a part of a longer one."""
    parts = set(re.findall(r"\w+(?:\.\w+)*", cell.upper()))
    return next(
        (code for code in codes if len(code) > _LONGEST_COMMON_CODE and code in parts), None
    )


def note_strays(strays: Mapping[str, str]) -> list[str]:
    notes = [
        f"Warning: rows labelled {' '.join(cell.split())[:200]!r} are left out as another series. "
        f"If they are {quoted(label)}, correct the label and load the file again."
        for cell, label in list(strays.items())[:_SHOWN]
    ]
    if len(strays) > _SHOWN:
        notes.append(f"So are those of {len(strays) - _SHOWN:,} more such labels.")
    return notes


def _letters(text: str) -> str:
    return re.sub(r"[\W_]+", "", text.casefold())


def _is_one_slip(written: str, wanted: str) -> bool:
    """A letter lost, gained or moved. One that is replaced makes GNP of GDP, and is no slip."""
    if abs(len(written) - len(wanted)) > 1:
        return False
    if len(written) == len(wanted) and sorted(written) != sorted(wanted):
        return False
    blocks = difflib.SequenceMatcher(None, written, wanted, autojunk=False).get_matching_blocks()
    return sum(block.size for block in blocks) >= max(len(written), len(wanted)) - 1
