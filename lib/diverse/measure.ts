/** Diversity measures. Each counts an element that is in μ of the solutions as reward · μ − factor · φ(μ). */
import { wrong } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { quote } from "../base/text.ts";

/**
 * How to measure diversity, where μ is the number of solutions that hold an element and w is its weight.
 *
 * - `"sum"`: Σ w·μ(k − μ). With no weights, the sum of the Hamming distances between all pairs of solutions.
 * - `"cov"`: Σ w·min(1, μ). With no weights, the size of their union.
 * - `"abs"`: the sum, over all pairs and all chains, of the difference in rank. For matchings, sublattices, and
 *   elements of your own that are listed as chains.
 * - `{ phi }`: −Σ w·φ(μ), for any convex φ with φ(0) = 0. It is called on 0 to k, plus the number of `given`.
 */
export type Measure = "sum" | "cov" | "abs" | { phi: (multiplicity: number) => number };

/** A measure, for up to some number of solutions. */
export interface Gain {
  readonly phi: Float64Array;
  readonly factor: number;
  /** Depends on how many solutions are compared. */
  reward(solutions: number): number;
}

/** Reads a measure for up to `most` solutions. */
export function gainOf(measure: Measure, most: number, failure: string): Gain {
  const table = (phi: (x: number) => number): Float64Array => new Float64Array(most + 1).map((_, x) => phi(x));
  // μ(k − μ) = (k − 1)μ − 2·μ(μ − 1)/2. Like §4.2 we take the second form of φ, whose first slope is 0.
  if (measure === "sum" || measure === "abs") {
    return { phi: table((x) => x * (x - 1) / 2 + 0), factor: 2, reward: (solutions) => solutions - 1 };
  }
  if (measure === "cov") return { phi: table((x) => Math.max(0, x - 1)), factor: 1, reward: () => 1 };
  if (typeof measure?.phi !== "function") {
    const advice = (measure as unknown) === "closest" ? '; "closest" is for alternatives' : "";
    throw wrong(failure, "measure", measure, `"sum", "cov", "abs" or { phi }${advice}`);
  }

  const phi = table((x) => {
    const value = measure.phi(x);
    if (!Number.isFinite(value)) throw wrong(failure, `phi(${x})`, value, "a finite number", { option: "measure" });
    if (x === 0 && value !== 0) throw wrong(failure, "phi(0)", value, "0", { option: "measure" });
    return value;
  });
  checkConvex(phi, failure);
  return { phi, factor: 1, reward: () => 0 };
}

/** A dip is forgiven if it is no more than the error of computing fractions in floating point. */
function checkConvex(phi: Float64Array, failure: string): void {
  const tolerance = phi.every(Number.isSafeInteger) ? 0 : 1e-13;
  let size = Math.abs(phi[1]);
  for (let x = 1; x + 1 < phi.length; x++) {
    const before = phi[x] - phi[x - 1], after = phi[x + 1] - phi[x];
    size = Math.max(size, Math.abs(phi[x + 1]));
    if (before - after <= tolerance * size) continue;
    throw new InputError(
      `${failure}: phi is not convex at x = ${x}, where its slope falls from ${quote(before)} to ${quote(after)}`,
      { option: "measure" },
    );
  }
}
