"""Sentences on a country's whole external debt: who holds it, and whose claims have changed.

`debt` is always a row of `debt_coverage`, with the country's name and its channels.
"""

from collections.abc import Iterator

from findep.answers.caveats import Caveat
from findep.answers.phrases import KINDS, about, listed, percent, the, usd
from loaders.sql import NamedRow

Rows = list[NamedRow]

LOAD_A_TOTAL = (
    "Run `findep fetch world-bank`, or load the External Wealth of Nations workbook or your own "
    "external_debt_usd_mn."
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

FLAWED_DOWNLOAD = {
    "no total": "its total (WLD) in the International Debt Statistics is not loaded",
    "few creditors": "the creditors that are loaded hold under half of its public debt",
    "creditors exceed total": "the creditors that are loaded exceed its total (WLD)",
}
"""Each `no_public_loans_reason` that a better download would cure, in words."""


def _kinds(channels: str) -> str:
    kinds = [KINDS[channel] for channel in channels.split(", ")]
    return {1: "{} only", 2: "only {}", 3: "{}"}[len(kinds)].format(listed(kinds))


def lead(debt: NamedRow, holders: Rows) -> str:
    """From its rows of `debt_holders`."""
    place = f"of {the(debt['name'])} in {debt['year']}"
    largest = [row for row in holders if row["holder_kind"] == "country"][:3]
    shares = {row["holder_kind"]: row["share"] for row in holders}
    is_of_debt = debt["external_debt_usd_mn"] and not debt["is_total_exceeded"]
    whole = "its external debt" if is_of_debt else "the named claims"
    if largest:
        names = [f"{the(row['holder'])} ({percent(row['share'])})" for row in largest]
        names[0] = f"{the(largest[0]['holder'])} ({about(largest[0]['share'])} of {whole})"
        who = f"largest named creditor countries {place} are"
        who = who if len(largest) > 1 else f"only named creditor country {place} is"
        text = f"Counting {_kinds(debt['channels'])}, the {who} {listed(names)}."
    else:
        text = f"There is no named creditor country {place}."
    rest = []
    if share := shares.get("multilateral"):
        rest.append(f"multilateral lenders hold {about(share)}{'' if largest else f' of {whole}'}")
    if share := shares.get("unnamed"):
        rest.append(f"{about(share)} of the debt has no named holder")
    if debt["is_total_exceeded"]:
        rest.append("the named claims exceed its recorded debt")
    return f"{text} {', and '.join(rest).capitalize()}." if rest else text


def absent(holders: Rows, missing: Rows, low: Rows) -> Iterator[str]:
    """Who could be among the lead's creditors, if missing pairs and low coverage hid nobody."""
    named = {row["holder"]: row["held_usd_mn"] for row in holders[:3] if row["creditor_code"]}
    least, most = min(named.values(), default=0), max(named.values(), default=0)
    others = [row for row in missing if row["has_channel"] and row["name"] not in named]
    if others and (row := others[0])["nearest_usd_mn"] > least:
        held = f"{usd(row['nearest_usd_mn'])} in {row['nearest_period']}"
        yield f"A figure is missing for {the(row['name'])}, which held {held}."
    elif (unnamed := sum(row["unattributed_usd_mn"] for row in low)) > most > 0:
        yield f"A larger creditor may be hidden in {usd(unnamed)} of claims with no named holder."


def total(debt: NamedRow) -> Iterator[str]:
    """The external debt, and what lies in its unnamed part or why it has none."""
    if debt["external_debt_usd_mn"] is None:
        return
    when = f" in {debt['external_debt_year']}" if debt["external_debt_year"] else ""
    yield (
        f"Its whole external debt was {usd(debt['external_debt_usd_mn'])}{when} "
        f"({_TOTALS[debt['external_debt_source']]})."
    )
    share, net, channels = debt["share_named"], debt["net_share_named"], debt["channels"] or ""
    if debt["is_total_exceeded"]:
        why = why_exceeded("banking, portfolio" in channels, debt["net_named_exceeds_debt"])
        if debt["external_debt_year"] != debt["year"]:
            why = f"that total is not of {debt['year']}, and because {why}"
        yield f"Named holders have {about(share)} of that. The share can pass 100% because {why}."
    else:
        bonds = (
            "in central banks' reserves" if "portfolio" in channels else "that banks do not hold"
        )
        if "portfolio" not in channels and debt["bondholders_usd_mn"]:
            bonds += f" (its government has {usd(debt['bondholders_usd_mn'])} of bonds)"
        official = "governments, central banks and international institutions"
        lenders = "the IMF" if debt["public_debt_usd_mn"] else official
        yield f"The unnamed part includes any bonds {bonds}, and any loans from {lenders}."
    if net is not None and about(net) != about(share):
        yield f"With bonds held by banks counted once, named holders have {about(net)}."


def why_exceeded(has_both_channels: bool, even_net: bool) -> str:
    causes = {TWICE: has_both_channels, REGISTERED: even_net}
    return ", and ".join(cause for cause, holds in causes.items() if holds)


def official_lenders(debt: NamedRow, largest: Rows, lenders: Rows) -> Iterator[str]:
    """From the government's largest institution, and its largest country in the latest year."""
    if debt["multilateral_usd_mn"]:
        yield f"Largest multilateral lender, apart from the IMF: {largest[0]['name']}."
    if (reason := debt["no_public_loans_reason"]) in FLAWED_DOWNLOAD:
        why = FLAWED_DOWNLOAD[reason]
        yield f"Other countries' loans to its government are left out, as {why}."
    for row in lenders:
        lender = f"{the(row['name'])} ({usd(row['public_loans_usd_mn'])})"
        # Where registered firms swamp the list, the government's own creditors would go unsaid.
        if reason is None and debt["net_named_exceeds_debt"]:
            yield f"Among countries, the government's largest lender is {lender}."
        elif reason == "not loaded":
            yield (
                f"Loans to its government are not loaded for {debt['year']}. In "
                f"{row['loans_year']} their largest lender among countries was {lender}."
            )


def growth(rows: Rows) -> Iterator[str]:
    """From its first rows of `creditor_growth`, with the creditors' names."""
    base, year, gaps = rows[0]["base_year"], rows[0]["year"], []
    moved: list[str] = []
    for row in filter(lambda row: row["is_notable"], rows):
        name, before, now = the(row["name"]), row["before_usd_mn"], row["now_usd_mn"]
        if row["status"] == "compared":
            before, now = (usd(each) if each else "nothing" for each in (before, now))
            verb = "rose" if row["change_usd_mn"] > 0 else "fell"
            whose = "those" if moved else "the claims"
            moved.append(f"{whose} of {name} {verb} from {before} to {now}")
        else:
            held, then, lacking = (now, year, base) if before is None else (before, base, year)
            gaps.append(f"For {name}, {usd(held)} in {then} has no figure to match in {lacking}.")
    changes = listed(moved) if moved else "no creditor's claims moved much"
    yield f"From {base} to {year} {changes}."
    yield f"That is like for like, and counts {_kinds(rows[0]['channels'])}."
    yield from gaps


def cautions(debt: NamedRow) -> Iterator[Caveat]:
    if debt["external_debt_usd_mn"] is None:
        text = "No total of its external debt is loaded, so the rest of the debt is unknown."
        yield Caveat(text, 1, LOAD_A_TOTAL)
    if debt["conduit_share"]:
        yield Caveat(
            "It is a financial centre. Much of this debt may be that of foreign-owned banks, funds "
            "and holding companies, which pass the money on abroad.",
            debt["conduit_share"],
        )
    if debt["no_public_loans_reason"] != "not covered":
        yield from on_missing_series(debt, 1 - (debt["share_named"] or 0))


def on_missing_series(debt: NamedRow, weight: float) -> Iterator[Caveat]:
    if missing := debt["ids_series_missing"]:
        yield Caveat(
            f"The International Debt Statistics of {debt['year']} are loaded without some of their "
            f"five series ({missing.replace('_', ' ')}), so loans to governments are understated.",
            weight,
        )
