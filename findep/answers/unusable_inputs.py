"""Say where a result lacks an input that is loaded, because it has expired or is not credible."""

from collections.abc import Iterator, Sequence

from duckdb import DuckDBPyConnection

from findep.answers.caveats import Caveat, share_of
from findep.answers.contagion_cautions import NAMED, unassessed
from findep.answers.phrases import listed, the, usd
from loaders.sql import NamedRow, named_rows

_RATING, _RATIO = "crisis_probability", "deposits_to_loans"


class UnusableInputs:
    """Reads the warehouse once, and then words any number of countries' exposures."""

    def __init__(self, con: DuckDBPyConnection) -> None:
        self._expired = {
            (str(row["year"]), row["country_code"], row["input"]): row
            for row in named_rows(con, "from marts.expired_inputs")
        }
        self._soundness, self._sheets = (
            named_rows(con, f"from marts.{doubted} order by period desc")
            for doubted in (
                "bank_soundness where doubt is not null",
                "bank_balance_sheets where not is_equity_credible",
            )
        )

    def on_channel(self, name: str, now: NamedRow, pairs: Sequence[NamedRow]) -> Iterator[Caveat]:
        """An expiry is told if it is recent, or still raises the exposure."""
        year = now["period"][:4]
        raised = [pair for pair in pairs if pair.get("has_expired_ratio")]
        ratio = self._expired.get((year, now["country_code"], _RATIO))
        if name == "downstream":
            if raised:
                yield Caveat(
                    f"The ratio of deposits to loans has expired for "
                    f"{self._dated(year, raised, _RATIO)}, so its banks' local claims there count "
                    "in full, as if no local deposits funded them.",
                    _share(raised, now),
                )
            yield from (Caveat(text, 0) for text in self._on_capital(now))
        elif (
            name == "upstream"
            and ratio
            and (raised or (ratio["is_recent"] and ratio["replaced_by"]))
        ):
            yield Caveat(_own("Its ratio of deposits to loans", ratio), _share(raised, now))
        left_out = unassessed(pairs)[:NAMED] if now["has_low_risk_coverage"] else []
        if unrated := [p for p in left_out if self._recent(year, p["partner_code"], _RATING)]:
            whose = self._dated(year, unrated, _RATING)
            text = f"The rating has expired for {whose}, so no probability is known."
            yield Caveat(text, _share(unrated, now))

    def _dated(self, year: str, pairs: Sequence[NamedRow], kind: str) -> str:
        named = [
            f"{the(pair['name'])} (last given for "
            f"{self._expired[year, pair['partner_code'], kind]['last_period']})"
            for pair in sorted(pairs, key=lambda pair: -pair["exposure_usd_mn"])
        ]
        return listed(named, NAMED)

    def _recent(self, year: str, code: str, kind: str) -> NamedRow | None:
        row = self._expired.get((year, code, kind))
        return row if row and row["is_recent"] else None

    def _on_capital(self, now: NamedRow) -> Iterator[str]:
        """The latest figures that would have served in the quarter, had they been usable."""
        source, since = now["capital_source"], now["capital_period"] or ""
        row = self._recent(now["period"][:4], now["country_code"], "capital")
        if row and row["replaced_by"] == source:  # A new figure may come within the year.
            yield _own("Its banks' capital", row)
        if source == "country_inputs":
            return
        if row := _latest(self._soundness, now, since if source == "imf_fsi" else ""):
            yield "The IMF's figures for its banks in {period} are not used: {doubt}.".format(**row)
        if source != "imf_fsi" and (row := _latest(self._sheets, now, since)):
            ratio = row["equity_to_assets"]
            size = usd(row["equity_usd_mn"]) if ratio is None else f"{ratio:z.1%} of assets"
            yield f"Its banks' equity of {row['period']}, {size}, is not credible and is not used."


def _share(pairs: Sequence[NamedRow], now: NamedRow) -> float:
    return share_of((pair["exposure_usd_mn"] for pair in pairs), [now["exposure_usd_mn"]])


def _own(subject: str, expired: NamedRow) -> str:
    return (
        f"{subject}, last given for {expired['last_period']}, has expired, so {expired['effect']}."
    )


def _latest(rows: Sequence[NamedRow], now: NamedRow, since: str) -> NamedRow | None:
    own = (row for row in rows if row["country_code"] == now["country_code"])
    return next((row for row in own if since <= row["period"] <= now["period"]), None)
