// Charts over time. Places are percentages, so a chart fits any width without being drawn again.

import { distinct, isKnown, yearOf } from "../data.js";
import { classes, el, note, svg } from "../elements.js";
import { asChange, counted, listed } from "../format.js";
import { ticksFor } from "./bars.js";

const QUARTER = 0.25;
/** A line with more points than this shows only those that stand alone. */
export const MOST_DOTS = 30;

const isQuarter = (period) => String(period).includes("Q");
const timeOf = (period) =>
  yearOf(period) + (isQuarter(period) ? (Number(period.at(-1)) - 1) * QUARTER : 0);
export const percentage = (fraction) => `${(100 * fraction).toFixed(2)}%`;

/** The axes for these periods and values, and `finish` to put marks between them. */
export function timeFrame(periods, values, formatTick) {
  const step = isQuarter(periods[0]) ? QUARTER : 1;
  const first = timeOf(periods[0]) - step / 2;
  const last = timeOf(periods.at(-1)) + step / 2;
  const ticks = ticksFor(Math.min(0, ...values), Math.max(0, ...values), 5);
  const x = (period) => (timeOf(period) - first) / (last - first);
  const y = (value) => (ticks.at(-1) - value) / (ticks.at(-1) - ticks[0]);
  const grid = ticks.map((tick) => [
    svg("line", {
      class: tick ? "grid" : "zero",
      x1: 0,
      x2: "100%",
      y1: percentage(y(tick)),
      y2: percentage(y(tick)),
    }),
    svg("text", { class: "y", x: -6, y: percentage(y(tick)) }, formatTick(tick)),
  ]);
  const dates = dateLabels(periods, first, last).map((period) =>
    svg("text", { class: "x", x: percentage(x(period)), y: "100%" }, String(period)),
  );
  const finish = (label, ...marks) =>
    el(
      "div",
      { class: "timeline" },
      svg("svg", { role: "img", "aria-label": label }, grid, dates, marks),
    );
  return { x, y, step, slot: step / (last - first), finish };
}

function dateLabels(periods, first, last) {
  if (last - first <= 2.5) return distinct([periods[0], periods.at(-1)]);
  const every = [1, 2, 5, 10, 20, 50].find((years) => (last - first) / years <= 6);
  const start = Math.ceil(first / every) * every;
  return Array.from(
    { length: Math.floor((last - start) / every) + 1 },
    (_, i) => start + i * every,
  );
}

const triangle = () => svg("path", { d: "M-4,-8 H4 L0,-1 Z" });

/** A triangle over the chart, with a rule down from it, between a period and the one before. */
function breakMark(frame, point) {
  const x = percentage(frame.x(point.period) - frame.slot / 2);
  return svg(
    "g",
    { class: "break" },
    svg("title", {}, `Break in ${point.period}: ${point.break}`),
    svg("line", { x1: x, x2: x, y1: 0, y2: "100%" }),
    svg("svg", { x, y: 0 }, triangle()),
  );
}

/** A line joins only periods that follow each other without a break. */
const isJoined = (frame, points, i) =>
  i > 0 &&
  i < points.length &&
  !points[i].break &&
  timeOf(points[i].period) - timeOf(points[i - 1].period) <= frame.step;

export const isOnLine = (frame, points, i) =>
  isJoined(frame, points, i) || isJoined(frame, points, i + 1);

export const segments = (frame, points) =>
  points.map(
    (to, i) =>
      isJoined(frame, points, i) &&
      svg("line", {
        class: "series",
        x1: percentage(frame.x(points[i - 1].period)),
        y1: percentage(frame.y(points[i - 1].value)),
        x2: percentage(frame.x(to.period)),
        y2: percentage(frame.y(to.value)),
      }),
  );

/**
 * A line through `points` of {period, value}. A point may have bounds (`low`, `high`, `isPartial`),
 * the reason for a `break`, a `remark`, `isApart` and `isNarrow`.
 */
export function timeline({ points, format, formatTick, current, label, top = 0, periods }) {
  const known = points.filter((point) => isKnown(point.value));
  const values = [top, ...known.flatMap((point) => [point.value, point.high ?? 0])];
  const frame = timeFrame(periods ?? points.map((point) => point.period), values, formatTick);
  const [x, y] = [frame.x, frame.y].map((place) => (value) => percentage(place(value)));
  const bounds = known
    .filter((point) => isKnown(point.low))
    .map((point) =>
      svg("line", {
        class: classes("range", point.isPartial && "partial"),
        x1: x(point.period),
        x2: x(point.period),
        y1: y(point.low),
        y2: y(point.high),
      }),
    );
  const isDense = known.length > MOST_DOTS;
  const dots = known.map((point, i) =>
    svg(
      "circle",
      {
        class: classes(
          "point",
          point.isApart && "hollow",
          isDense && isOnLine(frame, known, i) && "quiet",
        ),
        cx: x(point.period),
        cy: y(point.value),
        r: isDense ? 2 : 3,
      },
      svg(
        "title",
        {},
        [`${point.period}: ${format(point.value)}`, point.remark].filter(Boolean).join(", "),
      ),
    ),
  );
  const narrow = known
    .filter((point) => point.isNarrow)
    .map((point) =>
      svg("rect", {
        class: "narrow",
        x: percentage(frame.x(point.period) - frame.slot / 2),
        y: "100%",
        width: percentage(frame.slot),
        height: 3,
      }),
    );
  const now = known.find((point) => point.period === current);
  return frame.finish(
    label,
    points.filter((point) => point.break).map((point) => breakMark(frame, point)),
    narrow,
    bounds,
    segments(frame, known),
    now && svg("circle", { class: "current", cx: x(now.period), cy: y(now.value), r: 6.5 }),
    dots,
  );
}

/** A triangle over a column that is not what it seems. */
function doubtMark(frame, point) {
  return svg(
    "g",
    { class: "break" },
    svg("title", {}, `${point.period}: ${point.doubt}`),
    svg("svg", { x: percentage(frame.x(point.period)), y: 0 }, triangle()),
  );
}

/**
 * Columns of `points` of {period, parts, break}: rises stack up from zero, and falls down. A point
 * may have a `total`, drawn as a dot, and the reason for a `doubt`, which fades it.
 */
export function stackedTimeline({ points, kinds, formatTick, label, periods, format = asChange }) {
  const side = (parts, sign) =>
    parts.filter((part) => sign * part > 0).reduce((sum, part) => sum + part, 0);
  const frame = timeFrame(
    periods,
    points.flatMap((p) => [side(p.parts, 1), side(p.parts, -1)]),
    formatTick,
  );
  const width = Math.min(0.66 * frame.slot, 0.12);
  const columns = points.map((point) =>
    point.parts.map((part, i) => {
      const from = side(point.parts.slice(0, i), Math.sign(part));
      const [upper, lower] = [frame.y(from), frame.y(from + part)].sort((a, b) => a - b);
      const place = { x: percentage(frame.x(point.period) - width / 2), y: percentage(upper) };
      const size = { width: percentage(width), height: percentage(lower - upper) };
      return svg(
        "rect",
        { class: classes(kinds[i], point.doubt && "doubted"), ...place, ...size },
        svg("title", {}, `${point.period}: ${format(part)}`),
      );
    }),
  );
  const totals = points
    .filter((point) => isKnown(point.total))
    .map((point) =>
      svg(
        "circle",
        {
          class: classes("total", point.doubt && "doubted"),
          cx: percentage(frame.x(point.period)),
          cy: percentage(frame.y(point.total)),
          r: 3,
        },
        svg("title", {}, `${point.period}: ${format(point.total)} in all`),
      ),
    );
  const stripes = svg(
    "pattern",
    {
      id: "stripes",
      width: 4,
      height: 4,
      patternUnits: "userSpaceOnUse",
      patternTransform: "rotate(45)",
    },
    svg("rect", { class: "stripe", width: 2, height: 4 }),
  );
  return frame.finish(
    label,
    svg("defs", {}, stripes),
    points.filter((p) => p.break).map((p) => breakMark(frame, p)),
    points.filter((p) => p.doubt).map((p) => doubtMark(frame, p)),
    columns,
    totals,
  );
}

/** The breaks nearest to the `current` period, in words. The chart's figures have them all. */
export function breaksInWords(points, current, most) {
  const breaks = points.filter((point) => point.break);
  const away = (point) => Math.abs(timeOf(point.period) - timeOf(current));
  const nearest = [...breaks].sort((a, b) => away(a) - away(b)).slice(0, most);
  const told = breaks
    .filter((point) => nearest.includes(point))
    .map((point) => `${point.period} (${point.break})`);
  if (breaks.length > most) told.push(counted(breaks.length - most, "other"));
  const sign = el("span", { class: "key break", "aria-hidden": "true" });
  return (
    told.length > 0 &&
    note(sign, `Break${told.length > 1 ? "s" : ""} in coverage: ${listed(told)}.`)
  );
}

export const BREAK_COLUMN = { title: "Break", kind: "text", cell: (row) => row.coverage_break };
