// A group's briefing: its members as one debtor, to the creditors outside it.

import { addressOf, countryLink, linkColumn } from "../address.js";
import { barColumn } from "../charts/bars.js";
import { BREAK_COLUMN, breaksInWords, timeline } from "../charts/timeline.js";
import { byName, isKnown, REPORT, rows, valuesOf } from "../data.js";
import { el, note, table } from "../elements.js";
import { figure, figuresBehind, GDP_SOURCES, sourcesOf } from "../figure.js";
import { asAmount, asPercent, asScore, asShare, capitalised, spanOf } from "../format.js";
import { groupNamed, groupOptions, membersOf } from "../groups.js";
import { countryOptions, picker, printButton, viewHead, yearPicker } from "./controls.js";
import { CHANNEL_SOURCES, summaryOf } from "./creditor.js";

export function groupView({ subject, year }) {
  const group = groupNamed(subject);
  const code = group.group_code;
  const options = [
    { label: "Groups", options: groupOptions() },
    { label: "Countries", options: countryOptions(valuesOf("debt", "country_code")) },
  ];
  const choice = picker("country", "Country or group", options, code, (value) => ({
    subject: value,
  }));
  const head = viewHead(
    `${group.name} as one debtor, ${year}`,
    choice,
    yearPicker(year),
    printButton(),
  );
  const history = rows("group_scores", { group_code: code });
  const now = history.find((row) => row.year === year);
  const members = membersOf(code, year).sort(byName);
  if (!now) {
    const why = members.length
      ? `The loaded files name no creditor of any member in ${year}.`
      : `It has no members in ${year}.`;
    return [head, el("p", { class: "empty" }, why), scoreFigure(group, history, year)];
  }
  return [
    head,
    summaryOf(now),
    creditorsFigure(group, year),
    scoreFigure(group, history, year),
    membersSection(group, members, year),
  ];
}

function creditorsFigure(group, year) {
  const data = rows("group_creditors", { group_code: group.group_code, year });
  if (!data.length) return null;
  const channels = Object.keys(CHANNEL_SOURCES).filter((channel) =>
    data.some((row) => isKnown(row[`${channel}_usd_mn`])),
  );
  const hasGdp = isKnown(data[0].share_of_gdp);
  const columns = [
    linkColumn("Creditor", "creditor_code"),
    barColumn("USD mn", "total_usd_mn", asAmount, data),
    { title: "Of all held outside", cell: (row) => asPercent(row.share) },
    hasGdp && { title: "Of the group's GDP", cell: (row) => asShare(row.share_of_gdp) },
    ...channels.map((channel) => ({
      title: capitalised(REPORT.words.heldChannels[channel]),
      minor: true,
      cell: (row) => asAmount(row[`${channel}_usd_mn`]),
    })),
  ];
  return figure(
    {
      id: "group-creditors",
      title: `The largest creditors outside ${group.in_sentence}`,
      subject: group.group_code,
      sources: [
        ...channels.map((channel) => CHANNEL_SOURCES[channel]),
        ...(hasGdp ? GDP_SOURCES : []),
      ],
      period: year,
      data,
    },
    table(columns, data),
  );
}

function scoreFigure(group, history, year) {
  const data = history
    .filter((row) => isKnown(row.score))
    .map(({ paragraphs, cautions, ...figures }) => figures);
  if (data.length < 2) return null;
  const points = data.map((row) => ({
    period: row.year,
    value: row.score,
    break: row.coverage_break,
    isApart: row.is_thin || row.is_partial,
  }));
  const columns = [
    { title: "Year", kind: "name", cell: (row) => row.year },
    { title: "Score", cell: (row) => asScore(row.score) },
    { title: "Held outside, USD mn", cell: (row) => asAmount(row.named_usd_mn) },
    { title: "Of all that is named", cell: (row) => asPercent(row.outside_share) },
    BREAK_COLUMN,
  ];
  return figure(
    {
      id: "group-score",
      title: `The dependency score of ${group.in_sentence} as one debtor`,
      about: "The line stops wherever the members or the coverage of the data changed.",
      subject: group.group_code,
      sources: sourcesOf(data),
      period: spanOf(data.map((row) => row.year)),
      data,
    },
    timeline({
      points,
      format: asScore,
      formatTick: String,
      current: year,
      label: "The score by year",
    }),
    breaksInWords(points, year, 3),
    points.some((point) => point.isApart) &&
      note("A hollow point rests on few creditors, or on a channel that only some members have."),
    figuresBehind(() => table(columns, data)),
  );
}

function membersSection(group, members, year) {
  const link = (view, text) =>
    el("a", { href: addressOf({ view, subject: group.group_code, year }) }, text);
  return el(
    "section",
    { id: "group-members" },
    el("h2", {}, `Members at the end of ${year}`),
    el(
      "p",
      {},
      members.map((code, i) => [i > 0 && ", ", countryLink(code)]),
      ".",
    ),
    el(
      "p",
      { class: "on-screen" },
      link("compare", "Its members side by side"),
      " · ",
      link("creditor", "The same group as a creditor"),
    ),
  );
}
