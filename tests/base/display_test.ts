import assert from "node:assert/strict";
import * as kd from "../../mod.ts";
import { fan, network } from "../support/inputs.ts";

const shown = (value: object): Record<string, string> => Reflect.get(value, Symbol.for("Jupyter.display"))();

Deno.test("spaces, steps and results show a short summary, in which users' text stays text", () => {
  const { arcs } = fan(300);
  const hostile = { arcs: [{ from: "s", to: "<b>" }, { from: "<b>", to: "t" }, ...arcs], source: "s", sink: "t" };
  const space = kd.minCuts(hostile), problem = kd.potentialProblem(space, { k: 3 });
  const values = [
    space,
    space.poset,
    problem,
    kd.minimumPotential(problem),
    kd.minCostFlowReduction(problem),
    kd.maxFlowReduction(problem),
    kd.diverse(space, { k: 50, cost: () => 1 }),
    kd.tradeOff(kd.cutProblem(hostile), { k: 3, price: 1 }),
    kd.maxFlow(hostile),
    kd.minCostFlow(kd.minCostFlowReduction(problem)),
  ];
  for (const value of values) {
    const html = shown(value)["text/html"];
    assert.ok(html.length < 4000 && html.split("<b>").length === 2, html); // Only the title is bold.
  }
  assert.match(shown(space)["text/html"], /s → &#60;b&#62;/);
});

Deno.test("a summary says what is shared and what is not", () => {
  const space = kd.minCuts(network("st sa at"));
  assert.match(shown(space)["text/plain"], /capacity: 2\n.*in every solution: 1 element: s → t/s);
  assert.match(
    shown(kd.diverse(space, { k: 2 }))["text/plain"],
    /2 minimum cuts, 2 distinct.*in all: s → t\n {2}solution 1: \w → \w\n/s,
  );
  assert.match(shown(kd.minCuts(network("st")))["text/plain"], /just one minimum cut/);
});
