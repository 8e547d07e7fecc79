"""Bring a table of an odd shape to the plain one, in which each row states its own series.

Publishers also put a dimension in the columns' headings, in a caption or on another sheet. Each
shape here renames columns and appends the ones that a plain table would have. What the result
holds is then proved as for any other file.
"""

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import islice

from loaders.files.sheet import Header, Sheet
from loaders.reading.columns import Columns, code_of, column_name, filled, label_of
from loaders.reading.publishers import roles, units
from loaders.reading.publishers.headers import LAYOUTS, match_publishers
from loaders.reading.publishers.indicators import WORLD_BANK_CODE
from loaders.reading.publishers.match import Match
from loaders.sources.declaration import Layout
from loaders.values.areas import area_named, known_areas
from loaders.values.periods import parse_heading

Rewrite = Callable[[list[str]], list[list[str]]]


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", label_of(text))


_SERIES = roles.SERIES
_SERIES_LAYOUTS = [layout for _, layout in LAYOUTS if _SERIES in layout.series_dimensions]
_WANTED_CODES = {
    key[layout.series_dimensions.index(_SERIES)]
    for layout in _SERIES_LAYOUTS
    for key in layout.items
}
_WANTED_LABELS = {
    label_of(label): code
    for layout in _SERIES_LAYOUTS
    for label, code in layout.labels.get(_SERIES, {}).items()
}
_JOINED = {
    _letters(f"{label}{code}"): code
    for label, code in [*_WANTED_LABELS.items(), *(("", code) for code in _WANTED_CODES)]
}
"""A code, or a label and its code, as a heading that has lost its spaces and dots."""
_TWO_AREAS_OR_A_CREDITOR = re.compile(r"\[\w{3}\].*\[\w{3}\]|\[(\d{3}|BND)\]")
# `[DEU]` anywhere, or at the end `(TXG_FOB_USD)` or what R makes of it, `..TXG_FOB_USD.`
_CODE_IN_HEADING = re.compile(r"\[([\w.]+)\]|(?:\(|\.\.)(\w+(?:[._]\w+)+)[).]$")
_DATASET_TITLE = re.compile(r"(?i)\b(statistics|database|survey|source)\b")


@dataclass(kw_only=True)
class Reshaped(Header):
    """The plain header. The file's own columns keep their positions in it."""

    original: Header
    rewrite: Rewrite
    """From one row of the file to its plain rows."""
    rows_per_row: int = 1
    """How many plain rows one row stands for, with those of other series that are never made."""


def match_reshaped(sheet: Sheet, header: Header) -> list[Match]:
    for shape in (_codes_in_headings, _key_under_period, _series_on_other_sheet):
        if (plain := shape(sheet, header)) and (matches := match_publishers(plain)):
            return matches
    return _match_caption(sheet, header)


def _reshaped(
    header: Header, renamed: Mapping[int, str], added: list[str], rewrite: Rewrite, rows: int = 1
) -> Reshaped:
    width = header.width
    cells = [renamed.get(index, cell) for index, cell in enumerate(header.cells[:width])]
    below = (plain for row in header.preview if filled(row[1:]) for plain in rewrite(row[:width]))
    return Reshaped(
        header.line,
        cells + added,
        below,
        header.delimiter,
        original=header,
        rewrite=rewrite,
        rows_per_row=rows,
    )


def _with_constants(
    header: Header, renamed: Mapping[int, str], constants: Mapping[str, str]
) -> Reshaped:
    values = list(constants.values())
    return _reshaped(header, renamed, list(constants), lambda row: [row + values])


def _codes_in_headings(_: Sheet, header: Header) -> Reshaped | None:
    """A column for each series or country, as in DataBank and the IMF's legacy panels."""
    cells = header.cells[: header.width]
    has_countries = bool(roles.columns_for(roles.COUNTRY, Columns(header)))
    # `World [WLD]` is a country's place in most tables, and the creditor's in the debt statistics.
    has_creditors = has_countries or any(map(_TWO_AREAS_OR_A_CREDITOR.search, cells))
    stated = {
        at: codes
        for at, cell in enumerate(cells)
        if (codes := _heading_codes(cell, has_creditors=has_creditors))
    }
    kinds = {tuple(codes) for codes in stated.values()}
    if len(kinds) != 1 or (added := kinds.pop()) == ("TIME_PERIOD",):
        return None
    if Columns(header).has(*added, "VALUE") or (has_countries and roles.COUNTRY in added):
        return None
    statuses = {
        at for at, cell in enumerate(cells) if re.fullmatch(r"STATUS(_\d+)?", column_name(cell))
    }
    wanted = [
        at for at in stated if _SERIES not in added or stated[at][_SERIES] in _WANTED_CODES
    ] or list(islice(stated, 4))  # A refusal then has something to quote.

    def rewrite(row: list[str]) -> list[list[str]]:
        rows = []
        for at in wanted:
            status = row[at + 1] if at + 1 in statuses else ""
            # Only its place ties a status to a column, which is too little to suppress a value.
            if re.search(r"\d", row[at]) and code_of(status) in ("C", "Q"):
                status = ""
            rows.append([*row, *stated[at].values(), cells[at], row[at], status])
        return rows

    label = "INDICATOR_NAME" if _SERIES in added else "HEADING"
    headings = [*added, label, "VALUE", "OBS_STATUS"]
    return _reshaped(
        header, dict.fromkeys([*stated, *statuses], ""), headings, rewrite, len(stated)
    )


def series_in_heading(heading: str) -> str | None:
    return _heading_codes(heading, has_creditors=False).get(_SERIES)


def _heading_codes(heading: str, *, has_creditors: bool) -> dict[str, str]:
    code = heading.strip()
    if wanted := _WANTED_LABELS.get(label_of(code)) or _JOINED.get(_letters(code)):
        return {_SERIES: wanted}
    if WORLD_BANK_CODE.fullmatch(code):
        return {_SERIES: code}
    codes = {}
    for found in _CODE_IN_HEADING.findall(unicodedata.normalize("NFKC", code).upper()):
        code = "".join(found)
        if re.fullmatch(r"YR\d{4}\w*", code):
            codes["TIME_PERIOD"] = code[2:]
        elif has_creditors and roles.CREDITOR_CODE.fullmatch(code):
            codes[roles.CREDITOR] = code
        else:
            codes[roles.COUNTRY if code in known_areas() or len(code) == 3 else _SERIES] = code
    return codes


def _key_under_period(sheet: Sheet, header: Header) -> Reshaped | None:
    """The BIS's old bulk files: labels as headings, and the series key under `Time Period`."""
    columns = Columns(header)
    at = columns.find("TIME_PERIOD")
    if at is None or not re.fullmatch(r"\w+(:\w+){3,}", columns.first_value("TIME_PERIOD")):
        return None
    titles = {
        column_name(row[0]): row[1] for row in map(filled, sheet.rows_above(header)) if row[1:]
    }
    constants = {
        "DATASET": "",
        "UNIT_MEASURE": titles.get("UNIT_OF_MEASURE", ""),
        "UNIT_MULT": titles.get("UNIT_MULTIPLIER", ""),
    }
    renamed = {at: "KEY"}
    if (currency := columns.find("UNIT_OF_MEASURE")) is not None:
        renamed[currency] = "UNIT_MEASURE"
        del constants["UNIT_MEASURE"]
    if columns.has(*units.SCALE_COLUMNS):
        del constants["UNIT_MULT"]
    return _with_constants(header, renamed, constants)


def _series_on_other_sheet(sheet: Sheet, header: Header) -> Reshaped | None:
    """A DataBank workbook of one series, which only its sheet of metadata names."""
    is_data = sheet.title.strip().upper() == "DATA"
    if not is_data or not Columns(header).has("COUNTRY_CODE", "COUNTRY_NAME"):
        return None
    for title, other in sheet.siblings.items():
        if label_of(title) == "SERIES-METADATA" and (top := next(other.headers(), None)):
            listed = Columns(top)
            code, name = listed.first_value("CODE"), listed.first_value("INDICATOR_NAME")
            if len([row for row in top.preview if filled(row)[1:]]) == 1 and (code or name):
                return _with_constants(header, {}, {_SERIES: code or name, "INDICATOR_NAME": name})
    return None


def _match_caption(sheet: Sheet, header: Header) -> list[Match]:
    """Areas down the side, periods across the top, and the other dimensions in a caption."""
    if (side := side_column(header)) is None:
        return []
    caption = caption_of(sheet, header, side)
    for source, layout in LAYOUTS:
        if layout.caption and (constants := _read_caption(layout, caption)):
            (dimension,) = set(layout.dimensions) - set(layout.caption)
            columns = Columns(_with_constants(header, {side: dimension}, constants))
            positions = {d: columns.names.index(d) for d in layout.dimensions}
            return [Match(source, layout, columns, positions, is_named=True)]
    return []


def side_column(header: Header) -> int | None:
    """The one column of names, in a table whose other columns are all periods."""
    cells = header.cells[: header.width]
    named = list(
        islice((at for at, c in enumerate(cells) if c.strip() and not parse_heading(c)), 2)
    )
    if len(named) > 1 or len(named) == len(filled(cells)):
        return None
    if any(area_named(cells[at]) for at in named):  # A row of data that look like years.
        return None
    rows = [row for row in header.preview if len(filled(row)) > 1]
    unnamed = [at for at, cell in enumerate(cells) if not cell.strip()]
    sides = named + [at for at in unnamed if any(row[at].strip() for row in rows)]
    return sides[0] if len(sides) == 1 else None


def caption_of(sheet: Sheet, header: Header, side: int) -> list[str]:
    """The lines of text above such a table, and the text in its corner."""
    lines = [row[0] for row in map(filled, sheet.rows_above(header)) if len(row) == 1]
    return lines + filled([header.cells[side]])


def _read_caption(layout: Layout, caption: list[str]) -> dict[str, str]:
    """A cell for each dimension that the caption should state, or nothing if it does not."""
    constants: dict[str, str] = {}
    others = []
    for line in caption:
        stated = units.stated_in(line) | {
            dimension: line
            for dimension in layout.series_dimensions
            if label_of(line) in map(label_of, layout.labels[dimension])
        }
        if any(constants.get(name, text) != text for name, text in stated.items()):
            return {}
        constants |= stated
        is_title = _DATASET_TITLE.search(line) and not area_named(line)
        others += [] if stated or is_title else [line]
    if layout.reporter in layout.caption:
        reporters = others if len(others) == 1 else list(filter(area_named, others))
        constants |= {layout.reporter: reporters[0]} if len(reporters) == 1 else {}
    return constants if set(layout.caption) <= set(constants) else {}
