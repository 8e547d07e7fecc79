"""Say where a result lacks an input that is loaded, because it has expired or is not credible."""

from duckdb import DuckDBPyConnection

from findep.answers.caveats import MISSING_PART, UNMEASURED, Caveat, share_of
from findep.answers.phrases import NOTABLE_SHARE, listed
from loaders.sql import NamedRow, named_rows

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
            for row in named_rows(con, "from marts.expired_inputs")
        }
        self._doubted = named_rows(
            con, "from marts.bank_soundness where doubt is not null order by period desc"
        )

    def on_channel(self, country_code: str, channel: NamedRow) -> list[Caveat]:
        """Sentences on one indicator, given its figures for a period and its partners."""
        name, year = channel["channel"], int(channel["period"][:4])
        notes = [
            Caveat(
                f"{subject}, last given for {row['last_period']}, has expired, so {row['effect']}.",
                UNMEASURED if row["replaced_by"] else MISSING_PART,
            )
            for kind, subject in _OWN.get(name, {}).items()
            if (row := self._expired.get((year, country_code, kind))) and _applies(row, channel)
        ]
        unrated, share = self._partners(channel, "crisis_probability")
        if share >= NOTABLE_SHARE:
            text = f"The rating has expired for {unrated}, so no probability is known."
            notes.append(Caveat(text, share))
        if name == "downstream":
            if channel["has_expired_ratio"]:
                whose, share = self._partners(channel, "deposits_to_loans")
                text = (
                    f"The ratio of deposits to loans has expired for {whose or 'some borrowers'}, "
                    "so its banks' local claims there count in full, as if no local deposits "
                    "funded them."
                )
                notes.append(Caveat(text, share or UNMEASURED))
            notes += map(Caveat, self._on_doubt(country_code, channel))
        return notes

    def _partners(self, channel: NamedRow, kind: str) -> tuple[str, float]:
        """Those whose input has expired, and their share of the exposure."""
        year, pairs = int(channel["period"][:4]), channel["partners"]
        expired = {
            f"{pair['name']} (last given for {row['last_period']})": pair["exposure_usd_mn"]
            for pair in sorted(pairs, key=lambda pair: -pair["exposure_usd_mn"])
            if (row := self._expired.get((year, pair["partner_code"], kind)))
            and not row["replaced_by"]
        }
        if not expired:
            return "", 0
        share = share_of(expired.values(), [channel["exposure_usd_mn"]])
        return listed(list(expired), _NAMED), share

    def _on_doubt(self, country_code: str, downstream: NamedRow) -> list[str]:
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


def _applies(expired: NamedRow, channel: NamedRow) -> bool:
    """A new figure may come within the year, and not every pair needs the ratio."""
    if expired["input"] == "capital":
        return bool(channel["capital_source"] == expired["replaced_by"])
    if expired["input"] == "deposits_to_loans":
        return bool(channel["has_expired_ratio"] or expired["replaced_by"])
    return True
