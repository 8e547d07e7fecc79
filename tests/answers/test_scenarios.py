"""The deleveraging scenario: real results, its properties, and what it refuses."""

import csv
import io
import json
import random
import shlex

import pytest

from findep.answers.phrases import country_names, the
from findep.answers.scenarios import Shock, run_scenario
from findep.cli import app
from findep.warehouse import opening
from loaders.errors import UserError
from loaders.sql import named_rows
from tests.support import reference
from tests.support.running import findep, printed_rows, query

SEVERE = ["--period", "2024-Q3", "--shock", "IT=0.6", "--shock", "GB=0.3"]


def by_country(rows, column):
    return {
        row["country_code"]: float(row[column]) for row in rows if row[column] not in ("", None)
    }


def test_command_and_mart_equal_an_independent_calculation(real_db):
    d, cuts = reference.scenario("2024-Q3", {"IT": 0.6, "GB": 0.3})
    borrowers = printed_rows("scenario", *SEVERE, "--db", real_db)
    lenders = printed_rows("scenario", *SEVERE, "--db", real_db, "--by", "lender")
    mart = query(real_db, "from marts.scenario_borrowers where scenario = 'italy_uk_severe'")
    assert list(borrowers[0])[:2] == ["country_code", "credit_cut_usd_mn"]
    assert by_country(borrowers, "credit_cut_usd_mn") == pytest.approx(cuts, rel=1e-9)
    assert by_country(mart, "credit_cut_usd_mn") == pytest.approx(cuts, rel=1e-9)
    assert by_country(lenders, "deleveraging") == pytest.approx(d, abs=1e-11)


def test_settings_and_the_published_bank_split_are_used(real_db):
    options = ["--period", "2020-Q2", "--shock", "Belgium=90%", "--minimum-capital-ratio", "0.17"]
    options += ["--funding-not-replaced", "0.5", "--fire-sale-discount", "0.6"]
    _, cuts = reference.scenario("2020-Q2", {"BE": 0.9}, kappa=0.17, rho=0.5, delta=0.6)
    rows = printed_rows("scenario", *options, "--db", real_db)
    assert cuts["BE"] > 0
    published = [row for row in rows if row["claims_usd_mn"]]
    assert by_country(published, "credit_cut_usd_mn") == pytest.approx(cuts)


def test_a_borrower_on_whom_no_claim_is_published_has_only_an_unseen_cut(real_db):
    """For 2020-Q2 only claims on Belgium are loaded."""
    options = ["scenario", "--period", "2020-Q2", "--fail", "FR", "--db", real_db]
    (italy,) = [row for row in printed_rows(*options) if row["country_code"] == "IT"]
    assert (italy["claims_usd_mn"], italy["has_large_unseen_cut"]) == ("", "true")
    assert italy["credit_cut_usd_mn"] == "0.0"  # Programs add this column up.
    assert f"IT Italy – – – – – {float(italy['unseen_cut_usd_mn']):,.0f}" in " ".join(
        findep(*options).stdout.split()
    )


def test_lenders_that_cannot_react_are_named(real_db):
    said = findep("scenario", *SEVERE, "--db", real_db).stdout
    assert "Japan, Taiwan, India and Chile could not react" in said


def test_a_sector_shock_hits_only_that_sector(real_db):
    shock = ["--period", "2020-Q2", "--shock", "BE:officials=0.5", "--by", "lender"]
    losses = by_country(printed_rows("scenario", *shock, "--db", real_db), "direct_loss_usd_mn")
    assert losses["FR"] == 68_099 / 2


def results(db, shocks, **settings):
    with opening.reading(db) as con:
        run_scenario(con, shocks, settings=settings)
        return [named_rows(con, f"from temp.scenario_{t}") for t in ("lenders", "borrowers")]


def test_no_shock_gives_no_cut_even_below_the_minimum_ratio(sample_db):
    lenders, borrowers = results(sample_db, [Shock("world", "all", 0.0)], minimum_capital_ratio=0.3)
    assert set(by_country(lenders, "deleveraging").values()) == {0}
    assert set(by_country(borrowers, "credit_cut_usd_mn").values()) == {0}


@pytest.mark.parametrize("seed", range(3))
def test_a_larger_shock_never_lowers_deleveraging_and_cuts_balance(seed, sample_db):
    rng = random.Random(seed)
    targets = ["IT", "US", "DE", "TR", "emerging", "euro_area"]
    small = [
        Shock(t, rng.choice(["all", "banks"]), rng.uniform(0, 0.2)) for t in rng.sample(targets, 3)
    ]
    large = [shock._replace(loss_rate=shock.loss_rate + rng.uniform(0, 0.2)) for shock in small]
    large.append(Shock("world", "all", rng.uniform(0.15, 0.3)))
    settings = {"funding_not_replaced": rng.random(), "fire_sale_discount": rng.uniform(0, 0.8)}
    before, _ = results(sample_db, small, **settings)
    after, borrowers = results(sample_db, large, **settings)
    for country, value in by_country(before, "deleveraging").items():
        assert by_country(after, "deleveraging")[country] >= value - 1e-12
    total = sum(by_country(after, "credit_cut_usd_mn").values())
    assert total > 0
    assert sum(by_country(borrowers, "credit_cut_usd_mn").values()) == pytest.approx(total)


@pytest.fixture
def command(sample_db, capsys):
    """What `findep scenario` prints, without the cost of a process."""

    def run(options, db=sample_db):
        app(["scenario", *shlex.split(options), "--db", str(db)], standalone_mode=False)
        return capsys.readouterr().out

    return run


def table(text):
    return list(csv.DictReader(io.StringIO(text)))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--shock US=0.5 --max-rounds 2", "has not converged"),
        ("--shock IT=30", "from 0 to 1"),
        ("--shock IT=nan", "not a number"),
        ("--shock IT", "no loss rate"),
        ("--shock Atlantis=0.1", "not a country"),
        ("--shock IT=0.1 --shock Italy=0.2", "two different"),
        ("--shock IT:shops=0.1", "not a sector"),
        ("--shock IT=0.1 --period 1999-Q1", "loaded for 29 quarters from 2017-Q4 to 2024-Q4"),
        ("--triggers --period 1999-Q1", "loaded for 29 quarters from 2017-Q4 to 2024-Q4"),
        ("--shock IT=0.1 --fire-sale-discount 1", "below 1"),
        ("--breaking-points --minimum-leverage-ratio 0", "leverage ratio must be above 0"),
        ("--fail US --loss-on-failed-banks 80", "loss on failed banks must be from 0 to 1"),
        ("--fail US --home-loss-share -1%", "home loss share must be from 0 to 1"),
        ("--fail US,Itly", "Did you mean Italy"),
        ("--fail China", "China cannot be made to fail"),
        ("--fail ''", "not a country"),
        ("", "--shock IT=0.3 or --fail US"),
        ("--triggers --fail US", "Ask for one thing"),
        ("--triggers --loss-on-failed-banks 0.5", "lost in full"),
        ("--name italy_30 --name ITALY_30", "named twice"),
        ("--name italy_30 --shock FR=0.1", "Ask for one thing"),
        ("--name italy_30 --home-loss-share 2", "home loss share must be from 0 to 1"),
        ("--name italy_30 --period 1999-Q1", "loaded for 29 quarters"),
        ("--list --period latest", "--list has no use for --period"),
        ("--triggers --by borrower", "--triggers has no use for --by"),
        ("--shock IT=0.1 --by lender --by round", "--by is given 2 times"),
        ("--fail US --fill-missing-pairs --no-fill-missing-pairs", "is given 2 times"),
        ("--name italy", "It has .*italy_30"),
    ],
)
def test_what_cannot_be_answered_is_an_error(options, message, command, capsys):
    with pytest.raises(UserError, match=message):
        command(options)
    assert capsys.readouterr().out == ""


def test_a_sector_that_is_not_loaded_is_refused(real_db):
    result = findep("scenario", "--shock", "IT:banks=0.1", "--db", real_db, ok=False)
    assert "banks of IT are not loaded for 2024-Q3" in result.stderr
    assert result.stdout == ""


@pytest.mark.parametrize("by", ["borrower", "lender", "round"])
def test_the_options_give_what_the_seed_gives(by, command):
    options = "--shock IT=30% --loss-on-failed-banks 1 --home-loss-share 1/2"
    built = command(f"--name Italy_Banking_Crisis --by {by} --format json")
    assert json.loads(built) == json.loads(command(f"{options} --by {by} --format json")) != []
    assert "the banks of Italy fail" in command(f"--name italy_banking_crisis --by {by}")


def test_fail_gives_the_trigger_and_takes_any_spelling(command, sample_db):
    rows = table(command("--fail 'united states' --by lender --format csv"))
    impacts = query(sample_db, "from marts.failure_impacts where trigger_code = 'US'")
    assert by_country(rows, "loss_usd_mn") == by_country(impacts, "loss_usd_mn")
    several = command("--fail Holland --fail ita,JPN")
    assert "The banks of Italy, Japan and the Netherlands are assumed to fail" in several
    assert "could not react" not in several


def test_the_overviews_equal_the_marts(command, sample_db):
    rows = table(command("--triggers --format csv"))
    built = query(sample_db, "from marts.systemic_importance order by contagion_index desc")
    assert list(by_country(rows, "contagion_index").items()) == list(
        by_country(built, "contagion_index").items()
    )
    points = table(command("--breaking-points --format csv"))
    assert len(points) == len(query(sample_db, "from marts.breaking_points"))
    for overview in ("--triggers", "--breaking-points"):
        assert "Japan could not react" in command(overview)
    assert "Italy: foreign lenders lose 30%" in command("--list")


def test_a_shock_that_cuts_nothing_says_so_in_place_of_a_table(command):
    text = command("--shock MT=0.001")
    rows = table(command("--shock MT=0.001 --by lender --format csv"))
    used = by_country(rows, "buffer_used")
    nearest = the(country_names()[max(used, key=used.get)])
    assert f"cuts credit. Nearest to cutting are the banks of {nearest}, " in text
    assert "Credit cut" not in text
    assert "Nearest" not in command("--shock MT=0")
    assert len(table(command("--shock MT=0.001 --format csv"))) > 30


def test_the_downstream_exposure_is_that_of_the_contagion_marts(command, sample_db):
    options = "--shock IT=0.5 --exposure downstream --period 2023-Q4"
    losses = by_country(table(command(f"{options} --by lender --format csv")), "direct_loss_usd_mn")
    pairs = query(
        sample_db,
        "select country_code, exposure_usd_mn / 2 as loss from marts.downstream_exposure_bilateral "
        "where period = '2023-Q4' and borrower_code = 'IT'",
    )
    assert {c: x for c, x in losses.items() if x} == pytest.approx(by_country(pairs, "loss"))
    assert "Losses fall on the downstream exposure" in command(f"{options} --all-warnings")
