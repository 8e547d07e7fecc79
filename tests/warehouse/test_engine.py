"""What a dbt user adds or changes is built, tested and kept as dbt would have it."""

import json
import shutil
from contextlib import closing

import pytest
from filelock import FileLock

from findep.warehouse import model_runner, opening, rendering, variables
from findep.warehouse.connection import attach
from loaders.errors import UserError
from tests.support.running import query
from tests.support.small_project import THEIRS, SmallProject

IN_THE_WAY = """
    create schema marts; create schema staging; create schema seeds;
    create table marts.Without_Yaml as select 'precious' as note;
    comment on table marts.without_yaml is 'My own';
    create table marts.without_yaml_set_aside_1 as select 'older' as note;
    create view marts.build_settings as select 'a view' as note;
    create table seeds.factors as select 'in the place of a seed' as note;
    create table staging.factors as select 1000 as factor
"""


@pytest.fixture
def project(made_once, monkeypatch):
    """Built once, over a user's tables and a view that have its models' names.

    Each test gets it back in the same folder, as elsewhere dbt would parse it all again.
    """
    folder = made_once("small_project", lambda path: None)

    def make(path):
        first = SmallProject(folder / "project", monkeypatch)
        first.create()
        first.execute(IN_THE_WAY)
        (folder / "built.json").write_text(json.dumps(first.build()))
        shutil.copytree(folder, path, dirs_exist_ok=True)

    with FileLock(folder.with_name("small_project.in-use")):
        as_built = made_once("small_project_as_built", make)
        shutil.rmtree(folder)
        shutil.copytree(as_built, folder)
        project = SmallProject(folder / "project", monkeypatch)
        project.summary, project.notes = json.loads((folder / "built.json").read_text())
        yield project
    variables.project.cache_clear()
    rendering.project_macros.cache_clear()


def warning(project):
    with closing(attach(project.db)) as con:
        return opening.unfinished_build(con)


def test_a_users_models_build_and_what_stood_in_their_way_is_kept(project):
    assert project.summary == "Built all 8 tables. Every test passed."
    assert (project.value("marts.without_yaml"), project.value("marts.with_header")) == (12, 5)
    kept = {
        "marts.without_yaml_set_aside_2": "precious",
        "marts.build_settings_set_aside_1": "a view",
        "seeds.factors_set_aside_1": "in the place of a seed",
    }
    assert {name: project.value(name) for name in kept} == kept
    assert {note.rpartition(" ")[2][:-1] for note in project.notes} == {*kept}
    assert project.value("marts.without_yaml_set_aside_1") == "older"

    before = project.db.read_bytes()
    assert project.build() == ("Every table is up to date.", ["A note."])
    assert project.db.read_bytes() == before


def test_the_renderer_reads_each_table_in_its_own_schema_beside_a_test_block(project):
    with closing(attach(project.db)) as con:
        model_runner.ModelRunner(con).run("in_new_folder")
        assert con.execute("from temp.in_new_folder").fetchall() == [(12,)]
        project.write("models/mine/needs_dbt.sql", "select '{{ target.name }}'")
        with pytest.raises(UserError, match="needs_dbt cannot be run outside dbt: 'target'"):
            model_runner.ModelRunner(con).run("needs_dbt")


def test_a_replaced_table_reaches_the_results_through_every_model_between(project):
    with closing(attach(project.db)) as con:
        models = model_runner.ModelRunner(con)
        assert models.ref("without_yaml") == '"marts"."without_yaml"'
        models.store("from_python", "select 100 as total")
        # A second runner knows as much, and neither was told of `in_new_folder`.
        for runner in (model_runner.ModelRunner(con), models):
            assert con.execute(f"from {runner.ref('without_yaml')}").fetchall() == [(210,)]
        assert models.ref("as_view") == '"marts"."as_view"'


def test_a_change_of_data_reaches_python_models_and_tests_in_any_yaml_file(project):
    project.execute("insert into own.numbers values (4)")
    assert project.build().summary.startswith("Built 3 of 8 tables")
    assert project.value("marts.without_yaml") == 20

    # A damaged cache is not believed.
    for path in (project.folder.parent / "cache").rglob("parses/*"):
        assert b">= {{ bound }}" in path.read_bytes()
        path.write_bytes(path.read_bytes().replace(b">= {{ bound }}", b"== {{ bound }}"))
    project.execute("insert into own.numbers values (50)")
    with pytest.raises(UserError, match=r"total_is_small failed\.\n  total=120"):
        project.build()
    assert project.value("marts.without_yaml") == 20


def test_dropped_edited_and_replaced_tables_are_made_again(project):
    project.execute("""
        drop table marts.from_python;
        update marts.build_settings set value = 'edited';
        drop table marts.without_yaml; create view marts.without_yaml as select 'mine' as note
    """)
    (note,) = project.build().notes[-1:]
    assert "did not make the view marts.without_yaml" in note
    assert project.value("marts.without_yaml_set_aside_3") == "mine"
    assert (project.value("marts.from_python"), project.value("marts.without_yaml")) == (1, 12)
    assert query(project.db, "from marts.build_settings where value = 'edited'") == []


def test_changed_code_must_pass_the_unit_tests(project):
    model = "models/mine/in_new_folder.sql"
    project.write(model, THEIRS[model].replace("+ factor", "- factor"))
    with pytest.raises(UserError, match="the_factor_is_added"):
        project.build()
    assert project.value("marts.without_yaml") == 12


def test_a_changed_seed_or_model_is_built_and_a_removed_model_dropped(project):
    project.write("seeds/factors.csv", "factor\n30\n")
    project.write("models/mine/as_view.sql", "select {{ env_var('SEVEN', '8') }} as seven")
    (project.folder / "models/marts/without_yaml.sql").unlink()
    assert project.build().notes == ["Dropped marts.without_yaml, whose model is gone."]
    assert (project.value("marts.in_new_folder"), project.value("marts.as_view")) == (32, 8)
    assert len(list((project.folder.parent / "cache").rglob("passed-unit-tests/*"))) == 2
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SEVEN", "9")
        project.build()
    assert project.value("marts.as_view") == 9


def test_variables_are_recorded_and_their_reset_is_said(project):
    built = project.build(key_borrower_quota=0.3, failed_countries=["IT"])
    assert built.notes == [
        'The setting failed_countries changes from [] to ["IT"].',
        "The setting key_borrower_quota changes from 0.25 to 0.3.",
    ]
    with closing(attach(project.db)) as con:
        assert opening.changed_settings(con) == [
            {"name": "failed_countries", "value": '["IT"]', "default": "[]"},
            {"name": "key_borrower_quota", "value": "0.3", "default": "0.25"},
        ]
    assert "key_borrower_quota changes from 0.3 to 0.25, its default." in project.build().notes[1]


def test_bare_dbt_leaves_results_current_only_once_all_that_is_due_has_passed(project):
    assert warning(project) is None
    project.dbt("run", "--select", "in_new_folder+")
    assert "still to pass: 1)" in warning(project)
    project.dbt("test", "--select", "total_is_small")
    assert warning(project) is None
    project.dbt("build", "--select", "as_view", "--vars", "{interbank_share: 0.3}")
    assert warning(project)
    assert "Every test passed" in project.build().summary
    assert warning(project) is None


def test_only_a_run_on_real_rows_counts_as_a_build(project):
    steps = query(project.db, "from intermediate.build_steps")
    for command in ("compile", "docs generate"):
        project.dbt(*command.split())
        assert query(project.db, "from intermediate.build_steps") == steps, command
    project.dbt("build", "--empty", "--select", "in_new_folder+")
    assert query(project.db, "from marts.without_yaml") == []
    assert "still to pass: 3)" in warning(project)
    project.build()
    assert (project.value("marts.without_yaml"), warning(project)) == (12, None)
