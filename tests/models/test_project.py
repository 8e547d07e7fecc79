"""The dbt project as a whole, and proof that each of its data tests can fail."""

import json
import re
import shutil
from pathlib import Path

import duckdb
import pytest
import yaml

from tests.support.running import BIN, findep, query, run


@pytest.fixture(scope="module")
def manifest(bare_build):
    return json.loads((bare_build / "target/manifest.json").read_text("utf-8"))


def nodes(manifest, kind):
    return [node for node in manifest["nodes"].values() if node["resource_type"] == kind]


def test_a_bare_build_fills_the_tables_and_says_it_is_made_up(bare_build, sample_db):
    assert "synthetic sample" in (bare_build / "build.log").read_text("utf-8")
    tables = query(sample_db, "from duckdb_tables() where schema_name = 'marts'")
    empty = {table["table_name"] for table in tables if not table["estimated_size"]}
    assert empty == {"unknown_codes"}  # A row there is a warning.
    for name in {t["table_name"] for t in tables if t["estimated_size"]} - {"countries"}:
        origins = query(sample_db, f"select distinct data_origin from marts.{name}")
        assert origins == [{"data_origin": "synthetic sample"}]


def test_a_bare_build_counts_up_to_its_total(bare_build):
    log = (bare_build / "build.log").read_text("utf-8")
    done, total = re.findall(r"(\d+) of (\d+) START (?!hook)", log)[-1]
    assert done == total


def test_a_bare_docs_site_leaves_the_warehouse_current(bare_build, tmp_path):
    project = shutil.copytree(bare_build, tmp_path / "project")
    run(BIN / "dbt", "docs", "generate", "--no-compile", cwd=project)
    assert "model.findep.key_borrowers" in (project / "target/catalog.json").read_text("utf-8")
    assert "did not complete" not in findep("scores", cwd=project).stdout


def test_a_model_that_breaks_its_contract_fails_and_names_the_columns(bare_build, tmp_path):
    project = shutil.copytree(bare_build, tmp_path / "project")
    model = project / "models/marts/reference/countries.sql"
    changed = "* exclude (iso3) replace (is_eu27::integer as is_eu27), 1 as extra"
    model.write_text(f"select {changed} from ({model.read_text('utf-8')})", "utf-8")
    output = run(BIN / "dbt", "run", "--select", "countries", cwd=project, ok=False).stdout
    assert re.search(r"iso3 .* missing in definition", output)
    assert re.search(r"is_eu27 .* INTEGER .* BOOLEAN .* data type mismatch", output)
    assert re.search(r"extra .* missing in contract", output)


def test_every_table_and_column_is_described_in_the_database(sample_db):
    built = "where not internal and schema_name != 'raw' and coalesce(comment, '') = ''"
    assert query(sample_db, f"select table_name from duckdb_tables() {built}") == []
    assert query(sample_db, f"select table_name, column_name from duckdb_columns() {built}") == []
    assert query(sample_db, "from duckdb_views() where not internal") == []


def test_layers_keep_their_roles(manifest):
    keyed = {
        t["attached_node"] for t in nodes(manifest, "test") if t["name"].startswith("unique_key")
    }
    for model in nodes(manifest, "model"):
        assert bool(model["sources"]) == (model["schema"] == "staging"), model["name"]
        if model["schema"] == "marts":
            assert model["contract"]["enforced"], model["name"]
            assert model["unique_id"] in keyed, model["name"]


def test_each_model_has_one_subject_whose_graph_the_overview_opens(manifest):
    overview = manifest["docs"]["doc.findep.__overview__"]["block_contents"]
    # The site opens a graph only as it loads, and the query before the # makes it load anew.
    linked = set(re.findall(r"\(\?(\w+)#!/overview\?g_v=1&\S+tag:\1\)", overview))
    tags = {model["name"]: model["tags"] for model in nodes(manifest, "model")}
    assert [name for name in tags if len(tags[name]) != 1] == []
    assert {tag for (tag,) in tags.values()} == linked


BAD_ROWS = {
    name: statement
    for path in (Path(__file__).parent / "bad_rows").glob("*.yml")
    for name, statement in yaml.safe_load(path.read_text("utf-8")).items()
}


def bad_rows(test, manifest):
    """Statements that each put rows in the warehouse which this test must catch."""
    if test["name"] in BAD_ROWS:
        return [BAD_ROWS[test["name"]]]
    table = manifest["nodes"][test["attached_node"]]["relation_name"]
    arguments = test["test_metadata"]["kwargs"]

    def setting(columns, *values):
        return [f"update {table} set {c} = {v}" for c in arguments.get(columns, []) for v in values]

    return {
        "unique_key": [f"insert into {table} from {table} limit 1", *setting("columns", "null")]
        + [f"delete from {table} where rowid = 0"] * ("as_many_as" in arguments),
        "fractions": setting("required", "'nan'", 1.01, -0.01, "null")
        + setting("optional", "'nan'", 1.01),
        "non_negative": setting("columns", -1, "'nan'", "'inf'"),
        "sums_to_one": setting("columns", 0.9, "'nan'"),
    }[test["test_metadata"]["name"]]


def test_every_custom_data_test_fails_on_bad_rows(manifest, sample_db, tmp_path):
    is_built_in = {"unique", "not_null", "relationships", "accepted_values"}.__contains__
    custom = [
        t
        for t in nodes(manifest, "test")
        if not is_built_in(t.get("test_metadata", {}).get("name"))
    ]
    assert len(custom) > 90
    with duckdb.connect(shutil.copy(sample_db, tmp_path)) as con:
        con.execute("insert into marts.unknown_codes (source, code) values ('bis_lbs', 'ZZ')")
        con.execute("insert into staging.stg_findep__editions values (1, '2025-01')")
        for test in custom:
            for statement in bad_rows(test, manifest):
                con.begin()
                before = len(con.execute(test["compiled_code"]).fetchall())
                con.execute(statement)
                assert len(con.execute(test["compiled_code"]).fetchall()) > before, statement
                con.rollback()
