"""Soundness indicators in national currency, and the exchange rates that convert them."""

import pytest

from loaders.errors import UserError
from tests.support.shared import case

FSI = "DATAFLOW,COUNTRY,SECTOR,INDICATOR,FREQUENCY,TIME_PERIOD,OBS_VALUE,SCALE,UNIT\n"
RATES = "DATAFLOW,COUNTRY,INDICATOR,TYPE_OF_TRANSFORMATION,FREQUENCY,TIME_PERIOD,OBS_VALUE\n"
CODES = ["FSI626_T1K", "FSI626_RWA", "T1KTA_TA"]
RUPIAH = [1.6e15, 8e15, 1.28e16]
"""Far more than any amount of dollars."""


def sheet(country, amounts, period="2024-Q4", unit="XDC"):
    return "".join(
        f"IMF.STA:FSIC,{country},S12CFSI,{code}_{unit},Q,{period},{amount:.0f},6,{unit}\n"
        for code, amount in zip(CODES, amounts, strict=False)
    )


def rate(area, period, value):
    return f"IMF.STA:ER,{area},XDC_USD,EOP_RT,M,{period},{value}\n"


def used(scratch):
    return {
        (row["country_code"], row["period"]): [
            row[f"{name}_usd_mn"] for name in ("tier1", "rwa", "total_assets")
        ]
        for row in scratch.model("bank_soundness", "doubt is null")
    }


def portal():
    """Wide, scaled, and with labels for codes."""
    names = ["Tier 1 capital", "Risk-weighted assets"]
    labels = [f"Tier 1 capital to risk-weighted assets, {name}" for name in names]
    yield ["COUNTRY", "SECTOR", "INDICATOR", "FREQUENCY", "SCALE", "2024-Q4"]
    for label, amount in zip(
        [*labels, "Tier 1 capital to assets, Total assets"], RUPIAH, strict=True
    ):
        indicator = f"{label}, Domestic currency"
        yield ["Indonesia", "Deposit takers", indicator, "Quarterly", "Millions", amount / 1e6]


@pytest.mark.parametrize(
    "amounts", [FSI + sheet("IDN", RUPIAH), list(portal())], ids=["API", "portal"]
)
def test_amounts_take_the_rate_of_the_quarters_last_month(amounts, scratch, save):
    months = [rate("IDN", "2024-M11", 15_000), rate("IDN", "2024-M12", 16_000)]
    scratch.load(save(amounts), save(RATES + "".join(months)))
    assert used(scratch) == {("ID", "2024-Q4"): [100_000, 500_000, 800_000]}
    assert {row["amount_usd_mn"] for row in scratch.model("load_audit")} == {None}


def test_the_portals_rates_are_read_by_their_labels_and_no_others_are_taken(scratch, save):
    rows = [["COUNTRY", "INDICATOR", "TYPE_OF_TRANSFORMATION", "FREQUENCY", "2024-M12"]]
    for indicator, kind, value in [
        ("Domestic currency per US Dollar", "End-of-period (EoP)", 0.96),
        ("Domestic currency per US Dollar", "Period average", 0.95),
        ("US Dollar per domestic currency", "End-of-period (EoP)", 1.04),
    ]:
        rows.append(["Euro Area (EA)", indicator, kind, "Monthly", value])
    scratch.load(save(rows))
    assert scratch.cells("imf_er") == {("per_usd", "G163", None, "2024-Q4"): 0.96}


def test_the_euros_rate_serves_a_member_only_once_it_has_joined(scratch, save):
    amounts = sheet("HRV", [56e9], "2022-Q4") + sheet("HRV", [7.2e9], "2023-Q1")
    rates = rate("G163", "2022-M12", 0.94) + rate("G163", "2023-M03", 0.9)
    scratch.load(save(FSI + amounts), save(RATES + rates))
    assert used(scratch) == {("HR", "2023-Q1"): [8000, None, None]}


def test_an_implausible_cell_is_named_and_the_rest_is_loaded(scratch, save):
    ratio = "IMF.STA:FSIC,AUT,S12CFSI,FSI55_AFSI_PT,Q,2024-Q4,-95,0,PT\n"
    amounts = sheet("AUT", [9e10, 5e11, 1.2e12], unit="USD") + sheet("IDN", RUPIAH[:1], unit="USD")
    (load,) = scratch.load(save(FSI + amounts + ratio)).landed
    assert load.reading.notes == [
        "Left out as implausible: row 5 (IDN, S12CFSI.FSI626_T1K_USD.Q, 2024-Q4: 1.6e+15), "
        "row 6 (AUT, S12CFSI.FSI55_AFSI_PT.Q, 2024-Q4: -95)."
    ]
    assert used(scratch) == {("AT", "2024-Q4"): [90_000, 500_000, 1_200_000]}
    audit = {row["outcome"]: row["rows"] for row in scratch.model("load_audit")}
    assert audit == {"kept": 3, "implausible": 2}


def test_national_amounts_that_look_scaled_are_not_taken_for_whole_units(scratch, save):
    with pytest.raises(UserError, match="--unit"):
        scratch.load(save(FSI + sheet("AUT", [88_000, 490_000, 1_180_000])))


def test_indias_recorded_answer_is_used_where_it_has_a_rate_and_named_elsewhere(scratch):
    scratch.load(case("recorded/imf_fsic_api_india_extract.csv"), case("recorded/imf_er_api.csv"))
    assert used(scratch)["IN", "2025-Q4"] == pytest.approx([325_022.3, 2_171_700.5, None], abs=0.05)
    doubted = scratch.model("bank_soundness", "doubt like '%exchange rate%' and lacks_rate")
    assert [(row["period"], row["tier1_usd_mn"]) for row in doubted] == [
        ("2026-Q1", None),
        ("2026-Q2", None),
    ]
    (inputs,) = scratch.model("country_risk_inputs", "country_code = 'IN' and year = 2025")
    assert (round(inputs["tier1_usd_mn"], 1), inputs["capital_source"]) == (325_022.3, "imf_fsi")


def test_without_rates_none_of_it_is_used(scratch):
    scratch.load(case("recorded/imf_fsic_api_india_extract.csv"))
    assert used(scratch) == {}
    assert len(scratch.rows("from bank_soundness where lacks_rate")) == 4
    assert scratch.model("int_capital_inputs") == []
