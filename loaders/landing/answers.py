"""A whole answer from a publisher withdraws what earlier answers to its query had, and it lacks.

A withdrawal is a blank cell in the answer's own load. So it wins, shows in `revisions` and is
undone as any other revision is.
"""

import re
from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from loaders.landing.loads import AMOUNT, CELL, IS_WITHDRAWAL, WITHDRAWN
from loaders.reading.cells import SAME_WITHIN
from loaders.sql import first_row, literal, scalar, values
from loaders.values.areas import with_areas


@dataclass(frozen=True)
class Query:
    """What a fetched file is the whole answer to, in each period that it has."""

    text: str
    """The same whenever the same series are asked for, whatever the years."""
    whole_from: int | None = None
    """The first year for which all of them were asked, if fewer were for earlier years."""


class WholeAnswer:
    """The loads that one fetched file has made in one source."""

    def __init__(
        self, con: DuckDBPyConnection, query: Query, source: str, load_ids: list[int], file: str
    ) -> None:
        self._con = con
        self._query = query
        self._source = source
        self._ids = load_ids
        self._file = file

    def still_counts(self) -> bool:
        """Whether loading it afresh would change no figure."""
        first = min(self._ids)
        cells = f"""
            select {CELL}, arg_max_null({AMOUNT}, load_id) as now,
                arg_max_null({AMOUNT}, load_id) filter (load_id in {self._ids}) as own
            from ({self._versions(f"load_id >= {first}")})
            group by all having bool_or(load_id in {self._ids} and not {IS_WITHDRAWAL})
        """
        differs = f"coalesce(abs(now - own) > {SAME_WITHIN} * abs(own), now is distinct from own)"
        later = f"from raw.{self._source} where load_id > {first} and load_id not in {self._ids}"
        if self._exists(later) and self._exists(f"from ({cells}) where {differs}"):
            return False
        lacking = self._lacking()
        return not (lacking and self._exists(f"from ({lacking}) where is_held"))

    def withdraw_the_rest(self) -> int:
        """Add a withdrawal of each cell that it lacks, and count the figures that this ends.

        A cell that is withdrawn already gets another, which holds if the first is undone.
        """
        if not (lacking := self._lacking()):
            return 0
        load_id = max(self._ids)
        self._con.execute(f"create or replace temp table lacking as {lacking}")
        cells, figures = first_row(self._con, "select count(*), count(figure) from lacking")
        self._con.execute(f"""
            insert into raw.{self._source} by name
            select {load_id} as load_id, 0 as line, series, item, reporter, counterpart, period,
                '{WITHDRAWN}' as status
            from lacking order by all;
            update raw.loads
            set rows_read = rows_read + {cells}, cells_changed = cells_changed + {figures}
            where load_id = {load_id}
        """)
        return int(figures)

    def remember(self) -> bool:
        """Note the query of these loads, and say whether that is news."""
        rows = [(load_id, self._query.text, self._query.whole_from) for load_id in self._ids]
        return bool(
            scalar(self._con, f"insert into raw.answers {values(rows)} except from raw.answers")
        )

    def _lacking(self) -> str | None:
        """SQL for the cells of its periods that it lacks, and that another answer gave last.

        A figure that someone loaded by hand since is theirs, and stays.
        """
        if not (rivals := self._rivals()):
            return None
        periods = f"""
            select period from raw.{self._source} where load_id in {self._ids}
                and not {IS_WITHDRAWAL} and (value is not null or status is not null)
        """
        return f"""
            with cells as (
                select item, period, any_value(series) as series,
                    unnest(arg_max({{reporter: reporter, counterpart: counterpart}}, load_id)),
                    max(load_id) filter (not {IS_WITHDRAWAL}) as given_by,
                    max(load_id) = given_by as is_held, arg_max_null(value, load_id) as figure
                from ({self._versions(f"period in ({periods})")})
                group by {CELL} having not bool_or(load_id in {self._ids} and not {IS_WITHDRAWAL})
            )
            select distinct cells.*
            from cells join ({values(rivals)}) as rivals(load_id, whole_from) on load_id = given_by
            -- In its early years it is a whole answer only to the narrower query.
            where left(period, 4)::integer >= {self._query.whole_from or 0}
                or left(period, 4)::integer < whole_from
        """

    def _rivals(self) -> list[tuple[int, int]]:
        """The other answers to its query, each with its `whole_from`."""
        is_same = f"query = {literal(self._query.text)}"
        # Where findep fetched a file and noted no query, the file's name and its series show it.
        fetched_name = rf"{self._source}_\d{{4}}-\d\d-\d\d(_\d+)?\.csv"
        if re.fullmatch(fetched_name, self._file):
            is_same += f"""
                or query is null and regexp_full_match(file, '{fetched_name}')
                and load_id in (select load_id from raw.editions)
                and load_id in (
                    select load_id from raw.{self._source}
                    where item in (select item from raw.{self._source} where load_id in {self._ids})
                )
            """
        return self._con.execute(f"""
            select load_id, coalesce(whole_from, 0)
            from raw.loads left join raw.answers using (load_id)
            where source = '{self._source}' and undone_at is null
                and load_id not in {self._ids} and ({is_same})
        """).fetchall()

    def _exists(self, query: str) -> bool:
        return bool(first_row(self._con, f"{query} limit 1"))

    def _versions(self, condition: str) -> str:
        return with_areas(
            f"(from raw.{self._source} anti join raw.doubted_loads using (load_id) "
            f"where {condition})"
        )
