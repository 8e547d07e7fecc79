"""`findep scenario`."""

from enum import StrEnum
from typing import Annotated, Any

import typer

from findep.commands.options import DEFAULT_DB, AllWarnings, Db, OutputFormat, parse_rate
from findep.outputs.terminal import Format, Printer
from findep.warehouse import opening
from loaders.errors import UserError, quoted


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
    context: typer.Context,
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
    name: Annotated[
        list[str] | None,
        typer.Option(
            help="A named scenario. Repeat it to set several side by side. With --period or a "
            "setting, it is run again with that changed."
        ),
    ] = None,
    list_named: Annotated[bool, typer.Option("--list", help="List the named scenarios.")] = False,
    all_warnings: AllWarnings = False,
) -> None:
    """Follow a shock through banks' losses, failures and fire sales to the credit it cuts."""
    from findep.answers.scenario_answer import answer
    from findep.outputs.scenario_tables import print_answer

    rates = {
        "minimum_capital_ratio": minimum_capital_ratio,
        "minimum_leverage_ratio": minimum_leverage_ratio,
        "funding_not_replaced": funding_not_replaced,
        "fire_sale_discount": fire_sale_discount,
        "interbank_share": interbank_share,
        "loss_on_failed_banks": loss_on_failed_banks,
        "home_loss_share": home_loss_share,
    }
    settings: dict[str, Any] = {key: _parse_setting(key, text) for key, text in rates.items()}
    shocks = [_parse_shock(text) for text in shock or []]
    with opening.reading(db) as con:
        found = answer(
            con,
            shocks=shocks,
            fail=fail,
            name=name,
            triggers=triggers,
            breaking_points=breaking_points,
            list_named=list_named,
            period=period if _is_given(context, "period") else None,
            by=by.value if _is_given(context, "by") else None,
            exposure=exposure and exposure.value,
            fill_missing_pairs=fill_missing_pairs,
            max_rounds=max_rounds,
            **settings,
        )
    print_answer(Printer(format), found, all_warnings=all_warnings)


def _is_given(context: typer.Context, option: str) -> bool:
    source = context.get_parameter_source(option)
    return source is not None and source.name != "DEFAULT"


def _parse_setting(variable: str, text: str | None) -> float | None:
    return None if text is None else float(parse_rate(text, "--" + variable.replace("_", "-")))


def _parse_shock(text: str) -> tuple[str, float]:
    where, equals, rate = text.rpartition("=")
    if not equals:
        raise UserError(f"The shock {quoted(text)} has no loss rate.", "Write it as IT=0.3.")
    return where, float(parse_rate(rate, f"The loss on {where}"))
