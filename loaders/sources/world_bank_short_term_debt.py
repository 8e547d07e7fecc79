"""The external debt of low- and middle-income countries that was lent for a year or less."""

from collections.abc import Iterator

from loaders.sources import ranges
from loaders.sources.declaration import Api, Catalogue, Published
from loaders.sources.made_up import MIDDLE_INCOME, YEARS, SampleFile, World
from loaders.sources.world_bank import indicator_file, indicator_layout, totals_layout

_CODE = "DT.DOD.DSTC.CD"
_NAME = "External debt stocks, short-term (DOD, current US$)"
_LAYOUT = indicator_layout(_CODE, _NAME, "short_term_debt", "dollars")


def _sample(world: World) -> Iterator[SampleFile]:
    share = world.random.uniform
    lines = [
        [world.iso3[country], year, round(1e6 * world.external_debt(country) * share(0.1, 0.3))]
        for country in MIDDLE_INCOME
        for year in YEARS
    ]
    yield indicator_file(_CODE, lines)


SOURCE: Published = Published(
    name="world_bank_short_term_debt",
    title="World Bank short-term debt",
    catalogue=Catalogue(
        title="World Bank short-term debt",
        credit="World Bank, International Debt Statistics",
        fills="short-term debt, to set beside reserves",
        remedy=f"Load the indicator {_CODE} or run `findep fetch world-bank`.",
        is_optional=True,
        is_carried_forward=True,
    ),
    items={"short_term_debt": ranges.POSITION},
    api=Api("world-bank", _CODE),
    sample=_sample,
    wanted=f"short-term external debt ({_CODE})",
    download=f"Download the indicator {_CODE}, or run `findep fetch world-bank`.",
    calendar="years",
    plausible=ranges.OF_A_COUNTRY._replace(small=1e6, telling=3),  # Some owe next to nothing.
    layouts=(_LAYOUT, totals_layout(_LAYOUT)),
)
