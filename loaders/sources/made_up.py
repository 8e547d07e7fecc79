"""The world from which each source draws its sample. The countries are real; no number is."""

import random
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from loaders.values.areas import read_seed

SEED = 2024
YEARS = (2022, 2023, 2024)
QUARTERS = ("2023-Q4", "2024-Q4")
OUTSIDE_EU = ("GB", "US", "CH", "JP", "CN", "BR", "IN", "TR", "MX", "ZA")
MIDDLE_INCOME = ("BR", "CN", "IN", "MX", "TR", "ZA")
LENDERS = ("AT", "BE", "DE", "ES", "FR", "IT", "NL", "SE", "GB", "US", "CH", "JP")

_MISSING = {("SE", "LV", 2024), ("NL", "BE", 2023), ("AT", "HR", 2024), ("FR", "PT", 2023)}

Line = Sequence[object]


class SampleFile(NamedTuple):
    header: Line
    lines: Iterable[Line]


class World:
    """Countries of random size, tied to each other in proportion to it.

    Sizes and ties are the same for every source. `random` is the source's own, so that a new
    source leaves the others' samples as they are.
    """

    def __init__(self, source: str) -> None:
        common = random.Random(SEED)
        self.random = random.Random(f"{SEED} {source}")
        self.iso3 = {
            row["iso2"]: row["iso3"]
            for row in read_seed("country_list")
            if row["is_eu27"] == "true" or row["country_code"] in OUTSIDE_EU
        }
        self.gdp = {
            country: common.uniform(6e5, 4e6)
            if country in (*LENDERS, *OUTSIDE_EU)
            else common.uniform(3e4, 5e5)
            for country in self.iso3
        }
        self.ties = {
            (one, other): self.gdp[one] * self.gdp[other] * common.lognormvariate(-19, 1)
            for one in self.iso3
            for other in self.iso3
            if one != other
        }

    def amount(self, one: str, other: str) -> float:
        return self.ties[one, other] * self.random.uniform(0.8, 1.2)

    def creditors(self, debtor: str) -> dict[str, float]:
        return {lender: self.amount(lender, debtor) for lender in LENDERS if lender != debtor}

    def external_debt(self, debtor: str) -> float:
        """So large that the score sees most of some countries' debt, and little of others'."""
        usual = sum(self.ties[lender, debtor] for lender in LENDERS if lender != debtor)
        return usual * random.Random(f"{SEED} {debtor}").uniform(2.5, 9)


def is_published(creditor: str, debtor: str, period: int | str) -> bool:
    """A few pairs are missing in one year, as if the publisher had suppressed them."""
    return (creditor, debtor, int(str(period)[:4])) not in _MISSING


def api_answer(dimensions: Line, lines: Iterable[Line], dataflow: str = "") -> SampleFile:
    """Lines of a key, a period and a value, as an SDMX API sends them."""
    header = [*dimensions, "TIME_PERIOD", "OBS_VALUE"]
    if not dataflow:
        return SampleFile(header, lines)
    return SampleFile(["DATAFLOW", *header], ([dataflow, *line] for line in lines))
