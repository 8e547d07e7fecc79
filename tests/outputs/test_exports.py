"""Exports hold the warehouse's figures, repeat to the byte, and keep text as text."""

import csv
import hashlib
import io
import json

import duckdb
import openpyxl
import pytest

from findep.outputs import spreadsheet
from findep.outputs.export import FileFormat, copy_as_csv, export_tables
from findep.outputs.terminal import write_csv
from findep.warehouse import opening
from findep.warehouse.variables import version
from loaders.errors import UserError
from loaders.sql import connect, values
from tests.support.running import findep, query


def test_nine_files_a_manifest_and_every_format(own_db, tmp_path):
    with duckdb.connect(own_db) as con:
        con.execute("update marts.scenario_summary set description = '=HYPERLINK(\"x\")'")
        con.execute("""update marts.build_settings set value = 'true', is_default = false
            where name = 'fill_missing_pairs'""")
    out = tmp_path / "out"
    findep("export", out, "--db", own_db, *(f"--format={f}" for f in ("csv", "parquet", "xlsx")))

    files = list(out.glob("*.csv"))
    assert len(files) == 9
    for path in files:
        rows = list(csv.DictReader(path.open(encoding="utf-8")))
        assert "v0.1" in path.name
        assert len({row["country_code"] for row in rows}) == 27
        assert {(row["year"], row["data_origin"]) for row in rows} == {("2024", "synthetic sample")}
    manifest = json.loads((out / "manifest_v0.1.json").read_text())
    loads = query(own_db, "select source from raw.loads order by source")
    assert [entry["source"] for entry in manifest["inputs"]] == [row["source"] for row in loads]
    for entry in manifest["files"]:
        assert hashlib.sha256((out / entry["file"]).read_bytes()).hexdigest() == entry["sha256"]

    scores = [row["score"] for row in query(own_db, "from marts.isi_v01_scores")]
    book = openpyxl.load_workbook(out / "findep_v0.1.xlsx", read_only=True)
    assert [
        float(r["score"]) for r in csv.DictReader((out / "isi_v0.1_scores.csv").open())
    ] == scores
    assert [r["score"] for r in query(own_db, f"from '{out}/isi_v0.1_scores.parquet'")] == scores
    assert [row[7] for row in book["v0.1_scores"].values][1:] == pytest.approx(scores, rel=1e-15)

    assert manifest["findep_version"] == version() == findep("--version").stdout.split()[1]
    assert f"findep {version()}" in manifest["citation"] == book["citation"]["D2"].value
    assert manifest["settings"] == [
        {"name": "fill_missing_pairs", "value": "true", "default": "false"}
    ]
    assert [row[0] for row in book["warnings"].values][1:] == manifest["warnings"]
    said = findep("scores", "--format", "csv", "--db", own_db).stderr.splitlines()
    assert [f"Warning: {text}" for text in manifest["warnings"]] == said
    assert len(said) > 3
    assert "fill_missing_pairs = true" in manifest["warnings"][-1]
    seen = query(
        own_db,
        """select country_code, share_in_score, is_narrow from marts.isi_v01_scores
        join marts.debt_coverage using (year, country_code) order by rank""",
    )
    names, *lines = book["debt_seen_by_scores"].values
    in_book = [dict(zip(names, line, strict=False)) for line in lines]
    for rows in (manifest["debt_seen_by_scores"], in_book):
        assert [{name: row.get(name) for name in seen[0]} for row in rows] == seen

    cell = book["scenario_summary"]["B2"]
    assert (cell.value, cell.data_type) == ('=HYPERLINK("x")', "s")
    summary = next(csv.DictReader((out / "tables/scenario_summary.csv").open()))
    assert summary["description"] == '\'=HYPERLINK("x")'


def test_a_manifest_lists_only_the_files_behind_the_tables(own_db, tmp_path):
    def manifest():
        with opening.reading(own_db) as con:
            return json.loads(export_tables(con, tmp_path / "out", []).files[-1].read_text())

    built = manifest()
    with duckdb.connect(own_db) as con:
        con.execute("""insert into raw.loads select * replace (999 as load_id, 'new.csv' as file)
            from raw.loads limit 1""")
    stale = manifest()
    assert stale["inputs"] == built["inputs"]
    assert set(stale["warnings"]) - set(built["warnings"]) == {opening.STALE_WARNING}
    with duckdb.connect(own_db) as con:
        con.execute("update intermediate.build_steps set is_pending = name = 'dependency_scores'")
    with pytest.raises(UserError, match="did not complete a build"):
        manifest()


def test_an_export_leaves_no_file_of_an_earlier_one_but_those_that_were_edited(sample_db, tmp_path):
    out = tmp_path / "out"
    findep("export", out, "--db", sample_db)
    (edited := out / "tables/countries.csv").write_text("my notes")
    (own := out / "mine.csv").write_text("my table")
    said = findep("export", out, "--format", "parquet", "--db", sample_db).stdout
    listed = json.loads((manifest := out / "manifest_v0.1.json").read_text())["files"]
    assert set(out.rglob("*.*")) == {manifest, edited, own, *(out / e["file"] for e in listed)}
    assert f"Removed {len(listed) - 1} files" in said
    assert str(edited) in said


def test_the_frozen_scores_keep_their_columns_and_the_tables_carry_the_flags(real_db, tmp_path):
    with opening.reading(real_db) as con:
        export_tables(con, tmp_path, [FileFormat.csv])

    def rows(name):
        return list(csv.DictReader((tmp_path / f"{name}.csv").read_text("utf-8").splitlines()))

    assert ",".join(rows("isi_v0.1_scores")[0]) == (
        "year,country_code,rank,banking_hhi,banking_usd_mn,portfolio_hhi,portfolio_usd_mn,score,"
        "basis,channel_missing_in_year,data_origin"
    )
    bounds = {r["year"]: r for r in rows("tables/score_bounds") if r["country_code"] == "LV"}
    assert (bounds["2024"]["is_partial"], bounds["2023"]["score_low"]) == ("true", "")
    scores = {r["country_code"]: r for r in rows("tables/dependency_scores") if r["year"] == "2024"}
    assert [scores[code]["is_thin"] for code in ("KI", "US")] == ["true", "false"]


AWKWARD_TEXT = ["=1+1", "-a", "@b,c", '+"d"', "#N/A", "007", " e ", "f\ng", "\th", "Türkiye", "i\\"]


def test_csv_files_have_the_bytes_that_the_terminal_prints(tmp_path):
    numbers = [0.1 + 0.2, -1e-5, 1e16, 2.0, -0.0, 5e-324, 123456.789e3, 1e-4, 1e15, 7.5, 1e22]
    rows = [
        (text, number, place - 3, place % 2 == 0)
        for place, (text, number) in enumerate(zip(AWKWARD_TEXT, numbers, strict=True))
    ]
    rows += [("", None, None, None), (None, 1.5, 2**40, True)]
    names = ["text", "number", "count", "order"]
    table = f'from ({values(rows)}) as t (text, number, count, "order")'
    copy_as_csv(connect(), table, tmp_path / "a.csv")
    write_csv(printed := io.StringIO(), names, rows)
    assert (tmp_path / "a.csv").read_bytes() == printed.getvalue().encode()


def sheets_of(tmp_path, queries):
    spreadsheet.write_workbook(connect(), tmp_path / "a.xlsx", queries)
    return openpyxl.load_workbook(tmp_path / "a.xlsx")


def test_in_a_workbook_text_stays_text_and_unknown_stays_blank(tmp_path):
    texts = [*AWKWARD_TEXT, "bell\a", "x" * 40_000]
    book = sheets_of(
        tmp_path,
        {
            "text": f"from ({values([text] for text in texts)})",
            "kinds": """from (values (null, null, null, null, null, null),
                (0.1::double + 0.2, 5::hugeint, 1.25::decimal(9, 2), false, [1, 2], 'a'))""",
        },
    )
    cells = [row[0] for row in book["text"]][1:]
    assert [cell.value for cell in cells] == [*AWKWARD_TEXT, "bell\ufffd", "x" * 32_767]
    assert {cell.data_type for cell in cells} == {"s"}
    assert list(book["kinds"].values)[1:] == [
        (None,) * 6,
        (0.1 + 0.2, 5, 1.25, False, "[1, 2]", "a"),
    ]
    assert (book["kinds"].freeze_panes, book["kinds"]["A1"].font.bold) == ("A2", True)


def test_a_long_table_goes_on_in_another_sheet_and_no_title_is_lost(tmp_path, monkeypatch):
    monkeypatch.setattr(spreadsheet, "ROWS_PER_SHEET", 2)
    lengths = {"odd": 5, "even": 4, "empty": 0, "n" * 31 + "a": 1, "n" * 31 + "b": 2}
    queries = {title: f"select range as n from range({n})" for title, n in lengths.items()}
    book = sheets_of(tmp_path, queries)
    assert {sheet.title: [row[0] for row in sheet.values] for sheet in book} == {
        "odd": ["n", 0, 1],
        "odd 2": ["n", 2, 3],
        "odd 3": ["n", 4],
        "even": ["n", 0, 1],
        "even 2": ["n", 2, 3],
        "empty": ["n"],
        "n" * 31: ["n", 0],
        "n" * 27 + " 2": ["n", 0, 1],
    }


def test_a_query_that_fails_midway_gives_no_short_sheet(tmp_path):
    late = "select if(range < 150000, range, error('late')::bigint) as n from range(150001)"
    with pytest.raises(UserError, match="could not be written"):
        spreadsheet.write_workbook(connect(), tmp_path / "a.xlsx", {"t": late})
