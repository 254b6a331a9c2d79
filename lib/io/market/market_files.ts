/** Reads all the files of one market, each with the names that the others list, and puts them together. */

import { decimalIsForSheets, type Document, textOf } from "../content.ts";
import { refuseForeign } from "../formats.ts";
import { looksLikeJson, parseJson } from "../json.ts";
import { giveDetails, lecturersOf } from "./details.ts";
import { readFirstSheet, readSeats, readSecond } from "./file_roles.ts";
import type { Draft, Group, Lists } from "./group.ts";
import { chosenBy, lookUpNames, noteRareChoices } from "./look_up.ts";
import { readJsonMarket } from "./preference_json.ts";
import { readPreferenceText } from "./preference_text.ts";
import type { Reading } from "./reading.ts";
import { looksLikePreferenceText } from "./text_lines.ts";

export interface MarketFiles {
  first: Document;
  right?: Document;
  capacities?: Document;
  leftCapacities?: Document;
  lecturers?: Document;
}

export function readDraft(given: MarketFiles, reading: Reading): Draft & Pick<Lists, "format" | "title"> {
  const files = withProjectsAsCapacities(given);
  const { first, capacities, lecturers } = files;
  if (reading.options.format === undefined) refuseForeign(first);
  const holders = capacities &&
    readSeats(capacities, "right", reading, first, lecturers);
  const lists = readFirst(files, holders, reading);
  const { format, title, choosers: left } = lists;
  if (lists.isWhole && (files.right ?? lecturers)) {
    throw first.origin.error("it holds both sides, so it takes no other lists");
  }

  const named = lists.chosen ?? holders ?? chosenBy(left);
  const second = files.right && readSecond(files.right, "right", left, named, reading);
  const right = second ?? (lists.isWhole ? named : holders ?? named);
  if (left.people.size === 0 || right.people.size === 0) throw first.origin.error("one of its sides has no one");
  for (const source of [lists.chosen, holders]) {
    if (source && source !== right) giveDetails(right, source, `in ${right.origin.name}`, reading);
  }
  if (files.leftCapacities) {
    giveDetails(left, readSeats(files.leftCapacities, "left", reading, first), "on the left side", reading);
  }
  for (const [group, seats] of [[right, reading.options.capacities], [left, reading.options.leftCapacities]] as const) {
    if (typeof seats === "number") group.people.forEach((person) => person.seats = seats);
  }

  const draft: Draft = { left, right, lecturers: lists.lecturers ?? readLecturers(lecturers, holders, left, reading) };
  lookUpNames(draft, lists, reading);
  if (!second && !holders && (!lists.chosen || format === "pairs")) noteRareChoices(left, reading);
  return { ...draft, format, title };
}

/** Lecturers rank the students, so a second file beside theirs lists the projects. */
function withProjectsAsCapacities(files: MarketFiles): MarketFiles {
  const { right, capacities, lecturers } = files;
  if (!lecturers) return files;
  if (right && capacities) throw right.origin.error("the lecturers rank the students, so it takes no `right`");
  if (right ?? capacities) return { ...files, right: undefined, capacities: right ?? capacities };
  throw lecturers.origin.error(
    "lecturers need their projects; give a sheet with each project's lecturer as `capacities`",
  );
}

function readFirst(
  { first, right, lecturers, leftCapacities }: MarketFiles,
  holders: Group | undefined,
  reading: Reading,
): Lists {
  const { format, decimal, capacities } = reading.options;
  const { body, origin } = first;
  const untold = format === undefined && typeof body === "string" ? body : "";
  const textFormat = format === "marriage" || format === "hospitals" || format === "projects" ? format : undefined;
  const isJson = format === "json" || looksLikeJson(untold);
  if (isJson || textFormat || (!right && looksLikePreferenceText(untold))) {
    reading.use("format");
    if (decimal && !capacities && !right) throw origin.error(decimalIsForSheets(isJson ? "json" : "text"));
    if (isJson) return readJsonMarket(parseJson(textOf(first, "json"), origin), origin, reading);
    return readPreferenceText(textOf(first, textFormat ?? "text"), origin, textFormat);
  }
  return readFirstSheet(first, { holders, right, naming: right ?? lecturers ?? leftCapacities }, reading);
}

/** The lecturers, from their own file and from their seats beside the projects. Undefined if neither has them. */
function readLecturers(
  file: Document | undefined,
  projects: Group | undefined,
  left: Group,
  reading: Reading,
): Group | undefined {
  if (!projects || !(file || projects.find(({ lecturerSeats }) => lecturerSeats !== undefined))) return undefined;
  const beside = lecturersOf(projects);
  if (!file) return beside;
  const lecturers = readSecond(file, "lecturers", left, beside, reading);
  giveDetails(lecturers, beside, `in ${file.origin.name}`, reading);
  return lecturers;
}
