/** Solutions as tables, with a column for each solution. */

// @ts-types="@types/papaparse"
import Papa from "papaparse";
import { InputError } from "../base/errors.ts";
import { counted, quote } from "../base/text.ts";
import { type Id, isId } from "../graph/ids.ts";
import type { CutArc, Pair, TiedMarket } from "../../mod.ts";
import { MOST_CELLS } from "./limits.ts";
import type { NetworkFile } from "./network/read_network.ts";

type Cell = string | number | undefined;

/** Text that a spreadsheet would run as a formula. Papa Parse puts an apostrophe before it. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/**
 * Cuts as CSV. A row is an arc, or for vertex cuts a vertex, that some cut holds, with 1 or 0 under each cut. Given the
 * `file` that the network was read from, rows also have their labels and lines. Text that a spreadsheet would take for
 * a formula gets a leading apostrophe. Takes time linear in the size of the table, and throws past 20 million cells.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { cutsToCsv } from "@kdiverse/core/io";
 *
 * const first = { index: 0, from: "s", to: "a", capacity: 2 }, second = { index: 1, from: "a", to: "t", capacity: 2 };
 * assert.equal(cutsToCsv([[first], [second]]), "from,to,capacity,cut 1,cut 2\ns,a,2,1,0\na,t,2,0,1\n");
 * ```
 */
export function cutsToCsv(
  cuts: readonly (readonly (CutArc | Id)[])[],
  file: Partial<Pick<NetworkFile, "labels" | "lines">> = {},
): string {
  const keyOf = (element: CutArc | Id): Id => isId(element) ? element : element.index;
  const byKey = new Map<Id, CutArc | Id>();
  for (const cut of cuts) for (const element of cut) byKey.set(keyOf(element), element);
  const elements = [...byKey.values()], ofVertices = elements.some(isId);
  if (!ofVertices) elements.sort((a, b) => Number(keyOf(a)) - Number(keyOf(b)));
  checkSize(elements.length, cuts.length);

  const { labels = new Map<Id, string>(), lines } = file, ends = ofVertices ? ["vertex"] : ["from", "to"];
  const header = [
    ...ends,
    ...labels.size > 0 ? ends.map((end) => `${end} label`) : [],
    ...ofVertices ? [] : lines ? ["capacity", "line"] : ["capacity"],
    ...cuts.map((_, i) => `cut ${i + 1}`),
  ];
  const held = cuts.map((cut) => new Set(cut.map(keyOf)));
  return toCsv(
    header,
    elements.map((element) => {
      const ids = isId(element) ? [element] : [element.from, element.to];
      return [
        ...ids,
        ...labels.size > 0 ? ids.map((id) => labels.get(id)) : [],
        ...isId(element) ? [] : lines ? [element.capacity, lines[element.index]] : [element.capacity],
        ...held.map((cut) => Number(cut.has(keyOf(element)))),
      ];
    }),
  );
}

/**
 * Matchings as CSV. A row is a person on the left, with a partner (or `(unplaced)`) and its rank in each matching;
 * rank 1 is a first choice. Below them, each name on the right that ever has empty seats gets a row that counts them.
 * Text that a spreadsheet would take for a formula gets a leading apostrophe. Takes time linear in the sizes of the
 * lists and the table, and throws past 20 million cells.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { matchingsToCsv } from "@kdiverse/core/io";
 *
 * const market = { left: { a: ["y", "x"], b: [] }, right: { x: ["a"], y: [] } };
 * assert.deepEqual(matchingsToCsv(market, [[{ left: "a", right: "x" }]]).split("\n"), [
 *   "person,matching 1,rank 1",
 *   "a,x,2",
 *   "b,(unplaced),",
 *   "(empty seats at y),1,",
 *   "",
 * ]);
 * ```
 */
export function matchingsToCsv(market: TiedMarket, matchings: readonly (readonly Pair[])[]): string {
  const left = entriesOf(market.left), right = entriesOf(market.right);
  checkSize(left.length + right.length, 2 * matchings.length);
  const partners = matchings.map((pairs) => new Map(pairs.map((pair) => [String(pair.left), pair.right])));
  const people = left.map(([person, list]) => {
    const ranks = new Map(list.flatMap((place, i) => [place].flat().map((id) => [String(id), i + 1] as const)));
    return [person, ...partners.flatMap((partnerOf) => placeOf(person, partnerOf.get(String(person)), ranks))];
  });

  const seats = new Map(entriesOf(market.capacities ?? {}).map(([id, count]) => [String(id), count]));
  const empty = new Map(right.map(([id]) => [String(id), matchings.map(() => seats.get(String(id)) ?? 1)]));
  matchings.forEach((pairs, i) => pairs.forEach((pair) => empty.get(String(pair.right))![i]--));
  const vacancies = [...empty].filter(([, counts]) => counts.some((count) => count > 0))
    .map(([id, counts]) => [`(empty seats at ${id})`, ...counts.flatMap((count) => [count, undefined])]);

  const header = ["person", ...matchings.flatMap((_, i) => [`matching ${i + 1}`, `rank ${i + 1}`])];
  return toCsv(header, [...people, ...vacancies]);
}

function placeOf(person: Id, partner: Id | undefined, ranks: Map<string, number>): Cell[] {
  if (partner === undefined) return ["(unplaced)", undefined];
  if (ranks.has(String(partner))) return [partner, ranks.get(String(partner))];
  throw new InputError(`Cannot write the matchings: ${quote(partner)} is not in the list of ${quote(person)}`);
}

/** The entries of a side, or of the capacities, whether a Map or an object. */
export function entriesOf<T>(table: ReadonlyMap<Id, T> | Readonly<Record<string, T>>): [Id, T][] {
  return table instanceof Map ? [...table] : Object.entries(table);
}

function checkSize(rows: number, columns: number): void {
  if (rows * columns <= MOST_CELLS) return;
  throw new InputError(
    `Cannot write the table: ${counted(rows, "row")} by ${counted(columns, "column")} pass the limit of ` +
      `${counted(MOST_CELLS, "cell")}; ask for fewer solutions`,
  );
}

function toCsv(header: string[], rows: Cell[][]): string {
  return Papa.unparse([header, ...rows], { newline: "\n", escapeFormulae: FORMULA }) + "\n";
}
