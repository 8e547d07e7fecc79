"""Fetch a workbook from its address, which changes when its publisher issues a new edition."""

import shutil
import zipfile
from functools import partial
from pathlib import Path

from loaders.errors import UserError
from loaders.fetching.answer import Answer
from loaders.fetching.api import ApiRequest
from loaders.fetching.client import Client
from loaders.fetching.parts import Parts
from loaders.fetching.statuses import NoData, Transient, host_of


def fetch(client: Client, request: ApiRequest, parts: Parts) -> Answer:
    host = host_of(request.base_url)
    download = partial(client.get, request, "", {}, "*/*", read=partial(_check, host))
    try:
        part = parts.get(request.base_url, download)
    except NoData:
        raise UserError(f"the workbook is no longer at its address on {host}.") from None
    return Answer(shutil.copyfile(part, parts.draft("whole")))


def _check(host: str, file: Path) -> None:
    with file.open("rb") as opened:
        if opened.read(2) != b"PK":
            raise UserError(f"{host} sent something other than the workbook, which may have moved.")
    if not zipfile.is_zipfile(file):
        raise Transient(f"the download from {host} broke off")
