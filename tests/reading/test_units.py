"""In every source, a unit that the file does not state is held against what is plausible."""

import pytest

from loaders.options import AmountUnit
from loaders.sources import published_sources
from loaders.sources.made_up import World
from loaders.values.periods import parse_heading
from tests.reading.trials import load

WITH_AMOUNTS = [s for s in published_sources() if any(r.is_amount for r in s.items.values())]
TRADE = "COUNTRY,INDICATOR,COUNTERPART_COUNTRY,FREQUENCY,{}2022,2023\nWSM,XG_FOB_USD,NZL,A,{}\n"


def bare_sample(source, factor=1):
    """The source's sample with nothing that states a unit, and its amounts multiplied."""
    header, lines = next(iter(source.sample(World(source.name))))
    header = list(map(str, header))
    kept = [at for at, name in enumerate(header) if name not in ("DATAFLOW", "UNIT_MULT", "SCALE")]
    further = len(source.layouts[0].further_values)
    values = [at for at in kept if parse_heading(header[at])] or kept[-1 - further :]
    ratios = {
        code
        for layout in source.layouts
        for key, item in layout.items.items()
        if item in source.ratios_among_amounts
        for code in [max(key, key=len)]
    }
    rows = [
        [line[at] * factor if at in values else line[at] for at in kept]
        for line in list(lines)[:60]
        if not ratios.intersection(line)
    ]
    return [[header[at] for at in kept], *rows]


@pytest.mark.parametrize("source", WITH_AMOUNTS, ids=lambda source: source.name)
def test_an_unstated_unit_gives_the_right_amounts_or_asks_for_one(source, save):
    own = 6 if source.layouts[0].unit == "millions" else 0
    units = {unit.multiplier: unit for unit in AmountUnit}
    right = load(save(bare_sample(source)), unit=units[own]).numbers
    assert len(right) > 10
    # A table in billions passes for one of smaller countries, where the publisher gives millions.
    for power in (0, 6) if own or source.portal_multiplier else (0, 6, 9):
        path = save(bare_sample(source, 10.0 ** (own - power)))
        outcome = load(path)
        if outcome.refusal:
            assert "--unit" in outcome.refusal
            outcome = load(path, unit=units[power])
        assert outcome.numbers == pytest.approx(right), power


@pytest.mark.parametrize(
    ("heading", "cells", "dollars"),
    [
        ("", "8412650,9127340", None),
        ("", "84126,91273", None),
        ("", "8412650000,9127340000", 8412650000),
        ("SCALE,", "6,8412650,9127340", 8412650),
        ("SCALE,", "6,84126,91273", None),
        ("SCALE,", "Millions,8.5,9.25", 8.5e6),
        ("SCALE,", "Millions,8412650,9127340", None),
        ("DATASET,", "IMF.STA:IMTS,8.5,9.25", 8.5e6),
        ("DATAFLOW,SCALE,", "IMF.STA:IMTS,6,850,925", 850),
    ],
)
def test_a_wide_table_may_be_the_portals_or_the_apis(heading, cells, dollars, save):
    outcome = load(save(TRADE.format(heading, cells)))
    assert outcome.numbers.get(("imf_imts", "exports", "WS", "NZ", "2022")) == dollars
    assert ("--unit" in outcome.refusal) == (dollars is None)


def test_an_api_whose_unit_was_never_seen_is_doubted_too(save):
    text = "DATAFLOW,COUNTRY,SECTOR,INDICATOR,FREQUENCY,TIME_PERIOD,OBS_VALUE,SCALE\n"
    text += "IMF.STA:FSIC,AUT,S12CFSI,FSI626_T1K_USD,Q,2024-Q4,{},6\n"
    assert "--unit" in load(save(text.format(88_000))).refusal
    assert list(load(save(text.format(88e9))).numbers.values()) == [88e9]


def test_a_total_may_be_larger_than_any_amount_between_two_countries(save):
    text = TRADE.format("DATASET,", "IMF.STA:IMTS,3400000,3500000")
    assert "row 2 would hold USD 3.5 trillion" in load(save(text)).refusal
    assert len(load(save(text.replace("WSM", "G001"))).numbers) == 2


def test_your_own_heading_without_a_unit_is_doubted(save):
    text = "lender,borrower,period,local_claims\nDE,FR,2024-Q4,{}\n"
    assert "'local_claims' is in doubt" in load(save(text.format(250e6))).refusal
    assert list(load(save(text.format(250))).numbers.values()) == [250e6]


@pytest.mark.parametrize(
    ("title", "is_doubted"),
    [("In billions of US dollars", True), ("USD mn", False), ("Debts over 1 billion", False)],
)
def test_a_title_may_cast_doubt_on_the_usual_unit(title, is_doubted, save):
    heading = "Debt liabilities (portfolio debt + other investment)"
    path = save(f"{title}\nIFS_Code,Year,{heading}\n174,2023,601.5\n")
    assert ("--unit" in load(path).refusal) == is_doubted
    assert list(load(path, unit=AmountUnit.billions).numbers.values()) == [601.5e9]
