"""The cautions that must go wherever a ranking is shown.

Each is weighed by the part of a score that it puts in doubt, over the countries shown.
"""

import math
from collections.abc import Iterator, Sequence

from findep.answers import whole_debt
from findep.answers.caveats import ASIDE, MISSING_PART, UNMEASURED, Caveat, scaled, share_of
from findep.answers.phrases import OWED, about, listed, movers, percent, the
from loaders.sql import NamedRow

LOW_COVERAGE = 0.8
"""A channel with less than this share named gets a warning."""

FEW_CREDITORS = 5

THIN = "fewer than three named creditors or under USD 100 million"


def cautions(rows: Sequence[NamedRow]) -> list[Caveat]:
    """For these rows of `ranking`."""
    rows = _solid_first(rows)
    return [*on_share_seen(rows), *on_footing(rows), *on_sources(rows)]


def broad_cautions(rows: Sequence[NamedRow]) -> list[Caveat]:
    """For these rows of `broad_ranking`."""
    rows = _solid_first(rows)
    return [
        *on_share_seen(rows, "broad_score"),
        *on_footing(rows),
        *on_public_loans(rows),
        *scaled(_on_breaks(rows), ASIDE),
    ]


def on_sources(rows: Sequence[NamedRow]) -> list[Caveat]:
    """What the two channels lack, in this year or against the last."""
    return [*_on_few(rows), *scaled(_on_breaks(rows), ASIDE), *_on_coverage(rows)]


def _solid_first(rows: Sequence[NamedRow]) -> list[NamedRow]:
    """Thin scores top the world's ranking, and would otherwise be every caution's examples."""
    return sorted(rows, key=lambda row: row["is_thin"])


def _over(doubts: Sequence[float], rows: Sequence[NamedRow]) -> float:
    """A root mean square, as one score in grave doubt matters more than a slight doubt of all."""
    return math.hypot(*doubts) / math.sqrt(len(rows))


def _which(chosen: Sequence[NamedRow], rows: Sequence[NamedRow]) -> str:
    if len(chosen) == len(rows) > 1:
        return "every country shown"
    return listed([the(row["name"]) for row in chosen])


def on_share_seen(rows: Sequence[NamedRow], score: str = "score") -> Iterator[Caveat]:
    field, noun = f"share_in_{score}", score.replace("_", " ")
    known = [row for row in rows if row[field] is not None]

    def shares(chosen: list[NamedRow]) -> str:
        return listed([f"{the(row['name'])} ({about(row[field])})" for row in chosen])

    if narrow := [row for row in known if row["is_narrow"]]:
        yield Caveat(
            f"The {noun} is narrow for {shares(narrow)}: it sees under a third of the external "
            "debt, and says nothing of who holds the rest.",
            _over([1 - row[field] for row in narrow], rows),
        )
    if above := [row for row in known if row[field] > 1]:
        nets = [row[f"net_{field}"] for row in above]
        causes = [whole_debt.TWICE] * any(r["banking_hhi"] and r["portfolio_hhi"] for r in above)
        causes += [whole_debt.REGISTERED] * any(net is None or net > 1 for net in nets)
        yield Caveat(
            f"The {noun} sees more than the whole external debt of {shares(above)}, as "
            f"{', and '.join(causes)}.",
            _over([1 - 1 / row[field] for row in above], rows),
        )
    if unknown := [row for row in rows if row[field] is None]:
        yield Caveat(
            f"How much of the debt the {noun} sees is unknown for {_which(unknown, rows)}, as no "
            f"total of external debt is loaded: {whole_debt.LOAD_A_TOTAL}.",
            _over([MISSING_PART] * len(unknown), rows),
        )


def on_footing(rows: Sequence[NamedRow]) -> Iterator[Caveat]:
    missing, year = rows[0]["channel_missing_in_year"], rows[0]["year"]
    if missing == "both":
        yield Caveat(f"No bank claims or debt securities are loaded for {year}.", MISSING_PART)
    elif missing:
        yield Caveat(
            f"The {missing} channel is missing for all of {year}, so these scores are not "
            "comparable with years that have it.",
            MISSING_PART,
        )
    if lacking := [row for row in rows if row["lacks_a_channel"]]:
        yield Caveat(
            f"A channel is missing for {_which(lacking, rows)}, which bars comparison with "
            "scores that have it.",
            _over([MISSING_PART] * len(lacking), rows),
        )
    if thin := [row for row in rows if row["is_thin"]]:
        yield Caveat(
            f"The score is thin for {_which(thin, rows)}: it rests on {THIN}.",
            _over([1] * len(thin), rows),
        )


def on_public_loans(rows: Sequence[NamedRow]) -> Iterator[Caveat]:
    if all(row["no_public_loans_reason"] == "not loaded" for row in rows):
        yield Caveat(
            f"No loans to governments are loaded for {rows[0]['year']}, so the broad score equals "
            "the score. Load the World Bank's International Debt Statistics, or run "
            "`findep fetch world-bank`.",
            1,
        )
    elif uncovered := [row for row in rows if row["no_public_loans_reason"] == "not covered"]:
        yield Caveat(
            "The World Bank reports loans to the governments of about 120 poorer countries only, "
            f"so the broad score equals the score for {_which(uncovered, rows)}.",
            _over([MISSING_PART] * len(uncovered), rows),
        )
    for reason, why in whole_debt.FLAWED_DOWNLOAD.items():
        if these := [row for row in rows if row["no_public_loans_reason"] == reason]:
            yield Caveat(
                f"Loans to the government are left out for {_which(these, rows)}, as {why}.",
                _over([MISSING_PART] * len(these), rows),
            )
    yield from whole_debt.on_missing_series(rows[0])


def _on_few(rows: Sequence[NamedRow]) -> Iterator[Caveat]:
    if few := [row for row in rows if row["most_creditors"] < FEW_CREDITORS]:
        yield Caveat(
            f"Fewer than {FEW_CREDITORS} creditors are named for {_which(few, rows)}. That alone "
            "makes a score high: check that every reporting country is loaded.",
            _over([1] * len(few), rows),
        )


def _on_breaks(rows: Sequence[NamedRow]) -> Iterator[Caveat]:
    opening = f"Not comparable with {rows[0]['year'] - 1}"
    broken = [row for row in rows if row["is_comparable"] is False]
    if changed := [row for row in broken if "basis" in row["break_causes"]]:
        yield Caveat(
            f"{opening}: the channels differ for {_which(changed, rows)}.",
            _over([ASIDE] * len(changed), rows),
        )
    moved = sorted((row for row in broken if movers(row)), key=_turnover, reverse=True)
    if moved:
        names = [f"{row['name']} ({'; '.join(movers(row, limit=2))})" for row in moved]
        yield Caveat(
            f"{opening}, as the creditors in the data differ: {listed(names, 3)}.",
            _over(list(map(_turnover, moved)), rows),
        )


def _turnover(row: NamedRow) -> float:
    return float(max(row["entered_share"], row["left_share"]))


def _on_coverage(rows: Sequence[NamedRow]) -> Iterator[Caveat]:
    for channel, owed in OWED.items():
        field = f"{channel}_coverage"
        known = sorted((row for row in rows if row[field] is not None), key=lambda row: row[field])
        if low := [row for row in known if row[field] < LOW_COVERAGE]:
            names = listed([f"{the(row['name'])} ({percent(row[field])})" for row in low])
            yield Caveat(
                f"Low coverage: only part of {owed} {names} has a named creditor.",
                _over([_unnamed_share(row, channel) for row in low], rows),
            )
        unknown = [row for row in rows if row[field] is None and row[f"{channel}_hhi"]]
        for is_partial, so in [
            (False, "the score has no bounds"),
            (True, "the score's bounds are partial and may be too close together"),
        ]:
            if these := [row for row in unknown if row["is_partial"] == is_partial]:
                yield Caveat(
                    f"The data do not say how much of {owed} {_which(these, rows)} lacks a named "
                    f"holder, so {so}.",
                    _over([UNMEASURED * _channel_share(row, channel) for row in these], rows),
                )


def _channel_share(row: NamedRow, channel: str) -> float:
    return share_of([row[f"{channel}_usd_mn"]], [row[f"{each}_usd_mn"] for each in OWED])


def _unnamed_share(row: NamedRow, channel: str) -> float:
    """The channel's unnamed amount, as a share of what the score would see with it."""
    if not (named := row[f"{channel}_coverage"]):
        return MISSING_PART
    unnamed: float = _channel_share(row, channel) * (1 / named - 1)
    return unnamed / (1 + unnamed)
