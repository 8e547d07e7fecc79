"""The publishers are asked at the same time, and stop together."""

import signal
import subprocess
import sys
import threading

import pytest

from loaders.fetching.api import choose_requests
from loaders.fetching.download import download_all
from tests.fetching.server import BANK, SILENCE, ok, status
from tests.support.running import BIN, ENV

SOURCES = ["bis-lbs", "bis-cbs", "imf-weo", "imf-pip", "world-bank-gdp"]


def test_each_publisher_is_asked_while_the_others_are_and_one_thing_at_a_time(server, folder):
    all_three, busy, met, shown = threading.Barrier(3, timeout=60), [], set(), []

    def answer(seen):
        busy.append(publisher := seen.path.split("/")[1])
        if publisher not in met:
            met.add(publisher)
            all_three.wait()
        is_alone = busy.count(publisher) == 1
        busy.remove(publisher)
        return status(404 if is_alone else 406)

    server.answers = [answer]
    requests = choose_requests(SOURCES, 2024, 2024, server.urls)
    done = download_all(requests, folder, 90, on_progress=lambda *state: shown.append(state))
    assert not all_three.broken
    assert [download.request for download in done.each] == requests
    assert all("(404)" in download.error.cause for download in done.each)
    assert shown[-1][1:] == (6, 6)


@pytest.mark.skipif(sys.platform == "win32", reason="It sends a POSIX signal.")
def test_ctrl_c_stops_all_three_though_they_are_silent_and_keeps_what_came(server, tmp_path):
    all_waiting = threading.Barrier(4, timeout=60)

    def answer(seen):
        if seen.params.get("startPeriod") == "2024-Q4":
            return ok(BANK)
        all_waiting.wait()
        return SILENCE

    server.answers = [answer]
    urls = [word for name, url in server.urls.items() for word in (f"--{name}-url", url)]
    with subprocess.Popen(
        [BIN / "findep", "fetch", *SOURCES, "--start", "2024", *urls],
        cwd=tmp_path,
        env=ENV,
        text=True,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        # A suite that runs in the background would pass on its deafness to the signal.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        all_waiting.wait()
        process.send_signal(signal.SIGINT)
        said, _ = process.communicate(timeout=60)
    assert (process.returncode, "Traceback" in said) == (130, False)
    assert "Stopped, with nothing loaded." in said
    assert [path.suffix for path in tmp_path.rglob("*") if path.is_file()] == [".part"]


def test_a_fault_that_is_no_publishers_ends_the_run(server, folder):
    folder.write_text("A file stands where the folder should be.")
    server.answers = [status(404)]
    with pytest.raises(OSError, match="downloads"):
        download_all(choose_requests(SOURCES, 2024, 2024, server.urls), folder, 5)
