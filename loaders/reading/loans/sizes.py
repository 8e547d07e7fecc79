"""The limit on the members of a network, which is checked as its loans are read."""

import re

from loaders.errors import UserError
from loaders.reading.loans.lines import Line, identity
from loaders.reading.non_data_rows import totalled

_ABOVE_ZERO = re.compile(r"[0.,]*[1-9]")


class MemberCount:
    """Refuses one member too many. A name that may be a total's does not count."""

    def __init__(self, most: float, remedy: str = "Leave out the smallest members.") -> None:
        self._most = most
        self._remedy = remedy
        self._members: set[str] = set()

    def add(self, line: Line) -> None:
        if not _ABOVE_ZERO.match(line.text):
            return
        for name in line.names:
            if name and identity(name) not in self._members and totalled(name) is None:
                self._members.add(identity(name))
        if len(self._members) > self._most:
            raise UserError(f"it has too many members; the limit is {self._most:,}.", self._remedy)
