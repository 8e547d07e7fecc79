"""`findep key-borrowers`."""

from enum import StrEnum
from fractions import Fraction
from pathlib import Path
from typing import Annotated, Any

import typer

from findep.commands.options import Decimal, OutputFormat, parse_rate
from findep.outputs.terminal import SCORE, Column, Format, Printer, progress, words
from loaders.errors import UserError
from loaders.options import LoanOptions, MatrixRows, ReadOptions, TotalRows


class View(StrEnum):
    borrowers = "borrowers"
    lenders = "lenders"
    centrality = "centrality"


class MethodName(StrEnum):
    """`findep.network.Method` again, as importing that would slow every command's start."""

    auto = "auto"
    exact = "exact"
    approximate = "approximate"


_INDEX = [
    words("Borrower", "borrower"),
    Column("Key borrower index", "key_borrower_index", SCORE),
    words("Method", "method"),
    Column("Error estimate", "error_estimate", "{:.1g}"),
]
_CENTRALITY = [
    words("Name", "name"),
    Column("In", "in_degree"),
    Column("Out", "out_degree"),
    Column("Valued in", "valued_in_degree", SCORE),
    Column("Valued out", "valued_out_degree", SCORE),
    *(
        Column(m.title(), m, SCORE)
        for m in ("closeness", "betweenness", "intermediation", "prestige")
    ),
]


def _column(holding: str) -> Any:
    return typer.Option(metavar="COLUMN", help=f"The column of {holding}")


def key_borrowers(
    file: Annotated[
        Path, typer.Argument(help="A table of lender, borrower and amount, or a matrix.")
    ],
    quota: Annotated[
        str,
        typer.Option(
            metavar="SHARE",
            help="The loss that breaks a lender, as a share of its loans or of its --capital.",
        ),
    ] = "0.25",
    capital: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="A table of lender and capital, in the loans' unit. With --quota 1 it gives "
            "each lender's quota outright.",
        ),
    ] = None,
    default_probabilities: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="A table of borrower and probability, to weight loans."),
    ] = None,
    show: Annotated[
        View,
        typer.Option(
            help="The index, each lender's own pivotal borrowers, or centrality measures."
        ),
    ] = View.borrowers,
    method: Annotated[
        MethodName, typer.Option(help="auto is exact for lenders with up to 32 borrowers.")
    ] = MethodName.auto,
    decimal: Decimal = None,
    encoding: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="The files' code page, such as cp1251 or gbk."),
    ] = None,
    format: OutputFormat = Format.table,
    lender: Annotated[str | None, _column("lenders, if its heading is not a usual one.")] = None,
    borrower: Annotated[str | None, _column("borrowers.")] = None,
    amount: Annotated[str | None, _column("amounts.")] = None,
    capital_column: Annotated[str | None, _column("capital in the --capital table.")] = None,
    probability_column: Annotated[str | None, _column("probabilities in their table.")] = None,
    period_column: Annotated[str | None, _column("periods.")] = None,
    period: Annotated[
        str | None,
        typer.Option(
            metavar="WHEN",
            help="The period to use, where there are several: 2023, 2023Q4 or 2023-12-31. "
            "all adds them up.",
        ),
    ] = None,
    matrix_rows: Annotated[
        MatrixRows | None,
        typer.Option(
            help="For a matrix: whether its rows lend to its columns or borrow from them."
        ),
    ] = None,
    total_rows: Annotated[
        TotalRows,
        typer.Option(
            help="For rows named Total: check leaves them out if they add up, and otherwise "
            "stops. keep takes Total for a member's name."
        ),
    ] = TotalRows.check,
    skip_negative: Annotated[
        bool,
        typer.Option("--skip-negative", help="Leave out negative amounts, and count them."),
    ] = False,
) -> None:
    """Rank the borrowers in any table of loans by how often their default would break a lender.

    It needs no warehouse. Repeated pairs add up. Total and units rows are left out, with a note.
    """
    from findep.network import Method
    from findep.network.analysis import LoanNetwork
    from findep.network.kernel import MAX_NODES
    from loaders.files.encodings import check_encoding
    from loaders.reading import loans

    if encoding:
        check_encoding(encoding)
    options = ReadOptions(decimal, encoding=encoding)
    choice = LoanOptions(
        lender=lender,
        borrower=borrower,
        amount=amount,
        capital=capital_column,
        probability=probability_column,
        period_column=period_column,
        period=period,
        matrix_rows=matrix_rows,
        total_rows=total_rows,
        skip_negative=skip_negative,
    )
    share = parse_rate(quota, "--quota")
    printer = Printer(format)
    table = loans.read_loans(file, options, choice, MAX_NODES)
    notes = table.notes
    probabilities = None
    if default_probabilities:
        probabilities = loans.read_probabilities(default_probabilities, options, table, choice)
    quotas: Fraction | dict[str, Fraction] = share
    if capital:
        amounts = loans.read_capital(capital, options, table, choice)
        quotas = {name: share * Fraction(own) for name, own in amounts.items()}

    try:
        network = LoanNetwork(table.loans, probabilities)
        if show is View.centrality:
            printer.show(network.centralities(), _CENTRALITY)
        else:
            with progress() as bar:
                dropped = network.solve(
                    quotas, Method(method), lambda done, total: bar("Lenders", done, total)
                )
            if show is View.borrowers:
                printer.show(network.index(), _INDEX)
            else:
                printer.show(network.by_lender(), [words("Lender", "lender"), *_INDEX], limit=2000)
            if dropped:
                notes.append(f"Left out, as no coalition can break them: {', '.join(dropped)}.")
    except UserError as error:
        error.name_file(str(file))
        raise
    printer.say(*notes)
