"""Run a dbt unit test: its fixtures and overrides, the expected columns only, in any row order."""

from collections import Counter
from typing import Any

import duckdb

from benchmarks.mutations.project import Node, Project, ProjectError
from benchmarks.mutations.rendering import Edits, Renderer, built
from benchmarks.mutations.warehouse import Warehouse
from loaders.sql import literal


class UnitTest:
    def __init__(self, node: Node, project: Project, renderer: Renderer, db: Warehouse) -> None:
        self.name: str = node["name"]
        self._node, self._renderer, self._db = node, renderer, db
        self._fixtures: dict[str, str] = {}
        try:
            for given in node["given"]:
                self._add_fixture(given, project)
            self._read_expected(node["expect"])
            actual = self._actual({})
        except (duckdb.Error, KeyError) as error:
            raise ProjectError(f"The unit test {self.name} cannot run: {error}") from error
        if actual != self._expected:
            lines = [f"The unit test {self.name} fails with no slip in it.", self._columns]
            lines += [f"expected {row}" for row in self._expected - actual]
            lines += [f"actual   {row}" for row in actual - self._expected]
            raise ProjectError("\n".join(lines))

    def passes(self, edits: Edits) -> bool:
        return self._actual(edits) == self._expected

    def _add_fixture(self, given: Node, project: Project) -> None:
        table = self._renderer.table(given["input"])
        parents = project.parents[self._node["model"]]
        name = next((parent for parent in parents if built(parent) == table), table)
        is_source = name not in parents
        if given["format"] == "sql":
            query = given["rows"]
        elif not is_source and project.nodes[name]["config"]["materialized"] == "ephemeral":
            raise ProjectError(f"{self.name} must give the ephemeral {name} in the format sql.")
        else:
            self._db.need(*([] if is_source else [name]))
            types = self._db.columns(table)
            if unknown := {column for row in given["rows"] for column in row} - types.keys():
                raise ProjectError(f"{self.name} gives {name} columns that it lacks: {unknown}")
            query = _select(given["rows"], types)
        self._fixtures[table] = f'fixtures."{self._node["unique_id"]} {len(self._fixtures)}"'
        self._db.con.execute(f"create or replace table {self._fixtures[table]} as {query}")

    def _read_expected(self, expect: Node) -> None:
        types = self._db.columns(self._sql({}))
        if expect["format"] == "sql":
            query = expect["rows"]
        else:
            types = {name: types[name] for name in (expect["rows"] or [types])[0]}
            query = _select(expect["rows"], types)
        self._columns = ", ".join(f'"{name}"' for name in types)
        self._expected = self._rows(query)

    def _sql(self, edits: Edits) -> str:
        return self._renderer.model(self._node["model"], edits, self._fixtures, self._node)

    def _actual(self, edits: Edits) -> Counter[tuple[Any, ...]]:
        with self._db.time_limit(self._node["model"]):
            return self._rows(self._sql(edits))

    def _rows(self, query: str) -> Counter[tuple[Any, ...]]:
        rows = self._db.con.execute(f"select {self._columns} from (\n{query}\n)").fetchall()
        return Counter(tuple(map(_comparable, row)) for row in rows)


def _comparable(value: Any) -> Any:
    is_nan = value != value
    return repr(value) if is_nan or isinstance(value, list | dict) else value


def _select(rows: list[Node], types: dict[str, str]) -> str:
    def cell(value: Any) -> str:
        return literal(value) if value is None or isinstance(value, str) else str(value)

    selects = [
        ", ".join(f'cast({cell(row.get(c))} as {kind}) as "{c}"' for c, kind in types.items())
        for row in rows or [{}]
    ]
    return "select " + " union all select ".join(selects) + ("" if rows else " limit 0")
