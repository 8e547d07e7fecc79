"""Find out whose table a sheet holds, and hand it to that reader."""

from collections.abc import Iterator
from typing import cast

from duckdb import DuckDBPyConnection

from loaders.files.sheet import Header, Sheet
from loaders.options import ReadOptions
from loaders.reading.publishers.headers import match_publishers
from loaders.reading.publishers.lookalikes import refusal_of
from loaders.reading.publishers.match import Match
from loaders.reading.publishers.shapes import match_reshaped
from loaders.reading.publishers.tables import read_published
from loaders.reading.spool import Reading
from loaders.reading.users.tables import UserMatch, match_user_table, read_user_table

Recognised = list[Match] | UserMatch


def recognise(sheet: Sheet) -> Recognised:
    def match(header: Header) -> Recognised | None:
        return (
            match_publishers(header)
            or match_user_table(header)
            or match_reshaped(sheet, header)
            or None
        )

    if found := sheet.find_header(match):
        return cast(Recognised, found)
    raise refusal_of(sheet)


def read_sheet(
    con: DuckDBPyConnection, sheet: Sheet, found: Recognised, options: ReadOptions
) -> Iterator[Reading]:
    """A reading for each source in the sheet, whose `cells` last until the next."""
    if isinstance(found, UserMatch):
        yield read_user_table(con, sheet, found, options)
    else:
        yield from read_published(con, sheet, found, options)
