import assert from "node:assert/strict";
import { plotCutChain } from "../../../lib/plot/mod.ts";
import { network, path } from "../cases.ts";
import { assertRefused, drawn } from "../drawn.ts";

Deno.test("each step shows the capacity that leaves the side so far", () => {
  const { marks, legend } = drawn(plotCutChain(network, ["a", "c", "b"], { labels: { c: "cross" } }));
  assert.deepEqual(marks().map(({ title }) => title), ["start: 2", "+ a: 3", "+ cross: 2", "+ b: 2"]);
  assert.equal(legend[0], "the least on this chain: 2");
});

Deno.test("an infinite cut is written, since it cannot be plotted", () => {
  const arcs = [{ from: "s", to: "a", capacity: Infinity }, { from: "a", to: "t", capacity: 0.5 }];
  const { texts, titles } = drawn(plotCutChain({ arcs, source: "s", sink: "t" }, ["a"]));
  assert.ok(texts.includes("∞"));
  assert.deepEqual(titles(), ["+ a: 0.5"]);
});

Deno.test("a long chain is drawn without its names, and a longer one is refused", () => {
  const order = (length: number) => Array.from({ length }, (_, i) => i + 1);
  const { texts, titles } = drawn(plotCutChain(path(100), order(99)));
  assert.deepEqual([titles().length, texts.includes("start")], [100, false]);
  assertRefused(() => plotCutChain(path(2000), order(1500)), /more than 1,000 steps; take a shorter chain/);
});
