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

_STYLES = (
    *("page", "controls", "figures", "marks", "timeline", "tile_map", "flows", "rounds"),
    *("debt", "record", "phone", "print"),
)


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
    sheets = [files(__name__) / f"styles/{name}.css" for name in _STYLES]
    gc.disable()  # It would search a million rows for cycles that they do not have.
    try:
        contents = gather(con, year)
    finally:
        gc.enable()
    return jinja.get_template("report.html").render(
        **contents,
        today=date.today(),
        import_map=import_map(files(__name__) / "scripts"),
        style=Markup("\n".join(sheet.read_text(encoding="utf-8") for sheet in sheets)),
    )
