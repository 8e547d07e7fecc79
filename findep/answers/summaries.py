"""A few plain sentences on a country's debt and score, for the terminal and the report alike."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from findep.answers import whole_debt
from findep.answers.caveats import Caveat
from findep.answers.phrases import NOTABLE_SHARE, OWED, about, amount, listed, movers, percent
from findep.answers.ranking_cautions import LOW_COVERAGE
from findep.answers.whole_debt import FLAWED_DOWNLOAD
from loaders.sql import NamedRow, literal, named_rows

VARIANTS = {
    "filled": "with missing creditors filled in",
    "bank_nationality": "with banks counted by nationality",
    "without_financial_centres": "without financial centres",
    "equal_weights": "with the channels weighted equally",
    "without_overlap": "with banks' bonds counted once",
}

EFFECTS = {
    "shift_effect": "shifts among the same creditors",
    "creditor_set_effect": "creditors entering or leaving the data",
    "channel_mix_effect": "the mix of channels",
}

_CHANNELS = {"banking_only": "bank claims", "portfolio_only": "debt securities"}

_MOVED_VIEW = 0.1
"""A change of the score comes with the change in the share that it sees, from this many points."""

# Each query's `{chosen}` is a condition on year and country_code.
_DEBTS = """
    select coverage.*, name, broad_score, broad.is_narrow as broad_is_narrow,
        broad.is_thin as broad_is_thin, portfolio_usd_mn is not null as has_securities,
        banking_usd_mn + portfolio_usd_mn is not null as has_both_channels
    from marts.debt_coverage as coverage join marts.countries using (country_code)
    left join marts.broad_scores as broad using (year, country_code)
    where {chosen} order by country_code, year
"""
_CREDITOR_NAMES = (
    "join (select country_code as creditor_code, name from marts.countries) using (creditor_code)"
)
_DETAILS = {
    "score": """
        with ranked as (
            select s.*, name, is_eu27,
                coalesce(eu_rank, world_rank) as rank,
                coalesce(eu_ranked_among, world_ranked_among) as ranked_among
            from marts.dependency_scores as s join marts.countries using (country_code)
        )
        select ranked.*, score_low, score_high, rank_best, rank_worst, is_partial, previous_share,
            changes.* exclude (
                year, country_code, score, basis, channel_missing_in_year, data_origin)
        from ranked join marts.score_bounds using (year, country_code)
        left join marts.score_changes as changes using (year, country_code)
        left join (
            select year + 1 as year, country_code, share_in_score as previous_share
            from marts.debt_coverage
        ) using (year, country_code)
        where {chosen}
    """,
    "creditors": f"""
        select year, country_code, name, total_usd_mn
        from marts.broad_creditors {_CREDITOR_NAMES}
        where {{chosen}}
        qualify row_number() over (partition by year, country_code order by rank, name) <= 3
        order by rank, name
    """,
    # That of the year, or else of the last year before it that has one.
    "public_lenders": f"""
        select year, country_code, loans_year, name, public_loans_usd_mn
        from (select year, country_code from marts.debt_coverage where {{chosen}}) as years
        asof join (
            select year as loans_year, country_code as debtor_code, name, public_loans_usd_mn
            from marts.broad_creditors {_CREDITOR_NAMES}
            where public_loans_usd_mn > 0
            qualify row_number() over (
                partition by year, country_code order by public_loans_usd_mn desc, name) = 1
        ) on country_code = debtor_code and year >= loans_year
    """,
    "institutions": """
        select year, country_code,
            first(creditor_name order by total_usd_mn desc, creditor_code) as name
        from marts.public_debt_creditors
        where {chosen} and creditor_kind = 'multilateral' group by all
    """,
    "low_coverage": f"""
        select year, country_code, channel, coverage_ratio, unattributed_usd_mn
        from marts.coverage_audit
        where {{chosen}} and coverage_ratio < {LOW_COVERAGE} order by channel
    """,
    "missing": f"""
        select year, country_code, name, channel, nearest_usd_mn, nearest_period
        from (select *, dataset as channel from marts.missing_pairs)
        join marts.channel_concentration using (year, channel, country_code) {_CREDITOR_NAMES}
        where {{chosen}} and nearest_usd_mn > {NOTABLE_SHARE} * volume_usd_mn
        order by nearest_usd_mn desc, creditor_code, channel
    """,
    "variants": """
        select year, country_code, variant, score, rank, ranked_among
        from marts.score_sensitivity where {chosen} order by variant
    """,
}


class Summary(NamedTuple):
    """A country's year, in paragraphs."""

    debt: list[str]
    """Who holds its debt, and how much of it has a named holder."""
    score: list[str]
    """Its score, and how much of the debt that sees."""
    bounds: Sequence[str] = ()
    broad: Sequence[str] = ()
    unnamed: Sequence[str] = ()
    missing: Sequence[Caveat] = ()
    change: Sequence[str] = ()
    variants: Sequence[Caveat] = ()

    def whole(self) -> list[str]:
        return [paragraph for part in self for paragraph in part]


def summaries(
    con: DuckDBPyConnection, year: int | None = None, country_code: str | None = None
) -> dict[tuple[str, int], list[str]]:
    """The paragraphs for each (country code, year) with a score or public debt, unless narrowed."""
    return {key: each.whole() for key, each in in_parts(con, year, country_code).items()}


def in_parts(
    con: DuckDBPyConnection, year: int | None = None, country_code: str | None = None
) -> dict[tuple[str, int], Summary]:
    """The same few queries serve any number of countries."""
    wanted = {"year": year, "country_code": country_code}
    terms = [f"{name} = {literal(value)}" for name, value in wanted.items() if value is not None]
    chosen = " and ".join(terms) or "true"
    details: dict[tuple[str, int], dict[str, list[NamedRow]]] = defaultdict(
        lambda: defaultdict(list)
    )
    for name, query in _DETAILS.items():
        for row in named_rows(con, query.format(chosen=chosen)):
            details[row["country_code"], row["year"]][name].append(row)
    return {
        (key := (debt["country_code"], debt["year"])): _summary(debt, details[key])
        for debt in named_rows(con, _DEBTS.format(chosen=chosen))
    }


def unscored(name: str, year: int) -> str:
    return (
        f"{name} has no dependency score for {year}, as no bank claims on it or holdings of its "
        "debt securities are loaded."
    )


def _summary(debt: NamedRow, details: dict[str, list[NamedRow]]) -> Summary:
    held = [
        whole_debt.holders(debt, details["creditors"], details["missing"], details["low_coverage"]),
        *whole_debt.official_lenders(debt, details["institutions"], details["public_lenders"]),
        whole_debt.total(debt),
    ]
    if not details["score"]:
        return Summary(held, [unscored(debt["name"], debt["year"])], broad=[*_broad_score(debt)])
    (score,) = details["score"]
    return Summary(
        held,
        [" ".join(_score(score, debt))],
        [_bounds(score)],
        list(_broad_score(debt)),
        [
            f"Creditors are named for {percent(row['coverage_ratio'])} of {OWED[row['channel']]} "
            f"{score['name']}; USD {amount(row['unattributed_usd_mn'])} million is unnamed."
            for row in details["low_coverage"]
        ],
        [_missing(details["missing"], debt["in_score_usd_mn"])] if details["missing"] else [],
        [_change(score, debt["share_in_score"])] if score["previous_score"] is not None else [],
        list(_variants(score, details["variants"])),
    )


def _score(score: NamedRow, debt: NamedRow) -> Iterator[str]:
    peers = "EU members" if score["is_eu27"] else "countries"
    yield (
        f"Its dependency score is {score['score']:.4f}, from 0 for many small creditor countries "
        f"to 1 for a single one: rank {score['rank']} of {score['ranked_among']} {peers}."
    )
    seen = whole_debt.seen(debt["share_in_score"], debt["net_share_in_score"], debt["is_narrow"])
    yield f"The score {seen}."
    if score["lacks_a_channel"]:
        yield f"It covers {_CHANNELS[score['basis']]} only, unlike scores that have both channels."
    elif score["channel_missing_in_year"]:
        yield f"Like every score of {score['year']}, it covers {_CHANNELS[score['basis']]} only."
    if score["is_thin"]:
        yield "It is thin: it rests on too few creditors or too little money to say much."


def _broad_score(debt: NamedRow) -> Iterator[str]:
    if (reason := debt["no_public_loans_reason"]) in FLAWED_DOWNLOAD:
        why = FLAWED_DOWNLOAD[reason]
        yield f"Other countries' loans to its government are left out, as {why}."
    elif reason is None:
        seen = whole_debt.seen(
            debt["share_in_broad_score"], debt["net_share_in_broad_score"], debt["broad_is_narrow"]
        )
        yield (
            f"The broad score, which also counts other countries' loans to its government, is "
            f"{debt['broad_score']:.4f}. It {seen}."
            + " It rests on too few creditors or too little money to say much."
            * debt["broad_is_thin"]
        )


def _bounds(score: NamedRow) -> str:
    if score["score_low"] is None:
        return (
            "It is not known how much of the bank claims and securities lacks a named holder, "
            "so the score has no bounds."
        )
    text = (
        "Allowing for the bank claims and securities whose holder is unnamed, the score lies from "
        f"{score['score_low']:.3f} to {score['score_high']:.3f}"
    )
    if (best := score["rank_best"]) is not None:
        worst = score["rank_worst"]
        text += f", and its rank {f'stays {best}' if best == worst else f'from {best} to {worst}'}"
    partial = "; these bounds are partial, as one channel's unnamed amount is unknown"
    return f"{text}{partial if score['is_partial'] else ''}."


def _missing(pairs: list[NamedRow], seen_usd_mn: float) -> Caveat:
    names = [
        f"{row['name']} (USD {amount(row['nearest_usd_mn'])} million of "
        f"{_CHANNELS[row['channel'] + '_only']} in {row['nearest_period']})"
        for row in pairs
    ]
    missing = sum(row["nearest_usd_mn"] for row in pairs)
    return Caveat(
        f"Missing from the data of {pairs[0]['year']}, and so from the score: {listed(names, 3)}.",
        missing / (missing + seen_usd_mn),
    )


def _change(score: NamedRow, share: float | None) -> str:
    text, before = _movement(score), score["previous_share"]
    if share is None or before is None or abs(share - before) < _MOVED_VIEW * max(before, 1):
        return text
    return f"{text} The share of the debt that it sees went from {about(before)} to {about(share)}."


def _movement(score: NamedRow) -> str:
    before, change = f"{score['previous_score']:.4f} in {score['year'] - 1}", score["score_change"]
    if not score["is_comparable"]:
        reasons = ["the channels differ"] * (score["basis"] != score["previous_basis"])
        reasons += movers(score, limit=3)
        return f"The score is not comparable with the {before}: {'; '.join(reasons)}."
    if f"{score['previous_score']:.4f}" == f"{score['score']:.4f}":
        return f"The score is unchanged from {score['year'] - 1}."
    # The largest effect in size may be one that pulled the other way.
    cause = max(EFFECTS, key=lambda effect: score[effect] * change)
    verb = "rose" if change > 0 else "fell"
    return f"The score {verb} from {before}, mainly through {EFFECTS[cause]}."


def _variants(score: NamedRow, variants: list[NamedRow]) -> Iterator[Caveat]:
    # A rank among other members than v0.1's, or among none, says nothing about how this one holds.
    ranked = [row for row in variants if row["ranked_among"] == score["ranked_among"]]
    rows, field, style = (ranked, "rank", "d") if ranked else (variants, "score", ".3f")
    if not rows:
        return
    values = sorted(row[field] for row in rows)
    low, high, own = (format(value, style) for value in (values[0], values[-1], score[field]))
    opening = f"Under {len(rows)} variant{'s' * (len(rows) > 1)} of the method the {field}"
    furthest = max(rows, key=lambda row: abs(row[field] - score[field]))
    moved = abs(furthest[field] - score[field]) / (score["ranked_among"] if ranked else 1)
    if low == high:
        yield Caveat(f"{opening} {'stays' if low == own else 'is'} {low}.", moved)
    else:
        most = VARIANTS[furthest["variant"]]
        yield Caveat(f"{opening} runs from {low} to {high}, moving most {most}.", moved)
