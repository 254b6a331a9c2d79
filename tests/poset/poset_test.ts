import assert from "node:assert/strict";
import { fromPoset, Poset } from "../../mod.ts";
import { bad, forSeeds, refuses, upTo } from "../support/chance.ts";
import { pairsOf, signature, subsets } from "../support/definitions.ts";
import { randomRelations, smallPoset } from "./support.ts";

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
    const bitsOf = (ideal: unknown[]) => poset.linearExtension().map((a) => Number(ideal.includes(a))).join("");
    const inTurn = [...poset.ideals()].map(bitsOf);
    assert.deepEqual(inTurn, inTurn.toSorted());
    for (const set of subsets(items)) {
      assert.equal(poset.isIdeal(set), isIdeal(set));
      assert.deepEqual(poset.downSet(set), items.filter((a) => set.some((b) => leq(a, b))));
    }
    const sorted = poset.linearExtension();
    assert.ok(
      signature(sorted) === signature(items) && strict.every(([a, b]) => sorted.indexOf(a) < sorted.indexOf(b)),
    );
  }));

Deno.test("up-sets, extremes, meets, joins, the dual and the height follow their definitions", () =>
  forSeeds(150, (chance) => {
    const { poset, items, leq } = smallPoset(chance);
    const geq = (a: number, b: number) => leq(b, a);
    const set = items.filter(() => chance.oneIn(2));
    assert.deepEqual(poset.upSet(set), items.filter((a) => set.some((b) => leq(b, a))));
    const lowest = (among: number[], order = leq) => among.filter((a) => among.every((b) => a === b || !order(b, a)));
    assert.deepEqual([poset.minimal(), poset.minimal(set)], [lowest(items), lowest(set)]);
    assert.deepEqual([poset.maximal(), poset.maximal(set)], [lowest(items, geq), lowest(set, geq)]);

    const greatestBound = (a: number, b: number, order: typeof leq) => {
      const bounds = items.filter((c) => order(c, a) && order(c, b));
      return bounds.find((c) => bounds.every((d) => order(d, c)));
    };
    const dual = poset.dual();
    for (const a of items) {
      for (const b of items) {
        assert.deepEqual([poset.meet(a, b), poset.join(a, b)], [greatestBound(a, b, leq), greatestBound(a, b, geq)]);
        assert.equal(dual.leq(a, b), leq(b, a));
      }
    }

    const chains = subsets(items).filter((some) => pairsOf(some).every(([a, b]) => leq(a, b) || leq(b, a)));
    const longest = poset.longestChain() as number[];
    assert.equal(poset.height(), Math.max(...chains.map((chain) => chain.length)));
    assert.ok(longest.length === poset.height() && pairsOf(longest).every(([b, a]) => a !== b && leq(a, b)));
  }));

Deno.test("covers are right where they take many sweeps", () =>
  forSeeds(10, (chance) => {
    const items = chance.shuffled(upTo(200));
    const poset = new Poset(items, randomRelations(chance, 200, chance.pick([5, 40, 200])));
    const { relations } = poset;
    const hasDetour = ([a, b]: unknown[]) => relations.some(([x, y]) => x === a && y !== b && poset.leq(y, bad(b)));
    assert.deepEqual(poset.covers(), relations.filter((pair) => !hasDetour(pair)));
  }));

Deno.test("a poset comes back from JSON with its relations", () => {
  const poset = new Poset(["a", 2, "c"], [["a", 2], [2, "c"]]);
  const parsed = JSON.parse(JSON.stringify({ poset, elements: [] }));
  assert.deepEqual(parsed.poset, { items: ["a", 2, "c"], relations: [["a", 2], [2, "c"]] });
  assert.ok(Poset.fromJSON(parsed.poset).leq("a", "c"));
  refuses(() => fromPoset(parsed), /Poset.fromJSON/);
  refuses(() => Poset.fromJSON(bad({ items: ["a"] })), /relations is undefined/);
  refuses(() => Poset.fromJSON(bad({ items: ["a"], edges: [] })), /"edges"; did you mean "relations"/);
  refuses(() => Poset.fromJSON(bad(JSON.stringify(poset))), /the parsed JSON is .*need an object/);
});

Deno.test("a chain of 200,000 needs no closure and no recursion", () => {
  const n = 200_000, chain = new Poset(upTo(n).reverse(), upTo(n - 1).map((i) => [i, i + 1]));
  assert.ok(upTo(n).every((i) => chain.leq(0, i)) && !chain.leq(n - 1, 0));
  assert.equal(chain.covers().length, n - 1);
  assert.deepEqual([chain.height(), chain.minimal(), chain.meet(7, n - 1), chain.join(0, 7)], [n, [0], 7, 7]);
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
