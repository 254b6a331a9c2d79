/** The call that a page gives is run, and must find what the page's solver finds. */
import assert from "node:assert/strict";
import * as kd from "../../mod.ts";
import { exploreClosures, exploreCuts, exploreMatchings } from "../../lib/explore/mod.ts";
import type { ClosuresData } from "../../lib/explore/questions/closures.ts";
import type { CutsData } from "../../lib/explore/questions/cuts.ts";
import type { MatchingsData } from "../../lib/explore/questions/matchings.ts";
import {
  closuresRecipe,
  cutsRecipe,
  matchingsRecipe,
  type Recipe,
  shifted,
} from "../../lib/explore/questions/recipe.ts";
import { type PageData, solve } from "../../lib/explore/questions/solve.ts";
import { called, cyclicMarket, dataIn, HOSTILE, oreBody, tiedMarket, town } from "./samples.ts";

function assertReproduces(data: PageData, recipe: Recipe, variables: object, count: number): void {
  const { solutions } = called(recipe, variables);
  assert.equal(solutions.length, count);
  assert.deepEqual((solve(data, {}) as { solutions: unknown }).solutions, solutions);
}

Deno.test("the call gives the cuts that are shown", () => {
  const { network } = town(6, 4);
  const { solutions: given } = kd.alternatives(kd.cutProblem(network), { k: 1 });
  const options = { within: 0.35, measure: "sum", keepBest: true, forbid: [given[0][0]], given } as const;
  const data = dataIn<CutsData>(exploreCuts(network, options));
  assertReproduces(data, cutsRecipe(data, data.request), { network }, 3);

  const cost = (id: kd.Id): number => 5 + Number(String(id)[0]);
  const ofVertices = dataIn<CutsData>(exploreCuts(network, { cutVertices: true, cost, slack: 3, require: ["2,1"] }));
  assertReproduces(ofVertices, cutsRecipe(ofVertices, ofVertices.request), { network, cost }, 3);
});

Deno.test("the call gives the matchings that are shown", () => {
  const options = { within: 3, forbid: [{ left: "a0", right: "x0" }], goal: "left" } as const;
  const strict = dataIn<MatchingsData>(exploreMatchings(cyclicMarket(5), options));
  assertReproduces(strict, matchingsRecipe(strict, strict.request), { market: cyclicMarket(5) }, 3);
  const tied = dataIn<MatchingsData>(exploreMatchings(tiedMarket(12, 4), { within: 0.3, fewerPlaced: 1 }));
  assertReproduces(tied, matchingsRecipe(tied, tied.request), { market: tiedMarket(12, 4) }, 3);

  const led = dataIn<MatchingsData>(exploreMatchings(tiedMarket(12, 4), { within: 0.3, keepBest: true }));
  const recipe = matchingsRecipe(led, led.request);
  assertReproduces(led, recipe, { market: tiedMarket(12, 4) }, 3);
  assert.match(recipe.call, /keepBest: true/);
  assert.match(recipe.command, /--keep-best/);
});

Deno.test("the call gives the closed sets that are shown", () => {
  const closure = { values: oreBody(14, 6), requires: kd.slopeRequirements({ size: [14, 1, 6], slope: 45 }) };
  const data = dataIn<ClosuresData>(exploreClosures(closure, { within: 0.2, require: [70], seed: 2 }));
  assertReproduces(data, closuresRecipe(data, data.request), { closure }, 3);
});

Deno.test("the command quotes names for a shell, and names parallel arcs once", () => {
  const arcs = [{ from: -1, to: HOSTILE }, { from: -1, to: HOSTILE }, { from: HOSTILE, to: "t" }];
  const options = { within: 0.07, forbid: [{ index: 0 }, { index: 1 }], command: ["kdiverse", "cuts", "my roads.csv"] };
  const data = dataIn<CutsData>(exploreCuts({ arcs, source: -1, sink: "t" }, options));
  assert.equal(
    cutsRecipe(data, data.request).command,
    "kdiverse cuts 'my roads.csv' --source=-1 --sink t -k 3 --within 7% --measure closest " +
      `'--forbid=-1->${HOSTILE.split("'").join("'\\''")}'`,
  );
});

Deno.test("per cent and shares convert with no error of floating point", () => {
  for (let tenths = 0; tenths <= 1000; tenths++) {
    assert.equal(shifted(tenths / 10, -2), tenths / 1000);
    assert.equal(shifted(tenths / 1000, 2), tenths / 10);
  }
});
