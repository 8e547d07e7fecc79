"""Every figure can be saved as a picture for a slide."""

import struct
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree

from tests.outputs.browser import VIEWS, opened, visit

KEEP_DRAWING = """() => {
    const decode = HTMLImageElement.prototype.decode;
    HTMLImageElement.prototype.decode = function () {
        window.drawing = this.src;
        return decode.call(this);
    };
    const toBlob = HTMLCanvasElement.prototype.toBlob;
    HTMLCanvasElement.prototype.toBlob = function (done) {
        window.canvas = this;
        toBlob.call(this, done);
    };
}"""

INK = """() => {
    const { width, height } = canvas;
    const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
    const pixels = new Uint32Array(data.buffer);
    const [WHITE, BLUE] = [0xffffffff, 0xff86571d];
    const below = height - 1 - Math.floor(pixels.findLastIndex(pixel => pixel !== WHITE) / width);
    return { below, hasBlue: pixels.includes(BLUE) };
}"""


def save(page, figure):
    """The file's name, its width in pixels, and the text that it was drawn from."""
    with page.expect_download() as started:
        page.click(f"#{figure} .save-picture")
    png = Path(started.value.path()).read_bytes()
    assert png.startswith(b"\x89PNG")
    drawing = ElementTree.fromstring(unquote(page.evaluate("drawing").partition(",")[2]))
    parts = [part for part in drawing[0][0] if not part.tag.endswith("style")]
    text = "".join(piece for part in parts for piece in part.itertext())
    return started.value.suggested_filename, struct.unpack(">I", png[16:20])[0], text


def test_each_figure_is_saved_whole_with_its_title_legend_and_source(browser, sample_report):
    with opened(browser, sample_report, width=360) as page:
        page.evaluate(KEEP_DRAWING)
        for view in VIEWS:
            visit(page, view)
            for figure in page.eval_on_selector_all(
                "figure:has(.saving)", "all => all.map(each => each.id)"
            ):
                name, width, text = save(page, figure)
                assert name.endswith("-synthetic-sample.png")
                assert width >= 2000, figure  # A phone gets the wide layout too.
                said = f"#view h1, #{figure} :is(h3, .legend li, .source p)"
                for words in [*page.locator(said).all_text_contents(), "Made with findep"]:
                    assert words in text, figure
                assert "Download CSV" not in text
                ink = page.evaluate(INK)
                assert 40 < ink["below"] < 80, figure  # The margin: nothing is cut off or blank.
                if page.locator(f"#{figure} :is(line.series, .bar:not(.alarm))").count():
                    assert ink["hasBlue"] or figure == "holders", figure


def test_a_picture_names_the_choices_made_inside_its_figure(browser, history_report):
    with opened(browser, history_report, "overview?channel=portfolio") as page:
        page.evaluate(KEEP_DRAWING)
        name, _, text = save(page, "matrix")
    assert name == "findep-matrix-portfolio-2024.png"
    assert "Channel: Debt securities" in text
    assert "Bank claims" not in text
    assert "synthetic" not in text
