"""Ask the publishers at the same time, and each of them one request after another."""

from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_EXCEPTION, Future, wait
from threading import Thread
from typing import TypeVar

from loaders.fetching.api import ApiRequest
from loaders.fetching.client import Client

T = TypeVar("T")
Progress = Callable[[str, float, float | None], None]

_REFRESH_SECONDS = 0.2


def side_by_side(
    requests: Sequence[ApiRequest],
    work: Callable[[Client, ApiRequest], T],
    timeout: float,
    on_progress: Progress,
) -> list[T]:
    """The results, in the order of the requests. Ctrl-C, or an exception in one, stops them all."""
    clients = {request.publisher: Client(timeout) for request in requests}
    jobs = [(request, Future[T]()) for request in requests]

    def serve(publisher: str) -> None:
        client = clients[publisher]
        for request, future in jobs:
            if request.publisher == publisher:
                try:
                    future.set_result(work(client, request))
                except BaseException as error:
                    future.set_exception(error)
                    return
                client.doing, client.share_done = "", 0

    pending = {future for _, future in jobs}
    try:
        for publisher in clients:
            # An executor's threads are waited for at exit, which a silent server makes minutes.
            Thread(target=serve, args=[publisher], daemon=True).start()
        while pending:
            finished, pending = wait(pending, _REFRESH_SECONDS, FIRST_EXCEPTION)
            for future in finished:
                future.result()
            done = len(jobs) - len(pending)
            label = ", ".join(filter(None, (client.doing for client in clients.values())))
            begun = sum(client.share_done for client in clients.values())
            on_progress(f"Fetching {label}", done + begun, len(jobs))
    finally:
        for client in clients.values():
            client.stopped.set()
    return [future.result() for _, future in jobs]
