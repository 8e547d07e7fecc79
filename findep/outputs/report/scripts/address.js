// The address holds every choice, so that any view can be linked to: #country/EL?year=2012.
// With `at`, it also names the part of the view to start at, by its id.

import { isKnown, nameOf, REPORT } from "./data.js";
import { el } from "./elements.js";
import { listed, yearsInWords } from "./format.js";

/** The address as it is written. */
function asWritten() {
  const [path, query] = location.hash.slice(1).split("?");
  const [view, subject] = path.split("/");
  return {
    ...Object.fromEntries(new URLSearchParams(query)),
    view: view || "overview",
    // Mail programs escape the signs in a subject such as EE,LV or CN+HK.
    subject: subject?.replace(/%2C/gi, ",").replace(/%2B/gi, "+") || undefined,
  };
}

/** The same, with a year that the report has. */
export function readAddress() {
  const asked = asWritten();
  const year = Number(asked.year);
  return { ...asked, year: REPORT.years.includes(year) ? year : REPORT.year };
}

export function addressOf({ view, subject, ...options }) {
  const query = new URLSearchParams(Object.entries(options).filter(([, value]) => isKnown(value)));
  return `#${view}${subject ? `/${subject}` : ""}${query.toString() ? `?${query}` : ""}`;
}

/** Change some choices of the view that is open. The browser's history keeps the last ones. */
export function choose(changes) {
  location.hash = addressOf({ ...readAddress(), subject: shownSubject(), at: null, ...changes });
  window.dispatchEvent(new Event("chosen"));
}

// What the open view made of its address. Its pickers say so as they are drawn.
let shown = { subject: undefined, values: new Set() };

export function forgetShown() {
  shown = { subject: undefined, values: new Set() };
}

export function markShown({ subject, ...choices }) {
  shown.subject ??= subject;
  for (const value of Object.values(choices)) shown.values.add(String(value));
}

/** The subject in the address, or else the one that the view chose for itself. */
export const shownSubject = () => asWritten().subject ?? shown.subject;

/** A sentence for each part of the address that `openView` does not follow. */
export function unhonoured(openView) {
  const { view, subject, year, at, ...choices } = asWritten();
  const shownYear = readAddress().year;
  const ignored = [
    ...(subject && !openView.hasSubject ? [subject] : []),
    ...(at && !document.getElementById(at) ? [`at=${at}`] : []),
    ...Object.entries(choices)
      .filter(([, value]) => !shown.values.has(value))
      .map((choice) => choice.join("=")),
  ];
  return [
    view !== openView.name && `This report has no view called “${view}”.`,
    isKnown(year) &&
      isKnown(shownYear) &&
      Number(year) !== shownYear &&
      `This report has no figures for “${year}”, so it shows ${shownYear}. It covers ${yearsInWords(REPORT.years)}.`,
    view === openView.name &&
      ignored.length > 0 &&
      `This view has nothing for ${listed(ignored.map((part) => `“${part}”`))}, so that part of the link is ignored.`,
  ].filter(Boolean);
}

export function countryLink(code, year = readAddress().year) {
  return el("a", { href: addressOf({ view: "country", subject: code, year }) }, nameOf(code));
}

export const nameColumn = (title, key = "country_code") => ({
  title,
  kind: "name",
  cell: (row) => nameOf(row[key]),
});

export const linkColumn = (title, key = "country_code") => ({
  title,
  kind: "name",
  cell: (row) => countryLink(row[key]),
});
