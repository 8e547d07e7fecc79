"""Sovereign ratings, which give a crisis probability where the user has none."""

from collections.abc import Iterator

from loaders.sources import ranges
from loaders.sources.declaration import Api, Catalogue, Published
from loaders.sources.made_up import YEARS, Line, SampleFile, World
from loaders.sources.world_bank import indicator_layout

_SERIES = "Foreign currency long-term sovereign debt ratings, index from 1-21"
_WORKBOOK = "/en/doc/31a9f7ffd7c72b9fbed93f3fb79af70a-0050012026/original/Fiscal-space-data.xlsx"


def _sample(world: World) -> Iterator[SampleFile]:
    lines: list[Line] = []
    for country, code in world.iso3.items():
        usual = world.random.uniform(8, 20)
        ratings = [usual + world.random.uniform(-1, 1) for _ in YEARS[:-1]]
        # One country's rating has expired, so that it has no probability from any source.
        cells = [usual, *("" for _ in ratings)] if country == "MX" else ["", *ratings]
        lines.append([code, _SERIES, *cells])
    yield SampleFile(["Country Code", "Series Name", YEARS[0] - 9, *YEARS[:-1]], lines)


SOURCE: Published = Published(
    name="world_bank_ratings",
    title="World Bank Fiscal Space database",
    catalogue=Catalogue(
        title="World Bank sovereign ratings",
        credit="World Bank, A Cross-Country Database of Fiscal Space "
        "(Kose, Kurlat, Ohnsorge and Sugawara)",
        fills="crisis probabilities where your inputs have none",
        remedy="Load the World Bank's Fiscal Space workbook or run `findep fetch world-bank`.",
        is_optional=True,
        is_carried_forward=True,
        supplies=("crisis_probability",),
    ),
    items={"rating": ranges.Range(1, 21, "A rating runs from 1 (default) to 21 (AAA).")},
    api=Api("world-bank", _WORKBOOK, form="workbook"),
    sample=_sample,
    wanted="sovereign ratings (the Fiscal Space workbook's sheet sovrate)",
    download="Download the Fiscal Space workbook: worldbank.org/en/research/brief/fiscal-space.",
    calendar="years",
    layouts=(indicator_layout("SOVRATE", _SERIES, "rating", "none"),),
)
