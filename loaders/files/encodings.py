"""Bring any text file's bytes to an ASCII-compatible form with line feeds."""

import codecs
import re
from collections.abc import Iterator
from itertools import chain

from loaders.errors import UserError, quoted
from loaders.files.sheet import DOWNLOAD_AGAIN

NAME_ENCODING = "Save it as UTF-8, or name its code page, as in --encoding cp1251."

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


def wide_encoding(start: bytes) -> str | None:
    """UTF-16 or UTF-32, told by the mark or, as the IMF omits it, by the zero bytes of ASCII."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    start = start[:400]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 3 and min(even, odd) < len(start) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def check_encoding(name: str) -> None:
    try:
        "".encode(name)
    except (LookupError, ValueError):
        raise UserError(f"There is no text encoding {quoted(name)}.", NAME_ENCODING) from None


def normalised(chunks: Iterator[bytes], stated: str | None = None) -> Iterator[bytes]:
    """What the file marks comes before the encoding that the user stated."""
    first = next(chunks, b"")
    wide = wide_encoding(first)
    if encoding := wide or (None if first.startswith(codecs.BOM_UTF8) else stated):
        chunks = _transcoded(chain([first], chunks), encoding, is_stated=not wide)
        first = next(chunks, b"")
    while first.startswith(codecs.BOM_UTF8):
        first = first.removeprefix(codecs.BOM_UTF8)
    classic_mac = first.count(b"\r") > 2 * first.count(b"\n") + 1 or b"\n" not in first
    for chunk in chain([first], chunks):
        yield chunk.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if classic_mac else chunk


def _transcoded(chunks: Iterator[bytes], encoding: str, *, is_stated: bool) -> Iterator[bytes]:
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        for chunk in chunks:
            yield decoder.decode(chunk).encode()
        decoder.decode(b"", final=True)
    except UnicodeError:
        if is_stated:
            raise UserError(f"its text is not in {encoding}.", NAME_ENCODING) from None
        raise UserError(
            f"its {encoding.upper()} text is truncated or damaged.", DOWNLOAD_AGAIN
        ) from None


def decode_as_western(line: bytes) -> str:
    """UTF-8, with any byte that is not valid in it read in the Western Windows code page."""
    return line.decode(errors=_WESTERN)


def looks_western(text: str) -> bool:
    """Other scripts, misread as cp1252, show as runs of accents, odd signs or undefined bytes."""
    return not re.search(r"[^ -~]{3}|[^ -~À-ÖØ-öø-ÿŠšŽžŒœŸ‘’“”–—«»´·°ªº€£©®™]|\\x[89]", text)


def _as_cp1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "backslashreplace"), error.end


_WESTERN = "findep-cp1252"
codecs.register_error(_WESTERN, _as_cp1252)
