import { enumerate } from "../../alternatives/exact_questions.ts";
import type { Solutions } from "../../alternatives/solutions.ts";
import { wrong } from "../../base/checks.ts";
import { grouped } from "../../base/grouped.ts";
import { counted } from "../../base/text.ts";
import type { Id } from "../../graph/ids.ts";
import type { Poset } from "../../poset/poset.ts";
import { PAPER } from "../drawing/colors.ts";
import { diagram, PLAIN_NODE, sizeFor } from "../drawing/diagram.ts";
import { type Figure, Frame } from "../drawing/figure.ts";
import type { Edge } from "../drawing/layout.ts";
import { shortNames } from "../drawing/names.ts";
import {
  asOne,
  keysOf,
  type Shown,
  showSolutions,
  type SolutionOptions,
  type SolutionsOrResult,
} from "../drawing/solutions.ts";
import { hasse, spaceFor } from "./hasse.ts";

/** Options of {@linkcode plotLattice}. */
export interface LatticeOptions<E> extends SolutionOptions {
  /** Solutions to mark in their colours. Default: none. */
  solutions?: SolutionsOrResult<E>;
  /** What to write in a solution's place. Default: its elements if they are few, and otherwise its ideal. */
  label?: (solution: E[]) => string;
}

const MOST_SOLUTIONS = 100;
const LONGEST_LABEL = 30;
const ADVICE = "plotPoset draws the same space in far less room";

/**
 * Draws every solution of a space, ordered as their ideals are. Refuses over 100 solutions, having listed no more.
 * Takes O(n + m) time for each solution, and O(n) for each pair of them.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { minCuts } from "@kdiverse/core";
 * import { plotLattice } from "@kdiverse/core/plot";
 *
 * const space = minCuts({ arcs: [{ from: "s", to: "a" }, { from: "a", to: "t" }], source: "s", sink: "t" });
 * assert.equal(plotLattice(space).title, "The lattice of 2 solutions");
 * ```
 */
export function plotLattice<E>(subject: Solutions<E>, options: LatticeOptions<E> = {}): Figure {
  const frame = new Frame("plotLattice(space, { solutions: result })", options, ["solutions", "names", "label"]);
  const space = spaceFor(frame, subject);
  const { solutions = [], label } = options;
  if (label !== undefined && typeof label !== "function") throw wrong(frame.failure, "label", label, "a function");
  const all: E[][] = [];
  for (const solution of enumerate(space)) {
    all.push(solution);
    frame.limit(all.length, MOST_SOLUTIONS, "solutions", ADVICE);
  }
  const ideals = all.map((solution) => new Set(space.idealOf(solution)));
  const relations = ideals.flatMap((lower, v) =>
    ideals.flatMap((upper, u): Edge[] => u !== v && contains(upper, lower) ? [[u, v]] : [])
  );
  const spell = (solution: E[]): string => solution.slice(0, LONGEST_LABEL).map((e) => space.describe(e)).join(", ");
  const spelled = all.map(spell);
  const byIdeal = !label && spelled.some(({ length }) => length > LONGEST_LABEL);
  const texts = byIdeal ? greatestItems(space.poset, ideals) : spelled;
  const labels = shortNames(all.map((solution, v) => label?.(solution) ?? (texts[v] || "∅")), LONGEST_LABEL);

  const given = showSolutions(frame, solutions, "Solution", options.names);
  const placeOf = ({ elements }: Shown<E>): number => {
    const own = new Set(space.idealOf([...elements]));
    return ideals.findIndex((ideal) => ideal.size === own.size && contains(ideal, own));
  };
  const different = grouped(given.shown, placeOf).map(asOne);
  const colorAt = new Map(different.map((solution) => [placeOf(solution), solution.color]));
  const { boxes, ...layout } = hasse(frame, labels.map((text) => sizeFor(` ${text} `, 22)), relations, ADVICE);
  const nodes = boxes.map((box, v) => ({ ...box, ...PLAIN_NODE, fill: colorAt.get(v) ?? PAPER, label: labels[v] }));
  return frame.figure({
    title: `The lattice of ${counted(all.length, "solution")}`,
    keys: keysOf(different),
    panels: [diagram({ ...layout, nodes })],
    caption: [
      "Each box is a solution, and going up a line adds to its ideal.",
      byIdeal && "It is named by the greatest items of that ideal.",
      given.leftOut,
    ],
  });
}

function contains(larger: Set<Id>, smaller: Set<Id>): boolean {
  return [...smaller].every((item) => larger.has(item));
}

/** For each ideal, the items with nothing of it above them. They determine the rest. */
function greatestItems(poset: Poset, ideals: Set<Id>[]): string[] {
  const covers = poset.covers();
  return ideals.map((ideal) => {
    const covered = new Set(covers.filter(([, upper]) => ideal.has(upper)).map(([lower]) => lower));
    return [...ideal].filter((item) => !covered.has(item)).join(" ");
  });
}
