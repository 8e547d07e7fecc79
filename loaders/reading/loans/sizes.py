"""Refuse too many loans or members before the slow work on them starts."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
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


def check_members(lines: Iterable[Line], most: float) -> None:
    _check_names((name for line in lines if _is_loan(line.text) for name in line.names), most)


def _check_names(names: Iterable[str], most: float, other_remedy: str = "") -> None:
    """A name that may be a total's does not count. None is judged until there may be too many."""
    written: set[str] = set()
    waiting: list[str] = []
    members: set[str] = set()
    for name in filterfalse(written.__contains__, names):
        written.add(name)
        waiting.append(name)
        if len(written) > most:
            members.update(
                identity(tidy_name(n)) for n in waiting if n.strip() and totalled(n) is None
            )
            waiting.clear()
        if len(members) > most:
            raise UserError(
                f"it has too many members; the limit is {most:,}.",
                f"Leave out the smallest members{other_remedy}.",
            )


def check_list_early(
    sheet: Sheet,
    header: Header,
    names: Sequence[int],
    value: int,
    choice: LoanOptions = NO_LOAN_OPTIONS,
    most_members: float = math.inf,
) -> None:
    """By a quick look, which may miss some rows. The exact counts follow once they are read."""
    if not choice.period or choice.period.casefold() == EVERY_PERIOD:
        written = chain.from_iterable(_skimmed_loans(sheet, header, value, names))
        _check_names(written, most_members, ", or choose one period with --period")
        return
    periods, sides = PeriodColumns(header, names, value, choice), len(names)
    names_by_time: dict[tuple[str, ...], set[str]] = defaultdict(set)
    for loan in _skimmed_loans(sheet, header, value, [*names, *periods.columns]):
        names_by_time[loan[sides:]].update(loan[:sides])
    if sum(map(len, names_by_time.values())) > most_members:
        chosen = periods.chosen(names_by_time)
        _check_names((name for time in chosen for name in names_by_time[time]), most_members)


def _skimmed_loans(
    sheet: Sheet, header: Header, value: int, columns: Sequence[int]
) -> Iterator[tuple[str, ...]]:
    """Each loan's cells in these columns. Too many rows are refused on the way."""
    count = 0
    for amounts, *cells in sheet.skim(header, [value, *columns]):
        count += len(list(filter(_is_number, amounts)))
        check_size(count)
        yield from compress(zip(*cells, strict=True), map(_is_loan, amounts))
