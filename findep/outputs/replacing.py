"""Replace files only once their successors are whole, so that a failure leaves the old ones."""

import os
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

_PREFIX = ".findep-unfinished-"
_ABANDONED_AFTER_SECONDS = 3600


@contextmanager
def drafts_for(folder: Path) -> Iterator[Path]:
    """A hidden folder to write in. If the block ends well, its files move into `folder`."""
    folder.mkdir(parents=True, exist_ok=True)
    _remove_abandoned(folder)
    with TemporaryDirectory(prefix=_PREFIX, dir=folder) as name:
        yield (drafts := Path(name))
        moves = {
            draft: folder / draft.relative_to(drafts)
            for draft in drafts.rglob("*")
            if draft.is_file()
        }
        for draft, target in moves.items():
            # Some file systems report a full disk only now.
            with draft.open("r+b") as file:
                os.fsync(file.fileno())
            target.parent.mkdir(exist_ok=True)
            if target.exists():
                # Fail before anything has moved, if the file is read-only or open in Excel.
                target.open("r+b").close()
                shutil.copymode(target, draft)
        for draft, target in moves.items():
            draft.replace(target)


def _remove_abandoned(folder: Path) -> None:
    """What a killed run left. A recent folder may belong to a run that is still writing."""
    for left in folder.glob(f"{_PREFIX}*"):
        with suppress(OSError):
            if time.time() - left.stat().st_mtime > _ABANDONED_AFTER_SECONDS:
                shutil.rmtree(left)
