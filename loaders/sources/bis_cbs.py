"""Banks' worldwide claims by nationality: exposures, scenarios and networks."""

from collections import defaultdict
from collections.abc import Iterator

from loaders.sources import ranges
from loaders.sources.declaration import Api, Catalogue, Layout, Published, key, series
from loaders.sources.made_up import (
    LENDERS,
    QUARTERS,
    Line,
    SampleFile,
    World,
    api_answer,
    is_published,
)
from loaders.sources.made_up_history import other_quarters

_CBS_ITEMS = {
    "Q.S.{banks}.U.C.A.A.TO1.A": "claims",
    "Q.S.{banks}.U.C.A.A.TO1.B": "claims_on_banks",
    "Q.S.{banks}.U.C.A.A.TO1.O": "claims_on_officials",
    "Q.S.{banks}.U.C.A.A.TO1.R": "claims_on_private",
    "Q.S.{banks}.U.C.V.A.TO1.A": "derivatives",
    "Q.S.{banks}.U.W.A.A.TO1.A": "guarantees",
    "Q.S.{banks}.U.X.A.A.TO1.A": "commitments",
    "Q.S.{banks}.F.I.A.A.TO1.A": "international_claims",
    "Q.S.{banks}.F.B.A.A.LC1.A": "local_currency_claims",
}
_ALL_COUNTRIES = "5J"
_FOREIGN_ONLY = series(_CBS_ITEMS, banks="4R")
# Type 4B repeats 4R on each foreign borrower, but its total includes the home country.
_WITH_DOMESTIC = series(_CBS_ITEMS, banks="4B")

# The published key of a balance sheet has not been seen, so any basis and either code for domestic
# banks will do. Flows, parts of the total and other populations of banks will not.
_EQUITY = series({"Q.S.{banks}.{basis}.K.A.A.TO1.A": "equity"}, banks="4B 4R", basis="F U")
_ASSETS = series({"Q.S.{banks}.{basis}.F.A.A.TO1.A": "total_assets"}, banks="4B 4R", basis="F U")
_BALANCE_SHEET = _EQUITY | _ASSETS


def _sample(world: World) -> Iterator[SampleFile]:
    parts = {"U.C.A.A.TO1.A": 1.0, "U.C.V.A.TO1.A": 0.05, "U.W.A.A.TO1.A": 0.04}
    split = {"U.X.A.A.TO1.A": 0.1, "F.I.A.A.TO1.A": 0.7, "F.B.A.A.LC1.A": 0.3}
    split |= {"U.C.A.A.TO1.B": 0.25, "U.C.A.A.TO1.O": 0.3, "U.C.A.A.TO1.R": 0.45}
    lines: list[Line] = []
    claims: defaultdict[tuple[str, str], float] = defaultdict(float)
    totals: defaultdict[tuple[str, str], list[float]] = defaultdict(list)
    for quarter in QUARTERS:
        for borrower in world.iso3:
            for lender, amount in world.creditors(borrower).items():
                claims[lender, quarter] += amount
                totals[lender, borrower].append(amount)
                lines += [
                    [*key(f"Q.S.{lender}.4R.{codes}.{borrower}"), quarter, amount * part]
                    for codes, part in (parts | split if lender in LENDERS[:6] else parts).items()
                    if is_published(lender, borrower, quarter)
                ]
    for (lender, quarter), named in claims.items():
        foreign = named * world.random.uniform(1.02, 1.2)
        assets = foreign + world.gdp[lender] * world.random.uniform(1, 1.5)
        # Japan's is too small to be believed.
        equity = assets * (0.004 if lender == "JP" else world.random.uniform(0.04, 0.07))
        lines += [
            [*key(f"Q.S.{lender}.{codes}.A.A.TO1.A.{_ALL_COUNTRIES}"), quarter, amount]
            for codes, amount in {"4R.U.C": foreign, "4B.F.F": assets, "4B.F.K": equity}.items()
        ]
    lines += [
        [*key(f"Q.S.{lender}.4R.U.C.A.A.TO1.A.{borrower}"), quarter, amount]
        for lender, borrower, quarter, amount in other_quarters(world, totals)
    ]
    yield api_answer(SOURCE.layouts[0].dimensions, lines)


SOURCE: Published = Published(
    name="bis_cbs",
    title="BIS consolidated banking statistics",
    catalogue=Catalogue(
        title="BIS consolidated banking statistics",
        credit="Bank for International Settlements",
        fills="bank exposures, scenarios and key borrowers",
        remedy="Load WS_CBS_PUB or run `findep fetch bis-cbs`.",
    ),
    items=dict.fromkeys([*_CBS_ITEMS.values(), *_BALANCE_SHEET.values()], ranges.POSITION),
    api=Api(
        "bis",
        "WS_CBS_PUB",
        ("Q.S..4R+4B.U+F.C+W+X+I+B+K+F.A+V.A.TO1+LC1.A+B+O+R.",),
        early_key="Q.S..4R+4B.U.C.A.A.TO1.A.",
        bulk=("/static/bulk/WS_CBS_PUB_csv_col.zip",),
    ),
    sample=_sample,
    wanted="domestic banks' guarantor-basis claims, by lender and borrower country",
    download="Download WS_CBS_PUB with the key Q.S..4R.U.C.A.A.TO1.A. or in bulk, "
    "or run `findep fetch bis-cbs`.",
    calendar="quarters",
    flows=("WS_CBS_PUB", "BIS_CBS"),
    whole=_ALL_COUNTRIES,
    layouts=(
        Layout(
            family="BIS",
            dimensions=key(
                "FREQ.L_MEASURE.L_REP_CTY.CBS_BANK_TYPE.CBS_BASIS.L_POSITION.L_INSTR"
                ".REM_MATURITY.CURR_TYPE_BOOK.L_CP_SECTOR.L_CP_COUNTRY"
            ),
            reporter="L_REP_CTY",
            counterpart="L_CP_COUNTRY",
            series=_FOREIGN_ONLY | _BALANCE_SHEET,
            stand_ins=_WITH_DOMESTIC,
            only_with=dict.fromkeys(_BALANCE_SHEET, _ALL_COUNTRIES),
            never_with=dict.fromkeys(_WITH_DOMESTIC, _ALL_COUNTRIES),
            unit="millions",
        ),
    ),
)
