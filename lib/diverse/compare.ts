/** Comparing solutions whose elements compare as the keys of a Map do. */

/** How many of the solutions hold each element. */
export function multiplicities<E>(solutions: readonly (readonly E[])[]): Map<E, number> {
  const count = new Map<E, number>();
  for (const solution of solutions) for (const element of solution) count.set(element, (count.get(element) ?? 0) + 1);
  return count;
}

/** The Hamming distance: how many elements are in one solution and not the other. */
export function distance<E>(a: readonly E[], b: readonly E[]): number {
  const inA = new Set(a);
  return a.length + b.length - 2 * b.filter((element) => inA.has(element)).length;
}
