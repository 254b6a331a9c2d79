import assert from "node:assert/strict";
import { cutProblem, diverse, minCuts, type Network, optima, restrict, tradeOff } from "../../mod.ts";
import { forSeeds, refuses, sum, upTo } from "../support/chance.ts";
import { fan, mesh, network, path } from "../support/inputs.ts";

const cutsAt = (input: Network, k: number, price: number, spread = true) =>
  tradeOff(cutProblem(input), { k, price, spread });

Deno.test("at a tiny price, a trade-off finds the most diverse minimum cuts", () =>
  forSeeds(30, (chance) => {
    const input = mesh(chance, 25, 10);
    const k = chance.between(2, 90);
    const { values, solutions } = cutsAt(input, k, 1e-6);
    const uses = [...Map.groupBy(solutions.flat(), ({ index }) => index).values()].map(({ length }) => length);
    assert.ok(values.every((capacity) => capacity === 25));
    assert.equal(sum(uses.map((cuts) => cuts * (k - cuts))), diverse(minCuts(input), { k }).diversity);
  }));

Deno.test("on a path, the cuts go one by one to the arc that is cheapest to add", () =>
  forSeeds(30, (chance) => {
    const arcs = path(30).arcs.map((arc) => ({ ...arc, capacity: chance.between(1, 500) }));
    const k = chance.between(1, 300);
    const steps = arcs.flatMap(({ capacity }) => upTo(k).map((x) => capacity + 3 * x));
    const { cost, best } = cutsAt({ arcs, source: 0, sink: 30, undirected: chance.oneIn(2) }, k, 3);
    assert.equal(cost + k * best, sum(steps.sort((a, b) => a - b).slice(0, k)));
  }));

Deno.test("the cuts of a trade-off are spread", () => {
  assert.deepEqual([true, false].map((spread) => cutsAt(fan(9), 6, 1, spread).distinct), [6, 2]);
});

Deno.test("a stand-in such as 1e18 costs no precision unless it must be cut", () => {
  const input = network("sa ab bt", [0.1, 1e18, 0.2]);
  for (const price of [1, Infinity]) assert.equal(cutsAt(input, 2, price).cost, 0.1);
  assert.throws(() => cutsAt(input, 3, Infinity), { code: "too-large" });
});

Deno.test("a huge price costs no precision", () => {
  const input = network("sa ab bc ct", [1.4, 1.1, 1.2, 1.4]);
  const two = cutsAt(input, 2, 1e14);
  assert.deepEqual([two.cost, two.resolution], [0.1, undefined]);
  assert.deepEqual(cutsAt(input, 5, 1e14).values.sort(), [1.1, 1.1, 1.2, 1.4, 1.4]);
});

Deno.test("more disjoint cuts than exist, or too many required edges, are refused", () => {
  refuses(() => cutsAt(network("sa at"), 3, Infinity), /Cannot find 3 disjoint cuts: the most that exist is 2/);
  const require = upTo(9).map((i) => ({ index: 2 * i }));
  refuses(() => optima(restrict(cutProblem({ ...fan(10), undirected: true }), { require })), /at most 8/);
});
