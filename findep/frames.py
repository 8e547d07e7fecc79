"""The commands' answers as pandas DataFrames. `findep.connect` gives a `Warehouse`."""

import difflib
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Protocol

import pandas as pd
from duckdb import DuckDBPyConnection

from findep.answers import comparison, explanation, ranking, scenario_answer, withdrawal
from findep.answers.citation import citation
from findep.warehouse import opening, steps
from findep.warehouse.past_variables import variables_of
from loaders.errors import UserError, quoted
from loaders.sql import NamedRow


class _Answer(Protocol):
    @property
    def rows(self) -> Sequence[NamedRow]: ...
    @property
    def warnings(self) -> Sequence[str]: ...
    @property
    def settings(self) -> Mapping[str, Any]: ...


class Warehouse:
    """Each method gives the rows of its command's CSV, and takes that command's options.

    A frame's `attrs` hold its `warnings`, `settings` and `citation`. The file is open only during
    a call, so it can be rebuilt in between, and the next call then sees the new figures.
    """

    def __init__(self, path: str | os.PathLike[str] | None = None) -> None:
        given = path or os.environ.get("FINDEP_DB") or "warehouse.duckdb"
        self.path = Path(given).expanduser().absolute()
        opening.readable(self.path)

    def __repr__(self) -> str:
        return f"findep.connect({str(self.path)!r})"

    def scores(
        self,
        year: int | None = None,
        *,
        all_countries: bool = False,
        broad: bool = False,
        channels: bool = False,
        group: str | None = None,
    ) -> pd.DataFrame:
        """The ranking: of the EU-27, unless you ask for all countries or a group."""
        with opening.reading(self.path) as con:
            told = ranking.scores(
                con,
                _year(year),
                all_countries=all_countries,
                broad=broad,
                channels=channels,
                group=group and _text(group),
            )
            return _frame(con, told)

    def explain(self, country: str, year: int | None = None) -> pd.DataFrame:
        """The creditors of a country or a group."""
        with opening.reading(self.path) as con:
            return _frame(con, explanation.explain(con, _text(country), _year(year)))

    def withdrawal(
        self, creditor: str, year: int | None = None, *, debtor: str | Sequence[str] = ()
    ) -> pd.DataFrame:
        """What a country or a group holds on each debtor, and what falls due to it next year."""
        debtors = [debtor] if isinstance(debtor, str) else list(map(_text, debtor))
        with opening.reading(self.path) as con:
            return _frame(con, withdrawal.withdrawal(con, _text(creditor), _year(year), debtors))

    def scenario(self, shocks: Mapping[str, float] | None = None, **options: Any) -> pd.DataFrame:
        """As in `scenario({"IT": 0.6}, fail=["US"], by="lender", home_loss_share=0.2)`."""
        with opening.reading(self.path) as con:
            return _frame(con, scenario_answer.answer(con, shocks=shocks, **options))

    def compare(
        self,
        old: str | os.PathLike[str],
        year: int | None = None,
        *,
        all_countries: bool = False,
        broad: bool = False,
        by: str = "country",
    ) -> pd.DataFrame:
        """The scores and ranks that have moved since an earlier warehouse.

        `attrs["summary"]` says whether the files, the settings or findep itself differ.
        """
        with opening.reading(self.path) as con:
            told = comparison.compare(
                con,
                Path(old).expanduser(),
                year=_year(year),
                all_countries=all_countries,
                broad=broad,
                by=by,
            )
            frame = _frame(con, told)
        frame.attrs["summary"] = told.sentences
        return frame

    def table(self, name: str) -> pd.DataFrame:
        """A whole mart, such as `debt_coverage`."""
        with opening.reading(self.path) as con:
            marts = steps.relations(con, "marts")
            if not (relation := marts.get(_text(name).lower().removeprefix("marts."))):
                close = difflib.get_close_matches(name, marts) or list(marts)
                raise UserError(f"There is no mart {quoted(name)}.", f"Try {', '.join(close)}.")
            return _described(con, con.sql(f"from {relation}").df(), opening.warnings(con), {})


def _frame(con: DuckDBPyConnection, told: _Answer) -> pd.DataFrame:
    frame = pd.DataFrame(told.rows, columns=None if told.rows else getattr(told, "columns", None))
    return _described(con, frame, told.warnings, told.settings)


def _described(
    con: DuckDBPyConnection,
    frame: pd.DataFrame,
    warnings: Sequence[str],
    settings: Mapping[str, Any],
) -> pd.DataFrame:
    """The settings are the build's changed variables, and over them the question's own."""
    frame.attrs = {
        "warnings": list(map(str, warnings)),
        "settings": {**variables_of(con), **settings},
        "citation": citation(con),
    }
    return frame


def _year(year: object) -> int | None:
    """A year taken from a frame is one of NumPy's numbers."""
    if year is not None and not str(year).isdecimal():
        raise UserError(f"{year!r} is not a year.", "Write it as 2024.")
    return None if year is None else int(str(year))


def _text(name: object) -> str:
    if not isinstance(name, str):
        raise UserError(f"{name!r} is not a name.", 'Give it as text, such as "CN" or "CN+HK".')
    return name
