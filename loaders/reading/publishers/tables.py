"""The one reader for every publisher's table: pick the wanted series and make them long."""

import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence

from duckdb import DuckDBPyConnection

from loaders.files.sheet import Sheet
from loaders.options import DecimalMark, ReadOptions
from loaders.reading.cells import merge_repeats, parse_cells
from loaders.reading.columns import filled
from loaders.reading.plausibility import is_national, leave_out_strays
from loaders.reading.publishers import units
from loaders.reading.publishers.blanks import drop_idle_blanks, series_with_figures
from loaders.reading.publishers.bulk import BulkRows
from loaders.reading.publishers.match import Match
from loaders.reading.publishers.rows import PlainRows
from loaders.reading.publishers.selection import Selection
from loaders.reading.publishers.stray_labels import note_strays
from loaders.reading.publishers.unknown_columns import check_unknown_columns
from loaders.reading.publishers.wrong_series import why_nothing
from loaders.reading.ranges import check_ranges, out_of_range
from loaders.reading.spool import Reading, spooling
from loaders.sql import first_row, scalar
from loaders.values.numbers import PUBLISHERS_MISSING, read_numbers, usual_mark


def read_published(
    con: DuckDBPyConnection, sheet: Sheet, matches: Sequence[Match], options: ReadOptions
) -> Iterator[Reading]:
    """A reading for each source that has series in the sheet. The next replaces its `cells`."""
    useless: list[tuple[Match, int, Counter[str]]] = []
    is_first = True
    with tempfile.TemporaryFile() as spare:
        rows = PlainRows(sheet, matches, spare)
        titles = [" ".join(filled(row)) for row in sheet.rows_above(rows.header)]
        for match, its_rows in rows.each_source():
            selection = Selection(sheet, match, options, series_with_figures(con, match.source))
            with spooling(con, selection.slots) as spool:
                if selection.observation_columns:
                    rows.offer_runs(BulkRows(con, spool, selection, rows).take)
                spool.add(selection.entries(its_rows))
            selection.leave_out("other series", rows.passed_over)
            if not (selection.has_useful_rows or selection.deletions.rows):
                useless.append((match, spool.count, selection.reading.outcomes))
                continue
            check_unknown_columns(match, titles, rows.late.rows, is_unit_given=bool(options.unit))
            reading = _to_cells(con, match, selection, spool.count, options, titles)
            if is_first:  # It warns for all.
                reading.notes += note_strays({c: s for m in matches for c, s in m.strays.items()})
            is_first = False
            yield reading
    if is_first:
        raise why_nothing(*max(useless, key=lambda found: (found[1], found[2]["other period"])))


def _to_cells(
    con: DuckDBPyConnection,
    match: Match,
    selection: Selection,
    entries: int,
    options: ReadOptions,
    titles: list[str],
) -> Reading:
    reading, delimiter = selection.reading, match.columns.header.delimiter
    is_weo_text = match.layout.family == "legacy WEO" and delimiter == "\t"
    usual = DecimalMark.point if is_weo_text else usual_mark(delimiter)
    read_numbers(con, options.decimal, usual, PUBLISHERS_MISSING, may_be_marked=True)
    observations = scalar(con, "select coalesce(sum(copies), 0) from observations")
    reading.outcomes["other period"] += entries * selection.values_per_row - observations
    parse_cells(con, reading)
    selection.deletions.apply_to_earlier_rows(con)
    merge_repeats(con, reading, blanks_are_filler=bool(match.periods))
    if match.source.is_sparse:
        reading.outcomes["no observation"] += drop_idle_blanks(con, match.source)

    multiplier, note = units.settle_unit(con, match, options.unit)
    leave_out_strays(con, match.source, reading, multiplier)
    units.check_magnitude(con, f"if({is_national(match.source)}, null, {multiplier})")
    if not options.unit:
        units.check_remarks(con, match, multiplier, titles)
    # Going back to the texts is slow, and only a refusal needs it.
    if first_row(con, f"from cells where {out_of_range(match.source, multiplier)} limit 1"):
        check_ranges(con, match.source, multiplier)
    reading.multiplier = multiplier
    if note:
        reading.notes.append(note)
    selection.deletions.apply_to_earlier_loads(con, reading)
    return reading
