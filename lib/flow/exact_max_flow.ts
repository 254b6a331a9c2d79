/**
 * The solver behind `maxFlow` and the cut problems.
 *
 * It starts as if every arc at a terminal were full, which leaves excesses and deficits inside the network, and drains
 * the one into the other. That settles the value. A demand that is left unmet is simply not passed on to the sinks,
 * and a second drain takes the excess that is left back to where it came in.
 *
 * @module
 */
import { finiteSum } from "../base/arrays.ts";
import type { Scale } from "../base/decimal.ts";
import type { Clock } from "../base/progress.ts";
import { exactCapacities } from "./capacities.ts";
import { drain } from "./drain.ts";
import { sendGreedily } from "./greedy_paths.ts";
import { Interior } from "./interior.ts";
import type { IndexedNetwork } from "./network.ts";

/** A maximum flow in integer units. */
export interface ExactFlow extends Scale {
  readonly value: number;
  /** The capacity of each arc, as `exactCapacities` gives it. */
  readonly units: Float64Array;
  /** The flow on each arc. It is negative where an edge is used backwards. */
  readonly flow: Float64Array;
  /** The smallest source side of a minimum cut, as 1 or 0 for each vertex. Made when it is first read. */
  readonly side: Uint8Array;
}

/**
 * Finds a maximum flow of a network that has a finite cut, and writes it into `flow`. A caller that has no more use for
 * the capacities, or for `units`, may save memory by passing them.
 */
export function exactMaxFlow(
  network: IndexedNetwork,
  clock: Clock,
  flow: Float64Array = new Float64Array(network.tail.length),
): ExactFlow {
  clock.begin("finding a maximum flow");
  const capacities = exactCapacities(network);
  const { units, places, resolution } = capacities;
  const interior = new Interior(network, capacities);
  meetDemands(interior, clock);
  const value = interior.direct + finiteSum(interior.demand);
  const spare = returnExcess(interior, clock);
  interior.readFlows(flow);
  let side: Uint8Array | undefined;
  return {
    value,
    units,
    flow,
    places,
    resolution,
    get side(): Uint8Array {
      side ??= interior.residual.reach(spare.concat(network.sources));
      return side;
    },
  };
}

/** Drains the supplies into the demands, and lowers each demand to what it got. */
function meetDemands({ residual, supply, demand }: Interior, clock: Clock): void {
  residual.excess.set(supply);
  subtract(residual.excess, demand);
  sendGreedily(residual);
  // The trees with excess thin out at a roughly steady rate, which is all that shows how far we are.
  let most = 1;
  drain(residual, clock, (active) => {
    most = Math.max(most, active);
    clock.reach(1 - Math.log1p(active) / Math.log1p(most));
  });
  dropUnmet(demand, residual.excess);
}

/** Drains the excess that is left back into the supplies, and lists the vertices that have some to spare. */
function returnExcess({ residual, supply }: Interior, clock: Clock): number[] {
  subtract(residual.excess, supply);
  drain(residual, clock);
  return dropUnused(supply, residual.excess);
}

function subtract(amounts: Float64Array, others: Float64Array): void {
  for (let v = 0; v < amounts.length; v++) amounts[v] -= others[v];
}

/** Clears each deficit, by asking that much less of its vertex. */
function dropUnmet(demand: Float64Array, excess: Float64Array): void {
  for (let v = 0; v < excess.length; v++) {
    if (excess[v] >= 0) continue;
    demand[v] += excess[v];
    excess[v] = 0;
  }
}

/** Lowers each supply to what was used of it, which is now a deficit. Lists the vertices that could get more. */
function dropUnused(supply: Float64Array, excess: Float64Array): number[] {
  const spare: number[] = [];
  for (let v = 0; v < excess.length; v++) {
    const used = 0 - excess[v];
    if (used < supply[v]) spare.push(v);
    supply[v] = used;
  }
  return spare;
}
