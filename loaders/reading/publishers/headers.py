"""Recognise a publisher's dataset and layout from a header."""

import re
from dataclasses import replace

from loaders.errors import NotWanted, Unrecognised, UserError
from loaders.files.sheet import Header
from loaders.reading.columns import DATASET_COLUMNS, Columns, filled, joined
from loaders.reading.publishers import roles
from loaders.reading.publishers.indicators import WORLD_BANK_CODE, owners_of, owners_of_rows
from loaders.reading.publishers.match import Match
from loaders.sources import published_sources
from loaders.sources.declaration import Layout, Published
from loaders.values.periods import parse_heading

LAYOUTS = sorted(
    ((source, layout) for source in published_sources() for layout in source.layouts),
    key=lambda pair: -len(pair[1].dimensions),
)
"""The widest first."""

RENAME = "If it stands there under another heading, rename it."

_KEY_COLUMNS = ("SERIES_CODE", "KEY")
_AREA_IN_HEADING = re.compile(r"\[\w{3}\]")
_FIGURE = re.compile(r"[-+\d., ]+([eE]\S*)?")


def match_publishers(header: Header) -> list[Match]:
    """The widest layout that this header belongs to, once for each source that shares it.

    The source that is likely to have most of the rows comes first.
    """
    if (first := match_publisher(header)) is None:
        return []
    kind = first.layout.family, first.layout.dimensions
    matches = [first] + [
        replace(first, source=source, layout=layout)
        for source, layout in LAYOUTS
        if (layout.family, layout.dimensions) == kind
        and source is not first.source
        and not first.is_named
    ]
    owners = owners_of_rows(first.columns) if matches[1:] else set()
    return sorted(matches, key=lambda m: (m.source.name not in owners, not m.layout.counterpart))


def match_publisher(header: Header) -> Match | None:
    columns = Columns(header)
    dataset = columns.first_value(*DATASET_COLUMNS)
    flows = set(re.split(r"\W+", re.sub(r"_\d{4}_[A-Z]+_VINTAGE\b", "", dataset.upper())))
    named = [source for source in published_sources() if flows.intersection(source.flows)]
    is_sdmx = columns.has("TIME_PERIOD", "SERIES_CODE", "OBS_VALUE")
    if is_sdmx and not named and re.match(r"(?i)(BIS|IMF)\b", dataset):
        raise NotWanted(f"it holds another dataset, {dataset}.", what_findep_reads())

    owners = set() if named else owners_of_rows(columns)
    for source, layout in LAYOUTS:
        if layout.caption or (named and source not in named):
            continue
        if not all(map(columns.has, layout.telling_columns)):
            continue
        if not named and source.name not in owners and _is_borrowed(layout, columns, owners):
            continue
        match = _match(source, layout, columns)
        if match and match.is_whole:
            return replace(match, is_named=bool(named))
        if layout.is_free_form and any(map(_AREA_IN_HEADING.search, header.cells)):
            continue  # Its values stand under their creditors, and it has yet to be reshaped.
        # A narrower layout must not claim a file that is a wider one short of a column.
        missing = missing_columns(layout, columns)
        present = len(layout.dimensions) - len(missing)
        is_proven = (named and is_sdmx) or (match and source.name in owners)
        if is_proven or present > max(4, len(layout.dimensions) - 3):
            raise _lacking(source, layout, columns)
    if columns.has("SERIES_CODE") and columns.has("DATASET") and not header.preview:
        raise NotWanted("it has an IMF header but no rows.", what_findep_reads())
    return None


def _is_borrowed(layout: Layout, columns: Columns, owners: set[str]) -> bool:
    """Whether another dataset uses these headings, in a file that shows none of this one's series.

    The IMF's datasets carry each other's dimensions as attributes, and anyone may call a column
    `Indicator` or `Series`.
    """
    if layout.is_free_form:
        return not _has_series_of_the_bank(layout, columns)
    if layout.family.startswith("legacy") and owners:
        return not any(s.name in owners and x.family.startswith("legacy") for s, x in LAYOUTS)
    if layout.family != "IMF":
        return False
    places = (at for at, name in enumerate(columns.names) if name in layout.dimensions)
    return bool(owners) or any(_is_mostly_empty(columns, at) for at in places)


def _has_series_of_the_bank(layout: Layout, columns: Columns) -> bool:
    """Its codes show that, or else the headings that it gives its own downloads."""
    places = roles.columns_for(roles.SERIES, columns)
    top = (row[at].strip() for at in places for row in columns.header.preview)
    if any(map(WORLD_BANK_CODE.fullmatch, top)):
        return True
    if layout.family == "IDS" and not columns.has("COUNTERPART_AREA_CODE", "COUNTERPART_AREA_NAME"):
        return False
    return any(columns.names[at].endswith(("CODE", "NAME")) for at in places)


def _is_mostly_empty(columns: Columns, at: int) -> bool:
    rows = [row for row in columns.header.preview if len(filled(row[:9])) > 1]
    return 2 * sum(not row[at].strip() for row in rows) > len(rows) and not columns.has("ACTION")


def _lacking(source: Published, layout: Layout, columns: Columns) -> UserError:
    """Data short of a column is damaged. Notes under the data's headings are merely of no use."""
    lacking = lacking_columns(layout, columns) or [layout.period_column]
    cause = f"it looks like {source.title}, but lacks the column {', '.join(lacking)}"
    if has_figures(layout, columns):
        return UserError(f"{cause}.", f"{RENAME} {source.download}")
    return Unrecognised(f"{cause}, and has no figures: it may be metadata.", source.download)


def has_figures(layout: Layout, columns: Columns) -> bool:
    """Whether a column that is none of the layout's keys holds mostly numbers."""
    keys = (*layout.dimensions, layout.period_column)
    headings = {joined(name) for key in keys for name in layout.headings(key)}
    for at, name in enumerate(columns.names):
        is_key = joined(name) in headings or (layout.is_free_form and roles.role_of(name) in keys)
        if name and not is_key:
            cells = filled([row[at] for row in columns.header.preview])
            if 2 * sum(bool(_FIGURE.fullmatch(cell)) for cell in cells) > len(cells):
                return True
    return False


def lacking_columns(layout: Layout, columns: Columns) -> list[str]:
    """All that keeps a table from being in this layout."""
    lacking = [d for d in missing_columns(layout, columns) if d not in layout.defaults]
    if layout.can_be_wide and any(map(parse_heading, columns.header.cells)):
        return lacking
    ends = (layout.period_column, layout.value_column)
    return lacking + [name for name in ends if not roles.has_column(layout, columns, name)]


def shows_dataset(header: Header) -> bool:
    """Whether a table's top proves it one of these datasets, whatever else is wrong with it."""
    columns = Columns(header)
    if any(len(x.dimensions) - len(missing_columns(x, columns)) > 4 for _, x in LAYOUTS):
        return True
    if columns.has(*(x.value_column for _, x in LAYOUTS if not x.series_dimensions)):
        return True
    return bool(owners_of(cell for row in [header.cells, *header.preview] for cell in row))


def missing_columns(layout: Layout, columns: Columns) -> list[str]:
    return [
        d
        for d in layout.dimensions
        if not columns.has(f"{d}_ID") and not roles.has_column(layout, columns, d)
    ]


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

    if layout.is_free_form:
        if missing_columns(layout, columns):
            return None
        found = {d: roles.find_column(layout, columns, d) for d in layout.dimensions}
        return Match(source, layout, columns, {d: at for d, at in found.items() if at is not None})
    # The IMF's portal puts labels in the dimension columns. Codes, where it gives them too, are in
    # `.ID` columns or the key, and they outlast labels.
    if layout.family == "IMF":
        return by_name("_ID") or by_key() or by_name("_ID", "")
    return by_name("") or (by_key() if layout.family == "BIS" else None)


def what_findep_reads() -> str:
    return (
        "Download one of these instead: BIS locational (WS_LBS_D_PUB) or consolidated "
        "(WS_CBS_PUB) banking statistics; IMF portfolio positions (PIP), trade (IMTS), GDP "
        "(NGDPD), soundness indicators (FSIC) or exchange rates (ER); "
        "World Bank GDP, credit, sovereign ratings, "
        "Doing Business, external debt or International Debt Statistics; the External Wealth of "
        "Nations. For tables of your own, see `findep template`."
    )
