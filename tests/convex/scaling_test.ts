import assert from "node:assert/strict";
import { type CutArc, diverse, type Measure, minCuts, stableMatchings, verify } from "../../mod.ts";
import { forSeeds, upTo } from "../support/chance.ts";
import { irvingLeather, mesh } from "../support/inputs.ts";
import { convexFunction } from "../support/questions.ts";

Deno.test("the tuned solver proves its answer over many rounds of scaling", () =>
  forSeeds(150, (chance) => {
    const network = mesh(chance, chance.between(2, 40), chance.between(2, 15));
    const space = minCuts(network);
    const prices = network.arcs.map(() => chance.below(20));
    const price = ({ index }: CutArc) => prices[index];
    const k = chance.pick([2, 7, 33, 100, 641, 2000]);
    const options = {
      k,
      measure: chance.pick<Measure>(["sum", "sum", "cov", { phi: convexFunction(chance, k + 3) }]),
      weight: chance.oneIn(2) ? price : undefined,
      cost: chance.oneIn(4) ? price : undefined,
      given: chance.oneIn(4) ? diverse(space, { k: 3 }).solutions : undefined,
      spread: false,
    };
    assert.ok(verify(space, options, diverse(space, options)));
  }));

Deno.test("the three methods agree beyond the reach of brute force", () =>
  forSeeds(20, (chance) => {
    const space = minCuts(mesh(chance, 12, 8));
    const k = chance.between(5, 20);
    const options = { k, measure: chance.pick(["sum", "cov"] as const), weight: ({ index }: CutArc) => 1 + index % 3 };
    const { diversity } = diverse(space, options);
    for (const method of ["min-cost-flow", "max-flow"] as const) {
      assert.equal(diverse(space, { ...options, method }).diversity, diversity);
    }
  }));

Deno.test("a market with many rotations is solved for every measure", () => {
  const space = stableMatchings(irvingLeather(32));
  for (const measure of ["sum", "cov", "abs"] as const) {
    for (const k of upTo(4).map((i) => 5 ** i)) {
      assert.ok(verify(space, { k, measure }, diverse(space, { k, measure })));
    }
  }
});
