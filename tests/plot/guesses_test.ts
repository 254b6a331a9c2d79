/** A call that a reader might guess draws what the documented one does, or its error shows that one. */
import assert from "node:assert/strict";
import * as plot from "../../lib/plot/mod.ts";
import * as kd from "../../mod.ts";
import { circularMarket, network, problem, space } from "./cases.ts";
import { assertRefused, misused } from "./drawn.ts";

const result = kd.diverse(space, { k: 3 });
const same = (a: plot.Figure, b: plot.Figure) => assert.equal(a.svg, b.svg);

Deno.test("a space or a problem stands for its k-potential problem, and a result for its potential", () => {
  for (const subject of [space, kd.cutProblem(network)]) {
    same(plot.plotPotential(subject, result), plot.plotPotential(problem, result.potential));
    same(plot.plotLevelSets(subject, result), plot.plotLevelSets(problem, result.potential));
    same(plot.plotCutLandscape(subject, result, ["a", "c"]), plot.plotCutLandscape(problem, result, ["a", "c"]));
    for (const draw of [plot.plotCutFunction, plot.plotLayers, plot.plotBreakpoints]) {
      same(draw(subject), draw(problem));
      same(draw(subject, { k: 2, measure: "cov" }), draw(kd.potentialProblem(space, { k: 2, measure: "cov" })));
    }
    same(plot.plotPoset(subject), plot.plotPoset(space));
    same(plot.plotLattice(subject), plot.plotLattice(space));
  }
  same(plot.plotTensions(space, result), plot.plotTensions(problem, result.potential, { space }));
  same(plot.plotPotential(problem), plot.plotPotential(problem, kd.minimumPotential(problem)));
});

Deno.test("a certificate is read from a result, in every way of passing it", () => {
  for (const method of ["auto", "min-cost-flow", "max-flow"] as const) {
    const solved = kd.diverse(space, { k: 3, method });
    const figure = plot.plotCertificate(problem, solved.potential, solved.certificate);
    assert.equal(figure.title, "Every arc is on its staircase");
    same(plot.plotCertificate(space, solved), figure);
  }
  assert.equal(plot.plotCertificate(problem, result.certificate).title, "Every arc is on its staircase");
  assert.equal(plot.plotCertificate(problem, kd.minimumPotential(problem), { title: "A" }).title, "A");
  assert.equal(plot.plotCertificate(problem, result, result.certificate, { title: "B" }).title, "B");
});

Deno.test("the costs of one measure are never shown for the result of another", () => {
  const covering = kd.diverse(space, { k: 3, measure: "cov" });
  assert.equal(plot.plotPotential(space, covering).title, "A 3-potential");
  assertRefused(() => plot.plotTensions(space, covering), /plotTensions\(potentialProblem\(space, options\), result\)/);
  assertRefused(() => plot.plotCertificate(space, covering), /potentialProblem\(space, options\)/);
  assertRefused(() => plot.plotLayers(problem, { k: 2 }), /no option "k"/);
});

Deno.test("a result stands for its flow, a space for its rotations, and columns for arcs", () => {
  const greatest = kd.maxFlow(network);
  same(plot.plotFlow(network, greatest), plot.plotFlow(network, greatest.flow));
  same(plot.plotBundles(space), plot.plotBundles(problem, kd.minCostFlow(kd.minCostFlowReduction(problem))));
  const market = circularMarket(3);
  const matchings = kd.stableMatchings(market);
  same(plot.plotRotations({ market }, matchings), plot.plotRotations(market, matchings.rotations));
  const columns = { from: ["s"], to: ["t"], capacity: [2] };
  same(plot.plotNetwork({ arcs: misused(columns) }), plot.plotNetwork({ arcs: [{ from: "s", to: "t", capacity: 2 }] }));
});

Deno.test("any figure of a space and a result is drawn, or refused with a call that works", () => {
  for (const [name, draw] of Object.entries(plot).filter(([name]) => name.startsWith("plot"))) {
    const drawsSpaces = ["plotPotential", "plotLevelSets", "plotTensions", "plotCertificate"].includes(name);
    if (!drawsSpaces) assertRefused(() => Reflect.apply(draw, null, [space, result]), new RegExp(`as in ${name}\\(`));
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
