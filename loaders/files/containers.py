"""Open a file by its content and stream the sheets inside it. Nothing is unpacked to disk."""

import gzip
import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import chain
from pathlib import Path
from typing import IO

from loaders.errors import NotWanted, Unrecognised, UserError
from loaders.files import kinds, limits, world_bank_json
from loaders.files.delimited import DelimitedSheet
from loaders.files.encodings import normalised, wide_encoding
from loaders.files.sheet import DOWNLOAD_AGAIN, Header, Row, Screen, Sheet
from loaders.files.workbook import RECALCULATE, UNCALCULATED, worksheets

CHUNK_BYTES = 1 << 20

_ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_GZIP = b"\x1f\x8b"
_BINARY_OFFICE = b"\xd0\xcf\x11\xe0"
_SDMX_DATA = re.compile(rb"<(\w+:)?(StructureSpecific|Generic)(TimeSeries)?Data\b")


class _Unreadable(Sheet):
    """Something that is no table. It says why when asked, so that an archive can go on."""

    def __init__(self, name: str, error: UserError) -> None:
        super().__init__(name)
        self._error = error

    def headers(self) -> Iterator[Header]:
        raise self._error

    def body_rows(self, header: Header, screen: Screen) -> Iterator[Row]:
        raise self._error


@contextmanager
def open_sheets(
    path: Path, on_progress: Callable[[int], None] = lambda _: None, encoding: str | None = None
) -> Iterator[Iterator[Sheet]]:
    """The file's sheets, each to be read before the next is asked for."""
    try:
        file = path.open("rb")
    except OSError as error:
        raise UserError(f"it cannot be read ({error.strerror}).", "Check the path.") from None
    with file:
        try:
            yield _Opener(file, path.stat().st_size, on_progress, encoding).sheets(file, "", 0)
        except (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError) as error:
            raise UserError(
                f"the archive is truncated or damaged ({error}).", DOWNLOAD_AGAIN
            ) from None
        except UserError as error:
            if UNCALCULATED in error.cause:  # A reader of raw records quoted such a cell.
                error.remedy = RECALCULATE
            raise


class _Opener:
    def __init__(
        self, file: IO[bytes], size: int, on_progress: Callable[[int], None], encoding: str | None
    ) -> None:
        self._file = file
        self._size = size
        self._on_progress = on_progress
        self._encoding = encoding
        self._expanded = 0

    def sheets(self, stream: IO[bytes] | gzip.GzipFile, name: str, depth: int) -> Iterator[Sheet]:
        chunks = self._chunks(stream)
        first = next(chunks, b"")
        if first.startswith(_BINARY_OFFICE):
            yield from _binary_workbook(_in_memory(chain([first], chunks)), name)
        elif not first.startswith((*_ZIP, _GZIP)):
            yield _sheet(first, chunks, name, self._encoding)
        elif depth >= limits.NESTED_ARCHIVES:
            cause = f"its archives are nested beyond the limit of {limits.NESTED_ARCHIVES} deep."
            yield _Unreadable(name, Unrecognised(cause, "Unpack it, and load the result."))
        elif first.startswith(_GZIP):
            stream.seek(0)
            yield from self.sheets(gzip.GzipFile(fileobj=stream, mode="rb"), name, depth + 1)
        elif depth == 0 and not isinstance(stream, gzip.GzipFile):
            yield from self._zip(stream, name, depth)
        else:
            yield from self._zip(_in_memory(chain([first], chunks)), name, depth)

    def _zip(self, stream: IO[bytes], name: str, depth: int) -> Iterator[Sheet]:
        archive = zipfile.ZipFile(stream)
        members = [member for member in archive.infolist() if _is_content(member)]
        declared = sum(member.file_size for member in members)
        _check_expansion(self._size, declared)
        if refusal := kinds.by_members(archive):
            yield _Unreadable(name, refusal)
            return
        if "xl/workbook.xml" in archive.namelist():
            from loaders.files import xlsx  # openpyxl is slow to import.

            if declared > limits.WORKBOOK_BYTES:
                raise UserError(
                    f"the workbook expands beyond the limit of {limits.WORKBOOK_BYTES >> 30} GB.",
                    "Save the sheet as CSV.",
                )
            yield from worksheets(xlsx.grids(stream), name)
            return
        for member in members:
            inner = f"{name}/{member.filename}".lstrip("/")
            try:
                opened = archive.open(member)
            except RuntimeError:  # Encrypted, or compressed by a method that Python lacks.
                cause = "it is encrypted or compressed by an unusual method."
                yield _Unreadable(inner, NotWanted(cause, "Unpack it, and load the result."))
                continue
            with opened:
                yield from self.sheets(opened, inner, depth + 1)

    def _chunks(self, stream: IO[bytes] | gzip.GzipFile) -> Iterator[bytes]:
        while chunk := stream.read(CHUNK_BYTES):
            self._expanded += len(chunk)
            # gzip declares no size, so what has come out is held against what has been read.
            _check_expansion(self._file.tell(), self._expanded)
            self._on_progress(self._file.tell())
            yield chunk


def _check_expansion(packed: int, expanded: int) -> None:
    by_ratio = max(packed * limits.EXPANSION_RATIO, limits.RATIO_APPLIES_FROM_BYTES)
    if expanded > min(by_ratio, limits.EXPANDED_BYTES):
        raise UserError(
            f"it expands beyond the limit of {limits.EXPANSION_RATIO} times its size "
            f"or {limits.EXPANDED_BYTES >> 30} GB.",
            "No publisher's file does. If you trust it, unpack it and load the result.",
        )


def _is_content(member: zipfile.ZipInfo) -> bool:
    return not member.is_dir() and not member.filename.startswith("__MACOSX/")


def _in_memory(chunks: Iterator[bytes]) -> io.BytesIO:
    buffer = io.BytesIO()
    for chunk in chunks:
        buffer.write(chunk)
        if buffer.tell() > limits.NESTED_ARCHIVE_BYTES:
            raise UserError(
                "it is or holds an archive or binary workbook beyond the limit of "
                f"{limits.NESTED_ARCHIVE_BYTES >> 20} MB.",
                "Unpack the outer archive first, or save the sheet as CSV.",
            )
    return buffer


def _binary_workbook(file: io.BytesIO, name: str) -> Iterator[Sheet]:
    from loaders.files import xls

    try:
        return worksheets(xls.grids(file.getvalue()), name)
    except NotWanted as refusal:
        return iter([_Unreadable(name, refusal)])


def _sheet(first: bytes, rest: Iterator[bytes], name: str, encoding: str | None) -> Sheet:
    if refusal := kinds.by_signature(first):
        return _Unreadable(name, refusal)
    if b"\0" in first[:4096] and not wide_encoding(first):
        return _Unreadable(name, Unrecognised("it is a binary file, not a table.", kinds.SAVE_AS))

    chunks = normalised(chain([first], rest), encoding)
    first = next(chunks)
    start = first.lstrip()[:4096]
    if start.startswith(b"<") and _SDMX_DATA.search(start):
        from loaders.files.sdmx_xml import XmlSheet

        return XmlSheet(chain([first], chunks), name)
    if world_bank_json.START.match(start):
        return world_bank_json.JsonSheet(chain([first], chunks), name)
    is_blank_so_far = not start and len(first) > CHUNK_BYTES // 8
    if not is_blank_so_far and (refusal := kinds.by_text(start)):
        return _Unreadable(name, refusal)
    return DelimitedSheet(first, chunks, name)
