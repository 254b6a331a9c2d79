import assert from "node:assert/strict";
import { diverse, minCuts, potentialCost, stableMatchings } from "../../mod.ts";
import { seededRandom } from "../../lib/base/random.ts";
import { exploreMethod } from "../../lib/explore/mod.ts";
import { type MethodData, movedTo, solveMethod } from "../../lib/explore/method.ts";
import { cyclicMarket, dataIn, LANES, town } from "./samples.ts";

const CASES = [
  { subject: LANES, measure: "sum", space: minCuts(LANES) },
  { subject: LANES, measure: "cov", space: minCuts(LANES) },
  { subject: cyclicMarket(4), measure: "sum", space: stableMatchings(cyclicMarket(4)) },
  { subject: cyclicMarket(4), measure: "abs", space: stableMatchings(cyclicMarket(4)) },
] as const;

for (const { subject, measure, space } of CASES) {
  Deno.test(`the views of a ${"arcs" in subject ? "network" : "market"} agree wherever p is moved, for ${measure}`, () => {
    const k = 4;
    const data = dataIn<MethodData>(exploreMethod(subject, { k, measure }));
    let answer = solveMethod(data, data.request);
    const { problem, least } = answer;
    assert.equal(problem.offset - problem.scale * least, diverse<unknown>(space, { k, measure }).objective);

    const random = seededRandom(1);
    for (let step = 0; step < 25; step++) {
      const v = 1 + random(problem.labels.length - 2);
      const value = random(k + 1);
      const potential = movedTo(problem, answer.potential, v, value);
      assert.equal(potential[v], value);
      assert.ok(potentialCost(problem, potential) < Infinity);

      answer = solveMethod(data, { ...data.request, potential });
      const gaps = answer.bundles.flatMap(({ copies }) => copies.map(({ gap }) => gap));
      assert.ok(gaps.every((gap) => gap >= 0));
      assert.equal(gaps.reduce((sum, gap) => sum + gap), answer.cost - least);
      assert.equal(answer.cutValue, answer.cost + answer.layered.constant);
      if (measure === "abs") continue;
      const counts = data.drawing.edges.map((_, e) => answer.levels.filter(({ edges }) => edges.includes(e)).length);
      const diversity = counts.reduce(
        (sum, count) => sum + (measure === "sum" ? count * (k - count) : Math.min(1, count)),
        0,
      );
      assert.equal(problem.offset - problem.scale * answer.cost, diversity);
    }
  });
}

Deno.test("each level's edges are those that leave its side, also after a capacity changes", () => {
  const data = dataIn<MethodData>(exploreMethod(LANES));
  const { levels } = solveMethod(data, { ...data.request, capacities: data.request.capacities.with(1, 2) });
  for (const { edges, side } of levels) {
    const leaving = data.drawing.edges.flatMap(([u, v], e) => side.includes(u) && !side.includes(v) ? [e] : []);
    assert.deepEqual(edges, leaving);
    assert.ok(!edges.includes(1));
  }
});

Deno.test("the method's page refuses what it cannot draw", () => {
  assert.throws(() => exploreMethod(town(9, 9).network), /81 vertices and 288 arcs, need at most 60 and 200/);
  assert.throws(() => exploreMethod(LANES, { measure: "abs" }), /measure is "abs"/);
  assert.throws(() => exploreMethod(LANES, { k: 13 }), /k is 13/);
});
