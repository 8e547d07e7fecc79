// How far a scenario's cuts can miss: each borrower's cut inside the band that its size has shown.

import { linkColumn } from "../address.js";
import { axisOf, mark, stretch, ticksFor, track } from "../charts/bars.js";
import { isKnown } from "../data.js";
import { note, plain, table, tag } from "../elements.js";
import { figure, firstOf, legend } from "../figure.js";
import { asPercent, asShare, grouped } from "../format.js";
import { orderedCuts } from "./stress_results.js";

export function bandsFigure(frame, cuts, notes, asked) {
  const published = cuts.filter((row) => row.credit_cut_usd_mn > 0);
  const { data, shown } = orderedCuts(published, asked);
  if (!shown.length) return null;
  const hasBands = shown.some((row) => isKnown(row.cut_low));
  return figure(
    {
      ...frame,
      id: "bands",
      title: "How far the cuts can miss",
      about: hasBands && "Each cut as a share of the country's foreign bank credit.",
      data: hasBands ? data : [],
    },
    hasBands && [
      legend(["total", "The scenario's cut"], ["bounds", "Nine outcomes in ten"]),
      table(bandColumns(shown), shown),
      firstOf(shown, data, "largest"),
    ],
    notes.map((text) => note(plain(text))),
  );
}

function bandColumns(shown) {
  const ends = shown.flatMap((row) => [row.cut_low ?? 0, row.cut_high ?? row.credit_cut_to_claims]);
  const ticks = ticksFor(Math.min(0, ...ends), Math.max(0, ...ends), 5);
  const at = (share) => (share - ticks[0]) / (ticks.at(-1) - ticks[0]);
  const drawn = (row) =>
    track(
      "gridded",
      mark("origin", at(0)),
      isKnown(row.cut_low) && stretch("bounds", at(row.cut_low), at(row.cut_high)),
      mark("dot", at(row.credit_cut_to_claims)),
    );
  const band = (row) => [
    row.no_band_reason ?? `${asPercent(row.cut_low)} to ${asPercent(row.cut_high)}`,
    row.is_beyond_record && [" ", tag("beyond the record")],
    row.has_large_unseen_cut && [" ", tag("much is unseen")],
  ];
  return [
    linkColumn("Borrower"),
    { title: "Cut", minor: true, cell: (row) => asShare(row.credit_cut_to_claims) },
    {
      title: axisOf(ticks.map((tick) => [`${grouped(100 * tick)}%`, at(tick)])),
      kind: "chart",
      cell: drawn,
    },
    { title: "Band", kind: "text", cell: band },
  ];
}
