// Europe as tiles of one size, so that Malta shows as well as Germany.

import { addressOf } from "../address.js";
import { isKnown, isMember, nameOf } from "../data.js";
import { NARROW, seenClause } from "../debt_seen.js";
import { classes, el, note } from "../elements.js";
import { legend } from "../figure.js";
import { asPercent, asScore, DASH } from "../format.js";
import { isApart, whyApart } from "../score.js";

export const TILES = `
  IS .  .  .  NO SE FI .  .
  .  .  .  .  .  .  EE .  .
  IE GB .  .  DK .  LV .  .
  .  .  .  NL DE PL LT BY RU
  .  .  BE LU CZ SK UA .  .
  .  .  FR CH AT HU RO MD .
  PT ES .  IT SI HR RS BG .
  .  .  .  .  .  BA XK MK TR
  .  .  .  MT .  ME AL EL CY`
  .trim()
  .split("\n")
  .flatMap((line, row) =>
    line
      .trim()
      .split(/ +/)
      .map((code, column) => ({ code, row, column })),
  )
  .filter((tile) => tile.code !== ".");

// The same in every year, so that years can be compared by eye.
const SHADE_STEPS = [0.12, 0.15, 0.2, 0.3];

function tile({ code, row, column }, score, year) {
  const place = `grid-area:${row + 1}/${column + 1}`;
  // The shade follows the figure as printed, so that two tiles that read alike look alike.
  const printed = score?.score.toFixed(2);
  const shade =
    score &&
    (isApart(score)
      ? "apart"
      : `shade-${SHADE_STEPS.filter((step) => Number(printed) >= step).length}`);
  const said = score
    ? [asScore(score.score), whyApart(score), seenClause(score)].filter(Boolean).join(", ")
    : "no score";
  const label = `${nameOf(code)}: ${said}`;
  return el(
    "a",
    {
      class: classes(
        "tile",
        shade ?? "none",
        !isMember(code) && "outside",
        score?.is_narrow && "narrow",
      ),
      href: addressOf({ view: "country", subject: code, year }),
      style: place,
      title: label,
      "aria-label": label,
    },
    el("b", {}, code),
    el("span", {}, printed ?? DASH),
    isKnown(score?.share_in_score) && el("small", {}, asPercent(score.share_in_score)),
  );
}

/** The map with its legend. `scores` are those of one year, by country code. */
export function tileMap(scores, year) {
  const steps = SHADE_STEPS.map((step) => step.toFixed(2));
  const shades = [`under ${steps[0]}`, ...steps.map((step) => `from ${step}`)];
  return [
    el(
      "div",
      { class: "tiles" },
      TILES.map((place) => tile(place, scores.get(place.code), year)),
    ),
    legend(
      ...shades.map((text, i) => [`shade-${i}`, text]),
      TILES.some(({ code }) => scores.has(code) && isApart(scores.get(code))) && [
        "apart",
        "Thin or one channel: not comparable",
      ],
      TILES.some(({ code }) => scores.get(code)?.is_narrow) && ["narrow", `Narrow: ${NARROW}`],
    ),
    note(
      "Rounded tiles are outside the EU. Under a score stands the share of the external debt that it sees, where that is known.",
    ),
  ];
}
