"""Name a file that is no table that findep reads, and say what to do about it.

What may hold the wanted data is `NotWanted`. What merely lies beside data, such as a PDF of notes,
is `Unrecognised`, so that an archive's refusal is about its tables first.
"""

import re
import zipfile

from loaders.errors import NotWanted, Unrecognised
from loaders.files.sheet import DOWNLOAD_AGAIN

SAVE_AS = "Save it as xlsx or CSV."
REMOVE_PASSWORD = "Save it as xlsx or CSV, without the password."

_TO_CSV = "Export its table as CSV, and load that."
_UNPACK = "Unpack it, and load the result. findep opens only zip and gzip."
_ASK_FOR_CSV = "Ask the publisher for CSV, or let `findep fetch` make the request."
_GET_DATA = "Download the data as CSV or xlsx, or copy the table into a spreadsheet."

_Kind = tuple[bytes, type[NotWanted], str, str]
"""A pattern for the file's start, the refusal's class, what the file is, and the remedy."""

_BY_SIGNATURE: list[_Kind] = [
    (rb"%PDF-", Unrecognised, "a PDF document", _GET_DATA),
    (rb"\{\\rtf", Unrecognised, "a rich text document", _GET_DATA),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a", Unrecognised, "a binary picture", _GET_DATA),
    (rb"PAR1[\x00-\x1f]", NotWanted, "a Parquet file", _TO_CSV),
    (rb"ARROW1\0|FEA1\0", NotWanted, "an Arrow (Feather) file", _TO_CSV),
    (rb"<stata_dta>|[\x71-\x73][\x01\x02]\x01\0", NotWanted, "a Stata data set", _TO_CSV),
    (rb"\$FL[23]@", NotWanted, "an SPSS data set", _TO_CSV),
    (rb"\0{12}\xc2\xea\x81\x60", NotWanted, "a SAS data set", _TO_CSV),
    (rb"RD[AX][23]\n|X\n\0\0\0[\x02\x03]", NotWanted, "an R data file", _TO_CSV),
    (rb"MATLAB \d\.\d MAT-file", NotWanted, "a MATLAB data file", _TO_CSV),
    (rb"SQLite format 3\0", NotWanted, "an SQLite database", _TO_CSV),
    (
        rb".{8}DUCK..\0",
        NotWanted,
        "a DuckDB database",
        "Name a warehouse with --db, or export CSV.",
    ),
    (rb"7z\xbc\xaf", NotWanted, "a 7z archive", _UNPACK),
    (rb"Rar!\x1a", NotWanted, "a RAR archive", _UNPACK),
    (rb"BZh\d1AY&SY", NotWanted, "a bzip2 archive", _UNPACK),
    (rb"\xfd7zXZ", NotWanted, "an xz archive", _UNPACK),
    (rb"\x28\xb5\x2f\xfd", NotWanted, "a Zstandard archive", _UNPACK),
    (rb".{257}ustar[\0 ][0 ][0\0]", NotWanted, "a tar archive", _UNPACK),
]

_JSON = rb'(?=\{\s*["}]|\[\s*[\[{\]])'
_BY_TEXT: list[_Kind] = [
    (
        rb"version https://\S*(git-lfs|hawser)",
        NotWanted,
        "a Git LFS pointer, which only stands in for the real file",
        "Run `git lfs pull` in its repository, or download the raw file from its web page.",
    ),
    (
        rb"(/annex|\S*\.git/annex)/objects/",
        NotWanted,
        "a git-annex pointer, which only stands in for the real file",
        "Run `git annex get` in its repository.",
    ),
    (_JSON + rb'.*("dataSets"\s*:|urn:sdmx:|sdmx-json)', NotWanted, "SDMX-JSON", _ASK_FOR_CSV),
    (_JSON, Unrecognised, "JSON, not a table", _TO_CSV),
    (rb"<.*urn:schemas-microsoft-com:office:spreadsheet", NotWanted, "Excel 2003 XML", SAVE_AS),
    (rb"<(?=.*sdmx).*\bErrorMessage\b", NotWanted, "an SDMX error message", _ASK_FOR_CSV),
    (
        rb"(<\?.*?\?>\s*|<!--.*?-->\s*)*+<(\w+:)?Structure\s",
        NotWanted,
        "an SDMX structure message, with definitions and code lists but no observations",
        _ASK_FOR_CSV,
    ),
    (rb"<\?xml|<[\w:]+\s+xmlns", Unrecognised, "XML, but no SDMX 2.1 data message", _TO_CSV),
]

_BY_MEMBER: list[tuple[str, type[NotWanted], str, str]] = [
    ("word/document.xml", Unrecognised, "a Word document", _GET_DATA),
    ("ppt/presentation.xml", Unrecognised, "a PowerPoint presentation", _GET_DATA),
    ("xl/workbook.bin", NotWanted, "an Excel binary workbook (xlsb)", SAVE_AS),
    ("Index/Document.iwa", NotWanted, "an Apple Numbers or Pages file", SAVE_AS),
]


def by_signature(start: bytes) -> NotWanted | None:
    """The refusal for a file that its first bytes give away."""
    return _first_match(_BY_SIGNATURE, start)


def by_text(start: bytes) -> NotWanted | None:
    """The refusal for text that is no table, given its start in an ASCII-compatible encoding."""
    if not start:
        return NotWanted("it is empty: it has no rows.", DOWNLOAD_AGAIN)
    if re.match(rb"(?is)<table\b|(?=<).*<(!doctype html|html|head|body)\b", start):
        return _page(start)
    return _first_match(_BY_TEXT, start)


def by_members(archive: zipfile.ZipFile) -> NotWanted | None:
    """The refusal for a document that is stored as a zip archive."""
    names = set(archive.namelist())
    if {"mimetype", "content.xml"} <= names:
        if b"spreadsheet" in _member_start(archive, "mimetype"):
            return NotWanted("it is an OpenDocument spreadsheet (ods).", SAVE_AS)
        return Unrecognised("it is an OpenDocument text or presentation.", _GET_DATA)
    if "xl/workbook.xml" in names and b"purl.oclc.org/ooxml" in _member_start(
        archive, "xl/workbook.xml"
    ):
        return NotWanted(
            "it is a Strict Open XML workbook.", "Save it as an ordinary workbook (xlsx) or as CSV."
        )
    found = (kind(f"it is {what}.", fix) for name, kind, what, fix in _BY_MEMBER if name in names)
    return next(found, None)


def by_streams(names: set[str]) -> NotWanted:
    """The refusal for a binary Office file that holds no workbook in the clear."""
    if "EncryptedPackage" in names:
        return NotWanted("it is an encrypted workbook or other Office file.", REMOVE_PASSWORD)
    if "WordDocument" in names:
        return Unrecognised("it is a Word document.", _GET_DATA)
    return Unrecognised("it is a binary Office file, but no workbook.", _GET_DATA)


def _member_start(archive: zipfile.ZipFile, name: str) -> bytes:
    try:
        with archive.open(name) as member:
            return member.read(4096)
    except RuntimeError:  # Encrypted: reading the member itself will say so.
        return b""


def _first_match(kinds: list[_Kind], start: bytes) -> NotWanted | None:
    for pattern, kind, what, remedy in kinds:
        if re.match(pattern, start, re.DOTALL):
            return kind(f"it is {what}.", remedy)
    return None


def _page(start: bytes) -> NotWanted:
    title = re.search(rb"(?is)<title>\s*([^<]{1,80}?)\s*</title>", start)
    called = f" ({title[1].decode(errors='replace')!r})" if title else ""
    return NotWanted(
        f"it is an HTML page{called}, such as a server's error page, and not data.",
        "Download the CSV file itself. If the page is the table, open it in a spreadsheet and "
        "save it as xlsx.",
    )
