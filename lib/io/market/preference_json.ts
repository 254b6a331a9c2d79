/** Preferences as JSON: `{ left, right, capacities }`, or an object of lists in a file for each side. */

import { listed, quote } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import { type Document, textOf } from "../content.ts";
import { wordsOf } from "../headings.ts";
import { type Json, member, parseJson } from "../json.ts";
import { toId } from "../names.ts";
import type { Origin } from "../origin.ts";
import { A_NETWORK } from "./detect.ts";
import { type MarketDraft, Side, tieOf } from "./draft.ts";
import { indifferentSide } from "./one_sided.ts";
import { giveSeats, seatsInJson } from "./seats.ts";

/** The first word of a key that holds one side's lists, as in "residents" or "hospital_prefs". */
const LEFT = /^(?:left|men|man|(?:resident|student|suitor|applicant|proposer|doctor)s?)\b/;
const RIGHT = /^(?:right|women|woman|(?:hospital|school|project|college|reviewer|program|receiver)s?)\b/;
const CAPACITIES = /\b(?:capacity|capacities|seats|quotas?)$/;

export function readPreferenceJson(first: Document, second: Document | undefined, known?: Side): MarketDraft {
  const { origin } = first, root = parseJson(textOf(first, "json"), origin), format = "json";
  if (member(root, "edges", "links", "arcs")) throw origin.error(A_NETWORK);
  const isOneSide = root.children[0]?.kind === "array" && !root.children.some(isSide);
  if (!isOneSide && second) throw origin.error("it holds both sides, so it takes no `right`");
  if (!isOneSide) return bothSides(root, origin);
  const left = sideOf(root, origin);
  if (!second) return { format, title: "JSON", left, right: indifferentSide(left, known), oneSided: true };
  const right = sideOf(parseJson(textOf(second, "json"), second.origin), second.origin);
  return { format, title: "JSON", left, right };
}

function isSide({ kind, key }: Json): boolean {
  return kind === "object" || key === "left";
}

function bothSides(root: Json, origin: Origin): MarketDraft {
  const find = (pattern: RegExp, among: readonly Json[]) => among.find(({ key }) => pattern.test(wordsOf(key)));
  const capacities = find(CAPACITIES, root.children), others = root.children.filter((child) => child !== capacities);
  const leftLists = find(LEFT, others), rightLists = find(RIGHT, others);
  if (!leftLists || !rightLists) {
    const keys = others.map(({ key }) => key).filter(Boolean);
    const found = keys.length > 0 ? `, and its keys are ${listed(keys, quote)}` : "";
    throw origin.error(`need an object with "left" and "right"${found}`, root.line);
  }
  for (const child of others.filter((child) => child !== leftLists && child !== rightLists)) {
    if (child.kind !== "value") origin.warn(`${quote(child.key)} was not read`, child.line);
  }
  const left = sideOf(leftLists, origin), right = sideOf(rightLists, origin);
  if (capacities?.text || capacities?.children.length) giveSeats(right, seatsInJson(capacities, origin));
  const title = leftLists.key === "left" ? "JSON" : `JSON with ${quote(leftLists.key)} on the left`;
  return { format: "json", title, left, right };
}

function sideOf(lists: Json, origin: Origin): Side {
  if (lists.kind !== "object") {
    throw origin.error(`${lists.key ? quote(lists.key) : "it"} must be an object from each name to a list`, lists.line);
  }
  function nameIn({ kind, text, line }: Json): Id {
    if (kind === "value" && text) return toId(text);
    throw origin.error("a choice must be a name, or an array of names for a tie", line);
  }
  const side = new Side(origin);
  for (const { kind, key, line, children } of lists.children) {
    if (kind !== "array") throw origin.error(`the list of ${quote(key)} must be an array`, line);
    const places = children.filter((place) => place.kind !== "array" || place.children.length > 0);
    const list = places.map((place) => place.kind === "array" ? tieOf(place.children.map(nameIn)) : nameIn(place));
    side.add({ id: toId(key), line, list });
  }
  return side;
}
