"""`findep build` beside `dbt parse`, and the commands that should answer at once.

    python -m benchmarks.commands FOLDER

FOLDER holds real files, with consolidated claims for 2024-Q3.
"""

import shutil
import sys
import tempfile
from functools import partial
from pathlib import Path

from benchmarks.timing import median, run
from loaders.project import PROJECT_DIR


def main(data: Path, scratch: Path) -> None:
    work = scratch / "work"

    def parse(*flags: str) -> float:
        where = ("--project-dir", PROJECT_DIR, "--profiles-dir", PROJECT_DIR)
        output = ("--target-path", scratch / "target", "--log-path", scratch / "logs")
        return run("dbt", "parse", *where, *output, *flags, cwd=scratch).seconds

    def findep(*arguments: object) -> float:
        return run("findep", *arguments, "--db", work / "warehouse.duckdb").seconds

    def first_build() -> float:
        shutil.rmtree(work, ignore_errors=True)
        return findep("build", data)

    cold, cached = median(lambda: parse("--no-partial-parse")), median(parse)
    print(f"dbt parse: {cold:.1f} s from nothing, {cached:.1f} s with its cache")
    for name, took in [
        ("first build, with loading", median(first_build)),
        ("later build", median(lambda: findep("build"))),
    ]:
        print(f"{name}: {took:.1f} s, {took / cold:.1f} and {took / cached:.1f} times those")
    for command in (
        "scores",
        "explain LV",
        "scenario --period 2024-Q3 --shock IT=0.6 --shock GB=0.3",
    ):
        print(f"{command}: {median(partial(findep, *command.split())):.2f} s")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(sys.argv[1]).resolve(), Path(folder))
