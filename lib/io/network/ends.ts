/** Finds the columns that name each arc's ends, and numbers the vertices. */

import { range } from "../../base/arrays.ts";
import type { Fix } from "../../base/errors.ts";
import { listed, quote } from "../../base/text.ts";
import { type Id, Ids } from "../../graph/ids.ts";
import type { Column } from "../column.ts";
import { lookalikes, toId } from "../names.ts";
import type { Table } from "../table.ts";
import { type Arcs, firstRowAt } from "./arcs.ts";
import type { Draft, Position } from "./draft.ts";
import type { ReadNetworkOptions } from "./options.ts";
import type { Reading } from "./reading.ts";
import { ARC_ID, CAPACITY, endPairs, follows } from "./vocabulary.ts";

/** What programs write for a missing value. */
const BLANK_WORDS = ["NA", "N/A", "#N/A", "NaN", "nan", "NULL", "null", "None"];

/** The columns of the ends. Undefined for a map whose lines are joined by their places. */
export function findEnds(
  { arcs: table, ends: given }: Draft,
  shapes: Position[][][] | undefined,
  { from, to }: ReadNetworkOptions,
): readonly Column[] | undefined {
  if (from !== undefined && to !== undefined) {
    const ends = [table.named(from, "from"), table.named(to, "to")];
    if (ends[0] !== ends[1]) return ends;
    throw table.origin.error("the two ends are in the same column", undefined, { code: "invalid", option: "to" });
  }
  // An undirected graph of OSMnx keeps the direction of travel in "from" and "to".
  const travel = follows(table, "OSMnx") ? table.unused.filter(({ heading }) => /^(?:from|to)$/.test(heading)) : [];
  if (given && travel.length < 2) return given;

  const columns = travel.length === 2 ? travel : table.unused;
  let pairs = endPairs(columns.map(({ heading }) => heading)).map((pair) => pair.map((j) => columns[j]));
  // OpenStreetMap has tags such as "source" and "destination", on some ways only.
  if (shapes && follows(table, "OpenStreetMap")) pairs = pairs.filter(areFull);
  if (pairs.length > 1) throw askForEnds(table, "more than one pair of columns could be an arc's ends", pairs);
  if (pairs.length === 0 && !shapes) {
    const [first, second] = table.unused.filter(({ heading }) => !CAPACITY.has(heading) && !ARC_ID.has(heading))
      .filter((column) => areFull([column]));
    if (!second) throw table.origin.error("each row needs the two ends of an arc", table.line(0));
    throw askForEnds(table, "no two headings name an arc's ends", [[first, second], [second, first]]);
  }
  const [ends] = pairs;
  if (ends && shapes && !follows(table, "OSMnx") && !follows(table, "GMNS")) checkAgainstMap(table, ends, shapes);
  table.use(...ends ?? []);
  return ends;
}

function areFull(columns: Column[]): boolean {
  return columns.every((column) => column.every((row) => !column.isBlank(row)));
}

function askForEnds(table: Table, problem: string, pairs: Column[][]): Error {
  const fixes = pairs.filter(areFull).map(([from, to]) => ({
    options: { from: from.name, to: to.name },
    when: `if arcs run from ${quote(from.name)} to ${quote(to.name)}`,
  }));
  return table.question(problem, fixes);
}

/** There must be a name for each place. If not, the columns may hold house numbers, dates or the towns of a route. */
function checkAgainstMap(table: Table, ends: Column[], shapes: Position[][][]): void {
  const rows = [...shapes.keys()].filter((row) => shapes[row].length > 0);
  const names = new Set(rows.flatMap((row) => ends.map((column) => column.id(row))));
  const places = new Set(rows.flatMap((row) => [`${shapes[row][0][0]}`, `${shapes[row].at(-1)!.at(-1)}`]));
  if (areFull(ends) && names.size === places.size) return;
  const [from, to] = ends.map(({ name }) => name);
  throw table.question(`${quote(from)} and ${quote(to)} do not match the places where its lines meet`, [
    ...areFull(ends) ? [{ options: { from, to }, when: "to join the lines by these names" }] : [],
    { options: { ignore: [from, to] }, when: "to join the lines where they share a point" },
  ], ends);
}

/** An arc for each row. A line that has several parts is one arc. */
export function joinByNames([from, to]: readonly Column[], parts: Position[][][] = []): { ids: Ids; arcs: Arcs } {
  const { size } = from;
  const ids = new Ids(2 * size);
  const [tail, head] = [new Int32Array(size), new Int32Array(size)];
  for (let a = 0; a < size; a++) {
    tail[a] = from.indexIn(ids, a);
    head[a] = to.indexIn(ids, a);
  }
  const shapes = parts.map((line) => line.flat());
  return { ids, arcs: { rows: range(size), tail, head, capacity: new Float64Array(size), shapes } };
}

/** Asks about a name that may be a missing value, a list of other vertices, or another's with a full stop. */
export function askIfNoName(table: Table, ends: readonly Column[], ids: Ids, arcs: Arcs): void {
  const isMadeOfOthers = (id: Id): boolean =>
    typeof id === "string" && /[,;|]|\.$/.test(id) &&
    id.replace(/[[\]']|\.$/g, "").split(/[,;|]/).every((part) => ids.find(toId(part)) >= 0);
  for (const name of [...BLANK_WORDS, ...ids.list.filter(isMadeOfOthers)].map(String)) {
    const row = ids.find(name) < 0 ? undefined : firstRowAt(arcs, ids.find(name));
    if (row === undefined) continue;
    const fixes: Fix[] = [{ options: { exactNames: true }, when: "if it is a vertex of its own" }];
    const omit = ends.filter((column) => column.distinct().includes(name)).map((end) => `${end.name}=${name}`);
    if (BLANK_WORDS.includes(name)) fixes.push({ options: { omit }, when: "to leave out such rows" });
    throw table.origin.ambiguous(`${quote(name)} may not be the name of one vertex`, fixes, table.line(row));
  }
}

/** Makes one vertex of names that differ only in letter case or spaces, unless an arc joins two such names. */
export function mergeSpellings(ids: Ids, { tail, head }: Arcs, { notes }: Reading): Ids {
  const groups = lookalikes(possibleLookalikes(ids.list));
  if (groups.length === 0) return ids;
  const firsts = new Map(groups.flatMap((group) => group.map((name) => [name, group[0]])));
  const merged = new Ids(2 * tail.length);
  const numbers = ids.list.map((id) => merged.add(firsts.get(id) ?? id, () => "a vertex"));
  const shown = listed(groups, (group) => group.slice(0, 3).map(quote).join(" and "), 3);
  if (tail.some((u, a) => u !== head[a] && numbers[u] === numbers[head[a]])) {
    notes.push(`${shown} are different vertices`);
    return ids;
  }
  for (const ends of [tail, head]) ends.forEach((v, a) => ends[a] = numbers[v]);
  notes.push(`${shown} are one vertex`);
  return merged;
}

/** The names whose ASCII letters and digits hash as another's do. This spares most names the cost of a full key. */
function possibleLookalikes(names: readonly Id[]): Id[] {
  const hashes = new Int32Array(names.length);
  names.forEach((name, v) => {
    const text = String(name);
    let hash = 0;
    for (let at = 0; at < text.length; at++) {
      const written = text.charCodeAt(at);
      const code = (written > 0xff00 ? written - 0xfee0 : written) | 0x20; // In normal width and lower case.
      const isLetterOrDigit = (code >= 0x61 && code <= 0x7a) || (code >= 0x30 && code <= 0x39);
      if (isLetterOrDigit) hash = Math.imul(hash ^ code, 0x01000193);
    }
    hashes[v] = hash;
  });
  const repeated = new Set(hashes.toSorted().filter((hash, i, sorted) => hash === sorted[i - 1]));
  return repeated.size === 0 ? [] : names.filter((_, v) => repeated.has(hashes[v]));
}
