/** What `fromPoset` and `fromRingFamily` share: a user's own elements, checked against the order. */
import { checkArray, checkKeys, wrong } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { listed, quote } from "../base/text.ts";
import { DigraphBuilder } from "../graph/digraph.ts";
import type { Id, Ids } from "../graph/ids.ts";
import { pathBetween } from "../graph/search.ts";
import { birkhoff, type Ring } from "../poset/birkhoff.ts";
import { Reachability } from "../poset/reachability.ts";
import { type IndexedSpace, indexSpace } from "../space/indexed_space.ts";
import { type MappedElement, type SolutionSpace, spaceOf } from "../space/space.ts";
import { listedCatalogue } from "./listed_catalogue.ts";

/** A ring family on numbered points, which may yet grow. */
export interface RingDraft extends Pick<Ring, "always" | "never"> {
  readonly points: Ids;
  readonly arcs: DigraphBuilder;
}

/** Checks a user's elements against a ring family, and makes their space. `point` gives the number of an id. */
export function ringSpace<E>(
  { points, arcs, ...ends }: RingDraft,
  elements: readonly MappedElement<E>[],
  point: (id: Id) => number,
  failure: string,
): SolutionSpace<E> {
  checkArray(failure, "elements", elements);
  const mapped = elements.map((entry, e) => {
    const keys = typeof entry === "object" && entry !== null ? Object.keys(entry) : [];
    if (!keys.includes("element")) throw wrong(failure, `elements[${e}]`, entry, "{ element, enters?, leaves? }");
    checkKeys(`Cannot read elements[${e}]`, "field", entry, ["element", "enters", "leaves"]);
    return [entry.enters, entry.leaves].map((id) => id === undefined ? undefined : point(id));
  });
  const bottom = points.size, top = bottom + 1;
  const ring = { implications: arcs.build(top + 1), always: [bottom, ...ends.always], never: [top, ...ends.never] };
  const represented = birkhoff(ring);
  if (represented === undefined) throw contradiction(ring, points, failure);

  const { order, blockOf } = represented;
  const reachability = new Reachability(order);
  const elementArcs = new DigraphBuilder();
  mapped.forEach(([enters = bottom, leaves = top], e) => {
    elementArcs.add(leaves, enters);
    const lower = blockOf[enters], upper = blockOf[leaves];
    if (lower === 0 || upper === order.size - 1 || reachability.leads(upper, lower)) return;
    const { element, enters: plus, leaves: minus } = elements[e];
    throw new InputError(
      `${failure}: the element ${quote(element)} enters at ${quote(plus)}, which is not below ${quote(minus)}, ` +
        `where it leaves; a set can hold ${quote(minus)} without ${quote(plus)}`,
      { option: "elements", index: e, value: element },
    );
  });
  const catalogue = listedCatalogue(elements.map(({ element }) => element), failure);
  const implications = elementArcs.addAll(ring.implications).build(top + 1);
  const space = indexSpace({ ...ring, implications, catalogue, names: points.list, noun: "solution" })!;
  return spaceOf({ ...space, steps: chainSteps(space) }, {});
}

/** The `steps` of elements that are listed as chains from ⊥ to ⊤, where each leaves as the next enters. */
function chainSteps({ order, enters, leaves }: IndexedSpace<unknown>): Float64Array | undefined {
  const top = order.size - 1;
  const steps = new Float64Array(enters.length);
  let end = top;
  for (let e = 0; e < enters.length; e++) {
    const startsChain = end === top && enters[e] === 0;
    if (!startsChain && enters[e] !== end) return undefined;
    steps[e] = startsChain ? 0 : 1;
    end = leaves[e];
  }
  return end === top ? steps : undefined;
}

function contradiction({ implications, always, never }: Ring, points: Ids, failure: string): InputError {
  const path = pathBetween(implications, always, never)!.map((v) => quote(points.list[v]));
  const through = path.length > 2 ? `, through ${listed(path.slice(1, -1), String)},` : "";
  const reason = path.length > 1 ? `implies${through} ${path.at(-1)}, which is in never` : "is in never too";
  return new InputError(`${failure}: it has no set, as ${path[0]} is in always and ${reason}`, { code: "infeasible" });
}
