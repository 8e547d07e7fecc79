"""A full disk or a kill leaves the files of the last run whole."""

import os
import subprocess
import sys

import pytest

from findep.outputs.replacing import drafts_for
from tests.support.running import BIN


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    "command", ["report report.html", "export .", "export . --format xlsx"], ids=str
)
def test_a_full_disk_leaves_the_old_files(command, sample_db, tmp_path):
    resource = pytest.importorskip("resource")
    for name in ("report.html", "isi_v0.1_scores.csv", "findep_v0.1.xlsx", "manifest_v0.1.json"):
        (tmp_path / name).write_text(f"the old {name}")
    before = contents(tmp_path)
    run = subprocess.run(
        [BIN / "findep", *command.split(), "--db", sample_db],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000)),
    )
    assert run.returncode == 1
    assert "Error: " in run.stderr and "space" in run.stderr and "Traceback" not in run.stderr
    assert contents(tmp_path) == before


def test_a_kill_leaves_the_old_file_and_a_later_run_tidies_up(tmp_path):
    (page := tmp_path / "a.html").write_text("old")
    page.chmod(0o640)
    dies = """if True:
        import os, pathlib
        from findep.outputs.replacing import drafts_for
        with drafts_for(pathlib.Path()) as drafts:
            (drafts / "a.html").write_text("half")
            os._exit(9)
    """
    assert subprocess.run([sys.executable, "-c", dies], cwd=tmp_path).returncode == 9
    assert page.read_text() == "old"
    (left,) = set(tmp_path.iterdir()) - {page}

    with drafts_for(tmp_path) as drafts:
        (drafts / "a.html").write_text("new")
    assert (page.read_text(), page.stat().st_mode & 0o777) == ("new", 0o640)
    assert left.exists()  # It could be another run's.
    os.utime(left, (0, 0))
    with drafts_for(tmp_path):
        pass
    assert list(tmp_path.iterdir()) == [page]
