"""Turn models and data tests into SQL as dbt does, with a slip in one model or macro."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from jinja2 import TemplateError

from benchmarks.mutations.project import Node, Project
from findep.warehouse.rendering import Jinja

Edits = Mapping[str, str]
"""New source for some models, macros or seeds."""

Tables = Mapping[str, str]
"""What to read in place of some of the true tables."""


def built(name: str) -> str:
    return f'built."{name}"'


def landed(name: str) -> str:
    return f'raw."{name}"'


class Renderer:
    def __init__(self, project: Project) -> None:
        self._project = project
        self._edits: Edits = {}
        self._tables: Tables = {}
        self._overrides: Node = {}
        self._model: Node = {}
        context = {
            "ref": lambda name: self._tables.get(built(name), built(name)),
            "source": self._source,
            "var": self._var,
            "model": self._model,
            "graph": {part: project.manifest[part] for part in ("nodes", "sources")},
            "should_store_failures": lambda: False,
        }
        self._jinja = Jinja(project.macros, self._code_of, context)
        self._render = self._jinja.render

    def model(
        self, name: str, edits: Edits, tables: Tables | None = None, unit_test: Node | None = None
    ) -> str:
        self._start(name, edits, tables, unit_test)
        return self._render(edits.get(name, self._project.code(name)))

    def table(self, call: str) -> str:
        """The true table that a call of `ref` or `source` names."""
        self._tables = {}
        return self._render("{{ " + call + " }}")

    def data_test(self, name: str, tables: Tables | None = None) -> str:
        self._start(name, {}, tables, None)
        node = self._project.nodes[name]
        if not (generic := node.get("test_metadata")):
            return self._render(node["raw_code"])
        where = node["config"]["where"]

        def rows_of(table: str) -> str:
            return f"(select * from {table} where {where}) dbt_subquery" if where else table

        arguments = {k: self._argument(v, rows_of) for k, v in generic["kwargs"].items()}
        macro = f"test_{generic['name']}"
        macro = macro if macro in self._project.macros else f"default__{macro}"
        return str(self._jinja.call(macro, **arguments))

    def _start(
        self, name: str, edits: Edits, tables: Tables | None, unit_test: Node | None
    ) -> None:
        self._edits, self._tables = edits, tables or {}
        self._overrides = (unit_test or {}).get("overrides") or {}
        self._model.clear()
        self._model.update(unit_test or self._project.nodes[name])

    def _argument(self, value: Any, rows_of: Callable[[str], str]) -> Any:
        if isinstance(value, list):
            return [self._argument(item, rows_of) for item in value]
        if not isinstance(value, str):
            return value
        if re.fullmatch(r"\s*(ref|source|var)\(.+\)\s*", value):
            value = "{{ " + value + " }}"
        return self._render(value, get_where_subquery=rows_of)

    def _source(self, source: str, table: str) -> str:
        for node in self._project.manifest["sources"].values():
            if (node["source_name"], node["name"]) == (source, table):
                return self._tables.get(landed(table), landed(table))
        raise TemplateError(f"There is no source {source}.{table}.")

    def _var(self, name: str, *default: Any) -> Any:
        values = self._project.variables | (self._overrides.get("vars") or {})
        return values.get(name, *default) if default else values[name]

    def _code_of(self, macro: str) -> str:
        if macro in (overridden := self._overrides.get("macros") or {}):
            result = f"[varargs, kwargs, {overridden[macro]!r}] | last"
            return f"{{% macro {macro}() %}}{{{{ return({result}) }}}}{{% endmacro %}}"
        # Where a model and a macro share a name, the edit is the model's.
        edits = {} if macro in self._project.nodes else self._edits
        code = edits.get(macro, self._project.macros[macro]["macro_sql"])
        return re.sub(r"(\{%-?\s*)test\s+", r"\1macro test_", code).replace("endtest", "endmacro")
