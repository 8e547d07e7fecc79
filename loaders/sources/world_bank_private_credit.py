"""Credit to the private sector, which stands for domestic credit where the user has none."""

from collections.abc import Iterator

from loaders.sources import ranges
from loaders.sources.declaration import Api, Catalogue, Published
from loaders.sources.made_up import YEARS, SampleFile, World
from loaders.sources.world_bank import indicator_file, indicator_layout

_CODE = "FS.AST.PRVT.GD.ZS"
_NAME = "Domestic credit to private sector (% of GDP)"


def _sample(world: World) -> Iterator[SampleFile]:
    lines = [
        [code, year, world.random.uniform(40, 150)]
        for code in world.iso3.values()
        for year in YEARS[:-1]
    ]
    yield indicator_file(_CODE, lines)


SOURCE: Published = Published(
    name="world_bank_private_credit",
    title="World Bank domestic credit to the private sector",
    catalogue=Catalogue(
        title="World Bank private credit",
        credit="World Bank, World Development Indicators",
        fills="domestic credit where your inputs have none",
        remedy=f"Load the indicator {_CODE} or run `findep fetch world-bank`.",
        is_optional=True,
        is_carried_forward=True,
        supplies=("domestic_credit_usd_mn",),
    ),
    items={"credit_to_gdp": ranges.PERCENTAGE},
    api=Api("world-bank", _CODE),
    sample=_sample,
    wanted=f"domestic credit to the private sector ({_CODE})",
    download=f"Download the indicator {_CODE}, or run `findep fetch world-bank`.",
    calendar="years",
    layouts=(indicator_layout(_CODE, _NAME, "credit_to_gdp", "none"),),
)
