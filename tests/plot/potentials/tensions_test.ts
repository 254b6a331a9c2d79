import assert from "node:assert/strict";
import { type Figure, plotTensions } from "../../../lib/plot/mod.ts";
import { minCuts, minimumPotential, potentialProblem } from "../../../mod.ts";
import { best, path, problem, space } from "../cases.ts";
import { assertRefused, drawn } from "../drawn.ts";

function rowOf(figure: Figure, arc: string): string[] {
  const { boxes } = drawn(figure);
  const { bottom } = boxes.find(({ text }) => text === arc)!;
  return boxes.filter((box) => Math.abs(box.bottom - bottom) < 2).sort((a, b) => a.left - b.left).map(({ text }) =>
    text
  );
}

Deno.test("a row gives an arc's elements, tension, weight and cost", () => {
  const figure = plotTensions(problem, [3, 3, 2, 1, 0], { space });
  assert.deepEqual(rowOf(figure, "⊤ ↘ c"), ["⊤ ↘ c", "c → t", "3", "1", "3"]);
  assert.deepEqual(rowOf(figure, "c ↘ ⊥"), ["c ↘ ⊥", "s → c", "0", "1", "0"]);
  assert.equal(figure.title, "Tensions and costs: H(p) = 3");
});

Deno.test("the caption accounts for what the rows do not", () => {
  const priced = potentialProblem(space, { k: 3, cost: ({ to }) => to === "b" ? 4 : 0, given: [space.solutionOf([])] });
  assert.match(plotTensions(priced, best).caption, /Given solutions shift φ. Linear terms add \d/);
  const long = potentialProblem(minCuts(path(50)), { k: 60 });
  assert.match(plotTensions(long, minimumPotential(long).potential).caption, /the 40 costliest of 50 arcs/);
});

Deno.test("the space must be the problem's own", () => {
  assertRefused(
    () => plotTensions(problem, best, { space: minCuts(path(9)) }),
    /need the space that the problem came from/,
  );
});

Deno.test("the caption says when the weights are not in the caller's units", () => {
  assert.match(plotTensions(potentialProblem(space, { k: 3, weight: () => 0.1 }), best).caption, /H is 0.2 of the/);
  assert.doesNotMatch(plotTensions(problem, best).caption, /scaled/);
});
