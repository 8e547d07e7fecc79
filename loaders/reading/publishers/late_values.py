"""Keep the rows that put something new in a column that findep does not read.

The top rows show what most such columns are. They say little of one that is nearly the same in all
of them, as where a country's totals are pasted above its debts to one creditor.
"""

from collections import defaultdict
from collections.abc import Sequence

from loaders.files.sheet import PREVIEW_ROWS
from loaders.reading.columns import joined
from loaders.reading.publishers import roles
from loaders.reading.publishers.match import Match
from loaders.reading.publishers.unknown_columns import unread_columns

_FEW_VALUES = 10


class LateValues:
    def __init__(self, matches: Sequence[Match]) -> None:
        self._matches = matches
        self.rows: dict[int, list[list[str]]] = defaultdict(list)
        """By column, the first wanted row with each value that the top rows lack."""
        self._seen: dict[int, set[str]] = {}
        columns = matches[0].columns
        for at in {at for match in matches for at in unread_columns(match)}:
            top = columns.header.preview
            is_label = roles.role_of(joined(columns.names[at])) in (roles.COUNTRY, roles.SERIES)
            if not is_label and len({row[at] for row in top}) <= _FEW_VALUES:
                self._seen[at] = {row[at] for row in top if self._is_wanted(row)}
        self.columns = set(self._seen)

    def new_in(self, row: list[str]) -> list[int]:
        new = [at for at, seen in self._seen.items() if row[at] not in seen]
        return new if new and self._is_wanted(row) else []

    def note(self, row: list[str]) -> None:
        for at in self.new_in(row):
            self._seen[at].add(row[at])
            self.rows[at].append(list(row))
            if len(self.rows[at]) == PREVIEW_ROWS:
                del self._seen[at]

    def _is_wanted(self, row: list[str]) -> bool:
        return any(match.layout.key_of(match.read_codes(row)) for match in self._matches)
