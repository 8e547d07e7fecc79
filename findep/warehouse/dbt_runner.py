"""Run dbt on a draft of the warehouse, and turn a failure into a few readable lines."""

import json
import os
import re
import subprocess
import sys
from collections import defaultdict, deque
from collections.abc import Callable, Mapping, Sequence
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, NamedTuple

from findep.warehouse import caching
from findep.warehouse.connection import attach
from loaders.errors import UserError
from loaders.project import PROJECT_DIR
from loaders.sql import named_rows

Progress = Callable[[str, float, float | None], None]
"""Told what is being done, how much of it is done, and out of how much."""

_SHOWN = 3
_LINES = 6
_COLOUR = re.compile("\x1b[^m]*m")


class Run(NamedTuple):
    made: list[str]
    """The models and seeds."""
    notes: list[str]
    """What the project's macros logged."""
    environment: list[str]
    """The environment variables that the project reads."""


class Dbt:
    """One run of dbt on `folder`/warehouse.duckdb. Use it with `closing`."""

    def __init__(self, folder: Path, variables: Mapping[str, Any] | None = None) -> None:
        self._folder = folder
        self._variables = json.dumps(variables or {}, default=str, sort_keys=True)
        self._parse = folder / "target" / "partial_parse.msgpack"
        self._parse_key = f"{PROJECT_DIR} {self._variables}"
        self._process: subprocess.Popen[str] | None = None

    def start(self) -> "subprocess.Popen[str]":
        """dbt takes seconds to start, which it can do on another core while files load."""
        if self._process:
            return self._process
        # dbt checks this earlier parse against the files, and repeats only what has changed.
        if earlier := caching.recall("parses", self._parse_key):
            self._parse.parent.mkdir(exist_ok=True)
            self._parse.write_bytes(earlier)
        # Settings meant for another dbt project could skip tests or redirect the build.
        env = {
            name: value
            for name, value in os.environ.items()
            if name.startswith("DBT_ENV_") or not name.startswith(("DBT_", "FINDEP_DB"))
        }
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "findep.warehouse.dbt_process"],
            cwd=self._folder,
            env=env | {"DO_NOT_TRACK": "1", "PYTHONUTF8": "1", "FINDEP_PROGRESS": "1"},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        )
        self._tell(
            *("--project-dir", PROJECT_DIR, "--profiles-dir", PROJECT_DIR),
            *("--target-path", self._parse.parent, "--log-path", self._folder),
            *("--log-level", "none", "--log-level-file", "none", "--no-send-anonymous-usage-stats"),
            *("--vars", self._variables),
        )
        return self._process

    def _tell(self, *words: object) -> None:
        with suppress(BrokenPipeError):  # Then its output says why it stopped.
            print(json.dumps(list(map(str, words))), file=self.start().stdin, flush=True)

    def close(self) -> None:
        if self._process:
            with suppress(BrokenPipeError), self._process:
                self._process.kill()

    def run(self, command: Sequence[str], on_progress: Progress = lambda *_: None) -> Run:
        self._tell(*command)
        heard: dict[str, list[Any]] = defaultdict(list)
        other_output: deque[str] = deque(maxlen=5)
        for line in self.start().stdout or []:
            if not line.startswith('{"findep"'):
                other_output.extend(line.strip().splitlines())
            elif "doing" in (message := json.loads(line)["findep"]):
                on_progress(message["doing"], message["done"], message["total"])
            else:
                for kind, content in message.items():
                    heard[kind].append(content)
        if heard["environment"]:  # It got past parsing.
            caching.remember("parses", self._parse_key, self._parse.read_bytes())
        if self.start().wait():
            failures = heard["failure"]
            causes = [_describe(failure, self._folder) for failure in failures[:_SHOWN]]
            more = f"\n{len(failures) - _SHOWN} more failed." if len(failures) > _SHOWN else ""
            raise UserError(
                f"dbt {command[0]} failed.\n" + "\n".join(causes or other_output) + more,
                "The warehouse is as it was.",
            )
        return Run(heard["made"], heard["note"], *heard["environment"])


def _describe(failure: Mapping[str, Any], folder: Path) -> str:
    message = [line.strip() for line in (failure["message"] or "").splitlines() if line.strip()]
    if not failure.get("query"):
        return _COLOUR.sub("", "\n  ".join([f"{failure['name']}:", *message[:_LINES]]))
    with closing(attach(folder / "warehouse.duckdb")) as con:
        rows = named_rows(con, f"select * from ({failure['query']}\n) limit {_SHOWN}")
    shown = [
        "  " + ", ".join(f"{k}={_short(v)}" for k, v in row.items() if v is not None)[:300]
        for row in rows
    ]
    return "\n".join([f"The test {failure['name']} failed. {' '.join(message)}".strip(), *shown])


def _short(value: object) -> str:
    return f"{value:.6g}" if isinstance(value, float) else str(value)
