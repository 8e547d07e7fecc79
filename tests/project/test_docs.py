"""The examples in the docs run, and what the docs list is what exists."""

import re

from findep.warehouse.variables import project_vars
from tests.support.running import findep, query
from tests.support.shared import ROOT

README = (ROOT / "README.md").read_text("utf-8")
REFERENCE = (ROOT / "docs/reference.md").read_text("utf-8")


def test_the_readmes_queries_return_rows(sample_db):
    queries = re.search(r"```sql(.*?);\n```", README, re.S)[1].split(";")
    assert [bool(query(sample_db, sql)) for sql in queries] == [True] * 3


def test_the_python_example_runs():
    names = {}
    exec(re.search(r"```python(.*?)```", REFERENCE, re.S)[1], names)
    assert names["key_borrower_index"](names["loans"])[0]["borrower"] == "C"


def test_the_reference_lists_every_variable():
    table = REFERENCE.split("## dbt variables")[1].split("## Exports")[0]
    assert re.findall(r"^\| `(\w+)`", table, re.M) == list(project_vars())


def test_every_command_in_the_readme_has_help():
    examples = "".join(re.findall(r"```sh(.*?)```", README, re.S))
    commands = set(re.findall(r"^findep ([a-z-]+)", examples, re.M))
    assert len(commands) > 5
    for command in commands:
        assert f"findep {command}" in findep(command, "--help").stdout
