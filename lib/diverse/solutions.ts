/** Solutions as lists of element numbers, on their way out to the user. */
import type { Summary } from "../base/display.ts";
import { scramble } from "../base/random.ts";
import { counted, listed } from "../base/text.ts";
import { listOf, type Lists } from "../graph/digraph.ts";
import { multiplicities } from "./compare.ts";
import type { Catalogue } from "./model.ts";

/** The elements themselves. */
export function spellOut<E>({ first, items }: Lists, catalogue: Catalogue<E>): E[][] {
  return Array.from({ length: first.length - 1 }, (_, i) => {
    const start = first[i], solution = new Array<E>(first[i + 1] - start);
    for (let j = 0; j < solution.length; j++) solution[j] = catalogue.at(items[start + j]);
    return solution;
  });
}

/** How many of the lists differ. Each must be sorted. */
export function countDistinct(lists: Lists): number {
  const byHash = new Map<number, number[]>();
  let distinct = 0;
  for (let i = 0; i + 1 < lists.first.length; i++) {
    const hash = hashOf(listOf(lists, i)), alike = byHash.get(hash) ?? [];
    if (alike.some((other) => equal(listOf(lists, i), listOf(lists, other)))) continue;
    byHash.set(hash, [...alike, i]);
    distinct++;
  }
  return distinct;
}

function hashOf(list: Int32Array): number {
  let hash = 0;
  for (let j = 0; j < list.length; j++) hash = hash + scramble(list[j] + 1) | 0;
  return hash;
}

function equal(a: Int32Array, b: Int32Array): boolean {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return i === a.length && i === b.length;
}

const MOST_ROWS = 10;

/** Rows of a summary: what all the solutions share, and the rest of each. */
export function solutionRows<E>(solutions: E[][], describe: (element: E) => string): Summary["rows"] {
  const count = multiplicities(solutions), isShared = (element: E): boolean => count.get(element) === solutions.length;
  const shared = solutions[0].filter(isShared), rows: [string, string][] = [];
  if (shared.length > 0) rows.push(["in all", listed(shared, describe)]);
  if (shared.length === count.size) return rows;
  for (const [i, solution] of solutions.slice(0, MOST_ROWS).entries()) {
    rows.push([
      `solution ${i + 1}`,
      listed(solution.filter((element) => !isShared(element)), describe) || "nothing more",
    ]);
  }
  if (solutions.length > MOST_ROWS) rows.push(["…", `and ${counted(solutions.length - MOST_ROWS, "more", "more")}`]);
  return rows;
}
