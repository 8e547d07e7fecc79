"""What the World Bank's indicators share: their layout, and the shape of their samples."""

from collections.abc import Iterable
from dataclasses import replace

from loaders.sources.declaration import Layout, Unit
from loaders.sources.made_up import Line, SampleFile


def indicator_layout(code: str, name: str, item: str, unit: Unit) -> Layout:
    """The Bank's downloads, DataBank and Data360, and what `findep fetch`, R and pandas save."""
    joined = code.replace(".", "_")
    return Layout(
        family="World Bank",
        dimensions=("COUNTRY_CODE", "INDICATOR_CODE"),
        reporter="COUNTRY_CODE",
        counterpart=None,
        series={(code,): item},
        unit=unit,
        period_column="YEAR",
        value_column="VALUE",
        is_free_form=True,
        labels={"INDICATOR_CODE": dict.fromkeys([name, joined, f"WB_WDI_{joined}"], code)},
    )


def totals_layout(indicator: Layout) -> Layout:
    """An indicator in the debt statistics by creditor, where only the rows for the world count."""
    return replace(
        indicator,
        family="IDS",
        dimensions=("COUNTRY_CODE", "COUNTERPART_AREA_CODE", "INDICATOR_CODE"),
        series={("WLD", *key): item for key, item in indicator.series.items()},
        labels={**indicator.labels, "COUNTERPART_AREA_CODE": {"World": "WLD"}},
    )


def indicator_file(code: str, lines: Iterable[Line]) -> SampleFile:
    """Lines of a country, a year and a value."""
    return SampleFile(
        ["Country Code", "Indicator Code", "Year", "Value"],
        ([country, code, *rest] for country, *rest in lines),
    )
