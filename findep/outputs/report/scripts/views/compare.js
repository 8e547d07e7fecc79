// A few countries, or a group's members, side by side over time: #compare/EE,LV,LT or #compare/g7.

import { countryLink, nameColumn } from "../address.js";
import { largest } from "../charts/bars.js";
import { lines, MOST_LINES } from "../charts/lines.js";
import { BREAK_COLUMN, breaksInWords, timeline } from "../charts/timeline.js";
import {
  byName,
  countryNamed,
  descending,
  distinct,
  hasRows,
  inSentence,
  isKnown,
  nameOf,
  REPORT,
  rows,
  valuesOf,
  yearOf,
} from "../data.js";
import { NARROW } from "../debt_seen.js";
import { cautions, el, needs, note, table } from "../elements.js";
import { figure, figuresBehind, legend, SCORE_SOURCES } from "../figure.js";
import { asUsd, grouped, listed, spanOf } from "../format.js";
import { groupNamed, groupOptions, membersOf } from "../groups.js";
import { isApart } from "../score.js";
import { MEASURES } from "./compare_measures.js";
import { countryOptions, lead, oneOf, picker, viewHead, yearPicker } from "./controls.js";

const USUAL_COUNTRIES = 3;
const BREAKS_TOLD = 2;
const NAMES_TOLD = 10;

const someOf = (names) =>
  listed(
    names.length > NAMES_TOLD
      ? [...names.slice(0, NAMES_TOLD), `${names.length - NAMES_TOLD} more`]
      : names,
  );

export const loadedMeasures = () =>
  Object.keys(MEASURES).filter(
    (name) =>
      hasRows(MEASURES[name].table) &&
      valuesOf(MEASURES[name].table, MEASURES[name].key).some(isKnown),
  );

export function compareView({ subject, year, ...asked }) {
  const names = loadedMeasures();
  if (!names.length)
    return [viewHead("Side by side"), needs("figures over time", ...SCORE_SOURCES, "bis_cbs")];
  const name = oneOf(names, asked.measure);
  const measure = { name, format: asUsd, marks: [], ...MEASURES[name] };
  const offered = distinct(names.flatMap((each) => valuesOf(MEASURES[each].table, "country_code")));
  const { group, codes, unknown } = placesIn(subject ?? usualCountries(offered, year).join(), year);
  const years = REPORT.years.map(String);
  const from = oneOf(years, asked.from);
  const series = codes.map((code) => seriesOf(measure, code, Number(from)));
  const drawn = series.filter(({ points }) => points.length);
  const blank = series.filter(({ points }) => !points.length).map(({ code }) => inSentence(code));
  return [
    viewHead(
      group ? `${group.name}: members in ${year}` : "Side by side",
      picker(
        "measure",
        "Show",
        names.map((each) => [each, MEASURES[each].title]),
        name,
      ),
      picker(
        "from",
        "From",
        years.map((each) => [each, each]),
        from,
      ),
      yearPicker(year),
    ),
    placePickers(offered, group, codes),
    lead(
      standing(measure, drawn, year),
      ` A line breaks where ${measure.breaks}: a step there may be no change in the debt.`,
    ),
    cautions(
      unknown.length > 0 &&
        `The link names no country or group that findep knows in ${listed(unknown.map((part) => `“${part}”`))}.`,
      group && !codes.length && `This group had no members in ${year}.`,
      blank.length > 0 && `The report has no such figures from ${from} on for ${someOf(blank)}.`,
    ),
    drawn.length > 0 && figures(measure, drawn, year, group?.group_code ?? codes.join("-")),
  ];
}

/** The countries that a subject lists, with each group's members in its place. */
function placesIn(subject, year) {
  const parts = subject.split(/[,+]/).filter(Boolean);
  const codesOf = (part) =>
    groupNamed(part)
      ? membersOf(groupNamed(part).group_code, year).sort(byName)
      : (countryNamed(part) ?? []);
  return {
    group: groupNamed(subject),
    codes: distinct(parts.flatMap(codesOf)),
    unknown: parts.filter((part) => !groupNamed(part) && !countryNamed(part)),
  };
}

function usualCountries(offered, year) {
  const ranked = rows("scores", { year }).filter((row) => row.eu_rank && !isApart(row));
  return distinct([...ranked.map((row) => row.country_code), ...offered]).slice(0, USUAL_COUNTRIES);
}

/** A list for each chosen country, one more while there is room, and one for a group instead. */
function placePickers(offered, group, codes) {
  const chosen = group || codes.length > MOST_LINES ? [] : codes;
  const slot = (code, i) => {
    const others = chosen.filter((each) => each !== code);
    const choices = distinct([...offered, ...chosen]).filter((each) => !others.includes(each));
    const empty = !code || others.length ? [["", code ? "None" : "Choose"]] : [];
    return picker(
      `country-${i + 1}`,
      `Country ${i + 1}`,
      [...empty, ...countryOptions(choices)],
      code,
      (value) => ({
        subject: chosen.toSpliced(i, 1, value).filter(Boolean).join(),
      }),
    );
  };
  const groups = [...(group ? [] : [["", "Choose"]]), ...groupOptions()];
  return el(
    "div",
    { id: "chosen-countries", class: "controls" },
    [...chosen, ""].slice(0, MOST_LINES).map(slot),
    picker("group", "Or a group", groups, group?.group_code ?? "", (value) => ({ subject: value })),
  );
}

/** The figures of the last period up to `year`: all of a few, or else the highest and the lowest. */
function standing({ title, format }, series, year) {
  const points = series
    .flatMap(({ code, points }) => points.map((point) => ({ ...point, code })))
    .filter((point) => yearOf(point.period) <= year);
  const period = points
    .map((point) => point.period)
    .sort()
    .at(-1);
  const now = points.filter((point) => point.period === period).sort(descending("value"));
  const comparable = now.filter((point) => !point.isApart);
  const said = ({ value, code, isApart, isNarrow }) => {
    const mark = (isApart && " (not comparable)") || (isNarrow && " (narrow)") || "";
    return `${format(value)} for ${inSentence(code)}${mark}`;
  };
  if (series.length <= MOST_LINES)
    return period && `${title} in ${period}: ${listed(now.map(said))}.`;
  if (comparable.length < 2)
    return period && `In ${period} too few of these countries can be compared.`;
  const among =
    comparable.length < series.length
      ? `, among the ${comparable.length} with a figure that can be compared`
      : "";
  return `${title} in ${period}: from ${said(comparable.at(-1))} to ${said(comparable[0])}${among}.`;
}

function seriesOf(measure, code, from) {
  const wanted = { country_code: code };
  const shown = ["country_code", "year", "period", measure.key, ...measure.marks, "coverage_break"];
  const all = (measure.read?.(wanted) ?? rows(measure.table, wanted)).filter(
    (row) => isKnown(row[measure.key]) && yearOf(row.period ?? row.year) >= from,
  );
  const data = all.map((row) =>
    Object.fromEntries(shown.filter((key) => key in row).map((key) => [key, row[key]])),
  );
  const points = data.map((row, i) => ({
    period: row.period ?? row.year,
    value: row[measure.key],
    break: i > 0 && row.coverage_break,
    isApart: isApart(row),
    isNarrow: row.is_narrow,
  }));
  return { code, name: nameOf(code), data, points, sources: measure.sources(all) };
}

/** The unit for a title, and the ticks in that unit. */
function axisOf({ formatTick }, top) {
  if (formatTick) return { formatTick };
  const [millions, unit] = top >= 5000 ? [1000, "billion"] : [1, "million"];
  return { unit: `USD ${unit}`, formatTick: (tick) => grouped(tick / millions) };
}

function figures(measure, series, year, subject) {
  const points = series.flatMap((each) => each.points);
  const periods = distinct(points.map((point) => point.period)).sort();
  const { unit, formatTick } = axisOf(measure, largest(points, "value"));
  const chart = {
    measure,
    series,
    points,
    year,
    unit,
    style: { periods, format: measure.format, formatTick },
    frame: {
      title: unit ? `${measure.title}, ${unit}` : measure.title,
      about: measure.about,
      subject: `${measure.name}-${subject}`,
      sources: series.flatMap((each) => each.sources),
      period: spanOf(periods),
      data: series.flatMap((each) => each.data),
    },
  };
  return [
    series.length > 1 && series.length <= MOST_LINES && togetherFigure(chart),
    oneByOneFigure(chart),
  ];
}

const apartKey = (points) =>
  points.some((point) => point.isApart) && [
    "hollow",
    "Hollow: thin or one channel, and not comparable",
  ];

function togetherFigure({ measure, series, points, year, style, frame }) {
  const breaksAt = (period) => points.filter((point) => point.period === period && point.break);
  const shared = style.periods.filter((period) => breaksAt(period).length === series.length);
  const narrow = series
    .filter((each) => each.points.some((point) => point.period === year && point.isNarrow))
    .map(({ code }) => inSentence(code));
  return figure(
    { ...frame, id: "together" },
    lines({ ...style, series, label: frame.title }),
    legend(apartKey(points)),
    note(
      points.some((point) => point.break) &&
        `Points that are not joined cannot be compared, as ${measure.breaks}. `,
      shared.length > 0 && `That breaks every line in ${listed(shared)}. `,
      narrow.length > 0 && `In ${year} the score is narrow for ${listed(narrow)}: it ${NARROW}.`,
    ),
  );
}

function oneByOneFigure({ measure, series, points, year, unit, style, frame }) {
  // Amounts differ with a country's size, so one scale would flatten the small ones.
  const top = unit ? 0 : largest(points, "value");
  const columns = [
    nameColumn("Country"),
    { title: "Period", kind: "text", cell: (row) => row.period ?? row.year },
    { title: measure.title, cell: (row) => measure.format(row[measure.key]) },
    BREAK_COLUMN,
  ];
  return figure(
    {
      ...frame,
      id: "one-by-one",
      title: `${frame.title}, country by country`,
      about: `${frame.about} ${unit ? "Each chart has its own scale." : "All charts have one scale."}`,
    },
    legend(
      points.some((point) => yearOf(point.period) === year) && ["current", String(year)],
      points.some((point) => point.break) && [
        "break",
        "Break: not comparable with the period before",
      ],
      apartKey(points),
      points.some((point) => point.isNarrow) && ["narrow-years", `Narrow: ${NARROW}`],
    ),
    el(
      "div",
      { class: "panels" },
      series.map((each) => panel(each, { ...style, top }, year)),
    ),
    figuresBehind(() => table(columns, frame.data)),
  );
}

function panel({ code, name, points }, style, year) {
  const now = points.findLast((point) => yearOf(point.period) === year);
  const told = now ?? points.findLast((point) => yearOf(point.period) < year) ?? points[0];
  return el(
    "div",
    {},
    el(
      "h4",
      {},
      countryLink(code),
      el("span", {}, ` ${style.format(told.value)} in ${told.period}`),
    ),
    timeline({ ...style, points, current: now?.period, label: name }),
    breaksInWords(points, told.period, BREAKS_TOLD),
  );
}
