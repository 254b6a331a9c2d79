import type { Summary } from "../base/display.ts";
import { counted, listed } from "../base/text.ts";
import { multiplicities } from "./compare.ts";

const MOST_ROWS = 10;

/** Rows of a summary: what all the solutions share, and the rest of each. */
export function solutionRows<E>(solutions: E[][], describe: (element: E) => string): Summary["rows"] {
  const count = multiplicities(solutions);
  const isShared = (element: E): boolean => count.get(element) === solutions.length;
  const shared = solutions[0].filter(isShared);
  const rows: [string, string][] = shared.length > 0 ? [["in all", listed(shared, describe)]] : [];
  if (shared.length === count.size) return rows;
  const nothing = shared.length > 0 ? "nothing more" : "empty";
  for (const [i, solution] of solutions.slice(0, MOST_ROWS).entries()) {
    const rest = solution.filter((element) => !isShared(element));
    rows.push([`solution ${i + 1}`, listed(rest, describe) || nothing]);
  }
  if (solutions.length > MOST_ROWS) rows.push(["…", `and ${counted(solutions.length - MOST_ROWS, "more", "more")}`]);
  return rows;
}
