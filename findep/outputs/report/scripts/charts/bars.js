// Charts that live in a table's cells, beside their figures. They scale and print as text does.

import { isKnown } from "../data.js";
import { el } from "../elements.js";

const along = (fraction) => `${(100 * Math.min(Math.max(fraction, 0), 1)).toFixed(2)}%`;
export const track = (kind, ...marks) =>
  el("span", { class: `track ${kind}`, "aria-hidden": "true" }, marks);
export const mark = (kind, at) => el("span", { class: kind, style: `left:${along(at)}` });
export const stretch = (kind, from, to) =>
  el("span", { class: kind, style: `left:${along(from)};width:${along(to - from)}` });

export const largest = (data, ...keys) =>
  Math.max(0, ...data.flatMap((row) => keys.map((key) => row[key] ?? 0)));

/** Round values for an axis that holds `low` to `high`. */
export function ticksFor(low, high, most = 4) {
  const rough = (high - low || 1) / most;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * [1, 2, 5, 10].find((factor) => factor * unit >= rough * (1 - 1e-9));
  const first = Math.floor(low / step + 1e-9);
  const count = Math.max(Math.ceil(high / step - 1e-9) - first, 1);
  return Array.from({ length: count + 1 }, (_, i) => Number(((first + i) * step).toPrecision(6)));
}

/**
 * A column of bars on one scale, each after its figure. `beside` names a second value to tick, and
 * the scale ends at `most` if a value is larger.
 */
export function barColumn(title, key, format, data, beside, most = Infinity) {
  const end = Math.min(largest(data, key, beside), most);
  const style = `min-width:${Math.max(0, ...data.map((row) => format(row[key]).length)) + 0.5}ch`;
  const cell = (row) => {
    const drawn = track("", row[key] > 0 && stretch("bar", 0, row[key] / end));
    if (isKnown(row[beside])) drawn.append(mark("tick", row[beside] / end));
    return el(
      "span",
      { class: "measure" },
      el("span", { class: "value", style }, format(row[key])),
      drawn,
    );
  };
  return { title, kind: "chart", cell };
}

/** A score in its bounds. Known, partial and unknown bounds differ in shape, not in colour. */
export function boundsMark(row, top) {
  const known = isKnown(row.score_low);
  return track(
    "gridded",
    known
      ? stretch(
          row.is_partial ? "bounds partial" : "bounds",
          row.score_low / top,
          row.score_high / top,
        )
      : stretch("bounds unknown", 0, 1),
    mark(known ? "dot" : "dot hollow", row.score / top),
  );
}

export const axisOf = (labels) =>
  track(
    "axis",
    labels.map(([text, at]) => el("span", { style: `left:${along(at)}` }, text)),
  );
