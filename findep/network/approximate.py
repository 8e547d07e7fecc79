"""Intensities for any number of borrowers, deterministically and with an error estimate.

Borrowers are taken from largest to smallest, and a state is the weight that a coalition has
gathered so far. Coalitions of equal weight share a state, and so do all whose outcome is decided.
That alone is exact, and it is all that equal or round loans need. Only when the states outnumber a
budget are some merged: the closest, and the least likely to end at the quota. One pass forward and
one back then give every borrower's swings. The budget is raised until the index stops moving, and
the last move gives the estimate.

The factor 1/|w| is written as a short sum of terms a·t^|w|, each of which multiplies out along
the way, so no state has to remember coalition sizes and none is ever left out.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csc_array

from findep.network.game import Floats, Game

Integers = NDArray[np.int64]

BUDGETS = (256, 1024, 4096, 16384, 65536)
TARGET_ERROR = 7e-5
QUADRATURE_ERROR = 1e-6

# The estimate is a multiple of the last move, plus an allowance for detail that both budgets miss.
_SAFETY = 3
_ALLOWANCE = 0.02
_MOST_STATES_HELD = 5_000_000


@dataclass(frozen=True)
class _Step:
    """Where each state leads when one borrower stays out or joins."""

    stay: Integers
    join: Integers
    states: int


def intensities(game: Game) -> tuple[Floats, float]:
    """Each borrower's intensity, and the estimated error of any one's share of their sum."""
    weights, quota = _within_64_bits(game.weights, game.quota)
    chances = _chances(weights, quota)
    nodes, factors = _quadrature(chances, len(game.bystanders))
    shares, error = None, 1.0
    for budget in BUDGETS:
        steps, final_sums, merged = _diagram(weights, quota, chances, budget)
        result = _swings(game, steps, final_sums < quota, nodes, factors)
        if not merged:
            return result, QUADRATURE_ERROR
        previous, shares = shares, result / result.sum()
        if previous is not None:
            error = _SAFETY * np.abs(shares - previous).max() + _ALLOWANCE / budget
            error += QUADRATURE_ERROR
            if error <= TARGET_ERROR or 4 * budget * len(weights) > _MOST_STATES_HELD:
                break
    return result, float(error)


def _within_64_bits(weights: list[int], quota: int) -> tuple[list[int], int]:
    """Drop digits beyond the eighteenth, lowering the quota enough that ties still win."""
    shift = max(sum(weights).bit_length() - 61, 0)
    if not shift:
        return weights, quota
    return [weight >> shift for weight in weights], max((quota >> shift) - len(weights), 1)


def _chances(weights: list[int], quota: int) -> Floats:
    """Near the quota, borrowers join as if independently, with chances tilted by weight.

    These chances only steer where effort goes. The result does not assume them.
    """
    shares = np.array(weights, dtype=float) / sum(weights)
    low, high = -35.0, 35.0
    for _ in range(50):
        tilt = (low + high) / 2
        chances: Floats = (1 - np.tanh(np.sinh(tilt) * shares)) / 2
        low, high = (tilt, high) if chances @ shares > quota / sum(weights) else (low, tilt)
    return chances.clip(1e-6, 1 - 1e-6)


def _diagram(
    weights: list[int], quota: int, chances: Floats, budget: int
) -> tuple[list[_Step], Integers, bool]:
    steps, merged = [], False
    sums: Integers = np.zeros(1, np.int64)
    mass: NDArray[Any] = np.ones(1)
    remaining = sum(weights)
    amounts = np.array(weights, dtype=float)
    to_come = np.cumsum((chances * amounts)[::-1])[::-1]
    spread = np.sqrt(np.cumsum((chances * (1 - chances) * amounts**2)[::-1])[::-1]) + 1
    for i, (weight, chance) in enumerate(zip(weights, chances, strict=True)):
        remaining -= weight
        # Sums at the quota have won. Those at the floor cannot reach it any more.
        floor = quota - remaining - 1
        reached = np.concatenate([sums, sums + weight]).clip(floor, quota)
        order = np.argsort(reached, kind="stable")
        reached = reached[order]
        mass = np.concatenate([mass * (1 - chance), mass * chance])[order] + 1e-280

        gaps = np.diff(reached)
        opens = gaps > 0
        if np.count_nonzero(opens) >= budget:
            merged = True
            decided = (reached[:-1] == floor) | (reached[1:] == quota)
            # How likely each state is to end up at the quota, where alone it can matter.
            miss = (quota - reached[1:] - to_come[i + 1]) / spread[i + 1]
            relevance = np.minimum(mass[1:], mass[:-1]) / (1 + miss**2 / 8) ** 4
            opens = _to_keep(np.where(decided, 0.0, gaps), relevance, budget) | (opens & decided)
        state = np.concatenate([[0], np.cumsum(opens)])

        # A merged state stands at the mean of its coalitions' weights.
        lowest = reached[np.concatenate([[True], opens])]
        offset = np.bincount(state, mass * (reached - lowest[state]))
        mass = np.bincount(state, mass)
        sums = lowest + np.rint(offset / mass).astype(np.int64)

        leads_to = np.empty_like(state)
        leads_to[order] = state
        stay, join = leads_to.reshape(2, -1)
        steps.append(_Step(stay, join, len(sums)))
    return steps, sums, merged


def _to_keep(gaps: Floats, relevance: Floats, budget: int) -> NDArray[np.bool_]:
    """Choose about `budget` gaps: all that are costly to close, and some evenly among the rest.

    Closing one shifts its states by about relevance × gap², and the cube root of that spreads a
    fixed budget best. A tenth goes by width alone, in case the relevance is misjudged.
    """
    costs = np.cbrt((relevance + 1e-300) * gaps**2)
    costs = 0.9 * costs / costs.sum() + 0.1 * gaps / gaps.sum()
    kept_whole = np.arange(budget)
    step = (np.cumsum(np.sort(costs))[::-1][kept_whole] / (budget - kept_whole)).min() + 1e-300
    kept: NDArray[np.bool_] = np.diff(np.cumsum(np.minimum(costs / step, 1)) // 1, prepend=0) > 0
    return kept


def _swings(
    game: Game, steps: list[_Step], loses: NDArray[np.bool_], nodes: Floats, factors: Floats
) -> Floats:
    """Sum each borrower's intensity over the coalitions that lose without it and win with it.

    Tallies have a row for each node t and state. Column 0 sums t^size over the state's
    coalitions, and each further column does so over those that hold one intermediary.
    """
    relays = np.flatnonzero(game.indirect.any(axis=0))
    moves = [_Move(step, nodes) for step in steps]

    earlier = []
    tallies = np.ones((len(nodes), 1))
    for i, move in enumerate(moves):
        count = tallies[:, 0].copy()
        intensity = tallies @ np.append(game.direct[i], game.indirect[i, relays[relays < i]])
        earlier.append((count, intensity))
        tallies = move.matrix @ tallies
        if i in relays:
            holding = np.bincount(move.join, move.t * count, len(tallies))
            tallies = np.column_stack([tallies, holding])

    # Count whichever outcome is the rarer, so that differences keep their digits.
    rare = loses if 2 * game.quota <= sum(game.weights) else -1.0 * ~loses
    tallies = np.tile(rare, len(nodes)).astype(float)[:, None]
    result = np.zeros(len(steps))
    for i, move in reversed(list(enumerate(moves))):
        count, intensity = earlier[i]
        endings = tallies[:, 0].copy()
        later = tallies @ np.append(0, game.indirect[i, relays[relays > i][::-1]])
        swings = intensity * (endings[move.stay] - endings[move.join])
        swings += count * (later[move.stay] - later[move.join])
        result[i] = factors @ swings.reshape(len(nodes), -1).sum(axis=1)
        tallies = move.matrix.T @ tallies
        if i in relays:
            tallies = np.column_stack([tallies, move.t * endings[move.join]])
    return np.maximum(result, 0)


class _Move:
    """A step for all nodes at once: staying out keeps a tally, and joining multiplies it by t."""

    def __init__(self, step: _Step, nodes: Floats) -> None:
        offsets = step.states * np.arange(len(nodes))[:, None]
        targets = np.empty((len(nodes) * len(step.stay), 2), np.int32)
        targets[:, 0], targets[:, 1] = (offsets + step.stay).ravel(), (offsets + step.join).ravel()
        factors = np.ones(targets.shape)
        factors[:, 1] = np.repeat(nodes, len(step.stay))
        self.stay, self.join, self.t = targets[:, 0], targets[:, 1], factors[:, 1]
        self.matrix = csc_array(
            (factors.ravel(), targets.ravel(), np.arange(0, targets.size + 1, 2, dtype=np.int32)),
            shape=(len(nodes) * step.states, len(targets)),
        )


def _quadrature(chances: Floats, bystanders: int) -> tuple[Floats, Floats]:
    """Nodes t and factors with Σ a·t^s ≈ 1/(s + 1) for the numbers s of others that matter.

    This is Gauss-Laguerre quadrature of 1/x = ∫ exp(-x·u) du, scaled to the typical size. The
    factors also let each bystander join or not.
    """
    likelihood = _size_likelihood(chances, bystanders)
    sizes = np.arange(1, len(likelihood) + 1)
    typical = np.exp(likelihood @ np.log(sizes))
    for count in range(2, 60):
        points, masses = np.polynomial.laguerre.laggauss(count)
        rates, scales = points / typical, np.log(masses / typical) + points
        fitted = np.exp(scales - np.outer(sizes, rates)).sum(axis=1)
        if likelihood @ np.abs(fitted * sizes - 1) < QUADRATURE_ERROR / 4:
            break
    nodes = np.exp(-rates)
    return nodes, np.exp(scales - rates + bystanders * np.log1p(nodes))


def _size_likelihood(chances: Floats, bystanders: int) -> Floats:
    """Roughly how many others a pivotal borrower has beside it."""
    likelihood = np.ones(1)
    for chance in [*chances, *[0.5] * bystanders]:
        likelihood = np.convolve(likelihood, [1 - chance, chance])
    # The pivotal borrower may or may not be among those counted.
    likelihood[:-1] += likelihood[1:]
    others: Floats = likelihood[:-1] / likelihood[:-1].sum()
    return others
