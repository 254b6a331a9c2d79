import assert from "node:assert/strict";
import { plotDiversityCurve, plotLines } from "../../../lib/plot/mod.ts";
import { diversityCurve } from "../../../mod.ts";
import { space } from "../cases.ts";
import { assertLegible, assertRefused, drawn } from "../drawn.ts";

Deno.test("a diversity curve has a point for each k, and several have a legend", () => {
  const cov = diversityCurve(space, { maxK: 3, measure: "cov" });
  assert.deepEqual(drawn(plotDiversityCurve(cov)).titles().map((title) => title.slice(-4)), ["1, 2", "2, 4", "3, 5"]);
  assert.deepEqual(drawn(plotDiversityCurve({ cov, sum: diversityCurve(space, { maxK: 3 }) })).legend, ["cov", "sum"]);
});

Deno.test("on a logarithmic axis, equal ratios are equal steps", () => {
  const { marks, texts } = drawn(plotLines({ time: [[5, 0.5], [50, 7], [500, 3]] }, { log: "both" }));
  const [a, b, c] = marks().map(({ own }) => Number(own.cx));
  assert.ok(Math.abs((b - a) - (c - b)) < 0.5);
  assert.ok(["10", "100", "1", "2"].every((tick) => texts.includes(tick)));
});

Deno.test("axes stay legible at any scale, and for a single point", () => {
  for (const scale of [1e-7, 0.3, 1, 1e6, 1e15]) {
    for (const log of ["none", "both"] as const) {
      assertLegible(plotLines({ a: [[scale, scale], [1.5 * scale, 9000 * scale]] }, { log }));
      assertLegible(plotLines({ a: [[scale, scale]] }, { log }));
    }
  }
});

Deno.test("series that cannot be drawn are refused with the reason", () => {
  assertRefused(() => plotLines({ a: [[0, 1]] }, { log: "x" }), /a point of "a" is \[0,1\], need .* above 0/);
  assertRefused(() => plotLines({ a: [] }), /need at least one point/);
  assertRefused(
    () => plotLines(Object.fromEntries([..."abcdefg"].map((name) => [name, [[1, 1]]]))),
    /more than 6 series/,
  );
  assertRefused(() => plotLines({ a: Array(100_001).fill([1, 1]) }), /more than 100,000 points/);
});
