"""Places as people write them: a country, a named group, or several of either joined by `+`."""

from collections.abc import Mapping
from functools import cache

from loaders.errors import UserError, quoted
from loaders.values.areas import comparable, find_country, read_seed, suggestion


@cache
def shipped_groups() -> dict[str, dict[str, str]]:
    return {row["group_code"]: row for row in read_seed("group_list")}


def group_code(name: str) -> str:
    """The code that a group of this name has: `asean_plus_3` for ASEAN+3."""
    return "_".join(comparable(name.replace("+", " plus ")).split())


@cache
def _shipped_by_name() -> dict[str, str]:
    return {
        group_code(name).replace("_", ""): code
        for code, row in shipped_groups().items()
        for name in [code, row["name"], *filter(None, row["other_names"].split("|"))]
    }


def _find_one(text: str, own: Mapping[str, str]) -> str | None:
    code = group_code(text)
    shipped = _shipped_by_name().get(code.replace("_", ""))
    return find_country(text) or shipped or (code if code in own else None)


def find_place(text: str, own: Mapping[str, str] | None = None) -> str | None:
    """As `place_code`, but None for a text that names no place."""
    own = own or {}
    if "+" in text and group_code(text) in own:
        return group_code(text)
    parts = [_find_one(part, own) for part in text.split("+")]
    return "+".join(dict.fromkeys(filter(None, parts))) if all(parts) else None


def place_code(text: str, own: Mapping[str, str] | None = None) -> str:
    """A country's code, a group's, or several joined by `+`. `own` names the user's by code."""
    if code := find_place(text, own):
        return code
    unknown = next(part for part in text.split("+") if not find_place(part, own)).strip()
    if not unknown and "+" in text:
        raise UserError(
            f"{quoted(text.strip())} lacks a name beside a +.", "Write a group out as CN+HK+MO."
        )
    groups = {code: row["name"] for code, row in shipped_groups().items()} | dict(own or {})
    raise UserError(
        f"{quoted(unknown)} is not a country or a group that findep knows.",
        f"{suggestion(unknown, groups.items())}Give an alpha-2 code, an alpha-3 code or an English "
        f"name. Groups: {', '.join(groups)}. Write another out as CN+HK+MO, or load it with "
        "`findep template groups`.",
    )
