"""Run a few models as temporary tables, for answers that store nothing and cannot wait for dbt.

This is how `findep scenario` and `findep key-borrowers` share the marts' formulas. It offers a
model `ref`, `var` and the project's macros, and no other part of dbt.
"""

from collections.abc import Mapping
from contextlib import suppress
from functools import cache, partial
from typing import Any

from duckdb import DuckDBPyConnection
from jinja2 import Environment, StrictUndefined, TemplateError, TemplateSyntaxError, nodes
from jinja2.ext import Extension
from jinja2.parser import Parser

from findep.warehouse import steps
from findep.warehouse.variables import project_vars
from loaders.errors import UserError
from loaders.project import PROJECT_DIR


class ModelRunner:
    """A `ref` finds the connection's temporary table of that name, or else the one dbt made."""

    def __init__(self, con: DuckDBPyConnection, variables: Mapping[str, Any] | None = None) -> None:
        self._con = con
        temporary = con.execute("show tables from temp.main").fetchall()
        self._relations: dict[str, str] = steps.relations(con)
        self._relations |= {name: f"temp.{name}" for (name,) in temporary}
        self._jinja = Environment(undefined=StrictUndefined, extensions=["jinja2.ext.do"])
        self._macro = cache(self._compile)
        self._variables = project_vars() | dict(variables or {})
        self._jinja.globals.update({name: partial(self._call, name) for name in _macros()})
        self._jinja.globals.update(self.context())

    def context(self) -> dict[str, Any]:
        return {
            "ref": self.ref,
            "var": self._variables.get,
            "config": lambda **_: "",
            "model": {"resource_type": "model"},
            "execute": True,
        }

    def ref(self, name: str) -> str:
        return self._relations.get(name, name)

    def render(self, template: str) -> str:
        return self._jinja.from_string(template).render()

    def run(self, *models: str) -> None:
        for model in models:
            path = next((PROJECT_DIR / "models").rglob(f"{model}.sql"), None)
            try:
                if path is None:
                    raise TemplateError("it has no SQL file")
                query = self.render(path.read_text(encoding="utf-8"))
            except TemplateError as error:
                raise UserError(
                    f"The model {model} cannot be run outside dbt: {error}.",
                    "This command offers it `ref`, `var` and the files at the top of macros/.",
                ) from None
            self.store(model, query)

    def store(self, model: str, query: str) -> None:
        """Let this query's rows stand for the model."""
        self._con.execute(f"create or replace temp table {model} as {query}")
        self._relations[model] = f"temp.{model}"

    def _compile(self, name: str) -> Any:
        return getattr(self._jinja.from_string(nodes.Template([_macros()[name]])).module, name)

    def _call(self, name: str, /, *arguments: object, **named: object) -> object:
        return self._macro(name)(*arguments, **named)


class _SkipDbtBlocks(Extension):
    tags = {"test", "data_test", "materialization", "snapshot", "docs"}  # noqa: RUF012

    def parse(self, parser: Parser) -> list[nodes.Node]:
        end = f"name:end{next(parser.stream).value}"
        while not parser.stream.eos and not parser.stream.skip_if(end):
            next(parser.stream)
        return []


@cache
def _macros() -> dict[str, nodes.Macro]:
    """Parsed only. A macro is compiled when a model calls it, so the others can do no harm."""
    jinja = Environment(extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols", _SkipDbtBlocks])
    found: dict[str, nodes.Macro] = {}
    for path in sorted((PROJECT_DIR / "macros").glob("*.sql")):
        with suppress(TemplateSyntaxError, UnicodeError):  # dbt says what is wrong with it.
            body = jinja.parse(path.read_text(encoding="utf-8")).body
            found |= {node.name: node for node in body if isinstance(node, nodes.Macro)}
    return found
