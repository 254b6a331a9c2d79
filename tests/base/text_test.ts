import assert from "node:assert/strict";
import { counted, didYouMean, listed, quote } from "../../lib/base/text.ts";

Deno.test("a hint names the nearest candidate, and only one that is near", () => {
  assert.equal(didYouMean("Sprnig", ["String", "Spring"]), '; did you mean "Spring"?');
  assert.equal(didYouMean("T", ["s", "t"]), '; did you mean "t"?');
  assert.deepEqual([didYouMean("a", [0, "b"]), didYouMean("harbour", ["mill"])], ["", ""]);
});

Deno.test("any value can be quoted, in one short line", () => {
  const circular: unknown[] = [];
  circular.push(circular);
  const shown = ["1", 1, 1n, "a\nb", new Map(), circular, () => 0].map(quote);
  assert.deepEqual(shown, ['"1"', "1", "1n", '"a\\nb"', "a Map", "an object", "a function"]);
  assert.equal(quote("x".repeat(500)).length, 80);
  assert.equal(listed([1, 2, 3], String, 2), "1, 2 and 1 more");
});

Deno.test("counts have commas as in English", () => {
  for (const x of [0, 7, 999, 1000, -1000, 12_345, 1_234_567, 2.5, 1e21, Infinity, 10n ** 30n]) {
    assert.equal(counted(x, "arc", "arc"), `${x.toLocaleString("en-US")} arc`);
  }
});
