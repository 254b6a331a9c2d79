import assert from "node:assert/strict";
import { plotCertificate } from "../../../lib/plot/mod.ts";
import { minCuts, minimumPotential, potentialProblem } from "../../../mod.ts";
import { best, path, problem } from "../cases.ts";
import { drawn } from "../drawn.ts";

const flowOf = (amount: number) => problem.arcs.map(({ weight }) => amount * weight);

Deno.test("arcs are counted at their tension and flow, in a panel for each weight", () => {
  const figure = plotCertificate(problem, best, flowOf(1));
  assert.deepEqual(drawn(figure).titles(), [
    "1 arc: tension 0, flow 0",
    "1 arc: tension 2, flow 1",
    "4 arcs: tension 1, flow 1",
  ]);
  assert.equal(figure.title, "Every arc is on its staircase");
});

Deno.test("arcs whose flow is not between the slopes are told apart", () => {
  assert.equal(plotCertificate(problem, best, flowOf(0)).title, "1 arc is off its staircase");
  assert.equal(plotCertificate(problem, best, flowOf(2)).title, "4 arcs are off their staircase");
  assert.ok(drawn(plotCertificate(problem, best, flowOf(2))).legend.includes("arcs off it"));
});

Deno.test("a flow that is not conserved is called no proof", () => {
  const leaking = flowOf(1).with(problem.arcs.findIndex(({ from, to }) => from === 3 && to === 2), 0);
  assert.equal(plotCertificate(problem, best, leaking).title, "The flow is not conserved at a");
});

Deno.test("many weights and a huge k are summed up", () => {
  const varied = potentialProblem(minCuts(path(9)), { k: 100_000, weight: ({ index }) => index + 1 });
  const { potential, flow } = minimumPotential(varied);
  const figure = plotCertificate(varied, potential, flow);
  assert.equal(figure.title, "Every arc is on its staircase");
  assert.match(figure.caption, /the 6 commonest of 9 kinds/);
  assert.equal(drawn(figure).marks().length, 6);
});
