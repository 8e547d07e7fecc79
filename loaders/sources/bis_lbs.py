"""Cross-border bank claims by residence: Channel A of the score, and its overlap with Channel B."""

from collections.abc import Iterator

from loaders.sources import ranges
from loaders.sources.declaration import Api, Catalogue, Layout, Published, key, series
from loaders.sources.made_up import YEARS, Line, SampleFile, World, api_answer, is_published

_SECURITIES = "Q.S.C.D.TO1.A.5J.A.A.N"


def _sample(world: World) -> Iterator[SampleFile]:
    lines: list[Line] = []
    totals = {}
    for year in YEARS:
        for debtor in world.iso3:
            claims = world.creditors(debtor)
            claims["5A"] = sum(claims.values()) * world.random.uniform(1.01, 1.3)
            totals[year, debtor] = claims["5A"]
            lines += [
                [*key(f"Q.S.C.A.TO1.A.5J.A.{creditor}.A.{debtor}.N"), f"{year}-Q4", amount]
                for creditor, amount in claims.items()
                if is_published(creditor, debtor, year)
            ]
    for (year, debtor), total in totals.items():
        securities = total * world.random.uniform(0.05, 0.45)
        if year != YEARS[0]:
            lines.append([*key(f"Q.S.C.D.TO1.A.5J.A.5A.A.{debtor}.N"), f"{year}-Q4", securities])
    yield api_answer(SOURCE.layouts[0].dimensions, lines)


SOURCE: Published = Published(
    name="bis_lbs",
    title="BIS locational banking statistics",
    catalogue=Catalogue(
        title="BIS locational banking statistics",
        credit="Bank for International Settlements",
        fills="the banking channel (A) of the scores",
        remedy="Load WS_LBS_D_PUB or run `findep fetch bis-lbs`.",
    ),
    items={"claims": ranges.POSITION, "debt_securities": ranges.POSITION},
    api=Api(
        "bis",
        "WS_LBS_D_PUB",
        ("Q.S.C.A.TO1.A.5J.A..A..N", "Q.S.C.D.TO1.A.5J.A.5A.A..N"),
        bulk=("/static/bulk/WS_LBS_D_PUB_csv_col.zip",),
    ),
    sample=_sample,
    wanted="cross-border claims in all instruments, by reporting and counterparty country, at Q4",
    download="Download WS_LBS_D_PUB with the key Q.S.C.A.TO1.A.5J.A..A..N or in bulk, "
    "or run `findep fetch bis-lbs`.",
    calendar="year ends",
    flows=("WS_LBS_D_PUB", "BIS_LBS_DISS"),
    glossary={"L_INSTR=G": "loans and deposits only", "L_POSITION=L": "liabilities"},
    layouts=(
        Layout(
            family="BIS",
            dimensions=key(
                "FREQ.L_MEASURE.L_POSITION.L_INSTR.L_DENOM.L_CURR_TYPE.L_PARENT_CTY"
                ".L_REP_BANK_TYPE.L_REP_CTY.L_CP_SECTOR.L_CP_COUNTRY.L_POS_TYPE"
            ),
            reporter="L_REP_CTY",
            counterpart="L_CP_COUNTRY",
            series=series({"Q.S.C.A.TO1.A.5J.A.A.N": "claims", _SECURITIES: "debt_securities"}),
            only_from={key(_SECURITIES): "5A"},
            unit="millions",
        ),
    ),
)
