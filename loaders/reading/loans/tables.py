"""The loans in a list or a matrix, and what was left out of it."""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from loaders.errors import NotWanted, UserError, quoted
from loaders.files.sheet import Sheet
from loaders.options import NO_LOAN_OPTIONS, NO_OPTIONS, LoanOptions, ReadOptions
from loaders.reading.columns import column_name
from loaders.reading.loans.headings import loan_columns, no_header, note_columns
from loaders.reading.loans.lines import (
    Line,
    Listing,
    about,
    identity,
    no_number,
    one_table,
    read_list,
    some,
)
from loaders.reading.loans.matrix import read_matrix
from loaders.reading.loans.measures import check_strangers
from loaders.reading.loans.periods import EVERY_PERIOD, choose_period
from loaders.reading.loans.sizes import MemberCount
from loaders.reading.loans.totals import Amounts, without_totals
from loaders.values.areas import comparable
from loaders.values.unit_words import Unit

_WANTED = "lender, borrower, amount"
_FEWER_MEMBERS = "Leave out the smallest members, or choose one period with --period."
_NAME_THEM = (
    "Name them with --lender COLUMN, --borrower COLUMN and --amount COLUMN. For a matrix, add "
    "--matrix-rows lenders or --matrix-rows borrowers."
)


@dataclass
class LoanTable:
    loans: list[tuple[str, str, Decimal]]
    spellings: dict[str, str]
    """Each name as first written, by its case-folded form."""
    notes: list[str]
    period: str | None = None
    unit: Unit | None = None


def read_loans(
    path: Path,
    options: ReadOptions = NO_OPTIONS,
    choice: LoanOptions = NO_LOAN_OPTIONS,
    most_members: float = math.inf,
) -> LoanTable:
    with about(path):
        listing = one_table(path, options, _WANTED, lambda s: _read_sheet(s, choice, most_members))
        lines, period, period_notes = choose_period(listing, choice.period, choice.period_column)
        members = MemberCount(most_members)
        for line in lines:
            members.add(line)
        amounts = listing.numbers(options)
        lines, total_notes = without_totals(lines, amounts, choice.total_rows, listing.is_matrix)
        check_strangers(listing.strangers, lines, amounts)
        notes = [*listing.notes, *period_notes, *total_notes, *_note_mixtures(listing, lines)]
        table = LoanTable([], {}, notes, period, listing.unit)
        _add_loans(table, lines, amounts, choice.skip_negative)
    return table


def _read_sheet(sheet: Sheet, choice: LoanOptions, most_members: float) -> Listing:
    named = {"--lender": choice.lender, "--borrower": choice.borrower, "--amount": choice.amount}
    if found := sheet.find_header(lambda h: (c := loan_columns(h, choice)) and (h, c)):
        header, (lender, borrower, amount) = found
        if choice.matrix_rows:
            raise NotWanted("it is a list of loans, not a matrix.", "Leave out --matrix-rows.")
        # Which rows are of a chosen period is known only once all have been read.
        every_row_counts = (choice.period or EVERY_PERIOD).casefold() == EVERY_PERIOD
        on_line = MemberCount(most_members, _FEWER_MEMBERS).add if every_row_counts else None
        listing = read_list(sheet, header, (lender, borrower), amount, on_line)
        roles = {"lender": lender, "borrower": borrower, "amount": amount}
        if not all(named.values()):
            listing.notes += note_columns(header, roles)
        return listing
    try:
        matrix = None if any(named.values()) else read_matrix(sheet, choice.matrix_rows)
    except UserError as error:  # Another sheet may still hold the list.
        raise NotWanted(error.cause, error.remedy) from None
    if matrix:
        return matrix
    if choice.matrix_rows:
        remedy = "A matrix is square, or has names along its top and down its side."
        raise no_header(sheet, "a matrix under it", named, remedy)
    raise no_header(sheet, _WANTED, named, _NAME_THEM)


def _note_mixtures(listing: Listing, lines: list[Line]) -> list[str]:
    """Columns that are not used, but show that unlike rows may be taken together."""
    if not listing.other_columns:
        return []
    notes = []
    pairs = len({line.names for line in lines})
    telling = []
    for column in listing.other_columns:
        heading = listing.heading(column)
        kinds = sorted({line.cells[column].strip() for line in lines} - {""})
        name = column_name(heading)
        is_converted = listing.unit and listing.unit.currency and name in ("CURRENCY", "CCY")
        if name in ("CURRENCY", "CCY", "UNIT", "UNITS", "SCALE") and kinds[1:] and not is_converted:
            notes.append(
                f"Warning: amounts are taken to be in one unit, but the column {quoted(heading)} "
                f"has {some(kinds)}."
            )
        elif pairs < len(lines) and len({(x.names, x.cells[column]) for x in lines}) > pairs:
            telling.append(heading)
    if telling:
        notes.append(
            f"Rows that repeat a pair are added up: {len(lines) - pairs:,}. They differ in "
            f"{some(telling)}. If that is their period, use --period-column."
        )
    return notes


def _add_loans(table: LoanTable, lines: list[Line], amounts: Amounts, skip_negative: bool) -> None:
    written = dict.fromkeys(name for line in lines for name in line.names)
    member = {name: table.spellings.setdefault(identity(name), name) for name in written}
    negative: list[tuple[Line, Decimal]] = []
    zeros = 0
    for line in lines:
        lender, borrower = member[line.names[0]], member[line.names[1]]
        if (amount := amounts[line.text]) is None:
            raise no_number(line, "amount")
        if amount < 0:
            negative.append((line, amount))
        elif not amount:
            zeros += 1
        elif lender == borrower:
            raise UserError(
                f"in row {line.number}, {quoted(lender)} lends to itself.", "Remove the self-loan."
            )
        else:
            table.loans.append((lender, borrower, amount))

    if negative and not skip_negative:
        line, amount = negative[0]
        raise UserError(
            f"row {line.number} has the negative amount {amount} ({some(line.names)})"
            + (f", one of {len(negative):,}." if negative[1:] else "."),
            "Write a debt as a positive loan in the other direction, or leave out negative "
            "amounts with --skip-negative.",
        )
    if negative:
        total = sum(amount for _, amount in negative)
        table.notes.append(f"Negative amounts are left out: {len(negative):,}, {total:,f} in all.")
    if zeros:
        table.notes.append(f"Rows with an amount of 0 are left out: {zeros:,}.")
    respelt = sorted(name for name in written if member[name] != name)
    by_case = [name for name in respelt if name.casefold() == member[name].casefold()]
    if by_case:
        table.notes.append(f"Names that differ only in letter case count as one: {some(by_case)}.")
    if by_zeros := sorted(set(respelt) - set(by_case)):
        table.notes.append(f"Numbers that differ only in .0 name one member: {some(by_zeros)}.")
    if alike := _lookalikes(table.spellings.values()):
        examples = "; ".join(" and ".join(map(quoted, names[:2])) for names in alike[:5])
        table.notes.append(f"Names that look alike count as different members: {examples}.")


def _lookalikes(names: Iterable[str]) -> list[list[str]]:
    groups = defaultdict(list)
    for name in names:
        groups[comparable(name).replace(" ", "")].append(name)
    return [group for group in groups.values() if len(group) > 1]
