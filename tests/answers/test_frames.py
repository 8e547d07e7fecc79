"""The Python interface gives the commands' answers, and leaves the file free."""

import csv
import io
import json
import sys

import duckdb
import numpy as np
import pandas as pd
import pytest

import findep
from tests.support import running
from tests.support.running import query, run

QUESTIONS = {
    "scores": lambda w: w.scores(),
    "scores --year 2023 --all-countries": lambda w: w.scores(np.int64(2023), all_countries=True),
    "scores --broad --group brics": lambda w: w.scores(broad=True, group="brics"),
    "explain Czechia --year 2023": lambda w: w.explain("Czechia", 2023),
    "explain DE+FR": lambda w: w.explain("DE+FR"),
    "withdrawal CN+JP --debtor emerging": lambda w: w.withdrawal("CN+JP", debtor="emerging"),
    "scenario --shock IT=0.6 --home-loss-share 0.2": lambda w: w.scenario(
        shocks={"IT": 0.6}, home_loss_share=0.2
    ),
    "scenario --fail US --by lender": lambda w: w.scenario(fail="US", by="lender"),
    "compare {old}": lambda w: w.compare(w.path.with_name("old.duckdb")),
}


def same(value, text):
    if pd.isna(value):
        return text == ""
    if isinstance(value, bool | np.bool_):
        return text == str(value).lower()
    return text == value if isinstance(value, str) else float(text) == value


@pytest.mark.parametrize("command", QUESTIONS)
def test_a_method_gives_the_rows_and_warnings_of_its_commands_csv(command, own_db):
    (old := own_db.with_name("old.duckdb")).write_bytes(own_db.read_bytes())
    with duckdb.connect(old) as con:
        con.execute("update marts.dependency_scores set score = 0.9 where country_code = 'FI'")
    frame = QUESTIONS[command](findep.connect(own_db))
    printed = running.findep(*command.format(old=old).split(), "--format", "csv", "--db", own_db)
    names, *lines = csv.reader(io.StringIO(printed.stdout))
    assert (list(frame), len(frame) > 0) == (names, True)
    for row, line in zip(frame.itertuples(index=False), lines, strict=True):
        assert [name for name, *cell in zip(names, row, line, strict=True) if not same(*cell)] == []
    warned = [line[9:] for line in printed.stderr.splitlines() if line.startswith("Warning: ")]
    assert frame.attrs["warnings"] == warned != []
    assert json.loads(json.dumps(frame.attrs))["citation"].startswith("Computed with findep")


def test_a_frame_remembers_its_assumptions_and_no_lock_is_kept(own_db):
    warehouse = findep.connect(own_db)
    cuts = warehouse.scenario({"IT": 0.6}, home_loss_share=0.2)
    assert cuts.attrs["settings"]["home_loss_share"] == 0.2
    assert cuts.attrs["settings"]["fire_sale_discount"] == 0.5
    write = "import duckdb, sys; duckdb.connect(sys.argv[1]).execute(sys.argv[2])"
    run(sys.executable, "-c", write, own_db, "delete from marts.debt_coverage where year < 2024")
    table = warehouse.table("debt_coverage")
    assert set(table["year"]) == {2024}
    assert len(table) == len(query(own_db, "from marts.debt_coverage"))


@pytest.mark.parametrize(
    ("question", "message"),
    [
        (lambda w: findep.connect(w.path.with_name("absent.duckdb")), "There is no warehouse"),
        (lambda w: w.table("debt_cover"), "Try debt_coverage"),
        (lambda w: w.scores("2024; select 1"), "is not a year"),
        (lambda w: w.explain("Atlantis"), "Atlantis"),
        (lambda w: w.withdrawal(["CN"]), "is not a name"),
        (lambda w: w.scenario({"IT": 0.6}, home_los_share=0.2), "home_los_share"),
        (lambda w: w.compare(w.path, by="year"), "country or creditor"),
    ],
)
def test_a_mistake_raises_a_user_error(question, message, sample_db):
    with pytest.raises(findep.UserError, match=message):
        question(findep.connect(sample_db))


def test_the_command_line_starts_without_pandas():
    loaded = run(sys.executable, "-c", "import sys, findep.cli; print(*sys.modules)").stdout.split()
    assert "findep.cli" in loaded
    assert not {"pandas", "findep.frames"} & set(loaded)
