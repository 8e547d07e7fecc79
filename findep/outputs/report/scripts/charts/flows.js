// Who lends to whom: lenders on the left, borrowers on the right, and a band as wide as each loan.

import { choose } from "../address.js";
import { inSentence, nameOf } from "../data.js";
import { classes, el, svg } from "../elements.js";
import { asUsd } from "../format.js";

const WIDEST_BAND = 18;

/**
 * `lenders` and `borrowers` are rows with a `country_code`, in the order drawn. `isStrong` says
 * which loans stand out, and `label` gives what follows a borrower's name.
 */
export function flows({ lenders, borrowers, loans, top, picked, isStrong, isKey, label }) {
  const heights = (side) =>
    new Map(side.map((row, i) => [row.country_code, (100 * (i + 0.5)) / side.length]));
  const [from, to] = [heights(lenders), heights(borrowers)];
  const band = (loan) => {
    const [start, end] = [from.get(loan.lender_code), to.get(loan.borrower_code)];
    const said = `${nameOf(loan.lender_code)} to ${inSentence(loan.borrower_code)}: ${asUsd(loan.amount_usd_mn)}`;
    return svg(
      "path",
      {
        class: classes(isStrong(loan) && "strong", loan.is_filled && "filled"),
        d: `M0,${start} C50,${start} 50,${end} 100,${end}`,
        "stroke-width": Math.max(
          (WIDEST_BAND * loan.amount_usd_mn) / top,
          picked && isStrong(loan) ? 1.2 : 0.6,
        ).toFixed(2),
      },
      svg("title", {}, said + (loan.is_filled ? " (stand-in)" : "")),
    );
  };
  const node = (side, { country_code: code }, ...rest) =>
    el(
      "li",
      {},
      el(
        "button",
        {
          type: "button",
          id: `${side}-${code}`,
          "aria-pressed": String(code === picked),
          onclick: () => choose({ pick: code === picked ? null : code }),
        },
        rest,
      ),
    );
  const name = (row) => el("span", { class: "who" }, nameOf(row.country_code));
  const keyMark = (row) =>
    el(
      "span",
      { class: "star", role: isKey(row) && "img", "aria-label": isKey(row) && "Key borrower" },
      isKey(row) && "◆",
    );
  const drawing = {
    viewBox: "0 0 100 100",
    preserveAspectRatio: "none",
    role: "img",
    "aria-label": "Loans. The table below has the figures.",
  };
  return el(
    "div",
    { class: classes("flows", picked && "picked") },
    el("p", {}, "Banks of"),
    el("p", {}, "lend to"),
    el(
      "p",
      {},
      el("span", { class: "who" }, "Borrowers"),
      el("span", { class: "minor" }, "Key borrower index"),
    ),
    el(
      "ol",
      { class: "lenders", "aria-label": "Lenders" },
      lenders.map((row) => node("lender", row, name(row))),
    ),
    el(
      "div",
      {},
      svg(
        "svg",
        drawing,
        loans.filter((loan) => !isStrong(loan)).map(band),
        loans.filter(isStrong).map(band),
      ),
    ),
    el(
      "ol",
      { class: "borrowers", "aria-label": "Borrowers" },
      borrowers.map((row) => node("borrower", row, keyMark(row), name(row), label(row))),
    ),
  );
}
