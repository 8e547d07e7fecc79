"""How a source's files are laid out.

Column names are written as `loaders.reading.columns.column_name` normalises them.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from typing import Literal

Unit = Literal["imf", "scale", "dollars", "millions", "none"]
"""The unit of a file that states none. With `scale` it must state one, and `imf` has two."""
Key = tuple[str, ...]
Series = Mapping[Key, str]

_ANYONES_VALUE_COLUMNS = ("OBS_VALUE", "VALUE")


@dataclass(frozen=True)
class Layout:
    """One vocabulary in which a dataset is published. Long or wide is told from the header.

    A layout cannot be declared without proof that a file is its own. The proof is the codes of
    `series`, which every kept row must carry, or else a `value_column` that names the series.
    """

    family: str
    dimensions: tuple[str, ...]
    """In the order of the publisher's series key."""
    reporter: str
    counterpart: str | None
    series: Series
    """The wanted codes of the other dimensions, and the item that each combination holds."""
    unit: Unit
    stand_ins: Series = field(default_factory=dict)
    """Series that repeat a wanted one, and count only where the file lacks it."""
    period_column: str = "TIME_PERIOD"
    value_column: str = "OBS_VALUE"
    further_values: Mapping[str, str] = field(default_factory=dict)
    """Where `value_column` names the series: other such columns, each with its item."""
    other_reporters: frozenset[str] = frozenset()
    """Reporter codes that look like countries but are not."""
    only_with: Mapping[Key, str] = field(default_factory=dict)
    """Series that are wanted with one counterpart alone."""
    only_from: Mapping[Key, str] = field(default_factory=dict)
    """Series that are wanted from one reporter alone."""
    never_with: Mapping[Key, str] = field(default_factory=dict)
    """Series that measure something else with one counterpart."""
    aliases: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """Other headings for a dimension, the period or the value, from the best to the worst."""
    is_free_form: bool = False
    """Programs rename its columns freely, so they are found by their roles instead."""
    labels: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    """For a dimension, the labels that stand for its codes. A label must match whole."""
    defaults: Mapping[str, str] = field(default_factory=dict)
    """The code of a dimension whose column may be absent."""
    caption: tuple[str, ...] = ()
    """The dimensions that lines above the table state. The one that is left runs down its side."""
    counterpart_prefix: str = ""
    """Marks counterparts that have three-character codes of their own, which mean other areas
    elsewhere. `seeds/area_codes.csv` lists them with it."""
    telling_columns: tuple[str, ...] = ()
    """Columns without which a sheet is another, such as notes under the data's headings."""
    years_ahead: int = 0
    """Added to its years, where the source's other layouts date the same figures later."""

    def __post_init__(self) -> None:
        if not self.series_dimensions and self.value_column in _ANYONES_VALUE_COLUMNS:
            raise ValueError(f"Nothing in the layout {self.family} proves what a file holds.")

    def headings(self, name: str) -> tuple[str, ...]:
        is_value = name in _ANYONES_VALUE_COLUMNS
        return name, *self.aliases.get(name, _ANYONES_VALUE_COLUMNS if is_value else ())

    def allows(self, key: Key, counterpart: str) -> bool:
        is_barred = self.never_with.get(key) == counterpart
        return self.only_with.get(key, counterpart) == counterpart and not is_barred

    def key_of(self, codes: Sequence[str]) -> tuple[Key, str, str] | None:
        """The series, reporter and counterpart in a row's codes, if the row is wanted."""
        if len(codes) != len(self.dimensions):
            return None
        series_at, reporter_at, counterpart_at = self._places
        key, reporter = tuple([codes[at] for at in series_at]), codes[reporter_at]
        counterpart = "" if counterpart_at is None else codes[counterpart_at]
        is_wanted = (
            key in self.items
            and reporter not in self.other_reporters
            and self.only_from.get(key, reporter) == reporter
        )
        return (key, reporter, counterpart) if is_wanted and self.allows(key, counterpart) else None

    @cached_property
    def _places(self) -> tuple[list[int], int, int | None]:
        place = self.dimensions.index
        counterpart = place(self.counterpart) if self.counterpart else None
        return list(map(place, self.series_dimensions)), place(self.reporter), counterpart

    @cached_property
    def items(self) -> Series:
        """Every wanted series, with its item."""
        further: Series = {(heading,): item for heading, item in self.further_values.items()}
        return {**self.series, **self.stand_ins, **further}

    @property
    def series_dimensions(self) -> tuple[str, ...]:
        return tuple(d for d in self.dimensions if d not in (self.reporter, self.counterpart))

    @property
    def can_be_wide(self) -> bool:
        """A column for each period leaves no heading to name the series, so the rows must."""
        return bool(self.series_dimensions)


def key(dotted: str) -> tuple[str, ...]:
    return tuple(dotted.split("."))


def series(items: Mapping[str, str], **choices: str) -> dict[Key, str]:
    """Split dotted keys, once for each combination of values that the `{placeholders}` can take."""
    combinations = product(*(values.split() for values in choices.values()))
    fills = [dict(zip(choices, values, strict=True)) for values in combinations]
    return {key(dotted.format(**fill)): item for dotted, item in items.items() for fill in fills}
