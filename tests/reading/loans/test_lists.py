"""Lists of loans as people have them: other headings, periods, totals and units."""

import random
from decimal import Decimal

import pytest

from findep.network import key_borrower_index
from loaders.errors import UserError
from loaders.options import NO_OPTIONS, LoanOptions, MatrixRows, TotalRows
from loaders.reading.loans import read_capital, read_loans, read_probabilities
from tests.support.layouts import xlsx
from tests.support.shared import case

LOANS = [("Ash", "Elm", 70), ("Ash", "Fir", 21), ("Elm", "Fir", 44), ("Elm", "Oak", 13)]
LOANS += [("Fir", "Ash", 35)]
ROWS = [f"{lender},{borrower},{amount}" for lender, borrower, amount in LOANS]
HEADER = "lender,borrower,amount"


def text(*lines):
    return "".join(f"{line}\n" for line in lines)


@pytest.fixture
def read(save):
    return lambda *lines, **choice: read_loans(save(text(*lines)), choice=LoanOptions(**choice))


RANKING = {"Cedar": 0.397059, "Birch": 0.352941, "Alder": 0.15, "Dogwood": 0.1}
TREES = sorted(RANKING)
SHARED = {
    "clean": ({}, ""),
    "from_to_value": ({}, ""),
    "two_years": ({"period": "2023"}, "The period is 2023."),
    "two_quarters": ({"period": "2023-Q4"}, "The period is 2023Q4."),
    "two_dates": ({"period": "2023-12-31"}, "other periods are left out: 7."),
    "subtotal_rows": ({}, "3 total rows are left out"),
    "total_row": ({}, "The total row is left out"),
    "units_row": ({}, "The units row is left out"),
    "source_target_weight": ({}, "'source' was taken as the lender"),
    "sourceid_targetid_weights": ({}, "'Sourceid' was taken as the lender"),
    "lender_id_borrower_id": ({}, ""),
    "creditor_id_exposure_bn": ({}, "'exposure_bn' as the amount"),
    "unknown_columns": ({"lender": "bank_a", "borrower": "bank_b", "amount": "gross"}, ""),
    "matrix_labelled": ({}, "rows are lenders"),
}


@pytest.mark.parametrize("name", SHARED)
def test_real_layouts_give_the_clean_tables_loans(name):
    choice, note = SHARED[name]
    table = read_loans(case(f"files/loans_{name}.csv"), choice=LoanOptions(**choice))
    tree = dict(zip("0123", TREES, strict=True))
    loans = [(tree.get(a, a), tree.get(b, b), amount) for a, b, amount in table.loans]
    assert loans == read_loans(case("files/loans_clean.csv")).loans
    assert note in " ".join(table.notes)


def test_the_clean_table_gives_the_known_ranking():
    rows = key_borrower_index(read_loans(case("files/loans_clean.csv")).loans)
    index = {row["borrower"]: row["key_borrower_index"] for row in rows}
    assert index == pytest.approx(RANKING, abs=1e-6)


@pytest.mark.parametrize(("name", "rows"), [("numbered", "borrowers"), ("bare", "lenders")])
def test_real_matrices_run_both_ways(name, rows):
    choice = LoanOptions(matrix_rows=MatrixRows(rows))
    loans = read_loans(case(f"files/loans_matrix_{name}.csv"), choice=choice).loans
    number = dict(zip(TREES, "1234", strict=True))
    clean = read_loans(case("files/loans_clean.csv")).loans
    assert sorted(loans) == [*((number[a], number[b], x) for a, b, x in clean), ("5", "1", 35)]


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("two_years", "'year'.*'2022', '2023'.*--period 2023"),
        ("two_quarters", "'quarter'.*'2023Q3', '2023Q4'.*--period 2023Q4"),
        ("two_dates", "'Date'.*'2023-06-30', '2023-12-31'.*--period 2023-12-31"),
        ("unknown_columns", "'bank_a', 'bank_b', 'gross', 'net'.*--lender.*--borrower.*--amount"),
        ("matrix_numbered", "is a matrix.*--matrix-rows lenders.*--matrix-rows borrowers"),
        ("matrix_bare", "is a matrix.*--matrix-rows lenders.*--matrix-rows borrowers"),
    ],
)
def test_real_layouts_that_leave_a_choice_name_its_option(name, message):
    with pytest.raises(UserError, match=f"(?s)loans_{name}.csv: .*{message}"):
        read_loans(case(f"files/loans_{name}.csv"))


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Creditor Name,Debtor Name,Exposure (EUR m)", "{0},{1},{2}"),
        ("BorrowerID,LenderID,LoanAmount", "{1},{0},{2}"),
        ("target,source,weight", "{1},{0},{2}"),
        ("src,dst,amt", "{0},{1},{2}"),
        ("from_bank,to_bank,claims_usd", "{0},{1},{2}"),
        ("lending_bank,borrowing_bank,outstanding", "{0},{1},{2}"),
        ("source,lender,borrower,amount,weight", "survey,{0},{1},{2},1"),
        ("lender_name,lender_id,borrower_id,borrower_name,value", "x,{0},{1},y,{2}"),
        ("lender,counterparty,exposure_share,exposure_bn,exposure_id", "{0},{1},0.5,{2},7"),
        ("lender,borrower,amount,maturity_date", "{0},{1},{2},20{2}-12-31"),
        ("lender,borrower,amount,interest per year", "{0},{1},{2},0.0{2}"),
        ("year,lender,borrower,amount", "2023,{0},{1},{2}"),
    ],
)
def test_usual_headings_are_understood(header, row, read):
    assert read(header, *(row.format(*loan) for loan in LOANS)).loans == LOANS


@pytest.mark.parametrize(
    "header",
    [
        "lender,borrower,gross_exposure,net_exposure",
        "lender,borrower,2022,2023",
        "source,borrower,amount,x",
        "borrower,counterparty,amount,x",
    ],
)
def test_doubtful_headings_are_listed_and_not_guessed(header, read):
    with pytest.raises(UserError, match=f"(?s)Its columns are '{header[:6]}.*--amount COLUMN"):
        read("Loans, by bank", header, *(f"{row},1" for row in ROWS))


def test_options_name_columns_before_any_usual_heading(read):
    lines = ["source,target,amount,Сумма", *(f"{b},{a},1,{x}" for a, b, x in LOANS)]
    assert read(*lines, lender="TARGET", borrower="source", amount="сумма").loans == LOANS
    with pytest.raises(UserError, match=r"no column 'sum' for --amount. Its columns are 'source'"):
        read(*lines, amount="sum")
    with pytest.raises(UserError, match="one column cannot be two"):
        read(*lines, lender="source", borrower="source")


@pytest.mark.parametrize(
    ("heading", "earlier", "later", "wanted"),
    [
        ("Reporting date", "30/06/2023", "31/12/2023", "2023Q4"),
        ("as_of", "2023-12-14", "2023-12-15 00:00:00", "2023-12-15"),
        ("Fiscal year", "FY22", "FY23", "fy23"),
        ("vintage", "2022", "2023.0", "2023"),
        ("period", "before", "after", "After"),
        ("year,quarter", "2023,3", "2023,4", "2023Q4"),
        ("quarter,year", "Q4,2022", "Q4,2023", "2023-Q4"),
        ("year,month", "2023,11", "2023,12", "2023-12"),
        ("year,date", "2023,2023-06-30", "2023,2023-12-31", "2023-12-31"),
    ],
)
def test_periods_are_never_added_up_unasked(heading, earlier, later, wanted, read):
    lines = [f"{HEADER},{heading}", f"Ash,Elm,5,{earlier}", *(f"{row},{later}" for row in ROWS)]
    with pytest.raises(UserError, match=r"(?s)has 2 periods.*--period"):
        read(*lines)
    assert read(*lines, period=wanted).loans == LOANS
    assert read(*lines, period="all").loans == [("Ash", "Elm", 5), *LOANS]
    with pytest.raises(UserError, match="none is plainly '1999'"):
        read(*lines, period="1999")


def test_an_option_names_a_column_of_periods_that_nothing_marks(read):
    lines = [f"{HEADER},wave", "Ash,Elm,5,1", *(f"{row},2" for row in ROWS)]
    assert "added up: 1. They differ in 'wave'" in read(*lines).notes[0]
    assert read(*lines, period_column="wave", period="2").loans == LOANS
    with pytest.raises(UserError, match=r"(?s)no column of periods.*--period-column"):
        read(*lines, period="2")
    with pytest.raises(UserError, match=r"(?s)no column 'wav' for --period-column.*'wave'"):
        read(*lines, period_column="wav")


def test_every_loan_needs_a_period_but_a_total_does_not(read):
    lines = [f"year,{HEADER}", "2022,Ash,Elm,5", *(f"2023,{row}" for row in ROWS)]
    totals = ["2023,Ash,Total,91", "2023 Total,,,183", ",Total,,188"]
    assert read(*lines, *totals, period="2023").loans == LOANS
    with pytest.raises(UserError, match="row 8 has no period"):
        read(*lines, ",Oak,Elm,9", period="2023")


@pytest.mark.parametrize(
    ("place", "row"),
    [
        (2, "Ash,Subtotal,91"),
        (0, "Ash,TOTAL:,91"),
        (5, "Ash,Total loans,91"),
        (2, "Ash Total,,91"),
        (2, "Ash,Total Ash,91"),
        (2, ",Total,91"),
        (2, "Ash,,91"),
        (2, "Ash,All,91"),
        (2, "Ash,Summe,91.4"),
        (5, "Total,Fir,65"),
        (5, "All banks,Fir,65"),
        (5, "Grand Total,,183"),
        (0, "Total,Total,183"),
        (5, ",,183"),
        (5, "Sum,,183"),
    ],
)
def test_a_total_that_adds_up_is_left_out(place, row, read):
    table = read(HEADER, *ROWS[:place], row, *ROWS[place:])
    assert table.loans == LOANS
    assert table.notes == [f"The total row is left out: row {place + 2}."]


@pytest.mark.parametrize("name", ["TotalEnergies", "Total Bank", "Total S.A.", "Sum Holdings"])
def test_a_name_that_only_contains_the_word_is_a_member(name, read):
    table = read(HEADER, *ROWS, f"Ash,{name},91", f"{name},Fir,65")
    assert table.loans == [*LOANS, ("Ash", name, 91), (name, "Fir", 65)]


def test_a_ticker_such_as_all_is_a_member_unless_every_row_adds_up(read):
    assert len(read(HEADER, *ROWS, "Ash,ALL,91", "Elm,ALL,8").loans) == 7
    assert len(read(HEADER, *ROWS, "Fir,ALL,35").loans) == 6


def test_a_total_that_does_not_add_up_is_for_the_user_to_settle(read):
    lines = [HEADER, *ROWS, "Ash,Total,120"]
    with pytest.raises(UserError, match=r"(?s)row 7.*120 is not the sum.*--total-rows keep"):
        read(*lines)
    assert read(*lines, total_rows=TotalRows.keep).loans == [*LOANS, ("Ash", "Total", 120)]
    assert read(*lines, total_rows=TotalRows.leave_out).loans == LOANS
    assert "row 7, 250, is not the sum" in read(HEADER, *ROWS, "Total,,250").notes[1]
    for row in ("Total Bank,,50", "Fir,,35", ",,250"):
        with pytest.raises(UserError, match="row 7 has an empty name"):
            read(HEADER, *ROWS, row)


@pytest.mark.parametrize(
    "row",
    [",,EUR bn", "Unit,,€m", "name,name,(in thousands)", ",,US$ '000", ",,NOK million", "EUR mn,,"],
)
def test_a_units_row_is_left_out(row, read):
    table = read(HEADER, row, *ROWS)
    assert (table.loans, table.notes) == (LOANS, ["The units row is left out: row 2."])


def test_units_that_differ_are_refused_or_pointed_out(read):
    with pytest.raises(UserError, match="row 5 gives the unit 'USD bn', against 'USD mn'"):
        read(HEADER, ",,USD mn", *ROWS[:2], ",,USD bn", *ROWS[2:])
    with pytest.raises(UserError, match="'USD bn', against 'amount_usd_mn'"):
        read(f"{HEADER}_usd_mn", ",,USD bn", *ROWS)
    rows = ["Ash,Elm,5,EUR", "Ash,Fir,6,JPY"]
    assert "'currency' has 'EUR', 'JPY'" in read(f"{HEADER},currency", *rows).notes[0]
    assert "Warning" not in " ".join(read(f"{HEADER}_usd,currency", *rows).notes)


def test_negative_amounts_are_left_out_only_on_request(read):
    lines = [HEADER, "Oak,Ash,-2.5", *ROWS, "Ash,Elm,(4)", "Ash,Total,87"]
    with pytest.raises(UserError, match=r"(?s)row 2 has the negative.*one of 2.*--skip-negative"):
        read(*lines)
    table = read(*lines, skip_negative=True)
    assert table.loans == LOANS
    assert table.notes[-1] == "Negative amounts are left out: 2, -6.5 in all."


def test_a_numbered_bank_is_one_member_with_or_without_decimals(read):
    assert read(HEADER, "1,2.0,5", "2,1.0,6", "1.1,1.10,7").loans == [
        *[("1", "2.0", 5), ("2.0", "1", 6), ("1.1", "1.10", 7)]
    ]


def test_dressed_up_tables_give_their_own_loans(save):
    rng = random.Random(7)
    for _ in range(25):
        pairs = [(a, b) for a in "ABCDE" for b in "ABCDE" if a != b]
        loans = [(a, b, rng.randint(1, 900)) for a, b in sorted(rng.sample(pairs, 9))]
        rows = [[2022, a, b, rng.randint(1, 900)] for a, b in rng.sample(pairs, 4)]
        rows += [[2023, *loan] for loan in loans]
        for lender in sorted({loan[0] for loan in loans}):
            rows.append([2023, lender, "Total", sum(x for a, _, x in loans if a == lender)])
        rows.append([2023, "Total", "", sum(x for *_, x in loans)])
        rng.shuffle(rows)
        rows = [["Year", "Creditor", "Debtor", "Exposure"], ["", "", "", "EUR mn"], *rows]
        order = rng.sample(range(4), 4)
        path = save([[row[column] for column in order] for row in rows])
        assert sorted(read_loans(path, choice=LoanOptions(period="2023")).loans) == loans


CAPITAL = {"Ash": 30, "Elm": 20, "Fir": 10}


@pytest.fixture
def beside(read, save):
    """Read a table that goes with loans of 2023 in USD millions."""

    def read_beside(reader, *lines, **choice):
        table = read(f"year,{HEADER}_usd_mn", *(f"2023,{row}" for row in ROWS))
        return reader(save(text(*lines)), NO_OPTIONS, table, LoanOptions(**choice)), table.notes

    return read_beside


@pytest.mark.parametrize(
    ("header", "row", "more"),
    [
        ("bank,Tier 1 capital (USD m)", "{0},{1}", ["Total,60"]),
        ("creditor_id,equity", "{0},{1}", [",USD mn", "Yew,"]),
        ("lender_id,lender_name,tier1_ratio,own_funds", "9{1},{0},0.1,{1}", []),
        (",capital", "{0},{1}", []),
        ("lender,capital,date", "{0},{1},2023-12-31", ["Ash,99,2022-12-31"]),
    ],
)
def test_capital_tables_get_the_same_care(header, row, more, beside):
    lines = [header, *more, *(row.format(*item) for item in CAPITAL.items())]
    assert beside(read_capital, *lines)[0] == CAPITAL


def test_capital_of_another_period_is_pointed_out(beside):
    lines = ["lender,year,K", "Ash,2022,30", "Elm,2023,20", "Fir,2023,10"]
    capital, notes = beside(read_capital, *lines, capital="K")
    assert capital == CAPITAL
    assert "are of '2022', '2023', and the loans are of 2023" in notes[-1]


@pytest.mark.parametrize(
    ("reader", "lines", "message"),
    [
        (read_capital, ["lender,capital_bn", "Ash,1"], "'capital_bn', and the loans in"),
        (read_capital, ["lender,capital", ",EUR mn", "Ash,1"], "'EUR mn', and the loans in"),
        (read_capital, ["lender,capital (%)", "Ash,12"], "as amounts"),
        (read_capital, ["lender,K", "Ash,1"], "'lender', 'K'.*--capital-column"),
        (read_capital, ["lender,capital", "Ash,1"], "no capital for 'Elm', 'Fir'"),
        (read_capital, ["lender,capital", "Ash,1", "ash,2"], "row 3 gives 'ash' a second"),
        (read_capital, ["lender,year,capital", "Ash,2021,1", "Ash,2022,2"], "plainly '2023'"),
        (read_probabilities, ["borrower,PD (%)", "Ash,0.5"], "row 2.*'0.5' has no % sign"),
        (read_probabilities, ["borrower,pd", ",%", "Ash,0.5"], "row 3.*'0.5' has no % sign"),
        (read_probabilities, ["borrower,pd", ",bp", "Ash,0.5"], "are in 'bp'"),
        (read_probabilities, ["borrower,pd", "Ash,5"], "row 2 has the impossible probability 5"),
    ],
)
def test_bad_capital_and_probabilities_are_refused(reader, lines, message, beside):
    with pytest.raises(UserError, match=f"(?s){message}"):
        beside(reader, *lines)


def test_probabilities_in_per_cent_carry_their_signs(beside):
    lines = ["Debtor,Probability of default (%)", "Ash,1%", "Elm,2.5%", "Fir,0", "Oak,40%"]
    assert beside(read_probabilities, *lines)[0] == {
        **{"Ash": Decimal("0.01"), "Elm": Decimal("0.025"), "Fir": 0, "Oak": Decimal("0.4")}
    }


def test_a_workbook_is_read_as_text_is(save):
    rows = [["Interbank loans"], [], ["From", "To", "Value"], [None, None, "EUR m"], *LOANS]
    assert read_loans(save(xlsx([*rows, ["Total", None, 183]]))).loans == LOANS


def test_a_formula_without_a_result_matters_only_where_it_is_used(save):
    def book(heading):
        return save(xlsx([[*HEADER.split(","), heading], *([*loan, "=1+1"] for loan in LOANS)]))

    assert read_loans(book("interest")).loans == LOANS
    matrix = save(xlsx([["lender", "A", "B"], ["A", 0, "=1+1"], ["B", 5, 0]]))
    for path in (book("year"), book("fiscal year"), matrix):
        with pytest.raises(UserError, match="row 2 holds a formula with no stored result"):
            read_loans(path)


@pytest.mark.parametrize("fence", ["```", "```csv"])
def test_a_table_pasted_with_its_code_fences_gives_the_same_loans(fence, read):
    table = read(fence, HEADER, *ROWS, "```")
    assert table.loans == LOANS
    assert any("Not data: the note in row 8" in note for note in table.notes)
