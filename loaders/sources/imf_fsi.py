"""Banks' Tier 1 capital, assets and funding, from the IMF's Financial Soundness Indicators."""

from collections.abc import Iterator

from loaders.sources import imf, imf_er, ranges
from loaders.sources.declaration import Api, Catalogue, Published, series
from loaders.sources.made_up import QUARTERS, Line, SampleFile, World, api_answer

_INDICATORS = {
    "FSI626_T1K_USD": "tier1",
    "FSI626_RWA_USD": "rwa",
    "T1KTA_TA_USD": "total_assets",
    "FSI55_AFSI_PT": "deposits_to_loans",
}
_NATIONAL = {
    "FSI626_T1K_XDC": "tier1_national",
    "FSI626_RWA_XDC": "rwa_national",
    "T1KTA_TA_XDC": "total_assets_national",
}
_ALL = _INDICATORS | _NATIONAL
_DEPOSIT_TAKERS = "S12CFSI"
_SERIES = {f"{_DEPOSIT_TAKERS}.{code}.{{frequency}}": item for code, item in _ALL.items()}
_LABELS = {
    "Tier 1 capital to risk-weighted assets, Tier 1 capital": "FSI626_T1K",
    "Tier 1 capital to risk-weighted assets, Risk-weighted assets": "FSI626_RWA",
    "Tier 1 capital to assets, Total assets": "T1KTA_TA",
}


def _sample(world: World) -> Iterator[SampleFile]:
    uniform = world.random.uniform
    lines: list[Line] = []
    for country in ("CZ", "HU", "RO"):
        for quarter in QUARTERS:
            assets = world.gdp[country] * uniform(0.7, 1.5) * 1e6
            amounts = [round(assets * part) for part in (uniform(0.06, 0.1), uniform(0.4, 0.6), 1)]
            lines += [
                [world.iso3[country], _DEPOSIT_TAKERS, code, "Q", quarter, value]
                for code, value in zip(_INDICATORS, [*amounts, uniform(80, 150)], strict=True)
            ]
            # The same again in national currency, at the rate that the sample of rates gives.
            rate = imf_er.sample_rate(country, quarter)
            lines += [
                [world.iso3[country], _DEPOSIT_TAKERS, code, "Q", quarter, round(value * rate)]
                for code, value in zip(_NATIONAL, amounts, strict=True)
            ]
    yield api_answer(SOURCE.layouts[0].dimensions, lines, "IMF.STA:FSIC")


SOURCE: Published = Published(
    name="imf_fsi",
    title="IMF Financial Soundness Indicators",
    catalogue=Catalogue(
        title="IMF Financial Soundness Indicators",
        credit="International Monetary Fund",
        fills="banks' capital, assets and deposits to loans where your inputs have none",
        remedy="Load IMF.STA:FSIC or run `findep fetch imf-fsi`.",
        is_optional=True,
        is_carried_forward=True,
        supplies=("tier1_usd_mn", "deposits_to_loans"),
    ),
    items={
        "tier1": ranges.POSITION,
        "rwa": ranges.POSITION,
        "total_assets": ranges.POSITION,
        "deposits_to_loans": ranges.PERCENTAGE,
        **dict.fromkeys(_NATIONAL.values(), ranges.NATIONAL_POSITION),
    },
    api=Api(
        "imf",
        "IMF.STA,FSIC",
        (f".{_DEPOSIT_TAKERS}.{'+'.join(_ALL)}.Q",),
        needs=("imf-er",),
        amounts=tuple(code for code in _ALL if not code.endswith("_PT")),
    ),
    sample=_sample,
    wanted="deposit takers' Tier 1 capital, risk-weighted and total assets in US dollars or "
    "domestic currency, and their deposits to loans",
    download=f"Download IMF.STA:FSIC: {', '.join(_ALL)}, quarterly. Or run `findep fetch imf-fsi`.",
    calendar="quarters",
    flows=("FSIC",),
    is_api_unit_known=False,
    plausible=ranges.OF_A_COUNTRY._replace(has_strays=True),
    glossary={"INDICATOR=FSI626_CFSI_PT": "the Tier 1 ratio, without its amounts"},
    layouts=(
        imf.portal_layout(
            "COUNTRY.SECTOR.INDICATOR.FREQUENCY",
            series(_SERIES, frequency="Q"),
            # These are stocks, so a year or a month that ends with a quarter gives its figure.
            stand_ins=series(_SERIES, frequency="A M"),
            SECTOR={"Deposit takers": _DEPOSIT_TAKERS},
            INDICATOR={
                **{f"{label}, US dollar": f"{code}_USD" for label, code in _LABELS.items()},
                **{f"{label}, Domestic currency": f"{code}_XDC" for label, code in _LABELS.items()},
                "Customer deposits to total (noninterbank) loans, (Additional FSI), "
                "Percent": "FSI55_AFSI_PT",
            },
            FREQUENCY={"Annual": "A", "Quarterly": "Q", "Monthly": "M"},
        ),
    ),
)
