"""An SDMX-ML data message, presented as the rows of the API's CSV."""

from collections.abc import Iterator
from itertools import chain, islice
from xml.parsers import expat

from loaders.errors import NotWanted, UserError
from loaders.files import limits
from loaders.files.sheet import DOWNLOAD_AGAIN, PREVIEW_ROWS, Header, Row, Screen, Sheet

_ALWAYS = ["DATAFLOW", "TIME_PERIOD", "OBS_VALUE", "STATUS", "OBS_STATUS", "UNIT_MULT"]


class XmlSheet(Sheet):
    def __init__(self, chunks: Iterator[bytes], name: str) -> None:
        super().__init__(name)
        self._flow = "SDMX"
        self._varying = "TIME_PERIOD"
        self._open: list[dict[str, str]] = []
        """What the data set, the series and the observation that are being read have stated."""
        self._is_series_empty = False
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

    def body_rows(self, header: Header, screen: Screen) -> Iterator[Row]:
        dimensions = [header.cells[at] for at in screen]
        for number, row in enumerate(chain(self._top, self._observations), 1):
            if not all(map(row.get, dimensions)) and row.get("ACTION") != "D":
                lacking = ", ".join(name for name in dimensions if not row.get(name))
                raise UserError(
                    f"observation {number} lacks {lacking}: the file is damaged.", DOWNLOAD_AGAIN
                )
            yield number, [row.get(column, "") for column in header.cells]

    def _parse(self, chunks: Iterator[bytes]) -> Iterator[dict[str, str]]:
        # The bytes are ASCII-compatible by now, whatever the declaration says, and codes are ASCII.
        parser = expat.ParserCreate("ISO-8859-1")
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.StartDoctypeDeclHandler = _refuse_doctype
        parser.CharacterDataHandler = self._text
        parser.buffer_text = True
        fed = 0
        try:
            for chunk in chunks:
                parser.Parse(chunk if fed else chunk.lstrip())
                fed += len(chunk)
                if fed - parser.CurrentByteIndex > 2 * limits.LINE_BYTES:
                    raise UserError(
                        "an XML element in it is longer than the limit of "
                        f"{2 * limits.LINE_BYTES:,} bytes.",
                        DOWNLOAD_AGAIN,
                    )
                yield from self._ready
                self._ready.clear()
            parser.Parse(b"", True)
        except expat.ExpatError as error:
            raise UserError(f"its XML is truncated or damaged ({error}).", DOWNLOAD_AGAIN) from None
        yield from self._ready

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        """A generic message states in elements what a structure-specific one has as attributes."""
        match name := tag.rpartition(":")[2]:
            case "Value" if self._open:
                concept = attributes.get("id") or attributes.get("concept", "")
                self._open[-1][concept] = attributes.get("value", "")
            case "ObsDimension" if self._open:
                self._open[-1][attributes.get("id", self._varying)] = attributes.get("value", "")
            case "ObsValue" if self._open:
                if "value" not in attributes:
                    raise UserError("an ObsValue in its XML has no value.", DOWNLOAD_AGAIN)
                self._open[-1]["OBS_VALUE"] = attributes["value"]
            case "Series" | "Obs" | "Group":
                self._open.append(attributes)
                self._is_series_empty = name == "Series"
            case "DataSet":
                stated = {key.rpartition(":")[2]: value for key, value in attributes.items()}
                shared = {key: value for key, value in stated.items() if key.isupper()}
                action = stated.get("action", "")[:1]
                self._open.append({"DATAFLOW": self._flow, "ACTION": action, **shared})
            case "Structure":
                self._varying = attributes.get("dimensionAtObservation", self._varying)
            case "Ref" if "agencyID" in attributes:
                self._flow = f"{attributes['agencyID']}:{attributes.get('id', '')}"

    def _text(self, text: str) -> None:
        if self._open and '"/>' in text:
            raise UserError("an element in its XML has lost its opening <.", DOWNLOAD_AGAIN)

    def _end(self, tag: str) -> None:
        name = tag.rpartition(":")[2]
        if name not in ("Obs", "Series", "Group", "DataSet"):
            return
        deletes_series = self._is_series_empty and self._open[0].get("ACTION") == "D"
        if name == "Obs" or (name == "Series" and deletes_series):
            self._ready.append({key: value for part in self._open for key, value in part.items()})
        self._open.pop()


def _refuse_doctype(*_: object) -> None:
    raise UserError("its XML declares a document type, which SDMX never does.", DOWNLOAD_AGAIN)
