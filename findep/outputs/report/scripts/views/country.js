// A country's briefing: a few sentences, and then the figures behind them.

import { axisOf, boundsMark, largest, ticksFor } from "../charts/bars.js";
import {
  byName,
  countryNamed,
  distinct,
  hasRows,
  isMember,
  nameOf,
  REPORT,
  rows,
  valuesOf,
} from "../data.js";
import { scoresOf, seenGauge } from "../debt_seen.js";
import { cautions, el, needs, note, tag } from "../elements.js";
import { SCORE_SOURCES } from "../figure.js";
import { asScore } from "../format.js";
import { groupOptions } from "../groups.js";
import { boundsInWords, isApart, whyApart } from "../score.js";
import { loadedExposures } from "./contagion.js";
import { countryOptions, lead, picker, printButton, viewHead, yearPicker } from "./controls.js";
import { failuresSection, reachesSection } from "./country_contagion.js";
import { creditorsSection } from "./country_creditors.js";
import { debtSection } from "./country_debt.js";
import { recordSection } from "./country_record.js";
import { historySection, sensitivityFigure } from "./country_score.js";

export const briefedCountries = () =>
  distinct(["debt", ...loadedExposures()].flatMap((name) => valuesOf(name, "country_code")));

function firstCountry(codes, year) {
  const scores = rows("scores", { year }).filter((row) => !isApart(row));
  const sorted = [...codes].sort(byName);
  return (
    (scores.find((row) => row.eu_rank) ?? scores[0])?.country_code ??
    sorted.find(isMember) ??
    sorted[0]
  );
}

export function countryView({ subject, year, ...asked }) {
  const codes = briefedCountries();
  if (!codes.length)
    return [viewHead("Countries"), needs("figures on any country", ...SCORE_SOURCES, "bis_cbs")];
  const code = subject ? countryNamed(subject) : firstCountry(codes, year);
  const groups = [
    ...(codes.includes(code) ? [] : [["", "Choose"]]),
    { label: "Groups", options: groupOptions() },
    { label: "EU-27", options: countryOptions(codes.filter(isMember)) },
    { label: "Other countries", options: countryOptions(codes.filter((each) => !isMember(each))) },
  ];
  const countryPicker = picker("country", "Country or group", groups, code, (value) => ({
    subject: value,
  }));
  if (!codes.includes(code)) {
    const why = code
      ? `The loaded files have no creditor or partner of ${nameOf(code)}.`
      : "The link names no country that findep knows.";
    return [
      viewHead(code ? nameOf(code) : "Countries", countryPicker),
      el("p", { class: "empty" }, why),
    ];
  }
  const key = { year, country_code: code };
  const [score] = scoresOf(key);
  const [summary] = rows("summaries", key);
  return [
    viewHead(`${nameOf(code)}, ${year}`, countryPicker, yearPicker(year), printButton()),
    opening(key, summary, score),
    debtSection(code, year),
    reachesSection(code, year, asked),
    failuresSection(code),
    score && creditorsSection(score, summary.on_score),
    historySection(code, year),
    score && sensitivityFigure(score),
    recordSection(code, year),
  ];
}

function opening(key, summary, score) {
  const [first, ...rest] = summary?.paragraphs ?? [
    REPORT.words.unscored[key.year].replace("{name}", nameOf(key.country_code)),
  ];
  const [broad] = rows("broad_scores", key);
  return el(
    "div",
    { class: "opening" },
    el(
      "div",
      { id: "summary" },
      lead(first),
      rest.map((paragraph) => el("p", {}, paragraph)),
      cautions(summary?.cautions),
    ),
    broad ? broadBox(broad) : score && scoreBox(score),
    !hasRows("scores") && needs("dependency scores", ...SCORE_SOURCES),
  );
}

const SCALE = "0 is debts spread over many creditor countries, and 1 a single creditor.";

/** The report holds a broad score only where it sees more than the dependency score. */
function broadBox(row) {
  return el(
    "aside",
    { "aria-label": "The broad score" },
    el("p", { class: "label" }, "Broad score"),
    el(
      "p",
      {},
      el("span", { id: "country-score" }, asScore(row.broad_score)),
      row.is_thin && [" ", tag("thin")],
    ),
    note(SCALE),
    seenGauge({
      share_in_score: row.share_in_broad_score,
      is_narrow: row.is_narrow,
      score_exceeds_debt: row.broad_score_exceeds_debt,
    }),
  );
}

function scoreBox(score) {
  const top = ticksFor(0, Math.max(largest([score], "score", "score_high"), 0.4)).at(-1);
  return el(
    "aside",
    { "aria-label": "The score" },
    el("p", { class: "label" }, "Dependency score"),
    el(
      "p",
      {},
      el("span", { id: "country-score" }, asScore(score.score)),
      isApart(score) && [" ", tag(whyApart(score))],
    ),
    boundsMark(score, top),
    axisOf([
      ["0", 0],
      [String(top), 1],
    ]),
    el("p", { id: "country-bounds" }, "Bounds: ", boundsInWords(score)),
    note(SCALE),
    seenGauge(score),
  );
}
