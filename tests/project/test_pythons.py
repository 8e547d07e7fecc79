"""findep installs the same packages everywhere, and suits each Python that the README promises."""

import shutil
import subprocess
import sys
import tomllib
from importlib.metadata import requires

import pytest
import yaml
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.utils import canonicalize_name

from tests.support.running import ENV, run
from tests.support.shared import ROOT

PYTHONS = ["3.11", "3.12", "3.13", "3.14"]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
LOCK = [
    line for line in (ROOT / "constraints.txt").read_text("utf-8").splitlines() if line[0] != "#"
]

# Compiles each file with warnings as errors, and prints the modules that it would have to install.
COMPILE = """
import ast, pathlib, sys
for path in sys.argv[1:]:
    tree = ast.parse(pathlib.Path(path).read_text("utf-8"), path)
    compile(tree, path, "exec")
    for node in ast.walk(tree):
        names = [each.name for each in node.names] if isinstance(node, ast.Import) else []
        for name in [node.module] if isinstance(node, ast.ImportFrom) else names:
            if name.partition(".")[0] not in sys.stdlib_module_names:
                print(name.partition(".")[0])
"""
IMPORT_NAMES = {"yaml": "pyyaml", "dbt": "dbt-core"}


def applying(lines, **environment):
    found = map(Requirement, lines or [])
    return {
        canonicalize_name(r.name): r
        for r in found
        if not r.marker or r.marker.evaluate(environment)
    }


def test_the_promised_pythons_are_those_that_install_and_that_the_workflow_spans():
    allowed = SpecifierSet(PROJECT["requires-python"])
    assert list(allowed.filter(f"3.{minor}" for minor in range(8, 20))) == PYTHONS
    (job,) = yaml.safe_load((ROOT / ".github/workflows/ci.yml").read_text("utf-8"))["jobs"].values()
    assert job["strategy"]["matrix"]["python"] == [PYTHONS[0], PYTHONS[-1]]


@pytest.mark.parametrize("python", PYTHONS)
def test_the_lock_suits_the_python(python):
    version = {"python_version": python, "python_full_version": f"{python}.0"}
    pins, needed = (applying(lines, **version) for lines in (LOCK, PROJECT["dependencies"]))
    for name, requirement in needed.items():
        (pin,) = pins[name].specifier
        assert requirement.specifier.contains(pin.version, prereleases=True), name
    dbt = needed["dbt-core"].specifier
    assert ("1.11.16" in dbt) == (python != "3.14")  # It does not import there.
    assert not dbt.contains("1.12.0b2", prereleases=True)  # From here on it needs the internet.


def test_every_package_that_the_demo_installs_is_locked():
    waiting, needed = list(applying(PROJECT["dependencies"]).items()), set()
    while waiting:
        name, requirement = waiting.pop()
        for extra in {"", *requirement.extras}:
            if (name, extra) not in needed:
                needed.add((name, extra))
                waiting += applying(requires(name), extra=extra).items()
    assert len(needed) > 50
    assert {name for name, _ in needed} - applying(LOCK).keys() == set()


@pytest.mark.parametrize("python", PYTHONS)
def test_each_python_compiles_the_source_and_lacks_no_undeclared_module(python):
    is_this = sys.version.startswith(f"{python}.")
    program = sys.executable if is_this else shutil.which(f"python{python}")
    env = ENV | {"PYENV_VERSION": python}
    if not program or subprocess.run([program, "-V"], env=env, capture_output=True).returncode:
        pytest.skip(f"Python {python} is not installed")
    files = [path for top in ("findep", "loaders", "models") for path in (ROOT / top).rglob("*.py")]
    outside = set(run(program, "-W", "error", "-c", COMPILE, *files, env=env).stdout.split())
    packages = {canonicalize_name(IMPORT_NAMES.get(name, name)) for name in outside}
    assert packages - applying(PROJECT["dependencies"]).keys() == {"findep", "loaders"}
