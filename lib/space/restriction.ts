/**
 * Conditions on solutions are implications. Requiring an element says that ⊥ implies its e⁺, and that its e⁻ implies
 * ⊤. Forbidding it says that e⁺ implies e⁻. So a space stays a ring family, and a problem gains infinite arcs.
 *
 * @module
 */
import { gather, range } from "../base/arrays.ts";
import { checkArray, checkKeys, checkObject, wrong } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { listed } from "../base/text.ts";
import { type Digraph, DigraphBuilder, listOf, placesByKey } from "../graph/digraph.ts";
import { shortestPath } from "../graph/search.ts";
import { nameOf } from "./catalogue.ts";
import { type IndexedProblem, infiniteArcs } from "./indexed_problem.ts";
import { type IndexedSpace, indexSpace } from "./indexed_space.ts";
import { problemOfSpace } from "./with_cost.ts";

/** Conditions on solutions. An element may be a plain copy: `{ left, right }`, `{ index }` or `{ from, to }`. */
export interface Restriction<E> {
  /** Elements that every solution must hold. */
  require?: readonly Partial<E>[];
  /** Elements that no solution may hold. */
  forbid?: readonly Partial<E>[];
}

/** An implication that a condition on element `e` makes. */
interface Consequence {
  readonly from: number;
  readonly to: number;
  readonly verb: "requiring" | "forbidding";
  readonly e: number;
}

/** Each required edge of an undirected network doubles the work of trying every way to cut them. */
const MOST_REQUIRED_EDGES = 8;

export function restrictSpace<E>(
  space: IndexedSpace<E>,
  restriction: Restriction<E>,
  failure: string,
): IndexedSpace<E> {
  const { order, enters, leaves } = space;
  const { network } = restrictProblem(problemOfSpace(space), restriction, failure);
  const arcs = new DigraphBuilder().addAll({ size: order.size, tail: leaves, head: enters }).addAll(network);
  const implications = arcs.build(order.size);
  const restricted = indexSpace({ ...space, implications, always: [0], never: [order.size - 1] })!;
  const blockOf = gather(restricted.blockOf, space.blockOf);
  return { ...restricted, blockOf, unrestricted: space.unrestricted ?? space };
}

/** Throws if no side is left. A required edge of an undirected network may be cut either way, so it adds no arc. */
export function restrictProblem<E>(
  problem: IndexedProblem<E>,
  restriction: Restriction<E>,
  failure: string,
): IndexedProblem<E> {
  checkObject(failure, "the restriction", restriction);
  checkKeys(failure, "option", restriction, ["require", "forbid"]);
  const { require = [], forbid = [] } = restriction;
  checkArray(failure, "require", require);
  checkArray(failure, "forbid", forbid);

  const numbered = (elements: readonly Partial<E>[]): number[] =>
    elements.map((e) => problem.catalogue.find(e, failure));
  const [required, forbidden] = [numbered(require), numbered(forbid)];
  const impossible = required.indexOf(-1);
  if (impossible >= 0) throw inNoSolution(problem, -1, failure, require[impossible]);
  return problem.restate?.({ required, forbidden }, failure) ?? withConditions(problem, required, forbidden, failure);
}

/** The same, for elements by their numbers. A forbidden one may be −1. */
export function withConditions<E>(
  problem: IndexedProblem<E>,
  required: readonly number[],
  forbidden: readonly number[],
  failure: string,
): IndexedProblem<E> {
  const { catalogue, cutGraph, pit, elements: { tail, head, element } } = problem;
  const byElement = placesByKey(catalogue.size, element);
  const arcsOf = (e: number): number[] => e < 0 ? [] : Array.from(listOf(byElement, e));
  const impossible = required.find((e) => arcsOf(e).length === 0);
  if (impossible !== undefined) throw inNoSolution(problem, impossible, failure);

  const forbidding = (e: number): Consequence[] => {
    // Air has no arc of its own.
    const arcs = pit && arcsOf(e).length === 0 ? pit.oreBeneath(e).flatMap(arcsOf) : arcsOf(e);
    return arcs.map((a) => ({ from: tail[a], to: head[a], verb: "forbidding", e }));
  };
  const consequences = [
    ...required.map(arcsOf).filter((arcs) => arcs.length === 1).flatMap(([a]) => cutting(problem, a)),
    ...forbidden.flatMap(forbidding),
  ];
  const restricted = withConsequences(problem, consequences, failure);
  return { ...restricted, required: cutGraph && [...new Set([...problem.required ?? [], ...required])] };
}

function inNoSolution<E>(
  { catalogue, noun, pit }: IndexedProblem<E>,
  e: number,
  failure: string,
  given?: unknown,
): InputError {
  const fault = { option: "require", value: given ?? catalogue.at(e) };
  const name = nameOf(catalogue, e, given);
  if (pit?.isOre[e] === 0) {
    const reason =
      `block ${name} is no ore, and the best pits do not settle it; restrict the problem, and then take its optima`;
    return new InputError(`${failure}: ${reason}`, { ...fault, code: "unsupported" });
  }
  return new InputError(`${failure}: ${name} is required, but is in no ${noun}`, { ...fault, code: "infeasible" });
}

/** Each way to cut the required edges that leaves a side, as a problem. Throws if there is none. */
export function orientations<E>(problem: IndexedProblem<E>, failure: string): IndexedProblem<E>[] {
  const byElement = placesByKey(problem.catalogue.size, problem.elements.element);
  const edges = (problem.required ?? []).map((e) => listOf(byElement, e)).filter((arcs) => arcs.length > 1);
  if (edges.length === 0) return [problem];
  if (edges.length > MOST_REQUIRED_EDGES) {
    throw wrong(failure, "the number of required edges", edges.length, `at most ${MOST_REQUIRED_EDGES}`);
  }
  const ways = Array.from(range(2 ** edges.length), (turned) => edges.map((arcs, i) => arcs[turned >> i & 1]));
  const feasible = ways.filter((arcs) => !conflictOf(problem, arcs.flatMap((a) => cutting(problem, a))));
  return (feasible.length > 0 ? feasible : ways).map((arcs) => cuttingArcs(problem, arcs, failure));
}

/** The problem whose sides all cut these element arcs. Throws if no side is left. */
export function cuttingArcs<E>(problem: IndexedProblem<E>, arcs: number[], failure: string): IndexedProblem<E> {
  return withConsequences(problem, arcs.flatMap((a) => cutting(problem, a)), failure);
}

function cutting({ elements: { size, tail, head, element } }: IndexedProblem<unknown>, a: number): Consequence[] {
  return [
    { from: 0, to: tail[a], verb: "requiring", e: element[a] },
    { from: head[a], to: size - 1, verb: "requiring", e: element[a] },
  ];
}

function withConsequences<E>(problem: IndexedProblem<E>, added: Consequence[], failure: string): IndexedProblem<E> {
  const { catalogue, noun, network } = problem;
  const atOdds = conflictOf(problem, added);
  if (atOdds) {
    const reasons = [...new Set(atOdds.map(({ verb }) => verb))].map((verb) => {
      const elements = new Set(atOdds.filter((consequence) => consequence.verb === verb).map(({ e }) => e));
      return `${verb} ${listed([...elements].sort((a, b) => a - b), (e) => nameOf(catalogue, e))}`;
    });
    throw new InputError(`${failure}: no ${noun} is left after ${reasons.join(" and ")}`, { code: "infeasible" });
  }
  const graph = withArcs(new DigraphBuilder(network.tail.length + added.length).addAll(network), added, network.size);
  const capacity = new Float64Array(graph.tail.length).fill(Infinity);
  capacity.set(network.capacity);
  return { ...problem, network: { ...network, ...graph, capacity }, unrestricted: problem.unrestricted ?? problem };
}

/** Those of the consequences that lie on an infinite path from ⊥ to ⊤, or undefined where there is no such path. */
function conflictOf({ network }: IndexedProblem<unknown>, added: Consequence[]): Consequence[] | undefined {
  const implications = withArcs(infiniteArcs(network), added, network.size);
  const firstAdded = implications.tail.length - added.length;
  return shortestPath(implications, 0, network.size - 1)?.flatMap((a) => added[a - firstAdded] ?? []);
}

function withArcs(arcs: DigraphBuilder, added: Consequence[], size: number): Digraph {
  for (const { from, to } of added) arcs.add(from, to);
  return arcs.build(size);
}
