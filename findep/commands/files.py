"""Commands that write files: `template`, `export`, `report` and `docs`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from findep.commands.options import DEFAULT_DB, Db, Year
from findep.outputs.export import FileFormat, export_tables
from findep.outputs.replacing import drafts_for
from findep.outputs.terminal import Printer, progress, write_csv
from findep.warehouse import opening
from loaders.errors import UserError
from loaders.sources import user_groups, user_scenarios, user_tables

_TEMPLATES = {
    **{table.name.replace("_", "-"): table.template for table in user_tables()},
    "scenarios": list(user_scenarios.SOURCE.template),
    "groups": user_groups.SOURCE.template,
    "loans": ["lender", "borrower", "amount"],
    "capital": ["lender", "capital"],
    "default-probabilities": ["borrower", "probability"],
}


def template(table: Annotated[str, typer.Argument(help=", ".join(_TEMPLATES))]) -> None:
    """Print the empty CSV for a table that you fill in yourself.

    For example: `findep template country-inputs > inputs.csv`. Rates are fractions or carry a %
    sign. In country inputs and bank positions, amounts are USD millions; blank is unknown.
    """
    if (columns := _TEMPLATES.get(table.lower().replace("_", "-"))) is None:
        raise UserError(f"There is no template {table}.", f"Choose from {', '.join(_TEMPLATES)}.")
    write_csv(sys.stdout, columns, [])


def export(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to write to.")],
    format: Annotated[
        list[FileFormat] | None, typer.Option(help="By default csv. Repeat it for several.")
    ] = None,
    db: Db = DEFAULT_DB,
) -> None:
    """Write the nine ISI v0.1 files, every other table, and a manifest of inputs and checksums."""
    with opening.reading(db) as con, progress() as show:
        done = export_tables(con, folder, format or [FileFormat.csv], show)
        lines = [f"Wrote {len(done.files)} files to {folder}."]
        if done.removed:
            lines.append(f"Removed {done.removed} files of an earlier export.")
        lines += [f"Kept {path} from an earlier export, as it was edited." for path in done.edited]
        Printer().say(*lines, *opening.warnings(con))


def report(
    file: Annotated[Path, typer.Argument(metavar="FILE.html", help="The page to write.")],
    year: Year = None,
    db: Db = DEFAULT_DB,
) -> None:
    """Write one HTML page that works offline, for colleagues who write no SQL."""
    from findep.outputs.report import render_report

    with opening.reading(db) as con:
        _write_page(file, render_report(con, year))
        Printer().say(f"Wrote {file}.", *opening.warnings(con))


def docs(
    output: Annotated[
        Path | None,
        typer.Option(metavar="FILE.html", help="Write the site as one page instead of serving it."),
    ] = None,
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free one.")] = 8080,
    browser: Annotated[bool, typer.Option(help="Open the site in a browser.")] = True,
    db: Db = DEFAULT_DB,
) -> None:
    """Serve the dbt docs site: every formula, table, column and source."""
    from findep.outputs import docs_site

    with progress() as show:
        show("Generating the site", 0, None)
        page = docs_site.generate(db)
    if output:
        _write_page(output, page)
        Printer().say(f"Wrote {output}.")
    else:
        docs_site.serve(page, port, browser)


def _write_page(file: Path, html: str) -> None:
    if file.suffix.lower() not in (".html", ".htm"):
        raise UserError(f"{file} does not end in .html.", "Name the page as in report.html.")
    file = file.resolve()
    with drafts_for(file.parent) as drafts:
        (drafts / file.name).write_text(html, encoding="utf-8")
