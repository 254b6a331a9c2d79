/** Small instances whose figures can be worked out by eye. */
import { type Market, minCuts, type Network, potentialProblem } from "../../mod.ts";

/** Each word is an arc, from its first letter to its second. */
export function networkOf(words: string): Network {
  return { arcs: words.split(" ").map(([from, to]) => ({ from, to })), source: "s", sink: "t" };
}

/** A path of `length` arcs, from 0. */
export function path(length: number): Network {
  return { arcs: Array.from({ length }, (_, from) => ({ from, to: from + 1 })), source: 0, sink: length };
}

/** Two lanes and an arc across. The poset is the chain ⊥ < c < a < b < ⊤, and 3 2 2 1 0 is the best 3-potential. */
export const network = networkOf("sa ab bt sc ct ac");
export const space = minCuts(network);
export const problem = potentialProblem(space, { k: 3 });
export const best = [3, 2, 2, 1, 0];

/** Student i ranks project i first and goes round; each project likes best the one who likes it least. */
export function circularMarket(size: number): Market {
  const round = (own: string, other: string, start: number) =>
    Object.fromEntries(Array.from({ length: size }, (_, i) => [
      `${own}${i}`,
      Array.from({ length: size }, (_, j) => `${other}${(i + j + start) % size}`),
    ]));
  return { left: round("s", "p", 0), right: round("p", "s", 1) };
}
