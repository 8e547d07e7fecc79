"""findep's engine and macros around a few models, as a whole build is too slow to repeat."""

import shutil

from findep.warehouse import dbt_runner, fingerprints, model_runner, rendering, variables
from findep.warehouse.building import building
from findep.warehouse.publish import drafting
from tests.support.running import BIN, ENV, query, run
from tests.support.shared import ROOT

OURS = """
    dbt_project.yml profiles.yml macros models/_columns.md models/staging/_sources.yml
    models/staging/stg_findep__origin.sql models/marts/reference/build_settings.sql
    models/marts/reference/build_settings.yml tests/dbt/generic
"""
THEIRS = {
    "macros/build_notes.sql": "{% macro build_notes() %} select 1, 'A note.' {% endmacro %}",
    "macros/mine.sql": """
        {% test below(model, column_name, bound) %}
            select * from {{ model }} where {{ column_name }} >= {{ bound }}
        {% endtest %}
        {% macro doubled(x) %} 2 * {{ x }} {% endmacro %}
    """,
    "seeds/factors.csv": "factor\n10\n",
    "models/mine/from_python.py": """
def model(dbt, session):
    return dbt.source("own", "numbers").aggregate("sum(n)::integer as total")
""",
    "models/mine/in_new_folder.sql": """
        select {{ doubled("total") }} + factor as total
        from {{ ref("from_python") }}, {{ ref("factors") }}
    """,
    "models/marts/without_yaml.sql": "select total from {{ ref('in_new_folder') }}",
    "models/mine/as_view.sql": "{{ config(materialized='view') }} select 7 as seven",
    "models/mine/with_header.sql": """
        {{ config(sql_header="create or replace temp macro halved(x) as x // 2;") }}
        select halved(10) as five
    """,
    "models/mine/tests.yaml": """
sources: [{name: own, tables: [{name: numbers}]}]
models:
  - name: in_new_folder
    columns:
      - {name: gone, description: A column that the model no longer has.}
      - name: total
        data_tests: [{below: {name: total_is_small, arguments: {bound: 100}}}]
unit_tests:
  - name: the_factor_is_added
    model: in_new_folder
    given:
      - {input: ref('from_python'), rows: [{total: 3}]}
      - {input: ref('factors'), rows: [{factor: 5}]}
    expect: {rows: [{total: 11}]}
""",
}


class SmallProject:
    """A clone to which an analyst has added models, with its warehouse and a cache of its own."""

    def __init__(self, folder, patch):
        self.folder, self.db = folder, folder / "warehouse.duckdb"
        for module in (dbt_runner, fingerprints, model_runner, rendering, variables):
            patch.setattr(module, "PROJECT_DIR", folder)
        for cached in (variables.project, rendering.project_macros):
            cached.cache_clear()
        patch.setenv("XDG_CACHE_HOME", str(folder.parent / "cache"))

    def create(self):
        for name in OURS.split():
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            copy = shutil.copytree if (ROOT / name).is_dir() else shutil.copy
            copy(ROOT / name, self.folder / name)
        for name, text in THEIRS.items():
            self.write(name, text)
        self.execute("create schema own; create table own.numbers as select 1 as n")

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text, "utf-8")

    def execute(self, sql):
        with drafting(self.db) as draft, draft.connect() as con:
            con.execute(sql)
            draft.should_publish = True

    def build(self, **chosen):
        with drafting(self.db) as draft, building(draft, chosen) as build:
            return build.run()

    def dbt(self, *arguments, ok=True):
        return run(BIN / "dbt", *arguments, cwd=self.folder, env=ENV, ok=ok).stdout

    def value(self, table):
        ((value,),) = (row.values() for row in query(self.db, f"from {table}"))
        return value
