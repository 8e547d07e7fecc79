"""`findep withdrawal`, and `explain` for a group, on the sample."""

import csv
import io
import json

import duckdb
import pytest

from findep.answers import largest_creditor, places
from findep.answers.group_explanation import explain_group
from findep.answers.phrases import percent, usd
from findep.answers.withdrawal import withdrawal
from findep.answers.withdrawal_words import CLASSES
from findep.outputs.group_sections import print_group
from findep.outputs.terminal import Format, Printer
from findep.outputs.withdrawal_tables import print_withdrawal
from findep.warehouse import opening
from loaders.errors import UserError
from tests.support.running import findep, query


@pytest.fixture(scope="module")
def con(sample_db):
    with opening.reading(sample_db) as connection:
        yield connection


def without(rows, *columns):
    return [{name: row[name] for name in row if name not in columns} for row in rows]


def test_the_command_prints_every_row_as_csv_and_its_warnings_apart(con, sample_db):
    done = findep("withdrawal", "G7", "--year", 2023, "--format", "csv", "--db", sample_db)
    printed = list(csv.DictReader(io.StringIO(done.stdout)))
    told = withdrawal(con, "g7", 2023)
    assert list(printed[0]) == told.columns == list(told.rows[0])
    assert [float(row["held_usd_mn"]) for row in printed] == [r["held_usd_mn"] for r in told.rows]
    assert done.stderr.splitlines() == [f"Warning: {text}" for text in told.warnings]
    assert "The claims of banks in Canada cannot be seen" in done.stderr
    assert "synthetic sample" in done.stderr


def test_the_weakest_come_first_and_no_sentence_rests_on_an_issuers_reserves(con, capsys):
    told = withdrawal(con, "Germany")
    classes = [row["debtor_class"] for row in told.rows]
    assert classes == sorted(classes, key=list(CLASSES).index)
    ratios = [row["held_to_reserves"] for row in told.rows[: classes.count("reserves known")]]
    assert ratios == sorted(ratios, reverse=True)
    by_code = {row["country_code"]: row for row in told.rows}
    assert by_code["LU"]["debtor_class"] == "centre or registry"
    issuers = [row["name"] for row in told.rows if row["issues_reserve_currency"]]
    assert {"Japan", "France"} <= set(issuers)
    assert [name for name in issuers if name != "Germany" and name in told.sentences[0]] == []
    assert usd(sum(row["held_usd_mn"] for row in told.rows)) in told.sentences[1]
    print_withdrawal(Printer(), told)
    above, _, below = capsys.readouterr().out.partition(CLASSES["reserve currency"])
    assert "Of reserves" in above and "Of reserves" not in below
    assert f"{len(told.rows) - len(told.shown)} more debtors" in below


def test_a_group_written_out_is_the_named_one_and_leaves_nothing_behind(con):
    named, written = (withdrawal(con, text, 2024).rows for text in ("Sample club", "BR+JP+TR"))
    assert len(named) > 30
    for one, other in zip(*(without(r, "creditor_code") for r in (named, written)), strict=True):
        assert other == pytest.approx(one)
    named, written = (explain_group(con, places.resolve(con, t)) for t in ("baltics", "EE+LV+LT"))
    assert written.score | {"group_code": "baltics"} == pytest.approx(named.score)
    assert [row["creditor_code"] for row in written.rows] == [
        r["creditor_code"] for r in named.rows
    ]
    assert con.execute("show tables from temp.main").fetchall() == []


def test_a_group_of_one_has_the_countrys_own_score(con, sample_db):
    wanted = "from marts.dependency_scores where year = 2023 and country_code = 'IT'"
    told = explain_group(con, places.resolve(con, "IT+TV"), 2023)
    assert told.score["score"] == pytest.approx(query(sample_db, wanted)[0]["score"])
    assert "loaded for only 1 of its 2 members, and not for Tuvalu" in told.warnings[0]


def test_only_the_chosen_debtors_are_listed_and_summed(con):
    told = withdrawal(con, "DE", debtors=["baltics", "Brazil", "Tuvalu"])
    assert sorted(row["country_code"] for row in told.shown) == ["BR", "EE", "LT", "LV"]
    assert usd(sum(row["held_usd_mn"] for row in told.rows)) in told.sentences[-1]
    assert "No claim on Tuvalu is named. There may be some all the same." in told.warnings
    assert told.settings["debtors"] == ["BR", "EE", "LT", "LV", "TV"]


def test_a_creditor_without_named_claims_is_not_said_to_have_none(con, capsys):
    told = withdrawal(con, "Tuvalu")
    assert told.rows == []
    assert "That does not mean that it had none" in told.sentences[0]
    print_withdrawal(Printer(Format.csv), told)
    assert capsys.readouterr().out.strip() == ",".join(withdrawal(con, "DE").columns)


def test_unknown_amounts_are_not_told_as_zero(own_db, capsys):
    with duckdb.connect(own_db) as con:
        con.execute("""
            update marts.withdrawal_exposure set due_usd_mn = null, due_to_reserves = null
            where creditor_code = 'DE';
            update marts.withdrawal_exposure set held_usd_mn = null, held_to_reserves = null
            where creditor_code = 'JP';
            update marts.source_status set is_loaded = false
            where source = 'world_bank_debt_service'
        """)
    with opening.reading(own_db) as con:
        no_payments, no_holdings = withdrawal(con, "DE"), withdrawal(con, "JP")
    assert no_payments.sentences[-1].endswith("What falls due in 2025 is not known.")
    assert any("debt service by creditor: not loaded" in text for text in no_payments.warnings)
    assert no_holdings.sentences[-1].startswith("No holding of Japan is named for the end of 2024")
    assert "are scheduled to pay Japan" in no_holdings.sentences[-1]
    print_withdrawal(Printer(), no_payments)
    assert "Due in" not in capsys.readouterr().out


def test_a_past_years_payments_were_paid(con, capsys):
    print_withdrawal(Printer(), withdrawal(con, "JP", 2023))
    said = capsys.readouterr().out
    assert "Governments paid Japan" in said and "Paid in 2024" in said


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["G9"], "'G9' is not a country or a group"),
        (["CN", 1999], "(?s)No claims are loaded for 1999.*Choose from 2022, 2023, 2024"),
        (["CN", 2024, ["Baltic"]], r"Did you mean Baltics \(baltics\)"),
    ],
)
def test_a_bad_question_gets_its_cause(con, arguments, message):
    with pytest.raises(UserError, match=message):
        withdrawal(con, *arguments)


def test_a_groups_answer_adds_up_in_every_format(con, capsys):
    told = explain_group(con, places.resolve(con, "European Union"))
    assert not {row["creditor_code"] for row in told.rows} & set(told.settings["members"])
    assert usd(sum(row["total_usd_mn"] for row in told.rows)) in told.sentences[1]
    assert f"so {percent(told.score['outside_share'])} of what is named" in told.sentences[1]
    print_group(Printer(Format.json), told)
    assert json.loads(capsys.readouterr().out)["creditors"] == told.rows
    world = explain_group(con, places.resolve(con, "world"))
    print_group(Printer(), world)
    assert "No creditor outside the world is named" in capsys.readouterr().out
    with pytest.raises(UserError, match=r"no creditor of any member of Tuvalu \+ Nauru"):
        explain_group(con, places.resolve(con, "TV+NR"))


def test_a_first_screen_sets_the_largest_creditor_against_reserves(con, sample_db):
    (row,) = query(
        sample_db,
        """
        from marts.withdrawal_exposure
        semi join (from marts.broad_creditors where rank = 1)
            using (year, country_code, creditor_code)
        where year = 2024 and country_code = 'TR'
        """,
    )
    figures = f"{usd(row['held_usd_mn'])}, are {percent(row['held_to_reserves'])}"
    said = largest_creditor.sentences(con, year=[2024])
    assert f"{figures} of the reserves of Türkiye" in said["TR", 2024]
    assert largest_creditor.sentences(con, "TR", 2024) == {("TR", 2024): said["TR", 2024]}
    assert not {("US", 2024), ("DE", 2024), ("LU", 2024)} & set(said)
