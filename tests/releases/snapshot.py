"""Record what a release promises. Run it with a checkout of that release as the only PYTHONPATH:

    python -P tests/releases/snapshot.py release_COMMIT

It writes a warehouse that the release built from made-up files, and a list of its public names.
"""

import inspect
import json
import lzma
import subprocess
import sys
import tempfile
from pathlib import Path

import duckdb
import typer

VARIABLES = "{network_periods: [2023-Q4], key_borrower_quota: 0.3, fire_sale_discount: 0.4}"


def public_names():
    import findep.network
    from findep.cli import app
    from findep.frames import Warehouse
    from loaders.errors import UserError

    def parameters(command):
        return {
            name: str(getattr(p.default, "value", p.default))
            for p in command.params
            for name in (p.opts if p.param_type_name == "option" else ["argument " + p.name])
        }

    root = typer.main.get_command(app)
    python = {f"findep.network.{n}": getattr(findep.network, n) for n in findep.network.__all__}
    python["findep.connect"] = findep.connect
    methods = vars(Warehouse).items()
    python |= {f"Warehouse.{name}": method for name, method in methods if name[0] != "_"}
    return {
        "commands": {"": parameters(root)} | {n: parameters(c) for n, c in root.commands.items()},
        "python": {
            name: list(getattr(thing, "__members__", None) or inspect.signature(thing).parameters)
            for name, thing in (python | {"loaders.errors.UserError": UserError}).items()
        },
    }


ANSWERS = [
    "scores",
    "scores --broad",
    "loads",
    "explain DE",
    *(f"scenario --shock IT=0.9 --by {view}" for view in ("borrower", "lender", "round")),
    *(f"scenario --{option}" for option in ("list", "triggers", "breaking-points", "fail US")),
]


def keys_of(answer):
    """The names in a JSON answer, as paths."""
    if isinstance(answer, list):
        return sorted({key for item in answer for key in keys_of(item)})
    if isinstance(answer, dict):
        return [
            f"{k}.{inner}".strip(".") for k, v in answer.items() for inner in keys_of(v) or [""]
        ]
    return []


def snapshot(name, folder):
    import yaml

    from loaders.landing.sample import write_sample
    from loaders.project import PROJECT_DIR

    def findep(*arguments):
        command = [sys.executable, "-P", "-m", "findep", *map(str, arguments)]
        return subprocess.run(command, cwd=folder, check=True, capture_output=True).stdout

    (folder / "undone.csv").write_text("country,crisis_probability\nDE,0.9\n")
    findep("load", *write_sample(folder), "undone.csv")
    findep("undo")
    findep("build", "--vars", VARIABLES)
    with duckdb.connect(folder / "warehouse.duckdb") as con:
        con.execute("create table marts.my_notes as select 42 as answer")
        con.execute("create schema mine; create view mine.top as from marts.isi_v01_scores limit 1")

    project = PROJECT_DIR / "dbt_project.yml"
    names = public_names() | {
        "variables": yaml.safe_load(project.read_text())["vars"],
        "answers": {
            a: keys_of(json.loads(findep(*a.split(), "--format", "json"))) for a in ANSWERS
        },
    }
    target = Path(__file__).with_name(name)
    target.with_suffix(".json").write_text(json.dumps(names, indent=1) + "\n")
    warehouse = (folder / "warehouse.duckdb").read_bytes()
    target.with_suffix(".duckdb.xz").write_bytes(lzma.compress(warehouse, preset=9))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        snapshot(sys.argv[1], Path(scratch))
