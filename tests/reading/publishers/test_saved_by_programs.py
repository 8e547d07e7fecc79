"""Publishers' data as R, pandas, sdmx1 and spreadsheets leave it."""

import pytest

from loaders.errors import NotWanted, UserError
from loaders.values import areas
from tests.files.workbooks import xlsx
from tests.reading.trials import load
from tests.support.layouts import zip_of

CODE, NAME = "NY.GDP.MKTP.CD", "GDP (current US$)"
GDP = {"AT": 471e9, "NA": 12e9}
ATTRIBUTES = "COUNTRY,INDICATOR,FREQUENCY,TIME_PERIOD,value,SECTOR,ACCOUNTING_ENTRY,SCALE\n"
SAVED_GDP = {
    "WDI": f'"","country","iso2c","iso3c","year","{CODE}"\n"1","Austria","AT","AUT",2022,471e9\n'
    '"2","Namibia","NA","NAM",2022,12e9\n"3","High income","XD",NA,2022,6e13\n'
    '"4","Eritrea","ER","ERI",2022,NA\n',
    "pandas-datareader": f"country;year;SP.POP.TOTL;{CODE}\nAustria;2022;9;471e9\n"
    "Namibia;2022;3;12e9\n",
    "codes alone": f"{CODE.lower()}\tiso2c\tyear\n471e9\tAT\t2022\n12e9\tNA\t2022\n",
    "Stata": "countrycode,year,ny_gdp_mktp_cd\nAUT,2022,471e9\nNAM,2022,12e9\n",
    "wbstats": f"indicator_id,indicator,iso3c,country,date,value\n{CODE},{NAME},AUT,Austria,2022,"
    f"471e9\n{CODE},{NAME},NAM,Namibia,2022,12e9\n",
    "wbgapi": f"economy,series,YR2022\nAUT,{CODE},471e9\nNAM,{CODE},12e9\n",
    "Data360": "REF_AREA,INDICATOR,UNIT_MEASURE,UNIT_MULT,2022\nAUT,WB_WDI_SP_POP_TOTL,PS,0,9\n"
    "AUT,WB_WDI_NY_GDP_MKTP_CD,USD,9,471\nNAM,WB_WDI_NY_GDP_MKTP_CD,USD,0,12e9\n",
    "sdmx1": ATTRIBUTES + "AUT,NGDPD,A,2022,471e9,S1,B,9\nNAM,NGDPD,A,2022,12e9,S1,B,9\n",
    "sdmx1, far down": ATTRIBUTES
    + "AUT,LP,A,2022,9,,,6\n" * 400
    + "AUT,NGDPD,A,2022,471e9,S1,B,9\nNAM,NGDPD,A,2022,12e9,S1,B,9\n",
}


def by_country(outcome):
    assert not outcome.refusal
    found = {key[2]: value for key, value in outcome.numbers.items()}
    return {code: value for code, value in found.items() if len(code) == 2}


@pytest.mark.parametrize("program", SAVED_GDP)
def test_gdp_loads_however_it_was_saved(program, save):
    outcome = load(save(SAVED_GDP[program]))
    assert by_country(outcome) == GDP
    assert "Unknown" not in outcome.notes


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("country,year,SP.POP.TOTL\nAustria,2022,9\n", "other World Bank series"),
        ("REF_AREA,INDICATOR,2022\nAUT,WB_WDI_SP_POP_TOTL,9\n", "WB_WDI_SP_POP_TOTL"),
        ("REF_AREA,INDICATOR,2022\nAUT,EMP_TEMP,9\n", "no header"),
        ("COUNTRY,INDICATOR,TIME_PERIOD,0\nAUT,NGDPD,2022,471e9\n", "lacks the column OBS_VALUE"),
        ("COUNTRY,INDICATOR,value\nAUT,NGDPD,471e9\n", "lacks the column TIME_PERIOD"),
        (f"country,year,{CODE}\nAustria,2022,471e9\nTotal,,471e9\n", "a row of totals"),
        *((f"Bank,Spread ({x})\nA,1\n", "no header") for x in ("7/1/23", "1/Jul/23", "EU/US/UK")),
    ],
)
def test_the_true_cause_is_given(text, cause, save):
    assert cause in load(save(text)).refusal


def trade(reporter, *cells):
    caption = [["Exports, FOB to Partner Countries"], [reporter], ["US Dollars, Millions"]]
    years = [str(2019 + n) for n in range(len(cells))]
    return xlsx({"Exports": [*caption, [None, *years], ["France", *cells]]})


def test_a_marked_figure_loads_with_its_mark_as_its_status(save):
    outcome = load(
        save(trade("Ghana", "3.17 e", "1,204.66\xa0E", "5.5r", "7 (p)", "8*", 9.25, "1e2"))
    )
    assert [(row[-3], row[-1]) for row in outcome.rows] == [
        *[(3.17, "E"), (1204.66, "E"), (5.5, "R"), (7, "P"), (8, "*"), (9.25, None), (100, None)]
    ]


@pytest.mark.parametrize("text", ["3.17 m", "3.17 k", "e", "3.17 e2"])
def test_any_other_letter_is_refused(text, save):
    assert "not a usable number" in load(save(trade("Ghana", text))).refusal


@pytest.mark.parametrize(
    "group",
    [
        "Western Hemisphere",
        "Emerging Market and Developing Economies by Source of Export Earnings: Fuel",
        "Pacific Islands",
    ],
)
def test_a_group_that_reports_is_an_aggregate_or_is_named(group, save):
    outcome = load(save(trade(group, 5.5)))
    if outcome.refusal:
        assert f"{group!r} is a group" in outcome.refusal
    else:
        assert [areas.area_of(key[2]).kind for key in outcome.numbers] == ["aggregate"]


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("Micronesia, Fed. States of", "FM"),
        ("Fed. Sts. of Micronesia", "FM"),
        ("Korea, Dem. People’s Rep. of", "KP"),
        ("Rep. of Korea", "KR"),
        ("Marshall Is.", "MH"),
        ("Bosnia-Herzegovina", "BA"),
        ("Guinea, New", None),
    ],
)
def test_a_name_may_be_shortened_and_in_any_order(name, code):
    assert areas.area_named(name) == code


def test_no_two_areas_share_a_spelling():
    for row in areas.read_seed("country_list"):
        for name in [row["name"], *filter(None, row["other_names"].split("|"))]:
            assert areas.area_named(name) == row["country_code"]


@pytest.mark.parametrize(
    "footer",
    [
        ["Data from database: World Development Indicators", "checked"],
        [None, "Data from database: World Development Indicators"],
        ["checked", None, "Last Updated: 06/28/2024"],
    ],
)
def test_databanks_footer_may_be_anywhere(footer, save):
    rows = [["Country Name", "Country Code", "2022"], ["", "AUT", 471e9], footer, ["", "NAM", 12e9]]
    book = xlsx({"Data": rows, "Series - Metadata": [["Code", "Indicator Name"], [CODE, NAME]]})
    assert by_country(load(save(book))) == GDP


@pytest.mark.parametrize(
    ("label", "is_stray"),
    [
        (f"{NAME} checked", True),
        (f"x {NAME}", True),
        ("GDP (curent US$)", True),
        ("GDP (currnet US$)", True),
        ("GDP, current US$", True),
        (f"{CODE}.", True),
        (f"{CODE}.XD", False),
        ("GNP (current US$)", False),
        ("GDP (current LCU)", False),
    ],
)
def test_a_label_that_is_nearly_wanted_is_named(label, is_stray, save):
    rows = [["Country Name", "Series Name", 2022], ["Austria", NAME, 471e9], ["Italy", label, 2e12]]
    outcome = load(save(rows))
    assert by_country(outcome) == {"AT": 471e9}
    assert (f"Warning: rows labelled {label!r}" in outcome.notes) == is_stray


def test_metadata_is_skipped_and_padded_codes_are_known(scratch, save):
    keys = "Country Code,Indicator Code,Counterpart Country Code"
    data = f"{keys},2022\n0134,TXG_FOB_USD,001,9e9\n134,TXG_FOB_USD,132,5e9\n"
    notes = f"{keys},Attribute,Value\n134,TXG_FOB_USD,,Unit,US Dollars\n"
    report = scratch.load(save(zip_of({"about.csv": notes, "data.csv": data})))
    assert "metadata" in report.skipped[0].cause
    assert scratch.cells("imf_imts") == {
        ("exports", "DE", "G001", "2022"): 9000,
        ("exports", "DE", "FR", "2022"): 5000,
    }


@pytest.mark.parametrize(
    ("text", "is_skipped"),
    [
        ("Rating,Country,Premium,Country\nA2,Kenya,0.1,Ghana\n", True),
        ("Key,Key,Note\na,b,c\n", True),
        ("Country,Indicator,5-year CDS\nKenya,spread,410\n", True),
        ("Country,Indicator,Year,Value\nKenya,spread,2022,410\n", True),
        ("Country,Series Name,Year,Value,Year\nKenya,spread,2022,410,2023\n", True),
        ("country,tier1_usd_mn,country\nDE,5,FR\n", False),
        (f"Country Code,Series Code,Year,Value,Year\nAUT,{CODE},2022,471e9,2023\n", False),
    ],
)
def test_only_faulty_headings_of_wanted_data_stop_a_folder(text, is_skipped, scratch, save):
    with pytest.raises(UserError) as refusal:
        scratch.load(save(text))
    assert isinstance(refusal.value, NotWanted) == is_skipped
