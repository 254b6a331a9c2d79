/**
 * Chooses k solutions of a pool exactly.
 *
 * With r places left, a solution adds its closeness to those already chosen, and at least half of its closeness to
 * the r − 1 that are furthest from it; the other half is counted at their end. The r least of these figures bound what
 * is still to come. For the measure "closest", a solution is also struck out once it is too close to a chosen one.
 *
 * @module
 */
import { range } from "../base/arrays.ts";
import type { Pool } from "./pool.ts";
import type { PoolGoal } from "./swaps.ts";

/** A solution that may still be chosen, and its total closeness to those that are. */
interface Option {
  readonly place: number;
  readonly closeness: number;
}

/** Improves on a choice, and says whether its score is then proven best. It gives up after so many steps. */
export function chooseExactly(
  pool: Pool,
  goal: PoolGoal,
  start: number[],
  steps: number,
): { chosen: number[]; isProven: boolean } {
  if (pool.size * (pool.rowCost + 10 * pool.size) > steps) return { chosen: start, isProven: false };
  const search = new Enumeration(pool, goal, pool.work.allow(steps));
  let chosen = start;
  if (goal.measure === "sum") {
    chosen = search.leastTotal(Infinity, pool.standing(chosen).total) ?? chosen;
    return { chosen, isProven: search.hasTime() };
  }
  for (let better: number[] | undefined = start; better; better = search.anyWithin(pool.standing(chosen).worst - 1)) {
    chosen = better;
  }
  const isProven = search.hasTime();
  const { worst, total } = pool.standing(chosen);
  return { chosen: search.leastTotal(worst, total) ?? chosen, isProven };
}

class Enumeration {
  /** For each solution, and each j below k, its total closeness to the j that are furthest from it. */
  readonly #furthest: Float64Array[];
  readonly #chosen: number[] = [];
  #found: number[] | undefined;
  /** No pair may be closer than `#threshold`, and the total must be less than `#limit`. */
  #threshold = Infinity;
  #limit = Infinity;
  #stopsAtFirst = false;

  constructor(readonly pool: Pool, readonly goal: PoolGoal, readonly hasTime: () => boolean) {
    this.#furthest = Array.from(range(pool.size), (i) => {
      const others = pool.row(i).slice().fill(Infinity, i, i + 1).sort();
      const sums = new Float64Array(goal.k);
      for (let j = 1; j < goal.k; j++) sums[j] = sums[j - 1] + others[j - 1];
      pool.work.add(10 * pool.size);
      return sums;
    });
  }

  /** Any choice with no pair closer than the threshold. */
  anyWithin(threshold: number): number[] | undefined {
    return this.#run(threshold, Infinity, true);
  }

  /** Of the choices with no pair closer than the threshold, the one of least total, if that is below the limit. */
  leastTotal(threshold: number, limit: number): number[] | undefined {
    return this.#run(threshold, limit, false);
  }

  #run(threshold: number, limit: number, stopsAtFirst: boolean): number[] | undefined {
    this.#threshold = threshold;
    this.#limit = limit;
    this.#stopsAtFirst = stopsAtFirst;
    this.#found = undefined;
    const all = Array.from(range(this.pool.size), (place): Option => ({ place, closeness: 0 }));
    const options = this.pool.givenRows.reduce((left: Option[], row) => this.#beside(row, left), all);
    if (this.goal.leaders >= this.pool.size) this.#extend(options, 0);
    else options.forEach(({ place }, i) => place < this.goal.leaders && this.#take(options, i, 0));
    return this.#found;
  }

  #extend(options: Option[], total: number): void {
    const open = this.goal.k - this.#chosen.length;
    if (open === 0) return this.#record(total);
    const least = ({ place, closeness }: Option): number => closeness + this.#furthest[place][open - 1] / 2;
    options.sort((a, b) => least(a) - least(b));
    this.pool.work.add(20 * options.length);
    let bound = options.slice(0, open - 1).reduce((sum, option) => sum + least(option), total);
    for (let i = 0; i + open <= options.length; i++) {
      bound += least(options[i + open - 1]);
      if (Math.ceil(bound) >= this.#limit || !this.hasTime()) return;
      this.#take(options, i, total);
      bound -= least(options[i]);
    }
  }

  /** Tries the choices that hold option `i`, and none before it. */
  #take(options: Option[], i: number, total: number): void {
    const { place, closeness } = options[i];
    this.#chosen.push(place);
    const isFull = this.#chosen.length === this.goal.k;
    this.#extend(isFull ? [] : this.#beside(this.pool.row(place), options.slice(i + 1)), total + closeness);
    this.#chosen.pop();
  }

  /** The options that are left once the solution with this row is chosen. */
  #beside(row: Float64Array, options: Option[]): Option[] {
    this.pool.work.add(4 * options.length);
    return options
      .filter(({ place }) => row[place] <= this.#threshold)
      .map(({ place, closeness }) => ({ place, closeness: closeness + row[place] }));
  }

  #record(total: number): void {
    if (total >= this.#limit) return;
    this.#found = this.#chosen.toSorted((a, b) => a - b);
    this.#limit = this.#stopsAtFirst ? -Infinity : total;
  }
}
