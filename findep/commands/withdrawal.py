"""`findep withdrawal`."""

from typing import Annotated

import typer

from findep.answers import withdrawal as answers
from findep.commands.options import DEFAULT_DB, Db, OutputFormat, Year
from findep.outputs.terminal import Format, Printer
from findep.outputs.withdrawal_tables import print_withdrawal
from findep.warehouse import opening


def withdrawal(
    creditor: Annotated[
        str, typer.Argument(help="A country or a group, such as China, G7 or CN+HK+MO.")
    ],
    year: Year = None,
    debtor: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME", help="List only this country or group. Repeat it for several."
        ),
    ] = None,
    db: Db = DEFAULT_DB,
    format: OutputFormat = Format.table,
) -> None:
    """Say who could least bear it if a creditor withdrew.

    For each debtor: what the creditor holds, what falls due to it next year, and each against
    reserves. The table has the debtors that matter most. CSV and JSON have them all.
    """
    with opening.reading(db) as con:
        told = answers.withdrawal(con, creditor, year, debtor or [])
    print_withdrawal(Printer(format), told)
