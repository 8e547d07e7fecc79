"""What a build was made from and what it made, as a fingerprint of each part.

Tables are fingerprinted by their contents. So it does not matter who changed one: a load, a bare
`dbt build`, an earlier release or a SQL client.
"""

import hashlib
import json
import os
from collections.abc import Iterable, Mapping
from importlib.metadata import version
from pathlib import Path
from typing import Any, Literal, NamedTuple

import duckdb
from duckdb import DuckDBPyConnection

import loaders
from findep.warehouse.steps import Step
from findep.warehouse.variables import project
from loaders.landing import raw
from loaders.project import PROJECT_DIR
from loaders.sql import scalar, values

LAST_BUILD = "intermediate.last_build"
UNKNOWN = "unknown"
"""The fingerprint of what is not in the warehouse, such as a source that is an outside file."""

_LIBRARIES = ("duckdb", "dbt-core", "dbt-duckdb", "numpy", "scipy")
_DBT_FOLDERS = ("model", "macro", "seed", "snapshot", "test", "function")


class Part(NamedTuple):
    kind: Literal["release", "variable", "environment", "source", "table"]
    name: str


Fingerprints = dict[Part, str]

RELEASE = Part("release", "findep")


def release() -> str:
    """Of all the code, seeds and libraries that a result can depend on."""
    packages = [Path(__file__).parents[1], Path(loaders.__file__).parent]
    folders = [
        name for kind in _DBT_FOLDERS for name in project().get(f"{kind}-paths", [f"{kind}s"])
    ]
    folders.append(project().get("packages-install-path", "dbt_packages"))
    files = [path for package in packages for path in package.rglob("*.py")]
    files += [path for name in folders for path in (PROJECT_DIR / name).rglob("*")]
    files += [PROJECT_DIR / name for name in ("dbt_project.yml", "profiles.yml", ".dbtignore")]
    # Named alike in a clone and in an installed package, wherever either lies.
    named = {
        str(path).removeprefix(str(PROJECT_DIR)).removeprefix(str(packages[0].parent)): path
        for path in files
        if path.suffix != ".pyc" and path.is_file()
    }
    digest = hashlib.sha256(" ".join(map(version, _LIBRARIES)).encode())
    for name, path in sorted(named.items()):
        digest.update(b"\0".join([os.fsencode(name), path.read_bytes(), b""]))
    return digest.hexdigest()


def of_settings(variables: Mapping[str, Any], environment: Iterable[str]) -> Fingerprints:
    parts = {Part("variable", name): json.dumps(v, default=str) for name, v in variables.items()}
    for name in environment:
        value = os.fsencode(repr(os.environ.get(name)))
        parts[Part("environment", name)] = hashlib.sha256(value).hexdigest()
    return parts


def of_steps(con: DuckDBPyConnection, steps: Iterable[Step]) -> Fingerprints:
    """Of each source, model and seed among them."""
    shapes = con.execute("""
        select format('"{}"."{}"', lower(schema_name), lower(table_name)),
            hash(list([column_name, data_type, comment] order by column_index))
        from duckdb_columns() where database_name = current_database() group by all
    """).fetchall()
    shape_of, parts = dict(shapes), Fingerprints()
    for step in steps:
        if step.kind not in ("test", "ephemeral"):
            part = Part("source" if step.kind == "source" else "table", step.name)
            rows = step.relation in shape_of and _of_rows(con, step)
            parts[part] = f"{shape_of[step.relation]} {rows}" if rows else UNKNOWN
    return parts


def _of_rows(con: DuckDBPyConnection, step: Step) -> str | None:
    # The outer hash mixes the bits, so that changes to two rows cannot cancel out in the sum.
    rows = f"sum(hash(hash({'rowid, ' * (step.kind in ('table', 'seed'))}*columns(*))))"
    if step.name == "raw.origin":  # Models read only this of it: see its description.
        rows = "max(is_sample)"
    try:
        return str(scalar(con, f"select {rows} from {step.relation}"))
    except duckdb.Error:  # A view that no longer works, or one in a table's place.
        return None


def recall(con: DuckDBPyConnection) -> Fingerprints:
    """As the last `findep build` left them, with every test passed."""
    if not raw.has_table(con, *LAST_BUILD.split(".")):
        return {}
    rows = con.execute(f"select kind, name, fingerprint from {LAST_BUILD}").fetchall()
    return {Part(kind, name): fingerprint for kind, name, fingerprint in rows}


def remember(con: DuckDBPyConnection, parts: Fingerprints) -> None:
    rows = values((*part, fingerprint) for part, fingerprint in sorted(parts.items()))
    con.execute(f"""
        create or replace table {LAST_BUILD} as from ({rows}) as _(kind, name, fingerprint);
        comment on table {LAST_BUILD} is
            'What the last `findep build` used and made, so that the next runs only what changed.';
        comment on column {LAST_BUILD}.kind is 'release, variable, environment, source or table.';
        comment on column {LAST_BUILD}.name is 'Which one of that kind.';
        comment on column {LAST_BUILD}.fingerprint is 'A hash of its contents; a variable''s value.'
    """)
