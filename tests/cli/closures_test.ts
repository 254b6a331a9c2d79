import assert from "node:assert/strict";
import { fails, json, kdiverse } from "./support.ts";

/** Ore worth 13 lies under the middle of five blocks of waste. At 45° it takes three of them. */
const SECTION = [-9, -9, 13, -9, -9, -1, -1, -1, -1, -2].join("\n");
const PIT = "closures - --grid 5x1x2 --slope 45";

Deno.test("the best pit needs no k", async () => {
  const { best, solutions } = await json(PIT, SECTION);
  assert.deepEqual([best, solutions], [10, [[2, 6, 7, 8]]]);
  assert.match((await kdiverse(PIT, SECTION)).out, /^There is only one best pit, of value 10.\n\nPit +Blocks\n1 +4\n/);
});

Deno.test("one pit holds no block that it does not need", async () => {
  assert.deepEqual((await json("closures - --grid 3x1x2 --slope 90", "0\n5\n0\n0\n-1\n0")).solutions, [[1, 4]]);
});

Deno.test("other pits are measured against the first", async () => {
  const { out } = await kdiverse(`${PIT} -k 3 --within 20%`, SECTION);
  assert.match(out, /^3 pits within 20% of the best, which has value 10.\nAny two differ in at least 1 block/);
  assert.match(out, /\n3 +8 +20% below the best +5 +1 +0\n/);
});

Deno.test("a block is named by its number or by its place", async () => {
  assert.equal((await json(`${PIT} --require 4,0,1`, SECTION)).best, 8);
  assert.equal((await json(`${PIT} --forbid 7`, SECTION)).best, 0);
  await fails(`${PIT} --forbid 5,0,0`, /from 0,0,0 to 4,0,1/, SECTION);
  await fails("closures - --grid 5x2", /need three sizes/, SECTION);
});
