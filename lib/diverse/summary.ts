import type { Summary } from "../base/display.ts";
import { counted, listed } from "../base/text.ts";
import { multiplicities } from "./compare.ts";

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
      listed(solution.filter((element) => !isShared(element)), describe) ||
      (shared.length > 0 ? "nothing more" : "empty"),
    ]);
  }
  if (solutions.length > MOST_ROWS) rows.push(["…", `and ${counted(solutions.length - MOST_ROWS, "more", "more")}`]);
  return rows;
}
