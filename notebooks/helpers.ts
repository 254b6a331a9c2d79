/** Small things that JavaScript lacks, and that would clutter the cells. */
import type { PotentialProblem } from "@kdiverse/core";
import { multiplicities as byElement } from "../lib/diverse/compare.ts";

/** The integers from `first` to `last`, both included. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

export function sum(numbers: number[]): number {
  return numbers.reduce((total, x) => total + x, 0);
}

/** An object with the same keys, and `change` applied to each value. */
export function mapValues<A, B>(object: Record<string, A>, change: (value: A) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

/** For each arc that is used at all, how many of the cuts hold it. */
export function multiplicities(cuts: { index: number }[][]): number[] {
  return [...byElement(cuts.map((cut) => cut.map(({ index }) => index))).values()];
}

/** The number of arcs that two cuts share, summed over all pairs of the cuts. */
export function overlap(cuts: { index: number }[][]): number {
  return sum(multiplicities(cuts).map((mu) => mu * (mu - 1) / 2));
}

/** A copy of a potential, with other levels at some vertices, which are given by name. */
export function withLevels(
  { labels }: PotentialProblem,
  potential: number[],
  levels: Record<string, number>,
): number[] {
  const unknown = Object.keys(levels).find((name) => !labels.includes(name));
  if (unknown !== undefined) throw new Error(`There is no vertex "${unknown}"; the vertices are ${labels.join(", ")}`);
  return labels.map((label, v) => Object.hasOwn(levels, label) ? levels[label] : potential[v]);
}

export function subsets<T>(items: T[]): T[][] {
  return items.reduce<T[][]>((sets, item) => [...sets, ...sets.map((set) => [...set, item])], [[]]);
}

export function permutations<T>(items: T[]): T[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}
