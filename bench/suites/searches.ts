/** The search for alternatives where there are too many solutions to list, with each heuristic left out in turn. */
import { alternativesWithout } from "../../lib/alternatives/alternatives.ts";
import type { Heuristic } from "../../lib/alternatives/improve.ts";
import { seededRandom } from "../../lib/base/random.ts";
import { type AlternativesOptions, closureProblem, cutProblem, type Problem } from "../../mod.ts";
import { noisyDiscs, orebody } from "../inputs/closures.ts";
import { town, twoDistricts } from "../inputs/flows.ts";
import { heading, row } from "../table.ts";

const HEURISTICS: Heuristic[] = [
  "narrowing",
  "patchwork",
  "even spacing",
  "noise",
  "path relinking",
  "greedy flips",
  "exchanges",
  "restarts",
];

/** Each item requires the one before. */
function chain(length: number, valueOf: () => number): Problem<unknown> {
  const values = Array.from({ length }, valueOf);
  return closureProblem({ values, requires: values.slice(1).map((_, i) => [i + 1, i]) });
}

export function searches(seed: number): void {
  const random = seededRandom(seed);
  const cases: Record<string, [Problem<unknown>, AlternativesOptions<unknown>]> = {
    "image, k = 5": [closureProblem(noisyDiscs(80, seed)), { k: 5, within: 0.02 }],
    "pit, k = 5": [closureProblem(orebody(50, seed)), { k: 5, within: 0.01 }],
    "chain, k = 8": [chain(10_000, () => random(22) - 10), { k: 8, within: 0.1 }],
    "town, k = 20": [cutProblem({ arcs: town(50, seed), source: 0, sink: 1 }), { k: 20, within: 0.05 }],
    "city, k = 10": [cutProblem(twoDistricts(120, seed)), { k: 10, within: 0.1 }],
  };
  heading("What each heuristic gains", ["search", ...Object.keys(cases)]);
  for (const without of [undefined, ...HEURISTICS]) {
    const scores = Object.values(cases).map(([problem, options]) =>
      alternativesWithout(without, problem, options).score
    );
    row(without ? `without ${without}` : "whole", ...scores);
  }
}
