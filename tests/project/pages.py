"""The examples in a page of the docs, each with the output that the page shows under it."""

import re
from typing import NamedTuple

from tests.support.running import query
from tests.support.shared import ROOT

_BLOCK = re.compile(r"^```(\w+)\n(.*?)^```\n(?:\n?```text\n(.*?)^```\n)?", re.M | re.S)


class Example(NamedTuple):
    language: str
    code: str
    output: str


def examples(page, *languages):
    found = map(Example._make, _BLOCK.findall((ROOT / page).read_text("utf-8")))
    return [example for example in found if example.language in (languages or [example.language])]


def table(db, sql):
    """A query's result as the pages print it."""

    def cell(value):
        if isinstance(value, float):
            return f"{value + 0:.12g}"
        return (
            "null"
            if value is None
            else str(value).lower()
            if isinstance(value, bool)
            else str(value)
        )

    rows = query(db, sql)
    lines = [list(rows[0]), *([cell(value) for value in row.values()] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "".join("  ".join(map(str.ljust, line, widths)).rstrip() + "\n" for line in lines)


def unseen(shown, printed):
    """The lines of an excerpt that a command did not print. `...` stands for lines left out."""
    whole = " ".join(printed.split())
    return [
        line for line in shown.splitlines() if line != "..." and " ".join(line.split()) not in whole
    ]
