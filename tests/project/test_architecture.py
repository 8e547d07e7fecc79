"""The folders import in the order of a file's way through them."""

from graphlib import TopologicalSorter

import grimp

from tests.support.running import BIN, run
from tests.support.shared import ROOT


def test_each_folder_imports_only_from_those_before_it():
    assert "1 kept, 0 broken" in run(BIN / "lint-imports", "--no-cache", cwd=ROOT).stdout


def test_no_modules_import_each_other_in_a_circle():
    graph = grimp.build_graph("findep", "loaders", cache_dir=None)
    imports = {name: graph.find_modules_directly_imported_by(name) for name in graph.modules}
    assert len(list(TopologicalSorter(imports).static_order())) == len(imports) > 100


def test_commands_hold_no_queries():
    for path in (ROOT / "findep/commands").glob("*.py"):
        code = path.read_text("utf-8")
        assert not any(call in code for call in ("named_rows(", "scalar(", ".execute(")), path.name
