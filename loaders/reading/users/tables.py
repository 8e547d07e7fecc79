"""The one reader for every table that users write."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from loaders.errors import NotWanted, UserError, quoted
from loaders.files.sheet import Header, Sheet
from loaders.options import ReadOptions
from loaders.reading.cells import collect_cells
from loaders.reading.columns import Columns
from loaders.reading.non_data_rows import left_out, totalled, unit_remarked, units_of_row
from loaders.reading.plausibility import doubt
from loaders.reading.ranges import check_ranges
from loaders.reading.spool import Entry, Reading, Slot, spool
from loaders.reading.users.groups import is_group_table, read_groups
from loaders.reading.users.scenarios import is_scenario_table, read_scenarios
from loaders.reading.users.stated_units import MILLIONS, StatedUnits
from loaders.reading.users.unusable_columns import (
    check_not_percent,
    closest,
    in_cell,
    note_headless,
    note_unused,
)
from loaders.sources import user_groups, user_scenarios, user_tables
from loaders.sources.ranges import BETWEEN_COUNTRIES, OF_A_COUNTRY
from loaders.sources.user_table import UserTable
from loaders.sql import literal
from loaders.values.areas import country_code
from loaders.values.numbers import MISSING, read_numbers, usual_mark
from loaders.values.periods import parse_period, period_label
from loaders.values.ratings import parse_rating
from loaders.values.unit_words import unit_within

_AVERAGES = ("average", "mean", "median", "weighted average")
_TOP_ROWS = 5
_MOST_COLUMNS = 20
_LONGEST_TYPED = 200


class UserMatch(NamedTuple):
    table: UserTable | user_scenarios.ScenarioTable | user_groups.GroupTable
    columns: Columns


def match_user_table(header: Header) -> UserMatch | None:
    columns = Columns(header)
    if columns.has("DATA_ORIGIN"):
        raise NotWanted("it is one of findep's own exports.", "Load the files it was made from.")
    if is_scenario_table(columns):
        return UserMatch(user_scenarios.SOURCE, columns)
    for table in user_tables():
        if all(columns.has(*names) for names in table.countries) and any(
            table.item_of(name) or closest(name, table.items, 0.9) for name in columns.names
        ):
            return UserMatch(table, columns)
    return UserMatch(user_groups.SOURCE, columns) if is_group_table(columns) else None


def shows_template(header: Header) -> bool:
    """Whether it has a heading that only findep's templates have, such as `tier1_usd_mn`."""
    names = [*user_scenarios.SOURCE.template, *(n for t in user_tables() for n in t.template)]
    own = {name for name in names if "_" in name}
    return any(name.lower() in own or name.endswith("_USD_MN") for name in Columns(header).names)


def user_near_miss(sheet: Sheet) -> NotWanted | None:
    """The refusal for a table that has a template's own headings, but not its key columns."""
    scenarios, groups = user_scenarios.SOURCE, user_groups.SOURCE
    tables = [(table.title, table.template, table.countries) for table in user_tables()]
    tables.append((scenarios.title, list(scenarios.template), (("SCENARIO",),)))
    tables.append((groups.title, groups.template, (("GROUP",), ("COUNTRY",))))
    for header in islice(sheet.headers(), _TOP_ROWS):
        columns = Columns(header)
        shown = [sum("_" in n and columns.has(n.upper()) for n in own) for _, own, _ in tables]
        title, _, keys = tables[shown.index(max(shown))]
        lacking = [names[0].lower() for names in keys if not columns.has(*names)]
        if max(shown) and lacking:
            return NotWanted(
                f"it looks like {title}, but lacks the column {', '.join(lacking)}.",
                "Add it, or rename the column that holds it. See `findep template`.",
            )
    return None


def looks_typed(sheet: Sheet) -> bool:
    """Whether a sheet that does not load seems to be meant as one of these tables."""
    keys = {
        "SCENARIO",
        "GROUP",
        *(names[0] for table in user_tables() for names in table.countries),
    }
    items = [item for table in user_tables() for item in (*table.items, *table.synonyms)]
    for header in islice(sheet.headers(), _TOP_ROWS):
        names = Columns(header).names
        if not 1 < len(names) <= _MOST_COLUMNS or any(map(parse_period, header.cells)):
            continue
        if any(closest(name, items, 0.8) for name in names):
            return True
        if names[0] in keys:  # A publisher's notes on each country are too long to be typed.
            return all(len(cell) <= _LONGEST_TYPED for row in header.preview for cell in row)
    return False


def read_user_table(
    con: DuckDBPyConnection, sheet: Sheet, match: UserMatch, options: ReadOptions
) -> Reading:
    table, columns = match
    if isinstance(table, user_groups.GroupTable):
        return read_groups(con, sheet, columns)
    if not isinstance(table, UserTable):
        return read_scenarios(con, sheet, columns, options)
    amounts = [item for item, allowed in table.items.items() if allowed.is_amount]
    reading = Reading(table.name, "own table", multiplier=f"if(item in {amounts}, 6, null)")
    slots = _slots(table, columns, reading)
    rows = _Rows(table, columns, slots)
    entries = spool(con, rows.entries(sheet), list(slots.values()))
    if not entries:
        raise NotWanted(f"it has the header of {table.title}, but no rows.", "Fill it in first.")
    for kind, lines in rows.not_data.items():
        reading.outcomes[f"{kind} row"] += len(lines) * len(slots)
        reading.notes += left_out(kind, lines)
    reading.rows_read = entries * len(slots) + reading.outcomes.total()
    if rows.outlooks:
        reading.notes.append(f"Outlooks beside ratings are not used: {rows.outlooks:,}.")

    read_numbers(con, options.decimal, usual_mark(columns.header.delimiter), MISSING)
    rows.units.check_percentages()
    check_ranges(con, table, reading.multiplier)
    collect_cells(con, reading, blanks_are_filler=True)
    _check_plausible(con, table, slots)
    return reading


def _check_plausible(con: DuckDBPyConnection, table: UserTable, slots: dict[int, Slot]) -> None:
    """A heading such as `local_claims` does not say that the template's amounts are millions."""
    plausible = BETWEEN_COUNTRIES if table.countries[1:] else OF_A_COUNTRY
    for slot in slots.values():
        unit = unit_within(slot.heading)
        if table.items[slot.item or ""].is_amount and not (unit and unit.power):
            cells = f"(from cells where item = {literal(slot.item)})"
            if why := doubt(con, cells, "6", plausible):
                raise UserError(
                    f"the unit of {quoted(slot.heading)} is in doubt: in millions, {why}.",
                    f"Write USD millions under {slot.item}. --unit is for publishers' files.",
                )


def _slots(table: UserTable, columns: Columns, reading: Reading) -> dict[int, Slot]:
    keys = {table.period, *(name for names in table.countries for name in names)}
    slots: dict[int, Slot] = {}
    for index, name in enumerate(columns.names):
        heading = columns.header.cells[index].strip()
        if item := table.item_of(name):
            check_not_percent(heading, item)
            slots[index] = Slot(heading, item=item, is_rate=table.items[item].is_rate)
        elif name and name not in keys:
            reading.notes.append(note_unused(columns, index, table.title, table.template))
    reading.notes += note_headless(columns.header, _is_figure)
    return slots


def _is_figure(text: str) -> bool:
    """A number, a period or a rating, as opposed to a name or a remark."""
    with suppress(UserError):
        return parse_rating(text).notch is not None
    return bool(re.fullmatch(r"[\W\d]*\d[\W\d]*", text) or parse_period(text))


class _Rows:
    """Turns a sheet's rows into entries, and keeps count of those that are not data."""

    def __init__(self, table: UserTable, columns: Columns, slots: dict[int, Slot]) -> None:
        self._table, self._header, self._slots = table, columns.header, slots
        self._countries = [i for n in table.countries if (i := columns.find(*n)) is not None]
        self._period = columns.find(table.period)
        if self._period is None and not table.period_is_optional:
            raise UserError(
                f"it lacks the column {table.period.lower()}.",
                "Add it, with quarters such as 2024-Q3.",
            )
        self._pairs: dict[tuple[str, ...], int] = {}
        self.units = StatedUnits(table, columns, slots)
        self.not_data: dict[str, list[int]] = {"units": [], "total": []}
        self.outlooks = 0

    def entries(self, sheet: Sheet) -> Iterator[Entry]:
        for line, row in sheet.rows(self._header, pad_short_rows=True):
            names = [row[index] for index in self._countries]
            if self._is_total(names, row):
                self.not_data["total"].append(line)
            elif units := units_of_row(names, [row[index] for index in self._slots]):
                self.units.state(line, units)
                self.not_data["units"].append(line)
            elif (unit := unit_remarked(row)) and not unit.contradicts(MILLIONS):
                self.not_data["units"].append(line)
            else:
                self.units.watch(line, row)
                yield self._entry(line, row)

    def _is_total(self, names: list[str], row: list[str]) -> bool:
        """No country or period has such a word in its name, so no arithmetic is needed."""
        labels = names if self._period is None else [*names, row[self._period]]
        if not "".join(names).strip():
            labels = row
        return any(
            totalled(text) is not None or text.strip().lower() in _AVERAGES for text in labels
        )

    def _entry(self, line: int, row: list[str]) -> Entry:
        countries, period, texts = [], "", []
        try:
            for column in self._countries:
                countries.append(_country(row[column]))
            if countries[0] in countries[1:]:
                raise UserError(f"{quoted(row[column])} is the lender itself.", "Remove the row.")
            if self._period is not None:
                period = _period(self._table, row[column := self._period])
            for column, slot in self._slots.items():
                is_rating = slot.item in self._table.ratings
                texts.append(self._notch(row[column]) if is_rating else row[column])
        except UserError as error:
            raise in_cell(error, line, self._header.cells[column]) from None
        pair = self._pairs.setdefault(tuple(countries), len(self._pairs))
        reporter, counterpart = [*countries, ""][:2]
        return Entry(line, pair, "", "", reporter, counterpart, period, texts)

    def _notch(self, text: str) -> str:
        notch, has_outlook = parse_rating(text)
        self.outlooks += has_outlook
        return str(notch or "")


def _country(text: str) -> str:
    if not text.strip():
        raise UserError(
            "the country is empty.", "Name it in every row. In a row of sums, write Total."
        )
    return country_code(text)


def _period(table: UserTable, text: str) -> str:
    if table.period_is_optional and not text.strip():
        return ""
    if label := period_label(text, table.calendar):
        return label
    example = "2024" if table.calendar == "years" else "2024-Q3"
    raise UserError(f"{quoted(text)} is not a {table.period.lower()}.", f"Write it as {example}.")
