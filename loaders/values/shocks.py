"""What a scenario can strike, as people write it: sectors, and lists of countries and groups."""

import re
from collections.abc import Mapping

from loaders.errors import UserError, quoted
from loaders.values.groups import place_code

SECTORS = ("all", "banks", "officials", "private")

_OTHER_SECTOR_NAMES = {
    "": "all",
    "b": "banks",
    "bank": "banks",
    "o": "officials",
    "official": "officials",
    "r": "private",
}


def shock_sector(text: str) -> str:
    sector = text.strip().lower()
    sector = _OTHER_SECTOR_NAMES.get(sector, sector)
    if sector not in SECTORS:
        raise UserError(f"{quoted(text)} is not a sector.", f"Choose from {', '.join(SECTORS)}.")
    return sector


def place_codes(text: str, own: Mapping[str, str] | None = None) -> list[str]:
    """The sorted codes in a list such as `US GB` or `Korea, Republic of; G7`.

    `own` names the user's groups by code.
    """
    parts = [part for part in re.split(r"[;|\n]", text) if part.strip(", \t")]
    return sorted({code for part in parts or [text] for code in _listed(part, own)})


def _listed(text: str, own: Mapping[str, str] | None) -> list[str]:
    """Names hold commas and spaces, so the text is split only where it is no one place."""
    try:
        return [place_code(text, own)]
    except UserError:
        if "," in text and (parts := [part for part in text.split(",") if part.strip()]):
            return [code for part in parts for code in _listed(part, own)]
        words = text.upper().split()
        # The word "and" is also Andorra's code.
        if "AND" not in words and len(words) > 1 and all(len(word) <= 3 for word in words):
            return [place_code(word, own) for word in words]
        raise
