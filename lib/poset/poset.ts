import { range } from "../base/arrays.ts";
import { checkNoMore, checkObject, wrong } from "../base/checks.ts";
import { withDisplay } from "../base/display.ts";
import { checkFields, type Fields } from "../base/fields.ts";
import { counted, listed } from "../base/text.ts";
import { strongComponents } from "../graph/components.ts";
import { contract, type Digraph, listOf, type Lists, reversed, successors } from "../graph/digraph.ts";
import type { Id, Ids } from "../graph/ids.ts";
import { reachable } from "../graph/search.ts";
import { everyWay } from "./branching.ts";
import { areCovers } from "./covers.ts";
import { IN, OUT, PartialIdeal } from "./partial_ideal.ts";
import { Reachability } from "./reachability.ts";
import { CANNOT_BUILD, cycleError, findItem, indexItems, indexRelations, listFrom } from "./relations.ts";

/** A poset as plain data, which is what `JSON.stringify` writes for a {@link Poset}. */
export interface PosetData {
  /** No two are the same. */
  items: readonly Id[];
  /** Each is `[lower, upper]`. */
  relations: readonly (readonly Id[])[];
}

const FIELDS: Fields = { items: ["elements", "nodes", "vertices"], relations: ["covers", "edges", "arcs", "links"] };
const CANNOT_LOOK = "Cannot look in the poset";

/**
 * A finite partial order. It keeps the relations as given and no transitive closure, so a long chain is cheap.
 * Below, n is the number of items and m the number of relations. A set of items comes back in the order of `items`.
 * Its width is found by `posetWidth`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { Poset } from "@kdiverse/core";
 *
 * const divides = new Poset([1, 2, 3, 6], [[1, 2], [1, 3], [2, 6], [3, 6], [1, 6]]);
 * assert.ok(divides.leq(1, 6) && !divides.leq(2, 3));
 * assert.deepEqual(divides.covers(), [[1, 2], [1, 3], [2, 6], [3, 6]]);
 * assert.deepEqual([divides.meet(2, 3), divides.join(2, 3), divides.height()], [1, 6, 3]);
 * assert.equal([...divides.ideals()].length, 6);
 * ```
 */
export class Poset {
  /** The items, in the order given. */
  readonly items: readonly Id[];
  readonly #ids: Ids;
  /** Each item's place in a linear extension. These places are the vertices of `#order`, whose arcs lead down. */
  readonly #place: Int32Array;
  readonly #order: Digraph;
  /** For each vertex, those that a relation puts below it, and above it. */
  readonly #below: Lists;
  readonly #above: Lists;
  readonly #reachability: Reachability;

  /**
   * The least order in which every `[lower, upper]` of `relations` holds. Takes O(n + m) time.
   * Throws an `InputError` for a repeated item, an unknown item, or a cycle, which it spells out.
   */
  constructor(items: Iterable<Id>, relations: Iterable<readonly [lower: Id, upper: Id] | readonly Id[]>) {
    checkNoMore(CANNOT_BUILD, arguments[2], "it takes items and relations");
    this.#ids = indexItems(items);
    this.items = Object.freeze(this.#ids.list);
    const graph = indexRelations(relations, this.#ids);
    const { count, part } = strongComponents(successors(graph));
    if (count < graph.size) throw cycleError(graph, part, this.items);
    this.#place = part;
    this.#order = contract(graph, part, count);
    this.#below = successors(this.#order);
    this.#above = successors(reversed(this.#order));
    this.#reachability = new Reachability(this.#order);
    withDisplay(this, () => ({
      title: `A poset of ${counted(this.size, "item")}`,
      rows: [["lowest first", listed(this.linearExtension(), String, 12)], ["relations", this.#order.tail.length]],
    }));
  }

  /** The poset that `JSON.stringify` wrote, once it is parsed. Throws as the constructor does. */
  static fromJSON(data: PosetData): Poset {
    checkObject(CANNOT_BUILD, "the parsed JSON", data);
    checkFields(CANNOT_BUILD, data, FIELDS);
    return new Poset(data.items, data.relations);
  }

  /** Its items and relations, as plain data. */
  toJSON(): PosetData {
    return { items: this.items, relations: this.relations };
  }

  /** The number of items. */
  get size(): number {
    return this.items.length;
  }

  /** Pairs that span the order: the relations given, without repeats. Takes O(n + m) time. */
  get relations(): [lower: Id, upper: Id][] {
    const sorted = this.linearExtension();
    const { tail, head } = this.#order;
    return Array.from(tail, (upper, a) => [sorted[head[a]], sorted[upper]]);
  }

  /** Whether `lower` ⪯ `upper`. Takes O(m) time at worst, and O(1) in a chain. */
  leq(lower: Id, upper: Id): boolean {
    return this.#reachability.leads(this.#placeOf(upper), this.#placeOf(lower));
  }

  /** The pairs with nothing between them: the edges of the Hasse diagram. Takes O(n(n + m) / 32) time at worst. */
  covers(): [lower: Id, upper: Id][] {
    // The relations are sorted by their upper item, so they are numbered as the entries of `#below` are.
    const isCover = areCovers(this.#below);
    return this.relations.filter((_, a) => isCover[a]);
  }

  /** The items, each after all that are below it. It is `items` itself where that is such an order. O(n) time. */
  linearExtension(): Id[] {
    const sorted = new Array<Id>(this.size);
    for (const [i, item] of this.items.entries()) sorted[this.#place[i]] = item;
    return sorted;
  }

  /** The same items, with the order turned upside down. Takes O(n + m) time. */
  dual(): Poset {
    return new Poset(this.items, this.relations.map(([lower, upper]) => [upper, lower]));
  }

  /** The least ideal that holds these items: they, and all below them. Takes O(n + m) time. */
  downSet(items: Iterable<Id>): Id[] {
    const isBelow = reachable(this.#below, this.#placesOf(items));
    return this.#itemsWhere((v) => isBelow[v] === 1);
  }

  /** These items, and all above them. Takes O(n + m) time. */
  upSet(items: Iterable<Id>): Id[] {
    const isAbove = reachable(this.#above, this.#placesOf(items));
    return this.#itemsWhere((v) => isAbove[v] === 1);
  }

  /** Those of the items that have none of the others below them. By default, of all items. Takes O(n + m) time. */
  minimal(items: Iterable<Id> = this.items): Id[] {
    return this.#unreached(this.#above, items);
  }

  /** Those of the items that have none of the others above them. By default, of all items. Takes O(n + m) time. */
  maximal(items: Iterable<Id> = this.items): Id[] {
    return this.#unreached(this.#below, items);
  }

  /** The greatest item that is ⪯ both, or undefined where there is no greatest. Takes O(n + m) time. */
  meet(a: Id, b: Id): Id | undefined {
    return this.#nearestBound(this.#below, a, b);
  }

  /** The least item that is ⪰ both, or undefined where there is no least. Takes O(n + m) time. */
  join(a: Id, b: Id): Id | undefined {
    return this.#nearestBound(this.#above, a, b);
  }

  /** The number of items in a longest chain. Takes O(n + m) time. */
  height(): number {
    return this.longestChain().length;
  }

  /** As many items as can be found with each below the next. Takes O(n + m) time. */
  longestChain(): Id[] {
    // For each vertex, the most arcs on a path down from it. The arcs are sorted by their upper ends.
    const height = new Int32Array(this.size);
    const { tail, head } = this.#order;
    for (let a = 0; a < tail.length; a++) height[tail[a]] = Math.max(height[tail[a]], height[head[a]] + 1);
    const sorted = this.linearExtension();
    const chain: Id[] = [];
    let candidates = range(this.size);
    while (candidates.length > 0) {
      const highest = candidates.reduce((u, v) => height[v] > height[u] ? v : u);
      chain.push(sorted[highest]);
      candidates = listOf(this.#below, highest);
    }
    return chain.reverse();
  }

  /** Whether these items are closed downwards. Takes O(n + m) time. */
  isIdeal(items: Iterable<Id>): boolean {
    const held = new Set(this.#placesOf(items));
    return [...held].every((u) => listOf(this.#below, u).every((v) => held.has(v)));
  }

  /** Every ideal once, lazily, from the empty one to the whole. Takes O(n + m) time for each. */
  *ideals(): Generator<Id[], void, undefined> {
    const ideal = new PartialIdeal(this.#order);
    const decide = (v: number, isIn: boolean): boolean => ideal.decide(v, isIn ? IN : OUT);
    const isHeld = (v: number): boolean => ideal.state[v] === IN;
    for (const _ of everyWay(ideal, this.size, decide)) yield this.#itemsWhere(isHeld);
  }

  /** Those of the items that no path leads to from another of them. */
  #unreached(neighbours: Lists, items: Iterable<Id>): Id[] {
    const held = new Set(this.#placesOf(items));
    const oneStepOn = [...held].flatMap((v) => [...listOf(neighbours, v)]);
    const isReached = reachable(neighbours, oneStepOn);
    return this.#itemsWhere((v) => held.has(v) && !isReached[v]);
  }

  /** Of all that paths lead to from both items, the one that leads to the rest. */
  #nearestBound(neighbours: Lists, a: Id, b: Id): Id | undefined {
    const [fromA, fromB] = [a, b].map((item) => reachable(neighbours, [this.#placeOf(item)]));
    const bounds = this.#itemsWhere((v) => fromA[v] === 1 && fromB[v] === 1);
    const nearest = this.#unreached(neighbours, bounds);
    return nearest.length === 1 ? nearest[0] : undefined;
  }

  #itemsWhere(holds: (place: number) => boolean): Id[] {
    const { items } = this;
    const chosen: Id[] = [];
    for (let i = 0; i < items.length; i++) if (holds(this.#place[i])) chosen.push(items[i]);
    return chosen;
  }

  #placesOf(items: Iterable<Id>): number[] {
    return listFrom(CANNOT_LOOK, "items", items).map((item) => this.#placeOf(item));
  }

  #placeOf(item: Id): number {
    return this.#place[findItem(this.#ids, item, CANNOT_LOOK)];
  }
}

/** Throws for anything but a `Poset`, and says what to do with a copy that has been through JSON. */
export function checkPoset(failure: string, poset: unknown): void {
  if (poset instanceof Poset) return;
  if ("poset" in Object(poset)) throw wrong(failure, "poset", poset, "a Poset, such as space.poset");
  const isCopy = Object.hasOwn(Object(poset), "relations");
  throw wrong(failure, "poset", poset, isCopy ? "a Poset, which Poset.fromJSON makes of this" : "a Poset");
}
