"""Builds, the report and exports at the size of the publishers' whole histories, and parts of it.

    python -m benchmarks.sizes FOLDER [SHARE ...]

FOLDER holds the inputs. A SHARE below 1 keeps that part of each large CSV file's periods, the
latest ones, and the other files whole. Memory is that of the largest process.

The yardstick P is a cached `dbt parse`. A machine's speed drifts, so each run is set against the
mean of a parse just before it and one just after.
"""

import shutil
import statistics
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from duckdb import DuckDBPyConnection

from benchmarks.commands import parse
from benchmarks.timing import RUNS, Run, run
from findep.warehouse.connection import attach
from loaders.sql import connect, literal, scalar


def write_part(data: Path, share: float, part: Path) -> None:
    shutil.copytree(data, part)
    for path in part.glob("*.csv*"):
        if share < 1 and path.stat().st_size > 400_000:
            with closing(connect()) as con:
                rows = f"read_csv({literal(data / path.name)}, header = true, all_varchar = true)"
                con.execute(f"copy ({latest_periods(con, rows, share)}) to {literal(path)}")


def latest_periods(con: DuckDBPyConnection, rows: str, share: float) -> str:
    columns = con.sql(f"from {rows}").columns
    if "TIME_PERIOD" in columns:
        return f"""
            from {rows} where TIME_PERIOD in (
                from (select distinct TIME_PERIOD from {rows})
                qualify percent_rank() over (order by TIME_PERIOD desc) <= {share}
            )
        """
    periods = sorted(name for name in columns if name[:4].isdigit())
    early = periods[: int(len(periods) * (1 - share))]
    kept = ", ".join(f'"{name}"' for name in columns if name not in early)
    return f"select {kept} from {rows}"


def commands(data: Path, work: Path) -> Iterator[tuple[str, Run]]:
    def findep(*arguments: object) -> Run:
        return run("findep", *arguments, "--db", work / "warehouse.duckdb")

    shutil.rmtree(work, ignore_errors=True)
    yield "load", findep("load", data)
    yield "first build", findep("build")  # With new code it also runs the unit tests.
    yield "build --full", findep("build", "--full")
    (work / "edit.csv").write_text("country,crisis_probability\nIT,0.123\n", encoding="utf-8")
    yield "build, one probability changed", findep("build", work / "edit.csv")
    yield "build, nothing new", findep("build")
    for creditor in ("CN", "CN+HK+MO"):
        yield f"withdrawal {creditor}", findep("withdrawal", creditor)
    yield "report", findep("report", work / "report.html")
    for kind in ("csv", "xlsx"):
        yield f"export as {kind}", findep("export", work / kind, "--format", kind)


def main(data: Path, shares: list[float], scratch: Path) -> None:
    for share in shares:
        part, work = scratch / f"part-{share}", scratch / f"work-{share}"
        write_part(data, share, part)
        measured = defaultdict(list)
        parse(scratch)
        parses = [parse(scratch)]
        for _ in range(RUNS):
            for name, (seconds, peak_mb) in commands(part, work):
                parses.append(parse(scratch))
                measured[name].append((seconds, seconds / statistics.mean(parses[-2:]), peak_mb))
        print(f"\nShare {share}. P is {min(parses):.1f} to {max(parses):.1f} s.")
        for name, runs in measured.items():
            seconds, in_p, peak_mb = map(statistics.median, zip(*runs, strict=True))
            each = ", ".join(f"{ratio:.1f}" for _, ratio, _ in runs)
            print(f"{name}: {seconds:.1f} s, {in_p:.1f} P ({each}), {peak_mb:.0f} MB", flush=True)
        with closing(attach(work / "warehouse.duckdb")) as con:
            cells = scalar(con, "select sum(cells) from intermediate.int_cell_tallies")
        print(f"{cells:,} cells. The report has {(work / 'report.html').stat().st_size:,} bytes.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(sys.argv[1]).resolve(), list(map(float, sys.argv[2:])) or [1], Path(folder))
