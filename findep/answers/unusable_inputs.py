"""Say where a result lacks an input that is loaded, because it has expired or is not credible."""

from duckdb import DuckDBPyConnection

from findep.answers.phrases import listed
from loaders.sql import Record, records

_NAMED = 3
_OWN = {
    "upstream": {
        "deposits_to_loans": "Its ratio of deposits to loans",
        "domestic_credit": "Its figure for domestic credit",
    },
    "downstream": {"capital": "Its banks' capital"},
}


class UnusableInputs:
    """Reads the warehouse once, and then words any number of countries' exposures."""

    def __init__(self, con: DuckDBPyConnection) -> None:
        self._expired = {
            (row["year"], row["country_code"], row["input"]): row
            for row in records(con, "from marts.expired_inputs")
        }
        self._doubted = records(
            con, "from marts.bank_soundness where doubt is not null order by period desc"
        )

    def on_channel(self, country_code: str, channel: Record) -> list[str]:
        """Sentences on one indicator, given its figures for a period and its partners."""
        name, year = channel["channel"], int(channel["period"][:4])
        notes = [
            f"{subject}, last given for {row['last_period']}, has expired, so {row['effect']}."
            for kind, subject in _OWN.get(name, {}).items()
            if (row := self._expired.get((year, country_code, kind))) and _applies(row, channel)
        ]
        if unrated := self._partners(channel, "crisis_probability"):
            notes.append(f"The rating has expired for {unrated}, so no probability is known.")
        if name == "downstream":
            if channel["has_expired_ratio"]:
                whose = self._partners(channel, "deposits_to_loans") or "some borrowers"
                notes.append(
                    f"The ratio of deposits to loans has expired for {whose}, so its banks' local "
                    "claims there count in full, as if no local deposits funded them."
                )
            notes += self._on_doubt(country_code, channel)
        return notes

    def _partners(self, channel: Record, kind: str) -> str:
        year = int(channel["period"][:4])
        names = [
            f"{pair['name']} (last given for {row['last_period']})"
            for pair in sorted(channel["partners"], key=lambda pair: -pair["exposure_usd_mn"])
            if (row := self._expired.get((year, pair["partner_code"], kind)))
            and not row["replaced_by"]
        ]
        return listed(names, _NAMED) if names else ""

    def _on_doubt(self, country_code: str, downstream: Record) -> list[str]:
        """The IMF's latest amounts that would have served, had they been credible."""
        source = downstream["capital_source"]
        since = downstream["capital_period"] if source == "imf_fsi" else ""
        return [
            f"The IMF's figures for its banks in {row['period']} are not used: {row['doubt']}."
            for row in self._doubted
            if row["country_code"] == country_code
            and source != "country_inputs"
            and since < row["period"] <= downstream["period"]
        ][:1]


def _applies(expired: Record, channel: Record) -> bool:
    """A new figure may come within the year, and not every pair needs the ratio."""
    if expired["input"] == "capital":
        return bool(channel["capital_source"] == expired["replaced_by"])
    if expired["input"] == "deposits_to_loans":
        return bool(channel["has_expired_ratio"] or expired["replaced_by"])
    return True
