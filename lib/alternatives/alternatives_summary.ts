/** How a result of `alternatives` shows itself in Jupyter. */
import type { Summary } from "../base/display.ts";
import { counted, listed } from "../base/text.ts";
import type { IndexedProblem } from "../space/indexed_problem.ts";
import { multiplicities } from "../diverse/compare.ts";
import { describeGap, describeLoss, numeral, shortfall, verdict } from "./verdict.ts";

/** What the summary shows of a result. */
type Shown<E> = Parameters<typeof verdict>[0] & Parameters<typeof shortfall>[0] & {
  solutions: E[][];
  values: number[];
  slack: number;
  pairs: number[][];
};

const MOST_ROWS = 20;

export function alternativesSummary<E>(result: Shown<E>, k: number, problem: IndexedProblem<E>): Summary {
  const { solutions, values, best, slack, pairs, comparedBy } = result;
  const { noun, catalogue: { describe } } = problem;
  const count = multiplicities(solutions);
  const isShared = (element: E): boolean => solutions.length > 1 && count.get(element) === solutions.length;
  const shared = solutions[0]?.filter(isShared) ?? [];

  const header = [
    "",
    "value",
    "",
    comparedBy === "overlap" ? "shared with each" : "distance to each",
    shared.length > 0 ? "besides what these share" : "elements",
  ];
  const table = solutions.slice(0, MOST_ROWS).map((solution, i) => [
    i + 1,
    values[i],
    describeGap(values[i], best),
    listed(pairs[i].map((figure, j) => j === i ? "–" : figure), String, MOST_ROWS),
    listed(solution.filter((element) => !isShared(element)), describe) ||
    (shared.length > 0 ? "nothing more" : "empty"),
  ]);

  const rows: [string, string | number][] = [];
  if (solutions.length > MOST_ROWS) rows.push(["not shown", solutions.length - MOST_ROWS]);
  if (shared.length > 0) {
    rows.push(["these share", `${counted(shared.length, "element")}: ${listed(shared, describe)}`]);
  }
  if (solutions.length < k) {
    const { text, fix = {} } = shortfall(result, "the value");
    const options = Object.entries(fix).map(([option, amount]) => ` Use ${option}: ${amount}.`);
    rows.push([`fewer than ${k}`, text + options.join("")]);
  }
  if (solutions.length > 1 || result.score > 0) rows.push(["choice", verdict(result, ["element", "elements"]).text]);
  return {
    title: `${counted(solutions.length, noun)} within ${describeLoss(slack, best)} of the best, ${numeral(best)}`,
    table: { header, rows: table },
    rows,
  };
}
