/** A small random space of each kind, beside its solutions as brute force finds them. */
import * as kd from "../../mod.ts";
import { type Chance, upTo } from "./chance.ts";
import * as by from "./definitions.ts";
import { smallMarket, smallNetwork } from "./inputs.ts";

export interface Case {
  space: kd.SolutionSpace<unknown>;
  /** Every solution, as the keys of its elements. */
  solutions: string[][];
  /** The solutions before any restriction. */
  unrestricted: string[][];
  keyOf(element: unknown): string;
  /** A plain copy of the element with this key. */
  elementOf(key: string): Partial<unknown>;
  /** For spaces made of chains: an element's chain, and its rank there. */
  placeOf?(key: string): [chain: string, rank: number];
}

function caseOf(space: Case["space"], sets: unknown[][], rest: Partial<Case> = {}): Case {
  const solutions = by.withoutRepeats(sets.map((set) => set.map(String)));
  return { space, solutions, unrestricted: solutions, keyOf: String, elementOf: String, ...rest };
}

function cuts(chance: Chance): Case {
  const network = smallNetwork(chance);
  return caseOf(kd.minCuts(network), by.allMinCuts(network), {
    keyOf: (arc) => String((arc as kd.CutArc).index),
    elementOf: (key) => ({ index: Number(key) }),
  });
}

function vertexCuts(chance: Chance): Case {
  const network = smallNetwork(chance), solutions = by.allMinVertexCuts(network);
  return solutions.length > 0 ? caseOf(kd.minVertexCuts(network), solutions) : vertexCuts(chance);
}

function matchings(chance: Chance): Case {
  const market = smallMarket(chance), ends = (key: string) => key.split(",");
  return caseOf(kd.stableMatchings(market), by.allStableMatchings(market), {
    keyOf: (pair) => Object.values(pair as kd.Pair).join(),
    elementOf: (key) => ({ left: ends(key)[0], right: ends(key)[1] }),
    placeOf: (key) => [ends(key)[0], market.left[ends(key)[0]].indexOf(ends(key)[1])],
  });
}

/** Random elements for a family of sets, and the solutions that they give. */
function mapOnto(sets: number[][], points: number[], chance: Chance) {
  const end = () => chance.oneIn(4) ? undefined : chance.pick(points);
  const elements = chance.some(2, 9, (e) => ({ element: `e${e}`, enters: end(), leaves: end() }))
    .filter(({ enters, leaves }) =>
      sets.every((set) => !set.includes(leaves!) || enters === undefined || set.includes(enters))
    );
  const solutions = sets.map((set) =>
    elements.filter(({ enters, leaves }) => (enters === undefined || set.includes(enters)) && !set.includes(leaves!))
  );
  return { elements, solutions: solutions.map((solution) => solution.map(({ element }) => element)) };
}

function poset(chance: Chance): Case {
  const items = chance.shuffled(upTo(chance.between(1, 5)));
  const relations = by.pairsOf(items).filter(() => chance.oneIn(2));
  const ideals = by.subsets(items).filter((set) => relations.every(([a, b]) => set.includes(a) || !set.includes(b)));
  const { elements, solutions } = mapOnto(ideals, items, chance);
  return caseOf(kd.fromPoset({ poset: new kd.Poset(items, relations), elements }), solutions);
}

function ringFamily(chance: Chance): Case {
  const points = upTo(6), point = () => chance.pick(points), implications = chance.some(2, 6, () => [point(), point()]);
  const always = chance.some(0, 1, point), never = chance.some(0, 1, point);
  const sets = by.subsets(points).filter((set) =>
    always.every((a) => set.includes(a)) && !never.some((a) => set.includes(a)) &&
    implications.every(([a, b]) => !set.includes(a) || set.includes(b))
  );
  if (sets.length === 0) return ringFamily(chance);
  const { elements, solutions } = mapOnto(sets, points, chance);
  return caseOf(kd.fromRingFamily({ implications, always, never, elements }), solutions);
}

function sublattice(chance: Chance): Case {
  const chains = chance.some(1, 4, (c) => chance.some(1, 4, (rank) => `${c}.${rank}`));
  const generators = chance.some(1, 4, () => chains.map((chain) => chance.pick(chain)));
  const closure = new Map(generators.map((solution) => [String(solution), solution]));
  for (const a of closure.values()) {
    for (const b of closure.values()) {
      for (const higher of [0, 1]) {
        const combined = a.map((element, c) => [element, b[c]].sort()[higher]);
        closure.set(String(combined), combined);
      }
    }
  }
  const space = kd.fromSublattice({ chains, generators: generators.map((solution) => chance.shuffled(solution)) });
  return caseOf(space, [...closure.values()], { placeOf: (key) => [key[0], Number(key[2])] });
}

/** Conditions on a case, and the solutions that meet them. */
export function conditions({ solutions, unrestricted, elementOf }: Case, chance: Chance) {
  const keys = unrestricted.flat();
  const draw = (most: number) => keys.length ? chance.some(0, most, () => chance.pick(keys)) : [];
  const require = draw(1), forbid = draw(2);
  return {
    restriction: { require: require.map(elementOf), forbid: forbid.map(elementOf) },
    left: solutions.filter((set) => require.every((e) => set.includes(e)) && !forbid.some((e) => set.includes(e))),
  };
}

const PLAIN = { cuts, vertexCuts, matchings, poset, ringFamily, sublattice };

function restricted(chance: Chance): Case {
  const whole = chance.pick([...Object.values(PLAIN), restricted])(chance);
  const { restriction, left } = conditions(whole, chance);
  if (left.length < 2) return restricted(chance);
  return { ...whole, space: kd.restrict(whole.space, restriction), solutions: left };
}

export const KINDS = { ...PLAIN, restricted };

export const anyCase = (chance: Chance) => chance.pick(Object.values(KINDS))(chance);

export const signaturesOf = ({ keyOf }: Case, solutions: Iterable<unknown[]>) =>
  [...solutions].map((solution) => by.signature(solution.map(keyOf))).sort();
