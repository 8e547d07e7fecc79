"""Download sources to dated files, each whole or not at all, and none at the others' cost."""

import filecmp
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from itertools import count
from pathlib import Path

from loaders.errors import UserError
from loaders.fetching import sdmx, whole_files, world_bank
from loaders.fetching.api import ApiRequest
from loaders.fetching.client import Client
from loaders.fetching.parts import KEPT_HOURS, Parts
from loaders.fetching.side_by_side import Progress, side_by_side
from loaders.fetching.statuses import NoData
from loaders.landing.answers import Query


@dataclass
class Download:
    """What became of one request."""

    request: ApiRequest
    files: dict[Path, Query | None] = field(default_factory=dict)
    """Each with the query to which it is the whole answer, if it is."""
    notes: list[str] = field(default_factory=list)
    error: UserError | None = None
    is_bulk: bool = False
    lacks_amounts: bool = False


@dataclass
class Downloads:
    each: list[Download]
    failures: list[tuple[str, UserError]] = field(default_factory=list)
    """Those that fail the run, with their sources."""
    notes: list[str] = field(default_factory=list)

    @property
    def files(self) -> dict[Path, Download]:
        return {file: download for download in self.each for file in download.files}


def download_all(
    requests: Sequence[ApiRequest],
    folder: Path,
    timeout: float,
    *,
    restart: bool = False,
    on_progress: Progress = lambda label, done, total: None,
) -> Downloads:
    parts = Parts(folder, restart=restart)
    try:
        done = Downloads(
            side_by_side(requests, _Downloader(folder, parts).download, timeout, on_progress)
        )
    except BaseException:
        parts.close(keep=True)
        raise

    keys = Counter(request.source for request in requests)
    for download in done.each:
        request = download.request
        name = request.source + (f" (key {request.key})" if keys[request.source] > 1 else "")
        done.notes += [f"{name}: {note}" for note in download.notes]
        if failure := download.error:
            failure.name_file(name)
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
    if done.files and (request.api.form == "workbook" or not request.is_named):
        return f"{failure.cause} Going on without it. {failure.remedy}"
    if isinstance(failure, NoData):
        if any(other.request.source == request.source for other in done.files.values()):
            return failure.cause
        if request.final_year and request.final_year < request.first_year:
            return f"{request.source}: the series ended in {request.final_year}."
    return None


class _Downloader:
    def __init__(self, folder: Path, parts: Parts) -> None:
        self._folder, self._parts = folder, parts
        self._bulk_files: dict[tuple[str, ...], dict[Path, Query | None]] = {}
        """Those that have come, by their addresses. They may serve several requests."""

    def download(self, client: Client, request: ApiRequest) -> Download:
        if files := self._bulk_files.get(request.bulk_urls):
            return Download(request, files, is_bulk=True)
        fetch, suffix = (
            world_bank.fetch if request.publisher == "world-bank" else sdmx.fetch,
            ".csv",
        )
        if request.api.form == "workbook":
            fetch, suffix = whole_files.fetch, ".xlsx"
        try:
            answer = fetch(client, request, self._parts)
        except UserError as error:
            if request.bulk_urls and not isinstance(error, NoData):
                return self._in_bulk(client, request, error)
            return Download(request, error=error)
        file = self._save(answer.file, request.source, suffix)
        is_narrower_early = request.early_start and request.api.early_key
        query = Query(
            f"{request.source} {request.key}".strip(), request.start if is_narrower_early else None
        )
        files = {file: query if answer.is_whole else None}
        return Download(request, files, answer.notes, lacks_amounts=answer.lacks_amounts)

    def _in_bulk(self, client: Client, request: ApiRequest, failure: UserError) -> Download:
        try:
            drafts = whole_files.fetch_bulk(client, request, self._parts)
        except UserError as error:
            failure.cause += f"\nThe bulk download failed too: {error.cause}"
            return Download(request, error=failure)
        files = self._bulk_files[request.bulk_urls] = {
            self._save(draft, f"bulk_{path.stem.lower()}", path.suffix): Query(path.name)
            for draft, path in zip(drafts, map(Path, request.api.bulk), strict=True)
        }
        note = f"{failure.cause}\nTook the publisher's bulk download instead, which has all years."
        return Download(request, files, [note], is_bulk=True)

    def _save(self, draft: Path, name: str, suffix: str) -> Path:
        """Under today's date, unless an earlier download is the same. None is overwritten."""
        stem = name.replace("-", "_")
        for earlier in sorted(self._folder.glob(f"{stem}_[0-9]*{suffix}")):
            if filecmp.cmp(earlier, draft, shallow=False):
                # Replacing it makes it the newest, which is the order in which a folder is loaded.
                return draft.replace(earlier)
        numbers = (f"_{number}" if number > 1 else "" for number in count(1))
        paths = (self._folder / f"{stem}_{date.today()}{number}{suffix}" for number in numbers)
        return draft.replace(next(path for path in paths if not path.exists()))
