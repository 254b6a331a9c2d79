/** Solutions as tables, with a column for each solution. */

// @ts-types="@types/papaparse"
import Papa from "papaparse";
import { InputError } from "../base/errors.ts";
import { counted, quote } from "../base/text.ts";
import { type Id, isId } from "../graph/ids.ts";
import type { CutArc } from "../problems/cuts/arc_catalogue.ts";
import { type ById, entriesOf, type TiedMarket } from "../problems/matchings/market.ts";
import type { Pair } from "../problems/matchings/stable_matchings.ts";
import { MOST_CELLS } from "./limits.ts";
import type { NetworkFile } from "./network/read_network.ts";

type Cell = string | number | undefined;

/** Text that a spreadsheet would run as a formula. Papa Parse puts an apostrophe before it. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/**
 * Cuts as CSV. A row is an arc, or for vertex cuts a vertex, that some cut holds, with 1 or 0 under each cut. Given the
 * `file` that the network was read from, rows also have their labels and lines. Text that a spreadsheet would take for
 * a formula gets a leading apostrophe. Takes time linear in the size of the table, and throws past 10 million cells.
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
 * lists and the table, and throws past 10 million cells.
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
  const left = byText("left", market.left), right = byText("right", market.right);
  const seats = byText("capacities", market.capacities ?? {});
  checkSize(left.size + right.size, 2 * matchings.length);
  const empty = new Map(Array.from(right.keys(), (name) => [name, matchings.map(() => seats.get(name) ?? 1)]));
  const partners = new Map(Array.from(left.keys(), (name) => [name, new Array<Id | undefined>(matchings.length)]));
  for (const [i, pairs] of matchings.entries()) {
    for (const pair of pairs) {
      const partner = partners.get(String(pair.left)), room = empty.get(String(pair.right));
      if (!partner || !room) throw strange(`${quote(pair.left)} and ${quote(pair.right)} are not both in the market`);
      partner[i] = pair.right;
      room[i]--;
    }
  }
  const people = entriesOf("left", market.left).map(([id, list]) => personRow(id, list, partners.get(String(id))!));
  const vacancies = [...empty].filter(([, counts]) => counts.some((count) => count > 0))
    .map(([name, counts]) => [`(empty seats at ${name})`, ...counts.flatMap((count) => [count, undefined])]);
  const header = ["person", ...matchings.flatMap((_, i) => [`matching ${i + 1}`, `rank ${i + 1}`])];
  return toCsv(header, [...people, ...vacancies]);
}

function personRow(person: Id, list: readonly (Id | readonly Id[])[], partners: (Id | undefined)[]): Cell[] {
  const ranks = new Map(list.flatMap((place, i) => [place].flat().map((id) => [String(id), i + 1] as const)));
  const row: Cell[] = [person];
  for (const partner of partners) {
    if (partner === undefined) row.push("(unplaced)", undefined);
    else if (ranks.has(String(partner))) row.push(partner, ranks.get(String(partner)));
    else throw strange(`${quote(partner)} is not in the list of ${quote(person)}`);
  }
  return row;
}

function strange(problem: string): InputError {
  return new InputError(`Cannot write the matchings: ${problem}`);
}

function byText<T>(name: string, table: ById<T>): Map<string, T> {
  return new Map(entriesOf(name, table).map(([id, value]) => [String(id), value]));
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
