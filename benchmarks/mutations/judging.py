"""Decide what `dbt build` would make of a slip, without running dbt."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from functools import cache, cached_property
from pathlib import Path

import duckdb
from jinja2 import TemplateError

from benchmarks.mutations.added_filters import added_filters
from benchmarks.mutations.project import Project, ProjectError
from benchmarks.mutations.rendering import Edits, Renderer, built, landed
from benchmarks.mutations.seed_slips import seed_slips
from benchmarks.mutations.slips import Slip, slips
from benchmarks.mutations.unit_tests import UnitTest
from benchmarks.mutations.warehouse import Warehouse

_DOES_NOT_COMPILE = (
    TemplateError,
    duckdb.BinderException,
    duckdb.CatalogException,
    duckdb.NotImplementedException,
    duckdb.ParserException,
)


class Outcome(Enum):
    CAUGHT = "caught"
    SURVIVED = "survived"
    ORDER_ONLY = "order only"
    NO_CHANGE = "no change"


@dataclass(frozen=True)
class Verdict:
    outcome: Outcome
    reason: str = ""
    """What caught the slip, or the first mart that it changed."""


@dataclass(frozen=True)
class Mutant:
    subject: str
    number: int
    slip: Slip
    verdict: Verdict


@dataclass(frozen=True)
class _Edit:
    sources: Edits
    reached: list[str]
    """The models and seeds that come out differently from these sources."""


class Judge:
    def __init__(self, project: Project, also: Path | None = None, strict: bool = False) -> None:
        self._project, self._also, self._strict = project, also, strict
        self._renderer = Renderer(project)
        self._sample = Warehouse(project, self._renderer)
        self._unit_tests = cache(self._prepare_unit_tests)
        self._users = cache(project.users)

    @cached_property
    def _real(self) -> Warehouse:
        return Warehouse(self._project, self._renderer, self._also)

    def _prepare_unit_tests(self, model: str) -> list[UnitTest]:
        nodes = self._project.unit_tests(model)
        return [UnitTest(node, self._project, self._renderer, self._sample) for node in nodes]

    def mutants(
        self, subject: str, only: int | None = None, kind: str | None = None
    ) -> Iterator[Mutant]:
        code = self._project.code(subject)
        for number, tries in enumerate(self._slips(subject, code), 1):
            for slip in tries if only in (None, number) and kind in (None, tries[0].kind) else []:
                if verdict := self.verdict(subject, slip.apply(code)):
                    yield Mutant(subject, number, slip, verdict)
                    break

    def _slips(self, subject: str, code: str) -> Iterator[list[Slip]]:
        project = self._project
        if project.is_seed(subject):
            yield from seed_slips(code)
            return
        types: dict[str, str] = {}
        for model in self._users(subject):
            self._sample.need(model)
            inputs = [*map(built, project.parents[model]), *map(landed, project.sources(model))]
            for table in (*sorted(inputs), built(model)):
                types |= self._sample.columns(table)
        yield from slips(code, types, subject in project.nodes)
        if subject in project.nodes:
            parents = {parent: built(parent) for parent in project.parents[subject]}
            yield from added_filters(self._sample.con, code, built(subject), parents)

    def verdict(self, subject: str, code: str) -> Verdict | None:
        """What comes of giving a subject this source. None if it does not compile."""
        edits, users = {subject: code}, self._users(subject)
        try:
            failure = self._failed_unit_test(users, edits)
            if failure and not self._strict:
                return Verdict(Outcome.CAUGHT, failure)
            edit = _Edit(edits, [name for name in users if self._is_edited(name, edits)])
        except _DOES_NOT_COMPILE:
            return None
        except duckdb.Error as error:
            return Verdict(Outcome.CAUGHT, type(error).__name__)
        verdict = Verdict(Outcome.CAUGHT, failure) if failure else self._build(self._sample, edit)
        if verdict.outcome == Outcome.CAUGHT and self._strict:
            effect = self._on_real_data(edit, self._build(self._sample, edit, is_tested=False))
            return verdict if effect.outcome == Outcome.SURVIVED else effect
        return self._on_real_data(edit, verdict)

    def _is_edited(self, name: str, edits: Edits) -> bool:
        """Whether the edits change the model's SQL, which must then compile."""
        if self._project.is_seed(name):
            return True
        self._sample.need(name)
        sql = self._renderer.model(name, edits)
        self._sample.columns(sql)
        return sql != self._sample.sql(name)

    def _on_real_data(self, edit: _Edit, verdict: Verdict) -> Verdict:
        if self._also and verdict.outcome in (Outcome.NO_CHANGE, Outcome.ORDER_ONLY):
            real = self._build(self._real, edit, is_tested=False)
            if real.outcome == Outcome.SURVIVED:
                return Verdict(real.outcome, f"{real.reason}, on real data")
        return verdict

    def _failed_unit_test(self, models: list[str], edits: Edits) -> str:
        for model in models:
            for test in self._unit_tests(model):
                try:
                    if not test.passes(edits):
                        return test.name
                except _DOES_NOT_COMPILE:
                    raise
                except duckdb.Error as error:
                    return f"{test.name}: {type(error).__name__}"
        return ""

    def _build(self, db: Warehouse, edit: _Edit, is_tested: bool = True) -> Verdict:
        """Rebuild what the slip reaches, up to the first failure or, untested, changed mart."""
        project, verdict = self._project, Verdict(Outcome.NO_CHANGE)
        changed: set[str] = set()
        for name in project.order:
            if name not in edit.reached and not project.parents[name] & changed:
                continue
            try:
                if project.is_test(name):
                    if is_tested and db.fails(name, changed):
                        return Verdict(Outcome.CAUGHT, name)
                    continue
                difference = db.rebuild(name, edit.sources, changed)
            except ProjectError:
                raise
            except Exception as error:  # A Python model may raise anything.
                outcome = Outcome.CAUGHT if is_tested else Outcome.SURVIVED
                return Verdict(outcome, f"{name}: {type(error).__name__}")
            if is_tested and db.breaks_contract(name):
                return Verdict(Outcome.CAUGHT, f"the contract of {name}")
            if difference == "rows":
                changed.add(name)
            # A wrong row in a seed is wrong for somebody's files, if not for the sample.
            is_result = project.is_mart(name) or project.is_seed(name)
            if is_result and verdict.outcome != Outcome.SURVIVED:
                if difference == "rows":
                    verdict = Verdict(Outcome.SURVIVED, name)
                    if not is_tested:
                        break
                elif difference == "order":
                    verdict = Verdict(Outcome.ORDER_ONLY, name)
        return verdict
