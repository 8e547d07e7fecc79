"""A file that is loaded already gives the series that its earlier load lacks, and only those."""

from loaders.landing.loads import undo
from loaders.options import DecimalMark
from loaders.reading import recognition
from tests.support import layouts
from tests.support.layouts import BANK_CELLS, consolidated

CLAIM, EQUITY = "Q.S.{}.4R.U.C.A.A.TO1.A.FR", "Q.S.{}.4B.F.K.A.A.TO1.A.5J"


def test_new_items_arrive_and_later_revisions_stay(scratch, save):
    bulk = save(
        consolidated({CLAIM.format("DE"): 1, EQUITY.format("DE"): 2, EQUITY.format("IT"): 3})
    )
    scratch.load(bulk)
    scratch.con.execute("""
        -- As a release that wanted no equity left it.
        delete from raw.bis_cbs where item = 'equity';
        insert into raw.rows_left_out values (1, 'other series', 2)
    """)
    scratch.load(save(consolidated({CLAIM.format("DE"): 10, EQUITY.format("IT"): 30})))

    (landed,) = scratch.load(bulk).landed
    assert (landed.cells, landed.new, landed.changed) == (1, 1, 0)
    assert {key[:2]: value for key, value in scratch.cells("bis_cbs").items()} == {
        ("claims", "DE"): 10,
        ("equity", "DE"): 2,
        ("equity", "IT"): 30,
    }
    audit = scratch.model("load_audit", "load_id = 3")
    assert sum(row["rows"] for row in audit) == audit[0]["rows_read"] == 3
    report = scratch.load(bulk)
    assert (report.landed, len(report.unchanged)) == ([], 1)


def test_a_source_that_the_earlier_load_lacks_arrives(scratch, save):
    both = save("Country Code,Series Code,2021\nAUT,NY.GDP.MKTP.CD,4e11\nAUT,GFDD.SI.04,95.5\n")
    credit, _ = scratch.load(both).landed
    undo(scratch.con, credit.load_id)
    scratch.load(save("Country Code,Series Code,2021\nAUT,NY.GDP.MKTP.CD,5e11\n"))
    (landed,) = scratch.load(both).landed
    assert list(scratch.cells(landed.reading.source).values()) == [95.5]
    assert list(scratch.cells("world_bank_gdp").values()) == [500_000]


def test_a_file_that_can_hold_nothing_more_is_not_read_again(scratch, save, monkeypatch):
    header, claim, *others = layouts.bis_api(BANK_CELLS)
    securities = [
        {"L_INSTR": "D", "L_REP_CTY": "5A"}.get(*c) for c in zip(header, claim, strict=True)
    ]
    files = save([header, claim, securities, *others]), save(consolidated({CLAIM.format("DE"): 1}))
    scratch.load(*files)
    monkeypatch.delattr(recognition, "read_published")
    assert len(scratch.load(*files).unchanged) == 2


def test_a_file_that_needed_an_option_is_still_already_loaded_without_it(scratch, save):
    path = save("country;tier1_usd_mn\nDE;1.234\n")
    scratch.load(path, decimal=DecimalMark.comma)
    assert "already loaded as load 1" in scratch.load(path).unchanged[0]


def test_a_column_that_was_ignored_arrives_with_no_advice_to_undo(scratch, save):
    path = save("country,lgd,deposits_to_loans\nDE,0.2,0.9\n")
    scratch.load(path)
    scratch.con.execute("delete from raw.country_inputs where item = 'deposits_to_loans'")
    (landed,) = scratch.load(path).landed
    assert landed.cells == 1
    assert landed.reading.notes == ["Load 1 is the same file, without these series."]


def test_a_further_column_of_a_workbook_arrives(scratch, save):
    header = "IFS_Code,Year,Debt liabilities (portfolio debt + other investment)"
    path = save(f"{header},FX Reserves minus gold\n174,2023,601381,3700\n")
    scratch.load(path)
    scratch.con.execute("delete from raw.ewn where item = 'reserves'")
    (landed,) = scratch.load(path).landed
    assert (landed.cells, scratch.cells("ewn")["reserves", "EL", None, "2023"]) == (1, 3700)
