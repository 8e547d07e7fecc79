"""What governments paid, and are due to pay, to each creditor country.

The series come in the same files as the stocks of `world_bank_ids`. As a source of their own, they
can be loaded before or after those, and neither replaces the other.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from loaders.sources import ranges, world_bank_ids
from loaders.sources.declaration import Api, Published
from loaders.sources.made_up import SampleFile, World
from loaders.sources.request import IDS_WORKBOOKS
from loaders.sources.world_bank_ids import HEADER, by_creditor_layout, sample_loans

SERIES = {
    "DT.AMT.BLAT.CD": "bilateral_principal",
    "DT.INT.BLAT.CD": "bilateral_interest",
    "DT.AMT.PCBK.CD": "commercial_banks_principal",
    "DT.INT.PCBK.CD": "commercial_banks_interest",
    "DT.AMT.PROP.CD": "other_private_principal",
    "DT.INT.PROP.CD": "other_private_interest",
}


def _sample(world: World) -> Iterator[SampleFile]:
    """A part of each loan falls due in the year after its stock."""
    due: Counter[tuple[str, str, str, int]] = Counter()
    for debtor, creditor, stock, year, owed in sample_loans():
        for measure, rate in (("AMT", 0.12), ("INT", 0.04)):
            if (code := stock.replace("DOD", measure)) in SERIES and creditor != "WLD":
                amount = round(owed * rate * world.random.uniform(0.5, 1.5))
                due[debtor, creditor, code, year + 1] = amount
                due[debtor, "WLD", code, year + 1] += amount
    yield SampleFile(HEADER, [[*cell, amount] for cell, amount in due.items()])


SOURCE: Published = replace(
    world_bank_ids.SOURCE,
    name="world_bank_debt_service",
    title="World Bank debt service by creditor",
    catalogue=replace(
        world_bank_ids.SOURCE.catalogue,
        title="World Bank debt service by creditor",
        fills="what a government is due to pay each creditor",
    ),
    items=dict.fromkeys(SERIES.values(), ranges.POSITION),
    api=Api(
        "world-bank",
        ";".join(SERIES),
        database="6",
        form="by creditor",
        follows="DT.DOD.BLAT.CD",
        bulk=IDS_WORKBOOKS,
    ),
    sample=_sample,
    wanted=f"principal and interest by creditor ({', '.join(SERIES)})",
    plausible=ranges.BETWEEN_COUNTRIES._replace(small=1e4, telling=3),
    layouts=(by_creditor_layout(SERIES),),
)
