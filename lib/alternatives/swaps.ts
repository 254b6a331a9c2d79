/**
 * Chooses k solutions of a pool by swapping one at a time, from many starts. This is a heuristic.
 *
 * A worst pair is a poor guide for a swap, since most swaps leave it as it is. So a descent has a threshold, and first
 * lessens the squares of what the pairs have above it, and then their total. A threshold below the best worst pair so
 * far tries to beat that, and one equal to it breaks the tie. Where all else is equal, the earlier solution wins.
 *
 * @module
 */
import { finiteSum } from "../base/arrays.ts";
import type { Random } from "../base/random.ts";
import { compareScores, type Goal, type Member, pairCount, type Pool } from "./pool.ts";

/** The search ends after so many starts in a row without a gain. */
const PATIENCE = 48;

/** A choice, in order, that is no worse than `start`, which may have fewer than k. The pool must have k. */
export function chooseBySwaps(pool: Pool, goal: Goal, random: Random, steps: number, start = [pool.best]): number[] {
  const { k, measure } = goal;
  const hasSteps = pool.counter.budget(steps);
  const indexSum = (choice: number[]): number => choice.reduce((sum, i) => sum + i, 0);
  // In this unit, sums of squares are exact, and so a descent cannot go round in circles.
  const unit = Math.ceil((1 + finiteSum(goal.comparison.weight)) / 2 ** 19);
  const from = (choice: number[], threshold: number): number[] =>
    descend(pool, goal, choice, measure === "sum" ? Infinity : threshold, unit);
  const breakTie = (choice: number[]): number[] => from(choice, pool.scoreOf(choice).worst);

  let best = breakTie(start.length === k ? start : from(start, Infinity));
  let score = pool.scoreOf(best);
  for (let idle = 0; idle < PATIENCE && hasSteps(); idle++) {
    // Any number of the best so far are kept, and one solution at random joins them.
    const keptShare = random(k);
    const kept = best.filter(() => random(k) < keptShare).slice(0, k - 1);
    const seeds = [...new Set([...kept, random(pool.size)])];
    const ambition = random(2) * (score.worst - score.total / pairCount(goal));
    const next = breakTie(from(seeds, score.worst - 1 - ambition));
    const nextScore = pool.scoreOf(next);
    const gain = compareScores(measure, score, nextScore) || indexSum(best) - indexSum(next);
    if (gain <= 0) continue;
    best = next;
    score = nextScore;
    idle = -1;
  }
  return best;
}

/** Fills the places that `start` leaves open, and then swaps until no swap helps. */
function descend(
  pool: Pool,
  { k, keepBest }: Goal,
  start: readonly number[],
  threshold: number,
  unit: number,
): number[] {
  const { size, members, counter } = pool;
  const choice = [...start];
  const isChosen = new Uint8Array(size);
  // For each member, against the chosen and the given.
  const excess = new Float64Array(size);
  const total = new Float64Array(size);
  const count = (member: Member, sign: number): void => {
    const row = pool.row(member);
    for (let i = 0; i < size; i++) {
      total[i] += sign * row[i];
      if (row[i] > threshold) excess[i] += sign * Math.ceil((row[i] - threshold) / unit) ** 2;
    }
    counter.tick(size);
  };
  const mark = (i: number, sign: number): void => {
    isChosen[i] += sign;
    count(members[i], sign);
  };
  const leastClose = (needsBest: boolean): number => {
    let best = -1;
    for (let i = 0; i < size; i++) {
      if (isChosen[i] || (needsBest && !pool.hasLeastLoss(i))) continue;
      if (best < 0 || excess[i] < excess[best] || (excess[i] === excess[best] && total[i] < total[best])) best = i;
    }
    return best;
  };
  for (const member of pool.given) count(member, 1);
  for (const i of choice) mark(i, 1);

  for (let place = choice.length % k, unchanged = 0; unchanged < k; place = (place + 1) % k) {
    const old = choice[place];
    if (old !== undefined) mark(old, -1);
    choice[place] = leastClose(keepBest && !choice.some((i, other) => other !== place && pool.hasLeastLoss(i)));
    mark(choice[place], 1);
    unchanged = choice[place] === old ? unchanged + 1 : 1;
  }
  return choice.sort((a, b) => a - b);
}
