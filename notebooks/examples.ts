/** The instances that the notebooks share. All are made up, and the random ones are seeded. */
import type { Arc, Market, Network } from "@kdiverse/core";
import { seededRandom, shuffle } from "../lib/base/random.ts";

/** A network with a place for each vertex. `{ coordinates }` is an option of the figures. */
export interface Example {
  network: Network;
  coordinates: Record<string, [number, number]>;
}

/** Three lanes from s to t, and three arcs across them. */
export const threeLanes: Example = {
  network: { arcs: arcsOf("sa ab bc ct sm mn nt sf fg gh ht mb bn gn"), source: "s", sink: "t" },
  coordinates: {
    ...{ s: [0, 0], m: [2, 0], n: [4, 0], t: [6, 0] },
    ...{ a: [1, 1.6], b: [3, 1.6], c: [5, 1.6] },
    ...{ f: [1, -1.6], g: [3, -1.6], h: [5, -1.6] },
  },
};

/** Small enough to draw every arc of both reductions. */
export const twoLanes: Example = {
  network: { arcs: arcsOf("sa ab bt sc ct ac"), source: "s", sink: "t" },
  coordinates: { s: [0, 0], a: [2, 1], b: [4, 1], c: [3, -1], t: [6, 0] },
};

/** Lanes from s to t, each with `length` stops. From about half of them, an arc leads to a neighbouring lane. */
export function randomLanes(lanes: number, length: number, { seed = 1 } = {}): Example {
  const random = seededRandom(seed);
  const arcs: Arc[] = [];
  const middle = (lanes - 1) / 2;
  const coordinates: Example["coordinates"] = { s: [-3, -middle], t: [1.5 * length + 1.5, -middle] };
  const stop = (lane: number, x: number): string => x < length ? `${letters(lane)}${x + 1}` : "t";
  for (let lane = 0; lane < lanes; lane++) {
    arcs.push({ from: "s", to: stop(lane, 0) });
    for (let x = 0; x < length; x++) {
      coordinates[stop(lane, x)] = [1.5 * x, -lane];
      arcs.push({ from: stop(lane, x), to: stop(lane, x + 1) });
      const other = lane + (random(2) ? 1 : -1);
      const ahead = x + random(2);
      const fits = other >= 0 && other < lanes && ahead < length;
      if (random(2) === 0 && fits) arcs.push({ from: stop(lane, x), to: stop(other, ahead) });
    }
  }
  return { network: { arcs, source: "s", sink: "t" }, coordinates };
}

/** Two-way streets that cross like a fishing net, between a west side and an east side. Each has a cost from 20 to 40. */
export function randomTown(width: number, height: number, { seed = 1 } = {}): Example {
  const random = seededRandom(seed);
  const corner = (x: number, y: number): string => `${letters(y)}${x}`;
  const arcs: Arc[] = [];
  const coordinates: Example["coordinates"] = {};
  const [source, sink]: string[][] = [[], []];
  for (let x = 0; x <= width; x++) {
    for (let y = x % 2; y <= height; y += 2) {
      coordinates[corner(x, y)] = [x, -y];
      if (x === 0) source.push(corner(x, y));
      if (x === width) sink.push(corner(x, y));
      const ahead = x < width ? [y - 1, y + 1].filter((next) => next >= 0 && next <= height) : [];
      for (const next of ahead) arcs.push({ from: corner(x, y), to: corner(x + 1, next), capacity: 20 + random(21) });
    }
  }
  return { network: { arcs, source, sink, undirected: true }, coordinates };
}

/** A source of numbers that are spread evenly from −1 to 1. */
export function noise({ seed = 1 } = {}): () => number {
  const random = seededRandom(seed);
  return () => random(2001) / 1000 - 1;
}

/** Students s1, s2, … and projects p1, p2, …, who each rank all of the other side at random. */
export function randomMarket(students: number, projects: number, { seed = 1 } = {}): Market {
  const random = seededRandom(seed);
  const names = (letter: string, length: number): string[] => Array.from({ length }, (_, i) => `${letter}${i + 1}`);
  const ranking = (own: string[], other: string[]) => new Map(own.map((id) => [id, shuffle([...other], random)]));
  const [left, right] = [names("s", students), names("p", projects)];
  return { left: ranking(left, right), right: ranking(right, left) };
}

/** a, b, …, z, aa, ab, … */
function letters(n: number): string {
  return (n < 26 ? "" : letters(Math.floor(n / 26) - 1)) + String.fromCharCode(97 + n % 26);
}

/** Each word is an arc, from its first letter to its second. */
export function arcsOf(words: string): Arc[] {
  return words.split(" ").map(([from, to]) => ({ from, to }));
}

/** Each word is a person, a colon, and that person's choices, a letter each. */
export function lists(words: string): Record<string, string[]> {
  return Object.fromEntries(words.split(" ").map(([person, , ...choices]) => [person, choices]));
}
