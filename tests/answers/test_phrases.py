"""Amounts, shares and names as people write them, and whole in a terminal of any width."""

import sys

import pytest

from findep.answers.phrases import about, amount, percent, the, usd
from findep.outputs.terminal import AMOUNT, Column, Printer, words


@pytest.mark.parametrize(
    ("usd_mn", "text"),
    [
        (22_498_933, "USD 22.5 trillion"),
        (22_384.9, "USD 22.4 billion"),
        (5_882, "USD 5.88 billion"),
        (999.7, "USD 1 billion"),
        (580.2, "USD 580 million"),
        (100, "USD 100 million"),
        (3.26, "USD 3.3 million"),
        (0.0421, "USD 42,000"),
        (0, "USD 0"),
        (-1_500, "USD -1.5 billion"),
    ],
)
def test_an_amount_is_written_as_people_do(usd_mn, text):
    assert usd(usd_mn) == text


def test_no_figure_is_minus_zero_or_has_an_exponent():
    assert [percent(-0.001), about(-0.001), amount(-0.0)] == ["0%", "about 0%", "0"]
    assert [amount(0.000012), amount(-1234.5678)] == ["0.000012", "-1,235"]


def test_a_name_takes_the_where_english_gives_it():
    needs = ["United Kingdom", "Isle of Man", "Republic of the Congo", "Gambia", "Cook Islands"]
    assert list(map(the, needs)) == [f"the {name}" for name in needs]
    plain = ["Greece", "Christmas Island", "South Georgia and the South Sandwich Islands"]
    assert list(map(the, plain)) == plain


@pytest.mark.parametrize("width", [24, 33, 47, 80])
def test_no_figure_is_split_in_a_narrow_terminal(width, capsys, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setenv("COLUMNS", str(width))
    monkeypatch.setenv("TERM", "dumb")
    amounts = {f"a{place}": 1_234_567.0 * place for place in range(1, 7)}
    columns = [words("Country", "name"), *(Column(f"Amount {a}", a, AMOUNT) for a in amounts)]
    Printer().show([{"name": "Bosnia and Herzegovina", **amounts}], columns)
    Printer().say("It owes one of them USD 22.4 billion, and another of them USD 580 million.")
    text = capsys.readouterr().out
    assert max(map(len, text.splitlines())) <= width
    for whole in [*map(AMOUNT.format, amounts.values()), "USD 22.4 billion", "USD 580 million"]:
        assert whole in text
