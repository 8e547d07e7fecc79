"""Who lends to the governments of low- and middle-income countries: the third channel."""

from collections.abc import Mapping

from loaders.sources import ranges
from loaders.sources.declaration import Api, Catalogue, Layout, Published
from loaders.sources.made_up import MIDDLE_INCOME, YEARS, SampleFile, World
from loaders.sources.request import IDS_WORKBOOKS

SERIES = {
    "DT.DOD.BLAT.CD": "bilateral",
    "DT.DOD.MLAT.CD": "multilateral",
    "DT.DOD.PBND.CD": "bonds",
    "DT.DOD.PCBK.CD": "commercial_banks",
    "DT.DOD.PROP.CD": "other_private",
}
_LENDERS = {
    "BLAT": "bilateral",
    "MLAT": "multilateral",
    "PBND": "bonds",
    "PCBK": "commercial banks",
    "PROP": "other private creditors",
}
HEADER = ("Country Code", "Counterpart-Area Code", "Series Code", "Year", "Value")

# For each series in turn, its creditors and the most that each lends, as a share of GDP.
_SAMPLE_LOANS = (
    {"730": 0.05, "701": 0.02, "004": 0.01, "566": 0.01},
    {"901": 0.02, "905": 0.01, "919": 0.005},
    {"BND": 0.05},
    {"730": 0.01, "012": 0.01, "994": 0.01},
    {"730": 0.004, "005": 0.002},
)
_LACKS_TOTALS = ("MX", YEARS[-1])


def by_creditor_layout(items: Mapping[str, str]) -> Layout:
    """The layout of IDS, for some series with codes such as DT.DOD.BLAT.CD, and their items."""
    names = {}
    for code in items:
        _, measure, lenders, _ = code.split(".")
        names[f"PPG, {_LENDERS[lenders]} ({measure}, current US$)"] = code
    return Layout(
        family="IDS",
        dimensions=("COUNTRY_CODE", "COUNTERPART_AREA_CODE", "INDICATOR_CODE"),
        reporter="COUNTRY_CODE",
        counterpart="COUNTERPART_AREA_CODE",
        counterpart_prefix="IDS",
        series={(code,): item for code, item in items.items()},
        unit="dollars",
        period_column="YEAR",
        value_column="VALUE",
        is_free_form=True,
        labels={"INDICATOR_CODE": names},
    )


def sample_loans() -> list[tuple[str, str, str, int, int]]:
    """The sample's rows under `HEADER`, on which its debt service rests too."""
    world, lines = World(SOURCE.name), []
    for debtor in MIDDLE_INCOME:
        for code, largest in zip(SERIES, _SAMPLE_LOANS, strict=True):
            usual = {
                creditor: 1e6 * world.gdp[debtor] * share * world.random.uniform(0.1, 1)
                for creditor, share in largest.items()
                if (debtor, creditor) != ("CN", "730")
            }
            for year in YEARS:
                owed = {
                    c: round(size * world.random.uniform(0.8, 1.2)) for c, size in usual.items()
                }
                if (debtor, year) != _LACKS_TOTALS:
                    owed["WLD"] = sum(owed.values())
                lines += [(world.iso3[debtor], c, code, year, value) for c, value in owed.items()]
    return lines


SOURCE: Published = Published(
    name="world_bank_ids",
    title="World Bank International Debt Statistics",
    catalogue=Catalogue(
        title="World Bank International Debt Statistics",
        credit="World Bank, International Debt Statistics",
        fills="lenders to governments, and the broad score's third channel",
        remedy="Load the IDS workbooks with all creditors, or run `findep fetch world-bank`.",
        is_optional=True,
    ),
    items=dict.fromkeys(SERIES.values(), ranges.POSITION),
    api=Api("world-bank", ";".join(SERIES), database="6", form="by creditor", bulk=IDS_WORKBOOKS),
    sample=lambda world: [SampleFile(HEADER, sample_loans())],
    wanted=f"public and publicly guaranteed debt by creditor ({', '.join(SERIES)})",
    download="Download International Debt Statistics with all counterpart areas and their codes, "
    "or run `findep fetch world-bank`.",
    calendar="years",
    whole="WLD",
    is_sparse=True,
    revises_whole_years=True,
    plausible=ranges.BETWEEN_COUNTRIES._replace(small=1e5, telling=3),
    layouts=(by_creditor_layout(SERIES),),
)
