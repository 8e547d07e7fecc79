"""Installed away from the checkout, findep builds in an empty folder and leaves itself alone."""

import os
import shutil
import sys
import sysconfig
import venv
from pathlib import Path

from tests.support.running import ENV, run
from tests.support.shared import ROOT

# A last cell shows which findep the kernel found.
RUN_NOTEBOOK = """
import sys, nbclient, nbformat
notebook = nbformat.read(sys.argv[1], as_version=4)
notebook.cells.append(nbformat.v4.new_code_cell("print(findep.__file__)"))
nbformat.write(nbclient.execute(notebook), sys.argv[1])
"""


def from_wheel(project):
    run(sys.executable, "-m", "build", "--no-isolation", cwd=project)
    return next((project / "dist").glob("*.whl"))


def from_git(project):
    identity = ["-c", "user.name=findep", "-c", "user.email=findep@localhost"]
    for command in (["init"], ["add", "."], [*identity, "commit", "-m", "Copy"]):
        run("git", *command, cwd=project)
    return f"git+{project.as_uri()}"


def install(package, copy_project, tmp_path):
    project, home, work = tmp_path / "project", tmp_path / "environment", tmp_path / "work"
    tmp_path.mkdir()
    project.mkdir(), work.mkdir()
    copy_project(project)
    venv.create(home, symlinks=True)
    (site,) = home.glob("lib/*/site-packages")
    # Borrow the dependencies. A plain path does not bring the checkout's editable install along.
    (site / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    flags = ["--no-deps", "--no-index", "--no-build-isolation", "--ignore-installed"]
    run(home / "bin/python", "-m", "pip", "install", *flags, package(project), cwd=work)
    project.rename(tmp_path / "gone")
    return home, site, work


def contents(site):
    files = [path for package in ("findep", "loaders") for path in (site / package).rglob("*.*")]
    return {path.relative_to(site): path.read_bytes() for path in files if path.suffix != ".pyc"}


def test_findep_installs_alike_from_a_wheel_and_from_git_builds_and_runs_the_notebook(
    copy_project, tmp_path
):
    home, site, work = install(from_wheel, copy_project, tmp_path / "wheel")
    assert contents(install(from_git, copy_project, tmp_path / "git")[1]) == contents(site)

    def snapshot():
        return {path: path.stat().st_mtime_ns for path in site.rglob("*")}

    where = run(home / "bin/python", "-c", "import loaders; print(loaders.__file__)", cwd=work)
    assert Path(where.stdout.strip()).is_relative_to(site)
    before = snapshot()
    assert "EU-27, 2024 (synthetic sample)" in run(home / "bin/findep", "build", cwd=work).stdout
    run(home / "bin/findep", "report", "report.html", cwd=work)
    run(home / "bin/findep", "scenario", "--shock", "IT=0.5", cwd=work)
    notebook = shutil.copy(ROOT / "docs/notebook.ipynb", work)
    kernel = ENV | {"PATH": f"{home / 'bin'}{os.pathsep}{ENV['PATH']}"}
    run(home / "bin/python", "-c", RUN_NOTEBOOK, notebook, cwd=work, env=kernel)
    shown = Path(notebook).read_text("utf-8")
    assert all(text in shown for text in ("image/png", "Computed with findep", str(site)))
    assert snapshot() == before
