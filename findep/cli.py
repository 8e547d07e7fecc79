"""The `findep` command. Each command imports what it needs as it runs, so that all start fast."""

import io
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Annotated

import duckdb
import typer

from findep.commands import (
    build,
    compare,
    explain,
    fetch,
    files,
    key_borrowers,
    loads,
    scenario,
    scores,
    withdrawal,
)
from findep.commands.repeats import OnceEach
from findep.outputs.terminal import write_text
from loaders.errors import UserError
from loaders.project import ignored_clone

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,  # Its boxes cut long option names short.
    context_settings={"help_option_names": ["-h", "--help"]},
)

_COMMANDS: list[Callable[..., None]] = [
    *(build.build, loads.load, fetch.fetch, files.template, loads.loads, loads.undo),
    *(scores.scores, explain.explain, withdrawal.withdrawal, scenario.scenario),
    *(key_borrowers.key_borrowers, compare.compare, files.report, files.export, files.docs),
]
for command in _COMMANDS:
    app.command(cls=OnceEach, short_help=(command.__doc__ or "").partition("\n")[0])(command)

_INTERRUPTED = 130
_OUT_OF_ROOM = (
    *(duckdb.IOException, duckdb.OutOfMemoryException),
    *(duckdb.TransactionException, duckdb.FatalException),  # A commit or a checkpoint failed.
)


def _print_version(asked: bool) -> None:
    if asked:
        from findep.warehouse.variables import version

        print(f"findep {version()}")
        raise typer.Exit


@app.callback()
def _findep(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """A warehouse of cross-border financial dependency and contagion risk.

    Start with `findep build`, which uses a synthetic sample until you give it real files.
    """
    if clone := ignored_clone():
        write_text(
            f"This findep is installed elsewhere, and ignores any edits in the clone at {clone}. "
            "To use them, run the clone's own: .venv/bin/findep, which `make demo` sets up.",
            sys.stderr,
        )


@contextmanager
def _stopping_quietly() -> Iterator[None]:
    """DuckDB turns Ctrl-C into errors of its own, which could pass for a fault in a file."""
    interrupted = threading.Event()

    def interrupt(*_: object) -> None:
        interrupted.set()
        raise KeyboardInterrupt

    signal.signal(signal.SIGINT, interrupt)
    try:
        yield
    except Exception:
        if interrupted.is_set():
            sys.exit(_INTERRUPTED)
        raise


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        with _stopping_quietly():
            app()
    except UserError as error:
        _fail(str(error))
    except _OUT_OF_ROOM as error:
        _fail(f"{str(error).splitlines()[0]}\nCheck the path, free disk space and memory.")
    except BrokenPipeError:
        os._exit(1)
    except OSError as error:
        where = f"{error.filename}: " if error.filename else ""
        _fail(f"{where}{error.strerror or error}.\nCheck the path, its permissions and free space.")


def _fail(message: str) -> None:
    write_text(f"Error: {message}", sys.stderr)
    sys.exit(1)
