"""The mutation run: the slips that it makes, and its verdicts on slips whose fate is known."""

import copy
import re

import duckdb
import pytest

from benchmarks.mutations.added_filters import added_filters
from benchmarks.mutations.judging import Judge, Outcome, Verdict
from benchmarks.mutations.project import Project, ProjectError
from benchmarks.mutations.rendering import Renderer
from benchmarks.mutations.seed_slips import seed_slips
from benchmarks.mutations.slips import slips

TYPES = {"lender": "VARCHAR", "borrower": "VARCHAR", "loss": "DOUBLE", "claims": "DOUBLE"}


def mutants(code):
    return {" ".join(tries[0].apply(code).split()) for tries in slips(code, TYPES)}


@pytest.mark.parametrize(
    ("code", "mutant"),
    [
        ("select lender, loss from t", "select borrower as lender, loss from t"),
        ("select sum(loss) from t", "select max(loss) from t"),
        ("select a.loss + b.loss from t", "select a.loss + a.loss from t"),
        ("select x / (1 - y) from t", "select x / ( y) from t"),
        ("select least(x, y) from t", "select greatest(x, y) from t"),
        ("select rank() over (order by x desc)", "select rank() over (order by x asc)"),
        ("from t where x between y and z and w", "from t where true and w"),
        ("from t where x is distinct from y group by z", "from t where true group by z"),
        ("from t left join u using (x)", "from t inner join u using (x)"),
        ("with recursive r(x, y) using key (x, y)", "with recursive r(x, y) using key (y)"),
        ('select {{ share("x > y") }}', 'select {{ share("x < y") }}'),
    ],
)
def test_each_kind_of_slip_is_made(code, mutant):
    assert mutant in mutants(code)


def test_comments_texts_and_stars_are_left_alone():
    assert mutants("""select *, 'x + 1' {# loss > 2 #} from {{ ref("loss") }} -- sum(x)""") == set()


def test_each_added_filter_leaves_out_some_rows_but_not_all():
    con = duckdb.connect()
    con.execute("""
        create table t as from (values
            (2023, 'AT', 'a', 1.5::double, true),
            (2024, 'BE', 'b', 2.5, null),
            (2024, 'CY', 'a', 4, false)
        ) as v(year, country_code, basis, amount, is_filled)
    """)
    code = 'select * from {{ ref("t") }}'
    left = [
        con.execute(slip.apply(code).replace('{{ ref("t") }}', "t")).fetchall()
        for (slip,) in added_filters(con, code, "t", {"t": "t"})
    ]
    assert [" ".join(row[1] for row in rows) for rows in left] == [
        *("BE CY", "AT BE", "AT CY", "AT CY", "BE CY", "AT BE", "BE CY", "BE CY")
    ]


def test_a_seed_loses_rows_and_has_cells_changed_or_swapped():
    text = "code,name,flag,note\n" + "".join(f"c{i},n{i},{i > 0},x{i}\n" for i in range(6))
    lines = set(text.split())
    found = {}
    for (slip,) in seed_slips(text):
        edited = set(slip.apply(text).split())
        found.setdefault(slip.kind, set()).add((len(lines - edited), len(edited - lines)))
    assert found == {"lost row": {(1, 0)}, "wrong cell": {(1, 1)}, "swapped cells": {(2, 2)}}


@pytest.fixture(scope="module")
def project(bare_build):
    return Project(bare_build, bare_build / "target/manifest.json")


@pytest.fixture(scope="module")
def judge(project):
    return Judge(project)


def edited(project, model, before, after):
    assert before in project.code(model)
    return model, project.code(model).replace(before, after)


def test_models_and_data_tests_render_as_in_dbt(project):
    def plain(sql):
        sql = re.sub(r'(?:(?:"\w+"\.){2}|\b(?:built|raw)\.)"(\w+)"', r"\1", sql)
        return sql.replace("from origin", "from loads").split()

    renderer = Renderer(project)
    names = [*project.sql_models, *filter(project.is_test, project.order)]
    names = [name for name in names if not project.nodes[name]["extra_ctes"]]
    assert len(names) > 100
    for name in names:
        sql = renderer.data_test(name) if project.is_test(name) else renderer.model(name, {})
        assert plain(sql) == plain(project.nodes[name]["compiled_code"]), name


def test_a_slip_in_a_model_or_macro_meets_the_unit_tests(project, judge):
    assert judge.verdict(*edited(project, "revisions", "lag(value)", "lead(value)")) == Verdict(
        Outcome.CAUGHT, "a_revision_is_a_changed_value_of_the_same_cell"
    )
    slip = edited(project, "cell_outcome", "value <= 0", "value < 0")
    assert judge.verdict(*slip).outcome == Outcome.CAUGHT


def test_a_slip_that_does_not_compile_is_no_mutant(project, judge):
    assert judge.verdict(*edited(project, "countries", "iso2,", "iso9 as iso2,")) is None


def test_a_slip_that_never_ends_is_stopped(project, judge):
    endless = "(with recursive r(n) as (select 1 union all select n from r) select count(*) from r)"
    verdict = judge.verdict(*edited(project, "countries", "order by", f"where {endless} order by"))
    assert verdict.outcome == Outcome.CAUGHT
    assert "Interrupt" in verdict.reason


def test_without_unit_tests_the_sample_decides(project):
    untested = copy.copy(project)
    untested.manifest = project.manifest | {"unit_tests": {}}
    judge = Judge(untested)

    def verdict(before, after):
        return judge.verdict(*edited(project, "load_audit", before, after))

    assert verdict("sum(cells)", "max(cells)") == Verdict(Outcome.CAUGHT, "rows_reconcile")
    assert verdict("::bigint", "::double") == Verdict(Outcome.CAUGHT, "the contract of load_audit")
    assert verdict("loads.layout", "file as layout") == Verdict(Outcome.SURVIVED, "load_audit")
    assert verdict("order by load_id", "order by load_id desc").outcome == Outcome.ORDER_ONLY
    assert verdict("(amount_usd_mn)", "(amount_usd_mn) * (1 + 1e-13)").outcome == Outcome.NO_CHANGE


def test_a_unit_test_that_fails_by_itself_catches_nothing(project):
    broken = copy.copy(project)
    tests = copy.deepcopy(project.unit_tests("countries"))
    tests[0]["expect"]["rows"].pop()
    broken.manifest = project.manifest | {"unit_tests": dict(enumerate(tests))}
    with pytest.raises(ProjectError, match="fails with no slip"):
        Judge(broken).verdict(*edited(project, "countries", "iso2,", "iso3 as iso2,"))
