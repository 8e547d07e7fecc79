// The named groups of countries: the shipped ones and the user's own.

import { rows } from "./data.js";

export const groups = () => rows("groups").sort((a, b) => a.name.localeCompare(b.name, "en"));

/** The group that a link names, as {group_code, name, in_sentence}. */
export function groupNamed(subject) {
  const bare = (text) => text.toLowerCase().replace(/%20|[-_ ]/g, "");
  const asked = bare(subject ?? "");
  return groups().find(({ group_code: code, name }) =>
    [code, encodeURIComponent(code), name].map(bare).includes(asked),
  );
}

/** Its members at the end of a year. */
export const membersOf = (code, year) =>
  rows("group_members", { group_code: code, year })[0]?.members.split(",") ?? [];

/** For a picker: all groups, or those of these codes. */
export const groupOptions = (codes) =>
  groups()
    .filter((group) => codes?.includes(group.group_code) ?? true)
    .map((group) => [group.group_code, group.name]);
