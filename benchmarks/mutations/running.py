"""Share the models among processes, each with a warehouse of its own."""

import multiprocessing
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

from benchmarks.mutations.judging import Judge, Mutant
from benchmarks.mutations.project import Project, ProjectError
from loaders.project import PROJECT_DIR

Batch = list[Mutant] | ProjectError


@cache
def _judge(manifest: Path, also: Path | None, strict: bool) -> Judge:
    return Judge(Project(PROJECT_DIR, manifest), also, strict)


def _batch(
    manifest: Path, also: Path | None, strict: bool, kind: str | None, subject: str
) -> Batch:
    try:
        return list(_judge(manifest, also, strict).mutants(subject, kind=kind))
    except ProjectError as error:
        return error


def judge_all(
    subjects: list[str],
    processes: int,
    manifest: Path,
    also: Path | None,
    strict: bool,
    kind: str | None,
) -> Iterator[Batch]:
    work = partial(_batch, manifest, also, strict, kind)
    if processes == 1:
        yield from map(work, subjects)
    else:
        with multiprocessing.get_context("spawn").Pool(processes) as pool:
            yield from pool.imap(work, subjects)
