"""Open a warehouse for reading."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from findep.warehouse.connection import attach
from findep.warehouse.steps import steps
from loaders.errors import UserError
from loaders.landing import raw
from loaders.sql import NamedRow, named_rows, scalar

SAMPLE = "synthetic sample"
SAMPLE_WARNING = "These figures come from the synthetic sample: every number is made up."
STALE_WARNING = "Files were loaded or undone since the last build. Run `findep build` to use them."

MARTS_VERSION = 4
"""What the commands expect of `stg_findep__origin`."""


def readable(path: Path, *, built: bool = True) -> Path:
    """The file itself or, if an earlier release built it, a copy with this release's tables."""
    remedy = "Run `findep build`, or name another file with --db."
    if not path.is_file():
        raise UserError(f"There is no warehouse at {path}.", remedy)
    with closing(attach(path)) as con:
        raw.check_format(con)
        if not raw.has_table(con, *(("marts", "load_audit") if built else ("raw", "loads"))):
            raise UserError(f"The warehouse {path} has not been built.", remedy)
        if not built or _marts_version(con) >= MARTS_VERSION:
            return path
    from findep.warehouse.upgrading import upgraded_copy

    return upgraded_copy(path)


def _marts_version(con: DuckDBPyConnection) -> int:
    if not raw.has_table(con, "staging", "stg_findep__origin"):
        return 1
    return int(scalar(con, "select marts_version from staging.stg_findep__origin"))


@contextmanager
def reading(path: Path, *, built: bool = True) -> Iterator[DuckDBPyConnection]:
    with closing(attach(readable(path, built=built))) as con:
        try:
            yield con
        except (duckdb.CatalogException, duckdb.BinderException) as error:
            raise UserError(
                f"The warehouse {path} is only partly built, or by another release of findep "
                f"({str(error).splitlines()[0]})",
                "Run `findep build`.",
            ) from None


def data_origin(con: DuckDBPyConnection) -> str:
    return str(scalar(con, "select max(data_origin) from marts.source_status"))


def changed_settings(con: DuckDBPyConnection) -> list[NamedRow]:
    """The variables that the warehouse was not built with the default of."""
    return named_rows(
        con, 'select name, value, "default" from marts.build_settings where not is_default'
    )


def unfinished_build(con: DuckDBPyConnection) -> str | None:
    """A warning, if a bare dbt command failed, was stopped, or ran only a part of what was due."""
    if pending := sum(step.is_pending for step in steps(con)):
        return (
            "The last dbt run did not complete a build, so these figures may be out of date or "
            f"untested (models and tests still to pass: {pending}). Run `findep build`."
        )
    return None


def warnings(con: DuckDBPyConnection) -> list[str]:
    """What applies to every figure in this warehouse."""
    is_stale = scalar(
        con,
        """
        select (select list(distinct checksum || load_id order by checksum || load_id)
                from marts.load_audit)
            is distinct from (select list(checksum || load_id order by checksum || load_id)
                from raw.loads where undone_at is null)
        """,
    )
    settings = ", ".join(
        "{name} = {value} (default {default})".format(**row) for row in changed_settings(con)
    )
    found = [
        data_origin(con) == SAMPLE and SAMPLE_WARNING,
        unfinished_build(con) or (is_stale and STALE_WARNING),
        settings and f"The warehouse was built with {settings}.",
    ]
    return [warning for warning in found if warning]
