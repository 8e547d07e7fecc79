"""Run models as temporary tables, for answers that store nothing and cannot wait for dbt.

This is how `findep scenario` shares the marts' formulas. A caller replaces some tables and names
the results that it wants. dbt's graph decides which models lie between the two.
"""

from collections.abc import Mapping
from typing import Any

from duckdb import DuckDBPyConnection
from jinja2 import TemplateError

from findep.warehouse import steps
from findep.warehouse.rendering import Jinja, project_macros
from findep.warehouse.variables import project_vars
from loaders.errors import UserError
from loaders.project import PROJECT_DIR


class ModelRunner:
    """`variables` hold for the models that it runs. They do not make a stored table out of date."""

    def __init__(self, con: DuckDBPyConnection, variables: Mapping[str, Any] | None = None) -> None:
        self._con = con
        self._variables = project_vars() | dict(variables or {})
        self._children = steps.children(con)
        self._tables = steps.relations(con)
        self._given: set[str] = set()
        replaced = {name for (name,) in con.execute("show tables from temp.main").fetchall()}
        self._forget_all_after(replaced)
        self._tables |= {name: f"temp.{name}" for name in replaced}
        self._jinja = Jinja(project_macros(), project_macros().__getitem__, self.context())

    def context(self) -> dict[str, Any]:
        return {"ref": self.ref, "var": self._variables.get, "model": {"resource_type": "model"}}

    def render(self, template: str) -> str:
        return self._jinja.render(template)

    def ref(self, model: str) -> str:
        """Its table. It is made first if there is none, or if one before it has been replaced."""
        if model not in self._tables:
            self.run(model)
        return self._tables[model]

    def run(self, *models: str) -> None:
        """Make each anew as `temp.<model>`, after whatever it needs."""
        for model in models:
            path = next((PROJECT_DIR / "models").rglob(f"{model}.sql"), None)
            try:
                if path is None:
                    raise TemplateError("it has no SQL file")
                query = self.render(path.read_text(encoding="utf-8"))
            except TemplateError as error:
                raise UserError(
                    f"The model {model} cannot be run outside dbt: {error}.",
                    "This command offers it `ref`, `var` and the project's macros.",
                ) from None
            self._create(model, query)

    def store(self, model: str, query: str) -> None:
        """Let this query's rows stand for the model, whatever becomes of those before it."""
        self._create(model, query)
        self._given.add(model)

    def _create(self, model: str, query: str) -> None:
        self._con.execute(f"create or replace temp table {model} as {query}")
        self._tables[model] = f"temp.{model}"
        self._forget_all_after({model})

    def _forget_all_after(self, models: set[str]) -> None:
        outdated, seen = models, set(self._given)
        while outdated := {child for name in outdated for child in self._children[name]} - seen:
            seen |= outdated
            for name in outdated:
                self._tables.pop(name, None)
