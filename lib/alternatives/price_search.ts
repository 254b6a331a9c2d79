/**
 * Finds the price at which a budget runs out.
 *
 * As the price of closeness rises, the cheapest answer loses more and is less close. The answers lie on a convex
 * curve, so the price to try next is the one at which the last two cost the same. If nothing costs less there, no
 * answer lies between them (Eisner and Severance, 1976).
 *
 * @module
 */

/** The cheapest answer at some price. */
export interface Trial {
  readonly price: number;
  readonly loss: number;
  readonly closeness: number;
}

/** The last answer that fits the budget, and the first that does not, if any price gives one. */
export interface Bracket<T> {
  readonly fitting: T;
  readonly exceeding?: T;
}

export interface PriceSearch<T> {
  solveAt(price: number): T;
  /** The answer at the price 0. */
  readonly free: T;
  readonly budget: number;
  /** The first price to try, and the highest. */
  readonly guess: number;
  readonly highest: number;
  /** It stops once the two answers' losses are within this share of the budget. */
  readonly tolerance: number;
}

const GROWTH = 4;
const MOST_TRIALS = 12;

export function bracketPrice<T extends Trial>(search: PriceSearch<T>): Bracket<T> {
  const { solveAt, budget, highest, tolerance } = search;
  let fitting = search.free;
  let exceeding = solveAt(Math.min(search.guess, highest));
  while (exceeding.loss <= budget) {
    fitting = exceeding;
    if (fitting.price >= highest) return { fitting };
    exceeding = solveAt(Math.min(highest, GROWTH * fitting.price));
  }
  for (let trials = 0; trials < MOST_TRIALS && exceeding.loss - fitting.loss > tolerance * budget; trials++) {
    const price = (exceeding.loss - fitting.loss) / (fitting.closeness - exceeding.closeness);
    if (!(price > 0 && price < Infinity)) break;
    const trial = solveAt(price);
    if (trial.loss <= fitting.loss || trial.loss >= exceeding.loss) break;
    if (trial.loss <= budget) fitting = trial;
    else exceeding = trial;
  }
  return { fitting, exceeding };
}
