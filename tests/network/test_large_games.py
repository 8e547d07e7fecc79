"""Lenders beyond the exact method, against counts in whole numbers and closed forms."""

import math
import random
import sys
from fractions import Fraction

import numpy as np
import pytest

from benchmarks import networks
from benchmarks.games import random_game
from findep.network import diagram, kernel, key_borrower_index, pivot_intensities, spectral
from findep.network.analysis import LoanNetwork
from findep.network.game import Games
from loaders.errors import UserError
from tests.support.running import ENV, run
from tests.support.shared import ROOT


def game_of(loans, quota):
    return Games(kernel.as_network(loans)).build("L", Fraction(quota))


def counted(weights, quota, joined, bystanders):
    """Σ 1/|w| over the sets of these weights, by their sum below the quota."""
    ways = np.zeros((len(weights) + 1, quota))
    ways[0, 0] = 1
    for weight in weights:
        if weight < quota:
            ways[1:, weight:] += ways[:-1, : quota - weight].copy()
    reciprocals = [
        sum(math.comb(bystanders, k) / (size + joined + k) for k in range(bystanders + 1))
        for size in range(len(ways))
    ]
    return (np.array(reciprocals)[:, None] * ways).sum(axis=0)


@pytest.mark.parametrize("solver", [spectral, diagram])
@pytest.mark.parametrize(("largest", "share"), [(30, 0.25), (30, 0.8), (400, 0.25), (700, 0.8)])
def test_both_methods_match_a_count_by_size_and_weight(solver, largest, share):
    rng = random.Random(largest)
    weights = sorted([largest] + [rng.randint(1, 25) for _ in range(39)], reverse=True)
    quota, total = int(share * sum(weights)), sum(weights)
    onward = {(i, (7 * i + 3) % 40): rng.randint(1, 30) for i in range(40)}
    loans = [("L", f"b{i:02}", weight) for i, weight in enumerate(weights)]
    loans += [(f"b{j:02}", f"b{i:02}", amount) for (i, j), amount in onward.items()]
    loans += [("b05", f"x{k}", 1) for k in range(3)]

    def swings(i, *beside):
        others = [w for k, w in enumerate(weights) if k != i and k not in beside]
        room = max(quota - sum(weights[j] for j in beside), 0)
        return counted(others, quota, 1 + len(beside), 3)[max(room - weights[i], 0) : room].sum()

    want = [
        (weights[i] * swings(i) + min(amount, weights[j]) * swings(i, j)) / total
        for (i, j), amount in onward.items()
    ]
    got = solver.intensities(game_of(loans, quota))
    assert np.ldexp(got.values, got.exponent) == pytest.approx(want, rel=2e-5)
    assert abs(got.values / got.values.sum() - np.divide(want, sum(want))).max() < got.error / 10


@pytest.mark.parametrize(("kind", "borrowers"), [("heavy tail", 70), ("uniform", 130)])
def test_the_two_methods_agree_on_loans_of_fifteen_digits(kind, borrowers):
    loans, _ = random_game(random.Random(3), kind, borrowers)
    loans = [loan for loan in loans if loan[0] in ("L", "b1", "b2", "b3")]
    game = game_of(loans, sum(amount for lender, _, amount in loans if lender == "L") / 4)
    one, other = spectral.intensities(game), diagram.intensities(game)
    shares = [result.values / result.values.sum() for result in (one, other)]
    assert abs(shares[0] - shares[1]).max() < min(one.error, other.error) < 2e-5


def test_loans_that_are_round_but_for_cents_are_not_smoothed_over():
    # No cents can carry a coalition over a quota half way between thousands.
    rng = random.Random(5)
    thousands = [rng.randint(1, 9) for _ in range(150)]
    quota = {"L": 1000 * (sum(thousands) // 4) + 500}
    amounts = [1000 * count + rng.randint(0, 99) / 100 for count in thousands] + [300]
    got = pivot_intensities([("L", f"b{i}", a) for i, a in enumerate(amounts)], quota)["L"]
    assert got.intensities["b150"] == 0

    limit = sum(thousands) // 4 + 1
    by_count = {}
    for count in set(thousands):
        others = thousands.copy()
        others.remove(count)
        by_count[count] = counted(others, limit, 1, 1)[limit - count :].sum()
    want = np.array([a * by_count[c] for a, c in zip(amounts, thousands, strict=False)])
    shares = np.array([got.intensities[f"b{i}"] for i in range(150)])
    assert abs(shares / shares.sum() - want / want.sum()).max() < got.error_estimate / 10


def test_borrowers_that_together_cannot_break_the_lender_get_exactly_nothing():
    rng = random.Random(8)
    loans = [("L", "big", 1e6)] + [("L", f"b{i}", rng.uniform(1, 100)) for i in range(200)]
    pivots = pivot_intensities(loans)["L"]
    assert {name for name, value in pivots.intensities.items() if value} == {"big"}
    share = 1e6 / sum(amount for *_, amount in loans)
    assert pivots.intensities["big"] == pytest.approx(share * (2**201 - 1) / 201, rel=1e-5)


@pytest.mark.parametrize("solver", [spectral, diagram])
def test_more_coalitions_than_a_float_can_count(solver):
    small, large, quota = 900, 300, 450
    loans = [("L", f"b{i}", 1 if i < small else 3) for i in range(small + large)]

    def chi(weight, smalls, larges):
        return weight * sum(
            math.comb(smalls, total - 3 * b) * math.comb(larges, b) // (total - 2 * b + 1)
            for total in range(quota - weight, quota)
            for b in range(total // 3 + 1)
        )

    got = solver.intensities(game_of(loans, quota))
    for value, want in [(got.values[0], chi(3, 900, 299)), (got.values[-1], chi(1, 899, 300))]:
        assert math.log2(value) + got.exponent == pytest.approx(math.log2(want // 1800), abs=1e-5)


def test_a_lender_to_a_hub_has_an_index_though_its_intensities_overflow():
    loans = [("L", "hub", 3), ("L", "other", 2)] + [("hub", f"b{i}", 1) for i in range(1_100)]
    network = LoanNetwork(loans)
    assert network.solve({"L": 1}) == ["hub"]
    rows = [(r["borrower"], r["key_borrower_index"], r["intensity"]) for r in network.by_lender()]
    assert rows == [("hub", pytest.approx(0.6), None), ("other", pytest.approx(0.4), None)]
    # With B bystanders, Σ 1/|w| = (2^(B+1) − 1) / (B + 1).
    pivots = pivot_intensities(loans, {"L": 1})["L"]
    assert math.log2(pivots.intensities["hub"]) + pivots.exponent == pytest.approx(
        1_101 + math.log2(0.6 / 1_101), abs=1e-9
    )


def test_a_sparse_network_of_over_a_thousand_banks_is_ranked():
    rows = key_borrower_index(networks.sparse(1_200))
    assert len(rows) == 1_200
    assert math.fsum(row["key_borrower_index"] for row in rows) == pytest.approx(1)
    assert 0 < rows[0]["error_estimate"] < 1e-4


def test_results_do_not_depend_on_the_number_of_threads():
    script = """
import hashlib, sys
from benchmarks.networks import sparse
from findep.network import graph, kernel
kernel._cores = lambda: int(sys.argv[1])
loans = sparse(300) + [("L", f"n{i}", 7.7 + i) for i in range(26)]
results = kernel.pivot_intensities(loans), graph.measures(loans)
print(hashlib.sha256(repr(results).encode()).hexdigest())
"""
    one, four = (
        run(sys.executable, "-c", script, n, env=ENV | {"OMP_NUM_THREADS": n}, cwd=ROOT).stdout
        for n in "14"
    )
    assert one == four != ""


def test_progress_counts_every_lender_once():
    calls = []
    loans = networks.complete(4) + [("L", f"b{i}", 1 + i / 1e6) for i in range(40)]
    pivot_intensities(loans, on_progress=lambda *call: calls.append(call))
    assert calls == [(done, 5) for done in range(1, 6)]


@pytest.mark.parametrize(
    ("module", "limit", "message"),
    [
        (kernel, "MAX_NODES", "41 members; the limit is 39"),
        (kernel, "MAX_ROUTES", "41 routes of two loans; the limit is 39"),
        (kernel, "MAX_WORK", "40 units of work; the limit is 39"),
        (diagram, "MAX_BORROWERS", "L has 40 borrowers.* The limit is 39"),
    ],
)
def test_a_network_beyond_a_limit_is_refused(module, limit, message, monkeypatch):
    rng = random.Random(0)
    loans = [("L", f"b{i}", 1 + rng.random() / 1e6) for i in range(40)]
    monkeypatch.setattr(module, limit, 39)
    with pytest.raises(UserError, match=message):
        key_borrower_index(loans + ([("b0", "L", 1)] if limit == "MAX_ROUTES" else []))


def test_too_much_slow_work_is_refused_before_every_lender_has_been_tried(monkeypatch):
    rng = random.Random(0)
    loans = [(lender, f"b{i}", 1 + rng.random() / 1e6) for lender in "KLMN" for i in range(40)]
    monkeypatch.setattr(kernel, "MAX_WORK", 79)
    with pytest.raises(UserError, match=r"At least 2 lenders .* 80 units of work"):
        key_borrower_index(loans)


def test_a_loan_twenty_digits_below_the_others_still_decides_a_tie():
    # Only all of them together break the lender, so each is pivotal once, among 41.
    loans = [("L", f"b{i}", 10**12) for i in range(40)] + [("L", "tiny", 1e-12)]
    loans += [("b0", "tiny", 10**12)]
    intensities = pivot_intensities(loans, quota=1)["L"].intensities
    assert intensities == pytest.approx(dict.fromkeys(intensities, 1 / 40 / 41), rel=1e-5)
