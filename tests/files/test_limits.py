"""A file past a limit is refused with the limit's name, before the slow work is done."""

import gzip
import random
import zlib

import pytest

from loaders.errors import NotWanted, UserError
from loaders.files import limits
from loaders.files.containers import open_sheets
from loaders.files.delimited import DelimitedSheet
from loaders.reading.loans import lines, matrix, read_loans
from tests.files.workbooks import xlsx

INPUTS = "country,lgd\nDE,0.1\n"
LOANS = "lender,borrower,amount\n"
WIDE = [f"c{number}" for number in range(limits.COLUMNS + 1)]
LONG = "x" * 3 * limits.LINE_BYTES


def nested(depth):
    return gzip.compress(nested(depth - 1)) if depth else INPUTS.encode()


PAST = {
    "columns": (lambda: [WIDE] * 3, "5,001 columns; the limit is 5,000"),
    "columns of a worksheet": (lambda: xlsx({"a": [["Title"], WIDE]}), "row 2 has 5,001 columns"),
    "first line": (lambda: f"{LONG}\n{INPUTS}", "row 1 is longer than the limit of 1,048,576"),
    "cell": (lambda: INPUTS + 'FR,"' + f"{LONG[:999]}\n" * 2000 + '"\n', "limit of 1,048"),
    "titles": (lambda: "A title, in two parts\n" * 50 + "a,b,c\n", "limit is 50 rows"),
    "titles of a worksheet": (lambda: xlsx({"a": [["Title"]] * 999}), "limit is 50 rows"),
    "blank rows on top": (lambda: "\n" * 2 * limits.LINE_BYTES + INPUTS, "limit is 50 rows"),
    "archives": (lambda: nested(4), "limit of 3 deep"),
    "XML element": (lambda: f'<GenericData><Obs a="{LONG * 2}"/>', "limit of 2,097,152 bytes"),
    "rows of a worksheet": (
        lambda: xlsx({"a": [["a"], ["b"]]}, [('<row r="2"', '<row r="1048577"')]),
        "limit of 1,048,576",
    ),
}


@pytest.mark.parametrize("kind", PAST)
def test_the_limit_is_named(kind, scratch, save):
    content, message = PAST[kind]
    path = save(content())
    with pytest.raises(UserError, match=message):
        scratch.load(path)
    if kind != "cell":
        with pytest.raises(UserError, match=message):
            read_loans(path)


def test_archives_may_be_nested_up_to_the_limit(scratch, save):
    assert scratch.load(save(nested(3))).landed[0].cells == 1


@pytest.mark.parametrize(("start", "is_skipped"), [([], True), (["country", "lgd"], False)])
def test_a_folder_skips_too_wide_a_file_only_if_it_is_unrelated(start, is_skipped, scratch, save):
    with pytest.raises(UserError, match="limit is 5,000") as refusal:
        scratch.load(save([start + WIDE]))
    assert isinstance(refusal.value, NotWanted) == is_skipped


@pytest.mark.parametrize("sound_bytes", [0, 3 << 20])
def test_what_expands_too_far_never_reaches_the_parser(sound_bytes, save):
    packer = zlib.compressobj(wbits=31)
    sound = random.Random(1).randbytes(sound_bytes // 2).hex("\n", 20).encode()
    parts = [INPUTS.encode(), sound, *[b"#\n" * (1 << 19)] * 80]
    path = save(b"".join(map(packer.compress, parts)) + packer.flush())
    with pytest.raises(UserError, match="limit of 500 times"), open_sheets(path) as sheets:
        sheet = next(sheets)
        assert not any(cells == ["#"] for _, cells in sheet.records(next(sheet.headers()), {}))


def test_blank_lines_are_counted_without_being_parsed(scratch, save, monkeypatch):
    parsed, parse = [], DelimitedSheet._parse_all
    monkeypatch.setattr("loaders.files.containers.CHUNK_BYTES", 1000)
    monkeypatch.setattr(DelimitedSheet, "_parse_all", lambda *a: parsed.append(a) or parse(*a))
    with pytest.raises(UserError, match="row 100003, column lgd"):
        scratch.load(save(INPUTS + "\n,\n" * 50_000 + "FR,x\n"))
    assert len(parsed) == 2


def test_too_many_loans_are_refused_though_a_row_of_units_is_among_them(save, monkeypatch):
    monkeypatch.setattr(lines, "MAX_ROWS", 3)
    with pytest.raises(UserError, match="limit of 3 rows"):
        read_loans(save(LOANS + ",,EUR m\n" + "A,B,1\n" * 4))


def test_a_matrix_of_too_many_loans_is_not_read_to_its_end(save, monkeypatch):
    monkeypatch.setattr(lines, "MAX_ROWS", 3)
    monkeypatch.delattr(matrix, "_labelled")
    with pytest.raises(UserError, match="limit of 3 rows or loans"):
        read_loans(save("lender,A,B,C,D\nA,0,1,2,3\nB,4,0,5,6\nC,7,8,0,9\nD,1,2,3,0\n"))


def test_only_sure_members_count_towards_their_limit(save):
    path = save(LOANS + "A,B,1\na,C,0.5\nA,D,0\nA,Total,1.5\n")
    assert len(read_loans(path, most_members=3).loans) == 2
    with pytest.raises(UserError, match="too many members; the limit is 2"):
        read_loans(path, most_members=2)
