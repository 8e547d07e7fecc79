// What holds whatever the scenario: breaking points, and which systems matter most.

import { addressOf, nameColumn, readAddress } from "../address.js";
import { barColumn } from "../charts/bars.js";
import { hasRows, isKnown, nameOf, REPORT, rows, valuesOf } from "../data.js";
import { el, note, table, tag } from "../elements.js";
import { figure, firstOf, STRESS_SOURCES } from "../figure.js";
import { asAmount, asPercent, asShare, DASH } from "../format.js";
import { countryOptions, oneOf, picker } from "./controls.js";

const POINTS_LISTED = 12;

const triggerAddress = (code) =>
  addressOf({ view: "stress", fail: code, year: readAddress().year });
export const triggerColumn = (title, key) => ({
  title,
  kind: "name",
  cell: (row) => el("a", { href: triggerAddress(row[key]) }, nameOf(row[key])),
});

/** A rate above 100% is null in the mart: no loss on this borrower alone is enough. */
const asLossRate = (rate) => (isKnown(rate) ? asPercent(rate) : "over 100%");

export function breakingPointColumns(shown) {
  return [
    { title: "Exposure, USD mn", minor: true, cell: (row) => asAmount(row.exposure_usd_mn) },
    { title: "Cuts credit at", cell: (row) => asLossRate(row.loss_rate_to_minimum) },
    { title: "Fails at", cell: (row) => asLossRate(row.loss_rate_to_failure) },
    shown.some((row) => row.is_filled) && {
      title: "Notes",
      kind: "text",
      cell: (row) => row.is_filled && tag("stand-in"),
    },
  ];
}

export function breakingPointsFigure(askedBorrower, trigger) {
  if (!hasRows("breaking_points")) return null;
  const borrowers = valuesOf("breaking_points", "borrower_code");
  const borrower = oneOf(["any", ...borrowers], askedBorrower ?? trigger);
  const data = rows("breaking_points", borrower === "any" ? {} : { borrower_code: borrower });
  const shown = data.slice(0, POINTS_LISTED);
  const columns = [
    nameColumn("Banks of"),
    { title: "Loss on", kind: "text", cell: (row) => nameOf(row.borrower_code) },
    ...breakingPointColumns(shown),
  ];
  return figure(
    {
      id: "breaking-points",
      title: "Breaking points",
      subject: borrower,
      data,
      about:
        "The loss on one country alone at which a banking system starts to cut credit, and at which it fails, before any second round.",
      sources: STRESS_SOURCES,
      period: data[0].period,
    },
    el(
      "div",
      { class: "controls" },
      picker(
        "borrower",
        "Loss on",
        [["any", "Any country"], ...countryOptions(borrowers)],
        borrower,
      ),
    ),
    table(columns, shown),
    firstOf(shown, data, "nearest"),
  );
}

export function importanceFigure(trigger) {
  const data = rows("triggers").map(({ scenario, title, ...row }) => row);
  if (data.every((row) => !isKnown(row.contagion_index))) return null;
  const highest = data.slice(0, POINTS_LISTED + 2);
  const place = data.findIndex((row) => row.country_code === trigger);
  const isLower = place >= highest.length;
  const shown = isLower ? [...highest, data[place]] : highest;
  const columns = [
    triggerColumn("Banks of", "country_code"),
    barColumn("Contagion", "contagion_index", asShare, shown),
    { title: "Failures caused", minor: true, cell: (row) => row.failures_caused ?? DASH },
    { title: "Vulnerability", cell: (row) => asShare(row.vulnerability_index) },
  ];
  return figure(
    {
      id: "importance",
      title: "Whose failure matters most",
      sources: STRESS_SOURCES,
      period: data[0].period,
      data,
      about: REPORT.words.failureIndexes,
    },
    table(columns, shown, (row) => row.country_code === trigger && "chosen"),
    firstOf(highest, data, "highest"),
    isLower && note(`${nameOf(trigger)}, in the last row, ranks ${place + 1} of ${data.length}.`),
  );
}
