import assert from "node:assert/strict";
import { Poset, posetWidth } from "../../mod.ts";
import { randomRelations, smallPoset } from "../poset/support.ts";
import { bad, forSeeds, refuses, upTo } from "../support/chance.ts";
import { pairsOf, signature, subsets } from "../support/definitions.ts";

/** An antichain and a cover by chains of the same size prove each other best. */
function provenWidth(poset: Poset) {
  const { width, antichain, chains } = posetWidth(poset);
  assert.deepEqual([antichain.length, chains.length], [width, width]);
  assert.deepEqual(poset.minimal(antichain), antichain);
  assert.equal(signature(chains.flat()), signature(poset.items));
  assert.ok(chains.every((chain) => chain.slice(1).every((upper, i) => poset.leq(chain[i], upper))));
  return width;
}

Deno.test("the width is the size of the largest antichain", () =>
  forSeeds(200, (chance) => {
    const { poset, items, leq } = smallPoset(chance);
    const antichains = subsets(items).filter((set) => pairsOf(set).every(([a, b]) => !leq(a, b) && !leq(b, a)));
    assert.equal(provenWidth(poset), Math.max(...antichains.map((set) => set.length)));
  }));

Deno.test("the witnesses agree on larger posets", () =>
  forSeeds(10, (chance) => provenWidth(new Poset(upTo(300), randomRelations(chance, 300, chance.pick([5, 30, 300]))))));

Deno.test("the subsets of ten things have the width that Sperner's theorem gives", () => {
  const sets = upTo(1024);
  assert.equal(provenWidth(new Poset(sets, sets.flatMap((set) => upTo(10).map((i) => [set, set | 1 << i])))), 252);
});

Deno.test("chains pass through a long neck that is not theirs", () => {
  const n = 5000;
  const neck = upTo(n - 1).map((i) => [i, i + 1]);
  const ends = upTo(n).flatMap((i) => [[`low ${i}`, 0], [n - 1, `high ${i}`]]);
  const { width, chains } = posetWidth(new Poset(new Set(ends.concat(neck).flat()), ends.concat(neck)));
  assert.deepEqual([width, chains.flat().length], [n, 3 * n]);
});

Deno.test("anything but a poset is refused", () => {
  refuses(() => posetWidth(bad([1, 2])), /poset is \[1,2\], need a Poset$/);
});
