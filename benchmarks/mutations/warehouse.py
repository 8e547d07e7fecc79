"""A warehouse in memory: the true tables in `built`, made on demand, and a slip's in `mutant`."""

import tempfile
import threading
import time
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from typing import Any, Literal

from benchmarks.mutations.project import Project, ProjectError
from benchmarks.mutations.rendering import Edits, Renderer, Tables, built
from loaders.landing import raw
from loaders.landing.sample import load_sample_if_empty
from loaders.sql import connect, first_row, literal, scalar

Difference = Literal["none", "order", "rows"]

_PATIENCE = 2.0
"""CPU seconds that a query may take, besides ten times what the true model took."""


class Warehouse:
    def __init__(self, project: Project, renderer: Renderer, data: Path | None = None) -> None:
        """Take `raw` from the warehouse `data`, or else from the sample."""
        self._project, self._renderer = project, renderer
        self.con = connect(threads=1, memory_limit="2GB", temp_directory="")
        if data:
            self._copy_raw(data)
        raw.prepare(self.con)
        load_sample_if_empty(self.con)
        self.con.execute("create schema built; create schema mutant; create schema fixtures")
        for source in project.manifest["sources"].values():
            if source["name"] != source["identifier"]:
                self.con.execute(
                    f'create view raw."{source["name"]}" as from raw."{source["identifier"]}"'
                )
        self._seconds: dict[str, float] = {}
        self._folder = tempfile.TemporaryDirectory()
        self._deadline = float("inf")
        self.sql = cache(self._sql)
        self._true_fingerprint = cache(self._fingerprint)
        threading.Thread(target=self._watch, daemon=True).start()

    def _copy_raw(self, data: Path) -> None:
        self.con.execute(f"attach {literal(data)} as given (read_only); create schema raw")
        tables = "from duckdb_tables() where database_name = 'given' and schema_name = 'raw'"
        for (table,) in self.con.execute(f"select table_name {tables}").fetchall():
            self.con.execute(f'create table memory.raw."{table}" as from given.raw."{table}"')
        self.con.execute("detach given")

    def _watch(self) -> None:
        while True:
            time.sleep(0.2)
            if time.process_time() > self._deadline:
                self.con.interrupt()

    @contextmanager
    def time_limit(self, model: str) -> Iterator[None]:
        """Stop a query that loops. It counts CPU time, so a busy machine changes no verdict."""
        self._deadline = time.process_time() + _PATIENCE + 10 * self._seconds.get(model, 0)
        try:
            yield
        finally:
            self._deadline = float("inf")

    def _sql(self, name: str) -> str:
        return self._renderer.model(name, {})

    def columns(self, query: str) -> dict[str, str]:
        return {row[0]: row[1] for row in self.con.execute(f"describe {query}").fetchall()}

    def need(self, *names: str) -> None:
        """Build the true tables, and their ancestors, unless they stand already."""
        for name in names:
            if name in self._seconds:
                continue
            self.need(*sorted(self._project.parents[name]))
            started = time.process_time()
            try:
                self._create("built", name, {}, ())
            except Exception as error:
                raise ProjectError(f"{name} fails with no slip in it: {error}") from error
            self._seconds[name] = time.process_time() - started

    def rebuild(self, name: str, edits: Edits, changed: Collection[str]) -> Difference:
        """Make the model again, from other source or on changed parents, and compare the two."""
        self.need(name)
        if self._project.nodes[name].get("language") == "python":
            self._create("mutant", name, edits, changed)
        else:
            with self.time_limit(name):
                self._create("mutant", name, edits, changed)
        return self._difference(name)

    def _create(self, schema: str, name: str, edits: Edits, changed: Collection[str]) -> None:
        node = self._project.nodes[name]
        if self._project.is_seed(name):
            path, types = Path(self._folder.name, "seed.csv"), node["config"]["column_types"]
            path.write_text(edits.get(name, self._project.code(name)), "utf-8")
            typed = f", types = {types}" if types else ""
            query = f"""from read_csv({literal(path)}, header = true, quote = '"'{typed})"""
        elif node["language"] == "python":
            self.con.register("python_result", self._run_python(name, changed))
            query = "from python_result"
        else:
            query = self._renderer.model(name, edits, _mutants(changed))
        self.con.execute(f'create or replace table {schema}."{name}" as {query}')

    def _run_python(self, name: str, changed: Collection[str]) -> Any:
        node = self._project.nodes[name]
        config = SimpleNamespace(get=node["config"].get, meta_get=node["config"]["meta"].get)
        dbt = SimpleNamespace(
            ref=lambda parent: self.con.sql(
                f"from {_mutants(changed).get(built(parent), built(parent))}"
            ),
            config=config,
        )
        module: dict[str, Any] = {}
        exec(node["raw_code"], module)
        return module["model"](dbt, self.con)

    def breaks_contract(self, name: str) -> bool:
        """Whether the rebuilt model has other columns than the true one, which keeps it."""
        return bool(self._project.nodes[name].get("contract", {}).get("enforced")) and (
            self.columns(f'mutant."{name}"') != self.columns(f'built."{name}"')
        )

    def fails(self, test: str, changed: Collection[str]) -> bool:
        self.need(*sorted(self._project.parents[test]))

        def failures(tables: Tables) -> int:
            query = self._renderer.data_test(test, tables)
            return int(scalar(self.con, f"select count(*) from (\n{query}\n)"))

        if not failures(_mutants(changed)):
            return False
        if failures({}):
            raise ProjectError(f"The data test {test} fails with no slip in the project.")
        return True

    def _fingerprint(self, table: str) -> tuple[Any, ...]:
        return first_row(
            self.con,
            f"select count(*), sum(hash(t)), sum(hash(hash(t) // 2 + rowid::ubigint)) "
            f"from {table} as t",
        )

    def _difference(self, name: str) -> Difference:
        true, wrong = f'built."{name}"', f'mutant."{name}"'
        before, after = self._true_fingerprint(true), self._fingerprint(wrong)
        if before[:2] == after[:2]:
            return "none" if before == after else "order"
        columns = self.columns(true)
        if before[0] != after[0] or columns != self.columns(wrong):
            return "rows"
        # Numbers that agree to nine digits differ only by the order in which they were added.
        floats = [f'"{c}"' for c, kind in columns.items() if kind in ("DOUBLE", "FLOAT")]
        others = [f'"{c}"' for c in columns if f'"{c}"' not in floats]
        differs = [f"a.{c} is distinct from b.{c}" for c in others] + [
            f"(a.{c} is distinct from b.{c} and (isfinite(a.{c}) "
            f"and abs(a.{c} - b.{c}) <= 1e-9 * abs(a.{c}) + 1e-12) is not true)"
            for c in floats
        ]
        order = ", ".join(others + floats)
        is_different = scalar(
            self.con,
            f"select bool_or({' or '.join(differs)}) from (from {true} order by {order}) as a "
            f"positional join (from {wrong} order by {order}) as b",
        )
        return "rows" if is_different else "none"


def _mutants(changed: Collection[str]) -> Tables:
    return {built(name): f'mutant."{name}"' for name in changed}
