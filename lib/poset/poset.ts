import { checkArray, wrong } from "../base/checks.ts";
import { withDisplay } from "../base/display.ts";
import { InputError } from "../base/errors.ts";
import { counted, didYouMean, listed, quote } from "../base/text.ts";
import { strongComponents } from "../graph/components.ts";
import { contract, type Digraph, DigraphBuilder, successors } from "../graph/digraph.ts";
import { type Id, Ids } from "../graph/ids.ts";
import { reachable, shortestPath } from "../graph/search.ts";
import { IN, OUT, PartialIdeal } from "./partial_ideal.ts";
import { Reachability } from "./reachability.ts";

/**
 * A finite partial order. It keeps the relations as given and no transitive closure, so a long chain is cheap.
 * Below, n is the number of items and m the number of relations.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { Poset } from "@kdiverse/core";
 *
 * const divides = new Poset([1, 2, 3, 6], [[1, 2], [1, 3], [2, 6], [3, 6], [1, 6]]);
 * assert.ok(divides.leq(1, 6) && !divides.leq(2, 3));
 * assert.deepEqual(divides.covers(), [[1, 2], [1, 3], [2, 6], [3, 6]]);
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
  readonly #reachability: Reachability;

  /**
   * The least order in which every `[lower, upper]` of `relations` holds. Takes O(n + m) time.
   * Throws an `InputError` for a repeated item, an unknown item, or a cycle, which it spells out.
   */
  constructor(items: Iterable<Id>, relations: Iterable<readonly [lower: Id, upper: Id] | readonly Id[]>) {
    this.#ids = indexItems(items);
    this.items = Object.freeze(this.#ids.list);
    const graph = indexRelations(relations, this.#ids), { count, part } = strongComponents(successors(graph));
    if (count < graph.size) throw cycleError(graph, part, this.items);
    this.#place = part;
    this.#order = contract(graph, part, count);
    this.#reachability = new Reachability(this.#order);
    withDisplay(this, () => ({
      title: `A poset of ${counted(this.size, "item")}`,
      rows: [["lowest first", listed(this.linearExtension(), String, 12)], ["relations", this.#order.tail.length]],
    }));
  }

  /** The number of items. */
  get size(): number {
    return this.items.length;
  }

  /** Pairs that span the order: the relations given, without repeats. Takes O(n + m) time. */
  get relations(): [lower: Id, upper: Id][] {
    const sorted = this.linearExtension(), { tail, head } = this.#order;
    return Array.from(tail, (upper, a) => [sorted[head[a]], sorted[upper]]);
  }

  /** Whether `lower` ⪯ `upper`. Takes O(m) time at worst, and O(1) in a chain. */
  leq(lower: Id, upper: Id): boolean {
    return this.#reachability.leads(this.#placeOf(upper), this.#placeOf(lower));
  }

  /** The pairs with nothing between them: the edges of the Hasse diagram. Takes O(nm) time at worst. */
  covers(): [lower: Id, upper: Id][] {
    const sorted = this.linearExtension();
    return sorted.flatMap((upper, v) => this.#reachability.justBelow(v).map((u): [Id, Id] => [sorted[u], upper]));
  }

  /** The items, each after all that are below it. It is `items` itself where that is such an order. O(n) time. */
  linearExtension(): Id[] {
    const sorted = new Array<Id>(this.size);
    this.items.forEach((item, i) => sorted[this.#place[i]] = item);
    return sorted;
  }

  /** The least ideal that holds these items: they, and all below them. Takes O(n + m) time. */
  downSet(items: Iterable<Id>): Id[] {
    const below = reachable(
      successors(this.#order),
      listFrom(LOOKING, "items", items).map((item) => this.#placeOf(item)),
    );
    return this.items.filter((_, i) => below[this.#place[i]]);
  }

  /** Whether these items are closed downwards. Takes O(n + m) time. */
  isIdeal(items: Iterable<Id>): boolean {
    const list = listFrom(LOOKING, "items", items);
    return this.downSet(list).length === new Set(list.map(String)).size;
  }

  /** Every ideal once, lazily, from the empty one to the whole. Takes O(n + m) time for each. */
  *ideals(): Generator<Id[], void, undefined> {
    const ideal = new PartialIdeal(this.#order);
    for (const _ of ideal.everyWay(this.size, (v, yes) => ideal.decide(v, yes ? IN : OUT))) {
      yield this.items.filter((_, i) => ideal.side[this.#place[i]] === IN);
    }
  }

  #placeOf(item: Id): number {
    return this.#place[findItem(this.#ids, item, LOOKING)];
  }
}

const FAILURE = "Cannot build the poset", LOOKING = "Cannot look in the poset";

/** The index of an item, which must be there. */
export function findItem(ids: Ids, item: unknown, failure: string): number {
  const index = ids.find(item);
  if (index >= 0) return index;
  throw new InputError(`${failure}: ${quote(item)} is not one of its items${didYouMean(item, ids.list)}`);
}

/** Numbers the items of a poset. */
export function indexItems(items: Iterable<Id>): Ids {
  const list = listFrom(FAILURE, "items", items), ids = new Ids(list.length);
  for (const [i, item] of list.entries()) {
    if (ids.add(item, () => `items[${i}]`) < i) throw new InputError(`${FAILURE}: ${quote(item)} is in items twice`);
  }
  return ids;
}

function indexRelations(relations: Iterable<readonly Id[]>, ids: Ids): Digraph {
  const arcs = new DigraphBuilder();
  for (const [i, pair] of listFrom(FAILURE, "relations", relations).entries()) {
    if (!Array.isArray(pair) || pair.length !== 2) throw wrong(FAILURE, `relations[${i}]`, pair, "[lower, upper]");
    arcs.add(findItem(ids, pair[1], FAILURE), findItem(ids, pair[0], FAILURE));
  }
  return arcs.build(ids.size);
}

function listFrom<T>(failure: string, name: string, values: Iterable<T>): T[] {
  if (typeof values !== "object" || values?.[Symbol.iterator] === undefined) checkArray(failure, name, values);
  return [...values];
}

function cycleError(graph: Digraph, part: Int32Array, items: readonly Id[]): InputError {
  const { tail, head } = graph, closing = tail.findIndex((u, a) => u !== head[a] && part[u] === part[head[a]]);
  const cycle = [closing, ...shortestPath(graph, head[closing], tail[closing])!].map((a) => items[head[a]]).reverse();
  const shown = cycle.length > 12 ? [...cycle.slice(0, 12).map(quote), "…"] : cycle.map(quote);
  return new InputError(`${FAILURE}: the relations have a cycle, ${[...shown, quote(cycle[0])].join(" < ")}`);
}
