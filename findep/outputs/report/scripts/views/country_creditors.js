// A country's creditors: who is named, how much is not, and who is missing.

import { nameColumn } from "../address.js";
import { barColumn, stretch, track } from "../charts/bars.js";
import { isKnown, rows } from "../data.js";
import { el, note, pair, stack, table } from "../elements.js";
import { figure, firstOf, leftToMarts, SOURCES_BY_BASIS, sourcesOf } from "../figure.js";
import { asAmount, asPercent, asRange, asScore, asShare } from "../format.js";
import { CHANNELS } from "../score.js";

const CREDITORS_LISTED = 10;
const CREDITORS_PRINTED = 5;
const MISSING_LISTED = 4;
const HELD = { banking_only: "bank claims", portfolio_only: "debt securities" };

export function creditorsSection(score, paragraphs) {
  const key = { year: score.year, country_code: score.country_code };
  const frame = { subject: score.country_code, sources: sourcesOf([score]), period: score.year };
  return el(
    "section",
    {},
    el("h2", {}, "Behind the dependency score"),
    paragraphs.length > 0 && el("p", { id: "on-score", class: "on-screen" }, paragraphs.join(" ")),
    pair(
      creditorsFigure(frame, rows("creditors", key), score, rows("non_eu", key)[0]),
      stack(
        coverageFigure(frame, rows("channels", key)),
        missingFigure(frame, rows("missing", key)),
      ),
    ),
  );
}

function creditorsFigure(frame, data, score, nonEu) {
  const shown = data.slice(0, CREDITORS_LISTED);
  const hasBoth = !SOURCES_BY_BASIS[score.basis];
  const columns = [
    nameColumn("Creditor", "creditor_code"),
    barColumn("Share of these", "combined_share", asShare, shown),
    { title: "USD mn", cell: (row) => asAmount(row.position_usd_mn) },
    hasBoth && { title: "Of bank claims", minor: true, cell: (row) => asShare(row.banking_share) },
    hasBoth && {
      title: "Of debt securities",
      minor: true,
      cell: (row) => asShare(row.portfolio_share),
    },
    { title: "Of the score", cell: (row) => asPercent(row.share_of_score) },
  ];
  const said = [
    nonEu &&
      `Creditors outside today's EU-27 hold ${asPercent(nonEu.non_eu_share)}; among them alone the score is ${asScore(nonEu.non_eu_score)}. `,
    score.creditor_count > CREDITORS_PRINTED &&
      `These are the largest of ${score.creditor_count} creditors.`,
  ].filter(Boolean);
  return figure(
    {
      ...frame,
      id: "creditors",
      title: `Who holds the ${HELD[score.basis] ?? "bank claims and debt securities"}`,
      data,
    },
    table(columns, shown, (row) => shown.indexOf(row) >= CREDITORS_PRINTED && "on-screen"),
    score.creditor_count > data.length ? leftToMarts(said) : said.length > 0 && note(said),
  );
}

function coverageFigure(frame, data) {
  const least = (row) => row.least_coverage_ratio ?? row.coverage_ratio;
  const named = (row) =>
    isKnown(row.coverage_ratio)
      ? el(
          "span",
          { class: "measure" },
          el(
            "span",
            { class: "value" },
            asRange(asPercent(least(row)), asPercent(row.coverage_ratio)),
          ),
          track("gauge", stretch("bar", 0, least(row))),
        )
      : el("i", {}, "unknown");
  const columns = [
    { title: "Channel", kind: "name", cell: (row) => CHANNELS[row.channel] },
    { title: "Share named", kind: "chart", cell: named },
    { title: "Named, USD mn", cell: (row) => asAmount(row.identified_usd_mn) },
    { title: "Unnamed, USD mn", cell: (row) => asAmount(row.unattributed_usd_mn) },
    { title: "Score", minor: true, cell: (row) => asScore(row.hhi) },
  ];
  return figure(
    { ...frame, id: "coverage", title: "How much of each channel has a named creditor", data },
    table(columns, data),
    data.some((row) => asPercent(least(row)) !== asPercent(row.coverage_ratio)) &&
      note("The range's lower end allows for the holders that are missing."),
  );
}

function missingFigure(frame, data) {
  const shown = data.slice(0, MISSING_LISTED);
  const columns = [
    nameColumn("Creditor", "creditor_code"),
    { title: "Channel", kind: "text unbroken", cell: (row) => CHANNELS[row.dataset] },
    { title: "Nearest figure, USD mn", cell: (row) => asAmount(row.nearest_usd_mn) },
    { title: "From", cell: (row) => row.nearest_period },
  ];
  const about = data.length
    ? `These report on others in ${frame.period}, and on this country in another year. The score leaves them out.`
    : `None that can be told: each creditor that is named in another loaded year, and reports in ${frame.period}, has a figure.`;
  const sources = data.length
    ? data.flatMap((row) => SOURCES_BY_BASIS[`${row.dataset}_only`])
    : frame.sources;
  return figure(
    { ...frame, id: "missing", title: "Who is missing", about, sources, data },
    data.length > 0 && table(columns, shown),
    data[0]?.missing_count > data.length
      ? leftToMarts(`The ${shown.length} largest of ${data[0].missing_count}.`)
      : firstOf(shown, data, "largest"),
  );
}
