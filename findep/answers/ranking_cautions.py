"""The cautions that must go wherever a ranking is shown.

Each is weighed by the part of a score that it puts in doubt, over the countries shown.
"""

import math
from collections.abc import Iterable, Iterator, Sequence

from findep.answers import whole_debt
from findep.answers.caveats import Caveat
from findep.answers.phrases import OWED, about_seen, listed, movers, percent, the
from loaders.sql import NamedRow

THIN = "fewer than three named creditors or under USD 100 million"


def cautions(rows: Sequence[NamedRow]) -> list[Caveat]:
    """For these rows of `ranking`."""
    rows = _solid_first(rows)
    return [*on_share_seen(rows), *on_footing(rows), *on_sources(rows)]


def broad_cautions(rows: Sequence[NamedRow]) -> list[Caveat]:
    """For these rows of `broad_ranking`."""
    rows, score = _solid_first(rows), "broad_score"
    on_this_year = [*on_share_seen(rows, score), *on_footing(rows, score), *_on_public_loans(rows)]
    return [*on_this_year, *_on_breaks(rows)]


def on_sources(rows: Sequence[NamedRow]) -> list[Caveat]:
    """What the two channels lack, in this year or against the last."""
    return [*_on_few(rows), *_on_breaks(rows), *_on_coverage(rows)]


def _solid_first(rows: Sequence[NamedRow]) -> list[NamedRow]:
    """Thin scores and territories top the world's ranking, and would be every example."""
    return sorted(rows, key=lambda row: (row["is_thin"], row.get("peer_group") == "territories"))


def _over(doubts: Iterable[float], rows: Sequence[NamedRow]) -> float:
    """A root mean square, as one score in grave doubt matters more than a slight doubt of all."""
    return math.hypot(*doubts) / math.sqrt(len(rows))


def _unseen(chosen: Sequence[NamedRow], rows: Sequence[NamedRow], score: str) -> float:
    """The weight of a part that is left out: at most the debt that the score does not see."""
    return _over((max(1 - (row[f"share_in_{score}"] or 0), 0) for row in chosen), rows)


def _which(chosen: Sequence[NamedRow], rows: Sequence[NamedRow]) -> str:
    if len(chosen) == len(rows) > 1:
        return "every country shown"
    return listed([the(row["name"]) for row in chosen])


def on_share_seen(rows: Sequence[NamedRow], score: str = "score") -> Iterator[Caveat]:
    field, noun = f"share_in_{score}", score.replace("_", " ")

    def shares(chosen: list[NamedRow]) -> str:
        return listed([f"{the(row['name'])} ({about_seen(row, score)})" for row in chosen])

    if narrow := [row for row in rows if row["is_narrow"]]:
        yield Caveat(
            f"The {noun} is narrow for {shares(narrow)}: it sees under a third of the external "
            "debt, and says nothing of who holds the rest.",
            _unseen(narrow, rows, score),
        )
    if above := [row for row in rows if row[f"{score}_exceeds_debt"]]:
        why = whole_debt.why_exceeded(
            any(row["banking_hhi"] and row["portfolio_hhi"] for row in above),
            any(row["net_named_exceeds_debt"] for row in above),
        )
        yield Caveat(
            f"The {noun} sees more than the whole external debt of {shares(above)}, as {why}.",
            _over((1 - 1 / row[field] for row in above), rows),
        )
    if unknown := [row for row in rows if row[field] is None]:
        yield Caveat(
            f"How much of the debt the {noun} sees is unknown for {_which(unknown, rows)}, as no "
            "total of external debt is loaded.",
            _unseen(unknown, rows, score),
            whole_debt.LOAD_A_TOTAL,
        )


def on_footing(rows: Sequence[NamedRow], score: str = "score") -> Iterator[Caveat]:
    missing, year = rows[0]["channel_missing_in_year"], rows[0]["year"]
    if missing:
        text = (
            f"No bank claims or debt securities are loaded for {year}."
            if missing == "both"
            else f"The {missing} channel is missing for all of {year}, so these scores are not "
            "comparable with years that have it."
        )
        yield Caveat(text, _unseen(rows, rows, score))
    if lacking := [row for row in rows if row["lacks_a_channel"]]:
        yield Caveat(
            f"A channel is missing for {_which(lacking, rows)}, which bars comparison with "
            "scores that have it.",
            _unseen(lacking, rows, score),
        )
    if thin := [row for row in rows if row["is_thin"]]:
        text = f"The score is thin for {_which(thin, rows)}: it rests on {THIN}."
        yield Caveat(text, _over((1 for _ in thin), rows))


def _on_public_loans(rows: Sequence[NamedRow]) -> Iterator[Caveat]:
    if all(row["no_public_loans_reason"] == "not loaded" for row in rows):
        yield Caveat(
            f"No loans to governments are loaded for {rows[0]['year']}, so the broad score equals "
            "the score.",
            1,
            "Load the International Debt Statistics, or run `findep fetch world-bank`.",
        )
    uncovered = "the World Bank reports them for about 120 poorer countries only"
    for reason, why in {"not covered": uncovered, **whole_debt.FLAWED_DOWNLOAD}.items():
        if these := [row for row in rows if row["no_public_loans_reason"] == reason]:
            text = f"Loans to the government are left out for {_which(these, rows)}, as {why}."
            yield Caveat(text, _unseen(these, rows, "broad_score"))
    yield from whole_debt.on_missing_series(rows[0], _unseen(rows, rows, "broad_score"))


def _on_few(rows: Sequence[NamedRow]) -> Iterator[Caveat]:
    if few := [row for row in rows if row["has_few_creditors"]]:
        yield Caveat(
            f"Few creditors are named for {_which(few, rows)}. That alone makes a score high.",
            _over((1 for _ in few), rows),
            "Check that every reporting country is loaded.",
        )


def _on_breaks(rows: Sequence[NamedRow]) -> Iterator[Caveat]:
    """A ranking shows no earlier year, so only what has left the data puts any of it in doubt."""
    opening = f"Not comparable with {rows[0]['year'] - 1}"
    broken = [row for row in rows if row["is_comparable"] is False]
    if changed := [row for row in broken if "basis" in row["break_causes"]]:
        # A channel that has left has a caveat of its own, in `on_footing`.
        yield Caveat(f"{opening}: the channels differ for {_which(changed, rows)}.", 0)
    if moved := sorted((row for row in broken if movers(row)), key=_turnover, reverse=True):
        names = [f"{the(row['name'])} ({'; '.join(movers(row, limit=2))})" for row in moved]
        text = f"{opening}, as the creditors in the data differ: {listed(names, 3)}."
        yield Caveat(text, _over((row["left_share"] for row in moved), rows))


def _turnover(row: NamedRow) -> float:
    return float(max(row["entered_share"], row["left_share"]))


def _on_coverage(rows: Sequence[NamedRow]) -> Iterator[Caveat]:
    for channel, owed in OWED.items():
        field = f"{channel}_coverage"
        if low := sorted((r for r in rows if r[f"has_low_{field}"]), key=lambda row: row[field]):
            names = listed([f"{the(row['name'])} ({percent(row[field])})" for row in low])
            text = f"Low coverage: only part of {owed} {names} has a named creditor."
            yield Caveat(text, _hidden(low, rows, f"{channel}_unnamed_usd_mn"))
        unknown = [row for row in rows if row[field] is None and row[f"{channel}_hhi"]]
        for is_partial, so in [
            (False, "the score has no bounds"),
            (True, "the score's bounds are partial and may be too close together"),
        ]:
            if these := [row for row in unknown if row["is_partial"] == is_partial]:
                yield Caveat(
                    f"The data do not say how much of {owed} {_which(these, rows)} lacks a named "
                    f"holder, so {so}.",
                    _hidden(these, rows, f"{channel}_stand_in_usd_mn"),
                )


def _hidden(chosen: Sequence[NamedRow], rows: Sequence[NamedRow], field: str) -> float:
    """The weight of an amount, as a share of what the score would see with it."""
    return _over((row[field] / (row[field] + row["in_score_usd_mn"]) for row in chosen), rows)
