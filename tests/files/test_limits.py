"""A file past a limit is refused with the limit's name, before the slow work is done."""

import gzip
import random
import zlib
from datetime import date

import pytest
from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS

from loaders.errors import NotWanted, UserError
from loaders.files import limits
from loaders.files import xlsx as xlsx_reader
from loaders.files.containers import open_sheets
from loaders.files.delimited import DelimitedSheet
from loaders.files.workbook import Worksheet
from loaders.options import LoanOptions
from loaders.reading.loans import lines, matrix, read_loans, tables
from tests.files.workbooks import parts_of, xlsx
from tests.support.layouts import zip_of

INPUTS = "country,lgd\nDE,0.1\n"
LOANS = "lender,borrower,amount\n"
HEADINGS = ["lender", "borrower", "amount"]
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
        assert not any(cells == ["#"] for _, cells in sheet.body_rows(next(sheet.headers()), {}))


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


DATED = [("A", "B", 1), ("F", "G", 4), ("C", "D", 2), ("C", "E", 3)]
"""Four members at one time, and three at a later one."""
TIMES = {
    "years": (["year"], [2022], [2023], LoanOptions(period="2023")),
    "days": (["as of"], [date(2023, 9, 30)], [date(2023, 12, 31)], LoanOptions(period="2023-Q4")),
    "two columns": (["year", "quarter"], [2023, 3], [2023, 4], LoanOptions(period="2023-Q4")),
    "a year's end": (["year", "quarter"], [2023, 3], [2023, 4], LoanOptions(period="2023")),
    "no telling heading": (["x"], ["2023-Q3"], ["2023-Q4"], LoanOptions(period="2023-Q4")),
    "beside a loan's own": (
        ["due", "year"],
        [2023, 2022],
        [2022, 2023],
        LoanOptions(period="2023"),
    ),
    "named": (["run"], ["old"], ["new"], LoanOptions(period="new", period_column="run")),
}
FORMATS = pytest.mark.parametrize("written", [list, lambda rows: xlsx({"a": rows})])


@FORMATS
@pytest.mark.parametrize("kind", TIMES)
def test_only_the_chosen_periods_members_count_and_before_they_are_read(
    kind, written, save, monkeypatch
):
    headings, before, after, choice = TIMES[kind]
    rows = [[*(before if at < 2 else after), *loan] for at, loan in enumerate(DATED)]
    path = save(written([[*headings, *HEADINGS], *rows]))
    assert read_loans(path, choice=choice, most_members=3).loans == DATED[2:]
    monkeypatch.delattr(tables, "read_list")
    for options, most in [(choice, 2), (LoanOptions(period="all"), 6), (LoanOptions(), 6)]:
        with pytest.raises(UserError, match=f"too many members; the limit is {most}"):
            read_loans(path, choice=options, most_members=most)


def test_a_fault_in_the_periods_is_not_mistaken_for_too_many_members(save):
    path = save(f"year,{LOANS}2022,A,B,1\n2023,C,D,2\n")
    with pytest.raises(UserError, match="none is plainly '2024'"):
        read_loans(path, choice=LoanOptions(period="2024"), most_members=1)


@pytest.mark.parametrize("period", [None, "2023"])
def test_what_the_quick_look_misses_is_counted_once_it_is_read(period, save, monkeypatch):
    rows = [["year", *HEADINGS], *([2023, *loan] for loan in DATED)]
    path, choice = save(xlsx({"a": rows}, [("<c r=", "<c  r=")])), LoanOptions(period=period)
    assert read_loans(path, choice=choice, most_members=7).loans == DATED
    with pytest.raises(UserError, match="too many members; the limit is 6"):
        read_loans(path, choice=choice, most_members=6)
    monkeypatch.setattr(lines, "MAX_ROWS", 3)
    with pytest.raises(UserError, match="limit of 3 rows"):
        read_loans(path, choice=choice)


def test_a_worksheets_matrix_is_counted_before_it_is_parsed(save, monkeypatch):
    amounts = [[0, 1, 2, 3], [4, 0, 5, 6], [0.7, 8, 0, 9], [10, 11, 12, 0]]
    rows = [[name, *row, sum(row)] for name, row in enumerate(amounts, 1)]
    path = save(xlsx({"a": [["lender\\borrower", 1, 2, 3, 4, "Total"], *rows]}))
    monkeypatch.setattr(lines, "MAX_ROWS", 16)  # With its totals.
    assert len(read_loans(path).loans) == 12
    monkeypatch.setattr(lines, "MAX_ROWS", 11)
    monkeypatch.setattr(Worksheet, "records", None)
    with pytest.raises(UserError, match="limit of 11 rows or loans"):
        read_loans(path)


def with_shared_strings(rows):
    """As a spreadsheet saves it. The number 1 or 2 stands for a blank text or the text 7."""
    strings = "<si><t/></si><si><t> </t></si><si><r><t>7</t></r><rPh><t>x</t></rPh></si>"
    edits = [(f't="n"><v>{n}</v>', f't="s"><v>{n}</v>') for n in (1, 2)]
    entry = f'<Override PartName="/xl/sharedStrings.xml" ContentType="{SHARED_STRINGS}"/>'
    edits.append(("</Types>", entry + "</Types>"))
    members = parts_of(xlsx({"a": rows}, edits))
    members["xl/sharedStrings.xml"] = f'<sst xmlns="{SHEET_MAIN_NS}">{strings}</sst>'
    return zip_of(members)


def test_a_worksheets_loans_are_counted_before_they_are_parsed(save, monkeypatch):
    loans = [["A", "B", 5], ["A", "C", "6"], ["B", "C", 2]]
    rows = [["Loans", None, 2023], HEADINGS, *loans, [1, 1, 1], [], ["Source: our own books"]]
    path = save(with_shared_strings(rows))
    monkeypatch.setattr(lines, "MAX_ROWS", 3)
    assert [amount for *_, amount in read_loans(path).loans] == [5, 6, 7]
    monkeypatch.setattr(lines, "MAX_ROWS", 2)
    monkeypatch.delattr(tables, "read_list")
    with pytest.raises(UserError, match="limit of 2 rows"):
        read_loans(path)


@pytest.mark.parametrize("edits", [[], [(f'<row r="{n}"', "<row") for n in range(1, 10)]])
def test_a_long_worksheet_is_not_parsed_up_to_the_limit(edits, save, monkeypatch):
    path = save(xlsx({"a": [HEADINGS] + [["A", "B", 1]] * 8}, edits))
    monkeypatch.setattr(xlsx_reader, "_LONG_FROM_ROW", 2)
    monkeypatch.setattr(limits, "WORKSHEET_ROWS", 9)
    assert len(read_loans(path).loans) == 8
    monkeypatch.setattr(limits, "WORKSHEET_ROWS", 5)
    with pytest.raises(UserError, match="row 9 is past the limit of 5"):
        read_loans(path)


def test_opening_a_workbook_parses_no_sheet(save):
    rows = [HEADINGS, ["A", "B", 1]]
    path = save(xlsx({"a": rows}, [("</sheetData>", "</damaged>")]))
    with open_sheets(path) as sheets:
        assert next(sheets).title == "a"
