"""`findep scores`."""

from typing import Annotated

import typer

from findep.answers import ranking
from findep.commands.options import DEFAULT_DB, AllWarnings, Db, OutputFormat, Year
from findep.outputs import score_tables as tables
from findep.outputs.terminal import Format, Printer
from findep.warehouse import opening


def scores(
    year: Year = None,
    all_countries: Annotated[
        bool, typer.Option("--all-countries", help="Rank every country, not only the EU-27.")
    ] = False,
    db: Db = DEFAULT_DB,
    format: OutputFormat = Format.table,
    broad: Annotated[
        bool,
        typer.Option(
            "--broad",
            help="Rank every country by the broad score, which adds loans to governments.",
        ),
    ] = False,
    channels: Annotated[
        bool, typer.Option("--channels", help="Show bank claims and securities apart as well.")
    ] = False,
    all_warnings: AllWarnings = False,
    group: Annotated[
        str | None,
        typer.Option(help="Rank only a group's members, such as g7, brics or EE+LV+LT."),
    ] = None,
) -> None:
    """Print the dependency ranking, with how much of each country's debt its score sees."""
    with opening.reading(db) as con:
        told = ranking.scores(
            con, year, all_countries=all_countries, broad=broad, channels=channels, group=group
        )
    tables.print_answer(Printer(format), told, channels=channels, all_warnings=all_warnings)
