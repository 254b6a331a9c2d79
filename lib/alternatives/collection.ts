import { scramble } from "../base/random.ts";
import type { Candidate } from "./lawler.ts";
import type { StepCounter } from "./step_counter.ts";

export function areEqual(a: Int32Array, b: Int32Array): boolean {
  return a.length === b.length && a.every((e, i) => e === b[i]);
}

/** The solutions that a search has met, each once, but for those that were given. */
export class Collection {
  readonly candidates: Candidate[] = [];
  readonly #byHash = new Map<number, Int32Array[]>();

  constructor(given: readonly Int32Array[], readonly counter: StepCounter) {
    for (const elements of given) this.#isNew(elements);
  }

  add(candidate: Candidate): void {
    if (this.#isNew(candidate.elements)) this.candidates.push(candidate);
  }

  /** Takes from a ranked list for as long as `goesOn` says so. Says whether the list has ended. */
  takeFrom(list: Iterator<Candidate | undefined>, goesOn: () => boolean): boolean {
    while (goesOn()) {
      const { done, value } = list.next();
      if (done) return true;
      if (value) this.add(value);
    }
    return false;
  }

  #isNew(elements: Int32Array): boolean {
    let hash = 0;
    for (let i = 0; i < elements.length; i++) hash ^= scramble(elements[i] + 1);
    this.counter.tick(elements.length);
    const alike = this.#byHash.get(hash) ?? [];
    if (alike.some((other) => areEqual(other, elements))) return false;
    this.#byHash.set(hash, [...alike, elements]);
    return true;
  }
}
