// The overview of a year: the ranking in its bounds, the map, and who holds whose debt.

import { addressOf, countryLink, linkColumn, readAddress } from "../address.js";
import { axisOf, boundsMark, largest, ticksFor } from "../charts/bars.js";
import { TILES, tileMap } from "../charts/tile_map.js";
import { inSentence, isInFull, isKnown, isMember, nameOf, REPORT, rows } from "../data.js";
import { NARROW, SEEN_COLUMN, scoresOf, seenInWords, totalSources } from "../debt_seen.js";
import {
  cautions,
  el,
  needs,
  onScreen,
  scrolling,
  sidewaysHint,
  stack,
  table,
} from "../elements.js";
import { figure, legend, SCORE_SOURCES, SOURCES_BY_BASIS, sourcesOf } from "../figure.js";
import { asRange, asScore, capitalised, DASH } from "../format.js";
import { BASES, boundsInWords, CHANNELS, isApart } from "../score.js";
import { lead, oneOf, picker, SCOPES, scopePicker, viewHead, yearPicker } from "./controls.js";

const MATRIX_CREDITORS = 16;

export function overviewView({ year, ...asked }, views) {
  const scores = scoresOf({ year });
  const rankings = rows("rankings", { year });
  if (!scores.length) {
    const what = year ? `dependency scores for ${year}` : "dependency scores";
    return [
      viewHead("Who depends on whom", year && yearPicker(year)),
      needs(what, ...SCORE_SOURCES),
      elsewhere(views),
    ];
  }
  const scopes = rankings.map((row) => row.scope);
  const scope = oneOf(scopes, asked.scope);
  const ranked = scores
    .filter((row) => scope === "world" || row.eu_rank)
    .map(({ eu_rank, ...row }) => ({ ...row, rank: scope === "eu" ? eu_rank : row.rank }));
  return [
    viewHead(`Who depends on whom, ${year}`, scopePicker(scopes, scope), yearPicker(year)),
    lead(
      "The dependency score runs from 0, for debts spread over many creditor countries, to 1, for a single one. It sees only bank claims and debt securities. ",
      extremes(
        ranked.filter((row) => !isApart(row)),
        scope,
      ),
      scores[0].channel_missing_in_year && ` In ${year} it covers ${BASES[scores[0].basis]}.`,
      onScreen(" Choose a country for its briefing."),
    ),
    el(
      "div",
      { class: "pair overview" },
      rankingFigure(ranked, scope, year),
      stack(
        mapFigure(scores, year),
        cautions(rankings.find((row) => row.scope === scope).cautions),
      ),
    ),
    scope === "eu" && matrixFigure(ranked, year, asked.channel),
  ];
}

function elsewhere(views) {
  const others = views.filter((view) => view.name !== "overview" && view.hasData?.());
  const link = (view, i) => [
    i > 0 && ", ",
    el("a", { href: addressOf({ view: view.name, year: readAddress().year }) }, view.title),
  ];
  return others.length > 0 && el("p", {}, "These views have figures: ", others.map(link), ".");
}

/** `ranked` is the table's first group. */
function extremes(ranked, scope) {
  if (ranked.length < 4) return null;
  const seen = (row) => (isKnown(row.share_in_score) ? `, on ${seenInWords(row, "its debt")}` : "");
  const said = (row) => [
    inSentence(row.country_code).replace(nameOf(row.country_code), ""),
    countryLink(row.country_code),
    ` (${asScore(row.score)}${seen(row)})`,
  ];
  const among = scope === "eu" ? "In the EU" : `Among the ${ranked.length} that can be compared,`;
  return [
    `${among} it is highest for `,
    ...[said(ranked[0]), " and ", said(ranked[1]), ", and lowest for ", said(ranked.at(-1)), "."],
  ];
}

function rankingFigure(ranked, scope, year) {
  const ticks = ticksFor(0, largest(ranked, "score", "score_high"));
  const top = ticks.at(-1);
  const group = (heading, members) => (members.length ? [{ heading }, ...members] : []);
  const lines = [
    ...ranked.filter((row) => !isApart(row)),
    ...Object.entries(BASES).flatMap(([basis, words]) =>
      group(
        `${capitalised(words)}: not comparable with the scores that have two channels`,
        ranked.filter((row) => row.lacks_a_channel && !row.is_thin && row.basis === basis),
      ),
    ),
    ...group(
      `Thin: ${REPORT.words.thin}`,
      ranked.filter((row) => row.is_thin),
    ),
  ];
  const bounded = ranked.filter((row) => isKnown(row.score_low));
  const columns = [
    { title: "Rank", cell: (row) => (scope === "eu" ? row.rank : (row.comparable_rank ?? DASH)) },
    linkColumn("Country"),
    { title: "Score", cell: (row) => el("b", {}, asScore(row.score)) },
    SEEN_COLUMN,
    {
      title: axisOf(ticks.map((tick) => [String(tick), tick / top])),
      kind: "chart",
      cell: (row) => boundsMark(row, top),
    },
    { title: "Bounds", kind: "text", minor: true, cell: boundsInWords },
    scope === "eu" &&
      bounded.length > 0 && {
        title: "Could rank",
        minor: true,
        cell: (row) => (isKnown(row.rank_best) ? asRange(row.rank_best, row.rank_worst) : DASH),
      },
  ];
  return figure(
    {
      id: "ranking",
      title: `${SCOPES[scope]}, from the most concentrated`,
      subject: scope,
      about: `“Debt seen” is roughly the share of the external debt that a score rests on; a narrow score ${NARROW}. Bounds show where a score could lie if the unnamed creditors of its two channels were named. Where they overlap, the data cannot say which country ranks higher.`,
      sources: [...sourcesOf(ranked), ...totalSources(ranked)],
      period: year,
      data: ranked,
    },
    legend(
      bounded.some((row) => !row.is_partial) && ["bounds", "Bounds"],
      bounded.some((row) => row.is_partial) && [
        "bounds partial",
        "Partial bounds, which may be too tight",
      ],
      bounded.length < ranked.length && ["bounds unknown", "Bounds unknown"],
    ),
    table(columns, lines),
  );
}

function mapFigure(scores, year) {
  const shown = scores.filter((row) => TILES.some((place) => place.code === row.country_code));
  const data = shown.map(
    ({ country_code, score, basis, is_thin, lacks_a_channel, share_in_score, is_narrow }) => ({
      year,
      country_code,
      score,
      basis,
      is_thin,
      lacks_a_channel,
      share_in_score,
      is_narrow,
    }),
  );
  return (
    shown.length > 0 &&
    figure(
      {
        id: "map",
        title: "Across Europe",
        sources: [...sourcesOf(shown), ...totalSources(shown)],
        period: year,
        data,
      },
      tileMap(new Map(shown.map((row) => [row.country_code, row])), year),
    )
  );
}

function matrixFigure(ranked, year, askedChannel) {
  const all = rows("creditors", { year }).filter((row) => isMember(row.country_code));
  const channels = Object.keys(CHANNELS).filter((each) => all.some((row) => row[`${each}_share`]));
  const channel = oneOf(channels, askedChannel);
  const data = all
    .filter((row) => isKnown(row[`${channel}_share`]))
    .map((row) => ({
      year,
      channel,
      country_code: row.country_code,
      creditor_code: row.creditor_code,
      share: row[`${channel}_share`],
    }));
  const shares = new Map(data.map((row) => [row.country_code + row.creditor_code, row.share]));
  const prominence = new Map();
  for (const row of data)
    prominence.set(row.creditor_code, (prominence.get(row.creditor_code) ?? 0) + row.share);
  const creditors = [...prominence.keys()]
    .sort((a, b) => prominence.get(b) - prominence.get(a))
    .slice(0, MATRIX_CREDITORS);
  const column = (creditor) => ({
    title: el("span", {}, nameOf(creditor)),
    kind: "heat",
    cell: (row) => {
      const share = shares.get(row.country_code + creditor);
      const shade = [0.02, 0.05, 0.1, 0.2, 0.35].filter((step) => share >= step).length - 1;
      return (
        isKnown(share) &&
        el(
          "span",
          { class: shade >= 0 && `shade-${shade}` },
          share < 0.005 ? "·" : (100 * share).toFixed(0),
        )
      );
    },
  });
  return figure(
    {
      id: "matrix",
      title: "Who holds whose debt",
      subject: channel,
      period: year,
      data,
      about: `${CHANNELS[channel]}: of each member's named amount in this channel, the percentage that the main creditors hold. ${isInFull(year) ? "A dot is under 0.5%, and an empty cell has no reported position" : "A dot is under 0.5%, and so is an empty cell, unless it has no reported position"}.`,
      sources: SOURCES_BY_BASIS[`${channel}_only`],
    },
    channels.length > 1 &&
      el(
        "div",
        { class: "controls" },
        picker(
          "channel",
          "Channel",
          channels.map((key) => [key, CHANNELS[key]]),
          channel,
        ),
      ),
    sidewaysHint(),
    scrolling("Creditors' shares", table([linkColumn("Debtor"), ...creditors.map(column)], ranked)),
  );
}
