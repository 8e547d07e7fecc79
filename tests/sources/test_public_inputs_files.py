"""Banks' balance sheets, ratings and credit ratios, from the files that publish them."""

import pytest

from loaders.errors import UserError
from tests.support.layouts import consolidated
from tests.support.running import query
from tests.support.shared import shared


def test_a_balance_sheet_is_matched_loosely_but_never_a_part_or_a_flow(scratch, save):
    wanted = {"Q.S.DE.4B.F.K.A.A.TO1.A.5J": 1, "Q.S.FR.4R.U.K.A.A.TO1.A.5J": 2}
    wanted |= {"Q.S.DE.4B.U.F.A.A.TO1.A.5J": 3, "Q.S.DE.4R.U.C.A.A.TO1.A.5J": 4}
    others = [
        *("Q.B.IT.4B.F.K.A.A.TO1.A.5J", "Q.S.IT.4M.F.K.A.A.TO1.A.5J", "Q.S.IT.4B.Q.F.A.A.TO1.A.5J"),
        *("Q.S.IT.4B.F.F.D.A.TO1.A.5J", "Q.S.IT.4B.F.F.A.A.LC1.A.5J", "Q.S.IT.4B.F.F.A.A.TO1.B.5J"),
        *("Q.S.IT.4B.F.F.A.A.TO1.A.FR", "Q.S.IT.4B.F.L.A.A.TO1.A.5J"),
        "Q.S.IT.4B.U.C.A.A.TO1.A.5J",  # It includes claims on Italy.
    ]
    scratch.load(save(consolidated(wanted | dict.fromkeys(others, 9))))
    assert {key[:3]: value for key, value in scratch.cells("bis_cbs").items()} == {
        ("equity", "DE", "5J"): 1,
        ("equity", "FR", "5J"): 2,
        ("total_assets", "DE", "5J"): 3,
        ("claims", "DE", "5J"): 4,
    }


def test_two_equities_for_one_lender_are_refused(scratch, save):
    rows = consolidated({"Q.S.DE.4B.F.K.A.A.TO1.A.5J": 1, "Q.S.DE.4B.U.K.A.A.TO1.A.5J": 2})
    with pytest.raises(UserError, match=r"two different values.*equity"):
        scratch.load(save(rows))


def test_the_gfdd_workbook_gives_its_one_column(scratch, save):
    scratch.load(save("iso3,year,gfddsi03,gfddsi04,ny_gdp_mktp_cd\nAUT,2015,7.5,112.5,4e11\n"))
    assert scratch.model("stg_world_bank__credit_to_deposits") == [
        {
            "load_id": 1,
            "year": 2015,
            "country_code": "AT",
            "credit_to_deposits_pct": 112.5,
            "outcome": "kept",
        }
    ]
    assert scratch.cells("world_bank_gdp") == {}


def test_the_history_folder_loads_what_findep_uses_and_lists_the_rest(scratch, tmp_path):
    in_history_db = ("bis_cbs_2005_2024.csv.gz", "world_bank_fiscal_space.xlsx")  # And slow.
    for path in shared("history").iterdir():
        if path.name not in in_history_db:
            (tmp_path / path.name).symlink_to(path)
    report = scratch.load(tmp_path)
    first = {landed.name: landed.reading.source for landed in reversed(report.landed)}
    assert first == {
        "bis_cbs_totals_2019q3.csv": "bis_cbs",
        "bis_lbs_2005_2014.csv.gz": "bis_lbs",
        "imf_weo_2009_10.xls.gz": "imf_weo",
        "imf_weo_2025_10.csv.gz": "imf_weo",
        "world_bank_gfdd_2019.xlsx (Data - October 2019)": "world_bank_credit_to_deposits",
        "world_bank_gfdd_2022_databank.csv.gz": "world_bank_credit_to_deposits",
        "world_bank_private_credit.csv.gz": "world_bank_private_credit",
        "world_bank_wdi_2026_databank.csv.gz": "world_bank_private_credit",
    }
    assert len(report.landed) == 9
    reserves = scratch.cells("world_bank_reserves")  # From the file that gave private credit too.
    assert round(reserves["reserves", "LK", None, "2022"]) == 1896
    assert not any("Unknown" in note for one in report.landed for note in one.reading.notes)
    skipped = " ".join(error.cause for error in report.skipped)
    for name in ("credit_gap", "table_b1", "fsi_legacy", "valencia_2020", "capital_to_assets"):
        assert name in skipped
    assert scratch.cells("bis_cbs")["equity", "IN", "5J", "2019-Q3"] == 8_900


def test_the_fiscal_space_workbook_gives_its_ratings_alone(history_db):
    loads = query(history_db, "select member, source from raw.loads where file like '%fiscal%'")
    assert loads == [{"member": "sovrate", "source": "world_bank_ratings"}]
    kept = "from staging.stg_world_bank__ratings where year = 2023 and outcome = 'kept'"
    assert len(query(history_db, kept)) == 142
