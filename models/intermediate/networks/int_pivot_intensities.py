"""Count coalitions, which SQL cannot do well. The kernel is `findep.network`."""

from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from findep.network.reuse import previous_table
    from findep.network.tables import pivot_intensities

    edges = dbt.ref("network_edges")
    quotas = dbt.ref("int_lender_quotas")
    return pivot_intensities(session, edges, quotas, previous_table(session, dbt))
