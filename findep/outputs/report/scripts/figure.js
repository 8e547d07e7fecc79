// The frame of every chart: its title, and under it the source, the period and the ways to save it.

import { distinct, REPORT } from "./data.js";
import { saveCsv } from "./download.js";
import { el, note, onScreen, scrolling } from "./elements.js";
import { savePicture } from "./picture.js";

export const SCORE_SOURCES = ["bis_lbs", "imf_pip"];
export const GDP_SOURCES = ["imf_weo", "world_bank_gdp"];
export const STRESS_SOURCES = ["bis_cbs", "country_inputs"];

export const SOURCES_BY_BASIS = { banking_only: ["bis_lbs"], portfolio_only: ["imf_pip"] };

/** The sources that these scores rest on. */
export const sourcesOf = (scores) =>
  distinct(scores.flatMap((row) => SOURCES_BY_BASIS[row.basis] ?? SCORE_SOURCES));

function sourceLine(sources, period) {
  const loaded = distinct(sources)
    .map((name) => REPORT.sources[name])
    .filter((s) => s.is_loaded);
  const titles = REPORT.isSample
    ? "synthetic sample, made up"
    : loaded.map((source) => source.title).join("; ");
  return [`Source: ${titles}. `, el("span", { class: "unbroken" }, `Period: ${period}.`)];
}

/** `id` and `subject` name the saved files. The CSV holds `data`, which has all that is shown. */
export function figure({ id, title, about, sources, period, data, subject }, ...content) {
  const nameParts = [id, subject, String(period)];
  const button = (kind, text, onclick) =>
    el("button", { type: "button", class: kind, "aria-label": `${text}: ${title}`, onclick }, text);
  return el(
    "figure",
    { id },
    el("figcaption", {}, el("h3", {}, title), about && el("p", { class: "about" }, about)),
    content,
    el(
      "div",
      { class: "source" },
      el("p", {}, sourceLine(sources, period)),
      data.length > 0 &&
        el(
          "div",
          { class: "saving" },
          button("save-picture", "Save picture", (event) =>
            savePicture(nameParts, event.target.closest("figure")),
          ),
          button("download", "Download CSV", () => saveCsv(nameParts, data)),
        ),
    ),
  );
}

/** A drawing's figures as a table, for those who cannot point at it. It is made when opened. */
export function figuresBehind(makeTable) {
  const details = el("details", {}, el("summary", {}, "Show the figures"));
  details.addEventListener("toggle", () => details.append(scrolling("The figures", makeTable())), {
    once: true,
  });
  return details;
}

export function legend(...entries) {
  const item = ([mark, text]) =>
    el("li", {}, el("span", { class: `key ${mark}`, "aria-hidden": "true" }), text);
  return el("ul", { class: "legend" }, entries.filter(Boolean).map(item));
}

export const firstOf = (shown, all, what) =>
  all.length > shown.length &&
  note(`The ${shown.length} ${what} of ${all.length}.`, onScreen(" The download has all."));

/** For a table of which the report itself holds only a part. */
export const leftToMarts = (text) =>
  note(text, onScreen(" Whoever made this report has the rest."));
