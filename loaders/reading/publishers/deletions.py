"""SDMX's action D, which withdraws cells of earlier rows and earlier loads.

An empty dimension matches anything. A row that fills the value, or fills nothing, withdraws the
value; one that fills only attributes deletes only those.
"""

from collections.abc import Sequence
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from loaders.reading.columns import DATASET_COLUMNS
from loaders.reading.publishers.match import Match
from loaders.reading.spool import Reading
from loaders.sql import scalar, values
from loaders.values.areas import area_of, with_areas

DELETE = ("D", "DELETE")

_STRUCTURE = (*DATASET_COLUMNS, "STRUCTURE", "STRUCTURE_NAME", "ACTION", "TIME_PERIOD")
_KEYS = ("SERIES_KEY", "OBS_KEY", "SERIES_CODE", "KEY")
_WILDCARDS = ("one", "other", "period")


class _Deletion(NamedTuple):
    line: int
    item: str
    series: str
    spared: str
    """The item's other series, such as the annual one when the half-yearly is deleted."""
    is_whole_key: bool
    withdraws: bool
    """The value goes, and not only its status."""
    one: str | None
    other: str | None
    period: str | None


class Deletions:
    def __init__(self, match: Match) -> None:
        self._match = match
        self._found: list[_Deletion] = []
        self.rows = 0

        columns = match.columns
        others = {*_STRUCTURE, *_KEYS, *match.layout.dimensions}
        has_names = columns.has("STRUCTURE_NAME")  # Then a column of names follows each of codes.
        self._attributes = {
            at: name
            for at, name in enumerate(columns.names)
            if name and name not in others and (not has_names or columns.header.cells[at].isupper())
        }

    def add(
        self, line: int, row: list[str], codes: list[str], periods: Sequence[str | None]
    ) -> bool:
        """Note a row that deletes, if it concerns any wanted series."""
        layout = self._match.layout
        given = dict(zip(layout.dimensions, codes, strict=False))
        one, other = given.get(layout.reporter, ""), given.get(layout.counterpart or "", "")
        hit = [
            key
            for key in layout.items
            if all(
                given.get(d) in ("", c) for d, c in zip(layout.series_dimensions, key, strict=True)
            )
            and (not other or layout.allows(key, other))
        ]
        if not hit:
            return False
        self.rows += 1
        named = {name for at, name in self._attributes.items() if row[at].strip()}
        withdraws = not named or layout.value_column in named or bool(self._match.periods)
        if not withdraws and not named & {"STATUS", "OBS_STATUS"}:
            return True
        one_area, other_area = (area_of(code).code if code else None for code in (one, other))
        for item, key in {layout.items[key]: key for key in reversed(hit)}.items():
            spared = [".".join(k) for k, i in layout.items.items() if i == item and k not in hit]
            series = item, ".".join(key), "|".join(spared)
            self._found += [
                _Deletion(
                    line, *series, all([*codes, period]), withdraws, one_area, other_area, period
                )
                for period in periods
            ]
        return True

    def apply_to_earlier_rows(self, con: DuckDBPyConnection) -> None:
        if not self._found:
            return
        con.execute(f"""
            create or replace temp table deletions as
            select * replace (
                one::varchar as one, other::varchar as other, period::varchar as period)
            from ({values(self._found)}) as _({", ".join(_Deletion._fields)});

            update cells set value = if(withdraws, null, value), status = null
            from ({self._hits(with_areas("(select rowid as id, * from cells)"))}) as hits
            where cells.rowid = hits.id
        """)

    def apply_to_earlier_loads(self, con: DuckDBPyConnection, reading: Reading) -> None:
        """Add a cell for each one that changes. A row counts once for each cell that it adds."""
        added = 0
        if self._found:
            con.execute(f"update cells set multiplier = {reading.multiplier}")
            reading.multiplier = "multiplier"
            added = self._add_cells(con, reading.source)
        reading.rows_read += max(added, self.rows)
        reading.outcomes["no observation"] += max(self.rows - added, 0)

    def _add_cells(self, con: DuckDBPyConnection, source: str) -> int:
        con.execute(f"""
            create or replace temp table earlier as
            with versions as (
                select * exclude (line) from ({with_areas(f"raw.{source}")})
                -- A cell that is named in full is recorded as missing, even if it is new.
                union all by name
                select 0 as load_id, series, item, one as reporter, other as counterpart, one,
                    other, period
                from deletions where is_whole_key and withdraws
            ),
            latest as (
                from versions qualify row_number() over (
                    partition by item, one, other, period order by load_id desc) = 1
            )
            select row_number() over (order by item, one, other, period) as id, 0 as line, *
            from latest anti join ({with_areas("cells")}) as here
                on (latest.item, latest.one, latest.other, latest.period)
                    is not distinct from (here.item, here.one, here.other, here.period)
        """)
        added: int = scalar(
            con,
            f"""
            insert into cells by name
            select hits.line, series, item, reporter, counterpart, period,
                if(withdraws, null, value) as value, unit_multiplier as multiplier
            from earlier join ({self._hits("from earlier")}) as hits using (id)
            where status is not null or load_id = 0 or (withdraws and value is not null)
            order by id
            """,
        )
        return added

    def _hits(self, cells: str) -> str:
        """The cells that a later row deletes. Each pattern of wildcards is one plain join."""
        joins = []
        for given in sorted({tuple(part is not None for part in d[-3:]) for d in self._found}):
            tests = [
                f"deletions.{name} = old.{name}" if is_given else f"deletions.{name} is null"
                for name, is_given in zip(_WILDCARDS, given, strict=True)
            ]
            joins.append(f"""
                select id, deletions.line, withdraws from ({cells}) as old
                join deletions on deletions.item = old.item and {" and ".join(tests)}
                where deletions.line > old.line and old.series not in string_split(spared, '|')
            """)
        return f"""
            select id, max(line) as line, bool_or(withdraws) as withdraws
            from ({" union all ".join(joins)}) group by id
        """
