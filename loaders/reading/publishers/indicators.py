"""The codes and labels of the wanted indicators. Unlike most headings, they are no one else's."""

import re
from collections.abc import Iterable

from loaders.reading.columns import Columns, code_of, label_of
from loaders.reading.publishers.roles import SERIES, role_of
from loaders.sources import published_sources

WORLD_BANK_CODE = re.compile(r"[A-Z]{2,4}(\.[A-Z0-9]+){2,}|WB_\w+")

_DIMENSIONS = ("INDICATOR", "INDICATOR_CODE")
_OWNERS = {
    label_of(spelling): source.name
    for source in published_sources()
    for layout in source.layouts
    for at, dimension in enumerate(layout.series_dimensions)
    if dimension in _DIMENSIONS
    for spelling in [*(key[at] for key in layout.items), *layout.labels.get(dimension, {})]
}


def owners_of(cells: Iterable[str]) -> set[str]:
    """The sources whose indicators stand in these cells."""
    spellings = {label_of(text) for cell in set(cells) for text in (cell, code_of(cell))}
    return {_OWNERS[spelling] for spelling in spellings & _OWNERS.keys()}


def owners_of_rows(columns: Columns) -> set[str]:
    """The sources whose indicators stand in a table's top rows."""
    places = [
        at
        for at, name in enumerate(columns.names)
        if name.startswith(("INDICATOR", "SERIES")) or role_of(name) == SERIES
    ]
    return owners_of(row[at] for at in places for row in columns.header.preview)
