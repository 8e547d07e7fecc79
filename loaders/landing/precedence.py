"""Which load wins where two differ: within one command the newest edition, and otherwise the later.

Staging always takes the highest load number, so this module only decides the numbers, and says
what it decided.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from itertools import permutations

from duckdb import DuckDBPyConnection

from loaders.landing import loads
from loaders.landing.editions import Edition, edition_of
from loaders.landing.loads import Landed
from loaders.reading.cells import SAME_WITHIN
from loaders.sources import published_sources
from loaders.sources.declaration import MOST_CORRECTIONS, Published
from loaders.sql import first_row
from loaders.values.areas import with_areas


def settle(con: DuckDBPyConnection, landed: Sequence[Landed]) -> dict[int, Landed]:
    """One command's loads as they now stand, each under the number that it first had."""
    by_source = defaultdict(list)
    for load in landed:
        by_source[load.reading.source].append(load)
    settled = {load.load_id: load for load in landed}
    for source in published_sources():
        if any(load.changed or source.revises_whole_years for load in by_source[source.name]):
            settled |= _Contest(con, source, by_source[source.name]).settle()
    return settled


class _Contest:
    """One command's loads of one source, against each other and against the earlier ones."""

    def __init__(self, con: DuckDBPyConnection, source: Published, landed: list[Landed]) -> None:
        self._con = con
        self._source = source.name
        self._revises_whole_years = source.revises_whole_years
        self._landed = {load.load_id: load for load in landed}
        loaded = {load["load_id"]: load for load in loads.trusted_loads(con)}
        self._names = {
            n: loads.sheet_name(load["file"], load["member"]) for n, load in loaded.items()
        }
        self._editions = {
            number: edition_of(con, source.name, number)
            for number, load in loaded.items()
            if load["source"] == source.name
        }
        self._overlap = cache(self._count_overlap)

    def settle(self) -> dict[int, Landed]:
        given = list(self._landed)
        newer = defaultdict(list)
        for one, other in permutations(given, 2):
            if self._is_older(self._editions[one], self._editions[other]):
                newer[one].append(other)
        order = sorted(given, key=lambda number: -len(newer[number]))
        numbers = dict(zip(order, given, strict=True))
        notes = {n: self._notes(n, order[: order.index(n)], newer, numbers) for n in given}

        self._con.begin()
        loads.renumber(self._con, self._source, numbers)
        settled = {}
        for old, load in self._landed.items():
            load = replace(load, load_id=numbers[old])
            settled[old] = load if order == given else loads.recount(self._con, load)
            for note in notes[old]:
                loads.add_note(self._con, load, note)
        self._con.commit()
        return settled

    def _notes(
        self, load: int, before: list[int], newer: dict[int, list[int]], numbers: dict[int, int]
    ) -> list[str]:
        def named(number: int) -> str:
            return f"load {numbers.get(number, number)} ({self._names[number]})"

        edition, undo, notes = self._editions[load], f"`findep undo {numbers[load]}`", []
        if newer[load]:
            other = max(newer[load], key=numbers.__getitem__)
            why = edition.why_older(self._editions[other])
            notes.append(
                f"It is an older edition than {named(other)}: {why}. "
                "Where they differ, that one counts."
            )
        earlier = [e for n, e in reversed(self._editions.items()) if n not in self._landed]
        if outranked := next((e for e in earlier if self._is_older(edition, e)), None):
            notes.append(
                f"It looks older than {named(outranked.load_id)}: {edition.why_older(outranked)}. "
                f"As it was loaded later, its figures count all the same. {undo} goes back."
            )
        rivals = (n for n in reversed(before) if load not in newer[n])
        if self._landed[load].changed and (
            rival := next((n for n in rivals if self._overlap(load, n)[0]), None)
        ):
            notes.append(
                f"It differs from {named(rival)}, and nothing in the two files shows which is "
                f"newer. This one came later, so it counts. {undo} takes it out."
            )
        return notes

    def _is_older(self, one: Edition, other: Edition) -> bool:
        """Whether the two compete for some figure, and the first looks the older."""
        by_date = one.predates(other)
        if by_date is False or not (by_date or one.ends_before(other)):
            return False
        if self._revises_whole_years:
            return self._share_a_year(one.load_id, other.load_id)
        differing, its_cells, others_cells = self._overlap(one.load_id, other.load_id)
        # A few corrected cells end early too, and are meant to win.
        is_download = its_cells > MOST_CORRECTIONS or 2 * its_cells >= others_cells
        return bool(differing and (is_download or (by_date and one.stated)))

    def _share_a_year(self, one: int, other: int) -> bool:
        years = [
            "select one, period from "
            f"({with_areas(f'(from raw.{self._source} where load_id = {number})')})"
            for number in (one, other)
        ]
        return bool(first_row(self._con, f"{' intersect '.join(years)} limit 1"))

    def _count_overlap(self, one: int, other: int) -> tuple[int, ...]:
        """The cells that differ, the first load's, and the second's in the first's periods."""

        def cells(number: int) -> str:
            load = with_areas(f"(from raw.{self._source} where load_id = {number})")
            return f"select {loads.CELL}, {loads.AMOUNT} as amount from ({load})"

        return first_row(
            self._con,
            f"""
            with this as ({cells(one)}), that as ({cells(other)})
            select
                count(*) filter (coalesce(
                    abs(this.amount - that.amount) > {SAME_WITHIN} * abs(that.amount),
                    this.amount is distinct from that.amount)),
                (select count(*) from this),
                (select count(*) from that where period in (select period from this))
            from this join that on this.item = that.item and this.one = that.one
                and this.other is not distinct from that.other and this.period = that.period
            """,
        )
