import { gather, range } from "../../base/arrays.ts";
import type { RunOptions } from "../../base/progress.ts";
import { type Random, shuffle } from "../../base/random.ts";
import type { CostArc } from "../../flow/cost_network.ts";
import { minCostFlow } from "../../flow/min_cost_flow.ts";
import { placesByKey } from "../../graph/digraph.ts";
import type { Id } from "../../graph/ids.ts";
import { EntryFinder } from "./entry_finder.ts";
import { type IndexedMarket, indexMarket, twoSided } from "./indexed_market.ts";
import { type ById, entriesOf, type TiedMarket } from "./market.ts";
import type { Preferences as Side } from "./preferences.ts";
import type { Pair } from "./stable_matchings.ts";

/** Lists with their ties flattened. Entries that were tied share a group, and groups are numbered in order. */
interface Flattened {
  readonly lists: Map<Id, Id[]>;
  readonly group: Int32Array;
  /** Each entry's place in its list as given, counted from 1. */
  readonly rank: number[];
}

/** A market with ties, which can be broken in many ways. A pair is known by its entry in the left side's lists. */
export class Ties {
  readonly #market: IndexedMarket;
  readonly #left: Flattened;
  readonly #right: Flattened;
  readonly #pairs: Pair[] = [];
  /** The left member whose list each entry is in. */
  readonly #owner: number[] = [];
  /** For each entry, the one that names its owner in return, or −1. */
  readonly #answer: number[] = [];
  readonly #leftEntries: EntryFinder;

  constructor(market: TiedMarket) {
    this.#left = flatten("left", market.left);
    this.#right = flatten("right", market.right);
    this.#market = indexMarket({ ...market, left: this.#left.lists, right: this.#right.lists });
    const { left, right, rightEntries } = this.#market;
    this.#leftEntries = new EntryFinder(left, right.ids.size);
    left.ids.list.forEach((id, l) => {
      for (let entry = left.first[l]; entry < left.first[l + 1]; entry++) {
        this.#pairs.push({ left: id, right: right.ids.list[left.items[entry]] });
        this.#owner.push(l);
        this.#answer.push(rightEntries.find(left.items[entry], l));
      }
    });
  }

  /** The number of entries in the left side's lists. */
  get entries(): number {
    return this.#pairs.length;
  }

  /** Whether there is any tie. */
  get exist(): boolean {
    return [this.#left, this.#right].some(({ group }) => group.some((own, entry) => own === group[entry + 1]));
  }

  pairAt(entry: number): Pair {
    return this.#pairs[entry];
  }

  entryOf(pair: Pair): number {
    const { left, right } = this.#market;
    return this.#leftEntries.find(left.ids.find(pair.left), right.ids.find(pair.right));
  }

  rankOf(entry: number): number {
    return this.#left.rank[entry];
  }

  /** The market with each tie broken in favour of the pairs with fewer uses, and then by lot. */
  broken(uses: Int32Array, random: Random): IndexedMarket {
    const market = this.#market, answeredUses = new Int32Array(market.right.items.length);
    for (const [entry, answer] of this.#answer.entries()) if (answer >= 0) answeredUses[answer] = uses[entry];
    const left = reordered(market.left, this.#left.group, uses, random);
    const right = reordered(market.right, this.#right.group, answeredUses, random);
    return twoSided(left, right);
  }

  /**
   * Moves members of a weakly stable matching within their ties, to the pairs with the fewest uses in all.
   *
   * Nobody's rank changes, so those who would rather be with a right member stay the same. The matching stays stable if
   * such a right member stays full, and takes nobody that it likes less than the best of them. That is a cheapest flow.
   */
  traded(matching: number[], uses: Int32Array, options: RunOptions): number[] {
    const { left, right: { seats } } = this.#market,
      answer = this.#answer,
      { group } = this.#left,
      standing = this.#right.group;
    const own = new Float64Array(left.ids.size).fill(Infinity), rival = new Float64Array(seats.length).fill(Infinity);
    for (const entry of matching) own[this.#owner[entry]] = group[entry];
    const mutual = range(answer.length).filter((entry) => answer[entry] >= 0);
    for (const entry of mutual) {
      const r = left.items[entry];
      if (group[entry] < own[this.#owner[entry]]) rival[r] = Math.min(rival[r], standing[answer[entry]]);
    }
    const open = mutual.filter((e) => group[e] === own[this.#owner[e]] && standing[answer[e]] <= rival[left.items[e]]);

    const rightVertex = (r: number): number => own.length + r, sink = rightVertex(seats.length);
    const arcs: CostArc[] = [];
    for (const e of open) {
      arcs.push({ from: this.#owner[e], to: rightVertex(left.items[e]), capacity: 1, cost: uses[e] });
    }
    for (const [r, capacity] of seats.entries()) {
      arcs.push({ from: rightVertex(r), to: sink, capacity, cost: 0, lower: rival[r] < Infinity ? capacity : 0 });
    }
    const supply = new Map(matching.map((entry) => [this.#owner[entry], 1])).set(sink, -matching.length);
    const { flow } = minCostFlow({ arcs, supply }, options);
    return Array.from(open.filter((_, a) => flow[a] > 0));
  }
}

function flatten(side: string, table: ById<readonly (Id | readonly Id[])[]>): Flattened {
  const lists = new Map<Id, Id[]>(), group: number[] = [], rank: number[] = [];
  for (const [id, list] of entriesOf(side, table)) {
    lists.set(id, Array.isArray(list) ? list.flat() : list as Id[]);
    if (!Array.isArray(list)) continue; // Reading the market will say what is wrong.
    for (const [place, tie] of list.entries()) {
      const start = group.length;
      for (const _ of [tie].flat()) {
        group.push(start);
        rank.push(place + 1);
      }
    }
  }
  return { lists, group: Int32Array.from(group), rank };
}

/** The lists with their entries sorted by group, then by uses, then by lot: a shuffle, and two stable sorts. */
function reordered(side: Side, group: Int32Array, uses: Int32Array, random: Random): Side {
  let order = shuffle(range(group.length), random);
  for (const key of [uses, group]) {
    const most = key.reduce((a, b) => Math.max(a, b), 0);
    order = gather(order, placesByKey(most + 1, gather(key, order)).items);
  }
  return { ...side, items: gather(side.items, order) };
}
