/**
 * Lists the borders of all ideals of a tall and narrow poset. An ideal's border is the arcs that it crosses.
 *
 * Each step decides a vertex in the middle of what is open, both ways. That settles half of a chain, so the n borders
 * of a chain take O(n log n) time, where deciding from one end would take O(n²). A wide poset has too many borders to
 * keep, so the search gives up after O(n + m) steps.
 *
 * @module
 */
import type { Clock } from "../base/progress.ts";
import { IN, OUT, type PartialIdeal, UNDECIDED } from "./partial_ideal.ts";

/** The steps allowed for each vertex and arc. A chain takes about 2·log₂ n. */
const STEPS_PER_ITEM = 128;

/** The steps charged for keeping one arc of a border, so that the effort bounds the memory too. */
const STEPS_PER_KEPT_ARC = 16;

/** A search that goes deeper than this is not halving what is open. */
const MAX_DEPTH = 64;

/**
 * Which of `arcs` each completion of the ideal crosses, in no stated order and perhaps with repeats. Undefined where
 * that takes too long. The ideal must have no tied arc, and is used up.
 */
export function fewBorders(ideal: PartialIdeal, arcs: readonly number[], clock: Clock): number[][] | undefined {
  const { state, graph: { size, tail, head } } = ideal;
  const borders: number[][] = [];
  let stepsLeft = STEPS_PER_ITEM * (size + tail.length);
  const spend = (steps: number): void => {
    stepsLeft -= steps;
    clock.tick(steps);
  };

  const search = (candidates: number[], crossedBefore: number[], depth: number): boolean => {
    if (stepsLeft < 0 || depth > MAX_DEPTH) return false;
    const crossed = crossedBefore.slice();
    const open: number[] = [];
    for (const a of candidates) {
      if (state[head[a]] === OUT || state[tail[a]] === IN) continue;
      if (state[head[a]] === IN && state[tail[a]] === OUT) crossed.push(a);
      else open.push(a);
    }
    spend(candidates.length + crossed.length);
    if (open.length === 0) {
      borders.push(crossed);
      spend(STEPS_PER_KEPT_ARC * crossed.length);
      return true;
    }
    const middle = open[open.length >> 1];
    const pivot = state[head[middle]] === UNDECIDED ? head[middle] : tail[middle];
    const { mark } = ideal;
    for (const decision of [IN, OUT] as const) {
      ideal.decide(pivot, decision);
      spend(ideal.mark - mark);
      if (!search(open, crossed, depth + 1)) return false;
      ideal.undo(mark);
    }
    return true;
  };

  const lowestFirst = arcs.toSorted((a, b) => head[a] - head[b]);
  return search(lowestFirst, [], 0) ? borders : undefined;
}
