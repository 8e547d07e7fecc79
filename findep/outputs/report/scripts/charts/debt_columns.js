// A debt by year: a column of its parts, and a rule across the column at the published total.

import { isKnown } from "../data.js";
import { svg } from "../elements.js";
import { asUsd } from "../format.js";
import { percentage, timeFrame } from "./timeline.js";

/**
 * A point has a `period`, `parts` of {kind, title, amount} and a `total`, which may be unknown or
 * `isCarried` from another year. Where it `isExceeded` by the parts, they are not scaled to it.
 */
export function debtColumns({ points, current, formatTick, label }) {
  const sumOf = (parts) => parts.reduce((sum, part) => sum + part.amount, 0);
  const frame = timeFrame(
    points.map((point) => point.period),
    points.flatMap((point) => [sumOf(point.parts), point.total ?? 0]),
    formatTick,
  );
  const width = Math.min(0.72 * frame.slot, 0.12);
  const column = ({ period, parts, total, isCarried, isExceeded }) => {
    const left = frame.x(period) - width / 2;
    const said = (title, amount) => svg("title", {}, `${period}, ${title}: ${asUsd(amount)}`);
    const block = ({ kind, title, amount }, i) => {
      const [lower, upper] = [i, i + 1].map((end) => frame.y(sumOf(parts.slice(0, end))));
      const place = { x: percentage(left), y: percentage(upper) };
      const size = { width: percentage(width), height: percentage(lower - upper) };
      return svg("rect", { class: kind, ...place, ...size }, said(title, amount));
    };
    const [x1, x2] = [left - 0.1 * width, left + 1.1 * width].map(percentage);
    const y = percentage(frame.y(total));
    return svg(
      "g",
      { class: "year" },
      parts.map(block),
      isExceeded && svg("line", { class: "halo", x1, x2, y1: y, y2: y }),
      isKnown(total) &&
        svg(
          "line",
          { class: isCarried ? "whole carried" : "whole", x1, x2, y1: y, y2: y },
          said("external debt", total),
        ),
    );
  };
  const pointer =
    points.some((point) => point.period === current) &&
    svg(
      "svg",
      { x: percentage(frame.x(current)), y: "100%" },
      svg("path", { d: "M0,1 L3.5,5 H-3.5 Z" }),
    );
  return frame.finish(label, points.map(column), pointer);
}
