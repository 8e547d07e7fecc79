"""The sentences on a creditor's withdrawal, for the terminal and the report."""

from collections.abc import Iterator, Sequence

from findep.answers.phrases import country_names, listed, percent, the, usd
from findep.answers.places import Place
from loaders.sql import NamedRow

CLASSES = {
    "reserves known": "Against their reserves, the heaviest first",
    "reserves unknown": "With no figure for reserves, by share of GDP",
    "reserve currency": "Issuers of the dollar, the euro, the yen or the pound, by share of GDP",
    "centre or registry": "Financial centres and ship registries, by amount",
}
"""Each `debtor_class` of the mart with its title, in the order in which answers list them."""

CHANNELS = {
    "banking": "bank claims",
    "portfolio": "debt securities",
    "public_loans": "loans to governments",
}

NAMED = 3
"""How many countries a sentence names."""


def named(codes: str, limit: int = NAMED) -> str:
    """A mart's list of codes, as names."""
    return listed([the(country_names()[code]) for code in codes.split(", ")], limit)


def by_channel(amounts: NamedRow) -> str:
    """As in ": USD 3 billion of bank claims and ...", to follow the sum."""
    parts = sorted(((amounts[f"{key}_usd_mn"] or 0, words) for key, words in CHANNELS.items()))
    parts = [part for part in reversed(parts) if part[0]]
    if len(parts) == 1:
        return f", all in {parts[0][1]}"
    return f": {listed([f'{usd(amount)} of {words}' for amount, words in parts])}"


def nothing_named(creditor: Place, year: int, *, is_part: bool = False) -> str:
    return (
        f"The loaded files name no claim of {creditor.in_sentence}"
        f"{' on these debtors' if is_part else ''} in {year}. That does not mean that it had none."
    )


def summary(
    creditor: Place, sums: NamedRow, shown: Sequence[NamedRow], *, is_part: bool = False
) -> list[str]:
    """Two paragraphs: who could least bear it, and how much is at stake in all."""
    ranked = [row for row in shown if row["debtor_class"] == "reserves known"]
    burden = [*_heaviest(creditor, sums, ranked), *_most_due(sums, ranked)]
    whole = [*_held(creditor, sums, is_part), _due(creditor, sums)]
    return [" ".join(sentences) for sentences in (burden, whole) if sentences]


def _ratios(rows: Sequence[NamedRow], column: str) -> str:
    """As in "Laos (76% of its reserves) and Angola (49%)"."""
    return listed(
        [
            f"{the(row['name'])} ({percent(row[column])}{'' if place else ' of its reserves'})"
            for place, row in enumerate(rows)
        ]
    )


def _heaviest(creditor: Place, sums: NamedRow, ranked: list[NamedRow]) -> Iterator[str]:
    held = [row for row in ranked if row["held_to_reserves"] is not None]
    if not held:
        return
    opening = f"Against reserves, the claims of {creditor.in_sentence} weigh most on"
    others = [row for row in held if not row["is_advanced"]][:NAMED]
    advanced = [row for row in held[:NAMED] if row["is_advanced"]]
    if others and advanced:
        yield (
            f"{opening} {_ratios(others, 'held_to_reserves')}, leaving aside advanced economies "
            f"such as {the(advanced[0]['name'])} ({percent(advanced[0]['held_to_reserves'])})."
        )
    else:
        yield f"{opening} {_ratios(held[:NAMED], 'held_to_reserves')}."
    if sums["above_reserves"] > NAMED:
        yield f"They exceed the reserves of {sums['above_reserves']} debtors."


def _most_due(sums: NamedRow, ranked: list[NamedRow]) -> Iterator[str]:
    owing = [row for row in ranked if (row["due_to_reserves"] or 0) > 0]
    if most := sorted(owing, key=lambda row: -row["due_to_reserves"])[:NAMED]:
        when = "were" if sums["is_any_scheduled"] is False else "are"
        yield (
            f"The payments of {sums['year'] + 1} {when} heaviest for "
            f"{_ratios(most, 'due_to_reserves')}."
        )


def _held(creditor: Place, sums: NamedRow, is_part: bool) -> Iterator[str]:
    if not (count := sums["debtors_held"]):
        yield f"No holding of {creditor.in_sentence} is named for the end of {sums['year']}."
        return
    debtors = f"{count} {'country' if count == 1 else 'countries'}"
    yield (
        f"At the end of {sums['year']}, {creditor.in_sentence} held {usd(sums['held_usd_mn'])} of "
        f"named claims on {f'{count} of the chosen debtors' if is_part else debtors}"
        f"{by_channel(sums)}."
    )
    if sums["on_members_usd_mn"]:
        share = percent(sums["on_members_usd_mn"] / sums["held_usd_mn"])
        yield f"Claims of one member on another make up {share} of that."


def _due(creditor: Place, sums: NamedRow) -> str:
    due, year = sums["due_usd_mn"], sums["year"] + 1
    if due is None:
        return f"What falls due in {year} is not known."
    if not due:
        return f"No government reports a payment to {creditor.in_sentence} for {year}."
    if sums["is_all_scheduled"]:
        verb = "are scheduled to pay"
    else:
        verb = "paid" if sums["is_any_scheduled"] is False else "paid or are scheduled to pay"
    return (
        f"Governments {verb} {creditor.in_sentence} {usd(due)} of principal and interest in {year}."
    )


def due_title(sums: NamedRow) -> str:
    return f"{'Paid' if sums['is_any_scheduled'] is False else 'Due'} in {sums['year'] + 1}"


def marks(debtor: NamedRow) -> list[str]:
    """What stands beside a debtor's figures. `notes` explains them."""
    if debtor["debtor_class"] == "centre or registry":
        kinds = {"is_ship_registry": "ship registry", "is_financial_centre": "financial centre"}
        return [mark for column, mark in kinds.items() if debtor[column]]
    if debtor["debtor_class"] != "reserves known":
        return []
    found = {
        "advanced": debtor["is_advanced"],
        "pooled": debtor["pools_reserves"],
        f"reserves of {debtor['reserves_year']}": debtor["reserves_year"]
        not in (None, debtor["year"]),
        "no gold": debtor["reserves_source"] == "ewn",
    }
    return [mark for mark, applies in found.items() if applies]


COUNTED_TWICE = "Securities that banks hold count twice, where a debtor has both channels."

APART = (
    "Bank claims on a financial centre or a ship registry, and its securities, are largely the "
    "debt of foreign-owned firms."
)

_MARKS = {
    "advanced": "“Advanced” economies can often borrow in their own currency, and may keep small "
    "reserves by choice.",
    "pooled": "“Pooled” marks a member of a currency union, which can draw on more than its own "
    "reserves.",
    "no gold": "“No gold” marks reserves that are counted without gold.",
    "ship registry": APART,
    "financial centre": APART,
}


def notes(sums: NamedRow, shown: Sequence[NamedRow]) -> list[str]:
    found = [
        "These are amounts at stake, not a forecast. Only low- and middle-income governments "
        "report what is due, and bonds are not part of it."
    ]
    if sums["has_overlap"]:
        found.append(COUNTED_TWICE)
    used = {mark for row in shown for mark in marks(row)}
    return [*found, *dict.fromkeys(text for mark, text in _MARKS.items() if mark in used)]


def unseen(creditor: Place, coverage: Sequence[NamedRow], among: Sequence[str] = ()) -> list[str]:
    """What cannot be seen of it, from its rows of `creditor_coverage`, for all or some debtors."""
    return [
        *(text for channel in coverage for text in _unseen_in(creditor, channel)),
        *(text for channel in coverage for text in _missing_in(channel, among)),
        "Bonds in central banks' reserves have no named holder, and are left out.",
    ]


def _unseen_in(creditor: Place, row: NamedRow) -> Iterator[str]:
    words, year = CHANNELS[row["channel"]], row["year"]
    if row["loaded_for"] == "none":
        yield f"No {words} are loaded for {year}, so the holdings leave them out."
        return
    if row["unseen_members"]:
        who = named(row["unseen_members"]) if row["is_seen"] else creditor.in_sentence
        if row["channel"] == "banking":
            yield (
                f"The claims of banks in {who} cannot be seen, as the loaded files name none of "
                "their borrowers. They count only where a government owes or guarantees them."
            )
        else:
            yield f"Debt securities held in {who} cannot be seen: the loaded files name none."
    if row["is_seen"] and row["loaded_for"] != "most":
        some = "EU" if row["loaded_for"] == "eu27" else row["debtors_loaded"]
        yield (
            f"The {words} of {year} are loaded for {some} debtors only, so the holdings on all "
            "others are understated, or absent from the list."
        )


def _missing_in(row: NamedRow, among: Sequence[str]) -> Iterator[str]:
    codes = (row["missing_debtors"] or "").split(", ")
    opening, year = f"Some {CHANNELS[row['channel']]} on", row["year"]
    if chosen := [code for code in codes if code in among]:
        yield f"{opening} {named(', '.join(chosen))} are missing in {year}."
    elif not among and row["has_notable_gap"]:
        yield (
            f"{opening} {named(row['missing_debtors'])} are missing in {year}. In nearby years "
            f"they came to {usd(row['missing_usd_mn'])}."
        )
