"""`findep build`."""

from pathlib import Path
from typing import Annotated

import typer

from findep.answers import ranking
from findep.commands.loads import describe, load_into
from findep.commands.options import DEFAULT_DB, Db, Decimal, OutputFormat, Unit
from findep.outputs.score_tables import print_answer
from findep.outputs.terminal import Format, Printer, progress
from findep.warehouse import opening
from loaders.options import ReadOptions


def build(
    paths: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[PATH]...", help="Files or folders to load first."),
    ] = None,
    variables: Annotated[
        str | None, typer.Option("--vars", metavar="YAML", help="dbt variables for this build.")
    ] = None,
    full: Annotated[
        bool, typer.Option("--full", help="Make every table again, changed or not.")
    ] = False,
    db: Db = DEFAULT_DB,
    format: OutputFormat = Format.table,
    decimal: Decimal = None,
    unit: Unit = None,
) -> None:
    """Load files, build and test what they change, and print the ranking.

    The warehouse changes only if every file loads and every test passes. With nothing loaded, it
    is built from a synthetic sample.
    """
    from findep.answers import comparison
    from findep.warehouse.building import building
    from findep.warehouse.publish import drafting
    from findep.warehouse.variables import parse_vars

    chosen = parse_vars(variables)
    with drafting(db) as draft, building(draft, chosen) as work:
        earlier = comparison.published_scores(draft.path)
        if paths or full:
            work.dbt.start()
        report = load_into(draft, paths, ReadOptions(decimal, unit)) if paths else None
        with progress() as show:
            built = work.run(is_full=full, show=show)

    printer = Printer(format)
    with opening.reading(db) as con:
        printer.say(*(describe(report) if report else []), *built.notes)
        printer.say(f"{built.summary} Published {db}." if draft.should_publish else built.summary)
        printer.say(*comparison.news(earlier, con), "")
        if (year := ranking.default_year(con)) is not None:
            has_members = bool(ranking.ranking(con, year, all_countries=False))
            print_answer(printer, ranking.scores(con, year, all_countries=not has_members))
        elif format is Format.table and (years := ranking.years(con, broad=True)):
            print_answer(printer, ranking.scores(con, years[-1], broad=True))
        else:
            printer.say("There are no dependency scores, as neither channel is loaded.")
            if format is not Format.table:
                printer.show([], [])
