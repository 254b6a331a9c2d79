/** Which way each row of a file can be used, and so which arcs it stands for. */

import { counted, listed, quote } from "../../base/text.ts";
import type { Field, FieldLedger } from "../fields.ts";
import { wordsOf } from "../headings.ts";
import { truthOf } from "../kinds.ts";
import { looseKey } from "../names.ts";
import { isMissing } from "../numbers.ts";
import type { Origin } from "../origin.ts";
import type { Capacities } from "./capacities.ts";
import type { Direction, NetworkDraft } from "./draft.ts";
import { pairOpposites, shareBothWays } from "./opposites.ts";
import type { ReadNetworkOptions } from "./options.ts";
import { ARROWS, DIRECTED, DIRECTION, DIRECTION_WORDS, ONE_WAY, TWO_WAY, UNDIRECTED } from "./vocabulary.ts";

/** The most ways in which a field of directions may spell them. */
const MOST_SPELLINGS = 20;
const MINUS_ONE = /^[-−]1(?:[.,]0+)?$/;

/** Settles whether the draft is undirected. If it is not, a row that can be used both ways becomes two arcs. */
export function settleDirections(
  draft: NetworkDraft,
  fields: FieldLedger,
  { reverse }: Capacities,
  options: ReadNetworkOptions,
): void {
  const isHeading = fields.all.some(({ name }) => name === options.oneWay);
  const [oneWay, forward] = isHeading ? [options.oneWay] : options.oneWay?.split(/=(.*)/s) ?? [];
  const field = directionField(draft, fields, reverse !== undefined, { ...options, oneWay });
  if (options.undirected) return makeUndirected(draft, field?.name);
  if (field) readDirections(draft, field, reverse !== undefined, forward);
  else if (reverse) draft.directions = draft.arcs.map(() => "both");
  else if (new Set(draft.directions).size > 1) {
    draft.origin.warn("it has both directed and undirected edges, so each undirected one was read as an arc each way");
  }
  const mustBeDirected = reverse || (field && options.undirected === false);
  if (draft.directions.length > 0) {
    draft.undirected = !mustBeDirected && draft.directions.every((way) => way === "both");
  }
  if (field || reverse) draft.directionIs = "stated";
  if (!draft.undirected) return addWaysBack(draft, reverse?.amounts);
  if (options.undirected === false) draft.undirected = false;
  else if (shareBothWays(draft.arcs) === 1) {
    draft.origin.warn("it lists every edge both ways, so each counts twice; to count it once, say `undirected: false`");
  }
}

function makeUndirected(draft: NetworkDraft, fieldName: string | undefined): void {
  const share = shareBothWays(draft.arcs);
  if (share > 0.5) {
    draft.origin.warn(
      `it lists ${share === 1 ? "every edge" : "most edges"} both ways, so each of those now counts twice; ` +
        `to count it once, ${draft.undirected ? "say `undirected: false`" : "leave out `undirected`"}`,
    );
  }
  if (fieldName !== undefined) draft.notes.push(`\`undirected\` overrides ${quote(fieldName)}`);
  draft.undirected = true;
  draft.directionIs = "stated";
}

/** The field that gives each row's direction. Its values must all be directions, whatever its heading. */
function directionField(
  draft: NetworkDraft,
  fields: FieldLedger,
  hasReverse: boolean,
  { oneWay: given, undirected }: ReadNetworkOptions,
): Field | undefined {
  // An undirected format may have swapped a one-way street's ends. The field is then named with the other unused ones.
  const isSettled = undirected === false || (draft.undirected && draft.directionIs === "stated");
  if (given === undefined && isSettled) {
    const settled = undirected === false ? "forward" : "both";
    const agrees = (_: string[], field: Field): boolean => {
      const meanings = meaningsOf(field, false);
      return meanings !== undefined && [...meanings.values()].every((way) => way === settled);
    };
    fields.use(...fields.candidates({ fits: agrees }));
    return undefined;
  }
  const fits = (_: string[], field: Field): boolean => meaningsOf(field, false) !== undefined;
  const role = { what: "each row's direction", option: "oneWay", given, fits };
  if (undirected) {
    const found = fields.candidates(role);
    for (const field of found) fields.use(field);
    return found[0];
  }
  const field = fields.take(role);
  if (field && given === undefined) {
    askIfImpassable(draft, field);
    if (ONE_WAY.test(wordsOf(field.name))) askIfLetters(draft, field);
  }
  if (field) return field;

  // Under "direction", 0 is both ways in transport models, and elsewhere anything at all.
  const [coded] = fields.candidates({ headings: [DIRECTION], fits: (_, field) => !!meaningsOf(field, true) });
  if (coded) askIfLetters(draft, coded);
  if (!coded || hasReverse || coded.values.some((value) => MINUS_ONE.test(value)) || coded.values.every(truthOf)) {
    fields.use(coded);
    return coded;
  }
  throw draft.origin.question(`${fields.describe(coded)} may say which rows are one-way`, [
    ["if 1 is one way and 0 is both", `\`oneWay: ${quote(coded.name)}\``],
    ["to pass it over", `\`ignore: ${quote(coded.name)}\``],
  ]);
}

/** Beside FT and TF, ArcGIS writes N for a street that allows no travel, and others for one that is not one-way. */
function askIfImpassable({ origin, lines }: NetworkDraft, { name, values }: Field): void {
  if (!values.includes("N") || !values.some((value) => value === "FT" || value === "TF")) return;
  const flag = `\`oneWay: ${quote(name)}\``;
  throw origin.question(`${quote(name)} is "N" here, which may mean no travel or not one-way`, [
    ["for no travel", `\`omit: ${quote(`${name}=N`)}\` ${flag}`],
    ["for both ways", flag],
  ], lines[values.indexOf("N")]);
}

/** R and dBASE write F and T for false and true, and some maps for from-to and to-from. Only a B would tell. */
function askIfLetters({ origin }: NetworkDraft, { name, values }: Field): void {
  if (!values.every((value) => value === "F" || value === "T" || isMissing(value))) return;
  throw origin.question(`${quote(name)} has only F or T, which may mean false and true, or from-to and to-from`, [
    ["for false and true", `\`oneWay: ${quote(`${name}=T`)}\``],
    ["for from-to and to-from", `\`oneWay: ${quote(`${name}=F`)}\``],
  ]);
}

/** The direction of each value, where the user has said which is `forward`. Any that is not backward is both ways. */
function meaningsBeside(forward: string, { name, values }: Field, origin: Origin): Map<string, Direction> {
  const spellings = [...new Set(values)];
  const meanings = new Map(spellings.map((value): [string, Direction] => {
    if (looseKey(value) === looseKey(forward)) return [value, "forward"];
    const isBackward = MINUS_ONE.test(value) || directionIn(value, ARROWS) === "backward" ||
      directionIn(wordsOf(value), DIRECTION_WORDS) === "backward";
    return [value, isBackward ? "backward" : "both"];
  }));
  if (![...meanings.values()].includes("forward")) {
    origin.warn(`${quote(name)} is never ${quote(forward)}; its values are ${listed(spellings, quote)}`);
  }
  return meanings;
}

function directionIn(text: string, spellings: [Direction, RegExp][]): Direction | undefined {
  return spellings.find(([, pattern]) => pattern.test(text))?.[0];
}

/** The direction that each of a field's values stands for, if all do. `isNamed` takes a yes for one-way. */
function meaningsOf({ name, values }: Field, isNamed: boolean): Map<string, Direction> | undefined {
  const heading = wordsOf(name);
  const yesIsBoth = TWO_WAY.test(heading) || UNDIRECTED.test(heading);
  const hasFlags = isNamed || yesIsBoth || ONE_WAY.test(heading) || DIRECTED.test(heading);
  const hasWords = hasFlags || DIRECTION.test(heading);
  // Beside B for both, F and T are "from" and "to", and not false and true.
  const hasLetters = hasWords && values.some((value) => /^b$/i.test(value));
  function meaningOf(value: string): Direction | undefined {
    const words = wordsOf(value);
    const arrow = directionIn(value, ARROWS);
    if (arrow) return arrow;
    if (ONE_WAY.test(words) || DIRECTED.test(words)) return "forward";
    if (TWO_WAY.test(words) || UNDIRECTED.test(words)) return "both";
    if (!hasWords) return undefined;
    if (isMissing(value)) return yesIsBoth || DIRECTED.test(heading) ? "forward" : "both";
    if (hasFlags && MINUS_ONE.test(value)) return "backward";
    const truth = hasLetters ? undefined : truthOf(value);
    if (truth === undefined) return directionIn(words, DIRECTION_WORDS);
    if (!hasFlags) return undefined;
    return truth === yesIsBoth ? "both" : "forward";
  }
  const meanings = new Map<string, Direction>();
  for (const value of values) {
    if (meanings.has(value)) continue;
    const meaning = meaningOf(value);
    if (meaning === undefined || meanings.size === MOST_SPELLINGS) return undefined;
    meanings.set(value, meaning);
  }
  return [...meanings.keys()].every(isMissing) ? undefined : meanings;
}

function readDirections(draft: NetworkDraft, field: Field, hasReverse: boolean, forward?: string): void {
  const meanings = forward === undefined ? meaningsOf(field, true) : meaningsBeside(forward, field, draft.origin);
  if (!meanings) {
    const row = field.values.findIndex((value) =>
      !isMissing(value) && !meaningsOf({ ...field, values: [value] }, true)
    );
    const problem = `${quote(field.name)} is ${quote(field.values[row] ?? "")}, need yes, no, or -1 for the other way`;
    throw draft.origin.error(problem, draft.lines[row]);
  }
  // OpenStreetMap leaves it unsaid that a roundabout is one-way.
  const junctions = draft.attributes.fields.find(({ name }) => name === "junction")?.values ?? [];
  draft.directions = field.values.map((value, row) => {
    return isMissing(value) && junctions[row] === "roundabout" ? "forward" : meanings.get(value)!;
  });
  draft.notes.push(`directions from ${quote(field.name)}`);
  const heading = wordsOf(field.name);
  if (!hasReverse && (ONE_WAY.test(heading) || TWO_WAY.test(heading))) keepListedWaysBack(draft, field);
}

/** OSMnx marks a street as two-way and also gives it a row for each direction. Such rows need no further arc. */
function keepListedWaysBack(draft: NetworkDraft, { name }: Field): void {
  const { arcs, directions } = draft;
  const twoWay = [...arcs.keys()].filter((row) => directions[row] === "both" && arcs[row].from !== arcs[row].to);
  const streets = twoWay.map((row) => arcs[row]);
  if (shareBothWays(streets) < 1 / 3) return; // A sample spares the work of pairing them all.
  const partners = pairOpposites(streets);
  const listed = twoWay.filter((_, i) => partners[i] >= 0);
  if (listed.length <= twoWay.length / 2) return;
  for (const row of listed) directions[row] = "forward";
  arcs.forEach(({ from, to }, row) => {
    if (from === to) directions[row] = "forward";
  });
  if (listed.length === twoWay.length) return;
  draft.origin.warn(
    `most rows that ${quote(name)} calls two-way have a row for the way back; ` +
      `one was added for the ${counted(twoWay.length - listed.length, "row")} without, unless you say ` +
      `\`ignore: ${quote(name)}\``,
    draft.lines[directions.indexOf("both")],
  );
}

/** Turns the backward rows round, and appends an arc for the way back of each row that has both. */
function addWaysBack(draft: NetworkDraft, amounts: number[] | undefined): void {
  const { directions } = draft;
  const rows = [...directions.keys()];
  const doubled = rows.filter((row) => directions[row] === "both" && amounts?.[row] !== 0);
  if (doubled.length > 0) draft.select([...rows, ...doubled]);
  function turn(arc: number, row: number): void {
    draft.reverse(arc);
    if (amounts) draft.arcs[arc].capacity = amounts[row];
  }
  for (const row of rows) if (directions[row] === "backward") turn(row, row);
  doubled.forEach((row, i) => turn(rows.length + i, row));
}
