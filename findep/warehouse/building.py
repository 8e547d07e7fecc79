"""Have dbt bring a draft's tables up to date, running only what a change can reach."""

from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from typing import Any, NamedTuple

from duckdb import DuckDBPyConnection

from findep.warehouse import caching, fingerprints
from findep.warehouse.dbt_runner import Dbt, Progress
from findep.warehouse.fingerprints import RELEASE, UNKNOWN, Fingerprints
from findep.warehouse.model_runner import ModelRunner
from findep.warehouse.publish import Draft
from findep.warehouse.steps import STEPS, relations, steps
from findep.warehouse.variables import project_vars
from loaders.errors import UserError
from loaders.landing.sample import load_sample_if_empty

EVERYTHING = ["fqn:*"]


class Built(NamedTuple):
    summary: str
    notes: list[str]
    """What dbt's hooks said: settings that changed, tables set aside, sources that are missing."""


class Build:
    def __init__(self, draft: Draft, variables: Mapping[str, Any]) -> None:
        self._draft, self._variables = draft, variables
        self._release = fingerprints.release()  # Before dbt reads a file.
        self.dbt = Dbt(draft.folder, variables)

    def run(self, *options: str, is_full: bool = False, show: Progress = lambda *_: None) -> Built:
        """`options` are further ones for `dbt build`."""
        with self._draft.connect() as con:
            load_sample_if_empty(con)
            before = fingerprints.recall(con)
            now = self._settings([name for kind, name in before if kind == "environment"])
            is_whole = is_full or not now.items() <= before.items()
            if not is_whole:
                now |= fingerprints.of_steps(con, steps(con))
            # Other parts than before mean that a bare `dbt build` ran another project here.
            if is_whole or now.keys() != before.keys():
                chosen = EVERYTHING
            else:
                pending = [f"{step.name}+" for step in steps(con) if step.is_pending]
                chosen = selectors(before, now) + pending
            if not chosen:
                return Built("Every table is up to date.", _notes(con))

        show("Starting dbt", 0, None)
        command = ["build", "--select", *chosen, "--indirect-selection", "eager", *options]
        command += ["--exclude-resource-type", "unit_test"]
        if is_full:
            command.append("--full-refresh")
        # Each query has one thread, so that sums repeat. Two can run while dbt prepares a third.
        command += ["--threads", "3", "--no-write-json", "--no-populate-cache"]
        command.append("--use-fast-test-edges")
        ran = self.dbt.run(command, show)
        if before.get(RELEASE) != self._release:
            self._run_unit_tests(show)
        if fingerprints.release() != self._release:
            raise UserError("The project's files changed during the build.", "Run it again.")

        with self._draft.connect() as con:
            # dbt's hooks cannot know that what was not selected had no need to run.
            con.execute(f"update {STEPS} set is_pending = false")
            made = [s for s in steps(con) if chosen == EVERYTHING or s.name in ran.made]
            kept = {} if chosen == EVERYTHING else now
            now = kept | self._settings(ran.environment) | fingerprints.of_steps(con, made)
            fingerprints.remember(con, now)
            total = len(relations(con))
        self._draft.should_publish = True
        share = "all" if chosen == EVERYTHING else f"{len(ran.made)} of"
        return Built(f"Built {share} {total} tables. Every test passed.", ran.notes)

    def _settings(self, environment: list[str]) -> Fingerprints:
        variables = project_vars() | dict(self._variables)
        return {RELEASE: self._release} | fingerprints.of_settings(variables, environment)

    def _run_unit_tests(self, show: Progress) -> None:
        """They check code and not data, so they need to pass only once, with default variables."""
        if caching.recall("passed-unit-tests", self._release) != self._release.encode():
            command = ["test", "--select", "test_type:unit", "--threads", "2", "--no-write-json"]
            with closing(Dbt(self._draft.folder)) as dbt:
                dbt.run(command, lambda _, *count: show("Running the unit tests", *count))
            if fingerprints.release() == self._release:
                caching.remember("passed-unit-tests", self._release, self._release.encode())


@contextmanager
def building(draft: Draft, variables: Mapping[str, Any]) -> Iterator[Build]:
    build = Build(draft, variables)
    with closing(build.dbt):
        yield build


def selectors(before: Fingerprints, now: Fingerprints) -> list[str]:
    """dbt selectors for all that follows a source or table which has changed, or may have."""
    return [
        f"source:{part.name}+" if part.kind == "source" else f"{part.name}+"
        for part, fingerprint in sorted(now.items())
        if fingerprint == UNKNOWN or fingerprint != before.get(part)
    ]


def _notes(con: DuckDBPyConnection) -> list[str]:
    """Whether the data is made up, and what is missing from it."""
    rows = con.execute(ModelRunner(con).render("{{ build_notes() }}")).fetchall()
    return [note for _, note in rows]
