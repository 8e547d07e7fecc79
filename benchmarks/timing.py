"""Time a command or a function, as the median of a few runs."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

RUNS = 3


class Run(NamedTuple):
    seconds: float
    peak_mb: float


def run(program: str, *arguments: object, cwd: Path | None = None, refusal: str = "") -> Run:
    """Run a program of this environment to its end, start-up included.

    It must succeed, unless `refusal` gives words with which it must fail.
    """
    command = [str(Path(sys.executable).with_name(program)), *map(str, arguments)]
    start = time.perf_counter()
    errors = subprocess.PIPE if refusal else None
    process = subprocess.Popen(command, cwd=cwd, stdout=subprocess.DEVNULL, stderr=errors)
    said = " ".join(process.stderr.read().decode().split()) if process.stderr else ""
    _, status, usage = os.wait4(process.pid, 0)
    if bool(status) != bool(refusal) or refusal not in said:
        sys.exit(f"{' '.join(command)} {'failed' if status else 'was not refused'}. {said}")
    unit = 1e6 if sys.platform == "darwin" else 1e3
    return Run(time.perf_counter() - start, usage.ru_maxrss / unit)


def seconds(function: Callable[[], object]) -> float:
    start = time.perf_counter()
    function()
    return time.perf_counter() - start


def median(measure: Callable[[], float]) -> float:
    return statistics.median(measure() for _ in range(RUNS))
