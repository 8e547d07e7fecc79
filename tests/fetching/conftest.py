import threading
from http.server import ThreadingHTTPServer
from typing import NamedTuple

import pytest
import typer

from findep.cli import app
from loaders.errors import UserError
from loaders.fetching import client
from loaders.fetching.api import choose_requests
from loaders.fetching.download import download_all
from tests.fetching.server import Clock, Handler
from tests.support.running import query


@pytest.fixture
def server(monkeypatch):
    """The server behind every publisher's URL. Waits only move its clock."""
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.seen, server.clock = [], Clock()
        server.bulk, server.bulk_seen = {}, []
        server.url = f"http://127.0.0.1:{server.server_port}"
        server.urls = {name: f"{server.url}/{name}/" for name in ("bis", "imf", "world-bank")}
        monkeypatch.setenv("NO_PROXY", "127.0.0.1")
        for name, url in server.urls.items():
            monkeypatch.setenv(f"FINDEP_{name.upper().replace('-', '_')}_URL", url)
        for files in ("FISCAL_SPACE", "BIS_BULK", "WORLD_BANK_BULK"):
            monkeypatch.delenv(f"FINDEP_{files}_URL", raising=False)
        monkeypatch.setattr(client, "time", server.clock)
        threading.Thread(target=server.serve_forever, args=[0.005], daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "downloads"


@pytest.fixture
def get(server, folder):
    """Download one source's first key, and load nothing. The run's notes are in `get.notes`."""

    def run(source, start=2024, end=2024, timeout=5):
        request = choose_requests([source], start, end, server.urls)[0]
        done = download_all([request], folder, timeout)
        for _, error in done.failures:
            raise error
        run.notes = done.notes
        return next(iter(done.files))

    return run


class Outcome(NamedTuple):
    output: str
    error: str
    """Empty if the exit code would be 0."""
    saved: list[str]
    loaded: dict[str, int]
    """The count of cells of each source."""


@pytest.fixture
def fetch(server, folder, tmp_path, capsys):
    """Run `findep fetch` in this process."""

    def run(*arguments):
        db, error = tmp_path / "warehouse.duckdb", ""
        words = ["fetch", *arguments, "--dir", folder, "--db", db]
        try:
            typer.main.get_command(app).main(list(map(str, words)), standalone_mode=False)
        except UserError as failure:
            error = str(failure)
        saved = sorted(path.name.partition("_20")[0] for path in folder.glob("[!.]*"))
        loads = query(db, "select source from raw.loads order by load_id") if db.exists() else []
        loaded = {
            name: len(query(db, f"from raw.{name}")) for name in (row["source"] for row in loads)
        }
        return Outcome(capsys.readouterr().out, error, saved, loaded)

    return run
