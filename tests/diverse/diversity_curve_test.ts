import assert from "node:assert/strict";
import { diverse, diversityCurve, minCuts } from "../../mod.ts";
import { anyCase } from "../support/cases.ts";
import { forSeeds, refuses, upTo } from "../support/chance.ts";
import { mesh, path } from "../support/inputs.ts";
import { convexFunction, question } from "../support/questions.ts";

Deno.test("each point of the curve is what the max-flow reduction finds for that k", () =>
  forSeeds(300, (chance) => {
    const made = anyCase(chance), { options: { weight, measure: drawn } } = question(chance, made);
    const measure = typeof drawn === "string" ? drawn : { phi: convexFunction(chance, 6) };
    const points = upTo(6).map((i) => ({
      k: i + 1,
      diversity: diverse(made.space, { k: i + 1, measure, weight, method: "max-flow" }).diversity,
    }));
    assert.deepEqual(diversityCurve(made.space, { maxK: 6, measure, weight }), points);
  }));

Deno.test("a long curve ends where a fresh solve does", () =>
  forSeeds(10, (chance) => {
    const space = minCuts(mesh(chance, 30, 12));
    assert.equal(diversityCurve(space, { maxK: 150 })[149].diversity, diverse(space, { k: 150 }).diversity);
  }));

Deno.test("a curve reports rounding, and refuses a bad length", () => {
  assert.ok(diversityCurve(minCuts(path(2)), { maxK: 9, weight: () => Math.PI })[0].resolution);
  refuses(() => diversityCurve(minCuts(path(2)), { maxK: 0 }), /maxK is 0/);
});
