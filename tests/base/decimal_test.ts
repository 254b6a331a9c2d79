import assert from "node:assert/strict";
import * as fc from "fast-check";
import { exactSum, fromUnits, placesOf, toPositiveUnits, toUnits } from "../../lib/base/decimal.ts";
import { refuses } from "../support/chance.ts";

const decimal = fc.tuple(fc.integer({ min: -999_999_999, max: 999_999_999 }), fc.integer({ min: 0, max: 30 }));

Deno.test("a decimal becomes an integer and comes back", () => {
  const property = fc.property(decimal, ([digits, places]) => {
    const x = Number(`${digits}e-${places}`);
    assert.ok(placesOf([x]) <= places);
    assert.deepEqual([toUnits(x, places), fromUnits(digits, places)], [digits, x]);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

Deno.test("floating-point noise is read as the decimal that it stands for", () => {
  assert.deepEqual([placesOf([0.1 + 0.2]), toUnits(0.1 + 0.2, 1), placesOf([1e21, 100, Infinity])], [1, 3, 0]);
  assert.equal(exactSum(Float64Array.of(0.1, 0.2, 0, 100), "Cannot add"), 100.3);
});

Deno.test("a sum of integers that no number stands for is refused, and a round one is not", () => {
  refuses(() => exactSum([2 ** 53 - 1, 2], "Cannot add"), /Cannot add: sums may reach 9.01e\+15/);
  assert.equal(exactSum([1e20, 2e20], "Cannot add"), 3e20);
});

Deno.test("a positive amount never rounds to nothing", () => {
  assert.deepEqual([0, 1e-9, 0.26].map((x) => toPositiveUnits(x, 1)), [0, 1, 3]);
});
