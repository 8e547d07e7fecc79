"""On the real data, each name and figure in a scenario's sentences is that of its tables."""

import re

import pytest

from findep.answers.scenario_story import story
from findep.cli import app
from findep.warehouse import opening
from loaders.sql import literal, named_rows

UNITS = {"trillion": 1e6, "billion": 1e3, "million": 1, "": 1e-6}
LOSSES = ["direct", "home", "failed_bank", "fire_sale"]
CAUTIONS = "could not react|spared at home|not passed on|not published|on banks is not loaded"


def amounts(sentence):
    found = re.findall(r"USD ([\d,.]*\d) ?(\w*illion|)", sentence)
    return [float(number.replace(",", "")) * UNITS[unit] for number, unit in found]


def total(rows, column):
    return sum(row[column] or 0 for row in rows)


def largest(rows, column):
    return sorted((row for row in rows if row[column]), key=lambda row: -row[column])


def expected(sentence, lenders, borrowers):
    """The amounts that a sentence must give, and the rows that it must name, in order."""
    failed = [row for row in lenders if row["has_failed"]]
    standing = [row for row in lenders if row["has_failed"] is False]
    if "assumed to fail" in sentence:
        return [], [row for row in failed if row["failure_round"] == 0]
    if sentence.startswith("Lenders lose"):
        parts = (total(lenders, f"{part}_loss_usd_mn") for part in LOSSES)
        return [part for part in parts if part], []
    if found := re.match(r"Round (\d+)", sentence):
        (row,) = [row for row in failed if f"{row['name']} fail." in sentence]
        assert row["failure_round"] == int(found[1])
        return [row["loss_usd_mn"], row["tier1_usd_mn"]], [row]
    if found := re.match(r"None of the (\d+)", sentence):
        assert int(found[1]) == len(standing)
        assert not any(row["failure_round"] for row in lenders)
        return [], []
    if sentence.startswith("Lenders cut"):
        return [total(borrowers, "credit_cut_usd_mn")], []
    if sentence.startswith("Of that"):
        (reason,) = [r for r in ("failure", "capital", "funding") if r[:4] in sentence]
        rows = largest([r for r in lenders if r["cut_reason"] == reason], "credit_cut_usd_mn")
        return [total(rows, "credit_cut_usd_mn")], rows
    if "Nearest to cutting" in sentence:
        assert total(borrowers, "credit_cut_usd_mn") == 0
        row = largest(standing, "buffer_used")[0]
        return [row["loss_usd_mn"], row["loss_usd_mn"] / row["buffer_used"]], [row]
    if sentence.startswith("Restoring"):
        return [total(lenders, "capital_shortfall_usd_mn")], []
    assert "may hide" in sentence, "This kind of sentence is held against no table."
    kind, rows = ("cut", borrowers) if "of cuts" in sentence else ("loss", lenders)
    column = "unseen_cut_usd_mn" if kind == "cut" else "unseen_total_loss_usd_mn"
    large = largest([row for row in rows if row[f"has_large_unseen_{kind}"]], column)
    assert re.findall(r"\d{4}-Q\d", sentence) == [row["unseen_period"] for row in large[:3]]
    return [total(lenders, column), *(row[column] for row in large[:3])], large


def expected_caution(caution, lenders, borrowers, claims):
    """As `expected`, for what a scenario leaves out."""
    if "could not react" in caution:
        rows = largest([row for row in lenders if not row["can_react"]], "claims_usd_mn")
        share = total(rows, "claims_usd_mn") / total(lenders, "claims_usd_mn")
        assert f"They hold {share:.0%} of all claims" in caution
        assert caution.weight >= share - 1e-12
        expired = [r["name"] for r in rows if r["has_expired_capital"] and r["has_large_stake"]]
        assert re.findall(r"capital figures of (.*) have expired", caution) == expired
        return [], rows
    if "spared at home" in caution:
        shocked = {row["country_code"] for row in borrowers if row["loss_usd_mn"]}
        return [], [row for row in lenders if row["country_code"] in shocked]
    if "not passed on" in caution:
        rows = [row for row in lenders if row["has_failed"]]
        owed = [c for c in claims if c["borrower_code"] in {row["country_code"] for row in rows}]
        return [total(owed, "interbank_usd_mn")], rows
    if "not published" in caution:
        return [total(lenders, "unseen_claims_usd_mn")], []
    assert "on banks is not loaded" in caution, "This kind of caution is held against no table."
    assumed = [row for row in claims if row["is_interbank_assumed"]]
    share = total(assumed, "claims_usd_mn") / total(claims, "claims_usd_mn")
    on_banks = total(assumed, "interbank_usd_mn") / total(assumed, "claims_usd_mn")
    assert re.findall(r"\d+%", caution) == [f"{share:.0%}", f"{on_banks:.0%}"]
    return [], []


def assert_names(sentence, rows, every_name):
    named = re.findall(every_name, sentence)
    more = re.search(r" and (\d+) more", sentence)
    assert named == [row["name"] for row in rows[: len(named)]], sentence
    assert len(named) + (int(more[1]) if more else 0) == len(rows), sentence


def test_every_scenario_and_trigger_says_what_its_tables_show(history_db):
    with opening.reading(history_db) as con:
        names = [row["name"] for row in named_rows(con, "from marts.countries")]
        every_name = "|".join(map(re.escape, sorted(names, key=len, reverse=True)))
        runs = named_rows(con, "from intermediate.int_scenario_totals")
        assert len(runs) > 25
        kinds = set()
        for run in runs:
            this = f"where scenario = {literal(run['scenario'])}"
            named = f"join marts.countries using (country_code) {this} order by 3"
            lenders = named_rows(con, f"from intermediate.int_scenario_outcomes {named}")
            borrowers = named_rows(con, f"from intermediate.int_scenario_borrowers {named}")
            told = story(con, run["scenario"])
            for sentence in told.events:
                figures, rows = expected(sentence, lenders, borrowers)
                assert amounts(sentence) == pytest.approx(figures, rel=0.005), sentence
                assert_names(sentence, rows, every_name)

            claims = named_rows(con, f"from intermediate.int_scenario_claims {this}")
            for caution in told.cautions:
                figures, rows = expected_caution(caution, lenders, borrowers, claims)
                assert amounts(caution) == pytest.approx(figures, rel=0.005), caution
                assert_names(caution.partition(" The capital")[0], rows, every_name)
            own = [re.search(CAUTIONS, caution)[0] for caution in told.cautions]
            assert own.count("could not react") == own.count("not published") == 1
            kinds.update(own)
        assert kinds == set(CAUTIONS.split("|"))


@pytest.fixture
def screen(history_db, capsys):
    """What `findep scenario` shows, with one space between words."""

    def run(options):
        app(["scenario", *options.split(), "--db", str(history_db)], standalone_mode=False)
        return re.sub(" +", " ", capsys.readouterr().out)

    return run


def test_italys_failure_shows_what_it_hides_of_slovakia(screen):
    shown = screen("--fail IT")
    assert re.search(r"\nSK Slovakia 580 .* 29,570\n", shown)
    assert re.search(r"\nHU Hungary 354 .* 20,162\n", shown)
    assert "Slovakia (USD 29.6 billion, from claims of 2023-Q1)" in shown
    assert "Warning: Claims that are not published for 2024-Q3 are left out." in shown
    filled = screen("--fail IT --fill-missing-pairs")
    assert "\nSK Slovakia 30,150 " in filled
    assert "Unseen" not in filled


def test_italy_is_not_simply_said_to_hold_when_russia_defaults(screen):
    shown = screen("--shock RU=1 --by lender --all-warnings")
    assert re.search(r"\nIT Italy 0 14,309 .* holds, on published claims", shown)
    assert "the banks of Italy (USD 14.3 billion, from claims of 2023-Q1)" in shown
    assert "expired" not in shown


def test_a_suppressed_claim_on_a_system_that_fails_is_no_loss_of_nothing(screen):
    """Dutch claims on Australia were 79,972 in 2021-Q3, and a fifth is taken to be on banks."""
    assert re.search(r"\nNL Netherlands [\d,]+ 15,994 ", screen("--fail AU --by lender"))


def test_expired_capital_is_told_where_the_shock_reaches_that_lender(screen):
    assert "The capital figures of Taiwan have expired." in screen("--shock CN=0.3")
