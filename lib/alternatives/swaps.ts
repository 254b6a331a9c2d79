/**
 * Chooses k solutions of a pool by swapping one at a time, from many starts. This is a heuristic.
 *
 * A worst pair is a poor guide for a swap, since most swaps leave it as it is. So a descent has a threshold, and first
 * lessens what the pairs have above it, and then their total. A threshold below the best worst pair so far tries to
 * beat that, and one equal to it breaks the tie. Where all else is equal, the earlier solution wins.
 *
 * @module
 */
import type { Random } from "../base/random.ts";
import { compareStandings, pairCount, type Pool, type PoolGoal } from "./pool.ts";

const MOST_STARTS = 48;

/** The places of the chosen, in order. It is never worse than `start`. */
export function chooseBySwaps(pool: Pool, goal: PoolGoal, random: Random, steps: number, start = [0]): number[] {
  const { k, measure, leaders } = goal;
  const hasSteps = pool.counter.budget(steps);
  const placeSum = (chosen: number[]): number => chosen.reduce((sum, i) => sum + i, 0);
  const settle = (chosen: number[]): number[] =>
    measure === "sum" ? chosen : descend(pool, goal, chosen, pool.standing(chosen).worst);

  let best = settle(start.length === k ? start : descend(pool, goal, start, Infinity));
  for (let round = 0; round < MOST_STARTS && hasSteps(); round++) {
    const standing = pool.standing(best);
    const from = round % 4 === 0 ? best.slice(0, k - random(k)) : [random(leaders)];
    if (round % 4 > 1 && k > 1) from.push((from[0] + 1 + random(pool.size - 1)) % pool.size);
    const ambition = round % 2 * (standing.worst - standing.total / pairCount(goal));
    const next = settle(descend(pool, goal, from, measure === "sum" ? Infinity : standing.worst - 1 - ambition));
    const gain = compareStandings(measure, standing, pool.standing(next)) || placeSum(best) - placeSum(next);
    if (gain > 0) best = next;
  }
  return best;
}

/** Fills the places that `start` leaves open, and then swaps until no swap helps. `start` must hold a leader. */
function descend(pool: Pool, { k, leaders }: PoolGoal, start: readonly number[], threshold: number): number[] {
  const { size, counter } = pool;
  const chosen = [...start];
  const isChosen = new Uint8Array(size);
  // For each solution of the pool, against the chosen and the given.
  const excess = new Float64Array(size);
  const total = new Float64Array(size);
  const count = (row: Float64Array, sign: number): void => {
    for (let i = 0; i < size; i++) {
      total[i] += sign * row[i];
      if (row[i] > threshold) excess[i] += sign * (row[i] - Math.floor(threshold));
    }
    counter.tick(size);
  };
  const mark = (i: number, sign: number): void => {
    isChosen[i] += sign;
    count(pool.row(i), sign);
  };
  for (const row of pool.givenRows) count(row, 1);
  for (const i of chosen) mark(i, 1);

  for (let place = chosen.length % k, unchanged = 0; unchanged < k; place = (place + 1) % k) {
    const old = chosen[place];
    if (old !== undefined) mark(old, -1);
    const hasLeader = chosen.some((i, other) => other !== place && i < leaders);
    chosen[place] = leastClose(excess, total, isChosen, hasLeader ? size : leaders);
    mark(chosen[place], 1);
    unchanged = chosen[place] === old ? unchanged + 1 : 1;
  }
  return chosen.sort((a, b) => a - b);
}

function leastClose(excess: Float64Array, total: Float64Array, isChosen: Uint8Array, end: number): number {
  let best = -1;
  for (let i = 0; i < end; i++) {
    if (isChosen[i]) continue;
    if (best < 0 || excess[i] < excess[best] || (excess[i] === excess[best] && total[i] < total[best])) best = i;
  }
  return best;
}
