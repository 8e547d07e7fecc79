"""Pick one source's series from plain rows, and count the rows that it leaves out."""

import re
from collections.abc import Iterable, Iterator

from loaders.errors import UserError, quoted
from loaders.files.sheet import Row, Sheet
from loaders.options import ReadOptions
from loaders.reading.columns import code_of
from loaders.reading.publishers import units
from loaders.reading.publishers.deletions import DELETE, Deletions
from loaders.reading.publishers.match import Match
from loaders.reading.publishers.shapes import Reshaped
from loaders.reading.spool import Entry, Reading, Slot
from loaders.sources.declaration import Key
from loaders.values.areas import GROUP_WITHOUT_CODE, area_of
from loaders.values.periods import HOW_TO_WRITE, Period, parse_period

_FIGURE = re.compile(r"\W*\d")

Series = tuple[Key, str, str, str]
"""A wanted key, with the reporter, the counterpart and any frequency."""


class Selection:
    def __init__(
        self, sheet: Sheet, match: Match, options: ReadOptions, loaded: set[tuple[str, str, str]]
    ) -> None:
        self._sheet = sheet
        self._loaded = loaded
        self._match = match
        self.reading = Reading(match.source.name, match.layout_name)
        self.deletions = Deletions(match)
        self.has_useful_rows = False
        self.values_per_row = len(match.periods or match.value_columns)

        columns, layout = match.columns, match.layout
        self._period = None if match.periods else match.find(layout.period_column)
        self._periods: dict[str, tuple[str, str | None]] = {}
        self._scale = None if options.unit else units.scale_column(match)
        self._currency = columns.find(*units.CURRENCY_COLUMNS)
        self._status = columns.find("OBS_STATUS", "STATUS_ID", "STATUS")
        self._other_status = columns.find("STATUS")
        self._attribute = columns.find("ATTRIBUTE", "OBS_MEASURE_ID", "OBS_MEASURE")
        self._action = columns.find("ACTION")
        self._lacks_frequency = "FREQUENCY" in layout.dimensions and not match.states("FREQUENCY")
        self._has_frequency = layout.dimensions[-1] == "FREQUENCY" and not self._lacks_frequency
        self._pairs: dict[tuple[str, str, str], int] = {}

        headings = columns.header.cells
        slots = {
            index: Slot(headings[index], label, period.frequency or None)
            for index, period in match.periods.items()
            if (label := self._label(period, headings[index]))
        }
        if match.value_columns:
            if self._period is None:
                raise UserError(
                    f"it lacks the column {layout.period_column}.", match.source.download
                )
            slots = {at: Slot(headings[at], item=item) for at, item in match.value_columns.items()}
        self._value_columns = list(slots)
        self.slots = list(slots.values())

    def leave_out(self, outcome: str, rows: int = 1) -> None:
        self.reading.rows_read += rows * self.values_per_row
        self.reading.outcomes[outcome] += rows * self.values_per_row

    @property
    def series_columns(self) -> set[int]:
        """Every column that `deletes`, `series_of` and `entry` judge a row by."""
        match = self._match
        columns = {*match.positions.values(), match.key_column, match.name_column}
        columns |= {self._scale, self._currency}
        columns |= {self._status, self._other_status, self._attribute, self._action}
        return {at for at in columns if at is not None}

    @property
    def observation_columns(self) -> list[int]:
        """The columns of the period and the value, if each row has one."""
        if self._period is None or len(self._value_columns) > 1:
            return []
        return [self._period, *self._value_columns]

    def entries(self, rows: Iterable[Row]) -> Iterator[Entry]:
        """The row loop. `BulkRows` asks the same questions, once for each series and period."""
        has_caption = bool(self._match.layout.caption)
        value_is_last = self._match.columns.header.width - 1 in self._value_columns
        for line, row in rows:
            if self.deletes(row):
                self._delete(line, row)
                continue
            if not (series := self.series_of(row)):
                self.leave_out("other series")
                continue
            if area_of(series[1]).kind == "unknown" and self._is_footer(row):
                self.leave_out("no observation")
                continue
            period, reason = self._period_in(line, row)
            if reason:
                self.leave_out(reason)
                continue
            entry = self.entry(line, row, series, period)
            if has_caption and _is_remark(entry):
                self.leave_out("no observation")
                continue
            self.has_useful_rows = self.has_useful_rows or self.is_useful(entry)
            if self._match.source.is_sparse and not any(entry.texts) and not self._is_loaded(entry):
                self.leave_out("no observation")
                continue
            if value_is_last and line == self._sheet.unfinished_line:
                self._sheet.may_be_cut = True
            self.reading.rows_read += self.values_per_row
            yield entry

    def _is_loaded(self, entry: Entry) -> bool:
        areas = area_of(entry.reporter).code, area_of(entry.counterpart).code
        return (entry.item, *areas) in self._loaded

    def _is_footer(self, row: list[str]) -> bool:
        """Where a heading or another sheet names the series, a remark anywhere is a row of it."""
        if not isinstance(self._match.columns.header, Reshaped) or self._match.layout.caption:
            return False
        return not any(_FIGURE.match(row[at]) for at in self._value_columns)

    def deletes(self, row: list[str]) -> bool:
        return self._action is not None and code_of(row[self._action]) in DELETE

    def series_of(self, row: list[str]) -> Series | None:
        """The row's series, if it is wanted."""
        codes = self._match.read_codes(row)
        if not (found := self._match.layout.key_of(codes)) or GROUP_WITHOUT_CODE in codes:
            return None
        self._match.check_counterpart(found[2])
        return *found, codes[-1] if self._has_frequency else ""

    def entry(self, line: int, row: list[str], series: Series, period: str) -> Entry:
        layout = self._match.layout
        key, reporter, counterpart, frequency = series
        if not reporter or (layout.counterpart and not counterpart):
            lacking = "counterpart's" if reporter else "country"
            raise UserError(f"row {line} has no {lacking} code.", self._match.source.download)
        item = layout.items[key]
        allowed = self._match.source.items[item]
        has_unit = allowed.is_amount or allowed.is_national
        if self._currency is not None and allowed.is_amount:
            units.check_currency(row[self._currency])
        pair = item, area_of(reporter).code, area_of(counterpart or reporter).code
        return Entry(
            line,
            self._pairs.setdefault(pair, len(self._pairs)),
            ".".join(key) or item,
            item,
            reporter,
            counterpart,
            period,
            [row[column] for column in self._value_columns],
            key in layout.stand_ins,
            frequency,
            units.parse_scale(row[self._scale]) if self._scale is not None and has_unit else None,
            _code(row, self._status) or _code(row, self._other_status),
            "STATUS" in _code(row, self._attribute),
            self.deletions.rows,
        )

    def is_useful(self, entry: Entry) -> bool:
        """Whether it is more than a total that no result needs."""
        if area_of(entry.counterpart or entry.reporter).kind != "aggregate":
            return True
        if not entry.counterpart:
            return area_of(entry.reporter).code == self._match.source.whole
        return area_of(entry.reporter).kind != "aggregate" and (
            entry.item == "derived_liabilities" or entry.counterpart == self._match.source.whole
        )

    def _delete(self, line: int, row: list[str]) -> None:
        periods = [slot.period for slot in self.slots]
        if self._period is not None and row[self._period].strip():
            period, reason = self._period_in(line, row)
            periods = [] if reason else [period]
        if not periods:
            self.leave_out("other period")
        elif not self.deletions.add(line, row, self._match.read_codes(row), periods):
            self.leave_out("other series")

    def _period_in(self, line: int, row: list[str]) -> tuple[str, str | None]:
        """The row's period if the file is long, or why the row is left out."""
        if not self.slots:
            return "", "other period"
        if self._period is None:
            return "", None
        value = max((row[at].strip() for at in self._value_columns), key=len)
        return self.period_of(line, row[self._period], value)

    def period_of(self, line: int, text: str, value: str) -> tuple[str, str | None]:
        if known := self._periods.get(text):
            return known
        if not text.strip() and not value.strip():
            return "", "no observation"
        if not text.strip():
            raise UserError(
                f"row {line} holds {quoted(value)}, but no period.",
                "Give it its period. If it is a row of totals or units, remove it.",
            )
        if (period := parse_period(text)) is None:
            raise UserError(
                f"row {line}, column {self._match.layout.period_column}: "
                f"{quoted(text)} is not a period.",
                HOW_TO_WRITE,
            )
        label = self._label(period, text)
        self._periods[text] = (label, None) if label else ("", "other period")
        return self._periods[text]

    def _label(self, period: Period, text: str) -> str | None:
        calendar = self._match.source.calendar
        is_unsaid = self._lacks_frequency or self._match.layout.caption
        if is_unsaid and calendar == "years" and not period.frequency:
            raise UserError(
                f"nothing says whether {quoted(text)} ends a year, a quarter or a month.",
                "Write years as 2024, or download the file again.",
            )
        return period._replace(year=period.year + self._match.layout.years_ahead).label(calendar)


def _is_remark(entry: Entry) -> bool:
    """A subheading or a note among the names down a table's side."""
    is_unknown = area_of(entry.counterpart or entry.reporter).kind == "unknown"
    return is_unknown and not "".join(entry.texts).strip()


def _code(row: list[str], column: int | None) -> str:
    """R writes an empty cell as NA."""
    return "" if column is None or (code := code_of(row[column])) == "NA" else code
