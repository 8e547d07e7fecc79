// A scenario's results: who fails, what lenders lose and who loses credit.

import { linkColumn, nameColumn } from "../address.js";
import { barColumn, stretch, track } from "../charts/bars.js";
import { descending, distinct, isKnown, isMember, nameOf, REPORT } from "../data.js";
import { el, note, scrolling, sidewaysHint, table, tag } from "../elements.js";
import { figure, firstOf, GDP_SOURCES } from "../figure.js";
import { asAmount, asPercent, asShare, counted } from "../format.js";
import { oneOf, picker, scopePicker } from "./controls.js";

const CUTS_LISTED = 20;
const CUT_MEASURES = {
  credit_cut_usd_mn: "Amount",
  credit_cut_to_gdp: "Share of GDP",
  credit_cut_to_claims: "Share of foreign bank credit",
};

const LARGE_UNSEEN = {
  unseen_cut_usd_mn: "has_large_unseen_cut",
  unseen_total_loss_usd_mn: "has_large_unseen_loss",
};
const UNSEEN_MEASURES = {
  credit_cut_usd_mn: "unseen_cut_usd_mn",
  credit_cut_to_gdp: "unseen_cut_to_gdp",
};

export const UNSEEN_NOTE = `${REPORT.words.unseen} It counts towards the order.`;

export const withUnseen = (row) => row.credit_cut_usd_mn + row.unseen_cut_usd_mn;

/** Where no claim on a borrower is published, its cut of 0 says nothing. */
export const asPublished = (row) =>
  isKnown(row.claims_usd_mn) ? row : { ...row, credit_cut_usd_mn: null };

const inMillions = (amount) => (amount > 0 && amount < 1 ? "<1" : asAmount(amount));

/** What missing pairs hide. The amount is bold where it changes the picture. */
export const unseenColumn = (key, shown) =>
  shown.some((row) => row[key] > 0) && {
    title: "Unseen",
    cell: (row) => el(row[LARGE_UNSEEN[key]] ? "b" : "span", {}, inMillions(row[key])),
  };

export function failuresFigure(frame, lenders, lastRound) {
  const failed = lenders
    .filter((row) => row.has_failed)
    .sort((a, b) => a.failure_round - b.failure_round);
  const step = (title, ...content) => el("li", {}, el("h4", {}, title), content);
  const system = (row) =>
    el(
      "p",
      { class: "failed" },
      el("b", {}, `✕ ${nameOf(row.country_code)} `),
      row.failure_round
        ? `loses ${asAmount(row.loss_usd_mn)} against capital of ${asAmount(row.tier1_usd_mn)}`
        : "is assumed to fail",
    );
  const steps = distinct(failed.map((row) => row.failure_round)).map((round) =>
    step(
      round ? `Round ${round}` : "At the start",
      failed.filter((row) => row.failure_round === round).map(system),
    ),
  );
  const standing = lenders.filter((row) => row.has_failed === false).length;
  const unknown = lenders.filter((row) => !isKnown(row.has_failed)).length;
  const outcome = [
    standing > 0 &&
      `${counted(standing, "system")} with capital figures still ${standing === 1 ? "stands" : "stand"}.`,
    unknown > 0 && `For ${counted(unknown, "system")} without capital figures, failure is unknown.`,
  ];
  return figure(
    {
      ...frame,
      id: "failures",
      title: "Failures, round by round",
      data: failed,
      about:
        "A system fails when its losses use up its capital. Amounts are USD millions, at the end.",
    },
    el(
      "ol",
      { class: "rounds" },
      steps,
      step(
        lastRound ? `Steady by round ${lastRound}` : "In the end",
        el("p", {}, outcome.filter(Boolean).join(" ")),
      ),
    ),
  );
}

export function lossesFigure(frame, lenders) {
  // A bar's full length is the lender's capital.
  const length = (row) =>
    row.tier1_usd_mn > 0 && isKnown(row.loss_usd_mn) ? row.loss_usd_mn / row.tier1_usd_mn : null;
  const place = (row) =>
    isKnown(length(row)) ? length(row) + row.unseen_total_loss_usd_mn / row.tier1_usd_mn : -1;
  const data = [...lenders].sort(
    (a, b) =>
      Boolean(b.has_failed) - Boolean(a.has_failed) ||
      place(b) - place(a) ||
      b.known_loss_usd_mn - a.known_loss_usd_mn,
  );
  const isFloor = (row) => !isKnown(row.loss_usd_mn) && row.known_loss_usd_mn > 0;
  const loss = (row) =>
    isFloor(row) ? `≥\u00a0${asAmount(row.known_loss_usd_mn)}` : asAmount(row.loss_usd_mn);
  const gauge = (row) =>
    isKnown(length(row))
      ? track("gauge", stretch(row.has_failed ? "bar alarm" : "bar", 0, length(row)))
      : el("i", {}, "unknown");
  const unseen = unseenColumn("unseen_total_loss_usd_mn", data);
  const columns = [
    {
      title: "Banks of",
      kind: "name",
      cell: (row) => [
        nameOf(row.country_code),
        row.has_failed && [" ", tag(row.failure_round ? "fails" : "assumed to fail")],
      ],
    },
    { title: "Loss", cell: loss },
    unseen,
    { title: "Of capital", kind: "chart", cell: gauge },
    { title: "Capital", minor: true, cell: (row) => asAmount(row.tier1_usd_mn) },
    { title: "Credit cut", minor: true, cell: (row) => asAmount(row.credit_cut_usd_mn) },
    data.some((row) => row.filled_share > 0) && {
      title: "Filled in",
      cell: (row) => asPercent(row.filled_share),
    },
  ];
  return figure(
    {
      ...frame,
      id: "losses",
      title: "What lenders lose",
      about: "In USD millions. A full bar is all of the system's capital.",
      data,
    },
    table(columns, data),
    unseen && note(UNSEEN_NOTE),
    data.some(isFloor) &&
      note(
        "≥ marks a system without capital figures. Its loss on its claims is known, but not all that would follow from it.",
      ),
  );
}

/** The borrowers that lose credit, in the scope and order that the reader `asked` for. */
export function orderedCuts(cuts, asked) {
  const all = cuts.filter((row) => withUnseen(row) > 0);
  const measures = Object.keys(CUT_MEASURES).filter((key) => all.some((row) => isKnown(row[key])));
  const measure = oneOf(measures, asked.measure);
  const scope = oneOf(["world", "eu"], asked.scope);
  const place = (row) => (row[measure] ?? 0) + (row[UNSEEN_MEASURES[measure]] ?? 0);
  const data = all
    .filter((row) => scope === "world" || isMember(row.country_code))
    .sort((a, b) => place(b) - place(a));
  return { measures, measure, scope, data, shown: data.slice(0, CUTS_LISTED) };
}

export function cutsFigure(frame, cuts, total, asked) {
  if (!cuts.some((row) => withUnseen(row) > 0)) {
    const why = isKnown(total)
      ? "No lender with capital figures cuts credit."
      : "Unknown, as no lender has the capital figures to react.";
    return figure(
      { ...frame, id: "cuts", title: "Who loses credit", data: isKnown(total) ? cuts : [] },
      el("p", { class: "empty" }, why),
    );
  }
  const { measures, measure, scope, data, shown } = orderedCuts(cuts, asked);
  const column = (title, key, format) =>
    key === measure
      ? barColumn(title, key, format, shown)
      : measures.includes(key) && {
          title,
          minor: key !== "credit_cut_usd_mn",
          cell: (row) => format(row[key]),
        };
  const unseen = unseenColumn("unseen_cut_usd_mn", shown);
  const columns = [
    linkColumn("Borrower"),
    column("USD mn", "credit_cut_usd_mn", asAmount),
    column("Of GDP", "credit_cut_to_gdp", asShare),
    column("Of credit", "credit_cut_to_claims", asShare),
    unseen,
    shown.some((row) => row.filled_share > 0) && {
      title: "Filled in",
      cell: (row) => asPercent(row.filled_share),
    },
  ];
  return figure(
    {
      ...frame,
      id: "cuts",
      title: "Who loses credit",
      sources: [...frame.sources, ...GDP_SOURCES],
      data,
      about: "The foreign bank credit that is withdrawn from each country.",
    },
    el(
      "div",
      { class: "controls" },
      picker(
        "measure",
        "Order by",
        measures.map((key) => [key, CUT_MEASURES[key]]),
        measure,
      ),
      scopePicker(["world", "eu"], scope),
    ),
    table(columns, shown.map(asPublished)),
    firstOf(shown, data, "largest"),
    unseen && note(UNSEEN_NOTE),
  );
}

export function roundsFigure(frame, data) {
  const rounds = distinct(data.map((row) => row.round));
  const last = data
    .filter((row) => row.round === rounds.at(-1) && row.deleveraging > 0)
    .sort(descending("deleveraging"));
  if (!last.length) return null;
  const states = new Map(data.map((row) => [`${row.round} ${row.country_code}`, row]));
  const column = (round) => ({
    title: `Round ${round}`,
    kind: "heat level",
    cell: ({ country_code }) => {
      const { deleveraging, has_failed } = states.get(`${round} ${country_code}`) ?? {};
      const shade = [0.001, 0.01, 0.05, 0.2, 0.5].filter((step) => deleveraging >= step).length - 1;
      return el(
        "span",
        { class: shade >= 0 && `shade-${shade}` },
        has_failed ? "✕ failed" : asShare(deleveraging),
      );
    },
  });
  const shown = last.slice(0, 10);
  return figure(
    {
      ...frame,
      id: "rounds",
      title: "How lenders shrink, round by round",
      data,
      about:
        "The share of its assets that each banking system sheds: in the first rounds, in any with a failure, and in the last.",
    },
    sidewaysHint(),
    scrolling(
      "Deleveraging by round",
      table([nameColumn("Banks of"), ...rounds.map(column)], shown),
    ),
    firstOf(shown, last, "that shrink most"),
  );
}
