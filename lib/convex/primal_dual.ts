/**
 * Makes a potential on convex arcs optimal, by balancing the flow that goes with it.
 *
 * From a vertex with excess, tighten a path to the nearest sink, and send the excess down it: the method of successive
 * shortest paths. What does not fit through a half-arc waits in front of it, nearer to the sinks than it was. That
 * keeps the network's invariant, and stops because the total excess is an integer that falls with every path. Once no
 * excess is left, the mirror image does the same for the deficits.
 *
 * From a good potential most searches end within a few arcs, and then nothing is faster. Where they run long, one
 * search tightens a path from every vertex with excess, and a maximum flow fills those paths together.
 *
 * @module
 */
import { finiteSum } from "../base/arrays.ts";
import type { Clock } from "../base/progress.ts";
import { drain } from "../flow/drain.ts";
import { SlackSearch } from "./slack_search.ts";
import type { TensionNetwork } from "./tension_network.ts";

/** Single searches go on while, at their present rate, they would finish within this many passes over the graph. */
const PASSES = 32;

/** They may take this many passes more than that rate allows. */
const EXTRA_PASSES = 2;

export class PrimalDual {
  readonly #network: TensionNetwork;
  readonly #search: SlackSearch;
  readonly #clock: Clock;

  constructor(network: TensionNetwork, clock: Clock) {
    this.#network = network;
    this.#search = new SlackSearch(network);
    this.#clock = clock;
  }

  /** Balances every free vertex. The problem must have a least cost. */
  balance(): void {
    // The first half of the work removes the excesses, and the second the deficits.
    for (let half = 0; half < 2; half++) {
      while (!this.#sendOneByOne(half)) this.#sendTogether();
      this.#network.mirror();
    }
  }

  /** Says whether it got rid of all excess. It gives up if the searches run long. */
  #sendOneByOne(half: number): boolean {
    const { excess, head } = this.#network;
    const search = this.#search;
    const senders = verticesWith(excess, +1);
    const atFirst = senders.length;
    const workBefore = search.work;
    for (let i = 0; i < senders.length; i++) {
      const share = Math.min(1, (i + 1) / atFirst);
      const limit = workBefore + (EXTRA_PASSES + PASSES * share) * head.length;
      while (excess[senders[i]] > 0) {
        const work = search.work;
        if (work > limit) return false;
        search.tightenPathFrom(senders[i]);
        this.#sendOnward(senders[i], senders);
        this.#clock.tick(search.work - work);
      }
      this.#clock.reach((half + share) / 2);
    }
    return true;
  }

  /** Sends excess down the path that was just tightened. Adds to `senders` each vertex where some is newly left. */
  #sendOnward(sender: number, senders: number[]): void {
    const network = this.#network;
    const { head, residualCapacity, excess } = network;
    const { onward } = this.#search;
    let u = sender;
    // What `u` had before this flow reached it. The path ends at the first sink.
    let ownExcess = excess[sender];
    let length = 0;
    while (ownExcess >= 0) {
      const h = onward[u];
      const amount = Math.min(excess[u], residualCapacity[h]);
      network.send(h, amount);
      excess[u] -= amount;
      if (ownExcess === 0 && excess[u] > 0) senders.push(u);
      u = head[h];
      ownExcess = excess[u];
      excess[u] += amount;
      length++;
    }
    if (excess[u] > 0) senders.push(u);
    this.#search.work += length;
  }

  /** Tightens many paths in one search, and sends a maximum flow over all tight half-arcs. */
  #sendTogether(): void {
    const network = this.#network;
    const { size, first, head, mate, excess } = network;
    // Tighten one path for each vertex with excess, or one for each deficit if those are more than twice as many.
    const bySender = 2 * verticesWith(excess, +1).length >= verticesWith(excess, -1).length;
    if (bySender) network.mirror();
    this.#search.tightenPathsToAllSinks();
    if (bySender) network.mirror();

    const before = tightCapacities(network);
    const after = before.slice();
    drain({ size, first, head, mate, excess, residualCapacity: after }, this.#clock);
    for (let h = 0; h < head.length; h++) {
      const amount = before[h] - after[h];
      if (amount > 0) network.send(h, amount);
    }
  }
}

/** The residual capacity on each tight half-arc, capped at the total excess, and 0 on the others. */
function tightCapacities(network: TensionNetwork): Float64Array {
  const { size, first, residualCapacity, excess } = network;
  const totalExcess = finiteSum(excess);
  const tight = new Float64Array(residualCapacity.length);
  for (let u = 0; u < size; u++) {
    for (let h = first[u]; h < first[u + 1]; h++) {
      if (network.isTight(u, h)) tight[h] = Math.min(residualCapacity[h], totalExcess);
    }
  }
  return tight;
}

/** The vertices whose excess has this sign. */
function verticesWith(excess: Float64Array, sign: number): number[] {
  const vertices: number[] = [];
  for (let v = 0; v < excess.length; v++) if (excess[v] * sign > 0) vertices.push(v);
  return vertices;
}
