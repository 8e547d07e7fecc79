"""The command line, the report and the network kernel of the findep warehouse."""

from typing import TYPE_CHECKING

from loaders.errors import UserError

if TYPE_CHECKING:
    from os import PathLike

    from findep.frames import Warehouse

__all__ = ["UserError", "connect"]


def connect(path: "str | PathLike[str] | None" = None) -> "Warehouse":
    """The warehouse at `path`, or else the one that the commands use."""
    from findep.frames import Warehouse  # It imports pandas, which no command should wait for.

    return Warehouse(path)
