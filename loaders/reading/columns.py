"""Headings and codes, however a file spells them."""

import re
import unicodedata
from functools import lru_cache

from loaders.errors import UserError
from loaders.files.sheet import Header

DATASET_COLUMNS = ("DATASET_ID", "DATASET", "DATAFLOW", "DATAFLOW_ID", "STRUCTURE_ID")

_BARE_CODE = re.compile(r"[A-Z][A-Z0-9_.]*")


class HeadingTwice(UserError):
    """Two columns have a name that is needed."""


def heading_twice(name: str) -> HeadingTwice:
    return HeadingTwice(f"it has two columns named {name}.", "Remove one of them.")


@lru_cache(maxsize=4096)
def column_name(cell: str) -> str:
    """`FREQ:Frequency` is FREQ, `COUNTRY.ID` is COUNTRY_ID and `Sector Code` is SECTOR_CODE."""
    return "_".join(re.findall(r"[A-Z0-9]+", code_of(cell)))


def joined(name: str) -> str:
    """A column's name as it stands once Stata or the like has dropped its spaces and dots."""
    return name.replace("_", "")


@lru_cache(maxsize=4096)
def code_of(cell: str) -> str:
    """The code in a cell such as `Q`, ` q `, `Q: Quarterly` or, from a spreadsheet, `111.0`."""
    if _BARE_CODE.fullmatch(cell):
        return cell
    text = unicodedata.normalize("NFKC", cell.partition(":")[0]).strip("\ufeff\u200b")
    code = " ".join(text.upper().split())
    whole_number = re.fullmatch(r"(\d+)(?:[.,]0+(?:E\+0+)?|E\+0+)", code)
    return whole_number[1] if whole_number else code


def label_of(cell: str) -> str:
    """A label without its case, spaces and full stop. Other punctuation tells series apart."""
    return "".join(unicodedata.normalize("NFKC", cell).upper().split()).rstrip(".")


def filled(cells: list[str]) -> list[str]:
    return [" ".join(cell.split()) for cell in cells if cell.strip()]


class Columns:
    """A header's columns, by name. Names are alike if their letters and digits are."""

    def __init__(self, header: Header) -> None:
        self.header = header
        self.names = [column_name(cell) for cell in header.cells[: header.width]]
        self._joined = list(map(joined, self.names))

    @property
    def is_sdmx_csv(self) -> bool:
        return self.has("DATAFLOW", "STRUCTURE", "STRUCTURE_ID")

    def has(self, *names: str) -> bool:
        return any(joined(name) in self._joined for name in names)

    def find(self, *names: str) -> int | None:
        """The position of the first of these names that the header has."""
        for name in names:
            found = [at for at, other in enumerate(self._joined) if other == joined(name)]
            if found:
                return found[0] if len(found) == 1 else self._the_coded_one(name, found)
        return None

    def _the_coded_one(self, name: str, found: list[int]) -> int:
        """The BIS sets `CBS bank type` beside CBS_BANK_TYPE, and SDMX `Country` beside COUNTRY."""
        cells = self.header.cells
        found = [index for index in found if code_of(cells[index]) == name]
        if len(found) > 1 and self.is_sdmx_csv:
            found = [index for index in found if cells[index].strip() == name]
        if len(found) != 1:
            raise heading_twice(name)
        return found[0]

    def first_value(self, *names: str) -> str:
        column = self.find(*names)
        cells = [] if column is None else [row[column].strip() for row in self.header.preview]
        return next(filter(None, cells), "")
