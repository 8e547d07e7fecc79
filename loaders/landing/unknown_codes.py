"""Report the codes and names in a sheet that stand for no area that findep knows."""

import re

from duckdb import DuckDBPyConnection

from loaders.errors import UserError
from loaders.reading.spool import Reading
from loaders.sources import all_sources
from loaders.values.areas import area_of

_SHOWN_IN_REFUSAL = 12
_NO_NAME = re.compile(r'\w:\w|(\w+\.){5}|"')
"""A dataflow, a series key or a stray quote."""


def note_unknown_codes(con: DuckDBPyConnection, reading: Reading) -> None:
    (source,) = (source for source in all_sources() if source.name == reading.source)
    amounts = [item for item, allowed in source.items.items() if allowed.is_amount]
    codes = con.execute(f"""
        with pairs as (
            select reporter, counterpart, count(value) as figures,
                sum(value * 10 ** (coalesce({reading.multiplier}, 6) - 6))
                    filter (item in {amounts}::varchar[]) as amount
            from cells group by all
        )
        select code, sum(figures), sum(amount), bool_or(code = reporter)
        from (select *, unnest([reporter, counterpart]) as code from pairs)
        where code is not null group by code order by code
    """).fetchall()
    unknown = {
        code: f"{code} ({_size(figures, amount)})"
        for code, figures, amount, _ in codes
        if area_of(code).kind == "unknown"
    }
    reporters = [code for code, *_, reports in codes if reports]
    counterparts = [code for code, *_, reports in codes if not reports]
    if misplaced := _another_columns(reporters, counterparts, set(unknown)):
        shown = ", ".join(unknown[code] for code in misplaced[:_SHOWN_IN_REFUSAL])
        raise UserError(
            f"none of its countries is one that findep knows: {shown}.",
            "Check that each heading stands over its own column.",
        )
    if unknown:
        listed = ", ".join(unknown.values())
        reading.notes.append(f"Unknown codes, left out of every result: {listed}.")


def _size(figures: int, usd_mn: float | None) -> str:
    if usd_mn is not None:
        return f"USD {usd_mn:,.1f} mn"
    return {0: "no value", 1: "1 figure"}.get(figures, f"{figures:,} figures")


def _another_columns(reporters: list[str], counterparts: list[str], unknown: set[str]) -> list[str]:
    """The codes of a column that does not hold what its heading says, if there is one."""
    for codes in (counterparts, reporters):
        if codes and set(codes) <= unknown and all(map(_NO_NAME.search, codes)):
            return codes
    # One unknown reporter may be a new country. Several, or a number, are not.
    is_implausible = len(reporters) > 1 or "".join(reporters)[:1].isdigit()
    return reporters if is_implausible and set(reporters) <= unknown else []
