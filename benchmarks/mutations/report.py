"""Print the survivors, the counts by model and the share caught."""

from collections import Counter

from benchmarks.mutations.judging import Mutant, Outcome
from benchmarks.mutations.project import Project


def print_slips(project: Project, mutants: list[Mutant], outcomes: set[Outcome]) -> None:
    for mutant in mutants:
        if mutant.verdict.outcome in outcomes:
            code, verdict = project.code(mutant.subject), mutant.verdict
            text = (project.root / project.path(mutant.subject)).read_text("utf-8")
            line = text.count("\n", 0, text.find(code) + mutant.slip.start) + 1
            where = "" if mutant.slip.summary else f", line {line}"
            print(
                f"{mutant.subject}:{mutant.number}  {mutant.slip.kind}{where}:  "
                f"{mutant.slip.snippet(code)}  ({verdict.outcome.value}"
                f"{verdict.reason and ': '}{verdict.reason})",
                flush=True,
            )


def print_counts(mutants: list[Mutant]) -> None:
    counts: dict[str, Counter[Outcome]] = {}
    for mutant in mutants:
        counts.setdefault(mutant.subject, Counter())[mutant.verdict.outcome] += 1
    total = counts["all"] = sum(counts.values(), Counter())
    width = max(map(len, counts))
    print(f"\n{'':{width}}" + "".join(f"{outcome.value:>12}" for outcome in Outcome))
    for subject, count in counts.items():
        print(f"{subject:{width}}" + "".join(f"{count[outcome]:12}" for outcome in Outcome))
    caught = total[Outcome.CAUGHT]
    if counted := caught + total[Outcome.SURVIVED]:
        print(f"\nCaught {caught} of {counted} that change a result: {caught / counted:.1%}.")
