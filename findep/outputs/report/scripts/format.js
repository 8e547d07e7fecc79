// Figures as text. Unknown is a dash, and nothing is rounded to zero or to all.

import { isKnown } from "./data.js";

export const DASH = "–";

const orDash = (format) => (value) => (isKnown(value) ? format(value) : DASH);
export const withMinus = (text) => text.replace("-", "−");

/** It rounds the number's exact digits, and a tie to even, as the terminal does. */
export function grouped(value, options) {
  const style = { signDisplay: "negative", roundingMode: "halfEven", ...options };
  return withMinus(new Intl.NumberFormat("en-US", style).format(value.toPrecision(30)));
}

export const asScore = orDash((value) =>
  value > 0 && value < 0.0005 ? "<0.001" : value.toFixed(3),
);
export const asIndex = asScore;

export const asChange = orDash((value) => {
  const size = Math.abs(value).toFixed(3);
  return Number(size) === 0 ? size : (value > 0 ? "+" : "−") + size;
});

const UNITS = [
  [1e6, "trillion"],
  [1e3, "billion"],
  [1, "million"],
];

/** USD millions as a sentence has them: "USD 22.4 billion". It agrees with `phrases.usd`. */
export const asUsd = orDash((usdMn) => {
  const size = Math.abs(usdMn.toPrecision(3));
  const [millions, unit] = UNITS.find(([least]) => size >= least) ?? [1e-6, ""];
  const digits = { maximumSignificantDigits: size >= 10 ? 3 : 2 };
  return `USD ${grouped(usdMn / millions, digits)} ${unit}`.trim();
});

/** USD millions, for a column whose title gives the unit. */
export const asAmount = orDash((value) =>
  grouped(
    value,
    Math.abs(value) >= 10 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 2 },
  ),
);

function percentTo(digits) {
  const step = 10 ** -digits;
  return orDash((share) => {
    const text = (100 * share).toFixed(digits);
    if (share > 0 && Number(text) === 0) return `<${step.toFixed(digits)}%`;
    if (share < 1 - 1e-9 && Number(text) === 100) return `>${(100 - step).toFixed(digits)}%`;
    return `${Number(text) === 0 ? (0).toFixed(digits) : withMinus(text)}%`;
  });
}

export const asPercent = percentTo(0);
export const asShare = percentTo(1);

/** For indicators and probabilities, which span orders of magnitude. */
export const asSmallPercent = orDash((share) => {
  if (share > 0 && share < 1e-6) return "<0.0001%";
  const digits = Math.abs(share) >= 0.1 ? 3 : 2;
  const options = {
    maximumSignificantDigits: digits,
    minimumSignificantDigits: share ? digits : 1,
  };
  return `${grouped(100 * share, options)}%`;
});

export const asRange = (low, high) => (low === high ? `${low}` : `${low} to ${high}`);
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
export const spanOf = (periods) => asRange(periods[0], periods.at(-1));

/** As in "2005 to 2023 and 2025". */
export function yearsInWords(years) {
  const lasts = years.filter((year) => !years.includes(year + 1));
  const firsts = years.filter((year) => !years.includes(year - 1));
  return listed(firsts.map((first, i) => asRange(first, lasts[i])));
}

export function listed(parts) {
  return parts.length > 1 ? `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}` : parts.join("");
}
