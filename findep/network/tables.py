"""The kernel's results as DuckDB relations, for the dbt Python models and the command line."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from duckdb import DuckDBPyConnection, DuckDBPyRelation

from findep.network import kernel, reuse

INTENSITIES = {
    "lender_code": "varchar",
    "borrower_code": "varchar",
    "intensity": "double",
    "method": "varchar",
    "error_estimate": "double",
}
MEASURES = {"node": "varchar", "closeness": "double", "betweenness": "double", "prestige": "double"}


def pivot_intensities(
    con: DuckDBPyConnection,
    edges: DuckDBPyRelation,
    quotas: DuckDBPyRelation,
    previous: DuckDBPyRelation | None = None,
) -> DuckDBPyRelation:
    inputs = [
        quotas.project("network, period, lender_code, quota_share, quota_amount"),
        edges.filter("weight > 0").project("network, period, lender_code, borrower_code, weight"),
    ]
    return reuse.for_each_network(con, "Key borrowers", _solve, inputs, INTENSITIES, previous)


def graph_measures(
    con: DuckDBPyConnection, edges: DuckDBPyRelation, previous: DuckDBPyRelation | None = None
) -> DuckDBPyRelation:
    loans = edges.project("network, period, lender_code, borrower_code, amount_usd_mn")
    return reuse.for_each_network(con, "Centralities", measure_rows, [loans], MEASURES, previous)


def intensity_rows(results: Mapping[str, kernel.Pivots]) -> Iterator[tuple[object, ...]]:
    for lender, pivots in results.items():
        for borrower, intensity in pivots.intensities.items():
            yield lender, borrower, intensity, pivots.method.value, pivots.error_estimate


def measure_rows(loans: Iterable[tuple[str, str, float]]) -> list[tuple[object, ...]]:
    from findep.network import graph  # SciPy's sparse arrays are slow to import.

    return [(node, *measures) for node, measures in graph.measures(loans).items()]


def _solve(
    lenders: Sequence[tuple[str, float | None, float | None]], loans: Iterable[kernel.Loan]
) -> Iterator[tuple[object, ...]]:
    amounts = {lender: amount for lender, _, amount in lenders if amount is not None}
    share = lenders[0][1]
    return intensity_rows(kernel.pivot_intensities(loans, amounts if share is None else share))
