/**
 * Closed sets as a problem (Picard, 1976). An id is a vertex, and the set is the side. A requirement is an arc that
 * cannot be cut, and a bond is an edge. Each id is an element that enters at its own vertex, and never leaves.
 *
 * @module
 */
import { range } from "../../base/arrays.ts";
import { checkObject, wrong } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { checkFields } from "../../base/fields.ts";
import { didYouMean, quote } from "../../base/text.ts";
import { type Id, Ids } from "../../graph/ids.ts";
import { type Problem, StatedProblem } from "../../space/problem.ts";
import { pairsAtOffsets } from "./grid.ts";
import { type Links, readLinks } from "./links.ts";
import { isSlope, type SlopePattern } from "./slope_requirements.ts";

/** Pairs of ids as two arrays or typed arrays of one length. */
export interface RequirementColumns {
  /** A set that holds `from[i]` … */
  from: ArrayLike<Id>;
  /** … holds `to[i]`. */
  to: ArrayLike<Id>;
}

/** Bonds as three arrays or typed arrays of one length. */
export interface BondColumns {
  /** One end of each. */
  from: ArrayLike<Id>;
  /** The other end. */
  to: ArrayLike<Id>;
  /** What it costs to part them, at least 0. */
  weight: ArrayLike<number>;
}

/** Things to choose from, such as the blocks of a mine, projects, or the pixels of an image. */
export interface Closure {
  /** What each id is worth, of any sign. In an array or a typed array, the ids are 0 to n − 1. */
  values: Readonly<Record<Id, number>> | ReadonlyMap<Id, number> | ArrayLike<number>;
  /** `[a, b]` says that a set that holds a holds b. Cycles are fine. */
  requires?: readonly (readonly Id[])[] | RequirementColumns | SlopePattern;
  /** `[a, b, weight]` is paid when a set holds just one of a and b. */
  bonds?: readonly (readonly Id[])[] | BondColumns;
}

const FAILURE = "Cannot read the closure problem";

const FIELDS = {
  values: ["weights", "profits"],
  requires: ["requirements", "precedence", "precedences", "implications", "dependencies"],
  bonds: ["pairwise"],
};

/**
 * The sets of ids that meet the requirements. A set's value is what its ids are worth, less the bonds that it breaks,
 * and high is best. Takes O(n + m) time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { closureProblem, optima } from "@kdiverse/core";
 *
 * const pit = optima(closureProblem({ values: { ore: 5, rock: -3, sand: -1 }, requires: [["ore", "rock"]] }));
 * assert.deepEqual([pit.value, pit.certain], [2, ["ore", "rock"]]);
 * ```
 */
export function closureProblem(closure: Closure): Problem<Id> {
  checkObject(FAILURE, "it", closure);
  checkFields(FAILURE, closure, FIELDS);
  const { ids, cost } = readValues(closure.values);
  const find = (id: unknown, failure: string): number => {
    const e = ids.find(id);
    if (e >= 0) return e;
    throw new InputError(`${failure}: ${quote(id)} is not one of the ids in values${didYouMean(id, ids.list)}`);
  };

  const size = ids.size + 2;
  const bonds = readLinks(FAILURE, "bonds", closure.bonds ?? []);
  const { requires: given = [] } = closure;
  const requires = readLinks(
    FAILURE,
    "requires",
    isSlope(given) ? pairsAtOffsets(FAILURE, given.size, given.offsets) : given,
  );
  const edges = bonds.from.length;
  const tail = new Int32Array(edges + requires.from.length);
  const head = new Int32Array(tail.length);
  const capacity = new Float64Array(tail.length).fill(Infinity);
  capacity.set(bonds.weight);
  const place = (links: Links, start: number): void => {
    for (let i = 0; i < links.from.length; i++) {
      tail[start + i] = 1 + ids.find(links.from[i]);
      head[start + i] = 1 + ids.find(links.to[i]);
      if (tail[start + i] === 0) find(links.from[i], `${FAILURE} at ${links.name}[${i}]`);
      if (head[start + i] === 0) find(links.to[i], `${FAILURE} at ${links.name}[${i}]`);
    }
  };
  place(bonds, 0);
  place(requires, edges);

  const vertexOf = range(size).subarray(1, -1);
  return new StatedProblem({
    catalogue: { size: ids.size, at: (e) => ids.list[e], find, describe: String },
    noun: "closed set",
    names: ids.list,
    network: { size, tail, head, capacity, edges },
    vertexOf,
    elements: { size, tail: vertexOf, head: new Int32Array(ids.size).fill(size - 1), element: range(ids.size) },
    cost,
    sign: -1,
  });
}

/** The ids, and the negatives of their values. */
function readValues(values: Closure["values"]): { ids: Ids; cost: Float64Array } {
  const isList = Array.isArray(values) || ArrayBuffer.isView(values);
  if (!isList) checkObject(FAILURE, "values", values);
  const keys = isList ? undefined : values instanceof Map ? [...values.keys()] : Object.keys(values);
  const amounts = isList
    ? values as ArrayLike<number>
    : values instanceof Map
    ? [...values.values()]
    : Object.values(values);
  const ids = new Ids(amounts.length);
  const cost = new Float64Array(amounts.length);
  const place = (): string => "a key of values";
  for (let e = 0; e < cost.length; e++) {
    const id = keys ? keys[e] : e;
    if (ids.add(id, place) < e) throw new InputError(`${FAILURE}: ${quote(id)} is in values twice`);
    if (!Number.isFinite(amounts[e])) throw wrong(FAILURE, `the value of ${quote(id)}`, amounts[e], "a finite number");
    cost[e] = -amounts[e];
  }
  return { ids, cost };
}
