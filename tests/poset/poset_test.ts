import assert from "node:assert/strict";
import { Poset } from "../../mod.ts";
import { bad, forSeeds, refuses, upTo } from "../support/chance.ts";
import { pairsOf, signature, subsets } from "../support/definitions.ts";

Deno.test("order, covers, ideals and the linear extension follow their definitions", () =>
  forSeeds(200, (chance) => {
    const items = upTo(chance.below(8)), relations = pairsOf(chance.shuffled(items)).filter(() => chance.oneIn(3));
    const poset = new Poset(items, [...relations, ...relations.slice(0, 1), ...items.map((v) => [v, v])]);
    const leq = (a: number, b: number): boolean => a === b || relations.some(([x, y]) => x === a && leq(y, b));
    const strict = items.flatMap((a) => items.filter((b) => a !== b && leq(a, b)).map((b) => [a, b]));
    for (const a of items) for (const b of items) assert.equal(poset.leq(a, `${b}`), leq(a, b));

    const covers = strict.filter(([a, b]) => items.filter((c) => leq(a, c) && leq(c, b)).length === 2);
    assert.equal(signature(poset.covers()), signature(covers));
    assert.equal(signature(poset.relations), signature(relations));

    const isIdeal = (set: number[]) => strict.every(([a, b]) => set.includes(a) || !set.includes(b));
    assert.deepEqual([...poset.ideals()].map(signature).sort(), subsets(items).filter(isIdeal).map(signature).sort());
    for (const set of subsets(items)) {
      assert.equal(poset.isIdeal(set), isIdeal(set));
      assert.deepEqual(poset.downSet(set), items.filter((a) => set.some((b) => leq(a, b))));
    }
    const sorted = poset.linearExtension();
    assert.ok(
      signature(sorted) === signature(items) && strict.every(([a, b]) => sorted.indexOf(a) < sorted.indexOf(b)),
    );
  }));

Deno.test("a chain of 200,000 needs no closure and no recursion", () => {
  const n = 200_000, chain = new Poset(upTo(n).reverse(), upTo(n - 1).map((i) => [i, i + 1]));
  assert.ok(upTo(n).every((i) => chain.leq(0, i)) && !chain.leq(n - 1, 0));
  assert.equal(chain.covers().length, n - 1);
});

Deno.test("a bad poset is refused by name", () => {
  refuses(() => new Poset(["a", "b", "c"], [["a", "b"], ["b", "c"], ["c", "a"]]), /cycle, "b" < "c" < "a" < "b"/);
  refuses(() => new Poset(upTo(99), upTo(99).map((i) => [i, (i + 1) % 99])), /12 < … < 1$/);
  refuses(() => new Poset([1, "1"], []), /"1" is in items twice/);
  refuses(() => new Poset(["low", "high"], [["low", "hihg"]]), /did you mean "high"/);
  refuses(() => new Poset(["a"], [["a"]]), /relations\[0\] is \["a"\]/);
  refuses(() => new Poset(["a", "b", "ab"], []).downSet("ab"), /items is "ab", need an array/);
  refuses(() => new Poset(bad("ab"), []), /items is "ab"/);
  refuses(() => new Poset(["a"], []).leq("a", "z"), /"z" is not one of its items/);
});
