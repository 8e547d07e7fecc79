"""What commit 1bda0b9 released keeps working: its names, and the warehouses that it made."""

import json
import lzma
import shutil
from pathlib import Path

import duckdb
import pytest

from findep.warehouse.variables import project_vars
from tests.releases.record import VARIABLES, keys_of, public_names
from tests.support.running import findep, printed_rows, query

HERE = Path(__file__).parent
RELEASED = json.loads((HERE / "version_1.json").read_text())

UNCHANGED = """
    isi_v01_scores creditor_shares dependency_scores channel_concentration coverage_audit
    creditor_contributions non_eu_scores network_edges upstream_exposure emerging_market_exposure
    trade_exposure scenario_borrowers scenario_bilateral revisions
"""


@pytest.fixture(scope="module")
def folder(made_once):
    """`old` is as released; `read` has been read by this release, and `rebuilt` built by it."""

    def make(path):
        for name in ("old", "read", "rebuilt"):
            content = lzma.decompress((HERE / "version_1.duckdb.xz").read_bytes())
            (path / f"{name}.duckdb").write_bytes(content)
        findep("export", path / "before", "--db", path / "read.duckdb")
        built = findep("build", "--vars", VARIABLES, "--db", path / "rebuilt.duckdb")
        (path / "build.log").write_text(built.stdout, "utf-8")

    return made_once("version_1", make)


def nearly(value):
    return pytest.approx(value, rel=1e-9) if isinstance(value, float) else value


def test_commands_options_and_python_names_remain():
    now = public_names()
    for command, options in RELEASED["commands"].items():
        assert options.items() <= now["commands"][command].items(), command
    for name, parameters in RELEASED["python"].items():
        assert now["python"][name][: len(parameters)] == parameters, name


def test_variables_remain_with_their_defaults():
    assert RELEASED["variables"].items() <= project_vars().items()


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


@pytest.mark.parametrize("command", RELEASED["answers"])
def test_answers_keep_their_fields_before_and_after_a_rebuild(command, folder):
    before, after = (
        json.loads(findep(*command.split(), "--format", "json", "--db", folder / name).stdout)
        for name in ("read.duckdb", "rebuilt.duckdb")
    )
    assert before == after
    assert set(RELEASED["answers"][command]) <= set(keys_of(after))


def test_reading_changes_no_byte_and_uses_the_variables_of_the_old_build(folder, tmp_path):
    assert (folder / "read.duckdb").read_bytes() == (folder / "old.duckdb").read_bytes()
    findep("export", tmp_path, "--db", folder / "rebuilt.duckdb")
    for name in ("key_borrowers.csv", "scenario_borrowers.csv"):
        before = (folder / "before/tables" / name).read_bytes()
        assert before == (tmp_path / "tables" / name).read_bytes()


def test_a_rebuild_keeps_every_load_result_and_users_table(folder):
    with duckdb.connect() as con:
        for name in ("old", "rebuilt"):
            con.execute(f"attach '{folder / name}.duckdb' (read_only)")
        raw = "select table_name from duckdb_tables() where database_name = 'old' and schema_name = 'raw'"  # noqa: E501
        tables = [f"raw.{name}" for (name,) in con.execute(raw).fetchall()]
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
