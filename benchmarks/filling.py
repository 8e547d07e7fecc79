"""How wrong stand-ins are: hide a tenth of the published values, and let `missing_pairs` fill them.

    python -m benchmarks.filling WAREHOUSE [SEED]

The warehouse is only read. It needs many periods, such as every quarter since 2005. Values are
hidden one by one, and then in runs of years: real gaps are long, and single ones mostly have a
neighbour.
"""

import sys
from pathlib import Path

from duckdb import DuckDBPyConnection

from findep.warehouse import opening
from findep.warehouse.model_runner import ModelRunner
from loaders.errors import UserError
from loaders.sql import NamedRow, named_rows

RUN_YEARS = 8
DISTANCES = {0.25: "a quarter", 1: "up to a year", 2: "up to 2 years", 5: "up to 5 years"}

_KEY = "dataset, period, creditor_code, country_code"


def hide_and_fill(con: DuckDBPyConnection, seed: int, in_runs: bool) -> None:
    """Make the temporary table `trial`: each positive value, whether hidden, and its stand-in."""

    def draw(*parts: str) -> str:
        pair = f"{seed}, dataset, creditor_code, country_code"
        return f"md5_number(concat_ws('/', {', '.join([pair, *parts])})) % 1000 / 1000"

    # Each pair's runs start at a time of its own.
    unit = f"floor(ends_at / {RUN_YEARS} + {draw()})" if in_runs else "period"
    con.execute(f"""
        create or replace temp table drawn as
        select *, amount_usd_mn > 0 and {draw(unit)} < 0.1 as is_hidden
        from intermediate.int_pair_values;
        create or replace temp table int_pair_values as from drawn where not is_hidden
    """)
    ModelRunner(con).run("missing_pairs")
    con.execute(f"""
        create or replace temp table trial as
        select drawn.*, nearest_usd_mn, years_away
        from drawn left join missing_pairs using ({_KEY}) where amount_usd_mn > 0
    """)


def errors(con: DuckDBPyConnection) -> list[NamedRow]:
    """The errors of the last trial, by dataset and by how far away the stand-in was."""
    bands = " ".join(f"when years_away <= {top} then '{name}'" for top, name in DISTANCES.items())
    return named_rows(
        con,
        f"""
        select
            dataset,
            case {bands} when years_away is not null then 'further' else 'no stand-in' end as away,
            count(*) as hidden,
            median(abs(nearest_usd_mn / amount_usd_mn - 1)) as median_error,
            sum(abs(nearest_usd_mn - amount_usd_mn)) / sum(amount_usd_mn) as error_of_amount,
            avg((nearest_usd_mn / amount_usd_mn not between 0.5 and 2)::int) as off_twofold
        from trial where is_hidden group by all order by dataset, min(years_away) nulls last
        """,
    )


def concentration_errors(con: DuckDBPyConnection) -> list[NamedRow]:
    """The mean error of the HHI of debtors that lost a creditor, left so and filled."""
    hhi = ModelRunner(con).render(
        "{{ hhi('amount_usd_mn') }} as whole, {{ hhi('shown') }} as left_so, "
        "{{ hhi('coalesce(shown, nearest_usd_mn)') }} as filled"
    )
    return named_rows(
        con,
        f"""
        select dataset, avg(abs(left_so - whole)) as left_so, avg(abs(filled - whole)) as filled
        from (
            select dataset, {hhi}
            from (select *, if(is_hidden, null, amount_usd_mn) as shown from trial)
            group by dataset, period, country_code having bool_or(is_hidden) and count(shown) > 0
        )
        group by dataset order by dataset
        """,
    )


def main(warehouse: str, seed: str = "1") -> None:
    with opening.reading(Path(warehouse)) as con:
        for in_runs in (False, True):
            hide_and_fill(con, int(seed), in_runs)
            print(f"\nHidden in runs of {RUN_YEARS} years\n" if in_runs else "Hidden one by one\n")
            print("| Dataset | Stand-in from | Values | Median error | Error by amount | Off 2× |")
            print("|---|---|--:|--:|--:|--:|")
            for row in errors(con):
                dataset, away, hidden, *shares = row.values()
                figures = " | ".join("" if share is None else f"{share:.0%}" for share in shares)
                print(f"| {dataset} | {away} | {hidden:,} | {figures} |")
            print()
            for row in concentration_errors(con):
                print("{dataset}: HHI off by {left_so:.4f}, and filled {filled:.4f}".format(**row))


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    try:
        main(*sys.argv[1:])
    except UserError as error:
        sys.exit(str(error))
