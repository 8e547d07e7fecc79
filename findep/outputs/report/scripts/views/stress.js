// Stress: a scenario or a failing banking system, and what follows from it.

import { byName, rows, valuesOf } from "../data.js";
import { cautions, el, needs, pair, plain } from "../elements.js";
import { STRESS_SOURCES } from "../figure.js";
import { lead, lowCoverageCaution, picker, viewHead } from "./controls.js";
import { bandsFigure } from "./stress_bands.js";
import { breakingPointsFigure, importanceFigure } from "./stress_limits.js";
import { cutsFigure, failuresFigure, lossesFigure, roundsFigure } from "./stress_results.js";

export function stressView(asked) {
  const [scenarios, triggers] = [rows("scenarios"), rows("triggers")];
  const chosen =
    triggers.find((row) => row.country_code === asked.fail) ??
    scenarios.find((row) => row.scenario === asked.scenario) ??
    mostEventful(scenarios) ??
    triggers[0];
  if (!chosen) return [viewHead("Stress"), needs("scenarios", ...STRESS_SOURCES)];
  const trigger = chosen.country_code;
  const [kind, key] = trigger
    ? ["trigger", { trigger_code: trigger }]
    : ["scenario", { scenario: chosen.scenario }];
  const dated = (row) => ({ title: chosen.title, period: chosen.period, ...row });
  const lenders = rows(`${kind}_lenders`, key).map(dated);
  const cuts = rows(`${kind}_cuts`, key).map(dated);
  const frame = {
    subject: trigger ?? chosen.scenario,
    sources: STRESS_SOURCES,
    period: chosen.period,
  };
  const isToldAlready = rows("low_coverage", { period: chosen.period }).every(
    (row) => row.total_period === chosen.period,
  );
  const events = chosen.events.map((event) => el("li", {}, plain(event)));
  return [
    viewHead("Stress", stressPicker(scenarios, triggers, chosen)),
    chosen.notice &&
      el(
        "div",
        { id: "no-capital", role: "note" },
        cautions(`Most results for ${chosen.period} are unknown. ${chosen.notice}`),
      ),
    el("h2", { id: "stress-title", class: "title" }, chosen.title),
    lead(
      chosen.description !== chosen.title && chosen.description,
      ` Claims are those of ${chosen.period}. This is an exercise, not a forecast.`,
    ),
    pair(
      el(
        "div",
        { class: "story" },
        el("h3", {}, "What happens"),
        el("ul", { id: "stress-story", class: "prose" }, events),
      ),
      failuresFigure(frame, lenders, chosen.rounds),
    ),
    cautions(
      chosen.cautions,
      !isToldAlready &&
        lowCoverageCaution(
          chosen.period,
          lenders.map((row) => row.country_code),
        ),
    ),
    pair(lossesFigure(frame, lenders), cutsFigure(frame, cuts, chosen.credit_cut_usd_mn, asked)),
    bandsFigure(frame, cuts, chosen.band_notes, asked),
    !trigger && roundsFigure(frame, rows("scenario_rounds", key).map(dated)),
    limitsSection(asked, trigger, [chosen.notice, ...chosen.cautions]),
  ];
}

function limitsSection(asked, trigger, told) {
  const figures = [breakingPointsFigure(asked.borrower, trigger), importanceFigure(trigger)];
  return (
    figures.some(Boolean) &&
    el(
      "section",
      {},
      el("h2", {}, "How much the banking systems can bear"),
      pair(figures),
      !trigger &&
        cautions(valuesOf("trigger_cautions", "text").filter((text) => !told.includes(text))),
    )
  );
}

/** The scenario to open on: that with the most failures. */
function mostEventful(scenarios) {
  const failures = ({ scenario }) =>
    rows("scenario_lenders", { scenario, has_failed: true }).length;
  return [...scenarios].sort((a, b) => failures(b) - failures(a))[0];
}

function stressPicker(scenarios, triggers, chosen) {
  const optionOf = (row) =>
    row.country_code ? `fail:${row.country_code}` : `scenario:${row.scenario}`;
  const options = (data) => data.map((row) => [optionOf(row), row.title]);
  const groups = [
    { label: "Scenarios", options: options(scenarios) },
    {
      label: "A banking system fails",
      options: options([...triggers].sort((a, b) => byName(a.country_code, b.country_code))),
    },
  ];
  return picker("stress", "Scenario or failing system", groups, optionOf(chosen), (value) => {
    const [, name, subject] = value.match(/^(\w+):(.*)$/s);
    return { scenario: null, fail: null, borrower: null, [name]: subject };
  });
}
