"""An SDMX-ML data message, presented as the rows of the API's CSV."""

from collections.abc import Iterator
from itertools import chain, islice
from xml.parsers import expat

from loaders.errors import NotWanted, UserError
from loaders.files import limits
from loaders.files.sheet import DOWNLOAD_AGAIN, PREVIEW_ROWS, Header, Row, Screen, Sheet

_ALWAYS = ["DATAFLOW", "TIME_PERIOD", "OBS_VALUE", "STATUS", "OBS_STATUS"]


class XmlSheet(Sheet):
    def __init__(self, chunks: Iterator[bytes], name: str) -> None:
        super().__init__(name)
        self._flow = "SDMX"
        self._series: dict[str, str] = {}
        self._ready: list[dict[str, str]] = []
        self._observations = self._parse(chunks)
        self._top = list(islice(self._observations, PREVIEW_ROWS))

    def headers(self) -> Iterator[Header]:
        if not self._top:
            raise NotWanted(
                f"it is an answer from {self._flow} with no observations.",
                "The IMF answers so when a code in the request is wrong. "
                "Check the key, or let `findep fetch` make the request.",
            )
        columns = list(dict.fromkeys(chain(_ALWAYS, *self._top)))
        yield Header(0, columns, [[row.get(c, "") for c in columns] for row in self._top])

    def records(self, header: Header, screen: Screen) -> Iterator[Row]:
        for number, row in enumerate(chain(self._top, self._observations), 1):
            yield number, [row.get(column, "") for column in header.cells]

    def _parse(self, chunks: Iterator[bytes]) -> Iterator[dict[str, str]]:
        # The bytes are ASCII-compatible by now, whatever the declaration says, and codes are ASCII.
        parser = expat.ParserCreate("ISO-8859-1")
        parser.StartElementHandler = self._start
        parser.StartDoctypeDeclHandler = _refuse_doctype
        fed = 0
        try:
            for chunk in chunks:
                parser.Parse(chunk if fed else chunk.lstrip())
                fed += len(chunk)
                if fed - parser.CurrentByteIndex > 2 * limits.LINE_BYTES:
                    raise UserError("an XML element in it is far too long.", DOWNLOAD_AGAIN)
                yield from self._ready
                self._ready.clear()
            parser.Parse(b"", True)
        except expat.ExpatError as error:
            raise UserError(f"its XML is truncated or damaged ({error}).", DOWNLOAD_AGAIN) from None
        yield from self._ready

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        match tag.rpartition(":")[2]:
            case "Ref" if "agencyID" in attributes:
                self._flow = f"{attributes['agencyID']}:{attributes.get('id', '')}"
            case "Series":
                self._series = attributes
            case "Obs":
                self._ready.append({"DATAFLOW": self._flow, **self._series, **attributes})


def _refuse_doctype(*_: object) -> None:
    raise UserError("its XML declares a document type, which SDMX never does.", DOWNLOAD_AGAIN)
