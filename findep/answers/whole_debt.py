"""Sentences on a country's whole external debt: who holds it, and how much of it a score sees."""

from collections.abc import Iterator

from findep.answers.caveats import MISSING_PART, Caveat
from findep.answers.phrases import about, amount, listed, the
from loaders.sql import NamedRow

LOAD_A_TOTAL = (
    "run `findep fetch world-bank`, or load the External Wealth of Nations workbook or your own "
    "external_debt_usd_mn"
)
REGISTERED = (
    "claims on ships and financial firms that are registered in a country can be missing from its "
    "own total"
)
TWICE = "bonds held by banks count twice, as bank claims and as debt securities"

_TOTALS = {
    "country_inputs": "your own figure",
    "world_bank_qeds": "World Bank, quarterly statistics",
    "world_bank_external_debt": "World Bank",
    "ewn": "External Wealth of Nations",
}

FINANCIAL_CENTRE = Caveat(
    "It is a financial centre. Much of this debt may be that of foreign-owned banks, funds and "
    "holding companies, which pass the money on abroad.",
    MISSING_PART,
)

FLAWED_DOWNLOAD = {
    "no total": "its total (WLD) in the International Debt Statistics is not loaded",
    "few creditors": "the creditors that are loaded hold under half of its public debt",
    "creditors exceed total": "the creditors that are loaded exceed its total (WLD)",
}
"""Each `no_public_loans_reason` that a better download would cure, in words."""


def holders(
    debt: NamedRow, largest: list[NamedRow], missing: list[NamedRow], channels: list[NamedRow]
) -> str:
    """The lead: a row of `debt_coverage`, with its largest creditors and who may be absent."""
    name, year = the(debt["name"]), debt["year"]
    if not largest:
        text = f"No creditor country of {name} is named in {year}"
    elif len(largest) == 1:
        text = f"The only named creditor country of {name} in {year} is {_held(largest)}"
    else:
        text = f"The largest named creditor countries of {name} in {year} are {_held(largest)}"
    if _exceeds(debt):
        text += ", but the named claims exceed its recorded debt"
    elif (share := _net(debt)) is not None and share < 0.5:
        text += ", but most of its debt has no named holder"
    return f"{text}.{_absent(largest, missing, channels) if largest else ''}"


def _absent(largest: list[NamedRow], missing: list[NamedRow], channels: list[NamedRow]) -> str:
    if missing and missing[0]["nearest_usd_mn"] > largest[-1]["total_usd_mn"]:
        return f" A figure is missing for {the(missing[0]['name'])}, which may belong on this list."
    unnamed = sum(row["unattributed_usd_mn"] for row in channels)
    if unnamed > largest[0]["total_usd_mn"]:
        return (
            f" A larger one may be hidden in USD {amount(unnamed)} million of bank claims or "
            "securities whose holder is unnamed."
        )
    return ""


def _held(creditors: list[NamedRow], field: str = "total_usd_mn") -> str:
    return listed([f"{the(row['name'])} (USD {amount(row[field])} million)" for row in creditors])


def official_lenders(
    debt: NamedRow, institutions: list[NamedRow], countries: list[NamedRow]
) -> Iterator[str]:
    """The multilateral lenders, given the largest of them and of the government's other lenders."""
    said = []
    if debt["multilateral_usd_mn"]:
        said.append(
            f"Multilateral lenders hold another USD {amount(debt['multilateral_usd_mn'])} million "
            f"of its government's debt (the largest: {institutions[0]['name']})."
        )
    # Where registered firms swamp the list, the government's own creditors would go unmentioned.
    if debt["public_loans_usd_mn"] and _exceeds(debt):
        largest = _held(countries, "public_loans_usd_mn")
        said.append(f"Among countries, the government's largest lender is {largest}.")
    if said or debt["public_loans_usd_mn"]:
        yield " ".join([*said, "The data on loans to governments leave out the IMF."])
    elif debt["no_public_loans_reason"] == "not loaded" and countries:
        yield (
            f"Loans to its government are not loaded for {debt['year']}. In "
            f"{countries[0]['loans_year']} their largest lender among countries was "
            f"{_held(countries, 'public_loans_usd_mn')}."
        )


def total(debt: NamedRow) -> str:
    """The external debt, and the share of it that has a named holder."""
    if debt["external_debt_usd_mn"] is None:
        return f"No total of its external debt is loaded: {LOAD_A_TOTAL}."
    when = f" in {debt['external_debt_year']}" if debt["external_debt_year"] else ""
    text = (
        f"Its whole external debt was USD {amount(debt['external_debt_usd_mn'])} million{when} "
        f"({_TOTALS[debt['external_debt_source']]})"
    )
    if (share := debt["share_named"]) is None:
        return f"{text}."
    text += f", and named holders account for {about(share)} of that"
    if _differs(net := debt["net_share_named"], share):
        text += f", or {about(net)} net, if bonds held by banks are counted only once"
    if _exceeds(debt):
        causes = [TWICE] * (net is None and debt["has_both_channels"]) + [REGISTERED]
        return f"{text}. The share can pass 100% because {', and '.join(causes)}."
    return f"{text}.{_rest(debt)}"


def _differs(net: float | None, share: float) -> bool:
    return net is not None and about(net) != about(share)


def _net(debt: NamedRow) -> float | None:
    """The named share, net of the overlap where that is known."""
    net: float | None = debt["net_share_named"]
    return debt["share_named"] if net is None else net


def _exceeds(debt: NamedRow) -> bool:
    return (_net(debt) or 0) > 1


def _rest(debt: NamedRow) -> str:
    """What is known to lie in the unnamed part."""
    if debt["named_exceeds_debt"]:
        return ""
    parts = []
    if not debt["has_securities"]:
        bonds = debt["bondholders_usd_mn"]
        known = f" (its government has USD {amount(bonds)} million of bonds)" if bonds else ""
        parts.append(f"any bonds that banks do not hold{known}")
    if debt["public_debt_usd_mn"] is None:
        parts.append("any loans from governments, central banks and international institutions")
    return f" The rest includes {', and '.join(parts)}." if parts else ""


def seen(share: float | None, net: float | None, is_narrow: bool | None) -> str:
    """How much a score sees, to follow "it"."""
    if share is None:
        return "sees an unknown share of the debt"
    text = f"sees {about(share)} of the debt" + ", more than the total" * (share > 1)
    text += f" ({about(net)} net)" if net is not None and _differs(net, share) else ""
    return f"is narrow, as it {text}" if is_narrow else text


def on_missing_series(debt: NamedRow) -> Iterator[Caveat]:
    if missing := debt["ids_series_missing"]:
        yield Caveat(
            f"The International Debt Statistics of {debt['year']} are loaded without some of their "
            f"five series ({missing.replace('_', ' ')}), so loans to governments are understated.",
            len(missing.split(", ")) / 5,
        )
