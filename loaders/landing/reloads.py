"""A sheet that is loaded already gives only what its earlier loads lack.

They lack something if one of several was undone, or if the release that made them wanted less.
"""

from duckdb import DuckDBPyConnection

from loaders.reading.recognition import Recognised
from loaders.reading.spool import Reading
from loaders.sql import NamedRow, scalar
from loaders.values.areas import with_areas


class EarlierLoads:
    """The loads of one sheet."""

    def __init__(self, con: DuckDBPyConnection, loads: list[NamedRow]) -> None:
        self._con = con
        self.first = loads[0]
        self._ids = [load["load_id"] for load in loads]

    def may_lack(self, found: Recognised) -> bool:
        """Whether the sheet is worth reading again. A table that people write is small."""
        if not isinstance(found, list):
            return True
        left_out = "select count(*) from raw.rows_left_out where outcome = 'other series'"
        passed_over = scalar(self._con, f"{left_out} and load_id in {self._ids}") >= len(self._ids)
        if not passed_over and not any(match.layout.further_values for match in found):
            return False
        return any(
            set(match.layout.items.values())
            - {item for (item,) in self._con.execute(self._items(match.source.name)).fetchall()}
            for match in found
        )

    def keep_what_is_new(self, reading: Reading) -> bool:
        """Drop the cells that these loads or later ones gave, and say if any are left."""
        later = f"(from raw.{reading.source} where load_id > {self.first['load_id']})"
        for unwanted in (
            f"item in ({self._items(reading.source)})",
            f"""rowid in (
                select id from ({with_areas("(select rowid as id, * from cells)")}) as here
                semi join ({with_areas(later)}) as later
                    on (here.item, here.one, here.other, here.period)
                        is not distinct from (later.item, later.one, later.other, later.period)
            )""",
        ):
            reading.outcomes["repeated"] += scalar(self._con, f"delete from cells where {unwanted}")
        reading.notes.append(
            f"Load {self.first['load_id']} is the same file, without these series."
        )
        return bool(scalar(self._con, "select count(*) from cells"))

    def _items(self, source: str) -> str:
        return f"select distinct item from raw.{source} where load_id in {self._ids}"
