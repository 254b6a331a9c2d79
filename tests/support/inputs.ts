/** Inputs, made for the tests. */
import type { Arc, Network } from "../../mod.ts";
import { type Chance, upTo } from "./chance.ts";

/** Arcs between one-letter vertices, from "s" to "t": `network("sa at")`. */
export function network(arcs: string, capacities: number[] = []): Network {
  const list = arcs.split(" ").map(([from, to], i) => ({ from, to, capacity: capacities[i] }));
  return { arcs: list, source: "s", sink: "t" };
}

export function path(length: number): Network {
  return { arcs: upTo(length).map((i) => ({ from: i, to: i + 1 })), source: 0, sink: length };
}

/** Paths of two arcs, side by side. */
export function fan(paths: number): Network {
  return { arcs: upTo(paths).flatMap((i) => [{ from: "s", to: i }, { from: i, to: "t" }]), source: "s", sink: "t" };
}

/** A few paths from source to sink, so that minimum cuts tie, and a few arcs anywhere: loops and dead ends too. */
export function smallNetwork(chance: Chance): Network {
  const inner = upTo(chance.between(2, 6)), arcs: Arc[] = [];
  const source = chance.oneIn(4) ? ["s", "s2"] : ["s"], sink = chance.oneIn(4) ? ["t", "t2"] : ["t"];
  const sizes = chance.pick([[1], [1], [1, 2], [0.1, 0.2, 0.3], [0, 1, 1, 2]]);
  for (const _ of upTo(chance.between(1, 3))) {
    const stops = [chance.pick(source), ...inner.filter(() => chance.oneIn(2)), chance.pick(sink)];
    const capacity = chance.pick(sizes), isSplit = () => chance.oneIn(5);
    for (const [i, to] of stops.slice(1).entries()) {
      for (const part of isSplit() ? [capacity / 2, capacity / 2] : [capacity]) {
        arcs.push({ from: stops[i], to, capacity: part });
      }
    }
  }
  const all = [...source, ...sink, ...inner];
  arcs.push(
    ...chance.some(0, 3, () => ({ from: chance.pick(all), to: chance.pick(all), capacity: chance.pick(sizes) })),
  );
  if (chance.oneIn(5)) arcs.push({ from: chance.pick(inner), to: chance.pick(inner), capacity: Infinity });
  return { arcs: chance.shuffled(arcs), source, sink, undirected: chance.oneIn(3), vertices: all };
}

/** Paths that wander through shared layers, with some arcs back. Too large for brute force. */
export function mesh(chance: Chance, paths: number, layers: number): Network {
  const width = Math.ceil(paths / 2), arcs: Arc[] = [];
  for (const _ of upTo(paths)) {
    const stops = upTo(layers).filter(() => !chance.oneIn(3)).map((layer) => layer * width + chance.below(width));
    arcs.push(...[...stops, "t"].map((to, i) => ({ from: stops[i - 1] ?? "s", to })));
  }
  for (const _ of upTo(paths)) {
    const to = chance.below(width * (layers - 1));
    arcs.push({ from: to + width, to });
  }
  return { arcs, source: "s", sink: "t" };
}

export type StrictLists = {
  left: Record<string, string[]>;
  right: Record<string, string[]>;
  capacities?: Record<string, number>;
};

/** The two sides want opposite things, which makes for many stable matchings. Lists may be short, and seats differ. */
export function smallMarket(chance: Chance): StrictLists {
  const hasSeats = chance.oneIn(2), lefts = chance.some(3, 5, (i) => `l${i}`);
  const rights = upTo(hasSeats ? 3 : lefts.length - chance.below(2)).map((i) => `r${i}`);
  const liking = lefts.map((_, l) => rights.map((_, r) => (l + r) % rights.length + chance.below(130) / 100));
  const listOf = (ids: string[], score: (i: number) => number) =>
    upTo(ids.length).filter(() => !chance.oneIn(16)).sort((a, b) => score(a) - score(b)).map((i) => ids[i]);
  return {
    left: Object.fromEntries(lefts.map((id, l) => [id, listOf(rights, (r) => liking[l][r])])),
    right: Object.fromEntries(rights.map((id, r) => [id, listOf(lefts, (l) => -liking[l][r])])),
    ...(hasSeats &&
      { capacities: Object.fromEntries(rights.map((id) => [id, chance.pick([0, 1, 1, 1, 2, 2, 2, 3])])) }),
  };
}

/** The markets of Irving and Leather, for n a power of two. */
export function irvingLeather(n: number) {
  const lists = (place: (r: number) => number) => new Map(upTo(n).map((i) => [i, upTo(n).map((r) => i ^ place(r))]));
  return { left: lists((r) => r), right: lists((r) => n - 1 - r) };
}
