// A briefing's look back: why foreign banks' claims on the country moved, and how much could go.

import { stackedTimeline } from "../charts/timeline.js";
import { isKnown, rows, yearOf } from "../data.js";
import { el, onScreen, pair, table } from "../elements.js";
import { figure, figuresBehind, legend } from "../figure.js";
import { asShare, grouped, spanOf } from "../format.js";

const PARTS = [
  { key: "common_part", mark: "open", title: "Other borrowers" },
  { key: "lender_part", mark: "striped", title: "Its lenders" },
  { key: "borrower_part", mark: "solid", title: "Its own" },
];

export function recordSection(code, year) {
  const years = rows("claims_record", { country_code: code });
  const now = years.findLast((row) => yearOf(row.period) <= year);
  if (!now) return null;
  const story = el(
    "div",
    { id: "funding-record", class: "story" },
    [now.split.join(" "), now.funding].map((text) => text && el("p", {}, text)),
  );
  const split = splitFigure(code, years);
  return el(
    "section",
    {},
    el("h2", {}, "Foreign bank funding: the record"),
    split ? pair(story, split) : story,
  );
}

function splitFigure(code, years) {
  const data = years.filter((row) => isKnown(row.borrower_part));
  if (data.length < 2) return null;
  const points = data.map((row) => ({
    period: yearOf(row.period),
    parts: PARTS.map(({ key }) => row[key]),
    total: row.growth,
    doubt: row.has_reporting_jump && "distorted by a reporting jump",
  }));
  const jump = (row) =>
    isKnown(row.has_reporting_jump) ? row.has_reporting_jump && "yes" : "unchecked";
  const columns = [
    { title: "Year to", kind: "name", cell: (row) => row.period },
    { title: "Growth", cell: (row) => asShare(row.growth) },
    ...PARTS.map(({ key, title }) => ({ title, cell: (row) => asShare(row[key]) })),
    { title: "Reporting jump", kind: "text", cell: jump },
  ];
  return figure(
    {
      id: "claims-growth",
      title: "Yearly growth of the claims, by cause",
      about: onScreen("In dollars, so exchange rates and sales of subsidiaries move them too."),
      subject: code,
      sources: ["bis_cbs"],
      period: spanOf(data.map((row) => row.period)),
      data: data.map(({ period, funding, split, ...row }) => ({ end_period: period, ...row })),
    },
    legend(
      ...PARTS.map(({ mark, title }) => [mark, title]),
      ["total", "In all"],
      points.some((point) => point.doubt) && ["break", "Reporting jump"],
    ),
    stackedTimeline({
      points,
      periods: points.map((point) => point.period),
      kinds: PARTS.map(({ mark }) => mark),
      label: "The growth of foreign banks' claims by year and cause",
      format: asShare,
      formatTick: (tick) => `${grouped(100 * tick, { signDisplay: "exceptZero" })}%`,
    }),
    figuresBehind(() => table(columns, data)),
  );
}
