"""`findep explain`."""

from typing import Annotated

import typer

from findep.answers import explanation
from findep.answers.group_explanation import GroupExplanation
from findep.commands.options import DEFAULT_DB, AllWarnings, Db, OutputFormat, Year
from findep.outputs import country_sections as sections
from findep.outputs.country_sections import Section
from findep.outputs.group_sections import print_group
from findep.outputs.terminal import Format, Printer, print_json
from findep.warehouse import opening
from loaders.errors import UserError


def explain(
    country: Annotated[
        str,
        typer.Argument(
            help="A country, such as LV, GRC or Greece, or a group, such as eu or EE+LV+LT."
        ),
    ],
    year: Year = None,
    db: Db = DEFAULT_DB,
    format: OutputFormat = Format.table,
    section: Annotated[
        list[Section] | None,
        typer.Option(case_sensitive=False, help="Show one part in detail. Repeat it for several."),
    ] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Show every section and every warning.")
    ] = False,
    all_warnings: AllWarnings = False,
) -> None:
    """Say on one screen who holds a country's debt, what its score sees, and what could reach it.

    JSON holds every section. CSV holds the creditors behind the score or, for a country without
    one, the countries that lend to its government. A group is taken as one debtor.
    """
    with opening.reading(db) as con:
        told = explanation.explain(con, country, year)
    printer, story = Printer(format), told.story
    if isinstance(told, GroupExplanation):
        if section:
            raise UserError("A group's answer has no sections.", "Add --all for every creditor.")
        print_group(printer, told, is_all=everything)
    elif format is not Format.table:
        if format is Format.json:
            print_json(story)
        else:
            printer.show(told.rows, sections.PARTS_OF_SCORE)
        printer.say(*(f"Warning: {note}" for note in told.warnings))
    elif everything or section:
        chosen = list(Section) if everything else list(dict.fromkeys(section or []))
        sections.print_sections(printer, told, chosen)
        caveats = told.caveats if everything or all_warnings else sections.caveats_of(told, chosen)
        printer.warn(caveats, told.always, is_all=True)
    else:
        sections.print_one_screen(printer, told)
        printer.warn(told.caveats, told.always, is_all=all_warnings)
        printer.say(f"For detail, add --all, or --section {'|'.join(Section)}.")
