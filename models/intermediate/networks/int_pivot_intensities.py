"""Count coalitions, which SQL cannot do well. The kernel is `findep.network`."""

from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from findep.network.tables import pivot_intensities

    return pivot_intensities(session, dbt.ref("network_edges"), dbt.ref("int_lender_quotas"))
