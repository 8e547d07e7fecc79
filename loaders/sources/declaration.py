"""What a source's module declares. `docs/extending.md` has a worked example."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from loaders.sources.layout import Key, Layout, Series, Unit, key, series
from loaders.sources.made_up import SampleFile, World
from loaders.sources.ranges import BETWEEN_COUNTRIES, OF_A_COUNTRY, Plausible, Range
from loaders.sources.request import Api
from loaders.values.periods import Calendar

__all__ = [
    "MOST_CORRECTIONS",
    "Api",
    "Catalogue",
    "Key",
    "Layout",
    "Published",
    "Series",
    "Source",
    "Unit",
    "key",
    "series",
]

MOST_CORRECTIONS = 50
"""A file with more figures is a download, and not someone's corrections to one.

The macro `outdated_years` draws the same line.
"""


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
    """Most cells are blank, so a blank is landed only if it replaces a figure."""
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
