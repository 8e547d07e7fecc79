"""Groups and withdrawals on the real data, against figures that were worked out elsewhere."""

import pytest

from benchmarks.withdrawal import facts
from findep.answers import places
from findep.answers.group_explanation import explain_group
from findep.answers.withdrawal import withdrawal
from findep.warehouse import opening
from tests.support.running import query
from tests.support.shared import shared

AFRICA = """AO BF BI BJ BW CD CF CG CI CM CV DJ DZ EG ER ET GA GH GM GN GQ GW KE KM LR LS LY MA MG
    ML MR MU MW MZ NA NE NG RW SC SD SL SN SO SS ST SZ TD TG TN TZ UG ZA ZM ZW"""


@pytest.fixture(scope="module")
def con(history_db):
    with opening.reading(history_db) as connection:
        yield connection


@pytest.mark.parametrize(
    ("group", "figures", "largest"),
    [
        (
            "eu27",
            (0.208416, 6_627_825.8, 0.314792),
            {"GB": 2_035_594.5, "US": 1_341_035.0, "JP": 1_185_026.4},
        ),
        ("EE+LV+LT", (0.144790, 41_947.4, 0.911230), {"DE": 10_741.9, "SE": 4_917.5}),
    ],
)
def test_a_group_as_one_debtor(con, group, figures, largest):
    told = explain_group(con, places.resolve(con, group), 2024)
    score, named, outside = (told.score[key] for key in ("score", "named_usd_mn", "outside_share"))
    assert (round(score, 6), round(named, 1), round(outside, 6)) == figures
    first = [(row["creditor_code"], round(row["total_usd_mn"], 1)) for row in told.rows]
    assert first[: len(largest)] == list(largest.items())


@pytest.mark.parametrize(
    ("creditor", "debtor", "figures"),
    [
        ("CN", "LA", [5_309.0, 1_352.7, 0.297644, 2.999856, 0.764320]),
        ("CN", "PK", [22_384.9, 7_415.3, 0.172567, 1.216060, 0.402837]),
        ("CN+HK+MO", "PK", [22_729.3, 7_415.3, 0.175222, 1.234768, 0.402837]),
        ("g7", "TR", [62_716.1, 5_098.6, 0.121781, 0.405212, 0.032942]),
    ],
)
def test_what_a_creditor_holds_and_is_due(con, creditor, debtor, figures):
    (row,) = withdrawal(con, creditor, 2024, [debtor]).rows
    amounts = [round(row[key], 1) for key in ("held_usd_mn", "due_usd_mn")]
    ratios = ("share_of_external_debt", "held_to_reserves", "due_to_reserves")
    assert [*amounts, *(round(row[key], 6) for key in ratios)] == figures
    assert row["is_scheduled"]


def test_africas_debt_service_to_china_is_what_the_one_campaign_published(history_db):
    assert query(
        history_db,
        f"""
        select year + 1 as year, is_scheduled, round(sum(due_usd_mn), 2) as usd_mn
        from marts.withdrawal_exposure
        where creditor_code = 'CN' and year in (2023, 2024) and country_code in {AFRICA.split()}
            and due_usd_mn is not null
        group by all order by all
        """,
    ) == [
        {"year": 2024, "is_scheduled": False, "usd_mn": 12_452.69},
        {"year": 2025, "is_scheduled": True, "usd_mn": 18_714.67},
    ]


def test_real_answers_lead_with_the_weakest_and_say_what_is_unseen(con):
    china = withdrawal(con, "China")
    assert "heaviest for Laos (76% of its reserves)" in china.sentences[0]
    assert "The claims of banks in China cannot be seen" in china.warnings[0]
    germany = {row["country_code"]: row["debtor_class"] for row in withdrawal(con, "DE").rows}
    assert {germany[code] for code in ("MH", "LR", "KY", "LU")} == {"centre or registry"}
    assert "leaving aside advanced economies such as Canada" in withdrawal(con, "US").sentences[0]
    sweden = withdrawal(con, "Sweden", debtors=["EE+LV"])
    assert "Some bank claims on Latvia are missing in 2024." in sweden.warnings
    nato = " ".join(explain_group(con, places.resolve(con, "NATO")).warnings)
    assert "loaded for only 23 of its 32 members, and not for the United States" in nato


def test_the_three_facts_that_the_docs_give(scratch):
    names = ["ids_service_2023_12.csv.gz", "ids_service_2025_12.csv.gz"]
    names += ["reserves.csv", "short_term_debt.csv"]
    scratch.load(shared("real/bis_lbs.csv"), *(shared(f"withdrawal/world_bank_{n}") for n in names))
    for source in ("debt_service", "reserves", "short_term_debt"):
        scratch.model(f"stg_world_bank__{source}", "false")
    scratch.model("creditor_shares", "false")
    assert facts(scratch.con, shared("history/crises_by_type_2020.csv")) == [
        "Bank claims on Russia fell by 37% in 2022, and by 67% up to 2024.",
        "Of 267 pairs with 50 million due in 2023, 27% paid under half.",
        "Laos paid China 53 million of 759.",
        "In 2,456 country-years, a crisis followed in 10.0% of those with short-term debt above "
        "reserves, and in 2.9% of the others.",
    ]
