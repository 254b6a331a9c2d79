/**
 * A network without its terminals, which is the form that `drain` solves fastest.
 *
 * An arc from a source becomes a supply at its head, and an arc to a sink becomes a demand at its tail. Two opposite
 * arcs that are listed together, as two-way streets and neighbouring pixels are, share one pair of half-arcs. Arcs that
 * no flow needs are left out: loops, arcs of capacity 0, and those into a source or out of a sink.
 *
 * @module
 */
import { finiteSum, range } from "../base/arrays.ts";
import type { ExactCapacities } from "./capacities.ts";
import type { IndexedNetwork } from "./network.ts";
import { Residual } from "./residual.ts";

/** The places of the terminals. Any other place is a vertex of the interior. */
const SOURCE = -1;
const SINK = -2;

/** What becomes of an arc. */
const UNUSED = 0;
const INNER = 1;
/** It is the opposite of the inner arc before it. */
const TWIN = 2;
const SUPPLY = 3;
const DEMAND = 4;
/** It joins a source to a sink. */
const DIRECT = 5;

export class Interior {
  /** It starts with no flow and no excess. The vertices keep their numbers. */
  readonly residual: Residual;
  /** How much each vertex can get from the sources. */
  readonly supply: Float64Array;
  /** How much each vertex can give to the sinks. */
  readonly demand: Float64Array;
  /** The capacity of the arcs from a source straight to a sink. */
  direct = 0;
  readonly #network: IndexedNetwork;
  readonly #units: Float64Array;
  readonly #place: Int32Array;
  readonly #role: Uint8Array;

  constructor(network: IndexedNetwork, { units, bound }: ExactCapacities) {
    const { size, sources, sinks } = network;
    this.#network = network;
    this.#units = units;
    this.#role = new Uint8Array(units.length);
    this.supply = new Float64Array(size);
    this.demand = new Float64Array(size);
    this.#place = range(size);
    for (const v of sources) this.#place[v] = SOURCE;
    for (const v of sinks) this.#place[v] = SINK;
    let count = this.#assignRoles(bound + 1);
    if (finiteSum(this.supply) >= 2 ** 53) {
      // The supplies could gather at one vertex and lose digits. So the sources become a vertex with just enough.
      for (const v of sources) this.#place[v] = sources[0];
      this.supply.fill(0);
      this.supply[sources[0]] = bound + 1;
      this.demand.fill(0);
      this.direct = 0;
      count = this.#assignRoles(bound + 1);
    }
    this.residual = this.#innerArcs(count);
    this.#setRooms();
  }

  /** Adds up the supplies, and the demands to no more than `ample`, and counts the inner arcs. */
  #assignRoles(ample: number): number {
    const { tail, head, undirected } = this.#network;
    const { supply, demand } = this;
    const units = this.#units;
    const place = this.#place;
    const role = this.#role;
    let count = 0;
    for (let a = 0; a < units.length; a++) {
      const isTurned = undirected && this.#runsBackwards(a);
      const u = place[isTurned ? head[a] : tail[a]];
      const v = place[isTurned ? tail[a] : head[a]];
      if (u === v || u === SINK || v === SOURCE || units[a] === 0) {
        role[a] = UNUSED;
      } else if (u === SOURCE && v === SINK) {
        role[a] = DIRECT;
        this.direct += units[a];
      } else if (u === SOURCE) {
        role[a] = SUPPLY;
        supply[v] += units[a];
      } else if (v === SINK) {
        role[a] = DEMAND;
        demand[u] = Math.min(demand[u] + units[a], ample);
      } else if (!undirected && this.#isTwin(a)) {
        role[a] = TWIN;
      } else {
        role[a] = INNER;
        count++;
      }
    }
    return count;
  }

  /** Whether an arc can share the half-arcs of the one before. Either half may then have the room of both. */
  #isTwin(a: number): boolean {
    if (a === 0 || this.#role[a - 1] !== INNER) return false;
    const { tail, head } = this.#network;
    const isOpposite = tail[a - 1] === head[a] && head[a - 1] === tail[a];
    return isOpposite && this.#units[a - 1] + this.#units[a] < 2 ** 53;
  }

  /** Whether an arc is written into a source, or out of a sink. */
  #runsBackwards(a: number): boolean {
    return this.#place[this.#network.head[a]] === SOURCE || this.#place[this.#network.tail[a]] === SINK;
  }

  #innerArcs(count: number): Residual {
    const { size, tail, head } = this.#network;
    const inner = { size, tail: new Int32Array(count), head: new Int32Array(count) };
    let i = 0;
    for (let a = 0; a < tail.length; a++) {
      if (this.#role[a] !== INNER) continue;
      inner.tail[i] = this.#place[tail[a]];
      inner.head[i] = this.#place[head[a]];
      i++;
    }
    return new Residual(inner);
  }

  #setRooms(): void {
    const { forward, mate, room } = this.residual;
    const { undirected } = this.#network;
    const units = this.#units;
    const role = this.#role;
    let inner = -1;
    for (let a = 0; a < units.length; a++) {
      if (role[a] === INNER) {
        inner++;
        room[forward[inner]] = units[a];
      }
      const leadsBack = role[a] === (undirected ? INNER : TWIN);
      if (leadsBack) room[mate[forward[inner]]] = units[a];
    }
  }

  /** Writes the flow on each arc of the network, once the supplies and demands are met exactly. It uses those up. */
  readFlows(flow: Float64Array): void {
    const { undirected } = this.#network;
    const { forward, mate, room } = this.residual;
    const units = this.#units;
    const role = this.#role;
    let inner = -1;
    for (let a = 0; a < units.length; a++) {
      if (role[a] === INNER) inner++;
      if (role[a] === INNER || role[a] === TWIN) {
        const h = role[a] === INNER ? forward[inner] : mate[forward[inner]];
        const used = units[a] - room[h];
        flow[a] = undirected || used > 0 ? used : 0;
      } else {
        const amount = this.#takeAtTerminal(a);
        flow[a] = undirected && this.#runsBackwards(a) ? 0 - amount : amount;
      }
    }
  }

  /** What an arc that is not in the interior carries. Of several at one vertex, the first are filled first. */
  #takeAtTerminal(a: number): number {
    const role = this.#role[a];
    if (role === UNUSED) return 0;
    if (role === DIRECT) return this.#units[a];
    const { tail, head } = this.#network;
    const left = role === SUPPLY ? this.supply : this.demand;
    const v = Math.max(this.#place[tail[a]], this.#place[head[a]]); // The end that is no terminal.
    const amount = Math.min(this.#units[a], left[v]);
    left[v] -= amount;
    return amount;
  }
}
