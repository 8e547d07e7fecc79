"""How a source is asked for."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Api:
    """What `findep fetch` asks a publisher for: the wanted series and no others."""

    publisher: Literal["bis", "imf", "world-bank"]
    flow: str
    """The SDMX dataflow, the World Bank's indicator, or the path of a workbook."""
    keys: tuple[str, ...] = ()
    """SDMX keys. An empty position is a wildcard, and + is "or"."""
    early_key: str | None = None
    """What the record of bank claims needs of the early years. Empty if it needs everything."""
    years: tuple[int, int] | None = None
    """The years to ask for whatever the user's are, for a source that serves in every year."""
    database: str | None = None
    """The number of the World Bank's database, unless it is the default one."""
    form: Literal["series", "by creditor", "workbook"] = "series"
    """With `by creditor`, `flow` is several indicators joined by semicolons."""
