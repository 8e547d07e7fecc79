"""The latest load wins, earlier values stay, and a load can be undone."""

import os

from loaders.landing.loads import undo
from loaders.landing.sample import load_sample_if_empty
from tests.support import layouts
from tests.support.layouts import BANK_CELLS, DEBT_CELLS


def creditors(scratch):
    shares = scratch.model("creditor_shares", "country_code = 'EL'")
    return {row["creditor_code"]: row["position_usd_mn"] for row in shares}


def test_a_revision_wins_across_layouts_and_can_be_undone(scratch, save):
    scratch.load(save(layouts.imf_legacy(DEBT_CELLS)))
    before = creditors(scratch)
    revised = [DEBT_CELLS[0], ("USA", "GRC", 2024, ""), ("KOS", "GRC", 2024, "2")]
    (landed,) = scratch.load(save(layouts.imf_wide([*revised, ("JPN", "GRC", 2024, "3")]))).landed

    assert (landed.new, landed.changed, landed.now_missing) == (1, 2, 1)
    assert creditors(scratch) == {"DE": 7123.456789, "XK": 2, "JP": 3}
    history = [
        (r["from_code"], r["previous_value"], r["value"]) for r in scratch.model("revisions")
    ]
    assert history == [("US", 1500, None), ("XK", 0.5, 2)]

    undo(scratch.con)
    assert creditors(scratch) == before == {"DE": 7123.456789, "US": 1500, "XK": 0.5}
    assert scratch.model("revisions") == []


def test_loading_a_file_again_changes_nothing_and_says_what_outranks_it(scratch, save):
    first = layouts.plain(layouts.bis_api(BANK_CELLS))
    scratch.load(save(first), save(layouts.bis_api([("DE", "GR", 2024, "1")])))
    before = scratch.rows("from raw.bis_lbs")
    report = scratch.load(save(first, "renamed.csv"))
    assert scratch.rows("from raw.bis_lbs") == before
    assert "already loaded as load 1" in report.unchanged[0]
    assert "revised 1 of its cells" in report.unchanged[0]


def test_an_undone_file_can_be_loaded_again(scratch, save):
    path = save(layouts.bis_api(BANK_CELLS))
    scratch.load(path)
    undo(scratch.con, 1)
    assert scratch.load(path).landed[0].load_id == 2


def test_in_a_folder_the_newer_file_wins(scratch, save, tmp_path):
    save(layouts.bis_api([("DE", "GR", 2024, "2")]), "a.csv")
    os.utime(save(layouts.bis_api([("DE", "GR", 2024, "1")]), "b.csv"), (0, 0))
    scratch.load(tmp_path)
    assert creditors(scratch) == {"DE": 2}


def test_a_row_removed_from_an_own_table_is_pointed_out(scratch, save):
    scratch.load(save("country,lgd\nDE,0.2\nFR,0.3\n", "inputs.csv"))
    report = scratch.load(save("country,lgd\nDE,25%\n", "inputs.csv"))
    assert "findep undo 1" in report.landed[0].reading.notes[0]


def test_an_unknown_code_is_reported_with_its_amount(scratch, save):
    report = scratch.load(save(layouts.bis_api([*BANK_CELLS, ("QQ", "GR", 2024, "1234.5")])))
    assert "QQ (USD 1,234.5 mn)" in report.landed[0].reading.notes[0]
    assert [(r["code"], r["amount_usd_mn"]) for r in scratch.model("unknown_codes")] == [
        ("QQ", 1234.5)
    ]
    assert "QQ" not in creditors(scratch)


def test_any_real_file_removes_the_whole_sample(scratch, save):
    load_sample_if_empty(scratch.con)
    assert scratch.cells("imf_pip")
    scratch.load(save("country,lgd\nDE,0.2\n"))
    load_sample_if_empty(scratch.con)
    assert scratch.cells("imf_pip") == scratch.cells("bis_lbs") == {}
    assert scratch.cells("country_inputs") == {("loss_given_default", "DE", None, None): 0.2}
    assert {row["data_origin"] for row in scratch.model("source_status")} == {"loaded files"}


def test_a_changed_word_in_a_scenario_counts_as_a_change(scratch, save):
    text = "scenario,title,failed_countries,scenario_exposure\nmine,First,GR,claims\n"
    scratch.load(save(text))
    (landed,) = scratch.load(save(text.replace("GR", "IT"))).landed
    assert (landed.cells, landed.new, landed.changed, landed.now_missing) == (3, 0, 1, 0)


def test_an_unknown_codes_ratio_is_not_called_an_amount(scratch, save):
    rows = [
        f"IMF.STA:FSIC(13.0.1),{code},S12CFSI,FSI55_AFSI_PT,Q,2025-Q3,93.5,0\n"
        for code in ("ZZQ", "AUT")
    ]
    header = "DATAFLOW,COUNTRY,SECTOR,INDICATOR,FREQUENCY,TIME_PERIOD,OBS_VALUE,SCALE\n"
    (landed,) = scratch.load(save(header + "".join(rows))).landed
    assert "ZZQ (1 figure)" in landed.reading.notes[-1]
    assert [(r["code"], r["amount_usd_mn"]) for r in scratch.model("unknown_codes")] == [
        ("ZZQ", None)
    ]
