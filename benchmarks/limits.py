"""How long findep takes to refuse a file that is past a limit, and in how much memory.

Where a limit can be passed late, these files pass it in their last rows. It needs 1 GB of disk.
"""

import argparse
import csv
import gzip
import random
import tempfile
import zipfile
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import chain, permutations, repeat
from pathlib import Path
from typing import NamedTuple

from rustpy_xlsxwriter import write_worksheet

from benchmarks.timing import run
from findep.network.kernel import MAX_NODES
from loaders.reading.loans import MAX_ROWS

Rows = Iterable[dict[str, object]]

_INPUTS = b"country,lgd\nDE,0.1\n"
_MIB = 1 << 20


def loans(count: int, columns: int, late_members: int = 0) -> Iterator[dict[str, object]]:
    """A register of loans among just as many members as are allowed, but for the last rows."""
    rng = random.Random(1)
    for number in range(count):
        is_late = count - number <= late_members
        lender, borrower = rng.sample(range(MAX_NODES), 2)
        row: dict[str, object] = {
            "year": 2024 if is_late or number % 10 else 2023,
            "lender": f"Bank {lender}",
            "borrower": f"Firm {number}" if is_late else f"Bank {borrower}",
            "amount": round(rng.lognormvariate(8, 2) + 1, 2),
        }
        for extra in range(columns - len(row)):  # In turn an id, a kind and a rate.
            choices = (f"L{extra}-{number}", f"Kind {lender % 7}", borrower % 900 / 100)
            row[f"detail {extra}"] = choices[extra % 3]
        yield row


def matrix(size: int) -> Iterator[dict[str, object]]:
    rng, names = random.Random(2), [f"Bank {number}" for number in range(size)]
    for name in names:
        amounts = {other: round(rng.uniform(1, 9999), 2) * (other != name) for other in names}
        yield {"lender\\borrower": name, **amounts}


def nearly_equal(size: int) -> Iterator[dict[str, object]]:
    rng = random.Random(3)
    for lender, borrower in permutations(range(size), 2):
        yield {"lender": f"B{lender}", "borrower": f"B{borrower}", "amount": 100 + rng.random()}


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
    if path.suffix == ".zip":
        with (
            zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive,
            archive.open("inputs.csv", "w") as member,
        ):
            member.writelines(chunks)
    else:
        with gzip.open(path, "wb") if path.suffix == ".gz" else path.open("wb") as file:
            file.writelines(chunks)


def wide_rows() -> Rows:
    return repeat({f"c{number}": number for number in range(60_000)}, 50)


class Case(NamedTuple):
    write: Callable[[Path], None]
    limit: str
    """What the refusal must say."""
    command: str = "load"


def _lists(columns: int, suffix: str) -> dict[str, Case]:
    too_long = partial(write_table, partial(loans, MAX_ROWS + 1, columns))
    too_many = partial(write_table, partial(loans, MAX_ROWS, columns, late_members=100))
    return {
        f"loans_{columns}_columns.{suffix}": Case(too_long, "limit of 1,000,000", "key-borrowers"),
        f"members_{columns}_columns.{suffix}": Case(
            too_many, "limit is 50,000", "key-borrowers --period 2024"
        ),
    }


def _slow(size: int) -> dict[str, Case]:
    write = partial(write_table, partial(nearly_equal, size))
    return {f"equal_{size}.csv": Case(write, "limit is 35,000,000", "key-borrowers")}


_MATRIX = Case(partial(write_table, partial(matrix, 1_100)), "limit of 1,000,000", "key-borrowers")
CASES = {
    "columns.csv": Case(partial(write_table, wide_rows), "limit is 5,000"),
    "line.csv": Case(partial(write_repeated, _INPUTS, b"x", 200), "limit of 1,048,576"),
    "blank.csv.gz": Case(partial(write_repeated, _INPUTS, b"\n", 1_100), "limit of 500 times"),
    "blank.zip": Case(partial(write_repeated, _INPUTS, b"\n", 1_100), "limit of 500 times"),
    "page.json": Case(partial(write_repeated, b'[{"per_page":1},[', b"{},", 130), "limit of 128"),
    "matrix.csv": _MATRIX,
    "matrix.xlsx": _MATRIX,
    **_lists(4, "csv"),
    **_lists(20, "csv"),
    **_lists(4, "xlsx"),
    **_lists(10, "xlsx"),
    **_slow(400),
    **_slow(900),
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
