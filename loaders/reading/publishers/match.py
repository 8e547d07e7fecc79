"""A header that belongs to a layout: where each part stands, and how a row gives its codes."""

import re
import unicodedata
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from loaders.errors import UserError, quoted
from loaders.files.sheet import Screen
from loaders.reading.columns import Columns, code_of, label_of
from loaders.reading.publishers import roles
from loaders.reading.publishers.stray_labels import code_within, intended
from loaders.sources.declaration import Key, Layout, Published
from loaders.values.areas import area_named, known_areas
from loaders.values.periods import HOW_TO_WRITE, Period, parse_heading

_EMPTY_CELL = r"[,;\t|\n]"


@dataclass
class Match:
    source: Published
    layout: Layout
    columns: Columns
    positions: dict[str, int]
    """The column of each dimension that has one."""
    key_column: int | None = None
    """Or the one column that holds the whole key."""
    is_named: bool = False
    """Whether the file names its dataset."""

    def find(self, name: str) -> int | None:
        return roles.find_column(self.layout, self.columns, name)

    @cached_property
    def value_columns(self) -> dict[int, str | None]:
        """A long file's columns of values, each with its item unless the row gives that."""
        items = {self.layout.value_column: None, **self.layout.further_values}
        return {at: item for name, item in items.items() if (at := self.find(name)) is not None}

    @property
    def value_column(self) -> int | None:
        return next(iter(self.value_columns), None)

    @cached_property
    def periods(self) -> dict[int, Period]:
        """The period columns of a wide file; empty for a long one."""
        if self.value_column is not None or not self.layout.can_be_wide:
            return {}
        found = {}
        for index, cell in enumerate(self.columns.header.cells):
            if period := parse_heading(cell):
                found[index] = period
            elif re.match(r"\d|X\d{4}", cell.strip()) and not self.columns.has("TIME_PERIOD"):
                raise UserError(
                    f"the column {quoted(cell)} looks like a period but cannot be read as one.",
                    HOW_TO_WRITE,
                )
        return found

    @property
    def is_whole(self) -> bool:
        """Whether it has periods and values, as columns or under a column for each period."""
        if self.value_column is None:
            return bool(self.periods)
        is_own_heading = not self.layout.series_dimensions
        return is_own_heading or self.find(self.layout.period_column) is not None

    @property
    def is_api(self) -> bool:
        return self.columns.is_sdmx_csv and not self.columns.has("SERIES_CODE", "DATASET")

    @property
    def layout_name(self) -> str:
        shape = "wide" if self.periods else "long"
        if self.layout.family == "IMF":
            return "IMF API" if self.is_api else f"IMF portal, {shape}"
        return f"{self.layout.family}, {shape}"

    def states(self, dimension: str) -> bool:
        return dimension in (self.positions if self.key_column is None else self.layout.dimensions)

    @cached_property
    def read_codes(self) -> Callable[[Sequence[str]], list[str]]:
        """A function from a row to its codes, in the order of the layout's dimensions."""
        if (column := self.key_column) is not None:
            return lambda row: row[column].strip().upper().replace(":", ".").split(".")
        places = {d: self.positions.get(d, 0) for d in self.layout.dimensions}
        readers = [(self._reader(dimension, at), at) for dimension, at in places.items()]
        if (names := self.name_column) is None:
            return lambda row: [read(row[position]) for read, position in readers]
        place = self.layout.dimensions.index(self.layout.reporter)
        read_name, codes_at = self._reader(self.layout.reporter, names), readers[place][1]

        def read_codes(row: Sequence[str]) -> list[str]:
            codes = [read(row[position]) for read, position in readers]
            if row[codes_at] in ("", "NA"):  # R writes an empty cell as it does Namibia.
                codes[place] = read_name(row[names])
            return codes

        return read_codes

    @cached_property
    def name_column(self) -> int | None:
        """The reporters' names, where they stand beside codes. Some groups have no code."""
        found = roles.columns_for(roles.COUNTRY, self.columns) if self.layout.is_free_form else []
        kinds = {at: roles.cells_in(roles.COUNTRY, self.columns, at) for at in found[1:]}
        return next((at for at in kinds if kinds[at] is roles.Cells.names), None)

    @cached_property
    def strays(self) -> dict[str, str]:
        """The cells that were read and are nearly a wanted label, each with that label."""
        return {}

    @cached_property
    def has_labels(self) -> bool:
        """Whether words, rather than codes, name the series."""
        places = [at for d, at in self.positions.items() if d in self.layout.series_dimensions]
        top = self.columns.header.preview[:5]
        return any(" " in code_of(row[at]) for at in places for row in top if row[1].strip())

    def _reader(self, dimension: str, column: int) -> Callable[[str], str]:
        layout = self.layout
        if dimension not in self.positions:
            return lambda _: layout.defaults[dimension]
        codes = {label_of(label): code for label, code in layout.labels.get(dimension, {}).items()}
        heading = self.columns.names[column]
        if dimension == layout.counterpart and layout.counterpart_prefix:
            return self._own_code_reader(heading)
        if dimension in layout.series_dimensions:
            return self._series_reader(dimension, codes)
        # A column of codes keeps an unknown one in capitals, and one of names as it is written.
        unknown = code_of if heading.endswith(("CODE", "ID")) else _as_written
        return lru_cache(maxsize=4096)(
            lambda cell: codes.get(label_of(cell)) or _area_code(cell) or unknown(cell)
        )

    def _series_reader(self, dimension: str, codes: Mapping[str, str]) -> Callable[[str], str]:
        labels = [label for label in self.layout.labels.get(dimension, {}) if "_" not in label]
        at = self.layout.series_dimensions.index(dimension)
        wanted = {*codes.values(), *(key[at] for key in self.layout.items)}

        @lru_cache(maxsize=4096)
        def read(cell: str) -> str:
            if code := codes.get(label_of(cell)):
                return code
            if code_of(cell) not in wanted and (
                label := intended(cell, labels) or code_within(cell, wanted)
            ):
                self.strays[cell] = label
            return code_of(cell)

        return read

    def _own_code_reader(self, heading: str) -> Callable[[str], str]:
        """Only the publisher's own codes get the prefix. `check_counterpart` refuses others."""
        is_other_list = "ISO" in heading
        says_codes = heading.endswith(("CODE", "ID"))

        @lru_cache(maxsize=4096)
        def read(cell: str) -> str:
            code = code_of(cell)
            if code in ("", self.source.whole):
                return code
            if code == "WORLD":
                return self.source.whole or code
            is_code = roles.CREDITOR_CODE.fullmatch(code) or (says_codes and len(code) <= 3)
            if is_other_list or not is_code:
                return cell.strip()
            # A spreadsheet takes 001 for a number, and saves it as 1.
            return self.layout.counterpart_prefix + (code.zfill(3) if code.isdecimal() else code)

        return read

    def check_counterpart(self, code: str) -> None:
        if code not in ("", self.source.whole) and not code.startswith(
            self.layout.counterpart_prefix
        ):
            heading = self.columns.header.cells[self.positions[self.layout.counterpart or ""]]
            raise UserError(
                f"its column {quoted(heading.strip())} gives the creditor {quoted(code)}, which is "
                "not one of the Bank's codes, and names do not tell every counterpart apart. It "
                f"lacks the column {self.layout.counterpart}.",
                self.source.download,
            )

    def screen(self) -> Screen:
        """What the wanted rows have in common."""
        layout = self.layout

        def by_dimension(keys: Collection[Key]) -> dict[str, str]:
            return {
                dimension: _any_of({key[index] for key in keys}, layout.labels.get(dimension, {}))
                for index, dimension in enumerate(layout.series_dimensions)
            }

        def whole(keys: Collection[Key]) -> str:
            parts = by_dimension(keys)
            return "[.:]".join(parts.get(dimension, r"\w*") for dimension in layout.dimensions)

        if self.key_column is not None:
            # Most lines fail the first pattern, and only the rest are tried against each key.
            each = "|".join(whole([key]) for key in layout.items)
            patterns = {self.key_column: f"(?={whole(layout.items)})(?:{each})"}
        else:
            wanted = by_dimension(layout.items)
            patterns = {at: wanted[d] for d, at in self.positions.items() if d in wanted}
        # A row that deletes may leave any dimension empty.
        wildcard = f"|{_EMPTY_CELL}" if self.columns.has("ACTION") else ""
        return {at: rf"{pattern}(?!\w){wildcard}" for at, pattern in patterns.items()}


def _area_code(cell: str) -> str | None:
    """The IMF's old files may pad its numbers with zeros."""
    code = code_of(cell)
    spellings = (code, code.lstrip("0")) if code.isdecimal() else (code,)
    return next((known for known in spellings if known in known_areas()), None) or area_named(cell)


def _as_written(cell: str) -> str:
    looks_like_code = re.fullmatch(r"\w{0,3}|\w*[\d_]\w*", code_of(cell))
    name = unicodedata.normalize("NFC", " ".join(cell.split()))
    return code_of(cell) if looks_like_code else name


def pattern_of(text: str) -> str:
    """A pattern that every spelling of a code or a label matches."""
    return r"\W*".join(re.findall("[A-Z0-9_]+", text.upper()))


def _any_of(codes: set[str], labels: Mapping[str, str]) -> str:
    spellings: Iterable[str] = [*codes, *(label for label in labels if labels[label] in codes)]
    return f"(?:{'|'.join(sorted(map(pattern_of, spellings)))})"
