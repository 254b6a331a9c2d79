import type { Clock } from "../base/progress.ts";
import type { Random } from "../base/random.ts";
import { chooseExactly } from "./branch_and_bound.ts";
import type { Candidate } from "./lawler.ts";
import { type Goal, Pool } from "./pool.ts";
import { StepCounter } from "./step_counter.ts";
import { chooseBySwaps } from "./swaps.ts";

/** The places of the k candidates that are furthest apart. They are more than k, all different, and none is given. */
export function chooseAmong(
  candidates: readonly Candidate[],
  goal: Goal,
  { steps, random }: { steps: number; random: Random },
  clock: Clock,
): { chosen: number[]; isProven: boolean } {
  const pool = new Pool(candidates[0].elements, goal.comparison, new StepCounter(clock));
  for (const candidate of candidates) pool.add(candidate);
  return chooseInPool(pool, goal, random, steps);
}

/** Swaps find a good choice, and branch and bound proves or betters it. Each has so many steps. */
export function chooseInPool(pool: Pool, goal: Goal, random: Random, steps: number): ReturnType<typeof chooseExactly> {
  pool.counter.clock.begin("choosing among them");
  const swapped = chooseBySwaps(pool, goal, random, steps);
  pool.counter.clock.begin("proving the choice");
  return chooseExactly(pool, goal, swapped, steps);
}
