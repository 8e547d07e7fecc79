"""A question about scenarios, checked and answered, for the command and for Python alike.

Every option that is given is honoured or refused.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from numbers import Integral, Real
from typing import Any, Literal

from duckdb import DuckDBPyConnection

from findep.answers import record, scenarios
from findep.answers.caveats import Caveat
from findep.answers.places import own_groups
from findep.answers.scenario_story import Story, story, trigger_cautions
from findep.warehouse import opening
from findep.warehouse.variables import project_vars
from loaders.errors import UserError, quoted
from loaders.sql import NamedRow, literal, named_rows
from loaders.values.groups import place_code
from loaders.values.periods import period_label
from loaders.values.shocks import place_codes, shock_sector

Kind = Literal["scenario", "name", "list", "triggers", "breaking_points"]
Shocks = Mapping[str, float] | Iterable[tuple[str, float]]

_RATES = (
    *("minimum_capital_ratio", "minimum_leverage_ratio", "funding_not_replaced"),
    *("fire_sale_discount", "interbank_share", "loss_on_failed_banks", "home_loss_share"),
)
_VARIABLES = {rate: rate for rate in _RATES} | {
    "exposure": "scenario_exposure",
    "fill_missing_pairs": "fill_missing_pairs",
    "max_rounds": "scenario_max_rounds",
}
"""Each setting's dbt variable."""

_OF_A_SHOCK = ("home_loss_share", "exposure")
_OF_LATER_ROUNDS = (
    *("funding_not_replaced", "fire_sale_discount", "interbank_share", "loss_on_failed_banks"),
    "max_rounds",
)
_IDLE: dict[Kind, tuple[tuple[str, ...], str]] = {
    "list": (("by", "period", *_VARIABLES), "it lists the scenarios as they were built"),
    "triggers": (("by", *_OF_A_SHOCK), "it has a row for each failure, and no shock"),
    "breaking_points": (
        ("by", "home_loss_share", *_OF_LATER_ROUNDS),
        "it has a row for each pair, and counts only the first loss abroad",
    ),
}
"""The options that would change nothing in an overview, and why."""


@dataclass(frozen=True)
class Run:
    """One scenario of an answer."""

    name: str
    title: str
    story: Story
    totals: NamedRow
    rows: list[NamedRow]
    band_notes: list[str]


@dataclass(frozen=True)
class Answer:
    kind: Kind
    rows: list[NamedRow]
    """Those of the command's CSV. Where scenarios are compared, a first column names each."""
    settings: dict[str, Any]
    """The assumptions, by dbt variable. Those of several scenarios stand under their names."""
    cautions: list[Caveat]
    notices: list[str]
    """Warnings that are shown whatever their weight."""
    by: str = "borrower"
    runs: list[Run] = field(default_factory=list)

    @property
    def warnings(self) -> list[str]:
        return [*map(str, self.cautions), *self.notices]


def answer(
    con: DuckDBPyConnection,
    *,
    shocks: Shocks | None = None,
    fail: str | Sequence[str] | None = None,
    name: str | Sequence[str] | None = None,
    triggers: bool = False,
    breaking_points: bool = False,
    list_named: bool = False,
    period: str | None = None,
    by: str | None = None,
    **settings: Any,
) -> Answer:
    """The arguments are the options of `findep scenario`. One that is None is not given.

    `shocks` has a loss rate for each target, as in `{"IT": 0.6, "eu:officials": 0.1}`.
    """
    own = own_groups(con)
    struck = _shocks(shocks or {}, own)
    failed = sorted({code for text in _texts(fail, "fail") for code in place_codes(text, own)})
    names = _texts(name, "name")
    given = {option: value for option, value in settings.items() if value is not None}
    variables = dict(_variable(option, value) for option, value in given.items())
    quarter = None if period is None else _quarter(period)
    if by not in (None, *scenarios.VIEWS):
        raise UserError(f"There are no rows by {by!r}.", f"Choose {', '.join(scenarios.VIEWS)}.")
    asked: dict[Kind, object] = {"scenario": struck or failed, "name": names, "list": list_named}
    kind = _one_kind(asked | {"triggers": triggers, "breaking_points": breaking_points})
    _check_use(kind, given | {"period": period, "by": by})

    notices = opening.warnings(con)
    if kind == "list":
        rows = scenarios.named_scenarios(con)
        used = {row["scenario"]: _assumptions(row) for row in rows}
        return Answer(kind, rows, used, [], [*scenarios.left_out(con).values(), *notices])
    con.begin()  # The temporary tables go with it, so that no later answer reads them.
    try:
        if kind == "scenario":
            scenarios.run_scenario(
                con, struck, quarter or "latest", variables | {"failed_countries": failed}
            )
            runs = [_own(con, failed, by or "borrower")]
        elif kind == "name":
            runs = _named(con, names, quarter, variables, by or "borrower")
        else:
            return _overview(con, kind, quarter or "latest", variables, notices)
    finally:
        con.rollback()
    if not any(run.totals["shocks"] for run in runs):
        idle = [option for option in _OF_A_SHOCK if option in given]
        notices[:0] = [f"Without a shock, {_flag(option)} changes nothing." for option in idle]
    return _of_runs(kind, runs, by or "borrower", variables, notices)


def _one_kind(asked: Mapping[Kind, object]) -> Kind:
    kinds = [kind for kind, is_asked in asked.items() if is_asked]
    if len(kinds) != 1:
        raise UserError(
            "Ask for one thing: a scenario of your own, named ones, or one of the overviews.",
            "Give --shock IT=0.3 or --fail US, or both; or else one of --name, --list, "
            "--triggers and --breaking-points.",
        )
    return kinds[0]


def _check_use(kind: Kind, given: Mapping[str, Any]) -> None:
    options, why = _IDLE.get(kind, ((), ""))
    if idle := [_flag(option) for option in options if given.get(option) is not None]:
        raise UserError(
            f"{_flag(kind)} has no use for {' or '.join(idle)}: {why}.",
            "Leave that out, or follow one scenario with --name, --shock or --fail.",
        )
    if kind == "triggers" and given.get("loss_on_failed_banks", 1) != 1:
        raise UserError(
            "With --triggers, claims on failed banks are lost in full.",
            "To try another loss, use --fail COUNTRY.",
        )


def _overview(
    con: DuckDBPyConnection, kind: Kind, period: str, variables: dict[str, Any], notices: list[str]
) -> Answer:
    scenarios.run_triggers(con, period, variables)
    is_triggers = kind == "triggers"
    rows = scenarios.systemic_importance(con) if is_triggers else scenarios.breaking_points(con)
    (totals,) = named_rows(con, "from temp.int_scenario_totals limit 1")
    idle = {"shocks", "failed_countries", *map(_VARIABLES.get, _IDLE[kind][0])}
    used = {k: v for k, v in _assumptions(totals, variables).items() if k not in idle}
    cautions = trigger_cautions(con, built=False, has_rounds=is_triggers)
    return Answer(kind, rows, used, cautions, notices)


def _own(con: DuckDBPyConnection, failed: list[str], by: str) -> Run:
    (totals,) = named_rows(con, "from temp.scenario_summary")
    parts = {"failure": ", ".join(failed), "shock": totals["shocks"]}
    title = " and ".join(f"{what} of {which}" for what, which in parts.items() if which)
    return _run(con, scenarios.NAME, title[0].upper() + title[1:], by, built=False)


def _named(
    con: DuckDBPyConnection, names: list[str], period: str | None, variables: NamedRow, by: str
) -> list[Run]:
    """As they were built or, with a period or any setting, run again with those changed."""
    is_built = not (period or variables)
    found = [scenarios.find_named(con, name, must_be_built=is_built) for name in names]
    if len({row["scenario"] for row in found}) < len(found):
        raise UserError("One scenario is named twice.", "To compare, name two different ones.")
    if not is_built:
        scenarios.run_again(con, [row["scenario"] for row in found], period, variables)
    runs = []
    for before in found:
        changes = [
            f"{variable} {_shown(value)} in place of {_shown(before[variable])}"
            for variable, value in variables.items()
            if before.get(variable, value) != value
        ]
        title = before["title"] + (f", with {' and '.join(changes)}," if changes else ",")
        runs.append(_run(con, before["scenario"], title, by, built=is_built))
    return runs


def _run(con: DuckDBPyConnection, name: str, title: str, by: str, *, built: bool) -> Run:
    told = story(con, name, built=built)
    summary = f"{'marts' if built else 'temp'}.scenario_summary"
    (totals,) = named_rows(con, f"from {summary} where scenario = {literal(name)}")
    notes = list(record.band_notes(con, name, built=built)) if by == "borrower" else []
    rows = scenarios.results(con, by, name, built=built)
    return Run(name, f"{title} on the claims of {told.period}", told, totals, rows, notes)


def _of_runs(
    kind: Kind, runs: list[Run], by: str, variables: dict[str, Any], notices: list[str]
) -> Answer:
    used = {run.name: _assumptions(run.totals, variables) for run in runs}
    if len(runs) == 1:
        (run,) = runs
        return Answer(kind, run.rows, used[run.name], run.story.cautions, notices, by, runs)

    # A country's rows stand together, and the countries in the order of their largest cut.
    rows: list[NamedRow] = [{"scenario": run.name} | row for run in runs for row in run.rows]
    if by == "round":
        rows.sort(key=lambda row: (row["round"], row["country_code"]))
    else:
        by_cut = sorted(rows, key=lambda row: -(row["credit_cut_usd_mn"] or 0))
        order = list(dict.fromkeys(row["country_code"] for row in by_cut))
        rows.sort(key=lambda row: order.index(row["country_code"]))
    return Answer(kind, rows, used, _cautions(runs), notices, by, runs)


def _cautions(runs: list[Run]) -> list[Caveat]:
    """Each once, with its greatest weight. One that is not true of all names its scenarios."""
    weights: dict[str, dict[str, float]] = {}
    for run in runs:
        for caution in run.story.cautions:
            weights.setdefault(caution, {})[run.name] = caution.weight
    return [
        Caveat(text if len(of) == len(runs) else f"{', '.join(of)}: {text}", max(of.values()))
        for text, of in weights.items()
    ]


def _assumptions(totals: NamedRow, variables: Mapping[str, Any] | None = None) -> dict[str, Any]:
    known = project_vars() | dict(variables or {}) | totals
    return {
        key: known[key] for key in ("period", "shocks", "failed_countries", *_VARIABLES.values())
    }


def _shocks(shocks: Shocks, own: Mapping[str, str]) -> list[scenarios.Shock]:
    try:
        pairs = [(w, r) for w, r in (shocks.items() if isinstance(shocks, Mapping) else shocks)]
    except (TypeError, ValueError):
        raise UserError("The shocks have no loss rates.", 'Give them as {"IT": 0.3}.') from None
    rates: dict[tuple[str, str], float] = {}
    for where, rate in pairs:
        target, _, sector = str(where).partition(":")
        key = place_code(target, own), shock_sector(sector)
        number = _number(rate, f"The loss on {key[0]}")
        if rates.setdefault(key, number) != number:
            raise UserError("One target is given two different loss rates.", "Keep one of them.")
    return [scenarios.Shock(*key, rate) for key, rate in rates.items()]


def _variable(option: str, value: Any) -> tuple[str, Any]:
    """A setting's variable and value. The models check its range."""
    if option not in _VARIABLES:
        raise UserError(
            f"A scenario has no setting {quoted(option)}.", f"It has {', '.join(_VARIABLES)}."
        )
    if option in _RATES:
        value = _number(value, _flag(option))
    elif option == "exposure":
        value = str(value).lower()
    elif option == "fill_missing_pairs":
        if value not in (True, False):
            raise UserError(f"{_flag(option)} is {value!r}.", "Give True or False.")
        value = bool(value)
    elif isinstance(value, bool) or not isinstance(value, Integral) or int(value) < 1:
        raise UserError(f"{_flag(option)} is {value!r}.", "Give a whole number from 1.")
    return _VARIABLES[option], value


def _number(value: Any, what: str) -> float:
    if isinstance(value, bool) or not isinstance(value, Real) or not math.isfinite(value):
        raise UserError(f"{what} is {value!r}, which is not a number.", "Give a share, as 0.25.")
    return float(value)


def _texts(value: str | Sequence[str] | None, option: str) -> list[str]:
    if value is None:
        return []
    texts = [value] if isinstance(value, str) or not isinstance(value, Iterable) else list(value)
    if not all(isinstance(text, str) for text in texts):
        raise UserError(f"{_flag(option)} is {value!r}.", "Give a name, or a list of names.")
    return texts


def _quarter(text: str) -> str:
    text = str(text).strip()
    if quarter := "latest" if text.lower() == "latest" else period_label(text, "quarters"):
        return quarter
    raise UserError(f"{quoted(text)} is not a quarter.", "Write it as 2024-Q3.")


def _flag(option: str) -> str:
    return "--" + option.replace("_", "-")


def _shown(value: object) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value).lower()
