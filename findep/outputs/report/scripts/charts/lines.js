// A few time lines on one scale. Each has a shape as well as a colour, for print and for any eye.

import { classes, el, svg } from "../elements.js";
import { isOnLine, MOST_DOTS, percentage, segments, timeFrame } from "./timeline.js";

const SHAPES = [
  "M-3.5,0 a3.5,3.5 0 1 0 7,0 a3.5,3.5 0 1 0 -7,0",
  "M-3,-3 H3 V3 H-3 Z",
  "M0,-4.5 L4,3 H-4 Z",
  "M0,-4.5 L4.5,0 L0,4.5 L-4.5,0 Z",
  "M4.5,0 L-3,4 V-4 Z",
  "M-4.5,0 L3,4 V-4 Z",
];

export const MOST_LINES = SHAPES.length;

/** Each of `series` has a `name` and the `points` of a `timeline`, all with a value. */
export function lines({ series, periods, format, formatTick, label }) {
  const values = series.flatMap(({ points }) => points.map((point) => point.value));
  const frame = timeFrame(periods, values, formatTick);
  const line = ({ name, points }, n) => {
    const shown = points.filter(
      (_, i) =>
        points.length <= MOST_DOTS || i === points.length - 1 || !isOnLine(frame, points, i),
    );
    const dot = (point) =>
      svg(
        "svg",
        { x: percentage(frame.x(point.period)), y: percentage(frame.y(point.value)) },
        svg(
          "path",
          { class: classes("shape", point.isApart && "hollow"), d: SHAPES[n] },
          svg("title", {}, `${name}, ${point.period}: ${format(point.value)}`),
        ),
      );
    return svg("g", { class: `line line-${n}` }, segments(frame, points), shown.map(dot));
  };
  const key = ({ name }, n) =>
    el(
      "li",
      {},
      svg(
        "svg",
        { class: `line line-${n}`, viewBox: "-10 -5 20 10", "aria-hidden": "true" },
        svg("path", { class: "shape", d: `M-10,0 H10 ${SHAPES[n]}` }),
      ),
      name,
    );
  return [
    el("ul", { class: "legend lines" }, series.map(key)),
    frame.finish(label, series.map(line)),
  ];
}
