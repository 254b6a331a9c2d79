/**
 * The solver behind `maxFlow` and the cut problems.
 *
 * It starts as if every arc at a terminal were full, which leaves excesses and deficits inside the network, and drains
 * the one into the other. That settles the value. A demand that is left unmet is simply not passed on to the sinks,
 * and a second drain takes the excess that is left back to where it came in.
 *
 * @module
 */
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

/** Finds a maximum flow of a network that has a finite cut. */
export function exactMaxFlow(network: IndexedNetwork, clock: Clock): ExactFlow {
  clock.begin("finding a maximum flow");
  const capacities = exactCapacities(network);
  const { units, places, resolution } = capacities;
  const interior = new Interior(network, capacities);
  const { value, given } = meetDemands(interior, clock);
  const { got, spare } = returnExcess(interior, clock);
  const flow = interior.flows(got, given);
  let side: Uint8Array | undefined;
  return {
    value,
    units,
    flow,
    places,
    resolution,
    get side(): Uint8Array {
      side ??= interior.residual.reach([...network.sources, ...spare]);
      return side;
    },
  };
}

/** Finds the value of a maximum flow, and what each vertex gives to the sinks. */
function meetDemands(interior: Interior, clock: Clock): { value: number; given: Float64Array } {
  const { residual, supply, demand } = interior;
  const { size, excess } = residual;
  for (let v = 0; v < size; v++) excess[v] = supply[v] - demand[v];
  sendGreedily(residual);
  // The trees with excess thin out at a roughly steady rate, which is all that shows how far we are.
  let most = 1;
  drain(residual, clock, (active) => {
    most = Math.max(most, active);
    clock.reach(1 - Math.log1p(active) / Math.log1p(most));
  });
  const given = new Float64Array(size);
  let value = interior.direct;
  for (let v = 0; v < size; v++) {
    given[v] = demand[v] + Math.min(0, excess[v]);
    value += given[v];
  }
  return { value, given };
}

/** Finds what each vertex gets from the sources in the end, and lists those that could get more. */
function returnExcess({ residual, supply }: Interior, clock: Clock): { got: Float64Array; spare: number[] } {
  const { size, excess } = residual;
  for (let v = 0; v < size; v++) excess[v] = Math.max(0, excess[v]) - supply[v];
  drain(residual, clock);
  const got = new Float64Array(size);
  const spare: number[] = [];
  for (let v = 0; v < size; v++) {
    got[v] = 0 - excess[v];
    if (got[v] < supply[v]) spare.push(v);
  }
  return { got, spare };
}
