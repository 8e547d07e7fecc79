"""Small workbooks, written byte by byte so that they can hold what libraries will not write."""

import io
import struct
import zipfile

import openpyxl

from tests.support.layouts import zip_of

END, FREE = 0xFFFFFFFE, 0xFFFFFFFF
_DATES = 14
"""The number of a built-in format."""
DIVISION_BY_ZERO, FAILED_FORMULA, LAST_DAY_OF_2023, TRUE = (object() for _ in range(4))


def xlsx(sheets, edits=()):
    """Sheets of rows by title, with each (old, new) of `edits` replaced in the XML."""
    book = openpyxl.Workbook(write_only=True)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    buffer = io.BytesIO()
    book.save(buffer)
    members = parts_of(buffer.getvalue())
    for old, new in edits:
        assert any(old in text for text in members.values()), old
        members = {name: text.replace(old, new) for name, text in members.items()}
    return zip_of(members)


def parts_of(workbook):
    with zipfile.ZipFile(io.BytesIO(workbook)) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def compound(name, stream):
    """A compound file of one stream. A short one goes into small sectors, as the format says."""
    is_small = len(stream) < 4096
    padded = stream + bytes(-len(stream) % 512)

    def table(*numbers):
        return struct.pack("<128I", *numbers, *[FREE] * (128 - len(numbers)))

    def entry(title, kind, child, first, size):
        fields = (title.encode("utf-16-le"), 2 * len(title) + 2, kind, 1, FREE, FREE, child)
        return struct.pack("<64sHBB3I36xIQ", *fields, first, size)

    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(16)
    header += struct.pack("<5H10x8I", 0x3E, 3, 0xFFFE, 9, 6, 1, 1, 0, 4096, 2, 1, END, 0)
    directory = entry("Root Entry", 5, 1, *((3, len(padded)) if is_small else (END, 0)))
    directory += entry(name, 2, FREE, 0 if is_small else 3, len(stream))
    return b"".join(
        [
            header + table(0)[:436],
            table(0xFFFFFFFD, END, END, *range(4, 3 + len(padded) // 512), END),
            directory.ljust(512, b"\0"),
            table(*range(1, len(padded) // 64), END) if is_small else table(),
            padded,
        ]
    )


def record(kind, body=b""):
    return struct.pack("<HH", kind, len(body)) + body


def _part(kind, body):
    return record(0x809, struct.pack("<HH12x", 0x600, kind)) + body + record(0x0A)


def _cell(row, column, value):
    place = struct.pack("<HHH", row, column, 0)
    if value is DIVISION_BY_ZERO:
        return record(0x205, place + b"\x07\x01")
    if value is FAILED_FORMULA:
        return record(0x06, place + b"\2\0\x17\0\0\0\xff\xff" + bytes(6) + b"\2\0\x1c\x17")
    if value is TRUE:
        return record(0x205, place + b"\x01\x00")
    if value is LAST_DAY_OF_2023:
        return record(0x203, struct.pack("<HHHd", row, column, 1, 45291))
    if isinstance(value, str):
        return record(0x204, place + struct.pack("<HB", len(value), 1) + value.encode("utf-16-le"))
    return record(0x203, place + struct.pack("<d", value))


def xls(sheets, settings=b""):
    parts = [
        _part(
            0x10,
            b"".join(
                _cell(r, c, value)
                for r, row in enumerate(rows)
                for c, value in enumerate(row)
                if value is not None
            ),
        )
        for rows in sheets.values()
    ]

    def contents(start):
        listing = b""
        for title, part in zip(sheets, parts, strict=True):
            listing += record(0x85, struct.pack("<IHBB", start, 0, len(title), 0) + title.encode())
            start += len(part)
        styles = b"".join(record(0xE0, struct.pack("<HH16x", 0, kind)) for kind in (0, _DATES))
        return _part(0x05, settings + styles + listing)

    return compound("Workbook", contents(len(contents(0))) + b"".join(parts))
