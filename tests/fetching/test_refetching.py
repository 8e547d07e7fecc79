"""A second fetch leaves the warehouse as a first one would."""

import pytest

from tests.fetching.server import ok, status
from tests.fetching.test_resuming import span
from tests.support.contagion import consolidated
from tests.support.layouts import plain
from tests.support.running import findep, query
from tests.support.shared import case


@pytest.fixture
def current(tmp_path):
    """A source's figures that count, by item, reporter, counterpart and period."""

    def read(source):
        sql = f"""
            select [item, reporter, counterpart, period] as cell,
                arg_max_null(value, load_id) as figure
            from raw.{source} group by all having figure is not null
        """
        rows = query(tmp_path / "warehouse.duckdb", sql)
        return {tuple(row["cell"]): row["figure"] for row in rows}

    return read


@pytest.fixture
def refetch(server, fetch, current):
    """Fetch one of the shared answers. Gives the outcome, and Germany's claims on Greece."""

    def run(name):
        answer = ok(case(f"refresh/answer_{name}.csv").read_bytes())
        server.answers = [lambda seen: answer if ".C.A." in seen.path else status(404)]
        outcome = fetch("bis-lbs", "--start", 2024, "--end", 2024)
        assert outcome.error == ""
        return outcome, current("bis_lbs").get(("claims", "DE", "GR", "2024"))

    return run


def test_what_an_answer_no_longer_holds_is_withdrawn_until_that_is_undone(
    refetch, current, tmp_path
):
    assert refetch("first")[1] == 18_000
    outcome, figure = refetch("without")
    assert (figure, len(current("bis_lbs"))) == (None, 4)
    assert "findep undo 2" in outcome.output
    findep("undo", cwd=tmp_path)
    assert current("bis_lbs")["claims", "DE", "GR", "2024"] == 18_000


def test_a_figure_that_is_changed_back_counts_again_and_no_answer_is_kept_twice(refetch):
    runs = [refetch(name) for name in ("first", "revised", "first", "first")]
    assert [figure for _, figure in runs] == [18_000, 21_500, 18_000, 18_000]
    assert [len(outcome.saved) for outcome, _ in runs] == [1, 2, 2, 2]
    assert "already loaded" in runs[-1][0].output


def test_the_narrower_query_for_early_years_withdraws_no_other_series(server, fetch, current):
    def answer(seen):
        items = ["claims", "local"] if "LC1" in seen.path else ["claims"]
        cells = [(item, "AT", "DE", "2019-Q4", 7) for item in items]
        return ok(plain(consolidated(cells))) if "2019-Q4" in span(seen) else status(404)

    server.answers = [answer]
    fetch("bis-cbs", "--start", 2019, "--end", 2020)
    assert fetch("bis-cbs", "--end", 2020).saved == ["bis_cbs"] * 2
    assert len(current("bis_cbs")) == 2
