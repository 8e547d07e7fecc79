"""What has been loaded into a warehouse, and how current each source is."""

from duckdb import DuckDBPyConnection

from findep.warehouse.variables import project_vars
from loaders.landing import raw
from loaders.sources import published_sources
from loaders.sql import NamedRow, named_rows, scalar


def warehouse_loads(con: DuckDBPyConnection) -> list[NamedRow]:
    """Every load, undone or not, whether or not it has been built."""
    loads = named_rows(con, "from raw.loads order by load_id")
    spans = {
        load_id: span
        for source in {load["source"] for load in loads}
        for load_id, *span in con.execute(
            f"select load_id, min(period), max(period) from raw.{source} "
            "where value is not null group by load_id"
        ).fetchall()
    }
    has_editions = raw.has_table(con, "raw", "editions")
    editions = dict(con.execute("from raw.editions").fetchall()) if has_editions else {}
    for load in loads:
        load["first_period"], load["last_period"] = spans.get(load["load_id"], [None, None])
        load["edition"] = editions.get(load["load_id"])
    return loads


def currency(con: DuckDBPyConnection, loads: list[NamedRow]) -> list[NamedRow]:
    """What `marts.source_status` says of the publishers' sources, once these loads are built."""
    rows, age = [], _max_age(con)
    for source in published_sources():
        if own := [one for one in loads if one["source"] == source.name and one["last_period"]]:
            last, entry = max(load["last_period"] for load in own), source.catalogue
            rows.append(
                {
                    "source": source.name,
                    "last_period": last,
                    "last_loaded_on": max(load["loaded_at"] for load in own).date(),
                    "final_year": entry.final_year,
                    "serves_until_year": int(last[:4]) + age if entry.is_carried_forward else None,
                }
            )
    return rows


def currency_remark(source: NamedRow) -> str:
    """Whether later figures will come, and for how long the last ones serve."""
    ended, until = source["final_year"], source["serves_until_year"]
    remarks = [f"The series ended in {ended}."] if ended else []
    if until:
        remarks.append(f"Its last figures expire after {until}.")
    return " ".join(remarks)


def _max_age(con: DuckDBPyConnection) -> int:
    if raw.has_table(con, "intermediate", "int_input_settings"):
        return int(scalar(con, "select max_age_years from intermediate.int_input_settings"))
    return int(project_vars()["max_input_age_years"])
