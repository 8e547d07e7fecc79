"""Turn a model into SQL as dbt does, without the seconds that dbt takes to start."""

import json
import re
from collections.abc import Callable, Iterable, Mapping
from functools import cache, lru_cache, partial
from types import SimpleNamespace
from typing import Any, NoReturn

from jinja2 import Environment, StrictUndefined, TemplateError

from loaders.project import PROJECT_DIR

_COMMENT_OR_MACRO = re.compile(
    r"\{#.*?#\}|(?P<code>\{%-?\s*macro\s+(?P<name>\w+).*?\{%-?\s*endmacro\s*-?%\})", re.DOTALL
)


class _Return(Exception):
    """A macro's `return(value)`."""


def _return(value: object) -> NoReturn:
    raise _Return(value)


def _refuse(message: str) -> NoReturn:
    raise TemplateError(message)


class Jinja:
    """`context` has what differs between uses, such as `ref` and `var`."""

    def __init__(
        self, macros: Iterable[str], code_of: Callable[[str], str], context: Mapping[str, Any]
    ) -> None:
        jinja = Environment(
            undefined=StrictUndefined, extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"]
        )
        self._code_of = code_of
        self._template = lru_cache(maxsize=1024)(jinja.from_string)
        jinja.globals.update({name: partial(self.call, name) for name in macros})
        jinja.globals.update(
            {"return": _return},
            config=lambda *_, **__: "",
            exceptions=SimpleNamespace(raise_compiler_error=_refuse),
            execute=True,
            fromjson=json.loads,
            tojson=json.dumps,
            zip=zip,
        )
        jinja.globals.update(context)

    def render(self, code: str, **context: object) -> str:
        return self._template(code).render(context)

    def call(self, macro: str, /, *arguments: object, **named: object) -> Any:
        """A macro is compiled only when it is called, so the others can do no harm."""
        try:
            return getattr(self._template(self._code_of(macro)).module, macro)(*arguments, **named)
        except _Return as returned:
            return returned.args[0]


@cache
def project_macros() -> dict[str, str]:
    """The code of each macro, by its name."""
    return {
        found["name"]: found["code"]
        for path in sorted((PROJECT_DIR / "macros").rglob("*.sql"))
        for found in _COMMENT_OR_MACRO.finditer(path.read_text("utf-8", errors="replace"))
        if found["name"]
    }
