"""Periods as publishers and spreadsheets write them."""

import calendar
import re
from contextlib import suppress
from datetime import date, datetime, timedelta
from functools import lru_cache
from typing import Literal, NamedTuple

Calendar = Literal["quarters", "year ends", "years"]

HOW_TO_WRITE = "Write periods as 2024, 2024-Q4, 2024-S2 or the last day of the period."

_MONTHS = {"Q": 3, "S": 6, "H": 6, "M": 1}
_DATE_FORMS = ["%Y/%m/%d", "%d/%m/%Y", "%m/%d/%Y", "%d/%m/%y", "%m/%d/%y", "%Y%m%d"]
_DATE_FORMS += ["%d/%b/%Y", "%d/%b/%y", "%d/%B/%Y", "%b/%d/%Y", "%B/%d/%Y"]
_MONTH_FORMS = ["%Y/%m", "%m/%Y", "%b/%y", "%b/%Y", "%B/%Y"]
_SPREADSHEET_EPOCH = date(1899, 12, 30)


class Period(NamedTuple):
    year: int
    end_month: int
    frequency: str
    """A, S, Q or M; empty for an end date, which does not say."""

    def label(self, wanted: Calendar) -> str | None:
        """The name under which a source keeps this period, or None if it has no use for it."""
        if wanted == "quarters":
            return None if self.end_month % 3 else f"{self.year}-Q{self.end_month // 3}"
        whole_year = wanted == "year ends" or self.frequency in ("A", "")
        return str(self.year) if self.end_month == 12 and whole_year else None


@lru_cache(maxsize=8192)
def parse_period(text: str) -> Period | None:
    """Read 2024, 2024-Q4, 2024Q4, Q4 2024, 2024-S2, 2024-M12 or a period's last day."""
    # DataBank writes 2024Q4 [YR2024Q4], and the World Bank's API YR2024.
    text = re.sub(r" \[YR\d{4}Q\d\]$|^YR(?=\d{4})", "", text.strip().upper())
    # A spreadsheet may give a year the format of the amounts beside it: 2,024.00 or 2.024E+03.
    if match := re.fullmatch(
        r"([12])[.,'\s]?([09]\d\d)(?:[.,]0+|-?A1?| \[YR\d{4}\])?", text
    ) or re.fullmatch(r"([12])[.,]([09]\d\d)0*E\+?0*3", text):
        return Period(int(match[1] + match[2]), 12, "A")
    if match := re.fullmatch(
        r"(?P<year>\d{4})[-_ /]?(?P<unit>[QSHM])(?P<number>\d\d?)", text
    ) or re.fullmatch(r"(?P<unit>[QSH])(?P<number>\d)[-_ /]?(?P<year>\d{4})", text):
        month = int(match["number"]) * _MONTHS[match["unit"]]
        frequency = match["unit"].replace("H", "S")
        return Period(int(match["year"]), month, frequency) if 1 <= month <= 12 else None
    return _from_date(text) if re.search(r"\d\d", text) and len(text) <= 30 else None


def parse_heading(text: str) -> Period | None:
    """A period as a column's heading, or as programs write it: X2024.Q4 or x2024_yr2024."""
    mangled = re.fullmatch(
        r"(?:X|YR|_|(?=\d+\w*YR))(\d{4})[._]?([QSHM]\d\d?)?(?:[._]*YR\1\w*\.?)?",
        text.strip().upper(),
    )
    return parse_period("".join(mangled.groups("")) if mangled else text)


def period_label(text: str, wanted: Calendar) -> str | None:
    """The period's name in that calendar, or None if the text is no such period."""
    period = parse_period(text)
    return period.label(wanted) if period else None


def _from_date(text: str) -> Period | None:
    text = re.sub(r"[ T]\d\d?:\d\d.*", "", text)
    text = re.sub(r"[-./, ]+", "/", text)
    # Only a month's last day is accepted. It is at least 28, so day and month cannot be confused.
    for day in _readings(text):
        if day.day == calendar.monthrange(day.year, day.month)[1]:
            return Period(day.year, day.month, "")
    for form in _MONTH_FORMS:
        with suppress(ValueError):
            month = datetime.strptime(text, form)
            return Period(month.year, month.month, "M")
    return None


def _readings(text: str) -> list[date]:
    if re.fullmatch(r"[2-5]\d{4}", text):
        return [_SPREADSHEET_EPOCH + timedelta(days=int(text))]
    days = []
    for form in _DATE_FORMS:
        with suppress(ValueError):
            days.append(datetime.strptime(text, form).date())
    return days
