"""Official reserves, gold included."""

from collections.abc import Iterator

from loaders.sources import ranges
from loaders.sources.declaration import Api, Catalogue, Published
from loaders.sources.made_up import YEARS, SampleFile, World
from loaders.sources.world_bank import indicator_file, indicator_layout

_CODE = "FI.RES.TOTL.CD"
_NAME = "Total reserves (includes gold, current US$)"
_LEFT_TO_OTHERS = ("MT", "ZA")


def _sample(world: World) -> Iterator[SampleFile]:
    lines = []
    for country, gdp in world.gdp.items():
        usual = 1e6 * gdp * world.random.uniform(0.02, 0.3)
        lines += [
            [world.iso3[country], year, round(usual * world.random.uniform(0.9, 1.1))]
            for year in YEARS
            if country not in _LEFT_TO_OTHERS
        ]
    yield indicator_file(_CODE, lines)


SOURCE: Published = Published(
    name="world_bank_reserves",
    title="World Bank reserves",
    catalogue=Catalogue(
        title="World Bank reserves",
        credit="World Bank, World Development Indicators",
        fills="reserves, against which a withdrawal is measured",
        remedy=f"Load the indicator {_CODE} or run `findep fetch world-bank`.",
        is_optional=True,
        is_carried_forward=True,
    ),
    items={"reserves": ranges.POSITION},
    api=Api("world-bank", _CODE),
    sample=_sample,
    wanted=f"total reserves with gold ({_CODE})",
    download=f"Download the indicator {_CODE}, or run `findep fetch world-bank`.",
    calendar="years",
    plausible=ranges.OF_A_COUNTRY._replace(small=1e6),
    layouts=(indicator_layout(_CODE, _NAME, "reserves", "dollars"),),
)
