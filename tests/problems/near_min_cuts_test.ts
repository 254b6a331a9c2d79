import assert from "node:assert/strict";
import { type Arc, diverse, minCuts, nearMinCuts } from "../../mod.ts";
import { bad, forSeeds, refuses, sum, upTo } from "../support/chance.ts";
import * as by from "../support/definitions.ts";
import { fan, mesh, network, path, smallNetwork } from "../support/inputs.ts";
import { tidy } from "../support/questions.ts";

const overlapOf = (cuts: number[][]) =>
  sum(by.pairsOf(cuts).map(([a, b]) => a.filter((arc) => b.includes(arc)).length));

Deno.test("nearMinCuts matches brute force, with any penalty and restriction", () =>
  forSeeds(700, (chance) => {
    const input = smallNetwork(chance), penalty = chance.pick([0, 0.25, 1, 7, Infinity]), everyCut = by.allCuts(input);
    const k = chance.between(1, everyCut.length > 16 ? 2 : 4), arc = () => chance.below(input.arcs.length);
    const require = chance.oneIn(4) ? [arc()] : [], forbid = chance.oneIn(3) ? [arc()] : [];
    const allowed = everyCut.filter(({ cut }) =>
      require.every((a) => cut.includes(a)) && !forbid.some((a) => cut.includes(a))
    );
    const costOf = (cuts: number[][]) =>
      tidy(by.capacityOf(input, cuts.flat()) + (overlapOf(cuts) && penalty * overlapOf(cuts)));
    const best = Math.min(...[true, false].flatMap((way) => {
      const crossing = allowed.filter(({ side }) => require.every((a) => side.includes(input.arcs[a].from) === way));
      return [...by.multisets(by.withoutRepeats(crossing.map(({ cut }) => cut)), k)].map(costOf);
    }));

    const copies = (arcs: number[]) => arcs.map((index) => ({ index }));
    const solve = () =>
      nearMinCuts(input, { k, penalty, require: copies(require), forbid: copies(forbid), spread: chance.oneIn(2) });
    if (best === Infinity) return refuses(solve, /no cut is left|disjoint cuts|is in no cut/);
    const result = solve(), cuts = result.solutions.map((cut) => cut.map(({ index }) => index));
    for (const cut of cuts) assert.ok(allowed.some((other) => by.signature(other.cut) === by.signature(cut)));
    assert.deepEqual([cuts.length, costOf(cuts), result.cost], [k, best, best]);
    assert.deepEqual(result.capacities, cuts.map((cut) => by.capacityOf(input, cut)));
    assert.equal(result.minimum, by.capacityOf(input, by.allMinCuts(input)[0]));
    assert.equal(result.overlap, overlapOf(cuts));
    assert.equal(result.overlap, sum(result.overlaps.map(({ cuts }) => cuts * (cuts - 1) / 2)));
    assert.equal(result.diversity, sum(by.pairsOf(cuts).map(([a, b]) => by.hamming(a, b))));
    assert.equal(result.distinct, by.withoutRepeats(cuts).length);
  }));

Deno.test("with a tiny penalty, it finds the most diverse minimum cuts", () =>
  forSeeds(30, (chance) => {
    const input = mesh(chance, 25, 10), k = chance.between(2, 90), result = nearMinCuts(input, { k, penalty: 1e-6 });
    assert.ok(result.capacities.every((capacity) => capacity === 25));
    assert.equal(result.diversity, diverse(minCuts(input), { k }).diversity);
  }));

Deno.test("on a path, the cuts go one by one to the arc that is cheapest to add", () =>
  forSeeds(30, (chance) => {
    const arcs: Required<Arc>[] = path(30).arcs.map((arc) => ({ ...arc, capacity: chance.between(1, 500) }));
    const k = chance.between(1, 300), steps = arcs.flatMap(({ capacity }) => upTo(k).map((x) => capacity + 3 * x));
    const { cost } = nearMinCuts({ arcs, source: 0, sink: 30, undirected: chance.oneIn(2) }, { k, penalty: 3 });
    assert.equal(cost, sum(steps.sort((a, b) => a - b).slice(0, k)));
  }));

Deno.test("near-minimum cuts are spread too", () => {
  assert.deepEqual([true, false].map((spread) => nearMinCuts(fan(9), { k: 6, penalty: 1, spread }).distinct), [6, 2]);
});

Deno.test("a stand-in such as 1e18 costs no precision unless it must be cut", () => {
  const input = network("sa ab bt", [0.1, 1e18, 0.2]);
  for (const penalty of [1, Infinity]) assert.equal(nearMinCuts(input, { k: 2, penalty }).cost, 0.3);
  refuses(() => nearMinCuts(input, { k: 3, penalty: Infinity }), /exact only below/);
});

Deno.test("what cannot be done is refused with the reason", () => {
  const solve = (options: object) => () => nearMinCuts(network("sa at"), bad({ k: 3, penalty: 1, ...options }));
  refuses(solve({ penalty: Infinity }), /Cannot find 3 disjoint cuts: the most that exist is 2/);
  refuses(solve({ penalty: -1 }), /penalty is -1/);
  refuses(solve({ penalty: undefined }), /penalty is undefined/);
  refuses(solve({ forbid: [{ index: 0 }, { index: 1 }] }), /after forbidding s → a, a → t/);
  refuses(solve({ require: [{ index: 0 }, { index: 1 }] }), /after requiring s → a, a → t/);
  const require = upTo(9).map((i) => ({ index: 2 * i }));
  refuses(() => nearMinCuts({ ...fan(9), undirected: true }, { k: 2, penalty: 1, require }), /at most 8/);
  assert.equal(nearMinCuts(fan(9), { k: 2, penalty: 1, require }).cost, 27);
});

Deno.test("a huge penalty costs no precision", () => {
  const input = network("sa ab bc ct", [1.4, 1.1, 1.2, 1.4]);
  const solve = (k: number) => nearMinCuts(input, { k, penalty: 1e14 });
  assert.deepEqual([solve(2).cost, solve(2).resolution], [2.3, undefined]);
  assert.deepEqual([solve(5).capacities.sort(), solve(5).cost], [[1.1, 1.1, 1.2, 1.4, 1.4], 1e14 + 6.2]);
  assert.equal(nearMinCuts(path(2), { k: 100_000, penalty: 1000, spread: false }).overlap, 50_000 * 49_999);
});
