// How much of a country's external debt its score sees. This goes wherever a score is shown.

import { stretch, track } from "./charts/bars.js";
import { isKnown, rows } from "./data.js";
import { el, tag } from "./elements.js";
import { asPercent, grouped } from "./format.js";

export const NARROW = "sees under a third of the debt";

const SEEN = [
  "share_in_score",
  "net_share_in_score",
  "is_narrow",
  "score_exceeds_debt",
  "external_debt_source",
];

/** The scores of a year or a country, each with the share of the debt that it sees. */
export function scoresOf(wanted) {
  const keyOf = (row) => row.country_code + row.year;
  const debts = new Map(rows("debt", wanted).map((row) => [keyOf(row), row]));
  return rows("scores", wanted).map((score) => {
    const debt = debts.get(keyOf(score));
    return { ...score, ...Object.fromEntries(SEEN.map((column) => [column, debt[column]])) };
  });
}

/** The sources of these rows' totals. */
export const totalSources = (data) => data.map((row) => row.external_debt_source).filter(Boolean);

/** A share is never rounded to the wrong side of its flag. It agrees with `phrases.about_seen`. */
function besideFlag(row) {
  const text = asPercent(row.share_in_score);
  if (row.is_narrow && text === "33%") return "just under a third";
  return row.score_exceeds_debt && text === "100%" ? "just over 100%" : null;
}

/** As in "about 10% of the external debt". Totals differ by source, so no decimal is given. */
export function seenInWords(row, whole = "the external debt") {
  const share = row.share_in_score;
  if (!isKnown(share)) return `an unknown share of ${whole}`;
  const percent = grouped(100 * share, { maximumFractionDigits: 0 });
  return `${besideFlag(row) ?? (percent === "0" ? "under 1%" : `about ${percent}%`)} of ${whole}`;
}

/** The same as a clause, with its mark. */
export const seenClause = (row) => `sees ${seenInWords(row)}${row.is_narrow ? " (narrow)" : ""}`;

const seenTag = (row) =>
  (row.is_narrow && tag("narrow")) || (row.score_exceeds_debt && tag("over total"));

const inCell = (row) =>
  besideFlag(row) ? (row.is_narrow ? "<⅓" : ">100%") : asPercent(row.share_in_score);

export const SEEN_COLUMN = {
  title: "Debt seen",
  kind: "number seen",
  cell: (row) => [seenTag(row), " ", el("span", {}, inCell(row))],
};

/** For the box that holds a country's score. */
export function seenGauge(score) {
  const net = score.net_share_in_score;
  return el(
    "div",
    { id: "country-seen" },
    el("p", {}, "It sees ", el("b", {}, seenInWords(score)), " ", seenTag(score)),
    isKnown(score.share_in_score) && track("gauge", stretch("bar", 0, score.share_in_score)),
    isKnown(net) &&
      asPercent(net) !== asPercent(score.share_in_score) &&
      el("p", { class: "note" }, `${asPercent(net)} with banks' securities counted once.`),
  );
}
