"""What the commands say first: the whole debt, the share of it seen, and the weightiest caveats."""

import csv
import json
import re
import shlex
import sys

import duckdb
import pytest

from findep.answers import explanation, ranking
from findep.answers.caveats import Caveat
from findep.answers.summaries import in_parts
from findep.cli import app
from findep.outputs.terminal import Format, Printer
from findep.warehouse import opening
from findep.warehouse.model_runner import ModelRunner
from loaders.errors import UserError
from loaders.values.areas import read_seed
from tests.support.running import query


@pytest.fixture
def run(capsys):
    def printed(db, command):
        app([*shlex.split(command), "--db", str(db)], standalone_mode=False)
        return capsys.readouterr()

    return printed


def warnings(text):
    return re.findall(r"^Warning: (.*)", text, re.MULTILINE)


def line_of(code, text):
    return re.search(rf"^ *\d+  {code} .*", text, re.MULTILINE)[0].rstrip()


def test_people_get_the_weightiest_caveats_and_programs_get_all(capsys):
    caveats = [Caveat(name, w) for name, w in zip("abcde", (0.2, 0.9, 0.1, 0.5, 0.01), strict=True)]
    Printer().warn(caveats, ["stale"], is_all=False)
    text = capsys.readouterr().out
    assert warnings(text) == ["b", "d", "a", "stale"] and "2 lesser warnings" in text
    Printer().warn(caveats[3:], [], is_all=False)
    assert warnings(capsys.readouterr().out) == ["d"]
    Printer().warn(caveats, [], is_all=True)
    assert capsys.readouterr().out.split()[1::2] == list("bdace")
    Printer(Format.csv).warn(caveats, ["stale"], is_all=False)
    assert warnings(capsys.readouterr().err) == [*"abcde", "stale"]


@pytest.mark.parametrize(
    "command", ["scores", "scores --broad", "scenario --name emerging_markets_30"]
)
def test_no_caveat_is_lost_and_the_samples_is_always_shown(command, run, sample_db):
    short, whole = (run(sample_db, command + more).out for more in ("", " --all-warnings"))
    every = warnings(run(sample_db, f"{command} --format csv").err)
    *shown, always = warnings(short)
    assert always == opening.SAMPLE_WARNING and 0 < len(shown) <= 3
    assert sorted(warnings(whole)) == sorted(every)
    assert warnings(whole)[: len(shown)] == shown
    assert f"--all-warnings to see {len(every) - len(shown) - 1} lesser" in short


def test_the_sections_make_up_everything(run, sample_db):
    whole = run(sample_db, "explain TR --all").out
    lines = set()
    for section in ("creditors", "score", "history", "contagion"):
        part = run(sample_db, f"explain TR --section {section}").out
        assert len(part) < 0.6 * len(whole) and opening.SAMPLE_WARNING in part
        lines |= set(part.splitlines())
    assert lines == set(whole.splitlines())
    story = json.loads(run(sample_db, "explain TR --format json").out)
    assert [paragraph for paragraph in story["summary"] if paragraph not in whole] == []
    narrow, *others = story["warnings"]
    assert "is narrow" in narrow and "is narrow" in whole
    assert sorted(others) == sorted(warnings(whole))
    assert warnings(run(sample_db, "explain TR --format csv").err) == story["warnings"]


def test_every_score_comes_with_the_share_that_it_sees(run, sample_db):
    marts = {
        row["country_code"]: row
        for row in query(sample_db, "from marts.debt_coverage where year = 2024")
    }
    for option, field in [("", "share_in_score"), ("--broad", "share_in_broad_score")]:
        text = run(sample_db, f"scores --all-countries {option}").out
        for row in json.loads(run(sample_db, f"scores --all-countries {option} --format json").out):
            own = marts[row["country_code"]]
            share, net = own[field], own[f"net_{field}"]
            assert (row[field], row[f"net_{field}"]) == (share, net)
            said = "unknown"
            if share is not None:
                mark = ", narrow" if share < 1 / 3 else ", over" if share > 1 else ""
                said = f"about {share:.0%} (net {net:.0%}){mark}"
            assert line_of(row["country_code"], text).endswith(said)
    (row, *_) = csv.DictReader(run(sample_db, "explain DE --format csv").out.splitlines())
    assert float(row["share_in_score"]) == marts["DE"]["share_in_score"]


def test_the_broad_ranking_is_by_the_broad_score(run, sample_db):
    rows = json.loads(run(sample_db, "scores --broad --format json").out)
    scores = [row["broad_score"] for row in rows]
    assert scores == sorted(scores, reverse=True) != [row["score"] for row in rows]
    assert "left out for Mexico" in run(sample_db, "scores --broad --all-warnings").out
    with pytest.raises(UserError, match="not the broad score"):
        run(sample_db, "scores --broad --channels")


def test_each_channel_can_be_shown_apart(run, sample_db):
    (de,) = query(sample_db, "from marts.isi_v01_scores where country_code = 'DE'")
    table = run(sample_db, "scores --channels").out.split("Each channel")[1]
    assert re.search("DE Germany(.*)", table)[1].split()[::2] == [
        f"{de['banking_hhi']:.3f}",
        f"{de['portfolio_hhi']:.3f}",
    ]


def test_no_sentence_takes_a_part_for_the_whole(sample_db):
    with opening.reading(sample_db) as con:
        said = {key: " ".join(told.whole()) for key, told in in_parts(con).items()}
    assert not any(re.search(r"\bowes? (most|USD)", text) for text in said.values())
    assert "unknown share" in said["MT", 2024] and "findep fetch world-bank" in said["MT", 2024]
    assert "exceed its recorded debt" in said["CY", 2024]
    assert "more than the total" in said["CY", 2024]
    assert "(WLD)" in said["MX", 2024] and "broad score" not in said["MX", 2024]
    assert "loans from the IMF" in said["TR", 2024] and "IMF" not in said["DE", 2024]
    assert " net" in said["DE", 2024] and " net" not in said["DE", 2022]


def test_greece_fits_a_screen_and_opens_with_the_truth(run, history_db, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    lines = run(history_db, "explain Greece").out.splitlines()
    assert len(lines) <= 45
    assert 70 < max(len(re.sub(r"\x1b\[[\d;]*m", "", line)) for line in lines) <= 80
    first = " ".join(" ".join(lines[:4]).split())
    assert "Germany (about 3% of its external debt)" in first and "90% of the debt has no" in first
    text = " ".join(" ".join(lines).split())
    for words in ["USD 601 billion", "narrow", "if 6.6 equal creditors", "rank runs from 1 to 18"]:
        assert words in text
    past = json.loads(run(history_db, "explain Greece --format json").out)["record"]
    section = " ".join(run(history_db, "explain Greece --section contagion").out.split())
    for sentence in (past["funding"], past["split"]):
        assert sentence in section and sentence not in text
    assert "outside today's EU-27" in run(history_db, "explain EL --year 2012 --section score").out


def test_pakistan_leads_with_china_and_the_measure_that_sees_most(run, history_db):
    text = run(history_db, "explain Pakistan").out
    assert "From 2015 to 2024 the claims of China rose from USD 5.88 billion to USD 22.4 bi" in text
    assert "Its broad score" in text and "0.167" not in text and ": rank" not in text
    detail = run(history_db, "explain Pakistan --section score").out
    assert "Its dependency score is 0.167" in detail and ": rank" not in detail


def test_shares_are_of_the_whole_debt(run, history_db):
    table = re.findall(r"^(\S.*?)  +[\d,]+  +(.*%)$", run(history_db, "explain UA").out, re.M)
    shares = dict(table)
    assert (shares["Canada"], shares["Multilateral lenders"]) == ("3%", "37%")
    assert table[-1] == ("No named holder", "56%")


def test_sri_lanka_leads_with_china_in_years_with_and_without_a_score(run, history_db):
    now = run(history_db, "explain LK").out
    assert "are China (about 15% of its external debt)" in now.splitlines()[0]
    assert "apart from the IMF: Asian Development Bank" in now
    assert "among countries was China" in run(history_db, "explain LK --year 2025").out
    early = run(history_db, "explain LK --year 1995").out
    assert "are Japan" in early and "Its broad score" in early and "exports to" not in early
    assert "Russia rose" not in run(history_db, "explain ZM --year 1995").out  # From Soviet loans.
    assert "no dependency score for 1995" in run(history_db, "explain LK --year 1995 --all").out
    assert ",JP," in run(history_db, "explain LK --year 1995 --format csv").out.splitlines()[1]
    assert "0.359  CN 52%" in line_of("LK", run(history_db, "scores --broad").out)
    with pytest.raises(UserError, match="or add --broad"):
        run(history_db, "scores --year 1995")


def test_the_broad_ranking_opens_with_states_ranked_among_themselves(run, history_db):
    states, rest = run(history_db, "scores --broad").out.split("Other states", 1)
    ranks = [int(rank) for rank in re.findall(r"^ *(\d+)  [A-Z]{2} ", states, re.MULTILINE)]
    assert ranks == list(range(1, len(ranks) + 1)) and len(ranks) > 100
    assert "New Caledonia" in rest.split("Territories", 1)[1]


def test_territories_are_the_places_that_are_no_states():
    """The World Economic Outlook groups nearly every state, and hardly any territory."""
    territories = {row["country_code"] for row in read_seed("territories")}
    places = [row for row in read_seed("country_list") if row["is_former"] == "false"]
    ungrouped = {row["country_code"] for row in places if not row["economy_group"]}
    assert ungrouped - territories == {"CK", "CU", "EH", "KP", "MC", "NU", "VA"}
    grouped = {row["country_code"] for row in places} - ungrouped
    assert grouped & territories == {"AW", "HK", "MO", "PR"}


def test_what_would_mislead_is_said_beside_the_answer(run, history_db):
    liberia = run(history_db, "explain LR").out
    assert "about 831%" in liberia and "ships" in liberia and "largest lender is China" in liberia
    assert "may be hidden in USD 5.58 billion" in run(history_db, "explain MT").out.splitlines()[0]
    assert "Warning: It is a financial centre" in run(history_db, "explain IE --year 2008").out
    assert "financial centre" not in liberia + run(history_db, "explain LB --year 2019 --all").out
    assert "sees just under a third of the debt" in run(history_db, "explain US").out
    assert "reporting jump" in run(history_db, "explain DK --year 2018 --section contagion").out


def test_a_scenarios_caveats_are_weighed_by_its_own_shock(run, real_db):
    def first(shock):
        return warnings(run(real_db, f"scenario {shock}").out)[0]

    assert "Italy were spared at home" in first("--shock IT=0.6")
    assert "could not react" in first("--shock TH=0.6")


@pytest.mark.parametrize(("cases", "lines"), [(2, 2), (3, 1)])
def test_a_build_gives_many_notes_of_a_kind_one_line(cases, lines, own_db):
    absent = ["bis_cbs", "imf_imts", "imf_pip"][:cases]
    with duckdb.connect(own_db) as con:
        con.execute("update marts.source_status set is_loaded = source not in ?", [absent])
        con.execute(
            "insert into marts.unknown_codes by name select 'bis_lbs' as source, 'Q' || n as code, "
            "10 * n as amount_usd_mn from range(1, ? + 1) as numbers(n)",
            [cases],
        )
        notes = [
            note
            for _, note in con.execute(ModelRunner(con).render("{{ build_notes() }}")).fetchall()
        ]
    sources = [note for note in notes if note.startswith("Not loaded")]
    codes = [note for note in notes if "unknown code" in note.lower()]
    assert len(sources) == len(codes) == lines
    assert "IMF trade in goods" in " ".join(sources) and f"Q{cases} in bis_lbs" in codes[-1]


@pytest.mark.parametrize(
    ("command", "answer"),
    [
        ("scores --year 2023", lambda con: ranking.scores(con, 2023)),
        ("scores --broad", lambda con: ranking.scores(con, broad=True)),
        ("explain Germany", lambda con: explanation.explain(con, "Germany")),
    ],
)
def test_a_command_prints_its_answers_rows_and_warnings(command, answer, run, sample_db, capsys):
    with opening.reading(sample_db) as con:
        told = answer(con)
    Printer(Format.csv).show(told.rows, [])
    rows = capsys.readouterr().out
    printed = run(sample_db, f"{command} --format csv")
    assert (printed.out, warnings(printed.err)) == (rows, told.warnings)
    assert {row["year"] for row in told.rows} == {told.settings["year"]}


def test_a_doubt_about_an_exposure_weighs_its_amount_among_all_that_the_screen_shows(history_db):
    with opening.reading(history_db) as con:
        told = explanation.explain(con, "Hungary", 2024)
    channels = {row["channel"]: row for row in told.story["contagion"]["channels"]}
    shown = sum(row["exposure_usd_mn"] for row in channels.values())
    shown += told.story["debt"]["external_debt_usd_mn"]
    exposure, missing = (channels["upstream"][f"{part}_usd_mn"] for part in ("exposure", "missing"))
    (caveat,) = (text for text in told.caveats if "funding from foreign banks in" in text)
    assert "not published for Italy" in caveat
    assert caveat.weight == pytest.approx(missing / (missing + exposure) * exposure / shown)
