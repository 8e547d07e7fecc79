"""What a server's answer means: try again, ask for less, no data, or give up."""

import html
import re
from contextlib import suppress
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from urllib.parse import urlsplit

import requests

from loaders.errors import UserError
from loaders.fetching.api import ApiRequest

BY_HAND = "or download the file in a browser and use `findep load`."

_REASON_BYTES = 1 << 14
_REASON_LENGTH = 400


class Transient(Exception):
    """A fault that another attempt may not meet, or that a smaller query may not."""

    def __init__(
        self, cause: str, retry_after: float | None = None, remedy: str = "Try again later"
    ) -> None:
        super().__init__(cause)
        self.retry_after = retry_after
        self.remedy = remedy


class Throttled(Transient):
    """The server wants fewer requests, so splitting the query would make things worse."""


class Refused(Transient):
    """An answer that puts the fault on the request. Sound requests get one now and then too."""

    def __init__(self, error: UserError) -> None:
        super().__init__(re.split(r"\.( |$)", error.cause)[0])
        self.error = error
        """What to tell the user if every attempt is answered so."""


class TimedOut(Transient):
    def __init__(self, host: str, seconds: float) -> None:
        cause = f"{host} did not answer within {seconds:g} seconds"
        super().__init__(cause, remedy="Try again later or raise --timeout")


class Unanswered(UserError):
    """Every attempt met a transient fault."""


class BadRequest(UserError):
    """The server does not accept the query, which may be only because it is so large."""


class NoData(UserError):
    def __init__(self, cause: str) -> None:
        why = "The years may be unpublished, or the codes changed."
        super().__init__(cause, f"{why} Try an earlier --start, {BY_HAND}")


class TooLarge(UserError):
    """The server says that it will not send that much at once."""


class MayBeTooLarge(Exception):
    """The server failed in a way that too large a query would explain."""


def host_of(url: str) -> str:
    """The host and port, without any password before them."""
    return urlsplit(url).netloc.rpartition("@")[2] or url


def check_status(response: requests.Response, request: ApiRequest) -> None:
    """Return only if the answer's body should be data."""
    status, host = response.status_code, host_of(request.base_url)
    asked = f"The request was {re.sub('//[^/]*@', '//', response.url)}"
    wait = _retry_after(response.headers.get("Retry-After", ""))
    match status:
        case 200:
            return
        case 204:
            raise NoData(f"{host} has no data for {request.years}: it sent no observations (204).")
        case 404 | 410:
            raise NoData(f"{host} has no such data ({status}) for {request.years}. {asked}")
        case 400 | 422:
            cause = f"{host} rejected the query ({status}){_reason(response)}. {asked}"
            remedy = f"Check the years (--start, --end) and the codes, {BY_HAND}"
            raise Refused(BadRequest(cause, remedy))
        case 413:
            raise TooLarge(
                f"{host} says that the answer is too large (413), even for the narrowest query. "
                f"{asked}",
                "Download the file in a browser, and use `findep load`.",
            )
        case 403 if request.is_imf:  # It may be the answer to a burst of requests.
            raise Throttled(
                f"the IMF refused access (403 from {host})",
                wait,
                "It may be turning away scripts or your network. Try again later",
            )
        case 401 | 403 | 407:
            denied = UserError(
                f"{host} refused access ({status} {response.reason}). {asked}",
                f"Check any proxy and the base URL, {BY_HAND}",
            )
            raise Refused(denied) if status == 401 else denied
    if status in (408, 429) or status >= 500:
        fault = Throttled if status == 429 or wait is not None else Transient
        raise fault(f"{host} answered {status} {response.reason}", wait)
    raise UserError(
        f"{host} answered {status} {response.reason}{_reason(response)}. {asked}",
        f"Check the base URL, {BY_HAND}",
    )


def stray_page(cause: str) -> Refused:
    """For an answer that has the status 200 and is something other than data."""
    return Refused(UserError(cause, f"Check the base URL and any proxy, {BY_HAND}"))


def plain_text(body: bytes) -> str:
    """A server's explanation as one short line, without its markup."""
    text = body[:_REASON_BYTES].decode("utf-8-sig", "replace")
    text = re.sub(r"(?is)<(style|script)\b.*?</\1>|<!\[CDATA\[|\]\]>|<[?!/]?\w[^<>]*>", " ", text)
    text = " ".join(html.unescape(text).split())
    return text if len(text) <= _REASON_LENGTH else text[:_REASON_LENGTH] + "..."


def _reason(response: requests.Response) -> str:
    with suppress(requests.RequestException):
        if text := plain_text(next(response.iter_content(_REASON_BYTES), b"")):
            return f": “{text}”"
    return ""


def _retry_after(header: str) -> float | None:
    """Seconds to wait; the header holds either those or a date."""
    if header.strip().isdecimal():
        return float(header)
    with suppress(ValueError, TypeError):
        return max((parsedate_to_datetime(header) - datetime.now(UTC)).total_seconds(), 0)
    return None
