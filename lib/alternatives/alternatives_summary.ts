/** How a result of `alternatives` shows itself in Jupyter. */
import type { Summary } from "../base/display.ts";
import { counted, listed } from "../base/text.ts";
import type { IndexedProblem } from "../space/indexed_problem.ts";
import { multiplicities } from "../diverse/compare.ts";
import type { AlternativesResult } from "./alternatives.ts";

const MOST_ROWS = 20;

export function alternativesSummary<E>(result: AlternativesResult<E>, k: number, problem: IndexedProblem<E>): Summary {
  const { solutions, values, losses, best, slack, pairs, comparedBy } = result;
  const { noun, sign, catalogue: { describe } } = problem;
  const count = multiplicities(solutions);
  const isInAll = (element: E): boolean => solutions.length > 1 && count.get(element) === solutions.length;
  const inAll = solutions[0]?.filter(isInAll) ?? [];
  const budget = best === 0 || slack === Infinity ? `${slack}` : percent(slack / Math.abs(best));
  const rows = solutions.slice(0, MOST_ROWS).map((solution, i) => [
    i + 1,
    values[i],
    losses[i] === 0 ? "best" : best === 0 ? losses[i] : `${losses[i]} (${percent(losses[i] / Math.abs(best))})`,
    listed(pairs[i].map((figure, j) => j === i ? "–" : figure), String, MOST_ROWS),
    listed(solution.filter((element) => !isInAll(element)), describe) || (inAll.length > 0 ? "nothing more" : "empty"),
  ]);
  return {
    title: `${counted(solutions.length, noun)} within ${budget} of the best, ${best}`,
    table: {
      header: [
        "",
        "value",
        sign > 0 ? "above the best" : "below the best",
        comparedBy === "overlap" ? "shared with each" : "distance to each",
        inAll.length > 0 ? "besides what all hold" : "elements",
      ],
      rows,
    },
    rows: [
      ...(solutions.length > MOST_ROWS ? [["not shown", solutions.length - MOST_ROWS] as const] : []),
      ...(inAll.length > 0
        ? [["all hold", `${counted(inAll.length, "element")}: ${listed(inAll, describe)}`] as const]
        : []),
      ...(solutions.length < k ? [[`fewer than ${k}`, shortfall(result)] as const] : []),
      [scoreName(result), result.score],
      ["choice", result.optimal ? "proven best" : `searched for; no choice can do better than ${result.bound}`],
    ],
  };
}

function scoreName({ measure, comparedBy }: AlternativesResult<unknown>): string {
  if (measure === "sum") return `total ${comparedBy}`;
  return comparedBy === "overlap" ? "most that two share" : "least distance";
}

function shortfall({ fitting, next, best }: AlternativesResult<unknown>): string {
  if (fitting === undefined) return "the search for more was given up";
  if (next === undefined) return "no other fits, and none was found beyond the budget";
  const loss = Number(Math.abs(next - best).toPrecision(12));
  const admits = best === 0 ? `slack: ${loss}` : `within: ${roundedUp(loss / Math.abs(best))}`;
  return `no other fits; the next has the value ${next}, and ${admits} would admit it`;
}

function percent(share: number): string {
  return `${Number((100 * share).toPrecision(3))}%`;
}

/** To three digits, and never below the number itself. */
function roundedUp(x: number): number {
  const nearest = Number(x.toPrecision(3));
  if (nearest >= Number(x.toPrecision(14))) return nearest;
  return Number((nearest + 10 ** (Math.floor(Math.log10(x)) - 2)).toPrecision(3));
}
