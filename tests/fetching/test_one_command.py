"""From nothing to a published warehouse, against all three publishers on a bad day."""

import pytest

from tests.fetching.publishers import STRAY, Publishers, Unreliable
from tests.fetching.server import SILENCE, ok
from tests.support.running import Scratch, findep, query

COUNTRIES = {"AT", "DE", "EL", "FR", "IT", "JP", "US", "BR", "CN", "IN", "LK"}
MARTS = ["dependency_scores", "score_bounds", "debt_coverage", "public_debt_creditors"]
MARTS += ["broad_scores", "country_risk_inputs", "bank_soundness", "trade_exposure"]
MARTS += ["upstream_exposure", "downstream_exposure", "claims_growth", "funding_at_risk"]
MARTS += ["withdrawal_exposure"]


def with_faults(publishers):
    """Silence on all of one year's claims, and the first answer on trade cut short."""
    cuts = []

    def answer(seen):
        periods = seen.params.get("startPeriod"), seen.params.get("endPeriod")
        if "CBS" in seen.path and periods == ("2011-Q1", "2011-Q4"):
            return SILENCE
        code, headers, body = publishers(seen)
        if "IMTS" in seen.path and not cuts:
            cuts.append(seen)
            return ok(body[: len(body) // 2], {"Content-Length": len(body)})
        return code, headers, body

    return answer


def roughly(value):
    return pytest.approx(value, rel=1e-9, abs=1e-12) if isinstance(value, float) else value


def test_one_command_gives_the_marts_that_loading_the_files_gives(server, tmp_path):
    publishers = Publishers(COUNTRIES)
    unreliable = Unreliable(with_faults(publishers))
    server.answers = [unreliable]
    urls = [word for name, url in server.urls.items() for word in (f"--{name}-url", url)]
    urls += ["--fiscal-space-url", f"{server.url}/moved.xlsx", "--timeout", 5]
    said = findep("fetch", "bis", "imf", "world-bank", "--build", *urls, cwd=tmp_path).stdout

    assert "Every test passed. Published" in said
    assert "no longer at its address" in said
    assert "worldbank.org/en/research/brief/fiscal-space" in said
    assert sum("IMTS" in seen.path for seen in server.seen) > 1
    assert any(seen.params.get("endPeriod") == "2011-Q2" for seen in server.seen)
    assert set(unreliable.faults) == set(STRAY)
    assert said.splitlines()[-1].startswith("world-bank-ratings did not come.")
    assert not (tmp_path / "downloads/.unfinished").exists()

    by_hand = Scratch()
    assert not by_hand.load(publishers.save(tmp_path / "files")).skipped
    for mart in MARTS:
        by_hand.model(mart, "false")
        expected = by_hand.rows(f"from {mart} order by all")
        fetched = query(tmp_path / "warehouse.duckdb", f"from marts.{mart} order by all")
        assert len(fetched) == len(expected) > 0, mart
        for row, other in zip(fetched, expected, strict=True):
            assert row == {name: roughly(value) for name, value in other.items()}, mart
    (first,) = query(tmp_path / "warehouse.duckdb", "select min(period) from marts.claims_growth")
    assert list(first.values()) == ["2005-Q1"]
