"""Write the marts as files. The same inputs give the same bytes of CSV, but for the load date."""

import hashlib
import json
from collections.abc import Callable, Sequence
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from findep.answers import ranking
from findep.answers.citation import built_by, citation
from findep.outputs.replacing import drafts_for
from findep.outputs.spreadsheet import write_workbook
from findep.warehouse import opening
from findep.warehouse.steps import relations
from loaders.errors import UserError
from loaders.sql import identifier, literal, named_rows, scalar, values

MANIFEST = "manifest_v0.1.json"
WORKBOOK = "findep_v0.1.xlsx"

# These record the order and time of loading, which the manifest does not depend on.
_LOAD_HISTORY = ("load_audit", "revisions")
_FROZEN = """
    year = 2024 and country_code in (select country_code from marts.countries where is_eu27)
"""
_CHANNEL_FILES = {
    "shares": ("creditor_shares", "creditor_code, position_usd_mn, share"),
    "concentration": ("channel_concentration", "hhi, effective_creditors, creditor_count"),
    "volumes": ("channel_concentration", "volume_usd_mn, channel_weight"),
    "audit": ("coverage_audit", "* exclude (year, channel, country_code, data_origin)"),
}


class FileFormat(StrEnum):
    csv = "csv"
    parquet = "parquet"
    xlsx = "xlsx"


class Exported(NamedTuple):
    files: list[Path]
    """The manifest is the last."""
    removed: int
    """How many files of an earlier export went, as the new manifest does not list them."""
    edited: list[Path]
    """Such files that stay, as someone has changed them."""


def export_tables(
    con: DuckDBPyConnection,
    folder: Path,
    formats: Sequence[FileFormat],
    on_progress: Callable[[str, float, float | None], None] = lambda label, done, total: None,
) -> Exported:
    if opening.unfinished_build(con):
        raise UserError(
            "The last dbt run did not complete a build, so the tables may come from different "
            "files and no manifest could say which.",
            "Run `findep build`, and export again.",
        )
    queries = _frozen_queries() | {
        f"tables/{name}": f"from {relation}"
        for name, relation in relations(con, "marts").items()
        if name not in _LOAD_HISTORY
    }
    earlier = _listed_in_manifest(folder)
    with drafts_for(folder) as drafts:
        (drafts / "tables").mkdir()
        written = []
        for done, (name, query) in enumerate(queries.items()):
            on_progress(f"Writing {name}", done, len(queries))
            for extension in sorted(set(formats) - {FileFormat.xlsx}):
                written.append(path := drafts / f"{name}.{extension}")
                if extension is FileFormat.parquet:
                    con.execute(f"copy ({query}) to {literal(path.resolve())} (format parquet)")
                else:
                    copy_as_csv(con, query, path)
        if FileFormat.xlsx in formats:
            on_progress("Writing the workbook", 0, None)
            written.append(drafts / WORKBOOK)
            write_workbook(con, written[-1], _sheets(con, queries))
        written.append(_write_manifest(con, drafts, written))
    files = [folder / path.relative_to(drafts) for path in written]
    outdated = sorted(earlier.keys() - set(files))
    edited = [path for path in outdated if _sha256(path) != earlier[path]]
    for path in set(outdated) - set(edited):
        path.unlink()
    return Exported(files, removed=len(outdated) - len(edited), edited=edited)


def _listed_in_manifest(folder: Path) -> dict[Path, str]:
    """The files of an earlier export that are still in the folder, with their checksums then."""
    try:
        entries = json.loads((folder / MANIFEST).read_bytes())["files"]
        listed = {folder / entry["file"]: entry["sha256"] for entry in entries}
    except (OSError, ValueError, LookupError, TypeError):
        return {}
    present = {*folder.glob("*"), *folder.glob("tables/*")}
    return {path: listed[path] for path in listed.keys() & present if path.is_file()}


def _frozen_queries() -> dict[str, str]:
    queries = {"isi_v0.1_scores": "from marts.isi_v01_scores"}
    for channel in ("banking", "portfolio"):
        for name, (table, columns) in _CHANNEL_FILES.items():
            queries[f"isi_v0.1_{channel}_{name}"] = f"""
                select year, country_code, {columns}, data_origin from marts.{table}
                where channel = '{channel}' and {_FROZEN} order by all
            """
    return queries


def _sheets(con: DuckDBPyConnection, queries: dict[str, str]) -> dict[str, str]:
    """The scores come first, and next to them what must be read with them."""
    scores, *others = (
        (name.removeprefix("tables/").removeprefix("isi_"), query)
        for name, query in queries.items()
    )
    beside = [("debt_seen_by_scores", _DEBT_SEEN)]
    if warnings := _warnings(con):
        beside.append(("warnings", f"from ({values(zip(warnings))}) as lines (warning)"))
    return dict([scores, *beside, *others, ("inputs", _INPUTS)])


def copy_as_csv(con: DuckDBPyConnection, query: str, path: Path) -> None:
    """The bytes that `terminal.write_csv` would write, several times as fast."""
    table = con.sql(query)
    cells = ", ".join(map(_csv_cell, table.columns, (kind.id for kind in table.types)))
    con.execute(f"""
        copy (select {cells} from ({query})) to {literal(path.resolve())}
        (format csv, header, quote '', escape '', new_line '\\n')
    """)


def _csv_cell(column: str, kind: str) -> str:
    """Text is quoted here, as DuckDB would also quote an empty text and one with a #."""
    name = identifier(column)
    if kind in ("boolean", "integer", "bigint", "double"):
        return name
    text = f"{name}::varchar"
    if kind in ("varchar", "enum"):
        # A spreadsheet would run such text as a formula. The apostrophe makes it show as text.
        text = rf"if(regexp_matches({text}, '^[-=+@\t\r]'), '''' || {text}, {text})"
    quoted = f"""'"' || replace({text}, '"', '""') || '"' """
    return rf"""if(regexp_matches({name}::varchar, '[,"\r\n]'), {quoted}, {text}) as {name}"""


_DEBT_SEEN = """
    select year, country_code, score, share_in_score, is_narrow, external_debt_usd_mn,
        external_debt_source, external_debt_year
    from marts.isi_v01_scores left join marts.debt_coverage using (year, country_code)
    order by rank, country_code
"""
_INPUTS = """
    select distinct source, file, member, checksum as sha256, rows_read, credit
    from marts.load_audit join marts.source_status using (source) order by all
"""


def _warnings(con: DuckDBPyConnection) -> list[str]:
    """Those of `findep scores` for the ISI files' ranking, which end with the warehouse's own."""
    if year := scalar(con, "select max(year) from marts.isi_v01_scores"):
        return ranking.scores(con, year).warnings
    return opening.warnings(con)


def _write_manifest(con: DuckDBPyConnection, folder: Path, written: Sequence[Path]) -> Path:
    manifest = {
        "method": "ISI v0.1",
        "findep_version": built_by(con),
        "citation": citation(con),
        "data_origin": opening.data_origin(con),
        "warnings": _warnings(con),
        "settings": opening.changed_settings(con),
        "debt_seen_by_scores": named_rows(con, _DEBT_SEEN),
        "inputs": named_rows(con, _INPUTS),
        "files": [
            {"file": path.relative_to(folder).as_posix(), "sha256": _sha256(path)}
            for path in sorted(written)
        ],
    }
    path = folder / MANIFEST
    path.write_text(json.dumps(manifest, indent=2) + "\n", encoding="utf-8", newline="")
    return path


def _sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
