"""A few plain sentences on a country's debt and score, for the terminal and the report alike."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from findep.answers import largest_creditor, whole_debt
from findep.answers.caveats import Caveat
from findep.answers.phrases import KINDS, OWED, about, about_seen, listed, movers, percent, the, usd
from loaders.sql import NamedRow, literal, named_rows

VARIANTS = {
    "filled": "with missing creditors filled in",
    "bank_nationality": "with banks counted by nationality",
    "without_financial_centres": "without financial centres",
    "equal_weights": "with the channels weighted equally",
    "pooled": "with each creditor's channels added up first",
    "without_overlap": "with banks' bonds counted once",
}

EFFECTS = {
    "shift_effect": "shifts among the same creditors",
    "creditor_set_effect": "creditors entering or leaving the data",
    "channel_mix_effect": "the mix of channels",
}

CREDITOR_NAMES = "natural join (select country_code as creditor_code, name from marts.countries)"
LARGEST_MISSING = "nearest_usd_mn desc, creditor_code, dataset"
"""The order of missing pairs, in their table and in the sentence on it."""

# Each query's `{chosen}` is a condition on year and country_code.
_DETAILS = {
    "debt": """
        select coverage.*, name, channels
        from marts.debt_coverage as coverage join marts.countries using (country_code)
        left join marts.broad_scores using (year, country_code)
        where {chosen} order by country_code, year
    """,
    "institution": """
        select year, country_code, arg_max(creditor_name, (total_usd_mn, creditor_code)) as name
        from marts.public_debt_creditors where {chosen} and creditor_kind = 'multilateral'
        group by all
    """,
    "score": """
        select s.*, score_low, score_high, rank_best, rank_worst, is_partial, changes.* exclude (
            year, country_code, score, basis, channel_missing_in_year, data_origin)
        from marts.dependency_scores as s join marts.score_bounds using (year, country_code)
        left join marts.score_changes as changes using (year, country_code) where {chosen}
    """,
    "broad_score": """
        select year, country_code, broad_score, effective_creditors, is_thin, is_narrow,
            broad_score_exceeds_debt, peer_group, comparable_rank, comparable_among
        from marts.broad_scores where {chosen} and public_loans_usd_mn is not null
    """,
    "holders": "from marts.debt_holders where {chosen} and place not in (4, 5, 6) order by place",
    "growth": f"""
        from marts.creditor_growth {CREDITOR_NAMES} where {{chosen}} and place <= 3 order by place
    """,
    "public_lenders": f"""
        select year, country_code, loans_year, name, public_loans_usd_mn
        from (select year, country_code from marts.debt_coverage where {{chosen}}) as years
        asof join (
            select year as loans_year, country_code as debtor_code, name, public_loans_usd_mn
            from marts.broad_creditors {CREDITOR_NAMES} where public_loans_usd_mn > 0
            qualify row_number() over (
                partition by year, country_code order by public_loans_usd_mn desc, name) = 1
        ) on country_code = debtor_code and year >= loans_year
    """,
    "low_coverage": """
        select year, country_code, channel, coverage_ratio, unattributed_usd_mn
        from marts.coverage_audit join marts.channel_gaps using (year, channel, country_code)
        where {chosen} and has_low_coverage order by channel
    """,
    "missing": f"""
        select year, country_code, name, channel, nearest_usd_mn, nearest_period, is_notable,
            hhi is not null as has_channel, count(*) over own as count,
            sum(nearest_usd_mn) over own as all_usd_mn
        from (select *, dataset as channel from marts.missing_pairs) {CREDITOR_NAMES}
        left join marts.channel_concentration using (year, channel, country_code)
        where {{chosen}} and channel != 'consolidated'
        window own as (partition by year, country_code)
        qualify row_number() over (own order by {LARGEST_MISSING}) <= 2
            or is_notable and has_channel
        order by {LARGEST_MISSING}
    """,
    "variants": """
        select year, country_code, variant, score, rank, ranked_among
        from marts.score_sensitivity where {chosen} order by variant
    """,
}


Key = tuple[str, int]


class Summary(NamedTuple):
    """A country's year, in paragraphs. The first five parts are its first screen."""

    holders: Sequence[str] = ()
    total: Sequence[str] = ()
    growth: Sequence[str] = ()
    reserves: Sequence[str] = ()
    concentration: Sequence[str] = ()
    """By the measure that sees most of the debt."""
    cautions: Sequence[Caveat] = ()
    score: Sequence[str] = ()
    """The dependency score, unless that is the measure."""
    bounds: Sequence[str] = ()
    change: Sequence[str] = ()
    variants: Sequence[Caveat] = ()

    def whole(self) -> list[str]:
        return [paragraph for part in self for paragraph in part]


def in_parts(
    con: DuckDBPyConnection, year: int | None = None, country_code: str | None = None
) -> dict[Key, Summary]:
    """Of each country and year with a score or public debt, unless narrowed, in a few queries."""
    wanted = {"year": year, "country_code": country_code}
    terms = [f"{name} = {literal(value)}" for name, value in wanted.items() if value is not None]
    chosen = " and ".join(terms) or "true"
    details: dict[Key, dict[str, list[NamedRow]]] = defaultdict(lambda: defaultdict(list))
    for name, query in _DETAILS.items():
        for row in named_rows(con, query.format(chosen=chosen)):
            details[row["country_code"], row["year"]][name].append(row)
    reserves = largest_creditor.sentences(con, country_code, year)
    return {key: _summary(own, reserves.get(key)) for key, own in details.items() if own["debt"]}


def unscored(name: str, year: int) -> str:
    return (
        f"{name} has no dependency score for {year}, as no bank claims on it or holdings of its "
        "debt securities are loaded."
    )


def _paragraph(*sentences: str) -> list[str]:
    return [" ".join(sentences)] if sentences else []


def _summary(details: dict[str, list[NamedRow]], reserves: str | None) -> Summary:
    (debt,), lenders = details["debt"], (details["institution"], details["public_lenders"])
    holders, missing, low = details["holders"], details["missing"], details["low_coverage"]
    measures = {
        field: " ".join(_measure(debt | row, field))
        for field in ("score", "broad_score")
        for row in details[field]
    }
    measures.setdefault("score", unscored(debt["name"], debt["year"]))
    summary = Summary(
        _paragraph(whole_debt.lead(debt, holders), *whole_debt.absent(holders, missing, low)),
        _paragraph(*whole_debt.total(debt), *whole_debt.official_lenders(debt, *lenders)),
        _paragraph(*whole_debt.growth(details["growth"])) if details["growth"] else [],
        [reserves] if reserves else [],
        [measures.pop(debt["widest_measure"] or "score")],
        list(whole_debt.cautions(debt)),
        list(measures.values()),
    )
    if not details["score"]:
        return summary
    (score,) = details["score"]
    unnamed = [
        f"Creditors are named for {percent(row['coverage_ratio'])} of {OWED[row['channel']]} "
        f"{the(debt['name'])}; {usd(row['unattributed_usd_mn'])} is unnamed."
        for row in low
    ]
    return summary._replace(
        cautions=[*summary.cautions, *_missing(missing, debt["named_usd_mn"])],
        bounds=[_bounds(score), *unnamed],
        change=[_change(score)] if score["previous_score"] is not None else [],
        variants=list(_variants(score, details["variants"])),
    )


def _measure(row: NamedRow, field: str) -> Iterator[str]:
    """From a row of `dependency_scores` or `broad_scores`, over its row of `debt_coverage`."""
    share, net = row[f"share_in_{field}"], row[f"net_share_in_{field}"]
    noun, peers = "dependency score", "countries whose scores rest on the same channels"
    if field == "broad_score":
        noun = "broad score, which also counts other countries' loans to its government,"
        peers = row["peer_group"].replace("public", "such")
    rank = ""
    if field == "score" and row["eu_rank"]:
        rank = f": rank {row['eu_rank']} of {row['eu_ranked_among']} in today's EU"
    elif row["comparable_rank"] and not (row["is_narrow"] or row[f"{field}_exceeds_debt"]):
        rank = f": rank {row['comparable_rank']} of {row['comparable_among']} {peers}"
    yield (
        f"Its {noun} is {row[field]:.3f}, from 0 for many small creditor countries to 1 for a "
        f"single one{rank}."
    )
    seen = "an unknown share" if share is None else about_seen(row, field)
    net = f" ({about(net)} net)" if net is not None and about(net) != about(share) else ""
    over = ", more than the total" if row[f"{field}_exceeds_debt"] else ""
    yield f"It {'is narrow, as it ' if row['is_narrow'] else ''}sees {seen} of the debt{over}{net}."
    if field == "score" and row["basis"] != "both":
        covers = f"covers {KINDS[row['basis'].removesuffix('_only')]} only"
        if row["lacks_a_channel"]:
            yield f"It {covers}, unlike scores that have both channels."
        else:
            yield f"Like every score of {row['year']}, it {covers}."
    if row["is_thin"]:
        yield "It is thin: it rests on too few creditors or too little money to say much."
    else:
        holders = f"{row['effective_creditors']:.1f} equal creditors"
        holders = "one creditor" if holders.startswith("1.0") else holders
        yield f"The debt that it sees is as concentrated as if {holders} held it."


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


def _missing(pairs: list[NamedRow], seen_usd_mn: float) -> Iterator[Caveat]:
    """From the first rows of the table of missing pairs."""
    if pairs and (first := pairs[0])["is_notable"]:
        names = [
            f"{the(row['name'])} ({usd(row['nearest_usd_mn'])} of {KINDS[row['channel']]} in "
            f"{row['nearest_period']})"
            for row in pairs[:2]
        ]
        more = [f"{first['count'] - len(names)} more"] if first["count"] > len(names) else []
        text = f"Missing from the data of {first['year']}: {listed([*names, *more])}."
        yield Caveat(text, first["all_usd_mn"] / (first["all_usd_mn"] + seen_usd_mn))


def why_broken(change: NamedRow) -> str:
    """For a row of `score_changes` that is not comparable."""
    channels = ["the channels differ"] if "basis" in change["break_causes"] else []
    return "; ".join([*channels, *movers(change, limit=3)])


def _change(score: NamedRow) -> str:
    before, change = f"{score['previous_score']:.3f} in {score['year'] - 1}", score["score_change"]
    if not score["is_comparable"]:
        return f"The score is not comparable with the {before}: {why_broken(score)}."
    if before.startswith(f"{score['score']:.3f}"):
        return f"The score is unchanged from {score['year'] - 1}."
    # The largest effect in size may be one that pulled the other way.
    cause = max(EFFECTS, key=lambda effect: score[effect] * change)
    verb = "rose" if change > 0 else "fell"
    return f"The score {verb} from {before}, mainly through {EFFECTS[cause]}."


def _variants(score: NamedRow, variants: list[NamedRow]) -> Iterator[Caveat]:
    # A rank among other members than v0.1's, or among none, says nothing about how this one holds.
    among = score["eu_ranked_among"]
    ranked = [row for row in variants if among and row["ranked_among"] == among]
    rows, field, style = (ranked, "rank", "d") if ranked else (variants, "score", ".3f")
    own = score["eu_rank" if ranked else "score"]
    low, high = (format(end(row[field] for row in rows), style) for end in (min, max))
    opening = f"Under {len(rows)} variants of the method the dependency score"
    opening += "'s EU rank" if ranked else ""
    furthest = max(rows, key=lambda row: abs(row[field] - own))
    moved = abs(furthest[field] - own) / (among if ranked else 1)
    said = f"runs from {low} to {high}, moving most {VARIANTS[furthest['variant']]}"
    yield Caveat(f"{opening} {said if low != high else f'is always {low}'}.", moved)
