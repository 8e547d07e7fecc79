"""A correction changes its own figures. Whatever a load sets aside besides, it counts."""

import pytest

from findep.warehouse.rendering import project_macros
from loaders.landing.loads import undo
from loaders.sources.declaration import MOST_CORRECTIONS
from tests.support.debt import bulk, owed
from tests.support.shared import case, shared

LONG = "Country Code,Series Code,Counterpart-Area Code,Year,Value\n"
KENYA = owed("KEN", 2022, BLAT={"730": 9, "004": 5, "701": 3, "WLD": 17}, PBND={"BND": 7, "WLD": 7})
BEFORE = {"CN": 9, "FR": 5, "JP": 3, "BND": 7}


def creditors(scratch, country="KE", year=2022):
    rows = scratch.model("public_debt_creditors", f"year = {year} and country_code = '{country}'")
    return {row["creditor_code"]: pytest.approx(row["total_usd_mn"]) for row in rows}


def notes(report):
    return " ".join(note for load in report.landed for note in load.reading.notes)


@pytest.mark.parametrize(
    ("series", "changes"),
    [
        ({"BLAT": {"730": 10}}, {"CN": 10}),
        ({"BLAT": {"730": 10, "WLD": 18}}, {"CN": 10}),
        ({"BLAT": {"005": 2, "WLD": 19}}, {"DE": 2}),
        ({"PBND": {"BND": 8, "WLD": 8}}, {"BND": 8}),
    ],
    ids=["one row", "with its total", "a new creditor", "a whole series"],
)
def test_a_correction_changes_its_own_figures_alone(scratch, save, series, changes):
    scratch.load(save(bulk(KENYA)))
    report = scratch.load(save(bulk(owed("KEN", 2022, **series))))
    assert (creditors(scratch), notes(report)) == (BEFORE | changes, "")


def test_corrections_add_up_and_go_with_their_edition(scratch, save):
    for loans in (
        KENYA,
        *(owed("KEN", 2022, BLAT=c) for c in ({"730": 10, "701": 4}, {"730": 11})),
    ):
        scratch.load(save(bulk(loans)))
    assert creditors(scratch) == BEFORE | {"CN": 11, "JP": 4}

    newer = [
        loan for year in (2022, 2023) for loan in owed("KEN", year, BLAT={"730": 11, "WLD": 11})
    ]
    report = scratch.load(save(bulk(newer)))
    assert creditors(scratch) == {"CN": 11}
    assert "sets aside 4 earlier figures of 1 debtor" in notes(report)
    assert "`findep undo 4`" in notes(report)
    assert "sets aside" not in notes(scratch.load(save(bulk(owed("LKA", 2022, BLAT={"730": 1})))))
    undo(scratch.con, 4)
    assert creditors(scratch) == BEFORE | {"CN": 11, "JP": 4}


def test_a_large_download_of_one_creditor_says_what_it_sets_aside(scratch, save):
    scratch.load(save(bulk(KENYA)))
    china = [loan for year in range(1970, 2023) for loan in owed("KEN", year, BLAT={"730": 10})]
    assert "sets aside 5 earlier figures" in notes(scratch.load(save(bulk(china))))


def test_a_row_with_no_value_blanks_a_figure(scratch, save):
    scratch.load(save(bulk(KENYA)))
    rows = (
        "KEN,DT.DOD.BLAT.CD,004,2022,\nKEN,DT.DOD.BLAT.CD,004,2021,\nKEN,DT.DOD.BLAT.CD,005,2022,\n"
    )
    (landed,) = scratch.load(save(LONG + rows)).landed
    assert (landed.cells, landed.now_missing) == (1, 1)
    assert creditors(scratch) == {"CN": 9, "JP": 3, "BND": 7, "unnamed": 5}
    audit = scratch.model("load_audit", "load_id = 2")
    assert {row["outcome"]: row["rows"] for row in audit} == {"missing": 1, "no observation": 2}


def test_an_older_downloads_empty_years_blank_nothing(scratch, save):
    scratch.load(save(bulk(KENYA)))
    older = [loan for year in range(1970, 2022) for loan in owed("KEN", year, BLAT={"730": 10})]
    scratch.load(save(bulk(older, range(1970, 2030))))
    assert creditors(scratch) == BEFORE


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("refresh/ids_correction.csv", {"CN": 905.145, "FR": 1496.573}),
        ("refresh/ids_blanked.csv", {"CN": 905.045, "unnamed": 1496.573}),
        ("debt/ids_one_creditor_later/one_creditor.csv", {"CN": 906.045, "FR": 1496.573}),
    ],
)
def test_the_cases_of_kenya(scratch, name, changes):
    scratch.load(case("debt/ids_one_creditor_later/all_creditors.csv"))
    scratch.load(case(name))
    assert creditors(scratch) == {"905": 937.204, **changes}


def test_a_real_edition_counts_what_the_build_sets_aside(scratch, save):
    scratch.load(shared("debt/world_bank_ids_2023_12.csv.gz"))
    before = creditors(scratch, "LK")
    scratch.load(save(LONG + "LKA,DT.DOD.BLAT.CD,730,2022,4000000000\n"))
    after = creditors(scratch, "LK")
    # What the creditors now fall short of their total has no name.
    assert [code for code in before if after[code].expected != before[code]] == ["CN", "unnamed"]

    report = scratch.load(shared("debt/world_bank_ids_2025_12.csv.gz"))
    scratch.model("stg_world_bank__public_debt", "false")
    (lost,) = scratch.rows("""
        select count(*) as figures from (
            select year, item, debtor_code, creditor_code from stg_world_bank__public_debt
            group by all having bool_and(outcome = 'superseded' and debt_usd_mn is not null)
        )
    """)
    assert f"sets aside {lost['figures']:,} earlier figures" in notes(report)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (
            "scenario,target,loss_rate\nmine,GR,0.1\nmine,IT,0.2\nkept,IT,0.3\n",
            "scenario,target,loss_rate\nMine,GR,0.4\n",
        ),
        ("group,country\nmine,EE\nmine,LV\nkept,LT\n", "group,country\nmine,EE\n"),
    ],
    ids=["scenario", "group"],
)
def test_what_a_name_no_longer_has_is_counted(scratch, save, first, second):
    assert "sets aside" not in notes(scratch.load(save(first)))
    said = notes(scratch.load(save(second)))
    assert "sets aside 1 item" in said
    assert "`findep undo 2`" in said


def test_a_load_and_a_build_agree_on_how_many_figures_a_correction_has():
    assert f"most_corrections={MOST_CORRECTIONS})" in project_macros()["outdated_years"]
