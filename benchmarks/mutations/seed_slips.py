"""The slips that can be made in a seed: two cells swapped, a cell changed or a row lost."""

import csv
import io
import random
from collections.abc import Iterator

from benchmarks.mutations.slips import Slip

_ROWS = 12
"""How many rows are drawn for each kind of slip in each column."""

_FEW_VALUES = 5
"""A column with no more values than this holds a flag or a category."""

_PROSE = ("note", "description", "title")


def seed_slips(text: str) -> Iterator[list[Slip]]:
    header, *rows = csv.reader(io.StringIO(text))
    generator = random.Random(0)

    def drawn(places: list[int]) -> list[int]:
        return sorted(generator.sample(places, min(_ROWS, len(places))))

    def slip(kind: str, summary: str, edited: list[list[str]]) -> list[Slip]:
        file = io.StringIO()
        csv.writer(file, lineterminator="\n").writerows([header, *edited])
        return [Slip(kind, 0, len(text), file.getvalue(), summary)]

    def with_cells(column: int, cells: dict[int, str]) -> list[list[str]]:
        return [
            [*row[:column], cells[at], *row[column + 1 :]] if at in cells else row
            for at, row in enumerate(rows)
        ]

    for at in drawn(list(range(len(rows)))):
        yield slip("lost row", ",".join(rows[at]), rows[:at] + rows[at + 1 :])
    for column, name in enumerate(header):
        values = sorted({row[column] for row in rows})
        if name in _PROSE or len(values) < 2:
            continue
        for at in drawn(list(range(len(rows)))):
            own = rows[at][column]
            if len(values) <= _FEW_VALUES:
                new = generator.choice([value for value in values if value != own])
                summary = f"{name} of {rows[at][0]}: [{own} => {new}]"
                yield slip("wrong cell", summary, with_cells(column, {at: new}))
            else:
                other = generator.choice([i for i, row in enumerate(rows) if row[column] != own])
                edited = with_cells(column, {at: rows[other][column], other: own})
                if sorted(edited) != sorted(rows):
                    summary = f"{name} of {rows[at][0]} and {rows[other][0]}"
                    yield slip("swapped cells", summary, edited)
