/** Seeded networks of the shapes on which flow solvers differ most. Vertex 0 is the source and 1 the sink. */
import { seededRandom, shuffle } from "../../lib/base/random.ts";
import type { Network } from "../../mod.ts";
import { upTo } from "./tied.ts";

export interface FlowArc {
  from: number;
  to: number;
  capacity: number;
}

export interface PricedArc extends FlowArc {
  cost: number;
}

/** More than any flow here. */
const AMPLE = 1e9;

/** A square of streets, a tenth of them missing. Every sixth is a main road, and wider. */
function streetsOf(side: number, seed: number): FlowArc[] {
  const random = seededRandom(seed);
  const streets: FlowArc[] = [];
  const lay = (from: number, to: number, line: number): void => {
    const isMain = line % 6 === 3;
    if (isMain || random(10) > 0) streets.push({ from, to, capacity: (isMain ? 60 : 15) + random(40) });
  };
  for (const y of upTo(side)) {
    for (const x of upTo(side)) {
      const v = 2 + y * side + x;
      if (x + 1 < side) lay(v, v + 1, y);
      if (y + 1 < side) lay(v, v + side, x);
    }
  }
  return streets;
}

/** Traffic across a town, from its north side to its south. */
export function town(side: number, seed: number): FlowArc[] {
  const bothWays = streetsOf(side, seed).flatMap((road) => [road, { ...road, from: road.to, to: road.from }]);
  const entries = upTo(side).map((x) => ({ from: 0, to: 2 + x, capacity: 500 }));
  const exits = upTo(side).map((x) => ({ from: 2 + side * (side - 1) + x, to: 1, capacity: 500 }));
  return [...entries, ...bothWays, ...exits];
}

/** The streets of a town, between its north-west and south-east districts. */
export function twoDistricts(side: number, seed: number): Network {
  const junctions = upTo(side * side).map((i) => i + 2);
  const around = (centre: number): number[] =>
    junctions.filter((_, i) => Math.hypot(i % side - centre, Math.floor(i / side) - centre) <= side / 5);
  const terminals = { source: around(0.2 * side), sink: around(0.8 * side - 1) };
  return { arcs: streetsOf(side, seed), vertices: junctions, undirected: true, ...terminals };
}

/** Layers of one width, each joined to the next by three random permutations. */
export function layers(width: number, depth: number, seed: number): FlowArc[] {
  const random = seededRandom(seed);
  const at = (layer: number, i: number): number => 2 + layer * width + i;
  const arcs = upTo(width).map((i) => ({ from: 0, to: at(0, i), capacity: 2000 }));
  for (const layer of upTo(depth - 1)) {
    const permutations = upTo(3).map(() => shuffle(upTo(width), random));
    for (const i of upTo(width)) {
      for (const next of permutations) {
        arcs.push({ from: at(layer, i), to: at(layer + 1, next[i]), capacity: 1 + random(500) });
      }
    }
  }
  return [...arcs, ...upTo(width).map((i) => ({ from: at(depth - 1, i), to: 1, capacity: 2000 }))];
}

/** n workers and n jobs. A worker can do this many jobs, on average. */
export function jobs(n: number, skills: number, seed: number): FlowArc[] {
  const random = seededRandom(seed);
  const unit = (from: number, to: number): FlowArc => ({ from, to, capacity: 1 });
  const offers = (worker: number): FlowArc[] =>
    upTo(1 + random(2 * skills - 1)).map(() => unit(2 + worker, 2 + n + random(n)));
  const workers = upTo(n).map((worker) => unit(0, 2 + worker));
  return [...workers, ...upTo(n).flatMap(offers), ...upTo(n).map((job) => unit(2 + n + job, 1))];
}

/** A hub that can feed half the stops of a long road. */
export function hubAndRoad(stops: number): FlowArc[] {
  const spokes = upTo(stops).map((i) => ({ from: 2, to: 3 + i, capacity: 1 }));
  const road = upTo(stops).map((i) => ({ from: 3 + i, to: i + 1 < stops ? 4 + i : 1, capacity: AMPLE }));
  return [{ from: 0, to: 2, capacity: stops >> 1 }, ...spokes, ...road];
}

/** A road that narrows by one unit at each stop, where that unit must turn off to a second road. */
export function leakyRoad(stops: number): FlowArc[] {
  const drain = 2 + stops;
  const road = upTo(stops).map((i) => ({ from: i === 0 ? 0 : 1 + i, to: 2 + i, capacity: stops - i }));
  const leaks = upTo(stops).map((i) => ({ from: 2 + i, to: drain, capacity: 1 }));
  const second = upTo(stops).map((i) => ({ from: drain + i, to: i + 1 < stops ? drain + i + 1 : 1, capacity: stops }));
  return [...road, ...leaks, ...second];
}

/** A two-way road whose stops each have a little to send, from the source, or to receive, for the sink. */
export function tradeRoute(stops: number, seed: number): FlowArc[] {
  const random = seededRandom(seed);
  return upTo(stops).flatMap((i) => {
    const v = 2 + i;
    const capacity = 1 + random(10);
    const trade = random(2) === 0 ? { from: 0, to: v, capacity } : { from: v, to: 1, capacity };
    if (i === 0) return [trade];
    return [trade, { from: v - 1, to: v, capacity: 10 * stops }, { from: v, to: v - 1, capacity: 10 * stops }];
  });
}
