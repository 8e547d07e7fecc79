"""The report: one HTML page that holds its data, styles and scripts, and asks for nothing."""

import gc
from datetime import date
from importlib.resources import files

from duckdb import DuckDBPyConnection
from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from findep.answers.phrases import about
from findep.outputs.report.contents import gather
from findep.outputs.report.modules import import_map
from findep.outputs.report.packing import script_json

_SHARED_STYLES = ("page", "controls", "figures", "marks", "timeline", "phone", "print")
"""In this order. Every other stylesheet belongs to one subject, and follows these."""


def render_report(con: DuckDBPyConnection, year: int | None = None) -> str:
    """The whole page. It holds every year, and opens on `year`."""
    jinja = Environment(
        loader=PackageLoader(__name__, "."),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    jinja.filters["about"] = about
    jinja.filters["script_json"] = lambda data: Markup(script_json(data))
    gc.disable()  # It would search a million rows for cycles that they do not have.
    try:
        contents = gather(con, year)
    finally:
        gc.enable()
    return jinja.get_template("report.html").render(
        **contents,
        today=date.today(),
        import_map=import_map(files(__name__) / "scripts"),
        style=Markup(_style()),
    )


def _style() -> str:
    folder = files(__name__) / "styles"
    shared = [f"{name}.css" for name in _SHARED_STYLES]
    others = sorted(sheet.name for sheet in folder.iterdir() if sheet.name.endswith(".css"))
    names = dict.fromkeys([*shared, *others])
    return "\n".join((folder / name).read_text(encoding="utf-8") for name in names)
