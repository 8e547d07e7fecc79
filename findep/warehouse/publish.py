"""Change a warehouse all or nothing: work on a copy, then swap it in.

Readers keep the file that they opened, and a failure or a kill leaves the old one untouched.
"""

import glob
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from duckdb import DuckDBPyConnection
from filelock import FileLock, Timeout

from findep.warehouse.connection import attach, busy, log_of
from loaders.errors import UserError
from loaders.landing import loads, raw
from loaders.sql import connect

_LOADING = {
    "storage_compatibility_version": "v1.0.0",  # Lets DuckDB 1.x clients open the file.
    "memory_limit": "900MB",  # Beyond this DuckDB spills to disk.
    "threads": min(os.cpu_count() or 1, 4),  # Each needs its own share of that memory.
}


@dataclass
class Draft:
    """A private copy of the warehouse, always called `warehouse.duckdb`."""

    folder: Path
    should_publish: bool = False

    @property
    def path(self) -> Path:
        return self.folder / "warehouse.duckdb"

    @contextmanager
    def connect(self) -> Iterator[DuckDBPyConnection]:
        with closing(connect(self.path, **_LOADING)) as con:
            raw.prepare(con)
            had_sample = loads.has_sample(con)
            yield con
            if had_sample and not loads.has_sample(con):
                _drop_models(con)


@contextmanager
def drafting(path: Path) -> Iterator[Draft]:
    """Hold the warehouse against other writers, and publish the draft if it asks to be."""
    target = path.resolve()
    if target.is_dir():
        raise UserError(f"{path} is a folder.", "Give --db the name of a file.")
    if "?" in str(target):  # DuckDB would look for its log in another folder.
        raise UserError(
            f"The path {target} has a question mark, and DuckDB cannot write to such a path.",
            "Rename it, or name another file with --db.",
        )
    state = target.parent / ".findep"
    state.mkdir(parents=True, exist_ok=True)
    try:
        lock = FileLock(state / f"{target.name}.lock").acquire(blocking=False)
    except Timeout:
        raise busy(path) from None

    with lock, ExitStack() as cleanup:
        prefix = f"{target.name}.draft-"
        for abandoned in state.glob(glob.escape(prefix) + "*"):
            shutil.rmtree(abandoned, ignore_errors=True)
        draft = Draft(Path(tempfile.mkdtemp(prefix=prefix, dir=state)))
        cleanup.callback(shutil.rmtree, draft.folder, ignore_errors=True)

        with _holding_off_writers(target, draft.path) as copied:
            yield draft
            if not draft.should_publish:
                return
            _checkpoint(draft.path)
        if _identity(target) != copied:
            raise UserError(
                f"Another program made or replaced {path} while findep was working.",
                "That file is as the other left it. Run the command again.",
            )
        _set_aside_orphaned_log(target)
        try:
            draft.path.replace(target)
        except PermissionError:  # Windows does not replace a file that is open.
            raise UserError(f"{path} is open in another program.", "Close it.") from None
        remove_upgraded_copies(target, state)


def remove_upgraded_copies(path: Path, state: Path) -> None:
    """Those that the commands read while the file was an earlier release's."""
    for copy in state.glob(glob.escape(path.name) + ".upgraded-*"):
        with suppress(OSError):
            copy.unlink()


def _identity(path: Path) -> tuple[int, int] | None:
    """Tells a file from a later one of its name. None if it is absent or empty."""
    if not path.exists() or not (found := path.stat()).st_size:
        return None
    return found.st_ino, found.st_size


@contextmanager
def _holding_off_writers(target: Path, copy: Path) -> Iterator[tuple[int, int] | None]:
    """Copy the warehouse, and keep a read lock so that no one's changes are lost in the swap."""
    if not _identity(target):
        yield None
        return
    _checkpoint(target)
    # Closing any handle on a file drops the process's locks on it, so this one stays open too.
    with target.open("rb") as original, closing(attach(target)):
        with copy.open("wb") as duplicate:
            shutil.copyfileobj(original, duplicate, 1 << 20)
        copy.chmod(target.stat().st_mode | 0o600)
        yield _identity(target)


def _checkpoint(path: Path) -> None:
    """Fold in a write-ahead log, which would be lost by a copy or misapplied after a swap."""
    if log_of(path).exists():
        with closing(attach(path, read_only=False)) as con:
            con.execute("checkpoint")


def _set_aside_orphaned_log(target: Path) -> None:
    """DuckDB would replay a deleted warehouse's log into the new one."""
    log = log_of(target)
    if log.exists():
        names = (log.with_name(f"{target.name}.orphaned-{number}.wal") for number in count(1))
        kept = log.rename(next(name for name in names if not name.exists()))
        print(
            f"{log.name} is the log of a warehouse that is gone. It is kept as {kept.name}.",
            file=sys.stderr,
        )


def _drop_models(con: DuckDBPyConnection) -> None:
    """Remove what was built from the sample, and leave users' own tables alone."""
    from findep.warehouse.model_runner import ModelRunner

    models = ModelRunner(con)
    con.execute(models.render("{{ create_steps() }}"))
    own = models.render("{{ own_relations() }}")
    for kind, relation in con.execute(f"select kind, relation from ({own})").fetchall():
        con.execute(f"drop {kind} {relation}")
