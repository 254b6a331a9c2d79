import { plain } from "../base/arrays.ts";
import { checkBoolean, checkChoice } from "../base/checks.ts";
import { withDisplay } from "../base/display.ts";
import { checkOutputSize } from "../base/limits.ts";
import type { Clock, RunOptions } from "../base/progress.ts";
import { counted } from "../base/text.ts";
import { type Method, METHODS, solve } from "../potential/minimum_potential.ts";
import { commonSize, type IndexedSpace } from "../space/indexed_space.ts";
import { withAir } from "../space/pit.ts";
import { chooseSolutions } from "./choose.ts";
import { OBJECTIVE_OPTIONS, objectiveOf, type ObjectiveOptions, valueOf } from "./objective.ts";
import { multiplicityAt, problemOf } from "./potential_problem.ts";
import { solutionRows } from "./summary.ts";

/** Options of {@link diverse}. */
export interface DiverseOptions<E> extends ObjectiveOptions<E>, RunOptions {
  /** All methods reach the same objective. Default: `"auto"`, which is by far the fastest. */
  method?: Method;
  /**
   * Among optimal answers, look for one with more distinct solutions, and then with its closest two further apart. The
   * `given` count in both. This is a heuristic with a bounded effort, and never changes the objective. Default: true.
   */
  spread?: boolean;
}

/** Evidence of optimality for {@link verify}. It survives JSON. What it holds may change between releases. */
export type Certificate = Readonly<Record<string, unknown>>;

/** What {@link diverse} finds. */
export interface DiverseResult<E> {
  /** k solutions. Some may be equal. An element that several hold is the same object in each. */
  solutions: E[][];
  /** The measure of these solutions, together with any that were `given`. */
  diversity: number;
  /** The diversity less all costs. No k solutions have more, up to any `resolution`. */
  objective: number;
  /** How many of the k solutions differ. */
  distinct: number;
  /** The minimum k-potential: how many of the solutions' ideals hold each of the space's `blocks`. */
  potential: number[];
  /** The proof that the objective is the greatest. */
  certificate: Certificate;
  /** The unit that weights, costs or φ were rounded to. Present only if their sums had too many digits to be exact. */
  resolution?: number;
}

export const DIVERSE_OPTIONS: readonly string[] = [...OBJECTIVE_OPTIONS, "method", "spread"];

const FAILURE = "Cannot find diverse solutions";

/** `diverse`, on a space in numbers. */
export function mostDiverse<E>(indexed: IndexedSpace<E>, options: DiverseOptions<E>, clock: Clock): DiverseResult<E> {
  const { catalogue, carrier, noun } = indexed;
  const { k, method = "auto", spread = true } = options;
  checkChoice(FAILURE, "method", method, METHODS);
  checkBoolean(FAILURE, "spread", spread);
  const objective = objectiveOf(indexed, options, method, clock, FAILURE);
  checkOutputSize(k, k * (commonSize(indexed) ?? 0));

  const problem = problemOf(indexed, objective);
  const optimum = solve(problem, method, clock);
  const choice = { carrier, at: catalogue.at, spread, given: objective.given };
  const { solutions, distinct, potential } = chooseSolutions(problem, optimum, choice, clock);
  const value = valueOf(objective, multiplicityAt(indexed, potential));
  const result: DiverseResult<E> = {
    solutions: solutions.map((solution) => withAir(indexed, solution)),
    diversity: value.diversity,
    objective: value.objective,
    distinct,
    potential: plain(potential),
    certificate: { method, flow: plain(optimum.flow) },
    ...(objective.rounded && { resolution: objective.rounded.resolution }),
  };
  return withDisplay(result, () => ({
    title: `${counted(k, noun)}, ${result.distinct} distinct`,
    rows: [
      ["diversity", result.diversity],
      ...(options.cost ? [["objective", result.objective] as const] : []),
      ...solutionRows(result.solutions, catalogue.describe),
    ],
  }));
}
