"""What a request brought, and which of the periods that it asked for are missing."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path

from loaders.fetching.api import ApiRequest
from loaders.values.periods import period_label


@dataclass
class Answer:
    file: Path
    notes: list[str] = field(default_factory=list)
    is_whole: bool = True
    """Whether it has all that the publisher has for the request, in each period that came."""
    lacks_amounts: bool = False


def holes(request: ApiRequest, came: Iterable[str], of: str = "") -> list[str]:
    """A sentence on the periods that were asked for and did not come, though later ones did.

    Those after the last that came are taken to be unpublished.
    """
    labels = {label for text in came if (label := period_label(text, request.calendar))}
    if not labels:
        return []
    years = range(request.first_year, int(max(labels)[:4]) + 1)
    quarters = [f"{year}-Q{quarter}" for year in years for quarter in "1234"]
    asked = quarters if request.calendar == "quarters" else list(map(str, years))
    due = [period for period in asked if period < max(labels)]
    runs = [list(run) for has_come, run in groupby(due, labels.__contains__) if not has_come]
    if not runs:
        return []
    return [
        f"the answer{of and f' for {of}'} lacks {', '.join(map(_span, runs))}, though it has "
        "later periods. If the publisher has them, fetch them again with --start and --end."
    ]


def _span(periods: Sequence[str]) -> str:
    return " to ".join(dict.fromkeys([periods[0], periods[-1]]))
