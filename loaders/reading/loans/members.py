"""The tables that give each lender's capital and each borrower's probability of default."""

from decimal import Decimal
from pathlib import Path

from loaders.errors import UserError, quoted
from loaders.files.sheet import Header, Sheet
from loaders.options import NO_LOAN_OPTIONS, LoanOptions, ReadOptions
from loaders.reading.columns import Columns
from loaders.reading.loans import headings
from loaders.reading.loans.lines import (
    Line,
    Listing,
    about,
    empty_name,
    identity,
    no_number,
    one_table,
    read_list,
    some,
    tidy_name,
)
from loaders.reading.loans.periods import choose_period
from loaders.reading.loans.tables import LoanTable
from loaders.reading.non_data_rows import bare_percentage, left_out, totalled
from loaders.values.unit_words import Unit

_ANY_MEMBER = ("BANK", "INSTITUTION", "ENTITY", "FIRM", "NAME", "ID", "CODE", "NODE", "COUNTRY")


def read_capital(
    path: Path, options: ReadOptions, table: LoanTable, choice: LoanOptions = NO_LOAN_OPTIONS
) -> dict[str, Decimal]:
    return _MemberTable(path, options, table, choice, is_rate=False).read()


def read_probabilities(
    path: Path, options: ReadOptions, table: LoanTable, choice: LoanOptions = NO_LOAN_OPTIONS
) -> dict[str, Decimal]:
    return _MemberTable(path, options, table, choice, is_rate=True).read()


class _MemberTable:
    def __init__(
        self, path: Path, options: ReadOptions, table: LoanTable, choice: LoanOptions, is_rate: bool
    ) -> None:
        self._path, self._options, self._table, self._choice = path, options, table, choice
        self._is_rate = is_rate
        self._role = "borrower" if is_rate else "lender"
        self._value = headings.PROBABILITY if is_rate else headings.CAPITAL
        self._named = choice.probability if is_rate else choice.capital
        self._wanted = f"{self._role}, {self._value.what}"
        self._needed = {loan[1] if is_rate else loan[0] for loan in table.loans}

    def read(self) -> dict[str, Decimal]:
        with about(self._path):
            listing = one_table(self._path, self._options, self._wanted, self._read_sheet)
            self._check_unit(listing.unit)
            period = self._table.period or self._choice.period
            chosen = choose_period(listing, period, self._choice.period_column, must_match=False)
            listing.notes += chosen.notes
            found = self._values(listing, chosen.lines)
            if lacking := sorted(self._needed - found.keys()):
                raise UserError(
                    f"it has no {self._value.what} for {some(lacking)}.", "Add a row for each."
                )
        name = str(self._path)
        self._table.notes += [n if n.startswith(name) else f"{name}: {n}" for n in listing.notes]
        return found

    def _read_sheet(self, sheet: Sheet) -> Listing:
        if found := sheet.find_header(self._columns):
            header, name, value = found
            listing = read_list(sheet, header, [name], value)
            roles = {self._role: name, self._value.what: value}
            listing.notes += headings.note_columns(header, roles)
            return listing
        option = self._value.option
        remedy = f"Head the names {self._role}, and name the other column with {option} COLUMN."
        raise headings.no_header(sheet, self._wanted, {option: self._named}, remedy)

    def _columns(self, header: Header) -> tuple[Header, int, int] | None:
        """Of the columns that may hold names, take the one with most of the loans' own."""
        columns = Columns(header)
        if (value := headings.value_column(columns, self._value, self._named)) is None:
            return None
        words: tuple[str, ...] = headings.BORROWER if self._is_rate else headings.LENDER
        words = (*words, *(pair[self._is_rate] for pair in headings.EDGE_ENDS), *_ANY_MEMBER)
        named = filter(None, (self._choice.lender, self._choice.borrower))
        found = [
            *(index for word in words for index in headings.role_columns(columns, [word]).values()),
            *(headings.named_column(header, name) for name in named),
            None if header.cells[0].strip() else 0,
        ]
        candidates = [index for index in found if index is not None and index != value]

        def known(index: int) -> int:
            names = {identity(tidy_name(row[index])) for row in header.preview}
            return len(names & self._table.spellings.keys())

        return (header, max(candidates, key=known), value) if candidates else None

    def _check_unit(self, unit: Unit | None) -> None:
        loans = self._table.unit
        if not unit:
            return
        if self._is_rate and unit.kind not in self._value.kinds:
            raise UserError(
                f"its probabilities are in {quoted(unit.text)}.", "Write fractions, or 5%."
            )
        if not self._is_rate and (unit.kind != "money" or unit.contradicts(loans or unit)):
            against = f", and the loans in {quoted(loans.text)}" if loans else ""
            raise UserError(
                f"its capital is in {quoted(unit.text)}{against}.",
                "Give capital as amounts in the loans' unit.",
            )

    def _values(self, listing: Listing, lines: list[Line]) -> dict[str, Decimal]:
        totals = [line.number for line in listing.lines if self._is_total(line)]
        listing.lines = [line for line in listing.lines if line.number not in totals]
        listing.notes += left_out("total", totals)
        values = listing.numbers(self._options, is_rate=self._is_rate)
        what, unit = self._value.what, listing.unit
        found: dict[str, Decimal] = {}
        for line in lines:
            if line.number in totals:
                continue
            if not (name := line.names[0]):
                raise empty_name(line)
            member = self._table.spellings.get(identity(name), name)
            if (value := values[line.text]) is None:
                if member in self._needed:
                    raise no_number(line, what)
                continue
            if unit and unit.kind == "per cent" and value and "%" not in line.text:
                raise bare_percentage(unit, line.number, line.heading, line.text)
            if not (0 <= value <= 1 if self._is_rate else value > 0):
                raise UserError(
                    f"row {line.number} has the impossible {what} {value}.",
                    "Write a fraction from 0 to 1, or 5%."
                    if self._is_rate
                    else "It must be above 0.",
                )
            if found.setdefault(member, value) != value:
                raise UserError(
                    f"row {line.number} gives {quoted(name)} a second {what}.",
                    "Keep one. If they are of two periods, use --period-column and --period.",
                )
        return found

    def _is_total(self, line: Line) -> bool:
        """A member of the network keeps its row, whatever its name."""
        name = line.names[0]
        if name:
            return totalled(name) == "" and identity(name) not in self._table.spellings
        return any(totalled(cell) is not None for cell in line.cells)
