"""Look-ups in the country seeds, for cell identity and for names that people type."""

import csv
import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from loaders.errors import UserError, quoted
from loaders.project import PROJECT_DIR
from loaders.sql import read_csv

GROUP_WITHOUT_CODE = "(group)"

_SHORTENED = {
    "democratic": "dem",
    "developing": "dev",
    "federal": "fed federated federation",
    "islands": "is isl isls islds",
    "republic": "rep repub",
    "states": "sts",
    "territory": "terr",
}
_ABBREVIATIONS = {short: word for word, forms in _SHORTENED.items() for short in forms.split()}


class Area(NamedTuple):
    code: str
    kind: str


def read_seed(name: str) -> list[dict[str, str]]:
    return _read(PROJECT_DIR / "seeds" / f"{name}.csv")


def _read(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@cache
def known_areas() -> dict[str, Area]:
    return {row["code"]: Area(row["area_code"], row["kind"]) for row in read_seed("area_codes")}


def area_of(code: str) -> Area:
    """What a publisher's code stands for. An unknown code stands for itself."""
    return known_areas().get(code) or Area(code, "unknown")


def with_areas(cells: str) -> str:
    """SQL for a table of cells with `one` and `other`, the areas that its two codes stand for."""
    codes = read_csv(PROJECT_DIR / "seeds" / "area_codes.csv", "header = true, all_varchar = true")
    return f"""
        select coded.*, coalesce(reporters.area_code, reporter) as one,
            coalesce(counterparts.area_code, counterpart) as other
        from {cells} as coded
        left join {codes} as reporters on reporters.code = reporter
        left join {codes} as counterparts on counterparts.code = counterpart
    """


def comparable(name: str) -> str:
    """A name without its letter case, accents and punctuation."""
    letters = unicodedata.normalize("NFKD", name.replace("&", " and ")).casefold()
    if not letters.isascii():
        letters = "".join(c for c in letters if not unicodedata.combining(c))
    words = re.findall(r"[^\W_]+", letters)
    return " ".join("saint" if word == "st" else word for word in words if word != "the")


def _spelling(name: str) -> str:
    """What all ways to write one name share: its words, in full and in alphabetical order."""
    words = comparable(re.sub("['’]s", "s", name)).split()
    return " ".join(sorted(_ABBREVIATIONS.get(w, w) for w in words if w not in ("and", "of")))


@cache
def _countries_by_name() -> dict[str, dict[str, str]]:
    return {
        _spelling(name): row
        for row in read_seed("country_list")
        for name in [row["name"], *filter(None, row["other_names"].split("|"))]
    }


@cache
def _codes_by_name() -> dict[str, str]:
    groups = {
        _spelling(row["name"]): row["code"] or GROUP_WITHOUT_CODE
        for row in _read(Path(__file__).with_name("group_names.csv"))
    }
    return groups | {name: row["country_code"] for name, row in _countries_by_name().items()}


def area_named(name: str) -> str | None:
    """The code of the country or group that a publisher calls so. Only a whole name counts."""
    return _codes_by_name().get(_spelling(name))


@cache
def find_country(text: str) -> str | None:
    """The code of a country given as alpha-2, alpha-3 or a name, in any letter case."""
    code = text.strip().upper()
    # ISO and IMF numeric codes overlap with different meanings, so neither is accepted here.
    if not code.isdigit() and area_of(code).kind == "country":
        return area_of(code).code

    names = _countries_by_name()
    name, _, style = text.partition(",")
    spellings = [text]
    if re.fullmatch(r"\s*(the|[\w ]*(republic|kingdom|principality|state) of[\w ]*)", style, re.I):
        spellings.append(name)
    return next((names[s]["country_code"] for s in map(_spelling, spellings) if s in names), None)


def country_code(text: str) -> str:
    if code := find_country(text):
        return code
    raise UserError(
        f"{quoted(text.strip())} is not a country that findep knows.",
        f"{suggestion(text)}Give an alpha-2 code, an alpha-3 code or an English name.",
    )


def suggestion(text: str, groups: Iterable[tuple[str, str]] = ()) -> str:
    """Offer the nearest country or group, if any is near. A group is (code, name)."""
    offers = {
        spelling: f"{row['name']} ({row['country_code']})"
        for spelling, row in _countries_by_name().items()
    }
    for code, name in groups:
        offers |= dict.fromkeys((_spelling(code), _spelling(name)), f"{name} ({code})")
    close = difflib.get_close_matches(_spelling(text), offers, n=1)
    return f"Did you mean {offers[close[0]]}? " if close else ""
