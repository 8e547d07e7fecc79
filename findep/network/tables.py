"""The kernel's results as DuckDB relations, for the dbt Python models and the command line."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import pandas as pd
from duckdb import DuckDBPyConnection, DuckDBPyRelation

from findep.network import graph, kernel

Key = tuple[str, str]
"""A network and a period."""

_KEY = {"network": "varchar", "period": "varchar"}


def pivot_intensities(
    con: DuckDBPyConnection, edges: DuckDBPyRelation, quotas: DuckDBPyRelation
) -> DuckDBPyRelation:
    loans = _by_network(edges.filter("weight > 0"), "lender_code, borrower_code, weight")
    results = {}
    for key, lenders in _by_network(quotas, "lender_code, quota_share, quota_amount").items():
        amounts = {lender: amount for lender, _, amount in lenders if amount is not None}
        share = lenders[0][1]
        results[key] = kernel.pivot_intensities(loans[key], amounts if share is None else share)
    return intensity_relation(con, results)


def intensity_relation(
    con: DuckDBPyConnection, results: Mapping[Key, Mapping[str, kernel.Pivots]]
) -> DuckDBPyRelation:
    return relation(
        con,
        _KEY
        | {"lender_code": "varchar", "borrower_code": "varchar", "intensity": "double"}
        | {"method": "varchar", "error_estimate": "double"},
        (
            (*key, lender, borrower, intensity, pivots.method.value, pivots.error_estimate)
            for key, lenders in results.items()
            for lender, pivots in lenders.items()
            for borrower, intensity in pivots.intensities.items()
        ),
    )


def graph_measures(con: DuckDBPyConnection, edges: DuckDBPyRelation) -> DuckDBPyRelation:
    networks = _by_network(edges, "lender_code, borrower_code, amount_usd_mn")
    return relation(
        con,
        _KEY | {"node": "varchar"} | dict.fromkeys(graph.Measures._fields, "double"),
        (
            (*key, node, *measures)
            for key, loans in networks.items()
            for node, measures in graph.measures(loans).items()
        ),
    )


def relation(
    con: DuckDBPyConnection, types: Mapping[str, str], rows: Iterable[Sequence[object]]
) -> DuckDBPyRelation:
    """A relation with these column types, even if it has no rows."""
    frame = pd.DataFrame(list(rows), columns=list(types))
    casts = ", ".join(f"{name}::{kind} as {name}" for name, kind in types.items())
    return con.from_df(frame).project(casts)


def _by_network(table: DuckDBPyRelation, columns: str) -> dict[Key, list[Any]]:
    groups = defaultdict(list)
    for network, period, *row in table.project(f"network, period, {columns}").fetchall():
        groups[network, period].append(tuple(row))
    return groups
