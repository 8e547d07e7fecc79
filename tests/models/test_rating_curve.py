"""The curve from ratings to crisis probabilities, fitted again from ratings and crisis dates."""

import numpy as np
import pytest

from findep.warehouse.variables import project_vars
from tests.support.reference import code
from tests.support.running import Scratch
from tests.support.shared import ROOT, shared, shared_rows

# Laeven and Valencia cover these too, and found no crisis of any kind in them.
WITHOUT_CRISES = ["AUS", "BRB", "BRN", "BTN", "CAN", "HKG", "MUS", "SGP"]
TARGET = {"currency", "sovereign_default"}
DOCS = (ROOT / "docs/contagion.md").read_text("utf-8")


@pytest.fixture(scope="module")
def ratings():
    scratch = Scratch()
    scratch.load(shared("history/world_bank_fiscal_space.xlsx"))
    return scratch.model("stg_world_bank__ratings", "outcome = 'kept' and year <= 2016")


def panel(ratings, kinds):
    """Each country-year's year and rating, and whether such a crisis starts in the next year."""
    events = shared_rows("history/crises_by_type_2020.csv")
    covered = {*map(code, WITHOUT_CRISES), *(code(row["country"]) for row in events)}
    starts = {(code(row["country"]), int(row["year"])) for row in events if row["type"] in kinds}
    return np.array(
        [
            (row["year"], row["rating"], (row["country_code"], row["year"] + 1) in starts)
            for row in ratings
            if row["country_code"] in covered
        ]
    ).T


def curve(coefficients, rating):
    return 1 / (1 + np.exp(coefficients[0] + coefficients[1] * rating))


def fit(rating, crisis):
    """The intercept and slope of greatest likelihood, by Newton's method."""
    x, coefficients = np.column_stack([np.ones_like(rating), rating]), np.zeros(2)
    for _ in range(20):
        p = curve(coefficients, rating)
        coefficients += np.linalg.solve((x.T * p * (1 - p)) @ x, x.T @ (p - crisis))
    return coefficients


def forecasts(year, rating, crisis):
    """For 2000 on: the curve's forecast and the base rate from earlier years, and the outcome."""
    pooled = []
    for target in range(2000, 2017):
        past, now = year < target, year == target
        forecast = curve(fit(rating[past], crisis[past]), rating[now])
        pooled.append([forecast, np.full(now.sum(), crisis[past].mean()), crisis[now]])
    return np.hstack(pooled)


def area_under_roc(forecast, outcome):
    """How often a crisis had a higher forecast than a calm year. A tie counts half."""
    return (np.sign(forecast[outcome == 1, None] - forecast[outcome == 0]).mean() + 1) / 2


def test_the_default_coefficients_are_the_fit(ratings):
    _, rating, crisis = panel(ratings, TARGET)
    assert (len(crisis), crisis.sum()) == (2451, 68)
    intercept, slope = fit(rating, crisis)
    assert round(intercept, 3) == project_vars()["rating_curve_intercept"]
    assert round(slope, 4) == project_vars()["rating_curve_slope"]


@pytest.mark.parametrize(("kinds", "area"), [(TARGET, 0.74), ({"banking"}, 0.35)])
def test_ratings_foresee_currency_and_debt_crises_but_not_banking_crises(ratings, kinds, area):
    forecast, _, outcome = forecasts(*panel(ratings, kinds))
    assert round(area_under_roc(forecast, outcome), 2) == area
    assert f"| {area} |" in DOCS


def test_the_brier_score_is_barely_better_than_the_base_rates(ratings):
    forecast, base_rate, outcome = forecasts(*panel(ratings, TARGET))
    skill = 1 - np.mean((forecast - outcome) ** 2) / np.mean((base_rate - outcome) ** 2)
    assert round(skill, 2) == 0.01
