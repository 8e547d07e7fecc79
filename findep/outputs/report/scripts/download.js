// A chart's figures as CSV, under the marts' column names and with all of their digits.

import { distinct, isKnown, nameOf, REPORT } from "./data.js";
import { el } from "./elements.js";

function csvCell(value) {
  if (!isKnown(value)) return "";
  if (typeof value !== "string") return String(value);
  // A spreadsheet would run such text as a formula. The apostrophe makes it show as text.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  // Where the list separator is a semicolon or a tab, a formula could start after one.
  const safe = text.replace(/([;\t]\s*)([=+\-@])/g, "$1'$2");
  return /[",;\n\r\t]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** A row as it is downloaded: with a name after each country's code, and without sentences. */
function downloaded(row) {
  const cells = Object.entries(row).flatMap(([key, value]) => {
    if (Array.isArray(value)) return [];
    if (!key.endsWith("_code")) return [[key, value]];
    return [
      [key, value],
      [key === "country_code" ? "name" : key.replace(/code$/, "name"), nameOf(value)],
    ];
  });
  return { ...Object.fromEntries(cells), data_origin: REPORT.origin };
}

function csvOf(data) {
  const rows = data.map(downloaded);
  const names = distinct(rows.flatMap(Object.keys));
  const lines = [names, ...rows.map((row) => names.map((name) => row[name]))];
  const text = lines.map((cells) => `${cells.map(csvCell).join(",")}\r\n`).join("");
  // Without the mark, Excel garbles names such as Türkiye.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

export function saveFile(nameParts, extension, blob) {
  const words = ["findep", ...nameParts].filter(Boolean).join("-");
  const name = words.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 100);
  const href = URL.createObjectURL(blob);
  el("a", {
    href,
    download: `${name}${REPORT.isSample ? "-synthetic-sample" : ""}.${extension}`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const saveCsv = (nameParts, data) =>
  saveFile(nameParts, "csv", new Blob([csvOf(data)], { type: "text/csv;charset=utf-8" }));
