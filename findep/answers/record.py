"""What bank claims did in the past, and how findep's numbers fared, in sentences."""

from collections.abc import Iterator

from duckdb import DuckDBPyConnection

from findep.answers.phrases import country_names, listed, percent, the, usd
from loaders.sql import NamedRow, literal, named_rows

MORE_HISTORY = "six years of quarterly claims"
_SIGNALS = {
    "upstream_indicator": "risk-weighted bank funding",
    "lender_concentration": "the concentration of lenders",
    "crisis_probability": "the crisis probability",
}


def year_ends(con: DuckDBPyConnection, code: str | None = None) -> list[NamedRow]:
    """Each borrower's last quarter of each year: its range, and the window that ends there.

    `split` tells how the claims moved, if there is such a window. `funding` tells what borrowers of
    its size lost in a bad year.
    """
    rows = named_rows(
        con,
        f"""
        select risk.country_code, risk.period, risk.claims_usd_mn, risk.size_class, growth_p05,
            funding_at_risk_usd_mn, no_range_reason, growth, common_part, lender_part,
            borrower_part, matched_share, jump_share, jumping_lenders, past.has_reporting_jump,
            has_low_matched_share, is_mostly_jump, columns('^main_lender_')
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
    whom, held = _name(row["country_code"]), f"{usd(row['claims_usd_mn'])} in {row['period']}"
    if row["growth"] is not None:  # It follows `split`, which has named both.
        whom, held = "it", f"then {usd(row['claims_usd_mn'])}"
    claims = f"Foreign banks' claims on {whom}, counted by head office, were {held}."
    if row["size_class"] is None:
        return f"{claims} Claims so small are too erratic to say what a bad year would take."
    if (fall := row["funding_at_risk_usd_mn"]) is None:
        return f"{claims} Too little history is loaded to say what a bad year would take."
    size = row["size_class"].replace("bn", "billion")
    return (
        f"{claims} Borrowers of that size (USD {size}) have lost "
        f"{percent(fall / row['claims_usd_mn'])} or more in one year out of twenty, which here "
        f"would be {usd(fall)}. That is the record of its size class, not of the country."
    )


def _split(row: NamedRow) -> str | None:
    if row["growth"] is None:
        return None
    moved = (
        f"In the year to {row['period']}, foreign banks' claims on {_name(row['country_code'])} "
        f"{_moved(row['growth'])} in dollars, like for like"
    )
    if row["is_mostly_jump"]:
        return (
            f"{moved}, but that is a reporting jump and is not to be read as a flow: "
            f"{_jumpers(row)}, saw their whole foreign book change abruptly, as when a bank moves "
            "its head office."
        )
    sentences = [f"{moved}{_limits(row)}."]
    if lender := row["main_lender_code"]:
        quarter = row["main_lender_quarter"]
        sentences.append(
            f"One lender is behind most of that: the claims of the banks of {_name(lender)} went "
            f"from {usd(row['main_lender_start_usd_mn'])} to {usd(row['main_lender_end_usd_mn'])}"
            f"{f' in one quarter, {quarter}' if quarter else ''}."
        )
    # One bank's step, such as the purchase of a subsidiary, says little about the borrower.
    if row["common_part"] is not None and not row["main_lender_quarter"]:
        lenders, own = (
            f"{row[part] * 100:+z,.1f}".replace("-", "\N{MINUS SIGN}")
            for part in ("lender_part", "borrower_part")
        )
        sentences.append(
            f"Claims on all other borrowers {_moved(row['common_part'])}. Of the difference, "
            f"{lenders} points came from who its lenders are, and {own} were particular to it."
        )
    return " ".join(sentences)


def _moved(growth: float) -> str:
    return f"{'fell' if growth < 0 else 'rose'} {abs(growth):,.1%}"


def _limits(row: NamedRow) -> str:
    limits = []
    if row["has_low_matched_share"]:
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
    """What the indicators foresaw in the loaded history. `signal_record` has the figures."""
    tested = named_rows(con, "from marts.signal_record where is_tested")
    tried = [row for row in tested if row["signal"] in _SIGNALS]
    if not tried:
        verdict = "They are no forecast, and too little history is loaded to test them as one."
    elif telling := [row for row in tried if row["is_telling"]]:
        names = listed([_SIGNALS[row["signal"]] for row in telling])
        verdict = f"In the loaded history {names} also gave some warning of when credit stops."
        if any(row["may_use_hindsight"] for row in telling):
            verdict += " Probabilities without a year had the benefit of hindsight."
    else:
        since = min(row["first_period"] for row in tried)[:4]
        names = listed([_SIGNALS[row["signal"]] for row in tried])
        verdict = f"In the years since {since}, {names} did not foresee when credit stops."
    return f"The indicators say who is exposed to whom. {verdict}"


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
            f"{_no_band(count)}, as too little history is loaded: a band takes {MORE_HISTORY} up "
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
