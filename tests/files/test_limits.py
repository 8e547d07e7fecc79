"""A file past a limit is refused with the limit's name, and what follows is not read."""

import gzip
import random

import pytest

from loaders.errors import NotWanted, UserError
from loaders.files import limits
from loaders.files.containers import open_sheets
from loaders.files.delimited import DelimitedSheet
from loaders.options import LoanOptions
from loaders.reading.loans import lines, read_loans
from tests.files.workbooks import xlsx
from tests.support.layouts import zip_of

INPUTS = "country,lgd\nDE,0.1\n"
LOANS = "lender,borrower,amount\n"
HEADINGS = ["lender", "borrower", "amount"]
WIDE = [f"c{number}" for number in range(limits.COLUMNS + 1)]
LONG = "x" * 3 * limits.LINE_BYTES


def nested(depth):
    return gzip.compress(nested(depth - 1)) if depth else INPUTS.encode()


def cut_later(text):
    """Text with a long tail and then damage, of which a reader that went on would complain."""
    tail = random.Random(1).randbytes(2 << 20).hex("\n", 20)
    return gzip.compress(f"{text}\n{tail}".encode(), 1)[:-100]


def damaged_later(rows, *edits):
    """The same for a worksheet."""
    tail = [[f"row {number}"] for number in range(2_000)]
    return xlsx({"a": [*rows, *tail]}, [*edits, ("</sheetData>", "</damaged>")])


PAST = {
    "columns": (lambda: cut_later(",".join(WIDE)), "5,001 columns; the limit is 5,000"),
    "columns of a worksheet": (lambda: damaged_later([["Title"], WIDE]), "row 2 has 5,001 columns"),
    "first line": (lambda: cut_later(LONG), "row 1 is longer than the limit of 1,048,576"),
    "cell": (lambda: cut_later(INPUTS + 'FR,"' + f"{LONG[:999]}\n" * 2000), "limit of 1,048"),
    "titles": (lambda: cut_later("A title, in two parts\n" * 50 + "a,b,c"), "limit is 50 rows"),
    "titles of a worksheet": (lambda: damaged_later([["Title"]] * 99), "limit is 50 rows"),
    "blank rows on top": (lambda: cut_later("\n" * 2 * limits.LINE_BYTES), "limit is 50 rows"),
    "archives": (lambda: nested(4), "limit of 3 deep"),
    "XML element": (
        lambda: cut_later(f'<GenericData><Obs a="{LONG * 2}"/>'),
        "limit of 2,097,152 bytes",
    ),
    "rows of a worksheet": (
        lambda: damaged_later([["a"], ["b"]], ('<row r="2"', '<row r="1048577"')),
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


@pytest.mark.parametrize("pack", [gzip.compress, lambda text: zip_of({"inputs.csv": text})])
def test_what_expands_too_far_is_refused_early(pack, scratch, save, monkeypatch):
    monkeypatch.setattr(limits, "RATIO_APPLIES_FROM_BYTES", 2 << 20)
    monkeypatch.setattr(limits, "EXPANSION_RATIO", 20)
    path = save(pack(INPUTS.encode() + b"\n" * (8 << 20) + b"FR,no number\n"))
    with pytest.raises(UserError, match="limit of 20 times"):
        scratch.load(path)


def test_footnotes_are_counted_and_only_the_first_are_held(save):
    with open_sheets(save(INPUTS + "# a remark\n" * 5_000)) as sheets:
        sheet = next(sheets)
        assert len(list(sheet.rows(next(sheet.headers())))) == 1
        assert sheet.notes == ["Not data: the note in row 3 ('# a remark') and 4,999 more."]
        assert len(sheet.remarks) < 1_000


def test_blank_lines_are_counted_without_being_parsed(scratch, save, monkeypatch):
    parsed, parse = [], DelimitedSheet._parse_all
    monkeypatch.setattr("loaders.files.containers.CHUNK_BYTES", 1000)
    monkeypatch.setattr(DelimitedSheet, "_parse_all", lambda *a: parsed.append(a) or parse(*a))
    with pytest.raises(UserError, match="row 100003, column lgd"):
        scratch.load(save(INPUTS + "\n,\n" * 50_000 + "FR,x\n"))
    assert len(parsed) == 2


MATRIX = [["lender", *"ABCD"], *([name, 1, 2, 3, 4] for name in "ABCD")]
LIST = [HEADINGS, ["", "", "EUR m"], *(["A", name, 1] for name in "BCDE")]
FORMATS = pytest.mark.parametrize(
    "saved", [lambda rows: cut_later("\n".join(",".join(map(str, r)) for r in rows)), damaged_later]
)


@FORMATS
@pytest.mark.parametrize("rows", [LIST, MATRIX], ids=["list", "matrix"])
def test_too_many_loans_are_not_read_to_their_end(rows, saved, save, monkeypatch):
    monkeypatch.setattr(lines, "MAX_ROWS", 3)
    with pytest.raises(UserError, match="limit of 3 rows or loans"):
        read_loans(save(saved(rows)))


@FORMATS
@pytest.mark.parametrize("period", [None, "all"])
def test_nor_are_too_many_members(period, saved, save):
    with pytest.raises(UserError, match="too many members; the limit is 4"):
        read_loans(save(saved(LIST)), choice=LoanOptions(period=period), most_members=4)


def test_only_sure_members_count_towards_their_limit(save):
    path = save(LOANS + "A,B,1\na,C,0.5\nA,D,0\nA,Total,1.5\n")
    assert len(read_loans(path, most_members=3).loans) == 2
    with pytest.raises(UserError, match="too many members; the limit is 2"):
        read_loans(path, most_members=2)


def test_only_the_chosen_periods_members_count(save):
    path = save(f"year,{LOANS}2022,A,B,1\n2022,F,G,4\n2023,C,D,2\n2023,C,E,3\n")
    choice = LoanOptions(period="2023")
    assert read_loans(path, choice=choice, most_members=3).loans == [("C", "D", 2), ("C", "E", 3)]
    with pytest.raises(UserError, match="too many members; the limit is 2"):
        read_loans(path, choice=choice, most_members=2)


def test_a_fault_in_the_periods_is_not_mistaken_for_too_many_members(save):
    path = save(f"year,{LOANS}2022,A,B,1\n2023,C,D,2\n")
    with pytest.raises(UserError, match="none is plainly '2024'"):
        read_loans(path, choice=LoanOptions(period="2024"), most_members=1)


def test_opening_a_workbook_parses_no_sheet(save):
    rows = [HEADINGS, ["A", "B", 1]]
    path = save(xlsx({"a": rows}, [("</sheetData>", "</damaged>")]))
    with open_sheets(path) as sheets:
        assert next(sheets).title == "a"
