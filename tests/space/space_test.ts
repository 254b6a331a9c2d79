import assert from "node:assert/strict";
import { fromPoset, minCuts, restrict, stableMatchings } from "../../mod.ts";
import { anyCase, conditions, signaturesOf } from "../support/cases.ts";
import { forSeeds, refuses } from "../support/chance.ts";
import { signature, subsets } from "../support/definitions.ts";
import { irvingLeather, network } from "../support/inputs.ts";

Deno.test("a space knows what is in some solution and in every one, and whether sizes are equal", () =>
  forSeeds(500, (chance) => {
    const { space, solutions, keyOf } = anyCase(chance), union = [...new Set(solutions.flat())];
    assert.equal(signature(space.possible.map(keyOf)), signature(union));
    assert.equal(
      signature(space.certain.map(keyOf)),
      signature(union.filter((e) => solutions.every((s) => s.includes(e)))),
    );
    assert.equal(space.equalSize, solutions.every((solution) => solution.length === solutions[0].length));
  }));

Deno.test("the ideals of the poset give just the solutions, and the way back gives the least ideal", () =>
  forSeeds(300, (chance) => {
    const made = anyCase(chance), { space } = made, ideals = [...space.poset.ideals()];
    const copy = fromPoset({ poset: space.poset, elements: space.reductionMap });
    for (const shown of [space, copy]) {
      const found = new Set(signaturesOf(made, [...shown.poset.ideals()].map((ideal) => shown.solutionOf(ideal))));
      assert.deepEqual([...found], made.solutions.map(signature).sort());
    }
    for (const ideal of ideals) {
      const solution = space.solutionOf(ideal), lowest = space.idealOf(solution as object[]);
      assert.ok(lowest.every((item) => ideal.includes(item)));
      assert.deepEqual(space.solutionOf(lowest), solution);
    }
  }));

Deno.test("blocks are numbered from ⊥ to ⊤, and name the poset's items", () => {
  const space = minCuts(network("sx sx xa ab ba bc cy yt yt", [1, 1, 1, 2, 1, 1, 1]));
  assert.deepEqual(space.blocks, [["s", "x"], ["a", "b"], ["c"], ["y", "t"]]);
  assert.deepEqual(space.poset.covers(), [["a", "c"]]);
  assert.deepEqual(space.reductionMap.map(({ enters, leaves }) => [enters, leaves]), [[undefined, "a"], ["a", "c"], [
    "c",
    undefined,
  ]]);
  refuses(() => space.solutionOf(["c"]), /no ideal, as it lacks "a"/);
});

Deno.test("a restriction fails exactly when it leaves no solution", () =>
  forSeeds(500, (chance) => {
    const made = anyCase(chance), { restriction, left } = conditions(made, chance);
    if (left.length === 0) return refuses(() => restrict(made.space, restriction), /is left after|is in no/);
    assert.equal(
      signature(restrict(made.space, restriction).possible.map(made.keyOf)),
      signature([...new Set(left.flat())]),
    );
  }));

Deno.test("a failed restriction names only the elements at odds", () => {
  const space = minCuts(network("sa at sb bt")), [sa, at, sb] = [0, 1, 2].map((index) => ({ index }));
  refuses(() => restrict(space, { require: [sa, at, sb] }), /left after requiring s → a, a → t$/);
  refuses(() => restrict(space, { forbid: [sa, at, sb] }), /left after forbidding s → a, a → t$/);
});

Deno.test("a restricted space keeps the details of its kind", () => {
  assert.equal(restrict(minCuts(network("sa at", [2.5, 2.5])), { forbid: [{ index: 0 }] }).capacity, 2.5);
  const space = restrict(stableMatchings(irvingLeather(2)), { require: [{ left: "0", right: 1 }] });
  assert.deepEqual([space.rotations.length, space.blocks], [0, [["ρ1"], []]]);
});

Deno.test("idealOf takes a set of elements exactly when it is a solution", () =>
  forSeeds(300, (chance) => {
    const { space, solutions, elementOf } = anyCase(chance);
    for (const set of subsets([...new Set(solutions.flat())].slice(0, 7))) {
      const find = () => space.idealOf(set.map(elementOf));
      if (solutions.map(signature).includes(signature(set))) assert.equal(space.solutionOf(find()).length, set.length);
      else refuses(find, /it is no /);
    }
  }));
