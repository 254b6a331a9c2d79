/** The definitions, by brute force. Nothing here calls the library. */
import type { Id, Network } from "../../mod.ts";
import { sum, upTo } from "./chance.ts";

export function subsets<T>(items: readonly T[]): T[][] {
  return items.reduce((sets: T[][], item) => [...sets, ...sets.map((set) => [...set, item])], [[]]);
}

/** Every way to choose k of the items, with repeats and in no order. */
export function* multisets<T>(items: readonly T[], k: number): Generator<T[]> {
  if (k === 0) return yield [];
  for (const [i, item] of items.entries()) for (const rest of multisets(items.slice(i), k - 1)) yield [item, ...rest];
}

/** Every way to choose k different items. */
export function* combinations<T>(items: readonly T[], k: number): Generator<T[]> {
  if (k === 0) return yield [];
  for (const [i, item] of items.entries()) {
    for (const rest of combinations(items.slice(i + 1), k - 1)) yield [item, ...rest];
  }
}

export function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.flatMap((a, i) => items.slice(0, i).map((b): [T, T] => [a, b]));
}

/** A set as text that is the same in any order. */
export const signature = (set: readonly unknown[]) => set.map(String).sort().join(" ");

export function withoutRepeats<T>(sets: T[][]): T[][] {
  return [...new Map(sets.map((set) => [signature(set), set])).values()];
}

/** The sets that hold no other. */
export function minimal<T>(sets: T[][]) {
  return sets.filter((set) => !sets.some((other) => other.length < set.length && other.every((x) => set.includes(x))));
}

export function hamming<T>(a: readonly T[], b: readonly T[]) {
  return a.filter((x) => !b.includes(x)).length + b.filter((x) => !a.includes(x)).length;
}

function innerVertices({ arcs, source, sink }: Network): Id[] {
  const terminals = [source, sink].flat();
  return [...new Set(arcs.flatMap((arc) => [arc.from, arc.to]))].filter((v) => !terminals.includes(v));
}

/** For every source side, the indices of the arcs that leave it. */
export function allCuts(network: Network): { side: Id[]; cut: number[] }[] {
  return subsets(innerVertices(network)).map((inner) => {
    const side = [...inner, network.source].flat();
    const cut = upTo(network.arcs.length).filter((a) => {
      const { from, to, capacity } = network.arcs[a];
      return capacity !== 0 && side.includes(from) !== side.includes(to) && (network.undirected || side.includes(from));
    });
    return { side, cut };
  });
}

/** Capacities in the tests have two decimal places at most. */
export function capacityOf({ arcs }: Network, cut: readonly number[]) {
  return sum(cut.map((a) => Math.round((arcs[a].capacity ?? 1) * 100))) / 100;
}

export function least<T>(items: T[], size: (item: T) => number): T[] {
  const smallest = Math.min(...items.map(size));
  return items.filter((item) => size(item) === smallest);
}

export function allMinCuts(network: Network) {
  return least(withoutRepeats(allCuts(network).map(({ cut }) => cut)), (cut) => capacityOf(network, cut));
}

export function allVertexCuts(network: Network) {
  const separates = (gone: Id[]) => {
    const seen = new Set([network.source].flat());
    for (const u of seen) {
      for (const { from, to, capacity } of network.arcs) {
        if (capacity === 0 || gone.includes(from) || gone.includes(to)) continue;
        if (from === u) seen.add(to);
        if (to === u && network.undirected) seen.add(from);
      }
    }
    return [network.sink].flat().every((t) => !seen.has(t));
  };
  return subsets(innerVertices(network)).filter(separates);
}

export function allMinVertexCuts(network: Network) {
  return least(allVertexCuts(network), (set) => set.length);
}

export interface Lists {
  left: Record<string, (string | string[])[]>;
  right: Record<string, (string | string[])[]>;
  capacities?: Record<string, number>;
}

export const placeIn = (list: (string | string[])[], id: string) => list.findIndex((tie) => [tie].flat().includes(id));

/** Whether pairs are a matching that no two would both strictly rather leave for each other. */
export function isStable({ left, right, capacities }: Lists, pairs: [string, string][]) {
  const acceptable = (l: string, r: string) => placeIn(left[l], r) >= 0 && placeIn(right[r], l) >= 0;
  const heldBy = (r: string) => pairs.filter((pair) => pair[1] === r).map(([l]) => l);
  const room = (r: string) => (capacities?.[r] ?? 1) - heldBy(r).length, partner = new Map(pairs);
  const blocks = (l: string, r: string) =>
    acceptable(l, r) && (!partner.has(l) || placeIn(left[l], r) < placeIn(left[l], partner.get(l)!)) &&
    (room(r) > 0 || heldBy(r).some((rival) => placeIn(right[r], l) < placeIn(right[r], rival)));
  return partner.size === pairs.length && pairs.every(([l, r]) => acceptable(l, r) && room(r) >= 0) &&
    Object.keys(left).every((l) => left[l].flat().every((r) => !blocks(l, r)));
}

export function allStableMatchings(market: Lists): [string, string][][] {
  let matchings: [string, string][][] = [[]];
  for (const [l, list] of Object.entries(market.left)) {
    matchings = matchings.flatMap((pairs) => {
      const open = list.flat().filter((r) =>
        pairs.filter((pair) => pair[1] === r).length < (market.capacities?.[r] ?? 1)
      );
      return [pairs, ...open.map((r): [string, string][] => [...pairs, [l, r]])];
    });
  }
  return matchings.filter((pairs) => isStable(market, pairs));
}
