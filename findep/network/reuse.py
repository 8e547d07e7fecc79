"""Reuse each network's rows from the last build, where nothing that they depend on has changed.

Every row carries its network's fingerprint: a digest of the inputs, of the code and libraries that
computed it, and of the rows themselves, so that rows edited in the warehouse are not reused.
"""

import hashlib
import json
import os
import platform
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from itertools import groupby
from pathlib import Path

import duckdb
import numpy as np
import scipy
from duckdb import DuckDBPyConnection, DuckDBPyRelation

from findep.network.relations import KEY, Key, by_network, relation


def previous_table(con: DuckDBPyConnection, model: object) -> DuckDBPyRelation | None:
    """A dbt model's table as the last build left it, unless everything is to be computed anew."""
    name = getattr(model, "this", None)
    if name is None:  # The model is run outside dbt, and has no table of its own.
        return None
    from dbt.flags import get_flags

    flags = get_flags()  # type: ignore[no-untyped-call]
    if os.environ.get("FINDEP_FULL") == "1" or getattr(flags, "FULL_REFRESH", False):
        return None
    try:
        return con.sql(f"from {name}")
    except duckdb.CatalogException:
        return None


def for_each_network(
    con: DuckDBPyConnection,
    doing: str,
    compute: Callable[..., Iterable[Sequence[object]]],
    inputs: Sequence[DuckDBPyRelation],
    types: Mapping[str, str],
    previous: DuckDBPyRelation | None,
) -> DuckDBPyRelation:
    """The rows of `compute` for each network of the first input, given its rows of every input."""
    types = KEY | dict(types)
    given = [_digests(table) for table in inputs]
    seal = KEY | {"fingerprint": "varchar"}

    def fingerprints(results: DuckDBPyRelation) -> dict[Key, str]:
        return {
            key: _digest(_code(), [digests.get(key) for digests in given], rows)
            for key, rows in _digests(results.project(", ".join(types))).items()
        }

    def sealed(results: DuckDBPyRelation, seals: Mapping[Key, str]) -> DuckDBPyRelation:
        column = relation(con, seal, ((*key, digest) for key, digest in seals.items()))
        return results.project(", ".join(types)).join(column, "network, period")

    empty = relation(con, types | seal, [])
    if previous is None or (previous.columns, previous.types) != (empty.columns, empty.types):
        previous = empty
    stored = by_network(previous.project(", ".join(seal)).distinct())
    valid = {key: due for key, due in fingerprints(previous).items() if stored[key] == [(due,)]}
    stale = given[0].keys() - valid.keys()

    wanted = relation(con, KEY, stale)
    arguments = [by_network(table.join(wanted, "network, period", "semi")) for table in inputs]
    rows, periods = [], len({period for _, period in stale})
    in_order = sorted(stale, key=lambda key: key[::-1])
    for done, (_, keys) in enumerate(groupby(in_order, key=lambda key: key[1]), 1):
        for key in keys:
            rows += [(*key, *row) for row in compute(*(each.get(key, []) for each in arguments))]
        _report(doing, done, periods)
    fresh = relation(con, types, rows)
    return sealed(previous, valid).union(sealed(fresh, fingerprints(fresh))).order(", ".join(types))


def _digests(table: DuckDBPyRelation) -> dict[Key, str]:
    rows = f"list_sort(list(row({', '.join(table.columns)})))"
    digests = table.aggregate(f"network, period, sha256({rows}::varchar)", "network, period")
    return {(network, period): digest for network, period, digest in digests.fetchall()}


def _digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()


@cache
def _code() -> str:
    """All that can change a result's last digit, down to the processor's vector instructions."""
    sources = [path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py"))]
    versions = sys.version, np.__version__, scipy.__version__, platform.libc_ver()
    return _digest(sources, versions, platform.machine(), np.lib.introspect.opt_func_info())


def _report(doing: str, done: int, total: int) -> None:
    """`findep build` reads these lines from dbt's process, and shows them as progress."""
    if os.environ.get("FINDEP_PROGRESS") == "1":
        message = {"findep": {"doing": doing, "done": done, "total": total}}
        print("\n" + json.dumps(message), file=sys.__stdout__, flush=True)
