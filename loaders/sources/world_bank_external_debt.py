"""The whole external debt of low- and middle-income countries, yearly."""

from collections.abc import Iterator

from loaders.sources import ranges
from loaders.sources.declaration import Api, Catalogue, Published
from loaders.sources.made_up import MIDDLE_INCOME, YEARS, SampleFile, World
from loaders.sources.world_bank import indicator_file, indicator_layout, totals_layout

_CODE = "DT.DOD.DECT.CD"
_NAME = "External debt stocks, total (DOD, current US$)"
_LAYOUT = indicator_layout(_CODE, _NAME, "external_debt", "dollars")


def _sample(world: World) -> Iterator[SampleFile]:
    lines = []
    for country in MIDDLE_INCOME:
        usual = world.external_debt(country) + 0.2 * world.gdp[country]
        lines += [
            [world.iso3[country], year, round(1e6 * usual * world.random.uniform(0.9, 1.1))]
            for year in YEARS
        ]
    yield indicator_file(_CODE, lines)


SOURCE: Published = Published(
    name="world_bank_external_debt",
    title="World Bank external debt",
    catalogue=Catalogue(
        title="World Bank external debt",
        credit="World Bank, International Debt Statistics",
        fills="the share of the debt that a score sees, in low- and middle-income countries",
        remedy=f"Load the indicator {_CODE} or run `findep fetch world-bank`.",
        is_optional=True,
        is_carried_forward=True,
    ),
    items={"external_debt": ranges.POSITION},
    api=Api("world-bank", _CODE),
    sample=_sample,
    wanted=f"total external debt ({_CODE})",
    download=f"Download the indicator {_CODE}, or run `findep fetch world-bank`.",
    calendar="years",
    layouts=(_LAYOUT, totals_layout(_LAYOUT)),
)
