/**
 * The question of the page of the method: one k-potential p, as each step of the paper sees it.
 *
 * The level sets and the layered network's cut are functions of p. The cheapest flow of §4.1 is not, but p can be held
 * against it. An arc of cost b and capacity c that carries f charges c·max(0, x − b) for the tension x, of which the
 * flow accounts for f·(x − b). What is left is the arc's gap. It is never negative, and the gaps add up to H(p) less
 * its minimum, so p is a minimum exactly when every gap is 0. That is complementary slackness.
 *
 * @module
 */
import * as kd from "../../mod.ts";
import type { Point } from "../plot/drawing/geometry.ts";

/** The greatest k. */
export const MOST_LEVELS = 12;

export interface MethodRequest {
  k: number;
  measure: "sum" | "cov" | "abs";
  /** For each arc of a network. */
  capacities: number[];
  /** Default: a minimum one. */
  potential?: number[];
}

/** A network, or the two sides of a market with their stable pairs as edges. */
export interface Drawing {
  names: string[];
  places: Point[];
  edges: [from: number, to: number][];
  directed: boolean;
}

export interface MethodData {
  title: string;
  /** A network's `vertices` are all of them, in the order of the drawing's. */
  subject: kd.Network & { vertices: kd.Id[] } | kd.Market;
  drawing: Drawing;
  request: MethodRequest;
}

/** One level set: its solution as edges of the drawing, and for a cut the vertices on the source's side. */
export interface Level {
  items: string[];
  edges: number[];
  side: number[];
}

/** The parallel arcs that stand for one arc of the problem, or that join the root to one vertex. */
export interface Bundle {
  from: number;
  to: number;
  tension: number;
  copies: { cost: number; capacity: number; flow: number; gap: number }[];
  /** What the copies carry beyond the M that the supplies push through every bundle. */
  net: number;
  gap: number;
}

export interface MethodAnswer {
  problem: kd.PotentialProblem;
  /** For each vertex of the problem, the vertices of the drawing that it stands for, or that its rotation moves. */
  members: number[][];
  potential: number[];
  /** H(p). */
  cost: number;
  /** The least H. */
  least: number;
  levels: Level[];
  bundles: Bundle[];
  layered: kd.MaxFlowReduction;
  /** The set X of the layered network that codes p. */
  side: number[];
  /** δ(X). */
  cutValue: number;
}

/** A space, with the way from its names to the drawing. */
interface Instance<E> {
  space: kd.SolutionSpace<E>;
  edgeOf(element: E): number;
  verticesOf(member: kd.Id): number[];
}

export function solveMethod({ subject }: MethodData, request: MethodRequest): MethodAnswer {
  if (!("arcs" in subject)) return follow(marketInstance(subject), request, false);
  const arcs = subject.arcs.map((arc, a) => ({ ...arc, capacity: request.capacities[a] }));
  const ids = subject.vertices.map(String);
  const verticesOf = (id: kd.Id): number[] => [ids.indexOf(String(id))];
  return follow({ space: kd.minCuts({ ...subject, arcs }), edgeOf: ({ index }) => index, verticesOf }, request, true);
}

/** The drawing has the left side first, and the stable pairs in the order of `possible`. */
function marketInstance(market: kd.Market): Instance<kd.Pair> {
  const space = kd.stableMatchings(market);
  const left = Array.from((market.left as Map<kd.Id, unknown>).keys(), String);
  const movesOf = (name: kd.Id) => space.rotations.find((rotation) => rotation.name === name)?.moves ?? [];
  return {
    space,
    edgeOf: (pair) => space.possible.findIndex(({ left, right }) => left === pair.left && right === pair.right),
    verticesOf: (name) => movesOf(name).map((move) => left.indexOf(String(move.left))),
  };
}

function follow<E>({ space, edgeOf, verticesOf }: Instance<E>, request: MethodRequest, isCut: boolean): MethodAnswer {
  const problem = kd.potentialProblem(space, { k: request.k, measure: request.measure });
  const minimum = kd.minimumPotential(problem);
  const { potential = minimum.potential } = request;
  const members = space.blocks.map((block) => block.flatMap(verticesOf));
  const levels = kd.levelSets(space, potential).map((ideal, i) => ({
    items: ideal.map(String),
    edges: space.solutionOf(ideal).map(edgeOf),
    side: isCut ? members.filter((_, v) => potential[v] > i).flat() : [],
  }));
  const layered = kd.maxFlowReduction(problem);
  const side = kd.cutFromPotential(layered, potential);
  return {
    problem,
    members,
    potential,
    cost: kd.potentialCost(problem, potential),
    least: minimum.cost,
    levels,
    bundles: bundlesAt(problem, potential),
    layered,
    side,
    cutValue: kd.cutCapacity({ ...layered, vertices: side }, side),
  };
}

function bundlesAt(problem: kd.PotentialProblem, potential: number[]): Bundle[] {
  const reduction = kd.minCostFlowReduction(problem);
  const { flow } = kd.minCostFlow(reduction);
  const height = [...potential, 0]; // The root comes last.
  const bundles = new Map<string, Bundle>();
  for (const [a, { from, to, cost, capacity, arc }] of reduction.arcs.entries()) {
    const tension = height[to] - height[from];
    const gap = capacity * Math.max(0, tension - cost) - flow[a] * (tension - cost);
    const key = `${from} ${to} ${arc}`;
    const bundle = bundles.get(key) ?? { from, to, tension, copies: [], net: -reduction.bigM, gap: 0 };
    bundle.copies.push({ cost, capacity, flow: flow[a], gap });
    bundle.net += flow[a];
    bundle.gap += gap;
    bundles.set(key, bundle);
  }
  return [...bundles.values()];
}

/** The nearest k-potential to `potential` that has `value` at v: what stands in v's way is pushed along. */
export function movedTo({ k, arcs }: kd.PotentialProblem, potential: number[], v: number, value: number): number[] {
  const moved = potential.with(v, Math.max(0, Math.min(k, value)));
  const isRaised = moved[v] > potential[v];
  while (true) {
    const broken = arcs.find(({ from, to }) => moved[from] > moved[to]);
    if (!broken) return moved;
    moved[isRaised ? broken.to : broken.from] = moved[v];
  }
}
