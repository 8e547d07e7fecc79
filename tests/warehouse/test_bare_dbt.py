"""findep's whole project under dbt's own commands."""

import json
import re
import shutil
from contextlib import closing

import pytest

from findep.warehouse.connection import attach
from findep.warehouse.model_runner import ModelRunner
from findep.warehouse.steps import relations
from tests.support.running import BIN, findep, query, run
from tests.support.shared import ROOT


@pytest.fixture(scope="module")
def manifest(bare_build):
    return json.loads((bare_build / "target/manifest.json").read_text("utf-8"))


def test_the_audits_follow_every_source_in_the_lineage(manifest, sample_db):
    for row in query(sample_db, "select source from raw.sources"):
        reached = waiting = {f"source.findep.raw.{row['source']}"}
        while waiting := {c for node in waiting for c in manifest["child_map"][node]} - reached:
            reached |= waiting
        assert {"model.findep.load_audit", "model.findep.revisions"} <= reached, row


def test_a_failed_build_is_not_passed_off_as_current(bare_build, own_db, tmp_path):
    own_db = own_db.rename(tmp_path / "warehouse.duckdb")
    assert "did not complete" not in findep("scores", "--db", own_db).stdout
    shutil.copytree(bare_build / "target", tmp_path / "target")
    flags = ["--target-path", tmp_path / "target", "--log-path", tmp_path]
    flags += ["--project-dir", bare_build, "--profiles-dir", bare_build]
    flags += ["--select", "stg_imf__gdp+1", "--exclude-resource-type", "unit_test"]
    with closing(attach(own_db, read_only=False)) as con:
        con.execute("insert into raw.imf_weo from raw.imf_weo limit 1")
    assert "FAIL 1" in run(BIN / "dbt", "build", *flags, cwd=tmp_path, ok=False).stdout

    assert "did not complete a build" in findep("scores", "--db", own_db).stdout
    refusal = findep("export", tmp_path / "out", "--db", own_db, ok=False).stderr
    assert "did not complete a build" in refusal
    assert not list(tmp_path.glob("out/*"))


def test_the_renderer_gives_dbts_result_for_the_models_that_commands_run(sample_db, manifest):
    models = [
        node["name"]
        for node in manifest["nodes"].values()
        if node["resource_type"] == "model"
        and node["language"] == "sql"
        and {"scenarios", "networks", "withdrawal"} & {*node["fqn"]}
    ]
    assert {"int_scenario_rounds", "scenario_borrowers", "int_key_borrower_index"} <= {*models}
    for model in models:
        with closing(attach(sample_db)) as con:
            built = con.sql(f"from {relations(con)[model]}")
            ModelRunner(con).run(model)
            rendered = con.sql(f"select {', '.join(built.columns)} from temp.{model}")
            assert rendered.fetchall() == built.fetchall(), model


def test_no_macro_overrides_one_of_dbts_but_the_name_of_schemas(manifest):
    ours, theirs = set(), set()
    for macro in manifest["macros"].values():
        name = re.sub(r"^(default|duckdb)__|_(default|duckdb)$", "", macro["name"])
        (ours if macro["package_name"] == "findep" else theirs).add(name)
    assert ours & theirs == {"generate_schema_name"}


def test_findep_builds_as_a_package_of_another_project(copy_project, tmp_path):
    """With the files that docs/extending.md gives."""
    clone, own = tmp_path / "findep", tmp_path / "mine"
    clone.mkdir(), (own / "models").mkdir(parents=True)
    copy_project(clone)
    section = (ROOT / "docs/extending.md").read_text("utf-8").split("## Use findep as a package")[1]
    for block in section.split("\n## ")[0].split("```")[1::2]:
        language, comment, text = block.split("\n", 2)
        if language != "sh":
            (own / comment.split()[1]).write_text(text, "utf-8")
    shutil.copy(clone / "profiles.yml", own)
    run(BIN / "dbt", "deps", "--no-version-check", cwd=own)
    run(BIN / "dbt", "build", "--select", "+most_dependent", "--indirect-selection=empty", cwd=own)
    db = own / "warehouse.duckdb"
    top = query(
        db, "select country_code, score from marts.isi_v01_scores where rank <= 3 order by rank"
    )
    assert query(db, "from marts.most_dependent order by score desc") == top != []
    assert query(db, "from intermediate.build_steps where name = 'most_dependent'") == []


def test_an_installed_findep_says_that_it_ignores_a_clone_around_it(bare_build, tmp_path):
    said = findep("scores", "--db", bare_build / "warehouse.duckdb", cwd=bare_build / "models")
    assert f"ignores any edits in the clone at {bare_build}" in " ".join(said.stderr.split())
    for folder in (ROOT, tmp_path):
        assert findep("template", "country-inputs", cwd=folder).stderr.count("ignores") == 0
