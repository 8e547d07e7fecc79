"""The shared files that went wrong in the field, each against its stated result."""

import json

import pytest

from loaders.errors import UserError
from loaders.reading.loans import read_loans
from loaders.values.areas import area_of
from tests.support.running import Scratch
from tests.support.shared import case, shared_rows


def check(folder, expected):
    path = case(folder) / expected["file"]
    if expected["command"] == "key-borrowers":
        loans = read_loans(path).loans
        assert sorted(loans) == sorted(read_loans(path.with_name(expected["same_as"])).loans)
        return
    scratch, raw = Scratch(), expected.get("raw")
    scratch.load(path)
    query = "select count({column}) as n, coalesce(sum({column}), 0) as total from raw.{table}"
    query += " where {where}"
    (found,) = scratch.rows(query.format(**raw))
    assert found == {"n": raw["rows"], "total": pytest.approx(raw["sum"])}, path.name


@pytest.mark.parametrize("folder", ["field", "debt"])
def test_each_case_loads_rightly_or_is_refused_with_its_cause(folder):
    for expected in json.loads(case(f"{folder}/expected.json").read_text("utf-8")):
        try:
            check(folder, expected)
        except UserError as error:
            said = str(error).lower().partition(": ")[2]
            assert any(word in said for word in expected.get("refuse_naming", [])), error
            assert not any(word in said for word in expected.get("not_naming", [])), error


def test_the_legacy_zip_with_its_metadata(scratch):
    (landed,) = scratch.load(case("services/cpis_legacy_with_metadata.zip")).landed
    assert (landed.cells, landed.reading.notes) == (18, [])
    cells = scratch.cells("imf_pip")
    assert {key[1:3]: value for key, value in cells.items() if key[3] == "2023"} == {
        **{("DE", "FR"): 330_000, ("DE", "EL"): 7500, ("FR", "EL"): 5600, ("TX093", "EL"): 1250},
        **{("CWX", "EL"): 14, ("DE", "TX091"): 96_000, ("DE", "CWX"): 48},
        **{("DE", "G001"): 2_250_000, ("DE", "GX031"): 680_000},
    }


def test_the_trade_codes_are_groups_or_remainders():
    for row in shared_rows("../cases/services/imts_groups.csv"):
        assert area_of(row["code"]).kind == ("aggregate" if row["kind"] == "group" else "residual")
