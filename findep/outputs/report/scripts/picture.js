// A figure as a picture for a slide. The browser draws it from the page's own markup and styles,
// inside an SVG, so that a chart made of table cells is saved just as one made of lines is.

import { REPORT } from "./data.js";
import { saveFile } from "./download.js";
import { el, svg } from "./elements.js";

/** Wide enough that the styles for phones do not apply, whatever the reader's screen. */
const WIDTH = 1000;
const PIXELS_PER_POINT = 2;
/** A phone refuses a larger canvas. */
const MOST_PIXELS = 16e6;

/** On the page, the headings above a figure say which country, year or scenario it shows. */
function headingsAbove(figure) {
  const headings = [
    ...document.querySelectorAll("#view h1, #view h2.title"),
    figure.closest("section")?.querySelector("h2"),
  ];
  return headings.filter(Boolean).map((heading) => heading.textContent);
}

function slideOf(figure) {
  const copy = figure.cloneNode(true);
  const choices = [...figure.querySelectorAll("select")].map(
    (list) => `${list.labels[0].textContent}: ${list.selectedOptions[0].textContent}`,
  );
  for (const part of copy.querySelectorAll(".controls, .on-screen, .saving, details"))
    part.remove();
  return el(
    "body",
    { class: "picture" },
    document.querySelector("style").cloneNode(true),
    el(
      "p",
      { class: "context" },
      [...headingsAbove(figure), ...choices].join(" · "),
      REPORT.isSample && el("b", { class: "tag" }, "synthetic sample"),
    ),
    copy,
    el("p", { class: "source" }, REPORT.madeWith),
  );
}

/** Only a document can be measured, so the slide is laid out in one of its own, out of sight. */
function sizeOf(slide) {
  const frame = el("iframe", { class: "measuring", width: WIDTH, "aria-hidden": "true" });
  document.body.append(frame);
  const inner = frame.contentDocument;
  inner.write("<!doctype html>");
  inner.close();
  inner.body.replaceWith(slide);
  const size = { width: slide.offsetWidth, height: slide.offsetHeight };
  frame.remove();
  return size;
}

export async function savePicture(nameParts, figure) {
  const slide = slideOf(figure);
  const size = sizeOf(slide);
  const drawing = svg("svg", size, svg("foreignObject", size, slide));
  // A user's text may hold control characters, which XML does not allow.
  const markup = new XMLSerializer().serializeToString(drawing).replace(/\p{Cc}/gu, " ");
  const image = el("img", { src: `data:image/svg+xml,${encodeURIComponent(markup)}` });
  await image.decode();
  const scale = Math.min(PIXELS_PER_POINT, Math.sqrt(MOST_PIXELS / (size.width * size.height)));
  const canvas = el("canvas", {
    width: Math.floor(scale * size.width),
    height: Math.floor(scale * size.height),
  });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  canvas.toBlob((blob) => saveFile(nameParts, "png", blob));
}
