"""A scenario in sentences, for the terminal and the report: what happens, and what is left out."""

from collections.abc import Iterator
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from findep.answers.caveats import Caveat, share_of
from findep.answers.phrases import country_names, listed, percent, the, usd
from findep.answers.places import place_of
from findep.warehouse.model_runner import ModelRunner
from loaders.sql import NamedRow, literal, named_rows, scalar

UNSEEN = (
    "Unseen is what claims that are not published would add, at their amounts in the nearest "
    "quarter that has them."
)
INDEXES = (
    "Contagion is the share of the others' capital that a system's failure destroys. "
    "Vulnerability is the share of its own that it loses, on average, when another fails."
)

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
    """Tell a named scenario or a trigger. Without `built`, it is one that has just been run."""
    (totals,) = _rows(con, built, "totals", scenario)
    lenders, borrowers = (_rows(con, built, table, scenario) for table in ("outcomes", "borrowers"))
    events = [*_unreached(con, built, totals, borrowers), *_events(totals, lenders)]
    events += [*_unseen(totals, borrowers, "cut"), *_unseen(totals, lenders, "loss")]
    if not any(row["capital_rule"] for row in lenders):
        events += no_capital(con)
    cautions = [*_assumptions(totals, lenders, borrowers), *_data_limits(totals, lenders)]
    return Story(totals["title"], totals["period"], events, cautions)


def trigger_cautions(
    con: DuckDBPyConnection, *, built: bool = True, has_rounds: bool = True
) -> list[Caveat]:
    """What limits `systemic_importance` or, without `has_rounds`, `breaking_points` as a whole."""
    # A trigger without capital figures would be missing from its own list of such lenders.
    runs = [row for row in _rows(con, built, "totals") if row["trigger_code"]]
    if not runs:
        return []
    totals = max(runs, key=lambda row: row["non_reacting_share"])
    lenders = _rows(con, built, "outcomes", totals["scenario"])
    if not any(row["capital_rule"] for row in lenders):
        return [Caveat(sentence, 1) for sentence in no_capital(con)]
    # No one run's losses stand for all, so a doubt weighs as much as the claims that it is about.
    claims = [row["claims_usd_mn"] for row in lenders]
    for row in lenders:
        row |= {"stake": share_of([row["claims_usd_mn"]], claims), "has_large_stake": False}
    if not has_rounds:
        totals |= {
            "interbank_assumed_share": 0,
            "unseen_cut_usd_mn": 0,
            "unseen_total_loss_usd_mn": 0,
        }
    return list(_data_limits(totals, lenders))


def no_capital(con: DuckDBPyConnection) -> tuple[str, str]:
    """Why no lender can react, and for the terminal alone what to do about it."""
    other = scalar(
        con,
        f"select max(period) from {ModelRunner(con).ref('int_bank_capital')} "
        "where tier1_usd_mn + total_assets_usd_mn is not null",
    )
    instead = (
        f"To use it, give `--period {other}`, or for the report run `findep build --vars "
        f"'{{scenario_period: {other}}}'`. Or else load"
    )
    return (
        "No lender has both capital and total assets for this period."
        + (f" The latest in which some do is {other}." if other else ""),
        f"{instead if other else 'Load'} the IMF's Tier 1 capital and assets (`findep fetch "
        "imf-fsi`), the BIS's equity and total assets (`findep fetch bis-cbs`), or your own "
        "(`findep template country-inputs`).",
    )


def _rows(con: DuckDBPyConnection, built: bool, table: str, scenario: str = "") -> list[NamedRow]:
    where = f"where scenario = {literal(scenario)}" if scenario else ""
    schema = "intermediate" if built else "temp"
    return named_rows(con, f"from {schema}.int_scenario_{table} {where} order by all")


def _unreached(
    con: DuckDBPyConnection, built: bool, totals: NamedRow, borrowers: list[NamedRow]
) -> Iterator[str]:
    """What the scenario names and cannot reach, for want of claims or of banks in the data."""
    rates = _rows(con, built, "loss_rates", totals["scenario"])
    owing = {row["country_code"] for row in borrowers if row["claims_usd_mn"] is not None}
    targets = {target for row in rates for target in row["targets"]}
    targets -= {
        target for row in rates if row["country_code"] in owing for target in row["targets"]
    }
    if targets:
        parts = {part for target in targets for part in target.split("+")}
        own = {code: code for code in parts - set(country_names())}
        names = [place_of(target, own).in_sentence for target in sorted(targets)]
        yield f"No lender reports claims on {listed(names)} in {totals['period']}."
    failures = _rows(con, built, "failures", totals["scenario"])
    if rows := [row for row in failures if not row["is_lender"]]:
        owed = {row["country_code"]: row["claims_usd_mn"] or 0 for row in borrowers}
        rows.sort(key=lambda row: -owed.get(row["country_code"], 0))
        yield f"The banks of {_of(rows)} are not among the lenders in the data, and cannot fail."


def _events(totals: NamedRow, lenders: list[NamedRow]) -> Iterator[str]:
    if assumed := [row for row in lenders if row["failure_round"] == 0]:
        yield f"The banks of {_of(assumed, len(assumed))} are assumed to fail at the start."
    losses = [f"{usd(totals[part])} {where}" for part, where in _LOSSES.items() if totals[part]]
    yield f"Lenders lose {listed(losses or ['nothing'])}."
    failed = [row for row in lenders if row["failure_round"]]
    for row in sorted(failed, key=lambda row: row["failure_round"]):
        yield (
            f"Round {row['failure_round']}: the banks of {_of([row])} fail. In the end they lose "
            f"{usd(row['loss_usd_mn'])} against capital of {usd(row['tier1_usd_mn'])}, the "
            f"largest part {_LOSSES[max(_LOSSES, key=row.__getitem__)]}."
        )
    standing = [row for row in lenders if row["has_failed"] is False]
    if standing and not failed:
        other = "other " if assumed else ""
        if len(standing) > 1:
            yield f"None of the {len(standing)} {other}systems with capital figures fails."
        else:
            yield f"The one {other}system with capital figures does not fail."
    if totals["credit_cut_usd_mn"]:
        yield from _cuts(totals, lenders)
    elif standing:
        yield f"No lender with capital figures cuts credit. {_nearest_minimum(standing)}".strip()
    elif totals["credit_cut_usd_mn"] is not None:
        yield "No credit is cut."
    if shortfall := totals["capital_shortfall_usd_mn"]:
        aside = ", apart from whatever caused the assumed failure" if assumed else ""
        yield f"Restoring lenders' capital to the minimum would cost {usd(shortfall)}{aside}."


def _cuts(totals: NamedRow, lenders: list[NamedRow]) -> Iterator[str]:
    yield f"Lenders cut {usd(totals['credit_cut_usd_mn'])} of foreign credit."
    for reason, who in _REASONS.items():
        if rows := _largest([r for r in lenders if r["cut_reason"] == reason], "credit_cut_usd_mn"):
            cut = sum(row["credit_cut_usd_mn"] for row in rows)
            yield f"Of that, {usd(cut)} is cut by {who}: {_of(rows)}."


def _nearest_minimum(lenders: list[NamedRow]) -> str:
    """The lender that would cut first as the shock grew."""
    if not (rows := _largest(lenders, "buffer_used")):
        return ""
    spare = rows[0]["tier1_usd_mn"] - rows[0]["defended_capital_usd_mn"]
    return (
        f"Nearest to cutting are the banks of {_of(rows[:1])}, which lose "
        f"{usd(rows[0]['loss_usd_mn'])} of the {usd(spare)} of capital that they hold above the "
        f"minimum ({percent(rows[0]['buffer_used'])})."
    )


def _unseen(totals: NamedRow, rows: list[NamedRow], kind: str) -> Iterator[str]:
    """What missing pairs hide of the borrowers' `cut` or of the lenders' `loss`."""
    column = "unseen_cut_usd_mn" if kind == "cut" else "unseen_total_loss_usd_mn"
    if large := _largest([row for row in rows if row[f"has_large_unseen_{kind}"]], column):
        what, who = ("cuts", "") if kind == "cut" else ("losses", "the banks of ")
        parts = [
            f"{_of([r])} ({usd(r[column])}, from claims of {r['unseen_period']})" for r in large
        ]
        yield (
            f"Claims that are not published may hide a further {usd(totals[column])} of {what}. "
            f"That changes the picture for {who}{listed(parts, 3)}."
        )


def _assumptions(
    totals: NamedRow, lenders: list[NamedRow], borrowers: list[NamedRow]
) -> Iterator[Caveat]:
    def hit(rows: list[NamedRow]) -> float:
        """The share of the shock that falls on these lenders' own countries."""
        codes = {row["country_code"] for row in rows}
        losses = (row["loss_usd_mn"] for row in borrowers if row["country_code"] in codes)
        return share_of(losses, [totals["direct_loss_usd_mn"]])

    failed = [row for row in lenders if row["has_failed"]]
    if failed and totals["loss_on_failed_banks"] == 0:
        owed = totals["claims_on_failed_banks_usd_mn"]
        yield Caveat(
            f"The failure of the banks of {_of(failed)} was not passed on: they owe other lenders "
            f"{usd(owed)}, but the loss on failed banks is set to 0.",
            _beside(owed, *(totals[part] for part in _LOSSES)),
        )
    if rows := [row for row in lenders if row["is_spared_at_home"]]:
        why = "only one sector is" if totals["home_loss_share"] else "the home loss share is 0"
        yield Caveat(
            f"The banks of {_of(rows)} were spared at home: their own country is shocked, yet they "
            f"lose nothing there, as {why}.",
            hit(rows),
        )
    if rows := [row for row in lenders if row["home_loss_usd_mn"] is None]:
        text = f"The home losses of {_of(rows)} are left out, for want of total assets."
        yield Caveat(text, hit(rows))
    if without := totals["claims_without_sector_usd_mn"]:
        yield Caveat(
            f"Claims of {usd(without)} have no published figure for the shocked sector, so their "
            "losses are left out.",
            _beside(without, *(row["claims_usd_mn"] for row in borrowers if row["loss_usd_mn"])),
        )
    if rows := [r for r in lenders if r["capital_rule"] and r["buffer_used"] is None]:
        cuts = share_of((row["credit_cut_usd_mn"] for row in rows), [totals["credit_cut_usd_mn"]])
        text = (
            f"The banks of {_of(rows)} start at or below the minimum, so any loss makes them cut."
        )
        yield Caveat(text, cuts)


def _data_limits(totals: NamedRow, lenders: list[NamedRow]) -> Iterator[Caveat]:
    claims = [row["claims_usd_mn"] for row in lenders]
    if rows := _largest([row for row in lenders if not row["can_react"]], "claims_usd_mn"):
        yield Caveat(
            f"The banks of {_of(rows)} could not react. They hold "
            f"{percent(totals['non_reacting_share'])} of all claims, and lack figures for capital "
            f"or total assets, so they neither cut credit nor fail.{''.join(_why_none(rows))}",
            # Without losses of their own, they could still have been drawn in by later rounds.
            max(totals["non_reacting_share"], sum(row["stake"] for row in rows)),
        )
    yield from _rough_capital(totals, [row for row in lenders if row["capital_rule"]])
    if unseen := totals["unseen_claims_usd_mn"]:
        yield Caveat(
            f"Claims that are not published for {totals['period']} are left out. In the nearest "
            f"quarters that have them they come to {usd(unseen)}.",
            max(
                _beside(unseen, *claims),
                _beside(totals["unseen_cut_usd_mn"], totals["credit_cut_usd_mn"]),
                _beside(totals["unseen_total_loss_usd_mn"], *(totals[part] for part in _LOSSES)),
            ),
        )
    if rows := [row for row in lenders if row["has_low_named_coverage"] and row["coverage_ratio"]]:
        rows.sort(key=lambda row: row["coverage_ratio"])
        shares = listed([f"{_of([row])} {percent(row['coverage_ratio'])}" for row in rows])
        unnamed = sum(row["claims_usd_mn"] * (1 / row["coverage_ratio"] - 1) for row in rows)
        text = f"Only part of these lenders' claims has a named borrower: {shares}."
        yield Caveat(text, _beside(unnamed, *claims))
    if filled := totals["filled_share"]:
        yield Caveat(f"Stand-ins for missing pairs make up {filled:.1%} of the claims.", filled)
    if totals["scenario_exposure"] == "downstream":
        netted = totals["netted_share"] or 0
        yield Caveat(
            "Losses fall on the downstream exposure, with any off-balance-sheet items. "
            f"Subsidiaries' deposits could be netted from {percent(netted)} of it.",
            1 - netted,
        )
    if totals["credit_cut_usd_mn"] and (assumed := totals["interbank_assumed_share"]):
        # That part decides who loses funding, and who loses on failed banks.
        moved = (row["credit_cut_usd_mn"] for row in lenders if row["cut_reason"] == "funding")
        losses = share_of([totals["failed_bank_loss_usd_mn"]], (totals[part] for part in _LOSSES))
        yield Caveat(
            f"For {percent(assumed)} of the claims, the part that is on banks is not loaded, and "
            f"is taken to be {totals['interbank_share'] * 100:g}%.",
            assumed * max(share_of(moved, [totals["credit_cut_usd_mn"]]), losses),
        )


def _why_none(lenders: list[NamedRow]) -> Iterator[str]:
    """Why lenders that bear on the answer have no capital figures, though some were loaded."""
    lenders = [row for row in lenders if row["has_large_stake"]]
    if rows := [row for row in lenders if row["has_expired_capital"]]:
        yield f" The capital figures of {_of(rows)} have expired."
    for row in lenders:
        if (ratio := row["rejected_equity_to_assets"]) is not None:
            yield f" The published equity of {_of([row])}, {ratio:.1%} of assets, is not credible."


def _rough_capital(totals: NamedRow, lenders: list[NamedRow]) -> Iterator[Caveat]:
    """It matters as far as these lenders' losses use up the capital that they can spare."""
    lenders = _largest(lenders, "stake")
    leverage = [row for row in lenders if row["capital_rule"] == "leverage"]
    bis, imf = ([r for r in lenders if r["capital_source"] == s] for s in ("bis_equity", "imf_fsi"))
    periods = " and ".join(sorted({row["capital_period"] for row in bis}))
    said = [
        bis and f"The BIS's equity of {periods} stands in for the Tier 1 capital of {_of(bis)}.",
        leverage
        and f"For want of risk-weighted assets, the banks of {_of(leverage)} defend capital of "
        f"{totals['minimum_leverage_ratio'] * 100:g}% of total assets.",
        imf
        and f"The capital of {_of(imf)} is from the IMF's soundness indicators, which may cover "
        "other banks than the BIS's claims do.",
    ]
    if rows := [row for row in lenders if row in leverage + bis + imf]:
        used = (min(1, 1 if row["buffer_used"] is None else row["buffer_used"]) for row in rows)
        weight = sum(row["stake"] * share for row, share in zip(rows, used, strict=True))
        yield Caveat(" ".join(sentence for sentence in said if sentence), weight)


def _beside(doubted: float, *counted: float | None) -> float:
    """The share that an amount which is left out would have, beside those that are counted."""
    return share_of([doubted], [doubted, *counted]) if doubted else 0


def _largest(rows: list[NamedRow], column: str) -> list[NamedRow]:
    return sorted((row for row in rows if row[column]), key=lambda row: -row[column])


def _of(rows: list[NamedRow], limit: int = 5) -> str:
    return listed([the(country_names()[row["country_code"]]) for row in rows], limit)
