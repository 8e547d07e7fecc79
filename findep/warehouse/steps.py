"""Read the warehouse's extract of dbt's manifest, which `macros/dbt/build_steps.sql` keeps."""

from collections import defaultdict
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from loaders.landing.raw import has_table

STEPS = "intermediate.build_steps"


class Step(NamedTuple):
    name: str
    kind: str
    """`source`, `test`, or how it is materialized."""
    schema: str | None
    relation: str | None
    """Quoted, with its schema. None where the step has none in this warehouse."""
    is_pending: bool


def steps(con: DuckDBPyConnection) -> list[Step]:
    """There are none before the first build."""
    if not has_table(con, *STEPS.split(".")):  # A failed query would end the caller's transaction.
        return []
    rows = con.execute(f"select name, kind, schema_name, relation, is_pending from {STEPS}")
    return [Step(*row) for row in rows.fetchall()]


def relations(con: DuckDBPyConnection, schema: str | None = None) -> dict[str, str]:
    """Where each model and seed is, by its name."""
    return {
        step.name: step.relation
        for step in sorted(steps(con), key=lambda step: step.name)
        if step.relation and step.kind != "source" and schema in (None, step.schema)
    }


def children(con: DuckDBPyConnection) -> defaultdict[str, list[str]]:
    """dbt's graph: for each model and seed, the names of the models that read it."""
    found: defaultdict[str, list[str]] = defaultdict(list)
    if has_table(con, *STEPS.split(".")):
        edges = con.execute(f"""
            select parent.name, list(child.name)
            from (select name, unnest(parents) as step from {STEPS} where kind != 'test') as child
            inner join {STEPS} as parent using (step)
            group by parent.name
        """)
        found.update(edges.fetchall())
    return found
