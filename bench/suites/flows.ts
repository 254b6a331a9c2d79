/** The plain flows, with arcs as objects, and how time grows with size. */
import { seededRandom } from "../../lib/base/random.ts";
import { type Arc, diverse, maxFlow, minCostFlow, minCuts } from "../../mod.ts";
import { closureNetwork, noisyDiscs } from "../inputs/closures.ts";
import {
  type FlowArc,
  hubAndRoad,
  jobs,
  layers,
  leakyRoad,
  type PricedArc,
  town,
  tradeRoute,
} from "../inputs/flows.ts";
import { tangle } from "../inputs/tied.ts";
import { cppMaxFlow, cppMinCostFlow } from "../peers/cpp.ts";
import { orToolsFlow } from "../peers/or_tools.ts";
import { type Heat, race } from "../race.ts";
import { heading, row, times } from "../table.ts";
import { time } from "../timing.ts";

const greatestFlow = (arcs: FlowArc[]): number => maxFlow({ arcs, source: 0, sink: 1 }).value;

export function maxFlows(seed: number): void {
  const heat = (arcs: FlowArc[], methods?: string[]): Heat => ({
    arcs: arcs.length,
    ours: time(() => greatestFlow(arcs)),
    theirs: cppMaxFlow(arcs, methods),
    orTools: orToolsFlow(arcs),
  });
  race("Maximum flow", {
    "image, 400 × 400": () => heat(closureNetwork(noisyDiscs(400, seed))),
    "town, 250 × 250": () => heat(town(250, seed)),
    "200 layers of 400": () => heat(layers(400, 200, seed), ["preflow", "trees"]),
    "60,000 workers and jobs": () => heat(jobs(60_000, 4, seed)),
  });
}

/** The job of sending most of what a network can carry, at random costs. */
function shipment(network: FlowArc[], seed: number): { arcs: PricedArc[]; amount: number; solve: () => number } {
  const random = seededRandom(seed);
  const arcs = network.map(({ from, to, capacity }) => ({ from, to, capacity, cost: 1 + random(500) }));
  const amount = Math.round(0.85 * greatestFlow(network));
  return { arcs, amount, solve: () => minCostFlow({ arcs, supply: { 0: amount, 1: -amount } }).cost };
}

export function minCostFlows(seed: number): void {
  const heat = (network: FlowArc[]): Heat => {
    const { arcs, amount, solve } = shipment(network, seed);
    return {
      arcs: arcs.length,
      ours: time(solve),
      theirs: cppMinCostFlow(arcs, amount),
      orTools: orToolsFlow(arcs, amount),
    };
  };
  race("Minimum-cost flow", {
    "town, 100 × 100": () => heat(town(100, seed)),
    "80 layers of 160": () => heat(layers(160, 80, seed)),
    "10,000 workers and jobs": () => heat(jobs(10_000, 8, seed)),
    "600 workers and jobs, dense": () => heat(jobs(600, 250, seed)),
    "trade route of 10,000 stops": () => heat(tradeRoute(10_000, seed)),
  });
}

export function growth(seed: number): void {
  heading("Ten times the size", ["input", "question", "arcs", "ms", "ten times the size takes"]);
  const measure = <T>(
    name: string,
    question: string,
    size: number,
    make: (size: number) => T[],
    solver: (arcs: T[]) => () => number,
  ): void => {
    const large = time(solver(make(10 * size)));
    const arcs = make(size);
    const small = time(solver(arcs));
    row(name, question, arcs.length, small.ms, times(large.ms / small.ms));
  };
  const tenCuts = (arcs: Arc[]) => (): number => diverse(minCuts({ arcs, source: 0, sink: 1 }), { k: 10 }).diversity;
  const greatest = (arcs: FlowArc[]) => (): number => greatestFlow(arcs);
  const cheapest = (arcs: FlowArc[]): () => number => shipment(arcs, seed).solve;
  measure("tangle", "ten diverse cuts", 6500, (routes) => [...tangle(routes, 28, seed).arcs], tenCuts);
  measure("hub and road", "maximum flow", 50_000, hubAndRoad, greatest);
  measure("leaky road", "maximum flow", 25_000, leakyRoad, greatest);
  measure("trade route", "cheapest flow", 5000, (stops) => tradeRoute(stops, seed), cheapest);
}
