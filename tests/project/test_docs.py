"""The examples in the docs run, and what the docs list is what exists."""

import re
import shlex
import shutil
import sys

import pytest

from findep.warehouse.variables import project_vars
from tests.project.pages import examples, table, unseen
from tests.support.running import BIN, ENV, query, run
from tests.support.shared import ROOT

REFERENCE = (ROOT / "docs/reference.md").read_text("utf-8")
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]

RUN_ELSEWHERE = {
    "make demo": "its one step after installing is `findep build`: test_install.py",
    "make test": "it is running",
    "source .venv/bin/activate": "the commands here are that environment's",
    "dbt build": "the fixture bare_build",
    "findep docs": "it serves until stopped; test_project.py makes its site",
    "findep fetch bis imf world-bank --build": "against a mock, in tests/fetching",
}


@pytest.mark.parametrize("page", ["README.md", "docs/tutorial.md"])
def test_a_page_can_be_followed_from_top_to_bottom(page, bare_build, tmp_path):
    clone = shutil.copytree(bare_build, tmp_path / "clone")
    there = {"cwd": clone, "env": ENV | {"PYTHONPATH": str(clone)}}
    steps = examples(page)
    assert len(steps) > 3
    for language, code, output in steps:
        if language == "sh":
            commands = [shlex.split(line, comments=True) for line in code.splitlines()]
            commands = [words for words in commands if " ".join(words) not in RUN_ELSEWHERE]
            printed = [run(BIN / program, *rest, **there).stdout for program, *rest in commands]
            assert unseen(output, re.sub(r"\x1b\[\d+m", "", "".join(printed))) == []
        elif code.startswith("-- "):
            path = clone / code.split()[1]
            path.parent.mkdir(exist_ok=True)
            path.write_text(code, "utf-8")
        else:
            assert query(clone / "warehouse.duckdb", code)


@pytest.mark.parametrize("recipe", examples("docs/recipes.md"), ids=lambda recipe: recipe.language)
def test_a_recipe_gives_the_output_that_it_shows(recipe, sample_db):
    language, code, output = recipe
    if language == "sql":
        assert table(sample_db, code) == output
    elif language == "python":
        assert run(sys.executable, "-c", code, cwd=sample_db.parent).stdout == output
    else:  # R is not installed for the tests, so its query is run without it.
        rows = query(sample_db, re.search(r'dbGetQuery\(con, "(.*)"', code)[1])
        rows.sort(key=lambda row: -(row["share_of_gdp"] or 0))
        assert [row["country_code"] for row in rows[:3]] == re.findall(r'"(\w+)"', output)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / name if name else page
        assert target.is_file(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_the_python_examples_run(sample_db, monkeypatch):
    monkeypatch.chdir(sample_db.parent)
    names = {}
    for example in examples("docs/reference.md", "python"):
        exec(example.code, names)
    assert len(names["ranking"]) == 27
    assert names["key_borrower_index"](names["loans"])[0]["borrower"] == "C"


def test_the_reference_lists_every_variable():
    table = REFERENCE.split("## dbt variables")[1].split("## Exports")[0]
    assert re.findall(r"^\| `(\w+)`", table, re.M) == list(project_vars())
