"""In every briefing of the real data, the sentences' names and figures are those of the tables."""

import re
from collections import Counter, defaultdict

import pytest

from findep.answers.phrases import country_names
from findep.answers.report_tables import debt, dependency
from findep.warehouse import opening
from loaders.sql import named_rows

USD = r"(nothing|USD [\d,.]*\d(?: (?:m|b|tr)illion)?)"
SHARE = r"(?:about )?(under 1%|over 99%|just under a third|just over 100%|[\d,]+%)"
MILLIONS = {"": 1e-6, "million": 1, "billion": 1e3, "trillion": 1e6}
MEASURES = [
    ("score", "marts.dependency_scores", "basis"),
    ("broad_score", "marts.broad_scores", "peer_group"),
]
IN_WORDS = {
    "under 1%": (0, 0.005),
    "over 99%": (0.995, 1),
    "just under a third": (0.325, 1 / 3),
    "just over 100%": (1, 1.005),
}


def is_amount(text, usd_mn):
    if text == "nothing":
        return usd_mn == 0
    number, _, unit = text.removeprefix("USD ").partition(" ")
    said = float(number.replace(",", "")) * MILLIONS[unit]
    return abs(said - usd_mn) <= usd_mn * (0.0051 if usd_mn >= 10 else 0.051)


def is_share(text, share):
    if text in IN_WORDS:
        return IN_WORDS[text][0] - 1e-9 <= share <= IN_WORDS[text][1] + 1e-9
    return abs(float(text[:-1].replace(",", "")) - 100 * share) <= 0.5 + 1e-9


def named(code):
    return f"(?:the )?{re.escape(country_names()[code])}"


@pytest.fixture(scope="module")
def briefings(history_db):
    """For each country and year, its text and its rows of the report's tables and of two marts."""
    found = defaultdict(lambda: defaultdict(list))
    with opening.reading(history_db) as con:
        years = debt.years(con)
        tables = debt.tables(con, years) | dependency.tables(con, [])
        for mart in ("dependency_scores", "broad_scores"):
            tables[f"marts.{mart}"] = named_rows(con, f"from marts.{mart}")
    for name, rows in tables.items():
        for row in rows if rows and {"country_code", "year"} <= set(rows[0]) else []:
            found[row["country_code"], row["year"]][name].append(row)
    told = [
        (" ".join([*summary["paragraphs"], *summary["cautions"]]), rows)
        for rows in found.values()
        for summary in rows["summaries"]
    ]
    assert len(told) == len(tables["debt"]) > 5000
    return told


def test_the_lead_has_the_first_holders_and_the_rest(briefings):
    for text, rows in briefings:
        (total,), holders = rows["debt"], {r["holder"]: r["held_usd_mn"] for r in rows["holders"]}
        whole, debt_usd_mn = sum(holders.values()), total["external_debt_usd_mn"]
        largest = [code for code in holders if code in country_names()][:3]
        lead = re.search(r" in \d{4} (?:are|is) (.*?\))\.", text.partition("Its whole")[0])
        said = re.findall(rf"(.+?) \({SHARE}(.*?)\)(?:, | and |$)", lead[1]) if largest else []
        for code, (name, share, _) in zip(largest, said, strict=True):
            assert re.fullmatch(named(code), name) and is_share(share, holders[code] / whole), text
        if said:
            is_of_debt = whole == pytest.approx(debt_usd_mn, abs=1e-5)
            assert said[0][2] == (" of its external debt" if is_of_debt else " of the named claims")
            kinds = re.match("Counting (.*?), the (largest|only)", text)[1]
            assert ("debt securities" in kinds) == ("portfolio" in total["channels"]), text
        for holder, words in {
            "Multilateral lenders": f"Multilateral lenders hold {SHARE}",
            "No named holder": f"{SHARE} of the debt has no named holder",
        }.items():
            match = re.search(words, text, re.IGNORECASE)
            assert bool(match) == (holder in holders), text
            assert not match or is_share(match[1].lower(), holders[holder] / whole), text
        match = re.search(f"whole external debt was {USD}", text)
        assert is_amount(match[1], debt_usd_mn) if debt_usd_mn else "No total" in text


def test_the_creditors_that_moved_are_the_first_of_their_table(briefings):
    kinds = Counter()
    for text, rows in briefings:
        said = re.search(r"From (\d+) to (\d+) (.*?)\. That is like for like", text)
        assert bool(said) == bool(rows["growth"]), text
        if not said:
            continue
        assert (int(said[1]), int(said[2])) == tuple(
            rows["growth"][0][key] for key in ("base_year", "year")
        )
        moves = re.findall(rf"(?:claims|those) of (.+?) (rose|fell) from {USD} to {USD}", said[3])
        gaps = re.findall(rf"For ([^.]+?), {USD} in (\d+) has no figure", text)
        kinds.update(moves=len(moves), gaps=len(gaps))
        for row in rows["growth"][: len(moves) + len(gaps)]:
            before, now = row["before_usd_mn"], row["now_usd_mn"]
            if before is None or now is None:
                name, held, year = gaps.pop(0)
                assert is_amount(held, before or now), text
                assert int(year) == row["year" if now else "base_year"], text
            else:
                name, verb, first, last = moves.pop(0)
                assert is_amount(first, before) and is_amount(last, now), text
                assert verb == ("rose" if now > before else "fell"), text
            assert re.fullmatch(named(row["creditor_code"]), name), text
    assert kinds["moves"] > 5000 and kinds["gaps"] > 500


def test_the_measure_sees_most_and_is_ranked_among_its_like(briefings):
    peers = defaultdict(list)
    for _, rows in briefings:
        for field, mart, by in MEASURES:
            for row in rows[mart]:
                peers[row["year"], row[by], row["is_thin"]].append(row[field])
    ranked = 0
    for text, rows in briefings:
        (total,) = rows["debt"]
        field, mart, by = MEASURES[bool(total["public_loans_usd_mn"])]
        if not rows[mart]:
            assert "has no dependency score" in text
            continue
        (row,) = rows[mart]
        said = re.search(r"Its (\w+) score.*? is ([\d.]+), from 0[^.:]*(?:: rank (.*?))?\. ", text)
        assert (said[1] == "broad") == (field == "broad_score") == bool(rows["broad_scores"])
        assert said[2] == f"{row[field]:.3f}", text
        share = (total | row)[f"share_in_{field}"]
        seen = re.search(f"(narrow, as it )?sees {SHARE} of the debt", text)
        assert share is None or (is_share(seen[2], share) and bool(seen[1]) == (share < 1 / 3))
        assert not (seen and seen[1] and seen[2] == "33%"), text
        assert row["is_thin"] or re.search(f"as if ({1 / row['pooled_hhi']:.1f} equal|one) ", text)
        if said[3] and "today's EU" not in said[3]:
            like, ranked = peers[row["year"], row[by], False], ranked + 1
            rank = 1 + sum(other > row[field] for other in like)
            assert said[3].startswith(f"{rank} of {len(like)} "), text
            assert not row["is_thin"] and (share is None or 1 / 3 <= share <= 1), text
    assert ranked > 1000


def test_the_missing_creditors_are_the_first_of_their_table(briefings):
    told = 0
    for text, rows in briefings:
        said = re.search(r"Missing from the data of \d+: (.*?(?:\)|more))\.", text)
        if not (rows["missing"] and rows["scores"]):
            assert not said, text
            continue
        first = rows["missing"][0]
        (total,), stand_in = rows["debt"], first["nearest_usd_mn"]
        seen = total["in_score_usd_mn"]
        assert said or stand_in <= 0.05 * (seen + (total["public_loans_usd_mn"] or 0)), text
        assert not said or stand_in > 0.05 * seen, text
        if said:
            told += 1
            pairs = re.findall(rf"(.+?) \({USD} of .*? in (\d+)\)(?:, | and )?", said[1])
            for (name, held, year), row in zip(pairs, rows["missing"][:2], strict=True):
                assert re.fullmatch(named(row["creditor_code"]), name), text
                assert is_amount(held, row["nearest_usd_mn"]) and year == row["nearest_period"]
            more = re.search(r"(\d+) more", said[1])
            assert len(pairs) + int(more[1] if more else 0) == first["missing_count"], text
    assert told > 500


def test_no_sentence_has_a_raw_figure_or_lacks_an_article(briefings):
    raw = r"\d,\d{3} million|-0%|\b0\.\d{4}|None|(?<!the )(United [KS]|Netherlands(?! Ant))"
    for text, _ in briefings:
        # An unscored country's name opens its sentence.
        assert not re.search(raw, re.sub(r"[^.]* has no dependency score", "", text)), text
