"""Seven made-up years of banks' total claims, so that the sample has a record to look back on."""

import math
from collections.abc import Iterator, Mapping, Sequence

from loaders.sources.made_up import LENDERS, QUARTERS, World, is_published

_FIRST = QUARTERS[0]
_BETWEEN = ("2024-Q1", "2024-Q2", "2024-Q3")
_BEFORE = [f"{year}-Q{quarter}" for year in range(2017, 2024) for quarter in (1, 2, 3, 4)][3:-1]
_JUMP = ("BE", "2020-Q2")
"""More of this lender's banks start to report in this quarter."""


def other_quarters(
    world: World, claims: Mapping[tuple[str, str], Sequence[float]]
) -> Iterator[tuple[str, str, str, float]]:
    """Lender, borrower, quarter and amount, given each pair's `claims` in the two `QUARTERS`."""
    gauss = world.random.gauss
    for pair, (first, last) in claims.items():
        for step, quarter in enumerate(_BETWEEN, 1):
            if is_published(*pair, _FIRST) and is_published(*pair, quarter):
                yield *pair, quarter, first + (last - first) * step / 4

    # Walk back in time. The world, each lender and each borrower move, small borrowers the most.
    amounts = {pair: first for pair, (first, _) in claims.items() if is_published(*pair, _FIRST)}
    later = _FIRST
    for quarter in reversed(_BEFORE):
        common = gauss(0.005, 0.02)
        lenders = {code: gauss(0, 0.025) + 0.5 * ((code, later) == _JUMP) for code in LENDERS}
        borrowers = {code: gauss(0, 0.04 if gdp > 5e5 else 0.07) for code, gdp in world.gdp.items()}
        for lender, borrower in amounts:
            amounts[lender, borrower] /= math.exp(common + lenders[lender] + borrowers[borrower])
            yield lender, borrower, quarter, amounts[lender, borrower]
        later = quarter
