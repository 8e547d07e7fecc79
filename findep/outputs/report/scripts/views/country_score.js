// A country's score: how it moved and why, and how it holds under other methods.

import { axisOf, barColumn, largest, mark, track } from "../charts/bars.js";
import { BREAK_COLUMN, breaksInWords, stackedTimeline, timeline } from "../charts/timeline.js";
import { isInFull, isKnown, isMember, REPORT, rows } from "../data.js";
import { NARROW, SEEN_COLUMN, scoresOf, seenClause } from "../debt_seen.js";
import { el, note, onScreen, pair, table, tag } from "../elements.js";
import { figure, figuresBehind, leftToMarts, legend, sourcesOf } from "../figure.js";
import {
  asChange,
  asPercent,
  asScore,
  capitalised,
  listed,
  spanOf,
  withMinus,
  yearsInWords,
} from "../format.js";
import { BASES, boundsInWords, isApart, whyApart } from "../score.js";

const EFFECT_MARKS = {
  shift_effect: "solid",
  creditor_set_effect: "striped",
  channel_mix_effect: "open",
};

export function historySection(code, year) {
  const scores = scoresOf({ country_code: code });
  if (scores.length < 2) return null;
  const changes = rows("changes", { country_code: code });
  const periods = scores.map((row) => row.year);
  const frame = { subject: code, sources: sourcesOf(scores), period: spanOf(periods) };
  return el(
    "section",
    {},
    el("h2", {}, "How the dependency score moved, and why"),
    pair(
      scoreHistoryFigure(frame, scores, changes, year),
      changes.length > 0 && causesFigure(frame, changes, periods, year),
    ),
  );
}

function scoreHistoryFigure(frame, scores, changes, year) {
  const breaks = new Map(changes.map((row) => [row.year, row.coverage_break]));
  const data = scores.map(({ rank, ...row }) => ({
    ...row,
    world_rank: rank,
    coverage_break: breaks.get(row.year) ?? null,
  }));
  const points = data.map((row) => ({
    period: row.year,
    value: row.score,
    low: row.score_low,
    high: row.score_high,
    isPartial: row.is_partial,
    isApart: isApart(row),
    isNarrow: row.is_narrow,
    remark: seenClause(row),
    break: row.coverage_break,
  }));
  const columns = [
    { title: "Year", kind: "name", cell: (row) => row.year },
    {
      title: "Score",
      cell: (row) => [isApart(row) && [tag(whyApart(row)), " "], asScore(row.score)],
    },
    SEEN_COLUMN,
    isMember(frame.subject) && { title: "EU rank", cell: (row) => row.eu_rank },
    { title: "Bounds", kind: "text", cell: boundsInWords },
    BREAK_COLUMN,
  ];
  const bounded = points.filter((point) => isKnown(point.low));
  return figure(
    { ...frame, id: "score-history", title: "The score by year", data },
    legend(
      points.some((point) => point.period === year) && ["current", String(year)],
      bounded.some((point) => !point.isPartial) && ["range", "Bounds"],
      bounded.some((point) => point.isPartial) && ["range partial", "Partial bounds"],
      points.some((point) => point.isApart) && ["hollow", "Thin or one channel"],
      points.some((point) => point.isNarrow) && ["narrow-years", `Narrow: ${NARROW}`],
      bounded.length < points.length && ["blank", "No bar: bounds unknown"],
    ),
    timeline({
      points,
      format: asScore,
      formatTick: String,
      current: year,
      label: "The score by year",
    }),
    breaksInWords(points, year, 3),
    oneChannelYears(scores),
    figuresBehind(() => table(columns, data)),
  );
}

/** As in "Bank claims only in 2005 to 2023 and 2025." */
function oneChannelYears(scores) {
  const sentences = Object.entries(BASES).flatMap(([basis, words]) => {
    const years = scores.filter((row) => row.basis === basis).map((row) => row.year);
    return years.length ? `${capitalised(words)} in ${yearsInWords(years)}.` : [];
  });
  return sentences.length > 0 && note(sentences.join(" "));
}

function causesFigure(frame, data, periods, year) {
  const effects = Object.keys(EFFECT_MARKS);
  const words = (effect) => REPORT.words.effects[effect];
  const points = data.map((row) => ({
    period: row.year,
    parts: effects.map((effect) => row[effect]),
    break: row.coverage_break,
  }));
  const now = data.find((row) => row.year === year);
  const columns = [
    { title: "Year", kind: "name", cell: (row) => row.year },
    { title: "Change", cell: (row) => asChange(row.score_change) },
    ...effects.map((effect) => ({
      title: capitalised(words(effect)),
      cell: (row) => asChange(row[effect]),
    })),
  ];
  const parts = now && effects.filter((effect) => now[effect] && Number(now[effect].toFixed(3)));
  return figure(
    { ...frame, id: "score-causes", title: "Each year's change, by cause", data },
    legend(
      ...effects.map((effect) => [EFFECT_MARKS[effect], capitalised(words(effect))]),
      points.some((point) => point.break) && ["break", "Break in coverage"],
    ),
    stackedTimeline({
      points,
      periods,
      kinds: Object.values(EFFECT_MARKS),
      label: "The change in the score by year and cause",
      formatTick: (tick) => withMinus(`${tick > 0 ? "+" : ""}${tick}`),
    }),
    parts?.length > 0 &&
      note(
        `The change of ${asChange(now.score_change)} in ${year} is ${listed(parts.map((effect) => `${asChange(now[effect])} from ${words(effect)}`))}.`,
      ),
    figuresBehind(() => table(columns, data)),
  );
}

export function sensitivityFigure(score) {
  const { year, country_code, eu_rank, basis, is_thin } = score;
  const variants = rows("sensitivity", { year, country_code });
  if (!variants.length) {
    const said = "The report leaves out this year's scores under other methods.";
    const isLeftOut = !eu_rank && !isInFull(year);
    return isLeftOut && onScreen(leftToMarts(said));
  }
  const ranked_among = eu_rank && rows("rankings", { year, scope: "eu" })[0].ranked_among;
  const data = [
    {
      year,
      country_code,
      variant: "v0.1",
      score: score.score,
      rank: eu_rank,
      ranked_among,
      basis,
      is_thin,
    },
    ...variants,
  ];
  const last = largest(data, "ranked_among");
  const place = (rank) => (rank - 1) / Math.max(last - 1, 1);
  const notes = (row) =>
    [
      row.filled_share > 0 && `${asPercent(row.filled_share)} filled in`,
      row.claims_period && `claims of ${row.claims_period}`,
      row.variant === "without_financial_centres" && "findep's own list",
      row.basis !== basis && (BASES[row.basis] ?? "both channels"),
      row.is_thin && "thin",
    ]
      .filter(Boolean)
      .join(", ");
  const method = (row) => capitalised(REPORT.words.variants[row.variant] ?? "As scored (ISI v0.1)");
  const rankColumns = [
    { title: "Score", cell: (row) => asScore(row.score) },
    { title: "EU rank", cell: (row) => `${row.rank} of ${row.ranked_among}` },
    {
      title: axisOf([
        ["1", 0],
        [String(last), 1],
      ]),
      kind: "chart",
      minor: true,
      cell: (row) => track("ruled", mark("tick", place(eu_rank)), mark("dot", place(row.rank))),
    },
  ];
  const columns = [
    { title: "Method", kind: "name wrapped", cell: method },
    ...(eu_rank ? rankColumns : [barColumn("Score", "score", asScore, data)]),
    { title: "Notes", kind: "text", cell: notes },
  ];
  const sources = [
    ...sourcesOf(data),
    ...(variants.some((row) => row.claims_period) ? ["bis_cbs"] : []),
  ];
  const title = `How the ${eu_rank ? "rank" : "score"} holds under other methods`;
  return figure(
    { id: "sensitivity", title, subject: country_code, sources, period: year, data },
    table(columns, data),
    !score.score_exceeds_debt &&
      note(`No method here adds the rest of the debt: the score ${seenClause(score)}.`),
  );
}
