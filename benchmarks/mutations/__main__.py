"""Make slips in the SQL models, macros and seeds, and list those that `dbt build` lets through.

Each slip is one edit of the source, and one that does not compile is dropped. Its outcome is:

  caught      A unit test, contract or data test fails on the sample, or a query fails or loops.
  survived    Nothing fails, yet a mart or seed has other rows, on the sample or on the data of
              --also. Numbers that agree to nine digits count as equal.
  order only  A mart has the same rows in another order, which no dbt test can see.
  no change   Nothing fails and no mart differs. Other data might still show it.

The share caught is caught / (caught + survived). A slip that a test catches has changed some
model's rows, if only on a fixture. With --strict it counts only if it changes a mart too.
"""

import argparse
import sys
from pathlib import Path

from benchmarks.mutations.confirming import confirm, listed_slip, named_mistakes
from benchmarks.mutations.judging import Judge, Mutant, Outcome
from benchmarks.mutations.project import Project, ProjectError, parse
from benchmarks.mutations.report import print_counts, print_slips
from benchmarks.mutations.running import judge_all
from loaders.project import PROJECT_DIR


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        "python -m benchmarks.mutations",
        description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    add = parser.add_argument
    add(
        "names", nargs="*", metavar="MODEL", help="models, macros, seeds or folders; all by default"
    )
    add("--kind", help="only slips of this kind, such as 'added filter' or 'join'")
    add("--also", type=Path, metavar="WAREHOUSE", help="look for changes on its loaded files too")
    add("--strict", action="store_true", help="count a caught slip only if it changes a mart")
    add("--unchanged", action="store_true", help="also list the slips that change no mart")
    add("--processes", type=int, help="2 by default, or 1 if models are named")
    add(
        "--confirm",
        nargs="*",
        metavar="MODEL:NUMBER",
        help="run dbt itself on these slips, or else on those in mistakes.yml",
    )
    options = parser.parse_args()
    if options.also and not options.also.is_file():
        parser.error(f"There is no warehouse at {options.also}.")
    if options.processes is not None and options.processes < 1:
        parser.error("--processes must be at least 1.")
    return options


def _confirm(project: Project, labels: list[str]) -> bool:
    judge, is_sound = Judge(project), True
    cases = [listed_slip(project, judge, x) for x in labels] or list(named_mistakes(project))
    for case, is_caught, failure in confirm(project, judge, cases):
        agrees = is_caught == bool(failure)
        is_sound &= agrees and bool(labels or failure)
        outcome = f"fails {failure}" if failure else "passes"
        print(f"{case.title}\n    dbt {outcome}; the fast path {'agrees' if agrees else 'DIFFERS'}")
    return is_sound


def main() -> None:
    options = _options()
    manifest = parse(PROJECT_DIR)
    project = Project(PROJECT_DIR, manifest)
    if options.confirm is not None:
        sys.exit(not _confirm(project, options.confirm))
    subjects = project.subjects(options.names)
    processes = options.processes or (1 if options.names else 2)
    listed = {Outcome.SURVIVED, Outcome.NO_CHANGE} if options.unchanged else {Outcome.SURVIVED}
    mutants: list[Mutant] = []
    errors: set[str] = set()
    for batch in judge_all(
        subjects, processes, manifest, options.also, options.strict, options.kind
    ):
        if isinstance(batch, ProjectError):
            errors.add(str(batch))
        else:
            print_slips(project, batch, listed)
            mutants += batch
    print_counts(mutants)
    if errors:
        sys.exit("\n\n".join(["The counts are incomplete.", *sorted(errors)]))


if __name__ == "__main__":
    try:
        main()
    except ProjectError as error:
        sys.exit(str(error))
