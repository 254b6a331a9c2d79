/**
 * Preferences as JSON: a whole market in one object, as this library, `algmatch` and the arguments of `matching` have
 * it; or an object of lists in a file for each side.
 */

import { listed, quote } from "../../base/text.ts";
import { type Document, textOf } from "../content.ts";
import { wordsOf } from "../headings.ts";
import { type Json, member, parseJson } from "../json.ts";
import { isNumber, Numbers } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import { A_NETWORK } from "./detect.ts";
import type { Group, MarketDraft } from "./draft.ts";
import { fieldsOf, groupInJson, isArrayOfRecords, isNested } from "./json_groups.ts";
import { indifferentSide } from "./one_sided.ts";
import { checkLowerQuota } from "./seat_columns.ts";
import { giveSeats } from "./seats.ts";
import { LOWER_QUOTA } from "./vocabulary.ts";

/** The first word of a key that is about one group, as in "residents" or "hospital_prefs". */
const LEFT = /^(?:left|men|man|(?:resident|student|suitor|applicant|proposer|doctor|paper|worker|mentee)s?)\b/;
const RIGHT = /^(?:right|women|woman|(?:hospital|school|project|college|reviewer|program|receiver|firm|mentor)s?)\b/;
const LECTURERS = /^(?:lecturer|supervisor)s?\b/;
const CAPACITIES = /\b(?:capacity|capacities|seats|quotas?)$/;
const OFFERS = /^projects? (?:to )?(?:lecturer|supervisor)s?$/;

export interface JsonOptions {
  /** Those who may be chosen, where the file has the left side alone. */
  known?: Group;
  ignore?: string | readonly string[];
}

export function readPreferenceJson(first: Document, second: Document | undefined, options: JsonOptions): MarketDraft {
  const { origin } = first;
  const root = parseJson(textOf(first, "json"), origin);
  if (member(root, "edges", "links", "arcs")) throw origin.error(A_NETWORK);
  const isOneSide = isArrayOfRecords(root) || (root.children[0]?.kind === "array" && !root.children.some(isGroup));
  if (!isOneSide && second) throw origin.error("it holds both sides, so it takes no `right`");
  if (!isOneSide) return wholeMarket(root, origin, options);
  const left = groupInJson(root, "list", origin);
  const right = second ? listsInJson(second) : indifferentSide(left, options.known);
  return { format: "json", title: "JSON", left, right, oneSided: !second };
}

function listsInJson(document: Document): Group {
  return groupInJson(parseJson(textOf(document, "json"), document.origin), "list", document.origin);
}

function isGroup(value: Json): boolean {
  return value.kind === "object" || value.key === "left" || isArrayOfRecords(value);
}

function wholeMarket(root: Json, origin: Origin, { ignore }: JsonOptions): MarketDraft {
  const fields = fieldsOf([root], origin, ignore);
  /** Takes the one key whose words match all the patterns. */
  function take(what: string, ...patterns: RegExp[]): Json | undefined {
    const fits = (_: string[], { name }: { name: string }): boolean =>
      patterns.every((pattern) => pattern.test(wordsOf(name)));
    const taken = fields.take({ what, fits });
    const value = root.children.find(({ key }) => key === taken?.name);
    return value?.kind === "value" && value.text === "" ? undefined : value;
  }
  const numbers = new Numbers(origin);
  for (const { key, text, line } of take("the lower quotas", LOWER_QUOTA)?.children ?? []) {
    checkLowerQuota(key, text, numbers, line, origin);
  }
  const leftSeats = take("the left side's seats", LEFT, CAPACITIES);
  const lecturerSeats = take("the lecturers' seats", LECTURERS, CAPACITIES);
  const rightSeats = take("the seats", CAPACITIES);
  const offers = take("the projects' lecturers", OFFERS);
  const nested = fields.unused.filter(({ values }) => isNested(values)).map(({ name }) => name);
  const takeLists = (what: string, group: RegExp): Json | undefined =>
    take(what, group, /^\w+$|\b(?:prefs?|preferences?|lists?|rankings?)$/) ?? take(what, group);
  const leftLists = takeLists("the left side", LEFT);
  const lecturerLists = takeLists("the lecturers", LECTURERS);
  const rightLists = takeLists("the right side", RIGHT) ?? offers ?? lecturerLists;
  if (!leftLists || !rightLists) {
    const found = nested.length > 0 && root.kind === "object" ? `, and its keys are ${listed(nested, quote)}` : "";
    throw origin.error(`need an object with "left" and "right"${found}`, root.line);
  }
  fields.close(({ values }) => !isNested(values) && !isNumber(values[0]));

  const left = groupInJson(leftLists, "list", origin);
  const right = groupInJson(rightLists, rightLists === offers ? "lecturer" : "list", origin);
  if (offers && rightLists !== offers) giveSeats(right, groupInJson(offers, "lecturer", origin), "on the right side");
  const hasLecturers = rightLists !== lecturerLists;
  const lecturers = hasLecturers ? lecturersInJson(lecturerLists, lecturerSeats, origin) : undefined;
  const seats = rightSeats ?? (hasLecturers ? undefined : lecturerSeats);
  if (seats && !isEmpty(seats)) giveSeats(right, groupInJson(seats, "seats", origin), "on the right side");
  if (leftSeats && !isEmpty(leftSeats)) giveSeats(left, groupInJson(leftSeats, "seats", origin), "on the left side");
  const title = leftLists.key === "left" || lecturers ? "JSON" : `JSON with ${quote(leftLists.key)} on the left`;
  return { format: "json", title, left, right, lecturers };
}

function lecturersInJson(lists: Json | undefined, seats: Json | undefined, origin: Origin): Group | undefined {
  const limits = seats && groupInJson(seats, "seats", origin);
  if (!lists) return limits;
  const lecturers = groupInJson(lists, "list", origin);
  if (limits) giveSeats(lecturers, limits, "a lecturer", "no limit");
  return lecturers;
}

function isEmpty({ kind, children }: Json): boolean {
  return kind !== "value" && children.length === 0;
}
