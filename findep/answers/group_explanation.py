"""A group of countries as one debtor: who holds its debt from outside, and how concentrated."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from typing import Any

from duckdb import DuckDBPyConnection

from findep.answers import places
from findep.answers.phrases import (
    as_score,
    counted,
    listed,
    percent,
    the,
    usd,
)
from findep.answers.places import Place
from findep.answers.withdrawal import choose_year
from findep.answers.withdrawal_words import (
    CHANNELS,
    COUNTED_TWICE,
    NAMED,
    by_channel,
    named,
)
from findep.warehouse import opening
from loaders.errors import UserError
from loaders.sql import NamedRow, literal, named_rows

SHOWN = 10
"""How many creditors an answer lists unasked."""


@dataclass(frozen=True)
class GroupExplanation:
    group: Place
    score: NamedRow
    rows: list[NamedRow]
    """Its outside creditors, the largest first."""
    sentences: list[str]
    warnings: list[str]
    settings: dict[str, Any]

    @property
    def story(self) -> dict[str, Any]:
        return {
            **self.score,
            "name": self.group.name,
            "members": self.settings["members"],
            "summary": self.sentences,
            "creditors": self.rows,
            "warnings": self.warnings,
        }


def explain_group(
    con: DuckDBPyConnection, group: Place, year: int | None = None
) -> GroupExplanation:
    year = choose_year(con, year)
    members = group.members(con, year)
    own = f"group_code = {literal(group.code)} and year = {year}"
    with _tables(con, group, year) as table:
        scores = named_rows(con, f"from {table('group_scores')} where {own}")
        rows = creditors(con, table("group_creditors"), own)[group.code, year]
    if not scores:
        raise UserError(
            f"The loaded files name no creditor of any member of {group.in_sentence} in {year}.",
            "Choose another year, or load files that cover its members.",
        )
    (score,) = scores
    warnings = [*cautions(score, rows[:SHOWN]), *opening.warnings(con)]
    settings = {"group": group.code, "members": members, "year": year}
    return GroupExplanation(group, score, rows, summary(group, score, rows), warnings, settings)


def creditors(
    con: DuckDBPyConnection, table: str, wanted: str
) -> dict[tuple[str, int], list[NamedRow]]:
    """Some rows of `group_creditors` by group and year, with what the sentences need."""
    found = defaultdict(list)
    for row in named_rows(
        con,
        f"""
        select creditor_code, name, held.* exclude (creditor_code),
            creditor_code in (select country_code from seeds.financial_centres)
                as is_financial_centre
        from {table} as held join marts.countries on creditor_code = country_code
        where {wanted} order by group_code, year, rank, creditor_code
        """,
    ):
        found[row["group_code"], row["year"]].append(row)
    return found


def _tables(
    con: DuckDBPyConnection, group: Place, year: int
) -> AbstractContextManager[Callable[[str], str]]:
    if not group.is_written_out:
        return nullcontext("marts.{}".format)
    query = f"""
        select {literal(group.code)} as group_code, * from ({group.members_query()})
        where year in ({year - 1}, {year})
    """
    return places.models_with(con, "group_members", query)


def summary(group: Place, score: NamedRow, largest: Sequence[NamedRow]) -> list[str]:
    """Paragraphs, from a row of `group_scores` and the first of its creditors."""
    name, year = group.in_sentence, score["year"]
    inside = f"Its members hold {usd(score['inside_usd_mn'])} on each other"
    if not largest:
        return [f"No creditor outside {name} is named in {year}. {inside}."]
    names = [f"{the(row['name'])} ({usd(row['total_usd_mn'])})" for row in largest[:NAMED]]
    if len(names) == 1:
        first = f"The only named creditor outside {name} in {year} is {names[0]}."
    else:
        first = f"The largest named creditors outside {name} in {year} are {listed(names)}."
    of_gdp = ""
    if score["share_of_gdp"] is not None:
        of_gdp = f", or {percent(score['share_of_gdp'])} of its GDP"
    held = (
        f"In all, outside creditors hold {usd(score['named_usd_mn'])}{of_gdp}{by_channel(score)}."
    )
    if score["inside_usd_mn"]:
        held += f" {inside}, so {percent(score['outside_share'])} of what is named is held outside."
    else:
        held += " No claim of one member on another is named."
    return [first, held, _score(score)]


def _score(score: NamedRow) -> str:
    if score["score"] is None:
        return "It has no dependency score, as no bank claims or debt securities are held outside."
    rests = [CHANNELS[key] for key in ("banking", "portfolio") if score[f"{key}_usd_mn"]]
    return (
        f"As one debtor, its dependency score is {as_score(score['score'])}, from the "
        f"{listed(rests)} of {counted(score['creditor_count'], 'outside creditor')}. A score near "
        "0 means many creditors, and 1 a single one."
    )


def cautions(score: NamedRow, shown: Sequence[NamedRow]) -> list[str]:
    found = [*_not_loaded(score), *_breaks(score)]
    if score["has_notable_gap"]:
        found.append(
            f"Some claims of {named(score['missing_creditors'])} on members are missing in "
            f"{score['year']}. In nearby years they came to {usd(score['missing_usd_mn'])}."
        )
    if score["basis"] == "both":
        found.append(COUNTED_TWICE)
    if score["is_thin"]:
        found.append("The score rests on too few creditors, or too little money, to say much.")
    if centres := [row["creditor_code"] for row in shown[:5] if row["is_financial_centre"]]:
        found.append(
            f"What is held in {named(', '.join(centres))} is largely other countries' money, which "
            "financial centres pass on."
        )
    if score["members_without_gdp"] and score["named_usd_mn"]:
        found.append(
            f"No GDP of {score['year']} is loaded for {named(score['members_without_gdp'])}, so "
            "the group has none."
        )
    found.append(
        "A creditor is the country where a bank or a fund is based, which may be a member's own "
        "bank abroad. Bonds in central banks' reserves have no named holder, and China reports no "
        "bank claims by borrower."
    )
    return found


def _not_loaded(score: NamedRow) -> Iterator[str]:
    for channel in ("banking", "portfolio"):
        if codes := score[f"members_without_{channel}"]:
            words, lacking = CHANNELS[channel], len(codes.split(", "))
            if lacking == score["member_count"]:
                yield f"No {words} of {score['year']} are loaded for any member."
            else:
                yield (
                    f"The {words} of {score['year']} are loaded for only "
                    f"{score['member_count'] - lacking} of its {score['member_count']} members, "
                    f"and not for {named(codes)}. Its figures lean towards those that have them."
                )


def breaks(score: NamedRow) -> list[str]:
    """Why a score cannot be compared with that of the year before."""
    causes, found = score["break_causes"] or "", []
    if "basis" in causes and score["has_other_members"]:
        found.append("its members, or the channels loaded for them, changed")
    elif "basis" in causes:
        found.append("other channels are loaded for its members")
    for cause, verb in (("entered", "appeared among"), ("left", "dropped out of")):
        if cause in causes:
            found.append(
                f"{named(score[f'{cause}_creditors'], 2)} {verb} its outside creditors, with "
                f"{percent(score[f'{cause}_share'])} of a channel"
            )
    return found


def _breaks(score: NamedRow) -> Iterator[str]:
    if score["score"] is not None and (causes := breaks(score)):
        yield f"The score cannot be compared with that of {score['year'] - 1}: {'; '.join(causes)}."
