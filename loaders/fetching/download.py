"""Download sources to dated files, each whole or not at all, and none at the others' cost."""

import filecmp
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from itertools import count
from pathlib import Path

from loaders.errors import UserError
from loaders.fetching import sdmx, workbook, world_bank
from loaders.fetching.answer import Answer
from loaders.fetching.api import ApiRequest
from loaders.fetching.client import Client
from loaders.fetching.parts import KEPT_HOURS, Parts
from loaders.fetching.statuses import NoData


@dataclass
class Downloads:
    files: dict[Path, str] = field(default_factory=dict)
    """Each saved file, with its source."""
    failures: list[tuple[str, UserError]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def download_all(
    requests: Sequence[ApiRequest], folder: Path, client: Client, *, restart: bool = False
) -> Downloads:
    done, parts = Downloads(), Parts(folder, restart=restart)
    keys = Counter(request.source for request in requests)
    failed: list[tuple[ApiRequest, UserError]] = []
    for request in requests:
        name = request.source + (f" (key {request.key})" if keys[request.source] > 1 else "")
        try:
            answer = _download(request, folder, client, parts)
        except UserError as error:
            error.name_file(name)
            failed.append((request, error))
        else:
            done.files[answer.file] = request.source
            done.notes += [f"{name}: {note}" for note in answer.notes]

    for request, failure in failed:
        if request.api.form == "workbook":
            failure.remedy = f"{request.by_hand} Then load it with `findep build FILE`."
        if note := _excuse(request, failure, done):
            done.notes.append(note)
        else:
            done.failures.append((request.source, failure))

    if parts.reused:
        since = datetime.fromtimestamp(min(parts.reused.values()))
        done.notes.append(
            f"Went on from an unfinished run, and used {len(parts.reused):,} of its parts, the "
            f"oldest from {since:%Y-%m-%d %H:%M}. --restart downloads everything again."
        )
    if parts.close(keep=bool(done.failures)):
        done.notes.append(
            f"What did arrive is kept for {KEPT_HOURS} hours: the same command goes on from there."
        )
    return done


def _excuse(request: ApiRequest, failure: UserError, done: Downloads) -> str | None:
    """What to say of a failure that should not fail the run."""
    if request.api.form == "workbook" and done.files:
        return f"{failure.cause} Going on without it. {failure.remedy}"
    if isinstance(failure, NoData):
        if request.source in done.files.values():
            return failure.cause
        if request.final_year and request.final_year < request.first_year:
            return f"{request.source}: the series ended in {request.final_year}."
    return None


def _download(request: ApiRequest, folder: Path, client: Client, parts: Parts) -> Answer:
    fetch, suffix = world_bank.fetch if request.publisher == "world-bank" else sdmx.fetch, "csv"
    if request.api.form == "workbook":
        fetch, suffix = workbook.fetch, "xlsx"
    answer = fetch(client, request, parts)
    name = _dated_name(request.source, folder, answer.file, suffix)
    return Answer(answer.file.replace(name), answer.notes)


def _dated_name(source: str, folder: Path, whole: Path, suffix: str) -> Path:
    """Today's name, numbered if it would overwrite a different download."""
    stem = f"{source.replace('-', '_')}_{date.today()}"
    names = (folder / f"{stem}{f'_{n}' * (n > 1)}.{suffix}" for n in count(1))
    return next(p for p in names if not p.exists() or filecmp.cmp(p, whole, shallow=False))
