import assert from "node:assert/strict";
import { closureProblem, count, cutProblem, enumerate, optima, ranked, restrict } from "../../mod.ts";
import { bad, forSeeds, refuses, upTo } from "../support/chance.ts";
import { allCuts, minimal, signature, withoutRepeats } from "../support/definitions.ts";
import { network } from "../support/inputs.ts";
import { anyProblem, conditions, lookUp, PROBLEMS } from "../support/problems.ts";

for (const [kind, make] of Object.entries(PROBLEMS)) {
  Deno.test(`${kind}: the ranked list has every solution once, best first`, () =>
    forSeeds(200, (chance) => {
      const made = make(chance);
      const list = [...ranked(made.problem)];
      const found = lookUp(made, list.map(({ solution }) => solution));
      assert.equal(new Set(found).size, made.solutions.length);
      assert.deepEqual(list.map(({ value }) => value), found.map(({ value }) => value));
      assert.deepEqual(list.map(({ value }) => value), made.solutions.map(({ value }) => value));
    }));

  Deno.test(`${kind}: the optima are just the best solutions`, () =>
    forSeeds(200, (chance) => {
      const made = make(chance);
      const best = made.solutions.filter(({ value }) => value === made.solutions[0].value);
      let space;
      try {
        space = optima(made.problem);
      } catch (error) {
        assert.ok(made.requiresOfCut && best.length > 1, `${error}`);
        return assert.match(`${error}`, /may form no lattice/);
      }
      assert.equal(space.value, best[0].value);
      assert.equal(count(space), BigInt(best.length));
      assert.deepEqual(new Set(lookUp(made, [...enumerate(space)])), new Set(best));
    }));
}

Deno.test("a restriction is refused exactly when it leaves no solution", () =>
  forSeeds(500, (chance) => {
    const made = anyProblem(chance);
    const { restriction, left } = conditions(made, chance);
    if (left.length === 0) return refuses(() => restrict(made.problem, restriction), /is left after|is in no/);
    const [first] = ranked(restrict(made.problem, restriction));
    assert.equal(first.value, left[0].value);
  }));

Deno.test("a list is lazy, and may be far longer than the network", () => {
  const values = upTo(40).map((i) => 2 ** i);
  const list = ranked(closureProblem({ values })).take(3000).toArray();
  assert.deepEqual(list.map(({ value }) => value), upTo(3000).map((loss) => 2 ** 40 - 1 - loss));
});

Deno.test("a best side whose cut is not minimal is passed over", () => {
  const tangle = network("sa bt ct ad eb de ab dc", [8, 1, 2, 8, 3, 1, 1, 8]);
  const cuts = minimal(withoutRepeats(allCuts(tangle).map(({ cut }) => cut)));
  const listed = Array.from(ranked(cutProblem(tangle)), ({ solution }) => solution.map(({ index }) => index));
  assert.deepEqual(listed.map(signature).sort(), cuts.map(signature).sort());
});

Deno.test("a required arc must be needed, and not merely crossed", () => {
  // Only s → a feeds a, so a cut that needs a → t has a on the source's side, and pays for a → b too.
  const cuts = cutProblem(network("sa at ab bt st", [1, 1, 9, 9, 1]));
  const values = [...ranked(restrict(cuts, { require: [{ index: 1 }] }))].map(({ value }) => value);
  assert.deepEqual(values, [11, 11]);
  refuses(() => restrict(cuts, { require: [{ index: 0 }, { index: 1 }] }), /no cut is left after requiring s → a/);
});

Deno.test("best cuts that cross a required edge in opposite ways are no space", () => {
  const cuts = restrict(cutProblem({ ...network("ab sa sb at bt"), undirected: true }), { require: [{ index: 0 }] });
  assert.equal([...ranked(cuts)].length, 2);
  refuses(() => optima(cuts), /may form no lattice/);
});

Deno.test("a huge capacity costs no precision, and the list stops short of it", () => {
  const cuts = cutProblem(network("sa ab bt", [0.001, 0.002, 1e18]));
  const list = ranked(cuts);
  assert.deepEqual([list.next().value!.value, list.next().value!.value], [0.001, 0.002]);
  refuses(() => list.next(), /cannot be added exactly beside the small ones/);
});

Deno.test("values with too many digits report their resolution", () => {
  const problem = closureProblem({ values: [1e9 / 3, 1 / 3] });
  const [best] = ranked(problem);
  assert.ok(Math.abs(best.value - (1e9 + 1) / 3) <= 2 * best.resolution!);
  assert.equal(optima(problem).resolution, best.resolution);
});

Deno.test("only a problem can be ranked", () => {
  refuses(() => ranked(bad({ arcs: [] })), /it is a network and not a problem; pass cutProblem/);
  refuses(() => optima(closureProblem({ values: [1] }), bad({ k: 2 })), /"k"/);
});
