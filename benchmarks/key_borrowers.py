"""The key borrower kernel on long, large and dense networks, and beside the authors' `slric`.

    pip install -e '.[benchmark]'
    python -m benchmarks.key_borrowers

The yardstick P is a cached `dbt parse`.
"""

import argparse
import importlib.util
import statistics
import sys
import tempfile
from pathlib import Path

import networkx as nx

from benchmarks import networks
from benchmarks.commands import cached_parse
from benchmarks.timing import Run, run, seconds
from findep.network import key_borrower_index, pivot_intensities
from findep.warehouse import opening
from loaders.project import PROJECT_DIR
from loaders.sql import scalar

NODES = 19
HISTORY = PROJECT_DIR.parent / "shared/data/history/bis_cbs_2005_2024.csv.gz"


def slric_index(loans: networks.Loans) -> dict[str, float]:
    """With no cap on coalitions. It takes edges from borrower to lender."""
    import SLRIC

    sys.path.insert(0, SLRIC.__path__[0])
    from SLRIC.slric import sric

    graph = nx.DiGraph()
    graph.add_weighted_edges_from((borrower, lender, amount) for lender, borrower, amount in loans)
    lent = dict(graph.in_degree(weight="weight"))
    return dict(sric(graph, q=25, group_size=NODES - 1, size=lent))


def key_borrowers(loans: Path) -> Run:
    return run("findep", "key-borrowers", loans, "--format", "csv")


def build(claims: Path, periods: str, folder: Path) -> Run:
    """From nothing, so that no network is kept from an earlier build."""
    folder.mkdir()
    variables = f"{{network_periods: [{periods}]}}"
    return run("findep", "build", claims, "--vars", variables, "--db", folder / "warehouse.duckdb")


def in_units(claims: Path, folder: Path) -> None:
    latest, every = (build(claims, periods, folder / periods) for periods in ("latest", "all"))
    with opening.reading(folder / "all/warehouse.duckdb") as con:
        quarters = scalar(con, "select count(distinct period) from marts.key_borrowers")
        loans = con.execute("""
            select lender_code, borrower_code, amount_usd_mn from marts.network_edges
            where network = 'world' qualify period = max(period) over ()
        """).fetchall()
    unit = cached_parse(folder)
    print(f"P is {unit:.1f} s.")

    def report(work: str, took: Run) -> None:
        print(f"{work}: {took.seconds:.1f} s, {took.seconds / unit:.1f} P, {took.peak_mb:.0f} MB")

    beyond = Run(every.seconds - latest.seconds, every.peak_mb)
    report(f"{quarters} quarters of three networks, beyond the latest alone", beyond)
    for work, network in [
        ("The world's latest quarter", loans),
        ("4,500 banks, sparse", networks.sparse(4_500)),
        ("320 banks that all lend to each other", networks.complete(320)),
    ]:
        report(work, key_borrowers(networks.write(network, folder / "loans.csv")))


def beside_slric() -> None:
    loans = networks.complete(NODES, seed=NODES)
    theirs: dict[str, float] = {}
    slric = seconds(lambda: theirs.update(slric_index(loans)))
    kernel = statistics.median(seconds(lambda: pivot_intensities(loans)) for _ in range(200))
    ours = {row["borrower"]: row["key_borrower_index"] for row in key_borrower_index(loans)}
    print(
        f"{NODES} nodes, exact: slric {slric:.1f} s, kernel {kernel:.3f} s = {slric / kernel:,.0f} "
        f"times faster (target: 1,000); they differ by "
        f"{max(abs(ours[name] - theirs[name]) for name in ours):.0e}"
    )


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.key_borrowers")
    parser.add_argument("--claims", type=Path, default=HISTORY, help="BIS claims of many quarters")
    options = parser.parse_args()
    if not options.claims.is_file():
        parser.error(f"There is no {options.claims}. Name a file of claims with --claims.")
    if not importlib.util.find_spec("SLRIC"):
        parser.error("slric is missing: pip install -e '.[benchmark]'")
    beside_slric()
    with tempfile.TemporaryDirectory() as folder:
        in_units(options.claims.resolve(), Path(folder))


if __name__ == "__main__":
    main()
