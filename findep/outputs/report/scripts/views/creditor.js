// From the side of a creditor, which is a country or a group: who could least bear its withdrawal.

import { countryLink, linkColumn } from "../address.js";
import { barColumn } from "../charts/bars.js";
import {
  countryNamed,
  descending,
  distinct,
  inSentence,
  isInFull,
  isKnown,
  REPORT,
  rows,
  valuesOf,
} from "../data.js";
import { cautions, el, needs, note, table, tag } from "../elements.js";
import { figure, GDP_SOURCES, leftToMarts, SCORE_SOURCES } from "../figure.js";
import { asAmount, asPercent, asShare, capitalised, grouped, yearsInWords } from "../format.js";
import { groupNamed, groupOptions } from "../groups.js";
import { countryOptions, lead, oneOf, picker, viewHead, yearPicker } from "./controls.js";

const ORDERS = { reserves: "Against reserves", gdp: "Share of GDP", amount: "Amount" };

export const CHANNEL_SOURCES = {
  banking: "bis_lbs",
  portfolio: "imf_pip",
  public_loans: "world_bank_ids",
};

export function creditorView({ subject, year, ...asked }) {
  const codes = valuesOf("lending", "creditor_code");
  if (!codes.length)
    return [viewHead("Creditors"), needs("creditors", ...SCORE_SOURCES, "world_bank_ids")];
  const group = groupNamed(subject);
  const countries = codes.filter((each) => each === countryNamed(each));
  const code = subject
    ? (group?.group_code ?? countryNamed(subject))
    : firstCreditor(countries, year);
  const options = [
    ...(codes.includes(code) ? [] : [["", "Choose"]]),
    { label: "Groups", options: groupOptions(codes) },
    { label: "Countries", options: countryOptions(countries) },
  ];
  const choice = picker("creditor", "Creditor", options, code, (value) => ({ subject: value }));
  if (!code) {
    const why = "The link names no country or group that this report has.";
    return [viewHead("Creditors", choice), el("p", { class: "empty" }, why)];
  }
  const name = group?.in_sentence ?? inSentence(code);
  const title = `If ${name} withdrew, ${year}`;
  const history = rows("lending", { creditor_code: code });
  const now = history.find((row) => row.year === year);
  if (!now) {
    const years = yearsInWords(history.map((row) => row.year));
    const why = `The loaded files name ${name} as a creditor ${years ? `only in ${years}` : "in no year"}. That does not mean that it lent nothing.`;
    return [viewHead(title, choice, yearPicker(year)), el("p", { class: "empty" }, why)];
  }
  const counts = {
    reserves: now.debtor_count,
    gdp: now.debtors_with_gdp,
    amount: now.debtors_held,
  };
  const orders = Object.keys(ORDERS).filter((key) => counts[key] > 0);
  const order = oneOf(orders, asked.order);
  const debtors = debtorsOf(now, order);
  const orderOptions = orders.map((key) => [key, ORDERS[key]]);
  return [
    viewHead(title, choice, picker("order", "Rank by", orderOptions, order), yearPicker(year)),
    summaryOf(now),
    figure(
      {
        id: "debtors",
        title: `Named debt to ${name}`,
        subject: `${code}-${order}`,
        sources: sourcesOf(debtors, order),
        period: year,
        data: debtors,
      },
      order === "reserves" ? burdenTable(now, debtors) : sizeTable(debtors, order),
      counts[order] > debtors.length &&
        leftToMarts(`${debtors.length} of ${counts[order]} debtors.`),
      order === "reserves" ? now.notes.map((text) => note(text)) : sizeNotes(now, debtors, order),
    ),
  ];
}

/** The terminal's paragraphs and cautions. */
export function summaryOf({ paragraphs: [first, ...rest], cautions: texts }) {
  const others = rest.map((paragraph) => el("p", {}, paragraph));
  return [el("div", { id: "summary", class: "alone" }, lead(first), others), cautions(texts)];
}

/** China, whose loans the score misses, or else the country with the most debtors. */
function firstCreditor(countries, year) {
  const lending = rows("lending", { year })
    .filter((row) => countries.includes(row.creditor_code))
    .sort(descending("debtor_count"));
  const china = lending.find((row) => row.creditor_code === "CN");
  return (china ?? lending[0])?.creditor_code ?? countries[0];
}

const over = (amount, means) => (isKnown(amount) && means ? amount / means : null);

function debtorsOf({ creditor_code, year }, order) {
  const means = new Map(rows("debtor_means", { year }).map((row) => [row.country_code, row]));
  const debtors = rows("debtors", { creditor_code, year }).map((row) => {
    const debtor = means.get(row.country_code);
    const reserves = debtor.debtor_class === "reserves known" && debtor.reserves_usd_mn;
    return {
      ...row,
      share_of_gdp: over(row.held_usd_mn, debtor.gdp_usd_mn),
      held_to_reserves: over(row.held_usd_mn, reserves),
      due_to_reserves: over(row.due_usd_mn, reserves),
      ...debtor,
    };
  });
  if (order === "reserves") return debtors.filter((row) => row.rank_in_class);
  const key = order === "gdp" ? "share_of_gdp" : "held_usd_mn";
  return debtors
    .filter((row) => isKnown(row[key]))
    .sort(descending(key))
    .slice(0, REPORT.words.keptDebtors[isInFull(year) ? "full" : "old"]);
}

const channelsOf = (row) => row.channels.split(", ").filter(Boolean);

function sourcesOf(debtors, order) {
  const held = debtors.flatMap(channelsOf).map((channel) => CHANNEL_SOURCES[channel]);
  const burden = debtors.flatMap((row) => [
    isKnown(row.due_usd_mn) && "world_bank_debt_service",
    row.debtor_class === "reserves known" && row.reserves_source,
  ]);
  return distinct([...held, ...(order === "reserves" ? burden : []), ...GDP_SOURCES]).filter(
    Boolean,
  );
}

const marksOf = (row) => row.marks.split(", ").filter(Boolean);
const isApart = (row) => row.debtor_class === "centre or registry";
const asRatio = (ratio) =>
  ratio >= 10 ? `${grouped(100 * ratio, { maximumFractionDigits: 0 })}%` : asPercent(ratio);

/** The command's tables, one under another. Reserves stand only where they are a measure. */
function burdenTable(now, debtors) {
  const has = (key) => debtors.some((row) => isKnown(row[key]));
  const ofReserves = (column) => ({
    ...column,
    cell: (row) => row.debtor_class === "reserves known" && column.cell(row),
  });
  const columns = [
    {
      title: "Debtor",
      kind: "name",
      cell: (row) => [countryLink(row.country_code), marksOf(row).map((mark) => [" ", tag(mark)])],
    },
    { title: "Held, USD mn", cell: (row) => asAmount(row.held_usd_mn) },
    has("held_to_reserves") &&
      ofReserves(barColumn("Of its reserves", "held_to_reserves", asRatio, debtors)),
    {
      title: "Of its GDP",
      minor: has("held_to_reserves"),
      cell: (row) => asRatio(row.share_of_gdp),
    },
    has("due_usd_mn") && {
      title: `${now.due_title}, USD mn`,
      minor: has("due_to_reserves"),
      cell: (row) => asAmount(row.due_usd_mn),
    },
    has("due_to_reserves") &&
      ofReserves({
        title: `${now.due_title}, of its reserves`,
        cell: (row) => asRatio(row.due_to_reserves),
      }),
  ];
  const lines = Object.entries(REPORT.words.debtorClasses).flatMap(([name, heading]) => {
    const own = debtors.filter((row) => row.debtor_class === name);
    return own.length ? [{ heading }, ...own] : [];
  });
  return table(columns, lines);
}

function sizeTable(debtors, order) {
  const counted = (row) => channelsOf(row).map((channel) => REPORT.words.heldChannels[channel]);
  const columns = [
    linkColumn("Debtor"),
    ...(order === "gdp"
      ? [
          barColumn("Share of its GDP", "share_of_gdp", asShare, debtors, null, 1),
          { title: "USD mn", minor: true, cell: (row) => asAmount(row.held_usd_mn) },
        ]
      : [
          barColumn("USD mn", "held_usd_mn", asAmount, debtors),
          { title: "Of its GDP", minor: true, cell: (row) => asShare(row.share_of_gdp) },
        ]),
    {
      title: "Counted",
      kind: "text flags",
      cell: (row) => [
        capitalised(counted(row).join(", ")),
        " ",
        isApart(row) && marksOf(row).map(tag),
      ],
    },
  ];
  return table(columns, debtors);
}

function sizeNotes(now, debtors, order) {
  const withoutGdp = now.debtors_held - now.debtors_with_gdp;
  return [
    order === "gdp" &&
      withoutGdp > 0 &&
      `No GDP of ${now.year} is loaded for ${withoutGdp} of the ${now.debtors_held} debtors, so this ranking lacks them.`,
    order === "gdp" && debtors[0].share_of_gdp > 1 && "The bars stop at 100% of GDP.",
    debtors.some((row) => row.channels.startsWith("banking, portfolio")) &&
      REPORT.words.countedTwice,
    debtors.some(isApart) && REPORT.words.apart,
  ].map((text) => text && note(text));
}
