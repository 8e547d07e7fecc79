"""Key borrowers in the warehouse, and `findep key-borrowers` on anyone's table."""

import json

import pytest

from findep.network import key_borrower_index, tables
from loaders.errors import UserError
from loaders.options import ReadOptions
from loaders.reading.loans import read_loans
from tests.support.running import Scratch, findep, printed_rows, query
from tests.support.shared import expected, shared

LOANS = "lender,borrower,amount\nL,A,400\nL,B,300\nL,C,1000\nM,A,300\n"


def test_the_real_eu28_network_is_exact_and_close_to_the_paper(real_db):
    rows = query(real_db, "from marts.key_borrowers where network = 'eu28' and period = '2013-Q1'")
    index = {row["country_code"]: row["key_borrower_index"] for row in rows}
    exact, paper = (
        {code: row["key_borrower_index"] for code, row in expected(name).items()}
        for name in ("key_borrowers_exact_2013q1", "key_borrowers_paper_2013q1")
    )
    assert index == pytest.approx(exact, abs=1e-9)
    assert {row["method"] for row in rows} == {"exact"}
    assert {code for code in paper if abs(index[code] - paper[code]) > 0.005} == {"GB", "BE"}


def test_the_world_network_states_its_error(real_db):
    rows = query(real_db, "from marts.key_borrowers where network = 'world' and period = '2024-Q3'")
    assert len(rows) > 200
    assert all(r["method"] == "approximate" and 0 < r["error_estimate"] < 1e-4 for r in rows)


def test_variables_set_a_capital_quota_and_probability_weights():
    scratch = Scratch(
        key_borrower_quota_basis="tier1",
        key_borrower_weight_by_probability=True,
        key_borrower_quota=0.01,
    )
    scratch.load(shared("real/bis_cbs.csv"), shared("real/country_inputs.csv"))
    edges = scratch.model("network_edges", "network = 'eu28'")
    scratch.model("int_lender_quotas")
    given = [
        scratch.con.sql(f"from {t} where network = 'eu28'")
        for t in ("network_edges", "int_lender_quotas")
    ]
    tables.pivot_intensities(scratch.con, *given).create("solved")
    scratch.con.execute("create temp table int_pivot_intensities as from solved")
    got = {r["country_code"]: r["key_borrower_index"] for r in scratch.model("key_borrowers")}

    inputs = {r["country_code"]: r for r in scratch.model("country_risk_inputs", "year = 2024")}
    want = key_borrower_index(
        [(e["lender_code"], e["borrower_code"], e["amount_usd_mn"]) for e in edges],
        {e["lender_code"]: 0.01 * inputs[e["lender_code"]]["tier1_usd_mn"] for e in edges},
        {code: row["crisis_probability"] for code, row in inputs.items()},
    )
    assert got == pytest.approx({r["borrower"]: r["key_borrower_index"] for r in want}, abs=1e-12)
    outcomes = {row["outcome"] for row in scratch.model("network_lenders", "network = 'eu28'")}
    assert outcomes == {"counted", "unbreakable"}


def test_the_command_needs_no_warehouse(save, tmp_path):
    result = findep("key-borrowers", save(LOANS), "--format", "json", cwd=tmp_path)
    rows = json.loads(result.stdout)
    assert list(rows[0])[:2] == ["borrower", "key_borrower_index"]
    # For L: A and B turn each other (400/2, 300/2); C turns none, A and B (1000 + 2 × 1000/2).
    assert rows[0]["key_borrower_index"] == pytest.approx(2000 / 2350 * 1700 / 2000)
    assert not list(tmp_path.glob("*.duckdb"))


def test_capital_probabilities_and_other_views(save):
    loans, capital = save(LOANS), save("Lender;Capital\nl;4000\nM;2000\n")
    rows = printed_rows("key-borrowers", loans, "--capital", capital, "--show", "lenders")
    assert (rows[0]["borrower"], rows[0]["key_borrower_index"]) == ("C", "1.0")
    assert {row["lender"] for row in rows} == {"L"}
    chances = save("borrower,probability\nA,50%\nB,0.01\nC,0.01\n")
    assert (
        printed_rows("key-borrowers", loans, "--default-probabilities", chances)[0]["borrower"]
        == "A"
    )
    assert printed_rows("key-borrowers", loans, "--show", "centrality")[0]["in_degree"] == "2"


def test_options_say_what_a_table_holds(save):
    loans = save("a,b,x,wave\nL,A,9,1\nL,A,4,2\nL,Total,7,2\nL,C,-1,2\nL,D,3,3\n")
    options = "--lender a --borrower b --amount x --period-column wave --period 2 --skip-negative"
    options += " --total-rows keep --capital-column K --probability-column q --format json"
    beside = save("name,K,q\nL,8,1\nA,1,0.25\nTotal,1,0.5\n")
    result = findep(
        *("key-borrowers", loans, "--capital", beside, "--default-probabilities", beside),
        *options.split(),
    )
    # The quota is 2, which Total's weighted 3.5 reaches and A's 1 does not.
    index = {row["borrower"]: row["key_borrower_index"] for row in json.loads(result.stdout)}
    assert (index["Total"], index["A"]) == (1, 0)
    assert "Negative amounts are left out: 1," in result.stderr
    owed = printed_rows("key-borrowers", save(",A,B\nA,0,5\nB,0,0\n"), "--matrix-rows", "borrowers")
    assert owed[0]["borrower"] == "A"


def test_names_stay_text_and_repeated_pairs_add_up(save):
    text = 'Loans\n\nAmount;Borrower;Lender\n"1.000,5";=SUM(A1);Crédit\n'
    text += "0,5;=sum(a1);Crédit \n1;NA;Crédit\n1;007;Crédit\n"
    path = save(text.encode("cp1252"))
    assert [loan[1] for loan in read_loans(path).loans] == ["=SUM(A1)", "=SUM(A1)", "NA", "007"]
    assert printed_rows("key-borrowers", path)[0]["borrower"] == "'=SUM(A1)"


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("gbk", ["独银行", "多银行"]),  # As cp1252 these differ only in letter case.
        ("shift_jis", ["アイ", "チツ"]),
        ("cp1251", ["Сбербанк", "ВТБ"]),
        ("cp1253", ["Εθνική", "Πειραιώς"]),
        ("cp1250", ["Bank Śląski", "Pekao"]),
    ],
)
def test_another_code_page_is_refused_until_named(encoding, names, save):
    text = "lender,borrower,amount\n" + "".join(f"L,{name},1\n" for name in names)
    path, stated = save(text.encode(encoding)), ReadOptions(encoding=encoding)
    with pytest.raises(UserError, match=r"(?s)encoding is ambiguous.*row 2.*--encoding"):
        read_loans(path)
    for file in (path, save(text.encode("utf-8-sig")), save(text.encode("utf-16"))):
        assert [borrower for _, borrower, _ in read_loans(file, stated).loans] == names


def test_names_that_look_alike_stay_apart_with_a_warning(save):
    table = read_loans(save(f"{LOANS}L,Crédit SA,1\nM,Credit S.A.,1\n"))
    assert [borrower for _, borrower, _ in table.loans[-2:]] == ["Crédit SA", "Credit S.A."]
    assert table.notes == [
        "Names that look alike count as different members: 'Crédit SA' and 'Credit S.A.'."
    ]


def test_an_assumed_code_page_is_reported(save):
    text = "lender,borrower,amount\nSociété Générale,Caixa Poupança d’Évora,1\n"
    assumed, clean = read_loans(save(text.encode("cp1252"))), read_loans(save(text))
    assert assumed.loans == clean.loans
    assert "read as cp1252" in assumed.notes[0]
    assert not clean.notes


def test_the_command_takes_an_encoding_and_refuses_a_wrong_one(save):
    path = save("lender,borrower,amount\nL,Сбербанк,1\n".encode("cp1251"))
    assert printed_rows("key-borrowers", path, "--encoding", "cp1251")[0]["borrower"] == "Сбербанк"
    for name, message in [("utf-8", "is not in utf-8"), ("hex", "no text encoding 'hex'")]:
        assert message in findep("key-borrowers", path, "--encoding", name, ok=False).stderr


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("L,D,-5", "row 6 has the negative amount -5"),
        ("L,l,5", "row 6, 'L' lends to itself"),
        ("L,D,", "row 6 has no amount"),
        ("L,,5", "row 6 has an empty name"),
        ("L,D,lots", "row 6, column amount: 'lots'"),
    ],
)
def test_bad_loans_are_refused_by_row(row, message, save):
    with pytest.raises(UserError, match=message):
        read_loans(save(f"{LOANS}{row}\n"))


@pytest.mark.parametrize("quota", ["0", "25", "-0.1"])
def test_an_impossible_quota_is_refused(quota, save):
    assert "impossible" in findep("key-borrowers", save(LOANS), "--quota", quota, ok=False).stderr
