"""A real HTTP server on loopback that answers as a test tells it to, and a clock that skips."""

from http.server import BaseHTTPRequestHandler
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit

from tests.support import layouts

HANG_UP, SILENCE = "hang up", "silence"
NO_LENGTH = {"Content-Length": None}

BANK = layouts.plain(layouts.bis_api(layouts.BANK_CELLS))
GDP = {("DEU", 2023): 4_100_000, ("DEU", 2024): 4_200_000, ("POL", 2024): 810_000}
WEO = layouts.plain(
    [
        ["DATAFLOW", "COUNTRY", "INDICATOR", "FREQUENCY", "TIME_PERIOD", "OBS_VALUE"],
        *(["IMF.RES:WEO(9.0.0)", c, "NGDPD", "A", y, v * 10**6] for (c, y), v in GDP.items()),
    ]
)


def ok(body, headers=None):
    return 200, headers or {}, body


def status(code, body=b"", **headers):
    return code, {name.replace("_", "-"): value for name, value in headers.items()}, body


class Seen(NamedTuple):
    path: str
    params: dict
    accept: str
    time: float


class Clock:
    def __init__(self):
        self.waits = []

    def monotonic(self):
        return sum(self.waits)

    def sleep(self, seconds):
        self.waits.append(seconds)


class Handler(BaseHTTPRequestHandler):
    """Gives `server.answers` in turn, and the last for ever. A function is given the request.

    Bulk files are apart: `server.bulk` has the answer for each by name, and others are not found.
    """

    def do_GET(self):
        server, url = self.server, urlsplit(self.path)
        params = dict(parse_qsl(url.query))
        seen = Seen(url.path, params, self.headers["Accept"], server.clock.monotonic())
        if "/bulk/" in url.path or "/ddh-published/" in url.path:
            server.bulk_seen.append(url.path)
            answer = server.bulk.get(url.path.rpartition("/")[2], status(404))
        else:
            server.seen.append(seen)
            answer = server.answers.pop(0) if server.answers[1:] else server.answers[0]
        if callable(answer):
            answer = answer(seen)
        if answer == SILENCE:
            self.rfile.read()
        elif answer != HANG_UP:
            code, headers, body = answer
            self.send_response(code)
            for name, value in ({"Content-Length": len(body)} | headers).items():
                if value is not None:
                    self.send_header(name, value)
            self.end_headers()
            self.wfile.write(body)

    def log_message(self, *_):
        pass
