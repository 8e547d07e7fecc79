"""Which columns hold the lender, the borrower and the number."""

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from loaders.errors import Unrecognised, UserError, quoted
from loaders.files.sheet import Header, Sheet
from loaders.options import LoanOptions
from loaders.reading.columns import Columns, column_name
from loaders.reading.loans.lines import some, tidy_name
from loaders.values.unit_words import Kind, unit_within, without_unit

# Each in order of preference.
LENDER = ("LENDER", "CREDITOR", "LENDING", "HOLDER", "INVESTOR", "FROM")
BORROWER = ("BORROWER", "DEBTOR", "BORROWING", "OBLIGOR", "ISSUER", "TO", "COUNTERPARTY")
_QUALIFIERS = (
    *("", "CODE", "ID", "LEI", "NAME", "BANK", "BANKID", "BANKNAME", "INSTITUTION", "NODE"),
    *("ISO", "ISO2", "ISO3", "COUNTRYCODE", "COUNTRY"),
)
# These count only as a pair: alone, `source` says where the data came from.
EDGE_ENDS = (("SOURCE", "TARGET"), ("SOURCE", "DESTINATION"), ("SRC", "DST"))


class Value(NamedTuple):
    """How a column of numbers may be headed."""

    what: str
    option: str
    exact: tuple[str, ...]
    """Names that settle it, in order of preference."""
    words: str
    """A pattern for the heading without its unit and spaces. Only one column may match it."""
    kinds: tuple[Kind, ...] = ("money",)


AMOUNT = Value(
    "amount",
    "--amount",
    ("AMOUNT", "AMOUNT_USD_MN", "VALUE", "EXPOSURE"),
    "(total|gross|net|interbank)?(amount|amt|value|exposure|loan|weight|claim|balance|outstanding|"
    "principal|volume|notional|lent|owed)"
    "(s|amount|value|balance|outstanding|owed|lent)*",
)
CAPITAL = Value(
    "capital",
    "--capital-column",
    ("CAPITAL", "TIER1", "TIER1_USD_MN"),
    "(total|bank|lender)?(capital|equity|tier1|cet1|ownfunds)+",
)
PROBABILITY = Value(
    "probability",
    "--probability-column",
    ("PROBABILITY", "DEFAULT_PROBABILITY", "PD"),
    "(default|crisis)?(probability|prob|pd)(default)?",
    ("fraction", "per cent"),
)


def named_column(header: Header, name: str) -> int | None:
    """The column that an option names: as it is written, or else apart from case and spacing."""
    cells = header.cells[: header.width]
    for form in (tidy_name, lambda text: tidy_name(text).casefold(), column_name):
        found = [index for index, cell in enumerate(cells) if form(cell) == form(name) != ""]
        if len(found) > 1 and form is not column_name:
            raise UserError(f"it has two columns named {quoted(name)}.", "Rename one of them.")
        if len(found) == 1 and (form is not column_name or name.isascii()):
            return found[0]
    return None


def value_column(columns: Columns, value: Value, named: str | None) -> int | None:
    if named is not None:
        return named_column(columns.header, named)
    if columns.has(*value.exact):
        return columns.find(*value.exact)
    found = [
        index
        for index, cell in enumerate(columns.header.cells)
        if re.fullmatch(value.words, "".join(without_unit(cell)))
        and ((unit := unit_within(cell)) is None or unit.kind in value.kinds)
    ]
    return found[0] if len(found) == 1 else None


def role_columns(
    columns: Columns, words: Sequence[str], taken: Collection[int | None] = ()
) -> dict[str, int]:
    """The columns of the first word that the header has, by qualifier: ID for `lender_id`."""
    joined = {name.replace("_", ""): name for name in columns.names}
    for word in words:
        found = {
            qualifier: index
            for qualifier in _QUALIFIERS
            for form in (word + qualifier, qualifier + word)
            if form in joined
            and (index := columns.find(joined[form])) is not None
            and index not in taken
        }
        if found:
            return found
    return {}


def loan_columns(header: Header, choice: LoanOptions) -> tuple[int, int, int] | None:
    """The lender's, the borrower's and the amount's."""
    columns = Columns(header)
    if (amount := value_column(columns, AMOUNT, choice.amount)) is None:
        return None
    named = {n: named_column(header, n) for n in (choice.lender, choice.borrower) if n is not None}

    def candidates(name: str | None, words: Sequence[str]) -> dict[str, int]:
        if name is None:
            return role_columns(columns, words, named.values())
        return {} if (index := named[name]) is None else {"named": index}

    for lending, borrowing in ((LENDER, BORROWER), *(([one], [two]) for one, two in EDGE_ENDS)):
        lenders = candidates(choice.lender, lending)
        borrowers = candidates(choice.borrower, borrowing)
        # One bank must have one name on both sides, so an id goes with an id.
        pairs = [(lenders[q], borrowers[q]) for q in lenders if q in borrowers]
        if len(lenders) == len(borrowers) == 1:
            pairs = list(zip(lenders.values(), borrowers.values(), strict=True))
        if pairs:
            if len({*pairs[0], amount}) < 3:
                raise UserError(
                    "one column cannot be two of lender, borrower and amount.",
                    "Name three different columns with --lender, --borrower and --amount.",
                )
            return *pairs[0], amount
    return None


def note_columns(header: Header, roles: dict[str, int]) -> list[str]:
    """Say how the columns were understood, unless their headings are those very words."""
    if all(column_name(header.cells[index]) == role.upper() for role, index in roles.items()):
        return []
    parts = [(quoted(header.cells[index].strip()), role) for role, index in roles.items()]
    first = "The column {} was taken as the {}".format(*parts[0])
    return [", ".join([first, *(f"{name} as the {role}" for name, role in parts[1:])]) + "."]


def no_header(sheet: Sheet, wanted: str, named: dict[str, str | None], remedy: str) -> UserError:
    """The refusal of a sheet whose columns are not known. `named` is each option's column."""
    header = max(sheet.headers(), key=lambda h: sum(map(bool, h.cells)), default=None)
    limit = sheet.limit_in_the_way()
    if header is None or not header.width:
        return Unrecognised(
            f"it has no header with {wanted}.{limit}", "Name the columns in its first row."
        )
    found = f"Its columns are {some(map(str.strip, header.cells[: header.width]), 20)}.{limit}"
    for option, name in named.items():
        if name is not None and named_column(header, name) is None:
            return Unrecognised(f"it has no column {quoted(name)} for {option}. {found}", remedy)
    return Unrecognised(f"it has no header with {wanted}. {found}", remedy)
