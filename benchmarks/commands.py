"""`findep build` beside `dbt parse`, and the commands that should answer at once.

    python -m benchmarks.commands FOLDER

FOLDER holds real files, with consolidated claims for 2024-Q3. Each round times everything once, so
that a slow spell of the machine falls on all alike.
"""

import shutil
import statistics
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.timing import RUNS, median, run
from loaders.project import PROJECT_DIR

PARSE = "dbt parse, cached"


def one_round(data: Path, scratch: Path) -> Iterator[tuple[str, float]]:
    work = scratch / "work"
    shutil.rmtree(work, ignore_errors=True)

    def findep(*arguments: object) -> float:
        return run("findep", *arguments, "--db", work / "warehouse.duckdb").seconds

    yield PARSE, parse(scratch)
    yield "build FOLDER, into a new warehouse", findep("build", data)
    yield "build --full", findep("build", "--full")
    yield "build, with nothing new", findep("build")
    edit = scratch / "edit.csv"
    for column, value in {"crisis_probability": 0.123, "tier1_usd_mn": 98765}.items():
        edit.write_text(f"country,{column}\nIT,{value}\n", encoding="utf-8")
        yield f"build, with one {column} changed", findep("build", edit)
    for command in ("scores", "explain LV", "scenario --shock IT=0.6 --shock GB=0.3"):
        yield command, findep(*command.split())
    yield "report", findep("report", work / "report.html")
    yield "build, with one variable changed", findep("build", "--vars", "{interbank_share: 0.3}")


def parse(scratch: Path) -> float:
    where = ("--project-dir", PROJECT_DIR, "--profiles-dir", PROJECT_DIR)
    output = ("--target-path", scratch / "target", "--log-path", scratch / "logs")
    return run("dbt", "parse", *where, *output, cwd=scratch).seconds


def cached_parse(scratch: Path) -> float:
    """The yardstick P."""
    parse(scratch)
    return median(lambda: parse(scratch))


def main(data: Path, scratch: Path) -> None:
    print(f"dbt parse, from nothing: {parse(scratch):.2f} s")
    rounds = [dict(one_round(data, scratch)) for _ in range(RUNS)]
    times = {name: statistics.median(each[name] for each in rounds) for name in rounds[0]}
    for name, took in times.items():
        print(f"{name}: {took:.2f} s, {took / times[PARSE]:.2f} times a cached parse")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(sys.argv[1]).resolve(), Path(folder))
