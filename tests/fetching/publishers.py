"""The BIS, the IMF and the World Bank as one function from a request to an answer.

It serves the real data, in the form in which each API is reported to send it.
"""

import csv
import gzip
import json
import re
from collections import Counter
from contextlib import closing
from decimal import Decimal
from functools import cache
from itertools import cycle

import openpyxl

from loaders.values.areas import area_of, read_seed
from tests.fetching.server import ok, status
from tests.support.layouts import LBS, PIP, plain
from tests.support.shared import case, shared

CBS = "FREQ L_MEASURE L_REP_CTY CBS_BANK_TYPE CBS_BASIS L_POSITION L_INSTR REM_MATURITY"
CBS += " CURR_TYPE_BOOK L_CP_SECTOR L_CP_COUNTRY"
FLOWS = {
    "WS_LBS_D_PUB": LBS,
    "WS_CBS_PUB": CBS.split(),
    "PIP": PIP,
    "IMTS": ["COUNTRY", "INDICATOR", "COUNTERPART_COUNTRY", "FREQUENCY"],
    "WEO": ["COUNTRY", "INDICATOR", "FREQUENCY"],
    "FSIC": ["COUNTRY", "SECTOR", "INDICATOR", "FREQUENCY"],
    "ER": ["COUNTRY", "INDICATOR", "TYPE_OF_TRANSFORMATION", "FREQUENCY"],
}
_FILES = {
    "WS_LBS_D_PUB": ["longer/bis_lbs_totals_1977_2020.csv.gz", "real/bis_lbs.csv"],
    "WS_CBS_PUB": ["history/bis_cbs_2005_2024.csv.gz", "real/bis_cbs.csv"],
    "PIP": ["real/imf_pip.csv"],
    "IMTS": ["real/imf_imts.csv"],
    "WEO": ["history/imf_weo_2025_10.csv.gz"],
    "NY.GDP.MKTP.CD": ["native/world_bank_gdp.csv"],
    "GFDD.SI.04": ["history/world_bank_gfdd_2022_databank.csv.gz"],
    "FS.AST.PRVT.GD.ZS": ["history/world_bank_private_credit.csv.gz"],
    "DT.DOD.DECT.CD": ["debt/world_bank_external_debt.csv"],
    "FI.RES.TOTL.CD": ["withdrawal/world_bank_reserves.csv"],
    "DT.DOD.DSTC.CD": ["withdrawal/world_bank_short_term_debt.csv"],
    "IDS": ["debt/world_bank_ids_2025_12.csv.gz"],
    "service": ["withdrawal/world_bank_ids_service_2025_12.csv.gz"],
}
QEDS, RECOVERY = "DT.DOD.DECT.CD.AR.US", "RESLV.ISV.RCOV.RT"
_RATE = "Recovery rate (cents on the dollar)"
_AREAS = ["L_REP_CTY", "L_CP_COUNTRY", "COUNTRY", "COUNTERPART_COUNTRY", "Country Code"]
_PER_PAGE = 400


class Publishers:
    """With `countries`, only the rows that name no other country."""

    def __init__(self, countries=None):
        self._countries = countries
        self.tables = {
            name: self._read(*map(shared, files), key=FLOWS.get(name) if files[1:] else None)
            for name, files in _FILES.items()
        }
        self.tables["FSIC"] = self._read(case("services/fsic_api.csv"))
        self.tables["FSIC"] += self._read(case("recorded/imf_fsic_api_india_extract.csv"))
        self.tables["ER"] = self._read(case("recorded/imf_er_api.csv"))
        self.tables[QEDS] = [
            {"Country Code": row["country"]["id"], "Indicator Code": QEDS}
            | {"Year": row["date"], "Value": row["value"]}
            for row in json.loads(shared("debt/world_bank_qeds_api.json").read_bytes())[1]
        ]
        path = shared("native/world_bank_doing_business.xlsx")
        with closing(openpyxl.load_workbook(path, read_only=True, data_only=True)) as workbook:
            header, *rows = workbook["All Data"].iter_rows(min_row=4, values_only=True)
        self.tables[RECOVERY] = [
            {"Country code": row[0], "Economy": row[1], "DB Year": int(row[4])}
            | {_RATE: row[header.index(_RATE)]}
            for row in rows
            if row[4] and self._is_wanted(row[0].upper())
        ]

    def _read(self, *paths, key=None):
        """With a `key`, a later file's row takes the place of an earlier one's."""
        rows = [row for path in paths for row in self._rows(path)]
        return (
            list({(*map(r.get, key), r["TIME_PERIOD"]): r for r in rows}.values()) if key else rows
        )

    def _rows(self, path):
        opener = gzip.open if path.suffix == ".gz" else open
        with opener(path, "rt", encoding="utf-8-sig", errors="replace", newline="") as file:
            rows = csv.reader(file)
            header = next(row for row in rows if len(row) > 3)
            for cells in rows:
                row = dict(zip(header, cells, strict=False))
                if "SERIES_CODE" in row:
                    row |= dict(zip(PIP, row["SERIES_CODE"].split("."), strict=True))
                codes = [row[name] for name in _AREAS if name in row]
                if all(codes) and all(map(self._is_wanted, codes)):
                    yield row

    def _is_wanted(self, code):
        area = area_of(code)
        return not self._countries or area.code in self._countries or code in ("5A", "5J", "TX093")

    def __call__(self, seen):
        if found := re.search(r"/data/(?:dataflow/BIS/(\w+)/1.0|IMF\.\w+,(\w+))/(.*)", seen.path):
            return self._sdmx(found[1] or found[2], found[3].split("."), seen.params)
        if found := re.search(r"/country/all/indicator/(.*)", seen.path):
            return self._indicator(found[1], seen.params)
        if "/sources/6/" in seen.path:
            return by_creditor(self.tables["service" if "DOD" not in seen.path else "IDS"], seen)
        return status(404)

    def _sdmx(self, flow, key, params):
        asked = [(d, codes.split("+")) for d, codes in zip(FLOWS[flow], key, strict=True) if codes]
        first, last = params["startPeriod"], params.get("endPeriod", "9999") + "~"
        rows = [
            row
            for row in (
                map(_pip_in_dollars, self.tables[flow]) if flow == "PIP" else self.tables[flow]
            )
            if first <= row["TIME_PERIOD"] <= last and all(row[d] in codes for d, codes in asked)
        ]
        return ok(as_file(rows)) if rows else status(404)

    def _indicator(self, code, params):
        first, last = params["date"].split(":")
        rows = [
            {"indicator": {"id": code}, "country": {"id": country}, "date": period}
            | {"value": None if value in ("", "..", None) else float(value)}
            for country, period, value in self._observations(code)
            if first <= period <= last
        ]
        about, page = _page(rows, params)
        return ok(json.dumps([about, page or None]).encode())

    def _observations(self, code):
        rows = self.tables[code]
        if code == QEDS:
            return [(row["Country Code"], row["Year"], row["Value"]) for row in rows]
        if code == RECOVERY:
            # Where the workbook has a country and its cities, the API's ISO code is the country.
            wholes = {row["Economy"] for row in rows}
            return [
                (_iso3(row["Country code"]), str(row["DB Year"] - 1), row[_RATE])
                for row in rows
                if not any(
                    row["Economy"].startswith(f"{name} ") for name in wholes & _SURVEYED_TWICE
                )
            ]
        return [
            (row["Country Code"], heading[:4], value)
            for row in rows
            if code in (row.get("Indicator Code"), row.get("Series Code"))
            for heading, value in row.items()
            if heading[:4].isdigit()
        ]

    def save(self, folder):
        """The same data in its own layouts, cut to the years that the docs say are fetched."""
        folder.mkdir()
        since = {"WEO": 2005, "NY.GDP.MKTP.CD": 2005, RECOVERY: 0, "service": 2021}
        since |= dict.fromkeys(["FI.RES.TOTL.CD", "DT.DOD.DSTC.CD"], 2017)
        since |= dict.fromkeys(
            ["FSIC", "GFDD.SI.04", "FS.AST.PRVT.GD.ZS", "DT.DOD.DECT.CD", QEDS], 2017
        )
        for name, rows in self.tables.items():
            first = str(since.get(name, 2020))
            last = "2025" if name == "service" else "9999"
            kept = [
                {c: cell for c, cell in row.items() if not c[:4].isdigit() or first <= c <= last}
                for row in rows
                if row.get("TIME_PERIOD", first) >= first or _is_total_claims(row)
            ]
            (folder / f"{name}.csv").write_bytes(as_file(kept))
        return folder


def by_creditor(table, seen):
    """From rows as in the bulk file. Empty cells come too, also for years that have no figures."""
    parts = seen.path.partition("/sources/6/")[2].split("/")
    debtors, series, creditors, time = parts[1::2]
    years = [str(year) for year in range(2015, 2033)] if time == "all" else [time[2:]]
    rows = [
        {
            "variable": [
                {"concept": "Time", "id": f"YR{year}", "value": year},
                {"concept": "Counterpart-Area", "id": row["Counterpart-Area Code"], "value": ""},
                {"concept": "Country", "id": row["Country Code"], "value": "A name"},
                {"concept": "Series", "id": series, "value": "A name"},
            ],
            "value": float(row[year]) if row.get(year) else None,
        }
        for row in table
        if row["Series Code"] == series
        and creditors in ("all", row["Counterpart-Area Code"])
        and (debtors == "all" or row["Country Code"] in debtors.split(";"))
        for year in years
    ]
    about, page = _page(rows, seen.params)
    return ok(json.dumps(about | {"source": {"id": "6", "data": page}}).encode())


STRAY = {
    "400": status(400, b"<html><body>Bad Request</body></html>"),
    "401": status(401),
    "an HTML page": ok(b"<!DOCTYPE html><html><title>Request Error</title></html>"),
    "an XML page": ok(b'<?xml version="1.0"?><Fault><Reason>Try later</Reason></Fault>'),
    "an XML error": ok(b'<wb:error><wb:message id="160" key="Data not found."/></wb:error>'),
}
"""What the services are reported to answer to a sound request, now and then."""


class Unreliable:
    """Fails one in twenty of each publisher's requests, in each way in turn."""

    def __init__(self, publishers):
        self._publishers, self._asked, self._ways = publishers, Counter(), cycle(STRAY)
        self.faults = []

    def __call__(self, seen):
        self._asked[publisher := seen.path.split("/")[1]] += 1
        if self._asked[publisher] % 20 != 2:
            return self._publishers(seen)
        self.faults.append(way := next(self._ways))
        return STRAY[way]


_SURVEYED_TWICE = {"Bangladesh", "Brazil", "China", "India", "Indonesia", "Japan", "Mexico"}
_SURVEYED_TWICE |= {"Nigeria", "Pakistan", "Russian Federation", "United States"}


@cache
def _iso3(code):
    return next(
        r["iso3"] for r in read_seed("country_list") if r["country_code"] == area_of(code).code
    )


def _is_total_claims(row):
    series = ["CBS_BASIS", "L_POSITION", "L_INSTR", "L_CP_SECTOR"]
    return [row.get(dimension) for dimension in series] == ["U", "C", "A", "A"]


def _pip_in_dollars(row):
    dollars = row["2024"] and f"{Decimal(row['2024']) * 10**6:f}"
    observation = {"TIME_PERIOD": "2024", "OBS_VALUE": dollars, "SCALE": 6}
    return {"DATAFLOW": row["DATASET"], **{d: row[d] for d in PIP}, **observation}


def _page(rows, params):
    number, pages = int(params["page"]), -(-len(rows) // _PER_PAGE)
    about = {"page": number, "pages": pages, "total": len(rows), "lastupdated": "2025-12-03"}
    return about, rows[(number - 1) * _PER_PAGE : number * _PER_PAGE]


def as_file(rows):
    header = list(dict.fromkeys(name for row in rows for name in row))
    return plain([header, *([row.get(name, "") for name in header] for row in rows)])
