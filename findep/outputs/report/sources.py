"""What the view "Sources" says of the files behind the report."""

from duckdb import DuckDBPyConnection

from findep.answers import history
from findep.answers.phrases import listed
from loaders.sql import NamedRow, named_rows

_INPUTS = {
    "capital": "bank capital",
    "crisis_probability": "crisis probabilities",
    "loss_given_default": "loss given default",
    "deposits_to_loans": "deposits to loans",
    "domestic_credit": "domestic credit",
    "gdp": "GDP",
}
"""Several sources can give these. `country_risk_inputs` says which did, in `<input>_source`."""


def sources(con: DuckDBPyConnection) -> list[NamedRow]:
    rows = named_rows(
        con,
        """
        select * exclude (last_loaded_on), source in (
            select source from marts.load_audit
            semi join (from intermediate.int_cell_tallies where outcome = 'kept' and period is null)
                using (load_id)
        ) as has_undated_figures
        from marts.source_status order by source
        """,
    )
    return [row | {"remark": history.currency_remark(row)} for row in rows]


def loads(con: DuckDBPyConnection) -> list[NamedRow]:
    return named_rows(
        con,
        "select distinct load_id, source, file, member, checksum, loaded_at::date as day "
        "from marts.load_audit order by load_id",
    )


def supplied(con: DuckDBPyConnection, year: int | None) -> dict[str, str]:
    """By source, the inputs that it gives in a year, and for how many countries."""
    parts: dict[str, list[str]] = {}
    for name, words in _INPUTS.items():
        counts = con.execute(
            f"""
            select {name}_source, count(*), sum(count(*)) over () from marts.country_risk_inputs
            where year = ? and {name}_source is not null group by 1
            """,
            [year],
        ).fetchall()
        for source, count, total in counts:
            among = f"all {total}" if count == total else f"{count} of {total}"
            parts.setdefault(source, []).append(f"{words} ({among})")
    return {source: listed(each, len(each)) for source, each in parts.items()}
