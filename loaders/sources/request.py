"""How a source is asked for."""

from dataclasses import dataclass
from typing import Literal

IDS_WORKBOOKS = tuple(
    f"/ddh-published/0038015/{name}.xlsx"
    for name in (
        *("DR0092201/A_D", "DR0092202/E_K", "DR0092203/L_M"),
        *("DR0093225/N_Q", "DR0092204/R_U", "DR0092205/V_Z"),
    )
)
"""All of International Debt Statistics, by the debtors' initials."""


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
    follows: str = ""
    """With `by creditor`, an indicator of stocks: `flow` is wanted for the year after each."""
    needs: tuple[str, ...] = ()
    """Other sources of the publisher that are fetched with it, named as on the command line."""
    amounts: tuple[str, ...] = ()
    """Its indicators that are amounts, if an answer might hold only its ratios."""
    bulk: tuple[str, ...] = ()
    """The paths of the publisher's bulk files, which serve if the API keeps failing."""
