"""What differs between an earlier warehouse and this one, and why.

The earlier one is read as it was published, not rebuilt, so only what every release has is used.
"""

import json
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing, suppress
from math import isclose
from pathlib import Path
from typing import Any, NamedTuple

from duckdb import BinderException, CatalogException, DuckDBPyConnection

from findep.answers.citation import built_by
from findep.answers.phrases import counted, country_names, listed, the
from findep.warehouse import fingerprints, opening
from findep.warehouse.connection import attach
from findep.warehouse.past_variables import variables_of
from findep.warehouse.variables import project_vars
from loaders.errors import UserError
from loaders.landing.raw import has_table
from loaders.sql import NamedRow, named_rows, values

Scores = dict[tuple[int, str], NamedRow]
"""Each year's and country's `score` and `rank`."""

SCORE_COLUMNS = [
    *("year", "country_code", "old_score", "score", "old_rank", "rank", "score_change"),
    *("figures_changed", "creditor_code", "channel", "old_position_usd_mn", "position_usd_mn"),
    "data_origin",
]
FIGURE_COLUMNS = [
    *("year", "country_code", "creditor_code", "channel", "old_position_usd_mn"),
    *("position_usd_mn", "data_origin"),
]

_BROAD_POSITIONS = """(
    unpivot marts.broad_creditors
    on banking_usd_mn as banking, portfolio_usd_mn as portfolio, public_loans_usd_mn as public_loans
    into name channel value position_usd_mn
)"""


class Comparison(NamedTuple):
    rows: list[NamedRow]
    columns: list[str]
    moves: list[NamedRow]
    """A row for each score or rank that moved, with the figure of it that changed most."""
    figures: list[NamedRow]
    """Every creditor's figure that changed behind those scores, the largest change first."""
    sentences: list[str]
    warnings: list[str]
    settings: dict[str, Any]


def compare(
    con: DuckDBPyConnection,
    old_path: Path,
    *,
    year: int | None = None,
    all_countries: bool = False,
    broad: bool = False,
    by: str = "country",
) -> Comparison:
    if by not in ("country", "creditor"):
        raise UserError(f"A comparison cannot be by {by!r}.", "Choose country or creditor.")
    with closing(_open(old_path, broad)) as old:
        before, now = (scores(each, year, all_countries, broad) for each in (old, con))
        if year is not None and not before and not now:
            raise UserError(f"Neither warehouse has a score for {year}.", "Choose another year.")
        moves = moved(before, now)
        figures = _changed_figures(old, con, moves, broad)
        sentences = [summary(moves, broad)]
        if not broad and has_table(old, "marts", "broad_scores"):
            sentences += _only_broad(moves, *(scores(e, year, broad=True) for e in (old, con)))
        sentences += _causes(old, con)
        warnings = [f"{old_path.name}: {text}" for text in _old_warnings(old)]

    origin, behind = {"data_origin": opening.data_origin(con)}, defaultdict(list)
    for figure in figures:
        behind[figure["year"], figure["country_code"]].append(figure)
    for move in moves:
        own = behind[move["year"], move["country_code"]]
        move.update(own[0] if own else {}, figures_changed=len(own))
    chosen, columns = (moves, SCORE_COLUMNS) if by == "country" else (figures, FIGURE_COLUMNS)
    rows = [{name: (row | origin).get(name) for name in columns} for row in chosen]
    settings = {"old": str(old_path), "year": year, "all_countries": all_countries, "broad": broad}
    warnings += opening.warnings(con)
    return Comparison(rows, columns, moves, figures, sentences, warnings, settings)


def scores(
    con: DuckDBPyConnection,
    year: int | None = None,
    all_countries: bool = False,
    broad: bool = False,
) -> Scores:
    """Ranked as `findep scores` ranks them. The first release stored no ranks."""
    table, score = ("broad_scores", "broad_score") if broad else ("dependency_scores", "score")
    is_ranked = "true" if all_countries or broad else "is_eu27"
    rows = named_rows(
        con,
        f"""
        select year, country_code, {score} as score, scores.data_origin,
            if({is_ranked}, rank() over ranking, null) as rank
        from marts.{table} as scores join marts.countries using (country_code)
        window ranking as (partition by year, {is_ranked} order by round({score}, 12) desc)
        """,
    )
    return {(r["year"], r["country_code"]): r for r in rows if year in (None, r["year"])}


def moved(before: Scores, now: Scores) -> list[NamedRow]:
    """The latest year comes first, and in it the largest change."""
    moves: list[NamedRow] = []
    for year, country in before.keys() | now.keys():
        old, new = (each.get((year, country), {}) for each in (before, now))
        is_same = _is_same(old.get("score"), new.get("score"))
        if not is_same or old["rank"] != new["rank"]:
            change = new["score"] - old["score"] if old and new else None
            moves.append(
                {"year": year, "country_code": country, "score_change": 0.0 if is_same else change}
                | {"old_score": old.get("score"), "score": new.get("score")}
                | {"old_rank": old.get("rank"), "rank": new.get("rank")}
            )
    moves.sort(key=lambda m: (-m["year"], -abs(m["score_change"] or 0), m["country_code"]))
    return moves


def summary(moves: list[NamedRow], broad: bool = False) -> str:
    noun = "broad score" if broad else "score"
    if not moves:
        return f"No {noun} or rank has moved."
    changed = [move for move in moves if move["score_change"]]
    ranks = [m for m in moves if m["rank"] and m["old_rank"] and m["rank"] != m["old_rank"]]
    counts = [
        (len(changed), noun, "changed"),
        (len(ranks), "rank", "moved"),
        (sum(move["old_score"] is None for move in moves), noun, "came in"),
        (sum(move["score"] is None for move in moves), noun, "dropped out"),
    ]
    text = listed([f"{counted(n, what)} {verb}" for n, what, verb in counts if n]) + "."
    if most := max(changed, key=lambda move: abs(move["score_change"]), default=None):
        name = the(country_names()[most["country_code"]])
        text += (
            f" The {'largest ' if changed[1:] else ''}change is for {name} in {most['year']}: "
            f"{most['score_change']:+.2g}, to {most['score']:.4f}."
        )
    return text


def published_scores(path: Path) -> Scores:
    """Before a build, for `news`. There are none if the file is absent or not built."""
    if not path.exists():
        return {}
    with closing(attach(path)) as con, suppress(CatalogException, BinderException):
        return scores(con)
    return {}


def news(before: Scores, con: DuckDBPyConnection) -> list[str]:
    """What a build says if it has changed scores. The first real files change no result."""
    origins = {row["data_origin"] for row in before.values()}
    if origins != {opening.data_origin(con)} or not (moves := moved(before, scores(con))):
        return []
    return [
        f"Since the last build, {summary(moves)}",
        "If you kept a copy of the old warehouse, `findep compare COPY` says why.",
    ]


def _open(path: Path, broad: bool) -> DuckDBPyConnection:
    remedy = "Name a copy of the warehouse that you made before loading the new files."
    if not path.is_file():
        raise UserError(f"There is no warehouse at {path}.", remedy)
    con = attach(path, remedy=remedy)
    if not has_table(con, "marts", "broad_scores" if broad else "dependency_scores"):
        con.close()
        raise UserError(f"{path} has no {'broad ' if broad else ''}scores to compare.", remedy)
    return con


def _is_same(old: float | None, new: float | None) -> bool:
    """Sums in another order differ in their last digits."""
    return old is not None and new is not None and isclose(old, new, rel_tol=1e-11)


def _changed_figures(
    old: DuckDBPyConnection, con: DuckDBPyConnection, moves: list[NamedRow], broad: bool
) -> list[NamedRow]:
    keys = [(m["year"], m["country_code"]) for m in moves if m["score_change"] != 0]
    if not keys:
        return []
    query = f"""
        select year, country_code, creditor_code, channel, position_usd_mn
        from {_BROAD_POSITIONS if broad else "marts.creditor_shares"}
        semi join ({values(keys)}) as moved (year, country_code) using (year, country_code)
    """
    before, now = ({row[:4]: row[4] for row in c.execute(query).fetchall()} for c in (old, con))
    changed = [key for key in before | now if not _is_same(before.get(key), now.get(key))]
    changed.sort(key=lambda key: (-abs(now.get(key, 0) - before.get(key, 0)), key))
    return [
        dict(zip(FIGURE_COLUMNS, (*key, before.get(key), now.get(key)), strict=False))
        for key in changed
    ]


def _only_broad(moves: list[NamedRow], before: Scores, now: Scores) -> list[str]:
    """New figures on loans to governments move no score, and should not pass for no news."""
    explained = {(m["year"], m["country_code"]) for m in moves if m["score_change"] != 0}
    others = [
        move
        for move in moved(before, now)
        if move["score_change"] != 0 and (move["year"], move["country_code"]) not in explained
    ]
    if not others:
        return []
    return [f"For {counted(len(others), 'other broad score')} that moved, ask for --broad."]


def _causes(old: DuckDBPyConnection, con: DuckDBPyConnection) -> list[str]:
    causes = {
        "the files": _files(old, con),
        "the settings": _settings(old, con),
        "findep itself": _code(old, con),
    }
    found = [f"A difference in {what}: {how}." for what, how in causes.items() if how]
    if same := [what for what, how in causes.items() if not how]:
        found.append(f"No difference in {listed(same, last='or')}.")
    return found


def _files(old: DuckDBPyConnection, con: DuckDBPyConnection) -> str:
    query = "select distinct source, load_id, checksum, file from marts.load_audit order by all"
    before, now = (named_rows(each, query) for each in (old, con))
    parts = []
    for where, loads, others in (("now", now, before), ("before", before, now)):
        known = {(load["source"], load["checksum"]) for load in others}
        if names := {r["file"] for r in loads if (r["source"], r["checksum"]) not in known}:
            parts.append(f"loaded only {where}, {listed(sorted(names))}")
    if not parts and [r["checksum"] for r in before] != [r["checksum"] for r in now]:
        return "they were loaded in another order, or more than once"
    return "; ".join(parts)


def _settings(old: DuckDBPyConnection, con: DuckDBPyConnection) -> str:
    before, now = (project_vars() | variables_of(each) for each in (old, con))
    return "; ".join(
        f"{name} was {json.dumps(before.get(name))} and is {json.dumps(value)}"
        for name, value in now.items()
        if value != before.get(name)
    )


def _code(old: DuckDBPyConnection, con: DuckDBPyConnection) -> str:
    if built_by(old) != built_by(con):
        return f"it was version {built_by(old)} and is {built_by(con)}"
    before, now = (fingerprints.recall(each).get(fingerprints.RELEASE) for each in (old, con))
    if before and now and before != now:
        return f"both are version {built_by(con)}, but its code or a library was changed"
    return ""


def _old_warnings(old: DuckDBPyConnection) -> Iterator[str]:
    if opening.data_origin(old) == opening.SAMPLE:
        yield opening.SAMPLE_WARNING
    if opening.unfinished_build(old):
        yield "Its last dbt run did not complete a build, so its figures may be out of date."
