"""Let the commands read a warehouse that an earlier release built, and leave that file as it is."""

import hashlib
import os
import shutil
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from filelock import FileLock
from platformdirs import user_cache_path

from findep.warehouse import fingerprints
from findep.warehouse.building import building
from findep.warehouse.connection import attach, log_of
from findep.warehouse.past_variables import variables_of
from findep.warehouse.publish import Draft, remove_upgraded_copies
from loaders.errors import UserError


def upgraded_copy(path: Path) -> Path:
    """A copy rebuilt by this release. It is kept until the file or findep changes."""
    path = path.resolve()
    is_writable = os.access(path.parent, os.W_OK)
    folder = path.parent / ".findep" if is_writable else user_cache_path("findep")
    folder.mkdir(parents=True, exist_ok=True)
    copy = folder / f"{path.name}.upgraded-{_edition(path)}"

    with FileLock(folder / f"{path.name}.upgrade.lock"):
        if not copy.exists():
            print(
                f"An earlier release built {path.name}. Reading a rebuilt copy of it; "
                "`findep build` upgrades the file itself.",
                file=sys.stderr,
            )
            remove_upgraded_copies(path, folder)
            with tempfile.TemporaryDirectory(dir=folder) as work:
                _rebuilt(path, Draft(Path(work))).replace(copy)
    return copy


def _edition(path: Path) -> str:
    """Changes whenever the file, its log or findep does."""
    files = [file for file in (path, log_of(path)) if file.exists()]
    states = [(file, file.stat().st_mtime_ns, file.stat().st_size) for file in files]
    return hashlib.sha256(f"{fingerprints.release()} {states}".encode()).hexdigest()[:16]


def _rebuilt(path: Path, draft: Draft) -> Path:
    shutil.copyfile(path, draft.path)
    if log_of(path).exists():
        shutil.copyfile(log_of(path), log_of(draft.path))
    with closing(attach(draft.path)) as con:
        variables = variables_of(con)
    try:
        with building(draft, variables) as build:
            # The limit on the channels' ratio may have left no trace, and the file passed it.
            build.run("--exclude", "channels_have_plausible_magnitudes")
    except UserError as error:
        error.name_file(str(path))
        raise
    return draft.path
