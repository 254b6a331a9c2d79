/** Seeded inputs with many optimal solutions. In each network vertex 0 is the source and 1 the sink. */
import { seededRandom } from "../../lib/base/random.ts";
import type { Arc, Network } from "../../mod.ts";

const withTerminals = (arcs: Arc[]): Network => ({ arcs, source: 0, sink: 1 });

export const upTo = (n: number): number[] => Array.from({ length: n }, (_, i) => i);

function addRoute(arcs: Arc[], stops: number[]): void {
  [...stops, 1].forEach((to, i) => arcs.push({ from: stops[i - 1] ?? 0, to }));
}

/** Routes through layers of shared junctions. Each skips layers at a rate of its own, and every arc is in some cut. */
export function tangle(routes: number, layers: number, seed: number): Network {
  const random = seededRandom(seed);
  const width = Math.ceil(routes / 3);
  const arcs: Arc[] = [];
  for (let route = 0; route < routes; route++) {
    const stopping = 25 + random(70);
    let lane = random(width);
    const nextJunction = (layer: number): number => {
      lane = (lane + width + random(5) - 2) % width;
      return 2 + layer * width + lane;
    };
    addRoute(arcs, upTo(layers).filter(() => random(100) < stopping).map(nextJunction));
  }
  return withTerminals(arcs);
}

/** Separate routes of uneven length. Unused arcs between neighbours limit how far their cuts can drift apart. */
export function ladder(routes: number, length: number, seed: number): Network {
  const random = seededRandom(seed);
  const arcs: Arc[] = [];
  let vertices = 2;
  let previous: number[] = [];
  for (let route = 0; route < routes; route++) {
    const stops = upTo(1 + (length >> 2) + random(Math.ceil(1.5 * length))).map(() => vertices++);
    addRoute(arcs, stops);
    for (const [upper, lower] of [[stops, previous], [previous, stops]]) {
      for (const [i, from] of upper.entries()) {
        const to = lower[Math.floor(i * lower.length / upper.length) - random(3)];
        if (to !== undefined && random(3) === 0) arcs.push({ from, to });
      }
    }
    previous = stops;
  }
  return withTerminals(arcs);
}

export function line(length: number): Network {
  const arcs: Arc[] = [];
  addRoute(arcs, upTo(length - 1).map((i) => i + 2));
  return withTerminals(arcs);
}

/** A square grid, from its west side to its east. */
export function grid(side: number): Network {
  const arcs: Arc[] = [];
  const at = (x: number, y: number): number => x === 0 ? 0 : x === side ? 1 : 2 + x * side + y;
  const join = (from: number, to: number): number => arcs.push({ from, to });
  for (const x of upTo(side)) {
    for (const y of upTo(side)) {
      join(at(x, y), at(x + 1, y));
      if (x > 0 && y + 1 < side) join(at(x, y), at(x, y + 1));
    }
  }
  return withTerminals(arcs);
}
