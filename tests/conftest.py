import itertools
import json
import os
import shutil

import duckdb
import pytest
from filelock import FileLock

from findep.warehouse import caching, fingerprints
from tests.support.layouts import bis_api, plain
from tests.support.running import BIN, ENV, Scratch, findep, query, run
from tests.support.shared import ROOT, shared

PROJECT = ["findep", "loaders", "macros", "models", "seeds", "tests/dbt"]
PROJECT += ["dbt_project.yml", "profiles.yml", "pyproject.toml", "README.md", "LICENSE"]


def pytest_collection_modifyitems(items):
    """One process starts with the longest tests, and the other with those that need no build."""
    order = {"warehouse": -1, "releases": -1, "project": -1}
    order |= dict.fromkeys(["files", "landing", "reading", "sources"], 1)
    items.sort(key=lambda item: order.get(item.path.relative_to(ROOT / "tests").parts[0], 0))


@pytest.fixture
def scratch():
    return Scratch()


@pytest.fixture
def save(tmp_path):
    """Write rows, text or bytes to a new file whose name gives nothing away."""
    numbers = itertools.count(1)

    def write(content, name=None):
        path = tmp_path / (name or f"file{next(numbers)}.dat")
        path.parent.mkdir(exist_ok=True)
        if isinstance(content, str):
            content = content.encode()
        path.write_bytes(content if isinstance(content, bytes) else plain(content))
        return path

    return write


@pytest.fixture(scope="session")
def made_once(tmp_path_factory):
    """Fill a folder once for all test processes, as a dbt build is the slowest thing here."""
    base = tmp_path_factory.getbasetemp()
    base = base.parent if os.environ.get("PYTEST_XDIST_WORKER") else base

    def folder(name, make):
        path = base / name
        with FileLock(base / f"{name}.lock"):
            if not (base / f"{name}.done").exists():
                path.mkdir()
                make(path)
                (base / f"{name}.done").touch()
        return path

    return folder


@pytest.fixture(scope="session")
def real_db(made_once, bare_build):
    """All of the real data, with the networks of 2013-Q1 as well as the latest."""
    data = shared("real")
    periods = "{network_periods: [latest, 2013-Q1]}"
    folder = made_once("real", lambda path: findep("build", data, "--vars", periods, cwd=path))
    return folder / "warehouse.duckdb"


@pytest.fixture(scope="session")
def history_db(made_once, bare_build):
    """The real data with every quarter since 2005, balance sheets, ratings, debts and reserves."""
    names = ["bis_cbs_2005_2024.csv.gz", "bis_lbs_2005_2014.csv.gz", "bis_cbs_totals_2019q3.csv"]
    files = [shared("history") / name for name in [*names, "world_bank_fiscal_space.xlsx"]]
    debt = ["EWN-database-January-2025.xlsx", "world_bank_external_debt.csv"]
    files += [shared("debt") / name for name in [*debt, "world_bank_ids_2025_12.csv.gz"]]
    service = ["ids_service_2025_12.csv.gz", "reserves.csv", "short_term_debt.csv"]
    files += [shared("withdrawal") / f"world_bank_{name}" for name in service]
    arguments = [*files, shared("real"), "--vars", "{network_periods: [latest, 2019-Q3, 2013-Q1]}"]
    folder = made_once("history", lambda path: findep("build", *arguments, cwd=path))
    return folder / "warehouse.duckdb"


@pytest.fixture(scope="session")
def copy_project():
    def copy(target):
        for name in PROJECT:
            if (ROOT / name).is_dir():
                shutil.copytree(ROOT / name, target / name, ignore=shutil.ignore_patterns("*.pyc"))
            else:
                shutil.copy(ROOT / name, target / name)

    return copy


@pytest.fixture(scope="session")
def bare_build(made_once, copy_project):
    """A fresh copy of the project after a bare `dbt build`, whose output is in build.log.

    Other warehouses ask for it too, so that dbt's unit tests run only here.
    """

    def build(path):
        copy_project(path)
        (path / "build.log").write_text(run(BIN / "dbt", "build", cwd=path).stdout, "utf-8")
        # This code's unit tests have just passed, so no `findep build` need run them again.
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("XDG_CACHE_HOME", ENV["XDG_CACHE_HOME"])
            caching.remember("passed-unit-tests", release, release.encode())

    release = fingerprints.release()
    return made_once("bare", build)


@pytest.fixture(scope="session")
def sample_db(bare_build):
    return bare_build / "warehouse.duckdb"


@pytest.fixture(scope="session")
def revised(made_once, sample_db):
    """The sample with the largest bank claim on the EU's fifth member revised, to put it first."""

    def make(path):
        db = shutil.copy(sample_db, path / "new.duckdb")
        (claim,) = query(
            db,
            """from marts.creditor_shares semi join (from marts.isi_v01_scores where rank = 5)
            using (year, country_code) where channel = 'banking' order by share desc limit 1""",
        )
        (path / "claim.json").write_text(json.dumps(claim))
        # A real file would replace the sample, so the sample is passed off as real first.
        with duckdb.connect(db) as con:
            con.execute("update raw.loads set is_sample = false")
            con.execute("update marts.dependency_scores set data_origin = 'loaded files'")
        cell = (claim["creditor_code"], claim["country_code"], 2024, claim["position_usd_mn"] * 20)
        (path / "revision.csv").write_bytes(plain(bis_api([cell])))
        (path / "build.log").write_text(findep("build", path / "revision.csv", "--db", db).stdout)

    return made_once("revised", make)


@pytest.fixture
def own_db(sample_db, tmp_path):
    """A copy of the sample warehouse that a test may change."""
    return shutil.copy(sample_db, tmp_path / "own.duckdb")
