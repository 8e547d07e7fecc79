"""Recovery rates in insolvency, which give the loss given default."""

from collections.abc import Iterator
from dataclasses import replace

from loaders.sources import ranges
from loaders.sources.declaration import Api, Catalogue, Layout, Published
from loaders.sources.made_up import SampleFile, World
from loaders.sources.world_bank import indicator_layout

_CODE = "RESLV.ISV.RCOV.RT"
_NAME = "Resolving insolvency: Recovery rate (cents on the dollar)"

# Eleven economies are surveyed in two cities. Their ISO code marks the first city, and the
# country itself has a code such as US or JAP.
_CITIES = (
    "BGD BRA CHN IDN IND JPN MEX NGA PAK RUS USA BGD_CHIT BRA_RIO CHN_BEIJ IDN_SURA IND_DELH "
    "JPN_OSAK MEX_MONT NGA_KANO PAK_LAHO RUS_SAI USA_LOSA"
)


def _sample(world: World) -> Iterator[SampleFile]:
    yield SampleFile(
        ["Country code", "DB Year", "Recovery rate (cents on the dollar)"],
        [[country, 2020, world.random.randint(20, 90)] for country in world.iso3],
    )


SOURCE: Published = Published(
    name="doing_business",
    title="World Bank Doing Business",
    catalogue=Catalogue(
        title="World Bank Doing Business",
        credit="World Bank, Doing Business",
        fills="loss given default where your inputs have none",
        remedy="Load the Doing Business workbook or run `findep fetch world-bank`.",
        is_optional=True,
        final_year=2020,
        supplies=("loss_given_default",),
    ),
    items={
        "recovery_rate": ranges.Range(0, 100, "A recovery rate is 0 to 100 cents on the dollar.")
    },
    disowned_layouts=("Doing Business, wide",),
    api=Api("world-bank", _CODE, years=(2003, 2019), database="1"),
    sample=_sample,
    wanted=f"insolvency recovery rates by economy ({_CODE})",
    download="Download the workbook of historical Doing Business data, "
    "or run `findep fetch doing-business`.",
    calendar="years",
    layouts=(
        Layout(
            family="Doing Business",
            dimensions=("COUNTRY_CODE",),
            reporter="COUNTRY_CODE",
            counterpart=None,
            series={(): "recovery_rate"},
            unit="none",
            period_column="DB_YEAR",
            value_column="RECOVERY_RATE_CENTS_ON_THE_DOLLAR",
            other_reporters=frozenset(_CITIES.split()),
        ),
        # The API dates each edition a year earlier, and there an ISO code is the whole country.
        replace(
            indicator_layout(_CODE, _NAME, "recovery_rate", "none"),
            years_ahead=1,
            other_reporters=frozenset(code for code in _CITIES.split() if "_" in code),
        ),
    ),
)
