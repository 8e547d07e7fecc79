"""Put slips in a copy of the project and run dbt itself, to check the fast verdicts."""

import json
import re
import shutil
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import yaml

from benchmarks.mutations.judging import Judge, Outcome
from benchmarks.mutations.project import PARTS, Project, ProjectError, dbt


@dataclass(frozen=True)
class Case:
    title: str
    subject: str
    code: str


def named_mistakes(project: Project) -> Iterator[Case]:
    mistakes = yaml.safe_load(Path(__file__).with_name("mistakes.yml").read_text("utf-8"))
    for title, mistake in mistakes.items():
        subject = mistake["subject"]
        code = project.code(subject)
        for edit in mistake["edits"]:
            pattern = r"\s+".join(map(re.escape, edit["before"].split()))
            code, count = re.subn(pattern, edit["after"], code)
            if count != 1:
                raise ProjectError(
                    f"`{edit['before']}` occurs {count} times in {subject}. Adjust mistakes.yml."
                )
        yield Case(f"{subject}: {title}", subject, code)


def listed_slip(project: Project, judge: Judge, label: str) -> Case:
    subject, _, number = label.partition(":")
    if subject in project.subjects([]) and number.isdigit():
        for mutant in judge.mutants(subject, int(number)):
            code = project.code(subject)
            return Case(f"{label} {mutant.slip.snippet(code)}", subject, mutant.slip.apply(code))
    raise ProjectError(f"There is no slip {label}. Give it as the run lists it: MODEL:NUMBER.")


def confirm(project: Project, judge: Judge, cases: list[Case]) -> Iterator[tuple[Case, bool, str]]:
    """Each case, whether the fast path catches it, and what fails in dbt, if anything."""
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder)
        for part in (*PARTS, "findep", "loaders"):
            source = project.root / part
            (shutil.copytree if source.is_dir() else shutil.copy)(source, copy / part)
        if (clean := dbt(copy, "build")).returncode:
            raise ProjectError(f"dbt build fails with no slip in it:\n{clean.stdout[-3000:]}")
        shutil.copy(copy / "warehouse.duckdb", copy / "clean.duckdb")
        for case in cases:
            verdict = judge.verdict(case.subject, case.code)
            if verdict is None:
                raise ProjectError(f"{case.title} does not compile.")
            yield case, verdict.outcome == Outcome.CAUGHT, _failure(project, copy, case)


def _failure(project: Project, copy: Path, case: Case) -> str:
    """Build all that the edit can reach. The rest stands from the clean build."""
    path, results = copy / project.path(case.subject), copy / "target/run_results.json"
    original = path.read_text("utf-8")
    path.write_text(original.replace(project.code(case.subject), case.code), "utf-8")
    results.unlink()
    selection = [f"{model}+" for model in project.users(case.subject)]
    run = dbt(copy, "build", "--fail-fast", "--indirect-selection", "eager", "-s", *selection)
    path.write_text(original, "utf-8")
    shutil.copy(copy / "clean.duckdb", copy / "warehouse.duckdb")
    if not results.exists():
        raise ProjectError(f"dbt did not get to build {case.title}:\n{run.stdout[-3000:]}")
    nodes = json.loads(results.read_text("utf-8"))["results"]
    return next((node["unique_id"] for node in nodes if node["status"] in ("fail", "error")), "")
