"""The same cells give the same scores, however they are laid out, packed, ordered or split."""

import random
from functools import cache
from itertools import cycle

import pytest

from loaders.files import containers, delimited
from loaders.files.screening import LineScreen
from tests.support import layouts
from tests.support.layouts import BANK_CELLS, BIS_LAYOUTS, CONTAINERS, DEBT_CELLS, IMF_LAYOUTS
from tests.support.running import Scratch
from tests.support.shared import shared


def scores_of(*paths):
    scratch = Scratch()
    scratch.load(*paths)
    return scratch.model("score_bounds", "year = 2024")


@cache
def real_scores():
    return scores_of(shared("real/bis_lbs.csv"), shared("real/imf_pip.csv"))


def assert_real_scores(*paths):
    assert len(real_scores()) > 200
    assert scores_of(*paths) == real_scores()


@pytest.mark.parametrize("number", range(len(IMF_LAYOUTS) + 1))
def test_real_cells_in_every_layout_give_the_same_scores(number, save):
    bank = [*BIS_LAYOUTS, layouts.bis_generic_xml][number % 6](layouts.real_bank_cells())
    debt = [*IMF_LAYOUTS, layouts.imf_xml][number](layouts.real_debt_cells())
    assert_real_scores(save(bank), save(debt))


@pytest.mark.parametrize("seed", range(2))
def test_order_layout_and_splitting_do_not_matter(seed, save):
    rng = random.Random(seed)
    files = []
    for cells, choices in [
        (layouts.real_bank_cells(), BIS_LAYOUTS),
        (layouts.real_debt_cells(), IMF_LAYOUTS),
    ]:
        cells, parts = rng.sample(cells, len(cells)), rng.randint(2, 3)
        for part in range(parts):
            header, *rows = rng.choice(choices)(cells[part::parts] + cells[:20])
            rng.shuffle(rows)
            files.append(save(rng.choice(CONTAINERS[:3])([header, *rows])))
    rng.shuffle(files)
    assert_real_scores(*files)


def in_containers(every_layout):
    """Each layout as a workbook and in one of the containers of text, which share their reader."""
    packed = zip(every_layout, cycle(CONTAINERS[:3]))
    pairs = [*packed, *((layout, layouts.xlsx) for layout in every_layout)]
    return pytest.mark.parametrize(("layout", "container"), pairs)


@in_containers(BIS_LAYOUTS)
def test_bis_layouts_land_the_cells(layout, container, scratch, save):
    scratch.load(save(container(layout(BANK_CELLS))))
    assert scratch.cells("bis_lbs") == {
        ("claims", reporter, counterpart.replace("GR", "EL"), "2024"): float(v) if v else None
        for reporter, counterpart, _, v in BANK_CELLS
    }


@in_containers([x for x in IMF_LAYOUTS if x is not layouts.imf_long])
def test_imf_layouts_land_the_cells(layout, container, scratch, save):
    scratch.load(save(container(layout(DEBT_CELLS))))
    positions = scratch.model("int_positions")
    assert {(p["creditor_code"], p["country_code"]): p["position_usd_mn"] for p in positions} == {
        ("DE", "EL"): 7123.456789,
        ("US", "EL"): 1500,
        ("XK", "EL"): 0.5,
        ("FR", "EL"): None,
        ("TX093", "EL"): 900.25,
        ("DE", "AT"): 812345.5,
    }


@pytest.mark.parametrize("seed", range(8))
def test_the_fast_path_agrees_with_parsing_every_line(seed, save, monkeypatch):
    rng = random.Random(seed)
    countries = ["DE", "FR", "IT", "US", "JP", "NA", "GB", "ES"]
    cells = [(a, b, 2024, f"{rng.uniform(0, 9e3):.4f}") for a in countries for b in countries]
    layout = [*BIS_LAYOUTS, layouts.imf_wide, layouts.imf_api_30, layouts.imf_labels][seed % 8]
    order = rng.sample(range(width := len(next(layout(cells)))), width)
    rows = [
        [rng.choice([str, str.lower, " {} ".format])(row[i]) for i in order]
        for row in layout(cells)
    ]
    for _ in range(3):
        rows.insert(rng.randrange(1, len(rows)), rng.choice([[], [""] * width]))
    dialect = {"delimiter": rng.choice(",;\t"), "quoting": rng.choice([0, 1])}
    path = save(layouts.as_text(rows, lineterminator=rng.choice(["\n", "\r\n"]), **dialect))

    def landed():
        scratch = Scratch()
        reading = scratch.load(path).landed[0].reading
        return scratch.rows(f"from raw.{reading.source} order by all"), +reading.outcomes

    monkeypatch.setattr(containers, "CHUNK_BYTES", rng.randint(1500, 4000))
    monkeypatch.setattr(delimited, "SHORT_BYTES", 0)
    screened = []
    matches = LineScreen.matches
    monkeypatch.setattr(LineScreen, "matches", lambda *a: screened.append(1) or matches(*a))
    fast = landed()
    monkeypatch.setattr(LineScreen, "line_ends", lambda *_: None)
    assert screened
    assert fast == landed()
    assert len(fast[0]) == len(cells)


@pytest.mark.parametrize(
    "text",
    [
        "DATAFLOW,COUNTRY,INDICATOR,FREQUENCY,TIME_PERIOD,OBS_VALUE,SCALE\n"
        "IMF.RES:WEO(9.0.0),DEU,NGDPD,A,2024,4658500000000,9\n"
        "IMF.RES:WEO(9.0.0),DEU,NGDP,A,2024,1,9\n",
        "DATASET,SERIES_CODE,COUNTRY,SCALE,2024\nIMF.RES:WEO(9.0.0),DEU.NGDPD.A,Germany,Billions,4658.5\n",
        "WEO Country Code\tISO\tWEO Subject Code\tSubject Notes\tUnits\tScale\t2024\n"
        '134\tDEU\tNGDPD\tA 5" note\tU.S. dollars\tBillions\t4,658.500\n'
        '134\tDEU\tNGDP\tA 6" note\tNational currency\tBillions\t1.000\n\n'
        "International Monetary Fund, World Economic Outlook Database, April 2025\n",
    ],
)
def test_weo_layouts_give_usd_millions(text, scratch, save):
    scratch.load(save(text))
    assert scratch.cells("imf_weo") == {("gdp", "DE", None, "2024"): 4_658_500}


def test_portal_trade_is_in_millions_without_a_scale(scratch, save):
    scratch.load(
        save(
            "COUNTRY.ID,INDICATOR.ID,COUNTERPART_COUNTRY.ID,FREQUENCY.ID,2024,2024-Q4,2024-M12\n"
            "DEU,XG_FOB_USD,USA,A,1.75E5,,\nDEU,XG_FOB_USD,USA,M,,,9\nDEU,TBG_USD,USA,A,3,,\n"
        )
    )
    assert scratch.cells("imf_imts") == {("exports", "DE", "US", "2024"): 175_000}
