import assert from "node:assert/strict";
import { plotPotential } from "../../../lib/plot/mod.ts";
import { minCuts, potentialProblem } from "../../../mod.ts";
import { best, path, problem, space } from "../cases.ts";
import { assertRefused, drawn } from "../drawn.ts";

Deno.test("each vertex shows its potential, and the legend every shade", () => {
  const { texts, legend } = drawn(plotPotential(problem, best));
  assert.deepEqual(texts.filter((text) => /^.: \d$/.test(text)).sort(), ["a: 2", "b: 1", "c: 2", "⊤: 0", "⊥: 3"]);
  assert.deepEqual(legend, ["p = 0", "p = 1", "p = 2", "p = 3"]);
  assert.equal(drawn(plotPotential(potentialProblem(space, { k: 6000 }), [6000, 5, 4, 3, 0])).legend[1], "p = 1,000");
});

Deno.test("what is not a potential is refused with the reason", () => {
  assertRefused(() => plotPotential(problem, [3, 1, 2, 1, 0]), /greater at "a" than at "c", which lies below/);
  assertRefused(() => plotPotential(problem, [2, 2, 2, 1, 0]), /it must be 3 at ⊥ and 0 at ⊤/);
  assertRefused(
    () => plotPotential(potentialProblem(minCuts(path(300)), { k: 1 }), [1, ...Array(300).fill(0)]),
    /more than 200 items/,
  );
});
