"""Count the figures that a load ends without giving others for them.

That happens where a load replaces more than single cells: a debtor's year, a scenario or a group.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from duckdb import DuckDBPyConnection

from loaders.landing import loads
from loaders.landing.loads import Landed
from loaders.project import PROJECT_DIR
from loaders.sources import published_sources, user_groups, user_scenarios
from loaders.sql import scalar
from loaders.values.areas import with_areas

_REPLACED_BY_NAME = {
    user_scenarios.SOURCE.name: "the earlier scenarios",
    user_groups.SOURCE.name: "the earlier groups",
}


def note_what_is_set_aside(con: DuckDBPyConnection, landed: Sequence[Landed]) -> None:
    """Add a note to each of one command's loads that sets something aside."""
    for source in published_sources():
        own = {load.load_id: load for load in landed if load.reading.source == source.name}
        if own and source.revises_whole_years:
            for load_id, figures, debtors in _with_their_years(con, source.name, list(own)):
                loads.add_note(
                    con,
                    own[load_id],
                    "It is another edition, so it replaces the whole of each debtor's year that "
                    f"it has. That sets aside {_counted(figures, 'earlier figure')} of "
                    f"{_counted(debtors, 'debtor')} that it lacks. {_undo(load_id)}",
                )
    for load in landed:
        if (replaced := _REPLACED_BY_NAME.get(load.reading.source)) and (
            entries := _with_their_names(con, load)
        ):
            loads.add_note(
                con,
                load,
                f"That sets aside {_counted(entries, 'item')} of {replaced} that it lacks. "
                f"{_undo(load.load_id)}",
            )


def _counted(number: int, thing: str) -> str:
    return f"{number:,} {thing}" if number == 1 else f"{number:,} {thing}s"


def _undo(load_id: int) -> str:
    return f"`findep undo {load_id}` brings them back."


def _with_their_names(con: DuckDBPyConnection, load: Landed) -> int:
    """These tables keep the name of a scenario or a group in `period`."""
    entries = f"select lower(period), item, reporter from raw.{load.reading.source}"
    names = f"select lower(period) from raw.{load.reading.source} where load_id = {load.load_id}"
    lost = f"""
        ({entries} where load_id < {load.load_id} and lower(period) in ({names})
            qualify load_id = max(load_id) over (partition by lower(period)))
        except {entries} where load_id = {load.load_id}
    """
    return int(scalar(con, f"select count(*) from ({lost})"))


def _with_their_years(
    con: DuckDBPyConnection, source: str, load_ids: list[int]
) -> Iterator[tuple[int, int, int]]:
    """Each of these loads that sets figures aside, with how many, and of how many debtors."""
    others = f"select count(*) from raw.loads where source = '{source}' and undone_at is null"
    if scalar(con, others) < 2:
        return
    yield from con.execute(f"""
        select if(replaced_by in {load_ids}, replaced_by, {max(load_ids)}),
            count(*), count(distinct reporter_code)
        from ({_stranded(source, "true")})
        anti join ({_stranded(source, f"load_id not in {load_ids}")})
            using (year, item, reporter_code, counterpart_code)
        group by all order by all
    """).fetchall()


def _stranded(source: str, condition: str) -> str:
    """SQL for the figures that are their cell's latest, and yet are of an outdated edition."""
    trusted = f"(from raw.{source} anti join raw.doubted_loads using (load_id) where {condition})"
    return f"""
        with versions as materialized (
            select load_id, period::integer as year, item, one as reporter_code,
                other as counterpart_code, {loads.AMOUNT} / 1e6 as value
            from ({with_areas(trusted)})
        ),
        latest as (
            from versions qualify load_id = max(load_id) over (
                partition by year, item, reporter_code, counterpart_code)
        )
        select latest.*, replaced_by
        from latest join ({_macros().outdated_years("versions")})
            using (year, reporter_code, load_id)
        where value is not null
    """


@cache
def _macros() -> Any:
    """The build's own rule for editions, so that a load reports what the build will do."""
    from jinja2 import Template

    files = [PROJECT_DIR / "macros" / name for name in ("debt.sql", "editions.sql")]
    return Template("".join(path.read_text("utf-8") for path in files)).module
