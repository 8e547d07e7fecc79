"""How recent a load's figures are, as far as its content shows. A file's name is no evidence."""

import calendar
import re
from collections.abc import Iterable
from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from loaders.sql import first_row, scalar

_MONTHS = {calendar.month_abbr[number].upper(): number for number in range(1, 13)}
_NAMED_MONTH = (
    r"(?:Outlook Database,|^Data -) (?P<month>[A-Za-z]{3})[a-z]* (?P<year>\d{4})",
    r"_(?P<year>\d{4})_(?P<month>[A-Z]{3})[A-Z]*_VINTAGE\b",
)
_UPDATED = r"(?i)last ?updated(?: date)?\W*"

_NEW_IMF_PORTAL = "2025-04"
"""The IMF's legacy files are from before this month, and its present layouts from about then on."""
DEBT_STOCKS, DEBT_SERVICE = "world_bank_ids", "world_bank_debt_service"
_YEARS_OF_FORECASTS = {"imf_weo": 6, DEBT_SERVICE: 8}
_SHORTEST_SCHEDULE = 6


def stated_date(lines: Iterable[str]) -> str | None:
    """The date of publication in a sheet's titles or notes, as 2025-07-01, 2025-07 or 2025."""
    for line in lines:
        for pattern in _NAMED_MONTH:
            if (found := re.search(pattern, line)) and found["month"].upper() in _MONTHS:
                return f"{found['year']}-{_MONTHS[found['month'].upper()]:02}"
        if found := re.search(_UPDATED + r"(\d{4}-\d\d-\d\d)", line):
            return found[1]
        # DataBank writes the month first. Under a heading of its own, a spreadsheet wrote the date.
        if found := re.search(r"Last Updated: (\d\d)/(\d\d)/(\d{4})", line):
            return f"{found[3]}-{found[1]}-{found[2]}"
        if found := re.search(_UPDATED + r"\d\d?[-./]\d\d?[-./](\d{4})", line):
            return found[1]
    return None


@dataclass(frozen=True)
class Edition:
    load_id: int
    stated: str | None
    last_period: str | None
    """The last that has a value."""
    earliest: str
    latest: str
    """Between which dates it was published. They compare as text."""

    def predates(self, other: "Edition") -> bool | None:
        """Whether the dates show it to be the older, or None if they leave that open."""
        if self.latest < other.earliest:
            return True
        is_same = self.stated is not None and self.stated == other.stated
        return False if is_same or other.latest <= self.earliest else None

    def ends_before(self, other: "Edition") -> bool:
        return bool(self.last_period and other.last_period and self.last_period < other.last_period)

    def why_older(self, other: "Edition") -> str:
        if not self.predates(other):
            return f"its figures end in {self.last_period}, and those in {other.last_period}"
        own = f"it is dated {self.stated}" if self.stated else "it is in a layout since retired"
        return own + (f", and that one {other.stated}" if other.stated else "")


def edition_of(con: DuckDBPyConnection, source: str, load_id: int) -> Edition:
    stated, layout, day, last = first_row(
        con,
        f"""
        select edition, layout, loaded_at::date::varchar,
            (select max(period) from raw.{source} where load_id = {load_id} and value is not null)
        from raw.loads left join raw.editions using (load_id) where load_id = {load_id}
        """,
    )
    if stated:
        return Edition(load_id, stated, last, stated, stated + "~" * (len(stated) < len(day)))
    earliest = str(int(last[:4]) - _YEARS_OF_FORECASTS.get(source, 0)) if last else ""
    if layout.startswith(("IMF API", "IMF portal")):
        earliest = max(earliest, _NEW_IMF_PORTAL + "~")
    latest = _NEW_IMF_PORTAL if layout.startswith("legacy") else day
    return Edition(load_id, None, last, min(earliest, day), max(latest, earliest))


def doubt_of_schedule(con: DuckDBPyConnection) -> str | None:
    """What to say if the debt service looks older than the stocks, which tell paid from due."""
    stocks, service = (
        scalar(con, f"select max(period)::integer from raw.{source} where value is not null")
        for source in (DEBT_STOCKS, DEBT_SERVICE)
    )
    # A download that stops with the first year of the schedule was cut there on purpose.
    if not (stocks and service and 1 < service - stocks < _SHORTEST_SCHEDULE):
        return None
    return (
        f"The debt service that is loaded ends in {service}, which is early for stocks that end in "
        f"{stocks}. If it is of an older edition, load the newer one's too, or an old schedule may "
        "pass for what was paid."
    )
