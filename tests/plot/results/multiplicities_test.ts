import assert from "node:assert/strict";
import { plotMultiplicities } from "../../../lib/plot/mod.ts";
import { space } from "../cases.ts";
import { assertRefused, drawn, misused } from "../drawn.ts";

Deno.test("an element has a block for each solution that holds it, and an unused one keeps its place", () => {
  const { titles, texts } = drawn(plotMultiplicities([[], ["c"]].map((ideal) => space.solutionOf(ideal)), { space }));
  assert.deepEqual(titles(), ["Solution 1: s → a", "Solution 1: s → c", "Solution 2: c → t", "Solution 2: s → a"]);
  assert.ok(texts.includes("b → t"));
});

Deno.test("many elements or many solutions make a histogram of them all", () => {
  const upTo = (length: number) => Array.from({ length }, (_, i) => i);
  assert.deepEqual(drawn(plotMultiplicities([upTo(100), upTo(30)])).titles(), ["μ = 1: 70", "μ = 2: 30"]);
  assert.deepEqual(drawn(plotMultiplicities([...Array(500).fill(["a"]), ["b"]])).titles(), ["μ = 1: 1", "μ = 500: 1"]);
});

Deno.test("no solutions draw nothing, and a wrong space is refused", () => {
  assert.deepEqual(drawn(plotMultiplicities([])).titles(), []);
  assertRefused(() => plotMultiplicities([], { space: misused({}) }), /space is {}, need a solution space/);
});
