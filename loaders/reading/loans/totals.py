"""Tell total rows from loans. Total is also a company's name, so the arithmetic must agree."""

from collections import defaultdict
from collections.abc import Mapping
from decimal import Decimal

from loaders.errors import UserError, quoted
from loaders.options import TotalRows
from loaders.reading.loans.lines import Line, empty_name, identity
from loaders.reading.non_data_rows import is_total, left_out, totalled
from loaders.values.areas import comparable

_MOST_ROUNDING = Decimal("0.02")

Amounts = Mapping[str, Decimal | None]


def without_totals(
    lines: list[Line], amounts: Amounts, choice: TotalRows, is_matrix: bool
) -> tuple[list[Line], list[str]]:
    """The loans, each with both its names, and notes on the rest."""
    names = {name for line in lines for name in line.names}
    suspects = {name for name in names if not name or totalled(name) is not None}
    if not suspects:
        return lines, []
    marked = {
        index: line
        for index, line in enumerate(lines)
        if not suspects.isdisjoint(line.names) and _may_be_total(line, choice)
    }
    # A word such as All or Sum is a name, unless each of its rows adds up.
    parts = _count_parts(lines, marked, amounts)
    for word in suspects - {""}:
        if totalled(word) == "" and not is_total(word):
            rows = [i for i, line in marked.items() if word in line.names and all(line.names)]
            if not all(parts[i] for i in rows) or all(parts[i] < 2 for i in rows):
                marked = {i: line for i, line in marked.items() if i not in rows or _says_so(line)}
    parts = _count_parts(lines, marked, amounts)

    notes = []
    for index, line in marked.items():
        is_labelled = any(totalled(cell) is not None for cell in (*line.names, *line.cells))
        if parts[index] < (1 if is_labelled else 2):
            notes += _unequal(line, amounts[line.text], choice)
    if is_matrix:
        summary = [f"Cells of totals are left out: {len(marked):,}."] if marked else []
    else:
        summary = left_out("total", [line.number for line in marked.values()])
    return [line for index, line in enumerate(lines) if index not in marked], summary + notes[:5]


def _may_be_total(line: Line, choice: TotalRows) -> bool:
    if not all(line.names):
        return True
    is_word = any(totalled(name) == "" for name in line.names)
    return choice is not TotalRows.keep and (is_word or _says_so(line))


def _says_so(line: Line) -> bool:
    """`Total`, or `Total Alder` beside `Alder`."""
    return any(
        is_total(name) or (bool(other) and totalled(name) == comparable(other))
        for name, other in (line.names, line.names[::-1])
    )


def _unequal(line: Line, amount: Decimal | None, choice: TotalRows) -> list[str]:
    """Refuse a row that does not add up and may be a loan, or warn of one that cannot be."""
    if not _says_so(line) and not any(totalled(cell) == "" for cell in line.cells):
        raise empty_name(line)
    if amount is None:
        return []
    members = [name for name in line.names if name and not is_total(name)]
    if not members or not all(line.names) or choice is TotalRows.leave_out:
        return [f"The total in row {line.number}, {amount}, is not the sum of its loans."]
    raise UserError(
        f"row {line.number} ({', '.join(map(quoted, line.names))}) looks like a total, but "
        f"{amount} is not the sum of the other loans.",
        "Correct it, or add --total-rows leave-out. If that is a member's name, add "
        "--total-rows keep.",
    )


def _count_parts(lines: list[Line], marked: dict[int, Line], amounts: Amounts) -> dict[int, int]:
    """For each marked line, how many loans add up to it; 0 if it is no sum."""
    groups: dict[tuple[int | None, str], list[Decimal]] = defaultdict(list)
    blocks: dict[int, list[Decimal]] = {}
    block: list[Decimal] = []
    for index, line in enumerate(lines):
        if index in marked:
            blocks[index], block = block, []
        elif (amount := amounts[line.text]) is not None:
            block.append(amount)
            groups[None, ""].append(amount)
            for side, name in enumerate(line.names):
                groups[side, identity(name)].append(amount)
    members = {comparable(name): name for _, name in groups}

    parts = {}
    for index, line in marked.items():
        own = [(side, identity(name)) for side, name in enumerate(line.names) if name]
        candidates = [groups[key] for key in own if groups.get(key)]
        if not candidates:
            named = [members.get(totalled(name) or "", "") for name in line.names]
            candidates = [groups[side, name] for name in named for side in (0, 1)]
            candidates.append(groups[None, ""])
        total = amounts[line.text]
        sums = [group for group in (*candidates, blocks[index]) if _adds_up(group, total)]
        parts[index] = max((len(group) or 1 for group in sums), default=0)
    return parts


def _adds_up(parts: list[Decimal], total: Decimal | None) -> bool:
    """Equal but for the rounding of each figure to the digits that it shows."""
    if total is None:
        return False
    steps = sum(Decimal(1).scaleb(int(x.as_tuple().exponent)) for x in (*parts, total))
    slack = max(min(Decimal(steps) / 2, _MOST_ROUNDING * abs(total)), abs(total) / 10**9)
    return abs(sum(parts) - total) <= slack
