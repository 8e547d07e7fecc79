"""`explain` and `scores` take a group, and a first screen sets a debt against reserves."""

import json

import pytest

from findep.answers import explanation, ranking
from findep.cli import app
from findep.warehouse import opening
from loaders.errors import UserError


@pytest.fixture
def run(capsys, history_db):
    def printed(command):
        app([*command.split(), "--db", str(history_db)], standalone_mode=False)
        return capsys.readouterr().out

    return printed


def test_a_groups_members_are_ranked_among_themselves(run, history_db):
    with opening.reading(history_db) as con:
        members = [(row["rank"], row["country_code"]) for row in ranking.scores(con).rows]
        grouped = ranking.scores(con, group="EU-27").rows
        assert [(row["rank"], row["country_code"]) for row in grouped] == members
        assert "GB" in {row["country_code"] for row in ranking.scores(con, 2019, group="eu").rows}
        absent = ranking.scores(con, group="EE+SU")
        assert "Without a score in 2024: the Soviet Union." in absent.warnings
    baltic = json.loads(run("scores --group EE+LV+LT --format json"))
    order = [code for _, code in members if code in ("EE", "LV", "LT")]
    assert [(row["rank"], row["country_code"]) for row in baltic] == list(enumerate(order, 1))
    assert "Ranks" not in run("scores --group EE+LV+LT")
    broad = json.loads(run("scores --broad --group LK+LA+PK --format json"))
    assert [(row["rank"], row["country_code"]) for row in broad] == [
        (1, "LA"),
        (2, "PK"),
        (3, "LK"),
    ]


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("scores --group g7 --all-countries", "whom to rank"),
        ("scores --group SU+YU", "No member of"),
        ("scores --group atlantis", "atlantis"),
        ("explain eu --section score", "no sections"),
    ],
)
def test_what_cannot_be_done_for_a_group_is_refused(command, cause, run):
    with pytest.raises(UserError, match=cause):
        run(command)


def test_explain_takes_a_group_as_one_debtor(run, history_db):
    assert "as one debtor, 2024" in run("explain EU")
    with opening.reading(history_db) as con:
        assert explanation.explain(con, "EE+LV+LT").rows[0]["creditor_code"] == "DE"


def test_the_first_screen_sets_the_largest_creditor_against_reserves(run):
    laos = run("explain Laos")
    assert "300% of the reserves of Laos in 2023" in laos and "USD 1.35 billion, or 76%" in laos
    assert "reserves of Greece" not in run("explain Greece")
