// Contagion, with the countries side by side, and what a country's own page shares with it.

import { addressOf, readAddress } from "../address.js";
import { barColumn } from "../charts/bars.js";
import {
  descending,
  hasRows,
  inSentence,
  isKnown,
  isMember,
  nameOf,
  periodFor,
  REPORT,
  rows,
  valuesOf,
  yearOf,
} from "../data.js";
import { cautions, el, needs, table, tag } from "../elements.js";
import { figure, firstOf, GDP_SOURCES } from "../figure.js";
import { asAmount, asPercent, asSmallPercent, DASH } from "../format.js";
import {
  lead,
  lowCoverageCaution,
  oneOf,
  picker,
  scopePicker,
  viewHead,
  yearPicker,
} from "./controls.js";

const RISK_SOURCES = [...GDP_SOURCES, "country_inputs", "world_bank_ratings"];
const BANK_SOURCES = ["bis_cbs", "bank_positions"];
const MOST_EXPOSED = 30;

export const EXPOSURES = {
  exports: {
    partner: "buyer",
    amount: "Exports",
    about: "Exports of goods, each weighted by the buyer's crisis probability.",
    sources: ["imf_imts"],
  },
  imports: {
    partner: "supplier",
    amount: "Imports",
    about: "Imports of goods, each weighted by the supplier's crisis probability.",
    sources: ["imf_imts"],
  },
  upstream: {
    partner: "lender",
    amount: "Funding",
    about:
      "Foreign banks' claims on the country, each weighted by the crisis probability of the banks' home.",
    sources: BANK_SOURCES,
  },
  downstream: {
    partner: "borrower",
    amount: "Exposure",
    about:
      "Its banks' exposure abroad, weighted by each borrower's crisis probability and loss given default.",
    sources: BANK_SOURCES,
    isOfLender: true,
  },
  emerging_markets: {
    partner: "borrower",
    amount: "Claims",
    about:
      "An advanced economy's bank claims on emerging markets, each weighted by the borrower's crisis probability.",
    sources: ["bis_cbs"],
    isOfLender: true,
  },
};

export const loadedExposures = () => Object.keys(EXPOSURES).filter(hasRows);

/** The last period up to a year's end. Only for the present may a later one stand in. */
export function periodUpTo(periods, year) {
  const period = periodFor(periods, year);
  return yearOf(period) <= year || year >= (REPORT.words.presentYear ?? Infinity) ? period : null;
}

export const probabilityLine = () =>
  el("p", { class: "probabilities" }, REPORT.words.probabilities, " ", REPORT.words.undatedInputs);

/** The sources behind these rows of a channel: of their amounts alone, unless `isWeighted`. */
export function exposureSources(channel, data, isWeighted) {
  return [
    ...EXPOSURES[channel].sources,
    data.some((row) => row.basis !== "total_only") &&
      ["upstream", "downstream"].includes(channel) &&
      "world_bank_credit_to_deposits",
    ...(isWeighted ? RISK_SOURCES : []),
    isWeighted && channel === "downstream" && "doing_business",
    isWeighted &&
      data.some((row) => isKnown(row.indicator_domestic_credit)) &&
      "world_bank_private_credit",
  ].filter(Boolean);
}

export function contagionView({ year, ...asked }) {
  const channels = loadedExposures();
  if (!channels.length)
    return [
      viewHead("Contagion"),
      needs("exposures through trade or banks", "imf_imts", "bis_cbs"),
    ];
  const channel = oneOf(channels, asked.channel, oneOf(channels, "upstream"));
  const periods = valuesOf(channel, "period");
  const period = periodUpTo(periods, year);
  const everyone = rows(channel, { period });
  const scopes = everyone.some((row) => isMember(row.country_code)) ? ["eu", "world"] : ["world"];
  const scope = oneOf(scopes, asked.scope);
  const data = everyone
    .filter((row) => scope === "world" || isMember(row.country_code))
    .sort(descending("exposure_usd_mn"))
    .sort(descending("indicator"));
  const titles = channels.map((key) => [key, REPORT.words.channels[key]]);
  const head = viewHead(
    `Contagion, ${year}`,
    picker("channel", "Channel", titles, channel),
    scopePicker(scopes, scope),
    yearPicker(year),
  );
  if (!period) {
    const first = periodFor(periods, year);
    return [head, el("p", { class: "empty" }, `The figures of this channel begin in ${first}.`)];
  }
  return [
    head,
    lead(
      "What each country has at stake in partners that may get into trouble. ",
      mostExposed(data),
    ),
    cautions(yearOf(period) !== year && `These figures are of ${period}, as ${year} has none.`),
    comparisonFigure(channel, period, scope, data),
    probabilityLine(),
    cautions(
      data.slice(0, MOST_EXPOSED).some((row) => row.has_missing_partners) &&
        "Where partners are missing, their amounts are not published and the figure may be too low. The country's briefing names them.",
      data.slice(0, MOST_EXPOSED).some((row) => row.exceeds_gdp) &&
        "Trade above GDP marks a hub or a ship registry, where the indicator overstates what is at stake.",
      data.every((row) => !isKnown(row.indicator)) &&
        `An indicator needs crisis probabilities and the GDP of ${yearOf(period)}, and for expected losses a loss given default. Without them the chart has the amounts alone.`,
      EXPOSURES[channel].isOfLender &&
        lowCoverageCaution(
          period,
          data.map((row) => row.country_code),
        ),
    ),
    !hasRows("exports") && needs("exposures through trade", "imf_imts"),
    !hasRows("upstream") && needs("exposures through banks", "bis_cbs"),
  ];
}

function mostExposed([first]) {
  return (
    isKnown(first?.indicator) &&
    `Weighted by risk, it is most for ${inSentence(first.country_code)}: ${asSmallPercent(first.indicator)} of GDP, of which ${first.top_partner_percent}% is through ${inSentence(first.top_partner_code)}.${first.exceeds_gdp ? " Its trade is above its GDP, so that overstates its stake." : ""}`
  );
}

function comparisonFigure(channel, period, scope, data) {
  const { about, amount, partner } = EXPOSURES[channel];
  const shown = data.slice(0, MOST_EXPOSED);
  const hasIndicator = shown.some((row) => isKnown(row.indicator));
  const isPartly = hasIndicator && shown.some((row) => row.has_low_risk_coverage);
  const toPartners = ({ country_code: subject }) =>
    addressOf({ view: "country", subject, year: readAddress().year, at: `${channel}-partners` });
  const flags = (row) =>
    [
      row.exceeds_gdp && "above GDP",
      row.has_missing_partners && `${partner}s missing`,
      row.filled_share > 0 && `${asPercent(row.filled_share)} filled in`,
      row.has_low_nearest_coverage &&
        `${asPercent(row.nearest_named_coverage)} named in ${row.nearest_total_period}`,
      row.basis === "mirrored_imports" && "from partners' exports",
    ].filter(Boolean);
  const columns = [
    {
      title: "Country",
      kind: "name",
      cell: (row) => el("a", { href: toPartners(row) }, nameOf(row.country_code)),
    },
    hasIndicator && barColumn("Weighted, share of GDP", "indicator", asSmallPercent, shown),
    {
      title: hasIndicator ? "Weighs most" : `Largest ${partner}`,
      kind: "text",
      minor: true,
      cell: (row) =>
        hasIndicator && !row.risk_coverage
          ? DASH
          : `${nameOf(row.top_partner_code)}, ${row.top_partner_percent}%`,
    },
    hasIndicator
      ? { title: `${amount}, USD mn`, minor: true, cell: (row) => asAmount(row.exposure_usd_mn) }
      : barColumn(`${amount}, USD mn`, "exposure_usd_mn", asAmount, shown),
    isPartly && { title: "Covered", minor: true, cell: (row) => asPercent(row.risk_coverage) },
    shown.some((row) => flags(row).length) && {
      title: "Notes",
      kind: "text flags",
      cell: (row) => flags(row).map(tag),
    },
  ];
  return figure(
    {
      id: "exposures",
      title: `${REPORT.words.channels[channel]}, ${period}`,
      subject: `${channel}-${scope}`,
      about: hasIndicator && [
        `${about} The ${partner} that weighs most is given with its part of that figure.`,
        isPartly && " “Covered” is the share of the amount whose partners have these inputs.",
      ],
      sources: exposureSources(channel, data, hasIndicator),
      period,
      data,
    },
    table(columns, shown),
    firstOf(shown, data, "highest"),
  );
}
