"""What reaches a country through trade and banks, and what is said beside it."""

import json
import shutil

import duckdb
import pytest

from findep.answers.contagion import probability_note, reaches
from findep.answers.contagion_cautions import on_probabilities
from findep.outputs.exposures import main_routes, print_exposures
from findep.outputs.terminal import Printer
from findep.warehouse.model_runner import ModelRunner
from tests.support.contagion import consolidated, make_marts, ratings
from tests.support.layouts import plain
from tests.support.running import Scratch

INPUTS = """country,crisis_probability,domestic_credit_usd_mn,loss_given_default,gdp_usd_mn
AT,0.01,,0.2,1000
DE,0.02,,0.25,4000
TR,0.1,,0.5,50
KY,0.04,5,,
"""
TRADE = """DATAFLOW,COUNTRY,INDICATOR,COUNTERPART_COUNTRY,FREQUENCY,TIME_PERIOD,OBS_VALUE
IMF.STA:IMTS,AUT,XG_FOB_USD,DEU,A,2025,300000000
IMF.STA:IMTS,AUT,XG_FOB_USD,TUR,A,2025,80000000
IMF.STA:IMTS,AUT,XG_FOB_USD,IRN,A,2025,120000000
IMF.STA:IMTS,DEU,XG_FOB_USD,AUT,A,2025,700000000
"""
CLAIMS = [
    ("claims", "AT", "DE", "2023-Q4", 90),
    ("guarantees", "AT", "DE", "2023-Q4", 30),
    ("claims", "AT", "BR", "2023-Q4", 70),
    ("claims", "DE", "AT", "2023-Q4", 500),
    ("claims", "FR", "AT", "2023-Q4", 250),
    ("claims", "AT", "DE", "2024-Q2", 100),
    ("claims", "AT", "TR", "2024-Q2", 40),
    ("on_banks", "AT", "TR", "2024-Q2", 15),
    ("claims", "AT", "KY", "2024-Q2", 60),
    ("claims", "AT", "5J", "2024-Q2", 800),
    ("equity", "AT", "5J", "2024-Q1", 125),
    ("assets", "AT", "5J", "2024-Q1", 2000),
    ("equity", "AT", "5J", "2024-Q2", 8),
    ("claims", "DE", "AT", "2024-Q2", 600),
    ("claims", "FR", "DE", "2024-Q2", 20),
]


@pytest.fixture(scope="module")
def build(tmp_path_factory):
    def warehouse(*contents, **variables):
        folder, scratch = tmp_path_factory.mktemp("files"), Scratch(**variables)
        for number, content in enumerate([consolidated(CLAIMS), *contents]):
            data = content.encode() if isinstance(content, str) else plain(content)
            (folder / f"{number}.csv").write_bytes(data)
        scratch.load(folder)
        con = make_marts(scratch).con
        con.execute("""
            create table marts.dependency_scores as select 2024 as year;
            create table marts.isi_v01_scores as select 2024 as year;
        """)
        return con

    return warehouse


@pytest.fixture(scope="module")
def con(build):
    return build(INPUTS, TRADE)


def channels(answer):
    return {channel["channel"]: channel for channel in answer["channels"]}


def test_each_channel_has_its_indicator_partners_and_history(con):
    answer = reaches(con, "AT", 2024)
    assert json.loads(json.dumps(answer, allow_nan=False)) == answer
    found = {
        name: (
            c["period"],
            c["exposure_usd_mn"],
            pytest.approx(c["indicator"]),
            [p["name"] for p in c["partners"]],
        )
        for name, c in channels(answer).items()
    }
    assert found == {
        "exports": ("2025", 500, (8 + 6) / 1000, ["Türkiye", "Germany", "Iran"]),
        "imports": ("2025", 700, 14 / 1000, ["Germany"]),
        "upstream": ("2024-Q2", 600, 12 / 1000, ["Germany"]),
        "downstream": ("2024-Q2", 200, (2 + 0.5) / 1000, ["Türkiye", "Germany", "Cayman Islands"]),
        "emerging_markets": ("2024-Q2", 40, 4 / 1000, ["Türkiye"]),
    }
    downstream = channels(answer)["downstream"]
    assert downstream["indicator_tier1"] == 2.5 / 125
    assert [
        (row["period"], row["exposure_usd_mn"], row["on_balance_usd_mn"])
        for row in downstream["history"]
    ] == [
        ("2023-Q4", 190, 160),
        ("2024-Q2", 200, 200),
    ]
    assert channels(answer)["emerging_markets"]["indicator_banks"] == 1.5 / 1000


def test_what_is_left_out_is_said_however_few_partners_are_listed(con):
    answer = reaches(con, "AT", 2024, partners=1)
    assert {len(channel["partners"]) for channel in answer["channels"]} == {1}
    assert [(text, round(text.weight, 2)) for text in answer["warnings"]] == [
        (
            "The indicator covers 76% of exports in 2025. For want of a crisis probability it "
            "leaves out Iran (USD 120 million).",
            0.24,
        ),
        ("Its imports of 2025 are taken from its partners' exports to it.", 0),
        (
            "The figure for funding from foreign banks in 2024-Q2 may be too low, as amounts are "
            "not published for France (USD 250 million in 2023-Q4).",
            round(250 / 850, 2),
        ),
        (
            "The figure for its banks' exposure abroad in 2024-Q2 may be too low, as amounts are "
            "not published for Brazil (USD 70 million in 2023-Q4).",
            round(70 / 270, 2),
        ),
        (
            "Only 25% of its banks' foreign claims have a named borrower in 2024-Q2. Their "
            "exposures leave out the rest.",
            0.75,
        ),
        ("Derivatives, guarantees or commitments not loaded for 2024-Q2 count as 0.", 0),
        ("Its banks' capital is their equity of 2024-Q1, which is wider than Tier 1 capital.", 0),
        (
            "The indicator covers 70% of its banks' exposure abroad in 2024-Q2. For want of a loss "
            "given default it leaves out the Cayman Islands (USD 60 million).",
            0.3,
        ),
        ("Its banks' equity of 2024-Q2, 0.4% of assets, is not credible and is not used.", 0),
        (
            "The figure for its banks' claims on emerging markets in 2024-Q2 may be too low, as "
            "amounts are not published for Brazil (USD 70 million in 2023-Q4).",
            round(70 / 110, 2),
        ),
    ]
    assert answer["probability_note"].endswith("without a year are the same in every year.")


@pytest.mark.parametrize(
    ("year", "periods"),
    [
        (2020, set()),
        (2023, {"2023-Q4"}),
        *((present, {"2024-Q2", "2025"}) for present in (2024, 2030, None)),
    ],
)
def test_only_the_present_takes_figures_from_a_later_year(con, year, periods):
    answer = reaches(con, "AT", year)
    assert {channel["period"] for channel in answer["channels"]} == periods
    assert ("Iran" in " ".join(answer["warnings"])) == ("2025" in periods)


def test_the_main_routes_give_another_year_and_say_if_partners_lack_data(con):
    said = main_routes(reaches(con, "AT", 2024), 2024)
    assert "exports to Türkiye (in 2025), funding from the banks of Germany and" in said
    assert "some partners lack data" in said
    assert "of Austria. This shows" in main_routes(reaches(con, "KY", 2024), 2024)


def test_trade_above_gdp_puts_the_excess_in_doubt(con):
    (caveat,) = (text for text in reaches(con, "TR", 2025)["warnings"] if "exceed" in text)
    assert caveat.startswith("Its imports of 2025 exceed its GDP.")
    assert caveat.weight == (80 - 50) / 80


def test_a_build_tells_only_of_a_notable_expiry(history_db, tmp_path):
    with duckdb.connect(shutil.copy(history_db, tmp_path)) as con:
        query = ModelRunner(con).render("{{ build_notes() }}")

        def expiries():
            return [note for _, note in con.execute(query).fetchall() if "expired" in note]

        assert expiries() == []
        con.execute("update marts.expired_inputs set is_notable = country_code = 'TW'")
        (note,) = expiries()
    assert note.startswith("The bank capital of TW has expired")


def test_a_lender_that_leaves_the_data_is_a_marked_break_and_no_fall(scratch, save, capsys):
    cells = [("claims", "AT", "HU", "2022-Q4", 600), ("claims", "IT", "HU", "2022-Q4", 200)]
    cells += [("claims", "AT", "HU", "2023-Q2", 610), ("claims", "AT", "HU", "2023-Q4", 630)]
    scratch.load(save(consolidated(cells)))
    print_exposures(Printer(), reaches(make_marts(scratch).con, "HU", 2023))
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert {"2022-Q4 800 2 –", "2023-Q4 630 1 +5.0% yes"} < set(lines)
    assert "Break in 2023-Q2: Italy left with 25%." in lines


@pytest.mark.parametrize(
    ("rated", "claims", "is_told"),
    [(2020, 400, True), (2012, 400, False), (2020, 4, False)],
)
def test_an_expiry_is_told_only_if_it_is_recent_and_matters(rated, claims, is_told, scratch, save):
    cells = [("claims", "AT", "HU", "2024-Q4", claims), ("claims", "DE", "HU", "2024-Q4", 500)]
    scratch.load(save(consolidated(cells)), save(ratings({("AUT", rated): 20, ("DEU", 2024): 21})))
    said = " ".join(reaches(make_marts(scratch).con, "HU", 2024)["warnings"])
    assert ("rating has expired for Austria" in said) == is_told
    assert [row["is_notable"] for row in scratch.rows("from expired_inputs")] == [is_told]


@pytest.mark.parametrize(
    ("country", "year", "words"),
    [
        ("AT", 2023, "named borrower in 2024-Q2, the nearest quarter with a total."),
        ("DE", 2024, "No total of its banks' foreign claims is loaded"),
        ("AT", 2023, "abroad in 2023-Q4, USD 30 million is off the balance sheet"),
        ("KY", 2024, "exceeds its domestic credit"),
        ("KY", 2024, "No GDP is loaded for 2024"),
    ],
)
def test_other_limits_are_said(con, country, year, words):
    assert words in " ".join(reaches(con, country, year)["warnings"])


@pytest.mark.parametrize("code", ["NZ", "O'"])
def test_a_country_without_exposures_has_nothing(con, code):
    assert reaches(con, code, 2024) == {"channels": [], "probability_note": None, "warnings": []}


def test_stand_ins_assumptions_and_mixed_sources_are_said(build):
    rated = ratings({("BRA", 2023): 10, ("FRA", 2023): 19})
    con = build(INPUTS, rated, fill_missing_pairs=True, default_loss_given_default=0.75)
    answer = reaches(con, "AT", 2024)
    assert channels(answer)["upstream"]["exposure_usd_mn"] == 850
    assert channels(answer)["emerging_markets"]["filled_share"] == 70 / 110
    said = " ".join(answer["warnings"])
    assert "Stand-ins from other quarters make up 29% of funding from foreign banks." in said
    assert "make up 26% of its banks' exposure abroad." in said
    assert "An assumed loss given default is behind 58% of the expected loss." in said
    assert "France" not in said
    assert "not published" not in said
    assert "The sources are mixed" in probability_note(con)
    undated = "Inputs given without a year are the same in every year."
    assert answer["probability_note"] == f"{probability_note(con)} {undated}"
    assert "mixed" not in reaches(con, "KY", 2024)["probability_note"]


def test_without_inputs_it_says_what_is_lacking(build):
    con = build()
    assert probability_note(con).startswith("No crisis probabilities are loaded")
    said = " ".join(reaches(con, "AT", 2024)["warnings"])
    assert "funding from foreign banks, as every partner lacks a crisis probability." in said
    assert "lacks a loss given default, which the Doing Business workbook gives" in said


@pytest.mark.parametrize(
    ("sources", "words"),
    [
        (["world_bank_ratings", None], ["World Bank's", "do not foresee banking crises"]),
        (["user_rating"], ["letter ratings", "do not foresee banking crises"]),
        (["user_spread"], ["loaded spreads", "risk premium"]),
        (["country_inputs"], ["country inputs", "foresee only"]),
        (["user_spread", "user_rating"], ["risk premium", "banking crises", "mixed"]),
    ],
)
def test_the_note_names_each_source_and_its_limit(sources, words):
    note = on_probabilities(sources)
    assert [word for word in words if word not in note] == []
    assert ("mixed" in note) == ("mixed" in words)
    assert "\n" not in note
