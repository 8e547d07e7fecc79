"""What the World Bank's indicators share: their layout, and the shape of their samples."""

from collections.abc import Iterable

from loaders.sources.declaration import Layout, Unit
from loaders.sources.made_up import Line, SampleFile

_CODES = ("ISO3C", "ISO3", "COUNTRYISO3CODE", "COUNTRYCODE", "REF_AREA", "ECONOMY")
_NAMES = ("COUNTRY_NAME", "COUNTRY", "REF_AREA_LABEL")
ALIASES = {
    "COUNTRY_CODE": (*_CODES, *_NAMES, "ISO2C"),
    "INDICATOR_CODE": (
        *("SERIES_CODE", "INDICATOR_ID", "INDICATOR_NAME", "SERIES_NAME"),
        *("INDICATOR", "SERIES"),
    ),
    "YEAR": ("TIME", "TIME_PERIOD", "DATE"),
}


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
        aliases=ALIASES,
        name_columns=_NAMES,
        labels={"INDICATOR_CODE": dict.fromkeys([name, joined, f"WB_WDI_{joined}"], code)},
    )


def indicator_file(code: str, lines: Iterable[Line]) -> SampleFile:
    """Lines of a country, a year and a value."""
    return SampleFile(
        ["Country Code", "Indicator Code", "Year", "Value"],
        ([country, code, *rest] for country, *rest in lines),
    )
