/** Solutions to choose among, and how close they are to each other. */
import { type Comparison, holders } from "./comparison.ts";
import type { StepCounter } from "./step_counter.ts";

/** `"closest"` judges a choice by its worst pair, and then by its total. `"sum"` judges it by its total. */
export type AlternativesMeasure = "closest" | "sum";

/** What is to be chosen. */
export interface Goal {
  readonly k: number;
  readonly measure: AlternativesMeasure;
  /** Its weights are integers. */
  readonly comparison: Comparison;
}

/** What is to be chosen from a pool of at least k solutions, sorted best first. */
export interface PoolGoal extends Goal {
  /** One of the chosen must be among so many of the first. */
  readonly leaders: number;
}

/** The closeness of a choice, over the pairs that have a chosen solution in them. Less is better. */
export interface Standing {
  /** −Infinity where there is no pair. */
  readonly worst: number;
  readonly total: number;
}

/** How many pairs have one of the k solutions in them. */
export function pairCount({ k, comparison }: Goal): number {
  return k * (k - 1) / 2 + k * comparison.given.length;
}

/** Negative if `a` is the better, and 0 if they tie. */
export function compareStandings(measure: AlternativesMeasure, a: Standing, b: Standing): number {
  return (measure === "closest" && a.worst !== b.worst) ? a.worst - b.worst : a.total - b.total;
}

export function standingOf(closeness: Iterable<number>): Standing {
  let worst = -Infinity;
  let total = 0;
  for (const pair of closeness) {
    worst = Math.max(worst, pair);
    total += pair;
  }
  return { worst, total };
}

/** Solutions, as their elements' numbers. The closeness of one to all the others is found when first needed. */
export class Pool {
  readonly size: number;
  /** For each given solution, its closeness to each of the pool's. */
  readonly givenRows: Float64Array[];
  /** The steps that it takes to find one row. */
  readonly rowCost: number;
  /** Each solution, less the elements that all hold. */
  readonly rest: Int32Array[];
  readonly #common: Int32Array;
  readonly #rows: Float64Array[] = [];
  readonly #weightOf: Float64Array;
  /** The weights of one solution's elements while its row is found, and otherwise 0. */
  readonly #marked: Float64Array;

  constructor(
    readonly solutions: readonly Int32Array[],
    readonly comparison: Comparison,
    readonly counter: StepCounter,
  ) {
    const { weight, given } = comparison;
    const count = holders(solutions, weight.length);
    this.size = solutions.length;
    this.#common = (solutions[0] ?? new Int32Array()).filter((e) => count[e] === this.size);
    this.rest = solutions.map((elements) => elements.filter((e) => count[e] < this.size));
    this.#weightOf = Float64Array.from(solutions, (elements) => sumAt(weight, elements));
    this.#marked = new Float64Array(weight.length);
    this.rowCost = this.rest.reduce((steps, { length }) => steps + 1 + length, 3 * this.#common.length);
    this.givenRows = given.map((elements) => this.closenessTo(elements));
  }

  /** The closeness of solution `i` to each. */
  row(i: number): Float64Array {
    this.#rows[i] ??= this.closenessTo(this.solutions[i]);
    return this.#rows[i];
  }

  /** The closeness of any solution to each of the pool's. */
  closenessTo(elements: Int32Array): Float64Array {
    const { weight, isCut } = this.comparison;
    const marked = this.#marked;
    for (let i = 0; i < elements.length; i++) marked[elements[i]] = weight[elements[i]];
    const own = sumAt(marked, elements);
    const inCommon = sumAt(marked, this.#common);
    const row = new Float64Array(this.size);
    for (let i = 0; i < row.length; i++) {
      const shared = inCommon + sumAt(marked, this.rest[i]);
      row[i] = isCut ? shared : 2 * shared - own - this.#weightOf[i];
    }
    for (let i = 0; i < elements.length; i++) marked[elements[i]] = 0;
    this.counter.tick(this.rowCost);
    return row;
  }

  standing(chosen: readonly number[]): Standing {
    return standingOf(chosen.flatMap((i, place) => [
      ...chosen.slice(0, place).map((j) => this.row(j)[i]),
      ...this.givenRows.map((row) => row[i]),
    ]));
  }
}

export function standingOfAll(solutions: Int32Array[], comparison: Comparison, counter: StepCounter): Standing {
  return new Pool(solutions, comparison, counter).standing([...solutions.keys()]);
}

export function sumAt(values: Float64Array, indices: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < indices.length; i++) sum += values[indices[i]];
  return sum;
}
