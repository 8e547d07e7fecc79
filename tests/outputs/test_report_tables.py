"""What the report holds, before any browser draws it."""

import json
import math

import pytest

from findep.outputs.report.packing import pack_table, script_json
from loaders.errors import UserError
from tests.outputs.browser import opened, write_report


def test_packing_loses_no_digit_and_no_text(browser, sample_report):
    rows = [
        {
            "long": None if i % 7 == 0 else math.sqrt(i) * 10.0 ** (i % 40 - 20),
            "sparse": math.sqrt(i) if i % 2 else None,
            "full_word": i % 256,
            "pair": i % 2 == 0,
            "amounts": f"{i} billion is owed to the United Kingdom.",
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
    assert len(text) < len(json.dumps([list(row.values()) for row in rows])) / 3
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
