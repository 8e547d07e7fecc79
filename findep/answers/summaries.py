"""A few plain sentences on a country's score, for the terminal and the report alike."""

from collections import defaultdict
from collections.abc import Iterator

from duckdb import DuckDBPyConnection

from findep.answers.phrases import NOTABLE_SHARE, OWED, amount, listed, movers, percent
from findep.answers.ranking import LOW_COVERAGE
from loaders.sql import Record, literal, records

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

# Each query's `{chosen}` is a condition on year and country_code.
_SCORES = """
    with ranked as (
        select s.*, name, is_eu27,
            coalesce(eu_rank, world_rank) as rank,
            coalesce(eu_ranked_among, world_ranked_among) as ranked_among
        from marts.dependency_scores as s join marts.countries using (country_code)
    )
    select ranked.*, score_low, score_high, rank_best, rank_worst, is_partial,
        changes.* exclude (year, country_code, score, basis, channel_missing_in_year, data_origin)
    from ranked join marts.score_bounds using (year, country_code)
    left join marts.score_changes as changes using (year, country_code)
    where {chosen} order by country_code, year
"""
_DETAILS = {
    "creditors": """
        select year, country_code, name, combined_share
        from marts.creditor_contributions
        join (select country_code as creditor_code, name from marts.countries) using (creditor_code)
        where {chosen}
        qualify row_number() over (
            partition by year, country_code order by combined_share desc, creditor_code) <= 2
        order by combined_share desc, creditor_code
    """,
    "low_coverage": f"""
        select year, country_code, channel, coverage_ratio, unattributed_usd_mn
        from marts.coverage_audit
        where {{chosen}} and coverage_ratio < {LOW_COVERAGE} order by channel
    """,
    "missing": f"""
        select year, country_code, name, channel, nearest_usd_mn, nearest_period
        from (select *, dataset as channel from marts.missing_pairs)
        join marts.channel_concentration using (year, channel, country_code)
        join (select country_code as creditor_code, name from marts.countries) using (creditor_code)
        where {{chosen}} and nearest_usd_mn > {NOTABLE_SHARE} * volume_usd_mn
        order by nearest_usd_mn desc, creditor_code, channel
    """,
    "variants": """
        select year, country_code, variant, score, rank, ranked_among
        from marts.score_sensitivity where {chosen} order by variant
    """,
}


def summaries(
    con: DuckDBPyConnection, year: int | None = None, country_code: str | None = None
) -> dict[tuple[str, int], list[str]]:
    """The sentences for each (country code, year) with a score: all of them, unless narrowed.

    Five queries serve any number of countries. `unscored` has the sentence for the others.
    """
    wanted = {"year": year, "country_code": country_code}
    terms = [f"{name} = {literal(value)}" for name, value in wanted.items() if value is not None]
    chosen = " and ".join(terms) or "true"
    details: dict[tuple[str, int], dict[str, list[Record]]] = defaultdict(lambda: defaultdict(list))
    for name, query in _DETAILS.items():
        for row in records(con, query.format(chosen=chosen)):
            details[row["country_code"], row["year"]][name].append(row)
    return {
        (key := (score["country_code"], score["year"])): list(_sentences(score, details[key]))
        for score in records(con, _SCORES.format(chosen=chosen))
    }


def unscored(name: str, year: int) -> str:
    return f"{name} has no dependency score for {year}, as no named creditor of it is loaded."


def _sentences(score: Record, details: dict[str, list[Record]]) -> Iterator[str]:
    peers = "EU members" if score["is_eu27"] else "countries"
    yield (
        f"{score['name']} has a dependency score of {score['score']:.4f} in {score['year']}: rank "
        f"{score['rank']} of {score['ranked_among']} {peers}, where 1 is the most concentrated."
    )
    yield from _footing(score)
    yield _creditors(score, details["creditors"])
    yield _bounds(score)
    for row in details["low_coverage"]:
        yield (
            f"Creditors are named for {percent(row['coverage_ratio'])} of {OWED[row['channel']]} "
            f"{score['name']}; USD {amount(row['unattributed_usd_mn'])} million is unnamed."
        )
    if details["missing"]:
        yield _missing(details["missing"])
    if score["previous_score"] is not None:
        yield _change(score)
    yield from _variants(score, details["variants"])


def _footing(score: Record) -> Iterator[str]:
    if score["is_thin"]:
        yield "The score is thin: it rests on too few creditors or too little money to say much."
    if score["lacks_a_channel"]:
        yield f"It covers {_CHANNELS[score['basis']]} only, unlike scores that have both channels."
    elif score["channel_missing_in_year"]:
        yield f"Like every score of {score['year']}, it covers {_CHANNELS[score['basis']]} only."


def _creditors(score: Record, largest: list[Record]) -> str:
    total = amount((score["banking_usd_mn"] or 0) + (score["portfolio_usd_mn"] or 0))
    if score["creditor_count"] == 1:
        return f"Its only named creditor is {largest[0]['name']}, with USD {total} million."
    names = listed([f"{row['name']} ({percent(row['combined_share'])})" for row in largest])
    return (
        f"It owes USD {total} million to {score['creditor_count']} named creditors, led by {names}."
    )


def _bounds(score: Record) -> str:
    if score["score_low"] is None:
        return "How much it owes to unnamed creditors is unknown, so the score has no bounds."
    text = (
        f"Allowing for unnamed creditors, the score lies from {score['score_low']:.3f} to "
        f"{score['score_high']:.3f}"
    )
    if (best := score["rank_best"]) is not None:
        worst = score["rank_worst"]
        text += f", and its rank {f'stays {best}' if best == worst else f'from {best} to {worst}'}"
    partial = "; these bounds are partial, as one channel's unnamed amount is unknown"
    return f"{text}{partial if score['is_partial'] else ''}."


def _missing(pairs: list[Record]) -> str:
    names = [
        f"{row['name']} (USD {amount(row['nearest_usd_mn'])} million of "
        f"{_CHANNELS[row['channel'] + '_only']} in {row['nearest_period']})"
        for row in pairs
    ]
    return (
        f"Missing from the data of {pairs[0]['year']}, and so from the score: {listed(names, 3)}."
    )


def _change(score: Record) -> str:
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


def _variants(score: Record, variants: list[Record]) -> Iterator[str]:
    # A rank among other members than v0.1's, or among none, says nothing about how this one holds.
    ranked = [row for row in variants if row["ranked_among"] == score["ranked_among"]]
    rows, field, style = (ranked, "rank", "d") if ranked else (variants, "score", ".3f")
    if not rows:
        return
    values = sorted(row[field] for row in rows)
    low, high, own = (format(value, style) for value in (values[0], values[-1], score[field]))
    opening = f"Under {len(rows)} variant{'s' * (len(rows) > 1)} of the method the {field}"
    if low == high:
        yield f"{opening} {'stays' if low == own else 'is'} {low}."
    else:
        furthest = max(rows, key=lambda row: abs(row[field] - score[field]))
        yield f"{opening} runs from {low} to {high}, moving most {VARIANTS[furthest['variant']]}."
