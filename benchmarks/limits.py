"""In how much memory findep refuses a file that is past a limit, and after how long."""

import argparse
import csv
import gzip
import random
import tempfile
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import chain, repeat
from pathlib import Path
from typing import NamedTuple

from rustpy_xlsxwriter import write_worksheet

from benchmarks.timing import run
from findep.network.kernel import MAX_NODES
from loaders.reading.loans import MAX_ROWS

Rows = Iterable[dict[str, object]]

_INPUTS = b"country,lgd\nDE,0.1\n"
_MIB = 1 << 20


def loans() -> Iterator[dict[str, object]]:
    rng = random.Random(1)
    for _ in range(MAX_ROWS + 1):
        lender, borrower = rng.sample(range(MAX_NODES), 2)
        amount = round(rng.lognormvariate(8, 2) + 1, 2)
        yield {"lender": f"Bank {lender}", "borrower": f"Bank {borrower}", "amount": amount}


def matrix(size: int) -> Iterator[dict[str, object]]:
    rng, names = random.Random(2), [f"Bank {number}" for number in range(size)]
    for name in names:
        amounts = {other: round(rng.uniform(1, 9999), 2) * (other != name) for other in names}
        yield {"lender\\borrower": name, **amounts}


def write_table(rows: Callable[[], Rows], path: Path) -> None:
    if path.suffix == ".xlsx":
        write_worksheet(rows(), str(path), dedupe_strings=True)
        return
    with path.open("w") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(next(iter(rows())))
        writer.writerows(row.values() for row in rows())


def write_repeated(start: bytes, piece: bytes, mebibytes: int, path: Path) -> None:
    chunks = chain([start], repeat(piece * (_MIB // len(piece)), mebibytes))
    with gzip.open(path, "wb") if path.suffix == ".gz" else path.open("wb") as file:
        file.writelines(chunks)


def wide_rows() -> Rows:
    return repeat({f"c{number}": number for number in range(60_000)}, 50)


class Case(NamedTuple):
    write: Callable[[Path], None]
    limit: str
    """What the refusal must say."""
    command: str = "load"


_TOO_MANY_LOANS = "limit of 1,000,000", "key-borrowers"
CASES = {
    "columns.csv": Case(partial(write_table, wide_rows), "limit is 5,000"),
    "line.csv": Case(partial(write_repeated, _INPUTS, b"x", 200), "limit of 1,048,576"),
    "blank.csv.gz": Case(partial(write_repeated, _INPUTS, b"\n", 1_100), "limit of 500 times"),
    "page.json": Case(partial(write_repeated, b'[{"per_page":1},[', b"{},", 130), "limit of 128"),
    "matrix.csv": Case(partial(write_table, partial(matrix, 1_100)), *_TOO_MANY_LOANS),
    "loans.csv": Case(partial(write_table, loans), *_TOO_MANY_LOANS),
    "loans.xlsx": Case(partial(write_table, loans), *_TOO_MANY_LOANS),
}


def measure(folder: Path, name: str) -> str:
    case, path = CASES[name], folder / name
    if not path.exists():
        with ProcessPoolExecutor(1) as apart:  # A child's peak memory starts from this process's.
            apart.submit(case.write, path).result()
    with tempfile.TemporaryDirectory() as scratch:
        refusal = run("findep", *case.command.split(), path, cwd=Path(scratch), refusal=case.limit)
    return (
        f"{name}, {path.stat().st_size / 1e6:,.0f} MB: "
        f"{refusal.seconds:.1f} s in {refusal.peak_mb:.0f} MB"
    )


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.limits", description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=", ".join(CASES))
    parser.add_argument("--folder", type=Path, help="keep the files here, and reuse them")
    options = parser.parse_args()
    if unknown := set(options.cases) - set(CASES):
        parser.error(f"there is no case {', '.join(sorted(unknown))}")
    with tempfile.TemporaryDirectory() as scratch:
        folder = (options.folder or Path(scratch)).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        for name in options.cases or CASES:
            print(measure(folder, name), flush=True)


if __name__ == "__main__":
    main()
