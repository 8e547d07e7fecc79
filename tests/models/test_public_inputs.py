"""Risk inputs from public files: their order, their age, and the real data's figures."""

import itertools
import math
import random

import duckdb
import pytest

from findep.answers.contagion import reaches
from tests.support.contagion import consolidated, indicator, make_marts, ratings
from tests.support.running import Scratch
from tests.support.shared import shared


def curve(rating):
    return 1 / (1 + math.exp(1.487 + 0.1944 * rating))


@pytest.fixture(scope="module")
def public():
    """Public downloads alone, and a scenario in which a fifth of claims on the US is lost."""
    scratch = Scratch()
    names = ["bis_cbs_2005_2024.csv.gz", "bis_cbs_totals_2019q3.csv"]
    names += ["world_bank_fiscal_space.xlsx"]
    scratch.load(*(shared("history") / name for name in names), shared("real/imf_weo.csv"))
    scratch.con.execute("""
        delete from seeds.scenarios;
        delete from seeds.scenario_shocks;
        insert into seeds.scenarios (scenario, period) values ('us', '2019-Q3');
        insert into seeds.scenario_shocks values ('us', 'US', 'all', 0.2);
    """)
    return make_marts(scratch, "scenario_borrowers")


def test_ratings_give_probabilities_for_nearly_all_claims(public):
    rows = public.rows("from country_risk_inputs where year = 2024 and crisis_probability >= 0")
    known = {row["country_code"]: round(row["crisis_probability"], 5) for row in rows}
    assert len(known) == 143
    assert [known["DE"], known["IT"], known["TR"]] == [0.00380, 0.01890, 0.05825]
    pairs = public.rows("from downstream_exposure_bilateral where period = '2024-Q3'")
    covered = sum(pair["exposure_usd_mn"] for pair in pairs if pair["borrower_code"] in known)
    assert round(covered / sum(pair["exposure_usd_mn"] for pair in pairs), 3) == 0.985


def test_upstream_indicators_start_with_gdp(public):
    rows = public.rows("select distinct period from upstream_exposure where indicator >= 0")
    assert (len(rows), min(row["period"] for row in rows)) == (59, "2010-Q1")


def test_lenders_react_on_published_balance_sheets(public):
    cuts = [row["credit_cut_usd_mn"] for row in public.rows("from scenario_borrowers")]
    assert round(sum(cuts)) == 1_536_296


def test_indias_equity_is_reported_and_not_used(public):
    (sheet,) = public.rows("from bank_balance_sheets where not is_equity_credible")
    assert (sheet["country_code"], round(sheet["equity_to_assets"], 3)) == ("IN", 0.004)
    rows = public.rows("from int_bank_capital where period = '2019-Q3' and total_assets_usd_mn > 0")
    assert len(rows) == 19
    assert [row["country_code"] for row in rows if row["tier1_usd_mn"] is None] == ["IN"]
    said = "Its banks' equity of 2019-Q3, 0.4% of assets, is not credible and is not used."
    assert said in reaches(public.con, "IN", 2019)["warnings"]


def test_finlands_exposures_carry_a_warning(public):
    for table in ("downstream_exposure", "emerging_market_exposure"):
        rows = public.rows(f"from {table} where period = '2019-Q3'")
        shown = {
            row["country_code"]: (round(row["named_coverage"], 2), row["has_low_named_coverage"])
            for row in rows
            if row["named_coverage"] is not None
        }
        assert [shown["FI"], shown["NL"], shown["US"]] == [
            (0.13, True),
            (0.81, True),
            (0.98, False),
        ]
        assert "JP" in {row["country_code"] for row in rows} - shown.keys()
    assert "Only 13% of its banks' foreign" in " ".join(reaches(public.con, "FI", 2019)["warnings"])


def test_the_one_real_balance_sheet_serves_from_its_quarter_for_three_more_years(public):
    served = "select min(period) as first, max(period) as last from int_bank_capital"
    assert public.rows(f"{served} where capital_period = '2019-Q3'") == [
        {"first": "2019-Q3", "last": "2022-Q4"}
    ]


@pytest.mark.parametrize("age", [0, 3])
def test_every_quarter_takes_the_latest_input_up_to_its_own(age, save):
    """Inputs fall in random years and quarters. Each result is compared with a search back."""
    draw = random.Random(age)
    countries, years = {"AT": "AUT", "BE": "BEL", "FR": "FRA"}, range(2008, 2022)
    quarters = [f"{year}-Q{quarter}" for year in years for quarter in "1234"]

    def scattered(codes, times, count, low, high):
        keys = draw.sample(list(itertools.product(codes, times)), count)
        return {key: round(draw.uniform(low, high), 4) for key in keys}

    def latest(values, code, time):
        past = [t for c, t in values if c == code and t <= time]
        is_fresh = past and int(str(time)[:4]) - int(str(max(past))[:4]) <= age
        return values[code, max(past)] if is_fresh else None

    rated, funding, credit = (scattered(countries.values(), years, 9, 5, 20) for _ in range(3))
    equity = scattered(countries, quarters, 12, 50, 90)
    assets = {key: round(draw.uniform(900, 1100), 4) for key in equity}
    cells = [
        ("claims", one, other, q, 64)
        for one, other in itertools.permutations(countries, 2)
        for q in quarters
    ]
    cells += [("equity", code, "5J", q, value) for (code, q), value in equity.items()]
    cells += [("assets", code, "5J", q, value) for (code, q), value in assets.items()]
    own = "country,loss_given_default,gdp_usd_mn\nAT,0.5,800\nBE,0.5,800\nFR,0.5,800\n"
    scratch = Scratch(max_input_age_years=age)
    files = [consolidated(cells), ratings(rated), indicator("GFDD.SI.04", funding), own]
    scratch.load(*map(save, [*files, indicator("FS.AST.PRVT.GD.ZS", credit)]))
    make_marts(scratch)

    pairs = scratch.rows("from upstream_exposure_bilateral")
    assert len(pairs) == 6 * len(quarters)
    for pair in pairs:
        rating = latest(rated, countries[pair["lender_code"]], pair["year"])
        ratio = latest(funding, countries[pair["country_code"]], pair["year"])
        assert pair["crisis_probability"] == pytest.approx(rating and curve(rating))
        assert pair["deposits_to_loans"] == pytest.approx(ratio and 100 / ratio)
    lenders = scratch.rows("from downstream_exposure where expected_loss_usd_mn > 0")
    assert {row["indicator_tier1"] is None for row in lenders} == {True, False}
    for row in lenders:
        for column, values in {"indicator_tier1": equity, "indicator_assets": assets}.items():
            size = latest(values, row["country_code"], row["period"])
            assert row[column] == pytest.approx(size and row["expected_loss_usd_mn"] / size)
    for row in scratch.rows("from country_risk_inputs"):
        code, year = row["country_code"], row["year"]
        ratio = latest(credit, countries[code], year)
        assert row["domestic_credit_usd_mn"] == pytest.approx(ratio and ratio * 8)
        assert row["tier1_usd_mn"] == latest(equity, code, f"{year}-Q4")


def test_the_users_figures_come_first_in_their_order(scratch, save):
    own = "country,crisis_probability,spread_bp,rating\nAT,1%,50,AAA\nBE,,300,AAA\nFR,,,Baa3\n"
    public = {(code, 2024): 15.5 for code in ("AUT", "BEL", "FRA", "ITA")}
    scratch.load(save(own), save(ratings(public)))
    rows = scratch.model("country_risk_inputs")
    assert [(row["crisis_probability"], row["crisis_probability_source"]) for row in rows] == [
        (0.01, "country_inputs"),
        (pytest.approx(0.048771, abs=1e-6), "user_spread"),
        (pytest.approx(curve(12)), "user_rating"),
        (pytest.approx(curve(15.5)), "world_bank_ratings"),
    ]


def test_a_default_lgd_brings_in_the_cayman_islands():
    def cayman(**variables):
        scratch = Scratch(**variables)
        scratch.load(shared("real/bis_cbs.csv"), shared("real/country_inputs.csv"))
        return scratch.model(
            "downstream_exposure_bilateral", "period = '2024-Q3' and borrower_code = 'KY'"
        )

    assert {pair["expected_loss_usd_mn"] for pair in cayman()} == {None}
    pairs = cayman(default_loss_given_default=0.45)
    assert {pair["loss_given_default_source"] for pair in pairs} == {"default"}
    loss = sum(pair["expected_loss_usd_mn"] for pair in pairs)
    assert loss == pytest.approx(1_614_880 * 0.00845 * 0.45, rel=1e-5)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        (name, value)
        for name, values in {
            "max_input_age_years": [-1, 1.5, None],
            "rating_curve_intercept": ["it's", math.nan, math.inf],
            "rating_curve_slope": [-0.1944, True],
            "default_loss_given_default": [45, 1.01, -0.01, "45%", False],
        }.items()
        for value in values
    ],
)
def test_an_impossible_variable_is_refused_by_name(name, value, scratch):
    scratch.variables[name] = value
    with pytest.raises(duckdb.Error, match=f"The variable {name} must be .*, not {value}."):
        scratch.model("int_input_settings")
