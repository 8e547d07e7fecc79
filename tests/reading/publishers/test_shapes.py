"""A dimension may be a code or a label, and stand in a column, a heading or a caption."""

import io

import openpyxl
import pytest

from loaders.errors import UserError
from loaders.files.screening import LineScreen
from tests.support import layouts
from tests.support.layouts import BANK_CELLS, DEBT_CELLS

CREDIT = "Domestic credit to private sector (% of GDP)"
DATABANK = {
    "codes": "Country Code,Series Code,2021 [YR2021]\n"
    "AUT,NY.GDP.MKTP.CD,4e11\nAUT,SP.POP.TOTL,9\nAUT,FS.AST.PRVT.GD.ZS,93.5\n",
    "names": f"Series Name,Country Name,2021\n{CREDIT},Austria,93.5\n"
    "gdp (current US$) ,Austria,4e11\nGDP (current LCU),Austria,7\n",
    "fetched": "Country Name,Country Code,Indicator Code,Year,Value\n"
    "Austria,AUT,NY.GDP.MKTP.CD,2021,4e11\nAustria,AUT,FS.AST.PRVT.GD.ZS,2021,93.5\n",
    "series in columns": "Time,Country Code,C [FS.AST.PRVT.GD.ZS],P [SP.POP.TOTL],"
    "G [NY.GDP.MKTP.CD]\n2021,AUT,93.5,9,4e11\n",
    "wide brackets": "Time,Country Code,C\uff3bFS.AST.PRVT.GD.ZS\uff3d,"
    "G\uff08NY.GDP.MKTP.CD\uff09\n2021,AUT,93.5,4e11\n",
    "bare headings": f"Year,Country Code,{CREDIT},NY.GDP.MKTP.CD\n2021,AUT,93.5,4e11\n",
    "countries in columns": "Series Code,Time,Austria [AUT]\n"
    "NY.GDP.MKTP.CD,2021,4e11\nSP.POP.TOTL,2021,9\nFS.AST.PRVT.GD.ZS,2021,93.5\n",
    "years and series in columns": "Country Code,2021 [YR2021] - G [NY.GDP.MKTP.CD],"
    "2021 [YR2021] - C [FS.AST.PRVT.GD.ZS]\nAUT,4e11,93.5\n",
    "saved by R": '"","Country.Code","Series.Code","X2021..YR2021."\n'
    '"1","AUT","NY.GDP.MKTP.CD",4e+11\n"2","AUT","FS.AST.PRVT.GD.ZS",93.5\n',
    "scaled": "Country Code,Series Code,Scale (Precision),2021\n"
    "AUT,NY.GDP.MKTP.CD,Billions (0.00),400\nAUT,FS.AST.PRVT.GD.ZS,Unit (0.00),93.5\n",
}

IMPORTS = (
    ',"Imports, FOB from Partner Countries",,\n,"Korea, Rep. of",,\n,"US Dollars, Thousands",,\n'
    ',,2020,2021M12\n,Pacific Islands,9000,1\n,"China, P.R.: Macao",2500,2\n,Notes,,\n'
)


def workbook(**sheets):
    book = openpyxl.Workbook(write_only=True)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title.replace("_", " - "))
        for row in rows:
            sheet.append(row)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


@pytest.mark.parametrize("shape", DATABANK)
def test_one_sheet_feeds_each_source_that_has_series_in_it(shape, scratch, save):
    gdp, credit = scratch.load(save(DATABANK[shape])).landed
    assert scratch.cells("world_bank_gdp") == {("gdp", "AT", None, "2021"): 400_000}
    assert scratch.cells("world_bank_private_credit") == {
        ("credit_to_gdp", "AT", None, "2021"): 93.5
    }
    series = 2 + any(other in DATABANK[shape] for other in ("SP.POP", "LCU"))
    for landed in (gdp, credit):
        assert (landed.reading.rows_read, landed.cells) == (series, 1)
        assert +landed.reading.outcomes == {"other series": series - 1}


def test_a_bad_value_of_one_source_keeps_the_other_out_too(scratch, save):
    with pytest.raises(UserError, match=r"row 4.*'-93\.5' is out of range"):
        scratch.load(save(DATABANK["codes"].replace("93.5", "-93.5")))
    assert scratch.rows("from raw.loads") == []


def test_only_the_data_sheet_takes_its_series_from_the_metadata(scratch, save):
    data = [["Country Code", "2021 [YR2021]"], ["AUT", 85.5]]
    listed = [["Code", "Indicator Name"], ["GFDD.SI.04", "Credit"]]
    with pytest.raises(UserError, match="does not say which series"):
        scratch.load(save(workbook(Data=data, Series_Metadata=[*listed, ["GFDD.SI.05", "Other"]])))
    scratch.load(save(workbook(Data=data, Mine=[data[0], ["BEL", 1]], Series_Metadata=listed)))
    assert scratch.cells("world_bank_credit_to_deposits") == {
        ("credit_to_deposits", "AT", None, "2021"): 85.5
    }


def test_a_table_that_starts_in_column_b_keeps_its_footnote_apart(scratch, save):
    rows = [["Series Code", "Country Code", "2021"], ["GFDD.SI.04", "AUT", 85.5]]
    rows += [["Data from database: Global Financial Development"]]
    (landed,) = scratch.load(save(workbook(Data=[[None, *row] for row in rows]))).landed
    assert list(scratch.cells("world_bank_credit_to_deposits").values()) == [85.5]
    assert "the note in row 3" in " ".join(landed.reading.notes)


def test_a_caption_gives_the_series_the_reporter_and_the_scale(scratch, save):
    (landed,) = scratch.load(save(IMPORTS)).landed
    assert scratch.cells("imf_imts") == {("imports_fob", "KR", "MO", "2020"): 2.5}
    assert +landed.reading.outcomes == {"other series": 2, "other period": 1, "no observation": 2}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("US Dollars", "Euros", "Euros.*US dollars"),
        (", Thousands", "", "states no scale"),
        ("Imports, FOB from", "Trade Balance with", "headed 'Trade Balance"),
        (',"Korea, Rep. of",,\n', "", "headed 'Imports"),
        (',"Korea', ',Japan,,\n,"Korea', "headed 'Imports"),
    ],
)
def test_a_caption_that_proves_too_little_is_refused(old, new, message, scratch, save):
    with pytest.raises(UserError, match=f"(?s){message}"):
        scratch.load(save(IMPORTS.replace(old, new)))


def test_an_unknown_name_is_reported_with_its_amount_and_never_guessed(scratch, save):
    text = "COUNTRY,INDICATOR,SCALE,2021\n" + "".join(
        f'"{name}","Gross domestic product (GDP), Current prices, US dollar",Billions,{amount}\n'
        for amount, name in enumerate(["Austria", "Austria, Kingdom of", "Micronesia"], 1)
    )
    (landed,) = scratch.load(save(text)).landed
    assert "Austria, Kingdom of (USD 2,000.0 mn)" in landed.reading.notes[0]
    assert {row["country_code"]: row["outcome"] for row in scratch.model("stg_imf__gdp")} == {
        "AT": "kept",
        "Austria, Kingdom of": "unknown code",
        "U057": "aggregate",
    }


@pytest.mark.parametrize(
    "text",
    [
        '"GDP, current prices (Billions of U.S. dollars)",2021\nLao P.D.R.,18.5\n"IMF, 2022",\n',
        "Country\tSubject Descriptor\tUnits\tScale\t2021\n"
        "Lao P.D.R.\tGross domestic product, current prices\tU.S. dollars\tBillions\t18.500\n",
        "STRUCTURE,STRUCTURE_ID,COUNTRY,Country,INDICATOR,Indicator,TIME_PERIOD,OBS_VALUE\n"
        "dataflow,IMF.RES:WEO_2026_APR_VINTAGE(1.0.0),LAO,Peru,NGDPD,Any,2021,18500000000\n",
    ],
)
def test_weo_by_name_and_by_vintage(text, scratch, save):
    scratch.load(save(text))
    assert scratch.cells("imf_weo") == {("gdp", "LA", None, "2021"): 18_500}


def test_a_panels_status_belongs_to_the_column_before_it(scratch, save):
    scratch.load(save(layouts.imf_panel(DEBT_CELLS)))
    assert scratch.rows("select value, status from raw.imf_pip where status is not null") == [
        {"value": None, "status": "C"}
    ]


def test_the_old_bulk_file_states_its_unit_above_the_header(scratch, save):
    titles = [["Unit of measure", "US Dollar"], ["Unit Multiplier", "Billions"]]
    scratch.load(save([*titles, *layouts.bis_old_bulk(BANK_CELLS[1:2])]))
    assert scratch.cells("bis_lbs") == {("claims", "FR", "EL", "2024"): 2_500_500}


def test_generic_xml_states_a_unit_for_the_whole_data_set(scratch, save):
    message = layouts.bis_generic_xml(BANK_CELLS[1:4:2])
    scratch.load(save(message.replace(b'value="6"', b'value="3"')))
    assert scratch.cells("bis_lbs") == {
        ("claims", "FR", "EL", "2024"): 2.5005,
        ("claims", "IT", "EL", "2024"): None,
    }


def test_the_screen_passes_over_other_labels_unparsed(scratch, save, monkeypatch):
    parsed, matches = [], LineScreen.matches
    monkeypatch.setattr("loaders.files.delimited.SHORT_BYTES", 0)
    monkeypatch.setattr(
        LineScreen, "matches", lambda *a: (parsed.append(m) or m for m in matches(*a))
    )
    scratch.load(save(layouts.imf_labels(DEBT_CELLS)))
    liabilities = 2  # Only their combination with the indicator rules them out.
    assert len(parsed) == 2 * len(DEBT_CELLS) + liabilities


def test_the_screen_lets_full_width_letters_through(scratch, save):
    scratch.load(save("Country Code,Series Code,2021\nAUT,\uff2e\uff39.GDP.MKTP.CD,4e11\n"))
    assert scratch.cells("world_bank_gdp") == {("gdp", "AT", None, "2021"): 400_000}
