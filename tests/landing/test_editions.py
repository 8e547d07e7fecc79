"""Within one command the newest edition wins. A later command wins, and says if it looks older."""

import itertools
import os
import shutil
from datetime import date

import pytest

from findep.answers.history import currency, currency_remark, warehouse_loads
from loaders.landing.editions import stated_date
from loaders.landing.files import load_paths
from loaders.landing.loads import undo
from tests.support import layouts
from tests.support.contagion import indicator
from tests.support.running import Scratch
from tests.support.shared import shared


def claims(last_year, amount):
    pairs = itertools.product(["DE", "FR", "IT"], range(2020, last_year + 1))
    return layouts.plain(layouts.bis_api([(lender, "GR", year, amount) for lender, year in pairs]))


def german_claims(scratch):
    return scratch.cells("bis_lbs")["claims", "DE", "EL", "2020"]


def legacy_weo(month, billions, last_year=2029):
    return (
        f"ISO\tWEO Subject Code\tScale\t2020\t{last_year}\n"
        f"AUT\tNGDPD\tBillions\t{billions}\t600\n\n"
        f"International Monetary Fund, World Economic Outlook Database, {month}\n"
    )


def weo_answer(billions, flow="WEO"):
    header = "DATAFLOW,COUNTRY,INDICATOR,FREQUENCY,TIME_PERIOD,OBS_VALUE"
    return f"{header}\nIMF.RES:{flow}(1.0.0),AUT,NGDPD,A,2020,{billions * 10**9}\n"


def updated(day, percent):
    table = layouts.plain(indicator("GFDD.SI.04", {("AUT", 2020): percent}))
    return f'"Data Source","GFDD",\n\n"Last Updated Date","{day}",\n\n'.encode() + table


@pytest.mark.parametrize("order", [(2023, 2022, 2021), (2022, 2023, 2021), (2021, 2023, 2022)])
def test_the_loads_are_as_if_given_from_oldest_to_newest(order, scratch, save):
    files = {year: save(claims(year, str(year)), f"{2050 - year}.csv") for year in order}
    other = save(weo_answer(430))
    report = scratch.load(files[order[0]], other, files[order[1]], files[order[2]])
    in_order = Scratch()
    in_order.load(files[2021], other, files[2022], files[2023])

    assert german_claims(scratch) == 2023
    for table in ("bis_lbs", "rows_left_out", "loads"):
        sql = f"select columns(lambda c: c != 'loaded_at') from raw.{table} order by all"
        assert scratch.rows(sql) == in_order.rows(sql)
    counts = [(load.load_id, load.new, load.changed) for load in report.landed]
    assert counts == [(1, 6, 0), (2, 1, 0), (3, 3, 6), (4, 3, 9)]
    assert (
        "older edition than load 4 (27.csv): its figures end in 2021"
        in report.landed[0].reading.notes[0]
    )


@pytest.mark.parametrize(
    ("source", "older", "newer", "value"),
    [
        ("imf_weo", legacy_weo("April 2024", 431), legacy_weo("October 2024", 432), 432_000),
        ("imf_weo", legacy_weo("October 2022", 431, 2027), weo_answer(433), 433_000),
        (
            "imf_weo",
            weo_answer(434, "WEO_2025_OCT_VINTAGE"),
            weo_answer(435, "WEO_2026_APR_VINTAGE"),
            435_000,
        ),
        ("world_bank_credit_to_deposits", updated("2022-09-23", 81), updated("2022-11-02", 82), 82),
    ],
    ids=["footers", "forecasts reach further", "vintages", "dates of update"],
)
def test_a_date_in_the_file_decides(source, older, newer, value, scratch, save):
    scratch.load(save(newer), save(older))
    assert [v for (_, _, _, year), v in scratch.cells(source).items() if year == "2020"] == [value]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("Last Updated: 09/23/2022", "2022-09-23"),
        ("Last Updated Date 07/01/2025", "2025"),
        ("Data - October 2019", "2019-10"),
        ("Source: my notes of October 2019", None),
    ],
)
def test_a_date_is_read_only_as_far_as_it_is_certain(line, expected):
    assert stated_date([line]) == expected


def test_databanks_footer_is_found_below_other_series(scratch, save):
    table = "Country Code,Series Code,2020 [YR2020]\nAUT,GFDD.SI.04,81\nAUT,GFDD.DI.05,7\n"
    scratch.load(save(table + ",,\nData from database: GFDD,,\nLast Updated: 09/23/2022,,\n"))
    assert scratch.rows("from raw.editions") == [{"load_id": 1, "edition": "2022-09-23"}]


def test_a_later_command_wins_and_says_that_it_looks_older(scratch, save):
    scratch.load(save(claims(2023, "3"), "new.csv"))
    (load,) = scratch.load(save(claims(2021, "1"))).landed
    (note,) = load.reading.notes
    assert german_claims(scratch) == 1
    assert note.startswith("It looks older than load 1 (new.csv): its figures end in 2021")
    assert "`findep undo 2`" in note
    undo(scratch.con, 2)
    assert german_claims(scratch) == 3


def test_a_newer_edition_or_a_fresh_download_of_old_years_gets_no_warning(scratch, save):
    scratch.load(save(claims(2022, "2")))
    (newer,) = scratch.load(save(claims(2023, "3"))).landed
    today = date.fromisoformat(str(scratch.rows("from raw.loads")[0]["loaded_at"])[:10])
    (fresh,) = load_paths(scratch.con, [save(claims(2021, "4"))], fetched_on=today).landed
    assert newer.reading.notes == fresh.reading.notes == []


def test_a_correction_to_an_early_year_still_wins(scratch, save):
    correction = save(layouts.bis_api([("DE", "GR", 2020, "9")]))
    report = scratch.load(save(claims(2023, "3")), save(claims(2021, "1")), correction)
    assert german_claims(scratch) == 9
    assert "nothing in the two files shows which is newer" in report.landed[-1].reading.notes[0]


def test_a_copy_is_told_the_number_that_its_file_ends_up_with(scratch, save):
    report = scratch.load(*map(save, [claims(2023, "3"), claims(2023, "3"), claims(2021, "1")]))
    assert "already loaded as load 2" in report.unchanged[0]


@pytest.mark.parametrize(
    ("source", "older", "newer"),
    [
        ("imf_weo", "history/imf_weo_2009_10.xls.gz", "real/imf_weo.csv"),
        (
            "world_bank_ids",
            "debt/world_bank_ids_2023_12.csv.gz",
            "debt/world_bank_ids_2025_12.csv.gz",
        ),
    ],
)
def test_real_editions_in_a_folder_whose_names_mislead(source, older, newer, scratch, tmp_path):
    for name, path in {"a.dat": newer, "b.dat": older}.items():
        os.utime(shutil.copyfile(shared(path), tmp_path / name), (0, 0))
    report = scratch.load(tmp_path)
    assert [(load.reading.source, load.name[:5]) for load in report.landed] == [
        (source, "b.dat"),
        (source, "a.dat"),
    ]


def test_how_current_a_source_is_reads_the_same_before_and_after_a_build(scratch, save):
    scratch.load(save(updated("2022-09-23", 81)), save(claims(2023, "3")))
    undo(scratch.con, scratch.load(save(claims(2024, "4"))).landed[0].load_id)
    loads = warehouse_loads(scratch.con)
    assert [(load["edition"], load["last_period"]) for load in loads] == [
        ("2022-09-23", "2020"),
        (None, "2023"),
        (None, None),
    ]
    sources = currency(scratch.con, loads)
    built = scratch.model("source_status", "is_loaded")
    assert sources == [{name: row[name] for name in sources[0]} for row in built]
    assert list(map(currency_remark, sources)) == [
        "",
        "The series ended in 2021. Its last figures expire after 2023.",
    ]
