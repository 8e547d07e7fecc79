"""Banks' credit over their deposits, whose inverse is the deposits-to-loans ratio."""

from collections.abc import Iterator

from loaders.sources import ranges
from loaders.sources.declaration import Api, Catalogue, Layout, Published
from loaders.sources.made_up import YEARS, SampleFile, World
from loaders.sources.world_bank import indicator_file, indicator_layout

_CODE = "GFDD.SI.04"


def _sample(world: World) -> Iterator[SampleFile]:
    lines = [[code, YEARS[0] - 1, world.random.uniform(70, 160)] for code in world.iso3.values()]
    yield indicator_file(_CODE, lines)


SOURCE: Published = Published(
    name="world_bank_credit_to_deposits",
    title="World Bank bank credit to bank deposits",
    catalogue=Catalogue(
        title="World Bank credit to deposits",
        credit="World Bank, Global Financial Development Database",
        fills="deposits to loans where your inputs have none",
        remedy=f"Load the indicator {_CODE} or run `findep fetch world-bank`.",
        is_optional=True,
        is_carried_forward=True,
        final_year=2021,
        supplies=("deposits_to_loans",),
    ),
    items={"credit_to_deposits": ranges.PERCENTAGE},
    api=Api("world-bank", _CODE, database="32"),
    sample=_sample,
    wanted=f"bank credit to bank deposits ({_CODE})",
    download=f"Download the indicator {_CODE}, or run `findep fetch world-bank`.",
    calendar="years",
    layouts=(
        indicator_layout(_CODE, "Bank credit to bank deposits (%)", "credit_to_deposits", "none"),
        Layout(
            family="GFDD workbook",
            dimensions=("ISO3",),
            reporter="ISO3",
            counterpart=None,
            series={(): "credit_to_deposits"},
            unit="none",
            period_column="YEAR",
            value_column="GFDDSI04",
        ),
    ),
)
