"""Matrices of loans, with and without names."""

import random

import pytest

from loaders.errors import UserError
from loaders.options import LoanOptions, MatrixRows
from loaders.reading.loans import read_loans
from tests.support.layouts import xlsx

LOANS = [("A", "B", 70), ("A", "C", 21), ("B", "C", 44), ("C", "A", 35)]
REVERSED = sorted((borrower, lender, amount) for lender, borrower, amount in LOANS)
BODY = "A,0,70,21\nB,0,0,44\nC,35,0,0\n"


@pytest.fixture
def read(save):
    def read_matrix(content, rows=None):
        choice = LoanOptions(matrix_rows=rows and MatrixRows(rows))
        table = read_loans(save(content), choice=choice)
        table.loans.sort()
        return table

    return read_matrix


@pytest.mark.parametrize(
    ("corner", "loans"),
    [
        ("lender\\borrower", LOANS),
        ("Creditors / Debtors (EUR mn)", LOANS),
        ("from\\to", LOANS),
        ("lender", LOANS),
        ("debtor \\ creditor", REVERSED),
        ("Borrower ↓ Lender →", REVERSED),
    ],
)
def test_the_corner_gives_the_direction(corner, loans, read):
    assert read(f"{corner},A,B,C\n{BODY}").loans == loans


@pytest.mark.parametrize(
    "corner", ["", "bank", "Unnamed: 0", "owed to", "to", "Borrower →", "lender → borrower ↓"]
)
def test_any_other_corner_needs_the_option(corner, read):
    content = f"{corner},A,B,C\n{BODY}"
    with pytest.raises(UserError, match=r"(?s)matrix of 3 rows.*--matrix-rows"):
        read(content)
    assert read(content, "lenders").loans == LOANS
    assert read(content, "borrowers").loans == REVERSED


@pytest.mark.parametrize(
    "content",
    [
        "Exposures, end of 2023\n\n,A,B,C\n" + BODY + "\nSource: our own survey\n",
        ",C,A,B\nB,44,,\nA,21,-,70\nC,x,35,0\n",
        ";A;B;C\nA;0,0;70,0;21,0\nB;0,0;0,0;44,0\nC;35,0;0,0;0,0\n",
        ",A,B,C,Total\nA,0,70,21,91\nB,0,0,44,44\nC,35,0,0,35\nTotal,35,70,65,170\n",
        "A,B,C\n" + BODY,
        "A,B,C\n0,70,21\n0,0,44\n35,0,0\n",
        BODY,
        ",A,B,C\nUnit,EUR m,EUR m,EUR m\n" + BODY,
        xlsx([[None, "A", "B", "C"], ["A", None, 70, 21], ["B", 0, 0, 44], ["C", 35]]),
    ],
    ids=range(9),
)
def test_matrices_as_programs_and_people_write_them(content, read):
    assert read(content, "lenders").loans == LOANS


def test_a_rectangle_is_read_by_its_names(read):
    table = read("lender\\borrower,X,Y,A\nA,5,6,\nB,,7,8\n")
    assert table.loans == [("A", "X", 5), ("A", "Y", 6), ("B", "A", 8), ("B", "Y", 7)]
    assert "a column but no row, and count as members: 'X', 'Y'" in table.notes[1]
    assert table.notes[2] == "Cells with no number count as no loan: 1."


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (",A,B,C\nA,9,70,21\nB,0,0,44\nC,35,0,0\n", "row 2, 'A' lends to itself"),
        (",A,B,C\nA,0,70,21\nB,0,0,4x\nC,35,0,0\n", "row 3, column C: '4x'"),
        (",A,B,C\nA,0,70,21\nB,0,0,-4\nC,35,0,0\n", r"row 3 has the negative amount -4 \('B', 'C'"),
        (",A,B,C\nA,0,70,21\nB,0,0,44\nC,35\n", "row 4 has 2 cells"),
        (",A,B,C\n" + BODY + BODY, "its rows 'A' stands twice"),
        ("A,B,b\n0,7,2\n1,0,4\n3,5,0\n", "its columns 'b' stands twice"),
        (",A,B,Total\nA,0,70,99\nB,5,0,5\n", "99 is not the sum"),
        ("0,70,21\n0,0,44\n", "A matrix is square"),
        ("0,70\n0,0\n35,0\n", "A matrix is square"),
        (",A,B,C\n,EUR m,EUR bn,\n" + BODY, "'EUR bn', against 'EUR m'"),
        ("0,70,21\n0,0,44\n35,0\n", "A matrix is square"),
        ("0,1,2\n1,0,44\n2,35,0\n", "may be names or amounts"),
        (",70,21\n70,,44\n21,44,\n", "may be names or amounts"),
        ("lender,borrower,amount\nA,B,5\n", "a list of loans, not a matrix"),
    ],
)
def test_a_damaged_or_doubtful_matrix_is_refused(content, message, read):
    with pytest.raises(UserError, match=message):
        read(content, "lenders")


@pytest.mark.parametrize(
    "content",
    ["a,b,c\n0,1,60\n0,2,25\n1,2,40\n2,0,30\n", "bank,2022,2023\nA,5,6\nB,7,8\n", "A,B,5\nB,C,6\n"],
)
def test_other_tables_of_numbers_are_no_matrices(content, read):
    with pytest.raises(UserError, match="no header with lender"):
        read(content)


@pytest.mark.parametrize("style", ["bare", "pandas", "top", "R", "ids"])
def test_numbered_matrices_give_their_loans_or_a_refusal(style, read):
    """Small whole amounts are the hard case, as they look like the members' numbers."""
    rng, refused = random.Random(style), 0
    for _ in range(60):
        size, zero = rng.randint(3, 6), rng.choice(["0", "0", ""])
        first = {"pandas": 0, "top": 0, "ids": 101}.get(style, 1)
        names = [str(first + i * (7 if style == "ids" else 1)) for i in range(size)]
        amounts = {(a, b): rng.randint(0, 5) for a in names for b in names if a != b}
        rows = [[amounts.get((a, b), zero) for b in names] for a in names]
        if style == "top":
            rows.insert(0, names)
        elif style != "bare":
            top = [f"V{name}" for name in names] if style == "R" else names
            rows = [["", *top], *([name, *row] for name, row in zip(names, rows, strict=True))]
        try:
            loans = read(rows, "lenders").loans
        except UserError:
            refused += 1
        else:
            assert loans == sorted((*pair, x) for pair, x in amounts.items() if x), rows
    assert refused <= 2


def beside(heading, cells, place):
    """The matrix with one more column."""
    rows = [line.split(",") for line in f"lender,A,B,C\n{BODY}".splitlines()]
    return [
        [*row[:place], cell, *row[place:]]
        for row, cell in zip(rows, [heading, *cells], strict=True)
    ]


def turned(rows):
    return [
        ["borrower", *column[1:]] if column[0] == "lender" else column
        for column in map(list, zip(*rows, strict=True))
    ]


@pytest.mark.parametrize("place", [1, 2, 4])
@pytest.mark.parametrize(
    "heading",
    [
        "Total Capital\nm USD 2021",
        "equity",
        "Tier1 (EUR bn)",
        "CET1",
        "Own.funds",
        "Bank capital",
        "ID",
    ],
)
def test_a_figure_beside_the_matrix_is_no_member(heading, place, read):
    rows = beside(heading, [9, 800, 7], place)
    for content in (rows, turned(rows), xlsx(rows)):
        table = read(content)
        assert table.loans == LOANS
        assert heading.split()[0] in " ".join(table.notes)


@pytest.mark.parametrize(
    ("heading", "cells"), [("Puffer", [900, 800, 700]), ("Fonds propres (EUR m)", [9, 8, 7])]
)
def test_a_column_that_behaves_like_no_member_is_refused(heading, cells, read):
    for content in (rows := beside(heading, cells, 4), turned(rows)):
        with pytest.raises(UserError, match=f"'{heading[:5]}.*only one edge"):
            read(content)


@pytest.mark.parametrize(
    ("name", "cells"),
    [
        ("Capital Bank", [900, 800, 700]),
        ("Equity Trust", [900, 800, 700]),
        ("Capital One", [9, 800, 7]),
    ],
)
def test_a_bank_with_such_a_word_is_a_member(name, cells, read):
    assert ("B", name, 800) in read(beside(name, cells, 4)).loans


def test_a_name_on_both_edges_is_a_member(read):
    assert ("Capital", "A", 35) in read(f"lender,A,B,C\n{BODY}".replace("C", "Capital")).loans


@pytest.mark.parametrize(
    "content", [",A,B,C\nA,0,7,2\nB,0,0,4x\nC,3,0,0\n", "lender,borrower,amount\nA,B,4x\n"]
)
def test_a_bad_amount_is_not_told_to_be_empty(content, read):
    with pytest.raises(UserError, match="not a usable number") as refusal:
        read(content, "lenders" if content[0] == "," else None)
    assert "empty" not in refusal.value.remedy


@pytest.mark.parametrize("written", [list, xlsx])
@pytest.mark.parametrize("corner", ["lender\\borrower", ""])
def test_a_matrix_may_start_in_any_column(corner, written, read):
    rows = [["", "", *line.split(",")] for line in f"{corner},A,B,C\n{BODY}".splitlines()]
    assert read(written([*rows, ["Source: our survey"]]), "lenders").loans == LOANS


def test_an_empty_first_column_of_numbers_is_no_margin(read):
    assert read(",5,7\n,,2\n,3,\n", "lenders").loans == [
        ("1", "2", 5),
        ("1", "3", 7),
        ("2", "3", 2),
        ("3", "2", 3),
    ]
