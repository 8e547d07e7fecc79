"""A warehouse changes all at once or not at all, and opens wherever it is taken."""

import json
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import duckdb
import pytest

from loaders.landing.raw import CELL_TABLES
from tests.support import layouts
from tests.support.layouts import BANK_CELLS, DEBT_CELLS
from tests.support.running import BIN, ENV, findep, printed_rows, query, run


@contextmanager
def held_open(db, read_only):
    code = f"""
import duckdb
con = duckdb.connect({str(db)!r}, read_only={read_only})
print(flush=True)
input()
print(con.execute("select max(data_origin) from marts.dependency_scores").fetchone()[0])
"""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", code], **pipes) as process:
        process.stdout.readline()
        yield process
        process.kill()


def test_a_build_succeeds_under_a_reader_and_keeps_users_tables(own_db, save):
    with duckdb.connect(own_db) as con:
        con.execute("create table marts.my_notes as select 42 as answer")
    with held_open(own_db, read_only=True) as reader:
        claims = save(layouts.bis_api(BANK_CELLS), "<b>=it's.csv")
        built = findep("build", claims, "--format", "json", "--db", own_db)
        assert reader.communicate("\n")[0].strip() == "synthetic sample"
    assert "BIS consolidated" in built.stderr.partition("Not loaded: ")[2]
    assert "crisis" not in built.stderr and "Doing Business" not in built.stderr
    (greece,) = json.loads(built.stdout)
    assert (greece["data_origin"], greece["basis"]) == ("loaded files", "banking_only")
    assert "Few creditors are named" in findep("scores", "--db", own_db).stdout
    assert query(own_db, "from marts.my_notes") == [{"answer": 42}]

    findep("load", save(layouts.imf_wide(DEBT_CELLS)), "--db", own_db)
    assert "since the last build" in findep("scores", "--db", own_db).stdout
    findep("undo", "--db", own_db)
    assert "since the last build" not in findep("scores", "--db", own_db).stdout
    assert [bool(row["undone_at"]) for row in printed_rows("loads", "--db", own_db)] == [
        False,
        True,
    ]


@pytest.mark.parametrize("command", ["build", "scores"])
def test_a_writer_gets_a_short_message(command, own_db):
    with held_open(own_db, read_only=False):
        message = findep(command, "--db", own_db, ok=False).stderr
    assert "Another process is writing" in message
    assert len(message.splitlines()) == 2


def test_a_failing_test_leaves_the_warehouse_whole(own_db, save):
    before = own_db.read_bytes()
    bank = [("DE", "AT", 2024, "500000")]
    in_millions = layouts.imf_api_21([("DEU", "AUT", 2024, "0.5")])
    result = findep(
        "build", save(layouts.bis_api(bank)), save(in_millions), "--db", own_db, ok=False
    )
    assert "channels_have_plausible_magnitudes failed" in result.stderr
    assert "--unit" in result.stderr
    assert own_db.read_bytes() == before


def test_a_refused_file_leaves_the_warehouse_whole(own_db, save):
    before = own_db.read_bytes()
    good, bad = save(layouts.bis_api(BANK_CELLS)), save("<html></html>", "bad.csv")
    assert "bad.csv" in findep("build", good, bad, "--db", own_db, ok=False).stderr
    assert own_db.read_bytes() == before


def test_a_killed_build_leaves_the_warehouse_whole_and_free(own_db, save):
    before = own_db.read_bytes()
    path = save(layouts.bis_api(BANK_CELLS))
    state = own_db.parent / ".findep"
    with subprocess.Popen([BIN / "findep", "build", path, "--db", own_db], env=ENV) as build:
        while not list(state.glob("*draft*/target/run/findep/models")):
            assert build.poll() is None
            time.sleep(0.05)
        second = findep("load", path, "--db", own_db, ok=False)
        build.kill()
    assert "Another process is writing" in second.stderr
    assert own_db.read_bytes() == before
    findep("load", path, "--db", own_db)
    assert not list(state.glob("*draft*"))
    # What was built from the sample goes with it.
    assert "has not been built" in findep("scores", "--db", own_db, ok=False).stderr


def leave_a_log(db):
    """Delete the cells of one creditor in a SQL client that is then killed."""
    code = f"""
import duckdb, os
con = duckdb.connect({str(db)!r})
con.execute("delete from raw.bis_lbs where reporter = 'DE'")
os._exit(0)
"""
    run(sys.executable, "-c", code)
    assert db.with_suffix(".duckdb.wal").exists()


def test_a_log_is_folded_into_its_own_warehouse_and_never_into_another(save, tmp_path):
    path, db = save(layouts.bis_api(BANK_CELLS)), tmp_path / "warehouse.duckdb"
    findep("load", path, "--db", db)
    whole = query(db, "from raw.bis_lbs")
    leave_a_log(db)
    db.unlink()
    assert "warehouse.duckdb.orphaned-1.wal" in findep("load", path, "--db", db).stderr
    assert query(db, "from raw.bis_lbs") == whole

    leave_a_log(db)
    findep("load", save(layouts.imf_wide(DEBT_CELLS)), "--db", db)
    assert (
        query(db, "from raw.bis_lbs") == [row for row in whole if row["reporter"] != "DE"] != whole
    )


def test_loading_a_file_twice_leaves_every_byte(save, tmp_path):
    path, db = save(layouts.bis_api(BANK_CELLS)), tmp_path / "new.duckdb"
    findep("load", path, env=ENV | {"FINDEP_DB": str(db)})
    before = db.read_bytes()
    assert "already loaded" in findep("load", path, "--db", db).stdout
    assert db.read_bytes() == before


@pytest.mark.parametrize("name", ["which one?/warehouse.duckdb", "which?.duckdb"])
def test_a_path_that_duckdb_cannot_write_to_is_refused_by_its_cause(name, tmp_path):
    assert "question mark" in findep("build", "--db", tmp_path / name, ok=False).stderr
    assert list(tmp_path.iterdir()) == []


def test_another_file_is_never_overwritten(save):
    path = save("precious text, not a database", "block.duckdb")
    assert "cannot be opened" in findep("build", "--db", path, ok=False).stderr
    assert path.read_text() == "precious text, not a database"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{key_borower_quota: 1}", "key_borrower_quota"),
        ("{interbank_share: lots}", "a number"),
        ("x", "YAML"),
    ],
)
def test_bad_variables_are_refused(text, message, tmp_path):
    assert message in findep("build", "--vars", text, cwd=tmp_path, ok=False).stderr


@pytest.mark.parametrize("name", ["marts.duckdb", "it's a copy.db"])
def test_a_renamed_warehouse_still_answers(name, sample_db, tmp_path):
    copy = shutil.copy(sample_db, tmp_path / name)
    assert printed_rows("scores", "--db", copy) == printed_rows("scores", "--db", sample_db)


@pytest.mark.parametrize("made_by", ["sample_db", "real_db"])
def test_duckdb_1_opens_a_renamed_warehouse(made_by, request, tmp_path):
    old_release = Path(sys.prefix) / "duckdb-1"
    if not old_release.is_dir():
        pytest.skip("DuckDB 1.0 is not in the environment; `make test` puts it there")
    copy = shutil.copy(request.getfixturevalue(made_by), tmp_path / "renamed.duckdb")
    code = """
import duckdb, sys
con = duckdb.connect(sys.argv[1], read_only=True)
for schema, table in con.execute("select schema_name, table_name from duckdb_tables()").fetchall():
    con.execute(f"select max(columns(*)) from {schema}.{table}").fetchall()
print(duckdb.__version__, *con.execute("select count(*) from marts.isi_v01_scores").fetchone())
"""
    result = run(sys.executable, "-c", code, copy, env=ENV | {"PYTHONPATH": str(old_release)})
    assert result.stdout.split() == ["1.0.0", "27"]


def test_a_newer_format_is_refused(own_db):
    with duckdb.connect(own_db) as con:
        con.execute("update raw.warehouse set format_version = 99")
    for command in ("scores", "build"):
        assert "Upgrade findep" in findep(command, "--db", own_db, ok=False).stderr


def test_format_version_1_is_this_schema(scratch):
    """Changing `raw` takes a new format version, and a migration tested on this one.

    A new table does not, nor does a new column of `sources`, which each release writes anew.
    """
    cell = "load_id line series item reporter counterpart period value unit_multiplier status"
    schema = scratch.rows("""
        select table_name, string_agg(column_name, ' ' order by column_index) as names
        from duckdb_columns() where schema_name = 'raw' group by table_name
    """)
    assert scratch.rows("from raw.warehouse") == [{"format_version": 1}]
    assert {row["table_name"]: row["names"] for row in schema} == {
        "warehouse": "format_version",
        "loads": "load_id source layout file member checksum bytes loaded_at is_sample rows_read "
        "cells_new cells_changed notes undone_at",
        "rows_left_out": "load_id outcome rows",
        "sources": "source title credit fills remedy is_optional supplies "
        "is_carried_forward final_year",
        "editions": "load_id edition",
        "answers": "load_id query whole_from",
        "doubted_loads": "load_id reason",
        **dict.fromkeys(CELL_TABLES, cell),
    }
