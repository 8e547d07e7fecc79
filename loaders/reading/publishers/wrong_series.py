"""Say what a file in a known layout holds, when none of it is wanted."""

import re
from collections import Counter

from loaders.errors import NotWanted, quoted
from loaders.files.sheet import DOWNLOAD_AGAIN
from loaders.reading.columns import code_of, filled
from loaders.reading.publishers.headers import LAYOUTS, what_findep_reads
from loaders.reading.publishers.lookalikes import near_miss
from loaders.reading.publishers.match import Match
from loaders.reading.publishers.roles import CREDITOR
from loaders.values.areas import GROUP_WITHOUT_CODE, area_of

_LINES = 4
_TELLING_DIMENSIONS = 5
"""A layout with so many belongs to one dataset. A narrower one serves many of its publisher's."""

_IMF_DATASETS = {
    "BOP_ACCOUNTING_ENTRY": "balance of payments or investment position",
    "DI_DIRECTION": "direct investment positions",
    "COICOP_1999": "consumer prices",
    "GFS_GRP": "government finance",
}


def why_nothing(match: Match, entries: int, outcomes: Counter[str]) -> NotWanted:
    source = match.source
    if entries:
        cause = f"it holds {source.title}, but only totals: no bilateral rows."
    elif group := _group_named(match):
        cause = f"it holds {source.title}, but only totals: {group!r} is a group, not a country."
    elif creditor := _single_creditor(match):
        heading = match.columns.header.cells[match.positions[CREDITOR]].strip()
        cause = (
            f"it holds {source.title}, but only as owed to single creditors: its column "
            f"{quoted(heading)} has {quoted(creditor)}. A total has the creditor World, or WLD."
        )
    elif outcomes["other period"]:
        cause = f"it holds {source.title}, but none of the periods that findep uses."
    elif not outcomes["other series"] or _has_attributes_only(match, outcomes.total()):
        title = source.title if _is_proven(match) else f"one of the {_publisher(match)}'s tables"
        cause = f"it has the header of {title}, but no rows with observations."
        if not _is_proven(match):
            return NotWanted(cause, DOWNLOAD_AGAIN)
    elif _is_proven(match):
        cause = f"it holds other series of {source.title}:\n{_contents(match, compare=True)}"
    else:
        return near_miss(match.columns) or _other_dataset(match)
    return NotWanted(f"{cause}\nfindep needs {source.wanted}.", source.download)


def _rows(match: Match) -> list[list[str]]:
    return [row for row in match.columns.header.preview if filled(row[:2])[1:] or filled(row)[1:]]


def _group_named(match: Match) -> str | None:
    """A group that has no code, and so kept a row of a wanted series from loading."""
    for row in _rows(match):
        codes = match.read_codes(row)
        if GROUP_WITHOUT_CODE in codes and match.layout.key_of(codes):
            dimension = match.layout.dimensions[codes.index(GROUP_WITHOUT_CODE)]
            cell = row[match.positions[dimension]].strip()
            return cell if cell not in ("", "NA") else row[match.name_column or 0]
    return None


def _single_creditor(match: Match) -> str | None:
    """A creditor that kept a row of a wanted series from being a country's whole debt."""
    if CREDITOR not in match.layout.series_dimensions:
        return None
    for row in _rows(match):
        country, creditor, series = match.read_codes(row)
        if creditor != "WLD" and match.layout.key_of([country, "WLD", series]):
            return row[match.positions[CREDITOR]].strip()
    return None


def _has_attributes_only(match: Match, rows_read: int) -> bool:
    rows, at = _rows(match), match.value_column
    return at is not None and rows_read <= len(rows) and not any(row[at].strip() for row in rows)


def _is_proven(match: Match) -> bool:
    layout = match.layout
    indicators = {max(key, key=len, default="") for key in layout.items}
    return (
        match.is_named
        or len(layout.dimensions) >= _TELLING_DIMENSIONS
        or layout.family not in ("IMF", "legacy DOTS", "World Bank")
        or any(indicators.intersection(match.read_codes(row)) for row in _rows(match))
    )


def _publisher(match: Match) -> str:
    # The IMF's legacy files have the World Bank's headings, but they number their countries.
    is_imf = match.columns.first_value("COUNTRY_CODE").isdigit()
    return "World Bank" if match.layout.family == "World Bank" and not is_imf else "IMF"


def _other_dataset(match: Match) -> NotWanted:
    contents = _contents(match, compare=False)
    if _publisher(match) == "IMF":
        known = [
            f" ({name})" for d, name in _IMF_DATASETS.items() if match.columns.has(d, f"{d}_ID")
        ]
        what = f"another IMF dataset{known[0]}" if known else "another IMF dataset or series"
        return NotWanted(f"it holds {what}:\n{contents}", what_findep_reads())
    wanted = [source.wanted for source, layout in LAYOUTS if layout.family == match.layout.family]
    return NotWanted(
        f"it holds other World Bank series:\n{contents}",
        f"Download one of these instead: {'; '.join(wanted)}.",
    )


def _contents(match: Match, *, compare: bool) -> str:
    """Set the first rows against the nearest wanted series, dimension by dimension."""
    layout = match.layout
    differences: Counter[str] = Counter()
    bilateral = False
    for row in _rows(match):
        codes = dict(zip(layout.dimensions, match.read_codes(row), strict=False))
        bilateral |= area_of(codes.get(layout.counterpart or "", "")).kind != "aggregate"
        nearest = min(
            (dict(zip(layout.series_dimensions, key, strict=True)) for key in layout.series),
            key=lambda wanted: sum(codes.get(d) != code for d, code in wanted.items()),
        )
        differences.update(
            _difference(match, row, name, codes.get(name, ""), code if compare else "")
            for name, code in nearest.items()
            if codes.get(name) != code and (compare or name != "FREQUENCY")
        )
    lines = [text for text, _ in differences.most_common(_LINES)]
    if len(differences) > _LINES:
        lines.append("and more")
    if compare and not bilateral:
        lines.append("its counterparties are totals: it has no bilateral claims")
    return "\n".join(f"  {line}" for line in lines)


def _difference(match: Match, row: list[str], dimension: str, code: str, wanted: str) -> str:
    at = match.positions.get(dimension)
    cell = "" if at is None else " ".join(row[at].split())
    heading = dimension if at is None else match.columns.names[at].removesuffix("_ID")
    if " " in code_of(cell) or re.fullmatch("[A-Z][a-z-]{3,}", cell):
        labels = {code: label for label, code in match.layout.labels.get(dimension, {}).items()}
        found, wanted = repr(cell[:110]), wanted and repr(labels.get(wanted, wanted))
    else:
        label = _label(match, row, dimension, code).strip()
        found = (code[:60] or "empty") + (f" ({label[:110]})" if label else "")
    return f"{heading} is {found}" + (f", not {wanted}" if wanted else "")


def _label(match: Match, row: list[str], dimension: str, code: str) -> str:
    if label := match.source.glossary.get(f"{dimension}={code}"):
        return label
    if dimension == "INDICATOR_CODE":
        column = match.columns.find("INDICATOR_NAME", "SERIES_NAME", "INDICATOR_LABEL")
    else:
        column = match.columns.find(dimension)
    if column is None:
        return ""
    if code_of(row[column]) != code:
        return row[column]
    if ":" in row[column]:
        return row[column].partition(":")[2]
    return (
        "".join(row[column + 1 : column + 2])
        if match.layout.family == "BIS" and match.periods
        else ""
    )
