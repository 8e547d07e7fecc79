"""The record of bank claims: the published history's figures, and brute force on the sample."""

import statistics
from itertools import product

import pytest

from findep.answers import record
from findep.answers.scenarios import NAME, Shock, run_scenario
from findep.warehouse.model_runner import ModelRunner
from loaders.landing.sample import load_sample_if_empty
from tests.support.running import Scratch
from tests.support.shared import shared

MODELS = ("int_borrower_claims", "lender_growth", "claims_growth", "funding_at_risk")
RANGE = "period, country_code, claims_usd_mn, size_class, windows, growth_p05, "
RANGE += "funding_at_risk_usd_mn, borrower_part_p05, borrower_part_p95, no_range_reason"


def made(scratch):
    scratch.model("signal_record")
    ModelRunner(scratch.con).run("funding_at_risk")
    scratch.con.execute("create schema marts")
    for name in ("claims_growth", "funding_at_risk", "signal_record"):
        scratch.con.execute(f"create view marts.{name} as from temp.{name}")
    return scratch


@pytest.fixture(scope="module")
def history():
    scratch = Scratch()
    names = ["bis_cbs_2005_2024.csv.gz", "world_bank_fiscal_space.xlsx"]
    scratch.load(*(shared("history") / name for name in names), shared("real/imf_weo.csv"))
    return made(scratch)


@pytest.fixture(scope="module")
def whole_sample():
    scratch = Scratch()
    load_sample_if_empty(scratch.con)
    scratch.model("int_scenario_totals")
    return made(scratch)


@pytest.fixture
def sample(whole_sample):
    whole_sample.con.begin()
    yield whole_sample
    whole_sample.con.rollback()


def keep_claims(scratch, condition):
    scratch.con.execute(f"delete from int_bank_claims where not ({condition})")
    ModelRunner(scratch.con).run(*MODELS, "signal_record")


def figures(scratch, sql, digits=6):
    rows = scratch.con.execute(sql).fetchall()
    return [tuple(round(x, digits) if isinstance(x, float) else x for x in row) for row in rows]


def test_the_history_splits_as_an_independent_calculation_did(history):
    parts = "select growth, common_part, lender_part, borrower_part, jump_share from claims_growth"
    for (code, period), expected in {
        ("HU", "2011-Q2"): (-0.290074, -0.073122, -0.101774, -0.115178, 0),
        ("MX", "2008-Q1"): (-0.107337, -0.177992, 0.291208, -0.220553, 0.292127),
        ("RU", "2021-Q4"): (-0.405807, -0.028148, -0.010530, -0.367129, 0.007479),
    }.items():
        where = f"where country_code = '{code}' and period = '{period}'"
        assert figures(history, f"{parts} {where}") == [expected]
    assert figures(history, "select count(*) from claims_growth") == [(15_534,)]
    jumps = figures(history, "select country_code, period from lender_growth where is_jump")
    assert len(jumps) == 39
    assert ("US", "2009-Q1") in jumps


def test_the_historys_ranges_and_how_they_held(history):
    latest = "from funding_at_risk where period = '2024-Q3' and size_class is not null"
    columns = "size_class, windows, growth_p05, borrower_part_p05, borrower_part_p95"
    assert set(figures(history, f"select {columns} {latest}")) == {
        ("1 to 10 bn", 3761, -0.343118, -0.397875, 0.460240),
        ("10 to 100 bn", 2873, -0.218084, -0.246317, 0.360421),
        ("100 bn and more", 2683, -0.171856, -0.163031, 0.181706),
    }
    italy = f"select funding_at_risk_usd_mn {latest} and country_code = 'IT'"
    assert figures(history, italy, 1) == [(164_658.9,)]
    held = """
        select min(period), count(fell_below_range), avg(fell_below_range::integer),
            round(avg(stayed_in_band::integer), 2)
        from funding_at_risk where growth_p05 is not null
    """
    assert figures(history, held, 3) == [("2010-Q4", 6537, 0.042, 0.96)]


def test_a_range_from_the_calm_years_would_have_missed_2008(history):
    missed = """
        with counted as (from claims_growth where is_counted)
        select avg((growth < p05)::integer) from counted join (
            select size_class, quantile_cont(growth, 0.05) as p05
            from counted where end_period <= '2008-Q1' group by all
        ) using (size_class) where period = '2008-Q1'
    """
    assert figures(history, missed, 2) == [(0.59,)]


def test_the_historys_signals_foresee_little(history):
    rows = "select windows, stops, auc, auc_within_size from signal_record where signal = '{}'"
    assert figures(history, rows.format("small_size")) == [(9317, 722, 0.655227, 0.554890)]
    assert figures(history, rows.format("lender_concentration")) == [
        (9317, 722, 0.606332, 0.518692)
    ]
    assert figures(history, rows.format("upstream_indicator"), 2)[0][2] == 0.40
    assert figures(history, rows.format("crisis_probability"), 2)[0][2] == 0.61
    assert record.foresight(history.con).endswith(
        "since 2005, the crisis probability, the concentration of lenders and risk-weighted bank "
        "funding did not foresee when credit stops."
    )


def test_a_cut_of_a_tenth_for_italy_has_its_band(history):
    history.con.execute("""
        create temp table int_scenario_cuts as
        select 's' as scenario, '2024-Q3' as period, 2024 as year, 'IT' as borrower_code,
            1.0::double as credit_cut_usd_mn, 10 as claims_usd_mn, 0 as loss_usd_mn,
            false as is_filled;
        create temp table int_scenario_unseen as
        select *, 'DE' as lender_code, period as nearest_period, 0::double as unseen_cut_usd_mn
        from int_scenario_cuts
    """)
    ModelRunner(history.con).run("int_scenario_borrowers")
    band = "select cut_low, cut_high, is_beyond_record from int_scenario_borrowers"
    assert figures(history, band) == [(-0.081706, 0.263031, False)]


def test_a_head_office_that_moves_is_a_reporting_jump_and_a_flight_is_not(history):
    denmark = record.of_country(history.con, "DK", 2018)
    assert (round(denmark["growth"], 2), denmark["has_reporting_jump"]) == (-0.61, True)
    assert "reporting jump and is not to be read as a flow" in denmark["split"]
    assert "71% of the claims, led by the banks of Sweden" in denmark["split"]
    assert "like (distorted by a" in record.of_country(history.con, "MX", 2009)["split"]
    assert record.of_country(history.con, "RU", 2022)["split"].endswith(
        "fell 40.6% in dollars, like for like. Claims on all other borrowers fell 2.8%. Of the "
        "difference, \N{MINUS SIGN}1.1 points came from who its lenders are, and "
        "\N{MINUS SIGN}36.7 were particular to it."
    )


def test_one_lenders_step_is_told_and_not_put_down_to_the_borrower(history):
    assert record.of_country(history.con, "CY", 2024)["split"].endswith(
        "rose 101.1% in dollars, like for like. One lender is behind most of that: the claims of "
        "the banks of Greece went from USD 12.2 billion to USD 24.3 billion in one quarter, "
        "2024-Q3."
    )


def test_a_bad_year_is_said_of_the_size_class(history):
    said = [record.of_country(history.con, code, 2024)["funding"] for code in ("HU", "UA", "KW")]
    assert all("Borrowers of that size (USD 10 to 100 billion) have lost 22%" in s for s in said)
    assert "would be USD 14.9 billion" in said[0]


@pytest.mark.parametrize(("data", "last"), [("history", "2015-Q2"), ("whole_sample", "2023-Q4")])
def test_later_quarters_change_no_earlier_range(data, last, request):
    scratch = request.getfixturevalue(data)
    ranges = f"select {RANGE} from funding_at_risk where period <= '{last}'"
    with_later = scratch.rows(ranges)
    scratch.con.begin()
    keep_claims(scratch, f"period <= '{last}'")
    without = scratch.rows(ranges)
    scratch.con.rollback()
    assert any(row["growth_p05"] for row in without)
    assert without == with_later


def test_quantiles_and_areas_equal_brute_force(sample):
    windows = sample.rows("from claims_growth where is_counted")
    for row in sample.rows("from funding_at_risk where period = '2024-Q1'"):
        known = [
            w["growth"]
            for w in windows
            if w["size_class"] == row["size_class"] and w["period"] <= "2023-Q1"
        ]
        low = statistics.quantiles(known, n=20, method="inclusive")[0]
        assert row["funding_at_risk_usd_mn"] == pytest.approx(-low * row["claims_usd_mn"])

    stops = [w for w in windows if w["growth"] < -0.2]
    pairs = list(product(stops, (w for w in windows if w["growth"] >= -0.2)))
    alike = [(a, b) for a, b in pairs if a["size_class"] == b["size_class"]]
    (row,) = sample.rows("from signal_record where signal = 'small_size'")
    for column, among in {"auc": pairs, "auc_within_size": alike}.items():
        wins = statistics.mean(a["claims_usd_mn"] < b["claims_usd_mn"] for a, b in among)
        assert row[column] == pytest.approx(wins)


def test_claims_that_only_ever_grew_put_nothing_at_risk(sample):
    sample.con.execute("update claims_growth set growth = abs(growth) + 0.01")
    ModelRunner(sample.con).run("funding_at_risk")
    assert figures(sample, "select max(funding_at_risk_usd_mn) from funding_at_risk") == [(0,)]


def test_the_samples_jump_and_bands_are_told(sample):
    assert "led by the banks of Belgium" in record.of_country(sample.con, "DK", 2020)["split"]
    assert record.of_country(sample.con, "NL", 2016) is None
    run_scenario(sample.con, [Shock("IT", "all", 0.5), Shock("emerging", "all", 0.3)])
    how, beyond = record.band_notes(sample.con, NAME, built=False)
    assert "such bands held in 93% of 74 later country-years" in how
    assert beyond.endswith("Germany, Austria, Brazil and 33 more.")


def test_a_short_history_gives_reasons_and_no_figures(sample):
    keep_claims(sample, "period in ('2023-Q4', '2024-Q4')")
    italy = record.of_country(sample.con, "IT", 2025)
    assert "Too little history is loaded" in italy["funding"]
    assert (italy["jump_share"], italy["has_reporting_jump"]) == (None, None)
    assert "not checked for reporting jumps" in italy["split"]
    assert "too little history" in record.foresight(sample.con)
    run_scenario(sample.con, [Shock("IT", "all", 0.5)])
    bands = "select distinct cut_low, cut_high, no_band_reason from scenario_borrowers"
    assert figures(sample, bands) == [(None, None, "too little history")]
    assert "37 borrowers have no band" in next(record.band_notes(sample.con, NAME, built=False))


def test_one_small_borrower_alone_has_neither_split_nor_range(sample):
    sample.con.execute("update int_bank_claims set claims_usd_mn = claims_usd_mn / 1000")
    keep_claims(sample, "borrower_code = 'MT' and (lender_code = 'DE' or period < '2024-Q4')")
    malta = record.of_country(sample.con, "MT", 2024)
    assert "too erratic" in malta["funding"]
    assert "points" not in malta["split"]
    assert "of the claims can be compared" in malta["split"]


def test_the_verdict_follows_the_figures(sample):
    sample.con.execute("update signal_record set is_telling = true")
    said = record.foresight(sample.con)
    assert "and the concentration of lenders also gave some warning" in said
    assert "hindsight" in said
