/** The search for alternatives where there are too many solutions to list, with each heuristic left out in turn. */
import { alternativesWithout } from "../../lib/alternatives/alternatives.ts";
import type { Heuristic } from "../../lib/alternatives/improve.ts";
import { seededRandom } from "../../lib/base/random.ts";
import { type AlternativesOptions, closureProblem, cutProblem, type Problem } from "../../mod.ts";
import { countyNetwork } from "../../notebooks/counties.ts";
import { noisyDiscs, orebody } from "../inputs/closures.ts";
import { town, twoDistricts } from "../inputs/flows.ts";
import { heading, row } from "../table.ts";

const HEURISTICS: Heuristic[] = [
  "narrowing",
  "level sets",
  "patchwork",
  "even spacing",
  "noise",
  "path relinking",
  "greedy flips",
  "exchanges",
  "restarts",
];

const SEEDS = [1, 2];

/** A rectangle of items, each of which requires the one to its left and the one below. */
function staircases(width: number, height: number, valueOf: () => number): Problem<unknown> {
  const values = Array.from({ length: width * height }, valueOf);
  const left = values.flatMap((_, v) => v % width > 0 ? [[v, v - 1]] : []);
  const below = values.flatMap((_, v) => v >= width ? [[v, v - width]] : []);
  return closureProblem({ values, requires: [...left, ...below] });
}

/** The mean score of two seeds. It is a distance for closures, where more is better, and for cuts an overlap. */
export function searches(seed: number): void {
  const random = seededRandom(seed);
  const cases: Record<string, [Problem<unknown>, AlternativesOptions<unknown>]> = {
    "image, k = 12": [closureProblem(noisyDiscs(64, seed)), { k: 12, within: 0.03 }],
    "pit, k = 5": [closureProblem(orebody(70, seed)), { k: 5, within: 0.01 }],
    "chain, k = 8": [staircases(10_000, 1, () => random(22) - 10), { k: 8, within: 0.1 }],
    "staircases, k = 10": [staircases(40, 40, () => random(5) - 2), { k: 10, slack: 15 }],
    "town's cuts, k = 30": [cutProblem({ arcs: town(50, seed), source: 0, sink: 1 }), { k: 30, within: 0.05 }],
    "city's cuts, k = 10": [cutProblem(twoDistricts(120, seed)), { k: 10, within: 0.1 }],
    "county borders, k = 3": [cutProblem(countyNetwork("Alabama", "North Carolina")), { k: 3, within: 0.05 }],
  };
  heading("What each heuristic gains", ["search", ...Object.keys(cases)]);
  for (const without of [undefined, ...HEURISTICS]) {
    const means = Object.values(cases).map(([problem, options]) => {
      const scores = SEEDS.map((seed) => alternativesWithout(without, problem, { ...options, seed }).score);
      return String(scores.reduce((a, b) => a + b) / SEEDS.length);
    });
    row(without ? `without ${without}` : "whole", ...means);
  }
}
