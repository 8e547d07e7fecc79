"""Find out whose table a sheet holds, and hand it to that reader."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import cast

from duckdb import DuckDBPyConnection

from loaders.errors import NotWanted, Unrecognised, UserError
from loaders.files.sheet import Header, Sheet
from loaders.options import ReadOptions
from loaders.reading.columns import HeadingTwice
from loaders.reading.publishers.headers import match_publishers, shows_dataset
from loaders.reading.publishers.lookalikes import refusal_of
from loaders.reading.publishers.match import Match
from loaders.reading.publishers.shapes import match_reshaped
from loaders.reading.publishers.tables import read_published
from loaders.reading.spool import Reading
from loaders.reading.users.tables import (
    UserMatch,
    match_user_table,
    read_user_table,
    shows_template,
    user_near_miss,
)

Recognised = list[Match] | UserMatch


def recognise(sheet: Sheet) -> Recognised:
    def match(header: Header) -> Recognised | None:
        with _sparing_strangers(header, UserError):
            return (
                match_publishers(header)
                or match_user_table(header)
                or match_reshaped(sheet, header)
                or None
            )

    if found := sheet.find_header(match):
        return cast(Recognised, found)
    raise user_near_miss(sheet) or refusal_of(sheet)


def read_sheet(
    con: DuckDBPyConnection, sheet: Sheet, found: Recognised, options: ReadOptions
) -> Iterator[Reading]:
    """A reading for each source in the sheet, whose `cells` last until the next."""
    if isinstance(found, UserMatch):
        with _sparing_strangers(found.columns.header, HeadingTwice):
            yield read_user_table(con, sheet, found, options)
    else:
        with _sparing_strangers(found[0].columns.header, HeadingTwice):
            yield from read_published(con, sheet, found, options)


@contextmanager
def _sparing_strangers(header: Header, fault: type[UserError]) -> Iterator[None]:
    """A fault in the headings stops a folder only if the table is plainly meant for findep.

    Anyone's table may have `Country` and `Rating`, or `Country` and `Indicator`.
    """
    try:
        yield
    except fault as error:
        if isinstance(error, NotWanted) or shows_dataset(header) or shows_template(header):
            raise
        raise Unrecognised(error.cause, error.remedy) from None
