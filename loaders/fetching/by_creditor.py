"""Ask International Debt Statistics for debt by creditor, one series and year at a time.

Each is some 40,000 cells, nearly all empty, and a year that is not published has as many. So one
small request for totals first shows which years and debtors there are.
"""

import math
from contextlib import suppress
from itertools import product

from loaders.errors import UserError
from loaders.fetching.api import ApiRequest
from loaders.fetching.client import HALVINGS_ON_A_GUESS, Client
from loaders.fetching.parts import Parts
from loaders.fetching.statuses import BadRequest, MayBeTooLarge, NoData, TooLarge, Transient
from loaders.fetching.world_bank_pages import Query, Rejected, all_pages, part
from loaders.files.world_bank_json import Observation

_LOOK_BACK = 3
"""Without the totals, the last year is sought no further back."""


class ByCreditor:
    def __init__(self, client: Client, parts: Parts, request: ApiRequest) -> None:
        self._client, self._parts, self._request = client, parts, request
        self._indicators = request.flow.split(";")
        self._asked: list[Query] = []
        self._editions: set[str | None] = set()
        self.notes: list[str] = []
        self.is_whole = True

        query = self._query(request.api.follows or self._indicators[0], "all", "WLD", "all")
        totals: list[Observation] = []
        with suppress(UserError):  # The years can still be tried one by one.
            _, totals = all_pages(client, request, query, parts.draft())
        self._years = {int(row.period[:4]) for row in totals if row.value}
        self._debtors = sorted({row.code for row in totals})
        self._halvings = 0
        """How often the debtors had to be halved. Later queries start from there."""

    def last_year_before(self, year: int) -> int:
        return max((known for known in self._years if known < year), default=year - _LOOK_BACK)

    def in_years(self, request: ApiRequest) -> list[Observation]:
        asked = range(request.first_year, request.last_year + 1)
        years = [year for year in asked if year in self._years or not self._years]
        if request.api.follows:
            years = [year + 1 for year in years]
            if years and years[-1] in self._years:
                self.notes.append(
                    f"the figures for {years[-1]} are what was paid, but pass for a schedule "
                    "until that year's debts are loaded too. A later --end brings them."
                )
        return self._client.retrying(request, lambda: self._of_one_edition(years))

    def _of_one_edition(self, years: list[int]) -> list[Observation]:
        self._asked, self._editions, self.is_whole = [], set(), True
        observations, unpublished = [], set()
        wanted = list(product(years, self._indicators))
        for done, (year, indicator) in enumerate(wanted):
            if year in unpublished:
                continue
            self._client.share_done = done / len(wanted)
            found = self._series(indicator, year)
            observations += found or []
            if not (found or self._years) and indicator == self._indicators[0]:
                unpublished.add(year)
            elif found is None:
                self.is_whole = False
        # Editions move debt between creditors and series, so parts of two must never be joined.
        if len(self._editions) > 1:
            for query in self._asked:
                self._parts.discard((self._request.base_url, query))
            raise Transient("the database was updated between two parts of the download")
        return observations

    def _series(self, indicator: str, year: int) -> list[Observation] | None:
        """As `_lot`, for all debtors, who are asked for in as few lots as the server answers."""
        while True:
            size = math.ceil(len(self._debtors) / 2**self._halvings)
            can_guess = size > 1 and self._halvings < HALVINGS_ON_A_GUESS
            lots = ["all"]
            if self._halvings:
                starts = range(0, len(self._debtors), size)
                lots = [";".join(self._debtors[at : at + size]) for at in starts]
            try:
                answers = [self._lot(indicator, lot, year, can_guess) for lot in lots]
                break
            except (TooLarge, MayBeTooLarge, BadRequest) as error:
                if not (size > 1 if isinstance(error, TooLarge) else can_guess):
                    raise
                self._halvings += 1
        if None not in answers:
            return [row for rows in answers for row in rows or []]
        if any(answers):
            raise UserError(f"the answer for {indicator} in {year} lacks some debtors.")
        return None

    def _lot(
        self, indicator: str, debtors: str, year: int, can_split: bool
    ) -> list[Observation] | None:
        """None if the database does not know the series or the year."""
        self._asked.append(query := self._query(indicator, debtors, "all", f"YR{year}"))
        try:
            updated, rows = part(self._client, self._parts, self._request, query, can_split)
        except (NoData, Rejected):
            return None
        if rows:
            self._editions.add(updated)
        return rows

    def _query(self, indicator: str, debtors: str, creditors: str, time: str) -> Query:
        path = f"/sources/{self._request.api.database}/country/{debtors}/series/{indicator}"
        return Query(indicator, f"{path}/counterpart-area/{creditors}/time/{time}", {})
