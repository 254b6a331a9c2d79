import { potentialCost, type PotentialProblem } from "../../potential/problem.ts";
import { diagram, type Node, sizeFor } from "../drawing/diagram.ts";
import type { Figure, FigureOptions } from "../drawing/figure.ts";
import type { Edge } from "../drawing/layout.ts";
import { sampleLevels } from "../drawing/legend.ts";
import { numeral } from "../drawing/text.ts";
import { hasse, MOST_VERTICES } from "../posets/hasse.ts";
import { frameFor, namesOf, type Potential, potentialPaint, readPotential } from "./problem.ts";

const ADVICE = "plotLevelSets draws a potential of any size";

/**
 * Draws a k-potential, by default a minimum one, on its Hasse diagram. The limits are those of `plotPoset`.
 * Takes O(nm) time before the layout.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts, potentialProblem } from "@kdiverse/core";
 * import { plotPotential } from "@kdiverse/core/plot";
 *
 * const path = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * assert.equal(plotPotential(potentialProblem(path, { k: 4 })).title, "A 4-potential with H(p) = 2");
 * ```
 */
export function plotPotential(
  problem: PotentialProblem,
  given?: Potential,
  options: FigureOptions = {},
): Figure {
  const frame = frameFor("plotPotential(problem, result)", problem, options);
  const potential = readPotential(frame, problem, given);
  const { k } = problem;
  frame.limit(problem.labels.length - 2, MOST_VERTICES, "items", ADVICE);
  const labels = namesOf(problem).map((name, v) => `${name}: ${numeral(potential[v])}`);
  const relations = problem.arcs.map(({ from, to }): Edge => [from, to]);
  const { boxes, ...layout } = hasse(frame, labels.map((label) => sizeFor(` ${label} `)), relations, ADVICE);

  const nodes = boxes.map((box, v): Node => ({ ...box, ...potentialPaint(potential[v], k), label: labels[v] }));
  return frame.figure({
    title: `A ${numeral(k)}-potential with H(p) = ${numeral(potentialCost(problem, potential))}`,
    keys: sampleLevels(k).map((p) => ({ label: `p = ${numeral(p)}`, dot: potentialPaint(p, k) })),
    panels: [diagram({ ...layout, nodes })],
    caption: [`p(v) counts how many of the ${numeral(k)} ideals hold v. It never rises on the way up from ⊥ to ⊤.`],
  });
}
