"""The IMF's exchange rates, which turn its soundness indicators into US dollars."""

from collections.abc import Iterator
from dataclasses import replace

from loaders.sources import imf
from loaders.sources.declaration import Api, Catalogue, Published, series
from loaders.sources.made_up import QUARTERS, SampleFile, World, api_answer
from loaders.sources.ranges import OF_A_COUNTRY, Range

_EURO_AREA = "G163"
_SERIES = {"XDC_USD.EOP_RT.{frequency}": "per_usd"}
_SAMPLE_RATES = {"CZ": 20, "HU": 320, "RO": 4, _EURO_AREA: 0.75}


def sample_rate(area: str, quarter: str) -> float:
    return _SAMPLE_RATES[area] * (1 + QUARTERS.index(quarter) / 8)


def _sample(world: World) -> Iterator[SampleFile]:
    lines = [
        [world.iso3.get(area, area), "XDC_USD", "EOP_RT", "Q", quarter, sample_rate(area, quarter)]
        for area in _SAMPLE_RATES
        for quarter in QUARTERS
    ]
    yield api_answer(SOURCE.layouts[0].dimensions, lines, "IMF.STA:ER")


SOURCE: Published = Published(
    name="imf_er",
    title="IMF exchange rates",
    catalogue=Catalogue(
        title="IMF exchange rates",
        credit="International Monetary Fund",
        fills="banks' capital and assets where the IMF gives them only in national currency",
        remedy="Load IMF.STA:ER or run `findep fetch imf-er`.",
        is_optional=True,
        is_carried_forward=True,  # With the balance sheets that they convert.
    ),
    items={
        "per_usd": Range(0, 1e15, "It is units of a currency for one dollar: check the series.")
    },
    api=Api("imf", "IMF.STA,ER", (".XDC_USD.EOP_RT.M",)),
    sample=_sample,
    wanted="domestic currency per US dollar, at the end of each month or quarter",
    download="Download IMF.STA:ER: XDC_USD, end of period (EOP_RT), monthly. "
    "Or run `findep fetch imf-er`.",
    calendar="quarters",
    flows=("ER",),
    whole=_EURO_AREA,
    plausible=OF_A_COUNTRY._replace(has_strays=True),
    glossary={
        "INDICATOR=USD_XDC": "dollars per unit of the currency",
        "TYPE_OF_TRANSFORMATION=PA_RT": "the period's average",
    },
    layouts=(
        replace(
            imf.portal_layout(
                "COUNTRY.INDICATOR.TYPE_OF_TRANSFORMATION.FREQUENCY",
                series(_SERIES, frequency="M"),
                stand_ins=series(_SERIES, frequency="Q A"),
                COUNTRY={"Euro Area (EA)": _EURO_AREA, "Euro Area": _EURO_AREA},
                INDICATOR={"Domestic currency per US Dollar": "XDC_USD"},
                TYPE_OF_TRANSFORMATION={"End-of-period (EoP)": "EOP_RT"},
                FREQUENCY={"Annual": "A", "Quarterly": "Q", "Monthly": "M"},
            ),
            unit="none",
        ),
    ),
)
