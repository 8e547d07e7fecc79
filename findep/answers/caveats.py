"""Warnings that know how much they matter, so that an answer can show the few that matter most."""

from collections.abc import Iterable
from typing import Self

_MOST_SHOWN = 3
_LEAST_SHOWN = 0.03


class Caveat(str):
    """A sentence. Its `weight` is the share of the answer that it puts in doubt, from 0 to 1."""

    weight: float
    finding: str
    """The text without its remedy, for a reader who can run no command."""

    def __new__(cls, text: str, weight: float, remedy: str = "") -> Self:
        caveat = super().__new__(cls, f"{text} {remedy}" if remedy else text)
        caveat.weight, caveat.finding = min(weight, 1), str(text)
        return caveat


def scaled(caveats: Iterable[Caveat], share: float) -> list[Caveat]:
    """The caveats of a part, weighed for an answer of which that part is this `share`."""
    return [Caveat(caveat, caveat.weight * share) for caveat in caveats]


def by_weight(caveats: Iterable[Caveat]) -> list[Caveat]:
    return sorted(caveats, key=lambda caveat: -caveat.weight)


def weightiest(caveats: Iterable[Caveat]) -> list[Caveat]:
    """Those that an answer shows unasked."""
    return [caveat for caveat in by_weight(caveats)[:_MOST_SHOWN] if caveat.weight >= _LEAST_SHOWN]


def share_of(part: Iterable[float | None], whole: Iterable[float | None]) -> float:
    """A weight from amounts. Published amounts can be missing or negative, and sum to nothing."""
    above, below = (sum(abs(amount or 0) for amount in each) for each in (part, whole))
    return above / below if below else 0
