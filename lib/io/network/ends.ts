/** Finds the columns that name each arc's ends, and numbers the vertices. */

import { range } from "../../base/arrays.ts";
import type { Fix } from "../../base/errors.ts";
import { listed, quote } from "../../base/text.ts";
import { type Id, Ids } from "../../graph/ids.ts";
import { isTotal } from "../aliases.ts";
import type { Column } from "../column.ts";
import { lookalikes, toId } from "../names.ts";
import { isNumber } from "../numbers.ts";
import type { Table } from "../table.ts";
import { type Arcs, firstRowAt } from "./arcs.ts";
import type { Draft, Position } from "./draft.ts";
import type { Reading } from "./reading.ts";
import { ARC_ID, CAPACITY, columnHeaded, endPairs, follows } from "./vocabulary.ts";

/** What programs write for a missing value. */
const BLANK_WORDS = ["NA", "N/A", "#N/A", "NaN", "nan", "NULL", "null", "None"];

/** The columns of the ends. Undefined for a map whose lines are joined by their places. */
export function findEnds(draft: Draft, shapes: Position[][][] | undefined, reading: Reading): Column[] | undefined {
  const table = draft.arcs;
  const { from, to } = reading.options;
  if (from !== undefined && to !== undefined) {
    const ends = [table.named(from, "from"), table.named(to, "to")];
    if (ends[0] !== ends[1]) return ends;
    throw table.origin.error("the two ends are in the same column", undefined, { code: "invalid", option: "to" });
  }
  // An undirected graph of OSMnx keeps the direction of travel in "from" and "to".
  const travel = table.unused.filter(({ heading }) => heading === "from" || heading === "to");
  const isOfOsmnx = travel.length === 2 && columnHeaded(table, "oneway") && columnHeaded(table, "osmid");
  if (draft.ends && !isOfOsmnx) return [...draft.ends];

  const columns = isOfOsmnx ? travel : table.unused;
  let pairs = endPairs(columns.map(({ heading }) => heading)).map((pair) => pair.map((j) => columns[j]));
  // OpenStreetMap has tags such as "source" and "destination", on some ways only.
  const isComplete = (pair: Column[]): boolean => pair.every((column) => column.every((row) => !column.isBlank(row)));
  if (shapes && follows(table, "OpenStreetMap")) pairs = pairs.filter(isComplete);
  if (pairs.length > 1) throw askForEnds(table, "more than one pair of columns could be an arc's ends", pairs);
  if (pairs.length === 0 && !shapes) {
    const [first, second] = table.unused.filter(({ heading }) => !CAPACITY.has(heading) && !ARC_ID.has(heading));
    if (!second) throw table.origin.error("each row needs the two ends of an arc", table.line(0));
    throw askForEnds(table, "no two headings name an arc's ends", [[first, second], [second, first]]);
  }
  const [ends] = pairs;
  if (ends && shapes && !follows(table, "OSMnx") && !follows(table, "GMNS")) checkAgainstMap(table, ends, shapes);
  table.use(...ends ?? []);
  return ends;
}

function askForEnds(table: Table, problem: string, pairs: Column[][]): Error {
  const fixes = pairs.map(([from, to]) => ({
    options: { from: from.name, to: to.name },
    when: `if arcs run from ${quote(from.name)} to ${quote(to.name)}`,
  }));
  return table.question(problem, fixes);
}

/** Names and places must match. If they do not, the columns may hold house numbers, dates or the towns of a route. */
function checkAgainstMap(table: Table, ends: Column[], shapes: Position[][][]): void {
  const rows = [...shapes.keys()].filter((row) => shapes[row].length > 0);
  const names = rows.map((row) => ends.map((column) => `${column.id(row)}`));
  const places = rows.map((row) => [shapes[row][0][0], shapes[row].at(-1)!.at(-1)].map(String));
  const lacksName = names.some((pair) => pair.includes(""));
  if (!lacksName && determines(names, places) && determines(places, names)) return;
  const [from, to] = ends.map(({ name }) => name);
  throw table.question(`${quote(from)} and ${quote(to)} do not match the places where its lines meet`, [
    ...lacksName ? [] : [{ options: { from, to }, when: "to join the lines by these names" }],
    { options: { ignore: [from, to] }, when: "to join the lines where they share a point" },
  ], ends);
}

/** Whether each of a row's two `keys` can stand for one of its two `values`, and for the same one in every row. */
function determines(keys: string[][], values: string[][]): boolean {
  const common = new Map<string, string[]>();
  keys.forEach((pair, row) => {
    for (const key of pair) common.set(key, values[row].filter((value) => common.get(key)?.includes(value) ?? true));
  });
  const allows = (key: string, value: string): boolean => common.get(key)!.includes(value);
  return keys.every(([u, v], row) => {
    const [p, q] = values[row];
    return (allows(u, p) && allows(v, q)) || (allows(u, q) && allows(v, p));
  });
}

/** An arc for each row but a remark or a total. A line that has several parts is one arc. */
export function joinByNames(
  table: Table,
  [from, to]: Column[],
  shapes: Position[][][] | undefined,
): { ids: Ids; arcs: Arcs } {
  function isRemark(row: number): boolean {
    const cells = table.row(row);
    const isCount = /^\(\d+ rows?\)$/.test(from.text(row)); // As database shells write below a table.
    const isNote = isCount || (from.isBlank(row) && !cells.some(isNumber));
    return to.isBlank(row) && (isNote || cells.some(isTotal));
  }
  const all = range(table.size);
  const rows = to.every((row) => !to.isBlank(row)) ? all : all.filter((row) => !isRemark(row));
  const ids = new Ids(2 * rows.length);
  const tail = new Int32Array(rows.length);
  const head = new Int32Array(rows.length);
  for (let a = 0; a < rows.length; a++) {
    tail[a] = from.indexIn(ids, rows[a]);
    head[a] = to.indexIn(ids, rows[a]);
  }
  const lines = shapes ? Array.from(rows, (row) => shapes[row].flat()) : [];
  return { ids, arcs: { rows, tail, head, capacity: new Float64Array(rows.length), shapes: lines } };
}

/** Asks about a name that may be a missing value, a list of other vertices, or another's with a full stop. */
export function askIfNoName(table: Table, ends: Column[], ids: Ids, arcs: Arcs): void {
  const isMadeOfOthers = (id: Id): boolean =>
    typeof id === "string" && /[,;|]|\.$/.test(id) &&
    id.replace(/[[\]']|\.$/g, "").split(/[,;|]/).every((part) => ids.find(toId(part)) >= 0);
  for (const name of [...BLANK_WORDS, ...ids.list.filter(isMadeOfOthers)].map(String)) {
    const v = ids.find(name);
    const row = v < 0 ? undefined : firstRowAt(arcs, v);
    if (row === undefined) continue;
    const isBlank = BLANK_WORDS.includes(name);
    const fixes: Fix[] = [{ options: { exactNames: true }, when: "if it is a vertex of its own" }];
    const omit = ends.filter((column) => column.distinct().includes(name)).map((end) => `${end.name}=${name}`);
    if (isBlank) fixes.push({ options: { omit }, when: "to leave out such rows" });
    const doubt = isBlank
      ? "be a missing value"
      : "mean other vertices; give each arc a row, with its ends as they are named";
    throw table.origin.ambiguous(`${quote(name)} may ${doubt}`, fixes, table.line(row));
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
