import { checkInteger, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { listed, quote } from "../../base/text.ts";
import { incidentArcs, listOf, type Lists } from "../../graph/digraph.ts";
import type { Id, Ids } from "../../graph/ids.ts";
import { findVertex, type IndexedNetwork } from "../../flow/network.ts";
import type { Catalogue } from "../../space/catalogue.ts";

/** An arc in a cut. To name one, `{ index }` is enough, and so is `{ from, to }` where only one arc fits. */
export interface CutArc {
  /** Its place in the network's `arcs`. */
  readonly index: number;
  /** Where it starts, as the network has it. */
  readonly from: Id;
  /** Where it ends, as the network has it. */
  readonly to: Id;
  /** Its capacity. */
  readonly capacity: number;
}

/** The arcs of a network, each made when it is first asked for. */
export function arcCatalogue(network: IndexedNetwork, ids: Ids): Catalogue<CutArc> {
  const { tail, head, capacity, undirected } = network;
  const made = new Array<CutArc>(tail.length);
  const names = ids.list;
  const describe = ({ from, to }: CutArc): string => `${from} ${undirected ? "–" : "→"} ${to}`;
  const joins = (a: number, u: number, v: number): boolean =>
    (tail[a] === u && head[a] === v) || (undirected && tail[a] === v && head[a] === u);
  let arcsAt: Lists | undefined;

  function find(element: unknown, failure: string): number {
    const { index, from, to } = (element ?? {}) as Partial<CutArc>;
    const hasEnds = from !== undefined && to !== undefined;
    const unknown = { code: "unknown-name", value: element } as const;
    if (index !== undefined) {
      checkInteger(failure, "an arc's index", index, 0, tail.length - 1);
      if (!hasEnds || joins(index, ids.find(from), ids.find(to))) return index;
      throw new InputError(`${failure}: arcs[${index}] does not run from ${quote(from)} to ${quote(to)}`, unknown);
    }
    if (!hasEnds) throw wrong(failure, "an arc", element, "{ index } or { from, to }");
    const u = findVertex(ids, "id", from, failure);
    const v = findVertex(ids, "id", to, failure);
    const ends = `from ${quote(from)} to ${quote(to)}`;
    arcsAt ??= incidentArcs(network);
    const [atU, atV] = [listOf(arcsAt, u), listOf(arcsAt, v)];
    const fits = [...new Set((atU.length < atV.length ? atU : atV).filter((a) => joins(a, u, v)))];
    if (fits.length === 1) return fits[0];
    if (fits.length === 0) throw new InputError(`${failure}: no arc runs ${ends}`, unknown);
    throw new InputError(`${failure}: the arcs ${listed(fits, String)} all run ${ends}; name one by its index`, {
      code: "ambiguous",
      value: element,
    });
  }

  function at(index: number): CutArc {
    made[index] ??= { index, from: names[tail[index]], to: names[head[index]], capacity: capacity[index] };
    return made[index];
  }

  return { size: tail.length, at, find, describe };
}
