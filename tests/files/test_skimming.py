"""A quick look finds the cells that a full reading does, and leaves that reading whole."""

import random
import re
from datetime import datetime

import pytest
from rustpy_xlsxwriter import write_worksheet

from loaders.files import delimited, workbook, xlsx_skim
from loaders.files.containers import open_sheets
from tests.files.workbooks import parts_of, xlsx
from tests.support.layouts import zip_of

WIDTH = 30
COLUMNS = [27, 1, 0, 26, 13]
TEXTS = ["A", "Crédit & <Co>", 'c r="B2"', " AB ", "a,b\nc", "", "", "0012"]


def table():
    rng = random.Random(5)
    cells = [*TEXTS, 5, -7, 2024, 1.25, datetime(2023, 12, 31)]
    rows = [[f"L{n}", *(rng.choice(cells) for _ in range(WIDTH - 1))] for n in range(60)]
    return [["Title"], [f"h{column}" for column in range(WIDTH)], *rows]


def resaved(edit):
    members = parts_of(xlsx({"a": table()}))
    part = "xl/worksheets/sheet1.xml"
    edited = edit(members[part])
    assert edited != members[part]
    return zip_of({**members, part: edited})


def prefixed(xml):
    return re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x=")


SAVED = {
    "csv": table,
    "xlsx": lambda: xlsx({"a": table()}),
    "prefixed tags": lambda: resaved(prefixed),
    "empty cells of shared text": lambda: resaved(
        lambda xml: re.sub(r't="inlineStr" ?/>', 't="s"></c>', xml)
    ),
    "formulas": lambda: resaved(lambda xml: xml.replace("<v>", "<f>AB1+B2</f><v>")),
    "whole numbers with a point": lambda: resaved(lambda xml: xml.replace(">2024<", ">2024.0<")),
}


def skimmed_and_read(path):
    with open_sheets(path) as sheets:
        sheet = next(sheets)
        header = sheet.find_header(lambda header: header if header.width == WIDTH else None)
        skimmed = [row for batch in sheet.skim(header, COLUMNS) for row in zip(*batch, strict=True)]
        return skimmed, [tuple(row[at] for at in COLUMNS) for _, row in sheet.rows(header)]


@pytest.fixture(autouse=True)
def small_pieces(monkeypatch):
    monkeypatch.setattr("loaders.files.containers.CHUNK_BYTES", 1000)
    monkeypatch.setattr(xlsx_skim, "_BLOCK_BYTES", 1000)


@pytest.mark.parametrize("kind", SAVED)
def test_it_finds_the_same_cells(kind, save):
    skimmed, read = skimmed_and_read(save(SAVED[kind]()))
    assert [row[2] for row in read] == [f"L{n}" for n in range(60)]
    assert [[*map(str.strip, row)] for row in skimmed] == [[*map(str.strip, row)] for row in read]


def test_a_look_that_stops_early_loses_no_row(save, monkeypatch):
    monkeypatch.setattr(delimited, "_MOST_BYTES_AHEAD", 3000)
    skimmed, read = skimmed_and_read(save(table()))
    assert 0 < len(skimmed) < len(read) == 60


def test_a_sheet_too_wide_for_a_full_preview_is_read_to_its_end(save, monkeypatch):
    monkeypatch.setattr(workbook, "_TOP_CELLS", 100)
    monkeypatch.setattr(workbook, "_FEWEST_TOP_ROWS", 10)
    assert len(skimmed_and_read(save(xlsx({"a": table()})))[1]) == 60


def test_thousands_of_shared_texts_keep_their_places(tmp_path):
    rows = [{f"h{c}": f"Bank {n}.{c} & Co" for c in range(WIDTH)} for n in range(100)]
    write_worksheet(rows, str(tmp_path / "a.xlsx"), dedupe_strings=True)
    skimmed, read = skimmed_and_read(tmp_path / "a.xlsx")
    assert skimmed == read == [tuple(row[f"h{c}"] for c in COLUMNS) for row in rows]
