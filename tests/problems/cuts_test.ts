import assert from "node:assert/strict";
import { count, diverse, enumerate, minCuts, minVertexCuts, optima, restrict, vertexCutProblem } from "../../mod.ts";
import { bad, forSeeds, refuses } from "../support/chance.ts";
import { allMinCuts, capacityOf } from "../support/definitions.ts";
import { network, smallNetwork } from "../support/inputs.ts";

Deno.test("a space of cuts has the exact capacity, and leaves its network unchanged", () =>
  forSeeds(300, (chance) => {
    const input = smallNetwork(chance), before = structuredClone(input);
    assert.equal(minCuts(input).capacity, capacityOf(input, allMinCuts(input)[0]));
    assert.deepEqual(input, before);
  }));

Deno.test("a space does not change when its network does", () => {
  const arcs = [{ from: "s", to: "t", capacity: 2 }], space = minCuts({ arcs, source: "s", sink: "t" });
  arcs[0].capacity = 9;
  assert.deepEqual(diverse(space, { k: 1 }).solutions, [[{ index: 0, from: "s", to: "t", capacity: 2 }]]);
});

Deno.test("0.1 and 0.2 tie with 0.3, even beside 1e18", () => {
  assert.equal(count(minCuts(network("sa sa ab bt", [0.1, 0.2, 1e18, 0.3]))), 2n);
});

Deno.test("the only minimum cut before an unreachable sink is empty", () => {
  for (const space of [minCuts(network("sa ta")), minVertexCuts(network("sa at", [1, 0]))]) {
    assert.deepEqual([space.capacity, [...enumerate<unknown>(space)]], [0, [[]]]);
  }
});

Deno.test("an arc may be named by its index, or by its ends where only one fits", () => {
  const space = minCuts({ ...network("sa sa at", [1, 1, 2]), undirected: true });
  const require = (arc: object) => () => restrict(space, { require: [bad(arc)] }).certain.map(({ index }) => index);
  assert.deepEqual([require({ from: "t", to: "a" })(), require({ index: 1 })()], [[2], [0, 1]]);
  refuses(require({ from: "s", to: "a" }), /arcs 0, 1 all run from "s" to "a"; name one by its index/);
  refuses(require({ from: "s", to: "t" }), /no arc runs from "s" to "t"/);
  refuses(require({ index: 2, from: "s", to: "a" }), /arcs\[2\] does not run/);
  refuses(require({ index: 3 }), /index is 3/);
  refuses(require({}), /need \{ index \} or \{ from, to \}/);
});

Deno.test("a source next to a sink has no vertex cut", () => {
  refuses(() => minVertexCuts(network("sa at st")), /the source "s" is next to the sink "t"/);
});

Deno.test("the costs of vertices may be a Map, which must have one for each that can be cut", () => {
  const costs = new Map([["a", 3], ["b", 2]]);
  assert.deepEqual(optima(vertexCutProblem(network("sa ab bt"), { cost: costs })).certain, ["b"]);
  refuses(() => vertexCutProblem(network("sa ac ct"), { cost: costs }), /the cost of "c" is undefined/);
  refuses(() => vertexCutProblem(network("sa at"), { cost: () => 0 }), /the cost of "a" is 0, need a number > 0/);
});
