"""The dbt project's variables."""

import difflib
from functools import cache
from typing import Any

import yaml

from loaders.errors import UserError
from loaders.project import PROJECT_DIR


@cache
def project() -> dict[str, Any]:
    text = (PROJECT_DIR / "dbt_project.yml").read_text(encoding="utf-8")
    try:
        return dict(yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)))
    except yaml.YAMLError as error:
        raise UserError(f"dbt_project.yml is not valid YAML: {error}") from None


def version() -> str:
    return str(project()["version"])


def project_vars() -> dict[str, Any]:
    return dict(project()["vars"])


def parse_vars(text: str | None) -> dict[str, Any]:
    """Check `--vars` against the project's variables: dbt would ignore a misspelt one."""
    example = "Write it as --vars '{network_periods: [2013-Q1], key_borrower_quota: 0.3}'."
    try:
        given = yaml.safe_load(text or "{}")
    except yaml.YAMLError:
        given = None
    if not isinstance(given, dict):
        raise UserError("--vars is not a YAML mapping.", example)
    known = project_vars()
    for name, value in given.items():
        if name not in known:
            close = difflib.get_close_matches(str(name), known, n=1) or list(known)
            raise UserError(f"There is no variable {name}.", f"Did you mean {', '.join(close)}?")
        if _kind(value) != _kind(known[name]) or (value is None and known[name] is not None):
            raise UserError(f"The variable {name} must be {_kind(known[name])}.", example)
    return {name: value for name, value in given.items() if value != known[name]}


def _kind(value: object) -> str:
    if isinstance(value, bool):
        return "true or false"
    if isinstance(value, int | float | None):  # The optional variables are all numbers.
        return "a number"
    return "text" if isinstance(value, str | list) else "something else"
