"""Generate and serve the dbt docs site, without touching the warehouse."""

import shutil
import tempfile
import webbrowser
from contextlib import closing, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from findep.warehouse import opening
from findep.warehouse.dbt_runner import Dbt
from loaders.errors import UserError


def generate(db: Path) -> str:
    """The site as one page. dbt opens its database for writing, so it gets a copy."""
    with tempfile.TemporaryDirectory(prefix="findep-") as name:
        folder = Path(name)
        shutil.copyfile(opening.readable(db), folder / "warehouse.duckdb")
        with closing(Dbt(folder)) as dbt:
            dbt.run(["docs", "generate", "--static"])
        return (folder / "target" / "static_index.html").read_text(encoding="utf-8")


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
