/** A small random problem of each kind, beside its solutions and their values as brute force finds them. */
import * as kd from "../../mod.ts";
import { anyCase } from "./cases.ts";
import { type Chance, sum, upTo } from "./chance.ts";
import * as by from "./definitions.ts";
import { smallMarket, smallNetwork } from "./inputs.ts";
import { prices, tidy } from "./questions.ts";

/** A solution, as the keys of its elements, with its value. */
export interface Valued {
  keys: string[];
  value: number;
}

export interface ProblemCase {
  problem: kd.Problem<unknown>;
  /** Best first. */
  solutions: Valued[];
  /** The solutions before any restriction. */
  unrestricted: Valued[];
  isCut: boolean;
  /** Whether its cuts must hold some element, which takes them outside a lattice. */
  requiresOfCut?: boolean;
  keyOf(element: unknown): string;
  /** A plain copy of the element with this key. */
  elementOf(key: string): Partial<unknown>;
}

function caseOf(problem: ProblemCase["problem"], all: Valued[], rest: Partial<ProblemCase> = {}): ProblemCase {
  const sign = problem.sense === "min" ? 1 : -1;
  const solutions = all.map(({ keys, value }) => ({ keys, value: tidy(value) }))
    .sort((a, b) => sign * (a.value - b.value));
  return { problem, solutions, unrestricted: solutions, isCut: false, keyOf: String, elementOf: String, ...rest };
}

/** A network whose cuts seldom tie, with streets that cross between its paths. */
function town(chance: Chance): kd.Network {
  const network = smallNetwork(chance);
  const inner = network.vertices!.filter((v) => typeof v === "number");
  const streets = chance.some(0, 5, () => ({ from: chance.pick(inner), to: chance.pick(inner), capacity: 1 }));
  const unit = chance.pick([1, 1, 0.1]);
  const vary = (arc: kd.Arc) =>
    arc.capacity === 0 || arc.capacity === Infinity ? arc : { ...arc, capacity: tidy(unit * chance.between(3, 7)) };
  return chance.oneIn(4) ? network : { ...network, arcs: [...network.arcs, ...streets].map(vary) };
}

/** Arcs at random, so that many sides cut arcs that they do not need. */
function tangle(chance: Chance): kd.Network {
  const inner = upTo(chance.between(4, 7));
  const arc = (from: kd.Id, to: kd.Id) => ({ from, to, capacity: chance.pick([1, 1, 2, 3, 5, 8]) });
  const arcs = [
    ...chance.some(1, 3, () => arc("s", chance.pick(inner))),
    ...chance.some(1, 3, () => arc(chance.pick(inner), "t")),
    ...chance.some(6, 16, () => arc(chance.pick(inner), chance.pick(inner))),
  ];
  return { arcs, source: "s", sink: "t", undirected: chance.oneIn(3) };
}

function cuts(chance: Chance): ProblemCase {
  const network = chance.pick([town, tangle])(chance);
  const all = by.minimal(by.withoutRepeats(by.allCuts(network).map(({ cut }) => cut)))
    .map((cut) => ({ keys: cut.map(String), value: by.capacityOf(network, cut) }));
  return caseOf(kd.cutProblem(network), all.filter(({ value }) => value < Infinity), {
    isCut: true,
    keyOf: (arc) => String((arc as kd.CutArc).index),
    elementOf: (key) => ({ index: Number(key) }),
  });
}

function vertexCuts(chance: Chance): ProblemCase {
  const network = chance.pick([town, tangle])(chance);
  const cost = prices(chance, [1, 1, 2, 3, 1.5, 2.5, 4, Infinity]);
  const all = by.minimal(by.allVertexCuts(network)).map((cut) => cut.map(String))
    .map((keys) => ({ keys, value: sum(keys.map(cost)) })).filter(({ value }) => value < Infinity);
  if (all.length === 0) return vertexCuts(chance);
  return caseOf(kd.vertexCutProblem(network, { cost: (id) => cost(String(id)) }), all, { isCut: true });
}

function closures(chance: Chance): ProblemCase {
  const ids = upTo(chance.between(1, 6));
  const unit = chance.pick([1, 1, 0.1]);
  const worth = ids.map(() => tidy(unit * chance.between(-4, 5)));
  const requires = chance.some(0, 6, () => [chance.pick(ids), chance.pick(ids)]);
  const bonds = chance.some(0, 4, () => [chance.pick(ids), chance.pick(ids), chance.pick([0, 1, 2, 0.5])]);
  const column = (rows: number[][], c: number) => Float64Array.from(rows, (row) => row[c]);
  const problem = kd.closureProblem({
    values: chance.pick([worth, Float64Array.from(worth), { ...worth } as never, new Map(worth.entries())]),
    requires: chance.oneIn(2) ? requires : { from: column(requires, 0), to: column(requires, 1) },
    bonds: chance.oneIn(2) ? bonds : { from: column(bonds, 0), to: column(bonds, 1), weight: column(bonds, 2) },
  });
  const closed = by.subsets(ids).filter((set) => requires.every(([a, b]) => !set.includes(a) || set.includes(b)));
  const broken = (set: number[]) => bonds.filter(([a, b]) => set.includes(a) !== set.includes(b));
  const valueOf = (set: number[]) => sum(set.map((id) => worth[id])) - sum(broken(set).map((bond) => bond[2]));
  return caseOf(problem, closed.map((set) => ({ keys: set.map(String), value: valueOf(set) })));
}

function matchings(chance: Chance): ProblemCase {
  const market = smallMarket(chance);
  const goal = chance.pick(["both", "left", "right"] as const);
  const rankOf = ([l, r]: string[]) =>
    (goal === "right" ? 0 : market.left[l].indexOf(r) + 1) + (goal === "left" ? 0 : market.right[r].indexOf(l) + 1);
  const all = by.allStableMatchings(market).map((pairs) => ({
    keys: pairs.map(String),
    value: sum(pairs.map(rankOf)),
  }));
  return caseOf(kd.matchingProblem(market, { goal }), all, {
    keyOf: (pair) => Object.values(pair as kd.Pair).join(),
    elementOf: (key) => ({ left: key.split(",")[0], right: key.split(",")[1] }),
  });
}

function spacesWithCost(chance: Chance): ProblemCase {
  const { space, solutions, keyOf, elementOf } = anyCase(chance);
  const cost = prices(chance, [0, 1, 1, 2, 3, -2, 0.25]);
  const all = solutions.map((keys) => ({ keys, value: sum(keys.map(cost)) }));
  const problem = kd.withCost(space, (element) => cost(keyOf(element)));
  return caseOf(problem, all, { keyOf, elementOf, isCut: "capacity" in space });
}

/** Conditions on a case, and the solutions that meet them. */
export function conditions({ solutions, elementOf }: ProblemCase, chance: Chance) {
  const all = solutions.flatMap(({ keys }) => keys);
  const draw = (most: number) => all.length ? chance.some(0, most, () => chance.pick(all)) : [];
  const require = draw(2);
  const forbid = draw(2);
  const meets = ({ keys }: Valued) => require.every((e) => keys.includes(e)) && !forbid.some((e) => keys.includes(e));
  return {
    restriction: { require: require.map(elementOf), forbid: forbid.map(elementOf) },
    left: solutions.filter(meets),
  };
}

const PLAIN = { cuts, vertexCuts, closures, matchings, spacesWithCost };

function restricted(chance: Chance): ProblemCase {
  const whole = chance.pick([...Object.values(PLAIN), cuts, restricted])(chance);
  const { restriction, left } = conditions(whole, chance);
  if (left.length < 2) return restricted(chance);
  const requiresOfCut = whole.requiresOfCut || (whole.isCut && restriction.require.length > 0);
  return { ...whole, problem: kd.restrict(whole.problem, restriction), solutions: left, requiresOfCut };
}

export const PROBLEMS = { ...PLAIN, restricted };

export const anyProblem = (chance: Chance) => chance.pick(Object.values(PROBLEMS))(chance);

export const lossOf = ({ solutions }: ProblemCase, value: number) => tidy(Math.abs(value - solutions[0].value));

/** What brute force knows of the solutions in an answer. Throws for anything that is no solution. */
export function lookUp({ solutions, keyOf }: ProblemCase, answer: unknown[][]): Valued[] {
  return answer.map((elements) => {
    const signature = by.signature(elements.map(keyOf));
    const found = solutions.find(({ keys }) => by.signature(keys) === signature);
    if (found === undefined) throw new Error(`{${signature}} is no solution`);
    return found;
  });
}

/** Random weights and given solutions, and the overlaps or distances that a choice then has. */
export function comparison({ unrestricted, isCut, keyOf, elementOf }: ProblemCase, chance: Chance) {
  const given = chance.oneIn(3) ? chance.some(1, 2, () => chance.pick(unrestricted)) : [];
  const weight = chance.oneIn(3) ? prices(chance, [0, 1, 2, 5, 0.5]) : undefined;
  const between = ({ keys: a }: Valued, { keys: b }: Valued) => {
    const counts = (e: string) => isCut ? a.includes(e) && b.includes(e) : a.includes(e) !== b.includes(e);
    return sum([...new Set([...a, ...b])].filter(counts).map((e) => weight?.(e) ?? 1));
  };
  return {
    given,
    between,
    options: {
      given: given.map(({ keys }) => keys.map(elementOf)),
      weight: weight && ((element: unknown) => weight(keyOf(element))),
    },
    pairsOf: (chosen: Valued[]) =>
      chosen.flatMap((a, i) => [...chosen.slice(0, i), ...given].map((b) => between(a, b))),
  };
}
