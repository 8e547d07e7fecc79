"""Debt liabilities and reserves from the External Wealth of Nations, for nearly every economy."""

from collections.abc import Iterator

from loaders.sources import ranges
from loaders.sources.declaration import Catalogue, Layout, Published
from loaders.sources.made_up import YEARS, SampleFile, World
from loaders.values.areas import area_of, known_areas

_WORKBOOK = "the External Wealth of Nations workbook, from brookings.edu"
_DEBT = "DEBT_LIABILITIES_PORTFOLIO_DEBT_OTHER_INVESTMENT"
_RESERVES = "FX_RESERVES_MINUS_GOLD"
_NO_TOTAL = "MT"
_TOO_SMALL_A_TOTAL = "CY"


def _sample(world: World) -> Iterator[SampleFile]:
    numbers = {area.code: code for code, area in known_areas().items() if code.isdecimal()}
    reserves = World("ewn reserves").random
    lines = []
    for country in world.iso3:
        usual = world.external_debt(country) * (0.1 if country == _TOO_SMALL_A_TOTAL else 1)
        for year in YEARS[:-1]:
            if country != _NO_TOTAL:
                debt = usual * world.random.uniform(0.9, 1.1)
                held = world.gdp[country] * reserves.uniform(0.03, 0.3)
                lines.append([numbers[area_of(country).code], year, debt, held])
    debt_heading = "Debt liabilities (portfolio debt + other investment)"
    yield SampleFile(["IFS_Code", "Year", debt_heading, "FX Reserves minus gold"], lines)


SOURCE: Published = Published(
    name="ewn",
    title="External Wealth of Nations",
    catalogue=Catalogue(
        title="External Wealth of Nations",
        credit="Milesi-Ferretti, The External Wealth of Nations Database, Brookings Institution, "
        "based on Lane and Milesi-Ferretti (2018)",
        fills="the share of debt that a score sees, and reserves, where the World Bank has none",
        remedy=f"Load {_WORKBOOK}.",
        is_optional=True,
        is_carried_forward=True,
    ),
    items={"external_debt": ranges.POSITION, "reserves": ranges.POSITION},
    sample=_sample,
    wanted="debt liabilities and reserves by economy and year (the sheet Dataset)",
    download=f"Download {_WORKBOOK}.",
    calendar="years",
    plausible=ranges.OF_A_COUNTRY._replace(small=1e6),  # It has very small territories.
    layouts=(
        Layout(
            family="EWN",
            dimensions=("IFS_CODE",),
            reporter="IFS_CODE",
            counterpart=None,
            series={(): "external_debt"},
            unit="millions",
            period_column="YEAR",
            value_column=_DEBT,
            further_values={_RESERVES: "reserves"},
            aliases={  # The editions of 2017 and 2022.
                "IFS_CODE": ("IFS_ID", "IFS"),
                _DEBT: ("DEBT_LIABILITIES", "DEBT_LIABILITIES_STOCK"),
                _RESERVES: (f"{_RESERVES}_STOCK",),
            },
            telling_columns=("YEAR",),
        ),
    ),
)
