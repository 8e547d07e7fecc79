"""The variables that a warehouse was built with, whichever release built it."""

import json
from typing import Any

from duckdb import DuckDBPyConnection

from findep.warehouse.variables import project_vars
from loaders.landing.raw import has_table
from loaders.sql import named_rows

_LATEST = "(select max(period) from intermediate.int_bank_claims where claims_usd_mn is not null)"

_NETWORKS = f"""
    select
        list(if(period = {_LATEST}, 'latest', period)) as network_periods,
        max(quota_share) as key_borrower_quota,
        max(quota_basis) as key_borrower_quota_basis,
        max(is_probability_weighted) as key_borrower_weight_by_probability
    from intermediate.int_network_settings
"""
_INPUTS = """
    select
        max_age_years::integer as max_input_age_years,
        default_loss_given_default,
        curve_intercept as rating_curve_intercept,
        curve_slope as rating_curve_slope
    from intermediate.int_input_settings
"""


def variables_of(con: DuckDBPyConnection) -> dict[str, Any]:
    """Those that were not at their defaults."""
    if has_table(con, "marts", "build_settings") and has_table(con, "intermediate", "build_steps"):
        listed = con.execute("select name, value from marts.build_settings where not is_default")
        return {name: _parsed(value) for name, value in listed.fetchall()}

    # The first two releases listed no variables, but their tables of settings show them.
    (found,) = named_rows(con, _NETWORKS)
    if has_table(con, "intermediate", "int_input_settings"):
        found |= named_rows(con, _INPUTS)[0]
        found |= _left_to_variables(con, "intermediate.int_scenario_list")
    else:
        found |= _left_to_variables(con, "seeds.scenarios")
    defaults = project_vars()
    return {name: value for name, value in found.items() if value not in (None, defaults[name])}


def _parsed(value: str) -> Any:
    """`marts.build_settings` has text as it is, and all else as JSON."""
    try:
        return json.loads(value)
    except ValueError:
        return value


def _left_to_variables(con: DuckDBPyConnection, scenarios: str) -> dict[str, Any]:
    """What a scenario did not set itself, it took from a variable."""
    stated = {row["scenario"]: row for row in named_rows(con, f"from {scenarios}")}
    (latest,) = con.execute(f"select {_LATEST}").fetchall()[0]
    found = {}
    for used in named_rows(con, "from intermediate.int_scenario_settings order by scenario"):
        own = stated.get(used["scenario"], {})
        taken = {name: used[name] for name in own.keys() & used.keys() if own[name] is None}
        # These two have defaults that depend on the data.
        if taken.get("period", latest) != latest:
            found["scenario_period"] = taken["period"]
        if taken.get("loss_on_failed_banks") == (1 if used.get("failed_countries") else 0):
            del taken["loss_on_failed_banks"]
        found |= {name: taken[name] for name in taken.keys() & project_vars().keys()}
    return found
