"""Options that several commands share."""

import os
from fractions import Fraction
from pathlib import Path
from typing import Annotated

import typer

from findep.outputs.terminal import Format
from loaders.errors import UserError, quoted
from loaders.options import AmountUnit, DecimalMark

DEFAULT_DB = Path("warehouse.duckdb")


def in_home(path: Path) -> Path:
    """A shell leaves a quoted `~` as it is, and DuckDB would expand it in some places only."""
    return Path(os.path.expanduser(path))  # noqa: PTH111


Db = Annotated[
    Path,
    typer.Option(
        "--db", envvar="FINDEP_DB", metavar="FILE", callback=in_home, help="The warehouse."
    ),
]
OutputFormat = Annotated[
    Format, typer.Option("--format", help="CSV and JSON carry full precision.")
]
Year = Annotated[
    int | None, typer.Option(help="By default 2024, the year of ISI v0.1, or else the latest.")
]
AllWarnings = Annotated[
    bool, typer.Option("--all-warnings", help="Show every warning, not only the three weightiest.")
]
Decimal = Annotated[
    DecimalMark | None, typer.Option(help="The decimal mark, for a file in which it is ambiguous.")
]
Unit = Annotated[
    AmountUnit | None,
    typer.Option(help="The unit of the publishers' amounts. It overrides what the files say."),
]


def parse_rate(text: str, what: str) -> Fraction:
    """Read 0.25, 25% or 1/4 exactly."""
    number = text.strip().removesuffix("%")
    try:
        if len(number) > 40 or abs(int(number.lower().partition("e")[2] or 0)) > 99:
            raise ValueError
        return Fraction(number) / (100 if "%" in text else 1)
    except (ValueError, ZeroDivisionError):
        raise UserError(
            f"{what} is {quoted(text)}, which is not a number.", "Write it as 0.25 or 25%."
        ) from None
