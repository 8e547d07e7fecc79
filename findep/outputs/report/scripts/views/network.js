// The lending network: who lends to whom, the key borrowers, and their index over time.

import { linkColumn, nameColumn } from "../address.js";
import { barColumn, largest } from "../charts/bars.js";
import { flows } from "../charts/flows.js";
import { BREAK_COLUMN, breaksInWords, timeline } from "../charts/timeline.js";
import {
  distinct,
  hasRows,
  inSentence,
  nameOf,
  periodFor,
  REPORT,
  rows,
  valuesOf,
} from "../data.js";
import { cautions, el, needs, note, onScreen, pair, table, tag } from "../elements.js";
import { figure, figuresBehind, firstOf, legend } from "../figure.js";
import {
  asAmount,
  asIndex,
  asPercent,
  asShare,
  asUsd,
  counted,
  listed,
  spanOf,
} from "../format.js";
import { lead, lowCoverageCaution, oneOf, picker, viewHead } from "./controls.js";

const NETWORKS = { eu: "EU-27", eu28: "EU-27 and the United Kingdom", world: "World" };
const KEY_BORROWERS = 5;
const LOANS_DRAWN = 70;
const LOANS_LISTED = 12;

export function networkView(asked) {
  if (!hasRows("borrowers")) return [viewHead("The network"), needs("lending network", "bis_cbs")];
  const networks = valuesOf("borrowers", "network");
  const network = oneOf(networks, asked.network);
  const history = rows("borrowers", { network });
  const periods = distinct(history.map((row) => row.period));
  const period = oneOf(periods, asked.period, periodFor(periods, asked.year));
  const borrowers = history.filter((row) => row.period === period && row.is_drawn);
  const lenders = rows("lenders", { network, period });
  const [from, to] = [lenders, borrowers].map((side) => side.map((row) => row.country_code));
  const loans = rows("loans", { period }).filter(
    (row) => from.includes(row.lender_code) && to.includes(row.borrower_code),
  );
  const picked = oneOf([...from, ...to], asked.pick, null);
  const key = borrowers.filter((row) => row.key_borrower_index > 0).slice(0, KEY_BORROWERS);
  const [{ quota_share, quota_basis }] = lenders;
  const frame = { subject: network, sources: ["bis_cbs"], period };
  return [
    viewHead(
      `The network, ${period}`,
      picker(
        "network",
        "Network",
        networks.map((name) => [name, NETWORKS[name] ?? name]),
        network,
      ),
      picker("period", "Quarter", periods.map((each) => [each, each]).reverse(), period),
    ),
    lead(
      "A key borrower is one whose default, alone or with others, would most often tip a lender over its limit: ",
      `a loss of ${asPercent(quota_share)} of its ${quota_basis === "loans" ? "loans in this network" : "capital"}. `,
      key.length > 0 &&
        `Here the index, which sums to 1, is highest for ${listed(key.slice(0, 3).map((row) => `${inSentence(row.country_code)} (${asIndex(row.key_borrower_index)})`))}.`,
    ),
    flowsFigure(frame, { lenders, borrowers, loans, picked, key }),
    networkCautions(network, period, lenders, borrowers),
    pair(indexFigure(frame, borrowers), loansFigure(frame, loans, picked)),
    periods.length > 1
      ? indexHistoryFigure(
          frame,
          history,
          periods,
          distinct([picked, ...borrowers.map((row) => row.country_code)]),
        )
      : note("This report has the network of one quarter, so it shows no index over time."),
  ];
}

const touches = (code) => (loan) => loan.lender_code === code || loan.borrower_code === code;

function flowsFigure(frame, { lenders, borrowers, loans, picked, key }) {
  const keyCodes = key.map((row) => row.country_code);
  const isStrong = picked ? touches(picked) : (loan) => keyCodes.includes(loan.borrower_code);
  const isLargestOf = (loan, side) => loan === loans.find((other) => other[side] === loan[side]);
  const drawn = loans.filter(
    (loan, i) =>
      i < LOANS_DRAWN ||
      touches(picked)(loan) ||
      isLargestOf(loan, "lender_code") ||
      isLargestOf(loan, "borrower_code"),
  );
  const index = barColumn("", "key_borrower_index", asIndex, borrowers);
  const among =
    frame.subject === "world" ? ` to the ${borrowers.length} borrowers with the highest index` : "";
  return figure(
    {
      ...frame,
      id: "flows",
      title: `Who lends to whom: ${NETWORKS[frame.subject] ?? frame.subject}`,
      data: loans,
      about: [
        `The ${Math.min(LOANS_DRAWN, loans.length)} largest of ${counted(loans.length, "loan")}${among}, and each country's largest. The widest band is ${asUsd(loans[0]?.amount_usd_mn)}.`,
        onScreen(" Choose a country to follow its loans."),
      ],
    },
    legend(
      ["star", "Key borrower: among the five highest"],
      ["band strong", picked ? `Loans from or to ${inSentence(picked)}` : "Loans to key borrowers"],
      ["band", "Other loans"],
      drawn.some((loan) => loan.is_filled) && ["band filled", "Stand-in from another quarter"],
    ),
    flows({
      lenders,
      borrowers,
      loans: drawn,
      top: largest(loans, "amount_usd_mn"),
      picked,
      isStrong,
      isKey: (row) => key.includes(row),
      label: index.cell,
    }),
  );
}

function networkCautions(network, period, lenders, borrowers) {
  const missing = rows("missing_loans", { network, period }).map(
    (row) =>
      `${inSentence(row.lender_code)} to ${inSentence(row.borrower_code)} (${asUsd(row.nearest_usd_mn)} in ${row.nearest_period})`,
  );
  const idle = lenders.filter((row) => row.outcome !== "counted");
  const filledShare = borrowers[0]?.network_filled_share;
  return cautions(
    `Only the ${counted(lenders.length, "banking system")} on the left report their loans.`,
    missing.length > 0 &&
      `The largest loans that are missing in this quarter, and so left out: ${listed(missing)}.`,
    filledShare > 0 &&
      `Stand-ins from other quarters make up ${asShare(filledShare)} of the network's loans.`,
    lowCoverageCaution(
      period,
      lenders.map((row) => row.country_code),
    ),
    idle.length > 0 &&
      `These lenders do not count in the index: ${listed(idle.map((row) => `${inSentence(row.country_code)} (${row.outcome})`))}.`,
    lenders.some((row) => row.is_weighted) &&
      `The index weighs each loan by its borrower's probability, and leaves out loans without one. ${REPORT.words.probabilities}`,
  );
}

const withoutDrawing = ({ is_drawn, ...row }) => row;

function indexFigure(frame, borrowers) {
  const shown = borrowers.slice(0, LOANS_LISTED);
  const error = largest(borrowers, "error_estimate");
  const isExact = borrowers.every((row) => row.method === "exact");
  const columns = [
    { title: "Rank", cell: (row) => row.rank },
    linkColumn("Borrower"),
    barColumn("Index", "key_borrower_index", asIndex, shown, "valued_in_degree"),
    { title: "Share of loans", cell: (row) => asShare(row.valued_in_degree) },
    shown.some((row) => row.filled_share > 0) && {
      title: "Filled in",
      cell: (row) => asPercent(row.filled_share),
    },
  ];
  return figure(
    {
      ...frame,
      id: "key-borrowers",
      title: "Key borrowers, against their size",
      data: borrowers.map(withoutDrawing),
      about:
        "The tick is the borrower's share of all loans. A bar that passes it matters more than size suggests.",
    },
    table(columns, shown),
    note(
      isExact
        ? "The index is exact."
        : `The index is approximate, with an estimated error of up to ${error.toPrecision(1)}.`,
    ),
  );
}

function loansFigure(frame, loans, picked) {
  const data = picked ? loans.filter(touches(picked)) : loans;
  const shown = data.slice(0, LOANS_LISTED);
  const columns = [
    nameColumn("Banks of", "lender_code"),
    {
      title: "Borrower",
      kind: "text",
      cell: (row) => [nameOf(row.borrower_code), row.is_filled && [" ", tag("stand-in")]],
    },
    barColumn("USD mn", "amount_usd_mn", asAmount, shown),
  ];
  return figure(
    {
      ...frame,
      id: "loans",
      title: picked ? `Loans from or to ${inSentence(picked)}` : "The largest loans",
      data,
      about:
        "Among the countries drawn above: banks' claims on all sectors, counted where the final risk lies.",
    },
    table(columns, shown),
    firstOf(shown, data, "largest"),
  );
}

function indexHistoryFigure(frame, history, periods, candidates) {
  const lines = candidates
    .map((code) => history.filter((row) => row.country_code === code))
    .filter((line) => line.length)
    .slice(0, 6);
  const data = lines.flat().map(withoutDrawing);
  const panel = (line) => {
    const name = nameOf(line[0].country_code);
    const points = line.map((row) => ({
      period: row.period,
      value: row.key_borrower_index,
      break: row.coverage_break,
    }));
    const options = {
      format: asIndex,
      formatTick: String,
      current: frame.period,
      top: largest(data, "key_borrower_index"),
    };
    return el(
      "div",
      {},
      el("h4", {}, name),
      timeline({ ...options, points, periods, label: `${name}: the index by quarter` }),
      breaksInWords(points, frame.period, 1),
    );
  };
  const columns = [
    nameColumn("Borrower"),
    { title: "Quarter", kind: "text", cell: (row) => row.period },
    { title: "Index", cell: (row) => asIndex(row.key_borrower_index) },
    { title: "Rank", cell: (row) => row.rank },
    BREAK_COLUMN,
  ];
  return figure(
    {
      ...frame,
      id: "index-history",
      title: "The index over time",
      period: spanOf(periods),
      data,
      about: `Any country chosen above and the highest borrowers of ${frame.period}, in the ${periods.length} quarters that are built. A line joins only quarters that follow each other without a break.`,
    },
    el("div", { class: "panels" }, lines.map(panel)),
    figuresBehind(() => table(columns, data)),
  );
}
