/** The plain flows, with arcs as objects. */
import { seededRandom } from "../../lib/base/random.ts";
import { maxFlow, minCostFlow } from "../../mod.ts";
import { closureNetwork, noisyDiscs } from "../inputs/closures.ts";
import { hubAndRoad, jobs, layers, leakyRoad, type Pipe, town } from "../inputs/flows.ts";
import { cppMaxFlow, cppMinCostFlow } from "../peers/cpp.ts";
import { type Heat, race } from "../race.ts";
import { heading, row, times } from "../table.ts";
import { time } from "../timing.ts";

const greatestFlow = (arcs: Pipe[]): number => maxFlow({ arcs, source: 0, sink: 1 }).value;

export function maxFlows(seed: number): void {
  const heat = (arcs: Pipe[], methods?: string[]): Heat => ({
    arcs: arcs.length,
    ours: time(() => greatestFlow(arcs)),
    theirs: cppMaxFlow(arcs, methods),
  });
  race("Maximum flow", {
    "image, 400 × 400": () => heat(closureNetwork(noisyDiscs(400, seed))),
    "town, 250 × 250": () => heat(town(250, seed)),
    "200 layers of 400": () => heat(layers(400, 200, seed), ["preflow", "trees"]),
    "60,000 workers and jobs": () => heat(jobs(60_000, 4, seed)),
  });
}

export function hardShapes(): void {
  heading("Shapes that are hard for maximum flow", ["input", "arcs", "ms", "four times the size takes"]);
  for (const [name, family, size] of [["hub and road", hubAndRoad, 50_000], ["leaky road", leakyRoad, 4000]] as const) {
    const small = family(size), large = family(4 * size);
    const [after, before] = [large, small].map((arcs) => time(() => greatestFlow(arcs)));
    row(name, small.length, before.ms, times(after.ms / before.ms));
  }
}

export function minCostFlows(seed: number): void {
  const heat = (pipes: Pipe[]): Heat => {
    const random = seededRandom(seed);
    const arcs = pipes.map(({ from, to, capacity }) => ({ from, to, capacity, cost: 1 + random(500) }));
    const amount = Math.round(0.85 * greatestFlow(pipes));
    const ours = time(() => minCostFlow({ arcs, supply: { 0: amount, 1: -amount } }).cost);
    return { arcs: arcs.length, ours, theirs: cppMinCostFlow(arcs, amount) };
  };
  race("Minimum-cost flow", {
    "town, 100 × 100": () => heat(town(100, seed)),
    "80 layers of 160": () => heat(layers(160, 80, seed)),
    "10,000 workers and jobs": () => heat(jobs(10_000, 8, seed)),
    "600 workers and jobs, dense": () => heat(jobs(600, 250, seed)),
  });
}
