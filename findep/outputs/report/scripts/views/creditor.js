// From a creditor's side: who owes it most, against their GDP.

import { linkColumn } from "../address.js";
import { barColumn } from "../charts/bars.js";
import {
  countryNamed,
  descending,
  inSentence,
  isCentre,
  isInFull,
  isKnown,
  REPORT,
  rows,
  valuesOf,
} from "../data.js";
import { cautions, el, needs, table, tag } from "../elements.js";
import { figure, GDP_SOURCES, leftToMarts, SCORE_SOURCES } from "../figure.js";
import { asAmount, asPercent, asShare, capitalised, yearsInWords } from "../format.js";
import { countryOptions, lead, oneOf, picker, viewHead, yearPicker } from "./controls.js";

const ORDERS = { gdp: "Share of GDP", amount: "Amount" };

const LENDING = [
  { channel: "banking", words: "bank claims", own: "banks' claims", source: "bis_lbs" },
  {
    channel: "portfolio",
    words: "debt securities",
    own: "holdings of debt securities",
    source: "imf_pip",
  },
  {
    channel: "public_loans",
    words: "loans to the government",
    own: "loans to governments",
    source: "world_bank_ids",
  },
];

export function creditorView({ subject, year, ...asked }) {
  const codes = valuesOf("lending", "creditor_code");
  if (!codes.length)
    return [viewHead("Creditors"), needs("creditors", ...SCORE_SOURCES, "world_bank_ids")];
  const code = subject ? countryNamed(subject) : firstCreditor(codes, year);
  const options = [...(codes.includes(code) ? [] : [["", "Choose"]]), ...countryOptions(codes)];
  const choice = picker("creditor", "Creditor", options, code, (value) => ({ subject: value }));
  if (!code) {
    const why = el("p", { class: "empty" }, "The link names no country that findep knows.");
    return [viewHead("Creditors", choice), why];
  }
  const title = `Who owes most to ${inSentence(code)}, ${year}`;
  const history = rows("lending", { creditor_code: code });
  const now = history.find((row) => row.year === year);
  if (!now) {
    const years = yearsInWords(history.map((row) => row.year));
    const why = `The loaded files name ${inSentence(code)} as a creditor ${years ? `only in ${years}` : "in no year"}. That does not mean that it lent nothing.`;
    return [viewHead(title, choice, yearPicker(year)), el("p", { class: "empty" }, why)];
  }
  const orders = now.debtors_without_gdp < now.debtor_count ? Object.keys(ORDERS) : ["amount"];
  const order = oneOf(orders, asked.order);
  const unknown = LENDING.filter(({ channel }) => !now[`has_${channel}`]);
  const debtors = debtorsOf(now, order);
  const orderOptions = orders.map((key) => [key, ORDERS[key]]);
  return [
    viewHead(title, choice, picker("order", "Rank by", orderOptions, order), yearPicker(year)),
    lead(
      "Each amount holds only what the column “Counted” names, so the whole debt may be larger. ",
      unknown.length > 0 &&
        `The loaded files have no figures for ${year} on its ${unknown.map((each) => each.own).join(", or on its ")}.`,
    ),
    debtorsFigure(now, debtors, order),
    cautions(
      now.debtors_without_gdp > 0 &&
        `No GDP of ${year} is loaded for ${now.debtors_without_gdp} of the ${now.debtor_count} debtors. They appear only in the ranking by amount.`,
      now.has_public_loans &&
        "Loans to governments are those that low- and middle-income countries report to the World Bank, with the loans that they guarantee. Other loans to their firms are not among them.",
      debtors.some((row) => row.channels.startsWith("banking, portfolio")) &&
        "Securities that its banks hold count twice, where a debtor has figures on both.",
      debtors.some((row) => flagsOf(row).length) &&
        "Claims on a financial centre or a ship registry are largely claims on foreign-owned firms, and can exceed its GDP. “Over total” means that all named claims on the debtor exceed its published external debt.",
      order === "gdp" && debtors[0].share_of_gdp > 1 && "The bars stop at 100% of GDP.",
    ),
  ];
}

/** China, whose loans the score misses, or else the creditor with the most debtors. */
function firstCreditor(codes, year) {
  const lending = rows("lending", { year }).sort(descending("debtor_count"));
  const china = lending.find((row) => row.creditor_code === "CN");
  return (china ?? lending[0])?.creditor_code ?? codes[0];
}

function debtorsOf({ creditor_code, year }, order) {
  const debts = new Map(rows("debt", { year }).map((row) => [row.country_code, row]));
  const key = order === "gdp" ? "share_of_gdp" : "total_usd_mn";
  return rows("debtors", { creditor_code, year })
    .filter((row) => isKnown(row[key]))
    .sort(descending(key))
    .slice(0, REPORT.words.kept[isInFull(year) ? "debtors" : "debtorsInOldYears"])
    .map((row) => ({ ...row, named_exceeds_debt: debts.get(row.country_code).named_exceeds_debt }));
}

const flagsOf = (row) =>
  [
    isCentre(row.country_code) && "financial centre",
    row.share_of_gdp > 1 && "above GDP",
    row.named_exceeds_debt && "over total",
  ].filter(Boolean);

function debtorsFigure(now, data, order) {
  const counted = (row) =>
    LENDING.filter(({ channel }) => row.channels.includes(channel)).map((each) => each.words);
  const columns = [
    linkColumn("Debtor"),
    ...(order === "gdp"
      ? [
          barColumn("Share of its GDP", "share_of_gdp", asShare, data, null, 1),
          { title: "USD mn", minor: true, cell: (row) => asAmount(row.total_usd_mn) },
        ]
      : [
          barColumn("USD mn", "total_usd_mn", asAmount, data),
          { title: "Of its GDP", minor: true, cell: (row) => asShare(row.share_of_gdp) },
        ]),
    { title: "Of its debt to named countries", minor: true, cell: (row) => asPercent(row.share) },
    {
      title: "Counted",
      kind: "text flags",
      cell: (row) => [capitalised(counted(row).join(", ")), " ", flagsOf(row).map(tag)],
    },
  ];
  const ranked = now.debtor_count - (order === "gdp" ? now.debtors_without_gdp : 0);
  const sources = LENDING.filter(({ channel }) => now[`has_${channel}`]).map(
    ({ source }) => source,
  );
  return figure(
    {
      id: "debtors",
      title: `Named debt to ${inSentence(now.creditor_code)}`,
      subject: `${now.creditor_code}-${order}`,
      sources: [...sources, ...GDP_SOURCES],
      period: now.year,
      data,
    },
    table(columns, data),
    ranked > data.length &&
      leftToMarts(`The first ${data.length} of ${ranked} debtors.`, "broad_creditors", now.year),
  );
}
