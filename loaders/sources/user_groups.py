"""The user's own groups of countries: one row for each member."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from loaders.sources.declaration import Catalogue, Source
from loaders.sources.made_up import SampleFile, World


@dataclass(frozen=True, kw_only=True)
class GroupTable(Source):
    headings: Mapping[str, tuple[str, ...]]
    """Each column of the template, with the other names that it may have."""

    @property
    def template(self) -> list[str]:
        return list(self.headings)


def _sample(world: World) -> Iterator[SampleFile]:
    yield SampleFile(
        SOURCE.template,
        [
            *(["Baltics", country, None, None] for country in ("EE", "Latvia", "LTU")),
            ["Sample club", "BR", None, None],
            ["Sample club", "DE", None, 2022],
            ["Sample club", "JP", 2000, None],
            ["Sample club", "TR", 2024, None],
        ],
    )


SOURCE: GroupTable = GroupTable(
    name="user_groups",
    title="groups",
    catalogue=Catalogue(
        title="Own groups",
        credit="Supplied by the user",
        fills="groups of countries beside the shipped ones",
        remedy="Fill in `findep template groups` and load it.",
        is_optional=True,
    ),
    sample=_sample,
    calendar="years",
    items={},
    headings={
        "group": ("group_name", "group_code", "bloc"),
        "country": ("country_code", "member", "iso3", "iso2", "country_name"),
        "from_year": ("from", "since", "joined", "start_year", "first_year"),
        "to_year": ("to", "until", "end_year", "last_year"),
    },
)
