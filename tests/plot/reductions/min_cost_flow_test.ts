import assert from "node:assert/strict";
import { plotBreakpoints, plotBundles, plotShortestPaths } from "../../../lib/plot/mod.ts";
import { minCostFlow, minCostFlowReduction, minCuts, potentialProblem } from "../../../mod.ts";
import { path, problem, space } from "../cases.ts";
import { assertRefused, drawn } from "../drawn.ts";

const reduction = minCostFlowReduction(problem);
const { flow } = minCostFlow(reduction);

Deno.test("each breakpoint becomes an arc as wide as the slope jumps", () => {
  const phi = (x: number) => Math.max(-x, 2 * x - 6);
  const { titles, texts } = drawn(plotBreakpoints(potentialProblem(space, { k: 5, measure: { phi } })));
  assert.deepEqual(titles(), ["breakpoint 0", "breakpoint 2", "breakpoint 5"]);
  assert.deepEqual(texts.filter((text) => /^(cost|slope) /.test(text)), [
    "slope −1",
    "slope 2",
    "cost 0, capacity M − 1",
    "cost 2, capacity 3",
    "cost 5, capacity M − 2",
  ]);
});

Deno.test("every arc of the reduction has a gauge", () => {
  const gauges = drawn(plotBundles(problem, flow)).texts.filter((text) => /^\d+ \/ \d+$/.test(text));
  assert.deepEqual(gauges, reduction.arcs.map(({ capacity }, a) => `${flow[a]} / ${capacity}`));
});

Deno.test("the tree of shortest paths reaches every vertex, by lengths that add up to its potential", () => {
  const { titles, texts } = drawn(plotShortestPaths(problem, flow));
  const distance: Record<string, number> = { root: 0 };
  const steps = titles().map((title) => /^(.+) to (.+): (.+)$/.exec(title)!.slice(1));
  for (const _ of steps) for (const [from, to, length] of steps) distance[to] = distance[from] + Number(length);
  assert.deepEqual(distance, { root: 0, "⊥": 3, c: 2, a: 2, b: 1, "⊤": 0 });
  assert.ok(texts.includes("c: 2"));
});

Deno.test("large reductions are refused before they are built", () => {
  const long = potentialProblem(minCuts(path(1000)), { k: 10 });
  const tall = potentialProblem(space, { k: 100_000 });
  assertRefused(
    () => plotBreakpoints(potentialProblem(space, { k: 30 })),
    /more than 16 breakpoints; take a smaller k/,
  );
  assertRefused(() => plotBreakpoints(tall), /more than 100 levels/);
  assertRefused(() => plotBundles(long, []), /more than 60 bundles; plotCertificate/);
  assertRefused(() => plotBundles(tall, []), /more than 10 levels/);
  assertRefused(() => plotShortestPaths(long, []), /more than 40 vertices/);
});
