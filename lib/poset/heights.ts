import type { Lists } from "../graph/digraph.ts";

/** For each vertex, the most vertices on a path from it. Every arc must lead to a lower number. Takes O(n + m) time. */
export function heights({ first, items }: Lists): Int32Array {
  const height = new Int32Array(first.length - 1);
  for (let v = 0; v < height.length; v++) {
    for (let i = first[v]; i < first[v + 1]; i++) height[v] = Math.max(height[v], height[items[i]]);
    height[v]++;
  }
  return height;
}
