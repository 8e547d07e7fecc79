"""Each paper's formulas, from files to marts, on numbers that can be checked by hand."""

import pytest

from findep.network import key_borrower_index
from tests.support import layouts

INPUTS = """country,year,crisis_probability,loss_given_default,gdp_usd_mn,tier1_usd_mn
DE,2024,0.01,0.2,4000000,50000
IT,2024,0.05,0.4,2000000,
ES,2024,0.03,0.6,1500000,
"""


def test_the_score_is_the_channels_hhi_weighted_by_volume(scratch, save):
    banks = [("DE", "IT", 2024, "6000"), ("FR", "IT", 2024, "3000"), ("US", "IT", 2024, "1000")]
    bonds = [("FRA", "ITA", 2024, "24000"), ("JPN", "ITA", 2024, "6000")]
    scratch.load(save(layouts.bis_api(banks)), save(layouts.imf_wide(bonds)))
    (italy,) = scratch.model("dependency_scores")
    assert italy["banking_hhi"] == pytest.approx(0.46)  # 0.6² + 0.3² + 0.1²
    assert italy["portfolio_hhi"] == pytest.approx(0.68)  # 0.8² + 0.2²
    assert italy["score"] == pytest.approx(0.625)  # (0.46 × 10,000 + 0.68 × 30,000) / 40,000


def test_trade_exposure_weighs_each_partner_by_its_chance_of_a_crisis(scratch, save):
    trade = """DATAFLOW,COUNTRY,INDICATOR,COUNTERPART_COUNTRY,FREQUENCY,TIME_PERIOD,OBS_VALUE
IMF.STA:IMTS,DEU,XG_FOB_USD,ITA,A,2024,80000000000
IMF.STA:IMTS,DEU,XG_FOB_USD,ESP,A,2024,40000000000
IMF.STA:IMTS,DEU,MG_CIF_USD,ITA,A,2024,70000000000
"""
    scratch.load(save(INPUTS), save(trade))
    (germany,) = scratch.model("trade_exposure", "country_code = 'DE'")
    assert germany["export_indicator"] == pytest.approx((80_000 * 0.05 + 40_000 * 0.03) / 4e6)
    assert germany["import_indicator"] == pytest.approx(70_000 * 0.05 / 4e6)


def test_bank_exposures_count_only_what_local_deposits_do_not_fund(scratch, save):
    columns = ["cross_border_claims", "local_claims", "subsidiary_deposits", "derivatives"]
    columns += ["guarantees", "commitments"]
    positions = [
        ["lender", "borrower", "period", "deposits_to_loans", *(f"{c}_usd_mn" for c in columns)],
        ["DE", "IT", "2024-Q4", "0.75", "9000", "8000", "5000", "100", "200", "700"],
    ]
    scratch.load(save(INPUTS), save(positions))
    (lender,) = scratch.model("downstream_exposure")
    assert lender["exposure_usd_mn"] == 13_000  # 9,000 + (8,000 − 5,000) + 100 + 200 + 700
    assert lender["expected_loss_usd_mn"] == pytest.approx(260)  # × 0.05 × 0.4
    (borrower,) = scratch.model("upstream_exposure")
    assert borrower["exposure_usd_mn"] == 11_000  # 9,000 + 8,000 × (1 − 0.75)
    assert borrower["indicator"] == pytest.approx(11_000 * 0.01 / 2e6)


def test_a_key_borrower_is_one_without_whom_a_coalition_would_not_break_the_lender():
    # At a quota of 700, A is pivotal in AB, AC and ABC; B only in AB, and C only in AC.
    loans = [("L", "A", 600), ("L", "B", 300), ("L", "C", 100)]
    intensity = {"A": 0.6 / 2 + 0.6 / 2 + 0.6 / 3, "B": 0.3 / 2, "C": 0.1 / 2}  # They sum to 1.
    rows = key_borrower_index(loans, quota={"L": 700})[:3]  # The fourth is L, with 0.
    assert {row["borrower"]: row["key_borrower_index"] for row in rows} == pytest.approx(intensity)
