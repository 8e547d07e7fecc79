"""Each Python that the README promises gets one dbt, and one that imports there."""

import tomllib

import pytest
from packaging.requirements import Requirement

from tests.support.shared import ROOT


def applying(lines, name, python):
    found = [Requirement(line) for line in lines if line.startswith(name)]
    return [
        r.specifier for r in found if not r.marker or r.marker.evaluate({"python_version": python})
    ]


@pytest.mark.parametrize("python", ["3.11", "3.12", "3.13", "3.14"])
def test_the_pinned_dbt_suits_the_python(python):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    pins = (ROOT / "constraints.txt").read_text("utf-8").splitlines()
    (allowed,) = applying(project["dependencies"], "dbt-core", python)
    ((pin,),) = applying(pins, "dbt-core", python)
    assert pin.version in allowed
    assert ("1.11.16" in allowed) == (python != "3.14")  # It does not import there.
    assert not allowed.contains("1.12.0b2", prereleases=True)  # From here on it needs the internet.
