// What reaches a country through trade and banks, and when a banking system fails.

import { nameColumn, readAddress } from "../address.js";
import { barColumn, largest } from "../charts/bars.js";
import { breaksInWords, timeline } from "../charts/timeline.js";
import { inSentence, isKnown, REPORT, rows, yearOf } from "../data.js";
import { cautions, el, needs, note, pair, stack, table } from "../elements.js";
import { figure, figuresBehind, GDP_SOURCES, leftToMarts, STRESS_SOURCES } from "../figure.js";
import {
  asAmount,
  asPercent,
  asShare,
  asSmallPercent,
  asUsd,
  capitalised,
  counted,
  grouped,
  spanOf,
} from "../format.js";
import {
  EXPOSURES,
  exposureSources,
  loadedExposures,
  periodUpTo,
  probabilityLine,
} from "./contagion.js";
import { oneOf, picker } from "./controls.js";
import { breakingPointColumns, triggerColumn } from "./stress_limits.js";
import { asPublished, UNSEEN_NOTE, unseenColumn, withUnseen } from "./stress_results.js";

const OVER_TIME = { amount: "Amount", indicator: "Weighted, share of GDP" };
const PARTNERS_PRINTED = 3;
const FAILURES_LISTED = 4;

export function reachesSection(code, year, asked) {
  const found = loadedExposures()
    .map((channel) => ({ channel, history: rows(channel, { country_code: code }) }))
    .filter(({ history }) => history.length)
    .map(({ channel, history }) => {
      const period = periodUpTo(
        history.map((row) => row.period),
        year,
      );
      return { channel, history, now: history.find((row) => row.period === period) };
    })
    .filter(({ now }) => now);
  const heading = el("h2", {}, "What reaches it through trade and banks");
  if (!found.length)
    return el(
      "section",
      {},
      heading,
      needs(`exposure of ${inSentence(code)} up to ${year}`, "imf_imts", "bis_cbs"),
    );
  const [long, short] = [true, false].map((isLong) =>
    found.filter(({ history }) => history.length > 1 === isLong),
  );
  const canCompare = long.some(({ history }) => history.some((row) => isKnown(row.indicator)));
  const measure = canCompare ? oneOf(Object.keys(OVER_TIME), asked.over) : "amount";
  return el(
    "section",
    { id: "reaches" },
    el(
      "div",
      { class: "head" },
      heading,
      canCompare &&
        el(
          "div",
          { class: "controls" },
          picker("over", "Over time, show", Object.entries(OVER_TIME), measure),
        ),
    ),
    found.some(({ now }) => now.risk_coverage > 0) &&
      note(
        "Each amount is weighted by the partner's crisis probability. Tables have the partners that weigh most, and the largest.",
      ),
    el(
      "div",
      { class: "exposures" },
      long.map((exposure) =>
        stack(
          pair(partnersFigure(exposure, year), exposureHistoryFigure(exposure, measure)),
          cautions(exposure.now.warnings),
        ),
      ),
      short.length > 0 &&
        pair(
          short.map((exposure) =>
            stack(partnersFigure(exposure, year), cautions(exposure.now.warnings)),
          ),
        ),
    ),
    probabilityLine(),
    el("p", { id: "foresight", class: "probabilities" }, REPORT.words.foresight),
  );
}

function exposureInWords(channel, now, year) {
  const when = yearOf(now.period) === year ? now.period : `${now.period} (${year} has no figures)`;
  const amount = `${EXPOSURES[channel].amount.toLowerCase()} of ${asUsd(now.exposure_usd_mn)} in ${when}`;
  if (!isKnown(now.indicator)) return `${capitalised(amount)}, with no indicator against GDP.`;
  const scales = [
    isKnown(now.to_median) && `${now.to_median.toFixed(1)} times the median country`,
    isKnown(now.indicator_tier1) && `${asSmallPercent(now.indicator_tier1)} of its banks' capital`,
    isKnown(now.indicator_domestic_credit) &&
      `${asSmallPercent(now.indicator_domestic_credit)} of domestic credit`,
  ].filter(Boolean);
  return [
    el("b", {}, `${asSmallPercent(now.indicator)} of GDP`),
    `${scales.map((text) => `, or ${text}`).join("")}, on ${amount}.`,
  ];
}

function partnersFigure({ channel, now }, year) {
  const { partner, amount } = EXPOSURES[channel];
  const { country_code, period } = now;
  const data = rows(`${channel}_partners`, { country_code, period });
  const isPrinted = (row) =>
    data.indexOf(row) < PARTNERS_PRINTED ||
    row.exposure_usd_mn === largest(data, "exposure_usd_mn");
  const isWeighted = data.some((row) => isKnown(row.at_risk_usd_mn));
  const columns = [
    nameColumn(capitalised(partner), "partner_code"),
    isWeighted &&
      barColumn(
        `${channel === "downstream" ? "Expected loss" : "Weighted"}, USD mn`,
        "at_risk_usd_mn",
        asAmount,
        data,
      ),
    isWeighted
      ? { title: `${amount}, USD mn`, cell: (row) => asAmount(row.exposure_usd_mn) }
      : barColumn(`${amount}, USD mn`, "exposure_usd_mn", asAmount, data),
    isWeighted && {
      title: "Probability",
      minor: true,
      cell: (row) => asSmallPercent(row.crisis_probability),
    },
  ];
  return figure(
    {
      id: `${channel}-partners`,
      title: REPORT.words.channels[channel],
      about: exposureInWords(channel, now, year),
      subject: country_code,
      sources: exposureSources(channel, [now], isWeighted || isKnown(now.indicator)),
      period,
      data,
    },
    data.length > 0
      ? table(columns, data, (row) => !isPrinted(row) && "on-screen")
      : leftToMarts(`The report leaves out the partners of ${period}.`),
    channel === "upstream" && note(REPORT.words.byHeadOffice),
  );
}

function exposureHistoryFigure({ channel, history, now }, asked) {
  const { amount } = EXPOSURES[channel];
  // Only some quarters have off-balance-sheet items, so a line with them would jump.
  const isOnBalance = channel === "downstream";
  const [amountKey, indicatorKey] = isOnBalance
    ? ["on_balance_usd_mn", "indicator_gdp_on_balance"]
    : ["exposure_usd_mn", "indicator"];
  const isIndicator = asked === "indicator" && history.some((row) => isKnown(row[indicatorKey]));
  const breakOf = (row) =>
    [row.coverage_break, isIndicator && row.probability_break].filter(Boolean).join("; ");
  const valueKey = isIndicator ? indicatorKey : amountKey;
  const points = history
    .filter((row) => isKnown(row[valueKey]))
    .map((row) => ({ period: row.period, value: row[valueKey], break: breakOf(row) }));
  const periods = history.map((row) => row.period);
  const inBillions = largest(history, amountKey) >= 5000;
  const unit = isIndicator ? "share of GDP" : `USD ${inBillions ? "billion" : "million"}`;
  const weighted = isOnBalance ? "Expected loss" : `Weighted ${amount.toLowerCase()}`;
  const title = `${isIndicator ? weighted : amount} ${isOnBalance ? "on the balance sheet" : "over time"}, ${unit}`;
  const style = isIndicator
    ? {
        format: asSmallPercent,
        formatTick: (tick) => `${grouped(100 * tick, { maximumSignificantDigits: 3 })}%`,
      }
    : {
        format: asUsd,
        formatTick: (tick) =>
          grouped(inBillions ? tick / 1000 : tick, { maximumSignificantDigits: 3 }),
      };
  const columns = [
    { title: "Period", kind: "name", cell: (row) => row.period },
    { title: "USD mn", cell: (row) => asAmount(row[amountKey]) },
    { title: "Weighted, of GDP", cell: (row) => asSmallPercent(row[indicatorKey]) },
    history.some((row) => row.filled_share > 0) && {
      title: "Filled in",
      cell: (row) => asPercent(row.filled_share),
    },
    { title: "Break", kind: "text", cell: breakOf },
  ];
  const mostFilled = largest(history, "filled_share");
  return figure(
    {
      id: `${channel}-history`,
      title,
      subject: now.country_code,
      data: history,
      sources: exposureSources(channel, history, isIndicator),
      period: spanOf(periods),
    },
    timeline({ ...style, points, periods, current: now.period, label: title }),
    points.length < periods.length &&
      note(
        `No figure for ${counted(periods.length - points.length, "period")}, for want of GDP or other inputs.`,
      ),
    breaksInWords(points, now.period, 2),
    mostFilled > 0 && note(`Stand-ins make up as much as ${asPercent(mostFilled)} of a quarter.`),
    figuresBehind(() => table(columns, history)),
  );
}

export function failuresSection(code) {
  const cuts = rows("trigger_cuts", { country_code: code })
    .filter((row) => withUnseen(row) > 0 && row.trigger_code !== code)
    .sort((a, b) => withUnseen(b) - withUnseen(a));
  const points = rows("breaking_points", { country_code: code });
  if (!cuts.length && !points.length) return null;
  const { period } = rows("triggers")[0];
  if (!periodUpTo([period], readAddress().year)) return null;
  const frame = { subject: code, sources: STRESS_SOURCES, period };
  const [topCuts, topPoints] = [cuts, points].map((data) => data.slice(0, FAILURES_LISTED));
  const few = topCuts.find((row) => row.few_lenders_react);
  const unseen = unseenColumn("unseen_cut_usd_mn", topCuts);
  const [low] = rows("low_coverage", { country_code: code, period });
  const cutColumns = [
    triggerColumn("Failing system", "trigger_code"),
    barColumn("Credit lost, USD mn", "credit_cut_usd_mn", asAmount, topCuts),
    { title: "Of GDP", cell: (row) => asShare(row.credit_cut_to_gdp) },
    unseen,
    topCuts.some((row) => row.filled_share > 0) && {
      title: "Filled in",
      cell: (row) => asPercent(row.filled_share),
    },
  ];
  return el(
    "section",
    {},
    el("h2", {}, `Under stress, ${period}`),
    pair(
      cuts.length > 0 &&
        figure(
          {
            ...frame,
            id: "failure-cuts",
            title: "Whose failure would cut its credit most",
            sources: [...STRESS_SOURCES, ...GDP_SOURCES],
            data: cuts.map((row) => ({ period, ...row })),
          },
          table(cutColumns, topCuts.map(asPublished)),
          unseen && note(UNSEEN_NOTE),
          few &&
            note(
              `Only ${asPercent(few.reacting_share)} of its foreign bank credit is from lenders that have the capital figures to react.`,
            ),
        ),
      points.length > 0 &&
        figure(
          {
            ...frame,
            id: "own-breaking-points",
            title: "What loss abroad its own banks can bear",
            data: points,
          },
          table(
            [nameColumn("Loss on", "borrower_code"), ...breakingPointColumns(topPoints)],
            topPoints,
          ),
          note(
            "Each is a loss on that borrower alone.",
            low &&
              ` Only ${asPercent(low.named_coverage)} of the banks' claims were named in ${low.total_period}.`,
          ),
        ),
    ),
  );
}
