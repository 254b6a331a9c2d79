import { DigraphBuilder, reversed, successors } from "../graph/digraph.ts";
import { reachable } from "../graph/search.ts";
import type { IndexedProblem } from "../space/indexed_problem.ts";

/** An element that a cut would be a cut without, or undefined if it is minimal. Takes O(n + m) time. */
export function idleElement(problem: IndexedProblem<unknown>, cut: Iterable<number>): number | undefined {
  const { size, tail, head } = problem.cutGraph!;
  const { element } = problem.elements;
  const idle = new Set(cut);
  const open = new DigraphBuilder(tail.length);
  for (let a = 0; a < tail.length; a++) if (!idle.has(element[a])) open.add(tail[a], head[a]);
  const rest = open.build(size);
  const fed = reachable(successors(rest), [0]);
  const leading = reachable(successors(reversed(rest)), [size - 1]);
  for (let a = 0; a < element.length; a++) if (fed[tail[a]] && leading[head[a]]) idle.delete(element[a]);
  return [...idle][0];
}
