"""No source claims a file that is another's, or a table of some other series."""

import pytest

from loaders.errors import NotWanted
from loaders.landing.sample import write_sample
from loaders.reading.publishers import headers, shapes
from loaders.sources import all_sources, published_sources

WORLD_BANK = {
    "NY.GDP.MKTP.KD": "GDP (constant 2015 US$)",
    "NY.GDP.MKTP.CD.XD": "GDP (current US$), index",
    "FD.AST.PRVT.GD.ZS": "Domestic credit to private sector by banks (% of GDP)",
    "GFDD.SI.05": "Bank regulatory capital to risk-weighted assets (%)",
    "PSCY": "Domestic credit to private sector, % of GDP",
    "IC.ISV.RECRT": "Recovery rate (cents on the dollar)",
}
IMF = {
    "NGDPDPC": "Gross domestic product (GDP), Current prices, Per capita, US dollar",
    "NGDP": "Gross domestic product (GDP), Current prices, Domestic currency",
    "TBG_USD": "Trade balance goods, US dollar",
    "P_F51_P_USD": "Portfolio investment, Equity, Positions",
}
WORLD_BANK_SHAPES = [
    'Country Code,Indicator Code,Indicator Name,2020\nAUT,{code},"{name}",15\n',
    'Country Code,Series Name,2020 [YR2020]\nAUT,"{name}",15\n',
    "Country Code,Indicator Code,Year,Value\nAUT,{code},2020,15\n",
    'Country Code,Time,"{name} [{code}]"\nAUT,2020,15\n',
    '"{name}",2020\nAustria,15\n',
]
IMF_SHAPES = [
    "DATAFLOW,COUNTRY,INDICATOR,FREQUENCY,TIME_PERIOD,OBS_VALUE\nIMF.RES:WEO,AUT,{code},A,2020,15\n",
    'COUNTRY,INDICATOR,SCALE,2020\nAustria,"{name}",Millions,15\n',
    'COUNTRY,INDICATOR,COUNTERPART_COUNTRY,2020\nAustria,"{name}",Italy,15\n',
    "Country Code,Indicator Code,Counterpart Country Code,2020\n122,{code},136,15\n",
    "ISO,WEO Subject Code,Scale,2020\nAUT,{code},Billions,15\n",
]


@pytest.fixture(scope="module")
def samples(tmp_path_factory):
    """The first rows of each source's first sample file."""
    folder = tmp_path_factory.mktemp("samples")
    write_sample(folder)
    paths = {s.name: folder / f"synthetic_sample_{s.name}.csv" for s in all_sources()}
    for path in paths.values():
        path.write_bytes(b"".join(path.read_bytes().splitlines(keepends=True)[:20]))
    return paths


def test_each_sample_loads_as_its_own_source_alone(samples, scratch):
    for name, path in samples.items():
        assert [landed.reading.source for landed in scratch.load(path).landed] == [name]


@pytest.mark.parametrize("source", published_sources(), ids=lambda source: source.name)
def test_a_source_with_no_rivals_takes_no_other_sample(source, samples, scratch, monkeypatch):
    for module in (headers, shapes):
        monkeypatch.setattr(module, "LAYOUTS", [p for p in headers.LAYOUTS if p[0] is source])
    monkeypatch.setattr(headers, "published_sources", lambda: [source])
    takers = {}
    for name, path in samples.items():
        try:
            takers[name] = [landed.reading.source for landed in scratch.load(path).landed]
        except NotWanted:
            continue
    assert [name for name in takers if source.name in takers[name]] == [source.name]


@pytest.mark.parametrize(("series", "texts"), [(WORLD_BANK, WORLD_BANK_SHAPES), (IMF, IMF_SHAPES)])
def test_other_series_load_as_nothing(series, texts, scratch, save):
    for code, name in series.items():
        for text in texts:
            with pytest.raises(NotWanted):
                scratch.load(save(text.format(code=code, name=name)))
