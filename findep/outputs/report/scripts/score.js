// What every view says of a score: its channels, its bounds, and why it may not be comparable.

import { isKnown } from "./data.js";
import { el, tag } from "./elements.js";
import { asScore, listed } from "./format.js";

export const CHANNELS = { banking: "Bank claims", portfolio: "Debt securities" };
export const BASES = { banking_only: "bank claims only", portfolio_only: "debt securities only" };

export const isApart = (score) => score.is_thin || score.lacks_a_channel;
export const whyApart = (score) =>
  listed([score.is_thin && "thin", score.lacks_a_channel && "one channel only"].filter(Boolean));

export function boundsInWords(row) {
  if (!isKnown(row.score_low)) return el("i", {}, "unknown");
  return [
    `${asScore(row.score_low)} to ${asScore(row.score_high)}`,
    row.is_partial && [" ", tag("partial")],
  ];
}
