"""GDP from the IMF's World Economic Outlook."""

from collections.abc import Iterator
from itertools import islice

from loaders.sources import imf, ranges
from loaders.sources.declaration import Api, Catalogue, Layout, Published, key
from loaders.sources.made_up import YEARS, Line, SampleFile, World, api_answer

_WEO_LABELS = ("GROSS DOMESTIC PRODUCT, CURRENT PRICES", "U.S. DOLLARS")


def _sample(world: World) -> Iterator[SampleFile]:
    def lines(revision: float) -> Iterator[Line]:
        for country, gdp in world.gdp.items():
            for year in YEARS:
                dollars = round(gdp * revision * 1e6 * 1.03 ** (year - YEARS[-1]))
                yield [world.iso3[country], "NGDPD", "A", year, dollars]

    dimensions = SOURCE.layouts[0].dimensions
    yield api_answer(dimensions, lines(1), "IMF.RES:WEO")
    yield api_answer(dimensions, islice(lines(1.01), 3), "IMF.RES:WEO")


SOURCE: Published = Published(
    name="imf_weo",
    title="IMF World Economic Outlook",
    catalogue=Catalogue(
        title="IMF World Economic Outlook GDP",
        credit="International Monetary Fund",
        fills="every figure relative to GDP",
        remedy="Load the WEO's NGDPD or run `findep fetch imf-weo`.",
        is_optional=True,
        supplies=("gdp_usd_mn",),
    ),
    items={"gdp": ranges.GDP},
    api=Api("imf", "IMF.RES,WEO", (".NGDPD.A",), early_key=""),
    sample=_sample,
    wanted="GDP at current prices in US dollars",
    download="Download the indicator NGDPD of IMF.RES:WEO, or run `findep fetch imf-weo`.",
    calendar="years",
    flows=("WEO",),
    layouts=(
        imf.portal_layout(
            "COUNTRY.INDICATOR.FREQUENCY",
            {("NGDPD", "A"): "gdp"},
            INDICATOR={"Gross domestic product (GDP), Current prices, US dollar": "NGDPD"},
        ),
        *(
            Layout(
                family="legacy WEO",
                dimensions=("ISO", *dimensions),
                reporter="ISO",
                counterpart=None,
                series={codes: "gdp"},
                unit="scale",
                aliases={"ISO": ("WEO_COUNTRY_CODE", "COUNTRY")},
            )
            for dimensions, codes in [
                (("WEO_SUBJECT_CODE",), ("NGDPD",)),
                (("SUBJECT_DESCRIPTOR", "UNITS"), _WEO_LABELS),
            ]
        ),
        Layout(
            family="IMF DataMapper",
            dimensions=key("COUNTRY.INDICATOR"),
            reporter="COUNTRY",
            counterpart=None,
            series={("NGDPD",): "gdp"},
            unit="scale",
            labels={"INDICATOR": {"GDP, current prices (Billions of U.S. dollars)": "NGDPD"}},
            caption=("INDICATOR",),
        ),
    ),
)
