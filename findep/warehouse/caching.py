"""Files in the user's cache folder. They save time, and a build is the same without them."""

import hashlib
import os
from contextlib import suppress
from pathlib import Path

from platformdirs import user_cache_path

_FILES_PER_KIND = 8


def recall(kind: str, key: str) -> bytes | None:
    """None if it is absent, or no longer what was written."""
    with suppress(OSError):
        stored = _path(kind, key).read_bytes()
        if stored[:32] == hashlib.sha256(stored[32:]).digest():
            _path(kind, key).touch()
            return stored[32:]
    return None


def remember(kind: str, key: str, content: bytes) -> None:
    path = _path(kind, key)
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        unfinished = path.with_suffix(f".{os.getpid()}")
        unfinished.write_bytes(hashlib.sha256(content).digest() + content)
        unfinished.replace(path)
        for unused in sorted(path.parent.iterdir(), key=os.path.getmtime)[:-_FILES_PER_KIND]:
            unused.unlink()


def _path(kind: str, key: str) -> Path:
    return user_cache_path("findep") / kind / hashlib.sha256(os.fsencode(key)).hexdigest()[:32]
