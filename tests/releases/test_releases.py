"""What was released keeps working: each release's names, and the warehouses that it made.

`version_1` is commit 1bda0b9.
"""

import json
import lzma
import shutil
from contextlib import closing
from pathlib import Path

import duckdb
import pytest
import yaml

from findep.warehouse import opening, upgrading
from findep.warehouse.connection import attach
from findep.warehouse.past_variables import variables_of
from findep.warehouse.variables import project_vars, version
from loaders.fetching.api import choose_requests
from tests.releases.snapshot import VARIABLES, keys_of, public_names
from tests.support.exports import differing, exported
from tests.support.running import findep, printed_rows, query

HERE = Path(__file__).parent
RELEASES = {path.stem: json.loads(path.read_text()) for path in sorted(HERE.glob("*.json"))}
ANSWERS = sorted({command for names in RELEASES.values() for command in names["answers"]})

UNCHANGED = """
    isi_v01_scores creditor_shares dependency_scores channel_concentration coverage_audit
    creditor_contributions non_eu_scores network_edges upstream_exposure emerging_market_exposure
    trade_exposure scenario_borrowers scenario_bilateral revisions
"""


@pytest.fixture(params=RELEASES)
def release(request):
    return request.param


@pytest.fixture
def folder(release, made_once):
    """`old` is as released, and `rebuilt` has been built by this release."""

    def make(path):
        for name in ("old", "rebuilt"):
            content = lzma.decompress((HERE / f"{release}.duckdb.xz").read_bytes())
            (path / f"{name}.duckdb").write_bytes(content)
        (path / ".findep").mkdir()
        (path / ".findep/rebuilt.duckdb.upgraded-0").touch()
        built = findep("build", "--vars", VARIABLES, "--db", path / "rebuilt.duckdb")
        (path / "build.log").write_text(built.stdout, "utf-8")

    return made_once(release, make)


def nearly(value):
    return pytest.approx(value, rel=1e-9) if isinstance(value, float) else value


def test_commands_options_and_python_names_remain(release):
    now = public_names()
    changed = {
        (command, option, default)
        for command, options in RELEASES[release]["commands"].items()
        for option, default in options.items()
        if now["commands"][command][option] != default
    }
    assert changed <= {("fetch", "--start", "2020")}  # The next test holds what that stood for.
    for name, parameters in RELEASES[release]["python"].items():
        assert now["python"][name][: len(parameters)] == parameters, name


def test_a_fetch_without_start_still_asks_for_the_years_from_2020():
    """A few series now go further back as well, which is why the option has no default."""
    urls = dict.fromkeys(["bis", "imf", "world-bank"], "unset")
    usual, stated = (choose_requests(["bis", "imf"], start, None, urls) for start in (None, 2020))
    assert [request.start for request in usual] == [request.start for request in stated] != []


def test_variables_remain_with_their_defaults(release):
    assert RELEASES[release]["variables"].items() <= project_vars().items()


def test_tables_and_columns_remain_with_their_types(folder):
    def columns(name):
        rows = query(
            folder / name,
            "select schema_name, table_name, column_name, data_type from duckdb_columns() "
            "where not internal",
        )
        return {tuple(row.values()) for row in rows}

    assert len(columns("old.duckdb")) > 600
    assert columns("old.duckdb") - columns("rebuilt.duckdb") == set()


@pytest.mark.parametrize("command", ANSWERS)
def test_answers_keep_their_fields(command, sample_db):
    released = {key for names in RELEASES.values() for key in names["answers"].get(command, [])}
    printed = findep(*command.split(), "--format", "json", "--db", sample_db)
    assert released <= set(keys_of(json.loads(printed.stdout)))
    assert released


def test_a_comparison_reads_the_old_file_as_it_is_and_names_the_version(folder):
    before = (folder / "old.duckdb").read_bytes()
    said = findep("compare", folder / "old.duckdb", "--db", folder / "rebuilt.duckdb").stdout
    assert said.splitlines()[:3] == [
        "No score or rank has moved.",
        f"A difference in findep itself: it was version 0.1.0 and is {version()}.",
        "No difference in the files or the settings.",
    ]
    assert (folder / "old.duckdb").read_bytes() == before


def test_an_upgrade_sets_no_table_aside_and_leaves_no_copy_behind(folder):
    set_aside = "from duckdb_tables() where table_name like '%set_aside%'"
    assert query(folder / "rebuilt.duckdb", set_aside) == []
    assert list(folder.glob(".findep/rebuilt.duckdb.upgraded-*")) == []


def test_an_old_file_is_known_as_such_and_shows_its_variables(folder, monkeypatch):
    monkeypatch.setattr(upgrading, "upgraded_copy", lambda path: "a copy")
    assert opening.readable(folder / "old.duckdb") == "a copy"
    assert opening.readable(folder / "rebuilt.duckdb") == folder / "rebuilt.duckdb"
    with closing(attach(folder / "old.duckdb")) as con:
        assert variables_of(con) == yaml.safe_load(VARIABLES)


@pytest.mark.parametrize("release", ["version_1"])
def test_reading_changes_no_byte_and_gives_what_a_rebuild_does(folder, tmp_path):
    old = Path(shutil.copy(folder / "old.duckdb", tmp_path))
    exports = (exported(db, tmp_path / db.stem) for db in (old, folder / "rebuilt.duckdb"))
    assert differing(*exports) == []
    assert old.read_bytes() == (folder / "old.duckdb").read_bytes()
    assert len(list(tmp_path.glob(".findep/old.duckdb.upgraded-*"))) == 1


def test_a_rebuild_keeps_every_load_result_and_users_table(folder):
    with duckdb.connect() as con:
        for name in ("old", "rebuilt"):
            con.execute(f"attach '{folder / name}.duckdb' (read_only)")
        raw = "select table_name from duckdb_tables() where database_name = 'old' and schema_name = 'raw'"  # noqa: E501
        # The catalogue of sources is each release's own.
        tables = [f"raw.{name}" for (name,) in con.execute(raw).fetchall() if name != "sources"]
        for table in [*tables, *(f"marts.{name}" for name in UNCHANGED.split()), "marts.my_notes"]:
            names = [row[0] for row in con.execute(f"describe old.{table}").fetchall()]
            old, new = (
                con.execute(f"select {', '.join(names)} from {db}.{table} order by all").fetchall()
                for db in ("old", "rebuilt")
            )
            if table.startswith("marts.scenario"):  # More scenarios are shipped.
                new = [row for row in new if row[0] in {scenario for scenario, *_ in old}]
            if table == "marts.revisions":  # The doubted load revises nothing.
                old = [row for row in old if "doing_business" not in row]
            assert new == [tuple(map(nearly, row)) for row in old], table
    assert len(query(folder / "rebuilt.duckdb", "from mine.top")) == 1

    index = "select key_borrower_index from marts.key_borrowers order by network, country_code"
    old, new = (query(folder / f"{name}.duckdb", index) for name in ("old", "rebuilt"))
    assert new == [pytest.approx(row, abs=1e-4) for row in old]


@pytest.mark.parametrize("release", ["version_1"])
def test_a_load_without_proof_is_named_unused_and_can_be_undone(folder, tmp_path):
    loads = printed_rows("loads", "--db", folder / "old.duckdb")
    (doubted,) = [load["load_id"] for load in loads if load["file"] == "public_debt.csv"]
    assert f"findep undo {doubted}" in (folder / "build.log").read_text("utf-8")
    norway = "from marts.country_risk_inputs where country_code = 'NO' and loss_given_default > 0"
    germany = (
        "from marts.country_risk_inputs where country_code = 'DE' and loss_given_default = 0.37"
    )
    assert query(folder / "old.duckdb", f"{norway} union all {germany}")
    assert not query(folder / "rebuilt.duckdb", f"{norway} union all {germany}")
    findep("undo", doubted, "--db", shutil.copy(folder / "rebuilt.duckdb", tmp_path))
