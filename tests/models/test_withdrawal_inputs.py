"""Debt service, reserves and short-term debt, from the files to the models."""

import pytest

from tests.support.running import Scratch
from tests.support.shared import shared

HEADER = ["Country Code", "Counterpart-Area Code", "Series Code", "Year", "Value"]


def rows(measure, year, **creditors):
    """Laos's bilateral creditors in USD millions, with their total."""
    codes = {"CN": "730", "JP": "701", "WLD": "WLD"}
    amounts = creditors | {"WLD": sum(creditors.values())}
    return [["LAO", codes[c], f"DT.{measure}.BLAT.CD", year, a * 10**6] for c, a in amounts.items()]


OLD_STOCKS = rows("DOD", 2022, CN=5000, JP=200)
OLD_SERVICE = rows("AMT", 2023, CN=600, JP=20) + rows("INT", 2023, CN=150)
NEW_STOCKS = rows("DOD", 2022, CN=5100, JP=200) + rows("DOD", 2024, CN=5300)
NEW_SERVICE = [
    *rows("AMT", 2023, CN=40),
    *rows("INT", 2023, CN=13),
    *rows("AMT", 2025, CN=1100),
    *rows("INT", 2025, CN=250),
]


def service(scratch, where="creditor_code != 'WLD'"):
    return {
        (row["year"], row["creditor_code"]): (row["service_usd_mn"], row["is_scheduled"])
        for row in scratch.model("int_debt_service", where)
    }


@pytest.mark.parametrize(
    "commands",
    [
        [[OLD_STOCKS, OLD_SERVICE]],
        [[OLD_SERVICE, OLD_STOCKS]],
        [[OLD_STOCKS], [OLD_SERVICE]],
        [[OLD_SERVICE], [OLD_STOCKS]],
        [[OLD_SERVICE + OLD_STOCKS]],
    ],
)
def test_stocks_and_service_load_in_any_order(scratch, save, commands):
    for files in commands:
        scratch.load(*(save([HEADER, *file]) for file in files))
    assert service(scratch) == {(2023, "CN"): (750, True), (2023, "JP"): (20, True)}
    stocks = scratch.model("stg_world_bank__public_debt", "outcome = 'kept'")
    assert [row["debt_usd_mn"] for row in stocks] == [5000, 200]


@pytest.mark.parametrize(
    "commands",
    [
        [[OLD_STOCKS, OLD_SERVICE], [NEW_SERVICE], [NEW_STOCKS]],
        [[NEW_SERVICE, NEW_STOCKS, OLD_SERVICE, OLD_STOCKS]],
    ],
)
def test_what_was_paid_replaces_the_old_schedule(scratch, save, commands):
    for files in commands:
        scratch.load(*(save([HEADER, *file]) for file in files))
    assert service(scratch) == {(2023, "CN"): (53, False), (2025, "CN"): (1350, True)}


def test_new_stocks_do_not_turn_an_old_schedule_into_payments(scratch, save):
    old = OLD_STOCKS + OLD_SERVICE + rows("AMT", 2028, CN=70)
    assert not any(load.reading.notes for load in scratch.load(save([HEADER, *old])).landed)
    (stocks,) = scratch.load(save([HEADER, *NEW_STOCKS])).landed
    assert "ends in 2028, which is early for stocks that end in 2024" in stocks.reading.notes[-1]
    assert service(scratch)[2023, "CN"] == (750, True)


def test_a_bulk_file_gives_every_source_and_takes_totals_from_the_worlds_rows(scratch, save):
    short = [["LAO", code, "DT.DOD.DSTC.CD", 2022, d] for code, d in [("WLD", 7e8), ("730", 1e8)]]
    scratch.load(save([HEADER, *OLD_STOCKS, *OLD_SERVICE, *short]))
    (inputs,) = scratch.model("country_risk_inputs")
    assert inputs["short_term_debt_usd_mn"] == 700
    assert service(scratch)[2023, "CN"] == (750, True)


def test_principal_alone_is_not_what_is_due(scratch, save):
    scratch.load(save([HEADER, *rows("AMT", 2023, CN=600)]))
    assert service(scratch, "true") == {(2023, "CN"): (None, None)}


def test_laos_paid_china_a_small_part_of_the_schedule_for_2023():
    scratch = Scratch()
    pair = "debtor_code = 'LA' and creditor_code = 'CN' and year in (2023, 2025)"
    for edition, expected in [
        ("2023_12", (pytest.approx(759, abs=0.5), True)),
        ("2025_12", (pytest.approx(53, abs=0.5), False)),
    ]:
        scratch.load(shared(f"withdrawal/world_bank_ids_service_{edition}.csv.gz"))
        scratch.load(shared(f"debt/world_bank_ids_{edition}.csv.gz"))
        found = service(scratch, pair)
        assert found[2023, "CN"] == expected
    assert found[2025, "CN"] == (pytest.approx(1352.7, abs=0.05), True)
    # Only the old edition has Russia, so its 2023 is still a schedule.
    russia = scratch.rows("from int_debt_service where debtor_code = 'RU' and year = 2023")
    assert {row["is_scheduled"] for row in russia} == {True}


def test_reserves_and_short_term_debt_agree_with_outside_answers(scratch):
    names = ["world_bank_reserves.csv", "world_bank_short_term_debt.csv"]
    scratch.load(*(shared("withdrawal") / name for name in names))
    inputs = {
        (row["country_code"], row["year"]): row
        for row in scratch.model("country_risk_inputs", "year > 2020")
    }
    # The central bank's own figures, the last of them rounded.
    for year, published in {2021: 3137.6, 2022: 1896, 2023: 4400}.items():
        assert inputs["LK", year]["reserves_usd_mn"] == pytest.approx(published, rel=0.002)
    # The World Bank's own ratio. It has since revised Türkiye's.
    for country, published, within in [("AR", 1.6436, 0.00005), ("TR", 1.1452, 0.006)]:
        row = inputs[country, 2024]
        ratio = row["short_term_debt_usd_mn"] / row["reserves_usd_mn"]
        assert ratio == pytest.approx(published, abs=within)
        assert row["reserves_year"] == row["short_term_debt_year"] == 2024


def test_the_users_reserves_come_before_the_world_banks(scratch, save):
    published = "Country Code,Indicator Code,2022\nLKA,FI.RES.TOTL.CD,1896000000\n"
    scratch.load(save(published), save("country,year,reserves_usd_mn\nLK,2023,500\n"))
    found = scratch.model("country_risk_inputs")
    assert [(row["reserves_usd_mn"], row["reserves_source"]) for row in found] == [
        (1896, "world_bank_reserves"),
        (500, "country_inputs"),
    ]
