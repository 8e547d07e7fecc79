"""Name a table that belongs to no layout, so that its refusal says what to do."""

import re
from collections.abc import Callable

from loaders.errors import NotWanted, Unrecognised, quoted
from loaders.files import limits
from loaders.files.sheet import Header, Sheet
from loaders.reading.columns import Columns, filled
from loaders.reading.publishers.headers import (
    LAYOUTS,
    RENAME,
    has_figures,
    lacking_columns,
    missing_columns,
    what_findep_reads,
)
from loaders.reading.publishers.indicators import owners_of
from loaders.reading.publishers.roles import SERIES
from loaders.reading.publishers.shapes import caption_of, series_in_heading, side_column
from loaders.sources import bis_cbs, bis_lbs, imf_pip
from loaders.sources.declaration import Layout
from loaders.values.areas import area_named
from loaders.values.periods import parse_heading

_HEADINGS_SHOWN = 12


class _Top:
    """A sheet's first rows. The header is taken to be the first of the widest."""

    def __init__(self, sheet: Sheet, headers: list[Header]) -> None:
        self.sheet = sheet
        self.header = max(headers, key=lambda header: header.width)
        self.headers = [h for h in headers if h.delimiter == self.header.delimiter]
        self.columns = Columns(self.header)
        self.text = "\n".join(" | ".join(filled(h.cells)) for h in self.headers)

    def search(self, pattern: str) -> re.Match[str] | None:
        return re.search(pattern, self.text, re.IGNORECASE | re.MULTILINE)

    @property
    def has_periods(self) -> bool:
        return any(map(parse_heading, self.header.cells))


def refusal_of(sheet: Sheet) -> NotWanted:
    cause = (
        f"no header in its first {limits.TITLE_ROWS} rows belongs to a layout that findep reads."
    )
    if headers := [header for header in sheet.headers() if header.width]:
        top = _Top(sheet, headers)
        for recognise in _KINDS:
            if refusal := recognise(top):
                return refusal
        cause += f"\nRow {top.header.line} has the headings {_listed(filled(top.header.cells))}."
    return Unrecognised(cause + sheet.limit_in_the_way(), what_findep_reads())


def _listed(cells: list[str]) -> str:
    more = len(cells) - _HEADINGS_SHOWN
    shown = ", ".join(map(quoted, cells[:_HEADINGS_SHOWN]))
    return f"{shown} and {more:,} more" if more > 0 else shown


def _dbnomics(top: _Top) -> NotWanted | None:
    """Its headings end in a provider, a dataset and a key of several parts."""
    series = top.search(r"\(([a-z]\w+/[a-z][\w.:@-]*)/\w+([.-]\w+)+\)( \||$)")
    if not series and not (top.columns.has("PROVIDER_CODE") and top.columns.has("DATASET_CODE")):
        return None
    return NotWanted(
        f"it is a DBnomics export{f' of {series[1]}' if series else ''}, which states no scale: "
        "its amounts could be units, millions or billions.",
        what_findep_reads(),
    )


def _cpis_table(top: _Top) -> NotWanted | None:
    title = top.search(r"^Table (\d+[\w.]*?)[:.]? (.*Portfolio Investment.*)")
    if not title:
        return None
    why = "it is a table for reading, not the data"
    if "all economies" in title[2].lower():
        lacking = "holder" if "liabilities" in title[2].lower() else "issuer"
        why = f"it has each economy's totals, with no {lacking} countries"
    return NotWanted(f"it is the IMF's CPIS Table {title[1]}: {why}.", imf_pip.SOURCE.download)


def _bis_export(top: _Top) -> NotWanted | None:
    dataset = top.search(r"^Dataset \| (.*(consolidated|locational).*)")
    if not dataset:
        return None
    kind = dataset[2].lower()
    source = bis_cbs.SOURCE if kind == "consolidated" else bis_lbs.SOURCE
    if top.search("Statistics Explorer"):
        cause = f"it is a summary table of the BIS {kind} statistics, with no series keys."
    elif top.search("^Retrieved on"):
        cause = f"it is an old export of the BIS {kind} statistics, whose codes are not today's."
    else:
        return None
    return NotWanted(cause, source.download)


def _bis_columns(top: _Top) -> NotWanted | None:
    """An extract that has lost dimensions cannot show which series its rows are."""
    columns = top.columns
    lacking = [
        (source, missing, len(layout.dimensions) - len(missing))
        for source, layout in LAYOUTS
        if layout.family == "BIS" and (missing := missing_columns(layout, columns))
    ]
    most = max((present for _, _, present in lacking), default=0)
    best = [(source, missing) for source, missing, present in lacking if present == most]
    if most - columns.has("FREQ") >= 2:
        parts = [f"{source.title} without the columns {', '.join(m)}" for source, m in best]
        return NotWanted(
            f"it looks like {', or '.join(parts)}, so nothing shows which series its rows are.",
            " ".join(source.download for source, _ in best),
        )
    if columns.has("FREQ") and columns.has("SERIES") and top.has_periods:
        codes = [cell for cell in filled(top.header.cells) if re.fullmatch("[A-Z_]+", cell)]
        cause = f"it holds another BIS dataset, with the columns {_listed(codes)}."
        return NotWanted(cause, what_findep_reads())
    return None


def _captioned(top: _Top) -> NotWanted | None:
    for header in top.headers:
        if (side := side_column(header)) is not None:
            caption = caption_of(top.sheet, header, side)
            says_more = any(line.count(" ") > 1 for line in caption)
            if says_more and any(area_named(row[side]) for row in header.preview):
                return NotWanted(
                    f"it is a table of countries by period, headed {_listed(caption)}, "
                    "and that is no series that findep knows.",
                    what_findep_reads(),
                )
    return None


def near_miss(columns: Columns) -> NotWanted | None:
    """A table that shows a wanted series, in its rows or a heading, but lacks a column."""
    header = columns.header
    owners = owners_of(cell for row in header.preview for cell in row)
    in_headings = owners_of(filter(None, map(series_in_heading, header.cells)))
    fits = []
    for source, layout in LAYOUTS:
        lacking = lacking_columns(layout, columns)
        if source.name in in_headings:
            lacking = [name for name in lacking if name not in (SERIES, layout.value_column)]
        elif source.name not in owners and not _shows_own_heading(layout, columns, lacking):
            continue
        if not layout.caption and has_figures(layout, columns):
            fits.append((lacking, source))
    if not fits or not all(lacking for lacking, _ in fits):
        return None
    lacking, source = min(fits, key=lambda fit: len(fit[0]))
    return NotWanted(
        f"it looks like {source.title}, but lacks the column {', '.join(lacking)}.\n"
        f"Its headings are {_listed(filled(header.cells))}.",
        f"{RENAME} {source.download}",
    )


def _shows_own_heading(layout: Layout, columns: Columns, lacking: list[str]) -> bool:
    """Where a heading names the series: that heading, or all the others and one that is like it."""
    if layout.series_dimensions:
        return False
    first_word = layout.value_column.partition("_")[0]
    has_like = any(name.startswith(first_word) for name in columns.names)
    return layout.value_column not in lacking or (has_like and not lacking[1:])


def _no_series(top: _Top) -> NotWanted | None:
    columns = top.columns
    is_long = columns.has("YEAR", "TIME", "TIME_PERIOD") and columns.has("VALUE", "OBS_VALUE")
    if not columns.has("COUNTRY_CODE", "COUNTRY_NAME", "COUNTRY") or not (
        is_long or top.has_periods
    ):
        return None
    return NotWanted(
        "it has countries and periods, but does not say which series or indicator it holds.\n"
        f"Its headings are {_listed(filled(top.header.cells))}.",
        "Download it again with its series codes. For tables of your own, see `findep template`.",
    )


_KINDS: tuple[Callable[[_Top], NotWanted | None], ...] = (
    _dbnomics,
    _cpis_table,
    _bis_export,
    _bis_columns,
    _captioned,
    lambda top: near_miss(top.columns),
    _no_series,
)
