"""The blanks of a source in which most cells are blank. Only one that replaces a figure is kept."""

from duckdb import DuckDBPyConnection

from loaders.sources.declaration import MOST_CORRECTIONS, Published
from loaders.sql import scalar
from loaders.values.areas import with_areas


def series_with_figures(con: DuckDBPyConnection, source: Published) -> set[tuple[str, str, str]]:
    """Each item, reporter and counterpart of which a row of blanks could replace a figure."""
    if not source.is_sparse:
        return set()
    return set(con.execute(f"select distinct item, one, other from {_figures(source)}").fetchall())


def drop_idle_blanks(con: DuckDBPyConnection, source: Published) -> int:
    """A download has empty columns for years to come. They say nothing of a later edition's."""
    is_download = scalar(con, "select count(value) from cells") > MOST_CORRECTIONS
    years = "select period from cells" + (" where value is not null" if is_download else "")
    blanks = f"(select rowid as id, * from cells where value is null and period in ({years}))"
    dropped: int = scalar(
        con,
        f"""
        delete from cells where value is null and rowid not in (
            select id from ({with_areas(blanks)})
            semi join {_figures(source)} using (item, one, other, period)
        )
        """,
    )
    return dropped


def _figures(source: Published) -> str:
    return f"({with_areas(f'(from raw.{source.name} where value is not null)')})"
