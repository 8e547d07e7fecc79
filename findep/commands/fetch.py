"""`findep fetch`."""

from pathlib import Path
from typing import Annotated

import typer

from findep.commands.build import build
from findep.commands.loads import load_each
from findep.commands.options import DEFAULT_DB, Db
from findep.outputs.terminal import Printer, progress
from loaders.errors import UserError
from loaders.fetching.api import (
    BIS_URL,
    DEFAULT_START,
    IMF_TERMS,
    IMF_URL,
    RECORD_START,
    WORLD_BANK_URL,
    choose_requests,
    fetchable,
)


def _url(name: str, meaning: str) -> object:
    return typer.Option(envvar=f"FINDEP_{name}_URL", metavar="URL", help=meaning)


def fetch(
    sources: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[SOURCE]...",
            help=f"{', '.join(fetchable())}; or bis, imf or world-bank for all of theirs. "
            "By default bis: the others are called only when you name them.",
        ),
    ] = None,
    then_build: Annotated[
        bool, typer.Option("--build", help="Then build, test and publish, as `findep build` does.")
    ] = False,
    variables: Annotated[
        str | None, typer.Option("--vars", metavar="YAML", help="dbt variables for --build.")
    ] = None,
    start: Annotated[
        int | None,
        typer.Option(
            metavar="YEAR",
            help=f"The first year. By default {DEFAULT_START}, "
            f"and {RECORD_START} for banks' total claims and GDP.",
        ),
    ] = None,
    end: Annotated[
        int | None, typer.Option(metavar="YEAR", help="The last year; by default the latest.")
    ] = None,
    folder: Annotated[
        Path, typer.Option("--dir", metavar="DIR", help="Where to keep the dated files.")
    ] = Path("downloads"),
    bis_url: Annotated[str, _url("BIS", "The BIS API's base.")] = BIS_URL,
    imf_url: Annotated[str, _url("IMF", "The IMF API's base.")] = IMF_URL,
    world_bank_url: Annotated[
        str, _url("WORLD_BANK", "The World Bank API's base.")
    ] = WORLD_BANK_URL,
    fiscal_space_url: Annotated[
        str | None,
        _url(
            "FISCAL_SPACE", "The address of the World Bank's workbook of ratings, if it has moved."
        ),
    ] = None,
    bis_bulk_url: Annotated[
        str | None, _url("BIS_BULK", "The server of the BIS's bulk files.")
    ] = None,
    world_bank_bulk_url: Annotated[
        str | None, _url("WORLD_BANK_BULK", "The server of the World Bank's bulk files.")
    ] = None,
    restart: Annotated[
        bool, typer.Option("--restart", help="Use no parts of an earlier run that failed.")
    ] = False,
    timeout: Annotated[
        float,
        typer.Option(min=0.1, metavar="SECONDS", help="How long to wait for a silent server."),
    ] = 300,
    db: Db = DEFAULT_DB,
) -> None:
    """Download from the publishers' APIs into a folder of dated files, then load them.

    If a source fails or has no data, the others are still loaded, and the exit code is 1. The
    same command then goes on from what did arrive.
    """
    from findep.warehouse.variables import parse_vars
    from loaders.fetching.download import download_all
    from loaders.fetching.summary import summary

    if variables and not then_build:
        raise UserError("--vars is for the build.", "Add --build.")
    parse_vars(variables)  # A slip in them should not wait for the downloads.
    base_urls = {"bis": bis_url, "imf": imf_url, "world-bank": world_bank_url}
    bulk_urls = {"bis": bis_bulk_url, "world-bank": world_bank_bulk_url}
    requests = choose_requests(
        sources or ["bis"], start, end, base_urls, fiscal_space_url, bulk_urls
    )
    printer = Printer()
    if any(request.is_imf for request in requests):
        printer.say(IMF_TERMS)
    try:
        with progress() as show:
            downloads = download_all(requests, folder, timeout, restart=restart, on_progress=show)
    except KeyboardInterrupt:
        printer.say("Stopped, with nothing loaded. The same command goes on from what did arrive.")
        raise
    printer.say(*(f"Saved {file}." for file in downloads.files), *downloads.notes)

    failures = downloads.failures
    problems = [str(error) for _, error in failures]
    queries = {file: download.files[file] for file, download in downloads.files.items()}
    try:
        refused = load_each(queries, db, will_build=then_build) if queries else {}
    except UserError as error:  # The warehouse itself is at fault.
        error.remedy += f"\nThe files are saved: `findep load {folder}` loads them."
        raise UserError("\n".join([*problems, str(error)])) from None
    problems += map(str, refused.values())
    failed = dict.fromkeys(
        [
            *(source for source, _ in failures),
            *(downloads.files[file].request.source for file in refused),
        ]
    )
    has_loaded = len(refused) < len(downloads.files)
    if failed and has_loaded:
        problems.append(f"Failed: {', '.join(failed)}. The other sources are loaded.")

    # With nothing loaded, a build would publish the synthetic sample as if it had been fetched.
    if then_build and has_loaded:
        try:
            build(variables=variables, db=db)
        except UserError as error:
            problems += [str(error), "The files are loaded: `findep build` tries the build again."]
    printer.say("", *summary(downloads.each, refused))
    if problems:
        raise UserError("\n".join(problems))
