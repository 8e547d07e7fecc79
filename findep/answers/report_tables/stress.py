"""The named scenarios and the failure of each banking system, with their stories."""

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from findep.answers import record, scenario_story
from findep.answers.caveats import by_weight
from loaders.sql import NamedRow, named_rows

FIRST_ROUNDS = 6
"""Of a scenario's rounds, these are kept, with each in which a system fails, and the last."""

_CUT = """country_code, credit_cut_usd_mn, credit_cut_to_gdp, credit_cut_to_claims,
    reacting_share, filled_share, cut_low, cut_high, is_beyond_record, no_band_reason,
    unseen_cut_usd_mn, unseen_cut_to_gdp, unseen_period, has_large_unseen_cut, few_lenders_react,
    claims_usd_mn"""
_LOSS = """country_code, loss_usd_mn, tier1_usd_mn, has_failed, failure_round, can_react,
    credit_cut_usd_mn, deleveraging, capital_shortfall_usd_mn, filled_share, known_loss_usd_mn,
    unseen_total_loss_usd_mn, has_large_unseen_loss"""


def tables(con: DuckDBPyConnection, full_years: Sequence[int]) -> dict[str, list[NamedRow]]:
    _, remedy = scenario_story.no_capital(con)
    cautions = by_weight(scenario_story.trigger_cautions(con))
    return {
        "scenarios": _told(
            con,
            """
            select scenario, description, rounds, credit_cut_usd_mn, capital_shortfall_usd_mn
            from marts.scenario_summary order by title, scenario
            """,
        ),
        "triggers": _told(
            con,
            """
            select * exclude (title, failed_lenders, non_reacting_lenders, data_origin)
            from marts.systemic_importance order by contagion_index desc, country_code
            """,
        ),
        "trigger_cautions": [{"text": str(text)} for text in cautions if text != remedy],
        "scenario_lenders": _by(con, "scenario", _LOSS, "scenario_lenders", "loss_usd_mn"),
        "trigger_lenders": _by(
            con, "trigger_code", f"{_LOSS}, loss_to_capital", "failure_impacts", "loss_usd_mn"
        ),
        "scenario_cuts": _by(con, "scenario", _CUT, "scenario_borrowers", "credit_cut_usd_mn"),
        "trigger_cuts": _by(con, "trigger_code", _CUT, "failure_borrowers", "credit_cut_usd_mn"),
        "scenario_rounds": named_rows(
            con,
            f"""
            select scenario, round, country_code, deleveraging, capital_usd_mn, has_failed
            from marts.scenario_rounds
            qualify round <= {FIRST_ROUNDS} or round = max(round) over (partition by scenario)
                or (scenario, round) in (select scenario, failure_round from marts.scenario_lenders)
            order by scenario, round, country_code
            """,
        ),
        "breaking_points": named_rows(
            con,
            """
            select * exclude (data_origin) from marts.breaking_points
            where loss_rate_to_minimum is not null
            order by loss_rate_to_failure, loss_rate_to_minimum, country_code, borrower_code
            """,
        ),
    }


def words(con: DuckDBPyConnection, years: Sequence[int]) -> dict[str, str]:
    return {"unseen": scenario_story.UNSEEN, "failureIndexes": scenario_story.INDEXES}


def _told(con: DuckDBPyConnection, query: str) -> list[NamedRow]:
    rows = named_rows(con, query)
    no_capital = scenario_story.no_capital(con)
    for row in rows:
        story = scenario_story.story(con, row["scenario"])
        row |= {"title": story.title, "period": story.period}
        row["events"] = tuple(event for event in story.events if event not in no_capital)
        row["cautions"] = tuple(map(str, by_weight(story.cautions)))
        row["notice"] = no_capital[0] if no_capital[0] in story.events else None
        row["band_notes"] = tuple(record.band_notes(con, row["scenario"]))
    return rows


def _by(con: DuckDBPyConnection, key: str, columns: str, table: str, order: str) -> list[NamedRow]:
    return named_rows(
        con,
        f"select {key}, {columns} from marts.{table} order by {key}, {order} desc, country_code",
    )
