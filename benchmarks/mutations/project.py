"""The dbt project as its manifest describes it."""

import json
import os
import subprocess
import sys
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

import yaml

Node = dict[str, Any]

PARTS = ("dbt_project.yml", "profiles.yml", "macros", "models", "seeds", "tests/dbt")


class ProjectError(Exception):
    """The project fails with no slip in it, or lacks what was asked for."""


def dbt(root: Path, *arguments: str) -> subprocess.CompletedProcess[str]:
    env = {k: v for k, v in os.environ.items() if not k.startswith(("FINDEP_", "DBT_"))}
    command = [str(Path(sys.executable).with_name("dbt")), "--no-use-colors", *arguments]
    return subprocess.run(command, cwd=root, env=env, capture_output=True, encoding="utf-8")


def parse(root: Path) -> Path:
    """The path of an up-to-date manifest. dbt runs only if a file has changed."""
    manifest, stamp = root / "target/mutations/manifest.json", root / "target/mutations/stamp"
    paths = sorted(path for part in PARTS for path in (root / part, *(root / part).rglob("*")))
    state = str([(str(path), path.stat().st_mtime_ns) for path in paths if path.is_file()])
    if not stamp.exists() or stamp.read_text("utf-8") != state:
        result = dbt(root, "parse")
        if result.returncode:
            raise ProjectError(result.stdout + result.stderr)
        manifest.parent.mkdir(exist_ok=True)
        manifest.write_bytes((root / "target/manifest.json").read_bytes())
        stamp.write_text(state, "utf-8")
    return manifest


class Project:
    """Models, seeds, tests and macros, each by name. A subject is a SQL model, macro or seed."""

    def __init__(self, root: Path, manifest: Path) -> None:
        self.root = root
        self.manifest: Node = json.loads(manifest.read_text("utf-8"))
        settings = yaml.safe_load((root / "dbt_project.yml").read_text("utf-8"))
        self.variables: dict[str, Any] = settings.get("vars", {})
        by_id = self.manifest["nodes"]
        self.nodes: dict[str, Node] = {
            node["name"]: node
            for node in by_id.values()
            if node["resource_type"] in ("model", "seed")
            or (node["resource_type"] == "test" and node["config"]["severity"].lower() == "error")
        }
        self.macros: dict[str, Node] = {
            macro["name"]: macro
            for macro in self.manifest["macros"].values()
            if macro["package_name"] == settings["name"]
            or (macro["package_name"] == "dbt" and macro["name"].startswith("default__test_"))
        }
        self.parents = {
            name: {by_id[p]["name"] for p in node["depends_on"].get("nodes", []) if p in by_id}
            for name, node in self.nodes.items()
        }
        self.order = self._build_order()
        self.sql_models = [
            name
            for name in self.order
            if not self.is_test(name) and self.nodes[name].get("language") == "sql"
        ]
        self.seeds = [name for name in self.order if self.is_seed(name)]
        self.macros_of = cache(self._macros_of)

    def _build_order(self) -> list[str]:
        """Parents first, the slow Python models late, and each test right after its parents."""
        graph = {name: sorted(self.parents[name]) for name in sorted(self.nodes)}
        tables = [n for n in TopologicalSorter(graph).static_order() if not self.is_test(n)]
        late: set[str] = set()
        for name in tables:
            if self.nodes[name].get("language") == "python" or self.parents[name] & late:
                late.add(name)
        place = {name: (at, 0) for at, name in enumerate(sorted(tables, key=late.__contains__))}
        for test in filter(self.is_test, self.nodes):
            place[test] = (max((place[p][0] for p in self.parents[test]), default=0), 1)
        return sorted(place, key=lambda name: (place[name], name))

    def is_test(self, name: str) -> bool:
        return bool(self.nodes[name]["resource_type"] == "test")

    def is_seed(self, name: str) -> bool:
        return name in self.nodes and self.nodes[name]["resource_type"] == "seed"

    def is_mart(self, name: str) -> bool:
        return bool(self.nodes[name]["schema"] == "marts")

    def code(self, subject: str) -> str:
        if self.is_seed(subject):
            return (self.root / self.path(subject)).read_text("utf-8")
        if subject in self.nodes:
            return str(self.nodes[subject]["raw_code"])
        return str(self.macros[subject]["macro_sql"])

    def path(self, subject: str) -> Path:
        return Path((self.nodes.get(subject) or self.macros[subject])["original_file_path"])

    def _macros_of(self, subject: str) -> frozenset[str]:
        node = self.nodes.get(subject) or self.macros[subject]
        called = {self.manifest["macros"][key]["name"] for key in node["depends_on"]["macros"]}
        called &= self.macros.keys() - {subject}
        return frozenset(called.union(*map(self.macros_of, called)))

    def sources(self, model: str) -> list[str]:
        sources, parents = (
            self.manifest["sources"],
            self.nodes[model]["depends_on"].get("nodes", []),
        )
        return [sources[key]["name"] for key in parents if key in sources]

    def users(self, subject: str) -> list[str]:
        """The model or seed itself, or the models that call the macro."""
        if subject in self.nodes:
            return [subject]
        return [model for model in self.sql_models if subject in self.macros_of(model)]

    def unit_tests(self, model: str) -> list[Node]:
        return [test for test in self.manifest["unit_tests"].values() if test["model"] == model]

    def subjects(self, wanted: list[str]) -> list[str]:
        """What the names, files and folders stand for, with the macros that those models call."""
        macros = sorted({macro for model in self.sql_models for macro in self.macros_of(model)})
        every = self.seeds + self.sql_models + [m for m in macros if m not in self.nodes]
        chosen: set[str] = set()
        for word in wanted:
            paths = {s: f"/{self.path(s).with_suffix('').as_posix()}/" for s in every}
            piece = f"/{str(Path(word).with_suffix('')).strip('./')}/"
            matches = [word] if word in every else [s for s in every if piece in paths[s]]
            if not matches:
                raise ProjectError(f"No SQL model, macro, seed or folder of them is called {word}.")
            chosen.update(matches, *map(self.macros_of, matches))
        return [subject for subject in every if subject in chosen or not wanted]
