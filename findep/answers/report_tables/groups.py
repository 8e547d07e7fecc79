"""Groups of countries: their members, and what `findep explain` says of each as one debtor."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from findep.answers import group_explanation, places
from findep.answers.group_explanation import SHOWN
from findep.answers.withdrawal_words import CHANNELS
from loaders.sql import NamedRow, named_rows

_SCORE = "group_code year score basis named_usd_mn outside_share is_partial is_thin"


def tables(con: DuckDBPyConnection, full_years: Sequence[int]) -> dict[str, list[NamedRow]]:
    own = places.own_groups(con)
    members = named_rows(
        con,
        """
        select group_code, year, string_agg(country_code, ',' order by country_code) as members
        from marts.group_members group by all order by all
        """,
    )
    groups = {row["group_code"]: places.place_of(row["group_code"], own) for row in members}
    creditors = group_explanation.creditors(con, "marts.group_creditors", f"rank <= {SHOWN}")
    scores = []
    for score in named_rows(con, "from marts.group_scores order by group_code, year"):
        group, shown = groups[score["group_code"]], creditors[score["group_code"], score["year"]]
        scores.append(
            {name: score[name] for name in _SCORE.split()}
            | {
                "coverage_break": "; ".join(group_explanation.breaks(score)) or None,
                "paragraphs": tuple(group_explanation.summary(group, score, shown)),
                "cautions": tuple(group_explanation.cautions(score, shown)),
            }
        )
    kept = ["group_code", "year", "creditor_code", *(f"{name}_usd_mn" for name in CHANNELS)]
    kept += ["total_usd_mn", "share", "share_of_gdp"]
    return {
        "groups": [
            {"group_code": code, "name": group.name, "in_sentence": group.in_sentence}
            for code, group in groups.items()
        ],
        "group_members": members,
        "group_scores": scores,
        "group_creditors": [
            {name: row[name] for name in kept} for rows in creditors.values() for row in rows
        ],
    }
