import assert from "node:assert/strict";
import * as kd from "../../mod.ts";
import { bad, forSeeds, refuses, sum, upTo } from "../support/chance.ts";
import { multisets, pairsOf, signature, subsets } from "../support/definitions.ts";
import { path, smallNetwork } from "../support/inputs.ts";

Deno.test("a problem stands for its optima", () => {
  forSeeds(40, (chance) => {
    const network = smallNetwork(chance);
    const finite = { ...network, arcs: network.arcs.map((arc) => ({ ...arc, capacity: chance.between(1, 2) })) };
    const problem = kd.cutProblem(finite);
    const space = kd.optima(problem);
    const options = { k: 3, weight: (arc: kd.CutArc) => 1 + arc.index };
    assert.deepEqual(kd.diverse(problem, options), kd.diverse(space, options));
    assert.ok(kd.verify(problem, options, kd.diverse(problem, options)));
    assert.deepEqual([...kd.enumerate(problem)], [...kd.enumerate(space)]);
    assert.equal(kd.count(problem), kd.count(space));
    assert.deepEqual(kd.maxDisjoint(problem), kd.maxDisjoint(space));
    assert.deepEqual(kd.diversityCurve(problem, { maxK: 3 }), kd.diversityCurve(space, { maxK: 3 }));
    assert.deepEqual(kd.potentialProblem(problem, options).labels, ["⊥", ...space.poset.items.map(String), "⊤"]);
  });
});

Deno.test("a poset stands for its ideals", () => {
  forSeeds(60, (chance) => {
    const items = upTo(chance.below(6));
    const relations = pairsOf(items).filter(() => chance.oneIn(3)).map(([a, b]) => [b, a]);
    const poset = new kd.Poset(items, relations);
    const ideals = subsets(items).filter((set) => relations.every(([a, b]) => set.includes(a) || !set.includes(b)));
    assert.equal(kd.count(poset), BigInt(ideals.length));
    assert.deepEqual([...kd.enumerate(poset)].map(signature).sort(), ideals.map(signature).sort());

    const apart = ([a, b]: number[][]) => sum(items.filter((v) => a.includes(v) !== b.includes(v)).map((v) => v + 1));
    const options = { k: 2, weight: (item: kd.Id) => Number(item) + 1 };
    const result = kd.diverse(poset, options);
    assert.equal(result.diversity, Math.max(...[...multisets(ideals, 2)].map(apart)));
    assert.ok(kd.verify(poset, options, result));
    assert.ok(kd.levelSets(poset, result.potential).every((ideal) => poset.isIdeal(ideal)));
  });
});

Deno.test("a call that is guessed wrongly names the right one", () => {
  const network = path(3);
  const space = kd.minCuts(network);
  const result = kd.diverse(space, { k: 2 });
  const verify = kd.verify as (...args: unknown[]) => true;
  refuses(() => verify(space, result), /verify\(space, \{ k \}, result\)/);
  refuses(() => verify(space, result, { k: 2 }), /verify\(space, \{ k \}, result\)/);
  refuses(() => verify(result), /verify\(space, \{ k \}, result\)/);
  refuses(() => kd.diverse(bad(network), { k: 2 }), /pass minCuts\(network\)/);
  refuses(() => kd.count(bad({ left: {}, right: {} })), /pass stableMatchings\(market\)/);
  refuses(() => kd.count(bad({ values: [1] })), /pass closureProblem\(closure\)/);
  refuses(() => kd.diverse(space, bad({ k: 2, within: 0.1 })), /alternatives/);
  refuses(() => kd.diverse(space, bad({ k: 2, forbid: [] })), /restrict/);
  refuses(() => kd.diverse(space, bad(2)), /\{ k: 2 \}/);
  refuses(() => kd.diverse(space, bad({ k: 2, measure: "closest" })), /is for alternatives/);
  refuses(() => kd.count(bad(Promise.resolve(space))), /it is a promise/);
  refuses(() => kd.posetWidth(bad(space)), /space\.poset/);
  refuses(() => kd.minimumPotential(bad(space)), /potentialProblem/);
  refuses(() => kd.fromPoset(bad(new kd.Poset([], []))), /\{ poset, elements \}/);
});

Deno.test("no call drops an argument", () => {
  const network = path(3);
  const problem = kd.potentialProblem(kd.minCuts(network), { k: 2 });
  const calls = [
    [kd.cutProblem, network],
    [kd.cutCapacity, network, []],
    [kd.fromPoset, { poset: new kd.Poset([], []), elements: [] }],
    [kd.fromRingFamily, { implications: [], elements: [] }],
    [kd.fromSublattice, { chains: [], generators: [[]] }],
    [kd.maxFlowReduction, problem],
    [kd.minCostFlowReduction, problem],
    [kd.potentialCost, problem, [2, 1, 1, 0]],
    [kd.levelSets, kd.minCuts(network), [2, 1, 1, 0]],
  ] as [(...args: unknown[]) => unknown, ...unknown[]][];
  for (const [call, ...args] of calls) {
    call(...args);
    assert.throws(() => call(...args, { undirected: true }), { code: "unknown-option" });
  }
  assert.equal([network, network].map(kd.cutProblem).length, 2);
  const arcs = [{ from: "s", to: "t", lower: 1 }];
  assert.throws(() => kd.maxFlow({ arcs, source: "s", sink: "t" }), { option: "lower" });
  assert.throws(() => kd.maxFlow(bad({ ...network, supply: {} })), { option: "supply" });
});

Deno.test("an error says which given solution or which vertex is at fault", () => {
  const space = kd.minCuts({ arcs: { from: ["s", "a"], to: ["a", "t"] }, source: "s", sink: "t" });
  const given = [[{ index: 0 }], [{ from: "s", to: "x" }]];
  assert.throws(() => kd.diverse(space, { k: 1, given }), { code: "unknown-name", option: "given", index: 1 });
  const noCut = { code: "not-a-solution", option: "given", index: 1 };
  assert.throws(() => kd.diverse(space, { k: 1, given: [given[0], []] }), noCut);
  const layered = kd.maxFlowReduction(kd.potentialProblem(space, { k: 3 }));
  refuses(() => kd.cutFromPotential(layered, [3, 7, 0]), /p\(a\) is 7, need an integer from 0 to 3/);
  refuses(() => kd.levelSets(space, [3, 7, 0]), /p\(a\) is 7/);
  refuses(() => kd.levelSets(space, bad({ a: 1 })), /a number for each of ⊥, a, ⊤/);
});

Deno.test("abs measures elements of a ring family that are listed as chains", () => {
  // Jobs a and b start at 0 to 3, and b at least one later than a.
  const from = (job: string, time: number) => `${job}≥${time}`;
  const times = upTo(4);
  const implications = times.flatMap((t) => [
    [from("a", t + 1), from("a", t)],
    [from("b", t + 1), from("b", t)],
    [from("a", t), from("b", t + 1)],
  ]);
  const elements = ["a", "b"].flatMap((job) =>
    times.map((t) => ({ element: `${job}${t}`, enters: from(job, t), leaves: from(job, t + 1) }))
  );
  const family = { implications, always: ["a≥0", "b≥0"], never: ["a≥4", "b≥4"], elements };
  const space = kd.fromRingFamily(family);
  const starts = pairsOf(times).map((pair) => pair.toSorted());
  const apart = ([x, y]: number[][]) => Math.abs(x[0] - y[0]) + Math.abs(x[1] - y[1]);
  for (const k of [2, 3]) {
    const options = { k, measure: "abs", given: [["a1", "b2"]] } as const;
    const result = kd.diverse(space, options);
    const totals = [...multisets(starts, k)].map((tuple) => sum(pairsOf([[1, 2], ...tuple]).map(apart)));
    assert.equal(result.diversity, Math.max(...totals));
    assert.ok(kd.verify(space, options, result));
  }
  const shuffled = kd.fromRingFamily({ ...family, elements: elements.toReversed() });
  refuses(() => kd.diverse(shuffled, { k: 2, measure: "abs" }), /chain by chain/);
});

Deno.test("alternatives and margins take a poset for its ideals", () => {
  const chain = new kd.Poset(["a", "b"], [["a", "b"]]);
  assert.deepEqual(kd.alternatives(chain, { k: 2 }).solutions.sort(), [[], ["a", "b"]]);
  assert.deepEqual(kd.margins(chain).open, [{ element: "a", margin: 0 }, { element: "b", margin: 0 }]);
});
