"""Read a matrix of loans. Real ones run both ways, so the file or the user must say which."""

import re
from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

from loaders.errors import NotWanted, UserError, quoted
from loaders.files.sheet import DOWNLOAD_AGAIN, Header, Row, Sheet, first_filled, is_blank
from loaders.files.workbook import UNCALCULATED
from loaders.options import MatrixRows
from loaders.reading.loans.headings import BORROWER, EDGE_ENDS, LENDER
from loaders.reading.loans.lines import (
    Line,
    Listing,
    agreed_unit,
    check_calculated,
    check_size,
    identity,
    some,
    tidy_name,
)
from loaders.reading.loans.measures import is_measure
from loaders.reading.non_data_rows import left_out, totalled, units_of_row
from loaders.values.areas import comparable
from loaders.values.numbers import MISSING
from loaders.values.unit_words import Unit, unit_within, without_unit

_NUMBER = re.compile(r"\s*[-−+($]*\d[\d.,'’\s]*([eE][-+]?\d+)?\)?\s*|\s*-?[.,]\d+\s*")
_ZERO = re.compile(r"0+([.,]0*)?([eE][-+]?0+)?")
_EMPTY = {*MISSING, "-", "–", "—", "--", ".", "..", "X"}
_MOST_STRANGERS = 5
_ROLES = {
    **dict.fromkeys((*LENDER, *(one for one, _ in EDGE_ENDS)), MatrixRows.lenders),
    **dict.fromkeys((*BORROWER, *(other for _, other in EDGE_ENDS)), MatrixRows.borrowers),
}


class _Matrix(NamedTuple):
    rows: list[Row]
    """The numbers alone."""
    row_names: list[str]
    column_names: list[str]
    corner: str = ""
    notes: Sequence[str] = ()
    strangers: Sequence[str] = ()
    """The few names on one edge that keep it from being square."""


class _Edge(NamedTuple):
    """The names down a matrix's side or along its top."""

    names: list[str]
    is_kept: list[bool]
    """For each place on the edge, whether its name is among `names`."""
    measures: list[str]
    """The others, such as `Capital`, which describe the members."""


def read_matrix(sheet: Sheet, stated: MatrixRows | None) -> Listing | None:
    """The sheet's matrix as lines, or None if it holds none."""
    if (header := _top_row(sheet)) is None:
        return None
    check_calculated(header.line, header.cells)
    rows = [(header.line, [cell.strip() for cell in header.cells])]
    units: dict[int, list[Unit | None]] = {}
    loans = 0
    for number, cells in sheet.body_rows(header, {}):
        check_calculated(number, cells)
        if is_blank(cells):
            continue
        if len(rows) == 1 and (stated_units := units_of_row(cells[:1], cells[1:])):
            units[number] = stated_units
        else:
            tidied = ["0" if c == "0" or _ZERO.fullmatch(c) else c.strip() for c in cells]
            rows.append((number, tidied))
            # The exact count comes later, once names and totals are told from loans.
            loans += sum(cell != "0" and cell[:1].isdigit() for cell in tidied[1:-1])
            check_size(max(loans, len(rows)))
    if not rows[1:]:
        return None
    _check_not_cut(rows, sheet.unfinished_line)
    header, rows = _without_margin(header, rows)
    matrix = _labelled(rows, header, stated) or _unlabelled(rows, stated)
    if matrix is None:
        return None
    direction = _direction(matrix, stated)
    other = "borrowers" if direction is MatrixRows.lenders else "lenders"
    notes = [f"It is read as a matrix whose rows are {direction} and columns {other}."]
    listing = Listing(header, [], [*notes, *matrix.notes], is_matrix=True)
    listing.unit, listing.strangers = unit_within(matrix.corner), list(matrix.strangers)
    for number, row_units in units.items():
        for unit in row_units:
            listing.unit = agreed_unit(listing.unit, unit, number)
    listing.notes += left_out("units", list(units))
    _fill(listing, matrix, direction)
    return listing


def _check_not_cut(rows: list[Row], unfinished_line: int | None) -> None:
    """Cut within its name, a member's row would pass for a note, and after it for an empty row."""
    (_, top), *_, (number, last) = rows
    is_short = number == unfinished_line and all(len(last) < len(cells) for _, cells in rows[:-1])
    if is_short and any(name.startswith(last[0]) for name in top[1:]):
        raise UserError(
            f"row {number} has {len(last)} cells, and the matrix's top row {len(top)}: "
            "the file is truncated or damaged.",
            DOWNLOAD_AGAIN,
        )


def _without_margin(header: Header, rows: list[Row]) -> tuple[Header, list[Row]]:
    """Empty columns before the names. Before numbers, one may be a member's with no loans."""
    # A line of text alone is a note, and may stand anywhere.
    table = [cells for _, cells in rows if any(cells[first_filled(cells) + 1 :])]
    margin = min(map(first_filled, table), default=0)
    if not (margin and any(_is_words(cells[margin]) for cells in table[1:])):
        return header, rows
    moved = [(number, cells[min(first_filled(cells), margin) :]) for number, cells in rows]
    return Header(header.line, header.cells[margin:], [], header.delimiter), moved


def _top_row(sheet: Sheet) -> Header | None:
    """The first row of its width, if a block of numbers lies under it."""
    widest: dict[str | None, int] = {}
    for header in sheet.headers():
        if header.width > widest.get(header.delimiter, 1):
            widest[header.delimiter] = header.width
            rows = [row for row in header.preview[:20] if not units_of_row(row[:1], row[1:])]
            cells = [cell for row in rows for cell in row[1:] if cell.strip().upper() not in _EMPTY]
            numbers = sum(bool(_NUMBER.fullmatch(cell)) or cell == UNCALCULATED for cell in cells)
            fits = rows and is_blank(rows[0][len(header.cells) + 1 :])
            if fits and numbers > 0.7 * len(cells) and any(map(_NUMBER.fullmatch, rows[0])):
                return header
            if fits and numbers == len(cells) > 0:
                return header
    return None


def _is_words(cell: str) -> bool:
    return not _NUMBER.fullmatch(cell) and cell.upper() not in _EMPTY


def _width(cells: Sequence[str]) -> int:
    return max((index + 1 for index, cell in enumerate(cells) if cell), default=0)


def _labelled(rows: list[Row], header: Header, stated: MatrixRows | None) -> _Matrix | None:
    """A matrix with names along the top and down the side."""
    (_, top), *below = rows
    top = top[: header.width]
    if top[0] and max(_width(cells) for _, cells in below) == len(top) + 1:
        top = ["", *top]  # R's write.table leaves out the corner.
    corner = top[0]
    # A line of text alone is a note, or a member that has no loans.
    body = [(number, cells) for number, cells in below if any(cells[1:])]

    side, head = [_label(cells[0]) for _, cells in body], [_label(cell) for cell in top[1:]]
    down, across = _edge(side, head), _edge(head, side)
    body = list(compress(body, down.is_kept))
    if len(down.names) == len(across.names) and all(map(_is_respelt, down.names, across.names)):
        across = across._replace(names=down.names)
    if not _edges_are_names(corner, down.names, across.names, body, stated):
        return None

    _check_names("row", down.names)
    _check_names("column", across.names)
    _check_widths(body, len(top), is_delimited=bool(header.delimiter))
    with_row = {identity(_label(cells[0])) for _, cells in below}
    return _Matrix(
        [(number, list(compress(cells[1:], across.is_kept))) for number, cells in body],
        down.names,
        across.names,
        corner,
        _note_edges(down, across, with_row),
        _strangers(down.names, across.names, with_row),
    )


def _edge(names: list[str], other_edge: list[str]) -> _Edge:
    others = set(map(comparable, other_edge))
    is_kept = [comparable(name) in others or not is_measure(name) for name in names]
    measures = [name for name, kept in zip(names, is_kept, strict=True) if not kept]
    return _Edge(list(compress(names, is_kept)), is_kept, measures)


def _members(names: list[str]) -> set[str]:
    return {identity(name) for name in names if totalled(name) is None}


def _edges_are_names(
    corner: str, down: list[str], across: list[str], body: list[Row], stated: MatrixRows | None
) -> bool:
    """Whether the first row and column name members, and are not amounts or a list's headings."""
    rows, columns = _members(down), _members(across)
    roles = _corner_roles(corner)
    if not roles and all(_NUMBER.fullmatch(name) for name in rows | columns if name):
        return _numbers_are_labels(corner, down, across, body)
    if _NUMBER.fullmatch(corner) or not rows or not columns:
        return False
    mostly_on_both_edges = 2 * len(rows & columns) >= min(len(rows), len(columns))
    if mostly_on_both_edges or len(roles) == 2:
        return True
    # Lenders and borrowers that differ make a matrix only if the user says so.
    return bool(stated) and not any(all(map(_NUMBER.fullmatch, edge)) for edge in (down, across))


def _check_widths(body: list[Row], width: int, *, is_delimited: bool) -> None:
    for number, cells in body:
        if _width(cells) > width or (is_delimited and len(cells) < width):
            raise UserError(
                f"row {number} has {len(cells)} cells, and the matrix's top row {width}.",
                DOWNLOAD_AGAIN,
            )


def _note_edges(down: _Edge, across: _Edge, with_row: set[str]) -> list[str]:
    notes = []
    rowless = _members(across.names) - with_row
    if alone := [name for name in across.names if identity(name) in rowless]:
        notes.append(f"These have a column but no row, and count as members: {some(alone)}.")
    if measures := down.measures + across.measures:
        notes.append(f"Left out, as they describe the members and are none: {some(measures)}.")
    return notes


def _strangers(down: list[str], across: list[str], with_row: set[str]) -> list[str]:
    """The names that stand on one edge only, if the matrix is square but for these few."""
    rows, columns = _members(down), _members(across)
    unpaired = (rows - columns) | (columns - with_row)
    if len(unpaired) > min(_MOST_STRANGERS, len(rows & columns)):
        return []
    return [name for name in down + across if identity(name) in unpaired]


def _check_names(side: str, names: list[str]) -> None:
    seen = set()
    for place, name in enumerate(names, 1):
        if not name or identity(name) in seen:
            fault = f"{quoted(name)} stands twice" if name else f"number {place} is empty"
            raise UserError(
                f"it looks like a matrix, but among the names of its {side}s {fault}.",
                f"Give each {side} its own name. One file holds one period's matrix.",
            )
        seen.add(identity(name))


def _label(cell: str) -> str:
    name = tidy_name(cell)
    return identity(name) if _NUMBER.fullmatch(name) else name


def _is_respelt(row_name: str, column_name: str) -> bool:
    """R heads the columns of `1` and `Bank A` as `X1` or `V1`, and `Bank.A`."""
    return comparable(column_name) in (f"{x}{comparable(row_name)}" for x in ("", "x", "v"))


def _numbers_are_labels(corner: str, down: list[str], across: list[str], body: list[Row]) -> bool:
    """Whether the first row and column number the members, or are loans themselves."""
    down, across = ([name for name in names if totalled(name) is None] for names in (down, across))
    if not all(name.isdecimal() for name in (*down, *across)) or len(set(across)) < len(across):
        return False
    if corner.upper() not in _EMPTY and not _NUMBER.fullmatch(corner):
        return bool(set(down) & set(across))
    is_run = list(map(int, across)) in ([*range(len(across))], [*range(1, len(across) + 1)])
    inner = [cells[1:] for _, cells in body]
    if _NUMBER.fullmatch(corner):
        is_doubtful, are_labels = down == across and is_run and len(down) > 1, False
    else:
        # A symmetric matrix with an empty diagonal also repeats its first row down its side.
        has_diagonal = any(row[i : i + 1] not in ([], [corner]) for i, row in enumerate(inner))
        is_symmetric = inner == [list(column) for column in zip(*inner, strict=False)]
        is_doubtful = down == across and is_symmetric and not (has_diagonal or is_run)
        are_labels = down == across or (has_diagonal and bool(set(down) & set(across)))
    if is_doubtful:
        raise UserError(
            "it looks like a matrix, but its first row and column may be names or amounts.",
            "Give it a row and a column of names, with lender\\borrower or borrower\\lender in "
            "the corner.",
        )
    return are_labels


def _unlabelled(rows: list[Row], stated: MatrixRows | None) -> _Matrix | None:
    """A square of numbers, with names along one edge or none."""
    size, width = len(rows), max(_width(cells) for _, cells in rows)
    longest = max(len(cells) for _, cells in rows)
    top = rows[0][1]
    has_words = list(map(_is_words, top))
    if size == width + 1 and all(has_words[:width]) and stated:
        _check_names("column", [_label(cell) for cell in top[:width]])
    if size == width + 1 and _are_names([_label(cell) for cell in top[:width]]):
        names, rows = [_label(cell) for cell in top[:width]], rows[1:]
    elif size == width - 1 and has_words[0] and not any(has_words[1:]):
        names, rows = [_label(c[0]) for _, c in rows], [(n, c[1:]) for n, c in rows]
    elif width <= size <= max(longest, width + 1) and not any(has_words):
        names = []
    else:
        return None
    diagonal = [cells[i] if i < len(cells) else "" for i, (_, cells) in enumerate(rows)]
    if not stated and not all(_ZERO.fullmatch(c) or c.upper() in _EMPTY for c in diagonal):
        return None
    is_ragged = len({len(cells) for _, cells in rows}) > 1
    if any(diagonal) and (is_ragged or not all(diagonal)):
        return None
    notes = [] if names else [f"It has no names, so its members are numbered 1 to {size:,}."]
    names = names or [str(number) for number in range(1, size + 1)]
    return _Matrix(rows, names, names, notes=notes)


def _are_names(top: list[str]) -> bool:
    """A top row of amounts starts with the diagonal's 0, so names that do must count up."""
    numbers = [name for name in top if _NUMBER.fullmatch(name)]
    if not all(top) or len(set(top)) < len(top) or not all(map(str.isdecimal, numbers)):
        return False
    return top[0] != "0" or top == [str(number) for number in range(len(top))]


def _corner_roles(corner: str) -> list[MatrixRows]:
    """What `lender\\borrower` or `debtor` calls the rows and then the columns."""
    words = [word.upper().removesuffix("S") for word in without_unit(corner)]
    roles = list(dict.fromkeys(_ROLES[word] for word in words if word in _ROLES))
    others = {word for word in words if word not in _ROLES} - {"ID", "NAME", "CODE", "BANK"}
    # More words or an arrow may turn it round, as in "owed to" or "lender → \ borrower ↓".
    is_turned = re.search(r"→.*↓" if roles[1:] else r"(?i)[→>]|^\W*(to|from|[\\/])", corner)
    return [] if others or is_turned else roles


def _direction(matrix: _Matrix, stated: MatrixRows | None) -> MatrixRows:
    own = next(iter(_corner_roles(matrix.corner)), None)
    if direction := stated or own:
        return direction
    raise NotWanted(
        f"it is a matrix of {len(matrix.row_names):,} rows and {len(matrix.column_names):,} "
        "columns, and nothing in it says whether its rows lend or borrow.",
        "Add --matrix-rows lenders if each row lends to the columns, or --matrix-rows borrowers "
        "if it owes them.",
    )


def _fill(listing: Listing, matrix: _Matrix, direction: MatrixRows) -> None:
    if _corner_roles(matrix.corner)[:1] not in ([], [direction]):
        listing.notes.append(f"--matrix-rows overrides its corner, {quoted(matrix.corner)}.")
    empty = 0
    step = 1 if direction is MatrixRows.lenders else -1
    for (number, cells), name in zip(matrix.rows, matrix.row_names, strict=True):
        cells = cells + [""] * (len(matrix.column_names) - len(cells))
        for other, text in zip(matrix.column_names, cells, strict=False):
            if text == "0":
                continue
            if text.upper() in _EMPTY:
                empty += identity(name) != identity(other)
            else:
                listing.lines.append(Line(number, (name, other)[::step], other, text))
        check_size(len(listing.lines))
    if empty:
        listing.notes.append(f"Cells with no number count as no loan: {empty:,}.")
