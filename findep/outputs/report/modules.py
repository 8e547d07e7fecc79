"""Put the JavaScript modules inside the page, with no bundler.

An import map gives each module's name a `data:` address that holds its text. Such an address has
no folder, so `from "../data.js"` becomes `from "report/data.js"` on the way.
"""

import posixpath
import re
from collections.abc import Iterator
from importlib.resources.abc import Traversable
from urllib.parse import quote

_RELATIVE_IMPORT = re.compile(r'(?<= from ")\.\.?/[\w./]+\.js(?=";$)', re.MULTILINE)
_LEGIBLE = " !$&'()*+,/:;=>@[]`{|}"


def import_map(scripts: Traversable) -> dict[str, dict[str, str]]:
    return {"imports": dict(_modules(scripts, "report"))}


def _modules(folder: Traversable, prefix: str) -> Iterator[tuple[str, str]]:
    for entry in sorted(folder.iterdir(), key=lambda each: each.name):
        name = f"{prefix}/{entry.name}"
        if entry.is_dir():
            yield from _modules(entry, name)
        elif name.endswith(".js"):
            text = _RELATIVE_IMPORT.sub(
                lambda path: posixpath.normpath(f"{prefix}/{path[0]}"),
                entry.read_text(encoding="utf-8"),
            )
            # The last line names the module in the browser's error messages and debugger.
            text += f"//# sourceURL={name}"
            yield name, f"data:text/javascript;charset=utf-8,{quote(text, safe=_LEGIBLE)}"
