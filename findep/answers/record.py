"""What bank claims did in the past, and how findep's numbers fared, in sentences."""

from collections.abc import Iterator

from duckdb import DuckDBPyConnection

from findep.answers.phrases import amount, country_names, listed, percent, the
from loaders.sql import NamedRow, literal, named_rows

_MORE_HISTORY = "six years of quarterly claims (`findep fetch bis-cbs`)"
_SIGNALS = {
    "upstream_indicator": "the upstream indicator",
    "lender_concentration": "the concentration of lenders",
    "crisis_probability": "the crisis probability",
}
_ENOUGH = 20
"""A signal is judged only on windows from this many quarters, and on this many stops."""
_TELLING_AUC = 0.6
_MOSTLY = 0.5
"""Where lenders with this share of the claims jump, the split of a year's growth means nothing."""


def year_ends(con: DuckDBPyConnection, code: str | None = None) -> list[NamedRow]:
    """Each borrower's last quarter of each year: its range, and the window that ends there.

    `funding` and `split` tell them in a sentence each. There is no `split` without such a window.
    """
    rows = named_rows(
        con,
        f"""
        select risk.country_code, risk.period, risk.claims_usd_mn, growth_p05,
            funding_at_risk_usd_mn, no_range_reason, growth, common_part, lender_part,
            borrower_part, matched_share, jump_share, jumping_lenders, past.has_reporting_jump
        from marts.funding_at_risk as risk
        left join marts.claims_growth as past
            on risk.country_code = past.country_code and risk.period = past.end_period
        where {f"risk.country_code = {literal(code)}" if code else "true"}
        qualify risk.period
            = max(risk.period) over (partition by risk.country_code, left(risk.period, 4))
        order by risk.country_code, risk.period
        """,
    )
    return [row | {"funding": _funding(row), "split": _split(row)} for row in rows]


def of_country(con: DuckDBPyConnection, code: str, year: int) -> NamedRow | None:
    """The last of its `year_ends` up to `year`."""
    rows = [row for row in year_ends(con, code) if int(row["period"][:4]) <= year]
    return rows[-1] if rows else None


def _funding(row: NamedRow) -> str:
    name, period, claims = _name(row["country_code"]), row["period"], row["claims_usd_mn"]
    if (at_risk := row["funding_at_risk_usd_mn"]) is not None:
        return (
            f"In a bad year, one in twenty for borrowers of its size, {name} could lose "
            f"{percent(at_risk / claims)} or more of foreign banks' claims on it, or USD "
            f"{amount(at_risk)} mn of {amount(claims)} mn in {period}, judging only by the crises "
            "on record."
        )
    if row["no_range_reason"] == "claims under 1 bn":
        return (
            f"Foreign banks' claims on {name}, USD {amount(claims)} mn in {period}, are under 1 "
            "billion, and too erratic at that size to say what could go in a bad year."
        )
    return (
        f"Too little history is loaded to say what part of foreign banks' claims on {name} in "
        f"{period} could go in a bad year: that takes {_MORE_HISTORY}."
    )


def _split(row: NamedRow) -> str | None:
    if (growth := row["growth"]) is None:
        return None
    moved = (
        f"In the year to {row['period']}, foreign banks' claims on {_name(row['country_code'])} "
        f"{'fell' if growth < 0 else 'rose'} {abs(growth):,.1%} in dollars"
    )
    if (row["jump_share"] or 0) >= _MOSTLY:
        return (
            f"{moved}, but that is a reporting jump and is not to be read as a flow: "
            f"{_jumpers(row)}, saw their whole foreign book change abruptly, as when a bank moves "
            "its head office."
        )
    if row["common_part"] is None:
        return f"{moved}{_limits(row)}."
    common, lender, borrower = (
        f"{row[part] * 100:+z,.1f}".replace("-", "\N{MINUS SIGN}")
        for part in ("common_part", "lender_part", "borrower_part")
    )
    return (
        f"{moved}. Of that, {common} percentage points were common to all borrowers, {lender} came "
        f"from who its lenders are, and {borrower} were particular to it{_limits(row)}."
    )


def _limits(row: NamedRow) -> str:
    limits = []
    if row["matched_share"] < 0.9:
        limits.append(f"only {percent(row['matched_share'])} of the claims can be compared")
    if row["has_reporting_jump"]:
        limits.append(f"distorted by a reporting jump at {_jumpers(row)}")
    elif row["has_reporting_jump"] is None:
        limits.append("not checked for reporting jumps, as quarters in between are not loaded")
    return f" ({'; '.join(limits)})" if limits else ""


def _jumpers(row: NamedRow) -> str:
    largest = _name(row["jumping_lenders"].split(", ")[0])
    return f"lenders with {percent(row['jump_share'])} of the claims, led by the banks of {largest}"


def foresight(con: DuckDBPyConnection) -> str:
    """What the indicators foresaw in the loaded history: the verdict, and then its figures."""
    signals = {
        row["signal"]: row
        for row in named_rows(
            con,
            f"from marts.signal_record where least(quarters, stops) >= {_ENOUGH} "
            "and auc_within_size is not null",
        )
    }
    if "small_size" not in signals:
        return (
            "The indicators say who is exposed to whom, and are no forecast. Too little history is "
            "loaded to test them: that takes six years of quarterly claims with 20 sharp falls."
        )
    tried = {words: signals[name] for name, words in _SIGNALS.items() if name in signals}
    telling = [words for words, row in tried.items() if row["auc_within_size"] >= _TELLING_AUC]
    verdict = (
        f"in the loaded history {listed(telling)} also gave some warning of when credit stops"
        if telling
        else "they did not foresee when credit stops"
    )
    scores = listed([f"{words} {row['auc_within_size']:.2f}" for words, row in tried.items()])
    hindsight = any(row["may_use_hindsight"] for row in tried.values())
    whole = signals["small_size"]
    return (
        f"The indicators say who is exposed to whom; {verdict}. Claims fell by over a fifth in "
        f"{whole['stops']:,} of {whole['windows']:,} overlapping country-years since "
        f"{whole['first_period'][:4]}. In picking those out among borrowers of like size, where "
        f"chance scores 0.5 and foresight 1, the scores were: {scores}."
        + (" Probabilities without a year had the benefit of hindsight." if hindsight else "")
    )


def band_notes(con: DuckDBPyConnection, scenario: str, *, built: bool = True) -> Iterator[str]:
    """How to read a scenario's bands, and who has none. Without `built`, it has just been run."""
    rows = named_rows(
        con,
        f"""
        select period, country_code, no_band_reason, is_beyond_record
        from {"intermediate" if built else "temp"}.int_scenario_borrowers
        where scenario = {literal(scenario)} and credit_cut_usd_mn > 0
        order by credit_cut_usd_mn desc, country_code
        """,
    )
    reasons = [row["no_band_reason"] for row in rows]
    if None in reasons:
        yield (
            "Real lenders do not cut in proportion. The band is how far a borrower of that size "
            f"strayed from its lenders in nine years out of ten{_held(con)}. It takes the lenders' "
            "total cuts as given, and a negative cut is a rise."
        )
    if count := reasons.count("too little history"):
        yield (
            f"{_no_band(count)}, as too little history is loaded: a band takes {_MORE_HISTORY} up "
            f"to {rows[0]['period']}."
        )
    if count := reasons.count("claims under 1 bn"):
        yield f"{_no_band(count)}, as claims under USD 1 billion are too erratic for one."
    if beyond := [_name(row["country_code"]) for row in rows if row["is_beyond_record"]]:
        yield (
            "A cut of over a quarter of the claims is beyond the record, and may miss by more than "
            f"any band says. That applies to {listed(beyond, 3)}."
        )


def _name(code: str) -> str:
    return the(country_names()[code])


def _no_band(count: int) -> str:
    return "1 borrower has no band" if count == 1 else f"{count} borrowers have no band"


def _held(con: DuckDBPyConnection) -> str:
    (row,) = named_rows(
        con,
        "select count(stayed_in_band) as tried, avg(stayed_in_band::integer) as held "
        "from marts.funding_at_risk",
    )
    if not row["tried"]:
        return ""
    return f"; such bands held in {percent(row['held'])} of {row['tried']:,} later country-years"
