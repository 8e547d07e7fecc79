"""Gross external debt from the quarterly statistics, which cover rich countries too."""

from collections.abc import Iterator

from loaders.sources import ranges
from loaders.sources.declaration import Api, Catalogue, Published
from loaders.sources.made_up import LENDERS, YEARS, SampleFile, World
from loaders.sources.world_bank import indicator_file, indicator_layout

_CODE = "DT.DOD.DECT.CD.AR.US"
_NAME = "Gross Ext. Debt Pos., All Sectors, All maturities, All instruments, USD"


def _sample(world: World) -> Iterator[SampleFile]:
    lines = []
    for country in LENDERS:
        usual = 1e6 * world.external_debt(country)
        lines += [
            [world.iso3[country], f"{year}Q4", round(usual * world.random.uniform(0.9, 1.1))]
            for year in YEARS[1:]
        ]
    yield indicator_file(_CODE, lines)


SOURCE: Published = Published(
    name="world_bank_qeds",
    title="World Bank Quarterly External Debt Statistics",
    catalogue=Catalogue(
        title="World Bank quarterly external debt",
        credit="World Bank, Quarterly External Debt Statistics",
        fills="the share of the debt that a score sees, in rich countries too",
        remedy=f"Load the indicator {_CODE} or run `findep fetch world-bank`.",
        is_optional=True,
        is_carried_forward=True,
    ),
    items={"external_debt": ranges.POSITION},
    api=Api("world-bank", _CODE, database="22"),
    sample=_sample,
    wanted=f"gross external debt at the fourth quarter ({_CODE})",
    download=f"Download the indicator {_CODE}, or run `findep fetch world-bank`.",
    calendar="year ends",
    layouts=(indicator_layout(_CODE, _NAME, "external_debt", "dollars"),),
)
