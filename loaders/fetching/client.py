"""Get an answer from a server whole: pace the requests, notice a cut, and try again."""

import gzip
import threading
import time
import zlib
from collections import deque
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Protocol, TypeVar

import requests
import tenacity
import urllib3

from loaders.errors import UserError
from loaders.fetching.api import ApiRequest
from loaders.fetching.statuses import (
    BY_HAND,
    MayBeTooLarge,
    Refused,
    Throttled,
    TimedOut,
    Transient,
    Unanswered,
    check_status,
    host_of,
)

ATTEMPTS = 5
ATTEMPTS_IN_SILENCE = 2
ATTEMPTS_BEFORE_SPLITTING = 2
HALVINGS_ON_A_GUESS = 4
"""A server that fails on a sixteenth of a query is more likely down than overtaxed."""
LONGEST_WAIT_SECONDS = 300
CONNECT_SECONDS = 15

# The IMF allows about ten requests in five seconds.
IMF_REQUESTS = 8
IMF_WINDOW_SECONDS = 5

_CHUNK_BYTES = 1 << 18
_SHOWS_ITS_END = (b"<", b"{", b"[", b"\x1f\x8b", b"PK\x03\x04")

T = TypeVar("T")


class Clock(Protocol):
    def monotonic(self) -> float: ...

    def sleep(self, seconds: float, /) -> None: ...


class Stopped(Exception):
    """The run has ended, and wants no more from the server."""


class Client:
    """One for all the requests to a publisher, so that their pace is kept across sources."""

    def __init__(self, timeout: float, clock: Clock | None = None) -> None:
        self.doing = ""
        self.share_done = 0.0
        """Of the source that it is fetching."""
        self.stopped = threading.Event()
        self._timeout = timeout
        self._clock = clock or time
        self._imf_times: deque[float] = deque(maxlen=IMF_REQUESTS)

    def get(
        self,
        request: ApiRequest,
        url_path: str,
        params: Mapping[str, str],
        accept: str,
        file: Path,
        read: Callable[[Path], T],
        can_split: bool = False,
    ) -> T:
        """Save the answer to the file and read it. `read` may ask for another attempt."""

        def attempt() -> T:
            with self._ask(request, url_path, params, accept) as response:
                check_status(response, request)
                self._receive(request, response, file)
            return read(file)

        return self.retrying(request, attempt, can_split)

    def retrying(self, request: ApiRequest, attempt: Callable[[], T], can_split: bool = False) -> T:
        """If the caller can split the query, it is told early of faults that size may cause."""
        backoff, faults = tenacity.wait_exponential(), []

        def stop(state: tenacity.RetryCallState) -> bool:
            faults.append(fault := _fault(state))
            if can_split:
                strains = sum(not isinstance(each, Throttled | Refused) for each in faults)
                if isinstance(fault, TimedOut) or strains == ATTEMPTS_BEFORE_SPLITTING:
                    raise MayBeTooLarge
            silences = sum(isinstance(each, TimedOut) for each in faults)
            return len(faults) == ATTEMPTS or silences == ATTEMPTS_IN_SILENCE

        def wait(state: tenacity.RetryCallState) -> float:
            return _fault(state).retry_after or backoff(state)

        def before_sleep(state: tenacity.RetryCallState) -> None:
            fault, seconds = _fault(state), state.upcoming_sleep
            if seconds > LONGEST_WAIT_SECONDS:
                raise UserError(
                    f"{fault}, and asks to wait {seconds:,.0f} seconds.", "Try again then."
                )
            self._report(request, f"retry in {seconds:.0f} s")

        try:
            return tenacity.Retrying(
                retry=tenacity.retry_if_exception_type(Transient),
                stop=stop,
                wait=wait,
                before_sleep=before_sleep,
                sleep=self._clock.sleep,
                reraise=True,
            )(attempt)
        except Transient as last:
            if isinstance(last, Refused) and all(isinstance(each, Refused) for each in faults):
                raise last.error from None
            fault = next(each for each in reversed(faults) if not isinstance(each, Refused))
            raise Unanswered(
                f"{fault}. It failed in each of {len(faults)} attempts.",
                f"{fault.remedy}, {BY_HAND}",
            ) from None

    def _report(self, request: ApiRequest, state: str = "") -> None:
        """Every step passes through here, so it is also where a stopped run ends."""
        if self.stopped.is_set():
            raise Stopped
        self.doing = f"{request.source} ({state})" if state else request.source

    def _ask(
        self, request: ApiRequest, url_path: str, params: Mapping[str, str], accept: str
    ) -> requests.Response:
        host = host_of(request.base_url)
        if request.is_imf:
            self._keep_imf_pace()
        self._report(request)
        try:
            return requests.get(
                request.base_url + url_path,
                params=params,
                headers={"Accept": accept, "Accept-Encoding": "gzip", "User-Agent": "findep"},
                timeout=(min(CONNECT_SECONDS, self._timeout), self._timeout),
                stream=True,
            )
        except requests.ReadTimeout:
            raise TimedOut(host, self._timeout) from None
        except requests.RequestException as error:
            if any(isinstance(cause, urllib3.exceptions.ProtocolError) for cause in error.args):
                raise Transient(f"{host} hung up without an answer") from None
            raise UserError(
                f"cannot reach {host} ({type(error).__name__}).",
                f"Check the network connection, any proxy and the base URL, {BY_HAND}",
            ) from None
        finally:
            if request.is_imf:
                self._imf_times.append(self._clock.monotonic())

    def _keep_imf_pace(self) -> None:
        if len(self._imf_times) == IMF_REQUESTS:
            early = self._imf_times[0] + IMF_WINDOW_SECONDS - self._clock.monotonic()
            if early > 0:
                self._clock.sleep(early)

    def _receive(self, request: ApiRequest, response: requests.Response, path: Path) -> None:
        raw, size = response.raw, response.raw.length_remaining
        # urllib3 accepts a gzip stream that lacks its end, and the gzip module does not.
        is_gzip = "gzip" in response.headers.get("Content-Encoding", "").lower()
        raw.decode_content = not is_gzip
        body = gzip.GzipFile(fileobj=raw) if is_gzip else raw
        broke_off = f"the download from {host_of(request.base_url)} broke off"
        first = last = b""
        try:
            with path.open("wb") as file:
                while chunk := body.read(_CHUNK_BYTES):
                    first, last = first or chunk, chunk
                    file.write(chunk)
                    self._report(request, f"{file.tell() / 1e6:,.1f} MB")
        except urllib3.exceptions.ReadTimeoutError:
            raise TimedOut(host_of(request.base_url), self._timeout) from None
        except (urllib3.exceptions.HTTPError, EOFError, gzip.BadGzipFile, zlib.error):
            raise Transient(broke_off) from None

        # Where nothing marks the answer's end, a hang-up inside its last number looks like data.
        has_end = size is not None or raw.chunked or (is_gzip and bool(first))
        start = first.removeprefix(b"\xef\xbb\xbf").lstrip()
        if not (has_end or last.endswith(b"\n") or start.startswith(_SHOWS_ITS_END)):
            raise Transient(broke_off if first else f"{broke_off} with no data")


def _fault(state: tenacity.RetryCallState) -> Transient:
    fault = state.outcome.exception() if state.outcome else None
    assert isinstance(fault, Transient)
    return fault
