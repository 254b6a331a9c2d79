import { fromUnits } from "../base/decimal.ts";
import { withDisplay } from "../base/display.ts";
import type { Clock } from "../base/progress.ts";
import { counted } from "../base/text.ts";
import type { Id } from "../graph/ids.ts";
import { minimise, type Minimum } from "./cut_function.ts";
import { type ExactFunction, exactFunction } from "./exact_problem.ts";
import type { IndexedProblem } from "./indexed_problem.ts";
import type { SolutionSpace } from "./space.ts";
import { wrongInput } from "./wrong_input.ts";

/**
 * Solutions with a value each, held as a network and never listed. The first question that is asked of it finds one
 * maximum flow, and later ones start from that. `S` is the kind of space that its best solutions form.
 */
export interface Problem<E, S extends SolutionSpace<E> = SolutionSpace<E>> {
  /** Whether the best value is the least or the greatest. */
  readonly sense: "min" | "max";
  /** What a potential is indexed by: the vertices of a network, the ids of a closure, or the points of a space. */
  readonly points: readonly Id[];
  /** A short name for an element, such as `a → b`. It may be passed to `map`. */
  describe(element: E): string;
  /** For the type checker only. It is never set. */
  readonly _space?: S;
}

/** A problem with its maximum flow. Questions share it, so none may change it. */
export interface SolvedProblem<E> extends IndexedProblem<E>, ExactFunction, Minimum {}

/** The one implementation of `Problem`. */
export class StatedProblem<E> {
  readonly sense: "min" | "max";
  readonly #indexed: IndexedProblem<E>;
  #solved?: SolvedProblem<E>;

  constructor(indexed: IndexedProblem<E>) {
    const { noun, sign, catalogue, network } = indexed;
    this.#indexed = indexed;
    this.sense = sign > 0 ? "min" : "max";
    withDisplay(this, () => ({
      title: `A problem of ${noun}s`,
      rows: [
        ["best", sign > 0 ? "the least value" : "the greatest value"],
        ["made of", counted(catalogue.size, "element")],
        ["network", `${counted(network.size, "vertex", "vertices")}, ${counted(network.tail.length, "arc")}`],
      ],
    }));
  }

  /** Throws for anything but a problem. */
  static open<E>(problem: Problem<E>, failure: string): StatedProblem<E> {
    if (problem instanceof StatedProblem) return problem;
    throw wrongInput(failure, "problem", problem);
  }

  get indexed(): IndexedProblem<E> {
    return this.#indexed;
  }

  get points(): readonly Id[] {
    return this.#indexed.names;
  }

  get describe(): (element: E) => string {
    return this.#indexed.catalogue.describe;
  }

  /** The same problem, in which every block of a pit is an element. */
  withAir(failure: string): StatedProblem<E> {
    const restated = this.#indexed.restate?.({ keepsAir: true }, failure);
    return restated ? new StatedProblem(restated) : this;
  }

  solve(clock: Clock): SolvedProblem<E> {
    if (this.#solved) return this.#solved;
    clock.begin("finding a maximum flow");
    const exact = exactFunction(this.#indexed);
    this.#solved = { ...this.#indexed, ...exact, ...minimise(exact.f, clock) };
    return this.#solved;
  }
}

/** The user's value of a solution that loses so many units against the least side. */
export function valueWithLoss({ sign, value, places }: SolvedProblem<unknown>, loss: number): number {
  return fromUnits(sign * (value + loss) + 0, places);
}
