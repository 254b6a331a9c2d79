/** Seeded choices for property tests. */
import assert from "node:assert/strict";
import { seededRandom, shuffle } from "../../lib/base/random.ts";
import { InputError } from "../../mod.ts";

export const upTo = (n: number) => Array.from({ length: n }, (_, i) => i);

export const sum = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);

export class Chance {
  readonly below: (n: number) => number;

  constructor(seed: number) {
    this.below = seededRandom(seed);
  }

  between(least: number, most: number) {
    return least + this.below(most - least + 1);
  }

  oneIn(n: number) {
    return this.below(n) === 0;
  }

  pick<T>(items: readonly T[]) {
    return items[this.below(items.length)];
  }

  shuffled<T>(items: readonly T[]) {
    return shuffle([...items], this.below);
  }

  /** Between `least` and `most` things. */
  some<T>(least: number, most: number, make: (i: number) => T) {
    return upTo(this.between(least, most)).map(make);
  }
}

/** Checks a property for the seeds 0 to count − 1, and names the one that fails. */
export function forSeeds(count: number, property: (chance: Chance) => void) {
  for (const seed of upTo(count)) {
    try {
      property(new Chance(seed));
    } catch (cause) {
      throw new Error(`The property fails for seed ${seed}`, { cause });
    }
  }
}

/** Asserts that a call throws an `InputError` whose message matches. */
export function refuses(call: () => unknown, message: RegExp) {
  assert.throws(call, (error) => {
    assert.ok(error instanceof InputError, `${error}`);
    assert.match(error.message, message);
    return true;
  });
}

/** Passes a value of the wrong type, as a JavaScript caller could. */
export const bad = (value: unknown) => value as never;
