"""Take a long run of wanted rows into `entries` without a Python step for each row.

No rule lives here. DuckDB lists the run's distinct series and periods, `Selection` judges each
once, and DuckDB joins the verdicts to the rows. If anything calls for more than a verdict, such as
a refusal, a delete, a second header or a row of another source, the run is handed back untouched
to the row loop, which knows the row's number.
"""

from contextlib import suppress

from duckdb import DuckDBPyConnection

from loaders.errors import UserError
from loaders.files.runs import Run
from loaders.reading.publishers.rows import PlainRows
from loaders.reading.publishers.selection import Selection
from loaders.reading.spool import JOINER, Entry, Spool, reading_csv
from loaders.sql import literal, scalar, values

_Verdict = tuple[tuple[str, bool], Entry]
"""A wanted series: its cells, whether it is of use, and the entry that its rows share."""


class _Irregular(Exception):
    """The run needs the row loop."""


class BulkRows:
    def __init__(
        self, con: DuckDBPyConnection, spool: Spool, selection: Selection, rows: PlainRows
    ) -> None:
        self._con = con
        self._spool = spool
        self._selection = selection
        self._rows = rows
        self._header = rows.header
        self._series_columns = sorted(
            selection.series_columns | rows.check.columns | rows.late.columns
        )

    def take(self, run: Run) -> bool:
        with suppress(_Irregular, UserError):
            self._parse(run)
            periods = self._judge_periods()
            self._keep(run.first_line, periods, *self._judge_series())
            self._rows.given += run.lines
            return True
        return False

    def _parse(self, run: Run) -> None:
        """Fill the table `run`, in the file's order."""
        path = self._spool.folder / "run.csv"
        with path.open("wb") as file:
            file.write(b"\n")  # Or DuckDB would take a mark in the first cell for the file's own.
            for block, _ in run.blocks:
                file.write(block.replace(b"\r\n", b"\n") if b"\r" in block else block)
        cells = [f"c{at}" for at in range(self._header.width)]
        series = f", {literal(JOINER)}, ".join(cells[at] for at in self._series_columns)
        period, value = (cells[at] for at in self._selection.observation_columns)
        source = reading_csv(path, dict.fromkeys(cells, "varchar"), self._header.delimiter or ",")
        self._con.execute(f"""
            create or replace temp table run as
            select concat({series}) as key, {value} as texts,
                -- An empty period is judged apart from one beside a value.
                coalesce({period}, if({value} is null, '', '?')) as written,
                -- Blank rows and footnotes lack one of their first two cells.
                coalesce(ascii(c0) between 33 and 126 and ascii(c1) between 33 and 126, false)
                    as is_data
            from {source}
        """)

    def _judge_periods(self) -> list[tuple[str, str, str | None]]:
        """Each period as written, with its label or the reason to leave it out."""
        found = self._con.execute("select written, min(is_data) from run group by 1").fetchall()
        if not all(is_data for _, is_data in found):
            raise _Irregular
        return [
            (written, *self._selection.period_of(0, written, value="?" if written else ""))
            for written, _ in found
        ]

    def _judge_series(self) -> tuple[list[_Verdict], int]:
        """Each wanted series with its entry, and the number of rows of the others."""
        selection, row = self._selection, [""] * self._header.width
        wanted, others = [], 0
        distinct = "select key, count(*) from run group by key order by min(rowid)"
        for key, rows in self._con.execute(distinct).fetchall():
            for at, cell in zip(self._series_columns, key.split(JOINER), strict=True):
                row[at] = cell
            is_unusual = self._rows.others_wanting(row) or self._rows.late.new_in(row)
            if is_unusual or self._rows.is_header(row) or selection.deletes(row):
                raise _Irregular
            self._rows.check(0, row)
            if series := selection.series_of(row):
                entry = selection.entry(0, row, series, "")
                wanted.append(((key, selection.is_useful(entry)), entry))
            else:
                others += rows
        return wanted, others

    def _keep(
        self,
        first_line: int,
        periods: list[tuple[str, str, str | None]],
        series: list[_Verdict],
        others: int,
    ) -> None:
        self._spool.tabulate("verdicts", {"key": "varchar", "is_useful": "boolean"}, series)
        judged = f"""
            from run join verdicts using (key)
            join ({values(periods)}) as periods (written, label, reason) using (written)
        """
        # Within a transaction, row ids do not start at zero.
        offset = scalar(self._con, "select min(rowid) from run") - first_line
        own = {"line": f"run.rowid - {offset}", "period": "label", "texts": "run.texts"}
        fields = ", ".join(f"{own.get(name, name)} as {name}" for name in Entry._fields)
        kept = self._spool.insert(f"select {fields} {judged} where reason is null order by 1")

        selection = self._selection
        selection.reading.rows_read += kept
        selection.leave_out("other series", others)
        if any(reason for _, _, reason in periods):
            counts = f"select reason, count(*) {judged} where reason is not null group by 1"
            for reason, rows in self._con.execute(f"{counts} order by 1").fetchall():
                selection.leave_out(reason, rows)
        if not selection.has_useful_rows:
            useful = f"select true {judged} where reason is null and is_useful limit 1"
            selection.has_useful_rows = bool(scalar(self._con, useful))
