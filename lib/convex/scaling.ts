/**
 * The tuned solver: estimate the potential, repair it, and refine the scale.
 *
 * Take any potential, and clamp each arc's flow between the slopes on either side of its tension. All that is then
 * wrong is that some vertices are out of balance, and the primal–dual method repairs that. Its work grows with how
 * wrong the potential was, so it must start close to the optimum.
 *
 * For small k, an estimate is close enough. For large k its errors are many levels high, so first solve with fewer,
 * taller levels, and use that answer as the next estimate (this is known as proximity scaling).
 * Only the last round has the true costs, and only it has to be right. No arc is expanded, and there is no big M.
 *
 * @module
 */
import { finiteSum } from "../base/arrays.ts";
import type { Clock } from "../base/progress.ts";
import { ConvexArcs, slopeAt } from "./convex_arcs.ts";
import type { ConvexProblem, Optimum } from "./convex_problem.ts";
import { evenHeights, Springs } from "./estimate.ts";
import { PrimalDual } from "./primal_dual.ts";
import { TensionNetwork } from "./tension_network.ts";

/** How many times more levels each round has than the last. Springs smooth the steps out, and so allow longer ones. */
const GROWTH = 4;
const GROWTH_WITH_SPRINGS = 16;

/** The most levels in the first round, for each arc of the longest chain. Springs give a better estimate. */
const FIRST_LEVELS = 2;
const FIRST_LEVELS_WITH_SPRINGS = 32;

/** Springs get this many sweeps, and one more for each level that an arc of the longest chain has. */
const LEAST_SWEEPS = 3;

/** Solves a problem on a poset: one whose arcs lead to lower numbers, and forbid negative tension. */
export function solveOnPoset(problem: ConvexProblem, clock: Clock): Optimum {
  const { k, supply } = problem;
  const network = new TensionNetwork(problem.arcs);
  const { heights, depth } = evenHeights(problem);
  // With fewer levels than half the depth, most tensions are 0 or 1, where φ is too coarse to act as a spring.
  const springs = 2 * k > depth ? Springs.of(problem, network) : undefined;
  // Linear terms press vertices against each other, and a sweep cannot move such a cluster.
  const levelsPerArc = springs && finiteSum(supply) === 0 ? FIRST_LEVELS_WITH_SPRINGS : FIRST_LEVELS;
  const schedule = scheduleOf(k, levelsPerArc * depth, springs ? GROWTH_WITH_SPRINGS : GROWTH);
  const sweepsFor = (levels: number): number => LEAST_SWEEPS + Math.min(levelsPerArc, levels / depth);
  const relax = (levels: number): void => springs?.relax(heights, sweepsFor(levels));
  relax(schedule[0]);
  guessFlow(network.flow, coarsened(problem.arcs, k / schedule[0]), heights, schedule[0]);
  return solveInRounds(problem, network, heights, schedule, clock, relax);
}

/** Solves any problem, from the optimum for a single level. */
export function solveFromCut(problem: ConvexProblem, cut: Optimum, clock: Clock): Optimum {
  const network = new TensionNetwork(problem.arcs);
  network.flow.set(cut.flow);
  return solveInRounds(problem, network, cut.potential, scheduleOf(problem.k, 1, GROWTH), clock);
}

/** Solves any problem in one round, from a potential of finite cost and any flow. */
export function solveFrom(problem: ConvexProblem, start: Optimum, clock: Clock): Optimum {
  const network = new TensionNetwork(problem.arcs);
  const { potential, flow } = network;
  potential.set(start.potential);
  flow.set(start.flow);
  network.load(problem.arcs, problem.supply);
  new PrimalDual(network, clock).balance();
  return { potential, flow };
}

/** Numbers of levels that rise to k, each at most `growth` times the one before, from one that is at most `start`. */
function scheduleOf(k: number, start: number, growth: number): number[] {
  const rise = k / Math.max(1, start);
  const rounds = Math.max(0, Math.ceil(Math.log(rise) / Math.log(growth)));
  const levelsIn = (round: number): number => Math.round(k / rise ** (1 - round / rounds));
  return [...Array.from({ length: rounds }, (_, round) => levelsIn(round)), k];
}

/** Solves for each number of levels in turn. `improve` may change the heights between rounds. */
function solveInRounds(
  { k, arcs, supply }: ConvexProblem,
  network: TensionNetwork,
  heights: Float64Array,
  schedule: number[],
  clock: Clock,
  improve?: (levels: number) => void,
): Optimum {
  clock.begin("finding the potential");
  const { potential, flow } = network;
  const solver = new PrimalDual(network, clock);
  for (const [round, levels] of schedule.entries()) {
    clock.enter(round, schedule.length);
    if (round > 0) {
      heights.set(potential.map((p) => Math.max(0, Math.min(1, p / schedule[round - 1]))));
      improve?.(levels);
    }
    roundOff(potential, heights, levels);
    network.load(coarsened(arcs, k / levels), supply);
    solver.balance();
  }
  return { potential, flow };
}

function roundOff(potential: Float64Array, heights: Float64Array, levels: number): void {
  for (let v = 0; v < heights.length; v++) potential[v] = Math.floor(heights[v] * levels + 0.5);
}

/** Gives each arc the slope at the tension that the heights give it, before they are rounded. */
function guessFlow(flow: Float64Array, arcs: ConvexArcs, heights: Float64Array, levels: number): void {
  const { tail, head } = arcs;
  for (let a = 0; a < flow.length; a++) {
    const tension = Math.floor((heights[head[a]] - heights[tail[a]]) * levels);
    flow[a] = slopeAt(arcs, a, tension);
  }
}

/** The costs as they look when one level stands for `step` of them: each slope is the one in the middle of its step. */
function coarsened(arcs: ConvexArcs, step: number): ConvexArcs {
  if (step === 1) return arcs;
  const { slopes, shift } = arcs;
  const last = slopes.length - 1;
  const middle = (x: number): number => slopes[Math.min(last, Math.floor((x + 0.5) * step - 0.5))];
  return new ConvexArcs(arcs, {
    ...arcs,
    slopes: new Float64Array(Math.ceil(slopes.length / step)).map((_, x) => middle(x)),
    shift: shift.some(Boolean) ? shift.map((given) => given / step) : shift,
  });
}
