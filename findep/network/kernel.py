"""Each borrower's pivotal intensity for each lender. No coalition is left out, however large.

For a lender with loans c_i that add up to S:

    p_ii = c_i / S        p_ij = min(loan from j to i, c_j) / S
    χ_i  = Σ over winning coalitions w in which i is pivotal of (p_ii + Σ_{j in w} p_ij) / |w|

A game is solved on one thread, and no rounded sum goes through BLAS, whose order of adding depends
on its threads. So results are the same to the last digit on any number of cores.
"""

import math
import os
from collections import defaultdict
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from fractions import Fraction
from typing import TypeVar

import numpy as np

from findep.network import exact
from findep.network.game import Game, Games, Solution, over_one_denominator
from findep.network.sizes import QUADRATURE_ERROR
from loaders.errors import UserError

Amount = int | float | Decimal | Fraction
"""A float stands for its first 15 significant digits, so 0.1 + 0.2 ties with 0.3."""

Loan = tuple[str, str, Amount]
Network = dict[str, dict[str, Fraction]]

MAX_NODES = 50_000
MAX_ROUTES = 1_000_000_000
"""Pairs of loans of which one follows on from the other."""
MAX_WORK = 35_000_000
"""Over the lenders that need the diagram: borrowers × (1 + those of them who lend on)."""

_WORTH_A_THREAD = 22
"""With fewer borrowers a game is mostly Python, which threads would only contend for."""
_MOST_THREADS = 4

SHRINK = "Group the smallest borrowers, or leave them out."

_T = TypeVar("_T")


class Method(StrEnum):
    auto = "auto"
    exact = "exact"
    approximate = "approximate"


_Solver = Callable[[Game, Method], Solution | None]


@dataclass(frozen=True)
class Pivots:
    """One lender's result."""

    intensities: dict[str, float]
    """χ for each of its players. All are 0 if no coalition can reach the quota."""
    method: Method
    error_estimate: float
    """Of any one player's χ / Σχ. It is 0 for the exact method."""
    exponent: int = 0
    """Beyond about 1,000 players χ outgrows a float, and is `intensities` × 2^`exponent`."""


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
    return solve(as_network(loans), quota, method, on_progress)


def solve(
    network: Network,
    quota: Amount | Mapping[str, Amount],
    method: Method,
    on_progress: Callable[[int, int], None],
    with_bystanders: bool = True,
) -> dict[str, Pivots]:
    """Bystanders, whose χ is always 0, can be most of the result for a large network."""
    quotas, games = _quotas(network, quota), Games(network)
    _check_size(games, max((len(network[lender]) for lender in quotas), default=0), method)
    results: dict[str, Pivots] = {}

    def attempt(solver: _Solver, lenders: list[str]) -> Generator[str, None, None]:
        """Solve these lenders' games, and yield the lenders whose games the solver declines."""

        def one(lender: str) -> Pivots | None:
            game = games.build(lender, quotas[lender])
            solution = solver(game, method)
            return solution and _by_name(games.members, game, solution, with_bystanders)

        light = [lender for lender in lenders if len(network[lender]) < _WORTH_A_THREAD]
        heavy = sorted(set(lenders) - set(light), key=lambda name: (-len(network[name]), name))
        for lender, pivots in _each(one, light, heavy):
            if pivots:
                results[lender] = pivots
                on_progress(len(results), len(quotas))
            else:
                yield lender

    with closing(attempt(_quickly, sorted(quotas))) as declined:
        slow = _within_work(network, declined)
    with closing(attempt(_by_diagram, slow)) as declined:
        for lender in declined:
            raise _too_regular(lender, len(network[lender]))
    return dict(sorted(results.items()))


def as_network(loans: Iterable[Loan]) -> Network:
    network: Network = defaultdict(dict)
    for lender, borrower, amount in loans:
        value = exactly(amount)
        if value.numerator < 0:
            raise UserError(f"The loan from {lender} to {borrower} is negative.")
        if lender == borrower:
            raise UserError(f"{lender} lends to itself.")
        if value:
            book = network[lender]
            book[borrower] = book[borrower] + value if borrower in book else value
    return dict(network)


def exactly(amount: Amount) -> Fraction:
    if not math.isfinite(amount):
        raise UserError(f"{amount} is not an amount.")
    if isinstance(amount, float):
        return Fraction(*Decimal(f"{amount:.15g}").as_integer_ratio())
    return Fraction(amount)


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
    share = exactly(quota)
    return {lender: share * _total(loans.values()) for lender, loans in network.items()}


def _total(amounts: Iterable[Fraction]) -> Fraction:
    whole, denominator = over_one_denominator(amounts)
    return Fraction(sum(whole), denominator)


def check_node_count(count: int) -> None:
    if count > MAX_NODES:
        raise UserError(f"The network has {count:,} members; the limit is {MAX_NODES:,}.", SHRINK)


def _check_size(games: Games, most_borrowers: int, method: Method) -> None:
    check_node_count(len(games.members))
    if method is Method.exact and most_borrowers > exact.MAX_BORROWERS:
        raise UserError(
            f"The exact method takes up to {exact.MAX_BORROWERS} borrowers for each lender, "
            f"and one has {most_borrowers}.",
            "Leave the method at auto.",
        )
    if (routes := games.routes()) > MAX_ROUTES:
        raise UserError(
            f"The network is too dense: it has {routes:,} routes of two loans; the limit is "
            f"{MAX_ROUTES:,}, about that of 1,000 banks that all lend to each other.",
            SHRINK,
        )


def _within_work(network: Network, lenders: Iterable[str]) -> list[str]:
    """Refuses as soon as the limit is passed, since even to find these lenders takes long."""
    found, work = [], 0
    for lender in lenders:
        found.append(lender)
        work += len(network[lender]) * (1 + sum(name in network for name in network[lender]))
        if work > MAX_WORK:
            raise UserError(
                f"At least {len(found):,} lenders have nearly equal loans, or a quota that very "
                f"few loans reach or miss, and need the slow method. That takes {work:,} units of "
                f"work; the limit is {MAX_WORK:,}, about that of 325 such banks that all lend to "
                "each other.",
                "Round nearly equal loans to one amount, or leave out the smallest borrowers.",
            )
    return sorted(found)


def _too_regular(lender: str, borrowers: int) -> UserError:
    from findep.network.diagram import MAX_BORROWERS

    limit = f" The limit is {MAX_BORROWERS:,}." if borrowers > MAX_BORROWERS else ""
    return UserError(
        f"{lender} has {borrowers:,} borrowers. That is too many where loans are nearly equal, or "
        f"where very few of them reach or miss the quota.{limit}",
        SHRINK,
    )


def _each(
    work: Callable[[str], _T], light: list[str], heavy: list[str]
) -> Iterator[tuple[str, _T]]:
    """Work on the light lenders here, and on the heavy ones on every core."""
    yield from ((lender, work(lender)) for lender in light)
    pool = ThreadPoolExecutor(min(_cores(), _MOST_THREADS))
    try:
        yield from zip(heavy, pool.map(work, heavy), strict=True)
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _quickly(game: Game, method: Method) -> Solution | None:
    if game.quota > sum(game.weights):
        return Solution(np.zeros(len(game.weights)), 0)
    if method is not Method.approximate:
        if game.weights[-1] >= game.quota:
            return exact.lone_intensities(game)
        if len(game.weights) <= exact.MAX_BORROWERS:
            return exact.intensities(game)
    from findep.network import diagram, spectral  # SciPy is slow to import.

    solution = spectral.intensities(game)
    if solution and solution.error > 2 * QUADRATURE_ERROR and diagram.needs_no_merging(game):
        return diagram.intensities(game) or solution
    return solution


def _by_diagram(game: Game, method: Method) -> Solution | None:
    from findep.network import diagram

    return diagram.intensities(game)


def _by_name(members: list[str], game: Game, solution: Solution, with_bystanders: bool) -> Pivots:
    magnitude = math.frexp(solution.values.sum())[1]
    exponent = 0 if magnitude + solution.exponent < 1020 else magnitude + solution.exponent
    values = np.ldexp(solution.values, solution.exponent - exponent).tolist()
    by_name = {members[i]: value for i, value in zip(game.borrowers.tolist(), values, strict=True)}
    if with_bystanders:
        by_name |= dict.fromkeys([members[i] for i in game.bystanders.tolist()], 0.0)
    used = Method.approximate if solution.error else Method.exact
    return Pivots(by_name, used, solution.error, exponent)
