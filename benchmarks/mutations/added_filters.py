"""Filters that nobody meant to add, on a model's result or on one of its inputs.

The conditions are drawn from the table's own rows, so that each leaves some of them out.
"""

from collections.abc import Iterator, Mapping

from duckdb import DuckDBPyConnection

from benchmarks.mutations.slips import Slip
from benchmarks.mutations.tokens import tokenize
from loaders.sql import literal

KIND = "added filter"


def added_filters(
    con: DuckDBPyConnection, code: str, result: str, inputs: Mapping[str, str]
) -> Iterator[list[Slip]]:
    """Every kind of condition on the `result`, and the first kind that fits on each input."""
    for condition in conditions(con, result):
        filtered = f"select * from (\n{code}\n) where {condition}"
        yield [Slip(KIND, 0, len(code), filtered, f"the result, where {condition}")]
    refs = {f'{{{{ ref("{name}") }}}}': name for name in inputs}
    for token in tokenize(code):
        if name := refs.get(token.text):
            for condition in conditions(con, inputs[name])[:1]:
                filtered = f"(select * from {token.text} where {condition})"
                yield [Slip(KIND, token.start, token.end, filtered, f"{name}, where {condition}")]


def conditions(con: DuckDBPyConnection, table: str) -> list[str]:
    """Leave out small amounts, large ones, nulls, a category, a period, a country or a flag."""
    found: dict[str, str] = {}
    for name, kind, *_ in con.execute(f"describe {table}").fetchall():
        column = f'"{name}"'
        query = f"select distinct {column} from {table} order by 1 nulls last"
        distinct = [value for (value,) in con.execute(query).fetchall()]
        values = [value for value in distinct if value is not None]
        if values and values != distinct:
            found.setdefault("null", f"{column} is not null")
        if len(values) < 2:
            continue
        if kind == "DOUBLE":
            tenth = len(values) // 10
            found.setdefault("small", f"({column} > {values[tenth]}) is not false")
            found.setdefault("large", f"({column} < {values[-1 - tenth]}) is not false")
        elif kind == "BOOLEAN":
            found.setdefault("flag", f"{column} is not true")
        elif name in ("year", "period"):
            found.setdefault("period", f"{column} is distinct from {literal(values[0])}")
        elif kind == "VARCHAR":
            what = "country" if name.endswith("_code") else "category"
            found.setdefault(what, f"{column} is distinct from {literal(values[-1])}")
    order = ("small", "large", "null", "category", "period", "country", "flag")
    return [found[what] for what in order if what in found]
