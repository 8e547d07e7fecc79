"""Fetch a file that has an address of its own: a workbook, or a bulk file."""

import shutil
import zipfile
from dataclasses import replace
from functools import partial
from pathlib import Path

from loaders.errors import UserError
from loaders.fetching.answer import Answer
from loaders.fetching.api import ApiRequest
from loaders.fetching.client import Client
from loaders.fetching.parts import Parts
from loaders.fetching.statuses import NoData, Transient, host_of, stray_page


def fetch(client: Client, request: ApiRequest, parts: Parts) -> Answer:
    return Answer(_get(client, request, parts, "whole"))


def fetch_bulk(client: Client, request: ApiRequest, parts: Parts) -> list[Path]:
    """The source's bulk files, all or none."""
    files: list[Path] = []
    for url in request.bulk_urls:
        client.share_done = len(files) / len(request.bulk_urls)
        files.append(_get(client, replace(request, base_url=url), parts, f"bulk{len(files)}"))
    return files


def _get(client: Client, request: ApiRequest, parts: Parts, draft: str) -> Path:
    host = host_of(request.base_url)
    download = partial(client.get, request, "", {}, "*/*", read=partial(_check, host))
    try:
        part = parts.get(request.base_url, download)
    except NoData:
        raise UserError(f"the file is no longer at its address on {host}.") from None
    return shutil.copyfile(part, parts.draft(draft))


def _check(host: str, file: Path) -> None:
    """A workbook is a zip archive too."""
    with file.open("rb") as opened:
        if opened.read(2) != b"PK":
            raise stray_page(f"{host} sent something other than the file, which may have moved.")
    if not zipfile.is_zipfile(file):
        raise Transient(f"the download from {host} broke off")
