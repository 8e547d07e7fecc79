// A country's whole external debt: who is known to hold it, and how much has no named holder.

import { addressOf } from "../address.js";
import { barColumn, largest } from "../charts/bars.js";
import { debtColumns } from "../charts/debt_columns.js";
import { countryNamed, isKnown, nameOf, rows } from "../data.js";
import { SEEN_COLUMN, totalSources } from "../debt_seen.js";
import { el, note, pair, stack, table } from "../elements.js";
import { figure, figuresBehind, legend } from "../figure.js";
import { asAmount, asPercent, asUsd, grouped, listed, spanOf, yearsInWords } from "../format.js";

const PARTS = [
  { key: "in_score_usd_mn", kind: "solid", title: "Countries, in the score" },
  { key: "public_loans_usd_mn", kind: "loans", title: "Countries' loans to the government" },
  { key: "multilateral_usd_mn", kind: "institutions", title: "Multilateral lenders" },
  { key: "unnamed_usd_mn", kind: "unnamed", title: "No named holder" },
];

const CHANNELS = {
  banking: { words: "bank claims", source: "bis_lbs" },
  portfolio: { words: "debt securities", source: "imf_pip" },
  public_loans: { words: "loans to the government", source: "world_bank_ids" },
};

const has = (row, channel) => Boolean(row.channels?.includes(channel));
const usesIds = (row) => has(row, "public_loans") || isKnown(row.multilateral_usd_mn);
const isCarried = (row) => isKnown(row.external_debt_usd_mn) && row.external_debt_year !== row.year;

const sourcesBehind = (data) => [
  ...Object.keys(CHANNELS)
    .filter((channel) => data.some((row) => has(row, channel)))
    .map((channel) => CHANNELS[channel].source),
  ...(data.some(usesIds) ? ["world_bank_ids"] : []),
  ...totalSources(data),
];

export function debtSection(code, year) {
  const history = rows("debt", { country_code: code });
  const isSilent = (row) =>
    [row.external_debt_usd_mn, row.public_loans_usd_mn, row.multilateral_usd_mn].every(
      (amount) => !isKnown(amount),
    );
  const now = history.find((row) => row.year === year);
  // A picture of the score's amounts alone would pass for the whole.
  const picture = !history.every(isSilent) && historyFigure(history, year);
  if (!now && !picture) return null;
  return el(
    "section",
    { id: "debt" },
    el("h2", {}, "The whole external debt"),
    pair(now && stack(holdersFigure(now), growthFigure(now)), picture),
  );
}

function historyFigure(history, year) {
  const partsOf = (row) =>
    PARTS.filter(({ key }) => row[key] > 0).map((part) => ({ ...part, amount: row[part.key] }));
  const points = history.map((row) => ({
    period: row.year,
    parts: partsOf(row),
    total: row.external_debt_usd_mn,
    isCarried: isCarried(row),
    isExceeded: row.is_total_exceeded,
  }));
  const drawn = PARTS.filter(({ key }) => history.some((row) => row[key] > 0));
  const inBillions = largest(history, "external_debt_usd_mn", "in_score_usd_mn") >= 5000;
  const title = `Who holds it, USD ${inBillions ? "billion" : "million"}`;
  const columns = [
    { title: "Year", kind: "name", cell: (row) => row.year },
    { title: "External debt, USD mn", cell: (row) => asAmount(row.external_debt_usd_mn) },
    ...drawn.map(({ key, title }) => ({ title, cell: (row) => asAmount(row[key]) })),
    SEEN_COLUMN,
  ];
  return figure(
    {
      id: "debt-history",
      title,
      subject: history[0].country_code,
      sources: sourcesBehind(history),
      period: spanOf(history.map((row) => row.year)),
      data: history,
    },
    legend(
      ...drawn.map((part) => [part.kind, part.title]),
      points.some((point) => isKnown(point.total) && !point.isCarried) && ["whole", "Total"],
      points.some((point) => point.isCarried) && ["whole carried", "Total of another year"],
    ),
    debtColumns({
      points,
      current: year,
      label: title,
      formatTick: (tick) =>
        grouped(inBillions ? tick / 1000 : tick, { maximumSignificantDigits: 3 }),
    }),
    note(limitsOverTime(history).join(" ")),
    figuresBehind(() => table(columns, history)),
  );
}

/** What would otherwise read as a change in the debt or in its holders. */
function limitsOverTime(history) {
  const when = (test) => yearsInWords(history.filter(test).map((row) => row.year));
  const partial = Object.entries(CHANNELS)
    .filter(([channel]) => history.some((row) => has(row, channel)))
    .filter(([channel]) => !history.every((row) => has(row, channel)))
    .map(([channel, { words }]) => `${words} in ${when((row) => has(row, channel))}`);
  const totalled = history.filter((row) => row.external_debt_source);
  const switches = totalled.filter(
    (row, i) => i > 0 && row.external_debt_source !== totalled[i - 1].external_debt_source,
  );
  const moved = when((row) => /entered|left/.test(row.break_causes));
  const untotalled = when((row) => !isKnown(row.external_debt_usd_mn));
  return [
    partial.length > 0 &&
      `The named part jumps where a source starts or stops. Holders are named for ${partial.join("; for ")}.`,
    moved && `Large creditors enter or leave the data in ${moved}.`,
    !history.some(usesIds) &&
      "Loans from governments, rescue funds and central banks have no named holder here.",
    switches.length > 0 &&
      `The total changes source in ${yearsInWords(switches.map((row) => row.year))}.`,
    untotalled && `No total is loaded for ${untotalled}, so those columns show only a part.`,
  ].filter(Boolean);
}

const creditorLink = (code, year) =>
  el("a", { href: addressOf({ view: "creditor", subject: code, year }) }, nameOf(code));

const ROW_CLASSES = { "Multilateral lenders": "institutions", "No named holder": "unnamed" };

/** A holder is a country's code, or else the row's name. The rows add up to the year's column. */
function holdersFigure(now) {
  const { year, country_code, external_debt_usd_mn: total } = now;
  const found = rows("holders", { year, country_code });
  const whole = found.reduce((sum, row) => sum + row.held_usd_mn, 0);
  const holders = found.map((row) => ({ ...row, share: row.held_usd_mn / whole }));
  const isOfDebt = isKnown(total) && !now.is_total_exceeded;
  const columns = [
    {
      title: "Holder",
      kind: "name",
      cell: ({ holder }) => (countryNamed(holder) ? creditorLink(holder, year) : holder),
    },
    { title: "USD mn", cell: (row) => asAmount(row.held_usd_mn) },
    barColumn(`Share of ${isOfDebt ? "the debt" : "named claims"}`, "share", asPercent, holders),
  ];
  const dated = now.external_debt_year ? `, the figure for ${now.external_debt_year}` : ", undated";
  return figure(
    {
      id: "holders",
      title: `The largest holders in ${year}`,
      about: isKnown(total)
        ? [
            "The published external debt is ",
            el("b", {}, asUsd(total)),
            `${isCarried(now) ? dated : ""}. `,
            now.is_total_exceeded && el("b", {}, "The named amounts exceed it."),
          ]
        : `No total is loaded for ${year}, so the rest of the debt is unknown.`,
      subject: country_code,
      sources: sourcesBehind([now]),
      period: year,
      data: holders.map((row) => ({ ...row, holder: nameOf(row.holder) })),
    },
    holders.length > 0 && table(columns, holders, (row) => ROW_CLASSES[row.holder] ?? "country"),
    overlapNote(now),
  );
}

/** The report holds these rows for its recent years. Other years have the opening's sentence. */
function growthFigure(now) {
  const { year, country_code } = now;
  const data = rows("growth", { year, country_code });
  if (!data.length) return null;
  const [{ base_year, channels }] = data;
  const amount = (value) => (isKnown(value) ? asAmount(value) : el("i", {}, "no figure"));
  const columns = [
    { title: "USD mn", kind: "name", cell: (row) => creditorLink(row.creditor_code, year) },
    { title: String(base_year), cell: (row) => amount(row.before_usd_mn) },
    { title: String(year), cell: (row) => amount(row.now_usd_mn) },
  ];
  const counted = channels.split(", ").map((channel) => CHANNELS[channel]);
  return figure(
    {
      id: "creditor-growth",
      title: "Whose claims changed most",
      about: `Like for like, in ${listed(counted.map((each) => each.words))}. Exchange rates move them too.`,
      subject: country_code,
      sources: counted.map((each) => each.source),
      period: spanOf([base_year, year]),
      data,
    },
    table(columns, data),
  );
}

/** The briefing's opening says why a total is exceeded, and what the unnamed part holds. */
function overlapNote(now) {
  if (!has(now, "banking") || !has(now, "portfolio") || now.overlap_usd_mn === 0) return null;
  const size = isKnown(now.overlap_usd_mn) ? `, about ${asUsd(now.overlap_usd_mn)},` : "";
  return note(
    `Securities that banks hold${size} count twice among the countries`,
    now.unnamed_usd_mn > 0
      ? ", so the part with no named holder is larger than shown."
      : ", so part of the debt may still have no named holder.",
  );
}
