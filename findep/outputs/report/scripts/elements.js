// Building the page. Text only ever becomes a text node, so markup in it stays text.

import { distinct, isKnown, REPORT } from "./data.js";

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (isKnown(value) && value !== false) node.setAttribute(name, value);
  }
  node.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return node;
}

/** An HTML element. Children that are null, false or empty are left out. */
export const el = (tag, attributes = {}, ...children) =>
  filled(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const classes = (...names) => names.filter(Boolean).join(" ") || null;
export const note = (...text) => el("p", { class: "note" }, text);
export const tag = (text) => el("span", { class: "tag" }, text);
export const onScreen = (text) => el("span", { class: "on-screen" }, text);
export const pair = (...halves) => el("div", { class: "pair" }, halves);
export const stack = (...parts) => el("div", { class: "stack" }, parts);

export function cautions(...texts) {
  const items = distinct(texts.flat().filter(Boolean)).map((text) => el("li", {}, plain(text)));
  return items.length > 0 && el("ul", { class: "cautions", "aria-label": "Cautions" }, items);
}

/** The terminal's sentences mark commands with backticks. */
export const plain = (text) =>
  text.split("`").map((part, i) => (i % 2 ? el("code", {}, part) : part));

/** What to load for a part that has no data. */
export function needs(what, ...sources) {
  const lacking = sources.map((name) => REPORT.sources[name]).filter((source) => !source.is_loaded);
  return el(
    "div",
    { class: "empty" },
    el(
      "p",
      {},
      `The loaded files give no ${what}.`,
      lacking.length > 0 && " Whoever makes this report can add:",
    ),
    el(
      "ul",
      {},
      lacking.map((source) => el("li", {}, `${source.title}: `, plain(source.remedy))),
    ),
  );
}

/**
 * A table. A column has a `title` and a `cell(row)`, and may have a `kind`: "name" heads its row,
 * "text" is set left, "chart" takes the spare width, and numbers are the default. A phone leaves out
 * the columns that are `minor`. A row with a `heading` starts a group.
 */
export function table(columns, data, rowClass = () => null) {
  const shown = columns.filter(Boolean);
  const classOf = (column) => classes(column.kind ?? "number", column.minor && "minor");
  const cell = (column, row) =>
    column.kind === "name"
      ? el("th", { scope: "row", class: classOf(column) }, column.cell(row))
      : el("td", { class: classOf(column) }, column.cell(row));
  const line = (row) =>
    row.heading
      ? el("tr", { class: "group" }, el("th", { colspan: shown.length }, row.heading))
      : el(
          "tr",
          { class: rowClass(row) },
          shown.map((column) => cell(column, row)),
        );
  const unbroken = (title) =>
    typeof title === "string" ? title.replace("USD mn", "USD\u00a0mn") : title;
  const head = (column) =>
    el("th", { scope: "col", class: classOf(column) }, unbroken(column.title));
  return el(
    "table",
    {},
    el("thead", {}, el("tr", {}, shown.map(head))),
    el("tbody", {}, data.map(line)),
  );
}

export const sidewaysHint = () =>
  el("p", { class: "note sideways" }, "The table scrolls sideways.");

/** For a table that cannot shrink to a phone's width. The keyboard can scroll it too. */
export const scrolling = (label, content) =>
  el("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": label }, content);
