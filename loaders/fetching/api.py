"""What to ask the publishers' APIs for: the wanted series and no others."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from loaders.errors import UserError, quoted
from loaders.project import PROJECT_DIR
from loaders.sources import published_sources
from loaders.sources.declaration import Api, Published
from loaders.values.periods import Calendar

BIS_URL = "https://stats.bis.org/api/v2"
IMF_URL = "https://api.imf.org/external/sdmx/2.1"
WORLD_BANK_URL = "https://api.worldbank.org/v2"
WORLD_BANK_DOCUMENTS = "https://thedocs.worldbank.org"
_BULK_URLS = {
    BIS_URL: "https://data.bis.org",
    WORLD_BANK_URL: "https://datacatalogfiles.worldbank.org",
}

DEFAULT_START = 2020
RECORD_START = 2005

IMF_TERMS = (
    "The IMF asks for attribution, and for permission before automated bulk download or "
    "commercial reuse: see https://www.imf.org/en/About/copyright-and-terms"
)


@dataclass(frozen=True)
class ApiRequest:
    """One file's worth of a source: an SDMX key, World Bank indicators or a workbook."""

    source: str
    api: Api
    calendar: Calendar
    base_url: str
    """For a workbook, its whole address."""
    key: str
    start: int
    end: int | None
    early_start: int | None = None
    """The year from which `api.early_key` is asked for, up to `start`."""
    final_year: int | None = None
    by_hand: str = ""
    """Where to get the file without findep."""
    fills: str = ""
    """The results that need it."""
    bulk_urls: tuple[str, ...] = ()
    is_named: bool = True
    """By the user, and not just needed by a source that they named."""

    @property
    def publisher(self) -> str:
        return self.api.publisher

    @property
    def flow(self) -> str:
        return self.api.flow

    @property
    def is_imf(self) -> bool:
        return self.publisher == "imf"

    @property
    def first_year(self) -> int:
        return self.early_start or self.start

    @property
    def last_year(self) -> int:
        return self.end or max(date.today().year, self.start)

    @property
    def years(self) -> str:
        first = self.first_year
        if self.end is None:
            return f"{first} or later"
        return f"{first} to {self.end}" if self.end > first else str(first)


def fetchable() -> dict[str, Api]:
    """Each source that has an API, by its name on the command line."""
    return {_command_name(source): source.api for source in published_sources() if source.api}


def choose_requests(
    names: Sequence[str],
    start: int | None,
    end: int | None,
    base_urls: Mapping[str, str],
    workbook_url: str | None = None,
    bulk_urls: Mapping[str, str | None] | None = None,
) -> list[ApiRequest]:
    """The requests for sources or whole publishers, given each publisher's base URL.

    With no `start`, the few series that the record of bank claims needs go back further.
    """
    first = DEFAULT_START if start is None else start
    if end is not None and end < first:
        raise UserError(f"The last year, {end}, is before the first, {first}.", "Set --start too.")
    apis = fetchable()
    sources = {_command_name(source): source for source in published_sources()}
    requests = []
    named = [source for given in names for source in _named(given, apis)]
    for name in dict.fromkeys([*named, *(other for one in named for other in apis[one].needs)]):
        api, source = apis[name], sources[name]
        url = base_urls[api.publisher].rstrip("/")
        # A server that stands in for the API stands in for the publisher's files too.
        files_url = (bulk_urls or {}).get(api.publisher) or _BULK_URLS.get(url, url)
        if api.form == "workbook":
            url = (
                workbook_url or (WORLD_BANK_DOCUMENTS if url == WORLD_BANK_URL else url) + api.flow
            )
        years = api.years or (first - _years_carried_forward(source), end)
        early = RECORD_START if start is None and api.early_key is not None else None
        requests += [
            ApiRequest(
                name,
                api,
                source.calendar,
                url,
                key,
                *years,
                early_start=early,
                final_year=source.catalogue.final_year,
                by_hand=source.download,
                fills=source.catalogue.fills,
                bulk_urls=tuple(files_url.rstrip("/") + path for path in api.bulk),
                is_named=name in named,
            )
            for key in api.keys or [""]
        ]
    return requests


def _command_name(source: Published) -> str:
    return source.name.replace("_", "-")


def _named(name: str, apis: Mapping[str, Api]) -> list[str]:
    spelling = name.lower().replace("_", "-")
    if found := [
        source
        for source, api in apis.items()
        if spelling in (source, api.publisher, source.removeprefix(f"{api.publisher}-"))
    ]:
        return found
    publishers = dict.fromkeys(api.publisher for api in apis.values())
    raise UserError(
        f"{quoted(name)} is not a source to fetch.",
        f"Choose from {', '.join([*apis, *publishers])}.",
    )


def _years_carried_forward(source: Published) -> int:
    """Such a figure serves for some years after its own, so the first year needs earlier ones."""
    if not source.catalogue.is_carried_forward:
        return 0
    import yaml

    project = yaml.safe_load((PROJECT_DIR / "dbt_project.yml").read_text("utf-8"))
    return int(project["vars"]["max_input_age_years"])
