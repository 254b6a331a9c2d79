/** What is asked, and of what. Both are plain data, so they can be stored in a page and sent to a Worker. */

import { type Id, isId } from "../graph/ids.ts";
import type { Network } from "../flow/network.ts";
import type { Method } from "../potential/minimum_potential.ts";
import type { Closure } from "../problems/closures/closure_problem.ts";
import type { CutArc } from "../problems/cuts/arc_catalogue.ts";
import { type AnyMarket, type Pair, pairKey } from "../problems/matchings/market.ts";
import type { ClosureFile } from "../io/closure/read_closure.ts";
import type { NetworkFile } from "../io/network/read_network.ts";
import type { DecimalMark } from "../io/numbers.ts";

/** What solutions are made of: arcs, pairs, or the ids of vertices, blocks or items. */
export type AnyElement = CutArc | Pair | Id;

/**
 * An element, or text that names some: a street, `"A,B"`, a label, or a block's `"x,y,z"`. For an arc, `{ index }` or
 * `{ from, to }` is enough.
 */
export type Name = Id | Partial<CutArc> | Pair;

/** What any input may add. */
export interface Weighted {
  /** What each element counts for, under its {@link keyOf}, unless there is a `compareBy`. Default: 1. */
  weights?: ReadonlyMap<Id, number>;
}

/** What `readNetwork` gives. Only `network` is needed. */
export interface NetworkInput extends Partial<NetworkFile>, Weighted {
  /** The network. It may have empty arrays for terminals, if the request has them. */
  network: Network;
  /** The decimal mark in `attributes`. Default: told from their numbers. */
  decimal?: DecimalMark;
}

/** What `readMarket` gives. */
export interface MarketInput extends Weighted {
  /** The market as it was written. */
  market: AnyMarket;
}

/** What `readClosure` gives. Only `closure` is needed. */
export interface ClosureInput extends Partial<Omit<ClosureFile, "closure">>, Weighted {
  /** The values, requirements and bonds. */
  closure: Closure;
}

/** What a request is about. */
export type Input = NetworkInput | MarketInput | ClosureInput;

/**
 * A question in the user's own names. Each field is the command's flag of the same name, so `keepBest` is
 * `--keep-best`. A field that is undefined, false or an empty list counts as left out. The exceptions are an empty
 * `source` or `sink`, which takes away the input's own, and an empty `like`, which is a matching of no one.
 */
export interface Request {
  /** How many solutions. Default: 1, but a budget or a price needs it, unless there are `margins`. */
  k?: number;
  /** Asks for different solutions, each within this share of the best value. */
  within?: number;
  /** The same budget, in the value's own units. */
  slack?: number;
  /** Asks for the best trade of value for difference, at this price for each element. */
  price?: number;
  /** Default: `"closest"` with a budget, and otherwise `"sum"`. */
  measure?: "closest" | "sum" | "cov" | "abs";
  /** What an element counts for: `"capacity"` or an attribute of arcs, `"cost"` of vertices, or `"ore"`. */
  compareBy?: string;
  /** Makes the first solution a best one. */
  keepBest?: boolean;
  /** Scales the search. Default: 1. */
  effort?: number;
  /** The random seed. */
  seed?: number;
  /** The solver, where there is no budget. Default: `"auto"`. */
  method?: Method;
  /** Also counts the best solutions. */
  count?: boolean;
  /** Also gives the diversity for each k up to this one, or the score at smaller budgets. */
  curve?: boolean;
  /** Also finds what is in every solution within the budget, and what it costs to change the rest. */
  margins?: boolean;
  /** Also says whether there is just one best solution, even for a k of 1. It has no flag. */
  unique?: boolean;
  /** What every solution must have. */
  require?: readonly Name[];
  /** What no solution may have. */
  forbid?: readonly Name[];
  /** Earlier solutions, which the new ones should be unlike. */
  given?: readonly (readonly Name[])[];
  /** What to call each of `given` or `check`, as in "cut 2 of cordons.csv". It has no flag. */
  titles?: readonly string[];

  /** Cuts: the sources, in place of the input's. */
  source?: readonly Id[];
  /** Cuts: the sinks, in place of the input's. */
  sink?: readonly Id[];
  /** Cuts: cuts vertices, not arcs. */
  cutVertices?: boolean;
  /** Cuts: streets that are forbidden in both directions. */
  forbidBoth?: readonly Name[];

  /** Matchings: whose ranks make the value. Default: `"both"` with a budget or a price, and otherwise none. */
  goal?: "both" | "left" | "right";
  /** Matchings: the worst rank that anyone on the left may get. */
  worstRank?: number;
  /** Matchings: places the most people, or breaks ties in the order of the lists. Default: `"best"`. */
  ties?: "best" | "order";
  /** Matchings: how many fewer people may be placed than in the best. */
  fewerPlaced?: number;
  /** Matchings: an earlier one, to change as little as possible. */
  like?: readonly Pair[];
  /** Matchings with ties: those that the search sets out from. */
  start?: readonly (readonly Pair[])[];
  /** Matchings: asks for the blocking pairs of these. */
  check?: readonly (readonly Pair[])[];
  /** Matchings: members of either side who have left. */
  without?: readonly Id[];
  /** Matchings: pairs to take off the lists, so that they cannot even block. */
  ruleOut?: readonly Name[];
}

/** The kinds of input, by the names of their commands. */
export const KINDS = ["cuts", "matchings", "closures"] as const;

/** A kind of input. */
export type InputKind = "cuts" | "matchings" | "closures";

/** The command that takes an input. */
export function kindOf(input: Input): InputKind {
  if ("network" in input) return "cuts";
  return "market" in input ? "matchings" : "closures";
}

/** The fields of a request that ask for something. */
export function fieldsOf(request: Request): (keyof Request)[] {
  return (Object.keys(request) as (keyof Request)[]).filter((field) => {
    const value = request[field];
    return Array.isArray(value) ? value.length > 0 || field === "like" : value !== undefined && value !== false;
  });
}

/** Whether a request has `within` or `slack`. */
export function hasBudget({ within, slack }: Request): boolean {
  return within !== undefined || slack !== undefined;
}

/** A value that is the same for just the copies of one element: an arc's index, an id as text, or a pair as text. */
export function keyOf(element: AnyElement): Id {
  if (isId(element)) return String(element);
  return "index" in element ? element.index : pairKey(element);
}
