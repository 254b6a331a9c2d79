/**
 * Makes a potential on convex arcs optimal, by balancing the flow that goes with it.
 *
 * From a vertex with excess, open a path to the nearest sink, and send what fits: the method of successive shortest
 * paths. It keeps the network's invariant, and stops because the imbalance is an integer that falls with every path.
 * Once no excess is left, the mirror image does the same for the vertices that still lack flow.
 *
 * From a good potential most searches end within a few arcs, and then nothing is faster. Where they run long, one
 * search opens a path from every vertex with excess, and push–relabel fills those paths together.
 *
 * @module
 */
import { finiteSum } from "../base/arrays.ts";
import type { Clock } from "../base/progress.ts";
import { drain } from "../flow/drain.ts";
import { SlackSearch } from "./slack_search.ts";
import type { TensionNetwork } from "./tension_network.ts";

/** Single searches go on while they promise to finish within this many passes over the graph. */
const PASSES = 32;

type Outcome = "done" | "slow" | "stuck";

export class PrimalDual {
  readonly #network: TensionNetwork;
  readonly #search: SlackSearch;
  readonly #clock: Clock;

  constructor(network: TensionNetwork, clock: Clock) {
    this.#network = network;
    this.#search = new SlackSearch(network);
    this.#clock = clock;
  }

  /**
   * Balances every free vertex. Where no flow can, it gives up and returns a set of vertices that proves it:
   * their arcs cannot carry what they have to send or receive.
   */
  balance(): Int32Array | undefined {
    for (let side = 0; side < 2; side++) {
      for (let outcome; (outcome = this.#sendOneByOne(side)) !== "done"; this.#sendTogether()) {
        if (outcome === "stuck") return this.#search.reached;
      }
      this.#network.mirror();
    }
  }

  #sendOneByOne(side: number): Outcome {
    const { size, excess, head } = this.#network, search = this.#search;
    const allowance = PASSES * head.length / countOf(excess, 1);
    let limit = search.work + 2 * head.length;
    for (let v = 0; v < size; v++) {
      if (excess[v] <= 0) continue;
      const outcome = this.#sendFrom(v, limit += allowance);
      if (outcome !== "done") return outcome;
      this.#clock.reach((side + v / size) / 2);
    }
    return "done";
  }

  /** Gets rid of one vertex's excess, unless the searches' work passes a limit. */
  #sendFrom(sender: number, limit: number): Outcome {
    const search = this.#search;
    while (this.#network.excess[sender] > 0) {
      const before = search.work;
      if (before > limit) return "slow";
      const sink = search.openPathFrom(sender);
      if (sink < 0) return "stuck";
      this.#sendAlongPath(sender, sink);
      this.#clock.tick(search.work - before);
    }
    return "done";
  }

  #sendAlongPath(sender: number, sink: number): void {
    const network = this.#network, { head, mate, room, excess } = network, { via } = this.#search;
    let amount = Math.min(excess[sender], -excess[sink]);
    for (let v = sink; v !== sender; v = head[mate[via[v]]]) if (room[via[v]] < amount) amount = room[via[v]];
    for (let v = sink; v !== sender; v = head[mate[via[v]]]) network.send(via[v], amount);
    excess[sender] -= amount;
    excess[sink] += amount;
  }

  #sendTogether(): void {
    const network = this.#network, { size, first, head, mate, cost, room, potential, excess } = network;
    // A path for each sender, as a rule. But a few senders that must serve many need a path for each sink.
    const bySender = 2 * countOf(excess, 1) >= countOf(excess, -1);
    if (bySender) network.mirror();
    this.#search.openPathsToAllSinks();
    if (bySender) network.mirror();

    const before = new Float64Array(head.length), plenty = finiteSum(excess);
    for (let u = 0; u < size; u++) {
      for (let h = first[u]; h < first[u + 1]; h++) {
        if (cost[h] + potential[u] === potential[head[h]]) before[h] = room[h] < plenty ? room[h] : plenty;
      }
    }
    const after = before.slice();
    drain({ size, first, head, mate, excess, room: after }, this.#clock);
    for (let h = 0; h < head.length; h++) if (after[h] < before[h]) network.send(h, before[h] - after[h]);
  }
}

/** How many vertices have an excess of this sign. */
function countOf(excess: Float64Array, sign: number): number {
  let count = 0;
  for (let v = 0; v < excess.length; v++) if (excess[v] * sign > 0) count++;
  return count;
}
