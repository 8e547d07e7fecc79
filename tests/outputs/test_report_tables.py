"""What the report holds, before any browser draws it."""

import json
import math

import pytest

from findep.answers import contagion
from findep.answers.report_tables import exposures
from findep.outputs.report.packing import pack_table, script_json
from findep.warehouse import opening
from loaders.errors import UserError
from tests.outputs.browser import opened, write_report


def test_exposures_say_what_explain_says(history_db):
    with opening.reading(history_db) as con:
        tables = exposures.tables(con, range(2000, 2030))
        for code, year in [("FI", 2024), ("FI", 2007), ("IN", 2019), ("EL", 2012), ("MH", 2025)]:
            told = contagion.reaches(con, code, year, partners=None)
            warnings = []
            for channel in told["channels"]:
                name, key = channel["channel"], (code, channel["period"])
                (row,), partners = (
                    [row for row in tables[table] if (row["country_code"], row["period"]) == key]
                    for table in (name, f"{name}_partners")
                )
                shared = channel["history"][0].keys()
                assert {c: row[c] for c in shared} == {c: channel[c] for c in shared}
                largest = max(p["exposure_usd_mn"] for p in channel["partners"])
                assert [(p["partner_code"], p["at_risk_usd_mn"]) for p in partners] == [
                    (p["partner_code"], p["at_risk_usd_mn"])
                    for i, p in enumerate(channel["partners"])
                    if i < exposures.PARTNERS or p["exposure_usd_mn"] == largest
                ]
                warnings += row["warnings"]
            # The page says under a chart's title that its period is another year's.
            wanted = [text for text in told["warnings"] if f"as {year} has none" not in text]
            assert list(dict.fromkeys(warnings)) == wanted != []


def test_packing_loses_no_digit_and_no_text(browser, sample_report):
    rows = [
        {
            "long": None if i % 7 == 0 else math.sqrt(i) * 10.0 ** (i % 40 - 20),
            "short": i / 4,
            "repeated": math.pi * (i % 300),
            "constant": "</script>Côte d'Ivoire",
            "nothing": None,
            "flag": [True, False, None][i % 3],
            "sentences": tuple(f"Sentence {j % 5}." for j in range(i % 4, i % 9)),
            "sorted": i // 90 or None,
            "worded": [f"In {i}, Türkiye and Côte held 0.{i:04}, or $& 1,{i}.", None, ""][
                i % 5 // 2
            ],
            "same_sentences": ("One.", "One."),
        }
        for i in range(1000)
    ]
    text = script_json(pack_table(rows))
    assert "<" not in text
    assert "Côte d'Ivoire" in text
    with opened(browser, sample_report) as page:
        read = """async text => {
            const { REPORT, rows } = await import("report/data.js");
            REPORT.tables.trial = JSON.parse(text);
            return JSON.stringify(rows("trial"));
        }"""
        assert json.loads(page.evaluate(read, text), parse_int=float) == json.loads(
            json.dumps(rows)
        )


def test_the_history_leaves_room_for_every_network_and_text_is_legible(history_report):
    assert history_report.stat().st_size < 9_000_000  # All 79 quarters' networks add 0.8 MB.
    assert "Its dependency score is" in history_report.read_text(encoding="utf-8")


def test_the_page_opens_on_the_year_asked_for(browser, sample_db, tmp_path):
    with opened(browser, write_report(sample_db, tmp_path, 2023)) as page:
        assert page.inner_text("#view h1") == "Who depends on whom, 2023"
    with pytest.raises(UserError, match="no scores for 1999"):
        write_report(sample_db, tmp_path, 1999)
