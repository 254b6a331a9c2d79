/**
 * What the questions need to know of pits.
 *
 * A pit is its ore and the cone above it, so its ore alone tells it from others. Air changes no value, and is left out
 * of the network. It is added to each solution on the way out, and dropped from a given one on the way in.
 *
 * @module
 */
import { InputError } from "../base/errors.ts";
import { type Amounts, type Catalogue, nameOf } from "./catalogue.ts";

/** A block model with its slope. A block's id is its number in the catalogue. */
export interface Pit {
  /** 1 for a block that has a positive value, or that is required. */
  readonly isOre: Uint8Array;
  /** The pit of the ore that is among these blocks, in order. */
  dig(blocks: ArrayLike<number>): Int32Array;
  /** The ore that cannot be dug without this block. */
  oreBeneath(block: number): number[];
}

interface MaybePit<E> {
  readonly catalogue: Catalogue<E>;
  readonly pit?: Pit;
}

/** The solution that has the elements with these numbers, in the user's terms. */
export function solutionOf<E>({ catalogue, pit }: MaybePit<E>, elements: ArrayLike<number>): E[] {
  const numbers = pit ? pit.dig(elements) : elements;
  const solution = new Array<E>(numbers.length);
  for (let i = 0; i < numbers.length; i++) solution[i] = catalogue.at(numbers[i]);
  return solution;
}

/** A solution that is already in the user's terms, with its air if it is a pit. */
export function withAir<E>(kind: MaybePit<E>, solution: E[]): E[] {
  return kind.pit ? solutionOf(kind, solution as number[]) : solution;
}

/** Throws if a list of blocks, none of them twice, is more or less than the pit of its ore. */
export function checkIsPit<E>({ catalogue, pit }: MaybePit<E>, solution: readonly unknown[], failure: string): void {
  if (pit === undefined) return;
  const blocks = Int32Array.from(solution, (block) => catalogue.find(block, failure)).sort();
  if (pit.dig(blocks).join() === blocks.join()) return;
  throw new InputError(`${failure}: it is no pit, as it is not the cone above its ore`, { code: "not-a-solution" });
}

/** What each element counts in a comparison, unless the user gives weights: 1, but in a pit only for ore. */
export function defaultWeights({ catalogue, pit }: MaybePit<unknown>): Float64Array {
  return pit ? Float64Array.from(pit.isOre) : new Float64Array(catalogue.size).fill(1);
}

/**
 * Throws if a block in the pit of all the `elements` has an amount, but is not one that `canCount`. Such a block is dug
 * when any one of several ore blocks is, and no cut function can express that.
 */
export function checkAmountsCount<E>(
  { catalogue, pit }: MaybePit<E>,
  elements: ArrayLike<number>,
  canCount: (block: number) => boolean,
  { name, of }: Amounts<E>,
  failure: string,
): void {
  const stray = pit?.dig(elements).find((block) => !canCount(block) && of(catalogue.at(block)) !== 0);
  if (stray === undefined) return;
  throw new InputError(
    `${failure}: block ${nameOf(catalogue, stray)} is no ore, so its ${name} must be 0 in an exact question; ` +
      `alternatives of a closure problem can weigh any block`,
    { code: "unsupported", option: name, value: catalogue.at(stray) },
  );
}
