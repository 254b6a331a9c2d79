import assert from "node:assert/strict";
import * as fc from "fast-check";
import { exactSum, fromUnits, placesOf, toUnits } from "../../lib/base/decimal.ts";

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
