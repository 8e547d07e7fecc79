"""The choices that settle an ambiguous file."""

from dataclasses import dataclass
from enum import StrEnum


class DecimalMark(StrEnum):
    point = "point"
    comma = "comma"


class AmountUnit(StrEnum):
    dollars = "dollars"
    thousands = "thousands"
    millions = "millions"
    billions = "billions"

    @property
    def multiplier(self) -> int:
        return 3 * list(AmountUnit).index(self)


@dataclass(frozen=True)
class ReadOptions:
    decimal: DecimalMark | None = None
    unit: AmountUnit | None = None
    encoding: str | None = None
    """Only tables of loans need it: nothing else that findep reads has free text that counts."""


NO_OPTIONS = ReadOptions()
