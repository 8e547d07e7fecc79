"""`findep scores`."""

from typing import Annotated

import typer
from duckdb import DuckDBPyConnection

from findep.answers import ranking
from findep.answers.ranking_cautions import broad_cautions
from findep.commands.options import DEFAULT_DB, AllWarnings, Db, OutputFormat, Year
from findep.outputs import score_tables as tables
from findep.outputs.terminal import Format, Printer
from findep.warehouse import opening
from loaders.errors import UserError
from loaders.sql import NamedRow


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
) -> None:
    """Print the dependency ranking, with how much of each country's debt its score sees."""
    if broad and channels:
        raise UserError(
            "--channels is for the score, not the broad score.",
            "`--broad --format csv` has the broad score's three channels.",
        )
    printer = Printer(format)
    with opening.reading(db) as con:
        year = ranking.choose_year(con, year, broad=broad)
        if broad:
            print_broad_ranking(con, printer, year, all_warnings=all_warnings)
        else:
            print_ranking(
                con, printer, year, all_countries, channels=channels, all_warnings=all_warnings
            )


def print_ranking(
    con: DuckDBPyConnection,
    printer: Printer,
    year: int,
    all_countries: bool,
    *,
    channels: bool = False,
    all_warnings: bool = False,
) -> None:
    rows = ranking.ranking(con, year, all_countries)
    if not rows:
        raise UserError(f"No EU member has a score for {year}.", "Add --all-countries.")
    if printer.format is Format.table:
        scope = "all countries" if all_countries else "EU-27"
        printer.say(_title(f"Financial dependency (ISI v0.1), {scope}", rows))
        tables.print_scores(printer, rows, all_countries)
        if channels:
            tables.print_channels(printer, rows)
    else:
        printer.show(rows, tables.COLUMNS)
    # `findep build` prints this too, and has no such option.
    how = "Give `findep scores` the option --all-warnings"
    printer.warn(ranking.cautions(rows), opening.warnings(con), is_all=all_warnings, how=how)


def print_broad_ranking(
    con: DuckDBPyConnection, printer: Printer, year: int, *, all_warnings: bool = False
) -> None:
    """Of all countries, as hardly any EU member has the third channel."""
    rows = ranking.broad_ranking(con, year)
    if printer.format is Format.table:
        printer.say(_title("Financial dependency by the broad score, all countries", rows))
        tables.print_broad_scores(printer, rows)
    else:
        printer.show(rows, tables.BROAD_COLUMNS)
    how = "Give `findep scores --broad` the option --all-warnings"
    printer.warn(broad_cautions(rows), opening.warnings(con), is_all=all_warnings, how=how)


def _title(what: str, rows: list[NamedRow]) -> str:
    title = f"{what}, {rows[0]['year']}"
    return f"{title} ({opening.SAMPLE})" if rows[0]["data_origin"] == opening.SAMPLE else title
