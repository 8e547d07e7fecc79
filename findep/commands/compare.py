"""`findep compare`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from findep.answers.phrases import country_names
from findep.commands.options import DEFAULT_DB, Db, OutputFormat, in_home
from findep.outputs.terminal import AMOUNT, Column, Format, Printer, words
from findep.warehouse import opening


class By(StrEnum):
    country = "country"
    creditor = "creditor"


def _named(title: str, field: str) -> Column:
    return Column(title, field, lambda row: country_names()[row[field]], True)


_ROWS = 15
_MOVES = [
    *(Column("Year", "year"), _named("Country", "country_code")),
    *(Column("Old score", "old_score", "{:.4f}"), Column("Score", "score", "{:.4f}")),
    *(Column("Old rank", "old_rank"), Column("Rank", "rank")),
]
_FIGURES = [
    *(Column("Year", "year"), _named("Country", "country_code")),
    *(_named("Creditor", "creditor_code"), words("Channel", "channel")),
    *(Column("Was", "old_position_usd_mn", AMOUNT), Column("Is", "position_usd_mn", AMOUNT)),
]


def compare(
    old: Annotated[Path, typer.Argument(callback=in_home, help="A copy of an earlier warehouse.")],
    year: Annotated[int | None, typer.Option(help="Only this year. By default all.")] = None,
    all_countries: Annotated[
        bool, typer.Option("--all-countries", help="Rank among all countries, not the EU-27.")
    ] = False,
    broad: Annotated[
        bool, typer.Option("--broad", help="Compare broad scores, ranked among all countries.")
    ] = False,
    by: Annotated[
        By, typer.Option(help="A row for each score that moved, or each figure that moved one.")
    ] = By.country,
    db: Db = DEFAULT_DB,
    format: OutputFormat = Format.table,
) -> None:
    """Say which scores and ranks have moved since an earlier warehouse, and why.

    OLD may be of any release of findep, and is left as it is.
    """
    from findep.answers import comparison

    with opening.reading(db) as con:
        told = comparison.compare(
            con, old, year=year, all_countries=all_countries, broad=broad, by=by
        )
    printer = Printer(format)
    printer.say(*told.sentences)
    if format is not Format.table:
        printer.show(told.rows, [words(name, name) for name in told.columns])
    else:
        printer.say("")
        if told.moves and by is By.country:
            among = "all countries" if all_countries or broad else "the EU-27"
            printer.show(told.moves, _MOVES, f"Scores, and ranks among {among}", _ROWS)
        if told.figures:
            title = "The creditors' figures that changed behind them, in USD millions"
            printer.show(told.figures, _FIGURES, title, _ROWS, whole="csv --by creditor")
    printer.warn([], told.warnings, is_all=True)
