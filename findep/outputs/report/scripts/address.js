// The address holds every choice, so that any view can be linked to: #country/EL?year=2012.

import { isKnown, nameOf, REPORT } from "./data.js";
import { el } from "./elements.js";

export function readAddress() {
  const [path, query] = location.hash.slice(1).split("?");
  const [view, subject] = path.split("/");
  const options = Object.fromEntries(new URLSearchParams(query));
  const year = REPORT.years.includes(Number(options.year)) ? Number(options.year) : REPORT.year;
  return { ...options, view: view || "overview", subject, year };
}

export function addressOf({ view, subject, ...options }) {
  const query = new URLSearchParams(Object.entries(options).filter(([, value]) => isKnown(value)));
  return `#${view}${subject ? `/${subject}` : ""}${query.toString() ? `?${query}` : ""}`;
}

/** Change some choices of the view that is open. Only links add to the browser's history. */
export function choose(changes) {
  location.replace(addressOf({ ...readAddress(), ...changes }));
  window.dispatchEvent(new Event("chosen"));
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
