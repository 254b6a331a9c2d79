import assert from "node:assert/strict";
import { ACCENT, tint } from "../../../lib/plot/drawing/colors.ts";
import { plotFlow, plotResidual } from "../../../lib/plot/mod.ts";
import { maxFlow } from "../../../mod.ts";
import { network } from "../cases.ts";
import { assertRefused, drawn } from "../drawn.ts";

const arcs = [{ from: "s", to: "a", capacity: 3 }, { from: "t", to: "a", capacity: 2 }, { from: "a", to: "b" }];
const pipes = { arcs, source: "s", sink: "t", undirected: true };

Deno.test("a flow is written against its capacities, and the legend has only what is drawn", () => {
  const { texts, legend, titles } = drawn(plotFlow(pipes, [2, -2, 0]));
  assert.deepEqual(texts.filter((text) => /^\d\/\d$/.test(text)).sort(), ["0/1", "2/2", "2/3"]);
  assert.deepEqual(titles(/:/), ["s – a: 2/3", "t – a: 2/2"]);
  assert.deepEqual(legend, ["full", "partly full", "unused", "source", "sink"]);
  assert.deepEqual(drawn(plotFlow(network, maxFlow(network).flow)).legend, ["full", "unused", "source", "sink"]);
});

Deno.test("the residual graph has an arrow for each way that more could go", () => {
  assert.deepEqual(drawn(plotResidual(network, [1, 1, 1, 1, 1, 0])).titles(/→/), [
    "a → c",
    "a → s",
    "b → a",
    "c → s",
    "t → b",
    "t → c",
  ]);
  assert.deepEqual(drawn(plotResidual(pipes, [2, -2, 0])).titles(/→/), ["a → b", "a → s", "b → a", "s → a", "t → a"]);
});

Deno.test("blocks are shaded, and explained", () => {
  const { legend, shadedIn } = drawn(plotResidual(pipes, [2, -2, 0], { blocks: [["s", "a", "b"]] }));
  assert.ok(legend.includes("a block"));
  assert.deepEqual(shadedIn(tint(ACCENT, 0.16)), ["a", "b", "s"]);
});

Deno.test("a flow that does not fit the network is refused", () => {
  assertRefused(() => plotFlow(network, [1]), /the length of flow is 1, need 6, one for each arc/);
  assertRefused(() => plotResidual(pipes, [1, NaN, 0]), /flow\[1\] is NaN/);
});
