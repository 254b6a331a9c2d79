/** Reads all the files of one market into a draft, each by what it holds. */

import { type Document, textOf } from "../content.ts";
import { looksLikeJson, parseJson } from "../json.ts";
import { firstCells } from "../name_column.ts";
import { NameIndex, toId } from "../names.ts";
import { isNumber } from "../numbers.ts";
import { checkNotNetwork, checkNotPrefLib } from "./detect.ts";
import type { Group, MarketDraft } from "./draft.ts";
import { groupInJson } from "./json_groups.ts";
import type { MarketHints } from "./list_sheet.ts";
import { lookUpNames } from "./look_up.ts";
import { readPreferenceJson } from "./preference_json.ts";
import { readPreferenceText } from "./preference_text.ts";
import { giveSeats, readSeatsFile, type SeatsFile } from "./seats.ts";
import { givesOnlySeats, listsLecturers } from "./second_sheet.ts";
import { readLecturerSheet, readSheets, sheetOf } from "./sheets.ts";
import { looksLikePreferenceText } from "./text_lines.ts";

export interface MarketFiles {
  first: Document;
  right?: Document;
  capacities?: Document;
  leftCapacities?: Document;
  lecturers?: Document;
}

export function readDraft(given: MarketFiles, options: MarketHints): MarketDraft {
  const { first, leftCapacities } = given;
  const { ignore } = options;
  const mentioned = firstCells(first);
  const { right, capacities, lecturers } = withRightInItsRole(given, mentioned, options);
  if (lecturers && !capacities) {
    throw lecturers.origin.error(
      "lecturers need their projects; give a sheet with each project's lecturer as `capacities`",
    );
  }
  const lecturerNames = lecturers &&
    new NameIndex(firstCells(lecturers).map((cell) => toId(cell.trim())).filter((id) => id !== ""));
  const seats = capacities && readSeatsFile(capacities, { ...options, mentioned, lecturers: lecturerNames });
  const draft = readLists(first, right, seats?.holders, { ...options, seats: capacities ? undefined : options.seats });
  if (draft.left.people.size === 0 || draft.right.people.size === 0) {
    throw first.origin.error("one of its sides has no one");
  }

  if (seats) giveSeats(draft.right, seats.holders, "on the right side");
  if (seats && (lecturers || seats.lecturers)) draft.lecturers = lecturersOf(lecturers, seats, draft, options);
  if (leftCapacities) {
    const { holders } = readSeatsFile(leftCapacities, { ignore, mentioned: draft.left.ids.map(String) });
    giveSeats(draft.left, holders, "on the left side");
  }
  if (draft.lecturers) settleLecturers(draft, draft.lecturers);
  else pointOutLecturers(draft.right);
  lookUpNames(draft);
  return draft;
}

/** A second file may turn out to list lecturers, or to have seats and no lists, as projects with lecturers always do. */
function withRightInItsRole(files: MarketFiles, mentioned: string[], { format }: MarketHints): MarketFiles {
  const { right, capacities, lecturers } = files;
  if (!right) return files;
  if (lecturers && capacities) throw right.origin.error("the lecturers rank the students, so it takes no `right`");
  const isSheet = format !== "json" && !looksLikeJson(right.body);
  if (capacities) {
    return isSheet && listsLecturers(sheetOf(right), mentioned)
      ? { ...files, right: undefined, lecturers: right }
      : files;
  }
  const givesSeats = lecturers !== undefined || (isSheet && givesOnlySeats(sheetOf(right), mentioned));
  return givesSeats ? { ...files, right: undefined, capacities: right } : files;
}

function readLists(
  first: Document,
  second: Document | undefined,
  known: Group | undefined,
  options: MarketHints,
): MarketDraft {
  const { format, ignore } = options;
  const { body, origin } = first;
  checkNotPrefLib(first);
  const untold = format === undefined && typeof body === "string" ? body : "";
  const textFormat = format === "marriage" || format === "hospitals" || format === "projects" ? format : undefined;
  const isJson = format === "json" || looksLikeJson(untold);
  const isText = textFormat !== undefined || (!second && looksLikePreferenceText(untold));
  if (!isJson && !isText) {
    if (untold) checkNotNetwork(first);
    return readSheets(sheetOf(first), second && sheetOf(second), known, options);
  }
  const misplaced = (["id", "choices", "seats", "blank", "transposed"] as const).find((name) =>
    options[name] !== undefined
  );
  if (misplaced) throw origin.error(`\`${misplaced}\` is for sheets; leave it out`);
  if (isJson) return readPreferenceJson(first, second, { known, ignore });
  if (second) throw origin.error("preference text holds both sides, so it takes no `right`");
  return readPreferenceText(textOf(first, textFormat ?? "text"), origin, textFormat);
}

function lecturersOf(file: Document | undefined, seats: SeatsFile, draft: MarketDraft, options: MarketHints): Group {
  if (draft.lecturers) throw draft.lecturers.origin.error("it has lecturers already, so no other file may give them");
  if (!file) return seats.lecturers!;
  const own = [...seats.holders.people.values()].map(({ lecturer }) => String(lecturer));
  const lecturers = readLecturers(file, draft.left, own, options);
  if (seats.lecturers) giveSeats(lecturers, seats.lecturers, `in ${file.origin.name}`, "no limit");
  return lecturers;
}

/** A file of lecturers has their lists, their seats, or both. `own` are their names, as the projects give them. */
function readLecturers(file: Document, students: Group, own: string[], options: MarketHints): Group {
  if (looksLikeJson(file.body)) {
    const root = parseJson(textOf(file, "json"), file.origin);
    return groupInJson(root, root.children[0]?.kind === "value" ? "seats" : "list", file.origin);
  }
  const sheet = sheetOf(file);
  const [, last] = sheet.head.at(-1)!.cells;
  const isNameAndNumber = sheet.head.every(({ cells }) => cells.length <= 2) && isNumber(last ?? "");
  if (!isNameAndNumber && !givesOnlySeats(sheet, students.ids.map(String))) {
    return readLecturerSheet(sheet, students, own, options);
  }
  return readSeatsFile(file, { ignore: options.ignore, mentioned: own }).holders;
}

/** Lecturers of whom none has a list are indifferent. */
function settleLecturers(draft: MarketDraft, lecturers: Group): void {
  const seated = draft.left.find(({ seats = 1 }) => seats !== 1);
  if (seated) throw draft.left.origin.error("where there are lecturers, each student takes one project", seated.line);
  draft.oneSided = !lecturers.find(({ list }) => list.length > 0);
}

function pointOutLecturers(right: Group): void {
  const offered = right.find(({ lecturer }) => lecturer !== undefined);
  if (offered) right.origin.warn("the projects' lecturers were not used; give their limits or lists as `lecturers`");
}
