"""GDP from the World Bank, for where the World Economic Outlook has none."""

from collections.abc import Iterator

from loaders.sources import ranges
from loaders.sources.declaration import Api, Catalogue, Published
from loaders.sources.made_up import YEARS, SampleFile, World
from loaders.sources.world_bank import indicator_layout

_CODE = "NY.GDP.MKTP.CD"


def _sample(world: World) -> Iterator[SampleFile]:
    yield SampleFile(
        ["Country Code", "Indicator Code", YEARS[0] - 1],
        [[world.iso3[c], _CODE, round(gdp * 0.9e6)] for c, gdp in world.gdp.items()],
    )


SOURCE: Published = Published(
    name="world_bank_gdp",
    title="World Bank development indicators",
    catalogue=Catalogue(
        title="World Bank GDP",
        credit="World Bank, World Development Indicators",
        fills="GDP where the WEO has none",
        remedy=f"Load the indicator {_CODE} or run `findep fetch world-bank`.",
        is_optional=True,
        supplies=("gdp_usd_mn",),
    ),
    items={"gdp": ranges.GDP},
    api=Api("world-bank", _CODE, early_key=""),
    sample=_sample,
    wanted=f"GDP in current US dollars ({_CODE})",
    download=f"Download the indicator {_CODE}, or run `findep fetch world-bank`.",
    calendar="years",
    layouts=(indicator_layout(_CODE, "GDP (current US$)", "gdp", "dollars"),),
)
