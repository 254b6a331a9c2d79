/** Reads a user's items and relations, as numbers and a graph. */
import { checkArray, wrong } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { didYouMean, quote } from "../base/text.ts";
import { type Digraph, DigraphBuilder } from "../graph/digraph.ts";
import { type Id, Ids } from "../graph/ids.ts";
import { shortestPath } from "../graph/search.ts";

export const CANNOT_BUILD = "Cannot build the poset";

/** The most items of a cycle that a message shows. */
const MOST_SHOWN = 12;

/** The index of an item, which must be there. */
export function findItem(ids: Ids, item: unknown, failure: string): number {
  const index = ids.find(item);
  if (index >= 0) return index;
  throw new InputError(`${failure}: ${quote(item)} is not one of its items${didYouMean(item, ids.list)}`, {
    code: "unknown-name",
    value: item,
  });
}

/** Numbers the items of a poset. */
export function indexItems(items: Iterable<Id>): Ids {
  const list = listFrom(CANNOT_BUILD, "items", items);
  const ids = new Ids(list.length);
  for (const [i, item] of list.entries()) {
    const index = ids.add(item, () => `items[${i}]`);
    if (index === i) continue;
    throw new InputError(`${CANNOT_BUILD}: ${quote(item)} is in items twice`, {
      option: "items",
      index: i,
      value: item,
    });
  }
  return ids;
}

/** A graph with an arc from the upper item of each relation to the lower. */
export function indexRelations(relations: Iterable<readonly Id[]>, ids: Ids): Digraph {
  const arcs = new DigraphBuilder();
  for (const [i, pair] of listFrom(CANNOT_BUILD, "relations", relations).entries()) {
    if (!Array.isArray(pair) || pair.length !== 2) throw wrong(CANNOT_BUILD, `relations[${i}]`, pair, "[lower, upper]");
    const [lower, upper] = pair;
    arcs.add(findItem(ids, upper, CANNOT_BUILD), findItem(ids, lower, CANNOT_BUILD));
  }
  return arcs.build(ids.size);
}

/** Any iterable but a string, whose letters are seldom meant. */
export function listFrom<T>(failure: string, name: string, values: Iterable<T>): T[] {
  if (typeof values !== "object" || values?.[Symbol.iterator] === undefined) checkArray(failure, name, values);
  return [...values];
}

/** Names a cycle of the relations. `part` gives their strong components. */
export function cycleError(graph: Digraph, part: Int32Array, items: readonly Id[]): InputError {
  const { tail, head } = graph;
  const closing = tail.findIndex((u, a) => u !== head[a] && part[u] === part[head[a]]);
  const arcs = [closing, ...shortestPath(graph, head[closing], tail[closing])!];
  const cycle = arcs.map((a) => items[head[a]]).reverse();
  const shown = cycle.slice(0, MOST_SHOWN).map(quote);
  if (cycle.length > MOST_SHOWN) shown.push("…");
  return new InputError(`${CANNOT_BUILD}: the relations have a cycle, ${[...shown, shown[0]].join(" < ")}`, {
    option: "relations",
    value: cycle,
  });
}
