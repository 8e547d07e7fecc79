"""A scenario in sentences, for the terminal and the report: what happens, and what is left out."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from findep.answers.caveats import ASIDE, MISSING_PART, Caveat, share_of
from findep.warehouse.model_runner import ModelRunner
from loaders.sql import NamedRow, literal, named_rows, scalar

POOR_COVERAGE = 0.9

_LOSSES = {
    "direct_loss_usd_mn": "on foreign claims",
    "home_loss_usd_mn": "on home assets",
    "failed_bank_loss_usd_mn": "on failed banks",
    "fire_sale_loss_usd_mn": "in fire sales",
}
_REASONS = {
    "failure": "systems that have failed",
    "capital": "lenders short of capital",
    "funding": "lenders that sell assets to replace withdrawn funding",
}


class Story(NamedTuple):
    title: str
    period: str
    events: list[str]
    """What happens, in order."""
    cautions: list[Caveat]
    """What the scenario assumes away, and where its data are weak."""


def story(con: DuckDBPyConnection, scenario: str, *, built: bool = True) -> Story:
    """Tell a `scenario` of `scenario_summary` or of `systemic_importance`.

    Without `built`, it is one that `run_scenario` or `run_triggers` has just made.
    """
    schema = "intermediate" if built else "temp"
    totals, lenders = _facts(con, schema, scenario)
    unreached = _unreached(con, schema, scenario)
    cautions = [*_assumptions(totals, lenders, unreached), *_data_limits(totals, lenders)]
    return Story(totals["title"], totals["period"], list(_events(con, totals, lenders)), cautions)


def trigger_cautions(con: DuckDBPyConnection, *, built: bool = True) -> list[Caveat]:
    """What limits `systemic_importance` and `breaking_points` as a whole."""
    schema = "intermediate" if built else "temp"
    # A trigger without capital figures would be missing from its own list of such lenders.
    scenario = scalar(
        con,
        f"""
        select scenario from {schema}.int_scenario_totals where trigger_code is not null
        order by length(non_reacting_lenders) desc, scenario
        """,
    )
    if scenario is None:
        return []
    totals, lenders = _facts(con, schema, scenario)
    if not any(row["capital_rule"] for row in lenders):
        return [Caveat(no_capital(con), 1), *_rejected_equity(lenders)]
    return list(_data_limits(totals, lenders))


def _facts(con: DuckDBPyConnection, schema: str, scenario: str) -> tuple[NamedRow, list[NamedRow]]:
    where = f"where scenario = {literal(scenario)}"
    (totals,) = named_rows(
        con,
        f"""
        from (from {schema}.int_scenario_totals {where}), lateral (
            select
                sum(loss_usd_mn) filter (contains(spared_lenders, country_code))
                    as loss_on_spared_usd_mn,
                sum(claims_usd_mn) filter (loss_usd_mn > 0) as shocked_claims_usd_mn
            from {schema}.int_scenario_borrowers {where}
        )
        """,
    )
    lenders = named_rows(
        con,
        f"""
        select outcomes.*, name, effect as expiry_effect
        from {schema}.int_scenario_outcomes as outcomes join seeds.country_list using (country_code)
        -- A new figure may have come within the year.
        left join {ModelRunner(con).ref("expired_inputs")} as expired
            on input = 'capital' and expired.country_code = outcomes.country_code
            and expired.year = left(period, 4)::integer
            and replaced_by is not distinct from capital_source
        {where} order by credit_cut_usd_mn desc, outcomes.country_code
        """,
    )
    return totals, lenders


def no_capital(con: DuckDBPyConnection) -> str:
    """Why no lender can react, and how to get a period in which some can."""
    other = scalar(
        con,
        f"select max(period) from {ModelRunner(con).ref('int_bank_capital')} "
        "where tier1_usd_mn + total_assets_usd_mn is not null",
    )
    instead = (
        f"The latest in which some do is {other}. To use it, give `findep scenario` the option "
        f"`--period {other}`, or for the report run `findep build --vars '{{scenario_period: "
        f"{other}}}'`. Or else load"
    )
    return (
        "No lender has both capital and total assets for this period. "
        + (instead if other else "Load")
        + " the IMF's Tier 1 capital and assets (`findep fetch imf-fsi`), the BIS's equity and "
        "total assets (`findep fetch bis-cbs`), or your own (`findep template country-inputs`)."
    )


def _unreached(con: DuckDBPyConnection, schema: str, scenario: str) -> list[str]:
    """The shocks' targets and the failed countries on which no lender has any claim."""
    where = f"where scenario = {literal(scenario)}"
    targets = con.execute(f"""
        select target
        from (
            select unnest(targets) as target, country_code
            from {schema}.int_scenario_loss_rates {where}
            union all
            select country_code, country_code from {schema}.int_scenario_failures {where}
        )
        group by target
        having not bool_or(
            country_code in (select country_code from {schema}.int_scenario_borrowers {where})
        )
        order by target
    """)
    return [target for (target,) in targets.fetchall()]


def _events(con: DuckDBPyConnection, totals: NamedRow, lenders: list[NamedRow]) -> Iterator[str]:
    if totals["failed_countries"]:
        yield f"The banks of {totals['failed_countries']} are assumed to fail at the start."
    losses = [f"{_usd(totals[part])} {where}" for part, where in _LOSSES.items() if totals[part]]
    yield f"Lenders lose {_listed(losses) if losses else 'nothing'}."
    yield from _failures(lenders)
    if totals["credit_cut_usd_mn"]:
        yield from _cuts(totals, lenders)
    elif standing := [row for row in lenders if row["capital_rule"] and not row["has_failed"]]:
        yield f"No lender cuts credit. {_nearest_limit(standing)}"
    elif totals["credit_cut_usd_mn"] is not None:
        yield "No credit is cut."
    if not any(row["capital_rule"] for row in lenders):
        yield no_capital(con)
    if shortfall := totals["capital_shortfall_usd_mn"]:
        aside = ", apart from whatever caused the assumed failure" * bool(
            totals["failed_countries"]
        )
        yield f"Restoring lenders' capital to the minimum would cost {_usd(shortfall)}{aside}."


def _failures(lenders: list[NamedRow]) -> Iterator[str]:
    failed = sorted((r for r in lenders if r["failure_round"]), key=lambda r: r["failure_round"])
    for row in failed:
        largest = max(_LOSSES, key=row.__getitem__)
        yield (
            f"Round {row['failure_round']}: the banks of {_named(row)} fail. In the end they lose "
            f"{_usd(row['loss_usd_mn'])} against capital of {_usd(row['tier1_usd_mn'])}, the "
            f"largest part {_LOSSES[largest]}."
        )
    if not failed and any(row["has_failed"] is False for row in lenders):
        other = "other " * any(row["has_failed"] for row in lenders)
        yield f"No {other}banking system fails."


def _cuts(totals: NamedRow, lenders: list[NamedRow]) -> Iterator[str]:
    yield (
        f"Lenders cut {_usd(totals['credit_cut_usd_mn'])} of foreign credit. "
        f"Rounds to the steady state: {totals['rounds']}."
    )
    for reason, who in _REASONS.items():
        if rows := [r for r in lenders if r["cut_reason"] == reason and r["credit_cut_usd_mn"]]:
            cut = sum(row["credit_cut_usd_mn"] for row in rows)
            yield f"Of that, {_usd(cut)} is cut by {who}: {_codes(rows)}."


def _nearest_limit(lenders: list[NamedRow]) -> str:
    """The lender that would deleverage first as the shock grew."""
    row = max(
        lenders,
        key=lambda r: (r["buffer_used"] or 0, r["defended_capital_usd_mn"] / r["capital_usd_mn"]),
    )
    buffer = row["tier1_usd_mn"] - row["defended_capital_usd_mn"]
    used = f" ({row['buffer_used']:.0%})" if row["buffer_used"] else ""
    return (
        f"Nearest their limit are the banks of {_named(row)}, which lose "
        f"{_usd(row['loss_usd_mn'])} of the {_usd(buffer)} that they can bear{used}."
    )


def _stake(chosen: list[NamedRow], lenders: list[NamedRow]) -> float:
    """The weight of a doubt about some lenders: their share of the losses, or of the claims."""
    has_losses = any(row[part] for row in lenders for part in _LOSSES)
    parts = list(_LOSSES) if has_losses else ["claims_usd_mn"]
    return share_of(*([row[part] for row in rows for part in parts] for rows in (chosen, lenders)))


def _assumptions(
    totals: NamedRow, lenders: list[NamedRow], unreached: list[str]
) -> Iterator[Caveat]:
    if unreached:
        yield Caveat(
            f"No lender reports claims on {', '.join(unreached)} in {totals['period']}.", 1
        )
    failed = totals["failed_lenders"] or totals["failed_countries"]
    if failed and totals["loss_on_failed_banks"] == 0:
        yield Caveat(
            f"The failure of {failed} was not passed on: no one loses anything on claims on the "
            "failed banks. To pass it on, set the loss on failed banks.",
            MISSING_PART,
        )
    if totals["spared_lenders"]:
        why = (
            "A shock to one sector causes no home loss."
            if totals["home_loss_share"]
            else "To count such losses, set the home loss share and shock all sectors."
        )
        yield Caveat(
            f"The banks of {totals['spared_lenders']} were spared at home: their own country is "
            f"shocked, yet they lose nothing there. {why}",
            share_of([totals["loss_on_spared_usd_mn"]], [totals["direct_loss_usd_mn"]]),
        )
    if unknown := [row for row in lenders if row["home_loss_usd_mn"] is None]:
        text = f"The home losses of {_codes(unknown)} are left out, for want of total assets."
        yield Caveat(text, MISSING_PART)
    if without := totals["claims_without_sector_usd_mn"]:
        yield Caveat(
            f"Claims of {_usd(without)} have no published figure for the shocked sector, so their "
            "losses are left out.",
            share_of([without], [without, totals["shocked_claims_usd_mn"]]),
        )


def _data_limits(totals: NamedRow, lenders: list[NamedRow]) -> Iterator[Caveat]:
    lenders = sorted(lenders, key=lambda row: row["country_code"])
    if totals["non_reacting_lenders"]:
        yield Caveat(
            f"These lenders could not react: {totals['non_reacting_lenders']}. They hold "
            f"{totals['non_reacting_share']:.1%} of all claims, and lack capital or total assets, "
            "so they take losses but neither cut credit nor fail.",
            # Without losses of their own, they could still have been drawn in by later rounds.
            max(
                totals["non_reacting_share"],
                _stake([row for row in lenders if not row["can_react"]], lenders),
            ),
        )
    yield from _rejected_equity(lenders)
    yield from _capital_limits(totals, lenders)
    if rows := [row for row in lenders if 0 < (row["coverage_ratio"] or 0) < POOR_COVERAGE]:
        rows.sort(key=lambda row: row["coverage_ratio"])
        shares = ", ".join(f"{row['country_code']} {row['coverage_ratio']:.0%}" for row in rows)
        unnamed = [row["claims_usd_mn"] * (1 / row["coverage_ratio"] - 1) for row in rows]
        yield Caveat(
            f"Only part of these lenders' claims has a named borrower: {shares}.",
            share_of(unnamed, [*unnamed, *(row["claims_usd_mn"] for row in lenders)]),
        )
    if filled := totals["filled_share"]:
        yield Caveat(f"Stand-ins for missing pairs make up {filled:.1%} of the claims.", filled)
    if totals["scenario_exposure"] == "downstream":
        yield Caveat(
            "Losses fall on the downstream exposure, with any off-balance-sheet items. "
            f"Subsidiaries' deposits could be netted from {totals['netted_share'] or 0:.1%} of it."
        )
    if totals["credit_cut_usd_mn"] and (assumed := totals["interbank_assumed_share"]):
        # That part decides who loses funding, and who loses on failed banks.
        moved = [row for row in lenders if row["cut_reason"] == "funding"]
        cuts = share_of((row["credit_cut_usd_mn"] for row in moved), [totals["credit_cut_usd_mn"]])
        losses = share_of([totals["failed_bank_loss_usd_mn"]], (totals[part] for part in _LOSSES))
        yield Caveat(
            f"For {assumed:.0%} of the claims the part on banks is not loaded, and is taken to be "
            f"{totals['interbank_share'] * 100:g}%.",
            assumed * max(cuts, losses),
        )


def _capital_limits(totals: NamedRow, lenders: list[NamedRow]) -> Iterator[Caveat]:
    reacting = [row for row in lenders if row["capital_rule"]]
    if rows := [row for row in reacting if row["capital_rule"] == "leverage"]:
        yield Caveat(
            f"These lenders have no risk-weighted assets, and defend capital of "
            f"{totals['minimum_leverage_ratio'] * 100:g}% of total assets: {_codes(rows)}.",
            ASIDE * _stake(rows, lenders),
        )
    if rows := [row for row in reacting if row["capital_source"] == "bis_equity"]:
        periods = _listed(sorted({row["capital_period"] for row in rows}))
        yield Caveat(
            f"The BIS's equity of {periods} stands in for Tier 1 capital for {_count(rows)}.",
            ASIDE * _stake(rows, lenders),
        )
    if rows := [row for row in reacting if row["capital_source"] == "imf_fsi"]:
        yield Caveat(
            f"The capital of {_count(rows)} is from the IMF's soundness indicators, which may "
            "cover other banks than the BIS's claims do.",
            ASIDE * _stake(rows, lenders),
        )
    for effect in sorted({row["expiry_effect"] for row in lenders} - {None}):
        rows = [row for row in lenders if row["expiry_effect"] == effect]
        yield Caveat(
            f"The capital figures of {_count(rows)} have expired, so {effect}.",
            _stake(rows, lenders),
        )
    if rows := [row for row in reacting if row["buffer_used"] is None]:
        yield Caveat(
            f"These lenders start without a buffer, so any loss makes them cut: {_codes(rows)}.",
            share_of(*([row["credit_cut_usd_mn"] for row in each] for each in (rows, lenders))),
        )


def _rejected_equity(lenders: list[NamedRow]) -> Iterator[Caveat]:
    for row in lenders:
        if row["rejected_equity_to_assets"] is not None:
            yield Caveat(
                f"{row['name']}'s published equity, {row['rejected_equity_to_assets']:.1%} of its "
                "assets, is not credible and is not used.",
                _stake([row], lenders),
            )


def _usd(amount: float) -> str:
    return f"USD {amount:,.0f} mn" if amount == 0 or amount >= 1 else f"USD {amount:.2g} mn"


def _named(row: NamedRow) -> str:
    return f"{row['country_code']} ({row['name']})"


def _codes(rows: Iterable[NamedRow]) -> str:
    return ", ".join(row["country_code"] for row in rows)


def _count(rows: list[NamedRow]) -> str:
    return _codes(rows) if len(rows) <= 5 else f"{len(rows)} lenders"


def _listed(parts: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(parts[:-1]), parts[-1]]))
