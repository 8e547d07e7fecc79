"""Shortest paths and an eigenvector, which SQL cannot do well."""

from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from findep.network.reuse import previous_table
    from findep.network.tables import graph_measures

    return graph_measures(session, dbt.ref("network_edges"), previous_table(session, dbt))
