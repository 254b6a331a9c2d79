/** `deno task figure` draws the picture that opens docs/method.md. */
import { type Arc, count, diverse, minCuts } from "@kdiverse/core";
import { plotCuts } from "@kdiverse/core/plot";
import { seededRandom } from "../lib/base/random.ts";

// Five lanes on a triangular lattice, cut to the shape of a lens, with some arcs from lane to lane.
const isInside = (x: number, y: number): boolean => Math.abs(y) <= 2 && Math.abs(x) + Math.abs(y) <= 6;
const name = (x: number, y: number): string => isInside(x, y) ? `(${x}, ${y})` : "t";
const random = seededRandom(8);
const arcs: Arc[] = [];
const coordinates = new Map([["s", [-9, 0]], ["t", [9, 0]]]);
for (let y = -2; y <= 2; y++) {
  arcs.push({ from: "s", to: name(Math.abs(y) - 6, y) });
  for (let x = Math.abs(y) - 6; isInside(x, y); x += 2) {
    const from = name(x, y);
    const lanes = [y - 1, y + 1].filter((lane) => isInside(x + 1, lane) && random(3) === 0);
    arcs.push({ from, to: name(x + 2, y) }, ...lanes.map((lane) => ({ from, to: name(x + 1, lane) })));
    coordinates.set(from, [x, 2.8 * y]);
  }
}

const network = { arcs, source: "s", sink: "t" };
const space = minCuts(network);
const { solutions } = diverse(space, { k: 3, spread: false });
const title = `Of this network's ${count(space)} minimum cuts, no three differ more than these`;
const { svg } = plotCuts(network, solutions.toReversed(), { coordinates, title, width: 900 });
await Deno.writeTextFile(new URL("../docs/images/cuts.svg", import.meta.url), svg);
