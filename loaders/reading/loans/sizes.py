"""Refuse too many loans or members before the slow work on them starts."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import chain, compress, filterfalse

from loaders.errors import UserError
from loaders.files.sheet import Header, Sheet
from loaders.options import NO_LOAN_OPTIONS, LoanOptions
from loaders.reading.loans.lines import Line, check_size, identity, tidy_name
from loaders.reading.loans.periods import EVERY_PERIOD, PeriodColumns
from loaders.reading.non_data_rows import totalled

_is_number = re.compile(r"-?\d").match
_is_loan = re.compile(r"[0.,]*[1-9]").match
"""Whether an amount is plainly above zero."""


class _Members:
    """Refuses too many. A name that may be a total's does not count."""

    def __init__(self, most: float, other_remedy: str = "") -> None:
        self._most = most
        self._remedy = f"Leave out the smallest members{other_remedy}."
        self._written: set[str] = set()
        self._sure: set[str] = set()

    def add(self, names: Iterable[str]) -> None:
        for name in filterfalse(self._written.__contains__, names):
            self._written.add(name)
            if name.strip() and totalled(name) is None:
                self._sure.add(identity(tidy_name(name)))
            if len(self._sure) > self._most:
                raise UserError(
                    f"it has too many members; the limit is {self._most:,}.", self._remedy
                )


def check_members(lines: Iterable[Line], most: float) -> None:
    names = {name for line in lines if _is_loan(line.text) for name in line.names}
    if len(names) > most:
        _Members(most).add(names)


def check_list_early(
    sheet: Sheet,
    header: Header,
    names: Sequence[int],
    value: int,
    choice: LoanOptions = NO_LOAN_OPTIONS,
    most_members: float = math.inf,
) -> None:
    """By a quick look, which may miss some rows. The exact counts follow once they are read."""
    is_of_one = choice.period and choice.period.casefold() != EVERY_PERIOD
    periods = PeriodColumns(header, names, value, choice)
    timed = periods.columns if is_of_one else []
    members = _Members(most_members, "" if is_of_one else ", or choose one period with --period")
    names_by_time: dict[tuple[str, ...], set[str]] = defaultdict(set)
    count = 0
    for amounts, *columns in sheet.skim(header, [value, *names, *timed]):
        check_size(count := count + len(list(filter(_is_number, amounts))))
        sides, are_loans = columns[: len(names)], list(map(_is_loan, amounts))
        if timed:
            pairs = zip(*sides, strict=True)
            times = zip(*columns[len(names) :], strict=True)
            for time, pair in compress(zip(times, pairs, strict=True), are_loans):
                names_by_time[time].update(pair)
        elif most_members < math.inf and not is_of_one:
            members.add(chain.from_iterable(compress(side, are_loans) for side in sides))
    if sum(map(len, names_by_time.values())) > most_members:
        for time in periods.chosen(names_by_time):
            members.add(names_by_time[time])
