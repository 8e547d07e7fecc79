"""Recognise a publisher's dataset and layout from a header."""

import re
from dataclasses import replace

from loaders.errors import NotWanted, UserError
from loaders.files.sheet import Header
from loaders.reading.columns import DATASET_COLUMNS, Columns
from loaders.reading.publishers.match import Match
from loaders.sources import published_sources
from loaders.sources.declaration import Layout, Published

LAYOUTS = sorted(
    ((source, layout) for source in published_sources() for layout in source.layouts),
    key=lambda pair: -len(pair[1].dimensions),
)
"""The widest first."""

_KEY_COLUMNS = ("SERIES_CODE", "KEY")


def match_publishers(header: Header) -> list[Match]:
    """The widest layout that this header belongs to, once for each source that shares it."""
    if (first := match_publisher(header)) is None:
        return []
    kind = first.layout.family, first.layout.dimensions
    return [first] + [
        replace(first, source=source, layout=layout)
        for source, layout in LAYOUTS
        if (layout.family, layout.dimensions) == kind
        and source is not first.source
        and not first.is_named
    ]


def match_publisher(header: Header) -> Match | None:
    columns = Columns(header)
    dataset = columns.first_value(*DATASET_COLUMNS)
    flows = set(re.split(r"\W+", re.sub(r"_\d{4}_[A-Z]+_VINTAGE\b", "", dataset.upper())))
    named = [source for source in published_sources() if flows.intersection(source.flows)]
    is_sdmx = columns.has("TIME_PERIOD", "SERIES_CODE", "OBS_VALUE")
    if is_sdmx and not named and re.match(r"(?i)(BIS|IMF)\b", dataset):
        raise NotWanted(f"it holds another dataset, {dataset}.", what_findep_reads())

    for source, layout in LAYOUTS:
        if layout.caption or (named and source not in named):
            continue
        if not all(map(columns.has, layout.telling_columns)):
            continue
        match = _match(source, layout, columns)
        if match and match.has_values:
            return replace(match, is_named=bool(named))
        # A narrower layout must not claim a file that is a wider one short of a column.
        missing = missing_columns(layout, columns)
        present = len(layout.dimensions) - len(missing)
        if present > max(4, len(layout.dimensions) - 3) or (named and is_sdmx):
            lacking = [d for d in missing if d not in layout.defaults] or [layout.value_column]
            raise UserError(
                f"it looks like {source.title}, but lacks the column {', '.join(lacking)}.",
                source.download,
            )
    if columns.has("SERIES_CODE") and columns.has("DATASET") and not header.preview:
        raise NotWanted("it has an IMF header but no rows.", what_findep_reads())
    return None


def missing_columns(layout: Layout, columns: Columns) -> list[str]:
    return [d for d in layout.dimensions if not columns.has(f"{d}_ID", *layout.headings(d))]


def _match(source: Published, layout: Layout, columns: Columns) -> Match | None:
    def by_name(*suffixes: str) -> Match | None:
        names = {
            dimension: [name + suffix for suffix in suffixes for name in layout.headings(dimension)]
            for dimension in layout.dimensions
        }
        optional = layout.defaults if "" in suffixes else {}
        if not all(columns.has(*names[d]) or d in optional for d in names):
            return None
        positions = {d: at for d in names if (at := columns.find(*names[d])) is not None}
        return Match(source, layout, columns, positions)

    def by_key() -> Match | None:
        parts = re.split("[.:]", columns.first_value(*_KEY_COLUMNS))
        if len(parts) == len(layout.dimensions) and columns.has(
            *DATASET_COLUMNS, *layout.dimensions
        ):
            return Match(source, layout, columns, {}, columns.find(*_KEY_COLUMNS))
        return None

    # The IMF's portal puts labels in the dimension columns. Codes, where it gives them too, are in
    # `.ID` columns or the key, and they outlast labels.
    if layout.family == "IMF":
        return by_name("_ID") or by_key() or by_name("_ID", "")
    return by_name("") or (by_key() if layout.family == "BIS" else None)


def what_findep_reads() -> str:
    return (
        "Download one of these instead: BIS locational (WS_LBS_D_PUB) or consolidated "
        "(WS_CBS_PUB) banking statistics; IMF portfolio positions (PIP), trade (IMTS) or GDP "
        "(NGDPD); World Bank GDP, credit, sovereign ratings, Doing Business, external debt or "
        "International Debt Statistics; the External Wealth of Nations. "
        "For tables of your own, see `findep template`."
    )
