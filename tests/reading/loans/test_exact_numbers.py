"""Amounts that are read without SQL, for speed, are read just as SQL would."""

import random
import re
from decimal import Decimal

import pytest

from loaders.errors import UserError
from loaders.options import DecimalMark
from loaders.values import numbers

TEXTS = ["7", "-8", "12.5", "0.12345", "1.234", "-3.25", "2,345", "6,5", "1.234,5", "", "4.5.6"]


def outcome(texts, stated=None):
    try:
        return numbers.exact_numbers([(n, "a", t) for n, t in enumerate(texts, 2)], stated, None)
    except UserError as error:
        return error.cause


def test_one_sure_point_settles_the_numbers_before_and_after_it():
    texts = ["1.234", "12.5", "-6.789"]
    assert outcome(texts) == {text: Decimal(text) for text in texts}
    assert "ambiguous" in outcome(texts[::2])
    assert "mixes decimal points (row 3" in outcome([*texts, "6,5"])


@pytest.mark.parametrize("stated", [None, *DecimalMark])
def test_values_and_refusals_are_those_of_sql_alone(stated, monkeypatch):
    rng = random.Random(3)
    files = [rng.sample(TEXTS, 4) for _ in range(12)]
    quick = [outcome(texts, stated) for texts in files]
    monkeypatch.setattr(numbers, "_PROVES_POINT", re.compile("never"))
    assert quick == [outcome(texts, stated) for texts in files]
