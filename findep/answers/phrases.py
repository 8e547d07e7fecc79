"""Wording that the cautions and the summaries share."""

import math
import re
from collections.abc import Sequence
from functools import cache

from loaders.sql import NamedRow
from loaders.values.areas import read_seed

OWED = {"banking": "the bank claims on", "portfolio": "the foreign-held debt securities of"}
KINDS = {
    "banking": "bank claims",
    "portfolio": "debt securities",
    "public_loans": "loans to the government",
}

_TAKES_THE = re.compile(
    r"^(?!South Georgia|Heard).*Islands$|^(United|Isle of|DR) |Netherlands|Republic|Territor"
    r"|(Philippines|Bahamas|Comoros|Gambia|Maldives|Union|Zone|and Gaza)$"
)


@cache
def country_names() -> dict[str, str]:
    return {row["country_code"]: row["name"] for row in read_seed("country_list")}


@cache
def the(name: str) -> str:
    """A country's name as it stands inside a sentence."""
    return f"the {name}" if _TAKES_THE.search(name) else name


def listed(names: Sequence[str], limit: int = 5, *, last: str = "and") -> str:
    """As in "A, B and C", or "A, B and 4 more"."""
    shown = [*names[:limit], *([f"{len(names) - limit} more"] if len(names) > limit else [])]
    return f" {last} ".join(filter(None, [", ".join(shown[:-1]), shown[-1]]))


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"


def amount(usd_mn: float) -> str:
    """USD millions, for a table. A small amount keeps two digits, so that it never reads as 0."""
    return _digits(usd_mn, 2)


def usd(usd_mn: float) -> str:
    """An amount for a sentence, to three digits, as in "USD 22.4 billion"."""
    size = abs(float(f"{usd_mn:.3g}"))
    for unit, millions in (("trillion", 1e6), ("billion", 1e3), ("million", 1)):
        if size >= millions:
            return f"USD {_digits(usd_mn / millions, 3 if size >= 10 else 2)} {unit}"
    return f"USD {_digits(float(f'{usd_mn * 1e6:.2g}'), 2)}"


def _digits(number: float, count: int) -> str:
    """At least this many digits, with no exponent and no zeros after the point."""
    places = max(count - 1 - math.floor(math.log10(abs(number) or 1)), 0)
    text = f"{number:z,.{places}f}"
    return text.rstrip("0").rstrip(".") if places else text


def as_score(score: float) -> str:
    return f"{score:.3f}"


def percent(share: float) -> str:
    """A share that is rounded neither to none nor to all."""
    if 0 < share <= 0.005:
        return "under 1%"
    return "over 99%" if 0.995 <= share < 1 - 1e-9 else f"{share:z,.0%}"


def about(share: float) -> str:
    """A share of external debt, whose sources differ so much that decimals would deceive."""
    return "under 1%" if 0 < share <= 0.005 else f"about {share:z,.0%}"


def about_seen(row: NamedRow, score: str = "score") -> str:
    """The share of the debt that a score sees, never rounded to the wrong side of its flag."""
    text = about(row[f"share_in_{score}"])
    if row["is_narrow"]:
        return text.replace("about 33%", "just under a third")
    return text.replace("about 100%", "just over 100%") if row[f"{score}_exceeds_debt"] else text


def movers(change: NamedRow, limit: int = 5) -> list[str]:
    """Who broke a score's time line by entering or leaving, from a row of `score_changes`."""
    return [f"{move} of a channel" for move in moves(change, limit, who="creditors")]


def moves(row: NamedRow, limit: int = 2, prefix: str = "", who: str = "partners") -> list[str]:
    """Who entered or left with what share, for each such cause in a mart's `break_causes`."""
    found = []
    for verb in ("entered", "left"):
        if verb in (row[f"{prefix}break_causes"] or ""):
            codes = row[f"{prefix}{verb}_{who}"].split(", ")
            names = listed([the(country_names().get(code, code)) for code in codes], limit)
            found.append(f"{names} {verb} with {percent(row[f'{prefix}{verb}_share'])}")
    return found
