"""The `raw` schema: the only part of a warehouse that cannot be rebuilt from the rest."""

from duckdb import DuckDBPyConnection

from loaders.errors import UserError
from loaders.reading.ranges import out_of_range
from loaders.sources import all_sources
from loaders.sql import literal, scalar, values

FORMAT_VERSION = 1
"""Raise it when an existing table changes, and migrate older files in `prepare`.

A new source's table needs no new version: `prepare` adds it.
"""

CELL_TABLES = tuple(source.name for source in all_sources())

_TABLES = {
    "warehouse": "format_version integer not null",
    "loads": """
        load_id integer not null, source varchar not null, layout varchar not null,
        file varchar not null, member varchar, checksum varchar not null, bytes bigint not null,
        loaded_at timestamp not null, is_sample boolean not null, rows_read bigint not null,
        cells_new bigint not null, cells_changed bigint not null, notes varchar,
        undone_at timestamp
    """,
    "rows_left_out": "load_id integer not null, outcome varchar not null, rows bigint not null",
    "editions": "load_id integer not null, edition varchar not null",
    "answers": "load_id integer not null, query varchar not null, whole_from integer",
    **dict.fromkeys(
        CELL_TABLES,
        """
        load_id integer not null, line bigint not null, series varchar not null,
        item varchar not null, reporter varchar not null, counterpart varchar, period varchar,
        value double, unit_multiplier tinyint, status varchar
        """,
    ),
}


def prepare(con: DuckDBPyConnection) -> None:
    """Create whatever `raw` lacks, and restate the two tables that this release decides."""
    check_format(con)
    tables = [f"create table if not exists raw.{name} ({sql});" for name, sql in _TABLES.items()]
    con.execute(f"""
        begin;
        create schema if not exists raw;
        {" ".join(tables)}
        insert into raw.warehouse select {FORMAT_VERSION} where not exists (from raw.warehouse);
        create or replace table raw.sources as {_catalogue()};
        create or replace table raw.doubted_loads as {_doubted_loads()};
        commit;
    """)


def _catalogue() -> str:
    entries = [(source.name, source.catalogue) for source in all_sources()]
    rows = [
        (
            name,
            e.title,
            e.credit,
            e.fills,
            e.remedy,
            e.is_optional,
            " ".join(e.supplies),
            e.is_carried_forward,
            e.final_year,
        )
        for name, e in entries
    ]
    columns = "source, title, credit, fills, remedy, is_optional, supplies"
    return f"from ({values(rows)}) as _({columns}, is_carried_forward, final_year)"


def _doubted_loads() -> str:
    """Loads that an earlier release let in and this one would refuse. No result uses them."""
    doubts = []
    for source in all_sources():
        unproven = literal(f"nothing in it shows that it holds {source.title}")
        impossible = literal(f"it has values that are impossible in {source.title}")
        doubts += [
            f"select load_id, {unproven} from raw.loads where undone_at is null "
            f"and source = '{source.name}' and layout = {literal(layout)}"
            for layout in source.disowned_layouts
        ]
        doubts.append(
            f"select distinct load_id, {impossible} from raw.{source.name} "
            f"where {out_of_range(source, 'unit_multiplier')}"
        )
    return f"""
        select load_id, max(reason) as reason
        from ({" union all ".join(doubts)}) as _(load_id, reason) group by load_id order by load_id
    """


def has_table(con: DuckDBPyConnection, schema: str, table: str) -> bool:
    return bool(
        scalar(
            con,
            "select count(*) from duckdb_tables() where database_name = current_database() "
            f"and schema_name = '{schema}' and table_name = '{table}'",
        )
    )


def check_format(con: DuckDBPyConnection) -> None:
    if has_table(con, "raw", "warehouse"):
        version = scalar(con, "select max(format_version) from raw.warehouse")
        if version > FORMAT_VERSION:
            raise UserError(
                f"The warehouse has format version {version}, "
                f"and this findep reads up to {FORMAT_VERSION}.",
                "Upgrade findep.",
            )
