"""The scores, their bounds and their changes, against outside answers."""

import json
import random

import pytest

from tests.support import layouts
from tests.support.running import Scratch, findep, printed_rows, query
from tests.support.shared import expected


def test_the_real_files_give_the_expected_ranking(real_db):
    want, published = expected("dependency_2024"), expected("isi_published_2024")
    rows = query(
        real_db,
        "from marts.isi_v01_scores join marts.score_bounds using (year, country_code, score)",
    )
    assert sorted(row["country_code"] for row in rows) == sorted(want)
    assert [r["rank"] for r in sorted(rows, key=lambda r: -r["score"])] == list(range(1, 28))
    for row in rows:
        for column, value in want[row["country_code"]].items():
            tolerance = {"rel": 1e-9} if column.endswith("usd_mn") else {"abs": 1e-9}
            assert row[column] == pytest.approx(value, **tolerance)
        isi = published[row["country_code"]]
        assert row["banking_hhi"] == pytest.approx(isi["channel_a_hhi"], abs=1e-9)
        assert row["banking_usd_mn"] == pytest.approx(isi["channel_a_usd_mn"], rel=1e-9)
        assert row["portfolio_usd_mn"] != pytest.approx(isi["channel_b_usd_mn"], rel=0.01)


def score(channels):
    total = sum(sum(amounts) for amounts in channels)
    return (
        sum(sum(a * a for a in amounts) / sum(amounts) for amounts in channels if amounts) / total
    )


@pytest.mark.parametrize("seed", range(3))
def test_no_assignment_of_the_unnamed_amount_leaves_the_bounds(seed, save):
    rng = random.Random(seed)
    truth, bank, debt = {}, [], []
    for debtor in ["AT", "BE", "CY", "DE", "EE", "FI", "FR", "IT", "LV", "MT"]:
        named = [[rng.randint(1, 999) for _ in range(rng.randint(low, 4))] for low in (1, 0)]
        unnamed = [rng.choice([0, rng.randint(1, 2000)]) for _ in named]
        truth[debtor] = named, unnamed
        for cells, amounts in zip((bank, debt), named, strict=True):
            creditors = zip(["US", "JP", "GB", "CH"], amounts, strict=False)
            cells += [(creditor, debtor, 2024, str(amount)) for creditor, amount in creditors]
        bank.append(("5A", debtor, 2024, str(sum(named[0]) + unnamed[0])))
        debt.append(("TX093", debtor, 2024, str(unnamed[1])))
    scratch = Scratch()
    scratch.load(save(layouts.bis_api(bank)), save(layouts.imf_wide(debt)))
    bounds = {row["country_code"]: row for row in scratch.model("score_bounds")}

    def assigned(amounts, unnamed):
        amounts = amounts + [0] * rng.choice([1, 3, 50])
        weights = [rng.random() ** rng.choice([1, 20]) for _ in amounts]
        shared_out = [a + unnamed * w / sum(weights) for a, w in zip(amounts, weights, strict=True)]
        return [amount for amount in shared_out if amount]

    for _ in range(200):
        scores = {c: score([*map(assigned, *parts)]) for c, parts in truth.items()}
        for country, value in scores.items():
            row = bounds[country]
            assert row["score_low"] - 1e-12 <= value <= row["score_high"] + 1e-12
            rank = 1 + sum(other > value + 1e-12 for other in scores.values())
            assert row["rank_best"] <= rank <= row["rank_worst"]


def test_the_portfolio_channel_coming_and_going_is_channel_mix(real_db):
    rows = query(
        real_db,
        """
        select changes.*, now.banking_hhi - before.banking_hhi as banking_change
        from marts.score_changes as changes
        join marts.dependency_scores as now using (year, country_code)
        join marts.dependency_scores as before
            on before.year = now.year - 1 and before.country_code = now.country_code
        where now.country_code in (select country_code from marts.isi_v01_scores)
        """,
    )
    assert len(rows) == 27 * 10
    for row in rows:
        within = row["shift_effect"] + row["creditor_set_effect"]
        assert within == pytest.approx(row["banking_change"], abs=1e-12)
        assert within + row["channel_mix_effect"] == pytest.approx(row["score_change"], abs=1e-12)
        has_lasted = max(row["entered_share"], row["left_share"]) <= 0.05
        assert row["is_comparable"] == (row["year"] < 2024 and has_lasted)
        assert (abs(row["channel_mix_effect"]) > 1e-6) == (row["year"] >= 2024)


def test_scores_warns_of_low_coverage_and_of_a_missing_channel(real_db):
    assert "Latvia (32%)" in findep("scores", "--db", real_db).stdout
    later = findep("scores", "--db", real_db, "--year", 2025, "--format", "json")
    assert "portfolio channel is missing for all of 2025" in later.stderr
    assert {row["channel_missing_in_year"] for row in json.loads(later.stdout)} == {"portfolio"}
    assert len(printed_rows("scores", "--db", real_db, "--all-countries")) > 200
    assert "2015" in findep("scores", "--db", real_db, "--year", 1990, ok=False).stderr


def test_explain_gives_parts_that_sum_to_the_score(real_db):
    story = json.loads(findep("explain", "latvia", "--db", real_db, "--format", "json").stdout)
    parts = sum(row["score_part"] for row in story["creditors"])
    assert parts == pytest.approx(expected("dependency_2024")["LV"]["score"], abs=1e-9)
    assert "0.074 to 0.339" in findep("explain", "LVA", "--all", "--db", real_db).stdout
    assert "rank" in findep("explain", "US", "--db", real_db).stdout
    assert "not a country" in findep("explain", "'; drop", "--db", real_db, ok=False).stderr


def test_pooled_concentration_has_the_methods_figures(real_db):
    rows = query(
        real_db,
        """select country_code, pooled_hhi, effective_creditors, variants.score, rank
        from marts.dependency_scores join marts.score_sensitivity as variants
        using (year, country_code)
        where year = 2024 and variant = 'pooled' and country_code in ('EE', 'EL') order by 1""",
    )
    estonia, greece = rows
    assert (round(greece["pooled_hhi"], 6), greece["rank"]) == (0.151297, 6)
    assert greece["score"] == greece["pooled_hhi"]
    assert [round(row["effective_creditors"], 1) for row in (estonia, greece)] == [9.2, 6.6]
