// What countries can be compared by, over time.

import { rows } from "../data.js";
import { scoresOf, totalSources } from "../debt_seen.js";
import { GDP_SOURCES, sourcesOf } from "../figure.js";
import { asPercent, asScore, grouped } from "../format.js";
import { exposureSources } from "./contagion.js";
import { CHANNEL_SOURCES } from "./creditor.js";

function scoresWithBreaks(wanted) {
  const breaks = new Map(rows("changes", wanted).map((row) => [row.year, row.coverage_break]));
  return scoresOf(wanted).map((row) => ({ ...row, coverage_break: breaks.get(row.year) ?? null }));
}

const NAMED = {
  table: "named_lines",
  sources: (data) =>
    data.flatMap((row) => row.channels.split(", ").map((channel) => CHANNEL_SOURCES[channel])),
  breaks:
    "a channel (bank claims, debt securities or loans to the government) or a large creditor enters or leaves the data",
};

const TOTAL = {
  table: "total_lines",
  sources: totalSources,
  breaks: "the total comes from another source, which defines debt in its own way",
};

const SCORE = {
  format: asScore,
  formatTick: String,
  marks: ["is_thin", "lacks_a_channel", "is_narrow"],
};

/**
 * A measure is the column `key` of a `table`, whose rows for one country `read` may add to. Each row
 * has a `year` or a `period`, and the reason for a `coverage_break`. Without a `format`, it is an
 * amount. `marks` are the further columns that its chart shows.
 */
export const MEASURES = {
  score: {
    title: "Dependency score",
    about:
      "From 0, for debts spread over many creditor countries, to 1, for a single one. It sees only bank claims and debt securities.",
    table: "scores",
    read: scoresWithBreaks,
    key: "score",
    ...SCORE,
    sources: sourcesOf,
    breaks:
      "a channel (bank claims or debt securities) or a large creditor enters or leaves the data",
  },
  broad: {
    ...NAMED,
    title: "Broad score",
    about:
      "From 0, for debts spread over many creditor countries, to 1, for a single one. It adds countries' loans to the government, which are known for low- and middle-income debtors, to the dependency score.",
    key: "broad_score",
    ...SCORE,
  },
  debt_to_gdp: {
    ...TOTAL,
    title: "External debt, share of GDP",
    about:
      "All that the country's residents owe abroad, public and private. The sources' totals differ, so small gaps between countries mean little.",
    key: "external_debt_to_gdp",
    format: asPercent,
    formatTick: (tick) => `${grouped(100 * tick)}%`,
    sources: (data) => [...totalSources(data), ...GDP_SOURCES],
  },
  debt: {
    ...TOTAL,
    title: "External debt",
    about: "All that the country's residents owe abroad, public and private, in current dollars.",
    key: "external_debt_usd_mn",
  },
  named: {
    ...NAMED,
    title: "Debt to named countries",
    about:
      "The bank claims, debt securities and loans to the government whose creditor country is known, in current dollars. It is only a part of the debt.",
    key: "named_usd_mn",
  },
  funding: {
    title: "Funding from foreign banks",
    about:
      "What foreign banks lend to the country, in current dollars. A bank counts where its head office is.",
    table: "upstream",
    key: "exposure_usd_mn",
    sources: (data) => exposureSources("upstream", data, false),
    breaks: "a large lender enters or leaves the data, or the claims are counted on another basis",
  },
};
