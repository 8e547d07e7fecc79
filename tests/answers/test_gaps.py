"""What `scores` and `explain` say is not known, and the stand-ins against a plain search."""

import json
import random
import re
from collections import Counter, defaultdict

import pytest

from benchmarks import filling
from findep.answers import ranking
from findep.answers.phrases import amount, listed, percent
from findep.answers.summaries import in_parts
from findep.commands.explain import explain
from findep.outputs.score_tables import print_answer
from findep.outputs.terminal import Format, Printer
from findep.warehouse import opening
from loaders.errors import UserError
from tests.support import layouts
from tests.support.layouts import plain
from tests.support.running import Scratch, query

MARTS = """countries coverage_audit channel_concentration dependency_scores score_bounds
    score_changes creditor_contributions missing_pairs score_sensitivity load_audit source_status
    debt_coverage broad_scores broad_creditors public_debt_creditors channel_gaps debt_holders
    creditor_growth withdrawal_exposure"""


def cells(year, **debtors):
    return [
        (creditor, debtor, year, str(value))
        for debtor, creditors in debtors.items()
        for creditor, value in creditors.items()
    ]


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    """In 2024 AT has whole bounds, LV partial ones and BE none. CY lacks a channel; MT is thin."""
    bank = cells(
        2023,
        AT={"DE": 500, "FR": 300, "SE": 200},
        LV={"DE": 110, "FR": 90, "SE": 800},
        CY={"DE": 400, "FR": 350, "US": 250},
    ) + cells(
        2024,
        AT={"DE": 600, "FR": 250, "SE": 150, "5A": 1010},
        LV={"DE": 120, "FR": 80, "SE": "", "5A": 1100},
        BE={"DE": 710, "FR": 190, "US": 100},
        CY={"DE": 700, "FR": 200, "US": 100},
        MT={"DE": 40},
    )
    debt = cells(2024, AUT={"USA": 330, "TX093": 20}, LVA={"USA": 70}, BEL={"JPN": 440})
    folder, scratch = tmp_path_factory.mktemp("small"), Scratch()
    (folder / "a.csv").write_bytes(plain(layouts.bis_api(bank)))
    (folder / "b.csv").write_bytes(plain(layouts.imf_wide(debt)))
    scratch.load(folder)
    scratch.con.execute("create schema marts")
    scratch.model("score_sensitivity")
    for name in MARTS.split():
        scratch.model(name)
        scratch.con.execute(f"create table marts.{name} as from {name}")
    scratch.con.execute(
        'create table marts.build_settings (name text, value text, "default" text, is_default bool)'
    )
    return scratch.con


def test_the_table_sets_weak_scores_apart_and_marks_partial_bounds(small, capsys):
    print_answer(Printer(), ranking.scores(small, 2024), all_warnings=True)
    solid, rest = capsys.readouterr().out.split("in a year that has two: bank claims")
    single, thin = rest.split("Ranks count")[0].split("Thin scores")

    def lines(text):
        return {w[1]: w for w in map(str.split, text.splitlines()) if w and w[0].isdigit()}

    assert [set(lines(text)) for text in (solid, single, thin)] == [
        {"AT", "BE", "LV"},
        {"CY"},
        {"MT"},
    ]
    bounds = {code: words[4] for code, words in lines(solid).items()}
    assert (bounds["AT"][0], bounds["LV"][0], bounds["BE"]) == ("0", "*", "–")
    assert "* Partial" in rest and "Latvia (Sweden left with 80% of a channel)" in rest


def test_json_keeps_every_row_and_rank_with_its_flags(small, capsys):
    print_answer(Printer(Format.json), ranking.scores(small, 2024))
    rows = json.loads(capsys.readouterr().out)
    assert [row["rank"] for row in rows] == [1, 2, 3, 4, 5]
    flags = ("is_thin", "lacks_a_channel", "is_partial")
    assert [{r["country_code"] for r in rows if r[flag]} for flag in flags] == [
        {"MT"},
        {"CY", "MT"},
        {"LV"},
    ]


def test_the_summary_names_who_is_missing_and_claims_no_bounds_without_coverage(small):
    said = {key: " ".join(told.whole()) for key, told in in_parts(small).items()}
    assert len(said) == 8
    for words in [
        "are Germany (about 44% of the named claims), France (30%) and the United States (26%)",
        "For Sweden, USD 800 million in 2023 has no figure to match in 2024",
        "these bounds are partial",
        "named for 18% of the bank claims on Latvia; USD 900 million is unnamed",
        "Sweden (USD 800 million of bank claims in 2023)",
        "the channels differ; Sweden left with 80% of a channel",
    ]:
        assert words in said["LV", 2024]
    assert "no bounds" in said["LV", 2023] and "lies from" not in said["LV", 2023]
    assert "partial" not in said["AT", 2024] and "Missing" not in said["AT", 2024]
    assert "thin" in said["MT", 2024] and "of Malta in 2024 is Germany (about" in said["MT", 2024]
    assert "0.345 in 2023" in said["CY", 2024] and "rose" in said["CY", 2024]
    assert in_parts(small, 2024, "LV") == {("LV", 2024): in_parts(small)["LV", 2024]}


def test_a_sentence_names_the_channels_that_it_counts(small):
    lead = {key: told.holders[0] for key, told in in_parts(small, 2024).items()}
    assert lead["CY", 2024].startswith("Counting bank claims only, the largest named creditor")
    assert lead["AT", 2024].startswith("Counting only bank claims and debt securities, the")


def test_a_world_ranking_ranks_each_table_by_itself(small, capsys):
    print_answer(Printer(), ranking.scores(small, 2024, all_countries=True))
    ranks = re.findall(r"^ +(\S)  ([A-Z]{2}) ", capsys.readouterr().out, re.MULTILINE)
    assert [rank for rank, _ in ranks] == ["1", "2", "3", "1", "–"]
    assert [code for _, code in ranks[3:]] == ["CY", "MT"]


def test_a_caveat_weighs_the_amount_that_it_puts_in_doubt(small):
    (latvia,) = (row for row in ranking.ranking(small, 2024, False) if row["country_code"] == "LV")
    (low,) = (caveat for caveat in ranking.cautions([latvia]) if "Low coverage" in caveat)
    assert low.weight == pytest.approx(900 / (900 + 270))
    channels, creditors = (c for c in ranking.cautions([latvia]) if "Not comparable" in c)
    assert (channels.weight, creditors.weight) == (0, pytest.approx(800 / (110 + 90 + 800)))
    *_, missing = in_parts(small, 2024, "LV")["LV", 2024].cautions
    assert "Sweden" in missing and missing.weight == pytest.approx(800 / (800 + 270))


def test_phrases_never_round_to_none_or_all():
    shares = [0, 0.004, 0.32, 0.996, 1]
    assert list(map(percent, shares)) == ["0%", "under 1%", "32%", "over 99%", "100%"]
    assert list(map(amount, [0, 0.002, 9.5, 3993.044])) == ["0", "0.002", "9.5", "3,993"]
    assert [listed(list("ABCD")[:n], 2) for n in (1, 2, 4)] == ["A", "A and B", "A, B and 2 more"]


@pytest.mark.parametrize("seed", range(2))
def test_stand_ins_are_those_of_a_plain_search(seed, scratch, save):
    rng, years = random.Random(seed), range(2010, 2020)
    values = {
        (creditor, debtor, year): rng.choice([None, None, 0, -5, rng.randint(1, 10**6)])
        for creditor in ("US", "JP", "SE")
        for debtor in ("AT", "LV", "MT")
        for year in years
        if rng.random() < 0.6
    }
    written = [(*key, "" if value is None else str(value)) for key, value in values.items()]
    scratch.load(save(layouts.bis_api(written)))
    known = {key: value for key, value in values.items() if value is not None}
    want = {}
    for creditor, year in {(creditor, year) for creditor, _, year in known}:
        for debtor in ("AT", "LV", "MT"):
            others = [y for y in years if known.get((creditor, debtor, y), 0) > 0]
            if others and (creditor, debtor, year) not in known:
                _, nearest = min((abs(other - year), other) for other in others)
                want[creditor, debtor, year] = str(nearest), known[creditor, debtor, nearest]
    assert len(want) > 10
    assert want == {
        (r["creditor_code"], r["country_code"], r["year"]): (
            r["nearest_period"],
            r["nearest_usd_mn"],
        )
        for r in scratch.model("missing_pairs")
    }


def test_explain_latvia_names_sweden_and_the_unnamed_amount(real_db, capsys):
    explain("Latvia", db=real_db)
    short = capsys.readouterr().out
    assert "missing for Sweden, which held USD 3.99 billion in 2023" in short.splitlines()[0]
    explain("Latvia", db=real_db, everything=True)
    rest = capsys.readouterr().out
    assert "Sweden (USD 3.99 billion of bank claims in 2023)" in rest
    assert "USD 4.4 billion is unnamed" in rest
    assert "What reaches it through trade and banks" in rest
    assert rest.count("Crisis probabilities are from") == 1
    explain("Latvia", year=2023, db=real_db, everything=True)
    assert "so the score has no bounds" in capsys.readouterr().out


def test_a_year_with_exposures_and_no_score_gets_an_answer(real_db, capsys):
    explain("Greece", year=2013, db=real_db, everything=True)
    text = capsys.readouterr().out
    assert text.startswith("Greece has no dependency score for 2013") and "2013-Q1" in text
    with pytest.raises(UserError, match="no score for 1990"):
        explain("Greece", year=1990, db=real_db)


def test_a_country_that_never_has_a_score_gets_an_answer(real_db, capsys):
    [row] = query(
        real_db,
        "select min(country_code) as code from marts.upstream_exposure "
        "anti join marts.dependency_scores using (country_code)",
    )
    explain(row["code"], db=real_db, format=Format.json)
    story = json.loads(capsys.readouterr().out)
    assert story["score"] is None and story["creditors"] == []
    assert "upstream" in [channel["channel"] for channel in story["contagion"]["channels"]]


def test_canadas_return_makes_barbados_incomparable(real_db):
    with opening.reading(real_db) as con:
        [row] = [r for r in ranking.ranking(con, 2024, True) if r["country_code"] == "BB"]
    assert (round(row["score"], 3), row["is_comparable"]) == (0.794, False)
    assert "Barbados (Canada entered with 89% of a channel)" in " ".join(ranking.cautions([row]))


def test_the_variants_of_2024_follow_from_the_positions(history_db):
    def channels(sql):
        found = defaultdict(lambda: defaultdict(dict))
        for country, channel, creditor, value in map(dict.values, query(history_db, sql)):
            found[country][channel][creditor] = value
        return found

    published = channels(
        "select country_code, channel, creditor_code, position_usd_mn from marts.creditor_shares "
        "where year = 2024"
    )
    missing = channels(
        "select country_code, dataset, creditor_code, nearest_usd_mn from marts.missing_pairs "
        "where period = '2024'"
    )
    consolidated = channels(
        "select borrower_code, 'banking', lender_code, amount_usd_mn "
        "from staging.stg_bis__consolidated_claims "
        "where period = '2024-Q3' and item = 'claims' and outcome = 'kept'"
    )
    unnamed = channels(
        "select country_code, channel, 'all', unattributed_usd_mn from marts.coverage_audit "
        "where year = 2024"
    )
    centres = {row["country_code"] for row in query(history_db, "from seeds.financial_centres")}

    def score(variant, code):
        parts, own = [], published[code]
        if variant == "pooled":
            own = {"all": sum(map(Counter, own.values()), Counter())}
        for channel, held in own.items():
            if variant == "filled" and (absent := missing[code][channel]):
                room = unnamed[code][channel]["all"]
                scale = 1 if room is None else min(1, room / sum(absent.values()))
                held = held | {creditor: value * scale for creditor, value in absent.items()}
            elif variant == "bank_nationality" and channel == "banking":
                held = consolidated[code][channel]
            elif variant == "without_financial_centres":
                held = {creditor: held[creditor] for creditor in set(held) - centres}
            total = sum(held.values())
            weight = 1 if variant == "equal_weights" else total
            parts.append((weight, sum((value / total) ** 2 for value in held.values())))
        return sum(weight * hhi for weight, hhi in parts) / sum(weight for weight, _ in parts)

    rows = query(history_db, "from marts.score_sensitivity where year = 2024 and rank is not null")
    assert len(rows) == 5 * 27
    for row in rows:
        assert row["score"] == pytest.approx(score(row["variant"], row["country_code"]), abs=1e-12)
        peers = [other["score"] for other in rows if other["variant"] == row["variant"]]
        assert row["rank"] == 1 + sum(other > row["score"] for other in peers)


def test_finland_names_few_of_its_borrowers(history_db):
    rows = query(history_db, "from marts.lender_coverage where period = '2019-Q3'")
    named = {row["country_code"]: row["coverage_ratio"] for row in rows}
    assert (round(named["FI"], 2), round(named["NL"], 2)) == (0.13, 0.81)


def test_a_stand_in_from_further_away_is_worse(history_db):
    with opening.reading(history_db) as con:
        filling.hide_and_fill(con, seed=1, in_runs=True)
        rows = [row for row in filling.errors(con) if row["dataset"] == "consolidated"]
    assert sum(row["hidden"] for row in rows) == pytest.approx(17_000, rel=0.1)
    errors = [row["median_error"] for row in rows if row["away"] != "no stand-in"]
    assert errors == sorted(errors) and 0 < errors[0] < 0.15 < 0.5 < errors[-1]
