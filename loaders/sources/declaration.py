"""What a source's module declares. `docs/extending.md` has a worked example.

Column names are written as `loaders.reading.columns.column_name` normalises them.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from typing import Literal

from loaders.sources.made_up import SampleFile, World
from loaders.sources.ranges import BETWEEN_COUNTRIES, OF_A_COUNTRY, Plausible, Range
from loaders.values.periods import Calendar

Unit = Literal["imf", "scale", "dollars", "millions", "none"]
"""The unit of a file that states none. With `scale` it must state one, and `imf` has two."""
Key = tuple[str, ...]
Series = Mapping[Key, str]

_ANYONES_VALUE_COLUMNS = ("OBS_VALUE", "VALUE")


@dataclass(frozen=True)
class Catalogue:
    """A source's entry in `marts.source_status`."""

    title: str
    credit: str
    fills: str
    """The results that need it."""
    remedy: str
    """How to load it."""
    is_optional: bool = False
    """Results can be whole without it, so a build does not mention that it is absent..."""
    supplies: tuple[str, ...] = ()
    """...unless no source gives one of these columns of `country_risk_inputs`."""
    is_carried_forward: bool = False
    """A figure also serves in the `max_input_age_years` after its own."""
    final_year: int | None = None
    """The last year of a series that its publisher has ended."""


@dataclass(frozen=True)
class Api:
    """What `findep fetch` asks a publisher for: the wanted series and no others."""

    publisher: Literal["bis", "imf", "world-bank"]
    flow: str
    """The SDMX dataflow, the World Bank's indicator, or the path of a workbook."""
    keys: tuple[str, ...] = ()
    """SDMX keys. An empty position is a wildcard, and + is "or"."""
    early_key: str | None = None
    """What the record of bank claims needs of the early years. Empty if it needs everything."""
    years: tuple[int, int] | None = None
    """The years to ask for whatever the user's are, for a source that serves in every year."""
    database: str | None = None
    """The number of the World Bank's database, unless it is the default one."""
    form: Literal["series", "by creditor", "workbook"] = "series"
    """With `by creditor`, `flow` is several indicators joined by semicolons."""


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
    name_columns: tuple[str, ...] = ()
    """Headings of the reporter's name, which serves in a row that has no code."""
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
        return {**self.series, **self.stand_ins}

    @property
    def series_dimensions(self) -> tuple[str, ...]:
        return tuple(d for d in self.dimensions if d not in (self.reporter, self.counterpart))

    @property
    def can_be_wide(self) -> bool:
        """A column for each period leaves no heading to name the series, so the rows must."""
        return bool(self.series_dimensions)


@dataclass(frozen=True, kw_only=True)
class Source:
    name: str
    """Also the name of its table in `raw`."""
    title: str
    """What messages call it."""
    catalogue: Catalogue
    calendar: Calendar
    items: Mapping[str, Range]
    """What it measures, and the values that each can have."""
    sample: Callable[[World], Iterable[SampleFile]]
    disowned_layouts: tuple[str, ...] = ()
    """Layouts in `raw.loads` that a released findep accepted without proof."""


@dataclass(frozen=True, kw_only=True)
class Published(Source):
    wanted: str
    download: str
    layouts: tuple[Layout, ...]
    api: Api | None = None
    flows: tuple[str, ...] = ()
    """The dataset's identifiers, checked where a file states one."""
    whole: str | None = None
    """The counterpart that marks a reporter's own total, if a file of totals alone is of use."""
    is_sparse: bool = False
    """Most cells are blank, and a blank withdraws nothing, so blanks are counted and not landed."""
    revises_whole_years: bool = False
    """An edition replaces all of a reporter's year, even cells that it lacks."""
    portal_multiplier: int | None = None
    """The unit of a wide portal file that states none, as a power of ten."""
    plausible: Plausible | None = None
    """If narrower than for any amounts of a country, or between two."""
    is_api_unit_known: bool = True
    """Whether amounts from its SDMX API have been seen. If not, they are doubted like any."""
    glossary: Mapping[str, str] = field(default_factory=dict)
    """Codes that people often download by mistake, for files that carry no labels."""

    def plausible_in(self, layout: Layout) -> Plausible:
        return self.plausible or (BETWEEN_COUNTRIES if layout.counterpart else OF_A_COUNTRY)

    @cached_property
    def ratios_among_amounts(self) -> list[str]:
        """The items that have no currency and no scale, in a source whose others have."""
        ratios = [item for item, allowed in self.items.items() if not allowed.is_amount]
        return ratios if len(ratios) < len(self.items) else []

    def __post_init__(self) -> None:
        for layout in self.layouts:
            if lacking := set(layout.items.values()) - set(self.items):
                raise ValueError(f"{self.name} gives no range for {', '.join(sorted(lacking))}.")


def key(dotted: str) -> tuple[str, ...]:
    return tuple(dotted.split("."))


def series(items: Mapping[str, str], **choices: str) -> dict[Key, str]:
    """Split dotted keys, once for each combination of values that the `{placeholders}` can take."""
    combinations = product(*(values.split() for values in choices.values()))
    fills = [dict(zip(choices, values, strict=True)) for values in combinations]
    return {key(dotted.format(**fill)): item for dotted, item in items.items() for fill in fills}
