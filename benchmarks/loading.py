"""`findep load` on full-size files, beside a bare DuckDB `read_csv`.

It needs 3 GB of disk.
"""

import argparse
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from benchmarks import generate
from benchmarks.timing import Run, run
from loaders.sources import bis_lbs
from loaders.sql import literal

_LAYOUT = bis_lbs.SOURCE.layouts[0]
BIS_FILTER = " and ".join(
    f"{name} = '{code}'"
    for name, code in zip(_LAYOUT.series_dimensions, next(iter(_LAYOUT.series)), strict=True)
)
PIP_FILTER = (
    "SERIES_CODE like '%.A.P_F3_P_USD.S1.S1.%' or SERIES_CODE like '%.L.P_F3_P_SCC_USD.S1.S1.%'"
)
LABEL_FILTER = (
    "ACCOUNTING_ENTRY = 'Assets' and INDICATOR = 'Portfolio investment, Debt securities, Positions'"
    " and SECTOR = 'Total economy' and COUNTERPART_SECTOR = 'Total economy'"
)
ALL = "true"


class Case(NamedTuple):
    file: str
    write: Callable[[Path], None]
    condition: str | None
    """DuckDB's filter. None for a file that it cannot read."""
    after: str | None = None
    """The case whose file is loaded first, and not timed."""


CASES = {
    "pip": Case("pip_wide.csv", generate.write_pip_wide, PIP_FILTER),
    "labels": Case(
        "pip_labels.csv", partial(generate.write_pip_wide, has_codes=False), LABEL_FILTER
    ),
    "columns": Case("bis_columns.csv", generate.write_bis_columns, BIS_FILTER),
    "flat": Case("flat.zip", generate.write_bis_flat_zip, None),
    "lbs": Case("lbs_api.csv", generate.write_lbs_api, ALL),
    "lbs-revised": Case("lbs_api_2.csv.gz", partial(generate.write_lbs_api, seed=6), ALL, "lbs"),
    "lbs-gzip": Case("lbs_api.csv.gz", generate.write_lbs_api, ALL),
    "cbs": Case("cbs_api.csv", generate.write_cbs_api, ALL),
    "imf": Case("imf_api.csv", generate.write_imf_api, ALL),
    "tenfold": Case(
        "flat_tenfold.zip", partial(generate.write_bis_flat_zip, rows=10 * generate.FLAT_ROWS), None
    ),
}

# In a process of its own, as a child's peak memory would otherwise start from this one's.
_BARE = """
import duckdb, sys, time
con = duckdb.connect(sys.argv[1], config={"autoinstall_known_extensions": False})
con.execute("set enable_progress_bar = false")
start = time.perf_counter()
con.execute(sys.argv[2])
con.close()
print(time.perf_counter() - start)
"""


def bare_duckdb(path: Path, condition: str) -> float:
    """The query alone, on every core: no start-up, checks or checksum.

    A whole file goes into a database file, and a filtered one into memory.
    """
    source = f"read_csv({literal(path)}, header = true, delim = ',', all_varchar = true)"
    query = f"create table wanted as from {source} where {condition}"
    with tempfile.TemporaryDirectory() as folder:
        database = str(Path(folder) / "bare.duckdb") if condition == ALL else ":memory:"
        return float(subprocess.check_output([sys.executable, "-c", _BARE, database, query]))


def findep_load(*paths: Path) -> Run:
    """Load each file with a command of its own, and time the last."""
    with tempfile.TemporaryDirectory() as folder:
        db = Path(folder) / "warehouse.duckdb"
        return [run("findep", "load", path, "--db", db) for path in paths].pop()


def made(folder: Path, case: Case) -> Path:
    if not (path := folder / case.file).exists():
        case.write(path)
    return path


def measure(folder: Path, name: str, runs: int) -> str:
    case = CASES[name]
    paths = [made(folder, CASES[each]) for each in (case.after, name) if each]
    loads, bare = [], []
    for _ in range(runs):
        loads.append(findep_load(*paths))
        bare += [bare_duckdb(paths[-1], case.condition)] if case.condition else []
    seconds = statistics.median(load.seconds for load in loads)
    line = (
        f"{name}, {paths[-1].stat().st_size / 1e6:,.0f} MB: findep {seconds:.2f} s "
        f"in {max(load.peak_mb for load in loads):.0f} MB"
    )
    if bare:
        beside = statistics.median(bare)
        line += f", DuckDB {beside:.2f} s, ratio {seconds / beside:.2f}"
    return line


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.loading", description=__doc__)
    parser.add_argument(
        "cases", nargs="*", metavar="CASE", help=f"{', '.join(CASES)}; by default all but the last"
    )
    parser.add_argument("--folder", type=Path, help="keep the files here, and reuse them")
    parser.add_argument("--runs", type=int, default=1, help="give the median of so many runs")
    options = parser.parse_args()
    if unknown := set(options.cases) - set(CASES):
        parser.error(f"there is no case {', '.join(sorted(unknown))}")
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.folder or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        for name in options.cases or list(CASES)[:-1]:
            print(measure(folder, name, options.runs), flush=True)


if __name__ == "__main__":
    main()
