/** The k solutions of least total value and closeness: what `tradeOff` finds. */
import { range } from "../base/arrays.ts";
import { fromUnits, toUnits } from "../base/decimal.ts";
import type { Clock } from "../base/progress.ts";
import { reversed } from "../graph/digraph.ts";
import { type CutFunction, flowOn, type Minimum } from "../space/cut_function.ts";
import type { IndexedProblem } from "../space/indexed_problem.ts";
import { chooseSolutions } from "../diverse/choose.ts";
import { slice } from "../diverse/level_sets.ts";
import { type Listing, listSolutions } from "../diverse/listing.ts";
import { convexLevels, solveLevels } from "./convex_levels.ts";
import { type Levels, levelsOf, type SparseFlow, sparseFlow } from "./levels.ts";
import { areNested, nestedLevels } from "./nested_levels.ts";
import { exactPrices, type TradeOffTerms } from "./prices.ts";

/** Solutions as lists of element arcs, with their potential and the flow that proves them. */
interface ProvenTuple extends Listing<number> {
  readonly potential: Float64Array;
  readonly flow: SparseFlow;
}

/** Here the solutions are lists of elements' numbers. */
export interface CheapestTuple extends ProvenTuple {
  readonly values: number[];
  readonly resolution: number | undefined;
}

/** `start` is a minimum of the same network, if one is known. It affects only the speed. */
export function cheapestTuple(
  problem: IndexedProblem<unknown>,
  terms: TradeOffTerms & { spread: boolean },
  clock: Clock,
  start?: Minimum,
): CheapestTuple {
  const { elements, cutGraph, sign } = problem;
  const { f, price, places, resolution } = exactPrices(problem, terms, clock);
  const levels = levelsOf({ f, elements, cutGraph }, terms.k, price, terms.comparison);
  const arcValue = cutGraph
    ? f.capacity.subarray(0, elements.tail.length)
    : problem.cost.map((c) => toUnits(c, places));
  const tuple = !cutGraph && areNested(levels)
    ? nestedTuple(levels, clock, start)
    : convexTuple(levels, arcValue, terms.spread, clock);

  const broken = brokenEdges(f, tuple.potential);
  const values = tuple.solutions.map((arcs, level) => {
    const units = arcs.reduce((sum, a) => sum + arcValue[a], broken[level]);
    return fromUnits(sign * units + 0, places);
  });
  const solutions = tuple.solutions.map((arcs) => arcs.map((a) => elements.element[a]));
  return { ...tuple, solutions, values, resolution };
}

function nestedTuple(levels: Levels, clock: Clock, start?: Minimum): ProvenTuple {
  const { f, elements, bend } = levels;
  clock.begin("finding the potential");
  const { potential, residual } = nestedLevels(levels, clock, start);
  const changes = slice(reversed(elements), range(bend.length), potential);
  const flow = sparseFlow(f, (a) => flowOn(f, residual, a));
  return { ...listSolutions(changes, bend.length, (a) => a, clock), potential, flow };
}

function convexTuple(levels: Levels, arcValue: Float64Array, spread: boolean, clock: Clock): ProvenTuple {
  const problem = convexLevels(levels);
  const optimum = solveLevels(problem, clock);
  const choice = { carrier: problem.carrier, at: (a: number): number => a, value: arcValue, spread };
  const flow = sparseFlow(reversed(problem.arcs), (a) => optimum.flow[a]);
  return { ...chooseSolutions(problem, optimum, choice, clock), flow };
}

/** What each level set pays for edges. Only closures have those, and their solutions are always the level sets. */
function brokenEdges({ tail, head, capacity, edges }: CutFunction, potential: Float64Array): Float64Array {
  const paid = new Float64Array(potential[0] + 1);
  for (let a = 0; a < edges; a++) {
    paid[Math.min(potential[tail[a]], potential[head[a]])] += capacity[a];
    paid[Math.max(potential[tail[a]], potential[head[a]])] -= capacity[a];
  }
  for (let level = 1; level < paid.length; level++) paid[level] += paid[level - 1];
  return paid;
}
