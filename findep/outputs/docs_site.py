"""Generate and serve the dbt docs site, without touching the warehouse."""

import json
import shutil
import tempfile
import webbrowser
from contextlib import closing, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from findep.warehouse import opening
from findep.warehouse.dbt_runner import Dbt
from loaders.errors import UserError

_DBT_TESTS = {
    "accepted_values": "The column holds only the listed values.",
    "not_null": "The column has a value in every row.",
    "relationships": "Each of the column's values is found in the other table.",
    "unique": "No value of the column repeats.",
}

# dbt's site looks for a graph in its address only as it loads.
_OPEN_GRAPHS = """<script>
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href*='g_v=1']");
  if (link?.search !== location.search || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  history.pushState(null, "", link.href);
  location.reload();
}, true);
</script>"""


def generate(db: Path) -> str:
    """The site as one page. dbt opens its database for writing, so it gets a copy."""
    with tempfile.TemporaryDirectory(prefix="findep-") as name:
        folder = Path(name)
        shutil.copyfile(opening.readable(db), folder / "warehouse.duckdb")
        with closing(Dbt(folder)) as dbt:
            dbt.run(["docs", "generate", "--static"])
        page = (folder / "target" / "static_index.html").read_text(encoding="utf-8")
        manifest = (folder / "target" / "manifest.json").read_text(encoding="utf-8")
    described = json.dumps(_with_tests_described(json.loads(manifest)))
    return page.replace(manifest, described) + _OPEN_GRAPHS


def _with_tests_described(manifest: dict[str, Any]) -> dict[str, Any]:
    """A generic test is described once, on its macro. Give that text to each of its uses."""
    for node in manifest["nodes"].values():
        if "test_metadata" in node and not node["description"]:
            kind, arguments = (node["test_metadata"][key] for key in ("name", "kwargs"))
            macro = manifest["macros"].get(f"macro.findep.test_{kind}")
            lines = [
                f"- {name}: `{_in_one_line(value)}`"
                for name, value in arguments.items()
                if name != "model"
            ]
            meaning = macro["description"] if macro else _DBT_TESTS.get(kind, "")
            node["description"] = "\n".join([meaning, "", *lines])
    return manifest


def _in_one_line(argument: object) -> str:
    items = argument if isinstance(argument, list) else [argument]
    return " ".join(", ".join(map(str, items)).split())


def serve(page: str, port: int, open_browser: bool) -> None:
    body = page.encode()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            self.send_response(200)
            self.send_header("Content-Type", "text/html; charset=utf-8")
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, format: str, *args: object) -> None:
            """Keep the terminal quiet."""

    try:
        server = ThreadingHTTPServer(("127.0.0.1", port), Handler)
    except OSError as error:
        raise UserError(
            f"Port {port} cannot be used: {error.strerror}.", "Choose another with --port."
        ) from None
    with server, suppress(KeyboardInterrupt):
        address = f"http://127.0.0.1:{server.server_port}/"
        print(f"Serving the docs at {address} Press Ctrl+C to stop.", flush=True)
        if open_browser:
            webbrowser.open(address)
        server.serve_forever()
