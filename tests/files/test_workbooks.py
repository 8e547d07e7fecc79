"""A workbook gives what its cells hold, and never a blank for a cell that is not one."""

import gzip
import random

import pytest

from loaders.errors import UserError, quoted
from loaders.files.containers import open_sheets
from loaders.reading.loans import read_loans
from tests.files.workbooks import (
    DIVISION_BY_ZERO,
    FAILED_FORMULA,
    LAST_DAY_OF_2023,
    TRUE,
    xls,
    xlsx,
)
from tests.support import layouts
from tests.support.shared import case

HEADER = ["country", "year", "tier1_usd_mn"]
BOTH_FORMATS = pytest.mark.parametrize("write", [xls, xlsx])
SAVED_BY_A_SPREADSHEET = (' fullCalcOnLoad="1"', "")


def capital(scratch):
    return {country: value for (_, country, *_), value in scratch.cells("country_inputs").items()}


def texts(sheet):
    return [[cell for cell in header.cells if cell] for header in sheet.headers()]


def contents(path):
    with open_sheets(path) as sheets:
        return {sheet.title: texts(sheet) for sheet in sheets}


@BOTH_FORMATS
@pytest.mark.parametrize("pack", [bytes, gzip.compress, lambda b: layouts.zip_of({"a": b})])
def test_a_workbook_loads_from_any_container(write, pack, scratch, save):
    rows = [[], [None, *HEADER], [None, "Côte d'Ivoire", 2024, 1.234], [None, "NA", 2024, 52000]]
    scratch.load(save(pack(write({"Notes": [["Read me"]], "Data": rows}))))
    assert capital(scratch) == {"CI": 1.234, "NA": 52000}


@BOTH_FORMATS
def test_a_sheet_can_read_its_siblings_before_their_turn(write, save):
    book = {"Data": [["a", "b"], [1, 2.5]], "Series": [["c", "d"], [3, 4]]}
    with open_sheets(save(write(book))) as sheets:
        data = next(sheets)
        ((title, sibling),) = data.siblings.items()
        early = list(sibling.rows(next(sibling.headers())))
        series = next(sheets)
        assert (data.title, title, list(series.siblings)) == ("Data", "Series", ["Data"])
        assert early == list(series.rows(next(series.headers()))) == [(2, ["3", "4"])]


def test_only_a_worksheet_has_a_title(save):
    for content, title in [(xlsx({"Only": [["a", "b"]]}), "Only"), ("a,b\n", "")]:
        with open_sheets(save(content)) as sheets:
            assert [(s.name, s.title, s.siblings) for s in sheets] == [("", title, {})]


@pytest.mark.parametrize("filler_rows", [0, 200])
@pytest.mark.parametrize(
    ("cell", "text"), [(DIVISION_BY_ZERO, "#DIV/0!"), (FAILED_FORMULA, "#REF!")]
)
def test_an_error_in_a_binary_workbook_is_no_blank(cell, text, filler_rows, scratch, save):
    rows = [[], [None, *HEADER], [None, "AT", 2024, 41000], [None, "BE", 2024, cell]]
    with pytest.raises(UserError, match=f"row 4, column tier1_usd_mn: '{text}'"):
        scratch.load(save(xls({"Notes": [["filler"]] * filler_rows, "Data": rows})))


@BOTH_FORMATS
def test_a_cut_workbook_is_refused_unless_all_of_it_is_there(write, save):
    whole = write({"Data": [HEADER, *(["AT", 1900 + n, n] for n in range(1, 40))]})
    expected, refused = contents(save(whole)), 0
    for end in range(8, len(whole), 97):
        try:
            assert contents(save(whole[:end])) == expected
        except UserError as error:
            assert "truncated or damaged" in error.cause
            refused += 1
    assert refused > 30


def test_damage_to_a_binary_workbook_never_crashes(save):
    whole = xls({"Data": [HEADER, ["AT", 2024, 1.5]], "More": [["a", FAILED_FORMULA]]})
    used = [position for position, byte in enumerate(whole) if byte != 0xFF and position > 8]
    chance, refused = random.Random(7), 0
    for _ in range(300):
        damaged = bytearray(whole)
        for position in chance.sample(used, 6):
            damaged[position] = chance.randrange(256)
        try:
            contents(save(bytes(damaged), "damaged"))
        except UserError:
            refused += 1
    assert refused > 50


def test_a_ring_of_sectors_in_a_binary_workbook_is_damage(save):
    damaged = bytearray(xls({"Data": [HEADER, ["AT", 2024, 1.5]]}))
    damaged[3 * 512 + 4 : 3 * 512 + 8] = bytes(4)  # The second short sector leads to the first.
    with pytest.raises(UserError, match="truncated or damaged"):
        contents(save(bytes(damaged)))


def test_a_binary_workbooks_dates_and_booleans_are_no_amounts(save):
    row = [LAST_DAY_OF_2023, TRUE, 45291]
    assert contents(save(xls({"a": [row]}))) == {"a": [["2023-12-31 00:00:00", "True", "45291"]]}


def test_rows_out_of_order_are_refused_and_not_dropped(scratch, save):
    rows = [HEADER, ["AT", 2024, 1], ["BE", 2024, 2]]
    with pytest.raises(UserError, match=r"damaged.*row 2 follows row 2"):
        scratch.load(save(xlsx({"Data": rows}, [('<row r="3"', '<row r="2"')])))


def test_a_formula_with_no_stored_result_withdraws_nothing(scratch):
    scratch.load(case("protocols/inputs_before.csv"))
    with pytest.raises(
        UserError, match=r"(?s)C3 \(row 3, column tier1_usd_mn\).*recalculate.*save"
    ):
        scratch.load(case("protocols/inputs_uncalculated.xlsx"))
    assert (capital(scratch)["BE"], capital(scratch)["EL"]) == (52000, 23000)


def test_a_formula_with_a_stored_result_gives_it(scratch):
    scratch.load(case("protocols/inputs_before.csv"), case("protocols/inputs_calculated.xlsx"))
    assert [capital(scratch)[code] for code in ("BE", "EL", "MT")] == [53000, 20500, None]


@pytest.mark.parametrize(
    ("rows", "cell"),
    [
        ([HEADER, ["AT", 2024, "=1+1"]], "C2"),
        ([HEADER, ["AT", "=2023+1", 5]], "B2"),
        ([HEADER, ["AT", 2024, 5], ['="BE"', 2024, 6]], "A3"),
        ([[*HEADER, '="lgd"'], ["AT", 2024, 5, 0.5]], "D1"),
    ],
)
def test_a_formula_with_no_stored_result_is_refused_wherever_it_is_used(rows, cell, scratch, save):
    with pytest.raises(UserError, match=f"cell {cell} .*no stored result"):
        scratch.load(save(xlsx({"Data": rows})))


@pytest.mark.parametrize("column", ["L_POSITION", "L_CP_COUNTRY", "TIME_PERIOD", "OBS_VALUE"])
def test_so_it_is_in_a_publishers_table(column, scratch, save):
    rows = list(layouts.bis_api(layouts.BANK_CELLS))
    rows[1][rows[0].index(column)] = "=Z9"
    with pytest.raises(UserError, match=f"row 2, column {column}.*no stored result"):
        scratch.load(save(xlsx({"Data": rows})))


@pytest.mark.parametrize(("loan", "cell"), [(["A", "=A2", 2], "B3"), (["A", "C", "=C2"], "C3")])
def test_so_it_is_in_a_table_of_loans(loan, cell, save):
    with pytest.raises(UserError, match=f"cell {cell} .*no stored result"):
        read_loans(save(xlsx({"Data": [["lender", "borrower", "amount"], ["A", "B", 1], loan]})))


def test_any_refusal_that_quotes_such_a_formula_says_to_recalculate(save):
    path = save(xlsx({"Data": [["a", "b"], [1, "=A2"]]}))
    with pytest.raises(UserError, match="recalculate"), open_sheets(path) as sheets:
        sheet = next(sheets)
        ((_, cells),) = sheet.body_rows(next(sheet.headers()), {})
        raise UserError(f"{quoted(cells[1])} is not a number.", "Correct the cell.")


def test_a_column_of_formulas_beside_loans_blocks_nothing(save):
    rows = [["lender", "borrower", "amount", "share"], ["A", "B", 1, "=C2/3"], ["A", "C", 2, "=1"]]
    assert len(read_loans(save(xlsx({"Data": rows}))).loans) == 2


def test_formulas_that_nobody_uses_block_nothing(scratch, save):
    rows = [["check", *HEADER, "share"], ["=1", "AT", 2024, 41000, "=D2/9"]]
    scratch.load(save(xlsx({"Sums": [["=1", "=2"], ["=3", "=4"]], "Data": rows})))
    assert capital(scratch) == {"AT": 41000}


def test_a_stored_zero_counts_only_if_a_spreadsheet_calculated_it(scratch, save):
    book, zero = {"Data": [["country", "lgd"], ["AT", "=1-1"]]}, ("<v />", "<v>0</v>")
    with pytest.raises(UserError, match="no stored result"):
        scratch.load(save(xlsx(book, [zero])))
    scratch.load(save(xlsx(book, [zero, SAVED_BY_A_SPREADSHEET])))
    assert capital(scratch) == {"AT": 0}
