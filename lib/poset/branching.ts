/** Ways to go on from a partial ideal. By its invariant no decision leads to a dead end. */
import { range } from "../base/arrays.ts";
import type { Clock } from "../base/progress.ts";
import { type Decision, IN, OUT, type PartialIdeal } from "./partial_ideal.ts";

type Pauses = Generator<void, void, undefined>;

interface Branch {
  readonly pivot: number;
  readonly decision: Decision;
  readonly mark: number;
  /** The pivot, and all that followed it. */
  readonly decided: number[];
}

/**
 * Pauses at every way to decide the `pivots`, which must be undecided. It branches on the first that is still open,
 * and tries the decision `first` before the other. Each step takes time only for the vertices that it decides.
 */
export function* everyDecision(ideal: PartialIdeal, pivots: Int32Array, first: Decision, clock: Clock): Pauses {
  const open = new LinkedVertices(ideal.graph.size, pivots);
  const branches: Branch[] = [];
  const branch = (pivot: number, decision: Decision): void => {
    const { mark } = ideal;
    ideal.decide(pivot, decision);
    const decided = ideal.decidedSince(mark);
    for (const v of decided) open.remove(v);
    branches.push({ pivot, decision, mark, decided });
    clock.tick(10 * decided.length);
  };
  const backtrack = (): boolean => {
    while (branches.length > 0) {
      const { pivot, decision, mark, decided } = branches.pop()!;
      for (const v of decided.reverse()) open.restore(v);
      ideal.undo(mark);
      if (decision !== first) continue;
      branch(pivot, first === IN ? OUT : IN);
      return true;
    }
    return false;
  };
  do {
    while (!open.isEmpty) branch(open.first, first);
    yield;
  } while (backtrack());
}

/** Pauses at every way to tie or cross each of these arcs, and tries tying first. */
export function* everyCrossing(ideal: PartialIdeal, arcs: readonly number[], clock: Clock): Pauses {
  // The answers still to try: a tie or a crossing for an arc, and the mark to go back to before it.
  const waiting: { place: number; crosses: boolean; mark: number }[] = [];
  const ask = (place: number): void => {
    const { mark } = ideal;
    waiting.push({ place, crosses: true, mark }, { place, crosses: false, mark });
  };
  if (arcs.length === 0) yield;
  else ask(0);
  while (waiting.length > 0) {
    const { place, crosses, mark } = waiting.pop()!;
    ideal.undo(mark);
    const isPossible = crosses ? ideal.cross(arcs[place]) : ideal.tie(arcs[place]);
    clock.tick(1 + ideal.mark - mark);
    if (!isPossible) continue;
    if (place + 1 < arcs.length) ask(place + 1);
    else yield;
  }
}

/** Knuth's dancing links: a list whose removals can be undone, last first. Other vertices are linked to themselves. */
class LinkedVertices {
  readonly #next: Int32Array;
  readonly #previous: Int32Array;
  /** Stands before the first and after the last. */
  readonly #end: number;

  constructor(size: number, vertices: Int32Array) {
    this.#next = range(size + 1);
    this.#previous = range(size + 1);
    this.#end = size;
    for (const v of vertices) {
      this.#previous[v] = this.#previous[size];
      this.#next[v] = size;
      this.restore(v);
    }
  }

  get isEmpty(): boolean {
    return this.first === this.#end;
  }

  get first(): number {
    return this.#next[this.#end];
  }

  remove(v: number): void {
    this.#next[this.#previous[v]] = this.#next[v];
    this.#previous[this.#next[v]] = this.#previous[v];
  }

  restore(v: number): void {
    this.#next[this.#previous[v]] = v;
    this.#previous[this.#next[v]] = v;
  }
}
