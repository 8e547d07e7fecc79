"""Hold the units that a typed table states against those of its columns. None is converted."""

from collections.abc import Sequence

from loaders.errors import UserError, quoted
from loaders.reading.columns import Columns
from loaders.reading.non_data_rows import bare_percentage, unit_remarked
from loaders.reading.spool import Slot
from loaders.sources.user_table import UserTable
from loaders.values.numbers import MISSING
from loaders.values.unit_words import Unit, parse_unit, unit_within

MILLIONS = Unit("USD millions", "money", "USD", 6)


class StatedUnits:
    """Units may stand in a row or a column of their own, in a remark, or after a heading."""

    def __init__(self, table: UserTable, columns: Columns, slots: dict[int, Slot]) -> None:
        self._slots = slots
        self._own = {index: _own_unit(table, slot.item or "") for index, slot in slots.items()}
        self._unit_columns = [
            i for i, n in enumerate(columns.names) if n in ("UNIT", "UNITS", "SCALE")
        ]
        self._in_per_cent: dict[int, Unit] = {}
        self._first_bare: dict[int, tuple[int, str]] = {}
        # What follows a colon is no part of a column's name.
        after_colons = [unit_within(slot.heading.partition(":")[2]) for slot in slots.values()]
        self.state(columns.header.line, after_colons)
        if MILLIONS in self._own.values():
            for unit in filter(None, map(unit_remarked, columns.header.preview)):
                if unit.contradicts(MILLIONS):
                    raise UserError(
                        f"it says {quoted(unit.text)}, but its amounts are read as USD millions.",
                        "Convert the values to USD millions, and correct or remove the remark.",
                    )

    def state(self, line: int, units: Sequence[Unit | None]) -> None:
        """Take a unit for each column of values."""
        for index, unit in zip(self._slots, units, strict=True):
            if unit and self._is_rate_in_per_cent(index, unit):
                self._in_per_cent[index] = unit
            elif unit:
                self._check(line, index, unit)

    def watch(self, line: int, row: list[str]) -> None:
        """Take a row of data."""
        units = [unit for index in self._unit_columns if (unit := parse_unit(row[index]))]
        for index in self._slots:
            if (text := row[index].strip()).upper() in MISSING:
                continue
            if "%" not in text and text.strip("0.,"):
                self._first_bare.setdefault(index, (line, text))
            for unit in units:
                if unit.kind == self._own[index].kind:
                    self._check(line, index, unit)
                elif self._is_rate_in_per_cent(index, unit) and "%" not in text:
                    raise bare_percentage(unit, line, self._slots[index].heading, text)

    def check_percentages(self) -> None:
        """Once every row is seen: under a % each value must have its own."""
        for index, unit in self._in_per_cent.items():
            if index in self._first_bare:
                line, text = self._first_bare[index]
                raise bare_percentage(unit, line, self._slots[index].heading, text)

    def _is_rate_in_per_cent(self, index: int, unit: Unit) -> bool:
        return unit.kind == "per cent" and self._own[index].kind == "fraction"

    def _check(self, line: int, index: int, unit: Unit) -> None:
        own = self._own[index]
        if unit.contradicts(own) or unit.power != own.power:
            raise UserError(
                f"row {line}, column {self._slots[index].heading}: the unit is given as "
                f"{quoted(unit.text)}, but the column is in {own.text}.",
                f"Convert the values to {own.text}, and correct or remove the unit.",
            )


def _own_unit(table: UserTable, item: str) -> Unit:
    if table.items[item].is_amount:
        return MILLIONS
    if item in table.ratings:
        return Unit("letters", "letters")
    if table.items[item].is_rate:
        return Unit("fractions", "fraction")
    return Unit("basis points", "basis points")
