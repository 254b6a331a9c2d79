/** Random options for `diverse`, beside their objective as the definitions give it. */
import type { Measure, ObjectiveOptions } from "../../mod.ts";
import type { Case } from "./cases.ts";
import { type Chance, sum } from "./chance.ts";
import { multisets, pairsOf } from "./definitions.ts";

/** Values with a few decimal places, freed of floating-point error. */
export const tidy = (x: number) => Math.round(x * 1e6) / 1e6 + 0;

/** A convex function that may fall at first, and may have fractions. */
export function convexFunction(chance: Chance, most: number) {
  const unit = chance.pick([1, 1, 0.1]), values = [0];
  for (let slope = chance.between(-3, 2); values.length <= most; slope += chance.pick([0, 0, 1, 3])) {
    values.push(values.at(-1)! + slope);
  }
  return (x: number) => values[x] * unit;
}

/** Gives each key a random one of the choices, and the same one every time. */
export function prices(chance: Chance, choices: number[]) {
  const known = new Map<string, number>();
  return (key: string) => known.get(key) ?? known.set(key, chance.pick(choices)).get(key)!;
}

export function question(chance: Chance, { solutions, unrestricted, keyOf, elementOf, placeOf }: Case) {
  const k = chance.between(1, solutions.length > 12 ? 2 : 4);
  const given = chance.oneIn(3) ? chance.some(1, 2, () => chance.pick(unrestricted)) : [];
  const measure = chance.pick<Measure>([
    "sum",
    "cov",
    { phi: convexFunction(chance, k + given.length) },
    placeOf ? "abs" : "sum",
  ]);
  const weight = measure !== "abs" && chance.oneIn(2) ? prices(chance, [0, 1, 2, 5, 0.5]) : undefined;
  const cost = chance.oneIn(3) ? prices(chance, [0, 1, 3, -2, 0.25]) : undefined;

  const weigh = (keys: string[], times = (_: string) => 1) => sum(keys.map((e) => (weight?.(e) ?? 1) * times(e)));
  const ranks = (solution: string[]) => solution.map(placeOf!).sort().map(([, rank]) => rank);
  function diversity(chosen: string[][]) {
    const all = [...given, ...chosen], union = [...new Set(all.flat())];
    if (measure === "cov") return weigh(union);
    if (measure === "sum") {
      return sum(pairsOf(all).map(([a, b]) => weigh(union.filter((e) => a.includes(e) !== b.includes(e)))));
    }
    if (measure === "abs") {
      return sum(pairsOf(all.map(ranks)).flatMap(([a, b]) => a.map((rank, c) => Math.abs(rank - b[c]))));
    }
    return -weigh(union, (e) => measure.phi(all.filter((solution) => solution.includes(e)).length));
  }
  const objective = (chosen: string[][]) => tidy(diversity(chosen) - sum(chosen.flat().map((e) => cost?.(e) ?? 0)));
  const options: ObjectiveOptions<unknown> = {
    k,
    measure,
    given: given.map((solution) => solution.map(elementOf)),
    weight: weight && ((element) => weight(keyOf(element))),
    cost: cost && ((element) => cost(keyOf(element))),
  };
  const best = () => Math.max(...[...multisets(solutions, k)].map(objective));
  return { options, objective, best, diversity: (chosen: string[][]) => tidy(diversity(chosen)) };
}

export const METHODS = ["auto", "min-cost-flow", "max-flow"] as const;
