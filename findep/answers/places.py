"""What a user names wherever a country may stand: a country, or a group of them."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from findep.answers.phrases import country_names, the
from loaders.errors import UserError
from loaders.sql import literal
from loaders.values.groups import find_place, place_code, shipped_groups


@dataclass(frozen=True)
class Place:
    code: str
    name: str
    in_sentence: str

    @property
    def is_group(self) -> bool:
        return self.code not in country_names()

    @property
    def is_written_out(self) -> bool:
        return "+" in self.code

    def members_query(self) -> str:
        """SQL for its `year` and `country_code` in every year. All countries are in `world`."""
        parts = ", ".join(map(literal, self.code.split("+")))
        return f"""
            select distinct year, country_code from marts.group_members
            where group_code in ({parts}) or (group_code = 'world' and country_code in ({parts}))
        """

    def members(self, con: DuckDBPyConnection, year: int) -> list[str]:
        """Its countries at the end of that year, by code. A country is its own one member."""
        if not self.is_group:
            return [self.code]
        query = f"select country_code from ({self.members_query()}) where year = {year:d}"
        if found := sorted(code for (code,) in con.execute(query).fetchall()):
            return found
        raise UserError(
            f"{self.name} has no members in {year}.",
            "Choose another year. marts.group_members lists each year's members.",
        )


def own_groups(con: DuckDBPyConnection) -> dict[str, str]:
    """The names of the user's groups in the last build, by code."""
    query = "select distinct group_code, group_name from marts.group_members where is_own"
    return dict(sorted(con.execute(query).fetchall()))


def resolve(con: DuckDBPyConnection, text: str) -> Place:
    """The country, named group or group written out as `CN+HK+MO` that a text stands for."""
    own = {} if find_place(text) in country_names() else own_groups(con)
    return place_of(place_code(text, own), own)


def resolve_all(con: DuckDBPyConnection, texts: Iterable[str], year: int) -> list[str]:
    """The codes of all the countries that some texts stand for in a year."""
    return sorted({code for text in texts for code in resolve(con, text).members(con, year)})


def place_of(code: str, own: dict[str, str]) -> Place:
    if "+" in code:
        parts = [place_of(part, own) for part in code.split("+")]
        name = " + ".join(part.name for part in parts)
        return Place(code, name, " + ".join(part.in_sentence for part in parts))
    if shipped := shipped_groups().get(code):
        return Place(code, shipped["name"], shipped["name_in_sentence"])
    if code in own:
        return Place(code, own[code], own[code])
    return Place(code, country_names()[code], the(country_names()[code]))


@contextmanager
def models_with(con: DuckDBPyConnection, model: str, query: str) -> Iterator[Callable[[str], str]]:
    """Give each model's table as it would be if a query stood for one, and leave nothing behind."""
    from findep.warehouse.model_runner import ModelRunner

    con.begin()
    try:
        models = ModelRunner(con)
        models.store(model, query)
        yield models.ref
    finally:
        con.rollback()
