"""A server's faults are tried again or explained, and never leave a part of an answer."""

import gzip
import zlib
from datetime import UTC, datetime, timedelta
from email.utils import format_datetime

import pytest

from loaders.errors import UserError
from tests.fetching.publishers import STRAY
from tests.fetching.server import BANK, GDP, HANG_UP, NO_LENGTH, SILENCE, WEO, ok, status
from tests.support import layouts

GZIP = {"Content-Encoding": "gzip"}
CHUNKED = NO_LENGTH | {"Transfer-Encoding": "chunked"}
TWO_ROWS = WEO[: WEO.rindex(b"IMF.RES")]
PACKED = gzip.compress(WEO)


def unfinished_gzip(data):
    packer = zlib.compressobj(wbits=31)
    return packer.compress(data) + packer.flush(zlib.Z_SYNC_FLUSH)


def chunk(data):
    return b"%x\r\n%s\r\n" % (len(data), data)


CUT = {
    "gzip after a row, with no length": ok(unfinished_gzip(TWO_ROWS), GZIP | NO_LENGTH),
    "gzip after a row, with the cut length": ok(unfinished_gzip(TWO_ROWS), GZIP),
    "gzip inside a row": ok(unfinished_gzip(WEO[:-5]), GZIP),
    "gzip with a wrong checksum": ok(PACKED[:-8] + bytes(4) + PACKED[-4:], GZIP),
    "a gzip file": ok(unfinished_gzip(TWO_ROWS)),
    "before the status line": HANG_UP,
    "before the body": ok(b"", NO_LENGTH),
    "inside the header": ok(WEO[:20], NO_LENGTH),
    "inside a row": ok(WEO[:-25], NO_LENGTH),
    "inside the last number": ok(WEO[:-4], NO_LENGTH),
    "inside a row, with the cut length": ok(WEO[:-25]),
    "short of its length": ok(TWO_ROWS, {"Content-Length": len(WEO)}),
    "before the last chunk": ok(chunk(TWO_ROWS), CHUNKED),
    "XML": ok(layouts.imf_xml(layouts.DEBT_CELLS)[:-60], NO_LENGTH),
}


@pytest.mark.parametrize("way", CUT)
def test_a_cut_answer_is_asked_for_again(way, server, get):
    server.answers = [CUT[way], ok(WEO)]
    assert get("imf-weo").read_bytes() == WEO
    assert server.clock.waits == [1]


@pytest.mark.parametrize("way", CUT)
def test_if_every_answer_is_cut_nothing_is_kept(way, server, get, folder):
    server.answers = [CUT[way]]
    with pytest.raises(UserError, match=r"(broke|hung up).*5 attempts"):
        get("imf-weo")
    assert (server.clock.waits, list(folder.iterdir())) == ([1, 2, 4, 8], [])


@pytest.mark.parametrize(
    "answer",
    [
        ok(WEO, NO_LENGTH),
        ok(WEO.rstrip()),
        ok(gzip.compress(WEO.rstrip()), GZIP | NO_LENGTH),
        ok(gzip.compress(WEO[:70]) + gzip.compress(WEO[70:]), GZIP),
        ok(chunk(PACKED[:30]) + chunk(PACKED[30:]) + chunk(b""), GZIP | CHUNKED),
        ok(zlib.compress(WEO), {"Content-Encoding": "deflate"}),
    ],
)
def test_a_whole_answer_is_taken_at_once(answer, server, get):
    server.answers = [answer]
    assert get("imf-weo").read_bytes().rstrip() == WEO.rstrip()
    assert len(server.seen) == 1


def test_it_backs_off_and_honours_retry_after(server, get):
    soon = format_datetime(datetime.now(UTC) + timedelta(seconds=100), usegmt=True)
    server.answers = [status(500), status(408), status(429, Retry_After=7)]
    server.answers += [status(503, Retry_After=soon), ok(BANK)]
    assert get("bis-lbs").read_bytes() == BANK
    assert server.clock.waits == [1, 2, 7, pytest.approx(90, abs=10)]


def test_a_403_in_a_burst_is_waited_out(server, fetch):
    debt = layouts.plain(layouts.imf_api_21(layouts.DEBT_CELLS))
    server.answers = [ok(WEO), lambda seen: ok(debt) if seen.time >= 5 else status(403)]
    outcome = fetch("imf-weo", "imf-pip")
    assert (outcome.error, list(outcome.loaded)) == ("", ["imf_weo", "imf_pip"])
    assert outcome.loaded["imf_weo"] == len(GDP)


@pytest.mark.parametrize("way", STRAY)
@pytest.mark.parametrize(
    ("source", "answer"), [("imf-weo", WEO), ("bis-lbs", BANK)], ids=["imf", "bis"]
)
def test_a_stray_answer_is_asked_for_again_as_it_was(way, source, answer, server, get):
    server.answers = [STRAY[way], STRAY[way], ok(answer)]
    assert get(source, 2023 if source == "imf-weo" else 2024).read_bytes() == answer
    assert (server.clock.waits, len({str(seen[:2]) for seen in server.seen})) == ([1, 2], 1)


def test_the_user_is_not_blamed_for_a_400_among_a_servers_own_errors(server, get):
    server.answers = [status(400), status(503), status(400)]
    with pytest.raises(UserError, match=r"503.*5 attempts") as caught:
        get("bis-lbs")
    assert "--start" not in str(caught.value)


REASON = b"<m:Error><m:ErrorMessage><c:Text>Bad startPeriod &amp; key</c:Text></m:ErrorMessage>"


@pytest.mark.parametrize(
    ("source", "answer", "message", "requests"),
    [
        ("lbs", status(404), r"no such data \(404\).*earlier --start", 1),
        ("lbs", status(204), r"no data for 2024.*\(204\)", 1),
        (
            "lbs",
            status(400, REASON),
            "rejected the query.*“Bad startPeriod & key”.*years.*codes",
            5,
        ),
        ("weo", status(400, b"x" * 99_999), r"rejected the query \(400\): “x{400}\.\.\.”", 5),
        ("weo", status(401), r"refused access \(401.*proxy", 5),
        ("lbs", status(403), "refused access", 1),
        ("weo", status(403), "the IMF refused access.*5 attempts", 5),
        ("lbs", status(406, b"No CSV"), "406 Not Acceptable: “No CSV”", 1),
        ("lbs", ok(b""), "200 but sent no data", 1),
        ("pip", ok(layouts.imf_xml([])), "no data: it has no observations for 2024", 1),
        ("lbs", ok(BANK.splitlines()[0] + b"\n"), "no observations", 1),
        ("lbs", ok(b"<html><title>Sign in</title></html>", NO_LENGTH), "HTML page.*proxy", 5),
        ("weo", ok(b'{"data": {"dataSets": []}}'), "SDMX-JSON", 5),
        ("lbs", ok(b"Down for upkeep\n"), "no table.*“Down for upkeep”", 5),
        ("lbs", status(503), "503.*5 attempts", 5),
        ("lbs", status(429, Retry_After=86400), "wait 86,400 seconds", 1),
        ("lbs", SILENCE, "did not answer within.*2 attempts.*--timeout", 2),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_failure_is_explained_and_leaves_no_file(
    source, answer, message, requests, server, get, folder
):
    server.answers = [answer]
    with pytest.raises(UserError, match=f"(?s){message}"):
        get(source, timeout=0.2 if answer == SILENCE else 5)
    assert (len(server.seen), list(folder.iterdir())) == (requests, [])


def test_a_password_in_the_url_is_not_printed(server, get):
    server.urls["bis"] = server.url.replace("//", "//ada:secret@")
    server.answers = [status(404)]
    with pytest.raises(UserError, match=r"The request was http://127") as caught:
        get("bis-lbs")
    assert "secret" not in str(caught.value)
