"""Run dbt as standard input asks, and report on standard output, one JSON object a line.

It is a process of its own because dbt keeps its connection open until it exits. The first line of
input holds dbt's flags, so that it can parse the project while files load. The second holds the
command.
"""

import gc
import importlib
import json
import os
import sys
from typing import Any


def _send(**message: object) -> None:
    try:
        sys.stdout.write(f"\n{json.dumps({'findep': message})}\n")
        sys.stdout.flush()
    except BrokenPipeError:  # findep was killed, and nothing will publish this run.
        os._exit(1)


def _on_event(event: Any) -> None:
    doing = "Building and testing"
    if event.info.name in ("LogModelResult", "LogSeedResult"):
        _send(doing=doing, done=event.data.index, total=event.data.total)
    elif event.info.name == "LogTestResult":
        _send(doing=doing, done=event.data.index, total=event.data.num_models)
    elif event.info.name == "JinjaLogInfo":
        _send(note=event.data.msg)


def _report(outcome: Any) -> None:
    if outcome.exception:
        _send(failure={"name": "dbt", "message": str(outcome.exception)})
    for result in getattr(outcome.result, "results", []):
        node = result.node
        if result.status in ("error", "fail"):
            is_data_test = node.resource_type == "test" and result.status == "fail"
            failure = {
                "name": node.name,
                "message": node.description if is_data_test else result.message,
                "query": node.compiled_code if is_data_test else None,
            }
            _send(failure=failure)
        elif node.is_relational:
            _send(made=node.name)


def main() -> None:
    # dbt makes millions of long-lived objects; scanning them again and again is wasted time.
    gc.set_threshold(200_000, 50, 100)
    from dbt.cli.main import dbtRunner

    flags = json.loads(sys.stdin.readline())
    outcome: Any = dbtRunner().invoke(["parse", "--no-write-json", *flags])
    for module in ("dbt.task.build", "loaders.dbt_plugin"):
        importlib.import_module(module)
    if command := outcome.success and json.loads(sys.stdin.readline() or "[]"):
        manifest = outcome.result
        _send(environment=sorted(manifest.env_vars))
        outcome = dbtRunner(manifest, callbacks=[_on_event]).invoke([*command, *flags])
    _report(outcome)
    gc.freeze()  # Nor is it worth taking them apart at the end.
    sys.exit(0 if outcome.success else 1)


if __name__ == "__main__":
    main()
