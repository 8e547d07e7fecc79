"""The exact intensities, by meeting in the middle: about 2^(n/2) steps instead of 2^n.

Borrower i turns a losing coalition T into a winning one unless T with i still loses. So it is
enough to count the losing coalitions by size and by each pair of members. The counts are whole
numbers below 2^53, which floating point adds and subtracts without error.
"""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from findep.network.game import Floats, Game

MAX_BORROWERS = 32


class _Half:
    """Every subset of half of the borrowers, by size and then by weight."""

    def __init__(self, weights: list[int], dtype: Any) -> None:
        sums = np.zeros(1, dtype)
        for weight in weights:
            sums = np.concatenate([sums, sums + weight])
        masks = np.argsort(sums, kind="stable")
        masks = masks[np.argsort(np.bitwise_count(masks), kind="stable")]

        self.count = len(weights)
        self.sums: NDArray[Any] = sums[masks]
        self.members: Floats = (masks[:, None] >> np.arange(self.count) & 1).astype(float)
        starts = np.cumsum([0] + [math.comb(self.count, size) for size in range(self.count + 1)])
        self.by_size = [slice(starts[size], starts[size + 1]) for size in range(self.count + 1)]


def intensities(game: Game) -> Floats:
    n = len(game.weights)
    losing, pairs = _count_losing(game.weights, game.quota)
    with_i = np.einsum("sii->si", pairs)

    # swings[s, i]: coalitions of s others that i turns; swings_with[s, i, j]: those that hold j.
    swings = losing[:n, None] - with_i[:n] - with_i[1:]
    swings_with = with_i[:n, None, :] - pairs[:n] - pairs[1:]
    by_size = swings * game.direct + (swings_with * game.indirect).sum(axis=2)
    result: Floats = _reciprocal_sizes(n, len(game.bystanders)) @ by_size
    return result


def _count_losing(weights: list[int], quota: int) -> tuple[Floats, Floats]:
    """How many coalitions of each size lose, and how many of those hold both i and j."""
    n, middle = len(weights), len(weights) // 2
    dtype = np.int64 if sum(weights) < 2**62 else object
    first, second = _Half(weights[:middle], dtype), _Half(weights[middle:], dtype)
    left, right = slice(0, middle), slice(middle, n)
    losing, pairs = np.zeros(n + 1), np.zeros((n + 1, n, n))

    for own, other, block in ((first, second, left), (second, first, right)):
        room = quota - own.sums
        for other_size, candidates in enumerate(other.by_size):
            # For each subset of this half: how many of the other half's leave the two losing.
            fitting = np.searchsorted(other.sums[candidates], room)
            if own is first:
                tallies = np.zeros((candidates.stop - candidates.start + 1, other.count))
                np.cumsum(other.members[candidates], axis=0, out=tallies[1:])
            for own_size, rows in enumerate(own.by_size):
                # Rows are in order of weight, so those with any partner come first.
                rows = slice(rows.start, rows.start + np.count_nonzero(fitting[rows]))
                if rows.start == rows.stop:
                    continue
                size, members, partners = own_size + other_size, own.members[rows], fitting[rows]
                pairs[size, block, block] += (members.T * partners) @ members
                if own is first:
                    losing[size] += partners.sum()
                    pairs[size, left, right] += members.T @ tallies[partners]

    pairs[:, right, left] = pairs[:, left, right].transpose(0, 2, 1)
    return losing, pairs


def _reciprocal_sizes(borrowers: int, bystanders: int) -> Floats:
    """For 1, 2, ... borrowers: the sum of 1/|w| over every set of bystanders that may join them."""
    ways = np.array([float(math.comb(bystanders, k)) for k in range(bystanders + 1)])
    sizes = np.arange(1, borrowers + 1)[:, None] + np.arange(bystanders + 1)
    result: Floats = (ways / sizes).sum(axis=1)
    return result
