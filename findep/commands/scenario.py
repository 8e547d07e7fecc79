"""`findep scenario`."""

from enum import StrEnum
from typing import Annotated, Any

import typer

from findep.commands.options import DEFAULT_DB, AllWarnings, Db, OutputFormat, parse_rate
from findep.outputs.terminal import Format, Printer
from findep.warehouse import opening
from loaders.errors import UserError, quoted
from loaders.values.groups import place_code
from loaders.values.periods import period_label
from loaders.values.shocks import place_codes, shock_sector


class View(StrEnum):
    borrower = "borrower"
    lender = "lender"
    round = "round"


class Exposure(StrEnum):
    claims = "claims"
    downstream = "downstream"


def _rate(help: str) -> Any:
    return typer.Option(metavar="RATE", help=help)


def scenario(
    shock: Annotated[
        list[str] | None,
        typer.Option(
            metavar="TARGET[:SECTOR]=RATE",
            help="A loss rate on claims, such as IT=0.3, emerging=20% or IT:officials=0.5. A "
            "target is a country, or a group such as eu, g7 or CN+HK+MO. A sector is "
            "banks, officials or private. Repeat it for several; where they overlap, the "
            "largest applies.",
        ),
    ] = None,
    period: Annotated[str, typer.Option(help="A quarter, such as 2024-Q3.")] = "latest",
    by: Annotated[View, typer.Option(help="One row for each of these.")] = View.borrower,
    minimum_capital_ratio: Annotated[
        str | None, _rate("κ: the Tier 1 ratio to defend. Default 0.08.")
    ] = None,
    funding_not_replaced: Annotated[
        str | None, _rate("ρ: withdrawn funding met by sales. Default 0.35.")
    ] = None,
    fire_sale_discount: Annotated[str | None, _rate("δ: value lost on sales. Default 0.5.")] = None,
    interbank_share: Annotated[
        str | None, _rate("β: claims on banks, where unpublished. Default 0.2.")
    ] = None,
    max_rounds: Annotated[
        int | None, typer.Option(min=1, help="Give up after this many rounds. Default 1000.")
    ] = None,
    db: Db = DEFAULT_DB,
    format: OutputFormat = Format.table,
    fail: Annotated[
        list[str] | None,
        typer.Option(
            metavar="COUNTRY",
            help="Its banks fail at the start. It may be a group. Repeat it for several.",
        ),
    ] = None,
    loss_on_failed_banks: Annotated[
        str | None, _rate("γ: the loss on claims on failed banks. Default 0, or 1 with --fail.")
    ] = None,
    home_loss_share: Annotated[
        str | None,
        _rate("θ: the part of a country's loss rate that its own banks bear at home. Default 0."),
    ] = None,
    minimum_leverage_ratio: Annotated[
        str | None,
        _rate("ℓ: capital over assets to defend, without risk-weighted assets. Default 0.03."),
    ] = None,
    exposure: Annotated[
        Exposure | None,
        typer.Option(
            case_sensitive=False,
            help="What a shock falls on. The downstream exposure is net of subsidiaries' "
            "deposits, and has off-balance-sheet items. Default claims.",
        ),
    ] = None,
    fill_missing_pairs: Annotated[
        bool | None, typer.Option(help="Use stand-ins for missing pairs. Off by default.")
    ] = None,
    triggers: Annotated[
        bool, typer.Option("--triggers", help="Let each banking system fail in turn.")
    ] = False,
    breaking_points: Annotated[
        bool,
        typer.Option("--breaking-points", help="The loss on each borrower that a lender can bear."),
    ] = False,
    name: Annotated[str | None, typer.Option(help="Show a named scenario as it was built.")] = None,
    list_named: Annotated[bool, typer.Option("--list", help="List the named scenarios.")] = False,
    all_warnings: AllWarnings = False,
) -> None:
    """Follow a shock through banks' losses, failures and fire sales to the credit it cuts."""
    from findep.answers import record, scenarios
    from findep.answers.places import own_groups
    from findep.answers.scenario_story import story, trigger_cautions
    from findep.outputs import scenario_tables as tables

    rates = {
        "minimum_capital_ratio": minimum_capital_ratio,
        "minimum_leverage_ratio": minimum_leverage_ratio,
        "funding_not_replaced": funding_not_replaced,
        "fire_sale_discount": fire_sale_discount,
        "interbank_share": interbank_share,
        "loss_on_failed_banks": loss_on_failed_banks,
        "home_loss_share": home_loss_share,
    }
    with opening.reading(db) as con:
        own = own_groups(con)
    failed = sorted({code for text in fail or [] for code in place_codes(text, own)})
    given: dict[str, Any] = {
        **{key: _parse_setting(key, text) for key, text in rates.items()},
        "failed_countries": failed or None,
        "scenario_exposure": exposure and exposure.value,
        "fill_missing_pairs": fill_missing_pairs,
        "scenario_max_rounds": max_rounds,
    }
    settings = {key: value for key, value in given.items() if value is not None}
    shocks = [scenarios.Shock(*_parse_shock(text, own)) for text in shock or []]
    if len({s[:2] for s in shocks}) < len(set(shocks)):
        raise UserError("One target is given two different loss rates.", "Keep one of them.")
    quarter = _parse_quarter(period)
    if [bool(shocks or failed), triggers, breaking_points, bool(name), list_named].count(True) != 1:
        raise UserError(
            "Ask for one thing: a scenario of your own, or one of the overviews.",
            "Give --shock IT=0.3 or --fail US, or both; or else one of --triggers, "
            "--breaking-points, --list and --name.",
        )
    if (name or list_named) and (settings or quarter != "latest"):
        raise UserError(
            "A named scenario keeps the period and settings with which it was built.",
            "To change them, give its shocks with --shock; `--list --format csv` shows them.",
        )
    if triggers and settings.get("loss_on_failed_banks", 1) != 1:
        raise UserError(
            "With --triggers, claims on failed banks are lost in full.",
            "To try another loss, use --fail COUNTRY.",
        )

    printer = Printer(format)
    with opening.reading(db) as con:
        always = opening.warnings(con)
        if list_named:
            tables.print_named(printer, scenarios.named_scenarios(con))
            cautions, always = [], [*scenarios.left_out(con).values(), *always]
        elif triggers or breaking_points:
            scenarios.run_triggers(con, quarter, settings)
            if triggers:
                tables.print_triggers(printer, scenarios.systemic_importance(con))
            else:
                tables.print_breaking_points(printer, scenarios.breaking_points(con))
            cautions = trigger_cautions(con, built=False)
        else:
            if name:
                chosen = scenarios.find_named(con, name)
            else:
                chosen = scenarios.NAME
                scenarios.run_scenario(con, shocks, quarter, settings)
            told = story(con, chosen, built=bool(name))
            rows = scenarios.results(con, by, chosen, built=bool(name))
            title = f"{told.title}," if name else _title(shock or [], failed)
            tables.print_scenario(printer, title, by, rows, told)
            if by is View.borrower:
                printer.say(*record.band_notes(con, chosen, built=bool(name)))
            cautions = told.cautions
        printer.warn(cautions, always, is_all=all_warnings)


def _title(shocks: list[str], failed: list[str]) -> str:
    parts = {"failure": failed, "shock": shocks}
    title = " and ".join(f"{kind} of {', '.join(named)}" for kind, named in parts.items() if named)
    return title[0].upper() + title[1:]


def _parse_setting(variable: str, text: str | None) -> float | None:
    return None if text is None else float(parse_rate(text, "--" + variable.replace("_", "-")))


def _parse_shock(text: str, own: dict[str, str]) -> tuple[str, str, float]:
    where, equals, rate = text.rpartition("=")
    if not equals:
        raise UserError(f"The shock {quoted(text)} has no loss rate.", "Write it as IT=0.3.")
    target, _, sector = (part.strip() for part in where.partition(":"))
    target = place_code(target, own)
    return target, shock_sector(sector), float(parse_rate(rate, f"The loss on {target}"))


def _parse_quarter(text: str) -> str:
    if text.strip().lower() == "latest":
        return "latest"
    if quarter := period_label(text, "quarters"):
        return quarter
    raise UserError(f"{quoted(text)} is not a quarter.", "Write it as 2024-Q3.")
