"""Gather what the page holds: the tables that its scripts draw, and what its template prints."""

from importlib import import_module
from pkgutil import iter_modules
from typing import Any

from duckdb import DuckDBPyConnection

from findep.answers import history, ranking, report_tables
from findep.answers.citation import built_by, citation
from findep.answers.phrases import the
from findep.answers.report_tables import debt, exposures
from findep.outputs.report.packing import DIGITS, pack_table
from findep.warehouse import opening
from loaders.errors import UserError
from loaders.sql import NamedRow, named_rows

RECENT_YEARS = 5
"""These, and the year that the page opens on, are kept in full. Others leave out smaller rows."""


def gather(con: DuckDBPyConnection, asked_year: int | None) -> dict[str, Any]:
    years = sorted({*debt.years(con), *exposures.years(con)})
    year = _opening_year(con, asked_year, years)
    full_years = [each for each in years if each == year or each in years[-RECENT_YEARS:]]
    tables, words = _subjects(con, years, full_years)
    scored = ranking.years(con)
    origin = opening.data_origin(con)
    return {
        "year": year,
        "is_sample": origin == opening.SAMPLE,
        "warnings": [text for text in opening.warnings(con) if text != opening.SAMPLE_WARNING],
        "citation": citation(con),
        "is_unfinished": opening.unfinished_build(con) is not None,
        "plain_ranking": _plain_ranking(con, year) if year in scored else None,
        "loads": named_rows(
            con,
            "select distinct load_id, source, file, member, checksum, loaded_at::date as day "
            "from marts.load_audit order by load_id",
        ),
        "unknown_codes": named_rows(con, "from marts.unknown_codes"),
        "data": {
            "origin": origin,
            "isSample": origin == opening.SAMPLE,
            "madeWith": f"Made with findep {built_by(con)}.",
            "year": year,
            "years": years,
            "fullYears": full_years,
            "countries": _countries(con),
            "sources": _sources(con),
            "words": words,
            "digits": DIGITS,
            "tables": {name: pack_table(rows) for name, rows in tables.items()},
        },
    }


def _subjects(
    con: DuckDBPyConnection, years: list[int], full_years: list[int]
) -> tuple[dict[str, list[NamedRow]], dict[str, object]]:
    """The tables and the words of every module in `report_tables`."""
    tables: dict[str, list[NamedRow]] = {}
    words: dict[str, object] = {}
    for found in iter_modules(report_tables.__path__):
        subject = import_module(f"{report_tables.__name__}.{found.name}")
        tables |= subject.tables(con, full_years)
        if hasattr(subject, "words"):
            words |= subject.words(con, years)
    return tables, words


def _sources(con: DuckDBPyConnection) -> dict[str, NamedRow]:
    rows = named_rows(
        con,
        """
        select * replace (last_loaded_on::text as last_loaded_on, edition::text as edition)
        from marts.source_status order by source
        """,
    )
    return {row["source"]: row | {"remark": history.currency_remark(row)} for row in rows}


def _countries(con: DuckDBPyConnection) -> list[NamedRow]:
    rows = named_rows(
        con,
        """
        select country_code, name, iso2, iso3, is_eu27,
            country_code in (select country_code from seeds.financial_centres) as is_centre
        from marts.countries order by country_code
        """,
    )
    return [row | {"in_sentence": the(row["name"])} for row in rows]


def _opening_year(con: DuckDBPyConnection, asked: int | None, years: list[int]) -> int | None:
    if asked is None:
        return ranking.default_year(con) or max(years, default=None)
    if asked in years:
        return asked
    if years and not ranking.years(con):
        raise UserError(
            f"There are no figures for {asked}.", f"Choose from {', '.join(map(str, years))}."
        )
    return ranking.choose_year(con, asked)


def _plain_ranking(con: DuckDBPyConnection, year: int) -> NamedRow:
    """For mail programs and previews, which run no script."""
    members = ranking.ranking(con, year, all_countries=False)
    rows = members or ranking.ranking(con, year, all_countries=True)
    return {"rows": rows, "is_eu": bool(members), "cautions": ranking.cautions(rows)}
