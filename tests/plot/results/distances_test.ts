import assert from "node:assert/strict";
import { plotDistances } from "../../../lib/plot/mod.ts";
import { drawn } from "../drawn.ts";

Deno.test("every pair's distance is drawn, both ways round", () => {
  const { titles } = drawn(plotDistances([[1, 2], [1, 3], [2, 1]], { names: ["A", "B", "C"] }));
  assert.deepEqual(titles(), ["A to B: 2", "A to C: 0", "B to A: 2", "B to C: 2", "C to A: 0", "C to B: 2"]);
});

Deno.test("one solution, or none, has no distances", () => {
  for (const solutions of [[[1]], []]) assert.deepEqual(drawn(plotDistances(solutions)).titles(), []);
});

Deno.test("a total that leaves solutions out says so", () => {
  const solutions = Array.from({ length: 50 }, (_, i) => [i]);
  assert.equal(plotDistances(solutions).title, "The distances among the first 12 add up to 132");
});

Deno.test("a result that compares its own pairs is drawn by them", () => {
  const result = { solutions: [["a", "b"], ["a", "c"]], pairs: [[0, 2.5], [2.5, 0]], comparedBy: "overlap" } as const;
  const figure = plotDistances(result);
  assert.equal(figure.title, "The overlaps add up to 2.5");
  assert.match(figure.caption, /in both of two/);
  assert.equal(plotDistances({ solutions: result.solutions }).title, "The distances add up to 2");
});
