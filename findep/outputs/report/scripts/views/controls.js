// The choices at the head of a view.

import { choose, markShown } from "../address.js";
import { byName, distinct, inSentence, nameOf, REPORT, rows } from "../data.js";
import { el } from "../elements.js";
import { asPercent, listed } from "../format.js";

/**
 * A labelled list. An option is [value, text], and a group of them {label, options}. The choice
 * goes into the address as `name`, unless `changes` turns it into other changes.
 */
export function picker(name, label, options, chosen, changes = (value) => ({ [name]: value })) {
  const item = (option) =>
    Array.isArray(option)
      ? el(
          "option",
          { value: option[0], selected: String(option[0]) === String(chosen) && "" },
          String(option[1]),
        )
      : option.options.length > 0 &&
        el("optgroup", { label: option.label }, option.options.map(item));
  if (chosen) markShown(changes(String(chosen)));
  const id = `${name}-picker`;
  const list = el(
    "select",
    { id, onchange: (event) => choose(changes(event.target.value)) },
    options.map(item),
  );
  return el("div", { class: "picker" }, el("label", { for: id }, label), list);
}

export const yearPicker = (year) =>
  picker("year", "Year", REPORT.years.map((each) => [each, each]).reverse(), year);

export const countryOptions = (codes) =>
  [...codes].sort(byName).map((code) => [code, nameOf(code)]);

export const SCOPES = { eu: "EU-27", world: "All countries" };

export const scopePicker = (scopes, scope) =>
  picker(
    "scope",
    "Countries",
    scopes.map((key) => [key, SCOPES[key]]),
    scope,
  );

/** The choice in the address, if it is one of those on offer. */
export function oneOf(offered, asked, usual = offered[0]) {
  if (!offered.includes(asked)) return usual;
  markShown({ asked });
  return asked;
}

export function viewHead(title, ...controls) {
  return el(
    "div",
    { class: "head" },
    el("h1", { tabindex: -1 }, title),
    el("div", { class: "controls" }, controls),
  );
}

export const lead = (...text) => el("p", { class: "lead" }, text);

export function printButton() {
  return el("button", { type: "button", class: "action", onclick: () => window.print() }, "Print");
}

/** For wherever lenders' results are shown: those of them that name few of their borrowers. */
export function lowCoverageCaution(period, codes) {
  const low = rows("low_coverage", { period }).filter((row) => codes.includes(row.country_code));
  const parts = low.map(
    (row) => `${asPercent(row.named_coverage)} for ${inSentence(row.country_code)}`,
  );
  const quarters = distinct(low.map((row) => row.total_period)).sort();
  const when = quarters.every((each) => each === period)
    ? period
    : `${listed(quarters)}, the nearest with a total`;
  return (
    low.length > 0 &&
    `Only part of these lenders' foreign claims has a named borrower (${when}): ${listed(parts)}. The rest is left out.`
  );
}
