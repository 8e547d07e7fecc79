"""Decide how a file writes its numbers, from all of them together, and never by guessing."""

import re
from collections.abc import Iterable
from contextlib import closing
from decimal import Decimal

import duckdb
from duckdb import DuckDBPyConnection

from loaders.errors import UserError, quoted
from loaders.options import DecimalMark
from loaders.sql import SETTINGS, first_row, literal

MISSING = ("", "NAN", "NA", "N/A", "N.A.", "NULL", "NONE")
PUBLISHERS_MISSING = (*MISSING, "..", "...", "--", "-", "C", "#N/A", "NO DATA", "NO PRACTICE")

_MARK = r"(\d) ?[(\[]?([EPR*])[)\]]?$"
"""What a publisher prints after a figure that is estimated, provisional or revised: `3.17 e`."""

_LONGEST = 60
_FIRST_NUMBERS = 10_000
_WHOLE = r"-?\d+"
_PLAIN = rf"{_WHOLE}(\.\d+)?"
_PROVES_POINT = re.compile(r"\d+\.(\d\d?|\d{4,})", re.ASCII)


def _pattern(decimal: str, grouping: str) -> str:
    whole = rf"(\d+|[1-9]\d{{0,2}}([{grouping} ']\d{{3}})+)"
    return rf"[+-]?({whole}([{decimal}]\d*)?|[{decimal}]\d+)(E[+-]?\d+)?"


_PATTERNS = {DecimalMark.point: _pattern(".", ","), DecimalMark.comma: _pattern(",", ".")}

# Spaces of every width, typographic signs, accounting brackets and a dollar sign.
_TIDIED = r"""
    regexp_replace(
        regexp_replace(
            trim(translate(upper(regexp_replace(text, '[\s\pZ]+', ' ', 'g')), '−’', '-''')),
            '^\((.*)\)$', '-\1'),
        '^(-?)(US)?\$ ?', '\1')
"""


def read_numbers(
    con: DuckDBPyConnection,
    stated: DecimalMark | None,
    usual: DecimalMark | None,
    missing: tuple[str, ...],
    *,
    may_be_marked: bool = False,
    remedy: str = "Correct the cell, or leave it empty if the value is unknown.",
) -> None:
    """Define the view `numbers`: `observations` with each text as plain digits and as a value.

    `usual` settles a file in which every mark could be either, if that mark is all it shows.
    """
    tidied, letter = _TIDIED, "null"
    if may_be_marked:
        tidied = f"regexp_replace({_TIDIED}, '{_MARK}', '\\1')"
        letter = f"if(text = clean, null, nullif(regexp_extract({_TIDIED}, '{_MARK}', 2), ''))"
    con.execute(f"""
        create or replace temp view tidied as
        with cleaned as (
            select *, case when text = '' or regexp_full_match(text, '{_PLAIN}') then text
                else {tidied} end as clean
            from observations
        )
        select *, is_rate and clean like '_%\\%' escape '\\' as is_percentage,
            {letter}::varchar as mark,
            case when clean in ({", ".join(map(literal, missing))}) then null
                when is_percentage then trim(clean[:-2]) else clean end as written
        from cleaned
    """)
    mark = _decimal_mark(con, stated, usual, remedy)
    grouping, decimal = (",", ".") if mark is DecimalMark.point else (".", ",")
    con.execute(f"""
        create or replace temp view numbers as
        with plain as (
            select *, replace(replace(replace(replace(
                written, '{grouping}', ''), ' ', ''), '''', ''), '{decimal}', '.') as digits
            from tidied
        )
        select *, if(is_percentage, coalesce(try_cast(digits || 'e-2' as double),
            digits::double / 100), digits::double) as value
        from plain
    """)


def exact_numbers(
    cells: Iterable[tuple[int, str, str]],
    stated: DecimalMark | None,
    usual: DecimalMark | None,
    is_rate: bool = False,
) -> dict[str, Decimal | None]:
    """The value of each text in cells of a row number, a heading and a text, without rounding."""
    values: dict[str, Decimal | None] = {}
    marked: list[tuple[int, str, str]] = []
    certain = re.compile(_WHOLE, re.ASCII)
    for cell in cells:
        if (text := cell[2]) in values:
            continue
        if len(text) <= _LONGEST and certain.fullmatch(text):
            values[text] = Decimal(text)
            continue
        values[text] = None
        marked.append(cell)
        if _PROVES_POINT.fullmatch(text):  # From here on the mark is a point, or the file refused.
            certain = re.compile(_PLAIN, re.ASCII)
    if not marked:
        return values

    lines, headings, texts = (
        literal("\x1f".join(str(part).replace("\x1f", "?") for part in column))
        for column in zip(*marked, strict=True)
    )
    with closing(duckdb.connect(config=SETTINGS)) as con:
        con.execute(f"""
            create table observations as
            select unnest(range({len(marked)})) as position, {is_rate} as is_rate,
                unnest(split({lines}, chr(31)))::bigint as line,
                unnest(split({headings}, chr(31))) as heading,
                unnest(split({texts}, chr(31))) as text
        """)
        read_numbers(con, stated, usual, MISSING, remedy="Write it as a number.")
        read = con.execute("select position, digits, is_percentage from numbers").fetchall()
    for position, digits, is_percentage in read:
        if digits is not None:
            values[marked[position][2]] = (
                Decimal(digits) / 100 if is_percentage else Decimal(digits)
            )
    return values


def _decimal_mark(
    con: DuckDBPyConnection, stated: DecimalMark | None, usual: DecimalMark | None, remedy: str
) -> DecimalMark:
    tests = {
        "neither": "not (point or comma) or (contains(written, 'E') and"
        " regexp_matches(written, 'E[+]?0*([3-9]\\d|\\d{3,})$'))"
        f" or length(written) > {_LONGEST}",
        "point": "point and not comma",
        "comma": "comma and not point",
        "either point": "point and comma and contains(written, '.')",
        "either comma": "point and comma and contains(written, ',')",
    }

    def first_lines(texts: str) -> tuple[int, dict[str, int]]:
        firsts = ", ".join(f"min(line) filter ({test})" for test in tests.values())
        count, *found = first_row(con, f"select count(*), {firsts} from ({_fits(texts)})")
        return count, {kind: n for kind, n in zip(tests, found, strict=True) if n is not None}

    count, lines = first_lines(f"(from tidied limit {_FIRST_NUMBERS})")
    if count == _FIRST_NUMBERS:
        # A whole number tells nothing, and once a point is certain no plain number tells more.
        idle = _PLAIN if "point" in lines else _WHOLE
        _, lines = first_lines(f"""(
            from tidied where line <= {lines.get("point", 0)} or strlen(text) > {_LONGEST}
                or not regexp_full_match(text, '({idle})?')
        )""")

    def example(kind: str) -> str:
        heading, text = first_row(
            con,
            f"select heading, text from ({_fits('tidied')}) "
            f"where line = {lines[kind]} and ({tests[kind]})",
        )
        return f"row {lines[kind]}, column {heading.strip()}: {quoted(text)}"

    if "neither" in lines:
        raise UserError(f"{example('neither')} is not a usable number.", remedy)
    if stated:
        if (other := "comma" if stated is DecimalMark.point else "point") in lines:
            raise UserError(
                f"{example(other)} is not a number with a decimal {stated}.",
                "Correct the cell, or leave out --decimal.",
            )
        return stated
    if "point" in lines and "comma" in lines:
        raise UserError(
            f"it mixes decimal points ({example('point')}) with decimal commas "
            f"({example('comma')}).",
            "Write every number the same way.",
        )
    for mark in DecimalMark:
        if mark in lines:
            return mark
    unsettled = [mark for mark in DecimalMark if f"either {mark}" in lines]
    if unsettled and unsettled != [usual]:
        raise UserError(
            f"{example(f'either {unsettled[-1]}')} is ambiguous: its {unsettled[-1]} may mark "
            "decimals or thousands, and no other number in the file says which.",
            "Add --decimal point or --decimal comma.",
        )
    return usual or DecimalMark.point


def _fits(texts: str) -> str:
    """SQL that says of each number in these rows of `tidied` which marks it can be read with."""
    return f"""
        select *, regexp_full_match(written, {literal(_PATTERNS[DecimalMark.point])}) as point,
            regexp_full_match(written, {literal(_PATTERNS[DecimalMark.comma])}) as comma
        from {texts}
    """


def usual_mark(delimiter: str | None) -> DecimalMark | None:
    """Programs that separate cells with commas write decimal points. Others may write either."""
    return DecimalMark.point if delimiter == "," else None
