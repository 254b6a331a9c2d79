import assert from "node:assert/strict";
import { SOLUTION_COLORS } from "../../../lib/plot/drawing/colors.ts";
import { plotLevelSets } from "../../../lib/plot/mod.ts";
import { minCuts, minimumPotential, potentialProblem } from "../../../mod.ts";
import { best, path, problem, space } from "../cases.ts";
import { assertRefused, drawn } from "../drawn.ts";

Deno.test("each slice is as wide as its ideal with ⊥, in its solution's colour", () => {
  const slices = drawn(plotLevelSets(problem, best)).marks();
  const unit = Number(slices[2].own.width);
  assert.deepEqual(slices.map(({ title }) => title), ["ideal 1 = {c, a, b}", "ideal 2 = {c, a}", "ideal 3 = ∅"]);
  assert.deepEqual(slices.map(({ own }) => Math.round(Number(own.width) / unit)), [4, 3, 1]);
  assert.deepEqual(slices.map(({ style }) => style.fill), SOLUTION_COLORS.slice(0, 3));
});

Deno.test("picking a level fades the others", () => {
  const slices = drawn(plotLevelSets(problem, best, { level: 2 })).marks();
  assert.deepEqual(slices.map(({ style }) => SOLUTION_COLORS.includes(style.fill)), [false, true, false]);
  assertRefused(() => plotLevelSets(problem, best, { level: 4 }), /level is 4, need an integer from 1 to 3/);
});

Deno.test("a large poset takes one bar a level, and too many levels are refused", () => {
  const long = potentialProblem(minCuts(path(5000)), { k: 50 });
  const figure = plotLevelSets(long, minimumPotential(long).potential);
  assert.equal(drawn(figure).marks().length, 50);
  assert.deepEqual(drawn(figure).legend, ["odd levels", "even levels"]);
  assertRefused(() => plotLevelSets(potentialProblem(space, { k: 101 }), [101, 0, 0, 0, 0]), /more than 100 levels/);
});
