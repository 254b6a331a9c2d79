import type { Clock } from "../base/progress.ts";
import type { ConvexArcs } from "../flow/convex_arcs.ts";
import { PrimalDual } from "../flow/primal_dual.ts";
import { TensionNetwork } from "../flow/tension_network.ts";
import type { Optimum, PinnedProblem } from "./problem.ts";

export function solveByScaling(problem: PinnedProblem, clock: Clock, start?: Float64Array): Optimum {
  clock.begin("finding the potential");
  const { k, arcs, supply } = problem, { size } = arcs, ranges = [k];
  while (ranges[0] > 1) ranges.unshift(Math.ceil(ranges[0] / 2));
  const network = new TensionNetwork(arcs, start ?? new Float64Array(size), [0, size - 1]), { potential } = network;
  const solver = new PrimalDual(network, clock);
  let flow: Float64Array = new Float64Array(arcs.tail.length);
  potential[0] = 1;
  for (const [round, range] of ranges.entries()) {
    const before = potential[0];
    for (let v = 0; v < size; v++) {
      potential[v] = Math.round(Math.max(0, Math.min(potential[v], before)) * range / before);
    }
    network.load(coarse(arcs, k, range), flow, supply);
    solver.balance();
    flow = network.flow();
    clock.reach((round + 1) / ranges.length);
  }
  return { potential, flow };
}

export function solveFrom({ arcs, supply }: PinnedProblem, start: Optimum, clock: Clock): Optimum {
  const network = new TensionNetwork(arcs, start.potential.slice(), [0, arcs.size - 1]);
  network.load(arcs, start.flow, supply);
  new PrimalDual(network, clock).balance();
  return { potential: network.potential, flow: network.flow() };
}

function coarse(arcs: ConvexArcs, k: number, range: number): ConvexArcs {
  if (range === k) return arcs;
  const step = k / range, { length } = arcs.slopes;
  const slopes = new Float64Array(Math.ceil(length / step));
  for (let x = 0; x < slopes.length; x++) {
    slopes[x] = arcs.slopes[Math.min(length - 1, Math.floor((x + 0.5) * step - 0.5))];
  }
  return { ...arcs, slopes, shift: arcs.shift.map((shift) => shift / step) };
}
