"""Let the commands read a warehouse that an earlier release built, and leave that file as it is."""

import hashlib
import os
import shutil
import sys
import tempfile
from contextlib import closing
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection
from filelock import FileLock
from platformdirs import user_cache_path

from findep.warehouse import fingerprints
from findep.warehouse.building import building
from findep.warehouse.connection import attach, log_of
from findep.warehouse.publish import Draft, remove_upgraded_copies
from findep.warehouse.variables import project_vars
from loaders.errors import UserError
from loaders.landing.raw import has_table
from loaders.sql import named_rows


def upgraded_copy(path: Path) -> Path:
    """A copy rebuilt with the settings of the last build. It is kept until either changes."""
    path = path.resolve()
    state = (
        path.parent / ".findep" if os.access(path.parent, os.W_OK) else user_cache_path("findep")
    )
    state.mkdir(parents=True, exist_ok=True)
    files = [file for file in (path, log_of(path)) if file.exists()]
    key = [fingerprints.release(), *((f, f.stat().st_mtime_ns, f.stat().st_size) for f in files)]
    copy = state / f"{path.name}.upgraded-{hashlib.sha256(repr(key).encode()).hexdigest()[:16]}"

    with FileLock(state / f"{path.name}.upgrade.lock"):
        if not copy.exists():
            print(
                f"An earlier release built {path.name}. Reading a rebuilt copy of it; "
                "`findep build` upgrades the file itself.",
                file=sys.stderr,
            )
            remove_upgraded_copies(path, state)
            with tempfile.TemporaryDirectory(dir=state) as folder:
                draft = Draft(Path(folder))
                for file, twin in zip(files, (draft.path, log_of(draft.path)), strict=False):
                    shutil.copyfile(file, twin)
                _rebuild(draft, path)
                draft.path.replace(copy)
    return copy


def _rebuild(draft: Draft, original: Path) -> None:
    with closing(attach(draft.path)) as con:
        variables = _variables_of_last_build(con)
    try:
        with building(draft, variables) as build:
            # The limit on the channels' ratio left no trace, and the file passed it when built.
            build.run("--exclude", "channels_have_plausible_magnitudes")
    except UserError as error:
        error.name_file(str(original))
        raise


def _variables_of_last_build(con: DuckDBPyConnection) -> dict[str, Any]:
    """Earlier releases had no `marts.build_settings`, but their tables of settings show them."""
    latest = (
        "(select max(period) from intermediate.int_bank_claims where claims_usd_mn is not null)"
    )
    queries = [
        f"""
        select list(if(period = {latest}, 'latest', period)) as network_periods,
            max(quota_share) as key_borrower_quota, max(quota_basis) as key_borrower_quota_basis,
            max(is_probability_weighted) as key_borrower_weight_by_probability
        from intermediate.int_network_settings
        """
    ]
    asked = "seeds.scenarios"
    if has_table(con, "intermediate", "int_input_settings"):
        asked = "intermediate.int_scenario_list"
        queries.append("""
            select max_age_years::integer as max_input_age_years, default_loss_given_default,
                curve_intercept as rating_curve_intercept, curve_slope as rating_curve_slope
            from intermediate.int_input_settings
        """)
    # What a scenario does not set itself, it takes from a variable.
    columns = {name for name, *_ in con.execute(f"describe {asked}").fetchall()}
    used = {name: f"used.{name}" for name in columns & project_vars().keys()}
    used["period"] = f"nullif(used.period, {latest})"
    if "loss_on_failed_banks" in used:
        used["loss_on_failed_banks"] = (
            "nullif(used.loss_on_failed_banks, (used.failed_countries is not null)::integer)"
        )
    left_to_variables = ", ".join(
        f"max({value}) filter (asked.{name} is null) as {name.replace('period', 'scenario_period')}"
        for name, value in used.items()
    )
    queries.append(
        f"select {left_to_variables} from intermediate.int_scenario_settings as used "
        f"join {asked} as asked using (scenario)"
    )
    found = (item for query in queries for item in named_rows(con, query)[0].items())
    return {name: value for name, value in found if value not in (None, project_vars()[name])}
