// The tables that packing.py laid out, as rows again. A table is unpacked when it is first read.

export const REPORT = JSON.parse(document.getElementById("data").textContent);
const COUNTRIES = new Map(REPORT.countries.map((country) => [country.country_code, country]));

export const nameOf = (code) => COUNTRIES.get(code)?.name ?? code;
export const inSentence = (code) => COUNTRIES.get(code)?.in_sentence ?? code;
export const isCentre = (code) => Boolean(COUNTRIES.get(code)?.is_centre);
export const isMember = (code) => Boolean(COUNTRIES.get(code)?.is_eu27);
export const byName = (a, b) => nameOf(a).localeCompare(nameOf(b), "en");
export const distinct = (values) => [...new Set(values)];
export const isKnown = (value) => value !== null && value !== undefined;

/** Other years leave their smaller rows to the marts, so that the file stays small. */
export const isInFull = (year) => REPORT.fullYears.includes(year);

/** The country that a link names, by any of its codes. */
export function countryNamed(subject) {
  const code = subject.toUpperCase();
  return REPORT.countries.find((row) => [row.country_code, row.iso2, row.iso3].includes(code))
    ?.country_code;
}

const DIGITS = [];
for (const [value, digit] of [...REPORT.digits].entries()) DIGITS[digit.charCodeAt(0)] = value;

function wordsOf(text) {
  const words = new Uint32Array(text.length / 5);
  for (let i = text.length - 1; i >= 0; i--) {
    const word = Math.floor(i / 5);
    words[word] = words[word] * REPORT.digits.length + DIGITS[text.charCodeAt(i)];
  }
  return words;
}

/** The digits of these words in a base, the lowest first. */
function placesIn(words, base) {
  const places = [];
  for (const word of words) {
    for (let power = 1; power * base <= 2 ** 32; power *= base) {
      places.push(Math.floor(word / power) % base);
    }
  }
  return places;
}

function unpack(column) {
  if (Array.isArray(column)) return column;
  if ("doubles" in column) {
    const numbers = new Float64Array(wordsOf(column.doubles).buffer);
    return Array.from(numbers, (number) => (Number.isNaN(number) ? null : number));
  }
  if ("known" in column) {
    const next = oneByOne(column.values);
    return unpack(column.known).map((isThere) => (isThere ? next() : null));
  }
  if ("runs" in column) {
    const runs = unpack(column.runs);
    return unpack(column.lengths).flatMap((length, i) => Array(length).fill(runs[i]));
  }
  if ("items" in column) {
    const next = oneByOne(column.items);
    return unpack(column.lengths).map((length) => Array.from({ length }, next));
  }
  if ("wordings" in column) {
    const next = oneByOne(column.blanks);
    return unpack(column.wordings).map((wording) => wording?.replaceAll("0", next) ?? null);
  }
  const values = unpack(column.values);
  const places = placesIn(wordsOf(column.at), values.length);
  return places.slice(0, column.count).map((place) => values[place]);
}

function oneByOne(column) {
  const values = unpack(column).values();
  return () => values.next().value;
}

const unpacked = new Map();

function columnsOf(name) {
  if (!unpacked.has(name)) {
    const { columns } = REPORT.tables[name];
    const entries = Object.entries(columns).map(([key, column]) => [key, unpack(column)]);
    unpacked.set(name, Object.fromEntries(entries));
  }
  return unpacked.get(name);
}

/** The rows of a table that have these values, in the table's order. */
export function rows(name, wanted = {}) {
  const columns = columnsOf(name);
  const terms = Object.entries(wanted);
  const found = [];
  for (let i = 0; i < REPORT.tables[name].length; i++) {
    if (terms.every(([key, value]) => columns[key][i] === value)) {
      found.push(Object.fromEntries(Object.keys(columns).map((key) => [key, columns[key][i]])));
    }
  }
  return found;
}

export const valuesOf = (name, column) => distinct(columnsOf(name)[column] ?? []);
export const hasRows = (name) => REPORT.tables[name].length > 0;

/** Largest first, and unknown last. */
export const descending = (column) => (a, b) =>
  (b[column] ?? -Number.MAX_VALUE) - (a[column] ?? -Number.MAX_VALUE);

export const yearOf = (period) => Number(String(period).slice(0, 4));

/** The period that stands for a year: the last up to its end, or else the first after. */
export function periodFor(periods, year) {
  const sorted = [...periods].sort();
  return sorted.findLast((period) => yearOf(period) <= year) ?? sorted[0];
}
