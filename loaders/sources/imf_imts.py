"""Trade in goods by partner."""

from collections.abc import Iterator

from loaders.sources import imf, ranges
from loaders.sources.declaration import Api, Catalogue, Layout, Published, key, series
from loaders.sources.made_up import YEARS, Line, SampleFile, World, api_answer

_LEGACY = series(
    {"TXG_FOB_USD": "exports", "TMG_CIF_USD": "imports_cif", "TMG_FOB_USD": "imports_fob"}
)


def _sample(world: World) -> Iterator[SampleFile]:
    lines: list[Line] = []
    for one, other in world.ties:
        flows = {"XG_FOB_USD": world.amount(one, other)}
        if one != "ZA":  # One country reports no imports, so that they are mirrored.
            flows["MG_CIF_USD"] = world.amount(other, one)
        lines += [
            [world.iso3[one], flow, world.iso3[other], "A", YEARS[-1], round(amount * 1e6)]
            for flow, amount in flows.items()
        ]
    yield api_answer(SOURCE.layouts[0].dimensions, lines, "IMF.STA:IMTS")


SOURCE: Published = Published(
    name="imf_imts",
    title="IMF trade in goods by partner (IMTS, formerly DOTS)",
    catalogue=Catalogue(
        title="IMF trade in goods",
        credit="International Monetary Fund",
        fills="trade exposure",
        remedy="Load IMF.STA:IMTS or run `findep fetch imf-imts`.",
    ),
    items=dict.fromkeys(["exports", "imports_cif", "imports_fob"], ranges.POSITION),
    api=Api("imf", "IMF.STA,IMTS", (".XG_FOB_USD+MG_CIF_USD+MG_FOB_USD..A",)),
    sample=_sample,
    wanted="annual exports and imports of goods, by partner country",
    download="Download IMF.STA:IMTS: XG_FOB_USD and MG_CIF_USD, annual. "
    "Or run `findep fetch imf-imts`.",
    calendar="years",
    flows=("IMTS", "DOTS", "DOT"),
    portal_multiplier=6,
    plausible=ranges.BETWEEN_COUNTRIES._replace(largest=2e12),
    layouts=(
        imf.portal_layout(
            "COUNTRY.INDICATOR.COUNTERPART_COUNTRY.FREQUENCY",
            series(
                {
                    "XG_FOB_USD.A": "exports",
                    "MG_CIF_USD.A": "imports_cif",
                    "MG_FOB_USD.A": "imports_fob",
                }
            ),
            INDICATOR={
                "Exports of goods, Free on board (FOB), US dollar": "XG_FOB_USD",
                "Imports of goods, Cost insurance freight (CIF), US dollar": "MG_CIF_USD",
                "Imports of goods, Free on board (FOB), US dollar": "MG_FOB_USD",
            },
        ),
        imf.legacy_layout(
            "legacy DOTS", "COUNTRY_CODE.INDICATOR_CODE.COUNTERPART_COUNTRY_CODE", _LEGACY
        ),
        Layout(
            family="DOTS workbook",
            dimensions=key("COUNTRY.INDICATOR.COUNTERPART_COUNTRY"),
            reporter="COUNTRY",
            counterpart="COUNTERPART_COUNTRY",
            series=_LEGACY,
            unit="scale",
            labels={
                "INDICATOR": {
                    "Exports, FOB to Partner Countries": "TXG_FOB_USD",
                    "Imports, CIF from Partner Countries": "TMG_CIF_USD",
                    "Imports, FOB from Partner Countries": "TMG_FOB_USD",
                }
            },
            caption=("COUNTRY", "INDICATOR"),
        ),
    ),
)
