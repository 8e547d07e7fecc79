"""Ctrl-C, a full disk or another program ends a command in a few words, and loses nothing."""

import resource
import sys

import duckdb
import pytest

from findep.warehouse import connection
from findep.warehouse.publish import drafting
from loaders.errors import UserError
from tests.support import layouts
from tests.support.layouts import BANK_CELLS
from tests.support.running import ENV, findep, query, run

# Ctrl-C comes while DuckDB is in one of a run of slow queries.
INTERRUPTED = """
import os, signal, sys, threading
from unittest.mock import patch
from findep.cli import main

def slow(con, *_, **__):
    threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT]).start()
    for _ in range(50):
        con.execute("select sum(hash(range)) from range(100000000)").fetchall()

with patch(sys.argv.pop(1), slow):
    main()
"""


def test_ctrl_c_in_a_query_stops_a_load_or_an_export_quietly(own_db, save, tmp_path):
    before = own_db.read_bytes()
    for function, *command in [
        ("loaders.landing.files.load_paths", "load", save(layouts.bis_api(BANK_CELLS))),
        ("findep.outputs.export.copy_as_csv", "export", tmp_path / "out"),
    ]:
        arguments = [function, *command, "--db", own_db]
        result = run(sys.executable, "-c", INTERRUPTED, *arguments, ok=False)
        assert (result.returncode, result.stderr.strip()) == (130, "")
    assert own_db.read_bytes() == before
    assert list((tmp_path / "out").iterdir()) == []


@pytest.mark.parametrize("room", [20_000, 300_000])
def test_a_disk_that_fills_during_a_load_is_named(room, save, tmp_path):
    """A limit on the size of files fails a write as a full disk does."""
    cells = [(a, b, year, "1234.5") for a, b, *_ in BANK_CELLS[:1] for year in range(1980, 2025)]
    db = tmp_path / "warehouse.duckdb"
    result = findep(
        *("load", save(layouts.bis_api(cells)), "--db", db),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
        ok=False,
    )
    assert "free" in result.stderr
    assert len(result.stderr.splitlines()) == 2
    assert not db.exists()


def test_a_first_load_spares_a_warehouse_that_was_made_while_it_ran(tmp_path):
    db = tmp_path / "warehouse.duckdb"
    with pytest.raises(UserError, match="Another program made"), drafting(db) as draft:
        with draft.connect():
            draft.should_publish = True
        with duckdb.connect(db) as con:
            con.execute("create table notes as select 42 as answer")
    assert query(db, "from notes") == [{"answer": 42}]


def test_a_lock_is_recognised_in_a_translated_windows(monkeypatch, tmp_path):
    class Locked:
        def execute(self, _):
            raise duckdb.IOException("Der Prozess kann nicht zugreifen.\nFile is already open in R")

        def close(self):
            pass

    monkeypatch.setattr(connection, "connect", lambda **_: Locked())
    with pytest.raises(UserError, match="Another process is writing"):
        connection.attach(tmp_path / "warehouse.duckdb")


def test_a_tilde_means_the_home_folder_to_every_command(save, tmp_path):
    env = ENV | {"HOME": str(tmp_path / "home"), "FINDEP_DB": "~/w.duckdb"}
    findep("load", save(layouts.bis_api(BANK_CELLS), "claims.csv"), env=env, cwd=tmp_path)
    assert "claims.csv" in findep("loads", "--db", "~/w.duckdb", env=env, cwd=tmp_path).stdout
    assert (tmp_path / "home/w.duckdb").is_file()
    assert not (tmp_path / "~").exists()
