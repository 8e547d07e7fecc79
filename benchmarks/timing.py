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


def run(program: str, *arguments: object, cwd: Path | None = None) -> Run:
    """Run a program of this environment to its end, start-up included."""
    command = [str(Path(sys.executable).with_name(program)), *map(str, arguments)]
    start = time.perf_counter()
    process = subprocess.Popen(command, cwd=cwd, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{' '.join(command)} failed.")
    unit = 1e6 if sys.platform == "darwin" else 1e3
    return Run(time.perf_counter() - start, usage.ru_maxrss / unit)


def seconds(function: Callable[[], object]) -> float:
    start = time.perf_counter()
    function()
    return time.perf_counter() - start


def median(measure: Callable[[], float]) -> float:
    return statistics.median(measure() for _ in range(RUNS))
