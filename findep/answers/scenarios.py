"""Answer a new scenario with the scenario models' own SQL, without rebuilding the warehouse.

The results are temporary tables, named and shaped like the models.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import duckdb
from duckdb import DuckDBPyConnection

from findep.warehouse.model_runner import ModelRunner
from loaders.errors import UserError, quoted
from loaders.sql import NamedRow, literal, named_rows, scalar, values

NAME = "ad hoc"

Settings = Mapping[str, float | bool | str | Sequence[str]]

VIEWS = {
    "borrower": ("country_code, credit_cut_usd_mn", "credit_cut_usd_mn desc, country_code"),
    "lender": ("country_code, credit_cut_usd_mn", "credit_cut_usd_mn desc, country_code"),
    "round": ("round, country_code", "round, country_code"),
}
_RESULTS = ("scenario_summary", *(f"scenario_{by}s" for by in VIEWS))
_NAMES = "(select country_code, name from seeds.country_list)"


class Shock(NamedTuple):
    target: str
    """The code of a country or a group, or several joined by `+`."""
    sector: str
    loss_rate: float


def run_scenario(
    con: DuckDBPyConnection,
    shocks: Sequence[Shock],
    period: str = "latest",
    settings: Settings | None = None,
) -> None:
    """Make the `scenario_*` tables for one scenario, called `NAME`.

    `settings` overrides the project's dbt variables, such as `failed_countries`.
    """
    models = ModelRunner(con, settings)
    _start_empty(models, "int_scenario_list", "int_scenario_shocks")
    con.execute(f"insert into int_scenario_list (scenario, period) {values([(NAME, period)])}")
    if shocks:
        con.execute(f"insert into int_scenario_shocks {values((NAME, *s) for s in shocks)}")
    _solve(con, models, period, *_RESULTS)


def run_again(
    con: DuckDBPyConnection, names: Sequence[str], period: str | None, settings: Settings
) -> None:
    """Make the `scenario_*` tables for named scenarios, as built but for these changes."""
    models = ModelRunner(con, settings)
    built = models.ref("int_scenario_settings")
    columns = con.table(built).columns
    changes = {"period": period, **settings}
    chosen = ", ".join(
        column if changes.get(column) is None else f"{literal(changes[column])} as {column}"
        for column in columns
    )
    where = f"where scenario in ({', '.join(map(literal, names))})"
    models.store("int_scenario_list", f"select {chosen} from {built} {where}")
    _solve(con, models, period or "latest", *_RESULTS)


def run_triggers(
    con: DuckDBPyConnection, period: str = "latest", settings: Settings | None = None
) -> None:
    """Make the tables in which each system fails in turn, and `breaking_points`."""
    models = ModelRunner(con, {**(settings or {}), "scenario_period": period})
    _start_empty(models, "int_scenario_shocks")
    models.run("int_scenario_list")
    con.execute("delete from int_scenario_list where trigger_code is null")
    _solve(con, models, period, "systemic_importance", "failure_borrowers", "breaking_points")


def results(
    con: DuckDBPyConnection, by: str, scenario: str, *, built: bool = True
) -> list[NamedRow]:
    """A scenario's rows by `borrower`, `lender` or `round`. Without `built`, those just run."""
    first, order = VIEWS[by]
    return named_rows(
        con,
        f"""
        select {first}, results.* exclude (scenario, {first}), name
        from {"marts" if built else "temp"}.scenario_{by}s as results
        join {_NAMES} using (country_code)
        where scenario = {literal(scenario)}
        order by {order}
        """,
    )


def named_scenarios(con: DuckDBPyConnection) -> list[NamedRow]:
    return named_rows(
        con,
        "select scenario, title, * exclude (scenario, title) from marts.scenario_summary "
        "order by scenario",
    )


def left_out(con: DuckDBPyConnection) -> dict[str, str]:
    """By name, a sentence on each scenario that the build left out because it lacks data."""
    rows = con.execute("""
        select scenario, string_agg(problem, ' ' order by problem)
        from intermediate.int_scenario_problems group by scenario order by scenario
    """).fetchall()
    return {name: f"The scenario {quoted(name)} is left out. {why}" for name, why in rows}


def find_named(con: DuckDBPyConnection, name: str, *, must_be_built: bool = True) -> NamedRow:
    """The settings of the scenario that has this name, in any letter case."""
    rows = named_rows(con, "from intermediate.int_scenario_settings where trigger_code is null")
    waiting = left_out(con)
    known = {row["scenario"].casefold(): row for row in rows}
    for scenario, why in waiting.items():
        if scenario.casefold() == name.strip().casefold() and (must_be_built or not known):
            raise UserError(why, "Give another --period, or load those claims and build again.")
    if row := known.get(name.strip().casefold()):
        return row
    names = ", ".join(sorted(row["scenario"] for row in rows if row["scenario"] not in waiting))
    raise UserError(
        f"The warehouse has no scenario called {quoted(name)}.",
        f"It has {names or 'none'}. To add one, see `findep template scenarios`.",
    )


def systemic_importance(con: DuckDBPyConnection) -> list[NamedRow]:
    """After `run_triggers`: the systems, by the harm that their failure does."""
    return named_rows(
        con,
        f"""
        select * exclude (scenario, title)
        from temp.systemic_importance join {_NAMES} using (country_code)
        order by contagion_index desc, country_code
        """,
    )


def breaking_points(con: DuckDBPyConnection) -> list[NamedRow]:
    """After `run_triggers`: the pairs, by the smallest loss that breaks the lender."""
    return named_rows(
        con,
        f"""
        select points.*, lenders.name, borrowers.name as borrower_name
        from temp.breaking_points as points
        join {_NAMES} as lenders using (country_code)
        join {_NAMES} as borrowers on borrowers.country_code = points.borrower_code
        order by loss_rate_to_failure, loss_rate_to_minimum, points.country_code, borrower_code
        """,
    )


def _start_empty(models: ModelRunner, *names: str) -> None:
    for name in names:
        models.store(name, f"from {models.ref(name)} limit 0")


def _solve(con: DuckDBPyConnection, models: ModelRunner, period: str, *wanted: str) -> None:
    """Make the `wanted` tables. dbt's graph says which models must run before them."""
    _check_period(con, models, period)
    problems = "select string_agg(distinct problem, ' ' order by problem) from "
    if problem := scalar(con, problems + models.ref("int_scenario_problems")):
        raise UserError(problem, "See `findep scenario --help`.")
    try:
        for model in wanted:
            models.ref(model)
    except duckdb.InvalidInputException as error:
        if "has not converged" not in str(error):
            raise
        raise UserError(str(error).partition(": ")[2], "Raise --max-rounds.") from None


def _check_period(con: DuckDBPyConnection, models: ModelRunner, period: str) -> None:
    claims = f"from {models.ref('int_bank_claims')} where claims_usd_mn is not null"
    if scalar(con, f"select true {claims} and {literal(period)} in ('latest', period) limit 1"):
        return
    periods = scalar(con, f"select list(distinct period order by period) {claims}")
    if not periods:
        raise UserError(
            "No guarantor-basis claims are loaded.",
            "Build with BIS consolidated banking statistics; `findep fetch bis-cbs` gets them.",
        )
    span = f"{len(periods)} quarters from {periods[0]} to {periods[-1]}"
    raise UserError(
        f"No guarantor-basis claims are loaded for {period}.",
        f"Claims are loaded for {span if len(periods) > 12 else ', '.join(periods)}.",
    )
