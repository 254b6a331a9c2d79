/** Loops over typed arrays. Their built-in forms call a function or an iterator per entry, and are far slower. */

/** 0, 1, …, n − 1. */
export function range(n: number): Int32Array {
  const values = new Int32Array(n);
  for (let i = 0; i < n; i++) values[i] = i;
  return values;
}

/** One array after another. */
export function joined(a: Int32Array, b: Int32Array): Int32Array {
  const both = new Int32Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return both;
}

/** `table[i]` for each `i` of `indices`. */
export function gather(table: Int32Array, indices: Int32Array): Int32Array {
  const values = new Int32Array(indices.length);
  for (let i = 0; i < indices.length; i++) values[i] = table[indices[i]];
  return values;
}

/** A plain array with the same numbers, and 0 for −0. */
export function plain(values: ArrayLike<number>): number[] {
  const copy = new Array<number>(values.length);
  for (let i = 0; i < values.length; i++) copy[i] = values[i] + 0;
  return copy;
}

/** The sum of the finite values' sizes. */
export function finiteSum(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) if (Number.isFinite(values[i])) sum += Math.abs(values[i]);
  return sum;
}

/** The size of the value that is farthest from 0. */
export function largest(values: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(values[i]));
  return most;
}

/** Adds 1 to `counts[key]` for each of the keys. */
export function tallyInto(counts: Int32Array, keys: Int32Array): Int32Array {
  for (let i = 0; i < keys.length; i++) counts[keys[i]]++;
  return counts;
}

/** Turns counts into running totals, in place. */
export function accumulate(counts: Int32Array): Int32Array {
  let total = 0;
  for (let i = 0; i < counts.length; i++) {
    total += counts[i];
    counts[i] = total;
  }
  return counts;
}
