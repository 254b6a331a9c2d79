/** A call that a reader might guess draws what the documented one does, or its error shows that one. */
import assert from "node:assert/strict";
import * as plot from "../../lib/plot/mod.ts";
import * as kd from "../../mod.ts";
import { circularMarket, network, problem, space } from "./cases.ts";
import { assertRefused, misused } from "./drawn.ts";

const result = kd.diverse(space, { k: 3 });
const same = (a: plot.Figure, b: plot.Figure) => assert.equal(a.svg, b.svg);

Deno.test("a result stands for its potential, and a problem for its space", () => {
  same(plot.plotPotential(problem, result), plot.plotPotential(problem, result.potential));
  same(plot.plotPotential(problem), plot.plotPotential(problem, kd.minimumPotential(problem)));
  same(plot.plotPoset(kd.cutProblem(network)), plot.plotPoset(space));
  same(plot.plotLattice(kd.cutProblem(network)), plot.plotLattice(space));
});

Deno.test("the certificate of every method is on its staircase", () => {
  for (const method of ["auto", "min-cost-flow", "max-flow"] as const) {
    const solved = kd.diverse(space, { k: 3, method });
    assert.equal(plot.plotCertificate(problem, solved, solved.certificate).title, "Every arc is on its staircase");
  }
});

Deno.test("a result stands for its flow, a space for its rotations, and columns for arcs", () => {
  const greatest = kd.maxFlow(network);
  same(plot.plotFlow(network, greatest), plot.plotFlow(network, greatest.flow));
  same(plot.plotBundles(problem), plot.plotBundles(problem, kd.minCostFlow(kd.minCostFlowReduction(problem))));
  const market = circularMarket(3);
  const matchings = kd.stableMatchings(market);
  same(plot.plotRotations({ market }, matchings), plot.plotRotations(market, matchings.rotations));
  const columns = { from: ["s"], to: ["t"], capacity: [2] };
  same(plot.plotNetwork({ arcs: misused(columns) }), plot.plotNetwork({ arcs: [{ from: "s", to: "t", capacity: 2 }] }));
});

Deno.test("any figure of a space and a result is refused with a call that works", () => {
  for (const [name, draw] of Object.entries(plot).filter(([name]) => name.startsWith("plot"))) {
    assertRefused(() => Reflect.apply(draw, null, [space, result]), new RegExp(`as in ${name}\\(`));
    assertRefused(() => Reflect.apply(draw, null, [7]), /./);
  }
});

Deno.test("no two of the library's values make a figure fail with anything but an InputError", () => {
  const market = circularMarket(3);
  const cuts = kd.cutProblem(network);
  const inputs = [
    network,
    market,
    { size: [2, 2] },
    space,
    cuts,
    problem,
    space.poset,
    kd.maxFlowReduction(problem),
    result,
  ];
  const matchings = kd.diverse(kd.stableMatchings(market), { k: 2 });
  const answers = [
    result,
    matchings,
    kd.margins(cuts, { slack: 1 }),
    kd.tradeOff(cuts, { k: 2, price: 1 }),
    space,
    null,
  ];
  for (const [name, draw] of Object.entries(plot).filter(([name]) => name.startsWith("plot"))) {
    for (const [i, input] of inputs.entries()) {
      for (const [j, answer] of answers.entries()) {
        try {
          Reflect.apply(draw, null, [input, answer]);
        } catch (error) {
          assert.ok(error instanceof kd.InputError, `${name}(inputs[${i}], answers[${j}]): ${error}`);
        }
      }
    }
  }
});
