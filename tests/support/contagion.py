"""Small files for the contagion models, and a quick way to make several marts of them."""

from tests.support.running import _FromRaw

MARTS = ["countries", "country_risk_inputs", "bank_balance_sheets", "missing_pairs"]
MARTS += ["bank_soundness", "expired_inputs", "lender_coverage"] + [
    f"{indicator}_exposure{detail}"
    for indicator in ("trade", "upstream", "downstream", "emerging_market")
    for detail in ("", "_bilateral")
]

_CBS = "FREQ.L_MEASURE.L_REP_CTY.CBS_BANK_TYPE.CBS_BASIS.L_POSITION.L_INSTR.REM_MATURITY"
_CBS += ".CURR_TYPE_BOOK.L_CP_SECTOR.L_CP_COUNTRY.UNIT_MULT.TIME_PERIOD.OBS_VALUE"
_SERIES = {
    "claims": "4R.U.C.A.A.TO1.A",
    "on_banks": "4R.U.C.A.A.TO1.B",
    "guarantees": "4R.U.W.A.A.TO1.A",
    "international": "4R.F.I.A.A.TO1.A",
    "local": "4R.F.B.A.A.LC1.A",
    "equity": "4B.F.K.A.A.TO1.A",
    "assets": "4B.F.F.A.A.TO1.A",
}


def make_marts(scratch, *others):
    """Make the contagion marts, and any other models, with each parent made once."""
    models = _FromRaw(scratch.con, scratch.variables)
    scratch.con.execute("create schema if not exists marts")
    for name in [*MARTS, *others]:
        models.ref(name)
        scratch.con.execute(f"create or replace view marts.{name} as from temp.{name}")
    return scratch


def consolidated(cells):
    """A BIS file of (item, lender, borrower, period, USD millions)."""
    return [_CBS.split(".")] + [
        [*f"Q.S.{lender}.{_SERIES[item]}.{borrower}.6.{period}".split("."), str(value)]
        for item, lender, borrower, period, value in cells
    ]


def _by_year(heading, series, values):
    years = sorted({year for _, year in values})
    return [["Country Code", heading, *map(str, years)]] + [
        [country, series, *(str(values.get((country, year), "")) for year in years)]
        for country in sorted({country for country, _ in values})
    ]


def ratings(values):
    """A World Bank file of {(ISO3 code, year): rating}."""
    name = "Foreign currency long-term sovereign debt ratings, index from 1-21"
    return _by_year("Series Name", name, values)


def indicator(code, values):
    """A World Bank file of {(ISO3 code, year): value}."""
    return _by_year("Series Code", code, values)
