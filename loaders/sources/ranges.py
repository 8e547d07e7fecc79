"""The values that an item can have. A file with any other is refused."""

import math
from dataclasses import dataclass
from typing import NamedTuple

LARGEST_DOLLARS = 5e14
"""Over three times world GDP: no published cell comes near it."""

_LARGEST_MILLIONS = LARGEST_DOLLARS / 1e6


class Plausible(NamedTuple):
    """The amounts, in dollars, that raise no doubt of a unit which the file does not state."""

    small: float
    """Most amounts are above this..."""
    telling: int
    """...in a file that has at least so many."""
    largest: float
    """None is above this, but for totals of groups."""
    has_strays: bool = False
    """Countries file their own figures, so a few may be wrong in a file whose unit is right."""


BETWEEN_COUNTRIES = Plausible(small=1e3, telling=20, largest=1e13)
OF_A_COUNTRY = Plausible(small=3e7, telling=1, largest=1e14)


@dataclass(frozen=True)
class Range:
    low: float
    high: float
    remedy: str
    is_amount: bool = False
    """Money, and then the ends are in USD millions."""
    is_national: bool = False
    """Money in the country's own currency. It has a scale, as an amount has, but is not dollars."""
    is_rate: bool = False
    """A fraction, which people may write with a % sign."""
    bare_high: float = math.inf
    """Above this, a rate with no % sign is taken for a percentage that lacks it."""

    def holds(self, value: str, is_percentage: str = "true") -> str:
        """The test as SQL, given SQL for the value and for whether it had a % sign."""
        return (
            f"({value} between '{self.low}'::double and '{self.high}'::double "
            f"and ({value} <= '{self.bare_high}'::double or {is_percentage}))"
        )


POSITION = Range(-_LARGEST_MILLIONS, _LARGEST_MILLIONS, "Check the file's unit.", is_amount=True)
"""A published stock or flow. Short positions and corrections make some of them negative."""

MOST_PER_DOLLAR = 1e5
"""A currency that is worth less belongs to so small an economy that the same limits hold."""
NATIONAL_POSITION = Range(
    -MOST_PER_DOLLAR * _LARGEST_MILLIONS,
    MOST_PER_DOLLAR * _LARGEST_MILLIONS,
    "Check the file's unit.",
    is_national=True,
)

AMOUNT = Range(0, _LARGEST_MILLIONS, "Write USD millions, zero or more.", is_amount=True)
GDP = Range(0, _LARGEST_MILLIONS, "GDP cannot be negative: check the series.", is_amount=True)
SIZE = Range(
    1e-300, _LARGEST_MILLIONS, "Write USD millions above zero, or leave it empty.", is_amount=True
)
SHARE = Range(0, 1, "Write a fraction from 0 to 1, or a percentage as 5%.", is_rate=True)
PERCENTAGE = Range(0, 1e5, "It is a percentage, zero or more: check the series.")
"""A published ratio, written as 85 for 85%."""

RATIO = Range(
    0,
    math.inf,
    "Write a fraction such as 0.85, or a percentage as 85%.",
    is_rate=True,
    bare_high=10,
)
