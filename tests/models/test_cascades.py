"""The scenario models on seeded random networks, against their properties and a plain solver."""

import random
from collections import defaultdict
from itertools import permutations

import pytest

from findep.warehouse.model_runner import ModelRunner
from loaders.sql import values
from tests.support.running import Scratch

PERIOD = "2024-Q4"
LENDERS = ["AT", "BE", "DE", "ES", "FR", "IT", "NL", "SE", "JP"]
COUNTRIES = [*LENDERS, "PL", "TR"]
TRIGGER_MARTS = ["failure_impacts", "systemic_importance", "breaking_points"]
PARTS = ["direct", "home", "failed_bank", "fire_sale"]


class Network:
    """Random claims and balance sheets. JP has no capital figures, and PL and TR lend nothing."""

    def __init__(self, scratch, seed):
        self.scratch, self.rng = scratch, random.Random(seed)
        rng = self.rng
        self.claims = {
            (i, j): rng.lognormvariate(3, 1)
            for i, j in permutations(COUNTRIES, 2)
            if i in LENDERS and rng.random() < 0.8
        }
        self.on_banks = {
            pair: rng.uniform(0, 0.8) * x for pair, x in self.claims.items() if rng.random() < 0.6
        }
        self.exposure = {pair: rng.uniform(0.3, 1.4) * x for pair, x in self.claims.items()}
        self.banks = {}
        for i in LENDERS[:-1]:
            assets = self.lent(i) * rng.uniform(0.9, 4)
            risk_weighted = assets * rng.uniform(0.3, 0.6) if rng.random() < 0.5 else None
            self.banks[i] = assets * rng.uniform(0.028, 0.14), risk_weighted, assets

        pair = "period, lender_code, borrower_code"
        rows = [(PERIOD, *p, x, self.on_banks.get(p)) for p, x in self.claims.items()]
        columns = f"{pair}, claims_usd_mn, claims_on_banks_usd_mn"
        self.fill("int_bank_claims", columns, rows)
        self.fill("int_bank_claims_filled", f"{columns}, is_filled", [(*r, False) for r in rows])
        rows = [(PERIOD, *p, e, False) for p, e in self.exposure.items()]
        self.fill("int_downstream_pairs", f"{pair}, exposure_usd_mn, is_filled", rows)
        columns = "period, country_code, tier1_usd_mn, rwa_usd_mn, total_assets_usd_mn"
        self.fill("int_bank_capital", columns, [(PERIOD, i, *b) for i, b in self.banks.items()])

    def lent(self, lender):
        return sum(x for (i, _), x in self.claims.items() if i == lender)

    def fill(self, table, columns, rows):
        self.scratch.con.execute(f"truncate {table}")
        if rows:
            self.scratch.con.execute(f"insert into {table} ({columns}) {values(rows)}")

    def draw(self, **fixed):
        """A scenario that states every setting."""
        rng = self.rng
        return {
            "shocks": {j: rng.uniform(0, 0.35) for j in rng.sample(COUNTRIES, 2)},
            "failed_countries": rng.choice(LENDERS) if rng.random() < 0.4 else None,
            "minimum_capital_ratio": rng.uniform(0.04, 0.12),
            "minimum_leverage_ratio": rng.uniform(0.02, 0.05),
            "funding_not_replaced": rng.uniform(0, 0.4),
            "fire_sale_discount": rng.uniform(0, 0.5),
            "interbank_share": rng.uniform(0, 0.5),
            "loss_on_failed_banks": rng.random(),
            "home_loss_share": rng.uniform(0, 0.4),
            "scenario_exposure": "claims",
        } | fixed

    def run(self, scenarios):
        """For each scenario, its lenders' rows by country."""
        settings = [name for name in scenarios[0] if name != "shocks"]
        rows = [(str(n), *(s[name] for name in settings)) for n, s in enumerate(scenarios)]
        self.fill("int_scenario_list", ", ".join(["scenario", *settings]), rows)
        rows = [(str(n), "all", *x) for n, s in enumerate(scenarios) for x in s["shocks"].items()]
        self.fill("int_scenario_shocks", "scenario, sector, target, loss_rate", rows)
        outcomes = self.restarted().ref("int_scenario_outcomes")
        results = [{} for _ in scenarios]
        for row in self.scratch.rows(f"from {outcomes}"):
            results[int(row["scenario"])][row["country_code"]] = row
        return results

    def run_triggers(self, **variables):
        ModelRunner(self.scratch.con).run("int_scenario_list")
        self.scratch.con.execute("delete from int_scenario_list where trigger_code is null")
        models = self.restarted(**variables)
        return [self.scratch.rows(f"from {models.ref(mart)}") for mart in TRIGGER_MARTS]

    def restarted(self, **variables):
        """Models for which all that follows the scenarios and their shocks is out of date."""
        models = ModelRunner(self.scratch.con, variables)
        for table in ("int_scenario_list", "int_scenario_shocks"):
            models.store(table, f"from {table}")
        return models

    def interbank(self, scenario):
        share = scenario["interbank_share"]
        return defaultdict(
            float, {pair: self.on_banks.get(pair, share * x) for pair, x in self.claims.items()}
        )

    def capital_after_shock(self, scenario):
        rate = defaultdict(float, scenario["shocks"])
        exposure = self.claims if scenario["scenario_exposure"] == "claims" else self.exposure
        return {
            i: capital
            - sum(rate[j] * exposure.get((i, j), 0) for j in COUNTRIES)
            - scenario["home_loss_share"] * rate[i] * max(assets - self.lent(i), 0)
            for i, (capital, _, assets) in self.banks.items()
        }

    def default_cascade(self, scenario):
        """Furfine's: each failure is written off once by every creditor, which may then fail."""
        capital, interbank = self.capital_after_shock(scenario), self.interbank(scenario)
        failed = {i for i in capital if capital[i] <= 0} | {scenario["failed_countries"]} - {None}
        queue = sorted(failed)
        for k in queue:
            lost = scenario["loss_on_failed_banks"] * (1 - scenario["shocks"].get(k, 0))
            for i in capital:
                capital[i] -= lost * interbank[i, k]
                if capital[i] <= 0 and i not in failed:
                    failed.add(i)
                    queue.append(i)
        return failed

    def solve(self, s):
        """Each bank's capital and deleveraging, updating one bank at a time."""
        start, interbank = self.capital_after_shock(s), self.interbank(s)
        failed = {s["failed_countries"]} - {None}
        d, capital, before = dict.fromkeys(failed, 1), {}, None
        while before != (d, failed):
            before = dict(d), set(failed)
            for i, (tier1, risk_weighted, assets) in self.banks.items():
                withdrawn = sum(d.get(k, 0) * interbank[k, i] for k in LENDERS)
                sold = s["funding_not_replaced"] * withdrawn / (1 - s["fire_sale_discount"])
                owed = sum((1 - s["shocks"].get(k, 0)) * interbank[i, k] for k in sorted(failed))
                capital[i] = (
                    start[i] - s["loss_on_failed_banks"] * owed - s["fire_sale_discount"] * sold
                )
                minimum = s["minimum_leverage_ratio"] * assets
                if risk_weighted:
                    minimum = s["minimum_capital_ratio"] * risk_weighted
                failed |= {i} if capital[i] <= 0 else set()
                shed = max(1 - capital[i] / min(minimum, tier1), sold / assets, 0)
                d[i] = 1 if i in failed else min(shed, 1)
        return capital, d


@pytest.fixture(scope="module")
def empty():
    scratch = Scratch()
    scratch.model("int_scenario_totals")
    scratch.model("funding_at_risk")
    return scratch


@pytest.fixture(params=range(3))
def network(request, empty):
    return Network(empty, request.param)


def test_the_rounds_equal_a_plain_solver_and_each_loss_is_the_sum_of_its_parts(network):
    scenarios = [network.draw(scenario_exposure=e) for e in ["claims", "downstream"] * 15]
    seen = set()
    for scenario, rows in zip(scenarios, network.run(scenarios), strict=True):
        capital, d = network.solve(scenario)
        for i, (tier1, _, _) in network.banks.items():
            left = sum(
                (1 - scenario["shocks"].get(j, 0)) * network.claims.get((i, j), 0)
                for j in COUNTRIES
            )
            parts = {part: rows[i][f"{part}_loss_usd_mn"] for part in PARTS}
            assert rows[i]["capital_usd_mn"] == pytest.approx(capital[i], abs=1e-8)
            assert rows[i]["credit_cut_usd_mn"] == pytest.approx(d[i] * left, abs=1e-8)
            assert rows[i]["loss_usd_mn"] == pytest.approx(tier1 - capital[i], abs=1e-8)
            assert rows[i]["loss_usd_mn"] == pytest.approx(sum(parts.values()), abs=1e-8)
            seen |= {part for part, amount in parts.items() if amount} | {rows[i]["cut_reason"]}
    assert seen >= {*PARTS, "failure", "capital", "funding"}


def test_a_larger_shock_or_loss_share_never_lowers_any_deleveraging(network):
    def larger(rate):
        return network.rng.uniform(rate, 1)

    scenarios = []
    for base in (network.draw() for _ in range(15)):
        country = network.rng.choice(COUNTRIES)
        shocks = base["shocks"] | {country: larger(base["shocks"].get(country, 0))}
        scenarios += [base, base | {"shocks": shocks}]
        scenarios += [
            base | {k: larger(base[k])} for k in ("loss_on_failed_banks", "home_loss_share")
        ]
    results, rose = network.run(scenarios), set()
    for n, rows in enumerate(results):
        for i in network.banks:
            change = rows[i]["deleveraging"] - results[n - n % 4][i]["deleveraging"]
            assert change >= -1e-11, scenarios[n]
            rose |= {n % 4} if change > 1e-3 else set()
    assert rose == {1, 2, 3}


def test_without_fire_sales_the_failures_are_those_of_a_default_cascade(network):
    scenarios = [network.draw(funding_not_replaced=0.0) for _ in range(40)]
    last_round = 0
    for scenario, rows in zip(scenarios, network.run(scenarios), strict=True):
        failed = {i for i, row in rows.items() if row["has_failed"]}
        assert failed == network.default_cascade(scenario) & set(LENDERS)
        last_round = max(last_round, *(row["failure_round"] or 0 for row in rows.values()))
    assert last_round > 1


DEFAULTS = {
    "failed_countries": None,
    "minimum_capital_ratio": 0.08,
    "minimum_leverage_ratio": 0.03,
    "funding_not_replaced": 0.35,
    "fire_sale_discount": 0.5,
    "interbank_share": 0.2,
    "loss_on_failed_banks": 0.0,
    "home_loss_share": 0.0,
    "scenario_exposure": "claims",
}


@pytest.mark.parametrize(("seed", "exposure"), [(3, "claims"), (4, "downstream")])
def test_a_lender_breaks_just_above_a_breaking_point_and_not_below(seed, exposure, empty):
    network = Network(empty, seed)
    *_, points = network.run_triggers(scenario_exposure=exposure)
    assert len(points) == sum(i in network.banks for i, _ in network.claims)
    cases = []
    for point in points:
        for column, effect in [("minimum", "deleveraging"), ("failure", "has_failed")]:
            rate = point[f"loss_rate_to_{column}"]
            tries = [(1.0, False)] if rate is None else [(rate + 1e-9, True), (rate - 1e-9, False)]
            cases += [(point, effect, max(tried, 0.0), breaks) for tried, breaks in tries]
    cases = network.rng.sample(cases, 100)
    settings = DEFAULTS | {"funding_not_replaced": 0.0, "scenario_exposure": exposure}
    results = network.run([settings | {"shocks": {c[0]["borrower_code"]: c[2]}} for c in cases])
    for (point, effect, _, breaks), rows in zip(cases, results, strict=True):
        assert bool(rows[point["country_code"]][effect]) == breaks, point
    assert len({(effect, breaks) for _, effect, _, breaks in cases}) == 4


def test_the_indexes_equal_each_failure_solved_apart(empty):
    network = Network(empty, 5)
    impacts, importance, _ = network.run_triggers(funding_not_replaced=0.1, loss_on_failed_banks=0)
    settings = DEFAULTS | {"funding_not_replaced": 0.1, "loss_on_failed_banks": 1, "shocks": {}}
    tier1 = {i: bank[0] for i, bank in network.banks.items()}
    loss = {
        (trigger, i): tier1[i] - capital
        for trigger in LENDERS
        for i, capital in network.solve(settings | {"failed_countries": trigger})[0].items()
    }
    known = [row for row in impacts if row["loss_usd_mn"] is not None]
    assert {(r["trigger_code"], r["country_code"]): r["loss_usd_mn"] for r in known} == (
        pytest.approx(loss)
    )
    assert [row["country_code"] for row in importance] == sorted(LENDERS)
    assert any(row["failures_caused"] for row in importance)
    for row in importance:
        c = row["country_code"]
        others = [i for i in tier1 if i != c]
        capped = sum(min(loss[c, i], tier1[i]) for i in others)
        assert row["contagion_index"] == pytest.approx(capped / sum(tier1[i] for i in others))
        assert row["failures_caused"] == sum(loss[c, i] >= tier1[i] for i in others)
        shares = [min(loss[t, c] / tier1[c], 1) for t in LENDERS if t != c and c in tier1]
        mean = pytest.approx(sum(shares) / len(shares)) if shares else None
        assert row["vulnerability_index"] == mean
