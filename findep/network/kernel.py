"""Each borrower's pivotal intensity for each lender. No coalition is left out, however large.

For a lender with loans c_i that add up to S:

    p_ii = c_i / S        p_ij = min(loan from j to i, c_j) / S
    χ_i  = Σ over winning coalitions w in which i is pivotal of (p_ii + Σ_{j in w} p_ij) / |w|
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from fractions import Fraction

import numpy as np

from findep.network import exact
from findep.network.game import Game, build_game
from loaders.errors import UserError

Amount = int | float | Decimal | Fraction
"""A float stands for its first 15 significant digits, so 0.1 + 0.2 ties with 0.3."""

Loan = tuple[str, str, Amount]
Network = dict[str, dict[str, Fraction]]

MAX_NODES = 1_000
MAX_WORK = 5_000_000
"""Over all lenders beyond the exact method: borrowers × (1 + those of them who lend on)."""

_SHRINK = "Group the smallest borrowers, or leave them out."


class Method(StrEnum):
    auto = "auto"
    exact = "exact"
    approximate = "approximate"


@dataclass(frozen=True)
class Pivots:
    """One lender's result."""

    intensities: dict[str, float]
    """χ for each of its players. All are 0 if no coalition can reach the quota."""
    method: Method
    error_estimate: float
    """Of any one player's χ / Σχ. It is 0 for the exact method."""


def pivot_intensities(
    loans: Iterable[Loan],
    quota: Amount | Mapping[str, Amount] = 0.25,
    method: Method = Method.auto,
    on_progress: Callable[[int, int], None] = lambda done, total: None,
) -> dict[str, Pivots]:
    """Solve every lender's game.

    `loans` holds (lender, borrower, amount); repeated pairs add up. `quota` is a share of each
    lender's loans, or an amount for each lender, and then lenders without one are left out.
    """
    network = as_network(loans)
    quotas = _quotas(network, quota)
    _check_size(network, quotas, method)
    results = {}
    for lender in sorted(quotas):
        results[lender] = _solve(build_game(lender, network, quotas[lender]), method)
        on_progress(len(results), len(quotas))
    return results


def as_network(loans: Iterable[Loan]) -> Network:
    network: Network = defaultdict(dict)
    for lender, borrower, amount in loans:
        value = exactly(amount)
        if value < 0:
            raise UserError(f"The loan from {lender} to {borrower} is negative.")
        if lender == borrower:
            raise UserError(f"{lender} lends to itself.")
        if value:
            network[lender][borrower] = network[lender].get(borrower, 0) + value
    return dict(network)


def exactly(amount: Amount) -> Fraction:
    if not math.isfinite(amount):
        raise UserError(f"{amount} is not an amount.")
    return Fraction(Decimal(f"{amount:.15g}") if isinstance(amount, float) else amount)


def _quotas(network: Network, quota: Amount | Mapping[str, Amount]) -> dict[str, Fraction]:
    if isinstance(quota, Mapping):
        amounts = {lender: exactly(quota[lender]) for lender in network if lender in quota}
        if too_low := [lender for lender, amount in amounts.items() if amount <= 0]:
            raise UserError(f"The quota of {too_low[0]} is impossible: it must be above 0.")
        return amounts
    if not 0 < quota <= 1:
        raise UserError(
            f"A quota of {float(quota):g} is impossible: as a share of a lender's loans, "
            "it must be above 0 and at most 1.",
            "Write a quarter as 0.25 or 25%.",
        )
    return {lender: exactly(quota) * sum(loans.values()) for lender, loans in network.items()}


def check_node_count(nodes: set[str]) -> None:
    if len(nodes) > MAX_NODES:
        raise UserError(
            f"The network has {len(nodes):,} members; the limit is {MAX_NODES:,}.", _SHRINK
        )


def _check_size(network: Network, lenders: Iterable[str], method: Method) -> None:
    check_node_count(set(network).union(*network.values()))
    large = [network[lender] for lender in lenders if len(network[lender]) > exact.MAX_BORROWERS]
    if large and method is Method.exact:
        raise UserError(
            f"The exact method takes up to {exact.MAX_BORROWERS} borrowers for each lender, "
            f"and one has {max(map(len, large))}.",
            "Leave the method at auto.",
        )
    work = sum(len(loans) * (1 + len(loans.keys() & network.keys())) for loans in large)
    if work > MAX_WORK:
        raise UserError(
            f"The network is too dense: it needs {work:,} units of work; the limit is "
            f"{MAX_WORK:,}, about that of 170 banks that all lend to each other.",
            _SHRINK,
        )


def _solve(game: Game, method: Method) -> Pivots:
    used, error = Method.exact, 0.0
    if game.quota > sum(game.weights):
        values = np.zeros(len(game.weights))
    elif method is Method.approximate or len(game.weights) > exact.MAX_BORROWERS:
        from findep.network import approximate  # SciPy is slow to import.

        used, (values, error) = Method.approximate, approximate.intensities(game)
    else:
        values = exact.intensities(game)
    by_name = dict(zip(game.borrowers, values.tolist(), strict=True))
    return Pivots(by_name | dict.fromkeys(game.bystanders, 0.0), used, error)
