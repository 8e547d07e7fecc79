"""A refetch leaves the warehouse as a first fetch would."""

import itertools
import random
from datetime import date

import pytest

from findep.commands.loads import describe, load_each
from loaders.landing.answers import Query
from loaders.landing.files import load_paths
from loaders.landing.loads import undo
from tests.support.debt import bulk
from tests.support.layouts import bis_api, consolidated
from tests.support.running import Scratch, query
from tests.support.shared import case

QUERY = Query("claims")
FIRST = {("DE", 2024): 18, ("FR", 2024): 2, ("DE", 2023): 17}


def fetch(scratch, path, query=QUERY):
    return load_paths(scratch.con, [path], fetched_on=date(2025, 6, 1), query=query)


@pytest.fixture
def answer(save):
    """Write claims on Greece, given as {(lender, year): amount}."""

    def write(claims, name=None):
        cells = [(lender, "GR", year, str(amount)) for (lender, year), amount in claims.items()]
        return save(bis_api(cells), name)

    return write


def current(scratch):
    rows = scratch.model("stg_bis__locational_claims", "outcome = 'kept' and debtor_code = 'EL'")
    return {(row["creditor_code"], row["year"]): row["position_usd_mn"] for row in rows}


def test_a_withdrawn_figure_is_counted_listed_and_brought_back(scratch):
    fetch(scratch, case("refresh/answer_first.csv"))
    report = fetch(scratch, case("refresh/answer_without.csv"))
    summary, *_, remedy = describe(report)
    assert summary.endswith("4 cells from 4 rows: 0 new, 0 changed, 1 withdrawn by the publisher.")
    assert "`findep undo 2`" in remedy
    assert current(scratch) == {("FR", 2024): 2400, ("IT", 2024): 3100}
    (revision,) = scratch.model("revisions")
    assert (revision["previous_value"], revision["value"], revision["is_latest"]) == (18e3, None, 1)
    audit = scratch.model("load_audit", "load_id = 2")
    assert {row["outcome"]: row["rows"] for row in audit} == {"kept": 4, "withdrawn": 1}
    assert (audit[0]["rows_read"], audit[0]["cells_changed"]) == (5, 1)
    undo(scratch.con)
    assert current(scratch)["DE", 2024] == 18_000


def test_a_figure_that_the_publisher_changes_back_counts_again(scratch):
    for name in ("first", "revised", "first"):
        assert fetch(scratch, case(f"refresh/answer_{name}.csv")).landed
    assert current(scratch)["DE", 2024] == 18_000
    assert not fetch(scratch, case("refresh/answer_first.csv")).landed


def test_a_withdrawn_cell_is_not_a_missing_one(scratch, answer):
    fetch(scratch, answer(FIRST | {("IT", 2024): "NaN"}))
    fetch(scratch, last := answer({("FR", 2024): 3, ("DE", 2023): 17}))
    fetch(fresh := Scratch(), last)
    for model in ("coverage_audit", "creditor_shares"):
        assert scratch.model(model) == fresh.model(model)


def test_only_an_answer_withdraws_and_only_from_answers_to_its_query(scratch, answer):
    scratch.load(answer({("AT", 2024): 5}))
    fetch(scratch, answer({("BE", 2024): 6}), Query("other series"))
    fetch(scratch, answer(FIRST | {("IT", 2024): 3}))
    scratch.load(answer({("IT", 2024): 4}))
    assert len(current(scratch)) == 6
    fetch(scratch, answer({("FR", 2024): 2}))
    assert current(scratch) == {
        **{("AT", 2024): 5, ("BE", 2024): 6, ("IT", 2024): 4},
        **{("FR", 2024): 2, ("DE", 2023): 17},
    }


def test_a_figure_stays_withdrawn_while_any_answer_that_lacks_it_is_loaded(scratch, answer):
    fetch(scratch, answer(FIRST))
    fetch(scratch, answer({("FR", 2024): 3}))
    (last,) = fetch(scratch, answer({("FR", 2024): 4})).landed
    undo(scratch.con, 2)
    assert (last.withdrawn, current(scratch)) == (0, {("FR", 2024): 4, ("DE", 2023): 17})


def test_a_saved_answer_that_was_loaded_by_hand_becomes_an_answer_once_fetched(scratch, answer):
    scratch.load(saved := answer(FIRST))
    report = fetch(scratch, saved)
    assert (report.landed, report.has_noted_query) == ([], True)
    assert not fetch(scratch, saved).has_noted_query
    assert fetch(scratch, answer({("FR", 2024): 2})).landed[0].withdrawn == 1


def test_an_unchanged_answer_keeps_its_query_and_asks_for_no_build(answer, tmp_path, capsys):
    db, saved = tmp_path / "warehouse.duckdb", answer(FIRST)
    load_each({saved: None}, db, will_build=False)
    assert "findep build" in capsys.readouterr().out
    load_each({saved: QUERY}, db, will_build=False)
    assert "findep build" not in capsys.readouterr().out
    assert query(db, "select load_id, query from raw.answers") == [
        {"load_id": 1, "query": "claims"}
    ]


def test_what_was_fetched_before_queries_were_noted_is_withdrawn_too(scratch, answer):
    fetch(scratch, answer(FIRST, "bis_lbs_2025-01-02.csv"), None)
    scratch.load(answer({("AT", 2024): 5}, "bis_lbs_2025-01-03.csv"))
    fetch(scratch, answer({("FR", 2024): 2}, "bis_lbs_2025-06-01_2.csv"))
    assert current(scratch) == {("AT", 2024): 5, ("FR", 2024): 2, ("DE", 2023): 17}


@pytest.mark.parametrize(
    ("first", "second", "withdrawn"), [(None, 2100, 0), (2100, 2100, 1), (2100, None, 1)]
)
def test_early_years_that_were_asked_for_narrowly_withdraw_only_their_like(
    scratch, save, first, second, withdrawn
):
    claim = "Q.S.{}.4R.U.C.A.A.TO1.A.FR"
    both = consolidated({claim.format("DE"): 1, claim.format("IT"): 2})
    fetch(scratch, save(both), Query("key", first))
    report = fetch(scratch, save(consolidated({claim.format("DE"): 1})), Query("key", second))
    assert report.landed[0].withdrawn == withdrawn


def random_answers(seed, keys):
    """Answers that drop, add and change figures, lack whole years, and repeat earlier ones."""
    chance, answers = random.Random(seed), []
    while len(answers) < 6:
        years = chance.choice([(2022, 2023, 2024), (2022, 2023, 2024), (2023,), (2023, 2024)])
        cells = [cell for cell in itertools.product(keys, years) if chance.random() < 0.7]
        fresh = {cell: chance.choice([10, 20, 30]) for cell in cells}
        if chosen := chance.choice([fresh, fresh, *answers[-3:]]):
            answers.append(chosen)
    return answers


def last_answer_for_each_year(answers):
    last = {year: answer for answer in answers for _, year in answer}
    return {cell: a[cell] for year, a in last.items() for cell in a if cell[1] == year}


@pytest.mark.parametrize("seed", range(6))
def test_any_sequence_of_answers_leaves_the_last_ones_figures(scratch, answer, seed):
    answers = random_answers(seed, ["DE", "FR", "IT"])
    for count, claims in enumerate(answers, 1):
        fetch(scratch, answer(claims))
        assert current(scratch) == last_answer_for_each_year(answers[:count])


@pytest.mark.parametrize("seed", range(4))
def test_so_does_any_sequence_of_answers_on_debt_by_creditor(scratch, save, seed):
    codes = {"KE": "KEN", "LK": "LKA", "CN": "730", "FR": "004", "WLD": "WLD"}
    answers = random_answers(seed, list(itertools.product(["KE", "LK"], ["CN", "FR", "WLD"])))
    for owed in answers:
        loans = [(codes[d], codes[c], "BLAT", y, a * 10**6) for ((d, c), y), a in owed.items()]
        fetch(scratch, save(bulk(loans)))
    rows = scratch.model(
        "stg_world_bank__public_debt", "outcome != 'superseded' and debt_usd_mn > 0"
    )
    found = {((r["debtor_code"], r["creditor_code"]), r["year"]): r["debt_usd_mn"] for r in rows}
    assert found == last_answer_for_each_year(answers)
