"""One lender's game, in the form that both ways of solving it take."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]


@dataclass(frozen=True)
class Game:
    """Whole-number weights, so that a tie with the quota is decided without rounding."""

    borrowers: list[str]
    """The direct borrowers, largest loan first."""
    weights: list[int]
    quota: int
    """A coalition wins when its weights add up to at least this."""
    direct: Floats
    """p_ii for each direct borrower."""
    indirect: Floats
    """p_ij: what borrower i (row) owes the lender through another borrower j (column)."""
    bystanders: list[str]
    """Players who borrow only through others. They are never pivotal, but enlarge coalitions."""


def build_game(lender: str, network: Mapping[str, Mapping[str, Fraction]], quota: Fraction) -> Game:
    loans = network[lender]
    borrowers = sorted(loans, key=lambda name: (-loans[name], name))
    amounts = [loans[name] for name in borrowers]
    denominator = math.lcm(*(amount.denominator for amount in amounts))
    unit = Fraction(math.gcd(*(int(amount * denominator) for amount in amounts)), denominator)
    total = float(sum(amounts))

    position = {name: index for index, name in enumerate(borrowers)}
    onward = np.zeros((len(borrowers), len(borrowers)))
    bystanders = set()
    for column, intermediary in enumerate(borrowers):
        for name, amount in network.get(intermediary, {}).items():
            if name in position:
                onward[position[name], column] = amount
            elif name != lender:
                bystanders.add(name)

    lent = np.array(amounts, dtype=float)
    return Game(
        borrowers,
        weights=[int(amount / unit) for amount in amounts],
        quota=math.ceil(quota / unit),
        direct=lent / total,
        indirect=np.minimum(onward, lent) / total,
        bystanders=sorted(bystanders),
    )
