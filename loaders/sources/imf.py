"""What the IMF's datasets share."""

from collections.abc import Mapping

from loaders.sources.declaration import Layout, Series, key

_FREQUENCIES = {"Annual": "A"} | dict.fromkeys(
    ["Semi-annual", "Semiannual", "Half-yearly", "Half-yearly, semester"], "S"
)
# Elsewhere this is the country, which the portal calls the Federated States.
_REGIONS = {"Micronesia": "U057"}


def portal_layout(
    dimensions: str, series: Series, stand_ins: Series | None = None, **labels: Mapping[str, str]
) -> Layout:
    """The portal's exports, with codes or with labels alone, and the API's answers."""
    return Layout(
        family="IMF",
        dimensions=key(dimensions),
        reporter="COUNTRY",
        counterpart="COUNTERPART_COUNTRY" if "COUNTERPART_COUNTRY" in dimensions else None,
        series=series,
        stand_ins=stand_ins or {},
        unit="imf",
        labels={
            "FREQUENCY": _FREQUENCIES,
            "COUNTRY": _REGIONS,
            "COUNTERPART_COUNTRY": _REGIONS,
            **labels,
        },
        defaults={"FREQUENCY": "A"},
    )


def legacy_layout(family: str, dimensions: str, series: Series) -> Layout:
    """The bulk files of the portal that closed in 2025."""
    return Layout(
        family=family,
        dimensions=key(dimensions),
        reporter="COUNTRY_CODE",
        counterpart="COUNTERPART_COUNTRY_CODE",
        series=series,
        unit="dollars",
        value_column="VALUE",
    )
