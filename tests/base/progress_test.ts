import assert from "node:assert/strict";
import * as kd from "../../mod.ts";
import { bad, Chance, refuses } from "../support/chance.ts";
import { irvingLeather, mesh } from "../support/inputs.ts";
import { METHODS } from "../support/questions.ts";

const network = mesh(new Chance(1), 6, 5), space = kd.minCuts(network), market = irvingLeather(4);
const questions: ((options: kd.RunOptions) => unknown)[] = [
  ...METHODS.map((method) => (options: kd.RunOptions) => kd.diverse(space, { k: 3, method, ...options })),
  (options) => kd.verify(space, { k: 3, ...options }, kd.diverse(space, { k: 3 })),
  (options) => kd.diversityCurve(space, { maxK: 3, ...options }),
  (options) => kd.maxDisjoint(space, options),
  (options) => [...kd.enumerate(space, options)],
  (options) => kd.count(space, options),
  (options) => kd.tradeOff(kd.cutProblem(network), { k: 3, price: 1, ...options }),
  (options) => kd.minCuts(network, options),
  (options) => kd.minVertexCuts(network, options),
  (options) => kd.stableMatchings(market, options),
  (options) => kd.posetWidth(space.poset, options),
  (options) => kd.maxFlow(network, options),
  (options) => kd.minCostFlow({ arcs: [] }, options),
  (options) => kd.minimumPotential(kd.potentialProblem(space, { k: 2 }), options),
];

Deno.test("every question reports its progress and keeps its time limit", () => {
  for (const ask of questions) {
    const reports: kd.Progress[] = [];
    ask({ onProgress: (progress) => reports.push(progress) });
    assert.ok(reports.length > 0 && reports.every(({ stage, fraction }) => stage && fraction >= 0 && fraction <= 1));
    assert.throws(() => ask({ timeLimit: 0 }), kd.TimeLimitError);
    refuses(() => ask(bad({ timeLimt: 1 })), /"timeLimt"; did you mean "timeLimit"/);
    refuses(() => ask({ timeLimit: -1 }), /timeLimit is -1/);
    refuses(() => ask({ onProgress: bad(1) }), /onProgress is 1/);
  }
});

Deno.test("a count that would never end stops at its time limit, and the space can be used again", () => {
  const tangled = kd.minCuts(mesh(new Chance(1), 300, 30));
  assert.throws(() => kd.count(tangled, { timeLimit: 20 }), /Stopped while counting: the time limit of 20 ms/);
  assert.equal(kd.diverse(tangled, { k: 2 }).diversity, 600);
});
