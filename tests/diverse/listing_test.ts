import assert from "node:assert/strict";
import { Clock } from "../../lib/base/progress.ts";
import { hashOfElement, listSolutions } from "../../lib/diverse/listing.ts";
import { count, enumerate, fromPoset, maxDisjoint, minCuts, Poset, stableMatchings } from "../../mod.ts";
import { anyCase, KINDS, signaturesOf } from "../support/cases.ts";
import { Chance, forSeeds, refuses, upTo } from "../support/chance.ts";
import { pairsOf, signature, subsets } from "../support/definitions.ts";
import { fan, irvingLeather, path } from "../support/inputs.ts";

for (const [kind, make] of Object.entries(KINDS)) {
  Deno.test(`enumerate and count meet each solution once on ${kind}`, () =>
    forSeeds(300, (chance) => {
      const made = make(chance);
      assert.deepEqual(signaturesOf(made, enumerate(made.space)), made.solutions.map(signature).sort());
      assert.equal(count(made.space), BigInt(made.solutions.length));
    }));
}

Deno.test("ideals that give the same solution count once, where no element touches ⊥ or ⊤", () =>
  forSeeds(300, (chance) => {
    const items = upTo(10), relations = pairsOf(items).filter(() => chance.oneIn(4));
    const elements = relations.filter(() => chance.oneIn(2)).map(([enters, leaves], element) => ({
      element,
      enters,
      leaves,
    }));
    const space = fromPoset({ poset: new Poset(items, relations), elements });
    const different = new Set([...space.poset.ideals()].map((ideal) => signature(space.solutionOf(ideal)))).size;
    assert.deepEqual([count(space), [...enumerate(space)].length], [BigInt(different), different]);
  }));

Deno.test("the Irving–Leather markets have their published numbers of stable matchings", () => {
  assert.deepEqual([2, 4, 8, 16].map((n) => count(stableMatchings(irvingLeather(n)))), [2n, 10n, 268n, 195_472n]);
  assert.equal([...enumerate(stableMatchings(irvingLeather(8)))].length, 268);
});

Deno.test("sixty dead ends that tie eighty paths together change neither the count nor the listing", () => {
  const chance = new Chance(1), { arcs, ...terminals } = fan(80);
  const deadEnds = upTo(60).flatMap((i) =>
    upTo(5).map(() => i % 2 ? { from: chance.below(80), to: `end ${i}` } : { from: `end ${i}`, to: chance.below(80) })
  );
  const space = minCuts({ ...terminals, arcs: [...arcs, ...deadEnds] }), first = new Set<string>();
  assert.equal(count(space), 2n ** 80n);
  for (const cut of enumerate(space)) if (first.add(signature(cut.map((arc) => arc.index))).size === 100) break;
  assert.equal(first.size, 100);
});

Deno.test("a long chain is counted and listed without deep recursion", () => {
  const space = minCuts(path(30_000));
  assert.equal(count(space), 30_000n);
  assert.equal(new Set([...enumerate(space)].flat()).size, 30_000);
});

Deno.test("of two solutions, the earlier lacks the first element in which they differ", () =>
  forSeeds(30, (chance) => {
    // Tall posets and wide ones, where several ideals give the same solution.
    const items = upTo(chance.pick([9, 70]));
    const isRelated = ([a, b]: number[]) => items.length > 9 ? b - a <= 3 && !chance.oneIn(6) : chance.oneIn(8);
    const relations = pairsOf(items).filter(isRelated);
    const stretches = [
      ...relations.filter(() => chance.oneIn(3)),
      ...items.filter(() => chance.oneIn(9)).map((v) => [v]),
    ];
    const elements = chance.shuffled(stretches).map(([enters, leaves], element) => ({ element, enters, leaves }));
    const space = fromPoset({ poset: new Poset(items, relations), elements });
    const bitsOf = (solution: number[]) => space.possible.map((e) => Number(solution.includes(e))).join("");
    const all = new Set([...space.poset.ideals()].map((ideal) => bitsOf(space.solutionOf(ideal))));
    assert.deepEqual([...enumerate(space)].map(bitsOf), [...all].sort());
  }));

Deno.test("a tall poset's solutions come once each, where some repeat and some hold others", () => {
  // Along a chain, the solutions are {}, {0}, {0, 1}, {0}, {}, {2}, {2, 3} and so on.
  const items = upTo(200);
  const poset = new Poset(items, items.slice(1).map((v) => [v - 1, v]));
  const elements = upTo(50).flatMap((i) => [
    { element: 2 * i, enters: 4 * i, leaves: 4 * i + 3 },
    { element: 2 * i + 1, enters: 4 * i + 1, leaves: 4 * i + 2 },
  ]);
  const expected = upTo(50).reverse().flatMap((i) => [[2 * i], [2 * i, 2 * i + 1]]);
  assert.deepEqual([...enumerate(fromPoset({ poset, elements }))], [[], ...expected]);
});

Deno.test("the cuts of a path come last arc first, however its arcs are listed", () => {
  const { arcs, ...terminals } = path(20_000);
  const cuts = [...enumerate(minCuts({ ...terminals, arcs: new Chance(1).shuffled(arcs) }))];
  assert.deepEqual(cuts.map(([{ index }]) => index), upTo(20_000).reverse());
});

Deno.test("a solution lists its elements in the order of the space's own", () =>
  forSeeds(50, (chance) => {
    const { space } = anyCase(chance);
    for (const solution of enumerate(space)) {
      assert.deepEqual(solution, space.possible.filter((element) => solution.includes(element)));
    }
  }));

Deno.test("maxDisjoint finds as many disjoint solutions as brute force", () =>
  forSeeds(500, (chance) => {
    const made = anyCase(chance), { space, solutions } = made;
    if (solutions.length > 12) return;
    if (solutions.length > 1 && solutions.some((set) => set.length === 0)) {
      return refuses(() => maxDisjoint(space), /empty set/);
    }
    const areDisjoint = (sets: unknown[][]) => new Set(sets.flat()).size === sets.flat().length;
    const found = maxDisjoint(space);
    assert.ok(areDisjoint(found) && signaturesOf(made, found).every((set) => solutions.map(signature).includes(set)));
    assert.equal(found.length, Math.max(...subsets(solutions).filter(areDisjoint).map((sets) => sets.length)));
  }));

Deno.test("two solutions with the same hash are still told apart", () => {
  // Among 33 words of 32 bits, some add up to 0. Gaussian elimination finds them.
  const rows: { hash: number; elements: bigint }[] = [];
  for (const e of upTo(33)) {
    let row = { hash: hashOfElement(e), elements: 1n << BigInt(e) };
    for (const { hash, elements } of rows) {
      if (row.hash & hash & -hash) row = { hash: row.hash ^ hash, elements: row.elements ^ elements };
    }
    rows.push(row);
  }
  const { elements } = rows.find(({ hash }) => hash === 0)!;
  const items = Int32Array.from(upTo(33).filter((e) => elements >> BigInt(e) & 1n));
  assert.equal(listSolutions({ first: Int32Array.of(0, 0, items.length), items }, 33, String, new Clock()).distinct, 2);
});
