"""The finished parts of downloads, kept so that a run after a failure can go on from them."""

import hashlib
import os
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

FOLDER = ".unfinished"
"""Folder loads pass over what is hidden, so a part is never taken for a whole download."""

KEPT_HOURS = 24
"""A publisher may have revised an older part, so it is downloaded again."""


class Parts:
    """A part is named by everything that was asked for, the server included."""

    def __init__(self, downloads: Path, *, restart: bool = False) -> None:
        self._folder = downloads / FOLDER
        self._used: set[Path] = set()
        self.reused: dict[Path, float] = {}
        """The parts of earlier runs that this one took, and when each was downloaded."""
        for path in self._folder.glob("*"):
            if restart or not 0 <= time.time() - path.stat().st_mtime < KEPT_HOURS * 3600:
                path.unlink()

    def get(self, query: object, download: Callable[[Path], object]) -> Path:
        """The part, from an earlier run or else from `download`, which must leave it whole."""
        path = self._path(query, "part")
        if not path.exists():
            draft = self.draft()
            download(draft)
            draft.replace(path)
        elif path not in self._used:
            self.reused[path] = path.stat().st_mtime
        self._used.add(path)
        return path

    def discard(self, query: object) -> None:
        path = self._path(query, "part")
        path.unlink(missing_ok=True)
        self.reused.pop(path, None)

    def was_split(self, query: object) -> bool:
        """Whether the query proved too large, so that its halves may be here."""
        self._used.add(path := self._path(query, "split"))
        return path.exists()

    def mark_split(self, query: object) -> None:
        self._folder.mkdir(parents=True, exist_ok=True)
        self._path(query, "split").touch()

    def draft(self, name: str = "answer") -> Path:
        """A place to write, which no other thread or later run reads."""
        self._folder.mkdir(parents=True, exist_ok=True)
        return self._folder / f"{name}.{threading.get_ident()}.{os.getpid()}.draft"

    def close(self, *, keep: bool) -> int:
        """After a run with no failure, the next one starts afresh. Returns how many parts stay."""
        used = list(self._used)
        staying = [path for path in used if keep and path.suffix == ".part" and path.exists()]
        for path in [*self._folder.glob(f"*.{os.getpid()}.draft"), *(() if staying else used)]:
            # Windows keeps a draft that a stopped download still has open. A later run clears it.
            with suppress(FileNotFoundError, PermissionError):
                path.unlink()
        with suppress(OSError):
            self._folder.rmdir()
        return len(staying)

    def _path(self, query: object, kind: str) -> Path:
        return self._folder / f"{hashlib.sha256(repr(query).encode()).hexdigest()[:32]}.{kind}"
