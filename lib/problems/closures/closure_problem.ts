/**
 * Closed sets as a problem (Picard, 1976). An id is a vertex, and the set is the side. A requirement is an arc that
 * cannot be cut, and a bond is an edge. Each id is an element that enters at its own vertex, and never leaves.
 *
 * @module
 */
import { plain, range } from "../../base/arrays.ts";
import { checkNoMore, checkObject, wrong } from "../../base/checks.ts";
import { type ColumnLike, readColumn } from "../../base/columns.ts";
import { InputError } from "../../base/errors.ts";
import { checkFields } from "../../base/fields.ts";
import { didYouMean, quote, withCommas } from "../../base/text.ts";
import { type Id, Ids } from "../../graph/ids.ts";
import type { Catalogue } from "../../space/catalogue.ts";
import type { Kind } from "../../space/indexed_space.ts";
import { type Problem, StatedProblem } from "../../space/problem.ts";
import { Cones } from "./cones.ts";
import { pairsAtOffsets } from "./grid.ts";
import { type Links, readLinks } from "./links.ts";
import { pitProblem } from "./pit_problem.ts";
import { checkPattern, isSlope, type SlopePattern } from "./slope_requirements.ts";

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
  values: Readonly<Record<Id, number>> | ReadonlyMap<Id, number> | ColumnLike<number>;
  /**
   * `[a, b]` says that a set that holds a holds b. Cycles are fine. What `slopeRequirements` returns makes it a pit.
   */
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
  checkNoMore(FAILURE, arguments[1], "put requires and bonds beside the values");
  checkFields(FAILURE, closure, FIELDS);
  const { catalogue, ids, cost } = readValues(closure.values);
  const kind = { catalogue, noun: "closed set", names: ids.list };
  const { requires = [] } = closure;
  const bonds = readLinks(FAILURE, "bonds", closure.bonds ?? []);
  if (!isSlope(requires)) return closedSets(kind, ids, cost, bonds, readLinks(FAILURE, "requires", requires));

  checkPattern(FAILURE, requires);
  const { size, offsets } = requires;
  const byBlock = costsByBlock(ids, cost, size);
  if (bonds.from.length > 0) {
    return closedSets(kind, ids, cost, bonds, readLinks(FAILURE, "requires", pairsAtOffsets(FAILURE, size, offsets)));
  }
  const blocks = byBlock === cost ? { catalogue, ids } : readValues(byBlock);
  const mine = {
    kind: { catalogue: blocks.catalogue, noun: "pit", names: blocks.ids.list },
    cost: byBlock,
    cones: new Cones(structuredClone({ size, offsets })),
  };
  return new StatedProblem(pitProblem(mine, { required: [], forbidden: [], keepsAir: false }, FAILURE));
}

function closedSets(kind: Kind<Id>, ids: Items, cost: Float64Array, bonds: Links, requires: Links): Problem<Id> {
  const size = cost.length + 2;
  const edges = bonds.from.length;
  const tail = new Int32Array(edges + requires.from.length);
  const head = new Int32Array(tail.length);
  const capacity = new Float64Array(tail.length).fill(Infinity, edges);
  capacity.set(bonds.weight);
  const place = ({ name, from, to }: Links, start: number): void => {
    for (let i = 0; i < from.length; i++) {
      tail[start + i] = 1 + ids.find(from[i]);
      head[start + i] = 1 + ids.find(to[i]);
      if (tail[start + i] === 0) throw unknownId(`${FAILURE} at ${name}[${i}]`, from[i], ids);
      if (head[start + i] === 0) throw unknownId(`${FAILURE} at ${name}[${i}]`, to[i], ids);
    }
  };
  place(bonds, 0);
  place(requires, edges);

  const numbers = range(size);
  const vertexOf = numbers.subarray(1, -1);
  return new StatedProblem({
    ...kind,
    network: { size, tail, head, capacity, edges },
    vertexOf,
    elements: {
      size,
      tail: vertexOf,
      head: new Int32Array(cost.length).fill(size - 1),
      element: numbers.subarray(0, -2),
    },
    cost,
    sign: -1,
  });
}

/** The costs in the order of the blocks' numbers. They are the same array if they are in that order already. */
function costsByBlock(ids: Items, cost: Float64Array, [nx, ny, nz]: readonly number[]): Float64Array {
  if (cost.length !== nx * ny * nz) {
    const need = `${withCommas(nx * ny * nz)}, one for each block of ${nx} × ${ny} × ${nz}`;
    throw wrong(FAILURE, "the number of values", cost.length, need);
  }
  if (!(ids instanceof Ids)) return cost;
  return cost.map((_, block) => {
    if (ids.find(block) < 0) throw unknownId(`${FAILURE} with a slope`, block, ids);
    return cost[ids.find(block)];
  });
}

/** The ids of a closure. */
type Items = Pick<Ids, "list" | "find">;

/** The ids, and the negatives of their values. */
function readValues(values: Closure["values"]): { catalogue: Catalogue<Id>; ids: Items; cost: Float64Array } {
  const isVector = !(values instanceof Map) && typeof Reflect.get(Object(values), "get") === "function";
  const isList = Array.isArray(values) || ArrayBuffer.isView(values) || isVector;
  if (!isList) checkObject(FAILURE, "values", values);
  const byId = isList ? undefined : values instanceof Map ? values : new Map(Object.entries(values));
  const amounts = byId ? [...byId.values()] : readColumn(FAILURE, "values", values) as ArrayLike<number>;
  const ids = byId ? keysOf(byId) : positions(amounts.length);
  const cost = new Float64Array(amounts.length);
  for (let e = 0; e < cost.length; e++) {
    const amount = amounts[e];
    if (!Number.isFinite(amount)) throw wrong(FAILURE, `the value of ${quote(ids.list[e])}`, amount, "a finite number");
    cost[e] = -amount;
  }
  const find = (id: unknown, failure: string): number => {
    const e = ids.find(id);
    if (e < 0) throw unknownId(failure, id, ids);
    return e;
  };
  return { catalogue: { size: cost.length, at: (e) => ids.list[e], find, describe: String }, ids, cost };
}

function keysOf(values: ReadonlyMap<Id, number>): Ids {
  const ids = new Ids(values.size);
  for (const id of values.keys()) {
    if (ids.find(id) >= 0) {
      throw new InputError(`${FAILURE}: ${quote(id)} is in values twice`, { option: "values", value: id });
    }
    ids.add(id, () => "a key of values");
  }
  return ids;
}

/** The ids 0 to n − 1, which need no table. */
function positions(count: number): Items {
  function find(id: unknown): number {
    const position = typeof id === "string" && String(Number(id)) === id ? Number(id) : id;
    return typeof position === "number" && position === position >>> 0 && position < count ? position | 0 : -1;
  }
  return { list: plain(range(count)), find };
}

function unknownId(failure: string, id: unknown, ids: Items): InputError {
  return new InputError(`${failure}: ${quote(id)} is not one of the ids in values${didYouMean(id, ids.list)}`, {
    code: "unknown-name",
    value: id,
  });
}
