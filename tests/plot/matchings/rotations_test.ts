import assert from "node:assert/strict";
import { plotRotations } from "../../../lib/plot/mod.ts";
import { stableMatchings } from "../../../mod.ts";
import { circularMarket } from "../cases.ts";
import { assertRefused, drawn } from "../drawn.ts";

const figureOf = (size: number) => plotRotations(circularMarket(size), stableMatchings(circularMarket(size)).rotations);

Deno.test("every move of every rotation is an arrow along a list", () => {
  const { titles, texts } = drawn(figureOf(3));
  assert.deepEqual(
    titles(),
    ["ρ1", "ρ2"].flatMap((name) => ["s0", "s1", "s2"].map((person) => `${name} moves ${person}`)),
  );
  assert.equal(texts.filter((text) => /^p\d$/.test(text)).length, 9);
});

Deno.test("a market with no rotation says so, and a large one is refused", () => {
  assert.equal(drawn(figureOf(1)).texts[0], "0 rotations, moving 0 people");
  assertRefused(() => figureOf(25), /more than 20 places in a list; plotMatchings sums up/);
  assertRefused(() => figureOf(31), /more than 30 people who move/);
});
