/** The solutions that a search has met, and how close they are to each other. */
import { scramble } from "../base/random.ts";
import type { Comparison } from "./comparison.ts";
import type { Candidate } from "./lawler.ts";
import type { StepCounter } from "./step_counter.ts";

/** `"closest"` judges a choice by its worst pair, and then by its total. `"sum"` judges it by its total. */
export type AlternativesMeasure = "closest" | "sum";

/** What is to be chosen. */
export interface Goal {
  readonly k: number;
  readonly measure: AlternativesMeasure;
  /** Its weights are integers. */
  readonly comparison: Comparison;
  /** Whether one of the chosen must have the least loss of the pool. */
  readonly keepBest: boolean;
}

/** The closeness of a choice, over the pairs that have a chosen solution in them. Less is better. */
export interface Score {
  /** −Infinity where there is no pair. */
  readonly worst: number;
  readonly total: number;
}

/** How many pairs have one of the k solutions in them. */
export function pairCount({ k, comparison }: Pick<Goal, "k" | "comparison">): number {
  return k * (k - 1) / 2 + k * comparison.given.length;
}

/** Negative if `a` is the better, and 0 if they tie. */
export function compareScores(measure: AlternativesMeasure, a: Score, b: Score): number {
  return (measure === "closest" && a.worst !== b.worst) ? a.worst - b.worst : a.total - b.total;
}

/** A solution as a pool stores it. Good solutions are much alike, so it keeps only how it differs from one of them. */
export interface Member {
  /** The elements that just one of this solution and the pool's reference holds, in order. */
  readonly changes: Int32Array;
  readonly loss: number;
  /** The weight of its changes, and that of its elements. */
  readonly distance: number;
  readonly weight: number;
}

export class Pool {
  /** Each solution once, but for the given ones. A choice is a list of indices into it. */
  readonly members: Member[] = [];
  readonly given: Member[];
  /** 1 for each element of the reference. */
  readonly inReference: Uint8Array;
  /** The index of the first member with the least loss. */
  best = 0;
  readonly #byHash = new Map<number, { changes: Int32Array; index: number }[]>();
  readonly #rows = new Map<Member, Float64Array>();
  /** The weights of one solution's changes while it is compared, and otherwise 0. */
  readonly #marked: Float64Array;

  constructor(readonly reference: Int32Array, readonly comparison: Comparison, readonly counter: StepCounter) {
    this.inReference = new Uint8Array(comparison.weight.length);
    for (let i = 0; i < reference.length; i++) this.inReference[reference[i]] = 1;
    this.#marked = new Float64Array(comparison.weight.length);
    this.given = comparison.given.map((elements) => this.memberOf({ elements, loss: Infinity }));
    for (const { changes } of this.given) this.#indexOf(changes, -1);
  }

  get size(): number {
    return this.members.length;
  }

  /** Adds a solution unless it is there already. Returns its index, or −1 for a given one. */
  add(candidate: Candidate): number {
    const member = this.memberOf(candidate);
    const index = this.#indexOf(member.changes, this.size);
    if (index < this.size) return index;
    this.members.push(member);
    if (member.loss < this.members[this.best].loss) this.best = index;
    return index;
  }

  /** Any solution in the pool's form. It is not added. */
  memberOf({ elements, loss }: Candidate): Member {
    const { weight } = this.comparison;
    const changes = symmetricDifference(elements, this.reference);
    this.counter.tick(2 * elements.length);
    return { changes, loss, distance: sumAt(weight, changes), weight: sumAt(weight, elements) };
  }

  candidateAt(index: number): Candidate {
    const { changes, loss } = this.members[index];
    return { elements: symmetricDifference(changes, this.reference), loss };
  }

  bestFirst(choice: readonly number[]): number[] {
    return choice.toSorted((i, j) => this.members[i].loss - this.members[j].loss || i - j);
  }

  hasLeastLoss(index: number): boolean {
    return this.members[index].loss === this.members[this.best].loss;
  }

  /** The closeness of one solution to each of some others. */
  compare(member: Member, others: readonly Member[]): Float64Array {
    const { weight, isCut } = this.comparison;
    const { changes } = member;
    const marked = this.#marked;
    const closeness = new Float64Array(others.length);
    let steps = changes.length;
    for (let i = 0; i < changes.length; i++) marked[changes[i]] = weight[changes[i]];
    others.forEach((other, j) => {
      const distance = member.distance + other.distance - 2 * sumAt(marked, other.changes);
      closeness[j] = isCut ? (member.weight + other.weight - distance) / 2 : -distance;
      steps += 4 + other.changes.length / 4;
    });
    for (let i = 0; i < changes.length; i++) marked[changes[i]] = 0;
    this.counter.tick(steps);
    return closeness;
  }

  /** The closeness of a member, or of a given solution, to every member. It is remembered. */
  row(member: Member): Float64Array {
    const known = this.#rows.get(member) ?? new Float64Array();
    if (known.length === this.size) return known;
    const row = new Float64Array(this.size);
    row.set(known);
    row.set(this.compare(member, this.members.slice(known.length)), known.length);
    this.#rows.set(member, row);
    return row;
  }

  scoreOf(choice: readonly number[]): Score {
    const earlier = [...this.given];
    let worst = -Infinity;
    let total = 0;
    for (const index of choice) {
      for (const closeness of this.compare(this.members[index], earlier)) {
        worst = Math.max(worst, closeness);
        total += closeness;
      }
      earlier.push(this.members[index]);
    }
    return { worst, total };
  }

  /** The index of the solution with these changes. If they are new, it is the one offered. */
  #indexOf(changes: Int32Array, offered: number): number {
    let hash = 0;
    for (let i = 0; i < changes.length; i++) hash ^= scramble(changes[i] + 1);
    const alike = this.#byHash.get(hash) ?? [];
    const same = alike.find((other) => symmetricDifference(other.changes, changes).length === 0);
    if (same) return same.index;
    this.#byHash.set(hash, [...alike, { changes, index: offered }]);
    return offered;
  }
}

export function sumAt(values: Float64Array, indices: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < indices.length; i++) sum += values[indices[i]];
  return sum;
}

/** What just one of two sorted lists holds, in order. */
function symmetricDifference(a: Int32Array, b: Int32Array): Int32Array {
  const either = new Int32Array(a.length + b.length);
  let count = 0;
  let j = 0;
  for (let i = 0; i < a.length; i++) {
    while (j < b.length && b[j] < a[i]) either[count++] = b[j++];
    if (j < b.length && b[j] === a[i]) j++;
    else either[count++] = a[i];
  }
  while (j < b.length) either[count++] = b[j++];
  return either.slice(0, count);
}
