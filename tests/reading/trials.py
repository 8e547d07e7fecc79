"""Load many small files in turn, each as if into an empty warehouse."""

from functools import cache
from typing import NamedTuple
from unittest import mock

from loaders.errors import UserError
from loaders.files import runs
from loaders.values.areas import area_of
from tests.support.running import Scratch


class Outcome(NamedTuple):
    refusal: str = ""
    rows: tuple = ()
    """Of `raw`, in the order in which they are stored, each after its source."""
    readings: tuple = ()

    @property
    def numbers(self):
        return {
            (source, item, area_of(one).code, area_of(other).code, period): status
            if value is None
            else float(f"{value * 10 ** (power or 0):.12g}")
            for source, _, _, item, one, other, period, value, power, status in self.rows
            if value is not None or source == "user_scenarios"
        }

    @property
    def notes(self):
        return " ".join(note for *_, notes in self.readings for note in notes)


@cache
def _scratch():
    return Scratch()


def load(path, *, in_bulk=False, **options):
    """With `in_bulk`, DuckDB is offered every run of plain lines, however short; else none."""
    scratch = _scratch()
    try:
        with mock.patch.object(runs, "FEWEST_BYTES", 0 if in_bulk else 1 << 40):
            readings = [landed.reading for landed in scratch.load(path, **options).landed]
    except UserError as error:
        return Outcome(str(error))
    rows = []
    for source in dict.fromkeys(reading.source for reading in readings):
        stored = scratch.con.execute(f"select '{source}', * exclude (load_id) from raw.{source}")
        rows += stored.fetchall()
        scratch.con.execute(f"delete from raw.{source}")
    scratch.con.execute("delete from raw.loads; delete from raw.rows_left_out")
    audits = [(r.layout, r.rows_read, +r.outcomes, r.notes) for r in readings]
    return Outcome("", tuple(rows), tuple(audits))
